# Placing the pump on its curve from readings. Of the derivations that give a reading, the first that can run is used.
readings:
  - id: bep_flow
    label: Flow at best efficiency
    kind: flow
    part: performance
    says: [bep/bep flow $any-flow|bep .. $any-flow|best efficiency .. $any-flow|$any-flow at bep + UNLESS $any-percent]
    examples: [BEP is 500 gpm]
  - id: percent_bep
    label: Flow as a share of BEP
    kind: percent
    part: performance
    says: [$any-percent $best-point|$any-percent design/rated + UNLESS $amps|$pressure|$speed|$motor|within]
    plausible: [0 %, 300 %]
    examples: [running at 35% of BEP]
  - id: valve_opening
    label: Discharge valve opening
    kind: percent
    part: discharge-side
    says: [$discharge-valve + $any-percent open|at $any-percent, $any-percent open + UNLESS $suction|$bypass]
    plausible: [0 %, 100 %]
    examples: [control valve 12% open]
  - {id: percent_bep_low, label: "Share of BEP, at least", kind: percent, part: performance}
  - {id: percent_bep_high, label: "Share of BEP, at most", kind: percent, part: performance}
  - {id: head_ratio, label: Head over the curve's, kind: ratio, part: performance, source: course Hydraulic Malfunction}
  - {id: power_ratio, label: Power over the curve's, kind: ratio, part: performance, source: course Hydraulic Malfunction}
  - {id: curve_npsh_margin, label: NPSH margin over the curve's NPSHr, kind: head, part: suction-side}
  - {id: curve_npsh_error, label: Suction gauge error on the curve, kind: head, part: suction-side}
  - {id: curve_npsh_in_errors, label: That margin over the gauge's error, kind: ratio, part: suction-side}

derivations:
  - id: curve-by-gauges-and-speed
    <<: &on_curve
      calculator: curve-position
      optional: {flow: flow, shaft_power: motor_power, sg: specific_gravity, temperature: liquid_temperature, bep_flow: bep_flow}
      results: {percent_bep: percent_bep, percent_bep_low: percent_bep_low, percent_bep_high: percent_bep_high, head_ratio: head_ratio,
        power_ratio: power_ratio, npsh_margin: curve_npsh_margin, npsh_uncertainty: curve_npsh_error, head: total_head}
      not_with: [positive-displacement, liquid-not-water, variable-speed]
    inputs: {curve: curve, suction: suction_pressure, discharge: discharge_pressure, speed: speed, curve_speed: speed.rated}
    not_with: [positive-displacement, liquid-not-water]
  - id: curve-by-gauges-and-current
    <<: *on_curve
    inputs: {curve: curve, suction: suction_pressure, discharge: discharge_pressure, current: motor_current,
      rated_current: motor_current.rated, rated_power: motor_power.rated}
  - id: curve-by-gauges
    <<: *on_curve
    inputs: {curve: curve, suction: suction_pressure, discharge: discharge_pressure}
  # The density turns pressure into head. The vapour pressure is unknown, so no NPSH is taken.
  - id: curve-by-gauges-other-liquid
    <<: *on_curve
    inputs: {curve: curve, suction: suction_pressure, discharge: discharge_pressure, sg: specific_gravity}
    optional: {flow: flow, shaft_power: motor_power, bep_flow: bep_flow}
    results: {percent_bep: percent_bep, percent_bep_low: percent_bep_low, percent_bep_high: percent_bep_high, head_ratio: head_ratio,
      power_ratio: power_ratio, head: total_head}
    not_with: [positive-displacement, variable-speed]
  - {id: curve-by-head, <<: *on_curve, inputs: {curve: curve, head: total_head}}
  - id: curve-by-flow
    <<: *on_curve
    inputs: {curve: curve, flow: flow}
    optional: {bep_flow: bep_flow}
    not_with: [positive-displacement, variable-speed]
  - {id: curve-npsh-against-error, ratio: [curve_npsh_margin, curve_npsh_error], gives: curve_npsh_in_errors}
  - id: head-from-gauges
    calculator: total-head
    inputs: {suction: suction_pressure, discharge: discharge_pressure}
    optional: {sg: specific_gravity}
    results: {head: total_head}
    given: [liquid-water]
    not_with: [positive-displacement, liquid-not-water]
  - id: share-of-bep
    calculator: percent-bep
    inputs: {flow: flow, bep_flow: bep_flow}
    results: {percent_bep: percent_bep}
    not_with: [positive-displacement]

rules:
  - id: flow-left-of-preferred-region
    all: [percent_bep < limit:bep-low]
    none: [percent_bep_high >= limit:bep-low, head-below-curve]
    then: [left-of-bep]
    because: The flow is below the preferred operating region.
    source: hi 9.6.3
    example: running at 35% of BEP
  - id: flow-right-of-preferred-region
    all: [percent_bep > limit:bep-high]
    none: [percent_bep_low <= limit:bep-high, curve_npsh_in_errors < 1]
    then: [right-of-bep]
    because: The flow is above the preferred operating region.
    source: hi 9.6.3
    example: flow 700 gpm, BEP is 500 gpm
  - id: metered-flow-right-of-preferred-region
    all: [percent_bep_low > limit:bep-high, flow > 0 gpm]
    then: [right-of-bep]
    because: The measured flow is above the preferred operating region of the curve.
    source: hi 9.6.3
    example: flow 170 m3/h
    example_curve: &curve
      flow: [0, 0.01, 0.02, 0.03, 0.04, 0.05]
      head: [37, 36, 34, 30, 25, 18]
      power: [5600, 7900, 9800, 11500, 13200, 14600]
      efficiency: [0, 0.447, 0.68, 0.767, 0.742, 0.604]
      npshr: [1.2, 1.3, 1.8, 2.8, 4.4, 6.8]
  - id: flow-in-preferred-region
    all: [percent_bep >= limit:bep-low, percent_bep <= limit:bep-high]
    none: [percent_bep_low < limit:bep-low, percent_bep_high > limit:bep-high]
    then: [not left-of-bep, not right-of-bep]
    because: The flow is inside the preferred operating region.
    source: hi 9.6.3
    example: running at 95% of BEP
  - id: flow-far-under-rating
    all: [flow.of_rated < 0.45]
    none: [positive-displacement, pressure-low, head-below-curve]
    then: [left-of-bep]
    because: The flow is under half of what the pump was rated for, with no loss of pressure reported.
    example: doing 180 gpm, rated 900 gpm
  - id: flow-far-over-rating
    all: [flow.of_rated > 1.3]
    none: [positive-displacement]
    then: [right-of-bep]
    because: The flow is far above what the pump was rated for.
    example: doing 950 gpm, rated 600 gpm
  - id: valve-nearly-shut
    all: [valve_opening < 30 %]
    then: [discharge-throttled]
    because: The valve is less than a third open.
    example: control valve 12% open
  - id: head-under-curve
    all: [head_ratio < 0.9]
    then: [head-below-curve]
    because: The head is a tenth or more below the curve at this flow.
    source: course Hydraulic Malfunction
    example: flow 108 m3/h, total head 24 m
    example_curve: *curve
  - id: head-over-curve
    all: [head_ratio > 1.1]
    then: [head-above-curve]
    because: The head is a tenth or more above the curve at this flow.
    source: course Hydraulic Malfunction
    example: flow 108 m3/h, total head 36 m
    example_curve: *curve
  - id: head-matches-curve
    all: [head_ratio > 0.95, head_ratio < 1.05]
    then: [head-on-curve, not head-below-curve, not head-above-curve]
    because: The head is within 5 % of the curve at this flow.
    source: course Hydraulic Malfunction
    example: flow 108 m3/h, total head 30 m
    example_curve: *curve
  - id: power-over-curve
    all: [power_ratio > 1.12]
    then: [power-above-curve]
    because: The power is above the curve by more than motor losses and meter error explain.
    source: course Hydraulic Malfunction
    example: flow 108 m3/h, total head 30 m, power 14 kW
    example_curve: *curve
  - id: power-under-curve
    all: [power_ratio < 0.9]
    then: [power-below-curve]
    because: The power is a tenth or more below the curve at this flow.
    source: course Hydraulic Malfunction
    example: flow 108 m3/h, total head 30 m, power 9 kW
    example_curve: *curve
  - id: power-matches-curve
    all: [power_ratio > 0.96, power_ratio < 1.04]
    then: [not power-above-curve, not power-below-curve]
    because: The power is on the curve at this flow.
    source: course Hydraulic Malfunction
    example: flow 108 m3/h, total head 30 m, power 11.5 kW
    example_curve: *curve
  - id: curve-npsh-short
    all: [liquid-water, curve_npsh_margin < limit:npsh-margin]
    any: [curve_npsh_in_errors <= -1, curve_npsh_in_errors >= 1]
    then: [npsh-short]
    because: By the suction gauge, the margin over the curve's NPSHr is under 3 ft, and outside the gauge's error.
    source: henshaw; bachus ch. 2
    example: water at 20 C, flow 108 m3/h, suction -0.85 bar, discharge 1.5 bar
    example_curve: *curve
  - id: curve-npsh-ample
    all: [liquid-water, curve_npsh_margin > limit:ample-npsh-margin, curve_npsh_in_errors > 2]
    then: [not npsh-short]
    because: By the suction gauge, NPSH available is well above the curve's NPSHr.
    source: henshaw
    example: water at 20 C, flow 108 m3/h, suction 0.5 bar, discharge 3.4 bar
    example_curve: *curve
