# Something chokes the suction.
terms:
  - id: intake-screen
    says: [$strainer, $suction .. filter, filter .. $suction, foot filter, bar screen, temporary cone, cone strainer, mesh, suction diffuser, sea chest, grate, trash screen]
    not_in: [discharge strainer, discharge screen, downstream strainer, $flush strainer, $flush .. strainer, strainer .. $flush, $oil strainer, screen pump]
  - {id: rubbish, says: [debris, rag, leaves, weed, plastic, trash, rubbish, junk, crud, muck, sludge, scale, slag, wax, algae, mussel, shell, barnacle, slime, mud, silt, rust, grass, fiber, crystal, gunk, sand]}
  - {id: choked, says: [$blocked, full $rubbish, cover .. $rubbish, fur up, furred, varnish, coat, sand up, scale up, ice up, ice solid, freeze solid, crust, narrowed with, half full, cover in]}
  - {id: suction-run, says: [$suction, $suction $pipe, feed line, feed pipe, supply pipe, supply line, $tank outlet, $tank nozzle, drop leg, sea chest, skimmer line], not_in: [$suction $strainer, $suction $impeller, $suction-valve]}

findings:
  - id: strainer-blocked
    label: The suction strainer is blocked
    part: suction-side
    stage: stopped
    effort: medium
    background: rare
    about: [strainer, intake-screen]
    question: Is the suction strainer or intake screen blocked?
    how: Compare gauges on its two sides, or pull the basket.
    warning: Isolate and drain the strainer before opening it.
    says:
      - $intake-screen + $choked|dirty|filthy|crush|collapse|suck in|solid with
        + UNLESS $flush|downstream|after pump|discharge|rock|$seal|cooling
      - clean/clear/rake/pull .. $intake-screen|change over .. basket & $relieved ~ UNLESS $unhelpful
      - filter|element + $choked|in red|dirty|bypassing + $suction|ahead pump|before pump + UNLESS $flush|$discharge
      - remove/shovel/pull/find .. $rubbish + $intake-screen + UNLESS $flush|$impeller
      - differential switch/alarm + $intake-screen
    hints: [$intake-screen + never/not .. clean/pull/open|finer|fine mesh|temporary|commissioning|in place|$rubbish]
    denies:
      - $intake-screen + empty|nothing in|spotless
      - nothing .. in .. $intake-screen|$intake-screen differential normal/nil/low/fine/ok/zero|filter differential nil/low/normal
      - remove/clean .. $intake-screen|$intake-screen remove + $unhelpful
    source: rudy; bachus ch. 15
    examples: [strainer packed with leaves]
  - id: suction-loss-high
    label: Much pressure is lost between the supply and the pump
    part: suction-side
    stage: running
    background: rare
    implies: [suction-pressure-low]
    question: Does the suction gauge read right when stopped, and fall far below the level when running?
    how: A sound suction line loses only 1 to 3 psi (0.1 to 0.2 bar) at full flow.
    says:
      - $intake-screen + differential|pressure drop + $high|alarm|big|large
      - big/large/high/excessive .. drop/differential across $intake-screen/$suction-valve
      - $suction-pressure|static pressure + right/fine/ok/normal/recover when stop ~ negative|vacuum|dive|$low
      - vacuum + $high|deep ~ $supply full/high|lift only|level same/unchanged/normal|level high|flooded
      - lose/drop .. $any-pressure + between $tank + $suction|pump
      - $any-pressure .. across + $suction-valve|$suction $pipe
    source: rudy
  - id: suction-valve-throttled
    label: A suction valve is part shut
    part: suction-side
    background: rare
    about: [suction-valve]
    says:
      - $suction-valve
        + $throttled|not fully open|not full open|half open|part open|partly open|partially open|only .. open|third|quarter
      - $throttled $suction|throttle .. on $suction
      - $suction-valve & wedge/disc/gate .. drop/off/detach/only|wheel spin
    denies: [$suction-valve + fully open|wide open|full open, $suction-valve open + UNLESS but|handle|indicator]
    hints:
      - $suction-valve & hiss at|handwheel .. light/loose|little stem
    source: rudy
    examples: [suction valve only half open]
  - id: suction-hose-collapsed
    label: The suction hose or lining is collapsed or kinked
    part: suction-side
    background: rare
    says:
      - hose|tube|flexible|$suction $pipe + collapse|go flat|flatten|suck flat|suck in|kink|crush|delaminate|soft spot
        + UNLESS $discharge|layflat|$flush|$oring ~ $suction|vacuum|$tank|starve
      - lining|liner + balloon|collapse|peel|come away|delaminate + $suction|hose
      - hose & liner/lining .. come away/collapse/delaminate/flap ~ vacuum|$suction|draw
    examples: [suction hose sucks flat]
  - id: suction-line-blocked
    label: The suction line or foot valve is obstructed
    part: suction-side
    stage: stopped
    effort: high
    background: rare
    about: [suction-run, foot-valve]
    says:
      - $suction-run + $choked|restriction|obstruction|lodge + UNLESS $impeller|$eye|$intake-screen|$flush
      - $foot-valve + $choked|stuck shut/closed|barely open|hardly open|not open|bury|seize|too small
      - $rubbish|bag|liner|sheet|glove|board|timber|bottle|ball + over/across/in/against/near .. $suction-run
        + UNLESS $impeller|$eye
      - gasket + hole/bore .. small|cut .. small|protrude|cover .. bore ~ $suction
      - $tank vent|breather + $choked|nest|$shut + UNLESS $bearing|$oil-system|housing
      - $tank .. pull/suck in|$tank implode|$tank wall/side .. collapse
    source: bachus ch. 15
    examples: [suction line is half blocked with scale]
  - id: suction-line-small
    label: The suction line is too small
    part: suction-side
    background: rare
    says:
      - $suction-run|$suction hose + undersize|too small|too narrow|smaller than|neck down|reduced bore/port
      - small/narrow/undersize $suction-run
    source: bachus ch. 15
    examples: [suction pipe is undersized]

choices:
  - id: suction-line-look
    part: suction-side
    effort: medium
    question: Is anything choking the suction line?
    how: Check each valve's real position, watch any hose while the pump runs, and compare gauges across the strainer.
    warning: Isolate and drain before opening the strainer or the line.
    options: [strainer-blocked, suction-valve-throttled, suction-valve-shut, suction-hose-collapsed, suction-line-blocked,
      suction-line-small, suction-loss-high]

mechanisms:
  - id: suction-friction
    name: The suction line takes too much head
    explanation: The loss rises with the square of the flow and comes straight off the NPSH available.
    background: rare
    signs: {suction-pressure-low: always, suction-loss-high: usually, inlet-vaporization: usually, npsh-short: often,
      flow-low: usually, pressure-low: often, power-low: sometimes, suction-starved: often, noisy: often, no-flow: rarely,
      shutoff-head-normal: sometimes}
    source: rudy

causes:
  - id: blocked-suction-strainer
    code: suction-restriction
    name: Blocked strainer or intake screen
    explanation: The strainer has filled, so the pump must pull the liquid through what is left of it.
    origin: maintenance
    prior: usual
    signs: {strainer-blocked: always, suction-friction: always, came-on-slowly: often, liquid-fibrous: sometimes,
      liquid-abrasive: rarely, after-overhaul: rarely, suction-lift: sometimes}
    look_alikes: &alikes
      low-npsh-margin: With a clear line the suction gauge agrees with the level, and the liquid is hot or the lift high.
      impeller-clogged: A clogged impeller leaves the suction pressure normal or higher.
      air-ingress: An air leak lowers the vacuum; a choke raises it.
    confirm: Read the pressure on both sides of the strainer at full flow, with one gauge if you can. Then pull the basket.
    confirm_warning: &opening Lock out, isolate, drain and let the line cool before opening it.
    now: [Clean the strainer and note what was in it., Remove any temporary start-up screen.]
    lasting:
      - Fit a differential gauge or alarm, and clean on its reading.
      - Give the screen about four times the pipe's area, with the coarsest mesh that protects the pump.
    verify: The suction gauge and the flow return to their clean figures.
    iso_mechanism: "5.1"
    iso_cause: "3.3"
    source: rudy; bachus ch. 17
    examples: ["Flow down and rattling, strainer basket clogged with weed."]
  - id: part-shut-suction-valve
    code: suction-restriction
    name: Part-shut suction valve
    explanation: A valve left part shut, or whose disc has come off its stem, takes the head that the pump needs.
    origin: operation
    signs: {suction-valve-throttled: always, suction-friction: always, after-overhaul: often, began-suddenly: often, suction-valve-shut: sometimes}
    look_alikes: *alikes
    confirm: With the pump stopped, check the real position of the disc or gate; do not trust the handle. Then read the suction gauge running.
    now: [Open the valve fully or repair it.]
    lasting: [Lock suction valves open and put them on the start-up check.]
    verify: The suction gauge falls only a little when the pump starts.
    iso_mechanism: "5.1"
    iso_cause: "3.2"
    source: rudy
    examples: ["Noisy, found the inlet valve half shut."]
  - id: obstructed-suction-line
    code: suction-restriction
    name: Obstructed suction line, hose or foot valve
    explanation: Deposit, a stray object, a stuck foot valve or a collapsing hose has closed most of the bore.
    origin: maintenance
    prior: common
    signs: {suction-line-blocked: usually, suction-hose-collapsed: often, suction-friction: always, came-on-slowly: sometimes,
      began-suddenly: sometimes, suction-lift: sometimes, liquid-viscous: rarely, after-overhaul: rarely}
    look_alikes: *alikes
    confirm: Move a vacuum gauge along the line toward the supply; the choke lies where the reading recovers.
    confirm_warning: *opening
    now: [Clear the line or free the foot valve., Replace a soft or delaminated hose.]
    lasting: [Use hose rated for full vacuum., Log the suction gauge and flush the line when it drifts.]
    verify: The suction gauge agrees with the level, less a small loss.
    iso_mechanism: "5.1"
    iso_cause: "3.3"
    source: bachus ch. 15
    examples: ["Output low, high vacuum, the suction hose collapses when it runs."]
  - id: undersized-suction-line
    code: suction-restriction
    name: Undersized suction line
    explanation: The line is too small or too long for the flow, so friction takes the NPSH.
    origin: design
    prior: unusual
    signs: {suction-line-small: always, suction-friction: always, long-suction-line: often, since-new: often, liquid-viscous: sometimes}
    look_alikes: *alikes
    confirm: Work out the velocity and friction in the line; above about 8 ft/s (2.4 m/s) it is too small.
    now: [Reduce the flow until the pump is quiet.]
    lasting: [Repipe at least one size above the pump's inlet with full-bore valves and few fittings.]
    verify: The pump makes its flow quietly.
    iso_mechanism: "2.1"
    iso_cause: "1.1"
    source: bachus ch. 3
    examples: ["Cavitating since it was installed, suction pipe is too small."]
