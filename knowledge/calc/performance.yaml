calculators:
  - id: curve
    title: A pump curve, read and scaled
    group: Curves
    function: duty:curve_summary
    words: [pump curve, read the curve]
    formula: Q ∝ N D; H ∝ (N D)²; P ∝ (N D)³; NPSHr ∝ N²
    source: bachus ch. 4
    needs: [curve]
    takes: [curve_units, curve_name, flow, bep_flow, speed, curve_speed, diameter, curve_diameter, liquid, temperature, sg, viscosity]
    changes: {flow: {sign: not_negative}}
    example: {curve: "0:120 200:116:48 400:104:72 600:84:76 800:56:60", curve_units: "gpm,ft", flow: 450 gpm}
  - id: curve-position
    title: Where the pump is on its curve
    group: Curves
    function: position:curve_position
    words: [where on the curve, curve position, on its curve, operating position]
    formula: H = (Pd − Ps) / (ρ g); flow from the meter, else read across from head and power; each compared with the curve, within its error
    source: rudy; course Hydraulic Malfunction
    needs: [curve]
    takes: [curve_units, curve_name, suction, discharge, head, flow, shaft_power, current, voltage, power_factor, motor_efficiency,
      rated_current, rated_power, bep_flow, speed, curve_speed, diameter, curve_diameter, liquid, temperature, sg, density,
      vapor_pressure, viscosity, suction_id, discharge_id, suction_gauge_height, discharge_gauge_height, suction_gauge_range,
      discharge_gauge_range, gauge_accuracy, altitude, atmosphere]
    changes: {flow: {sign: not_negative}, head: {sign: not_negative}}
    example: {curve: "0:120 200:116:48 400:104:72 600:84:76 800:56:60", curve_units: "gpm,ft", suction: 5 psig, discharge: 42 psig,
      flow: 400 gpm, shaft_power: 16 hp}
  - id: operating-point
    title: Operating point on a system
    group: Curves
    function: system:operating_point
    words: [operating point, duty point, pumps in parallel, pumps in series]
    formula: pump head = static head + friction × (Q / Qref)²
    source: bachus ch. 8
    needs: [curve, static_head, friction, at_flow]
    takes: [curve_units, curve_name, parallel, series, speed_ratio, trim_ratio, sg]
    example: {curve: "0:120 200:116 400:104 600:84 800:56", curve_units: "gpm,ft", static_head: 60 ft, friction: 30 ft, at_flow: 500 gpm}
  - id: parallel-pumps
    title: Unlike pumps in parallel
    group: Curves
    function: system:parallel_pumps
    words: [unlike pumps, different pumps in parallel]
    formula: at one common head, Q1 + Q2 = the system's flow
    source: bachus ch. 8
    needs: [curve, second_curve, static_head, friction, at_flow]
    takes: [curve_units, sg]
    assumes: [Each pump has a check valve.]
    example: {curve: "0:120 400:104 800:56", second_curve: "0:105 300:90 500:60", curve_units: "gpm,ft", static_head: 60 ft, friction: 30 ft, at_flow: 500 gpm}
  - id: duty
    title: Trim or speed for a duty
    group: Curves
    function: system:duty
    words: [trim for a duty, speed for a duty, impeller trim]
    formula: follow H = Hduty × (Q / Qduty)² to the curve; ratio = Qduty / Q there
    source: bachus ch. 4
    needs: [curve, flow]
    takes: [curve_units, curve_name, head, static_head, friction, at_flow, curve_speed, curve_diameter, sg]
    example: {curve: "0:120 400:104 800:56", curve_units: "gpm,ft", flow: 411 gpm, static_head: 60 ft, friction: 30 ft, at_flow: 500 gpm, curve_speed: 1780 rpm}
  - id: affinity
    title: Affinity laws
    group: Duty
    function: duty:affinity
    words: [affinity, speed change, change of speed, trim]
    formula: Q ∝ N D; H ∝ (N D)²; P ∝ (N D)³; NPSHr ∝ N²
    source: bachus ch. 4; guideline 4.1.6
    takes: [flow, head, power, npshr, speed, new_speed, diameter, new_diameter, new_flow, new_head]
    assumes: ["For centrifugal pumps only. With static head the pump settles elsewhere; see the duty calculator."]
    example: {flow: 60 m3/h, head: 20.1 m, power: 4.8 kW, speed: 1770 rpm, new_speed: 1450 rpm}
  - id: percent-bep
    title: Per cent of BEP and operating region
    group: Duty
    function: duty:percent_bep
    words: [percent of bep, operating region, preferred operating region]
    formula: per cent of BEP = flow / flow at BEP
    source: hi 9.6.3
    needs: [flow, bep_flow]
    takes: [speed, curve_speed, ns]
    changes: {flow: {sign: not_negative}}
    assumes: [The allowable region beyond the preferred one is the maker's to set.]
    example: {flow: 200 gpm, bep_flow: 500 gpm}
  - id: minimum-flow
    title: Minimum flow
    group: Duty
    function: duty:minimum_flow
    words: [minimum flow, min flow]
    formula: stable flow = a share of BEP, by Nss; thermal flow = shut-off power / (ρ cp ΔT)
    source: course Temperature Rise at Low Pump Flow
    needs: [bep_flow]
    takes: [flow, nss, shutoff_power, allowed_rise, liquid, temperature, sg, specific_heat]
    changes: {flow: {sign: not_negative}}
    assumes: [A screening figure. The maker's minimum flow outranks it.]
    example: {bep_flow: 500 gpm, flow: 120 gpm, shutoff_power: 12 hp}
  - id: specific-speed
    title: Specific speed and suction specific speed
    group: Duty
    function: duty:specific_speed
    words: [specific speed, suction specific speed, nss, ns]
    formula: Ns = N √Q / H^0.75, H for one stage; Nss = N √Q / NPSHr^0.75
    source: bachus ch. 6
    needs: [speed, flow]
    takes: [head, npshr, stages, double_suction]
    assumes: ["The figures are those at BEP, with the full impeller."]
    example: {speed: 1750 rpm, flow: 600 gpm, head: 100 ft, npshr: 7 ft}
  - id: shutoff-head
    title: Shut-off head from the impeller
    group: Duty
    function: duty:shutoff_head
    words: [shut-off head, shutoff head, dead head pressure]
    formula: H = stages × U² / 2g; U = π D N
    source: walker
    needs: [diameter, speed]
    takes: [stages, sg, liquid, temperature]
    assumes: [An estimate for a radial impeller; the maker's curve outranks it.]
    example: {diameter: 10.5 in, speed: 1800 rpm}
  - id: tip-speed
    title: Tip speed
    group: Duty
    function: duty:tip_speed
    words: [tip speed, peripheral speed, peripheral velocity, surface speed, tip velocity, rim speed]
    formula: U = π D N
    source: walker
    needs: [diameter, speed]
    changes: {diameter: {label: Diameter}}
    example: {diameter: 13 in, speed: 1780 rpm}
  - id: liquid-change
    title: Power and pressure on another liquid
    group: Duty
    function: duty:liquid_change
    formula: power = power on water × SG; pressure rise = rise on water × SG
    source: bachus ch. 1
    takes: [power, differential, sg, liquid, temperature, density]
    changes: {power: {label: Power on water}, differential: {label: Pressure rise on water}}
    assumes: ["A centrifugal pump on a thin liquid, whose head and flow do not change."]
    example: {power: 20 hp, sg: "1.4"}
  - id: viscosity
    title: Viscosity correction
    group: Duty
    function: duty:viscosity
    words: [viscosity correction, viscous]
    formula: B = 16.5 ν^0.5 H^0.0625 / (Q^0.375 N^0.25), in cSt, m, m³/h; CQ = 2.71^(−0.165 (log B)^3.15); Cη = B^(−0.0547 B^0.69)
    source: hi 9.6.7
    needs: [flow, head, speed]
    takes: [viscosity, liquid, temperature, sg, density, stages, efficiency]
    assumes: ["Flow, head and efficiency are the pump's on water, at BEP. The liquid is Newtonian."]
    example: {flow: 110 m3/h, head: 77 m, speed: 2950 rpm, viscosity: 120 cSt}
  - id: pd-slip
    title: Slip of a positive-displacement pump
    group: Duty
    function: power:pd_slip
    words: [slip, volumetric efficiency]
    formula: slip = displacement × speed − flow
    source: practice
    needs: [displacement, speed, flow]
    changes: {flow: {sign: not_negative}}
    example: {displacement: 0.05 gal, speed: 1150 rpm, flow: 48 gpm}
  - id: temperature-rise
    title: Temperature rise through the pump
    group: Duty
    function: power:temperature_rise
    words: [temperature rise, heat up]
    formula: ΔT = g H (1/η − 1) / cp
    source: course Temperature Rise at Low Pump Flow
    needs: [head, efficiency]
    takes: [specific_heat, liquid, temperature]
    assumes: [All the lost power heats the liquid.]
    example: {head: 330 ft, efficiency: 20 %}

  - id: power
    title: Pump power and efficiency
    group: Power and cost
    function: power:power
    words: [brake horsepower, bhp, pump power, horsepower, pump efficiency, hydraulic power]
    formula: hydraulic power = ρ g Q H; shaft power = hydraulic power / efficiency
    source: bachus ch. 5
    needs: [flow]
    takes: [head, differential, efficiency, shaft_power, sg, liquid, temperature, density]
    changes: {flow: {sign: not_negative}}
    example: {flow: 3000 gpm, head: 200 ft, efficiency: 85 %}
  - id: motor-power
    title: Shaft power from motor current
    group: Power and cost
    function: power:motor_power
    words: [motor power, power from amps, motor load]
    formula: P = √3 V I cos φ × motor efficiency, without √3 for one phase
    source: course
    needs: [current]
    takes: [voltage, power_factor, motor_efficiency, phases, rated_current, rated_power]
    changes: {current: {sign: not_negative}}
    example: {voltage: 460 V, current: 52 A, power_factor: "0.86", motor_efficiency: 93 %}
  - id: motor-size
    title: Motor size at run-out
    group: Power and cost
    function: power:motor_size
    words: [motor size, size the motor, non-overloading]
    formula: the greatest ρ g Q H / η on the curve, rounded up to a stock motor
    source: guideline
    takes: [curve, curve_units, curve_name, flow, head, efficiency, rated_power, sg, liquid, temperature]
    assumes: ["The service factor is left unused. Sizes are NEMA's in US units, IEC's in SI."]
    example: {flow: 800 gpm, head: 56 ft, efficiency: 60 %, sg: "1.2"}
  - id: energy-cost
    title: Yearly energy cost
    group: Power and cost
    function: power:energy_cost
    words: [energy cost, electricity cost, cost to run]
    formula: cost = ρ g Q H / (pump efficiency × motor efficiency) × hours × price
    source: bachus ch. 16
    needs: [price]
    takes: [flow, head, efficiency, shaft_power, motor_efficiency, hours, sg, liquid, temperature]
    changes: {motor_efficiency: {default: 92 %}}
    example: {flow: 2000 gpm, head: 120 ft, efficiency: 77 %, motor_efficiency: 93 %, price: "0.10"}
  - id: wear-cost
    title: Yearly cost of wear
    group: Power and cost
    function: power:wear_cost
    words: [cost of wear, lost efficiency]
    formula: cost = ρ g Q H × (1/worn − 1/new efficiency) / motor efficiency × hours × price
    source: bachus ch. 16
    needs: [flow, head, efficiency, price]
    takes: [worn_efficiency, wear, motor_efficiency, hours, sg, liquid, temperature]
    changes: {motor_efficiency: {default: 92 %}, efficiency: {label: Efficiency when new}}
    example: {flow: 2000 gpm, head: 120 ft, efficiency: 77 %, worn_efficiency: 68 %, price: "0.10"}
  - id: throttling-cost
    title: Yearly cost of throttling
    group: Power and cost
    function: power:throttling_cost
    words: [cost of throttling, throttling loss]
    formula: cost = Q × valve loss / (pump efficiency × motor efficiency) × hours × price
    source: bachus ch. 16; practice
    needs: [flow, valve_loss, efficiency, price]
    takes: [motor_efficiency, hours, sg, liquid, temperature]
    changes: {motor_efficiency: {default: 92 %}}
    example: {flow: 500 gpm, valve_loss: 15 psi, efficiency: 72 %, price: "0.10"}
  - id: mtbf
    title: MTBF from counts
    group: Power and cost
    function: power:mtbf
    words: [mtbf, mean time between failures]
    formula: MTBF = pumps × period / repairs
    source: benchmarks
    needs: [pumps, repairs]
    takes: [period]
    assumes: ["Every installed pump counts, spares too."]
    example: {pumps: "400", repairs: "80"}
