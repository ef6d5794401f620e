# Running far left or far right of the best efficiency point.
findings:
  - id: recirculation-reported
    label: Internal recirculation has been identified
    part: performance
    says:
      - suction/discharge/internal/inlet/impeller recirculation + UNLESS line|valve|$flush|$wear-ring|clearance|plan|$seal
      - recirculation cavitation/damage/noise
    source: course Re-circulation Cavitation
    examples: [recirculation damage on the impeller]
  - id: discharge-throttled
    label: The discharge is throttled hard
    part: discharge-side
    about: [discharge-valve]
    question: Does it run with the discharge or control valve less than about a third open?
    says:
      - $discharge-valve|$discharge + $throttled|on seat|notch|rarely open|quarter open|only .. open|mostly shut/closed|
        $number shut/closed|hold back + UNLESS $relieved|$suction|worse|$unhelpful|bit|little
      - run/operate/keep/always/permanently .. throttle|throttle down/hard|pump throttle|throttle to .. $best-point
        + UNLESS $relieved|$suction|$flush|$unhelpful
      - $block-valve + nearly/almost shut/closed|barely open|crack open + UNLESS $suction|$flush|$relieved|cooling|if|start
      - valve + rarely/never/hardly open .. past/above/beyond
    denies: [$discharge-valve + wide/fully/full open + UNLESS $relieved]
    source: bachus ch. 16
    examples: [control valve is barely open]
  - id: dead-headed
    label: It has run against a shut discharge
    part: discharge-side
    background: rare
    question: Does it ever keep running with the discharge shut?
    says:
      - deadhead|dead head|dead headed|deadheaded + UNLESS test|$shutoff-head|pressure|$any-pressure|$low|make
      - against .. closed/shut $block-valve/$discharge|run/keep .. block in|on churn + UNLESS $only-a-check|start|restart|even|
        make|figure|poor|cold|weekly|about what
      - $discharge-valve|outlet solenoid + $shut|never .. seat + UNLESS $only-a-check|$throttled|$idle-pump|$relieved|
        $unhelpful|quick|fast|slam|as|own|make|regulating ~ run|$hot|leave|left|keep|motor|burst|scald|$melted
      - pressure switch + weld|bridge|$stuck|jumper|bypass ~ scald|$hot|$melted|steam
      - run + nowhere to go/inject/deliver
    source: bachus ch. 16
    examples: [pump was dead headed]
  - id: demand-low
    label: There are long spells of little or no demand
    part: discharge-side
    question: Are there long spells when little or nothing is drawn while it runs?
    says:
      - no/little/low/light/hardly/reduced .. demand/draw off/usage/takeoff|turndown|night load|minimum generation/load
      - production|plant rate|throughput + cut back|halve|turn down|reduced rate + UNLESS $trips
      - only .. used/needed/draw .. hour/minute|most/all .. valve/solenoid/user .. closed/shut/off
      - only feed leak|hardly anything go through|load following
      - take/draw/use almost nothing|no one/user using|nobody using|no load on|low plant rate/load|dribble fill|
        all .. shut on mild
      - with nothing/no .. open + UNLESS $suction|$bypass|vent
      - no one draw|nobody draw|night flow/demand
    hints:
      - $hot|warm water|$noise + between midnight|small hours|at night|at weekend ~ booster|header|ring main
      - two way/port valve + convert|change
  - id: pump-oversized
    label: The pump is too big for the duty
    part: service
    background: rare
    question: Was the pump bought for much more flow than is used?
    says:
      - oversize|over size|too big|too large|overspec + pump|unit|duty + UNLESS $impeller|$oring|$motor|$bearing|bore|$shaft|
        key|hole|$seal|$packing
      - next size up|upsize from|size/install/buy/bought for .. future/phase/expansion|
        size/install for .. never come/build/built
    source: bachus ch. 16
    examples: [pump is oversized]
  - id: no-minimum-flow
    label: The minimum-flow line is missing, shut or not working
    part: discharge-side
    background: unusual
    about: [bypass]
    question: Is the minimum-flow bypass missing, shut or cold when demand is low?
    warning: Use a thermometer on a line that may be hot.
    says:
      - NO $minimum-flow-line + UNLESS leak|pass|open|$flush|relief
      - $minimum-flow-line + $shut|$blocked|$missing|blank|cap|not open|stuck shut|fail closed + UNLESS $relieved|$flush|meant|
        should|supposed|pass|pressure back|prove|confirm|verify|$motor|once|check|indicate|test|tight|normally|stay
      - casing relief|circulation relief|small/little valve + drain & cap|$shut|plug ~ fire pump|churn
      - sleep function/mode + off|disable
    hints: [return to $tank + blank|$shut|$missing]
    denies: [$minimum-flow-line + work|open ok|open correctly|respond]
    source: course Temperature Rise at Low Pump Flow
    examples: [no minimum flow line fitted]
  - id: liquid-heats-in-pump
    label: The liquid leaves the pump much hotter than it came in
    part: discharge-side
    background: rare
    question: Does the liquid leave the pump much hotter than it came in?
    warning: Use a thermometer. Stay clear of a pump that is steaming.
    says:
      - $discharge + hotter/warmer than $suction|temperature rise across/through pump|$liquid .. boil/cook in/inside
      - steam come out + hose|tap|vent|$discharge
      - $liquid leave .. warmer/hotter
      - $liquid .. boil + UNLESS $seal|$gland|$tank|near|point|nowhere|$suction ~ deadhead|dead head|$discharge-valve .. $shut
      - scalding|scald + water|hot + UNLESS $seal|$gland ~ cold $tank|tap|$casing full|pressure switch
      - warm water from cold|first water .. warm|water come out warm/hot
    source: course Temperature Rise at Low Pump Flow
  - id: large-eye-impeller
    label: The impeller has a large eye (high suction specific speed)
    part: construction
    role: context
    background: rare
    says: [big/large/larger/oversize eye|high nss|high suction specific speed|high suction energy]
  - id: little-back-pressure
    label: The system asks much less head than the pump was chosen for
    part: discharge-side
    background: rare
    question: Does it discharge against much less head than it was chosen for?
    how: Think of a shorter or larger line, a lower tank, equipment taken out, or a valve or orifice opened up.
    says:
      - no/little/low/less/hardly .. $system-resistance|not enough $system-resistance + UNLESS insulation|$motor|winding|$shaft|
        turn|$flush|$seal|steam|$gland|$fine|to speak
      - open ended $pipe|into open channel/pond/ditch/lagoon/drain|through .. open pipe|through open .. pipe|free discharge|
        discharge to atmosphere|open cascade|gravity manhole + UNLESS $block-valve|$relieved|on own|well|$flush|$seal
      - $pipe shorten/upsize/enlarge|$pipe .. replace .. larger/bigger|shorten/upsize/enlarge $discharge/main/pipeline
        + UNLESS $suction|$flush|return line|spool
      - orifice|restriction plate|spray nozzle/head/ball|exchanger|$discharge-valve|sand filter|filter media|coil + remove|
        take .. out/off|throw out|left out + UNLESS $seal|$suction|flush line|$flush|$lubricant
      - system/static/actual/real head/friction + lower|less|overestimate|head overestimated
      - siphon|syphon + UNLESS back|out|$casing|$oil-system|$seal
      - short/shorter route/line + UNLESS $suction|straight|$any-duration ~ $amps|$flow|$any-power
      - open .. all .. block/zone/outlet/hydrant|too many .. outlet/user/sprinkler/hose open|all hydrant/hose/outlet open|
        hydrant/hose .. open at once|everybody hosing
      - clean filter + cavitate|$amps ~ dirty|as filter
      - reactor/boiler/drum/header/manifold pressure + reduce|only|lower ~ $flow|rate|deliver ~ $noise|$vibration|$amps
      - take .. exchanger/orifice/filter out + UNLESS $flush|$seal|$suction|clean
      - throttle|pinch|close in + bring/cut/drop $amps|$amps .. come down + UNLESS $suction ~ overload|$amps $high|
        $pressure $low|$trips
      - size/pick/choose/chosen/select/design for + $any-head|head|tall|depth + UNLESS $suction|future & now .. lift|lift only|
        only lift|just lift ~ $noise|crackle|$amps|$hot
      - plate with hole + remove|throw out|take out
    source: bachus ch. 8
  - id: discharge-wide-open
    label: The discharge valve is wide open
    part: discharge-side
    background: occasional
    says:
      - $discharge-valve|valve + wide open|full open|fully open|fail open|100 percent open + UNLESS $suction|$bypass|$relieved|
        $pipe-bend|$suction-valve|butterfly
      - NO control valve
  - id: filling-empty-line
    label: The trouble comes while an empty line or vessel fills
    part: discharge-side
    background: rare
    question: Does the trouble come only while an empty line or vessel fills?
    says:
      - fill/into/against .. empty/drained $pipe/system/boiler|while/during .. $pipe fill|until .. $pipe .. full/fill/pack|
        once .. $pipe .. full/pack
      - refill .. empty $pipe|empty transmission/trunk/rising main
      - smooth|quiet|settle + as/once pressure build
  - id: running-alone
    label: It runs alone on a system meant for several pumps
    part: discharge-side
    background: rare
    question: Does the trouble come when it runs alone on a line meant for several pumps?
    says:
      - on own|alone|by itself|single pump|one pump|run one + UNLESS $fine|$relieved|work|well|pass|steady
        ~ normally/usually two/three/both|design for two/three|two/three pumps|away for repair|out service|
        other pump .. trip/down/off ~ $flow|$any-flow|$amps|curve|$pressure ~ UNLESS $check-valve|shutoff|either
    source: bachus ch. 8
  - id: pressure-down-power-up
    label: The pressure has fallen while the current has risen
    part: performance
    not_with: [positive-displacement]
    implies: [pressure-low, power-high]
    question: Has the discharge pressure fallen while the motor current has risen?

terms:
  - {id: only-a-check, says: [test, $fine, good pressure, make .. pressure, slightly, nearly, almost, part, half, halfway, partly, bit, than, not quiet]}
  - {id: system-resistance, says: [back pressure, backpressure, resistance, system head, static head, discharge head]}
  - id: minimum-flow-line
    says: [$bypass, minimum flow, min flow, minimum flow protection, return line, thermal purge, casing relief, recirculation orifice]
    not_in: [below minimum flow, under minimum flow, at minimum flow, above minimum flow, cooler bypass, recycle pump]

choices:
  - id: system-look
    part: discharge-side
    question: What is the discharge side doing?
    how: Look at the valves, the gauge and the flowmeter, and at any other pump on the same header.
    options: [discharge-throttled, dead-headed, pressure-high, flow-high, flow-lost-downstream, trouble-when-paired, water-hammer,
      pressure-pulsates, short-cycling]
  - id: duty-against-design
    part: performance
    question: How does the duty compare with what the pump was bought for?
    options: [left-of-bep, right-of-bep, demand-low, no-minimum-flow, little-back-pressure, running-alone, system-head-raised,
      liquid-thickened, liquid-denser]

guidance:
  - id: preferred-region
    text: Aim to run between 70 and 120 % of the best-efficiency flow, and never below the maker's minimum flow.
    source: hi 9.6.3; api-610

mechanisms:
  - id: pushed-up-the-curve
    name: The pump runs near shut-off
    explanation: Far below its best flow the liquid recirculates, the side load on the impeller grows and the lost power becomes heat.
    background: rare
    signs: {left-of-bep: usually, suction-recirculation: often, discharge-recirculation: sometimes, shaft-deflection: often,
      better-at-more-flow: usually, power-low: often, pressure-high: often, flow-low: sometimes, vibration-high: often,
      noisy: often, casing-hot: sometimes, rotor-shaking: sometimes, vibration-vane-pass: sometimes,
      recirculation-reported: sometimes, side-load-rub-at-low-flow: sometimes, supply-as-usual: sometimes,
      pipework-shakes: sometimes, rotor-shifted: rarely}
    source: bachus ch. 9; course Operation Away from the Best Efficiency Point
  - id: low-flow-heating
    name: The trapped liquid overheats
    explanation: With almost no flow to carry it off, the driver's power heats the liquid in the casing until it boils.
    background: rare
    signs: {casing-hot: always, liquid-heats-in-pump: often, face-film-lost: often, wet-end-melted: sometimes,
      internal-contact: rarely, casing-burst: rarely, smoke-seen: rarely, dry-heat-damage: sometimes,
      steam-escaping: sometimes, gland-hot: sometimes}
    source: course Temperature Rise at Low Pump Flow
  - id: run-out
    name: The pump runs out along its curve
    explanation: Far above its best flow a radial pump needs more power and more NPSH, and the side load on the impeller reverses.
    background: rare
    signs: {right-of-bep: usually, flow-high: always, pressure-low: usually, motor-overload: usually,
      better-throttled: usually, cavitation: often, pitting-visible-side: sometimes, npsh-short: sometimes,
      shaft-deflection: often, vibration-high: often, noisy: often, head-on-curve: often, motor-hot: sometimes,
      vibration-vane-pass: sometimes, pump-turns-freely: sometimes, rotor-lifts: rarely, motor-burnt-out: rarely,
      motor-trips: sometimes, side-load-rub-at-high-flow: sometimes, pressure-down-power-up: often, supply-as-usual: sometimes,
      cavitation-noise: often, impeller-pitted: sometimes}
    source: bachus ch. 9; course Operation Away from the Best Efficiency Point
  - id: side-load-rub-at-low-flow
    name: The side load at low flow bends the shaft until it rubs
    explanation: A single volute pushes the impeller one fixed way, so a straight rotor is marked all round and the ring at one spot.
    background: rare
    signs: {rub-near-60: always, rub-deflected-pattern: always, internal-contact: usually}
    source: bachus ch. 9
  - id: side-load-rub-at-high-flow
    name: The side load at high flow bends the shaft until it rubs
    explanation: Beyond the best flow the push is the opposite way, so the single spot lies across the ring from that of low flow.
    background: rare
    signs: {rub-near-240: always, rub-deflected-pattern: always, internal-contact: usually}
    source: bachus ch. 9

causes:
  - id: oversized-and-throttled
    code: low-flow-operation
    name: Oversized or throttled far below its best flow
    explanation: The process takes a small part of the flow that the pump was built for.
    origin: design
    prior: usual
    not_with: [positive-displacement]
    signs: {pushed-up-the-curve: always, discharge-throttled: always, left-of-bep: always, pump-oversized: often,
      demand-low: often, no-minimum-flow: sometimes, repeat-failure: often, shaft-deflection: often, since-new: sometimes,
      head-on-curve: often, dead-headed: rarely, fracture-at-notch: sometimes, motor-hot: sometimes,
      side-load-rub-at-low-flow: sometimes}
    look_alikes: &low_alikes
      low-npsh-margin: Low NPSH eases when throttled and pits the visible side of the vanes; recirculation does the opposite.
      discharge-restriction: If more flow is wanted and every valve is open, something in the line is holding the pump back.
      parallel-mismatch: If it happens only beside another pump, that pump is holding it shut.
    confirm: Measure the flow and set it against the curve. Then open a bypass and see whether noise and vibration fall.
    confirm_warning: Keep the motor current within its plate figure as the flow rises.
    now: [Raise the flow through the pump with a bypass to the supply vessel.]
    lasting:
      - Slow the pump, trim the impeller or fit a smaller pump, so that the usual flow is near its best point.
      - Where low flow cannot be avoided, fit a stiffer shaft or a double volute.
    verify: The logged flow stays in the preferred region and vibration has fallen.
    advice: [preferred-region]
    iso_mechanism: "1.2"
    iso_cause: "3.1"
    source: bachus ch. 9; bachus ch. 16
    examples: ["Seals keep failing, control valve barely open, pump is oversized."]
  - id: recirculation-at-part-load
    code: low-flow-operation
    name: Recirculation at part load
    explanation: Below a certain flow the liquid turns back at the impeller's inlet or outlet. A large eye brings this on nearer the best point.
    origin: operation
    prior: common
    not_with: [positive-displacement]
    signs: {pushed-up-the-curve: always, suction-recirculation: usually, discharge-recirculation: often,
      better-at-more-flow: usually, demand-low: often, discharge-throttled: usually, large-eye-impeller: sometimes,
      no-minimum-flow: sometimes, repeat-failure: sometimes, head-on-curve: often, recirculation-reported: often,
      left-of-bep: usually, double-suction: sometimes, pump-oversized: sometimes, wetted-parts-holed: rarely,
      cavitation-noise: often}
    look_alikes:
      <<: *low_alikes
      vane-pass: A small cutwater gap damages the vane tips and the wall just behind the cutwater, at any flow.
    confirm: Raise the flow in steps and note where the crackle and surging stop. More suction head will not cure it.
    now: [Keep the flow above the point at which the noise starts.]
    lasting: [Set the minimum-flow control above that point., Ask the maker for an impeller suited to the real flow.]
    verify: No crackle at the lowest flow used, and no new pitting at the next inspection.
    advice: [preferred-region]
    iso_mechanism: "2.1"
    iso_cause: "3.1"
    source: course Re-circulation Cavitation; bachus ch. 3
    examples: ["Crackles at low flow, pitting is on the hidden side of the vanes."]
  - id: dead-heading
    code: low-flow-operation
    name: Dead-headed with no minimum flow
    explanation: The pump keeps running when its users shut, and nothing carries the heat away.
    origin: operation
    prior: common
    not_with: [positive-displacement]
    signs: {dead-headed: always, no-minimum-flow: usually, low-flow-heating: always, pushed-up-the-curve: usually,
      demand-low: often, no-flow: sometimes, discharge-throttled: sometimes, left-running-unprotected: sometimes,
      repeat-failure: sometimes, running-against-shut-valve: sometimes, pump-steaming: sometimes, casing-burst: sometimes,
      wet-end-melted: sometimes, steam-escaping: sometimes, gland-hot: sometimes, on-off-control: sometimes}
    look_alikes:
      dry-running: A dry pump shows no pressure; a dead-headed one shows its highest.
      parallel-mismatch: If it heats only beside another pump, that pump is holding its check valve shut.
    confirm: Trend the flow and discharge pressure over a full day, and check that the bypass passes liquid as the demand falls.
    confirm_warning: Stay clear of a hot, shut-in pump. Stop it and let it cool before opening anything.
    now:
      - Stop a hot pump from a distance and let it cool. Do not open a valve to let cold liquid in.
      - Open or repair the minimum-flow line.
      - Inspect the seal and close clearances for heat damage.
    lasting: [Fit a minimum-flow line back to the vessel and lock it open., Stop the pump on low flow or high casing temperature.]
    verify: With all users shut, the casing stays near the supply temperature.
    iso_mechanism: "2.7"
    iso_cause: "3.2"
    source: course Temperature Rise at Low Pump Flow; bachus ch. 16
    examples: ["Left running against a closed valve, casing very hot, no bypass."]
  - id: too-little-system-head
    code: high-flow-operation
    name: The system has less head than the pump was chosen for
    explanation: With too little resistance the pump runs out to the far end of its curve.
    origin: design
    prior: usual
    not_with: [positive-displacement]
    signs: {run-out: always, little-back-pressure: usually, flow-high: usually, right-of-bep: usually,
      discharge-wide-open: often, since-new: sometimes, liquid-changed: sometimes, repeat-failure: sometimes,
      cavitation-noise: sometimes, cavitation-reported: sometimes, side-load-rub-at-high-flow: sometimes}
    look_alikes: &high_alikes
      system-leak: If the users are short of flow while the pump passes more, the rest is escaping.
      low-npsh-margin: Run-out cavitates too, but with high flow and high current.
      liquid-properties: A heavy liquid raises the current and the pressure together.
    confirm: Throttle the discharge toward the design pressure. Current, noise and vibration should all fall.
    confirm_warning: Do not throttle an axial-flow pump; its power rises as the flow falls.
    now: [Throttle the discharge until the current is within the motor's rating.]
    lasting: [Slow the pump or trim the impeller to suit the real head., Fit an orifice or a flow limit where the head varies.]
    verify: Flow is under 120 % of the best point and the current under the plate figure.
    advice: [preferred-region]
    iso_mechanism: "1.2"
    iso_cause: "3.1"
    source: bachus ch. 8; bachus ch. 9
    examples: ["Amps high, pressure low, far more flow than design with no back pressure."]
  - id: one-pump-of-a-set-alone
    code: high-flow-operation
    name: One pump of a parallel set runs alone
    explanation: With its partners off, the line's friction falls and the remaining pump runs out.
    origin: operation
    not_with: [positive-displacement]
    signs: {run-out: always, running-alone: always, runs-in-parallel: usually, flow-high: usually,
      discharge-wide-open: sometimes, side-load-rub-at-high-flow: sometimes}
    look_alikes: *high_alikes
    confirm: Compare this pump's flow and current alone and with its partner running.
    now: [Throttle the lone pump or start its partner.]
    lasting: [Check the motor and NPSH for one-pump running and limit the flow in that state.]
    verify: Running alone, it stays inside its curve and motor rating.
    advice: [preferred-region]
    iso_mechanism: "1.2"
    iso_cause: "3.1"
    source: bachus ch. 8
    examples: ["Normally two run together. With one pump alone the flow is high and it overloads."]
  - id: run-out-while-filling
    code: high-flow-operation
    name: Run-out while filling an empty system
    explanation: Until the line or vessel is full there is almost no head to hold the pump back.
    origin: operation
    prior: unusual
    not_with: [positive-displacement]
    signs: {run-out: always, filling-empty-line: always, trouble-at-start: usually, discharge-wide-open: often,
      little-back-pressure: often, long-delivery-line: often}
    look_alikes:
      pressure-surge: Hammer is a bang as the line fills; run-out is a steady roar before it does.
      driver-fault: A motor fault does not clear as the pressure builds.
    confirm: Log current and pressure through a start; the current falls as the pressure builds.
    now: [Start a radial pump against a nearly shut valve and open it as the line fills.]
    lasting: [Add a slow-opening valve or a fill ramp., Keep the line full between runs.]
    verify: The current stays under the plate figure throughout a fill.
    iso_mechanism: "1.2"
    iso_cause: "3.2"
    source: course Radial Pumps
    examples: ["Overloads and rattles only while filling the empty line."]

rules:
  - id: out-along-the-curve
    all: [pressure-low, power-high]
    none: [positive-displacement, axial-flow, regenerative, flow-low]
    then: [pressure-down-power-up]
    because: A radial pump that takes more power at less pressure is most often passing more.
    source: bachus ch. 8
    example: discharge pressure is down and the amps are up
