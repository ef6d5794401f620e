# What a field test shows. Head and power together tell wear, obstruction, trim, speed and rotation apart.
terms:
  - id: closed-valve-head
    kind: part
    says: [shutoff head, shutoff pressure, shutoff, deadhead pressure, deadhead head, dead head pressure, churn pressure, churn,
      closed valve head, closed valve pressure, shut valve head, shut valve pressure, no flow head, zero flow head, shut in pressure]
    not_in: [shutoff valve]

findings:
  - id: shutoff-head-low
    label: Head at shut-off is low
    part: performance
    stage: running
    effort: medium
    not_with: &no-shutoff-test [positive-displacement, axial-flow, regenerative, sealless, liquid-hot, liquid-volatile]
    warning: &shutoff-warning >-
      A shut-off test is for radial pumps only, and for seconds. Never do it on a positive displacement, axial,
      regenerative or sealless pump, or on hot or flashing liquid.
    about: [closed-valve-head]
    implies: [head-below-curve]
    says:
      - $closed-valve-head + $low|under|barely|quarter|only + UNLESS slightly|nearly|$fine|$vibration|setting|match
      - at/including $closed-valve-head too|including $closed-valve-head|even at $closed-valve-head ~ $low
      - only + on/against closed/shut valve
    source: course Hydraulic Malfunction
    examples: [closed valve head is down a tenth]
  - id: shutoff-head-high
    label: Head at shut-off is above the curve
    part: performance
    stage: running
    not_with: *no-shutoff-test
    about: [closed-valve-head]
    implies: [head-above-curve]
    says: [$closed-valve-head .. high/higher/above/over, exceed .. $closed-valve-head]
    source: course Hydraulic Malfunction
  - id: shutoff-head-normal
    label: Head is right at shut-off but falls away with flow
    part: performance
    stage: running
    not_with: *no-shutoff-test
    background: occasional
    excludes: [shutoff-head-low, shutoff-head-high]
    says:
      - $closed-valve-head + about right|nearly normal|close to original|only slightly ~ $low|not pass|plunge|fail
      - make $closed-valve-head ~ $low|fail
      - head|pressure|curve + fall away|fall off|plunge|drop away|drop off + as .. open|as flow
    source: course Hydraulic Malfunction
  - id: head-short-throughout
    label: Head is short at every flow tested
    part: performance
    implies: [head-below-curve]
    says:
      - at every flow|at all flow|at all .. point|all along|over entire/whole range|whole .. curve + $low|under|beneath|fail + UNLESS $vibration|$noise
      - curve + parallel to + under|below|beneath
    source: course Hydraulic Malfunction
  - id: efficiency-low
    label: Less delivered for the same power, or more
    part: performance
    question: Is the power as high as ever, or higher, although the pump delivers less?
    how: Compare amps and flow with a log from when the pump was well.
    says:
      - efficiency + $low|barely|poor + UNLESS volumetric|best|clearance|ring
      - $amps|load + same|unchanged|as high as ever|not fall|not drop|not change ~ $flow|$pressure + $low|short
      - energy/kwh per + $high
      - power + higher|more|$high + same flow/delivery/duty/output
    source: course Hydraulic Malfunction
    examples: [efficiency has dropped ten points]
  - id: speed-raised-to-keep-up
    label: It needs ever more speed for the same duty
    part: performance
    says:
      - $speed|hz|$vfd + raise|increase|more|turn up|wind up|creep up|creep upward + compensate|keep|same|maintain|hold
      - need .. more/higher .. $speed/hz|run faster + same|keep|maintain
      - need $any-frequency/$any-speed for .. $flow
    examples: [we keep raising the speed to hold the same flow]
  - id: output-stepped-down
    label: Output dropped in one step
    part: performance
    background: occasional
    implies: [began-suddenly]
    says:
      - $flow|$pressure + $low|zero|stop + $suddenly|in step|in .. step|same moment
      - stop .. middle .. batch/run/transfer

readings:
  - id: shutoff_pressure
    label: Pressure at shut-off
    kind: pressure_gauge
    part: performance
    says: [$closed-valve-head, deadhead|dead head]
    rose: shutoff-head-high
    fell: shutoff-head-low
    examples: ["deadhead 70 psi, data sheet says 90"]
  - id: shutoff_head
    label: Head at shut-off
    kind: head
    part: performance
    says: [$closed-valve-head]
    rose: shutoff-head-high
    fell: shutoff-head-low
    examples: ["shutoff head 38 m, was 45"]

choices:
  - id: shutoff-test
    part: performance
    stage: running
    effort: medium
    question: With the discharge shut for a few seconds, how does the head compare with the curve?
    how: Read both gauges, take the difference, and open up again at once. This test takes the system out of the question.
    warning: *shutoff-warning
    not_with: *no-shutoff-test
    options: [shutoff-head-low, shutoff-head-normal, shutoff-head-high]
  - id: recent-work
    part: history
    question: Was any of this done just before the trouble began?
    how: Look at the last work orders, the electricians' too.
    options: [after-electrical-work, motor-replaced, drive-ratio-changed, drive-settings-changed, impeller-replaced,
      impeller-trimmed, relief-disturbed, instrument-disturbed]
  - id: checks-before-opening
    part: performance
    question: Before blaming the pump's insides, does any of these quick checks show something?
    how: >-
      Compare the rotation with the arrow and the speed with the data sheet. Look at the starter or drive, listen to any
      relief valve, and check the gauge against a second one.
    warning: Leave the guard on, and leave electrical panels to an electrician.
    options: [rotation-reversed, speed-low, speed-high, driver-unwell, reading-doubtful, relief-misbehaves, strokes-lose-delivery,
      slip-grows-with-pressure, noise-pure-tone]
  - id: drive-check
    part: driver
    stage: running
    question: Does the pump shaft turn the right way, at the right speed?
    how: Watch the shaft as it coasts to rest and compare it with the arrow on the casing. Take the speed with a strobe.
    warning: Leave the guard on, and keep clear of the shaft.
    options: [rotation-reversed, speed-low, speed-high, speed-hunts, motor-hums]
  - id: impeller-condition
    part: impeller
    question: What state is the impeller in?
    how: Look through every passage, try to turn it on the held shaft, and compare it with the drawing or the old one.
    options: [impeller-blocked, impeller-scaled, impeller-loose, impeller-broken, impeller-cracked, impeller-not-as-drawn,
      wear-smooth-directional, metal-corroded, ring-clearance-wide]
