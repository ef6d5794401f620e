# What a bearing looks and sounds like, where more than one cause can leave the mark.
terms:
  - {id: bearing-tone, says: [bpfo, bpfi, bsf, ftf, ball pass, ball spin, defect/fault frequency/tone/peak, bearing tone/frequency/defect,
      race frequency/tone/defect, non synchronous, nonsynchronous]}
  - {id: high-band, says: [ultrasound, ultrasonic, high frequency, hfd, spike energy, gse, envelope, peakvue, stress wave, shock pulse, demodulated, noise floor, carpet]}
  - {id: rolling-surface, says: [$race, $rolling-element, track, rolling surface]}
  - {id: babbitt, says: [babbitt, babbit, white metal, whitemetal, thrust pad, journal/sleeve/plain bearing, bearing shell, journal shell, tilting pad],
     not_in: [taper/adapter sleeve bearing]}
  - {id: ball-pitch, says: [ball/roller spacing/pitch/interval, rolling element spacing/pitch, spaced .. ball/roller, spacing/pitch .. ball/roller,
      one per ball/roller, under/at/where each/every ball/roller/rolling, where .. ball/roller sit/rest, as far apart as .. ball/roller, match ball/roller]}
  - {id: bearing-fit, says: [fits, bearing fit, housing fit, shaft fit, seats, housing bore]}
  - {id: bearing-sound, says: [growl, rumble, whine, screech, squeal, scream, howl, sing, siren, drone, notchy]}
  - {id: shaft-deflector, says: [rubber flinger/slinger/disc/washer, water slinger/flinger/thrower, flinger ring]}
  - {id: bearing-topic, says: [$bearing-part, $bearing-tone, $bearing-sound, $babbitt, rebearing]}
  # What "fine" must be said of to clear the lubricant or a race: "oil is the right grade" says nothing of dirt in it.
  - id: lubricant-itself
    says: [$lubricant]
    not_in: [oil/grease/lubricant pressure/temperature/level/flow/supply/header, oil/grease/lubricant right/correct, right/correct oil/grease/lubricant,
      oil right/correct grade]
  - {id: race-itself, says: [$race], not_in: [race/raceway .. fine washboard/gray/ribbed/line/stripe/transverse/flute, ball path]}

findings:
  - id: bearing-defect-tones
    label: Bearing defect frequencies show in the spectrum
    part: vibration
    effort: medium
    says: [$bearing-tone]
    source: vibration-chart
  - id: bearing-friction-noise
    label: High-frequency noise is up, with no defect tones
    part: vibration
    effort: medium
    says:
      - $high-band + $high|over baseline|db|hiss + UNLESS low|lower|cavitation ~ $bearing|$lubricant|$bearing-tone|shots
      - $bearing|pedestal + whistle|chirp|hiss|squeak|squeal|sound dry
      - haystack|hump|broadband + khz ~ $bearing ~ UNLESS $bearing-tone .. peak
    source: vibration-chart
  - id: bearing-like-noise
    label: It growls, rumbles, whines or squeals
    part: sound
    role: effect
    background: occasional
    implies: [noisy]
    says: [$bearing-sound + UNLESS $seal|$belt|$gland|$packing|$valve|$suction|$pipe|gravel|$coupling ~ UNLESS gravel|marbles|cavitation]
  - id: motor-bearings-affected
    label: The trouble is in the motor's bearings
    part: bearings
    stage: any
    role: context
    background: common
    says:
      - motor .. $bearing|$bearing .. motor + UNLESS $fine|pump and motor|motor and pump|pump .. bearing and
      - motor $bearing-sound|motor .. $bearing-sound|$bearing-sound from/at .. motor
  - id: housing-runs-hotter
    label: The bearing housing or its oil runs hotter than it did
    part: bearings
    stage: any
    role: effect
    background: occasional
    implies: [bearing-hot]
    says:
      - housing|journal|crankcase|oil pot|bearing temperature|oil temperature + run hot|hotter|warmer|too hot|alarm|climb|creep +
        UNLESS $seal|$gland|$vibration|$casing|$fine ~ $bearing|$lubricant
      - $bearing|housing|journal + go/run/rise up|up by|up $any-temperature|rise ~ $any-temperature ~ $lubricant|$bearing-cooler ~
        UNLESS $vibration $is-high
  - id: bearing-heat-coloured
    label: Balls or races are straw, blue or black from heat
    part: bearings
    about: [race-itself, rolling-element]
    question: Are the balls or races straw, blue or black?
    says:
      - $bearing-part + blue|blued|bluing|straw|purple|heat tint|heat color|temper color|discolored|blacken|bronze color +
        UNLESS $grease|torch|$oil|paint
      - $race|$rolling-element + black|burn|weld .. shaft + UNLESS $grease|$oil|pitting|spot|patch|mark
      - $bearing + weld to $shaft
    source: iso-15243
  - id: bearing-smeared
    label: Rolling surfaces are smeared or skidded
    part: bearings
    question: Are there smeared or skidded patches on the rollers, balls or races?
    says:
      - $rolling-surface|$bearing + smear|skid|scuff|pick up +
        UNLESS $babbitt|$wear-ring|rubber|outside|smear grease|brown|on/same/steel skid|$noise
      - $rolling-element slide/skate + UNLESS $valve
    source: iso-15243
  - id: cage-damaged
    label: The cage is worn, broken or melted
    part: bearings
    says: [$cage + $worn|$broken|melt|smear|$failed|$cracked + UNLESS diaphragm|$valve]
  - id: babbitt-wiped
    label: A sleeve bearing is wiped
    part: bearings
    says:
      - $babbitt + wipe|smear|melt|drag|run out|spin + UNLESS plastic|tanker
      - wipe .. $bearing/journal|$bearing/journal .. wipe + UNLESS nipple|rag|wipe with|wipe down/clean/off|inside
  - id: bearing-spalled
    label: A raceway is flaked or spalled
    part: bearings
    question: Has the surface of a race flaked away?
    says:
      - spall + UNLESS $grout|$seal-face|coating
      - $rolling-surface|$bearing + flake|peel|pit out|surface .. come away + UNLESS paint|rust|brass|$oil
      - $race|$rolling-element + piece .. out|shell out|material loss|patch gone|rough patch
      - $race + pitting + UNLESS rust|corrode|micro|tiny|fine|melt|burn|arc spot|electrical
      - ordinary/normal/plain/classic flake ~ $bearing-part
    source: iso-15243
  - id: races-frosted
    label: The tracks are grey and frosted
    part: bearings
    says:
      - $rolling-surface|$bearing|$babbitt +
        frosted|frosty|satin|micropitting|micropitted|micro pitting|gray band/track|sandblast|sand blast
      - $rolling-element + gray + UNLESS matt|matte|dull
      - $rolling-surface + glaze + UNLESS brown|amber|yellow|golden|sticky
    source: iso-15243
  - id: marks-at-ball-pitch
    label: The races are marked at ball spacing
    part: bearings
    question: Are there marks on the races at the same spacing as the balls?
    says:
      - $ball-pitch + UNLESS closer|finer|frequency|no mark
      - brinell + UNLESS hardness|$number brinell
      - $race + evenly/equally/regularly spaced|regular + dent|dimple|indentation|depression|hollow|pocket
      - evenly/equally/regularly spaced .. mark/dent + UNLESS fine|hundred|closely ~ $race
      - regular indentation/depression/dent ~ $bearing-part
      - notchy ~ detent
      - dent|dimple|dip|detent|polish/shiny spot + evenly|regular|equally|row + UNLESS $impeller|$vane|tiny|fine ~ $bearing-topic
      - notchy + regular|evenly
    source: iso-15243
  - id: load-path-skewed
    label: The ball path runs askew round the race
    part: bearings
    background: rare
    says:
      - ball/roller/load/wear path|path run|$race .. track|ball/running track +
        skew|wander|diagonal|oblique|tilt|not parallel|side to side|wobble|snake
    source: iso-15243
  - id: load-path-oval
    label: The outer race has two opposite load zones
    part: bearings
    background: rare
    says:
      - two .. zone/arc/patch/spot + opposite|180 ~ $race|$bearing
      - oval|pinch|out round + $bearing|housing|load pattern|$race + UNLESS depression|mark|hollow|$oil-ring|brass|hole|$oring|$wear-ring
      - track + two/opposite .. place + opposite|wide ~ $race|$bearing
    source: iso-15243
  - id: load-path-one-arc
    label: The inner race is loaded over one arc and the outer all round
    part: bearings
    background: rare
    says:
      - inner ring/race + one .. arc/spot/side/sector ~ outer ring/race/raceway + $all-round
      - load .. turn/rotate with .. shaft|rotating load
    source: iso-15243
  - id: load-path-axial
    label: The ball path is pushed to one shoulder by thrust
    part: bearings
    says:
      - ball/roller/load/wear path|ball/running track|$rolling-element +
        offset/displace/shift/push .. side/shoulder|ride/run .. shoulder|high on .. shoulder|toward one side
      - track + push/displace .. side|on one side|up .. shoulder ~ $bearing-part
    source: iso-15243
  - id: load-path-wide
    label: The ball path is wide and runs right round both races
    part: bearings
    background: rare
    says:
      - ball/roller/load/wear path|ball/running track|tracks + wide|broad|heavy + UNLESS $seal|$seal-face|carbon|one side|opposite ~
        $bearing-part
      - radial preload|$babbitt|shell + burnish|polish|contact + $all-round|top half
    source: iso-15243
  - id: oil-dark
    label: The lubricant is dark or smells burnt
    part: lubricant
    about: [lubricant-itself]
    question: Has the oil or grease gone dark, or does it smell burnt?
    says:
      - $lubricant + dark|darken|black|blacken|burn|acrid|coke|carbonize|carbonise|cook|discolored +
        UNLESS moly|$seal|barrier|$flush|carbon steel|burn up|$bearing burn
      - $lubricant + off/funny/odd/strange color|change color|go/turn brown|darker + UNLESS $seal|barrier|$flush|$milky
  - id: oil-has-metal
    label: There is metal in the lubricant
    part: lubricant
    about: [lubricant-itself]
    says:
      - $lubricant|magnet|magnetic plug|ferrogram|ferrography +
        glitter|sparkle|metal/metallic/steel/brass/bronze/copper particle/flake/chip/shaving/debris|swarf|filings|platelet|shavings
      - metal in .. $lubricant|iron .. rise/high/up/climb ~ $lubricant|ferrogram|silicon|sample
  - id: oil-leaks-out
    label: Lubricant leaks from the bearing housing
    part: lubricant
    says:
      - $lubricant + $leak|chuck|throw|sling|escape|overflow|come out/over|puddle|mist from +
        $housing-seal|breather|vent|housing|$bearing|end seal|$shaft|frame|both ends + UNLESS $gland|barrier|$coupling|above .. $oil
      - $housing-seal + $leak
      - oil leak|leak oil|puddle oil|lose oil + UNLESS $gland|$seal|$flange|$casing
      - $lubricant + on/in/into winding
      - $leak + drain plug ~ $bearing ~ $oil|$sight-glass
  - id: housing-seals-poor
    label: The housing seals or breather are worn, open or missing
    part: lubricant
    question: Are the bearing housing's seals worn, or its breather or fill cap open or missing?
    how: A lip seal lasts only about 2,000 running hours, and leaves a groove in the shaft.
    about: [housing-seal]
    says:
      - breather|fill/filler cap/plug|vent cap|deflector|thrower + $missing|open|$broken|tear|no cap|off +
        UNLESS $valve
      - open/plain .. vent/breather|no breather ~ $bearing|$lubricant
      - $housing-seal|wiper seal + $worn|hard|$cracked|$missing|groove|tear|perish ~ $bearing-part|$lubricant
      - $shaft-deflector + $missing|$broken|perish
      - tank/reservoir lid + open|hole|$missing ~ $oil
    source: bachus ch. 11
  - id: lip-seals-fitted
    label: The bearing housing has lip seals
    part: construction
    role: context
    background: occasional
    says:
      - lip seal ~ $bearing-part|$lubricant
  - id: after-lubrication
    label: It began after greasing or an oil change
    part: history
    role: context
    question: Did it begin soon after it was greased, topped up or given an oil change?
    says:
      - $since greasing|$since .. regrease/relube/relubricate|$since routine/last/quarterly/monthly/annual greasing|$since .. oil change|$since .. top up/off|$since .. lubricant round/route +
        UNLESS nipple|pressure
      - day .. oil change|recently/freshly regrease|regreased .. yesterday/morning|regreased last
      - $since .. pm/servicing|$since routine service/change ~ $bearing ~ $hot|temperature|$any-temperature
      - same/next day/afternoon/morning + greasing
      - within .. greasing round/route|change .. $oil .. ago
  - id: sleeve-bearings
    label: It has sleeve or tilting-pad bearings
    part: construction
    role: context
    background: occasional
    says: [$babbitt|rebabbitt]

choices:
  - id: bearing-surfaces
    part: bearings
    question: What do the bearing's races and balls look like?
    how: Mark which way it faced, keep some lubricant, then wash it and cut it open. Use a lens.
    options: [bearing-heat-coloured, races-rusted, races-dull-dented, marks-at-ball-pitch, races-fluted, races-arc-pitted, bearing-spalled,
      races-frosted, babbitt-wiped]
  - id: bearing-load-path
    part: bearings
    effort: medium
    question: Where does the ball path run on the races?
    how: A normal path is centred, right round the inner race and less than half way round the outer.
    options: [load-path-normal, load-path-wide, load-path-skewed, load-path-oval, load-path-one-arc, load-path-axial]
  - id: lubricant-look
    part: lubricant
    question: What does the oil or grease look like?
    how: Drain a little from the bottom into a clear jar, or take grease from beside the balls, and rub it between your fingers.
    warning: Oil from a running bearing can scald.
    options: [oil-milky, oil-foaming, oil-gritty, oil-dark, oil-has-metal, grease-broken-down, oil-wrong-thickness, oil-smells-of-product, bearing-dry]
  - id: lubricant-amount
    part: lubricant
    question: How much lubricant is there, and does it reach the bearing?
    how: Stopped, the oil should stand half way up the lowest ball. Grease should fill the bearing and about a quarter of the housing.
    warning: Do not open a running bearing housing. Hot oil scalds.
    options: [oil-level-low, oil-level-high, over-greased, greasing-missed, oiler-faulty, oil-ring-faulty, lube-feed-lost]
  - id: lubricant-record
    part: lubricant
    question: What has gone into the bearing, and when?
    how: Compare the manual with the drum, can and gun that were used, and look up the last change.
    options: [lubricant-not-specified, lubricants-mixed, oil-spent, greasing-missed, dirty-handling]
  - id: bearing-surroundings
    part: lubricant
    question: What is the bearing housing exposed to?
    options: [housing-gets-wet, dusty-surroundings, housing-seals-poor, heat-reaches-bearing, bearing-cooling-lost,
      bearing-air-cooling-lost, housing-overcooled, shaken-while-idle, welding-nearby]
  - id: bearing-history
    part: history
    question: What is the story of this bearing?
    options: [trouble-from-new-bearing, after-lubrication, lubricant-changed, bad-after-standing, bearings-fail-since-drive, long-service, fails-on-schedule]
