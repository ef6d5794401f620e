# The figures that most notes give. Subjects keep their own readings beside their findings.
readings:
  - id: discharge_pressure
    label: Discharge pressure
    kind: pressure_gauge
    part: performance
    stage: running
    question: What does the discharge gauge read?
    says: [$discharge|$pressure|header|make|develop, pump gauge|gauge + UNLESS vacuum]
    plausible: [-14.7 psig, 60000 psig]
    rose: pressure-high
    fell: pressure-low
    examples: ["discharge was 64 psi, now 16"]
  - id: suction_pressure
    label: Suction pressure
    kind: pressure_gauge
    part: suction-side
    stage: running
    question: What does the suction gauge read, with the pump running?
    how: Give the unit, and say if it is a vacuum, as in 9 inHg vacuum or -0.3 bar.
    says: [$suction|$suction-pressure|vacuum]
    plausible: [-14.7 psig, 5000 psig]
    examples: [suction gauge reads 9 inHg vacuum]
  - id: flow
    label: Flow
    kind: flow
    part: performance
    stage: running
    effort: medium
    question: What is the flow?
    says: [$any-flow, $flow|deliver|pump $any-flow]
    rose: flow-high
    fell: flow-low
    examples: [making 300 gpm instead of 450]
  - id: total_head
    label: Total head
    kind: head
    part: performance
    says: [head|tdh + UNLESS suction|static|npsh]
    plausible: [0 ft, 30000 ft]
    rose: pressure-high
    fell: pressure-low
    examples: [head up from 30 to 43 m]
  - id: motor_current
    label: Motor current
    kind: current
    part: performance
    stage: running
    says: [$any-current, amps|current|$motor at $number|$motor draw/pull|draw/pull $any-current]
    bare: A
    rose: power-high
    fell: power-low
    examples: ["motor is at 27 A, was 20"]
  - id: motor_power
    label: Power drawn
    kind: power
    part: performance
    says: [power|draw|pull|absorb|consume]
    rose: power-high
    fell: power-low
    examples: [power dropped from 22 kW to 9 kW]
  - id: speed
    label: Shaft speed
    kind: speed
    part: driver
    stage: running
    question: How fast does the pump turn?
    how: Use a strobe or tachometer, or take the motor's plate if it is direct on line.
    says: [$any-speed, strobe|tacho|tach|tachometer|speed]
    bare: rpm
    plausible: [5 rpm, 40000 rpm]
    examples: [strobe at 1780 on a 3550 rpm pump]
  - id: liquid_temperature
    label: Liquid temperature
    kind: temperature
    part: service
    question: How hot is the liquid?
    says:
      - $liquid|service|duty|hot oil|condensate|feedwater|suction temperature|$tank|pumping|crude|diesel + UNLESS $bearing .. pump
      - $liquid $any-temperature|$liquid at $any-temperature|$any-temperature $liquid
    plausible: [-200 C, 600 C]
    examples: [water is at 205 F]
  - id: vibration_velocity
    label: Vibration
    kind: vibration
    part: vibration
    effort: medium
    question: What is the overall vibration on the bearing housing?
    how: Take the highest RMS velocity of the three directions, in mm/s or in/s.
    says: [$any-vibration]
    plausible: [0 mm/s, 500 mm/s]
    limit: vibration-alarm
    above: vibration-high
    examples: [0.47 in/s at the inboard end]
  - id: bearing_temperature
    label: Bearing temperature
    kind: temperature
    part: bearings
    stage: running
    question: How hot is the hottest bearing housing?
    how: Use a contact or infrared thermometer on the housing, over the bearing.
    says: [$bearing|housing|$oil temperature]
    plausible: [-50 C, 400 C]
    limit: bearing-temperature
    above: bearing-hot
    examples: [brg housing at 205F]
