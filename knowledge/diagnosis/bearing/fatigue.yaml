terms:
  - {id: many-years, says: [6/7/8/9/10/11/12/13/14/15/16/17/18/19/20/22/25/30/dozen years, decade,
      six/seven/eight/nine/ten/eleven/twelve/thirteen/fourteen/fifteen/sixteen/seventeen/eighteen/nineteen/twenty/thirty/many years]}
  - {id: since-a-change, says: [$since .. $overhaul/$vfd, since .. fit/install/change/project/retrofit/new/began/put/move]}
  - {id: rating-life, says: [l10, l 10, b10, l10h, calculated/calc/rated/rating/design/catalogue/catalog/predicted life, dynamic rating/capacity,
      load rating, frame rating]}

findings:
  - id: long-service
    label: The part gave many years of service
    part: history
    question: Had this bearing run for many years without trouble?
    says:
      - original $bearing|$bearing .. original|$bearing never .. change/replace + UNLESS stock|drawing|instead|cool|$grease|light|frame ~
        UNLESS $since-a-change
      - $many-years + continuous|nonstop|non stop|service|without incident/trouble|trouble free|old|24/7|run continuously +
        UNLESS store|idle|sit|before|previously|used to|$lubricant|until|previous ~ $bearing-topic|sealed for life ~
        UNLESS $since-a-change|$vfd|new $bearing|$bearing .. replace .. $fine|$repeatedly .. $failed
      - $bearing + $many-years + UNLESS first|duty|store|idle|sit|before|previously|used to|from|against|month|week|day ~
        UNLESS $since-a-change
      - end .. life|old age|normal wear and tear|wear out with age|reach .. life ~ $bearing-part
      - $many-years + in|run|ran|after|since|earlier + UNLESS store|idle|sit|previously|used to|$lubricant|until|warehouse|before ~
        spall|flake|$bearing-tone|old $bearing ~ UNLESS $since .. $overhaul|$vfd|$repeatedly .. $failed
      - long service|no $bearing change since|like for like ~ $bearing-part|spall
      - never .. apart/opened|original shell + UNLESS tube ~ $bearing-topic ~ UNLESS $since-a-change|new $bearing|$bearing .. twice
      - beyond/past/exceed .. catalogue/catalog/$rating-life ~ $bearing-topic
      - $many-years + nonstop|non stop|in service|continuous ~ $bearing-tone|flake|spall ~ UNLESS $since-a-change
    denies: [$bearing + last|$failed + week|day + UNLESS last week|other day|yesterday|ago]
  - id: load-path-normal
    label: The ball path is normal, with flaking only where it is loaded
    part: bearings
    background: rare
    question: Is the ball path centred and even, with flaking only in the loaded zone?
    says:
      - normal/even/centered/central .. track/path|track/path .. normal/centered/even/central + UNLESS $seal|$seal-face|wear track ~
        spall|flake
      - spall|flake|$cracked + load/loaded zone/arc/side/region/part|evenly .. round ~ $bearing-part|$babbitt
      - subsurface/classic/normal/ordinary/rolling/natural .. fatigue/spall/flake|bearing fatigue + UNLESS $shaft
      - crack + start/originate/begin .. below/beneath .. surface ~ $race|ring|$bearing ~ UNLESS $shaft .. $broken
      - subsurface origin|butterfly .. inclusion|dark etching + UNLESS $shaft
      - single/one .. spall
      - evenly flake|flake evenly
    source: iso-15243
  - id: spalled-with-no-other-fault
    label: The race has spalled although the lubricant is sound
    part: bearings
    background: rare
  - id: bearing-undersized
    label: The bearing's rated life is short for its normal load
    part: bearings
    stage: any
    background: rare
    effort: high
    question: Does the L10 life at the normal load come to less than about two years?
    how: The bearing-life calculator takes the catalogue rating, the load and the speed.
    says:
      - $bearing + undersize|under size|too small|too light|under rated|marginal|light duty|not big enough +
        UNLESS journal|seat|bore|clearance|$shaft|fit
      - $rating-life + UNLESS tenth|fraction|far short|well short|only reach|$seal|$coupling ~ $bearing-part
      - bigger/larger/heavier/higher/medium .. frame/$bearing/capacity & never fail|life .. from|done/last .. year +
        UNLESS no longer|not last|$no-help ~ $bearing
      - smallest/light/lightest/small/economy .. frame ~ $bearing
      - $bearing + insufficient/inadequate/low .. load capacity/rating|not rated for .. load
      - light duty ~ 24/7|continuous|top .. range ~ $bearing + $failed|$noise
    source: bearing-makers
  - id: fails-on-schedule
    label: The bearing fails after much the same running time each time
    part: history
    question: Does each bearing fail after much the same running time, whoever fits it?
    implies: [repeat-failure]
    says:
      - like clockwork|same interval|regular interval|regular across|within .. each other|regardless who|whoever fit|whatever brand ~
        $bearing + $failed|last|$noise|spall|flake ~ UNLESS $seal .. $leak|notchy|mark
      - spall|flake + every .. year/season/month|yearly|annually|each year|every time ~ UNLESS $impeller|$seal|flute|$casing|corrosion
  - id: babbitt-cracked
    label: The white metal has a network of fatigue cracks
    part: bearings
    background: unusual
    says: [$babbitt + $cracked|mosaic|crazy paving|tile|fatigue + UNLESS edge ~ UNLESS magnetic|mag drive|canned]

readings:
  - id: running_hours
    label: Running hours on the bearing
    kind: duration
    part: history
    says:
      - $any-duration on + UNLESS $lubricant ~ $bearing-part|spall|flake
      - run|log|after|at|now|since .. opened + $any-duration + UNLESS $lubricant|$rating-life|due|store|idle|sit|duty|$other-pump ~
        spall|flake|$bearing-tone
      - log|clock + $any-duration ~ $bearing-sound
    plausible: [0 h, 500000 h]
    examples: ["race spalled after 62,000 hours"]

rules:
  - id: bearing-ran-long
    all: [running_hours > limit:bearing-long-life]
    none: [stood-idle]
    then: [long-service]
    because: The bearing has run for more than twice the usual design life.
    example: race spalled after 62,000 hours
  - id: spalled-in-clean-lubricant
    all: [bearing-spalled, not oil-gritty, not oil-milky]
    none: [load-path-oval, load-path-skewed, load-path-wide, races-rusted, races-dull-dented, races-fluted, races-arc-pitted,
      marks-at-ball-pitch, bearing-heat-coloured, trouble-from-new-bearing, load-path-axial]
    then: [spalled-with-no-other-fault]
    because: Flaking in clean lubricant, with no other mark, is fatigue from load and time.
    source: iso-15243
    example: outer race is spalled, oil is clean

causes:
  - id: bearing-life-reached
    code: bearing-fatigue
    name: The bearing reached the end of its life
    explanation: Even a well-fitted, well-lubricated bearing flakes in the end, from cracks that start under the track.
    origin: operation
    signs: {long-service: always, bearing-spalled: usually, load-path-normal: usually, spalled-with-no-other-fault: often,
      raceway-damage: always, bearing-defect-tones: often, came-on-slowly: often, oil-has-metal: sometimes,
      babbitt-cracked: sometimes, sleeve-bearings: rarely, bearing-undersized: rarely, failed-after-years: usually,
      vibration-harmonics: rarely, long-since-overhaul: often, motor-bearings-affected: sometimes}
    against: [trouble-from-new-bearing, repeat-failure]
    look_alikes:
      lubricant-dirt: Spalls that trail from dents were started by debris.
      misalignment: A skewed ball path, or a short life, means that something added load.
    confirm: Compare the hours run with the L10 life, and check that the path, fits and lubricant are all normal.
    now: [Renew the bearings as a set and flush the housing.]
    lasting: [Trend the bearing's vibration so that the next change is planned.]
    verify: The new baseline shows no defect tones.
    iso_mechanism: "2.6"
    iso_cause: "3.4"
    source: iso-15243
    examples: ["original bearings after 12 years, one spall in the load zone, oil is clean"]
  - id: bearing-too-small
    code: bearing-fatigue
    name: The bearing is too small for its duty
    explanation: Life falls with the cube of the load, so a light frame at full duty flakes early and regularly.
    origin: design
    signs: {bearing-undersized: always, fails-on-schedule: usually, bearing-spalled: usually, load-path-normal: usually,
      bearing-failed: always, spalled-with-no-other-fault: often, duty-uprated: often, repeat-failure: usually,
      raceway-damage: often, whole-model-fails: sometimes, belt-driven: sometimes, load-path-axial: rarely,
      babbitt-cracked: rarely, thrust-end-distress: sometimes, speed-turned-up: rarely, motor-replaced: rarely,
      motor-bearings-affected: sometimes, failed-within-months: sometimes}
    look_alikes:
      axial-thrust: Check that the thrust is no more than the design figure.
      low-flow-operation: Check that the pump runs near best efficiency, where the radial load is least.
    confirm: Work out the L10 life at the real load and speed, and compare it with the lives achieved.
    now: [Renew the bearing and plan the next change before its expected life.]
    lasting: [Ask the maker for a higher-rated bearing or a heavier frame., Cut the load or speed where the process allows.]
    verify: The calculated L10 life is at least 17,500 hours, and the bearing outlasts the old interval.
    iso_mechanism: "2.6"
    iso_cause: "1.1"
    source: bearing-makers
    examples: ["bearing spalls every year like clockwork, L10 works out at 7000 h"]
