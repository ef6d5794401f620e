# Choices that inputs accept, as `group.name`, with the figures that go with each.
calculator_options:
  - {id: flag.yes, label: "yes", names: ["y", "true", "1", "on"]}
  - {id: flag.no, label: "no", names: ["n", "false", "0", "off"]}
  - {id: surface.open, label: open tank, names: [atmospheric, atmosphere, vented]}
  - {id: surface.saturated, label: saturated, names: [boiling, saturation, vapor pressure, equilibrium]}
  - {id: coupling.short, label: short coupling, names: [close, close coupled, flexible, jaw, grid, gear]}
  - {id: coupling.spacer, label: spacer coupling, names: [disc, disk, diaphragm, jackshaft]}

  # NPSH margin: the greater of `metres` and (ratio − 1) × NPSHr. With no `metres`, the npsh-margin limit.
  - {id: service.general, label: general service, names: [water], values: {ratio: 1.1}}
  - {id: service.hydrocarbon, label: hydrocarbon, names: [petroleum, refinery, oil], values: {ratio: 1.1, metres: 1}, source: hi 9.6.1}
  - {id: service.chemical, label: chemical process, values: {ratio: 1.1, metres: 0.6}, source: hi 9.6.1}
  - {id: service.chemical-high-nss, label: "chemical, Nss over 11,000 and outside the preferred region", values: {ratio: 1.2, metres: 1}, source: hi 9.6.1}
  - {id: service.paper, label: "paper stock, Nss under 7,500", names: [paper stock, pulp], values: {ratio: 1.1, metres: 0.6}, source: hi 9.6.1}
  - {id: service.paper-high-nss, label: "paper stock, Nss over 7,500", values: {ratio: 1.2, metres: 1}, source: hi 9.6.1}
  - {id: service.building, label: "building services, Nss under 7,500", names: [building services, hvac], values: {ratio: 1.0, metres: 0}, source: hi 9.6.1}
  - {id: service.building-high-nss, label: "building services, Nss over 7,500", values: {ratio: 1.1, metres: 0.6}, source: hi 9.6.1}

  - {id: reciprocating.simplex, label: "simplex, single-acting", values: {c: 0.4}, note: Some sources give C = 0.628 for this pump.}
  - {id: reciprocating.simplex-double, label: "simplex, double-acting", values: {c: 0.2}}
  - {id: reciprocating.duplex, label: "duplex, single-acting", values: {c: 0.2}}
  - {id: reciprocating.duplex-double, label: "duplex, double-acting", values: {c: 0.115}}
  - {id: reciprocating.triplex, label: triplex, values: {c: 0.066}}
  - {id: reciprocating.quintuplex, label: quintuplex, values: {c: 0.04}}
  - {id: reciprocating.septuplex, label: septuplex, values: {c: 0.028}}

  - {id: pipe.steel, label: commercial steel, names: [carbon steel, new steel], values: {roughness_mm: 0.0457, hazen_williams: 120}, source: practice}
  - {id: pipe.stainless, label: stainless steel, names: [ss], values: {roughness_mm: 0.015, hazen_williams: 140}, source: practice}
  - {id: pipe.galvanized, label: galvanized steel, names: [galvanised], values: {roughness_mm: 0.15, hazen_williams: 120}, source: practice}
  - {id: pipe.rusty-steel, label: rusty steel, names: [old steel], values: {roughness_mm: 1.0, hazen_williams: 90}, source: practice}
  - {id: pipe.cast-iron, label: cast iron, values: {roughness_mm: 0.26, hazen_williams: 100}, source: practice}
  - {id: pipe.ductile-iron, label: lined ductile iron, values: {roughness_mm: 0.1, hazen_williams: 140}, source: practice}
  - {id: pipe.concrete, label: concrete, values: {roughness_mm: 1.0, hazen_williams: 120}, source: practice}
  - {id: pipe.copper, label: copper, names: [tubing, brass], values: {roughness_mm: 0.0015, hazen_williams: 140}, source: practice}
  - {id: pipe.plastic, label: plastic, names: [pvc, cpvc, hdpe, pe, frp, smooth], values: {roughness_mm: 0.0015, hazen_williams: 150}, source: practice}

  # K is `k`, or `diameters` times the fully turbulent friction factor. Valves are wide open.
  - {id: fitting.elbow, label: 90° elbow, names: [ell, "90", bend, standard elbow], values: {diameters: 30}, source: practice}
  - {id: fitting.long-elbow, label: long radius elbow, names: [lr elbow], values: {diameters: 14}, source: practice}
  - {id: fitting.45-elbow, label: 45° elbow, names: ["45", elbow 45], values: {diameters: 16}, source: practice}
  - {id: fitting.return-bend, label: return bend, values: {diameters: 50}, source: practice}
  - {id: fitting.tee-run, label: tee through, values: {diameters: 20}, source: practice}
  - {id: fitting.tee-branch, label: branch tee, names: [tee], values: {diameters: 60}, source: practice}
  - {id: fitting.gate-valve, label: gate valve, names: [gate], values: {diameters: 8}, source: practice}
  - {id: fitting.globe-valve, label: globe valve, names: [globe], values: {diameters: 340}, source: practice}
  - {id: fitting.angle-valve, label: angle valve, values: {diameters: 150}, source: practice}
  - {id: fitting.ball-valve, label: ball valve, names: [ball], values: {diameters: 3}, source: practice}
  - {id: fitting.plug-valve, label: plug valve, values: {diameters: 18}, source: practice}
  - {id: fitting.butterfly-valve, label: butterfly valve, names: [butterfly], values: {diameters: 45}, source: practice}
  - {id: fitting.check-valve, label: swing check valve, names: [check, swing check, non-return valve], values: {diameters: 100}, source: practice}
  - {id: fitting.lift-check, label: lift check valve, values: {diameters: 600}, source: practice}
  - {id: fitting.foot-valve, label: poppet foot valve, values: {diameters: 420}, source: practice}
  - {id: fitting.strainer, label: clean strainer, names: [y strainer, basket strainer], values: {k: 2.5}, source: practice}
  - {id: fitting.reducer, label: tapered reducer, values: {k: 0.2}, source: practice}
  - {id: fitting.entrance, label: square entrance, names: [inlet, entry], values: {k: 0.5}, source: practice}
  - {id: fitting.projecting-entrance, label: projecting entrance, values: {k: 0.78}, source: practice}
  - {id: fitting.bellmouth, label: bellmouth, values: {k: 0.05}, source: practice}
  - {id: fitting.exit, label: exit, names: [outlet], values: {k: 1}, source: practice}

  - {id: metal.steel, label: carbon steel, names: [cs, mild steel, cast steel, "4140", "1045", wcb], values: {expansion_ppm_k: 11.7, modulus_gpa: 200}, source: practice}
  - {id: metal.316, label: 316 stainless steel, names: [316ss, ss316, 316l, 316 stainless, stainless, stainless steel, ss, cf8m], values: {expansion_ppm_k: 17.46, modulus_gpa: 193}, source: bachus ch. 9}
  - {id: metal.304, label: 304 stainless steel, names: [304ss, ss304, 304l, 304 stainless, cf8], values: {expansion_ppm_k: 17.3, modulus_gpa: 193}, source: practice}
  - {id: metal.410, label: 12 % chrome steel, names: ["416", "420", 410ss, 416ss, ca6nm, 17-4ph], values: {expansion_ppm_k: 10.8, modulus_gpa: 200}, source: practice}
  - {id: metal.duplex, label: duplex stainless steel, names: ["2205", cd4mcu], values: {expansion_ppm_k: 13.5, modulus_gpa: 200}, source: practice}
  - {id: metal.cast-iron, label: cast iron, names: [ci, iron, gray iron, grey iron], values: {expansion_ppm_k: 10.6, modulus_gpa: 110}, source: practice}
  - {id: metal.ductile-iron, label: ductile iron, names: [di, nodular iron], values: {expansion_ppm_k: 11.5, modulus_gpa: 170}, source: practice}
  - {id: metal.bronze, label: bronze, names: [brass], values: {expansion_ppm_k: 18, modulus_gpa: 105}, source: practice}
  - {id: metal.aluminum, label: aluminum, names: [aluminium], values: {expansion_ppm_k: 23, modulus_gpa: 69}, source: practice}
  - {id: metal.monel, label: Monel, values: {expansion_ppm_k: 13.9, modulus_gpa: 179}, source: practice}
  - {id: metal.titanium, label: titanium, values: {expansion_ppm_k: 8.6, modulus_gpa: 105}, source: practice}

  - {id: bearing.ball, label: ball, names: [ball bearing, deep groove, angular contact], values: {exponent: 3, grease: 10}}
  - {id: bearing.roller, label: cylindrical roller, names: [roller bearing, cylindrical, needle], values: {exponent: 3.3333333333, grease: 5}}
  - {id: bearing.spherical, label: spherical roller, values: {exponent: 3.3333333333, grease: 1}}
  - {id: bearing.tapered, label: tapered roller, names: [taper], values: {exponent: 3.3333333333, grease: 1}}
  - {id: bearing.thrust-ball, label: thrust ball, values: {exponent: 3, grease: 1}}

  # mm/s RMS at the edges of zones A to D, for small and large pumps.
  - id: vibration.iso-general
    label: ISO 10816-7 category II, general duty
    names: [iso, iso 10816, iso 10816-7, general, ii, "2", category ii]
    values: {small_ab: 3.2, small_bc: 5.1, small_cd: 8.5, large_ab: 4.2, large_bc: 6.1, large_cd: 9.5}
  - id: vibration.iso-critical
    label: ISO 10816-7 category I, critical or hazardous duty
    names: [critical, i, "1", category i]
    values: {small_ab: 2.5, small_bc: 4.0, small_cd: 6.5, large_ab: 3.5, large_bc: 5.0, large_cd: 7.6}
  - {id: vibration.api-610, label: "API 610, horizontal", names: [api], values: {limit: 3.0, outside_preferred: 1.3}, source: api-610,
     note: "API 610's figure is an acceptance limit for a new pump, up to 3600 rpm and 300 kW a stage."}
  - {id: vibration.api-610-vertical, label: "API 610, vertically suspended", names: [api vertical], values: {limit: 5.0, outside_preferred: 1.3}, source: api-610,
     note: "API 610's figure is an acceptance limit for a new pump; one summary gives 5.1 mm/s."}

  # The share of the pump's pressure rise that reaches the seal chamber.
  - {id: impeller.balance-holes, label: back ring and balance holes, names: [holes, balanced], values: {k: 0.1}, note: Some sources take k = 0.15 for balance holes.}
  - {id: impeller.back-vanes, label: back vanes, names: [pump-out vanes, open, semi-open], values: {k: 0.25}, source: practice}
  - {id: impeller.plain, label: no back ring or holes, names: [none, unbalanced], values: {k: 1}}
  - {id: impeller.double-suction, label: "double suction, or a multistage suction end", names: [multistage], values: {k: 0}}

  - {id: plan.53, label: "liquid barrier, plan 53 or 54", names: [53a, 53b, 53c, "54", liquid, plan 53, plan 53a, plan 53b, plan 53c, plan 54]}
  - {id: plan.74, label: "gas barrier, plan 74", names: [gas, plan 74], values: {margin_kpa: 172.3689}}

  # Head and power against the maker's curve, at the same flow.
  - id: signature.as-curve
    label: Head matches the curve.
    names: [head normal power normal, head normal power unknown]
  - id: signature.unknown
    label: The readings cannot be checked against the curve.
    names: [head unknown power unknown, head unknown power normal]
  - id: signature.internal-leakage
    label: Head is low and power is high.
    note: "That points to liquid leaking back inside: check the wear ring or impeller clearance."
    names: [head low power high]
    source: course Hydraulic Malfunction
  - id: signature.passage-losses
    label: Head is low at the usual power.
    note: That points to rough or partly blocked passages, or to wear rings starting to open.
    names: [head low power normal]
    source: course Hydraulic Malfunction
  - id: signature.less-work
    label: Head and power are both low.
    note: That points to a smaller impeller, low speed, gas in the liquid or a choked suction.
    names: [head low power low]
    source: course Hydraulic Malfunction
  - id: signature.starved-suction
    label: Head is low with no NPSH to spare.
    note: "That points to a starved suction: check the strainer, the suction valve and the level."
    source: rudy
  - id: signature.low-head
    label: Head is below the curve.
    note: Motor power would tell worn rings from gas, low speed or a small impeller. If it is very low, check the rotation.
    names: [head low power unknown]
    source: course Hydraulic Malfunction
  - id: signature.drag
    label: Power is above the curve.
    note: That points to rubbing, tight packing, failing bearings or a thicker liquid.
    names: [head normal power high, head unknown power high]
    source: course Hydraulic Malfunction
  - id: signature.more-work
    label: Head is above the curve.
    note: That points to a larger impeller, more speed or a denser liquid than was given, or to a gauge reading high.
    names: [head high power high, head high power unknown]
    source: course Hydraulic Malfunction
  - id: signature.doubtful-readings
    label: The pump seems to do better than its curve.
    note: Check the instruments, the SG, and that this is the right curve.
    names: [head high power normal, head high power low, head normal power low]
  - id: signature.low-power
    label: Power is below the curve.
    note: Read both gauges; look for gas, lost prime or low speed.
    names: [head unknown power low]

  # Words in the column names of a curve file.
  - {id: column.flow, label: flow, names: [q, capacity, flowrate, debit, caudal, vazao, forderstrom, volumenstrom]}
  - {id: column.npshr, label: NPSH required, names: [npsh, npsh3, npshreq]}
  - {id: column.efficiency, label: efficiency, names: [eff, effy, eta, η, rendement, rendimiento, wirkungsgrad]}
  - {id: column.power, label: power, names: [p2, pwr, horsepower, puissance, potencia, leistung]}
  - {id: column.head, label: head, names: [h, tdh, dp, pressure, hmt, altura, hauteur, forderhohe]}
  - {id: column.curve, label: which curve a row belongs to, names: [pump, network, model, tag, impeller, diameter, dia, trim]}
  - {id: column.speed, label: speed, names: [rpm]}
  - {id: column.quantity, label: what a row's value measures, names: [variable, parameter, series]}
  - {id: column.value, label: value}
  - {id: column.other, label: a figure that is not the pump's curve, names: [system, npsha, available, static, suction, motor]}
