# A kind of quantity says which units fit it and which it is shown in. `us` and `si` are unit symbols;
# a bare number is read in them. Inside, values are SI, but for rpm, degrees of angle and hundredths (40 % is 0.4).
#
# `usual` (SI) settles "1,375" and "1.750": the reading that falls inside it wins, and the result says so.
# `small_bare` gives another unit to a bare US number below `below`: 0.004 is inches, 4 is mils.
quantity_kinds:
  - {id: number, label: a number, dimension: ratio, us: "", si: ""}
  - {id: ratio, label: a ratio, dimension: ratio, us: "", si: "", usual: [0, 100]}
  - {id: percent, label: a percentage, dimension: ratio, us: "%", si: "%", usual: [0, 9]}
  - {id: efficiency, label: a percentage, dimension: ratio, us: "%", si: "%", usual: [0, 1], fraction: true}
  - {id: length, label: a length, dimension: length, us: in, si: mm, usual: [0, 20]}
  - {id: clearance, label: a clearance or dial reading, dimension: length, us: mil, si: mm, usual: [0, 0.02],
     small_bare: {below: 0.25, unit: in}}
  - {id: head, label: a head, dimension: length, us: ft, si: m}
  - {id: head_loss, label: a head or pressure loss, dimension: length, us: ft, si: m, usual: [0, 1000], converts: pressure}
  - {id: distance, label: a length, dimension: length, us: ft, si: m}
  - {id: slope, label: an angle as a slope, dimension: slope, us: mil/in, si: mm/100 mm, usual: [0, 0.1]}
  - {id: flow, label: a flow, dimension: flow, us: gpm, si: m³/h, usual: [0, 100]}
  - {id: volume, label: a volume, dimension: volume, us: gal, si: L}
  - {id: temperature, label: a temperature, dimension: temperature, us: °F, si: °C, basis: level}
  - {id: temperature_difference, label: a temperature rise, dimension: temperature, us: °F, si: K, basis: difference}
  - {id: pressure_gauge, label: a gauge pressure, dimension: pressure, us: psi, si: bar, basis: gauge, suffix: g, usual: [0, 7.0e+7]}
  - {id: pressure_absolute, label: an absolute pressure, dimension: pressure, us: psi, si: bar, basis: absolute, suffix: a, usual: [0, 7.0e+7]}
  - {id: pressure_difference, label: a pressure difference, dimension: pressure, us: psi, si: bar, basis: difference, usual: [0, 7.0e+7]}
  - {id: pressure, label: a pressure, dimension: pressure, us: psi, si: bar, usual: [0, 7.0e+7]}
  - {id: modulus, label: an elastic modulus, dimension: pressure, us: psi, si: GPa}
  - {id: vibration, label: a vibration velocity, dimension: velocity, us: in/s, si: mm/s, usual: [0, 0.5]}
  - {id: velocity, label: a velocity, dimension: velocity, us: ft/s, si: m/s, usual: [0, 200]}
  - {id: speed, label: a shaft speed, dimension: rotation, us: rpm, si: rpm, usual: [20, 100000]}
  - {id: frequency, label: a frequency, dimension: frequency, us: Hz, si: Hz}
  - {id: power, label: a power, dimension: power, us: hp, si: kW}
  - {id: energy, label: an amount of energy, dimension: energy, us: kWh, si: kWh}
  - {id: price, label: a price per kWh, dimension: price, us: /kWh, si: /kWh, usual: [0, 999]}
  - {id: current, label: a current, dimension: current, us: A, si: A}
  - {id: voltage, label: a voltage, dimension: voltage, us: V, si: V, usual: [10, 50000]}
  - {id: duration, label: a length of time, dimension: time, us: h, si: h}
  - {id: angle, label: an angle, dimension: angle, us: °, si: °}
  - {id: viscosity, label: a viscosity, dimension: kinematic_viscosity, us: cSt, si: cSt, converts: dynamic_viscosity}
  - {id: dynamic_viscosity, label: a dynamic viscosity, dimension: dynamic_viscosity, us: cP, si: cP}
  - {id: density, label: a density, dimension: density, us: lb/ft³, si: kg/m³}
  - {id: specific_heat, label: a specific heat, dimension: specific_heat, us: Btu/lb/°F, si: kJ/kg/K, usual: [0, 20000]}
  - {id: force, label: a force, dimension: force, us: lbf, si: "N", usual: [0, 2.0e+6]}
  - {id: mass, label: a mass, dimension: mass, us: oz, si: g}
  - {id: expansion, label: an expansion coefficient, dimension: expansion, us: ppm/°F, si: ppm/K}

# Words after a pressure unit, joined to it or not: psig, bar(g), inHg vac.
pressure_bases:
  - {id: gauge, spellings: [g, ga, gauge, gage, guage]}
  - {id: absolute, spellings: [a, abs, absolute]}
  - {id: difference, spellings: [d, diff, differential, dp]}
  - {id: vacuum, spellings: [v, vac, vacuum, vacum, vaccum, vacuum gauge]}

# In a sentence, a spelling listed under `spellings` is a plain word when one of `before` follows: "2 in the eye".
unit_lookalikes:
  - {id: in, spellings: [in], before: [the, a, an, this, that, each, every, all, total, one, two, three, six, our, its,
      it, my, both, series, parallel, service, stock, last, less, under, as, about, summer, winter, spring]}
  - {id: ordinals, spellings: [second, min], before: [time, stage, failure, seal, bearing, flow]}
