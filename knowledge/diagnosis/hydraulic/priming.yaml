# A pump that starts empty, and one that runs on empty.
terms:
  - id: after-standing
    says: [overnight, every/each morning, every/each monday, after weekend, over weekend, after .. idle, after stand, after sit, when stop, when off, when idle, at rest,
      between run, first start, leave .. hour, every night, from standing, after shutdown]
  - {id: heat-prone-part, says: [$impeller, $casing, stator, diffuser, lining, shell, venturi, $bushing, $wear-ring, plastic, vane, sleeve bearing, basket]}

findings:
  - id: casing-not-full
    label: The casing was not full of liquid
    part: suction-side
    stage: stopped
    background: rare
    question: With the pump stopped, does the top vent or plug show air instead of liquid?
    warning: Stop the pump and let it cool first. Vent hazardous liquid only to a closed system.
    says:
      - casing|volute|pump case|pump head|pump body|pot|priming chamber/tank + empty|not full|half full|full air/vapor/gas|
        no water/liquid + UNLESS $bearing|$seal|$tank|drain plug|to drain|$motor|outside|barrier|buffer|nitrogen|room|
        $oil-system
      - not prime|never prime|unprimed|not vent|never vent|not bleed|not fill .. pump/$casing|without prime/vent/fill
        + UNLESS $seal|$gland|$flush|self|cooler|$oil-system
      - forget/forgot/skip/miss .. prime/vent/bleed + UNLESS $seal|$gland|$flush
      - no liquid/water/product in/inside .. pump/$casing|inside dry|no liquid in|nothing come out drain
      - nobody/noone .. vent/prime/bleed/fill + UNLESS $seal|$gland|$oil-system|$tank
      - $casing|housing|hose + never/not fill|never/not bleed|quarter full|partly full + UNLESS $bearing|$oil-system|$seal
      - $suction $pipe + empty|ring hollow|sound hollow
      - $pipe|tube + empty ~ head|$casing ~ dosing|metering
      - casing/pump drain for|casing .. drain for|after .. drain for|drain down ~ no/zero $pressure|no $flow|not pump/prime/pick
      - air trap/left in $casing/pump|trap air in $casing/pump + UNLESS $seal|$gland
      - casing/volute dry
      - $small-plug + not/never touch/open|nobody .. open|omit + UNLESS $seal|$gland|$oil-system
      - not/never touch/open .. $small-plug/plug + UNLESS $seal|$gland|$oil-system|freeze
      - $small-plug|plug & blow .. before water/liquid
    denies:
      - $casing|pump + stay flooded|full liquid/water/product|fully primed|primed and vent
      - always .. liquid in
    source: bachus ch. 15
    examples: [casing was empty]
  - id: will-not-prime
    label: It will not pick up at start
    part: suction-side
    question: Does it spin at start without ever picking up the liquid?
    says:
      - not prime/lift/catch/draw|never pick up|not pick up|not self prime|not reprime|not pull .. from/up|
        hard/difficult to prime|not get water + UNLESS $amps|$relief-valve|$check-valve|$seal|year|month|tonnage|weight|load
      - spin/whir/churn/run + no/zero/without $pressure/differential|give/move/deliver nothing ~ $startup|$after-standing|start
      - not suck|not take from/suction + UNLESS $amps
      - not make $pressure|no $flow|no/zero $pressure|move/make no water + on auto start|at start|on start|after .. idle|
        first time
      - spin quietly|run silently/quietly|spin at low $amps + UNLESS $shaft|hand|free ~ no/zero $pressure/$flow|
        zero on $gauge|not pump
  - id: priming-cures-it
    label: Filling or venting it gets it going
    part: suction-side
    background: rare
    question: Once filled and vented, does it run normally until the next stop?
    says:
      - fill .. by hand/hose/bucket|fill manually|manually prime/fill|hand prime|prime .. by hand|fill through funnel|
        tip/pour/dump/carry .. bucket/jug/cup|pour in .. gallon/litre/liter/quart|water pour in + UNLESS gun|$oil-system|
        beforehand|times|$unhelpful ~ need|until|unless|before|every|each|then|again|$relieved
      - fill/prime/vent/bleed/flood $casing/pump/$air-or-gas|fill/prime/vent/bleed and + UNLESS $tank|$unhelpful|$seal|$gland|
        $flush|$oil-system|properly|during|pressurise|pressurize|vapor|synthetic & $relieved|away go|catch|lift|work|deliver|
        pump fine
      - need/must .. prime/fill/vent/bleed + every/each|before start + UNLESS $oil-system|$seal|hour
      - once prime/fill/vent|once going|if catch|after vent/bleed/prime + $fine|all day|$relieved + UNLESS $seal|$vibration|
        $noise
      - until/till .. bleed/vent|crack/loosen/undo .. union/plug/screw/vent/cock/flange + UNLESS $foot|$bolt|$gland|$seal
        & $air-or-gas|sputter|puff|spit|blow|burp|huff|hiss ~ UNLESS $gland|chamber
      - air .. then water/oil/liquid/solid/product + UNLESS $seal
      - vent/bleed screw/plug/valve|casing vent + hiss|spit|blow ~ fine now|off go|then .. pump/work/fine|come up
      - bleed/vent/cock|blow down + until/till liquid/water/product/acid/oil
      - hand primer|top up $casing|once top up + UNLESS $oil-system
      - operator .. vent + UNLESS $seal & $fine|$relieved
      - until/till/unless .. fill/prime/bleed/vent + UNLESS $tank|$pipe|$oil-system|$seal ~ prime|no $flow|not pump
      - bleed/vent/prime .. $casing/pump + then ok/fine/good
      - reprime|re prime + by hand|every|each|need|keep
    source: bachus ch. 15
    examples: [have to reprime it by hand]
  - id: prime-lost-at-rest
    label: It loses its prime while standing
    part: suction-side
    background: rare
    question: Does it lose its prime only while standing?
    says:
      - lose .. prime|not pick up|not prime|reprime|need/must .. fill/prime|pour in|bucket|casing/pot empty|
        give/deliver nothing|not make $pressure|zero on $gauge + $after-standing|next morning + UNLESS $tank|after shutdown|
        $oil-system|$seal|leave/left on|run overnight|column|through
      - drain back|siphon out/back|syphon out/back + UNLESS $discharge|riser|column|$oil-system|backward|through|$pipe|empty
    hints:
      - work all day|fine all day/week|during week ~ $after-standing|monday ~ lift|above|jet pump|dip pipe|$foot-valve|
        below ground
    denies: [hold prime|hold overnight + UNLESS $pressure|vacuum]
    examples: [loses prime overnight]
  - id: foot-valve-leaks
    label: The foot valve or suction flap does not hold
    part: suction-side
    background: rare
    about: [foot-valve]
    question: With the pump stopped and filled, does the level in the casing sink?
    says:
      - $foot-valve|flap valve|suction flap/check|inlet flap/check + leak|pass|not hold|not seat|not seal|stuck open|hold open|
        tear|curl|$worn|$failed|$missing|pebble|stone
      - fill .. $casing/$suction + sink|drain away|not stay
      - NO $foot-valve
      - $suction flapper/flap + trap|wedge|hold open
      - fill & level .. sink|sink away
    source: bachus ch. 15
    examples: [foot valve is not holding]
  - id: primer-not-working
    label: The priming system or air release is not working
    part: suction-side
    background: rare
    question: Is the primer, ejector or air release out of order?
    says:
      - primer|priming unit/system/pump/tank/valve/float|vacuum tank|ejector|exhauster|eductor + $failed|$stuck|$blocked|empty|
        tag out|no vacuum|not work|only run|isolated|carbon + UNLESS self primer
      - air release|casing vent|weep hole|vent hole|vent line + $shut|$stuck|$blocked|not drill|$missing + UNLESS main|summit|
        $seal|$gland|$oil-system ~ $casing|$impeller|submersible|start
      - vent plug/valve + paint over|$stuck|seize ~ $casing|air
  - id: ran-dry
    label: The pump is known to have run dry
    part: history
    background: rare
    question: Has the pump run with no liquid in it, even for a few minutes?
    how: Look in the trends for a spell of low power with no flow or level.
    says:
      - run dry|dry run|run .. dry|run/race .. empty|run/operate without .. $liquid|operate dry|run with no $liquid|start dry|
        start up dry + UNLESS $seal-face|$seal|$bearing|$oil-system|$packing|$coupling|$gland|protection|near|nearly|almost|top|
        relay|box|trip|paint|dry weather|empty $pipe ~ UNLESS $packing|$sleeve|follower
      - pump run dry|pump .. run dry
      - run|operate|start + without $liquid|with no $liquid + UNLESS $flush|cooling|$seal|$gland
      - run|start|go + before .. system/pump/line/$tank .. fill|before .. blind .. pull
    hints: [dry run + $seal-face|$seal]
    source: bachus ch. 15
    examples: [pump ran dry]
  - id: supply-empty
    label: The supply ran out
    part: suction-side
    background: rare
    question: Was the tank or sump empty while the pump ran?
    says:
      - $tank/well/reactor/pool/supply/truck empty|$tank/well/reactor/pool/supply/truck $linking empty|
        $tank/well/supply run out/dry|$tank/well pump out/dry|to/with/in/from/on/find empty $tank/reactor|
        suck/pump $tank/well dry|$tank .. bone dry|$tank/well dry up|$tank drain for/down/below|$tank snore empty
        + UNLESS $oil-system|near|nearly|drain valve|almost|priming|pressure tank|drain back|second|longer|slow|even with|
        stop $tank|header tank|in minute|nitrogen|align|new $tank
      - level + zero|nil|reach bottom|below .. $suction|fall to .. $suction + UNLESS $oil-system
      - hopper + bridge|rathole|rat hole|starve
      - supply|feed|water main|street main|mains + cut off|shutoff|interrupt|run out|off for + UNLESS power|$flush|air|$motor|
        voltage|$pressure|pump|$seal|cooling|make up|$gland
      - $tank .. not fill|before .. $liquid .. in $tank
    hints: [$tank/well dry|$tank .. empty + UNLESS $oil-system|nearly|almost|line|fill]
    denies:
      - $supply full/high|$supply level high/full/normal/good + UNLESS $oil-system|when|with|if|once
      - $tank always/stay/still .. full|$tank never .. empty/out|well plenty|well .. plenty water|mains fed|from city/town main
        + UNLESS $oil-system|$flush
    source: bachus ch. 15
    examples: [tank ran empty]
  - id: suction-valve-shut
    label: The suction was shut or blanked
    part: suction-side
    background: rare
    about: [suction-valve]
    question: Was a suction valve shut, or a blank left in, while it ran?
    says:
      - $suction-valve|seacock|supply tap + $shut|not open|never open|turn off + UNLESS $throttled|half|part|partly|partially|
        nearly|fully open|against it
      - spade|blind|blank|spectacle + leave|left|still + $suction
      - $suction $shut|$shut $suction|line up wrong $tank + UNLESS $throttled|test
    examples: [started with the suction valve closed]
  - id: left-running-unprotected
    label: It was left running with nothing to stop it
    part: instruments
    question: Can it run on with nothing to stop it when the supply runs out?
    says:
      - leave/left .. running|leave/left on|nobody stop|keep going/running + all night/weekend|overnight|for hours|continuously|
        empty + UNLESS $bearing
      - leave/left in auto/manual/hand|nobody stop + UNLESS cool|if
      - float/switch .. hang up|float $stuck/$failed|float $linking $stuck|float .. tangle/jumper/bypass|
        level/float switch .. $stuck/$failed/bypass/jumper/override/defeat/$missing/link/bridge|
        level/run cutout/trip/protection .. $failed/bypass/jumper/override/defeat/$missing + UNLESS end float|$coupling|barrier|
        on float
      - NO float switch|level switch|dry run protection|low level
      - low power/flow trip|underload trip + bypass|jumper|defeat|disable
      - driver|operator|engineer|hand + call away|leave .. going/running|go to canteen/lunch ~ $tank|unload|offload|transfer
      - stop .. on timer|run .. manual switch ~ batch|$tank
      - leave .. going/running|keep going|left on + while|until|all shift|all day + UNLESS $bearing ~ $tank|unload|offload|
        transfer|hole|heel
      - forget about|until .. remember|until $flow .. zero/stop ~ $tank|unload|bilge|car|heel
  - id: wet-end-melted
    label: Plastic, rubber or carbon parts in the wet end are melted or burnt
    part: casing
    background: rare
    question: Are plastic, rubber or carbon parts inside the pump melted, charred or warped?
    says:
      - $heat-prone-part + $melted|slump|weld itself/together/to + UNLESS $motor|paint|winding|$bearing housing|insulation|
        $bearing|$oring|burn out|burn up|free
      - plastic|poly|thermoplastic|diffuser|basket|pvc + warp|deform|distort|shrink|swell up|go soft
      - stator + glaze|burn rubber|hard and + UNLESS $motor|winding
      - rubber bearing/bush + $melted|smear
      - $casing + sag|soften ~ plastic|polypropylene|poly|pvc
      - burn/burning/hot rubber/plastic + smell|stink|smoke ~ stator|$casing|$impeller
      - stator & rubber smoke
      - internals + $melted
    examples: [plastic impeller melted]
  - id: ceramic-bearings-shattered
    label: Product-lubricated ceramic bearings are shattered
    part: clearances
    background: rare
    question: Are the ceramic bearings cracked or shattered?
    says:
      - sic|silicon carbide|ceramic + $bushing|bearing|spindle + shatter|in bits/pieces/fragments|$cracked|$broken
      - sleeve bearing + in bits/pieces/fragments|shatter
  - id: no-pressure-after-opening
    label: It made no pressure at its first start after being drained or standing
    part: history
    background: rare
    question: Did it make no pressure at its first start after being drained or opened?
    says:
      - no/zero $pressure/differential|not give/build/make $pressure/differential + UNLESS rise|more|gauge|tapping|drop|loss|
        $flush|barrier ~ drain for|after .. drain/maintenance/change/turnaround/cleaned/clean|return to service|
        following .. change|brand new|first start|auto start
      - not deliver/pump|without pumping|not develop $pressure + UNLESS enough|much
        & after .. turnaround/maintenance/drain/cleaning/outage ~ $amps $is-low|low $amps
  - id: empties-its-supply
    label: Its duty is to empty a vessel or sump
    part: service
    role: context
    background: common
    question: Is its job to empty a tank, tanker or sump?
    says:
      - unload|offload|railcar|road tanker|tote|ibc|bilge|bund|heel|stripping|cip return|sump pump|pit pump|dewatering pump|
        batch transfer|end .. batch/transfer + UNLESS valve|$bearing
  - id: one-operators-habit
    label: It happens with one operator, driver or shift
    part: history
    role: context
    says:
      - one driver/operator/shift/crew/truck + only|always|same
      - only .. one driver/operator/shift/crew/truck|new operator/driver/mate
      - driver|operator|crew + hurry|rush|impatient|quickest

choices:
  - id: how-it-starts
    part: suction-side
    question: Does it have trouble getting or keeping liquid?
    options: [will-not-prime, prime-lost-at-rest, priming-cures-it, foot-valve-leaks, primer-not-working, loses-prime, ran-dry,
      left-running-unprotected]

mechanisms:
  - id: dry-heat-damage
    name: Close-running parts overheat without liquid
    explanation: Seal faces, bushings and plastic or rubber parts depend on the liquid to cool them.
    background: rare
    signs: {face-film-lost: usually, wet-end-melted: often, ceramic-bearings-shattered: sometimes, internal-contact: often,
      casing-hot: often, rings-galled: sometimes, smoke-seen: sometimes, oring-charred: sometimes, shaft-tight: sometimes,
      stator-worn: rarely, magnet-decoupled: rarely, motor-hot: rarely, faces-heat-marked: sometimes, oring-hard: sometimes,
      packing-burnt: sometimes, face-worn-away: sometimes, brittle-part-cracked-clean: rarely}
  - id: air-bound-at-start
    name: The impeller spins in air
    explanation: An impeller full of air makes almost no pressure, so it cannot draw the liquid in.
    background: rare
    signs: {casing-not-full: usually, will-not-prime: always, priming-cures-it: usually, no-flow: always, pressure-low: often,
      power-low: often, trouble-at-start: often, gas-collects-in-casing: sometimes, face-film-lost: rarely,
      strokes-without-delivering: rarely, air-in-discharge: sometimes}
    source: bachus ch. 15

causes:
  - id: not-vented-before-start
    code: not-primed
    name: Started without filling and venting
    explanation: Air or vapour was left in the casing after draining or standing.
    origin: operation
    prior: common
    signs: {air-bound-at-start: always, casing-not-full: always, after-overhaul: often, stood-idle: sometimes,
      suction-lift: sometimes, liquid-volatile: sometimes, since-new: sometimes, self-priming: rarely, ran-dry: rarely,
      air-in-discharge: sometimes, seal-just-fitted: sometimes, trouble-at-start: sometimes, gas-collects-in-casing: often,
      loses-prime: sometimes, no-pressure-after-opening: often}
    look_alikes: &prime_alikes
      air-ingress: With an air leak it fails again while running and shows bubbles.
      wrong-rotation: A full pump turning backwards still makes part of its head.
      dry-running: Check that the supply holds liquid and the suction valve is open.
    confirm: Stop the pump. On a flooded suction, open the highest vent until liquid runs solid; on a lift, fill it from the top. Restart.
    confirm_warning: &vent Let a hot pump cool first. Vent hazardous liquid only to a closed system.
    now: [Fill and vent the casing and suction line., Check the seal for leaks afterwards.]
    lasting: [Put venting in the start-up procedure., Give a standby on volatile liquid a vent that stays open to the vessel.]
    verify: Pressure comes up within seconds of each start.
    iso_mechanism: "5.3"
    iso_cause: "3.2"
    source: bachus ch. 15; course Radial Pumps
    examples: ["No flow after the rebuild, casing was full of air, nobody vented it."]
  - id: prime-drains-away
    code: not-primed
    name: The prime drains away through the foot valve
    explanation: A foot valve or flap that does not seat lets the casing empty while the pump stands.
    origin: maintenance
    prior: common
    signs: {air-bound-at-start: always, prime-lost-at-rest: always, foot-valve-leaks: usually, suction-lift: usually,
      self-priming: sometimes, loses-prime: sometimes, stood-idle: sometimes, since-new: sometimes, casing-not-full: usually,
      no-pressure-after-opening: rarely, ran-dry: rarely, dry-heat-damage: rarely}
    look_alikes: *prime_alikes
    confirm: Fill the casing with the pump stopped and watch the level. If it sinks with no drip outside, the foot valve passes.
    now: [Clean or renew the foot valve or flap and prime the pump.]
    lasting: [Screen the foot valve and keep it off the bottom., Add a priming tank and a no-flow trip.]
    verify: It picks up at once after standing overnight.
    iso_mechanism: "1.1"
    iso_cause: "3.4"
    source: bachus ch. 15
    examples: ["Loses its prime overnight, foot valve leaks."]
  - id: priming-system-fault
    code: not-primed
    name: The primer or air release does not clear the air
    explanation: The ejector, vacuum pump or air release has failed, so the air has no way out against the discharge check valve.
    origin: maintenance
    prior: unusual
    signs: {air-bound-at-start: always, primer-not-working: always, suction-lift: often, self-priming: sometimes,
      submersible: sometimes, suction-vacuum-weak: sometimes, left-running-unprotected: sometimes, ran-dry: sometimes,
      casing-not-full: usually, no-pressure-after-opening: rarely, after-valve-work: sometimes}
    look_alikes: *prime_alikes
    confirm: Prime it by hand. If it then runs normally, test the primer's vacuum and the air release.
    confirm_warning: *vent
    now: [Prime by hand and repair the primer or air release.]
    lasting: [Let the pump start only when a sensor proves liquid at the top of the casing.]
    verify: Ten automatic starts in a row pick up.
    iso_mechanism: "1.6"
    iso_cause: "3.3"
    examples: ["Will not pick up, the priming ejector is blocked."]
  - id: supply-ran-out
    code: dry-running
    name: The supply ran out and the pump ran on
    explanation: Nothing stopped the pump when its vessel emptied.
    origin: operation
    prior: usual
    signs: {supply-empty: always, ran-dry: usually, no-liquid: always, dry-heat-damage: usually,
      left-running-unprotected: often, casing-not-full: often, supply-level-low: often, repeat-failure: sometimes,
      began-suddenly: sometimes, loses-prime: sometimes, magnetic-drive: sometimes, progressing-cavity: rarely,
      motor-trips: rarely, would-defeat-protection: rarely, intake-slurps: sometimes, empties-its-supply: usually,
      one-operators-habit: sometimes, seal-leaks: often, air-in-discharge: sometimes, recovers-after-stop: rarely}
    look_alikes: &dry_alikes
      seal-face-dry: When only the seal is burnt and the pump kept delivering, the fault is in the seal chamber.
      low-flow-operation: A dead-headed pump also overheats, but it is full and its pressure is high.
      not-primed: An unprimed pump has liquid waiting at its intake.
    confirm: Lay the level, flow and motor power trends over each other for the hours before the failure.
    now: [Let the pump cool before refilling it., "Inspect the seal, bushings, rings and any plastic or rubber parts."]
    lasting: [Trip the pump on low level or low power and test the trip., "If it must strip a vessel, choose a pump and seal that can run dry."]
    verify: The trip stops the pump before it loses suction.
    iso_mechanism: "2.7"
    iso_cause: "3.2"
    source: bachus ch. 15
    examples: ["Tank ran empty overnight, plastic impeller melted."]
  - id: run-against-shut-suction
    code: dry-running
    name: Run with the suction shut or the pump drained
    explanation: A shut valve, a blank or a step out of sequence left the pump with no liquid.
    origin: operation
    prior: common
    signs: {suction-valve-shut: usually, ran-dry: usually, no-liquid: always, dry-heat-damage: usually, casing-not-full: often,
      after-overhaul: often, trouble-at-start: sometimes, began-suddenly: sometimes, suction-pressure-low: sometimes,
      left-running-unprotected: rarely, since-new: sometimes, failed-at-once: sometimes, supply-empty: sometimes,
      tight-from-assembly: rarely, one-operators-habit: rarely}
    look_alikes: *dry_alikes
    confirm: Check the valve line-up, the blank list and the start sequence against the time of the failure.
    now: [Let the pump cool before opening the suction., "Inspect the seal, bushings and rings."]
    lasting: [Interlock the start with the suction valve or pressure., Check rotation with the coupling off; fill a close-coupled pump first.]
    verify: The pump cannot be started with its suction shut.
    iso_mechanism: "2.7"
    iso_cause: "3.2"
    source: course Radial Pumps
    examples: ["Started with the suction valve closed, seal leaking now."]
