# How sums are put in plain words. A calculator that is not listed here is still reached by its own words.
sum_wording:
  - id: liquid
    outranks: [vapor-pressure, specific-gravity, viscosity]
  - id: water
    outranks: [vapor-pressure, specific-gravity, viscosity]
    calls: [water vapor pressure, water density, water viscosity, water boil, saturation pressure, vapor pressure, vp water]
  - id: atmosphere
    outranks: [altitude, vapor-pressure]
    calls: [atmosphere, air pressure, barometer, water boil, atm pressure]
    cues: {altitude: [up, high, elev]}
  - id: head
    outranks: [head, specific-gravity, static-head, gauge-absolute]
    calls: [head, feet, ft, meters, metres, pressure]
    cues: {pressure: [], head: [of water, column]}
  - id: total-head
    calls: [head]
    cues: {suction: [suct, in, vacuum], discharge: [disch, out], sg: []}
  - id: npsha
    calls: [cavitation]
    wants: [temperature]
    cues:
      level: [above, below, lift, under, over, static, height, higher, lower, down, up, head, submergence]
      friction: [pipe loss, line loss, hf]
      altitude: [elev, asl]
      npshr: [required, needs, requires]
      surface_pressure: [tank, vessel, blanket, deaerator]
    sets:
      saturated: &saturated {surface_pressure: saturated}
      saturation: *saturated
      boiling: *saturated
  - id: npsha-gauge
    wants: [temperature]
    cues: {suction: [gauge, gage, reads, suct], npshr: [required, needs, requires]}
  - id: npsh-margin
    calls: [npsh, cavitation, margin]
    cues: {npsha: [available, have, got], npshr: [required, needs, requires, need]}
    article: npsh-margin
  - id: suction-lift
    calls: [lift, suck]
    cues: {npshr: [required, needs]}
  - id: submergence
    calls: [deep]
    cues: {bell_diameter: [pipe, suction, inlet], depth: [deep, under]}
  - id: acceleration-head
    sets: {simplex: {pump: simplex}, duplex: {pump: duplex}, triplex: {pump: triplex}, quintuplex: {pump: quintuplex}}
  - id: pipe
    calls: [velocity, fast]
    cues: {pipe: [line, suction]}
  - id: friction
    calls: [friction, pressure drop]
    cues: {pipe: [line, sch], length: [long, of, per, run], pipe_id: []}
  - id: affinity
    calls: [speed, flow, head, power, impeller, vfd, slow, affinity]
    cues:
      speed: []
      new_speed: []
      diameter: []
      new_diameter: []
      flow: []
      head: []
      new_flow: [want, need, get, for, to]
      new_head: [want, need, get, for, to]
  - id: percent-bep
    calls: [bep]
    article: operating-region
  - id: specific-speed
    cues: {head: [], npshr: [npsh, required]}
    sets: {double suction: {double_suction: "yes"}}
  - id: shutoff-head
    calls: [shutoff, deadhead, head impeller]
  - id: liquid-change
    calls: [water specific gravity, water how much]
    cues: {power: [], differential: []}
  - id: mtbf
    sets:
      a month: &month {period: 1 month}
      per month: *month
      each month: *month
      every month: *month
      last month: *month
      this month: *month
      monthly: *month
      a week: &week {period: 1 week}
      per week: *week
      last week: *week
      weekly: *week
      quarter: {period: 3 months}
    article: mtbf
  - id: power
    calls: [power, efficiency, whp, size motor]
    cues: {flow: [], head: [], differential: [], efficiency: [efficient], shaft_power: []}
  - id: motor-power
    calls: [power, load]
    cues: {current: [], voltage: [], phases: [phase, ph], power_factor: [], motor_efficiency: [efficiency, efficient, eff]}
  - id: motor-size
    calls: [size motor, big motor]
    cues: {efficiency: [efficient]}
    article: motor-size
  - id: energy-cost
    calls: [cost]
    cues: {price: [kwh, per kwh], efficiency: [efficient], motor_efficiency: [motor], shaft_power: []}
  - id: vane-gap
    calls: [cutwater, vane clearance]
    cues: {diameter: []}
    article: vane-gap
  - id: wear-ring
    cues: {diameter: [ring, rings, wear ring, dia], clearance: [gap, measures, reads, now, got], original: [originally, was]}
    sets: {stainless: {galling: "yes"}, galling: {galling: "yes"}}
    article: wear-ring-clearance
  - id: shaft-stiffness
    cues: {overhang: [l, long], diameter: [d, shaft, dia]}
  - id: dial-checks
    calls: [radial play, tir]
    cues: {runout: [run out, tir], end_play: [endplay, axial], radial_play: [radial]}
  - id: bearing-life
    cues: {rating: [rated], load: []}
  - id: vibration
    outranks: [vibration-api, vibration-causes]
    cues: {velocity: []}
    sets: {api: {standard: api-610}, critical: {standard: iso-critical}}
    article: vibration-limits
  - id: frequencies
    calls: [vane pass, vane frequency]
    cues: {vanes: [vane, blade]}
  - id: seal-chamber
    cues: {suction: [suct], discharge: [disch]}
    sets: {back vanes: {impeller: back-vanes}, double suction: {impeller: double-suction}, no balance holes: {impeller: plain}}
    article: chamber-pressure
  - id: barrier-pressure
    calls: [barrier, plan 53a pressure, plan 53 pressure, pot pressure]
    cues: {chamber_pressure: [box, seal chamber], barrier: [pot]}
    sets: {plan-74: {plan: "74"}}
    article: barrier-pressure
  - id: packing-leak
    calls: [packing, drops]
    cues: {diameter: [shaft, sleeve], drops: [drips]}
    article: packing-leak
  - id: alignment-tolerance
    outranks: [misalignment]
    calls: [alignment, misalignment, offset]
    cues: {speed: [], offset: [out, off], angle: []}
    article: alignment-tolerance
  - id: thermal-growth
    calls: [growth]
    cues: {height: [centerline, tall, high], cold: [from, cold], hot: [to, hot, rise]}
    sets:
      rise: {cold: "0"}
      "316": {material: "316"}
      ss: {material: "316"}
      316ss: {material: "316"}
      stainless: {material: "316"}
      cast iron: {material: cast-iron}
  - id: soft-foot
    calls: [foot lifts, foot rises]
    cues: {lift: []}
    article: soft-foot
  - id: pipe-strain
    cues: {vertical_movement: []}
    article: pipe-strain
