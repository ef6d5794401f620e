# `function` is module:function in engine/calc. `needs` and `takes` name inputs from inputs.yaml.
calculators:
  - id: water
    title: Properties of water
    group: Liquids
    function: gauges:liquid
    words: [vapor pressure of water, water properties, steam table]
    formula: IAPWS-IF97, saturated liquid; SG = density / 999.0 kg/m³
    source: iapws
    needs: [temperature]
    example: {temperature: 190 F}
  - id: liquid
    title: Properties of other liquids
    group: Liquids
    function: gauges:liquid
    words: [liquid properties, vapor pressure, specific gravity of, viscosity of]
    formula: density and specific heat linear in T; ln(vapor pressure) linear in 1/T; viscosity on Walther's line
    source: practice
    needs: [liquid, temperature]
    example: {liquid: ISO VG 68, temperature: 60 C}
  - id: atmosphere
    title: Atmospheric pressure at altitude
    group: Liquids
    function: gauges:atmosphere
    words: [atmospheric pressure, barometric pressure, altitude]
    formula: p = 101.325 kPa × (1 − 0.0065 h / 288.15)^5.2559, h in metres
    source: standard-atmosphere
    needs: [altitude]
    takes: [liquid, temperature, sg]
    assumes: [Weather moves this by a few per cent either way.]
    example: {altitude: 7000 ft}
  - id: head
    title: Pressure and head
    group: Gauges
    function: gauges:head
    words: [pressure to head, head to pressure, convert, feet of head]
    formula: H = p / (ρ g), or feet = psi × 2.31 / SG
    source: bachus ch. 1
    takes: [pressure, head, sg, liquid, temperature, density]
    changes: {head: {sign: any}}
    example: {pressure: 120 psi, sg: "1.07"}
  - id: total-head
    title: Total head from gauges
    group: Gauges
    function: gauges:total_head
    words: [total head, tdh, differential head, pump head]
    formula: H = (Pd − Ps) / (ρ g) + (Zd − Zs) + (Vd² − Vs²) / 2g
    source: bachus ch. 8; rudy
    needs: [suction, discharge]
    takes: [sg, liquid, temperature, density, flow, suction_id, discharge_id, suction_gauge_height, discharge_gauge_height,
      suction_gauge_range, discharge_gauge_range, gauge_accuracy, altitude, atmosphere]
    changes: {flow: {sign: not_negative}}
    example: {suction: 10 inHg vacuum, discharge: 30 psig, sg: "0.85"}
  - id: gauge-friction
    title: System friction from gauges
    group: Gauges
    function: gauges:gauge_friction
    words: [friction from gauges]
    formula: loss = ((discharge running − stopped) + (suction running − stopped)) / (ρ g)
    source: bachus ch. 8
    needs: [discharge_running, discharge_off, suction_running, suction_off]
    takes: [sg, liquid, temperature, density]
    assumes: [Each input is the difference between the gauges at the two ends of that line.]
    example: {discharge_running: 35 psi, discharge_off: 30 psi, suction_running: 12 psi, suction_off: 10 psi}
  - id: strainer
    title: Strainer differential
    group: Gauges
    function: gauges:strainer
    words: [strainer differential, strainer pressure drop]
    formula: drop = upstream − downstream; limit = clean drop × (Q / Qclean)² + allowance
    source: rudy
    takes: [upstream, downstream, differential, clean, flow, clean_flow, sg, liquid, temperature, gauge_range, gauge_accuracy]
    assumes: [Both gauges are at the same height.]
    example: {upstream: 12 psig, downstream: 5 psig}

  - id: npsha
    title: NPSH available, from the tank side
    group: Suction
    function: suction:npsha
    words: [npsha, npsh available, npsh]
    formula: NPSHa = (surface pressure − vapor pressure) / (ρ g) + level − friction − inlet loss
    source: bachus ch. 2
    needs: [level]
    takes: [liquid, temperature, friction, surface_pressure, altitude, npshr, service, inlet_loss, atmosphere, sg, density, vapor_pressure]
    changes: {friction: {default: 0 ft, label: Suction line friction}}
    example: {liquid: water, temperature: 190 F, level: 15 ft, friction: 1 ft, npshr: 12 ft}
  - id: npsha-gauge
    title: NPSH available, from a suction gauge
    group: Suction
    function: suction:npsha_gauge
    words: [npsha from gauge, npsha, npsh available, npsh]
    formula: NPSHa = (gauge + atmosphere − vapor pressure) / (ρ g) + gauge height + V²/2g; error = range × accuracy / (ρ g)
    source: henshaw
    needs: [suction]
    takes: [liquid, temperature, npshr, service, sg, density, vapor_pressure, gauge_height, flow, suction_id, gauge_range,
      gauge_accuracy, altitude, atmosphere]
    changes: {flow: {sign: not_negative}}
    example: {suction: 12 inHg vacuum, liquid: water, temperature: 160 F, npshr: 12 ft}
  - id: npsh-margin
    title: NPSH margin by service
    group: Suction
    function: suction:npsh_margin
    words: [npsh margin, npsh ratio]
    formula: margin = NPSHa − NPSHr; wanted = the greater of a fixed head and a share of NPSHr
    source: bachus ch. 2; walker; course; evans
    needs: [npsha, npshr]
    takes: [service, uncertainty]
    example: {npsha: 15 ft, npshr: 13 ft, service: hydrocarbon}
  - id: suction-lift
    title: Highest suction lift
    group: Suction
    function: suction:suction_lift
    words: [suction lift, maximum lift]
    formula: lift = (surface pressure − vapor pressure) / (ρ g) − friction − inlet loss − NPSHr − margin
    source: bachus ch. 2; walker
    needs: [npshr]
    takes: [liquid, temperature, friction, altitude, surface_pressure, service, inlet_loss, atmosphere, sg, density, vapor_pressure]
    changes: {friction: {default: 0 ft, label: Suction line friction}}
    example: {npshr: 10 ft, temperature: 80 F, friction: 2 ft, altitude: 4000 ft}
  - id: submergence
    title: Submergence against vortices
    group: Suction
    function: suction:submergence
    words: [submergence, vortex]
    formula: S = D (1 + 2.3 Fr); Fr = V / √(g D)
    source: hi 9.8
    needs: [flow, bell_diameter]
    takes: [depth]
    example: {flow: 3000 gpm, bell_diameter: 24 in, depth: 30 in}
  - id: acceleration-head
    title: Acceleration head of a reciprocating pump
    group: Suction
    function: suction:acceleration_head
    words: [acceleration head]
    formula: ha = L V N C / (K g), N in rpm
    source: pump-formulas
    needs: [length, speed, pump]
    takes: [velocity, flow, pipe_id, k]
    changes: {k: {label: "Liquid factor K (water 1.4, hydrocarbons 2, hot oil 2.5)", default: "1.4", sign: positive, example: "2.0"}}
    assumes: [Subtract this from NPSHa. C and K are customary values that sources give differently.]
    example: {length: 10 ft, velocity: 2 ft/s, speed: 300 rpm, pump: triplex}

  - id: pipe
    title: Pipe bore by size and schedule
    group: Piping
    function: piping:pipe_size
    words: [pipe size, pipe schedule, pipe bore, pipe velocity]
    formula: bore = outside diameter − 2 × wall; V = Q / A
    source: fluids
    needs: [pipe]
    takes: [schedule, flow]
    example: {pipe: 4 in sch 80, flow: 300 gpm}
  - id: friction
    title: Pipe friction, Darcy and Colebrook
    group: Piping
    function: piping:pipe_friction
    words: [friction loss, pipe friction, head loss, darcy]
    formula: loss = (f L / D + K) V² / 2g; f from Colebrook, or 64 / Re when laminar
    source: bachus ch. 8; fluids
    needs: [flow, length]
    takes: [pipe_id, pipe, schedule, fittings, k, material, roughness, liquid, temperature, viscosity, sg, density]
    changes: {k: {default: "0"}, flow: {sign: not_negative}}
    example: {flow: 300 gpm, pipe: 4 in sch 40, length: 100 ft, fittings: "4 elbows, gate valve"}
  - id: hazen-williams
    title: Pipe friction, Hazen-Williams
    group: Piping
    function: piping:hazen_williams
    words: [hazen williams]
    formula: loss = 10.67 L (Q / C)^1.852 / D^4.87, in m and m³/s
    source: bachus ch. 8; practice
    needs: [flow, length]
    takes: [pipe_id, pipe, schedule, c, material]
    assumes: ["For turbulent water at about 40 to 75 °F (4 to 24 °C) only."]
    example: {flow: 300 gpm, pipe_id: 4.026 in, length: 100 ft, c: "120"}
  - id: system-head
    title: Total system head
    group: Piping
    function: piping:system_head
    words: [system head, system curve]
    formula: H = static head + (destination − source pressure) / (ρ g) + friction
    source: bachus ch. 8
    needs: [static_head]
    takes: [source_pressure, destination_pressure, friction, flow, length, pipe_id, pipe, schedule, fittings, k, material,
      roughness, liquid, temperature, viscosity, sg, density, altitude, atmosphere]
    changes: {k: {default: "0"}}
    assumes: [Velocity head counts only if the fittings include the exit.]
    example: {static_head: 60 ft, destination_pressure: 20 psig, flow: 300 gpm, pipe: 4 in, length: 400 ft, fittings: "6 elbows, check valve, exit"}
