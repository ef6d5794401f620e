sources:
  - id: iapws
    title: IAPWS-IF97 water properties, computed by the seuif97 package
  - id: coolprop
    title: CoolProp 8 property library (Bell and others), tabulated
  - id: fluids
    title: The fluids package (Bell), pipe tables and Colebrook friction
  - id: standard-atmosphere
    title: US Standard Atmosphere 1976 (second-hand summary)
  - id: alignment-texts
    title: McMillan, Rotating Machinery, and Machinery Component Maintenance and Repair (second-hand summary)
  - id: pump-formulas
    title: Pump handbook formulas and worked examples (second-hand summary)
