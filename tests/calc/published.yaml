# Published figures, or ones recomputed from a published problem. A result is [value, unit, tolerance].
- calc: water  # IAPWS; Bachus ch. 2 misprints it
  given: {temperature: 70 F}
  gives: {vapor_pressure: [0.3633, psi, 0.001], sg: [0.999, '', 0.001], viscosity: [0.975, cP, 0.01]}
- calc: water  # Bachus ch. 2
  given: {temperature: 300 °F}
  gives: {vapor_pressure: [67.01, psi, 0.05], sg: [0.919, '', 0.001]}
- calc: atmosphere  # Bachus ch. 2
  given: {altitude: '7,000 ft'}
  gives: {pressure: [11.34, psi, 0.05]}
- calc: head  # Bachus ch. 5
  given: {pressure: 120 psi, sg: '1.07'}
  gives: {head: [259.0, ft, 0.3]}
- calc: head  # Bachus ch. 1
  given: {head: 125 ft, sg: '2.0'}
  gives: {pressure: [108.2, psi, 0.2]}
- calc: npsha  # Bachus fig. 2-1
  given: {liquid: water, temperature: 70 F, level: 15 ft, friction: 2 ft, inlet_loss: 2 ft}
  gives: {npsha: [44.1, ft, 0.15]}
- calc: npsha  # Bachus fig. 2-2
  given: {liquid: water, temperature: 50 F, altitude: 7000 ft, level: -8 ft, friction: 1 ft, inlet_loss: 2 ft, npshr: 13 ft}
  gives: {npsha: [14.8, ft, 0.15], margin: [1.8, ft, 0.15]}
- calc: npsha  # Bachus fig. 2-3
  given: {surface_pressure: saturated, level: 12 ft, friction: 1.5 ft, inlet_loss: 2 ft}
  gives: {npsha: [8.5, ft, 0.01]}
- calc: npsha  # Bachus ch. 3 deaerator, recomputed
  given: {liquid: water, temperature: 190 F, level: 15 ft, friction: 1 ft, inlet_loss: 2 ft}
  gives: {npsha: [24.76, ft, 0.15]}
- calc: npsha  # Walker, storm at 4000 ft
  given: {liquid: water, temperature: 90 F, surface_pressure: 10.79 psia, level: 8 ft, friction: 0.115 ft}
  gives: {npsha: [31.2, ft, 0.2]}
- calc: npsha  # after Elsey's hot well, recomputed
  given: {liquid: water, temperature: 90 F, surface_pressure: 28 inHg vacuum, level: 6 ft, friction: 1 ft}
  gives: {npsha: [5.57, ft, 0.1]}
- calc: npsha-gauge  # Henshaw, problem 1
  given: {suction: 1 psig, vapor_pressure: 8 psia, sg: '0.9'}
  gives: {npsha: [19.8, ft, 0.1]}
- calc: npsha-gauge  # Henshaw, problem 2
  given: {suction: 152 psig, gauge_height: -2 ft, atmosphere: 14.0 psia, vapor_pressure: 163 psia, sg: '0.5', flow: 100 gpm, suction_id: 3.068 in, gauge_range: 300 psi, gauge_accuracy: 1 %}
  gives: {npsha: [12.15, ft, 0.2], uncertainty: [13.9, ft, 0.2]}
- calc: npsha-gauge  # Elsey, recomputed
  given: {suction: 135 psig, liquid: water, temperature: 350 F}
  gives: {npsha: [39.1, ft, 0.3]}
- calc: npsha-gauge  # Elsey, recomputed
  given: {suction: 135 psia, liquid: water, temperature: 350 F}
  gives: {npsha: [1.0, ft, 0.2]}
- calc: submergence  # Hydraulic Institute, S = D (1 + 2.3 Fr)
  given: {flow: 3000 gpm, bell_diameter: 24 in}
  gives: {submergence: [38.6, in, 0.2]}
- calc: submergence  # published example
  given: {flow: 3200 gpm, bell_diameter: 16 in}
  gives: {submergence: [44.7, in, 0.1]}
- calc: acceleration-head  # L V N C / (K g); triplex C 0.066, water K 1.4
  given: {length: 10 ft, velocity: 2 ft/s, speed: 300 rpm, pump: triplex, k: '1.4'}
  gives: {head: [8.79, ft, 0.05]}
- calc: total-head  # recomputed
  given: {suction: 13 psig, discharge: 53 psig, sg: '1', flow: 300 gpm, suction_id: 4.026 in, discharge_id: 3.068 in, discharge_gauge_height: 1.5 ft}
  gives: {head: [95.6, ft, 0.2]}
- calc: total-head  # recomputed
  given: {suction: 10 inHg vacuum, discharge: 30 psig, sg: '0.85'}
  gives: {head: [94.8, ft, 0.2]}
- calc: friction  # Bachus ch. 8
  given: {flow: 300 gpm, pipe_id: 4.026 in, length: 100 ft, liquid: water, temperature: 60 F}
  gives: {velocity: [7.56, ft/s, 0.01], loss: [4.89, ft, 0.05]}
- calc: friction  # Bachus ch. 8, with fittings
  given: {flow: 300 gpm, pipe_id: 6.065 in, length: 40 ft, k: '0.74', liquid: water, temperature: 60 F}
  gives: {loss: [0.381, ft, 0.01]}
- calc: friction  # laminar, recomputed
  given: {flow: 50 gpm, pipe_id: 2.067 in, length: 100 ft, viscosity: 500 cSt}
  gives: {loss: [86.2, ft, 0.5], reynolds: [153, '', 1]}
- calc: gauge-friction  # Bachus ch. 8
  given: {discharge_running: 35 psi, discharge_off: 30 psi, suction_running: 12 psi, suction_off: 10 psi, sg: '1'}
  gives: {loss: [16.17, ft, 0.05]}
- calc: operating-point  # recomputed
  given: {curve: '0:120 200:116 400:104 600:84 800:56', curve_units: 'gpm,ft', static_head: 60 ft, friction: 30 ft, at_flow: 500 gpm}
  gives: {flow: [522, gpm, 4], head: [92.7, ft, 0.6]}
- calc: operating-point  # recomputed
  given: {curve: '0:120 200:116 400:104 600:84 800:56', curve_units: 'gpm,ft', static_head: 60 ft, friction: 30 ft, at_flow: 500 gpm, parallel: '2'}
  gives: {flow: [643, gpm, 5], head: [109.7, ft, 0.8]}
- calc: operating-point  # recomputed
  given: {curve: '0:120 200:116 400:104 600:84 800:56', curve_units: 'gpm,ft', static_head: 60 ft, friction: 30 ft, at_flow: 500 gpm, series: '2'}
  gives: {flow: [750, gpm, 5], head: [127.5, ft, 1]}
- calc: operating-point  # recomputed
  given: {curve: '0:120 200:116 400:104 600:84 800:56', curve_units: 'gpm,ft', static_head: 60 ft, friction: 30 ft, at_flow: 500 gpm, speed_ratio: '0.9'}
  gives: {flow: [411, gpm, 4], head: [80.3, ft, 0.6]}
- calc: affinity  # Guideline 4.1.6
  given: {flow: 60 m3/h, head: 20.1 m, power: 4.8 kW, speed: 1770 rpm, new_speed: 2212 rpm}
  gives: {flow: [75, m3/h, 0.1], head: [31.4, m, 0.1], power: [9.4, kW, 0.05]}
- calc: affinity  # Guideline 4.1.6
  given: {head: 20.1 m, power: 4.8 kW, diameter: 216 mm, new_head: 26 m}
  gives: {diameter: [245.7, mm, 0.5], power: [7.06, kW, 0.07]}
- calc: specific-speed  # Bachus ch. 6 (US units)
  given: {speed: 1750 rpm, flow: 600 gpm, npshr: 7 ft}
  gives: {nss: [9961, '', 5]}
- calc: specific-speed  # Bachus ch. 6 (US units)
  given: {speed: 1780 rpm, flow: 4500 gpm, npshr: 20 ft, head: 256 ft, stages: '1', double_suction: 'yes'}
  gives: {nss: [8928, '', 5], ns: [1319, '', 2]}
- calc: shutoff-head  # Walker, U^2/2g
  given: {diameter: 10.5 in, speed: 1800 rpm, stages: '1'}
  gives: {head: [105.7, ft, 0.3]}
- calc: viscosity  # HI 9.6.7 method
  given: {flow: 110 m3/h, head: 77 m, speed: 2950 rpm, viscosity: 120 cSt}
  gives: {flow_factor: [0.938, '', 0.003], efficiency_factor: [0.738, '', 0.003]}
- calc: power  # Bachus ch. 5
  given: {flow: 2500 gpm, head: 259 ft, sg: '1.07', shaft_power: 213 hp}
  gives: {efficiency: [82.2, '%', 0.3]}
- calc: power  # Walker
  given: {flow: 3000 gpm, head: 200 ft, sg: '1', efficiency: 85 %}
  gives: {shaft_power: [178.4, hp, 0.3], hydraulic_power: [151.6, hp, 0.3]}
- calc: motor-power  # three-phase
  given: {voltage: 460 V, current: 52 A, power_factor: '0.86', motor_efficiency: 93 %}
  gives: {shaft_power: [33.14, kW, 0.05]}
- calc: energy-cost  # Bachus ch. 16 (its constant is rounded up)
  given: {flow: 2000 gpm, head: 120 ft, sg: '1', efficiency: 77 %, motor_efficiency: 93 %, price: '0.10', hours: '8760'}
  gives: {cost: [55400, '', 150]}
- calc: temperature-rise  # course notes
  given: {head: 100 m, efficiency: 20 %, specific_heat: 4.186 kJ/kg/K}
  gives: {rise: [0.937, delta_degC, 0.005]}
- calc: vane-gap  # Bachus ch. 3
  given: {diameter: 13 in}
  gives: {minimum_gap: [0.52, in, 0.001]}
- calc: thermal-growth  # Bachus ch. 9
  given: {height: 10 in, material: '316', cold: 70 F, hot: 370 F}
  gives: {growth: [0.028, in, 0.0015]}
- calc: radial-thrust  # published example
  given: {k: '0.21', head: 138 ft, sg: '1', diameter: 11.88 in, width: 3.5 in}
  gives: {force: [522, lbf, 2]}
- calc: wear-ring  # API 610 minimum, diametral
  given: {diameter: 6.25 in}
  gives: {minimum_clearance: [18, mil, 0.4]}
- calc: shaft-stiffness  # Guideline 5.1.1 (inch units)
  given: {overhang: 8 in, diameter: 1.375 in}
  gives: {l3d4: [143.2, '', 0.2]}
- calc: bearing-life  # ISO 281 basic life
  given: {rating: 55.3 kN, load: 5 kN, speed: 3560 rpm, kind: ball}
  gives: {l10: [6334, h, 5]}
- calc: packing-leak  # Bachus ch. 12
  given: {diameter: 2 in}
  gives: {drops_per_minute: [120, '', 0.5]}
- calc: reverse-dial  # geometry
  given: {pump_dial: -10 mil, motor_dial: 20 mil, sag: 2 mil, span: 8 in, front_foot: 12 in, rear_foot: 36 in}
  gives: {front_move: [21.5, mil, 0.05], rear_move: [42.5, mil, 0.05]}
- calc: reverse-dial  # Machinery Component Maintenance and Repair, p. 203
  given: {pump_dial: 0.024 in, motor_dial: -0.014 in, sag: 0 in, span: 14 in, front_foot: 12 in, rear_foot: 38 in}
  gives: {front_move: [-2.7, mil, 0.05], rear_move: [6.6, mil, 0.05]}
- calc: rim-face  # geometry
  given: {rim: 0.008 in, face: -0.003 in, sag: 0 in, face_diameter: 6 in, front_foot: 10 in, rear_foot: 30 in}
  gives: {front_move: [-1.0, mil, 0.05], rear_move: [-11.0, mil, 0.05]}
