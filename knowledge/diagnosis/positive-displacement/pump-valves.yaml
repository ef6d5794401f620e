terms:
  - id: stroking-pump
    says: [plunger, piston pump, piston, triplex, quintuplex, duplex pump, mud pump, reciprocating, recip, dosing, doser, dose,
      underdose, diaphragm, aodd, air pump, air operated, stroke, homogeniser, homogenizer, pressure washer, jetter, fluid end,
      liquid end, hand pump, chemical pump, grout pump, cylinder, drawdown column, drawdown tube, calibration column,
      metering pump, metering head, airless, hplc, high pressure cleaner, chemical feeder, acid feeder]
  - id: pump-valve
    kind: part
    says: [ball, check ball, ball check, valve ball, poppet, valve seat, seat, valve disc, valve plate, valve spring,
      valve insert, valve cartridge, $check-valve, suction valve, discharge valve, inlet valve, outlet valve, check valve,
      flapper, duckbill, sphere, ball cage, valve]
    not_in: [ball bearing, ball valve, ball track, ball path, relief valve, safety valve, control valve, bypass valve, foot valve, spill valve,
      back pressure valve, isolation valve, block valve, air valve, gate valve]
  - {id: diaphragm, kind: part, says: [diaphragm, membrane], not_in: [diaphragm pump, diaphragm type, diaphragm coupling, diaphragm seal, diaphragm valve, isolating diaphragm, diaphragm metering, diaphragm slurry]}
  - id: head-valve
    kind: part
    says: [check ball, ball check, valve ball, poppet, valve seat, valve cartridge, ball and seat, valve and seat, pump valve, valves in head]
  - {id: with-each-stroke, says: [once per/every .. rev/revolution/turn, every revolution, in time with .. crank/piston/plunger, at crank speed, steady rhythm]}
  - {id: outlet-parts, says: [unloader, nozzle]}

findings:
  - id: strokes-lose-delivery
    label: A reciprocating pump strokes, but some strokes deliver little or nothing
    part: performance
    needs: [reciprocating-pump]
    question: Does each stroke deliver less than it should, with the relief line dry and the suction well fed?
  - id: pump-valves-worn
    label: The pump's valves or seats are worn, cut or leaking
    part: pumping-elements
    background: rare
    question: Are the pump's own valves or seats grooved, pitted or cut?
    how: Fill each valve with liquid and see whether it holds.
    about: [head-valve]
    says:
      - $pump-valve + $worn|pitting|groove|wire draw|washout|wash out|cut|etch|shrink|egg shape|erode|curl|torn|dish|channel|not seat|not sit|not seal|not hold|leak|pass + UNLESS $pump-relief|$bearing|$race|$seal|standby|spare|$shut|leak at ~ $stroking-pump
      - lap seat/valve|seat lap ~ $stroking-pump ~ UNLESS $pump-relief|$seal
    denies: [valve/check/ball new|new valve/check|change .. check valve & still|only|no help]
    examples: [triplex valve seats are washed out]
  - id: pump-valves-fouled
    label: Dirt or deposit holds the pump's valves open or shut
    part: pumping-elements
    background: rare
    question: Is there dirt, gum or crystal on the check balls or their seats?
    about: [head-valve]
    says:
      - not rattle + shake
      - $pump-valve + $solids|$trash|gum|crust|crusty|stuck|stick|cement|foul|$deposit|$blocked + UNLESS $pump-relief|$bearing|$race|$seal|$strainer|mud pump/weight|grow|swell ~ $stroking-pump
    examples: [dosing pump has grit under the check balls]
  - id: pump-valve-broken
    label: A valve or its spring is broken, missing or upside down
    part: pumping-elements
    background: rare
    question: Is a valve or its spring broken, missing or upside down?
    says:
      - $pump-valve|spring|cartridge + $broken|$backwards|$missing|pull through|come loose|left in|left over + UNLESS $pump-relief|$seal|$bearing ~ $stroking-pump ~ UNLESS $pump-relief + rattle|chatter|lift|dump|pass|spring
      - bit|piece|fragment + spring|disc|valve + $discharge|$strainer ~ $stroking-pump
    examples: [plunger pump has a broken valve spring]
  - id: one-cylinder-differs
    label: One cylinder is hot, noisy or not delivering
    part: performance
    stage: running
    needs: [reciprocating-pump]
    question: Is one cylinder or valve cover hotter or noisier than the rest, or does the gauge dip once each turn?
    how: Compare the valve covers with an infrared thermometer, and listen to each with a stethoscope.
    background: rare
    warning: Keep hands off the fluid end while it is under pressure. A fine jet can pierce the skin.
    implies: [strokes-lose-delivery]
    says:
      - every other stroke|only deliver on one side|quickly on one side|irregular/uneven beat|at crank speed
      - pv card/diagram|dynamometer card|in cylinder + late|slow|leak|round
      - one/single/middle/center .. cylinder/pot/module/chamber|one .. suction/discharge/valve cover|cylinder $number + $hot|cold|hiss|squeal|dead|nothing|alarm|slow|leak|high|dirty|$noise|click|squirt
      - cover|cylinder|pot|cap + hotter/warmer than .. other/neighbour/neighbor/rest ~ UNLESS $bearing
      - limp|dip|miss|kick|throb|ripple + $with-each-stroke|every other stroke ~ $stroking-pump
      - race/narrow/fade on .. downstroke/upstroke
  - id: liquid-flows-back-each-stroke
    label: Liquid runs back through the pump head
    part: performance
    needs: [reciprocating-pump]
    background: rare
    question: Does liquid in the suction line move forward and then back with each stroke?
    implies: [strokes-lose-delivery]
    says:
      - drawdown column/tube|calibration column + rise
      - blow through + both direction/way
      - handle spring back
      - blow bubble + $foot-valve|$suction + each/every stroke
      - $suction hose/line + kick|jump + $with-each-stroke
      - forward .. back|to and fro|back and forth|bounce .. back|kick back|blow back|bleed back|push back|shove back + $liquid|level|$suction|tube|hose|hopper|head + UNLESS $shaft|$rotor ~ $stroking-pump
  - id: strokes-without-delivering
    label: It strokes normally but delivers little
    part: performance
    background: occasional
    question: Does it stroke at its usual rate while delivering little or nothing?
    how: Time the fall in a drawdown column, or the filling of a measure.
    implies: [flow-low]
    says:
      - stroke away|stroke fine/fast/normally|still stroke/cycle|keep .. cycle|click away|constant stroke|stroke count unchanged/same ~ nothing|$low|instead|not|wet
      - not dose|underdose|under dose|underfeed|dose $low
      - keep stroke/creep|stroke on + gun shut|trigger release
  - id: cleaning-head-cures
    label: Flushing, tapping or cleaning the head restores it for a while
    part: history
    background: rare
    question: Has flushing or tapping the pump head brought it back for a while?
    says:
      - flush/tap/rap/clean/soak/rinse .. head/valve/fitting/ball|tap .. fluid section|vigorous flush|flush with .. water & work|start|going|$better|clear ~ $stroking-pump ~ UNLESS $pump-relief
  - id: outlet-parts-no-help
    label: A new unloader or nozzle made no difference
    part: history
    needs: [reciprocating-pump]
    says: ["$outlet-parts + $replaced & $no-help|both renew ~ $stroking-pump"]
  - id: diaphragm-ruptured
    label: The diaphragm is split or holed
    part: pumping-elements
    background: unusual
    question: Is the diaphragm split, holed or cracked along its flex line?
    about: [diaphragm]
    needs: [reciprocating-pump]
    says:
      - ptfe face + split|crease
      - $diaphragm + $cracked|rupture|torn|tear|hole|pinhole|burst|fail|perforate|crease|blow|leak + UNLESS $gauge|damper|dampener|$pump-relief|$coupling|$tank|membrane .. pump|center hole
    denies: [$diaphragm new]
    examples: [the diaphragm has split]
  - id: product-behind-diaphragm
    label: Product at the air exhaust, the weep hole or in the drive oil
    part: performance
    background: rare
    needs: [reciprocating-pump, peristaltic]
    question: Is product coming from the air exhaust or weep hole, or getting into the pump's oil?
    says:
      - $liquid|paint|color|chemical|spray|slurry + out/from/through .. exhaust/muffler/silencer + UNLESS nothing|engine|raw water|boat
      - weep hole|tell tale|telltale|center section|air side|air chamber + $leak|full|product|chemical ~ $stroking-pump
      - leak/rupture detector/detection/alarm/switch + trip|alarm ~ $stroking-pump|peristaltic|hose pump
      - between .. layer/diaphragm + pressure
      - $oil|propelling fluid|hydraulic fluid + milky|white|mayonnaise|contain|smell|rise|overflow|dirty with|contaminate ~ diaphragm|metering pump|dosing|sprayer
    examples: [product is coming out of the air exhaust]
  - id: pump-hose-split
    label: The peristaltic hose or tube is split or stays flat
    part: pumping-elements
    background: unusual
    needs: [peristaltic]
    question: Is the hose split, or does it stay flat when taken out?
    says: [hose|tube|tubing|element + $cracked|burst|rupture|stay flat|flatten|fatigue|worn|fail ~ peristaltic|hose pump|roller|shoe]

choices:
  - id: pumping-element-check
    part: pumping-elements
    question: What do the pumping parts look like?
    how: Lay the valves out in the order and direction that they came out.
    options: [pump-valves-worn, pump-valves-fouled, pump-valve-broken, diaphragm-ruptured, pump-hose-split, displacement-parts-worn,
      stator-worn, relief-internals-damaged]
  - id: displacement-behaviour
    part: performance
    needs: [positive-displacement]
    question: How does the pump behave as it runs?
    options: [one-cylinder-differs, liquid-flows-back-each-stroke, product-behind-diaphragm, slip-grows-with-pressure, pressure-plateaus,
      pumps-backwards, relief-chatters, case-drain-high]

causes:
  - id: pump-valves-leaking
    code: pump-valves
    name: Worn or broken suction or discharge valves
    explanation: A valve that does not seal lets each stroke run back. The jet through it soon cuts the seat and then the head.
    prior: usual
    origin: operation
    needs: [reciprocating-pump]
    signs: {pump-valves-worn: usually, pump-valve-broken: often, one-cylinder-differs: usually, flow-low: usually,
      pressure-low: often, output-unsteady: often, liquid-flows-back-each-stroke: often, strokes-without-delivering: often,
      slip-grows-with-pressure: sometimes, noisy: often, vibration-high: sometimes, pump-valves-fouled: sometimes,
      liquid-abrasive: sometimes, came-on-slowly: sometimes, plunger-pump: often, joint-wire-drawn: rarely,
      after-overhaul: rarely, liquid-corrosive: sometimes, long-since-overhaul: sometimes, pressure-pulsates: often,
      pipework-shakes: sometimes, pressure-bleeds-off: sometimes, loses-prime: rarely, wet-end-short-life: rarely,
      strokes-lose-delivery: always, outlet-parts-no-help: sometimes, pressure-very-high: sometimes, water-hammer: rarely,
      output-fades-over-years: rarely}
    against: [fluid-power-system]
    look_alikes:
      relief-valve: A passing relief valve loses flow evenly on all cylinders, and its return is wet.
      low-npsh-margin: A starved pump knocks on every cylinder and improves when slowed.
    confirm: Find the hot or hissing valve cover, then pull that valve and its seat.
    confirm_warning: Lock out and bleed down both sides. A cylinder can trap full pressure.
    now: ["Renew the valves, seats and springs as sets, and inspect the deck beneath for washout."]
    lasting: ["Change valves on running hours, in materials that suit the solids and the chemical."]
    verify: The delivery per stroke is back at its rated figure and the gauge beats evenly.
    iso_mechanism: "2.4"
    iso_cause: "3.4"
    examples: ["triplex flow is down, one suction cover is hot and the valve seat is washed out"]
  - id: pump-valves-stuck
    code: pump-valves
    name: Fouled, stuck or wrongly fitted check valves
    explanation: One grain under a ball, or a valve the wrong way up, leaves the liquid shuttling to and fro.
    prior: common
    origin: maintenance
    needs: [reciprocating-pump]
    signs: {pump-valves-fouled: usually, liquid-flows-back-each-stroke: usually, strokes-without-delivering: usually,
      flow-low: always, cleaning-head-cures: often, pump-valve-broken: sometimes, pump-valves-worn: sometimes, no-flow: often,
      metering-pump: often, one-cylinder-differs: sometimes, output-unsteady: sometimes, stood-idle: sometimes,
      after-overhaul: sometimes, liquid-abrasive: sometimes, debris-can-reach-pump: sometimes, pressure-low: sometimes,
      will-not-prime: sometimes, loses-prime: sometimes, pressure-pulsates: sometimes, strokes-lose-delivery: always,
      outlet-parts-no-help: rarely, foot-valve-leaks: rarely, liquid-corrosive: sometimes}
    look_alikes:
      entrained-gas: A gas-locked head shows bubbles, and recovers when it is bled.
      suction-restriction: A blocked foot strainer lets nothing move in the suction tube at all.
    confirm: Do a drawdown test at line pressure, then take out both valves and check their order and direction.
    confirm_warning: Relieve the line pressure, flush the head and wear protection for the chemical.
    now: ["Clean or renew both valves, and fit them with their arrows along the flow."]
    lasting: ["Strain the suction, draw from above the tank's floor, and flush the head before a long stop."]
    verify: A drawdown test at line pressure gives the set rate.
    iso_mechanism: "1.6"
    iso_cause: "3.3"
    examples: ["metering pump strokes but gives nothing, check balls are gummed up"]
  - id: diaphragm-failed
    code: pump-valves
    name: A ruptured diaphragm
    explanation: Product crosses into the air or oil side, and air or oil into the product.
    prior: common
    origin: operation
    needs: [diaphragm-pump, metering-pump, reciprocating-pump]
    signs: {diaphragm-ruptured: always, product-behind-diaphragm: always, flow-low: usually, output-unsteady: sometimes,
      strokes-without-delivering: sometimes, one-cylinder-differs: sometimes, long-since-overhaul: sometimes,
      came-on-slowly: rarely, oil-milky: sometimes, oil-level-rises: sometimes, oil-smells-of-product: sometimes,
      air-in-discharge: often, liquid-escaping: sometimes, strokes-lose-delivery: usually}
    look_alikes:
      elastomer-chemical: A swollen or softened diaphragm was attacked. A fatigued one cracks along its flex line.
    confirm: Look for product in the exhaust, weep hole or oil, then open the head.
    confirm_warning: The air or oil side now holds the product. Treat it, and the exhaust, as hazardous.
    now: ["Stop the pump. Renew the diaphragms as a set, clean the air or oil side, and change the oil."]
    lasting: ["Change diaphragms on stroke count, fit leak detection, and pipe the exhaust to a safe place."]
    verify: The exhaust or oil stays clean and the output is back.
    iso_mechanism: "2.6"
    iso_cause: "3.4"
    examples: [air operated diaphragm pump is spraying product from the muffler]
  - id: peristaltic-hose-failed
    code: pump-valves
    name: A spent peristaltic hose
    explanation: The hose is this pump's valve and diaphragm. With fatigue it stops springing open, and then splits.
    prior: unusual
    origin: operation
    needs: [peristaltic]
    signs: {pump-hose-split: always, product-behind-diaphragm: usually, flow-low: usually, came-on-slowly: sometimes, casing-leaks: sometimes,
      slip-grows-with-pressure: sometimes}
    look_alikes:
      discharge-restriction: A hose that bursts early at the outlet end has been overpressured.
    confirm: Drain the housing and look for product in its lubricant, then inspect the hose.
    confirm_warning: Lock out and isolate both sides. A split hose lets the line drain back through the housing.
    now: ["Renew the hose and lubricant, and shim the shoes for the real pressure."]
    lasting: ["Run slower, change the hose on revolutions, and fit a leak detector."]
    verify: The flow per revolution is back at its rated figure.
    iso_mechanism: "2.6"
    iso_cause: "3.4"
    examples: ["peristaltic pump flow is low, the hose has split"]
