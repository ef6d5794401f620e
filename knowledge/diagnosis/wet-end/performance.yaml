# What a field test shows. Head and power together tell wear, obstruction, trim, speed and rotation apart.
terms:
  - id: closed-valve-head
    kind: part
    says: [shutoff head, shutoff pressure, shutoff, deadhead pressure, deadhead head, dead head pressure, churn pressure, churn,
      closed valve head, closed valve pressure, shut valve head, shut valve pressure, no flow head, zero flow head, shut in pressure]
    not_in: [shutoff valve, churn amp, churn current, churn power]
  - id: at-shutoff
    says: [at/including shutoff/churn, at/on/against/including closed/shut valve, when deadhead, when dead head,
      with everything/outlet/discharge shut/closed]
  - id: tested-range
    says: [every/all flow, all .. point, every .. point, whole/entire range/curve, across range, all along .. curve, point alike]
  - id: falls-short
    says: [$low, under, beneath, fail, miss, $any-percent]
  # Output that is weak in any of the ways that people put it.
  - id: weak-output
    says: [$flow/$pressure/differential $is-low, $low $flow/$pressure, lose .. $flow/$pressure, half/third/quarter/fifth/percent .. $flow/$pressure,
      trickle, dribble, not/barely keep up]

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
    question: Did a shut-off test, or a recent test record, show less head than the curve at no flow?
    about: [closed-valve-head]
    implies: [head-below-curve]
    says:
      - $pressure|differential|make|give + $low|nothing|only + $at-shutoff + UNLESS slightly|nearly|$fine|$vibration|$amps|start
      - including/even $closed-valve-head|including/even $at-shutoff|including closed/shut valve|$at-shutoff too & $falls-short + UNLESS $vibration|$noise
      - $closed-valve-head + $low + UNLESS slightly|nearly|$fine|$vibration|setting|match|toward|near|supply|$amps|when ~ curve|test|datasheet|nameplate
      - $closed-valve-head $is-low|$closed-valve-head .. under/below/short/poor/barely|$low $closed-valve-head + UNLESS slightly|nearly|$fine|$vibration|setting|toward|supply|$amps
    source: course Hydraulic Malfunction
    examples: [closed valve head is down a tenth]
  - id: shutoff-head-high
    label: Head at shut-off is above the curve
    part: performance
    stage: running
    not_with: *no-shutoff-test
    question: Did a shut-off test, or a recent test record, show more head than the curve at no flow?
    warning: *shutoff-warning
    about: [closed-valve-head]
    implies: [head-above-curve]
    says:
      - $closed-valve-head $is-high|$closed-valve-head .. above/over .. curve/rated/plate|exceed .. $closed-valve-head|more/higher $closed-valve-head + UNLESS when|supply|$vibration|temperature
    source: course Hydraulic Malfunction
  - id: shutoff-head-normal
    label: Head is right at shut-off but falls away with flow
    part: performance
    stage: running
    not_with: *no-shutoff-test
    background: occasional
    question: In the last test, was the head right at no flow but short as the flow rose?
    warning: *shutoff-warning
    excludes: [shutoff-head-low, shutoff-head-high]
    says:
      - $closed-valve-head + about right|nearly normal|close to original|only slightly ~ $low|not pass|plunge|fail
      - make $closed-valve-head ~ $low|fail
      - head|pressure|curve + fall away|fall off|plunge|drop away|drop off + as .. open|as flow
    source: course Hydraulic Malfunction
  - id: head-short-throughout
    label: Head is short at every flow tested
    part: performance
    question: In the last performance test, was the head short at every flow?
    implies: [head-below-curve]
    says:
      - curve + parallel to + under|below|beneath
      - $tested-range + $falls-short + UNLESS $vibration|$noise|peak|$amps|$fine ~ $pressure|curve|duty
      - curve + right/same shape ~ $low
      - churn|shutoff & each/all by|similar/same proportion ~ $low|miss
    source: course Hydraulic Malfunction
  - id: efficiency-low
    label: Less delivered for the same power, or more
    part: performance
    question: Is the power as high as ever, or higher, although the pump delivers less?
    how: Compare amps and flow with a log from when the pump was well.
    says:
      - efficiency $is-low|efficiency .. barely/poor|$low efficiency + UNLESS volumetric|best|clearance|ring|report
      - $amps same/unchanged|$amps $linking same/unchanged|$amps .. not fall/drop/change|$amps as high as ever|at same $amps + UNLESS $motor .. frame|same fraction|$pressure ~ $flow|$pressure + $low|short ~ UNLESS same .. frame
      - more kwh/energy per|more kilowatt hour
      - power + higher|more|$high + same flow/delivery/duty/output
      - energy/kwh/power per + $high
    source: course Hydraulic Malfunction
    examples: [efficiency has dropped ten points]
  - id: speed-raised-to-keep-up
    label: It needs ever more speed for the same duty
    part: performance
    question: Has the speed had to go up, month by month, to do the same job?
    says:
      - $speed|hz|$vfd + raise|increase|more|turn up|wind up|creep up|go up + compensate|keep|same|maintain|to hold + UNLESS per rev|$bearing|same day
      - need .. more/higher .. $speed/hz/stroke|run .. faster + same|keep|maintain
      - need $any-frequency/$any-speed & when new|now need|used to|that took + UNLESS $vibration
      - need $any-frequency/$any-speed for .. $flow/duty/load
      - to run at .. double/twice $speed|raise $speed .. times
    examples: [we keep raising the speed to hold the same flow]
  - id: output-stepped-down
    label: Output dropped in one step
    part: performance
    background: occasional
    question: Did the output drop all at once, rather than fade?
    implies: [began-suddenly]
    says:
      - stop .. middle .. batch/run/transfer
      - $flow|$pressure + $low|zero|stop|vanish + $suddenly|overnight|in step|in .. step|same moment|in one shift + UNLESS beyond|above

readings:
  - id: shutoff_pressure
    label: Pressure at shut-off
    kind: pressure_gauge
    part: performance
    says: [$closed-valve-head|$at-shutoff, deadhead|dead head]
    rose: shutoff-head-high
    fell: shutoff-head-low
    examples: ["deadhead 70 psi, data sheet says 90"]
  - id: shutoff_head
    label: Head at shut-off
    kind: head
    part: performance
    says: [$closed-valve-head|$at-shutoff]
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
