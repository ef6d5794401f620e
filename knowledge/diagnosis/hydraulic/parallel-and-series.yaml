# Pumps that fight each other.
terms:
  - id: both-running
    says: [both .. run/on/going, run both, with both, run/on together, together at, in parallel, two .. run/on together, simultaneously,
      together, two on, both on, teed in, tied in, second pump .. start/come/on, start .. second pump, other .. start/come on/come in/running, lag .. come/start/cut, alongside, new one cut/come in/on, when .. new one .. run/on]
    not_in: [close together, closer together, put together, back together, bolt together, weld together, fuse together, fail together, both .. on site, both bearing, both end, both side, both seal, both face]

findings:
  - id: trouble-when-paired
    label: The trouble comes only when another pump runs with it
    part: discharge-side
    background: rare
    implies: [runs-in-parallel]
    question: Is each pump fine alone, with trouble only when they run together?
    says:
      - $fine|steady|stable|smooth|work|pass|meet|plenty + alone|on own|by itself|individually|separately|solo|one at time|
        single pump + UNLESS $motor|uncoupled|$bearing|$impeller|$coupling|machine|clear|hour ~ $both-running|either|other|
        second pump|two|both|header
      - either/each .. alone/individually/separately|either .. on own + UNLESS poor|$low|$impeller|balance|normally|$bearing
      - when/whenever/with $both-running|only .. $both-running + UNLESS $fine|$relieved|always|$bearing
      - pumps fight|fight each other|push .. off line|push .. off curve|back .. out header
      - when/once/moment .. pump/one/ones .. cut/come in/on|when .. ones run|up to speed + no $flow|stop produce/deliver|
        $flow .. zero|churn
      - controller|pumps + fight
      - deadhead/overpower/stall .. weaker/other/smaller + pump|one ~ $both-running
      - alone|by itself|on own|singly|solo + UNLESS $motor|uncoupled|$impeller & to curve|usual|match|always did|without murmur
        ~ $both-running|header|two pump/well/bore
    source: course Pumps in Parallel
    examples: ["fine on its own, trouble when both run"]
  - id: check-valve-stays-shut
    label: Its check valve stays shut while it runs
    part: discharge-side
    background: rare
    question: With both running, does one check valve stay shut or tap on its seat?
    says:
      - $check-valve|discharge flap + drop to closed|stay/remain/hold .. shut/closed|never/not open|not lift|barely move
      - not open .. $check-valve/check
      - $check-valve + $shut + UNLESS quietly|$fine|slam|$bang ~ $hot|$amps $low|$low $amps|churn ~ $both-running|other|old|big|
        header|fixed speed
      - $check-valve|flap + clatter|chatter|tap + UNLESS $suction|$relief-valve ~ $both-running|old one|old pump
    source: course Pumps in Parallel
  - id: second-pump-adds-little
    label: A second pump adds little flow, or the load is shared unevenly
    part: discharge-side
    background: rare
    question: Does the second pump add little or no flow?
    says:
      - second pump|$both-running|extra pump + add only/little/nothing|hardly/barely change/increase/rise|no more $flow|no extra
      - not share .. load/flow|uneven .. share/sharing|share .. uneven|hog .. load/flow|one take/carry .. all/most/everything
      - $both-running & sit dead|contribute .. nothing|carry everything|almost none|total no better|shove back|push back
      - $both-running + hardly/barely/little/no more|same $flow as one|not much more
      - total $flow + hardly/barely/scarcely
      - $both-running + scarcely more|gain .. nothing
      - meter|flowmeter + stand still|hardly turn|fall to zero ~ $both-running
    source: bachus ch. 8
  - id: pumps-unequal
    label: The pumps differ in head, speed or wear
    part: discharge-side
    background: rare
    question: Do the pumps differ in make, impeller, speed or wear?
    says:
      - different/mismatched/dissimilar/unequal/another make/model/size/curve/speed/head/pump|flatter/lower/steeper curve|
        much smaller/bigger/larger model ~ $both-running|header|second pump|two pump|one two .. pump|in series
        ~ UNLESS $bearing|$shaft
      - less/lower/higher/more/different .. $shutoff-head|weaker/stronger pump/one/unit|one .. stronger/weaker|
        more head than other
      - one .. rebuild/new/overhaul|rebuild one|old one|new one + UNLESS $bearing|$seal ~ $both-running ~ header|pair|
        $check-valve|share ~ UNLESS single|supplier
      - $vfd|on drive ~ fixed speed|across line|direct on line|dol ~ $both-running|header|lag
      - $shutoff-head + differ|apart
      - make .. more head|$any-percent more head|high head pump|steeper curve|destage ~ $both-running|other|old|older|
        changeover|two
      - big/large/stronger new pump/well/one|stronger replacement|smaller spare ~ $both-running|header|old one|in series
    source: course Pumps in Parallel
  - id: pumps-swap-load
    label: The pumps swap load back and forth
    part: discharge-side
    background: rare
    implies: [output-unsteady]
    question: Do the two currents swing in opposite senses?
    says:
      - swap/trade .. load/flow|load/flow swap/shift from one|seesaw|see saw|one up other down|chase each other|hunt against
      - ammeter|$amps + opposite way/direction/sense
    source: course Pumps in Parallel
  - id: curve-droops
    label: The curve is flat, or droops toward shut-off
    part: performance
    background: rare
    question: Is the maker's curve flat, or does it droop toward shut-off?
    says:
      - curve/characteristic .. droop/hump/flat/saddle/unstable|flat/drooping/humped/unstable curve/characteristic|head .. peak
        + UNLESS fracture|rib|disc ~ curve|characteristic
    source: course Pumps in Parallel
  - id: series-pump-starved
    label: In series, the second pump outruns the first
    part: discharge-side
    background: rare
    question: Is it fed by another pump that cannot keep up with it?
    says:
      - in series|series pump|series operation + UNLESS $gauge ~ starve|low $suction|lower than before|vacuum|$unsteady|
        cavitate|$suction-pressure .. $low
      - booster/charge/first pump + not keep up|too small|max ~ mainline|main pump|second pump
      - between pump/station + vacuum|$low|$unsteady
      - stage 1 and stage 2|first and second stage pump|second station + out step|faster|mismatch
    source: course Pumps in Series

choices:
  - id: pumps-together
    part: discharge-side
    needs: [runs-in-parallel]
    question: What happens when the pumps run together?
    how: Compare their currents and check valves, alone and together.
    options: [check-valve-stays-shut, second-pump-adds-little, pumps-swap-load, pumps-unequal, curve-droops, series-pump-starved]

causes:
  - id: weak-pump-held-shut
    code: parallel-mismatch
    name: The stronger pump holds the weaker one shut
    explanation: The header pressure is near or above the weaker pump's shut-off head, so it churns and heats.
    origin: design
    prior: usual
    not_with: [positive-displacement]
    signs: {trouble-when-paired: always, pumps-unequal: usually, check-valve-stays-shut: usually,
      second-pump-adds-little: usually, low-flow-heating: often, pushed-up-the-curve: often, no-flow: often, power-low: often,
      curve-droops: sometimes, variable-speed: sometimes, dead-headed: sometimes, head-on-curve: often,
      impeller-not-as-drawn: sometimes, impeller-undersize: sometimes, impeller-oversize: sometimes,
      impeller-replaced: sometimes, left-of-bep: sometimes, check-valve-slams: sometimes, speed-low: sometimes,
      pressure-high: sometimes, motor-hot: sometimes, running-against-shut-valve: rarely, system-head-raised: rarely,
      seal-leaks: sometimes}
    look_alikes:
      low-flow-operation: A throttled pump is in trouble alone as well.
      internal-wear: Test the weak pump alone against its curve; wear may be why it is weak.
      discharge-restriction: A stuck check valve stays shut when the pump runs alone too.
    confirm: Read each pump's current and casing temperature alone and together, and set the header pressure against each curve.
    confirm_warning: Stop the weak pump as soon as its casing starts to heat.
    now: [Do not run these two together at low demand.]
    lasting: [Match the pumps' heads and run drives at one speed., Give each pump its own minimum-flow protection.]
    verify: Running together, the pumps draw their expected shares of current.
    iso_mechanism: "2.7"
    iso_cause: "1.1"
    source: course Pumps in Parallel; bachus ch. 8
    examples: ["Each pump is fine alone. With both running, the old pump's check valve stays shut."]
  - id: drooping-curve-hunts
    code: parallel-mismatch
    name: A flat or drooping curve hunts
    explanation: Where one head matches two flows, the pumps trade load and neither settles.
    origin: design
    not_with: [positive-displacement]
    signs: {pumps-swap-load: usually, curve-droops: usually, trouble-when-paired: always, output-unsteady: always,
      demand-low: often, better-at-more-flow: often, check-valve-stays-shut: sometimes, pipework-shakes: sometimes,
      check-valve-slams: sometimes}
    look_alikes:
      instrument-error: A hunting control loop stops when put in manual.
      entrained-gas: Gas upsets a pump running alone as well.
    confirm: Put the controls in manual and log both currents. They swing in opposite senses.
    now: [Run one pump at low demand or open a bypass.]
    lasting: [Use curves that rise steadily to shut-off; a discharge orifice on each pump steepens them.]
    verify: Both currents are steady at the lowest two-pump flow.
    iso_mechanism: "1.2"
    iso_cause: "1.1"
    source: course Pumps in Parallel
    examples: ["Two pumps in parallel swap load every few seconds, the curve droops."]
  - id: series-pumps-mismatched
    code: parallel-mismatch
    name: Pumps in series are mismatched
    explanation: The second pump tries to pass more than the first supplies, and pulls its own suction down.
    origin: design
    prior: unusual
    signs: {series-pump-starved: always, suction-pressure-low: usually, output-unsteady: usually, cavitation: often,
      pumps-unequal: often, pumps-swap-load: sometimes, suction-starved: sometimes, motor-trips: sometimes,
      loses-prime: sometimes, protection-trips-pump: sometimes, flow-low: sometimes, trouble-when-paired: usually,
      head-on-curve: often}
    look_alikes:
      suction-restriction: With a choke between the pumps, the first one's discharge pressure stays high.
    confirm: Log the pressure between the pumps while slowing or throttling the second.
    now: [Slow or throttle the second pump.]
    lasting: [Control the second pump on its suction pressure and interlock it with the first.]
    verify: The pressure between the pumps stays steady and positive.
    iso_mechanism: "2.1"
    iso_cause: "1.1"
    source: course Pumps in Series
    examples: ["Two pumps in series, the second surges and its suction pressure drops."]
