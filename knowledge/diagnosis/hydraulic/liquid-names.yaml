# Which liquid is pumped. The findings exclude each other, so that a note overrides the register.
terms:
  - id: side-use
    says: [flush, barrier, buffer, quench, rinse, wash, cleaning, cleaner, jacket, injection, cooled]
  - id: other-liquid
    says: [hot/crude/fuel/thermal/heavy/gas/palm/vegetable/hydraulic oil, oil pump, crude, hydrocarbon, solvent, naphtha, lpg,
      lng, ngl, glycol, brine, acid, caustic, amine, ammonia, refrigerant, propane, butane, pentane, hexane, benzene, toluene,
      xylene, acetone, methanol, ethanol, alcohol, gasoline, petrol, kerosene, diesel, jet fuel, bitumen, asphalt, molasses,
      syrup, glucose, resin, slurry, liquor, chlorine, ethylene, propylene, hypochlorite, liquid nitrogen/oxygen,
      molten sulfur, milk/juice/sludge/paint/adhesive/polymer pump]
    not_in: [diesel/petrol/gasoline engine/driven/drive/powered/fire/generator/set/dewatering, like syrup/molasses,
      acid number, resin anchor/grout, epoxy resin, ethylene propylene, ethanol/ammonia/acid plant, chlorine residual,
      lubricant oil pump,
      glycol/acid/caustic/solvent/diesel/kerosene/alcohol/methanol/acetone/oil flush/barrier/buffer/quench/rinse/wash/cleaner/jacket,
      barrier/buffer .. glycol/acid/caustic/solvent/diesel/kerosene/alcohol/methanol/acetone/oil,
      flush/wash/cleaned/wipe/rinse .. with/in glycol/acid/caustic/solvent/diesel/kerosene/alcohol/methanol/acetone/oil]
  - id: water
    says: [water, condensate, feedwater]
    not_in: [water flush/barrier/buffer/quench/rinse/wash/cleaner/jacket, water hammer/seal/hose/ingress/content/cooled,
      seal/gland/flush/barrier/buffer/quench/rinse/wash/cleaner/jacket water, flush/wash/rinse/hose/hosed .. with .. water,
      water in/into oil/grease/bearing/motor, cooling water to/on .. bearing/seal/jacket/gland, gas condensate,
      no/not/without .. water]

findings:
  - id: liquid-water
    label: The liquid is water
    part: service
    role: context
    background: usual
    excludes: [liquid-not-water, liquid-propane, liquid-butane, liquid-ammonia, liquid-methanol, liquid-ethanol,
      liquid-toluene, liquid-hexane]
    question: Is the liquid plain water?
    says:
      - $water pump/service/duty/booster/loop/supply/transfer/circulation/temperature/tank|
        pump/move/handle/fluid/service $water|cold/hot/clean/chilled/raw/potable/plain/fresh/well $water|$water cold/hot/clean
        + UNLESS $lubricant|$side-use|hose|add|spray|pour|test|dilute|onto ~ UNLESS $other-liquid
      - boiler feed|bfw|bfp|deaerator|cooling tower pump|river/irrigation pump ~ UNLESS $other-liquid
      - $water + $any-temperature + UNLESS $lubricant|$side-use|$bearing|$seal|cooling water ~ UNLESS $other-liquid
      - liquid & $water + UNLESS $lubricant|$side-use ~ UNLESS $other-liquid
      - $water ~ UNLESS $other-liquid|$lubricant|$side-use|$bearing|$seal|$motor|$gland|$base|hose|test|add|spray|pour|dilute|
        cooling water|floor|rain
    hints: [$water + UNLESS $lubricant ~ UNLESS $other-liquid]
    examples: [water 160F, cooling water pump]
  - id: liquid-not-water
    label: The liquid is not water
    part: service
    role: context
    background: common
    says: [$other-liquid]
    hints: [pump oil|oil at $any-temperature + UNLESS $bearing|level|milky|dark|change]
    examples: ["acid pump, water flush"]
  # A mixture has the properties of neither liquid.
  - id: liquid-propane
    label: The liquid is propane
    part: service
    role: context
    implies: [liquid-tabled]
    excludes: [liquid-butane, liquid-ammonia, liquid-methanol, liquid-ethanol, liquid-toluene, liquid-hexane]
    says: [propane + UNLESS $side-use|plant ~ UNLESS butane|ammonia|methanol|ethanol|toluene|hexane]
  - id: liquid-butane
    label: The liquid is butane
    part: service
    role: context
    implies: [liquid-tabled]
    excludes: [liquid-ammonia, liquid-methanol, liquid-ethanol, liquid-toluene, liquid-hexane]
    says: [butane + UNLESS $side-use|plant ~ UNLESS propane|ammonia|methanol|ethanol|toluene|hexane]
  - id: liquid-ammonia
    label: The liquid is anhydrous ammonia
    part: service
    role: context
    implies: [liquid-tabled]
    excludes: [liquid-methanol, liquid-ethanol, liquid-toluene, liquid-hexane]
    says: [anhydrous/liquid ammonia + UNLESS $side-use|plant ~ UNLESS propane|butane|methanol|ethanol|toluene|hexane]
  - id: liquid-methanol
    label: The liquid is methanol
    part: service
    role: context
    implies: [liquid-tabled]
    excludes: [liquid-ethanol, liquid-toluene, liquid-hexane]
    says: [methanol + UNLESS $side-use|plant ~ UNLESS propane|butane|ammonia|ethanol|toluene|hexane]
  - id: liquid-ethanol
    label: The liquid is ethanol
    part: service
    role: context
    implies: [liquid-tabled]
    excludes: [liquid-toluene, liquid-hexane]
    says: [ethanol + UNLESS $side-use|plant ~ UNLESS propane|butane|ammonia|methanol|toluene|hexane]
  - id: liquid-toluene
    label: The liquid is toluene
    part: service
    role: context
    implies: [liquid-tabled]
    excludes: [liquid-hexane]
    says: [toluene + UNLESS $side-use|plant ~ UNLESS propane|butane|ammonia|methanol|ethanol|hexane]
  - id: liquid-hexane
    label: The liquid is hexane
    part: service
    role: context
    implies: [liquid-tabled]
    says: [hexane + UNLESS $side-use|plant ~ UNLESS propane|butane|ammonia|methanol|ethanol|toluene]
  - {id: liquid-tabled, label: The liquid's properties are on file, part: service, role: context, background: common}
