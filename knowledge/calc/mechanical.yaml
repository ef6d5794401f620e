calculators:
  - id: vane-gap
    title: Gap from vane tips to cutwater
    group: Rotor
    function: clearances:vane_gap
    words: [vane gap, cutwater gap, cutwater clearance, vane tip clearance]
    formula: least gap = 4 % of the impeller diameter
    source: bachus ch. 3
    needs: [diameter]
    takes: [gap]
    example: {diameter: 13 in, gap: 3/8 in}
  - id: wear-ring
    title: Wear ring clearance
    group: Rotor
    function: clearances:wear_ring
    words: [wear ring clearance, wear ring, ring clearance]
    formula: least diametral clearance from API 610's table; renew at twice the new clearance
    source: api-610
    needs: [diameter]
    takes: [clearance, original, galling, temperature]
    changes: {diameter: {label: Ring diameter, words: [ring diameter, ring, dia]}}
    example: {diameter: 6.25 in, clearance: 38 thou}
  - id: shaft-stiffness
    title: Shaft slenderness, L³/D⁴
    group: Rotor
    function: shaft:shaft_stiffness
    words: [l3d4, l3/d4, shaft stiffness, slenderness]
    formula: L³ / D⁴
    source: guideline 5.1.1
    needs: [overhang, diameter]
    changes: {diameter: {label: Shaft diameter under any sleeve, words: [shaft diameter, shaft, dia]}}
    example: {overhang: 8 in, diameter: 1-3/8 in}
  - id: shaft-deflection
    title: Shaft deflection at the seal
    group: Rotor
    function: shaft:shaft_deflection
    words: [shaft deflection]
    formula: y = F x² (3L − x) / (6 E I) + F L a x / (3 E Ia), a the bearing span; I = π D⁴ / 64
    source: practice
    needs: [force, overhang, diameter]
    takes: [seal_distance, bearing_span, span_diameter, material, modulus]
    changes:
      diameter: {label: Shaft diameter under any sleeve, words: [shaft diameter, shaft, dia]}
      material: {label: Shaft material, options: metal, example: "316"}
    example: {force: 250 lbf, overhang: 8 in, diameter: 1.375 in, seal_distance: 4 in}
  - id: radial-thrust
    title: Radial thrust
    group: Rotor
    function: shaft:radial_thrust
    words: [radial thrust, radial load]
    formula: F = K × ρ g H × D × B
    source: pump-formulas
    needs: [head, diameter, width]
    takes: [k, percent_bep, sg, liquid, temperature]
    changes: {k: {label: Thrust factor K, most: "1"}, percent_bep: {typical: 0 %}}
    example: {k: "0.21", head: 138 ft, diameter: 11.88 in, width: 3.5 in}
  - id: axial-thrust
    title: Axial thrust
    group: Rotor
    function: shaft:axial_thrust
    words: [axial thrust, end thrust]
    formula: T = ¾ (Pd − Ps) × (eye ring area − shaft or back ring area) − Ps × shaft area
    source: course Magnitude of Axial Thrust
    needs: [suction, discharge, ring_diameter, shaft_diameter]
    takes: [back_ring_diameter]
    assumes: ["One closed, overhung impeller. The liquid's change of momentum and the rotor's weight are left out."]
    example: {suction: 10 psig, discharge: 110 psig, ring_diameter: 5 in, shaft_diameter: 1.75 in}
  - id: dial-checks
    title: Dial checks of a rebuilt pump
    group: Rotor
    function: clearances:dial_checks
    words: [dial checks, runout, end play]
    formula: each total indicator reading against its limit
    source: seal-makers
    takes: [runout, end_play, radial_play, squareness, concentricity]
    example: {runout: 3 mil, end_play: 2 mil}

  - id: bearing-life
    title: Bearing life, L10
    group: Bearings
    function: bearings:bearing_life
    words: [bearing life, l10]
    formula: L10 = (C / P)^p × 10⁶ / (60 N) hours, p = 3 for balls and 10/3 for rollers
    source: bearing-makers ISO 281 basic life
    needs: [rating, load, speed]
    takes: [kind]
    assumes: [Clean lubricant and true fits; dirt or water shortens life far more than load does.]
    example: {rating: 55.3 kN, load: 5 kN, speed: 3560 rpm}
  - id: grease
    title: Grease amount and interval
    group: Bearings
    function: bearings:grease
    words: [grease amount, grease interval, regrease, how much grease]
    formula: grams = 0.005 D B; hours = k (14 × 10⁶ / (N √d) − 4 d), in mm; halved for each 15 K over 70 °C, and for a vertical shaft
    source: bearing-makers
    needs: [outside_diameter, width, bore, speed]
    takes: [kind, temperature, vertical]
    changes: {width: {label: Width}, temperature: {label: Bearing temperature, example: 185 F}}
    assumes: ["Clean, dry and lightly loaded; grease more often if not.", "Given a bearing's number, `cutwater advise lubrication` looks up its sizes."]
    example: {outside_diameter: 110 mm, width: 27 mm, bore: 50 mm, speed: 1800 rpm}
  - id: vibration
    title: Vibration severity
    group: Bearings
    function: bearings:vibration
    words: [vibration severity, vibration limit, vibration]
    formula: overall velocity against the standard's zones
    source: iso-10816 part 7
    needs: [velocity]
    takes: [standard, power, percent_bep]
    changes: {velocity: {label: "Vibration on the bearing housing, RMS", kind: vibration, words: [vibration, overall]}}
    assumes: [The reading is RMS unless its unit says peak.]
    example: {velocity: 0.28 in/s}
  - id: frequencies
    title: Expected vibration frequencies
    group: Bearings
    function: bearings:frequencies
    words: [vane pass frequency, bearing frequencies, bpfo, bpfi, vibration frequencies]
    formula: vane pass = vanes × N; BPFO, BPFI = balls / 2 × (1 ∓ d cos α / D) × N
    source: vibration-chart; practice
    needs: [speed]
    takes: [peak, vanes, line_frequency, balls, ball_diameter, pitch_diameter, contact_angle]
    example: {speed: 1780 rpm, vanes: "5", line_frequency: 60 Hz}

  - id: seal-chamber
    title: Seal chamber pressure
    group: Seals
    function: seals:seal_chamber
    words: [seal chamber pressure, stuffing box pressure]
    formula: P = Ps + k (Pd − Ps)
    source: seal-makers
    needs: [suction, discharge]
    takes: [impeller]
    changes: {impeller: {default: balance-holes}}
    assumes: [An estimate for sound wear rings; a gauge on the chamber outranks it.]
    example: {suction: 5 psig, discharge: 95 psig}
  - id: vapor-margin
    title: Vapor margin in the seal chamber
    group: Seals
    function: seals:vapor_margin
    words: [vapor margin, vapour margin, flashing]
    formula: margin = chamber pressure, absolute − vapor pressure
    source: api-682
    takes: [chamber_pressure, liquid, temperature, vapor_pressure, suction, discharge, impeller, gauge_range, gauge_accuracy,
      sg, altitude, atmosphere]
    changes: {temperature: {label: Temperature in the chamber}}
    example: {chamber_pressure: 20 psig, liquid: water, temperature: 250 F}
  - id: balance-ratio
    title: Seal balance ratio
    group: Seals
    function: seals:balance_ratio
    words: [balance ratio, seal balance]
    formula: B = (OD² − Db²) / (OD² − ID²), or (Db² − ID²) / (OD² − ID²) with the pressure inside
    source: bachus ch. 13; practice
    needs: [outside_diameter, inside_diameter, balance_diameter]
    takes: [pressure_inside]
    changes: {outside_diameter: {label: Face outside diameter}, inside_diameter: {label: Face inside diameter}}
    example: {outside_diameter: 2.4 in, inside_diameter: 2 in, balance_diameter: 2.1 in}
  - id: barrier-pressure
    title: Barrier pressure for a dual seal
    group: Seals
    function: seals:barrier_pressure
    words: [barrier pressure]
    formula: barrier = highest chamber pressure + margin
    source: api-682
    needs: [chamber_pressure]
    takes: [barrier, plan]
    assumes: ["The chamber pressure is the highest it sees, in any running state."]
    example: {chamber_pressure: 60 psig, barrier: 70 psig}
  - id: packing-leak
    title: Packing leak rate
    group: Seals
    function: seals:packing_leak
    words: [packing leak, drops per minute, packing drip]
    formula: one drop a second for each inch of shaft
    source: bachus ch. 12
    needs: [diameter]
    takes: [drops]
    changes: {diameter: {label: Shaft or sleeve diameter, words: [shaft diameter, shaft, dia]}}
    assumes: [Modern packings may need less; follow their maker.]
    example: {diameter: 2 in}

  - id: reverse-dial
    title: Alignment by reverse dials
    group: Alignment
    function: alignment:reverse_dial
    words: [reverse dial, reverse indicator]
    formula: move = M / 2 + (S + M) / 2 × x / span, S and M corrected for sag; sideways the same, with left − right
    source: alignment-texts; bachus ch. 10
    needs: [pump_dial, motor_dial, span, front_foot, rear_foot]
    takes: [sag, pump_left, pump_right, motor_left, motor_right, speed, spacer, pump_growth, front_growth, rear_growth, front_shims, rear_shims]
    assumes:
      - Dials are zeroed at the top; a plunger pushed in reads positive. Left and right are seen from behind the motor.
      - Lock out the driver first, and correct soft foot before moving it.
    example: {pump_dial: -10 mil, motor_dial: 20 mil, sag: 2 mil, span: 8 in, front_foot: 12 in, rear_foot: 36 in}
  - id: rim-face
    title: Alignment by rim and face
    group: Alignment
    function: alignment:rim_face
    words: [rim and face, rim face]
    formula: move = R / 2 + F × x / D, R corrected for sag; sideways the same, with left − right
    source: alignment-texts; bachus ch. 10
    needs: [rim, face, face_diameter, front_foot, rear_foot]
    takes: [sag, rim_left, rim_right, face_left, face_right, speed, spacer, pump_growth, front_growth, rear_growth, front_shims, rear_shims]
    changes: {front_foot: {label: Rim dial to the front feet}, rear_foot: {label: Rim dial to the rear feet}}
    assumes:
      - The bracket is on the pump. Both dials touch the motor's hub, the face dial on the side toward the pump.
      - Dials are zeroed at the top; a plunger pushed in reads positive. Left and right are seen from behind the motor.
      - Lock out the driver first, and correct soft foot before moving it.
    example: {rim: 0.008 in, face: -0.003 in, face_diameter: 6 in, front_foot: 10 in, rear_foot: 30 in}
  - id: alignment-tolerance
    title: Alignment tolerance by speed and coupling
    group: Alignment
    function: alignment:alignment_tolerance
    words: [alignment tolerance, misalignment allowed]
    formula: offset and angle against the row for the speed; with a spacer, offset limit = angle limit × its length
    source: rotalign
    needs: [speed]
    takes: [offset, angle, gap, face_diameter, coupling, spacer]
    changes: {gap: {label: "Face gap, widest less narrowest", kind: clearance, sign: any, example: 3 mil}}
    example: {speed: 3550 rpm, offset: 4 mil}
  - id: thermal-growth
    title: Thermal growth
    group: Alignment
    function: clearances:thermal_growth
    words: [thermal growth, thermal expansion]
    formula: growth = height × α × (hot − cold)
    source: bachus ch. 9
    needs: [height, hot]
    takes: [cold, material, coefficient]
    changes: {material: {label: Material, options: metal}}
    assumes: [The whole height reaches that temperature; feet and pedestals often run cooler.]
    example: {height: 10 in, material: "316", cold: 70 F, hot: 370 F}
  - id: soft-foot
    title: Soft foot
    group: Alignment
    function: alignment:soft_foot
    words: [soft foot]
    formula: the greatest lift against its limit
    source: rotalign
    takes: [lift, front_left, front_right, rear_left, rear_right]
    example: {front_left: 1 mil, front_right: 1 mil, rear_left: 5 mil, rear_right: 0 mil}
  - id: pipe-strain
    title: Pipe strain
    group: Alignment
    function: alignment:pipe_strain
    words: [pipe strain]
    formula: the shaft's greatest movement, as the flanges are bolted, against its limit
    source: practice
    takes: [vertical_movement, horizontal_movement]
    example: {vertical_movement: 4 mil, horizontal_movement: 1 mil}
  - id: shims
    title: Shim stack
    group: Alignment
    function: alignment:shims
    words: [shim stack, shims]
    formula: the nearest sum of at most three stock shims, inch sizes in US units and metric in SI
    source: practice
    needs: [thickness]
    example: {thickness: 43 mil}
