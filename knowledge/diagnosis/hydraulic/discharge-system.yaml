# Too much system head, and flow that is lost outside the pump.
terms:
  - id: downstream-kit
    says: [$discharge $pipe, $discharge, rising main, force main, pipeline, downstream $pipe, outfall, injector, injection quill, layflat, spray nozzle, static mixer,
      downstream filter/strainer/screen/exchanger, $discharge filter/strainer, filter after/downstream, exchanger, membrane]
    not_in: [tank/vessel/sump/drum outlet, vane/blade/impeller outlet, discharge/outlet/delivery pressure/gauge]

findings:
  - id: discharge-line-blocked
    label: The discharge line, or something in it, is blocked or fouled
    part: discharge-side
    effort: medium
    background: rare
    about: [downstream-kit]
    question: Is the discharge line, or a filter or exchanger in it, scaled or blocked?
    warning: Lock out, isolate, drain and let it cool before opening anything.
    says:
      - $downstream-kit + $choked|kink|scale|restriction|obstruction|deposit|buildup|build up|ochre|struvite + UNLESS $tank|
        $strainer|chain block|manifold block|$impeller|$flush|$seal|$oil|$casing
      - $pipe + scale|crust|sand up|wax|tuberculated|ice solid|kink|fur up|ochre|struvite|not pig + UNLESS $suction|$flush|
        $seal|$oil|feed line|cooling|$impeller|$gland|replace|$tank|remove|lid
      - cake/delivery/transfer/tailings line|lance|quill + $choked|never .. clean|not .. withdraw
      - flush/pig/jet .. $pipe + bring .. down|buy|lump|$relieved + UNLESS $suction|$seal|$flush line ~ $pressure|$any-pressure
      - offcut|cut out section|length .. $pipe + crust|heavy|deposit|lined with
    hints:
      - $pipe|filter + $choked|hole left + UNLESS $suction|$flush|$seal|$oil|$intake-screen|balance|cooling|impulse|$gauge
      - hard/iron water|heavy iron|orange deposit|no treatment|unlined|antifouling|anti fouling|dosing .. out service
        ~ $flow .. $low|trickle|$pressure .. $high
    source: bachus ch. 15
    examples: [discharge line is scaled up]
  - id: discharge-drop-high
    label: Much pressure is lost across something downstream
    part: discharge-side
    stage: running
    effort: medium
    background: rare
    question: Is there a large pressure drop across a filter, exchanger or valve after the pump?
    says:
      - exchanger|membrane|$discharge-valve|$check-valve|filter|$downstream-kit
        + $any-pressure-difference across/drop/differential|drop across|differential .. $high|high differential
        + UNLESS $suction|$strainer|$flush|$oil|normal|only
      - good/great/full/plenty .. $flow + with .. $pipe/union/$discharge .. open/off/disconnect
      - undo/disconnect/uncouple/loosen/open .. union/hose/$discharge/drain|hose/$pipe uncouple/disconnect|if disconnect
        + UNLESS $suction & blast|run easily|gush|shoot out|spray hard|full bore|pump away
      - high/full pressure + between pump|at pump|before + UNLESS $suction & low/nothing/none after/beyond/past|nothing .. along
      - pressure past/after/beyond .. $block-valve + $low + UNLESS $suction
      - run free/easily + with $pipe off/disconnect
      - backwash + help|cure|restore
      - $gauge/one/pressure after/beyond/past/downstream + nothing|zero + UNLESS $strainer|$suction
      - pressure drop over/across + exchanger|filter|cooler|valve + against|from|rise + UNLESS $suction|$strainer
  - id: discharge-valve-jammed
    label: A discharge or check valve is stuck shut or fitted backwards
    part: discharge-side
    background: rare
    about: [check-valve]
    question: Is a discharge or check valve stuck shut, or fitted backwards?
    how: Check the flow arrow, and compare the pressure on its two sides.
    says:
      - $check-valve + $backwards|stuck shut/closed|seize|jam shut/closed|only lift/open|rust + UNLESS spin|turn|rotate|
        open position|stuck open
      - $discharge-valve + wedge/disc/gate .. drop/off/detach|stuck shut/closed|stem .. break/no resistance|say open
      - arrow + point .. pump/floor/down|wrong way|$backwards + UNLESS $motor|$casing ~ $check-valve
      - blind|spade|blank + leave|left|still|not sign + $discharge|list
      - stem|lever|handwheel + travel freely|floppy|no resistance|less thrust ~ no $flow|no heat|$shutoff-head
        ~ UNLESS $suction-valve
    source: bachus ch. 3
    examples: [check valve was fitted backwards]
  - id: discharge-air-locked
    label: Air is trapped at a high point of the discharge line
    part: discharge-side
    background: rare
    question: Is air trapped at a high point of the discharge line, or an air valve there shut?
    says:
      - air valve|air release|valve on/at/in .. summit/chamber + $stuck|$shut|shutoff|$blocked|$failed|rust solid ~ main|summit|
        high point|pipeline
      - $gas-locked|air pocket|trapped air + $discharge|main|overhead|summit|high point|loop + UNLESS $suction|$seal|$flush
      - inverted loop|high point|summit + no vent|unvented ~ circulate|$discharge|main ~ UNLESS $suction
    hints: [main|pipeline|route|line + hill|summit|rolling|undulating|go up and down + UNLESS $suction ~ $flow|percent]
  - id: system-head-raised
    label: The system now asks more head than the pump was chosen for
    part: discharge-side
    background: rare
    question: Has the line been lengthened, the delivery raised, or anything added to it?
    says:
      - $pipe/outfall extend/lengthen|$pipe/outfall $linking extend/lengthen|extend/lengthen .. $pipe/irrigation|
        longer $discharge/$pipe|hose twice as long + UNLESS $suction|$flush|take|$shaft|$seal|$speed
      - $tank|$discharge|outfall|orchard + $any-head higher|higher up|higher elevation|raise .. $any-head|move up|outfall raise
        + UNLESS $suction|level|pressure
      - static/system/wellhead/back head/pressure $is-high|backpressure $is-high + UNLESS $suction|$relieved|when|$seal|spike|
        $shut|steam|exhaust|lower|both|comfortably|required
      - add/fit/install .. filter/meter/exchanger/preventer/unit + after pump|downstream|$discharge
      - not into .. main/header|not overcome|too much head|head too high|excessive discharge head
    source: bachus ch. 8
  - id: flow-lost-downstream
    label: Less reaches the users than leaves the pump
    part: discharge-side
    background: rare
    question: Does less arrive at the users than the pump is passing?
    how: Compare a meter at the pump, or the fall in the supply tank, with what is received.
    says:
      - $downstream-users + short|starve|receive less|no $flow/differential|$low ~ more than usual/normal/design/ever|
        above design|full design/flow|$flow $high|$amps $high|full $amps|move plenty
      - less .. arrive/reach|less than at pump/plant|leave/left pump .. arrive|only half .. reach/arrive|total .. not match|
        $water/$flow .. unaccounted
      - makeup|make up + $is-high|more|constant + UNLESS $seal|barrier|$oil|cold|pump ~ water|$tank ~ $pressure|$flow
      - meter/flow/flowmeter at pump|$suction meter/flowmeter|$suction flow meter
        ~ meter/flow/flowmeter at $tank/user/far/end/boiler|$flow to .. $low
      - $suction flow + higher than .. $flow
      - full $flow/delivery + after pump|at pump|on meter ~ slow|not reach
      - $tank + rise|fill + nobody|by itself|unexplained
      - meter|$flow + less/lower than .. meter/$suction + UNLESS $amps|should|design
  - id: bypass-passing
    label: A bypass, drain or cross-connection is open or passing
    part: discharge-side
    background: rare
    about: [bypass]
    question: Is any bypass, recycle or drain line warm or hissing when it should be shut?
    warning: Use a thermometer on a line that may be hot.
    says:
      - $bypass|dump valve|drain valve|three way valve|cross connection|crossover|warm up line|test line + leave/left .. open|
        stuck open|fail open|passing|leak|wash out|wide open|find open|not seat|erode|not close + UNLESS $relieved|
        $relief-valve|$flush|$seal
      - $bypass|return line|dump valve/solenoid|mixing line|line back to $tank + warm|hot|hiss|roar|hum|glow
        + UNLESS $relief-valve|used to & should/meant/supposed .. shut/closed/no|indicate/tag/show/handle .. closed/shut|
        valve closed/shut
      - $bypass open + UNLESS $relieved|ok|when|with|if|correctly|properly ~ $pressure $low|$flow $low|not make/build|
        low $pressure/$flow
      - backwash/dump/bleed/blowdown/divert valve|dump solenoid + not seat|pass|leak|stuck open|left open
      - cross connection|line return/returning + rush|flow through|hot|full .. temperature ~ closed|shut|supply and return
      - plug missing ~ back to $tank
      - dump line/solenoid|overboard|drain + steady stream|run constantly|too hot + UNLESS $seal|$gland|$bearing|case drain
        ~ $pressure|$amps
    examples: [bypass valve was left open]
  - id: standby-turns-backwards
    label: The idle pump turns backwards, or its check valve passes
    part: discharge-side
    background: rare
    question: Is the shaft of a stopped pump on the same header turning?
    how: Look through the guard. Do not touch it.
    says:
      - $idle-pump + spin/turn/rotate/run .. $backwards|windmill|backspin|back spin|reverse rotation + UNLESS moment|bang
      - $idle-pump & spin/turn/rotate .. $backwards ~ switch off|stopped|idle|not run|off
      - $check-valve + pass|leak back|stuck open|not seat|not hold|not close|hang open|leak through + UNLESS $suction|slam
        ~ $idle-pump|header|duty
      - backflow|back flow|flow back|recirculate + through $idle-pump
      - $idle-pump + $suction + blow water|water come out|reads high|pressurized ~ $check-valve|flap
      - fan|$shaft + turn|spin|rotate|idle round + UNLESS hand|free|freely|not & switch off|lock off|breaker off|idle pump|
        stopped pump ~ header|both valves|$idle-pump|pump b
      - fan turn/spin + supposed/meant .. off
    examples: [standby pump is spinning backwards]
  - id: delivery-pipe-leaks
    label: The delivery pipe or column is broken or leaking
    part: discharge-side
    background: rare
    question: Is there a wet patch along the line, or spraying down the well or at the discharge elbow?
    says:
      - $discharge $pipe|rising main|force main|pipeline|column|column pipe|drop pipe|riser|underground $pipe|buried $pipe|main|
        mainline|pipe stack + burst|rupture|hole|split|leak|jet sideways + UNLESS $suction|$seal|$flush|$bearing|main pump|
        main .. pump|hammer|bang|$shaft|leak free|pipeline pump|drill|repair|seat
      - boggy|soggy|squishy|sinkhole|wet patch/spot/ground|green/lush grass/patch/strip|grass .. green + UNLESS $suction|$seal|
        $casing|floor|$base
      - duckfoot|duck foot|base elbow|discharge elbow|guide rail|auto coupling|pedestal + not seat|blow by|boil|spray|leak|
        gasket
      - spray|hiss|splash + down .. well/bore/casing/hole|way down|with cap off
      - water bubble/boil up|water well up from/through
      - fan/jet/spray water ~ base elbow|duckfoot|guide rail
      - hear spray ~ wellhead|drop pipe|casing
    hints:
      - hose|layflat|carrier tube|delivery tube + blow apart|burst|split|come apart + UNLESS $suction|peristaltic|$flush|$oil|
        $repeatedly
    examples: [rising main has burst]
  - id: isolating-branch-restores
    label: Shutting off a branch or the idle pump restores the pressure
    part: discharge-side
    background: rare
    question: Does the pressure come back when a branch, a bypass or the idle pump is shut off?
    warning: Never isolate a relief valve, or a minimum-flow line while demand is low.
    says:
      - shut/close/isolate/clamp .. $idle-pump/$bypass/branch/leg/zone/section
        & $pressure .. back/recover/restore/rise/jump/return|header .. jump/rise/recover|hold|gain|reach pressure
      - shut/close/clamp off|isolate + pressure back|pressure come back|pressure recover|gain .. $any-pressure
      - good/full/normal pressure|$fine + with $discharge .. closed/shut/off ~ $pressure $low|low $pressure|instead ~ puddle|
        stream|bilge|waste|drain
      - shut/close/cap/isolate .. valve/gate/line/hose + UNLESS $discharge-valve|own & header pressure jump/rise/recover|
        full pressure
  - id: pressure-bleeds-off
    label: The system loses pressure with nothing in use
    part: discharge-side
    question: With every user shut, does the pressure fall away after the pump stops?
    says:
      - lose|fall|drop|bleed down|decay + nothing in use|all .. outlet/tap/user closed/shut|no demand|valved off|no tap
      - run nonstop/constantly/continuously|run all time|never reach cut|never .. sleep|not reach/build .. cut out/off
        + UNLESS $tank empty|drain ~ not/never/without reach/build/past|$pressure $is-low|$low $pressure|bill|used to
        ~ $pressure|cut out|$any-pressure ~ UNLESS level
      - $pipe|umbilical + isolate + UNLESS $suction & bleed down|lose pressure|not hold
      - run nonstop/constantly/continuously & not .. past $any-pressure
    hints: [no hydrant/tap/user in use|nothing .. used|house valve shut ~ $pressure|$any-pressure|$amps]
  - id: after-valve-work
    label: It began after work on a valve or line downstream
    part: history
    role: context
    says:
      - new/renew/replace/fit .. $check-valve|$check-valve .. renew/replace|valve replacement|since .. valve .. renew/replace
        + UNLESS $suction|$unhelpful|$relief-valve|$pump-noun|both|solenoid
  - id: pressure-up-flow-down
    label: The discharge pressure has risen while the flow has fallen
    part: performance
    background: rare
    implies: [pressure-high, flow-low]
    question: Has the discharge pressure gone up while the flow has gone down, with no valve moved?
    says:
      - $pressure|$gauge + higher than|more than .. ever/normal/usual|creep up|go up|high as .. ever|rise|up + UNLESS $suction|
        $flush|$seal|when|spike|build|come up|pick up|$amps ~ $flow/rate $is-low|$flow .. halve/$low|trickle|dribble|barely turn
        + UNLESS $flush|$seal|$gland ~ UNLESS $throttled|$both-running
  - id: changing-pump-no-help
    label: The pump was found sound, or another in its place does the same
    part: history
    role: context
    background: occasional
    question: Does the spare, or a new pump in its place, do just the same?
    says:
      - new/replacement/another/identical pump|pump .. replace/swap/overhaul + no better|no difference|no differently|no effect|
        not help|change nothing|same + UNLESS $seal|$bearing|$vibration|same model/make/size
      - spare|standby|other pump + same|identical|alike + UNLESS same model/make/size/suction/duty/header/tank|$seal|$bearing|
        $fine
      - both/either/all pump + same|alike|equally|affect|identical figure + UNLESS same model/make/size/header/tank|$seal|
        $bearing
      - on either pump
      - strip/pull/open/overhaul/lift .. pump/unit|pump .. strip/pull/overhaul/inspect + perfect|excellent|nothing wrong|fine|
        as new + UNLESS $seal|$bearing|until|for ~ $flow|$pressure|crackle|slow
  - id: long-delivery-line
    label: The delivery line is long or buried
    part: discharge-side
    role: context
    background: occasional
    says:
      - rising/force/trunk/transmission main|buried/underground .. $pipe|$pipe buried/underground|$number km/mile
        + UNLESS $suction|cable|away|apart|hour
      - $pipe $any-head|$any-head .. $pipe + UNLESS $suction|lift|above|$pressure|straight|higher|mm|inch ~ $flow|trickle|slow|
        $bang|$pressure

choices:
  - id: discharge-line-look
    part: discharge-side
    effort: medium
    question: Walking the discharge line, what do you find?
    how: Follow it to its end with a gauge. Take the temperature of bypass lines, and look at the idle pump's shaft.
    options: [discharge-line-blocked, discharge-drop-high, discharge-valve-jammed, discharge-air-locked, bypass-passing,
      standby-turns-backwards, delivery-pipe-leaks, pressure-bleeds-off]

guidance:
  - id: shutoff-test
    text: A sound pump makes its curve's shut-off head. If it does, look for the fault in the system.
    warning: Radial pumps only, and for seconds. Never on positive displacement, axial, regenerative, sealless, hot or flashing service.
    source: course Hydraulic Malfunction

mechanisms:
  - id: held-back-by-system
    name: The system holds the pump back
    explanation: A centrifugal pump gives less flow at a higher head. A positive displacement pump keeps its flow and takes more power.
    background: rare
    signs: {pressure-high: always, flow-low: always, power-low: usually, head-on-curve: usually,
      pushed-up-the-curve: sometimes, no-flow: sometimes, motor-overload: rarely, shutoff-head-normal: sometimes,
      speed-raised-to-keep-up: sometimes, relief-passing: rarely, overpressure-damage: rarely, left-of-bep: sometimes,
      pressure-up-flow-down: usually, changing-pump-no-help: sometimes, supply-as-usual: sometimes}
    source: bachus ch. 8
  - id: flow-escapes
    name: Flow escapes before it reaches the users
    explanation: The pump passes as much as ever or more, at a lower pressure.
    background: rare
    signs: {pressure-low: usually, flow-low: usually, flow-lost-downstream: always, flow-high: often, power-high: often,
      head-on-curve: usually, isolating-branch-restores: often, pressure-bleeds-off: often, run-out: sometimes,
      shutoff-head-normal: often, changing-pump-no-help: sometimes, pump-turns-freely: rarely, pressure-down-power-up: often}

causes:
  - id: fouled-discharge-line
    code: discharge-restriction
    name: The discharge line, filter or exchanger is fouled
    explanation: Scale, solids or a loaded filter add friction, which moves the pump up its curve.
    origin: maintenance
    prior: usual
    signs: {held-back-by-system: always, pressure-high: usually, discharge-line-blocked: usually, discharge-drop-high: usually,
      came-on-slowly: often, system-head-raised: sometimes, liquid-abrasive: sometimes, liquid-sets: sometimes,
      motor-overload: sometimes, no-flow: sometimes, pump-hose-split: rarely, diaphragm-ruptured: rarely,
      motor-trips: sometimes, protection-trips-pump: rarely, corrosion-products: rarely, froze-while-full: rarely,
      changing-pump-no-help: often, long-delivery-line: often}
    look_alikes: &held_alikes
      internal-wear: A worn pump loses flow and pressure together; here the pressure rises.
      low-flow-operation: There a valve is throttled on purpose because no more flow is wanted.
      instrument-error: Check the gauge and flowmeter against the motor current.
    confirm: Read the pressure at points along the line at one flow, and find where it is lost.
    now: [Clean or replace the fouled part., Keep the pump above its minimum flow meanwhile.]
    lasting: [Trend pressure against flow and clean on the trend., Treat the scaling or keep the velocity high enough to carry the solids.]
    verify: Flow and pressure return to the design point.
    advice: [shutoff-test]
    iso_mechanism: "5.1"
    iso_cause: "3.3"
    source: bachus ch. 8; bachus ch. 15
    examples: ["Flow down, discharge pressure up, amps down, downstream filter clogged."]
  - id: discharge-valve-stuck
    code: discharge-restriction
    name: A discharge or check valve is stuck or reversed
    explanation: A valve that looks open is not, so the pump runs at or near shut-off.
    origin: maintenance
    signs: {held-back-by-system: always, discharge-valve-jammed: always, discharge-drop-high: usually, no-flow: often,
      after-overhaul: often, began-suddenly: sometimes, dead-headed: sometimes, low-flow-heating: sometimes,
      check-valve-stays-shut: sometimes, left-of-bep: often, output-stepped-down: sometimes, discharge-wide-open: sometimes,
      after-valve-work: often, fault-stays-with-position: sometimes}
    look_alikes: *held_alikes
    confirm: Compare the pressure on both sides of each valve, and check the flow arrow on the check valve.
    confirm_warning: Pressure may be trapped behind a stuck valve. Isolate and drain both sides.
    now: [Stop the pump and repair or turn the valve.]
    lasting: [Mark the flow direction and prove flow after any valve work.]
    verify: The valve loses little pressure at full flow.
    iso_mechanism: "1.6"
    iso_cause: "3.3"
    source: bachus ch. 3
    examples: ["High pressure and no flow, non return valve is in backwards."]
  - id: system-head-too-high
    code: discharge-restriction
    name: The system needs more head than the pump has
    explanation: A higher tank, a longer line, added equipment or trapped air has raised the system curve.
    origin: design
    prior: common
    signs: {held-back-by-system: always, system-head-raised: usually, pressure-high: usually, discharge-air-locked: often,
      since-new: sometimes, discharge-drop-high: sometimes, left-of-bep: often, runs-in-parallel: rarely,
      changing-pump-no-help: often, priming-cures-it: rarely, long-delivery-line: often}
    look_alikes: *held_alikes
    confirm: Work out the system curve as built, and set the measured head and flow on the pump's curve.
    now: [Vent the high points to a safe place and open any needless restriction.]
    lasting: [Enlarge the line or re-rate the pump for the real head after checking the motor., Keep air valves in working order.]
    verify: The pump delivers the flow needed inside its preferred region.
    advice: [shutoff-test]
    iso_mechanism: "5.3"
    iso_cause: "1.1"
    source: bachus ch. 8
    examples: ["Low flow since the pipeline was extended, discharge pressure is higher."]
  - id: open-bypass
    code: system-leak
    name: An open or passing bypass
    explanation: Part of the flow returns to the supply or goes to drain.
    origin: operation
    prior: common
    signs: {flow-escapes: always, bypass-passing: always, isolating-branch-restores: often, after-overhaul: sometimes,
      relief-return-hot: sometimes}
    look_alikes: &leak_alikes
      internal-wear: A worn pump falls below its curve; here the pump is on its curve at a higher flow.
      high-flow-operation: In plain run-out all the flow reaches the users.
      relief-valve: Check the relief valve's return line as well.
    confirm: Shut each side path in turn while watching the header pressure.
    confirm_warning: Never isolate a relief valve, or a minimum-flow line while demand is low.
    now: [Shut or repair the passing valve.]
    lasting: [Put side paths on the line-up check and survey them for passing.]
    verify: Flow at the users matches flow at the pump.
    advice: [shutoff-test]
    iso_mechanism: "1.1"
    iso_cause: "3.2"
    examples: ["Cannot make pressure, recycle valve stuck open."]
  - id: idle-pump-check-passing
    code: system-leak
    name: The idle pump's check valve passes
    explanation: Liquid returns to the suction through the stopped pump.
    origin: maintenance
    signs: {flow-escapes: always, standby-turns-backwards: always, isolating-branch-restores: usually, runs-in-parallel: often,
      stood-idle: sometimes, rotation-reversed: sometimes}
    look_alikes:
      <<: *leak_alikes
      wrong-rotation: There the running pump turns backwards under power.
    confirm: Shut the idle pump's discharge valve. The header pressure rises and its shaft stops.
    confirm_warning: Never start a pump that is turning backwards; the shaft can break.
    now: [Isolate the idle pump and repair its check valve.]
    lasting: [Look for reverse rotation at each changeover.]
    verify: The idle pump stands still with its valves open.
    iso_mechanism: "1.1"
    iso_cause: "3.4"
    examples: ["Header pressure low and the spare is turning backwards."]
  - id: broken-delivery-pipe
    code: system-leak
    name: A broken pipe, column or discharge joint
    explanation: The liquid escapes underground, down the well or back into the sump.
    origin: maintenance
    prior: common
    signs: {flow-escapes: always, delivery-pipe-leaks: always, pressure-bleeds-off: usually, began-suddenly: sometimes,
      submersible: sometimes, vertical-turbine: sometimes, liquid-escaping: sometimes, short-cycling: rarely,
      leak-heavy: sometimes, after-overhaul: sometimes, long-delivery-line: often}
    look_alikes: *leak_alikes
    confirm: Bring the line to pressure, stop the pump and shut the users. Isolate it in sections to find where the pressure goes.
    confirm_warning: Never run the pump against the shut line. Keep off soft ground over a leak, and never feel for a high-pressure jet.
    now: [Isolate and repair the leak.]
    lasting: [Compare pumped and delivered totals., Find why the pipe failed; check for surge and corrosion.]
    verify: The line holds pressure with the pump stopped.
    iso_mechanism: "1.1"
    iso_cause: "3.4"
    examples: ["Pressure low, pump is on its curve, found a hole in the column pipe."]

rules:
  - id: up-the-curve-unasked
    all: [pressure-high, flow-low]
    none: [discharge-throttled, dead-headed, demand-low, trouble-when-paired]
    then: [pressure-up-flow-down]
    because: A pump that gives less flow at more pressure is being held back from outside.
    source: bachus ch. 8
    example: discharge pressure is up and the flow is down
