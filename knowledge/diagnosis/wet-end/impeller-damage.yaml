terms:
  - id: impeller-fixing
    kind: part
    says: [impeller nut, impeller bolt, impeller screw, impeller key, impeller lock, retaining screw, retaining nut, retaining bolt, drive key,
      collet, taper lock, roll pin, lock washer, screw holding impeller, nut .. end shaft]
  - {id: impeller-hub, kind: part, says: [impeller hub, impeller boss, impeller bore, hub bore, hex bore, boss, keyway]}

findings:
  - id: impeller-loose
    label: The impeller is loose on its shaft
    part: impeller
    question: With the shaft held, can the impeller be turned, rocked or slid?
    background: rare
    says:
      - impeller/wheel/propeller + loose|free on .. shaft|spin on|slip on|turn on shaft|come off|fall off|slide off|drop off|lying in|off .. seat/taper/shaft + UNLESS $bearing|$coupling|$wear-ring|$trash|fit over|coating|stub|stem|$deposit
      - rock/wobble/wiggle .. impeller/wheel|impeller/wheel rock/wobble
      - spin/turn/rotate .. impeller/wheel|wheel/impeller .. turn by hand & hold/held .. $coupling/$shaft/motor|$shaft/$coupling held
      - $impeller-fixing + $loose|let go|$missing|fall out|in .. volute/casing + UNLESS $coupling|$bearing|$seal|$base|$foot ~ $impeller|stage|wet end|casing
      - hub turn/spin inside/in
    denies: [impeller/wheel tight|$impeller-fixing tight + UNLESS finger|hand]
    source: bachus ch. 15
    examples: [impeller is loose on the shaft]
  - id: impeller-drive-failed
    label: The impeller's key, thread or bore has failed
    part: impeller
    background: rare
    says:
      - key|$impeller-fixing + shear|snap|break|in two|two half/halves|cut .. through|roll over|in piece + UNLESS $coupling|$shaft $broken|brittle ~ $impeller|stage|wet end|no/zero $flow/$pressure|move nothing|half pressure
      - $impeller-hub + wallow|flog|strip|round out|oversize|batter|elongate|chew|split|hammer + UNLESS $coupling|drain ~ $impeller|stage|wet end|casing|$pressure|$flow
      - thread strip|strip thread + $impeller
      - sheared key ~ UNLESS $coupling
    examples: [impeller key has sheared]
  - id: impeller-broken
    label: Part of the impeller has broken away
    part: impeller
    background: rare
    about: [impeller, vane]
    says:
      - $impeller + $broken|snap off|come apart|come away|part from|separate from|fold over|torn back|in .. piece|disintegrate + UNLESS behind|thread|thermowell|diffuser|fan|$impeller-fixing|key|$shaft|stud|$wear-ring|tab|$bearing|$seal
      - vane/blade/shroud + missing|gone at root|absent|end in stump|bent + UNLESS flexible|first time|$worn|back vane|pump out|$shaft|balance|hole
      - piece/chunk/section .. $impeller + missing|lose|away|gone|absent
      - $number blade/vane left|lose/throw vane/blade|lose one/two/three vane/blade + UNLESS fan
      - spot weld|weld + fail|crack ~ shroud|blade|vane ~ impeller|stage|stack
    denies: [vane/blade intact/sound|nothing .. break]
    source: bachus ch. 15
    examples: [one vane has snapped off]
  - id: impeller-cracked
    label: The impeller is cracked
    part: impeller
    background: rare
    about: [impeller]
    says:
      - $impeller + $cracked|linear indication + UNLESS thread|behind|diffuser|$shaft|$seal|$bolt|split case
      - $cracked + hub|boss + UNLESS $coupling|drain|$casing ~ UNLESS $coupling
      - tap/ring test + dull
      - dye pen|penetrant|mpi + vane|shroud|blade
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
    says:
      - piece|bit|fragment|chunk|crescent|flap + bronze|impeller|vane|stainless sheet|rubber|iron + downstream|discharge|$check-valve|exchanger|water box|cooler|tube ~ UNLESS plunger|triplex|quintuplex|spring|stator
  - id: hard-object-passed
    label: A hard object went through the pump
    part: history
    says:
      - bolt|tramp metal|tramp iron|tooth|drill steel|scraper|tool|spanner|wrench|rock|timber + go through|pass through|ingest|suck in|recover downstream|inside lay
      - $since .. jam|stall on .. timber/wood/rock/debris
      - $vane|other + dent ~ $impeller
  - id: turns-without-pumping
    label: The shaft turns, the pump is full, and the motor runs unloaded
    part: performance
    question: Is the shaft turning and the casing full, with no pressure and the motor at its no-load current?
    says:
      - shaft + turn|spin|rotate|driven + UNLESS by hand|freely|free|way|arrow|hard|stiff ~ no/zero $pressure/$flow/differential|move/deliver/pump nothing|stop deliver/pumping ~ idle|no load|light|third|$amps .. $low|casing full|primed
      - run light|$amps .. idle/no load|bare motor ~ no/zero $pressure/$flow|move nothing|level not fall ~ casing full|primed|intact|$rotation|nothing block
      - motor spin/run/turn + UNLESS not ~ no differential|water not move ~ full|nothing block
  - id: bang-then-trouble
    label: It began with a bang or clunk inside the pump
    part: sound
    implies: [began-suddenly]
    says: [bang/clunk/clonk/crack/thump/hammering/ticking then|loud crack/bang .. heard|bang/clunk/hammering .. followed by|heard .. bang/clunk]
  - id: wet-end-rattles
    label: A rattle or knock inside the casing, most at start and stop
    part: sound
    implies: [noisy]
    says:
      - rattle|clatter|clonk|clunk|knock|jingle|jangle + wet end|inside|casing|volute + UNLESS $wear-ring|$bolt|gravel|marble|$bearing|$valve
      - rattle|clonk|clunk|knock|clatter + each/every start/stop|start and stop|coast down + UNLESS $check-valve|$pipe|$coupling
      - tinny|metallic jangle|jingle
  - id: magnet-decoupled
    label: The magnetic coupling has slipped
    part: performance
    background: rare
    needs: [magnetic-drive]
    question: Does the flow stop with a fall in current while the motor runs on, and come back after a full stop?
    says: [decouple|de couple|demagnetize|demagnetise|magnet slip|slip .. magnet|magnet .. weak|magnet break away ~ magnet|mag drive|magdrive|magnetic]
    urgency: stop
    examples: [the mag drive keeps decoupling]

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
      pressure-low: usually, power-low: usually, began-suddenly: often, output-stepped-down: often,
      bang-then-trouble: sometimes, wet-end-rattles: sometimes, hard-object-passed: sometimes, impeller-cracked: sometimes,
      impeller-broken: sometimes, multistage: sometimes, shutoff-head-low: sometimes, power-below-curve: often,
      head-below-curve: often, flow-low: always}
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
    signs: {impeller-loose: always, wet-end-rattles: usually, impeller-drive-failed: often, vibration-high: often,
      internal-contact: sometimes, output-unsteady: sometimes, pressure-low: sometimes, after-overhaul: sometimes,
      impeller-unscrewed: rarely, repeat-failure: sometimes, trouble-at-start: sometimes, impeller-cracked: rarely,
      vibration-harmonics: often, phase-unsteady: often, vibration-1x: sometimes, balancing-no-help: sometimes,
      scraping-noise: sometimes, fit-worn-loose: sometimes, bolts-loose: sometimes}
    look_alikes:
      looseness: Check the hold-down bolts and bearing fits first. They need no strip-down.
      wrong-rotation: A nut that keeps unwinding may be turning the wrong way.
    confirm: Try the nut's torque, and look for fretting in the bore and on the key.
    now: ["Restore the fit, and fit a new key and a new locking device at the maker's torque."]
    lasting: ["Never reuse a lock washer or locking insert, and record the torque."]
    verify: There is no knock at start or stop, and the vibration phase repeats from run to run.
    iso_mechanism: "1.5"
    iso_cause: "3.3"
    examples: ["rattle inside the casing, impeller nut was loose"]
  - id: impeller-fractured
    code: impeller-damage
    name: The impeller has cracked or lost a piece
    explanation: A hard object, or a fatigue crack from a flaw, takes out a vane or shroud. Vibration jumps and head falls together.
    prior: common
    origin: operation
    not_with: [positive-displacement]
    signs: {impeller-broken: usually, impeller-cracked: usually, vibration-high: usually, began-suddenly: often,
      pressure-low: often, flow-low: often, output-stepped-down: sometimes, bang-then-trouble: often,
      impeller-pieces-downstream: often, hard-object-passed: sometimes, impeller-casting-flaw: sometimes,
      debris-can-reach-pump: sometimes, wet-end-rattles: sometimes, vibration-vane-pass: rarely, rotor-shaking: sometimes,
      noisy: sometimes, impeller-loose: rarely, no-flow: rarely, rotor-whirl: usually, mass-lost-or-gained: often,
      fracture-beach-marks: sometimes, phase-unsteady: rarely, head-below-curve: often, stress-raiser: rarely,
      shrouds-cracked-at-rim: rarely, parts-breaking-up: sometimes, vibration-violent: sometimes}
    look_alikes:
      impeller-clogged: A lodged object also gives a sudden shake. A borescope shows which.
      low-flow-operation: Shrouds cracked at the rim, with pitting at the vane outlets, point to discharge recirculation.
      corrosion: If the metal is soft, porous or thinned at the break, the attack came first.
    confirm: Inspect with dye penetrant. Beach marks mean fatigue; a fresh, grainy face with dents nearby means impact.
    now: ["Stop the pump, renew the impeller, recover the pieces, and check the shaft's runout, the seal and the bearings."]
    lasting: ["After impact, screen the suction. After fatigue, have the casting, the vane-tip gap and the operating flow reviewed."]
    verify: Running-speed vibration and head are back at their earlier values.
    iso_mechanism: "2.5"
    iso_cause: "2.1"
    source: bachus ch. 15
    examples: ["sudden vibration and less head, a vane has broken off the impeller"]
