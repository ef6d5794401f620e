# Water hammer, pulsation, overpressure and freezing.
terms:
  - {id: bang, says: [bang, boom, slam, thud, thump, crash, hammer, wallop, clunk, sharp knock, sharp rap, jolt, huge impact, violent report], not_in: [bang on, with hammer, hammer test, hammer union, hammer mark, impact hammer,
      club/sledge/lump hammer, and hammer, hammer circuit, hammer flat, to hammer]}
  - {id: dampener, says: [dampener, damper, pulsation/discharge accumulator, pulsation pot/bottle/dampener/damper, surge vessel/tank/arrestor/suppressor, air vessel, air chamber, nitrogen bottle, desurger]}
  - {id: pressure-shell, says: [$casing, pump/brass/dosing head, rear/containment shell, cover, bonnet, fluid end, manifold, housing],
      not_in: [bearing housing, bearing cover, cover in/with, casing/volute vent/bolt/plug/foot/drain, top casing/volute,
        housing ring, volute lip]}

findings:
  - id: water-hammer
    label: The line bangs when a pump or valve starts, stops or shuts
    part: discharge-side
    background: rare
    implies: [noisy]
    question: Is there a bang in the pipework when a pump stops or starts, or a valve shuts?
    says:
      - water hammer|waterhammer|hydraulic shock|pressure surge/transient/wave|surge pressure|column separation|liquid hammer
      - $bang|clap + $stopping|on each/every start|every/each time .. stop/start/close|
        when/whenever/as .. close/shut/start/arrive|after .. trip/stop/start|changeover|each/every time|at end each/every
        + UNLESS $coupling|backlash
      - $pipe $bang/knock|$pipe $linking $bang/knock|$bang/knock in/from/along/through .. $pipe|slam .. $pipe|
        $pipe .. with $bang + UNLESS stroke|$suction|$pressure|$gauge|$flow|$amps
      - each/every time .. stop/start/trip/restart & $bang + $pipe|valve|chamber|condenser
      - bang on each/every/stop/start/shutdown/stopping + UNLESS $coupling
      - $bang|sharp crack + hear|huge|loud|tremendous + UNLESS $coupling|$bearing|$motor ~ $stopping|$startup|on stopping|
        after start ~ $pipe|$check-valve ~ blow|burst|split|$cracked
    source: practice
    examples: [loud bang when the pump stops]
  - id: check-valve-slams
    label: The check valve slams
    part: discharge-side
    background: rare
    question: Does the check valve slam when the pump stops?
    says:
      - $check-valve + $bang|whip shut|snap shut + UNLESS stop slam
      - $check-valve + disc|hinge + $broken|bent
  - id: sudden-flow-change
    label: It follows a fast valve or a power failure
    part: discharge-side
    question: Does it follow a fast-closing valve, a trip or a power cut?
    says:
      - $block-valve|solenoid + close/shut .. quick/quickly/fast/suddenly/rapidly/instantly/blink|slam shut|snap shut|
        shut/close in $number second
      - quick/fast closing/acting $block-valve|quarter turn .. valve
      - solenoid .. close/shut|esd|emergency shutdown ~ $bang|knock|burst|blow|stretch|spike
      - power/grid cut/fail/outage/dip|blackout|bus transfer|all .. drop out together ~ $bang|burst|$cracked|spike
        ~ UNLESS $oring|stator
      - closing/stroke time + change|shorten|reduce
      - burst|spike|blow|$bang + when/whenever .. $block-valve close/shut/shift
      - within second + valve .. shut/close
    hints: [new actuator|valve timer ~ high .. $pressure|$bang|spike]
  - id: pressure-spikes
    label: Pressure spikes far above the working pressure
    part: discharge-side
    background: rare
    question: Are gauge needles bent, or has a logger caught spikes far above the working pressure?
    says:
      - spike|transient|momentary + $pressure|$any-pressure + UNLESS $amps|$vibration|curve|temperature
      - $gauge + bent|past .. stop|flick .. off scale|wreck + UNLESS $amps|$flow|$vibration
      - overpressure|over pressure|overpressurize|overpressurise|hydrotest .. pump|pump .. hydrotest + UNLESS $seal|barrier|pass
      - spike + millisecond|times|x working|twice|working pressure + UNLESS $amps|$vibration
      - max pointer|drag pointer|steep front|far over .. rating
      - snap/break .. gauge stem
    denies: [NO spike ~ $pressure]
  - id: pressure-pulsates
    label: The line pulses with each stroke
    part: discharge-side
    background: rare
    needs: [positive-displacement]
    question: Does the discharge line pulse or kick with each stroke?
    says:
      - pulsation + UNLESS $dampener|vane|$fine|modest ~ $stroking-pump
      - each/every stroke + kick|twitch|jump|swing|pulse|shake|$bang + UNLESS $suction|tube|back to
      - needle .. blur|peak to peak + UNLESS $vibration|mil|micron ~ $stroking-pump|$dampener
  - id: dampener-flat
    label: The dampener or surge vessel is missing, flat or isolated
    part: discharge-side
    background: rare
    about: [dampener]
    question: Is the dampener or surge vessel missing, isolated or without its gas charge?
    how: Check the precharge with the line depressurised.
    warning: Charge with nitrogen only.
    says:
      - $dampener + flat|no/zero/lose/low .. precharge/charge/gas|$missing|$shut|$failed|delete|waterlog|not charge|uncharged|
        compressor .. off|full water|charge .. lower
      - NO $dampener
  - id: pipework-shakes
    label: The pipework shakes, or has broken its supports and small branches
    part: discharge-side
    background: occasional
    question: Does the pipework shake, or has it broken supports or small branches?
    says:
      - $pipe + shake|sway|jump|whip|kick|twitch + UNLESS $pressure|kick in
      - hanger|pipe support/clamp/shoe|small branch|gauge connection + $broken|bent|tear off|shift|$cracked
  - id: casing-burst
    label: The casing is split, or its joint is forced apart
    part: casing
    stage: any
    question: Is the casing split, or has its cover or gasket been forced out?
    says:
      - $pressure-shell + burst|split|rupture|explode|bulge|push out|force off|$cracked + UNLESS $bearing|$motor|split case|
        split casing|split line|$impeller|$seal-face|diffuser|bowl|liner|$foot|$impeller|wash|$oring|stator|plug|weld|hose|
        $flange|$housing-seal|lip|vent
      - gasket + blow|extrude|blow out|$bolt stretch + UNLESS $flush
      - pump burst/explode
      - blow + cover/body/casing joint/gasket
  - id: froze-while-full
    label: It stood full of liquid in a frost
    part: history
    background: rare
    question: Did it stand full of liquid in freezing weather?
    says:
      - freeze solid/up/over/overnight|pump/$casing/water/line freeze|icicle|ice in/inside|ice plug|frost damage|lump/block ice
        + UNLESS $bearing|$shaft|$spring|$gauge|exhaust|$seal|$bolt|$flush|reading|river|$gland|$suction
      - minus $number|antifreeze|winterize|winterise|over winter/christmas|frost|freeze|cold snap|sub zero|subzero|below zero|
        overnight at $any-temperature|tracing off|trace heating off ~ $pressure-shell + split|$cracked|burst ~ UNLESS hot|steam|
        liquor
      - NO antifreeze|heating ~ $cracked|burst ~ overnight|winter|november|december|january|february|march|outdoor|outside
    examples: [pump froze over the weekend]
  - id: blocked-in-and-heated
    label: It was shut in full of liquid and then warmed
    part: history
    background: rare
    question: Was it shut in full of liquid, and then warmed by tracing or the sun?
    says:
      - block in|shut in|valve in|valve shut/closed|isolated|trapped liquid + tracing on|steam tracing|trace heating|
        tracing left on|sun|heat up|thermal expansion + UNLESS off
      - NO thermal relief
      - isolate on both sides ~ sun|sunny|warm|tracing
      - valve/block/shut in .. both end/side & tracing|trace heating|sun

choices:
  - id: shocks
    part: history
    question: Has the pump had a shock of pressure or temperature?
    options: [water-hammer, check-valve-slams, pressure-spikes, froze-while-full, blocked-in-and-heated, no-warm-up,
      rapid-temperature-change, casing-unevenly-hot]

mechanisms:
  - id: overpressure
    name: The pressure goes far past the design
    explanation: The weakest gasket, seal, gauge or casting gives way.
    background: rare
    signs: {casing-burst: often, casing-leaks: often, seal-leaks: sometimes, pressure-spikes: often,
      delivery-pipe-leaks: sometimes, overpressure-damage: sometimes, face-cracked: sometimes, oring-extruded: sometimes,
      instrument-defective: rarely, foot-cracked: rarely, pressure-part-cracked: sometimes}

causes:
  - id: water-hammer-surge
    code: pressure-surge
    name: Water hammer or check-valve slam
    explanation: A moving column stopped quickly turns its speed into a pressure wave, too brief for most gauges and trends to show.
    origin: design
    prior: usual
    signs: {water-hammer: always, overpressure: usually, pressure-spikes: usually, check-valve-slams: often,
      sudden-flow-change: usually, pipework-shakes: often, dampener-flat: sometimes, repeat-failure: often,
      trouble-at-start: sometimes, filling-empty-line: sometimes, discharge-air-locked: rarely, vibration-high: sometimes,
      delivery-pipe-leaks: sometimes, nozzle-cracked: sometimes, pipe-unsupported: sometimes, shaft-broken: rarely,
      pressure-high: sometimes, standby-turns-backwards: rarely, protection-trips-pump: rarely, foot-cracked: rarely,
      motor-trips: sometimes, bolts-loose: rarely, casing-burst: sometimes, one-operators-habit: rarely,
      long-delivery-line: often}
    look_alikes:
      pipe-strain: Strain is there all the time and shows when the flanges are loosened.
      thermal-shock: A thermal crack follows a change of temperature, with no bang in the line.
    confirm: Record the pressure with a fast logger through a normal stop and start.
    confirm_warning: Do not trip the pump to provoke a surge, and keep clear of the joints.
    now: [Close and open valves slowly and ramp the pump's starts and stops., Inspect the joints and supports.]
    lasting: [Fit a non-slam check valve., Have a surge study size a vessel or air valves that also cover a power failure.]
    verify: The logged peak stays within the rating of the weakest part.
    iso_mechanism: "2.8"
    iso_cause: "1.1"
    examples: ["Big bang each time it stops, check valve slams, gasket blown."]
  - id: undamped-pulsation
    code: pressure-surge
    name: Undamped pulsation
    explanation: Each stroke sends a pulse down the line, and nothing absorbs it.
    origin: maintenance
    needs: [positive-displacement]
    signs: {pressure-pulsates: always, dampener-flat: usually, pipework-shakes: usually, pressure-spikes: often,
      output-unsteady: often, vibration-high: often, reciprocating-pump: usually, overpressure: sometimes,
      repeat-failure: sometimes, noisy: often, small-bore-fatigue: sometimes, plunger-pump: often}
    look_alikes:
      pump-valves: A bad valve costs flow and makes one stroke unlike the rest.
      resonance: An acoustic resonance comes in a narrow band of speed.
    confirm: Check the dampener's precharge with the line depressurised.
    confirm_warning: Use nitrogen only, never air or oxygen.
    now: [Recharge or repair the dampener to its maker's figure., Inspect small branches for cracks.]
    lasting: [Fit a dampener close to the pump and check its charge on a schedule.]
    verify: The gauge and the piping are steady at full speed.
    iso_mechanism: "1.2"
    iso_cause: "3.3"
    examples: ["Plunger pump, discharge pipe shakes, pulsation dampener has no precharge."]
  - id: frozen-or-shut-in
    code: pressure-surge
    name: Trapped liquid froze or expanded
    explanation: Water that freezes, or any liquid warmed between shut valves, makes more pressure than a casing can hold.
    origin: operation
    signs: {froze-while-full: usually, blocked-in-and-heated: often, casing-burst: always, overpressure: usually,
      trouble-when-cold: sometimes, liquid-too-cold: sometimes, stood-idle: sometimes, began-suddenly: sometimes,
      pressure-part-cracked: often, liquid-escaping: often, leak-heavy: sometimes, casing-leaks: usually}
    look_alikes:
      thermal-shock: A thermal crack does not push the parts outward.
      corrosion: A corroded casing is thin at the break.
    confirm: Check the weather, the tracing and the valve positions for the time that it stood.
    confirm_warning: Pressure can stay trapped behind ice or shut valves. Thaw without flame, and release it before opening a joint.
    now: [Replace the cracked parts and pressure-test the pump before use.]
    lasting: [Drain or trace idle pumps and alarm the tracing., Fit thermal relief wherever liquid can be shut in.]
    verify: The lay-up procedure covers draining and relief.
    iso_mechanism: "2.8"
    iso_cause: "3.2"
    examples: ["Casing split after it froze over the weekend."]
