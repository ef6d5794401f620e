terms:
  - id: close-part
    says: [$wear-ring, $bushing, rings, ring pair, balance drum, balance piston, labyrinth, liner, interstage, lobe, screws]
  - {id: running-gap, says: [clearance, gap, diametral, tip clearance, front gap]}
  - {id: stainless, says: [316, 304, stainless, ss, austenitic, duplex, titanium]}

findings:
  - id: clearance-too-tight
    label: A running clearance is under its minimum
    part: clearances
    background: rare
    effort: medium
    question: Is a ring, bushing or impeller clearance smaller than the maker's minimum?
    how: Measure bore and diameter at several places. Stainless pairs and hot service need about 0.005 in (0.13 mm) extra.
    says:
      - $running-gap +
        too tight/small/close/little|insufficient|inadequate|under/below .. min/minimum/spec/tolerance|undersize|not enough +
        UNLESS $bearing|$cutwater|$coupling|$coupling-halves|$vane tip
      - $close-part|$impeller + set/machine/bore/shim/make/cut .. too tight/close/small|too tight|as close as +
        UNLESS $bearing|$cutwater|$gland|$packing|$bolt|$belt
      - close fit/fitting $close-part|close fitting .. $bushing|bore .. under/bottom .. tolerance
      - standard/cold/bronze clearances + hot|keep|fit|use
      - gasket + too thin|thinner|thin ~ bind|rub|scrape|$seized
      - tight/zero $running-gap + UNLESS $bearing|$cutwater|$coupling|$coupling-halves|$flange ~ rub|scrape|$seized|gall|drag
      - $close-part + close in|not finish bore|swell + press|fit|install
      - bore to .. clearance + grip|bronze
      - no/zero end/side float/clearance ~ gear/lobe/vane pump ~ $overhaul
      - $running-gap|$wear-ring|rings + close up|tighten up|machine closer|bring .. down|halve|reduce + efficiency|gain|head +
        UNLESS $cutwater ~ rub|scrape|$seized|gall|chirp|drag|stop dead
      - half .. old/original/normal/standard clearance|same clearance as .. bronze/old/metal
      - thinner joint/gasket/sheet ~ $seized|drag|rub|barely .. turn|pinch
      - take out|remove|leave out + head/cover/end gasket/shim ~ $seized|squeal|rub|scrape ~ gear/lobe/vane pump
    denies: [clearances .. $fine + UNLESS bench|$bearing|old clearance|cold]
    source: api-610
    examples: [wear ring clearance was too tight]
  - id: impeller-set-touching
    label: The impeller was set with little or no lift or gap
    part: clearances
    stage: stopped
    background: rare
    question: Was the impeller lift or gap set by feel, with no allowance for shaft stretch or heat?
    warning: Lock out the driver first.
    says:
      - top/adjusting/adjustment/head nut + snug|just .. free|come free|not enough|too little
      - lift + less than|too little|not enough|insufficient|never set|not set ~ shaft stretch|adjusting nut|lineshaft|vertical turbine
      - wind/adjust/set/jack .. $impeller/plate/forward & until .. touch/rub/kick/scrape|by feel|whisker ~ UNLESS back off
  - id: rings-galled
    label: Close-running metal has galled
    part: clearances
    background: rare
    question: Has metal torn from one ring or bushing and welded to the other?
    says:
      - gall|galling|cold weld|metal transfer|transfer metal +
        UNLESS $bearing-part|thread|$bolt|stop/prevent/avoid/resist gall|impeller bore
      - $close-part + pick up|fuse|weld together|smear|seize in/on/together + UNLESS $bearing-part|melt|plastic|anti seize|taper
      - metal + tear|smear + onto|stuck|other + UNLESS $bearing-part
      - gear|rotor|lobe|$impeller + tear and weld|weld to .. cover/casing
  - id: galling-pair
    label: Both rubbing parts are the same soft stainless
    part: clearances
    background: rare
    question: Are both rings the same grade of stainless steel, with no difference in hardness?
    says:
      - $stainless on/against $stainless|$stainless .. on/against $stainless|all stainless ~ $close-part|internals
      - same .. hardness/material/grade/alloy + both|$close-part|pair
      - no hardness difference/differential|bronze to .. $stainless
      - equal/identical hardness
      - bronze + replace by/with $stainless|$stainless .. in place|$stainless .. instead ~ $close-part
  - id: built-off-centre
    label: A stationary part sits off centre to the rotor
    part: clearances
    background: rare
    effort: medium
    question: Is the gap round the rotor uneven, with the tight side staying put as you turn it?
    says:
      - off center|not concentric|eccentric|not center + $close-part|$casing|bore|spigot|register|adapter|adaptor|cover|$rotor +
        UNLESS $gland|$seal|chamber|reducer|$motor|$bearing|track|eccentric screw
      - $running-gap + zero|none|nothing|0 + one side|opposite|bottom|back|other side + UNLESS $coupling|$foot|$flange
      - zero/no lift + $rotor|middle|check + UNLESS $bearing|$foot
      - lift check ~ nothing/zero down/downward/up/upward
      - $running-gap + range/vary from zero|uneven + around|round + UNLESS $coupling|$flange|air gap
      - dowel|locating pin + $missing|without|leave .. out|not match ~ bearing housing/bracket|$casing ~ rub|scrape|scuff|drag|$seized
      - free + lift/jack/move/slacken .. bearing bracket/housing|with .. bearings off ~ $seized|drag|scuff|scrape
  - id: tight-from-assembly
    label: It dragged or seized as soon as it was built or first run
    part: shaft
    stage: stopped
    question: Did it drag or seize on the bench or on its first run, before pipes or heat could be to blame?
    warning: Lock out the driver first.
    implies: [shaft-tight]
    says:
      - $seized|drag|scrape|rub|tight|stop dead|grind|screech +
        $since .. $overhaul|first run/start/hour/minute|on assembly|on bench|as soon as .. run/start/assemble +
        UNLESS $bearing|$flange|$foot|$gland|$packing|$bolt|hot clean|free/freely|collar|$seal
      - bind|$seized|rub|drag|barely .. turn +
        casing/cover $bolt/$bolted-up|when/once/after .. casing/cover .. tighten/down|torque/tighten .. cover/casing|box up +
        UNLESS $flange|$foot|similar
      - tight|drag|bind + lid/cover/top .. on/down ~ free + off|lift|slack ~ UNLESS $bearing cover
  - id: scraping-noise
    label: A metallic scraping or ticking from the wet end
    part: sound
    question: Is there a metallic scrape, screech or tick from inside the casing?
    implies: [noisy]
    says:
      - scrape|scuff|rub|metal on metal|metal to metal + noise|sound|hear + UNLESS $bearing|$coupling|$belt|$seal
      - $impeller|$rotor|lobe|screws|tips + scrape|kiss|graze|drag on|grind on|catch on|bind on + UNLESS $bearing|$solids|mark
      - rhythmic tick|metallic squeal/screech/scrape/tick/chirp|tick/chirp/scrape once .. turn/rev/revolution +
        UNLESS $bearing|$belt|$coupling|$seal
  - id: metal-flakes-in-liquid
    label: Bright metal flakes come out with the liquid
    part: clearances
    stage: any
    question: Are there bright flakes of metal in the liquid or the strainer?
    says:
      - bronze/brass/metal/metallic/bright/gray/stainless flake/fleck/speck/glitter/shaving +
        UNLESS $lubricant|$bearing|drain plug|sight glass ~ UNLESS $lubricant
  - id: stops-short
    label: It stops abruptly instead of coasting down
    part: shaft
    stage: running
    question: Does it stop much sooner than it used to when switched off?
    says:
      - not coast|stop abruptly|short/quick coast down|short/quick rundown|stop in .. second +
        UNLESS $noise stop|$vibration|$flow|deliver
  - id: rotor-scuffed
    label: Rotors, lobes or gears are scuffed where they pass the cover or each other
    part: clearances
    role: effect
    question: Are the rotors, lobes or gears scuffed bright on their tips or ends?
    needs: [rotary-pump]
    says: [rotor/lobe/gear face/tip/flank/end|rotors|lobes + scuff|smear|bright mark|polish + UNLESS $solids|$motor|$seal]
  - id: new-close-parts
    label: Rings, bushings or rotors were just renewed or reset
    part: history
    role: context
    question: Were rings, bushings or rotors renewed, or the impeller gap reset, just before this began?
    says:
      - new/replacement/aftermarket/renew/replace .. $wear-ring/$bushing/liner/rotors|new casing/front cover|$wear-ring/$bushing/rotors .. replace/renew|reline .. pump|pump .. reline|rebush|rebowl ~
        rub|scrape|$seized|gall|tight|$noise
      - set/reset/adjust .. $impeller/$running-gap|$impeller .. set/reset/adjusted + UNLESS $coupling|set screw ~
        rub|scrape|$seized|screech
  - id: backing-off-cures
    label: Opening the clearance cured it
    part: history
    background: rare
    says:
      - back .. off|open .. $running-gap|skim|machine out|bore out + UNLESS $gland|$valve|$packing|$bolt|$speed|$flow & $calmed|free ~
        rub|scrape|$seized|gall
      - open .. rings/$wear-ring .. $small-length & no more|$calmed

choices:
  - id: running-clearances
    part: clearances
    effort: medium
    question: What do the running clearances measure?
    how: Measure each ring and bushing in two directions, and feel the gap round the assembled rotor.
    options: [clearance-too-tight, built-off-centre, rings-galled, galling-pair, ring-clearance-wide]

causes:
  - id: clearances-built-tight
    code: rotor-rub
    name: Running clearances were built too tight
    explanation: With no room for normal shaft deflection and growth, the rotor touches, heats and closes the gap further.
    prior: common
    origin: maintenance
    signs: {clearance-too-tight: always, internal-contact: always, tight-from-assembly: usually, after-overhaul: usually,
      shaft-tight: usually, new-close-parts: usually, scraping-noise: often, rings-galled: often, galling-pair: sometimes,
      backing-off-cures: sometimes, vibration-fractions: sometimes, vibration-harmonics: sometimes, phase-unsteady: sometimes,
      power-high: often, motor-trips: sometimes, free-when-cold: sometimes, built-off-centre: rarely, open-impeller: sometimes,
      rub-both-all-round: often, failed-at-once: often, impeller-face-rubbed: sometimes, trouble-from-new-bearing: rarely,
      metal-flakes-in-liquid: sometimes, stops-short: sometimes, smoke-seen: rarely, since-new: rarely, tight-spot-each-turn: rarely,
      impeller-set-touching: rarely, multistage: sometimes, rotor-scuffed: sometimes, liquid-hot: sometimes,
      trouble-when-warm: sometimes}
    look_alikes:
      pipe-strain: If it frees when the flanges are loosened, the pipes are the cause.
      bent-shaft: A bend marks the rotor at one spot and shows on a dial.
      dry-running: Dry running seizes rings of the right size, and burns the seal too.
    confirm: Measure every running clearance against the maker's minimum for these materials and this temperature.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Machine or reset the parts to the right clearance., Check that the shaft is still straight.]
    lasting: [Record the clearances on the build sheet., Turn the rotor by hand after each stage of assembly.]
    verify: It turns freely by hand, cold and hot, and the current is normal.
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    source: api-610
    examples: ["tight to turn after the rebuild, new wear rings machined too tight"]
  - id: rings-gall
    code: rotor-rub
    name: The ring materials gall on contact
    explanation: Like stainless steels weld together at a touch that bronze or iron would survive.
    origin: design
    signs: {rings-galled: always, galling-pair: always, internal-contact: always, shaft-tight: usually, clearance-too-tight: often,
      tight-from-assembly: often, new-close-parts: often, after-overhaul: often, motor-trips: sometimes, trouble-at-start: sometimes,
      failed-at-once: often, stops-short: sometimes, vibration-fractions: sometimes, vibration-harmonics: sometimes,
      multistage: sometimes}
    look_alikes:
      dry-running: Check that the pump was full and vented, and whether the seal faces are burnt.
    confirm: Identify both ring materials and test their hardness.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Renew the rings with the extra clearance for galling materials.]
    lasting: ["Pair rings that differ by 50 Brinell or more, or use a non-galling alloy or composite."]
    verify: The rotor turns freely after several starts.
    iso_mechanism: "1.6"
    iso_cause: "1.2"
    source: api-610
    examples: ["stainless on stainless wear rings galled and it seized"]
  - id: assembled-off-centre
    code: rotor-rub
    name: The pump was assembled off centre
    explanation: A burr, a lost dowel or a badly machined register puts a stationary bore to one side of the rotor.
    origin: maintenance
    signs: {built-off-centre: always, internal-contact: always, tight-from-assembly: usually, after-overhaul: usually,
      shaft-tight: often, scraping-noise: often, new-close-parts: often, clearance-too-tight: sometimes, rings-galled: sometimes,
      vibration-fractions: sometimes, power-high: sometimes, rub-deflected-pattern: usually, rub-elsewhere: usually,
      failed-at-once: often, stops-short: sometimes, rub-straight-down: sometimes, stationary-one-spot: often,
      trouble-from-new-bearing: sometimes, tight-spot-each-turn: rarely, metal-flakes-in-liquid: rarely}
    against: [rub-near-60, rub-near-240]
    look_alikes:
      pipe-strain: An off-centre build rubs on the bench, with no pipes on.
      low-flow-operation: Hydraulic deflection marks the ring near 60° from the cutwater, and the pump turns freely at rest.
    confirm: Sweep each bore and register with a dial mounted on the shaft, or do a lift check in four directions.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Clean and true the registers., Centre the rotor and dowel the housings.]
    lasting: [Check replacement parts for concentricity., Tighten casing bolts in a cross pattern.]
    verify: The clearance is even all round.
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    source: bachus ch. 9
    examples: ["scrapes since the overhaul, casing ring is off centre"]
  - id: impeller-set-too-close
    code: rotor-rub
    name: The impeller was set too close
    explanation: Thrust stretches a long shaft and heat grows a short one, so an impeller that just clears at rest drags when it runs.
    prior: unusual
    origin: maintenance
    signs: {impeller-set-touching: always, internal-contact: always, power-high: usually, scraping-noise: usually, noisy: usually,
      metal-flakes-in-liquid: often, impeller-face-rubbed: usually, vertical-turbine: often, open-impeller: sometimes,
      motor-trips: often, after-overhaul: often, since-new: sometimes, new-close-parts: often, backing-off-cures: sometimes,
      clearance-too-tight: often, vibration-harmonics: sometimes, smoke-seen: rarely}
    not_with: [positive-displacement]
    look_alikes:
      axial-thrust: A failed thrust bearing lets a rightly set rotor move. Check the end play.
    confirm: Find the touch point, and compare the lift or gap with the maker's figure for this depth, head and temperature.
    confirm_warning: Lock out the driver, and wait until the shaft has stopped turning either way.
    now: [Reset the lift or gap to that figure., Reset a mechanical seal afterwards.]
    lasting: [Mark the figure on the pump and record it at each adjustment.]
    verify: The current is normal and it runs quietly at its highest head.
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    examples: ["vertical turbine grinds and draws high amps, the top nut was only run down snug"]
