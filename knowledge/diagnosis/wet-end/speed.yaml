terms:
  - {id: pulley, kind: part, says: [pulley, sheave, sprocket]}
  - {id: speed-drive, kind: part, says: [$vfd, drive], not_in: [drive end, belt drive, mag drive, magnetic drive, drive key, drive pin, drive lug, drive shaft]}
  - {id: mains-50, says: [50 hz, 50hz, 50 hertz, 50 cycle]}
  - {id: mains-60, says: [60 hz, 60hz, 60 hertz, 60 cycle]}
  - id: region-60
    says: [america, american, usa, united states, in/from states, canada, canadian, mexico, brazil, korea, texas, ohio, california]
  - id: region-50
    says: [europe, european, uk, britain, england, germany, german, italy, italian, france, poland, spain, india, china, australia, africa]
  - id: pole-speed-slow
    says: [1140, 1150, 1160, 1180, 960, 1425, 1440, 1450, 1460, 1470, 1480, 1725, 1740, 1750, 1760, 1770, 1780]
  - {id: speed-cap, says: [max/maximum/upper frequency/freq/hz/speed/rpm/limit, speed/frequency limit/clamp]}

findings:
  - id: speed-low
    label: The pump turns slower than its duty needs
    part: driver
    stage: running
    question: Is the pump shaft turning slower than the data sheet says?
    how: Use a strobe or tachometer on the pump shaft. Do not trust the drive's display.
    about: [speed]
    excludes: [speed-high]
    says:
      - $speed too low|$speed low|$speed down|$speed .. below/under .. rated/design/nameplate/spec + UNLESS $vibration|when|if|at
      - run/turn/spin too slow|run/turn/spin slow/slower|underspeed|under speed|too slow|not up to speed|not reach .. speed
      - shaft/pump .. under/below .. rated $number|wrong speed/rpm
      - selector|speed switch|speed setting + left on low|on low|lowest
      - lower in pitch ~ motor
      - exhaust/engine note + lower|lazier|slower
    denies: &speed-checked
      - $speed + verify|confirm|as before|as per|equal|same|match|agree + UNLESS $vibration|$flow|at same|peak|tone|engine|support
      - tach/tacho/tachometer/strobe .. agree/normal/match|normal/correct/right $speed|turn/run at full/rated $speed + UNLESS motor at|engine|when|if
    source: bachus ch. 15; course Hydraulic Malfunction
    examples: [pump is running slow, "tach 1490, nameplate 1770"]
  - id: speed-high
    label: The pump turns faster than it was chosen for
    part: driver
    stage: running
    question: Is the pump shaft turning faster than the data sheet says?
    how: Use a strobe or tachometer on the pump shaft. Do not trust the drive's display.
    about: [speed]
    says:
      - $speed .. above/over .. rated/design/nameplate/spec + UNLESS $vibration
      - $speed too high|run/turn/spin too fast|overspeed|over speed + UNLESS $vibration|$trips
    denies: *speed-checked
    source: course Hydraulic Malfunction
  - id: speed-turned-up
    label: The speed was turned up
    part: history
    background: occasional
    question: Was the speed turned up before it began?
    says:
      - sped .. up|speed up project|speed .. up $any-percent + UNLESS when|as|if
      - turn/wind/crank/push/bump .. $speed-drive/$speed up|$speed-drive limit .. raise|raise/increase .. $speed + UNLESS when|as|if|compensate|keep|with
      - raise/increase .. $speed-cap|$speed-cap .. raise/increase|put $speed up|turn pump up
  - id: motor-speed-differs
    label: The motor's rated speed is not the pump's
    part: driver
    background: rare
    question: Does the motor's plate show a different speed from the old motor's, or from the pump's plate?
    says:
      - $number pole|two/four/six/eight pole + instead|in place|rather than|wrong ~ UNLESS same duty
      - $number pole|two/four/six pole ~ old/original .. pole ~ pole motor|new/replacement/spare .. motor|motor .. replace/swap/change ~ UNLESS same duty
      - motor + wrong/different speed/rpm/pole
      - $any-speed|$any-speed motor ~ supplied with .. motor|new motor plate|old motor .. label/plate/say
      - $pole-speed-slow ~ 2850/2900/2950/2960/3450/3500/3550/3560 ~ new/replacement/spare/old motor|old plate|$replaced .. motor
      - plate say $pole-speed-slow + $pole-speed-slow ~ $replaced .. motor/gearmotor
    examples: [they fitted a 4 pole motor instead of a 2 pole]
  - id: supply-frequency-differs
    label: The supply frequency is not the one the pump was chosen for
    part: driver
    background: rare
    question: Was it built for 60 Hz and run on 50 Hz, or the other way round?
    says:
      - generator/genset/supply/mains frequency + $low
      - generator|genset ~ 42 hz|43 hz|44 hz|45 hz|46 hz|47 hz|55 hz|56 hz|clock .. lose/slow
      - $mains-50 ~ $mains-60 + UNLESS $vibration|peak|$impeller|cut ~ UNLESS $vibration|whip|resonance
      - $mains-50|$mains-60 + supply|site|mains|grid|country ~ $region-50|$region-60|imported|export|shipped|built
      - $region-60 ~ $region-50 ~ ship|import|built|second hand|come from|transformer|skid ~ $flow|$pressure|$amps|overload|longer|slow ~ UNLESS same rpm/speed
    examples: [a 60 Hz unit running on 50 Hz]
  - id: drive-ratio-changed
    label: The pulleys or gear ratio were changed
    part: coupling
    stage: any
    question: Were the pulleys, gearbox or power take-off changed just before it began?
    says:
      - wrong/different ratio
      - gearbox + $number ~ original .. $number
      - $pulley + $wrong|bigger|larger|smaller|size|swap|opposite shaft|wrong way|renew|change|replace|out stock + UNLESS same|align|groove ~ $flow|$pressure|$amps|$speed|slow|fast|overload
      - $pulley + $number & parts list|drawing|should|original|spec|call for + UNLESS should give
      - gearbox|gear|gearmotor|geared motor|reducer|gear head + ratio|reduction|substitute|differ|plated for + UNLESS same ratio|concentric|eccentric|$suction|$lubricant|gear oil
      - pto|power take off ~ new/newer/different/another tractor/truck/one/pto
      - $pulley + opposite/wrong shaft|wrong way round|wrong size
    denies: [same ratio|same $pulley ratio]
    examples:
      - a smaller pulley was put on the motor, flow is down
  - id: drive-settings-changed
    label: The drive was replaced, reset or reprogrammed
    part: history
    background: occasional
    question: Was the drive or its controller replaced, reset or reprogrammed just before it began?
    says:
      - new/replacement $speed-drive|$speed-drive replace/swap/change|replace/swap/change $speed-drive
      - $speed-drive + reset|default|parameter|program|reprogram|scaling|motor data|firmware + UNLESS back up
      - factory default|parameter change|plc upgrade/change|controller replace/swap ~ UNLESS $bearing
  - id: speed-limited
    label: A limit or setting holds the speed down
    part: driver
    background: rare
    question: Is a drive limit, governor or selector holding the speed down?
    how: Call for full speed, then compare the drive's output frequency with the motor's plate.
    says:
      - $speed-drive|display|output|scaling|shaft + top out|cap|limit to|clamp|never go beyond/above/past|never exceed|not go above/past/over|only go to
      - $speed-drive|output + only $any-frequency
      - set/fix/lock .. $any-frequency|set fixed|fixed/constant reduced frequency/speed|reduced frequency/speed + energy|constant|fixed|save
      - governor|throttle cable|throttle linkage|throttle stop|scoop|fluid drive|hydraulic coupling + adjust|move|stretch|set|only|stop|actuator + UNLESS hunt|sticky|wide open
      - $speed-cap + set|change|parameter|only|low|wrong|leave + UNLESS raise|increase
      - minimum + change/lower/reduce/drop + $any-frequency/$any-speed
      - $any-frequency at best/most
      - keypad|in hand|$placed bypass + old/full/normal $flow/$pressure
    examples: [max frequency was set too low in the drive]
  - id: speed-change-cures
    label: The right speed restores the duty, or explains the shortfall
    part: performance
    background: rare
    question: Do the readings fit the curve once it is scaled to the measured speed?
    how: Flow goes with speed, head with its square and power with its cube.
    says:
      - affinity law + match|land|agree|correct|scale|explain
      - bring/raise/put/set .. engine/$speed/hz/frequency .. up/back/to & $pressure|$flow + back|$fine|restore|recover
      - proportion to square|square .. speed ~ $pressure|head
      - per rev|per revolution + $fine|match + UNLESS slow|come right
      - $pressure|head + quarter ~ half .. $flow/$speed|$flow/$speed .. half
    source: bachus ch. 4
  - id: speed-unproved
    label: Nothing shows the real speed, and its governor may have been disturbed
    part: driver
    question: On an engine or turbine, is the tachometer out of action, or was the governor worked on?
    says:
      - tach|tacho|tachometer|rev counter + dead|$broken|not work|u/s
      - set .. by ear|governor service/overhaul/adjust/replace|service .. governor
  - id: motor-chosen-by-size
    label: A replacement motor was matched by power and frame
    part: history
    question: Was a replacement motor picked by power and frame, without comparing its speed?
    implies: [motor-replaced]
    says: [same kw/kilowatt/horsepower/hp/power/frame + UNLESS same .. speed/rpm|pump ~ $replaced .. motor|motor .. $replaced ~ UNLESS same .. speed/rpm/pole]
  - id: from-another-country
    label: The set came from abroad, or runs on a foreign supply
    part: history
    role: context
    background: unusual
    says: [imported|from overseas/abroad|overseas project|shore power|dual rated + UNLESS $bearing|$seal|$oil|$liquid|septage|boat]
  - id: head-fits-pole-change
    label: The pressure has fallen to what half the speed would give
    part: performance
    background: rare

rules:
  - id: speed-under-duty
    all: [speed.ratio < 0.97]
    then: [speed-low]
    because: Head goes with the square of speed, so 3 % less speed already costs about 6 % of the head.
    source: bachus ch. 4
    example: "strobe 1600 rpm, data sheet 1780"
  - id: speed-over-duty
    all: [speed.ratio > 1.05]
    then: [speed-high]
    because: A centrifugal pump's power goes with the cube of speed, so 5 % more speed takes 16 % more power.
    source: bachus ch. 4
    example: "strobe 1750 rpm, data sheet 1450"
  - id: speed-on-duty
    all: [speed.ratio >= 0.97, speed.ratio <= 1.05]
    then: [not speed-low, not speed-high]
    because: The speed is within the spread of motor slip.
    example: "strobe 1775 rpm, data sheet 1780"
  - id: pressure-quartered-by-new-motor
    all: [motor-replaced, discharge_pressure.ratio > 0.2, discharge_pressure.ratio < 0.3]
    none: [positive-displacement]
    then: [head-fits-pole-change]
    because: A motor with twice the poles turns at half the speed, which leaves a quarter of the head.
    source: bachus ch. 4
    example: "new motor, discharge 15 psi, was 60"
  - id: overspeed-needs-approval
    all: [speed.of_rated > 1.1]
    advise: [overspeed-limits]
    urgency: plan
    because: Pressure rises with the square of speed and may pass what the casing, seal and piping are rated for.
    example: "strobe 3550 rpm, nameplate 1750"

guidance:
  - id: overspeed-limits
    text: Do not go on running above the rated speed until the maker has confirmed the casing pressure, shaft torque and NPSH required.

causes:
  - id: driver-too-slow
    code: wrong-speed
    name: Motor, supply frequency or drive ratio gives too low a speed
    explanation: Flow falls with speed, head with its square and power with its cube, so a slow pump is weak, quiet and lightly loaded.
    origin: maintenance
    signs: {speed-low: always, less-work-done: always, motor-speed-differs: often, motor-replaced: often,
      drive-ratio-changed: often, supply-frequency-differs: often, speed-change-cures: sometimes,
      trouble-on-one-supply: sometimes, belts-slipping: rarely, since-new: sometimes, after-overhaul: sometimes,
      belt-driven: sometimes, speed-limited: rarely, no-flow: rarely, motor-chosen-by-size: often,
      from-another-country: sometimes, head-fits-pole-change: sometimes, motor-burnt-out: rarely}
    look_alikes:
      wrong-impeller: A small impeller gives the same head and power. Only a measured speed tells them apart.
      coupling-fault: Slipping belts are hot and glazed, and the speed falls as the load rises.
    confirm: Measure the pump shaft's speed and scale the curve to it. If the readings then fit, speed is the whole story.
    now: ["Compare the motor's plate, the supply frequency and the pulley or gear sizes with the data sheet, and fit what it calls for."]
    lasting: ["Put speed and ratio, as well as power and frame, in the stores description.", Strobe the pump after any drive change.]
    verify: The measured speed is within 3 % of the data sheet and the duty is met.
    iso_mechanism: "3.4"
    iso_cause: "3.3"
    source: course Hydraulic Malfunction; bachus ch. 4
    examples: ["replacement motor, pressure is low, strobe says 1180 rpm and the data sheet 1780"]
  - id: speed-setting-too-low
    code: wrong-speed
    name: A drive limit or governor is set too low
    explanation: The driver never reaches the duty speed. Against a high static head a small loss of speed costs most of the flow.
    origin: operation
    signs: {speed-low: always, less-work-done: always, speed-limited: usually, drive-settings-changed: often,
      variable-speed: often, speed-change-cures: often, after-electrical-work: sometimes, no-flow: sometimes,
      supply-frequency-differs: rarely, speed-unproved: often, worse-at-low-level: sometimes, instrument-disturbed: rarely}
    look_alikes:
      driver-fault: A sick engine, turbine or drive cannot hold its speed under load even when set right.
      instrument-error: A false pressure or flow signal makes a controller slow the pump.
    confirm: Call for full speed by hand and strobe the shaft.
    confirm_warning: Find out first why the limit was set. It may protect the piping, or keep the pump off a resonance.
    now: ["Restore the maximum-frequency, scaling or governor setting to the data sheet's speed, watching the motor's current."]
    lasting: [Keep a copy of the drive's parameters and lock them., Set the minimum speed high enough to overcome the static head.]
    verify: Full demand gives the rated speed on a strobe.
    iso_mechanism: "3.4"
    iso_cause: "3.2"
    source: bachus ch. 15
    examples: ["new VFD tops out at 45 Hz, flow is low"]
  - id: driven-too-fast
    code: wrong-speed
    name: The pump is driven too fast
    explanation: Head rises with the square of speed and power with its cube. The motor overloads and the pump needs more NPSH.
    origin: maintenance
    signs: {speed-high: always, more-work-done: always, speed-turned-up: often, drive-ratio-changed: often,
      motor-replaced: often, motor-speed-differs: sometimes, supply-frequency-differs: sometimes,
      drive-settings-changed: sometimes, variable-speed: sometimes, belt-driven: sometimes, noisy: sometimes,
      bearing-overload: sometimes, seal-leaks: sometimes, casing-leaks: rarely, wet-end-short-life: rarely, since-new: sometimes,
      after-overhaul: sometimes, duty-uprated: often, cavitation: sometimes, motor-chosen-by-size: sometimes,
      from-another-country: sometimes, pressure-high: usually, power-high: usually, motor-hot: sometimes, speed-unproved: rarely,
      pump-hose-split: rarely, cavitation-noise: sometimes, motor-trips: often}
    look_alikes:
      wrong-impeller: An untrimmed impeller also raises head and power, at the right speed.
      liquid-properties: A denser liquid raises pressure and power in step, with no more flow.
    confirm: Measure the pump shaft's speed and compare it with the pump's plate.
    now: [Bring the speed back to the data sheet's figure. Do not raise the overload setting to keep it running.]
    lasting: ["Lock the drive's maximum speed, and have the maker approve any rerate."]
    verify: Current is below full load and the discharge pressure matches the curve.
    iso_mechanism: "3.4"
    iso_cause: "3.1"
    source: course Hydraulic Malfunction; bachus ch. 4
    examples: ["pulleys were changed, amps are high, tacho 1700 rpm against a design 1400"]
