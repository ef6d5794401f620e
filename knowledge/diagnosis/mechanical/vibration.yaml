# Vibration signatures and phase. The causes that leave them are in the files beside this one.
spellings:
  - {id: shim, written: [shimmed, shimming]}
  - {id: spall, written: [spalled, spalling, spalls, spawled, spawling]}
  - {id: chock, written: [chocks, chockers]}
  - {id: sling, written: [slung]}
  - {id: abut, written: [butted, butting, butts]}
  - {id: refit, written: [refitted, refitting]}
  - {id: reline, written: [relined, relining]}
  - {id: autoluber, written: [lubricator, lubricators, auto luber, auto lube, auto greaser]}

terms:
  - id: order-one
    kind: condition
    says: [1x, 1 x, 1xrpm, 1 times, one times, one x, first order, once per/each/every rev/revolution/turn/rotation,
      once rev/revolution/turn, one per rev, 1 per rev, synchronous, fundamental]
    not_in: [non synchronous, sub synchronous, synchronous motor, synchronous speed, fundamental train]
  - id: shaft-rate
    says: [running/run/turning/rotational/rotating/rotation/shaft/rotor/pump speed/frequency/freq/rate]
    not_in: [twice running, twice run, twice shaft, twice turning, twice rotational, times running, times shaft, half running,
      half shaft, x running, double rotational, double running, multiples running, harmonics running, speed harmonics, speed multiples]
  - id: order-two
    kind: condition
    says: [2x, 2 x, 2xrpm, second harmonic/order, 2nd harmonic/order, twice/double $shaft-rate, twice/double speed,
      twice/double running/run/shaft/turning/rotational speed/frequency, two times running/shaft, 2 times running/shaft,
      twice per/each/every rev/revolution/turn, twice rev/revolution/turn, two humps/peaks per]
    not_in: [2x line, 2 x line, 2x lf, 2x mains, 2x vane, 2x bpfo, 2x clearance, 2x normal]
  - {id: spectral, says: [$vibration, peak, spectrum, spectra, spectral, amplitude, component, dominant, dominate, fft, sine, throb, $any-vibration]}
  - {id: axially, says: [axial, along shaft axis, endwise, fore and aft]}
  - id: out-of-phase
    says: [180, out phase, antiphase, anti phase, opposite phase, phase .. flip/reverse/opposite/opposed/differ/shift/change]
  - id: bump-test
    says: [bump/impact/tap/rap/ring/hammer/modal/knock test, modal analysis/survey, natural frequency, resonant frequency,
      critical speed, reed frequency, first critical, bending/rocking/structural/torsional/lateral/acoustic/disc/reed mode, eigenfrequency]
  - {id: rebalanced, says: [$balance, rebalance, trim balance, balance shot]}
  - id: calmed
    says: [cure, fix, solve, halve, calm, smooth, quiet, quieten, settle, disappear, vanish, eliminate, go away, come good,
      come down, drop, fall, reduce, cut, ease, acceptable, improve, back to normal, bring .. down, no more]
  - {id: twice-or-more, says: [twice, thrice, $number times, two/three/four/five/six/several/many times, repeatedly, again]}

findings:
  - id: vibration-1x
    label: Vibration is mainly at running speed (1x)
    part: vibration
    background: occasional
    effort: medium
    question: Is the tallest peak in the spectrum at running speed?
    implies: [vibration-high]
    says:
      - $order-one +
        UNLESS tight|drag|bind|stiff|$leak|low|small|tiny|by hand|averaging|tick|chirp|click|scrape|knock|strobe|spring|pulse|about what it|unchanged|normal|lowest
      - all/mostly/mainly/exactly at $shaft-rate
      - $spectral|buzz|hum|rattle|rock + $shaft-rate +
        UNLESS $bump-test|vane|blade|times|unchanged|half|sideband|low|$number $shaft-rate|percent
      - $vibration + at pump/motor/shaft rpm/speed
      - high/strong/big at $shaft-rate|sway/shake/rock .. $shaft-rate
    source: vibration-chart
    examples: [big peak at running speed, high 1x]
  - id: vibration-1x-clean
    label: The 1x is radial and steady, with little else in the spectrum
    part: vibration
    effort: medium
    question: Is the vibration almost all 1x and radial, with a steady phase?
    how: Unbalance gives one tall peak, little axial, and about 90° between horizontal and vertical.
    implies: [vibration-1x]
    says:
      - pure/clean/only/all/single/purely/entirely/solely $order-one|pure/clean/all/single/purely/entirely/solely at/peak .. $order-one/$shaft-rate|$order-one only/alone|$order-one radial|radial $order-one +
        UNLESS and axial
      - single/one/lone peak/line/spike & $shaft-rate|$order-one + UNLESS times|vane|blade
      - sine|sinusoid|sinusoidal + $order-one|$shaft-rate|smooth|clean|pure|waveform
      - phase .. steady/stable/constant/repeatable|steady/stable/constant/repeatable phase ~ $order-one|$shaft-rate
      - 90/ninety .. apart/between/shift/phase|phase .. 90/ninety ~ horizontal|h and v|h to v|h v
      - $order-one|$shaft-rate ~ axial low|low/little/no axial|no harmonics|nothing else in|round/circular orbit
      - single/one/lone peak/line/spike + radial|$any-frequency + UNLESS vane|blade|times
      - orbit + circular|round|evenly|circle ~ $order-one|$shaft-rate
      - in phase ~ both ends/bearings ~ $order-one|$shaft-rate
      - $order-one + predominant|dominant|mainly|mostly + radial
      - $order-one|$shaft-rate + and radial|all radial|purely radial + UNLESS axial|$order-two
    source: vibration-chart
  - id: vibration-2x
    label: Strong vibration at twice running speed (2x)
    part: vibration
    background: unusual
    effort: medium
    question: Is there a strong peak at twice running speed?
    how: More than half the height of the 1x peak is strong.
    implies: [vibration-high]
    says:
      - $order-two + UNLESS 3x 4x|small|tiny|little|$bearing-tone|bpf|stiff|knock|clunk|run at|line|mains
      - orbit + figure 8|figure eight|banana|flattened
      - waveform + m shape|w shape|m or w
    source: vibration-chart
    examples: [2x is bigger than 1x]
  - id: vibration-axial
    label: Axial vibration is high
    part: vibration
    background: unusual
    question: Is the vibration along the shaft as strong as across it?
    how: Read the bearing housing in line with the shaft. More than half the radial figure is high.
    implies: [vibration-high]
    says:
      - $axially + $spectral|$order-one|$order-two + UNLESS low|little|small|thrust load|axial flow|axial position
      - high/strong/big/heavy/mostly/mainly axial + UNLESS load|thrust|play|float|movement|clearance|force
      - axial .. high/strong/dominant/higher/much + UNLESS load|thrust|play|float|movement|clearance|force
      - axial direction/velocity/reading/level ~ $vibration
      - $order-one/$order-two and axial|axial and $order-one/$order-two|$vibration & fore and aft
    denies: [axial low|axial vibration/reading/level low|low/little axial]
    source: vibration-chart
  - id: vibration-harmonics
    label: Many harmonics of running speed
    part: vibration
    effort: medium
    question: Does the spectrum show a row of peaks at multiples of running speed?
    implies: [vibration-high]
    says:
      - harmonics + UNLESS $bearing-tone|vane|blade|second harmonic|2nd harmonic|plunger|current|voltage|non synchronous
      - 3x 4x|4x 5x|3x and 4x|2x and 3x|2x 3x|1x through/thru|1x to 4x/5x/6x/8x/10x|picket fence|higher orders|out to 8x/10x/12x
      - many/speed/multiple/string/series/forest/family multiples|multiples .. $shaft-rate
    source: vibration-chart
    examples: [lots of harmonics]
  - id: vibration-fractions
    label: Peaks at exactly a half or a third of running speed
    part: vibration
    effort: medium
    question: Are there peaks at exactly a half or a third of running speed?
    implies: [vibration-high]
    says:
      - 1/2x|1/3x|1/4x|0.5x|1.5x|2.5x|half order|third order|half harmonic|subharmonic|sub harmonic|fractional harmonic/order/peak
      - half speed|half running speed + peak|component|$vibration|exact|harmonics
      - waveform + truncated|clipped|flat top|flattened
    source: vibration-chart
  - id: vibration-oil-whirl
    label: A peak just under half running speed (oil whirl)
    part: vibration
    background: rare
    effort: medium
    implies: [vibration-high]
    says: [oil whirl|oil whip|0.42x|0.43x|0.44x|0.45x|0.46x|0.47x|0.48x]
    source: vibration-chart
  - id: vibration-one-direction
    label: It shakes far more in one direction than the other
    part: vibration
    implies: [vibration-high]
    question: Does it shake several times more in one radial direction than in the other?
    says:
      - $vibration|sway|rock|harmonics|$order-one + one direction/plane/axis|only in .. direction|directional|direction only
      - horizontal .. times .. vertical|vertical .. times .. horizontal
      - parallel to .. discharge/pipe|in line with .. discharge/pipe ~ perpendicular|at right angle|across
      - vertical/horizontal/horizontally/vertically .. only|only .. vertical/horizontal direction ~ $spectral|$order-one|rough
    source: vibration-chart
  - id: vibration-speed-squared
    label: Vibration grows smoothly with the square of speed
    part: vibration
    background: rare
    question: Does the vibration rise smoothly with speed, with no peak on the way?
    how: Watch it die away on a coast-down.
    implies: [vibration-high]
    says:
      - speed squared|square .. speed/rpm|square law + UNLESS head|pressure
      - rise/increase/grow/climb/build/worse/up/fade .. with .. speed/rpm/revs + UNLESS whine|$pipe ~ $spectral|$order-one ~
        UNLESS $stroking-pump|peristaltic|hydraulics
      - faster .. worse|four times as ~ $spectral|$order-one
      - rise/increase/grow/climb steadily/smoothly + no peak
      - parabola|parabolic ~ $vibration|run up|$speed
      - decay/fall/die .. smoothly/gradually + coast|power|switch off ~ $spectral|$order-one|rough
    source: vibration-chart
  - id: vibration-ignores-flow
    label: The vibration is the same at any flow
    part: vibration
    role: context
    background: occasional
    question: Does the vibration stay the same when the flow is changed?
    says:
      - $no-help|identical|unaffected|regardless|independent|not vary +
        valve position|discharge valve|throttle|all flow|with flow|with load ~ $spectral|$order-one
      - insensitive/unrelated to flow|same .. at shutoff|same .. all/every/whatever flow ~ $spectral|$order-one
      - flow|throttle + no effect/influence/difference|little difference/effect + UNLESS $noise ~ $spectral|$order-one|$any-vibration
  - id: phase-across-coupling
    label: The phase turns about 180° across the coupling
    part: vibration
    background: rare
    effort: medium
    question: Do the bearings on each side of the coupling move in opposite directions?
    how: Compare the phase, allowing for the probe's direction. About 180° is opposite.
    implies: [vibration-high]
    says:
      - $out-of-phase|phase + across/over .. $coupling|side .. $coupling|between motor and pump|between pump and motor
      - motor + rock/move against each other|like hinge
    source: vibration-chart
  - id: phase-across-pump
    label: The axial phase turns about 180° between the pump's own bearings
    part: vibration
    background: rare
    effort: medium
    question: Do the pump's own two bearings move in opposite directions along the shaft?
    how: Compare the axial phase, allowing for the probe's direction.
    implies: [vibration-axial]
    says:
      - $out-of-phase + two/both/between .. bearing/ends|end to end|across pump/frame|opposite ends + UNLESS $coupling|$motor|radial
    source: vibration-chart
  - id: phase-round-housing
    label: The axial phase changes round the face of one bearing
    part: vibration
    background: rare
    effort: medium
    implies: [vibration-axial]
    says: [phase + round/around .. $bearing/housing/face/cover|clock position|move .. round/around]
    source: vibration-chart
  - id: phase-unsteady
    label: The phase wanders or will not repeat
    part: vibration
    effort: medium
    implies: [vibration-high]
    says:
      - phase|vector + $unsteady|drift|walk|circle|rotate|spiral|not repeat|not .. repeatable/steady/stable +
        UNLESS 180|swing through|phase swing|run up|speed|$amps|voltage|$motor|$coupling
    source: vibration-chart
  - id: vibration-changes-each-start
    label: The vibration settles at a different level after each start
    part: vibration
    stage: any
    background: unusual
    question: Does the vibration settle at a different level each time it is started?
    implies: [vibration-high]
    says:
      - $spectral|$order-one|phase +
        different/differ/change/vary .. each/every start/stop/run|one start to .. next|run to run|start to start|between two levels
  - id: balancing-no-help
    label: Balancing has not cured it
    part: history
    role: context
    question: Has it been balanced without lasting benefit?
    says:
      - $rebalanced +
        $twice-or-more|$no-help|achieve nothing|unpredictable|unpredictably|only briefly|no lasting|not shift|no purpose|hardly .. benefit +
        UNLESS $amps|voltage|phases|balanced seal|balance water/device/leak/piston
      - $rebalanced + not hold|last .. day/week|temporary + UNLESS $amps|voltage
      - balancing/rebalancing nothing

readings:
  - id: peak_frequency
    label: Frequency of the main vibration peak
    kind: frequency
    part: vibration
    says:
      - peak/spike/dominant/component .. $any-frequency|$any-frequency peak/spike/component + UNLESS $bump-test|$vfd|drive|ring|khz
      - vibration frequency|dominant frequency + UNLESS $bump-test
    plausible: [0.5 Hz, 20000 Hz]
    examples: [main peak at 49.5 Hz]
  - id: natural_frequency
    label: Natural frequency
    kind: frequency
    part: vibration
    says: [$bump-test|ring at|rang at|resonance]
    plausible: [0.5 Hz, 20000 Hz]
    examples: [bump test gives 29 Hz]
  - {id: peak_order, label: Main peak as a multiple of running speed, kind: ratio, part: vibration}
  - {id: natural_order, label: Natural frequency as a multiple of running speed, kind: ratio, part: vibration}

derivations:
  - {id: peak-against-speed, calculator: frequencies, inputs: {speed: speed, peak: peak_frequency}, results: {order: peak_order}}
  - {id: natural-against-speed, calculator: frequencies, inputs: {speed: speed, peak: natural_frequency}, results: {order: natural_order}}

rules:
  - id: peak-at-running-speed
    all: [peak_order > 0.97, peak_order < 1.03]
    then: [vibration-1x]
    because: The peak is at running speed.
    source: vibration-chart
    example: 1480 rpm pump, main peak at 24.7 Hz
  - id: peak-at-twice-running-speed
    all: [peak_order > 1.96, peak_order < 2.04]
    none: [vibration-electrical]
    then: [vibration-2x]
    because: The peak is at twice running speed.
    source: vibration-chart
    example: 1780 rpm pump, main peak at 3560 cpm
  - id: peak-at-half-running-speed
    all: [peak_order > 0.49, peak_order < 0.51]
    then: [vibration-fractions]
    because: The peak is at half running speed.
    source: vibration-chart
    example: 3000 rpm pump, main peak at 25 Hz
  - id: peak-just-under-half-speed
    all: [peak_order >= 0.4, peak_order <= 0.48, sleeve-bearings]
    then: [vibration-oil-whirl]
    because: On sleeve bearings, a peak at 0.40 to 0.48 of running speed is oil whirl.
    source: vibration-chart
    example: sleeve bearings, 3000 rpm, main peak at 22 Hz
  - id: natural-frequency-at-running-speed
    all: [natural_order > 0.85, natural_order < 1.15]
    then: [natural-frequency-near]
    because: The natural frequency is within 15 % of running speed.
    example: rings at 29 Hz and runs at 1770 rpm

choices:
  - id: vibration-behaviour
    part: vibration
    question: How does the vibration behave?
    how: No analyser is needed. Watch it through a start, a warm-up and a coast-down, and feel the base and the pipes.
    options: [vibration-speed-band, vibration-speed-squared, vibration-follows-heat, vibration-one-direction, base-moves,
      structure-shakes-more, vibration-ignores-flow]
  - id: vibration-spectrum
    part: vibration
    effort: medium
    question: What stands out in the vibration spectrum?
    how: Take a velocity spectrum on each bearing housing and compare the peaks with running speed (1x).
    options: [vibration-1x-clean, vibration-1x, vibration-2x, vibration-axial, vibration-harmonics, vibration-fractions,
      vibration-oil-whirl, bearing-defect-tones, bearing-friction-noise]
  - id: vibration-phase
    part: vibration
    effort: high
    question: What do phase readings show?
    how: Use a tachometer pulse or two channels, and allow for the probe's direction when you turn it round.
    options: [phase-across-coupling, phase-across-pump, phase-round-housing, phase-unsteady]
