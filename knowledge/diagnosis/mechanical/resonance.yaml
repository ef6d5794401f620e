terms:
  - {id: speed-figure, says: [$any-speed, $any-frequency, $number percent]}
  - {id: small-bore, says: [small bore, vent line, drain line, branch, nipple, gauge line, impulse line, tubing, handrail, socket weld]}
  - id: stiffener
    says: [brace, bracing, stiffener, stiffen, gusset, strut, prop, wedge, sandbag, sand bag, bags sand, add mass,
      tuned bar/mass/damper/absorber, dynamic/vibration absorber, detune]
    not_in: [brace .. nothing]

findings:
  - id: vibration-speed-band
    label: It shakes only in a narrow band of speed
    part: vibration
    background: rare
    question: Does it shake at one speed, and run smoothly a little above and below?
    how: Change the speed in small steps, or watch the vibration as it coasts down. A resonance falls away sharply.
    warning: Do not dwell at the bad speed, or go outside the speed range of the pump.
    implies: [vibration-high]
    says:
      - smooth/fine/ok/quiet/good/normal/calm .. above and/or below|smooth/fine/ok/quiet/good/normal/calm .. below and/or above|slightly above or below
      - either side + smooth|fine|quiet|calm|ok|under ~ $speed-figure|$speed
      - narrow/certain/particular/specific/one speed/band/rpm/frequency|one motor/pump/engine/drive speed +
        $vibration|only|hum|sing|$noise + UNLESS $order-one|$shaft-rate|variable|$bearing-tone|times
      - $vibration|rough|howl|hum|drone +
        between $number and $speed-figure|only at/around/near $speed-figure|at $speed-figure only|one stroke rate
      - skip band/frequency/speed/range|lock out .. speed/band|avoid .. speed|speed band
      - fine/smooth/ok/quiet at $number & terrible/bad/rough/violent/awful/shake at $number
      - coast down|coastdown|run down|rundown|run up|runup|bode|waterfall + peak|sharp|vanish|pass through|almost nothing
      - phase + 180 + through|past|pass ~ $speed-figure|$speed
      - few/couple/small/slight .. rpm/hz/speed|$any-speed .. off/lower/higher/either way|drop/raise/change .. speed .. percent +
        $calmed ~ $vibration
      - $vibration|bounce|clatter|rattle|howl|drone|blur|whip|rough + at/around/near .. $speed-figure/$number &
        clear/disappear/settle/quiet/smooth/go .. by/above/below/higher/lower/faster
      - quiet/smooth/fine at $speed-figure .. at $number
      - clear/disappear .. higher/lower .. speed|narrow speed/rpm range/band
      - $vibration + collapse|vanish|drop + speed drop/change .. few/percent|instant .. speed
      - rise .. and fall again|peak at $number .. fall ~ ramp|sweep|$speed|$vfd|drive
      - skipping rope|skip rope
      - phase shift/change .. 180 ~ ramp|sweep|run up|coast down
      - $vibration|rough + at $speed-figure & fine/smooth/ok/quiet/good at $number
      - $vibration + peak .. at $speed-figure|worst at $speed-figure ~ fall/drop/lower/better .. higher/above/faster
      - $vibration|sway|rough + on way down/up|pass through + UNLESS $pressure|level ~ switch off|stop|start|coast|$speed
      - rough|worse|$vibration + on low/slow/lower speed|at night setback + UNLESS $flow|better ~ high/full/normal speed|on high
      - phase + swing/turn/shift through ~ run up|coast down|$speed
    hints:
      - $vibration|sway|chatter|scream|howl|drum + at/around/near $any-frequency/$any-speed|drive .. around/near $any-frequency ~
        $vfd|drive|engine
    source: vibration-chart
  - id: natural-frequency-near
    label: A natural frequency lies close to a running frequency
    part: vibration
    stage: stopped
    background: rare
    effort: high
    question: Does a bump test ring within about 15 % of running speed or vane pass?
    how: With the pump stopped, strike it with a soft hammer in each direction and read the frequency at which it rings.
    warning: Lock out the driver first.
    says:
      - bump|tap|strike|struck|thump|pluck|mallet|sledge|hit + ring/rang/vibrate/wobble/respond at|ring/rang for|decay|excite +
        UNLESS hollow|$race
      - ring/rang at $any-frequency|mode .. coincide/cross/match|coincide .. $shaft-rate
      - standing wave|quarter/half wave/wavelength|organ pipe|nodes and|nodal diameter|antinode
      - strike|struck|heel drop|push .. let go|bump ~ give/vibrate/ring .. $any-frequency|let go $any-frequency
      - mode + at/near/close/exactly .. operating/running speed|lateral analysis
      - fixed/stationary hump/peak + $any-frequency|waterfall
      - resonance|resonate + UNLESS clear|rule out|resonance fix/cure/solve|$fine|no resonance|check for|acoustic enclosure
      - $bump-test + close|near|coincide|match|same as|right on|within|cross|peak|ring|rang +
        UNLESS dull| nothing near|no mode|no natural|no peak|well clear/above/below
      - at/near/through/on .. critical speed|operate .. natural frequency
      - $bump-test & close to|coincide|match|same as|right on|almost exactly|excite|percent off +
        UNLESS no mode|no natural|not close|$best-point ~ UNLESS nothing near|well clear/above/below/away|far from/above|percent away
      - within .. percent .. $shaft-rate|close to .. $shaft-rate ~ $bump-test|mode
      - kick|bump|strike|push|thump + wobble/ring/quiver/sway for .. second
      - quiet and loud|loud and quiet + along .. $pipe
    denies: [$bump-test + clear|well above/below/away|far from/above|nothing near|no mode|no peak]
    hints:
      - $bump-test + $any-frequency + UNLESS clear|well above/below/away|$fine
    source: vibration-chart
    examples: [bump test rings right on running speed]
  - id: bracing-changes-it
    label: A brace or added weight changes the vibration sharply
    part: vibration
    background: rare
    effort: medium
    question: Does a temporary brace, or a few sandbags, change the vibration sharply?
    warning: Secure the brace or weight, and keep it clear of rotating parts and motor vents.
    says:
      - $stiffener + UNLESS $seal|gap|$oring|$flange|$grease|$belt|small benefit|under & $calmed|double|times worse|go up +
        UNLESS $no-help ~ $vibration|$order-one|$any-vibration|level|calm
      - lean|push|stand + on|against & $calmed ~ $vibration|$order-one ~ jack|weight|shoulder|foot on
      - brace|prop|strut|sandbag|tuned bar/mass/damper/absorber|grab + stop|calm|cure + UNLESS $seal|shaft|$impeller ~
        $vibration|swing|blur|drone|calm
      - weight|pallet|toolbag|bag|scaffold|hand + hang/hung/put/park/store/stack/rest/press + UNLESS $pipe-support|hoist|trial|balance &
        $calmed|noise stop + UNLESS $no-help ~ $vibration|$any-vibration|sing|drone
  - id: structure-shakes-more
    label: A pipe, branch or support shakes far more than the pump
    part: vibration
    background: rare
    question: Does a pipe, branch or platform shake far more than the pump itself?
    implies: [vibration-high]
    says:
      - $pipe|$small-bore|platform|deck|floor|$gauge + whip|blur|sing|$vibration|sway & pump|main pipe +
        hardly/barely move|itself .. low/smooth/fine|levels low
      - $small-bore + $cracked|$broken + $repeatedly|monthly|$twice-or-more ~ $vibration|blur|$any-vibration ~
        UNLESS $stroking-pump|triplex|quintuplex
      - top .. $motor|$motor top + sway|whip|nod
      - stopped/idle standby/spare/pump + vibrate more
      - $pipe|floor|deck|platform + swing|bounce|whip|$vibration ~
        worse .. than at pump|pump .. within limits|between .. supports|mid span
      - $small-bore|vent|post|guard|handrail|bracket + blur|wave about|sing|whip + UNLESS $shaft|$gauge
      - floor|deck|handrail|platform|mezzanine + buzz|drum|$vibration|move +
        more than .. pump/$bearing|$any-length away|metres/meters/yards away
    hints: [top .. $motor|$motor top + $vibration|$any-vibration]
  - id: structure-changed
    label: The mass, stiffness or speed range was changed
    part: history
    role: context
    question: Did it begin after a change of motor weight, supports or speed range?
    says:
      - taller/lighter/heavier .. $motor|$motor taller/lighter/heavier|$motor .. with/by .. taller/lighter/heavier + UNLESS sound
      - new/modified/rebuilt/raised/taller/lighter/fabricated .. $base/stool/stand/steelwork/beams/bracket|$base/stool/stand/column .. with/by .. taller/thinner/lighter|spring isolators|anti vibration mounts +
        $since|$replaced|move ~ $vibration|$any-vibration|$order-one|$cracked
      - $vfd|drives + retrofit|$since|convert|put .. on|replace by|add ~ $vibration|hum|drum|drone|chatter
      - cut|remove|strike|struck|take out/away + slab|floor|beam|brace|scaffold|steelwork ~ $vibration|rough|$order-one
  - id: flexible-support
    label: It stands on a floor, frame or mounts that can spring
    part: base
    stage: any
    role: context
    background: occasional
    says:
      - mezzanine|suspended slab/floor|upper floor|rooftop|on .. roof|on .. steel beams/platform/grating|spring isolators/mounts|inertia base|on stilts|stilt mounted|tall .. stand/plinth/stool/packers +
        UNLESS $tank|hanger|$no-help|keep|store ~ $vibration|rough|$any-vibration|drum|buzz|sway
  - id: smooth-off-its-base
    label: It runs smoothly on the shop floor, and shakes only where it is installed
    part: history
    role: context
    question: Does it run smoothly on the shop floor, and shake only on its own base?
    says:
      - smooth|perfect|quiet|fine + on .. floor/mat/pallet|in .. shop/workshop|on test bed/stand|factory/works/shop test|just rest on +
        UNLESS $flow|curve ~ $vibration|rough|$any-vibration ~ bolt|$base|install|site|stand|mezzanine
  - id: torque-oscillates
    label: The torque oscillates, with little sideways vibration
    part: vibration
    background: rare
    effort: high
    question: Do couplings, keys or gears chatter or break at one speed, while the housings hardly shake?
    says:
      - torsional + $vibration|resonance|mode|natural|analysis|oscillate
      - torque + oscillate|fluctuate + UNLESS $bolt
      - alternating torque|angular oscillation|torque ripple/pulsation
      - $coupling|gearbox|gears + chatter|clatter + around/near/at $speed-figure|narrow band

causes:
  - id: structure-resonates
    code: resonance
    name: The structure or rotor resonates at a running frequency
    explanation: A natural frequency close to running speed, or a multiple of it, magnifies a normal force many times.
    prior: usual
    origin: design
    signs: {natural-frequency-near: always, vibration-speed-band: usually, rotor-shaking: always, vibration-one-direction: usually,
      bracing-changes-it: usually, vibration-1x: often, balancing-no-help: often, structure-changed: often, variable-speed: often,
      structure-shakes-more: sometimes, since-new: often, vertical-pump: often, vertical-turbine: sometimes, vibration-2x: rarely,
      vibration-axial: rarely, vibration-ignores-flow: sometimes, noisy: sometimes, alignment-not-holding: rarely,
      duty-uprated: rarely, motor-replaced: sometimes, vibration-vane-pass: sometimes, noise-pure-tone: sometimes,
      speed-turned-up: rarely, impeller-cracked: rarely, flexible-support: often, smooth-off-its-base: sometimes,
      fault-stays-with-position: sometimes, fault-stays-with-motor: rarely, foot-cracked: rarely, vibration-violent: sometimes,
      repeat-failure: sometimes, phase-unsteady: rarely, supply-frequency-differs: rarely, pipework-shakes: rarely,
      changing-pump-no-help: sometimes}
    look_alikes:
      unbalance: Unbalance rises steadily with speed and is alike in both radial directions.
      looseness: Check the bolts and grout first, since a loose joint lowers a natural frequency.
    confirm: Bump-test it stopped, or record a coast-down. Look for a peak within 15 % of the troublesome frequency, with a phase turn.
    confirm_warning: Lock out the driver for the bump test.
    now: [Keep the speed out of the band., Trim the balance and alignment to cut the force.]
    lasting: [Move the natural frequency at least 15 % away with stiffness or mass; test first to learn which way.,
      Ask for a structural analysis before fitting a speed drive or a different motor.]
    verify: A new bump test shows the margin, and a speed sweep shows no peak.
    iso_mechanism: "1.2"
    iso_cause: "1.0"
    source: vibration-chart
    examples: ["shakes only around 1400 rpm, smooth above and below"]
  - id: pipework-resonates
    code: resonance
    name: A pipe span, branch or the liquid in it resonates
    explanation: The pump's normal pulsation matches a natural frequency of the pipe or of the liquid column.
    origin: design
    signs: {structure-shakes-more: usually, natural-frequency-near: always, vibration-speed-band: usually, vibration-high: always,
      bracing-changes-it: often, noisy: often, variable-speed: often, since-new: often, structure-changed: sometimes,
      reciprocating-pump: sometimes, repeat-failure: sometimes, vibration-vane-pass: often, small-bore-fatigue: often,
      noise-pure-tone: often, pipework-shakes: often, pressure-part-cracked: sometimes, pressure-pulsates: sometimes,
      vibration-ignores-flow: sometimes, impeller-pattern-differs: rarely}
    look_alikes:
      vane-pass: A tight cutwater gap shakes the pump itself, at every speed.
      pressure-surge: Surge comes with starts, stops or valve moves, or with a flat dampener.
    confirm: Bump-test the span, and compare pulsation along the pipe at several speeds.
    confirm_warning: A shaking branch can snap without warning. Keep clear of it, and isolate at once if it is cracked or weeping.
    now: [Keep out of the speed band., Brace small branches to the main pipe and check their welds.]
    lasting: [Add or move supports., "For an acoustic resonance, have a pulsation study size an orifice or a change of length."]
    verify: Pipe vibration stays low across the speed range.
    iso_mechanism: "1.2"
    iso_cause: "1.0"
    examples: ["discharge pipe whips at one speed while the pump hardly moves"]
  - id: train-resonates-in-torsion
    code: resonance
    name: Torsional resonance of the drive train
    explanation: A drive or engine excites the train's twisting mode, which breaks couplings and shafts without shaking the housings.
    prior: rare
    origin: design
    signs: {torque-oscillates: always, natural-frequency-near: often, fracture-diagonal: often, coupling-worn: usually,
      variable-speed: usually, vibration-speed-band: usually, repeat-failure: usually, shaft-fatigue: sometimes,
      output-unsteady: rarely, drive-faults: sometimes, coupling-bad-though-aligned: often, structure-changed: often, noisy: often,
      coupling-backlash: sometimes}
    look_alikes:
      coupling-fault: A worn-out coupling does not fail again soon after it is renewed.
    confirm: Measure torque with strain gauges through the speed range.
    confirm_warning: This is work for a specialist. Lock out to fit the gauges, and refit the guard.
    now: [Keep out of the speed band., Crack-test the shafts and keyways.]
    lasting: [Have a torsional analysis choose a coupling of different stiffness.]
    verify: Measured torque ripple is within the coupling's rating.
    iso_mechanism: "2.6"
    iso_cause: "1.0"
    examples: ["couplings keep breaking on the vfd, strain gauges show torque oscillating"]
