terms:
  - id: impeller-fixing
    kind: part
    says: [impeller nut, impeller bolt, impeller screw, impeller key, impeller lock, retaining screw, retaining nut, retaining bolt, drive key,
      collet, taper lock, roll pin, lock washer, screw holding impeller, nut .. end shaft]
  - {id: impeller-hub, kind: part, says: [impeller hub, impeller boss, impeller bore, hub bore, hex bore, boss, keyway]}
  - {id: fragment, says: [piece, bit, fragment, chunk, crescent, paddle, rubber flap]}
  - {id: caught-downstream, says: [downstream, outfall, discharge, $check-valve, flap, exchanger, water box, waterbox, cooler, filter, thermostat,
      drain, spigot, turn up, recover]}
  - id: runs-light
    says: [no load, almost/nearly unloaded, light load, run light, sound light, idle $amps, bare motor, uncoupled value, $amps $is-low, $low $amps,
      third/half/percent .. $amps, $amps half]
  - id: nothing-delivered
    says: [no/zero $pressure/$flow/differential, no discharge pressure, move/deliver/pump/give nothing, move no water, stop deliver/pumping,
      stop produce $pressure, $pressure/delivery .. to nothing, $pressure vanish, lose all .. $pressure, gauge not move, level not fall]
  - id: proved-full
    says: [casing/pot/sump/pump full, full water, primed, solid water, vent water, and vented, vent twice, nothing block, shaft turn, shaft .. turning]
  - {id: held-still, says: [hold .. still, hold .. $impeller/$shaft/$coupling/motor, $shaft/$coupling held]}

findings:
  - id: impeller-loose
    label: The impeller is loose on its shaft
    part: impeller
    question: With the shaft held, can the impeller be turned, rocked or slid?
    background: rare
    says:
      - rock/wobble/wiggle .. impeller/wheel|impeller/wheel rock/wobble
      - $impeller-fixing + $loose|let go|$missing|fall out|in .. volute/casing + UNLESS $coupling|$bearing|$seal|$base|$foot ~ $impeller|stage|wet end|casing
      - hub turn/spin inside/in
      - impeller/wheel/propeller + loose|free on .. shaft|spin on .. shaft/insert|slip on|turn on shaft|fall off|slide off|drop off|lying in|off .. seat/taper/shaft|slide .. on shaft + UNLESS $bearing|$coupling|$wear-ring|$trash|fit over|coating|stub|stem|$deposit|$pressure
      - impeller/wheel/propeller come off + UNLESS with|puller|easily|$corroded
      - spin/turn/rotate .. $impeller|wheel/impeller .. turn by hand & $held-still
      - hold $impeller & while .. turn/spin/rotate
      - $impeller + stay where/still|stand still|not turn & $shaft/$belt/$coupling .. turn/round/spin
      - hub insert|metal insert + turn|spin|shiny|polish ~ $impeller
    denies: [impeller/wheel tight|$impeller-fixing tight + UNLESS finger|hand]
    source: bachus ch. 15
    examples: [impeller is loose on the shaft]
  - id: impeller-drive-failed
    label: The impeller's key, thread or bore has failed
    part: impeller
    background: rare
    question: Is the impeller's key sheared, its thread stripped or its bore wallowed out?
    says:
      - key|$impeller-fixing + shear|snap|break|in two|two half/halves|cut .. through|roll over|in piece + UNLESS $coupling|$shaft $broken|brittle ~ $impeller|stage|wet end|no/zero $flow/$pressure|move nothing|half pressure
      - thread strip|strip thread + $impeller
      - sheared key ~ UNLESS $coupling
      - $impeller-hub + wallow|flog|strip|round out|oversize|batter|elongate|chew|split|hammer + UNLESS $coupling|drain|at .. strip ~ $impeller|stage|wet end|casing|$pressure|$flow
    examples: [impeller key has sheared]
  - id: impeller-broken
    label: Part of the impeller has broken away
    part: impeller
    background: rare
    question: Is a piece of a vane or shroud missing?
    about: [impeller, vane]
    says:
      - piece/chunk/section .. $impeller + missing|lose|away|gone|absent
      - $number blade/vane left|lose/throw vane/blade|lose one/two/three vane/blade + UNLESS fan
      - $impeller + $broken|snap off|come apart|come away|part from|separate|fold over|torn back|in pieces|in $number/two/three/several pieces|disintegrate + UNLESS break through|in two year|behind|thread|thermowell|diffuser|fan|$impeller-fixing|key|$shaft|stud|$wear-ring|tab|$bearing|$seal|fracture|nipple|liner|$pipe|$bolt|since
      - $impeller fracture|fractured $impeller + UNLESS fracture face/surface|$shaft
      - vane/blade/shroud missing/absent/bent|missing/bent vane/blade|vane/blade .. gone at root|vane/blade .. end in stump|vane/blade $linking missing/bent + UNLESS flexible|first time|$worn|back vane|pump out|$shaft|balance|hole|fan|only .. miss
      - gap|hole + shroud|vane & jagged
      - spot weld + fail|crack|pull|dark|let go ~ shroud|blade|vane ~ impeller|stage|stack
    denies: [vane/blade intact/sound|nothing .. break]
    source: bachus ch. 15
    examples: [one vane has snapped off]
  - id: impeller-cracked
    label: The impeller is cracked
    part: impeller
    background: rare
    question: Is the impeller cracked, at a vane root, a shroud or the hub?
    how: Clean it and use dye penetrant.
    about: [impeller]
    says:
      - tap/ring test + dull
      - dye pen|penetrant|mpi + vane|shroud|blade
      - $impeller + $cracked|linear indication + UNLESS thread|behind|diffuser|$shaft|$seal|$bolt|split case|fracture|$pipe|tubing|since
      - $cracked hub/boss|hub/boss $cracked|$cracked in/at/from/through hub/boss + UNLESS $coupling|drain|$casing ~ $impeller ~ UNLESS $coupling
    examples: [crack found at the root of a vane]
  - id: impeller-casting-flaw
    label: The impeller has a casting flaw, poor weld or sharp fillet
    part: impeller
    background: rare
    says: [shrinkage|porosity|void|cold shut|casting defect/flaw|sharp fillet|fillet .. sharp|weld repair ~ $impeller + $broken|$cracked|come away|indication|junction]
  - id: impeller-pieces-downstream
    label: Pieces of impeller were found downstream
    part: discharge-side
    background: rare
    question: Have curved pieces of metal, plastic or rubber turned up downstream or in the casing drain?
    says:
      - curved .. $fragment|$fragment .. rib on|$fragment .. curved + UNLESS $seal|$coupling|$bearing|guard ~ $caught-downstream|found
      - $fragment .. bronze/impeller/vane/iron/plastic/rubber|rubber flap|bronze/iron/plastic/rubber/impeller .. $fragment & $caught-downstream + UNLESS torn from|$coupling|guard|$seal|$oil|$suction ~ UNLESS plunger|triplex|quintuplex|spring|stator|diaphragm|hose lining
  - id: fixing-parts-found
    label: A key, nut or lock washer has turned up in the casing or downstream
    part: discharge-side
    background: rare
    question: Has a piece of key, a nut or a lock washer turned up in the casing drain or a downstream strainer?
    says:
      - half/piece/bit .. key|tab/lock washer|domed nut|key/nut .. in casing/volute/strainer + $caught-downstream|casing|volute|strainer|found + UNLESS $coupling|guard|$bearing|$oil|$base|$loose
  - id: started-while-backspinning
    label: It was started while backflow was spinning it backwards
    part: history
    background: rare
    question: Could it have been started while it was still spinning backwards?
    says:
      - start|restart & while .. spin/turn/rotate $backwards
      - restart|start + on fly|while still turn/spin ~ $turning-backwards|backspin
      - bang|clunk + restart + power blink/dip/cut
  - id: hard-object-passed
    label: A hard object went through the pump
    part: history
    question: Did it jam, or swallow something hard, before this began?
    says:
      - $vane|other + dent ~ $impeller
      - bolt|tramp metal|tramp iron|tooth|drill steel|scraper|tool|spanner|wrench|rock|timber|log|chain|stone + go through|pass through|through screen|ingest|suck in|recover downstream|inside lay|turn up .. batter
      - $since .. jam|stall/jam on .. $trash|start against jam|swallow something
  - id: turns-without-pumping
    label: The shaft turns, the pump is full, and the motor runs unloaded
    part: performance
    question: Is the shaft turning and the casing full, with no pressure and the motor at its no-load current?
    says:
      - $nothing-delivered ~ $runs-light ~ $proved-full ~ UNLESS air/gas .. vent|vent .. air/gas|lose prime|not prime|$suction .. $blocked/$shut
      - motor spin/run/turn + UNLESS not ~ no differential|water not move ~ full|nothing block
  - id: bang-then-trouble
    label: It began with a bang or clunk inside the pump
    part: sound
    question: Did it begin with a bang or clunk from the pump?
    implies: [began-suddenly]
    says:
      - bang/clunk/clonk/crack/thump/hammering/ticking/clatter then|loud crack/bang .. heard|bang/clunk/hammering .. followed by|heard .. bang/clunk
      - give/make .. bang/crack/knock/clatter|sharp crack|sudden bang|with bang/screech + UNLESS every|each|whenever|$check-valve|$pipe|$casing|$stopping|$bolt ~ ever since|since then|$vibration|$nothing-delivered|$weak-output ~ UNLESS hammer|$check-valve .. slam
  - id: wet-end-rattles
    label: A rattle or knock inside the casing, most at start and stop
    part: sound
    question: Is there a loose rattle or knock inside the casing as it starts and stops?
    implies: [noisy]
    says:
      - tinny|metallic jangle|jingle
      - rattle|clatter|clonk|clunk|knock|jingle|jangle|clink|scrape + wet end|inside|casing|volute|in housing + UNLESS $wear-ring|$bolt|gravel|marble|$bearing|$valve|$coupling
      - rattle|clonk|clunk|knock|clatter|clack|scrape + each/every stop|start and stop|coast|when stop + UNLESS $check-valve|$pipe|$coupling
  - id: magnet-decoupled
    label: The magnetic coupling has slipped
    part: performance
    background: rare
    needs: [magnetic-drive]
    question: Does the flow stop with a fall in current while the motor runs on, and come back after a full stop?
    says: [decouple|de couple|demagnetize|demagnetise|magnet slip|slip .. magnet|magnet .. weak|magnet break away ~ magnet|mag drive|magdrive|magnetic]
    urgency: stop
    examples: [the mag drive keeps decoupling]
  - id: stage-share-lost
    label: A multistage pump has lost one stage's share of its head in a step
    part: performance
    needs: [multistage, vertical-turbine, submersible]
    background: rare
    implies: [output-stepped-down, pressure-low]
    question: Did head and power drop together in one step, by about one stage's share?
    how: One stage of five is a fifth of the head.
    says:
      - lose|drop + half/third/quarter/fifth/sixth .. $pressure & overnight|$suddenly|between one test ~ multistage|stage|bowl

choices:
  - id: impeller-fixing-check
    part: impeller
    question: How are the impeller's fixing and casting?
    how: Hold the shaft and try the impeller. Then take it off and look at the key, bore and vane roots.
    options: [impeller-loose, impeller-drive-failed, impeller-unscrewed, impeller-cracked, impeller-casting-flaw, impeller-backwards,
      impeller-pattern-differs]

causes:
  - id: impeller-not-driven
    code: impeller-damage
    name: The impeller's key, thread or hub has let go
    explanation: The shaft turns but the impeller does not, so the pump makes no head and the motor runs light.
    prior: common
    origin: maintenance
    not_with: [positive-displacement]
    signs: {impeller-loose: always, impeller-drive-failed: usually, turns-without-pumping: usually, no-flow: usually,
      pressure-low: usually, power-low: usually, began-suddenly: often, output-stepped-down: often, bang-then-trouble: often,
      wet-end-rattles: sometimes, hard-object-passed: sometimes, impeller-cracked: sometimes, impeller-broken: sometimes,
      shutoff-head-low: sometimes, power-below-curve: often, head-below-curve: often, flow-low: always,
      fixing-parts-found: sometimes, started-while-backspinning: sometimes, standby-turns-backwards: rarely,
      bumped-while-coupled: rarely, threaded-impeller: sometimes, scraping-noise: sometimes, noisy: sometimes,
      rub-marks: sometimes, rings-galled: rarely, impeller-unscrewed: rarely, trouble-at-start: sometimes,
      output-unsteady: rarely, supply-as-usual: sometimes}
    look_alikes:
      not-primed: An empty casing also runs light. Open the vent to prove it full.
      weak-shaft: A shaft broken behind the impeller looks the same from outside.
      coupling-fault: If the pump shaft stands still, the break is in the coupling.
    confirm: Open the suction, hold the shaft and try to turn the impeller.
    confirm_warning: Lock out, isolate and drain first.
    now: ["Stop it before the seal overheats. Renew the impeller, key and fixing, and the shaft if its seat is damaged."]
    lasting: ["Find what overloaded it: a jam, a start while spinning backwards, or a loose fit.", Use the specified key and torque.]
    verify: Head and current are back at their logged values.
    iso_mechanism: "2.5"
    iso_cause: "3.3"
    source: bachus ch. 15
    examples: ["no flow and amps are low, impeller key has sheared"]
  - id: impeller-working-loose
    code: impeller-damage
    name: The impeller is working loose
    explanation: A slack nut or fit lets the impeller rock and hammer its key, and wander into the casing.
    origin: maintenance
    not_with: [positive-displacement]
    signs: {impeller-loose: always, wet-end-rattles: usually, impeller-drive-failed: often, vibration-high: usually,
      internal-contact: sometimes, output-unsteady: sometimes, pressure-low: sometimes, after-overhaul: sometimes,
      impeller-unscrewed: rarely, repeat-failure: sometimes, trouble-at-start: sometimes, impeller-cracked: rarely,
      vibration-harmonics: often, phase-unsteady: often, vibration-1x: sometimes, balancing-no-help: sometimes,
      scraping-noise: sometimes, fit-worn-loose: sometimes, bolts-loose: sometimes, fixing-parts-found: often,
      bumped-while-coupled: sometimes, threaded-impeller: sometimes, hard-object-passed: rarely, seal-leaks: sometimes,
      flow-low: sometimes, metal-flakes-in-liquid: sometimes, vibration-changes-each-start: often, cavitation-noise: sometimes}
    look_alikes:
      looseness: Check the hold-down bolts and bearing fits first. They need no strip-down.
      wrong-rotation: A nut that keeps unwinding may be turning the wrong way.
    confirm: Try the nut's torque, and look for fretting in the bore and on the key.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: ["Restore the fit, and fit a new key and a new locking device at the maker's torque."]
    lasting: ["Never reuse a lock washer or locking insert, and record the torque."]
    verify: There is no knock at start or stop, and the vibration phase repeats from run to run.
    iso_mechanism: "1.5"
    iso_cause: "3.3"
    examples: ["rattle inside the casing, impeller nut was loose"]
  - id: stage-not-driven
    code: impeller-damage
    name: One stage of a multistage pump has come loose or broken up
    explanation: The other stages carry on, so head and power both drop in one step by the lost stage's share.
    prior: unusual
    origin: operation
    needs: [multistage]
    not_with: [positive-displacement]
    signs: {stage-share-lost: always, impeller-loose: usually, power-low: usually, began-suddenly: usually,
      shutoff-head-low: often, pressure-and-power-move-together: often, impeller-drive-failed: often, impeller-broken: sometimes,
      noisy: often, flow-low: often, impeller-pieces-downstream: sometimes, wet-end-rattles: sometimes,
      scraping-noise: sometimes, vertical-turbine: sometimes, hard-object-passed: sometimes, started-while-backspinning: rarely,
      head-below-curve: usually, supply-as-usual: sometimes, cavitation-noise: sometimes}
    against: [came-on-slowly]
    look_alikes:
      system-leak: A holed column or riser also costs head at the top, but the power stays the same or rises.
      wrong-speed: A slower pump loses head and power too. Strobe it before pulling it.
    confirm: Compare the lost head with the head of one stage, then strip the stack and try each impeller on the shaft.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: ["Renew the failed impeller with its collet, key or spline, and inspect the shaft and the stages after it."]
    lasting: ["Set collets with the maker's tool, and delay each restart until the column has stopped draining back."]
    verify: Head and current are back at their logged values.
    iso_mechanism: "2.5"
    iso_cause: "3.3"
    examples: ["five stage pump lost a fifth of its head overnight, amps are down too"]
  - id: impeller-fractured
    code: impeller-damage
    name: The impeller has cracked or lost a piece
    explanation: A hard object, or a fatigue crack from a flaw, takes out a vane or shroud. Vibration jumps and head falls together.
    prior: common
    origin: operation
    not_with: [positive-displacement]
    signs: {impeller-broken: usually, impeller-cracked: usually, vibration-high: usually, began-suddenly: often,
      pressure-low: usually, flow-low: often, output-stepped-down: sometimes, bang-then-trouble: often,
      impeller-pieces-downstream: often, hard-object-passed: often, impeller-casting-flaw: sometimes,
      debris-can-reach-pump: sometimes, wet-end-rattles: sometimes, vibration-vane-pass: sometimes, rotor-shaking: sometimes,
      noisy: sometimes, impeller-loose: rarely, no-flow: rarely, rotor-whirl: usually, mass-lost-or-gained: often,
      fracture-beach-marks: sometimes, phase-unsteady: rarely, head-below-curve: often, stress-raiser: rarely,
      shrouds-cracked-at-rim: rarely, parts-breaking-up: sometimes, vibration-violent: sometimes, power-low: sometimes,
      supply-as-usual: sometimes, liquid-fibrous: sometimes}
    look_alikes:
      impeller-clogged: A lodged object also gives a sudden shake. A borescope shows which.
      low-flow-operation: Shrouds cracked at the rim, with pitting at the vane outlets, point to discharge recirculation.
      corrosion: If the metal is soft, porous or thinned at the break, the attack came first.
    confirm: Inspect with dye penetrant. Beach marks mean fatigue; a fresh, grainy face with dents nearby means impact.
    confirm_warning: Lock out, isolate, drain and let the pump cool first. Broken edges are sharp.
    now: ["Stop the pump, renew the impeller, recover the pieces, and check the shaft's runout, the seal and the bearings."]
    lasting: ["After impact, screen the suction. After fatigue, have the casting, the vane-tip gap and the operating flow reviewed."]
    verify: Running-speed vibration and head are back at their earlier values.
    iso_mechanism: "2.5"
    iso_cause: "2.1"
    source: bachus ch. 15
    examples: ["sudden vibration and less head, a vane has broken off the impeller"]
