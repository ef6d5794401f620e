# Units and the ways people spell them. SI value = (number + offset) × factor.
# Case, dots, brackets, "of" and the gaps inside a spelling do not matter, and "per" is "/".
# `per: [a, b]` adds every spelling of unit a over every spelling of unit b.
# `kinds` narrows what the unit may measure in a sentence; `vacuum` is the unit meant by "18 inches vacuum".
units:
  - {id: one, symbol: "", dimension: ratio, factor: 1}
  - {id: percent, symbol: "%", dimension: ratio, factor: 0.01, spellings: [per cent, percent, pct, pc], kinds: [percent, efficiency]}
  - {id: ppm, symbol: ppm, dimension: ratio, factor: 1.0e-6, kinds: [percent]}

  - {id: m, symbol: m, dimension: length, factor: 1, spellings: [meter, meters, metre, metres, mtr, mtrs, mlc, m water, meters water, metres water], kinds: [head, distance, length, head_loss]}
  - {id: km, symbol: km, dimension: length, factor: 1000, spellings: [kilometer, kilometers, kilometre, kilometres], kinds: [distance]}
  - {id: cm, symbol: cm, dimension: length, factor: 0.01, spellings: [centimeter, centimeters, centimetre, centimetres], kinds: [length, distance], vacuum: cmhg}
  - {id: mm, symbol: mm, dimension: length, factor: 0.001, spellings: [millimeter, millimeters, millimetre, millimetres, mm water], kinds: [length, clearance], vacuum: mmhg}
  - {id: um, symbol: µm, dimension: length, factor: 1.0e-6, spellings: [um, micron, microns, micrometer, micrometers, micrometre, micrometres], kinds: [clearance, length]}
  - {id: in, symbol: in, dimension: length, factor: 0.0254, spellings: [inch, inches, ins, in water, inches water, '"', "''"], kinds: [length, clearance, distance], vacuum: inhg}
  - {id: ft, symbol: ft, dimension: length, factor: 0.3048, spellings: [foot, feet, "'", ft water, feet water], kinds: [head, distance, length, head_loss]}
  - {id: yd, symbol: yd, dimension: length, factor: 0.9144, spellings: [yard, yards, yds], kinds: [distance]}
  - {id: mile, symbol: mile, dimension: length, factor: 1609.344, spellings: [miles], kinds: [distance]}
  - {id: mil, symbol: mil, dimension: length, factor: 2.54e-5, spellings: [mils, thou, thous, thousandth, thousandths, thousandths of an inch], kinds: [clearance, length]}

  - {id: mil-in, symbol: mil/in, dimension: slope, factor: 0.001, per: [mil, in]}
  - {id: mil-10in, symbol: mil/10 in, dimension: slope, factor: 0.0001, spellings: [mils/10 in, 'mils/10"', thou/10 in]}
  - {id: in-in, symbol: in/in, dimension: slope, factor: 1}
  - {id: mm-100mm, symbol: mm/100 mm, dimension: slope, factor: 0.01}
  - {id: mrad, symbol: mrad, dimension: slope, factor: 0.001, per: [mm, m], spellings: [milliradian, milliradians]}

  - {id: s, symbol: s, dimension: time, factor: 1, spellings: [sec, secs, second, seconds]}
  - {id: min, symbol: min, dimension: time, factor: 60, spellings: [mins, minute, minutes]}
  - {id: h, symbol: h, dimension: time, factor: 3600, spellings: [hr, hrs, hour, hours, h/yr, hr/yr, hrs/yr, h/year, hours/year]}
  - {id: day, symbol: d, dimension: time, factor: 86400, spellings: [day, days]}
  - {id: week, symbol: week, dimension: time, factor: 604800, spellings: [weeks, wk, wks]}
  - {id: month, symbol: month, dimension: time, factor: 2629800, spellings: [months, mo, mos, mth, mths]}
  - {id: year, symbol: year, dimension: time, factor: 31557600, spellings: [years, yr, yrs]}

  - {id: m3, symbol: m³, dimension: volume, factor: 1, spellings: [cu m, cbm, cubic meter, cubic meters, cubic metre, cubic metres]}
  - {id: l, symbol: L, dimension: volume, factor: 0.001, spellings: [lt, ltr, ltrs, liter, liters, litre, litres, dm3]}
  - {id: ml, symbol: mL, dimension: volume, factor: 1.0e-6, spellings: [cc, cm3]}
  - {id: gal, symbol: gal, dimension: volume, factor: 0.003785411784, spellings: [gals, gallon, gallons, us gal, us gallon, us gallons]}
  - {id: imp-gal, symbol: imp gal, dimension: volume, factor: 0.00454609, spellings: [uk gal, imperial gal, imperial gallon, imperial gallons, uk gallons]}
  - {id: ft3, symbol: ft³, dimension: volume, factor: 0.028316846592, spellings: [cu ft, cubic foot, cubic feet]}
  - {id: in3, symbol: in³, dimension: volume, factor: 1.6387064e-5, spellings: [cu in, cubic inch, cubic inches]}
  - {id: bbl, symbol: bbl, dimension: volume, factor: 0.158987294928, spellings: [barrel, barrels]}

  - {id: m3-s, symbol: m³/s, dimension: flow, factor: 1, per: [m3, s], spellings: [m3s, cumec, cumecs]}
  - {id: m3-min, symbol: m³/min, dimension: flow, factor: 0.016666666666666666, per: [m3, min]}
  - {id: m3-h, symbol: m³/h, dimension: flow, factor: 2.777777777777778e-4, per: [m3, h], spellings: [m3h, m3hr, cmh, cubes an hour]}
  - {id: m3-day, symbol: m³/d, dimension: flow, factor: 1.1574074074074073e-5, per: [m3, day]}
  - {id: l-s, symbol: L/s, dimension: flow, factor: 0.001, per: [l, s], spellings: [lps, litres a second]}
  - {id: l-min, symbol: L/min, dimension: flow, factor: 1.6666666666666667e-5, per: [l, min], spellings: [lpm, l/m, litres a minute]}
  - {id: l-h, symbol: L/h, dimension: flow, factor: 2.7777777777777776e-7, per: [l, h], spellings: [lph]}
  - {id: ml-min, symbol: mL/min, dimension: flow, factor: 1.6666666666666667e-8, per: [ml, min]}
  - {id: gpm, symbol: gpm, dimension: flow, factor: 6.30901964e-5, per: [gal, min], spellings: [us gpm, gpm us, g p m, gallons a minute]}
  - {id: gph, symbol: gph, dimension: flow, factor: 1.0515032733333334e-6, per: [gal, h], spellings: [us gph, gallons an hour]}
  - {id: gpd, symbol: gpd, dimension: flow, factor: 4.381263638888889e-8, per: [gal, day]}
  - {id: igpm, symbol: igpm, dimension: flow, factor: 7.576816666666667e-5, per: [imp-gal, min], spellings: [imp gpm, uk gpm, imperial gpm]}
  - {id: mgd, symbol: MGD, dimension: flow, factor: 0.04381263638888889,
     spellings: [million gal/day, million gallons/day, million gallons a day, million gpd]}
  - {id: mld, symbol: MLD, dimension: flow, factor: 0.011574074074074073, spellings: [megalitres/day, megaliters/day]}
  - {id: cfs, symbol: ft³/s, dimension: flow, factor: 0.028316846592, per: [ft3, s], spellings: [cfs, cusec, cusecs]}
  - {id: cfm, symbol: ft³/min, dimension: flow, factor: 4.719474432e-4, per: [ft3, min], spellings: [cfm]}
  - {id: bpd, symbol: bbl/d, dimension: flow, factor: 1.8401307283333333e-6, per: [bbl, day], spellings: [bpd]}
  - {id: bph, symbol: bbl/h, dimension: flow, factor: 4.416313748e-5, per: [bbl, h], spellings: [bph]}

  - {id: degf, symbol: °F, dimension: temperature, factor: 0.5555555555555556, offset: 459.67,
     spellings: [f, deg f, degs f, degree f, degrees f, fahrenheit, deg fahrenheit, degrees fahrenheit]}
  - {id: degc, symbol: °C, dimension: temperature, factor: 1, offset: 273.15,
     spellings: [c, deg c, degs c, degree c, degrees c, celsius, centigrade, deg celsius, degrees celsius, degrees centigrade]}
  - {id: kelvin, symbol: K, dimension: temperature, factor: 1, spellings: [kelvin, kelvins, deg k, °K]}
  - {id: rankine, symbol: °R, dimension: temperature, factor: 0.5555555555555556, spellings: [deg r, rankine]}
  - {id: delta-degf, symbol: Δ°F, dimension: temperature, factor: 0.5555555555555556, basis: difference, spellings: [delta deg f, delta f]}
  - {id: delta-degc, symbol: Δ°C, dimension: temperature, factor: 1, basis: difference, spellings: [delta deg c, delta c]}
  # Degrees of an unnamed scale: read as the kind's own unit.
  - {id: degrees, symbol: deg, dimension: temperature, factor: 1, unnamed: true, spellings: [°, degs, degree, degrees]}
  - {id: angle-degree, symbol: °, dimension: angle, factor: 1, spellings: [deg, degs, degree, degrees]}
  - {id: radian, symbol: rad, dimension: angle, factor: 57.29577951308232, spellings: [radian, radians]}

  - {id: pa, symbol: Pa, dimension: pressure, factor: 1, spellings: [pascal, pascals, n/m2]}
  - {id: hpa, symbol: hPa, dimension: pressure, factor: 100, spellings: [mbar, millibar, millibars]}
  - {id: kpa, symbol: kPa, dimension: pressure, factor: 1000, spellings: [kilopascal, kilopascals, kn/m2]}
  - {id: mpa, symbol: MPa, dimension: pressure, factor: 1.0e+6, spellings: [megapascal, megapascals, n/mm2]}
  - {id: gpa, symbol: GPa, dimension: pressure, factor: 1.0e+9, kinds: [modulus]}
  - {id: ksi, symbol: ksi, dimension: pressure, factor: 6894757.293168, kinds: [modulus]}
  - {id: bar, symbol: bar, dimension: pressure, factor: 1.0e+5, spellings: [bars]}
  - {id: ata, symbol: ata, dimension: pressure, factor: 98066.5, bare: absolute}
  - {id: psi, symbol: psi, dimension: pressure, factor: 6894.757293168,
     spellings: [p s i, lb/in2, lbs/in2, lbf/in2, lb/sq in, lbs/sq in, pounds/square inch, pounds, lbs, "#"]}
  - {id: kgf-cm2, symbol: kgf/cm², dimension: pressure, factor: 98066.5, spellings: [kg/cm2, kg/sq cm, kgf/sq cm, kp/cm2, kg cm2, kgf cm2, ksc]}
  - {id: atm, symbol: atm, dimension: pressure, factor: 101325, spellings: [atmosphere, atmospheres], bare: absolute}
  - {id: inhg, symbol: inHg, dimension: pressure, factor: 3386.389, bare: vacuum,
     spellings: [in hg, ins hg, inch hg, inches hg, '" hg', "'' hg", in mercury, inch mercury, inches mercury, '" mercury']}
  - {id: mmhg, symbol: mmHg, dimension: pressure, factor: 133.322387, bare: vacuum, spellings: [mm hg, mm mercury, millimeters mercury, millimetres mercury]}
  - {id: cmhg, symbol: cmHg, dimension: pressure, factor: 1333.22387, bare: vacuum, spellings: [cm hg, cm mercury]}
  - {id: torr, symbol: torr, dimension: pressure, factor: 133.322368, bare: absolute}
  - {id: inh2o, symbol: inH2O, dimension: pressure, factor: 249.08891, column: in, spellings: [in water, inches water, in h2o, in wc, in wg, inches h2o, inches wc, inches water column, '" h2o', '" wc', '" wg']}
  - {id: fth2o, symbol: ftH2O, dimension: pressure, factor: 2989.06692, column: ft, spellings: [ft water, feet water, ft h2o, ft wc, ft wg, feet h2o, ft water column]}
  - {id: mh2o, symbol: mH2O, dimension: pressure, factor: 9806.65, column: m, spellings: [m water, meters water, metres water, m h2o, m wc, m wg, mca, m water column]}
  - {id: mmh2o, symbol: mmH2O, dimension: pressure, factor: 9.80665, column: mm, spellings: [mm water, mm h2o, mm wc, mm wg]}

  - {id: m-s, symbol: m/s, dimension: velocity, factor: 1, per: [m, s], spellings: [mps], kinds: [velocity]}
  - {id: m-min, symbol: m/min, dimension: velocity, factor: 0.016666666666666666, per: [m, min], kinds: [velocity]}
  - {id: ft-s, symbol: ft/s, dimension: velocity, factor: 0.3048, per: [ft, s], spellings: [fps], kinds: [velocity]}
  - {id: ft-min, symbol: ft/min, dimension: velocity, factor: 0.00508, per: [ft, min], spellings: [fpm], kinds: [velocity]}
  - {id: mm-s, symbol: mm/s, dimension: velocity, factor: 0.001, per: [mm, s], spellings: [mmps, mm/s rms, mm/sec rms], kinds: [vibration]}
  - {id: in-s, symbol: in/s, dimension: velocity, factor: 0.0254, per: [in, s], spellings: [ips, ips rms, in/s rms, in/sec rms], kinds: [vibration]}
  # Vibration is kept as RMS; a peak reading is taken as a sine wave's.
  - {id: mm-s-peak, symbol: mm/s peak, dimension: velocity, factor: 7.071067811865475e-4, spellings: [mm/s pk, mm/sec peak, mm/sec pk], kinds: [vibration]}
  - {id: in-s-peak, symbol: in/s peak, dimension: velocity, factor: 0.017960512242138307, spellings: [in/s pk, in/sec peak, in/sec pk, ips peak, ips pk], kinds: [vibration]}

  - {id: rpm, symbol: rpm, dimension: rotation, factor: 1, spellings: [rpms, r p m, r/min, rev/min, revs/min, revs, revolutions/minute, /min, 1/min, min-1, u/min, tr/min]}
  - {id: rps, symbol: rev/s, dimension: rotation, factor: 60, spellings: [rps, r/s, rev/sec]}
  - {id: rad-s, symbol: rad/s, dimension: rotation, factor: 9.549296585513721, spellings: [rad/sec]}
  - {id: hz, symbol: Hz, dimension: frequency, factor: 1, spellings: [hertz]}
  - {id: khz, symbol: kHz, dimension: frequency, factor: 1000}
  - {id: cpm, symbol: cpm, dimension: frequency, factor: 0.016666666666666666, spellings: [cycles/min, cycles/minute]}

  - {id: w, symbol: W, dimension: power, factor: 1, spellings: [watt, watts]}
  - {id: kw, symbol: kW, dimension: power, factor: 1000, spellings: [kilowatt, kilowatts, bkw]}
  - {id: mw, symbol: MW, dimension: power, factor: 1.0e+6, spellings: [megawatt, megawatts]}
  - {id: hp, symbol: hp, dimension: power, factor: 745.6998715822701, spellings: [h p, bhp, whp, horse power, horse, brake horsepower]}
  - {id: metric-hp, symbol: PS, dimension: power, factor: 735.49875, spellings: [cv, metric hp]}
  - {id: kwh, symbol: kWh, dimension: energy, factor: 3.6e+6}
  - {id: mwh, symbol: MWh, dimension: energy, factor: 3.6e+9}
  - {id: per-kwh, symbol: /kWh, dimension: price, factor: 1, spellings: [$/kwh, €/kwh, £/kwh, usd/kwh, eur/kwh, gbp/kwh]}
  - {id: cents-kwh, symbol: c/kWh, dimension: price, factor: 0.01, spellings: [cents, cents/kwh, ct/kwh, ¢/kwh, p/kwh]}
  - {id: per-mwh, symbol: /MWh, dimension: price, factor: 0.001, spellings: [$/mwh, €/mwh, £/mwh, usd/mwh, eur/mwh]}
  - {id: ampere, symbol: A, dimension: current, factor: 1, spellings: [amp, amps, ampere, amperes]}
  - {id: volt, symbol: V, dimension: voltage, factor: 1, spellings: [volt, volts, vac]}
  - {id: kv, symbol: kV, dimension: voltage, factor: 1000}

  - {id: cst, symbol: cSt, dimension: kinematic_viscosity, factor: 1.0e-6, spellings: [centistoke, centistokes, mm2/s, mm2/sec]}
  - {id: stokes, symbol: stokes, dimension: kinematic_viscosity, factor: 1.0e-4, spellings: [stoke, cm2/s]}
  - {id: m2-s, symbol: m²/s, dimension: kinematic_viscosity, factor: 1}
  - {id: ft2-s, symbol: ft²/s, dimension: kinematic_viscosity, factor: 0.09290304}
  - {id: ssu, symbol: SSU, dimension: kinematic_viscosity, factor: 1.0e-6, saybolt: true, spellings: [sus]}
  - {id: cp, symbol: cP, dimension: dynamic_viscosity, factor: 0.001, spellings: [cps, centipoise, mpa s], kinds: [viscosity, dynamic_viscosity]}
  - {id: poise, symbol: poise, dimension: dynamic_viscosity, factor: 0.1, kinds: [viscosity, dynamic_viscosity]}
  - {id: pa-s, symbol: Pa·s, dimension: dynamic_viscosity, factor: 1, spellings: [pa s], kinds: [viscosity, dynamic_viscosity]}

  - {id: kg-m3, symbol: kg/m³, dimension: density, factor: 1}
  - {id: kg-l, symbol: kg/L, dimension: density, factor: 1000, spellings: [g/cm3, g/cc, g/ml, kg/dm3, t/m3]}
  - {id: lb-ft3, symbol: lb/ft³, dimension: density, factor: 16.01846337396014, spellings: [lbs/ft3, lb/cu ft, pcf]}
  - {id: lb-gal, symbol: lb/gal, dimension: density, factor: 119.82642731689663, spellings: [lbs/gal, ppg]}
  - {id: j-kg-k, symbol: J/kg/K, dimension: specific_heat, factor: 1, spellings: [j/kg k, j/kg c, j/kg °c, j/kg/c, j/kg/°c]}
  - {id: kj-kg-k, symbol: kJ/kg/K, dimension: specific_heat, factor: 1000, spellings: [kj/kg k, kj/kg c, kj/kg °c, kj/kg/c, kj/kg/°c, kj/kg deg c, kj/kg/deg c, j/g/k, j/g k]}
  - {id: btu-lb-f, symbol: Btu/lb/°F, dimension: specific_heat, factor: 4186.8,
     spellings: [btu/lb f, btu/lb/f, btu/lb °f, btu/lb deg f, btu/lb/deg f, btu/lb r, btu/lb/r, btu/lbm f, kcal/kg/k, kcal/kg k, kcal/kg c, kcal/kg/c, kcal/kg °c, kcal/kg/°c, cal/g/c, cal/g c]}

  - {id: newton, symbol: "N", dimension: force, factor: 1, spellings: [newton, newtons]}
  - {id: kn, symbol: kN, dimension: force, factor: 1000, spellings: [kilonewton, kilonewtons]}
  - {id: dan, symbol: daN, dimension: force, factor: 10}
  - {id: lbf, symbol: lbf, dimension: force, factor: 4.4482216152605, spellings: [lb, lbs, pound, pounds, pounds force, lb f]}
  - {id: kip, symbol: kip, dimension: force, factor: 4448.2216152605, spellings: [kips]}
  - {id: kgf, symbol: kgf, dimension: force, factor: 9.80665, spellings: [kg]}
  - {id: gram, symbol: g, dimension: mass, factor: 0.001, spellings: [gram, grams]}
  - {id: kg, symbol: kg, dimension: mass, factor: 1}
  - {id: oz, symbol: oz, dimension: mass, factor: 0.028349523125, spellings: [ounce, ounces]}
  - {id: lb, symbol: lb, dimension: mass, factor: 0.45359237, spellings: [lbs]}
  - {id: ppm-k, symbol: ppm/K, dimension: expansion, factor: 1.0e-6, spellings: [ppm/c, ppm/°c, um/m/k, µm/m/k, um/m/c]}
  - {id: per-k, symbol: /K, dimension: expansion, factor: 1, spellings: [/c, /°c, 1/k, mm/mm/c, mm/mm/°c]}
  - {id: ppm-f, symbol: ppm/°F, dimension: expansion, factor: 1.8e-6, spellings: [ppm/f]}
  - {id: per-f, symbol: /°F, dimension: expansion, factor: 1.8, spellings: [/f, in/in/f, in/in/°f]}
