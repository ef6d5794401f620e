# Suction figures, and the NPSH margin and line loss worked out from them.
readings:
  - id: npsha
    label: NPSH available
    kind: head
    part: suction-side
    says: [npsha|npsh available|available npsh|npsh a]
    plausible: [-35 ft, 12000 ft]
    examples: [NPSHa 14 ft]
  - id: npshr
    label: NPSH required
    kind: head
    part: suction-side
    effort: medium
    question: What NPSH does the pump require at this flow?
    how: Read NPSHr from the maker's curve or the data sheet.
    says: [npshr|npsh3|npsh required|required npsh|npsh r]
    plausible: [0.3 ft, 400 ft]
    examples: [NPSHr is 12 ft]
  - {id: npsh_margin, label: NPSH margin, kind: head, part: suction-side, says: [npsh margin], examples: [npsh margin 2 ft]}
  - {id: gauge_npsh_margin, label: NPSH margin by the suction gauge, kind: head, part: suction-side, source: henshaw}
  - {id: npsh_error, label: Suction gauge error, kind: head, part: suction-side, source: henshaw}
  - {id: npsh_margin_in_errors, label: NPSH margin over the gauge's error, kind: ratio, part: suction-side, source: henshaw}
  - id: lift_height
    label: Suction lift
    kind: head
    part: suction-side
    says: [$any-head lift|lift $any-head|lift .. $any-head|$any-head suction lift, pump|sit + $any-head above $liquid/$supply]
    plausible: [0 ft, 34 ft]
    rose: lift-high
    step: 3 ft
    examples: [suction lift 22 ft]
  - id: supply_height
    label: Liquid level above the pump
    kind: head
    part: suction-side
    says: [$any-head above pump|static suction head|flooded suction $any-head|$any-head flooded|$any-head head in $tank]
    plausible: [0 ft, 500 ft]
    examples: [tank level is 12 ft above the pump]
  - {id: suction_head, label: Suction gauge as head, kind: head, part: suction-side}
  - {id: suction_line_loss, label: Head lost in the suction line, kind: head, part: suction-side}
  - {id: suction_head_over_lift, label: Suction gauge head over the lift, kind: ratio, part: suction-side}
  - id: strainer_upstream
    label: Pressure before the strainer
    kind: pressure_gauge
    part: suction-side
    says: [before/upstream/ahead $strainer|$gauge/pressure before/upstream/ahead $strainer|$strainer inlet/upstream]
    examples: [gauge before the strainer shows 12 psig]
  - id: strainer_downstream
    label: Pressure after the strainer
    kind: pressure_gauge
    part: suction-side
    says:
      - after/downstream $strainer|$gauge/pressure after/downstream $strainer|$strainer outlet/downstream
      - $gauge after/downstream|$any-pressure-gauge after/downstream ~ before/upstream/ahead $strainer
    examples: [pressure after the strainer 2 psig]
  - id: strainer_differential
    label: Strainer differential
    kind: pressure_difference
    part: suction-side
    says: [$strainer differential|differential .. $strainer|across $strainer|$strainer pressure drop + UNLESS $discharge|$flush]
    examples: [strainer dp 9 psi]
  - {id: strainer_ratio, label: Strainer drop over its limit, kind: ratio, part: suction-side, source: rudy}

derivations:
  - id: npsh-margin-stated
    calculator: npsh-margin
    inputs: {npsha: npsha, npshr: npshr}
    results: {margin: npsh_margin}
  # "NPSHa 22 ft against 8 ft required" names the second figure only as what is required.
  - id: npsh-margin-against-required
    calculator: npsh-margin
    inputs: {npsha: npsha, npshr: npsha.rated}
    results: {margin: npsh_margin}
  - id: npsh-by-gauge-water
    <<: &by_gauge
      calculator: npsha-gauge
      inputs: {suction: suction_pressure, temperature: liquid_temperature, npshr: npshr}
      results: {margin: gauge_npsh_margin, uncertainty: npsh_error}
    given: [liquid-water]
    not_with: [liquid-not-water]
  - id: npsh-by-gauge-other-liquid
    <<: *by_gauge
    given: [liquid-tabled]
    when_found:
      liquid-propane: {liquid: propane}
      liquid-butane: {liquid: butane}
      liquid-ammonia: {liquid: ammonia}
      liquid-methanol: {liquid: methanol}
      liquid-ethanol: {liquid: ethanol}
      liquid-toluene: {liquid: toluene}
      liquid-hexane: {liquid: hexane}
  - {id: npsh-margin-against-error, ratio: [gauge_npsh_margin, npsh_error], gives: npsh_margin_in_errors}
  - id: suction-head-for-level
    calculator: head
    inputs: {pressure: suction_pressure}
    given: [supply_height]
    optional: {sg: specific_gravity}
    results: {head: suction_head}
    not_with: [liquid-not-water, liquid-volatile, vessel-pressure-drops]
  - id: suction-head-for-lift
    calculator: head
    inputs: {pressure: suction_pressure}
    given: [lift_height]
    optional: {sg: specific_gravity}
    results: {head: suction_head}
    not_with: [liquid-not-water, liquid-volatile, vessel-pressure-drops]
  - {id: suction-loss-below-level, difference: [supply_height, suction_head], gives: suction_line_loss}
  - {id: suction-head-against-lift, ratio: [suction_head, lift_height], gives: suction_head_over_lift}
  - id: strainer-by-two-gauges
    calculator: strainer
    inputs: {upstream: strainer_upstream, downstream: strainer_downstream}
    results: {ratio: strainer_ratio}
  - id: strainer-by-differential
    calculator: strainer
    inputs: {differential: strainer_differential}
    results: {ratio: strainer_ratio}

rules:
  - id: stated-npsh-margin-short
    all: [npsh_margin < limit:npsh-margin]
    then: [npsh-short]
    because: NPSH available is less than 3 ft above NPSH required.
    source: bachus ch. 2
    example: NPSHa 14 ft, NPSHr 13 ft
  - id: gauged-npsh-margin-short
    all: [gauge_npsh_margin < limit:npsh-margin]
    any: [npsh_margin_in_errors <= -1, npsh_margin_in_errors >= 1]
    then: [npsh-short]
    because: By the suction gauge the NPSH margin is under 3 ft, and the reading is outside the gauge's error.
    source: henshaw; bachus ch. 2
    example: water at 190 F, suction gauge 9 inHg vacuum, NPSHr 12 ft
  - id: npsh-margin-undecided
    all: [npsh_margin_in_errors > -1, npsh_margin_in_errors < 1]
    advise: [finer-suction-gauge]
    because: The NPSH margin is smaller than the suction gauge's error, so it decides nothing.
    source: henshaw
    example: water at 190 F, suction gauge 0 psig, NPSHr 13 ft
  - id: stated-npsh-margin-ample
    all: [npsh_margin > limit:ample-npsh-margin]
    then: [not npsh-short]
    because: NPSH available is well above NPSH required.
    source: bachus ch. 2
    example: NPSHa 30 ft, NPSHr 10 ft
  - id: gauged-npsh-margin-ample
    all: [gauge_npsh_margin > limit:ample-npsh-margin, npsh_margin_in_errors > 2]
    then: [not npsh-short]
    because: By the suction gauge, NPSH available is well above NPSH required.
    source: henshaw
    example: water at 70 F, suction gauge 5 psig, NPSHr 12 ft
  - id: liquid-reads-hot
    all: [liquid_temperature > limit:hot-liquid]
    then: [liquid-hot]
    because: The liquid is hot enough for its vapour pressure and its heat to matter.
    example: water at 205 F
  - id: water-near-boiling
    all: [liquid-water, liquid_temperature > 185 F]
    then: [liquid-volatile]
    because: Water this hot has lost more than half of the head that the atmosphere gives it.
    source: bachus ch. 2
    example: water at 205 F
  - id: liquid-has-warmed
    all: [liquid_temperature.change > 18 F]
    then: [liquid-hotter]
    because: The liquid is markedly hotter than it was, or than was specified.
    example: water is now 88 C, was 55
  - id: lift-stated
    all: [lift_height > 0 ft]
    then: [suction-lift]
    because: The pump stands above its supply.
    example: pump sits 3 m above the water
  - id: lift-near-limit
    all: [lift_height > limit:high-suction-lift]
    then: [lift-high]
    because: Few pumps have NPSH to spare on such a lift, even with cold water.
    example: suction lift 24 ft
  - id: boiling-liquid-on-little-head
    all: [liquid-volatile, supply_height < 6 ft]
    then: [lift-high]
    because: A liquid near boiling has little NPSH but its height above the pump.
    source: bachus ch. 3
    example: propane, level only 3 ft above the pump
  - id: suction-reads-low
    any: [suction_pressure < limit:deep-vacuum, suction_pressure.change < -3 psi]
    then: [suction-pressure-low]
    because: The suction gauge shows a deep vacuum, or has fallen well below its earlier reading.
    source: rudy
    example: suction gauge reads 20 inHg vacuum
  - id: suction-fell-at-same-level
    all: [suction_pressure.change < -4 psi, suction_pressure < 100 psig]
    none: [submersible, supply-level-low, lift-high, vessel-pressure-drops, worse-at-low-level, flow-high]
    then: [suction-loss-high]
    because: The suction pressure has fallen with no fall reported in the supply, so the line is taking it.
    source: rudy
    example: suction gauge reads 1 psi, was 9 psi
  - id: suction-far-below-level
    all: [suction_line_loss > limit:suction-line-loss]
    then: [suction-loss-high]
    because: The suction gauge reads far less than the level in an open tank should give.
    source: rudy
    example: level is 15 ft above the pump, suction gauge reads 10 inHg vacuum
  - id: vacuum-far-beyond-lift
    all: [suction_head_over_lift < -2, suction_pressure < limit:deep-vacuum]
    then: [suction-loss-high]
    because: The vacuum is more than twice what the lift accounts for.
    source: rudy
    example: suction lift 6 ft, suction gauge reads 22 inHg vacuum
  - id: vacuum-matches-lift
    all: [suction_head_over_lift > -1.25, suction_head_over_lift < -0.8]
    then: [not suction-loss-high]
    because: The lift accounts for nearly all of the vacuum.
    source: rudy
    example: suction lift 22 ft, suction gauge reads 21 inHg vacuum
  - id: strainer-drop-high
    all: [strainer_ratio > 1.3]
    then: [strainer-blocked, suction-loss-high]
    because: The strainer loses far more pressure than a clean one.
    source: rudy
    example: strainer dp 9 psi
  - id: strainer-drop-normal
    all: [strainer_ratio < 0.7]
    then: [not strainer-blocked]
    because: The strainer loses no more pressure than a clean one.
    source: rudy
    example: strainer dp 1 psi

guidance:
  - id: finer-suction-gauge
    text: The NPSH margin is inside the gauge's error. Read it again with a calibrated gauge of lower range, or an absolute one.
    source: henshaw
