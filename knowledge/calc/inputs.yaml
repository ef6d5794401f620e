# What the calculators ask for. A calculator may adapt any field under its `changes`.
# A figure must be above zero unless `sign` says otherwise. `words` are other names for the input.
calculator_inputs:
  # The site and the liquid
  - {id: altitude, label: Altitude, kind: distance, example: 3000 ft, sign: any, least: -2000 m, most: 11000 m, words: [elevation, above sea level]}
  - {id: atmosphere, label: Atmospheric pressure, kind: pressure_absolute, example: 14.2 psia, least: 0.2 bara, most: 1.5 bara, words: [barometer, barometric pressure, atmospheric pressure]}
  - {id: liquid, label: Liquid, kind: liquid, example: water, words: [fluid, product]}
  - {id: temperature, label: Liquid temperature, kind: temperature, example: 140 F, most: 1000 C, words: [temp]}
  - {id: sg, label: Specific gravity, kind: ratio, example: "0.85", least: "0.05", most: "22", words: [specific gravity, sp gr, relative density]}
  - {id: density, label: Density, kind: density, example: 850 kg/m3, least: 50 kg/m3, most: 22000 kg/m3}
  - {id: vapor_pressure, label: Vapor pressure, kind: pressure_absolute, example: 8 psia, sign: not_negative, words: [vapor pressure, vp, pv]}
  - {id: viscosity, label: Viscosity, kind: viscosity, example: 120 cSt, least: 0.01 cSt}
  - {id: specific_heat, label: Specific heat, kind: specific_heat, example: 4.186 kJ/kg/K, words: [specific heat, heat capacity]}

  # Gauges
  - {id: pressure, label: Pressure, kind: pressure, example: 120 psi, sign: any}
  - {id: suction, label: Suction gauge, kind: pressure_gauge, example: 5 psig, sign: any, words: [suction pressure, inlet pressure, inlet]}
  - {id: discharge, label: Discharge gauge, kind: pressure_gauge, example: 53 psig, sign: any, words: [discharge pressure, outlet pressure, outlet]}
  - {id: differential, label: Differential pressure, kind: pressure_difference, example: 40 psi, sign: not_negative, words: [dp, differential pressure, pressure drop]}
  - {id: gauge_height, label: Gauge above the pump centreline, kind: head, example: 1 ft, sign: any, default: 0 ft, words: [gauge height]}
  - {id: suction_gauge_height, label: Suction gauge above the centreline, kind: head, example: 0.5 ft, sign: any}
  - {id: discharge_gauge_height, label: Discharge gauge above the centreline, kind: head, example: 1.5 ft, sign: any}
  - {id: gauge_range, label: Gauge full scale, kind: pressure, example: 60 psi, words: [full scale, gauge range]}
  - {id: suction_gauge_range, label: Suction gauge full scale, kind: pressure, example: 30 psi}
  - {id: discharge_gauge_range, label: Discharge gauge full scale, kind: pressure, example: 160 psi}
  - {id: gauge_accuracy, label: "Gauge accuracy, of full scale", kind: percent, example: 2 %, typical: 1 %, sign: not_negative, most: 25 %, words: [accuracy]}
  - {id: discharge_running, label: "Drop along the discharge, running", kind: pressure, example: 35 psi, sign: any}
  - {id: discharge_off, label: "Drop along the discharge, stopped", kind: pressure, example: 30 psi, sign: any}
  - {id: suction_running, label: "Drop along the suction, running", kind: pressure, example: 12 psi, sign: any}
  - {id: suction_off, label: "Drop along the suction, stopped", kind: pressure, example: 10 psi, sign: any}
  - {id: upstream, label: Gauge before the strainer, kind: pressure_gauge, example: 12 psig, sign: any, words: [before]}
  - {id: downstream, label: Gauge after the strainer, kind: pressure_gauge, example: 5 psig, sign: any, words: [after]}
  - {id: clean, label: Drop when clean, kind: pressure_difference, example: 1 psi, sign: not_negative}
  - {id: clean_flow, label: Flow for the clean drop, kind: flow, example: 300 gpm}

  # Suction
  - {id: level, label: Liquid level above the pump (negative for a lift), kind: head, example: 15 ft, sign: any, words: [liquid level, tank level, static head, flooded]}
  - {id: friction, label: Friction loss, kind: head_loss, example: 2 ft, sign: not_negative, words: [friction loss, losses, loss]}
  - {id: inlet_loss, label: Allowance at the pump inlet, kind: head_loss, example: 2 ft, sign: not_negative, default: 0 ft}
  - {id: surface_pressure, label: Pressure on the liquid, kind: pressure_gauge, example: 10 psig, sign: any, options: surface, default: open, words: [tank pressure, vessel pressure]}
  - {id: npshr, label: NPSH required, kind: head, example: 13 ft, words: [npsh required, npsh3]}
  - {id: npsha, label: NPSH available, kind: head, example: 18 ft, sign: any, words: [npsh available]}
  - {id: uncertainty, label: Error in NPSHa, kind: head, example: 1 ft, sign: not_negative, default: 0 ft}
  - {id: service, label: Margin rule, kind: choice, options: service, example: hydrocarbon, default: general}
  - {id: bell_diameter, label: Inlet or bell diameter, kind: length, example: 24 in, words: [bell, inlet diameter, diameter]}
  - {id: depth, label: Liquid depth over the inlet, kind: length, example: 30 in, sign: not_negative, words: [submergence, submerged]}
  - {id: pump, label: Pump, kind: choice, options: reciprocating, example: triplex, words: [pump type]}

  # Duty
  - {id: flow, label: Flow, kind: flow, example: 300 gpm, words: [capacity, flow rate, q]}
  - {id: head, label: Head, kind: head, example: 120 ft, words: [tdh, total head]}
  - {id: speed, label: Speed, kind: speed, example: 1780 rpm, most: 200000 rpm, words: [rpm]}
  - {id: diameter, label: Impeller diameter, kind: length, example: 10 in, words: [impeller, impeller diameter, dia]}
  - {id: power, label: Power, kind: power, example: 25 hp}
  - {id: new_speed, label: New speed, kind: speed, example: 1450 rpm, words: [new rpm]}
  - {id: new_diameter, label: New impeller diameter, kind: length, example: 9.5 in, words: [trimmed to, new dia, new impeller]}
  - {id: new_flow, label: Flow wanted, kind: flow, example: 250 gpm}
  - {id: new_head, label: Head wanted, kind: head, example: 100 ft}
  - {id: stages, label: Stages, kind: count, example: "2", default: "1", most: "1000"}
  - {id: double_suction, label: Double suction, kind: flag, example: "yes", default: "no"}
  - {id: bep_flow, label: Flow at BEP, kind: flow, example: 500 gpm, words: [bep, best efficiency flow]}
  - {id: percent_bep, label: Per cent of BEP, kind: percent, example: 40 %, sign: not_negative, most: 300 %}
  - {id: ns, label: Specific speed (US), kind: number, example: "1800", words: [specific speed]}
  - {id: nss, label: Suction specific speed (US), kind: number, example: "11500", words: [suction specific speed]}
  - {id: shutoff_power, label: Shaft power at shut-off, kind: power, example: 12 hp}
  - {id: allowed_rise, label: Temperature rise allowed, kind: temperature_difference, example: 10 F, typical: 15 F}
  - {id: displacement, label: Displacement each revolution, kind: volume, example: 0.05 gal}

  # Curves and systems
  - {id: curve, label: Pump curve, kind: curve, example: "0:120 400:104 800:56"}
  - {id: second_curve, label: Second pump's curve, kind: curve, example: "0:105 300:90 500:60"}
  - {id: curve_units, label: Units of the curve, kind: text, example: "gpm,ft,hp", words: [units]}
  - {id: curve_name, label: "Which curve, in a file of several", kind: text, example: "261", words: [select]}
  - {id: curve_speed, label: Speed the curve is drawn for, kind: speed, example: 1780 rpm, words: [rated speed]}
  - {id: curve_diameter, label: Impeller the curve is drawn for, kind: length, example: 10 in}
  - {id: static_head, label: Static head, kind: head, example: 60 ft, sign: any, words: [static, lift]}
  - {id: at_flow, label: Flow at that friction, kind: flow, example: 500 gpm}
  - {id: parallel, label: Pumps in parallel, kind: count, example: "2", default: "1", most: "100"}
  - {id: series, label: Pumps in series, kind: count, example: "2", default: "1", most: "100"}
  - {id: speed_ratio, label: Speed over the curve's, kind: ratio, example: "0.9", default: "1", least: "0.01", most: "5"}
  - {id: trim_ratio, label: Impeller over the curve's, kind: ratio, example: "0.95", default: "1", least: "0.3", most: "2"}
  - {id: source_pressure, label: Pressure on the source, kind: pressure_gauge, example: 0 psig, sign: any, default: 0 psig}
  - {id: destination_pressure, label: Pressure at the destination, kind: pressure_gauge, example: 20 psig, sign: any, default: 0 psig}

  # Piping
  - {id: length, label: Pipe length, kind: distance, example: 100 ft, sign: not_negative, words: [pipe length]}
  - {id: pipe_id, label: Pipe bore, kind: length, example: 4.026 in, words: [bore, inside diameter, id, diameter]}
  - {id: suction_id, label: Suction pipe bore, kind: length, example: 4.026 in, words: [suction bore]}
  - {id: discharge_id, label: Discharge pipe bore, kind: length, example: 3.068 in, words: [discharge bore]}
  - {id: pipe, label: Nominal pipe size, kind: text, example: 4 in sch 40, words: [size, pipe size, nps, nominal size]}
  - {id: schedule, label: Schedule, kind: text, example: "80", words: [sch]}
  - {id: fittings, label: Fittings, kind: text, options: fitting, example: "4 elbows, gate valve"}
  - {id: roughness, label: Roughness, kind: length, example: 0.15 mm, sign: not_negative}
  - {id: material, label: Pipe material, kind: choice, options: pipe, example: cast iron, default: steel}
  - {id: k, label: Sum of fitting K values, kind: number, example: "0.74", sign: not_negative}
  - {id: c, label: Hazen-Williams C, kind: number, example: "120", least: "30", most: "170"}
  - {id: velocity, label: Velocity, kind: velocity, example: 2 ft/s, sign: not_negative}

  # Power and cost
  - {id: efficiency, label: Pump efficiency, kind: efficiency, example: 75 %, most: 100 %, words: [eff, pump efficiency]}
  - {id: shaft_power, label: Shaft power, kind: power, example: 25 hp, words: [bhp, brake power, power]}
  - {id: voltage, label: Line voltage, kind: voltage, example: 460 V, words: [volts]}
  - {id: current, label: Motor current, kind: current, example: 52 A, words: [amps, amperage]}
  - {id: power_factor, label: Power factor, kind: ratio, example: "0.86", typical: "0.85", most: "1", words: [pf, cos phi]}
  - {id: motor_efficiency, label: Motor efficiency, kind: efficiency, example: 93 %, typical: 92 %, most: 100 %}
  - {id: phases, label: Phases, kind: count, example: "1", default: "3", most: "3"}
  - {id: rated_current, label: Nameplate current, kind: current, example: 60 A, words: [fla, full load amps]}
  - {id: rated_power, label: Nameplate power, kind: power, example: 50 hp, words: [motor, motor size]}
  - {id: price, label: Electricity price, kind: price, example: "0.10", sign: not_negative, words: [rate, tariff]}
  - {id: hours, label: Running time a year, kind: duration, example: "8760", default: "8760", sign: not_negative, most: 8784 h}
  - {id: worn_efficiency, label: Efficiency now, kind: efficiency, example: 68 %, most: 100 %}
  - {id: wear, label: Ring clearance beyond new, kind: clearance, example: 5 mil}
  - {id: valve_loss, label: Loss across the valve, kind: head_loss, example: 15 psi, sign: not_negative, words: [valve drop]}
  - {id: pumps, label: Pumps installed, kind: count, example: "400", words: [pump]}
  - {id: repairs, label: Repairs, kind: count, example: "80", words: [failures, failure, rebuilds, breakdowns, failed]}
  - {id: period, label: Period counted, kind: duration, example: 6 months, default: 1 year}

  # Rotor
  - {id: gap, label: Measured gap, kind: length, example: 3/8 in, sign: not_negative}
  - {id: clearance, label: "Measured clearance, diametral", kind: clearance, example: 38 mil, sign: not_negative, words: [measured, gap]}
  - {id: original, label: Clearance when new, kind: clearance, example: 18 mil, words: [new, original clearance]}
  - {id: galling, label: Materials that gall, kind: flag, example: "yes", default: "no"}
  - {id: overhang, label: Radial bearing to impeller centre, kind: length, example: 8 in, words: [length]}
  - {id: force, label: Radial load at the impeller, kind: force, example: 150 lbf, sign: not_negative, words: [load, radial thrust]}
  - {id: seal_distance, label: Radial bearing to the seal faces, kind: length, example: 4 in}
  - {id: bearing_span, label: Distance between bearings, kind: length, example: 7 in}
  - {id: span_diameter, label: Shaft diameter between bearings, kind: length, example: 2 in}
  - {id: modulus, label: Elastic modulus, kind: modulus, example: 200 GPa, least: 1 GPa}
  - {id: width, label: "Impeller width, with shrouds", kind: length, example: 3.5 in}
  - {id: ring_diameter, label: Eye wear ring diameter, kind: length, example: 5 in}
  - {id: back_ring_diameter, label: "Back ring diameter, with balance holes", kind: length, example: 5 in}
  - {id: shaft_diameter, label: Shaft diameter at the seal, kind: length, example: 1.75 in}
  - {id: runout, label: Shaft runout, kind: clearance, example: 3 mil, sign: any}
  - {id: end_play, label: End play, kind: clearance, example: 2 mil, sign: any, words: [end float]}
  - {id: radial_play, label: Radial play, kind: clearance, example: 1 mil, sign: any}
  - {id: squareness, label: Chamber face runout, kind: clearance, example: 2 mil, sign: any}
  - {id: concentricity, label: Chamber bore runout, kind: clearance, example: 3 mil, sign: any}
  - {id: height, label: Feet to shaft centreline, kind: length, example: 10 in, words: [length]}
  - {id: cold, label: Temperature when aligned, kind: temperature, example: 70 F, default: 70 F, most: 1000 C, words: [ambient]}
  - {id: hot, label: Temperature when running, kind: temperature, example: 370 F, most: 1000 C, words: [running]}
  - {id: coefficient, label: Expansion coefficient, kind: expansion, example: 12 ppm/K, most: 300 ppm/K, least: 0.1 ppm/K}

  # Bearings and vibration
  - {id: rating, label: Dynamic load rating C, kind: force, example: 55.3 kN, words: [c, dynamic rating]}
  - {id: load, label: Equivalent load P, kind: force, example: 5 kN, words: [p]}
  - {id: kind, label: Bearing kind, kind: choice, options: bearing, example: roller, default: ball, words: [type]}
  - {id: outside_diameter, label: Outside diameter, kind: length, example: 110 mm, words: [od]}
  - {id: inside_diameter, label: Inside diameter, kind: length, example: 50 mm, words: [id]}
  - {id: bore, label: Bore, kind: length, example: 50 mm, words: [id]}
  - {id: vertical, label: Vertical shaft, kind: flag, example: "yes", default: "no"}
  - {id: standard, label: Standard, kind: choice, options: vibration, example: api-610, default: iso-general, words: [category]}
  - {id: vanes, label: Impeller vanes, kind: count, example: "5", words: [blades]}
  - {id: peak, label: Frequency of a measured peak, kind: frequency, example: 59 Hz}
  - {id: line_frequency, label: Supply frequency, kind: frequency, example: 60 Hz}
  - {id: balls, label: Balls or rollers, kind: count, example: "8", words: [rollers]}
  - {id: ball_diameter, label: Ball diameter, kind: length, example: 19 mm}
  - {id: pitch_diameter, label: Pitch diameter, kind: length, example: 80 mm}
  - {id: contact_angle, label: Contact angle, kind: angle, example: 40 deg, sign: not_negative, default: 0 deg, most: 90 deg}

  # Seals
  - {id: impeller, label: Impeller, kind: choice, options: impeller, example: back vanes, typical: balance-holes}
  - {id: chamber_pressure, label: Seal chamber pressure, kind: pressure_gauge, example: 40 psig, sign: any, words: [chamber, box pressure, stuffing box pressure]}
  - {id: balance_diameter, label: Balance diameter, kind: length, example: 2.1 in}
  - {id: pressure_inside, label: Pressure on the inside diameter, kind: flag, example: "yes", default: "no"}
  - {id: plan, label: Piping plan, kind: choice, options: plan, example: "74", default: "53"}
  - {id: barrier, label: Barrier pressure, kind: pressure_gauge, example: 70 psig, sign: any, words: [barrier pressure]}
  - {id: drops, label: Drops counted in a minute, kind: number, example: "40", sign: not_negative}

  # Alignment
  - {id: pump_dial, label: "Dial on the pump side, at the bottom", kind: clearance, example: -10 mil, sign: any}
  - {id: motor_dial, label: "Dial on the motor side, at the bottom", kind: clearance, example: 20 mil, sign: any}
  - {id: pump_left, label: "Dial on the pump side, at the left", kind: clearance, example: -8 mil, sign: any}
  - {id: pump_right, label: "Dial on the pump side, at the right", kind: clearance, example: -2 mil, sign: any}
  - {id: motor_left, label: "Dial on the motor side, at the left", kind: clearance, example: 14 mil, sign: any}
  - {id: motor_right, label: "Dial on the motor side, at the right", kind: clearance, example: 6 mil, sign: any}
  - {id: rim, label: Rim dial at the bottom, kind: clearance, example: 8 mil, sign: any}
  - {id: face, label: Face dial at the bottom, kind: clearance, example: -3 mil, sign: any}
  - {id: rim_left, label: Rim dial at the left, kind: clearance, example: 6 mil, sign: any}
  - {id: rim_right, label: Rim dial at the right, kind: clearance, example: 2 mil, sign: any}
  - {id: face_left, label: Face dial at the left, kind: clearance, example: -1 mil, sign: any}
  - {id: face_right, label: Face dial at the right, kind: clearance, example: -2 mil, sign: any}
  - {id: face_diameter, label: Diameter swept by the face dial, kind: length, example: 6 in}
  - {id: sag, label: "Bracket sag, top to bottom", kind: clearance, example: 2 mil, sign: any, default: 0 mil, words: [bar sag]}
  - {id: span, label: Distance between the dials, kind: length, example: 8 in}
  - {id: front_foot, label: Motor-side dial to the front feet, kind: length, example: 12 in, sign: not_negative}
  - {id: rear_foot, label: Motor-side dial to the rear feet, kind: length, example: 36 in, words: [back foot]}
  - {id: pump_growth, label: Thermal growth of the pump, kind: clearance, example: 8 mil, sign: any}
  - {id: front_growth, label: Growth at the motor's front feet, kind: clearance, example: 3 mil, sign: any, words: [motor growth]}
  - {id: rear_growth, label: "Growth at its rear feet, if different", kind: clearance, example: 2 mil, sign: any}
  - {id: front_shims, label: Shims now under the front feet, kind: clearance, example: 50 mil, sign: not_negative}
  - {id: rear_shims, label: Shims now under the rear feet, kind: clearance, example: 50 mil, sign: not_negative}
  - {id: spacer, label: Spacer length between flex planes, kind: length, example: 5 in}
  - {id: coupling, label: Coupling, kind: choice, options: coupling, example: spacer}
  - {id: offset, label: Offset between centrelines, kind: clearance, example: 4 mil, sign: any, words: [parallel]}
  - {id: angle, label: Angle, kind: slope, example: 0.4 mil/in, sign: any, words: [angularity, angular]}
  - {id: lift, label: Lift, kind: clearance, example: 4 mil, sign: any, words: [soft foot]}
  - {id: front_left, label: Front left lift, kind: clearance, example: 1 mil, sign: any}
  - {id: front_right, label: Front right lift, kind: clearance, example: 1 mil, sign: any}
  - {id: rear_left, label: Rear left lift, kind: clearance, example: 5 mil, sign: any}
  - {id: rear_right, label: Rear right lift, kind: clearance, example: 0 mil, sign: any}
  - {id: vertical_movement, label: Vertical movement, kind: clearance, example: 4 mil, sign: any, words: [vertical, movement]}
  - {id: horizontal_movement, label: Horizontal movement, kind: clearance, example: 1 mil, sign: any, words: [horizontal]}
  - {id: thickness, label: Thickness wanted, kind: clearance, example: 43 mil}
