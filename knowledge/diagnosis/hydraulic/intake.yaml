# Sumps, submergence, and the last few diameters of suction pipe.
terms:
  - {id: intake-mouth, says: [bell, bellmouth, bell mouth, $suction, $foot-valve, $strainer, $tank outlet, outlet, hose end, stinger]}
  - id: hard-against
    says: [bolt straight/directly/right, straight on/onto/into/to, directly on/onto/at/before/ahead/into/between/upstream, right on/at/before/against/behind,
      hard up, hard against, immediately before/ahead/upstream, too close, close to, fit against, jam against, butt against, tight against]
  - {id: submergence, says: [submergence, immersion depth]}
  - {id: vortex-breaker, says: [vortex breaker, vortex plate, anti vortex plate, antivortex plate, cross baffle, vortex baffle, vortex suppressor]}

findings:
  - id: surface-vortex
    label: A vortex forms over the intake
    part: suction-side
    stage: running
    background: rare
    question: Does a whirlpool or funnel form over the intake?
    how: Watch the surface for some minutes at the lowest level and highest flow. Floating scraps show the swirl.
    warning: Keep behind the rail of an open sump.
    says:
      - vortex|vortices|whirlpool|twister|tornado|corkscrew air|plughole|bath plug + UNLESS breaker|anti vortex|plate|
        vortex impeller/pump/meter/flowmeter|submerged|floor|subsurface|to whirlpool
      - funnel|dimple|swirl|spiral|eddy + surface|over/above .. $intake-mouth|form|appear|open|open core|into .. $suction|
        down to|reach down|pull down|$tank + UNLESS dye|$cavitation-marks|$race|$seal-face|fill through|eddy current|$oring|
        shaving|$pipe-joint|lid|jug|bleeder|drum
      - air core|rope air|air rope|core air|hole in surface|surface .. rotate/spin/swirl
      - spin/swirl/drain like .. bath/bathtub/drain/sink|hole spin
      - $rubbish|duckweed|debris|scum + circle|go round + bay|column|$tank|$suction
    denies:
      - NO swirl
      - surface .. calm/flat/still|calm surface|$tank calm
    source: bachus ch. 17; elsey
    examples: [whirlpool over the bell]
  - id: intake-slurps
    label: The intake slurps or gulps air
    part: suction-side
    question: Does the intake slurp or gulp?
    says:
      - slurp|gulp|snore|snort|sucking noise/sound|hear .. sucking from|like straw
      - suck/draw/pull .. air + surface|$tank|$intake-mouth + UNLESS $pipe-joint
    hints: [gurgle + UNLESS back|up]
  - id: intake-shallow
    label: There is too little liquid over the intake
    part: suction-side
    background: rare
    about: [submergence]
    question: Is the intake less than about two of its own diameters below the surface?
    how: Measure at the lowest working level. The submergence calculator gives the depth needed for the flow.
    says:
      - low/insufficient/inadequate/poor/little submergence|not enough submergence|lack submergence|
        submergence .. low/marginal/inadequate/insufficient
      - $intake-mouth + barely/only/hardly/nearly .. cover/under/submerge/uncover/below|near/at surface|too shallow|
        cut .. short|uncover + UNLESS $pressure|$flow|$gauge
      - only/barely .. $any-length + over/above $intake-mouth|cover|submerge + UNLESS $any-head above pump
      - shallow $tank/water/bay/ditch/pool/canal/creek
      - only + inch|mm|cm + $liquid over/above + UNLESS pump
      - top $intake-mouth/$pipe .. expose/show/come and go|within .. $intake-mouth + level|fall|$tank|see
    denies:
      - $intake-mouth + well cover/submerge/under|deep|fully submerge|deeply submerge
      - deep water|plenty .. cover/submergence|level well over/above
    source: elsey; hi 9.8
    examples: [not enough submergence]
  - id: vortex-breaker-missing
    label: There is no vortex breaker
    part: suction-side
    stage: stopped
    effort: high
    background: rare
    question: Is the tank outlet bare, with no vortex breaker?
    says:
      - NO $vortex-breaker
      - $vortex-breaker + $missing|$broken|rust away|fall off|come off|lying|gone
      - no breaker
      - outlet + plain/bare hole/nozzle
  - id: raft-cures-it
    label: Something floated over the intake calms it
    part: suction-side
    background: rare
    says:
      - raft|pallet|ply|plywood|plank|floating ball/board/cover|grating + float|water|surface|bay|moor|outlet & $relieved|relief
  - id: fitting-at-nozzle
    label: A bend, tee or valve sits right at the suction nozzle
    part: suction-side
    background: rare
    question: Is there an elbow, tee or valve within about five pipe diameters of the suction flange?
    says:
      - $pipe-bend|butterfly|swing check + $hard-against + UNLESS $discharge|$flush|$shaft|main run|rigid
      - $pipe-bend + on/at/into $suction/nozzle/$eye|from $eye/nozzle|within .. $suction/nozzle|diameter from/before
        + UNLESS $cracked|leak|$blocked|tapping|$flush|drip
      - no/without/insufficient/little/short .. straight run/length/pipe/section|not enough straight|without straight
      - short radius|out plane|different plane|two plane|back to back $pipe-bend|compound/tight/sharp $pipe-bend|bullhead
        + UNLESS $discharge|$flush|keyway|shoulder|fillet
      - suction diffuser|flow straightener|straightening vane + $missing
      - zero/no straight + $suction|fitting|$pipe-bend
      - s bend|s piece|close $pipe-bend|within .. diameters + UNLESS $discharge|$shaft ~ $suction|upstream|flange|straight
      - turning vane + $missing|cut out|$broken
      - poor/bad/improper/incorrect $suction .. layout/design/arrangement/configuration
      - tee|branch + one/less .. diameter
      - $pipe-bend + just before/ahead + $flange|$suction|pump
      - butterfly + on pump flange/inlet
    hints:
      - $pipe-bend + $suction + UNLESS $cracked|leak|$blocked|$flush|drip|$discharge ~ rumble|crackle|$cavitation-marks|cavitate
    denies: [straight $suction/approach|long/good/plenty .. straight run + UNLESS used|other|$pipe-bend]
    source: bachus ch. 17; course Piping System
    examples: [elbow bolted directly to the suction flange]
  - id: reducer-abrupt
    label: The suction reducer is abrupt or of the wrong kind
    part: suction-side
    background: rare
    question: Is the suction reducer short and steep, or set so that it traps air?
    says:
      - reducer + abrupt|concentric|short|sudden|step|jump|wrong|upside down|steep + UNLESS $discharge|gear|speed
      - NO taper ~ $suction
      - concentric/symmetrical cone ~ $suction
    source: bachus ch. 17
  - id: inflow-uneven
    label: The inflow swirls or is lopsided
    part: suction-side
    background: rare
    question: Does the water swirl round the column, or come in from one side?
    warning: Keep behind the rail of an open sump.
    says:
      - prerotation|pre rotation|preswirl|pre swirl|swirl angle/meter|swirling inflow/flow|pitot traverse|velocity profile
      - $flow|inflow|approach|velocity + lopsided|uneven|skew|asymmetric|turbulent|at angle|one sided|off center + $suction|
        $tank|bay|forebay|bell|sweep|enter|approach
      - turbulence|turbulent + $suction|$tank|bay|forebay|$eye
      - submerged/floor/subsurface/underwater/wall .. vortex/vortices/rope/filament|cross flow|crossflow|eddy .. bell
      - water|inflow|flow|channel|sewer + spin/swirl/circulate/rotate .. round/around column/bell|jet straight/at/from|
        as .. jet|shoot straight at|come in from .. side|cross current|turn sharply + UNLESS $seal|$gland|hose
      - dye + wrap|corkscrew|swirl|spiral
      - $tank rotate|tangential inlet|$liquid .. rotate in opposite
      - uneven/distorted/nonuniform/turbulent/swirling $flow/inflow + $eye|$impeller|$suction|pump
      - vane meter|rotometer|swirl meter + spin|angle
      - eddy + peel|shed|behind + column|pier|pillar
    source: bachus ch. 3
    examples: [turbulence at the suction]
  - id: sump-layout-poor
    label: The sump leads the flow in badly
    part: suction-side
    background: rare
    question: Is the bell close to a wall, the floor or another bell, or is a splitter missing?
    says:
      - NO splitter|dividing wall|straightening rib ~ bell|bay|sump|chamber|station|forebay
      - splitter|dividing wall|baffle + $missing|never|$broken ~ bell|bay|sump|chamber
      - bell|bellmouth + close together|too close|off floor|back wall|side wall|too far
      - poor/bad sump/intake design/layout|water enter .. one side|forebay + shorten|silt|angle|jet
      - baffle/guide/dividing/divider/curtain wall + collapse|$broken|$missing|cut out
      - bell|bellmouth|pump + corner|behind .. pillar + $tank
      - one .. screen/gate/sluice + out|$shut|only ~ bay|forebay|chamber
      - poor/bad/incorrect .. pit/bay/wet well + design|layout|geometry
      - one behind another/other|pier .. close to ~ channel|intake|bay
    hints: [end/outer/last bay/pump ~ channel|bay|forebay|bell]
    source: bachus ch. 17
  - id: fault-stays-with-position
    label: The fault stays with the position when pumps are swapped
    part: history
    question: When pumps are swapped, does the trouble stay with the position?
    says:
      - swap/exchange/interchange/switch .. pump & stay/remain .. position/place/bay/spot|not move/follow|same position/bay
      - whichever unit/pump + put|fit|install
      - problem/trouble/fault stay/remain + UNLESS $motor ~ swap|exchange|interchange
  - id: straight-pipe-cures-it
    label: A straight run or a straightener calms it
    part: suction-side
    background: rare
    question: Is a like pump with a straight approach free of the trouble?
    says:
      - straight spool/run/pipe/length|straightening vane|straightener|turning vane + add|fit|put|trial|install & $relieved|
        halve
      - other|sister|twin|identical|same model + straight approach/run/inlet/pipe|$any-head straight
      - long sweep/radius|tube bundle + fit|trial|temporary|lay + $relieved|cut
      - twin|sister + long straight
      - temporary/trial .. vane/baffle/splitter + $relieved|cut .. $vibration
  - id: stop-level-lowered
    label: The working or stop level was lowered
    part: suction-side
    background: rare
    question: Has the stop level or working level been lowered?
    says:
      - stop/cutout/operating/working/minimum level|low cut out|float valve|level setpoint + lower|reduce|reset .. from|drop
        + UNLESS $oil-system|closer|together
      - lower/drop .. float/setpoint/canal + UNLESS $oil-system|pressure|temperature|glycol

choices:
  - id: intake-look
    part: suction-side
    question: How does the liquid reach the intake?
    how: Watch the sump or tank with the pump running, and compare it with its drawing.
    warning: Keep behind the rail of an open sump.
    options: [surface-vortex, intake-shallow, vortex-breaker-missing, inflow-uneven, sump-layout-poor, reducer-abrupt, inflow-plunges]

readings:
  - id: intake_depth
    label: Depth of liquid over the intake
    kind: length
    part: suction-side
    says:
      - $submergence
      - $any-length under/below .. surface/water|$any-length submerged|$any-length cover
      - $intake-mouth + $any-length under/deep/down
      - $any-length .. over/above $intake-mouth|$any-length $liquid over/above + UNLESS above pump|lift
    plausible: [0 ft, 3000 ft]
    examples: [bell is 8 in below the surface]
  - id: bell_diameter
    label: Diameter of the intake bell
    kind: length
    part: suction-side
    says: [bell/bellmouth/intake diameter, $any-length bell/bellmouth]
    plausible: [0.5 in, 200 in]
    examples: [bell diameter 24 in]
  - {id: submergence_ratio, label: Submergence over the least needed, kind: ratio, part: suction-side, source: hi 9.8}

derivations:
  - id: submergence-for-flow
    calculator: submergence
    inputs: {flow: flow, bell_diameter: bell_diameter, depth: intake_depth}
    results: {ratio: submergence_ratio}

rules:
  - id: submergence-short
    all: [submergence_ratio < 1]
    then: [intake-shallow]
    because: The intake has less cover than its flow and diameter need to keep a vortex from forming.
    source: hi 9.8
    example: 3000 gpm, bell diameter 24 in, submergence 30 in
  - id: submergence-enough
    all: [submergence_ratio >= 1]
    then: [not intake-shallow]
    because: The intake has the cover that its flow and diameter need.
    source: hi 9.8
    example: 1000 gpm, bell diameter 16 in, submergence 60 in
  - id: intake-barely-covered
    all: [intake_depth < limit:least-intake-cover]
    none: [submergence_ratio >= 1]
    then: [intake-shallow]
    because: So little cover lets all but the smallest intakes draw a vortex.
    example: intake is 150 mm below the surface

causes:
  - id: vortex-at-low-level
    code: low-submergence
    name: The level falls too near the intake
    explanation: With too little cover the surface dips into a vortex that feeds air to the pump. NPSH can be ample all the while.
    origin: operation
    prior: common
    signs: {surface-vortex: always, intake-shallow: usually, worse-at-low-level: usually, supply-level-low: usually,
      gas-in-pump: always, intake-slurps: often, air-in-discharge: often, raft-cures-it: sometimes,
      vortex-breaker-missing: sometimes, loses-prime: sometimes, better-throttled: often, vibration-high: often,
      suction-lift: sometimes, vertical-turbine: sometimes, pipework-shakes: sometimes, cavitation-noise: sometimes,
      flow-high: sometimes, supply-empty: rarely, stop-level-lowered: often, rate-raised: sometimes, duty-uprated: sometimes,
      hydraulic-oil-aerated: rarely, protection-trips-pump: rarely, discharge-air-locked: rarely, liquid-gassy: rarely,
      empties-its-supply: often}
    look_alikes: &vortex_alikes
      low-npsh-margin: Low NPSH also follows the level, but the surface is calm and no air comes through.
      entrained-gas: An aerated supply troubles the pump at any level.
      air-ingress: A leak goes on with the intake deep and the surface calm.
    confirm: Watch the surface as the level falls, and note whether the noise starts when the vortex reaches the intake.
    confirm_warning: Keep behind the rail of an open sump, and secure anything floated on it.
    now: [Raise the level or cut the flow., "In an open sump, float a tethered grating too large to be drawn in."]
    lasting: [Set the low-level stop from the submergence needed at the highest flow., Lower the intake or fit a larger bell.]
    verify: The surface stays unbroken at the stop level and full flow.
    iso_mechanism: "1.2"
    iso_cause: "3.1"
    source: bachus ch. 17; elsey; hi 9.8
    examples: ["Surges when the pit is low, a vortex forms over the intake."]
  - id: intake-prone-to-vortex
    code: low-submergence
    name: The intake is too small or has no vortex breaker
    explanation: A fast, bare outlet needs more cover than the vessel gives at its normal working level.
    origin: design
    signs: {surface-vortex: always, vortex-breaker-missing: usually, intake-shallow: often, worse-at-low-level: usually,
      gas-in-pump: always, intake-slurps: often, air-in-discharge: often, better-throttled: often, supply-level-low: sometimes,
      since-new: sometimes, after-overhaul: sometimes, flow-high: sometimes, raft-cures-it: rarely, rate-raised: often,
      duty-uprated: sometimes, stop-level-lowered: sometimes, cavitation-noise: sometimes, empties-its-supply: often}
    look_alikes: *vortex_alikes
    confirm: Work out the submergence needed for the outlet's diameter and flow, and look for the breaker when the vessel is next open.
    now: [Slow the pump as the level falls.]
    lasting: [Fit a cross or plate vortex breaker., Flare the intake to lower its velocity.]
    verify: The vessel draws down to its stop level without air.
    iso_mechanism: "1.2"
    iso_cause: "1.1"
    source: bachus ch. 17
    examples: ["Slurps near the end of each batch, tank outlet has no vortex breaker."]
  - id: bad-suction-piping
    code: suction-turbulence
    name: A fitting too near the suction nozzle
    explanation: A bend, tee or abrupt reducer sends the liquid into the eye unevenly, so part of the impeller cavitates and the load pulses.
    origin: design
    prior: usual
    signs: {fitting-at-nozzle: always, uneven-inflow: always, reducer-abrupt: sometimes, straight-pipe-cures-it: often,
      since-new: often, repeat-failure: sometimes, after-overhaul: rarely, double-suction: sometimes,
      thrust-end-distress: sometimes, trouble-when-paired: rarely}
    against: [worse-at-low-level]
    look_alikes: &swirl_alikes
      low-npsh-margin: Low NPSH improves with a higher level or cooler liquid; a bad approach does not.
      low-flow-operation: Recirculation goes away near the design flow.
      vane-pass: A small cutwater gap marks the vane tips, not the inlet.
    confirm: Measure the straight length before the nozzle, and compare with a like pump that has a straight approach.
    now: [Run at the lowest flow that meets the duty., Fit a straightening vane as a trial.]
    lasting:
      - Give the nozzle up to ten diameters of straight pipe and a long eccentric reducer.
      - Use long-radius bends, and Y branches in place of tees.
    verify: Noise and vibration fall at the same flow and suction pressure.
    iso_mechanism: "2.1"
    iso_cause: "2.2"
    source: bachus ch. 17
    examples: ["Rumbles since new, short radius elbow right on the suction nozzle."]
  - id: double-suction-fed-unevenly
    code: suction-turbulence
    name: A double-suction impeller is fed unevenly
    explanation: A bend in the plane of the shaft sends more liquid to one eye. The other cavitates, and the thrust no longer balances.
    origin: design
    not_with: [positive-displacement, overhung]
    signs: {fitting-at-nozzle: usually, pitting-one-sided: usually, uneven-inflow: always, bearing-overload: usually,
      double-suction: usually, between-bearings: often, repeat-failure: often, thrust-end-distress: often,
      rotor-shifted: sometimes, vibration-axial: often}
    look_alikes:
      <<: *swirl_alikes
      axial-thrust: Other thrust faults leave both eyes alike.
    confirm: Compare the two eyes, and see whether the last bend lies in the plane of the shaft.
    now: [Renew the thrust bearing and check the end float.]
    lasting: [Turn the bend square to the shaft or put straight pipe between it and the pump.]
    verify: Thrust bearing temperature and axial vibration stay low.
    iso_mechanism: "2.1"
    iso_cause: "2.2"
    source: course Piping System
    examples: ["Double suction impeller pitted in one eye only, thrust bearing failed again."]
  - id: poor-sump-approach
    code: suction-turbulence
    name: The sump sends swirl into the bell
    explanation: Cross-flow, wrong clearances or missing splitters make swirl and submerged vortices, however deep the water is.
    origin: design
    not_with: [positive-displacement]
    signs: {sump-layout-poor: usually, inflow-uneven: usually, uneven-inflow: always, vertical-turbine: often,
      axial-flow: sometimes, since-new: sometimes, runs-in-parallel: sometimes, surface-vortex: sometimes,
      trouble-when-paired: sometimes, vertical-pump: sometimes, vibration-1x: sometimes, phase-unsteady: sometimes,
      shaft-broken: rarely, straight-pipe-cures-it: sometimes, output-unsteady: often, duty-uprated: rarely}
    look_alikes:
      <<: *swirl_alikes
      low-submergence: A surface vortex draws air and stops at a higher level.
    confirm: Run different sets of pumps and screens, and watch the approach with dye or floats.
    now: [Put all screens and gates in service and clear any silt.]
    lasting: [Add splitters and dividing walls to a model-tested design.]
    verify: Current and vibration are steady with every set of pumps running.
    iso_mechanism: "1.2"
    iso_cause: "1.1"
    source: bachus ch. 17; hi 9.8
    examples: ["Vertical turbine rumbles at any level, cross flow in the bay and no splitter."]

mechanisms:
  - id: uneven-inflow
    name: Liquid reaches the impeller unevenly
    explanation: Each vane meets a different flow as it turns.
    background: rare
    signs: {noisy: usually, vibration-high: usually, cavitation: often, pitting-at-inlet: sometimes,
      pitting-one-sided: sometimes, inflow-uneven: often, fault-stays-with-position: often, output-unsteady: sometimes,
      rotor-shaking: sometimes, head-below-curve: sometimes, better-throttled: sometimes, vibration-vane-pass: sometimes,
      cavitation-noise: usually, supply-as-usual: often, changing-pump-no-help: sometimes, flow-low: sometimes,
      bearing-noisy: rarely}
    source: bachus ch. 3
