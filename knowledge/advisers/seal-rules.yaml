# Every condition in `when` must hold: a fact, `not fact`, `one or another`, or a comparison such as
# `temperature > 350 F`. Facts are chosen options, the liquid's traits, and what earlier rules add.
adviser_rules:
  # The fifteen difficult services, as they follow from the duty.
  - {id: seal-is-hot, adviser: seal, when: [temperature > 350 F], adds: [very-hot], source: bachus ch. 14}
  - {id: seal-is-cold, adviser: seal, when: [temperature < -70 F], adds: [cryogenic], source: bachus ch. 14}
  - {id: seal-is-hot-water, adviser: seal, when: [aqueous, not crystallizing, temperature > 176 F], adds: [hot-water], source: api-682 plan 21}
  - {id: seal-hot-water-flashes, adviser: seal, when: [hot-water], adds: [vaporizing], source: bachus ch. 14}
  - {id: seal-is-dangerous, adviser: seal, when: [toxic], adds: [dangerous], source: bachus ch. 14}
  - {id: seal-has-solids, adviser: seal, when: [dirty or slurry], adds: [suspended-solids], source: bachus ch. 14}
  - {id: seal-is-high-pressure, adviser: seal, when: [pressure > 500 psig], adds: [high-pressure], source: bachus ch. 14}
  - {id: seal-is-vacuum, adviser: seal, when: [pressure < -10 psig], adds: [vacuum], source: practice}
  - {id: seal-is-fast, adviser: seal, when: [speed > 6000 rpm], adds: [high-speed], source: practice}
  - {id: seal-needs-barrier, adviser: seal, when: [dangerous or non-lubricating or dry-running or gas], adds: [barrier], source: bachus ch. 14}
  - {id: seal-hot-flammable, adviser: seal, when: [flammable, very-hot or suspended-solids], adds: [barrier], source: practice}
  - {id: seal-needs-buffer, adviser: seal, when: [not barrier, flammable, vaporizing or cryogenic], adds: [buffer], source: api-682 plan 52}

  - {id: seal-crystallizing, adviser: seal, when: [crystallizing], source: bachus ch. 14; api-682 plan 62,
     reason: Crystals form where leakage dries or the temperature shifts., side_effect: A quench needs a drain and a flush dilutes the product.,
     says: {Service: crystallizing, Control: "Water or steam quench (Plan 62) to dissolve crystals, and hold the chamber temperature with a jacket or a clean flush"}}
  - {id: seal-solidifying, adviser: seal, when: [solidifying], source: bachus ch. 14,
     reason: Set product glues the faces and jams the springs., side_effect: Heat must be on before each start.,
     says: {Service: solidifying, Control: "If air sets it, a quench or dual seal; if temperature, a heating jacket; if time or agitation, a suction bypass, and flush out at shutdown"}}
  - {id: seal-vaporizing, adviser: seal, when: [vaporizing], source: bachus ch. 14; api-682,
     reason: A film that flashes leaves the faces dry., side_effect: A suction bypass would lower the pressure and make it worse.,
     says: {Service: vaporizing, Control: "Cool the chamber and keep it {seal-vapor-margin} above vapor pressure, or use a dual seal with pressurized barrier fluid"}}
  - {id: seal-film-forming, adviser: seal, when: [film-forming], source: bachus ch. 14,
     reason: A skin lifts the faces apart., side_effect: The quench drain may carry product.,
     says: {Service: film-forming, Control: "Keep air off the faces with a quench or dual seal, and control the temperature"}}
  - {id: seal-very-hot, adviser: seal, when: [very-hot], source: bachus ch. 14,
     reason: Heat cooks elastomers and cokes oil., side_effect: Coolers and jackets foul.,
     says: {Service: high temperature, Control: "Cool the chamber with a jacket or heat exchanger (Plan 21 or 23), with a steam quench (Plan 62) on oil to stop coking"}}
  - {id: seal-non-lubricating, adviser: seal, when: [non-lubricating], source: bachus ch. 14,
     reason: The product cannot carry the faces.,
     says: {Service: non-lubricating, Control: Lubricate and cool the faces with circulated barrier fluid}}
  - {id: seal-dry-running, adviser: seal, when: [dry-running], source: bachus ch. 14,
     reason: A single seal burns in moments without liquid., side_effect: It saves the seal but not the wear rings.,
     says: {Service: dry running, Control: "Forced barrier circulation, which goes on when the pump is empty"}}
  - {id: seal-dangerous, adviser: seal, when: [dangerous], source: bachus ch. 14,
     reason: Losing barrier pressure lets product out.,
     says: {Service: dangerous, Control: Alarm on barrier pressure and level}}
  - {id: seal-gas, adviser: seal, when: [gas], source: bachus ch. 14,
     reason: Gas neither lubricates nor cools.,
     says: {Service: gas, Control: "Forced barrier circulation, or a non-contacting gas seal (Plan 74)"}}
  - {id: seal-solids, adviser: seal, when: [suspended-solids], source: bachus ch. 14,
     reason: Solids clog springs and score faces., side_effect: A discharge bypass would blast the seal with solids.,
     says: {Service: solids, Control: Flush with clean water or another compatible liquid in an open tapered chamber}}
  - {id: seal-cryogenic, adviser: seal, when: [cryogenic], source: bachus ch. 14; api-682 plan 62,
     reason: Moisture freezes on the air side.,
     says: {Service: cryogenic, Control: Dry nitrogen quench against ice}}
  - {id: seal-corrosive, adviser: seal, when: [corrosive], source: bachus ch. 14,
     reason: Attack speeds up with heat.,
     says: {Service: corrosive, Control: "Make every wetted part corrosion resistant, springs and set screws included, or mount the metal outside the liquid"}}
  - {id: seal-high-pressure, adviser: seal, when: [high-pressure], source: bachus ch. 14,
     reason: O-rings extrude and parts distort., side_effect: In a staged tandem neither seal is a spare.,
     says: {Service: high pressure, Control: "Fit back-up rings; above 500 psi, have the maker stage a tandem dual seal with barrier at half the chamber pressure"}}
  - {id: seal-vacuum, adviser: seal, when: [vacuum], source: bachus ch. 14; practice,
     reason: Air drawn across the faces dries them.,
     says: {Service: vacuum, Control: "Use o-rings, which seal both ways, and keep the faces wet with a flush; below 1 kPa absolute, ask the maker"}}
  - {id: seal-high-speed, adviser: seal, when: [high-speed], source: bachus ch. 14; practice,
     reason: Face heat grows with speed.,
     says: {Service: high speed, Control: Increase the flush to carry away face heat}}

  - {id: seal-arrangement-3, adviser: seal, when: [barrier], source: bachus ch. 14; guideline 6.2.2; api-682,
     reason: The faces run on clean barrier fluid and no product escapes., side_effect: A little barrier fluid enters the product.,
     says: {Arrangement: "Dual (double) seal with pressurized barrier fluid, arrangement 3"}}
  - {id: seal-arrangement-2, adviser: seal, when: [buffer], source: api-682,
     reason: The outer seal contains flammable vapor., side_effect: Product collects in the buffer.,
     says: {Arrangement: "Dual (tandem) seal with unpressurized buffer fluid, arrangement 2"}}
  - {id: seal-arrangement-staged, adviser: seal, when: [high-pressure], source: bachus ch. 13,
     reason: One seal is good to about 500 psi.,
     says: {Arrangement: Tandem dual seal that shares the pressure}}
  - {id: seal-arrangement-unknown, adviser: seal, when: [unknown-liquid, not harmless], source: guideline 6.2,
     reason: The hazard decides it; read the safety data sheet.,
     says: {Arrangement: "Single only if the liquid is harmless; otherwise a dual seal with barrier fluid"}}
  - {id: seal-arrangement-1, adviser: seal, source: guideline 6.2.1,
     reason: It is the simplest where a trace of leakage is acceptable., side_effect: Nothing contains the liquid if it fails.,
     says: {Arrangement: "Single seal, arrangement 1"}}

  - {id: seal-type-cold, adviser: seal, when: [cryogenic], adds: [no-elastomer], source: bachus ch. 14,
     reason: Rubber turns brittle., says: {Type: Metal bellows seal with no elastomer, Elastomer: "None: flexible graphite or PTFE"}}
  - {id: seal-type-hot, adviser: seal, when: [very-hot, not aqueous, not high-pressure], adds: [no-elastomer], source: practice,
     reason: It has no sliding o-ring to cook or hang up., side_effect: Bellows take less pressure.,
     says: {Type: Balanced metal bellows cartridge, Elastomer: "None: flexible graphite"}}
  - {id: seal-type-fast, adviser: seal, when: [high-speed], source: bachus ch. 14,
     reason: Spinning springs would distort., says: {Type: "Balanced stationary seal, with the springs in the stationary part"}}
  - {id: seal-type-clogging, adviser: seal, when: [suspended-solids or crystallizing or solidifying or film-forming], source: bachus ch. 14,
     reason: Deposits cannot jam them there., says: {Type: Balanced cartridge with the springs out of the liquid}}
  - {id: seal-type-usual, adviser: seal, source: bachus ch. 14,
     reason: It runs cool and comes preset., says: {Type: Balanced o-ring cartridge}}

  - {id: seal-faces-hard, adviser: seal, when: [suspended-solids or crystallizing or solidifying or viscous, not dry-running, not vaporizing], source: practice,
     reason: Carbon would wear or blister., side_effect: Two hard faces must never run dry.,
     says: {Faces: Silicon carbide against silicon carbide or tungsten carbide}}
  - {id: seal-faces-corrosive, adviser: seal, when: [corrosive], source: practice,
     reason: Binders and free silicon are attacked., says: {Faces: Sintered silicon carbide against itself or a chemical-grade carbon}}
  - {id: seal-faces-usual, adviser: seal, source: practice,
     reason: Carbon forgives a thin film., says: {Faces: Carbon against silicon carbide}}

  - {id: seal-plan-54, adviser: seal, when: [barrier, very-hot or dry-running or gas], source: api-682 plan 54,
     reason: A pumped barrier cools best., side_effect: The seal depends on that supply.,
     says: {Piping plan: "Plan 54 (or Plan 53 with a cooler), barrier {barrier-margin} above the chamber"}}
  - {id: seal-plan-53b, adviser: seal, when: [barrier, high-pressure or pressure > 130 psig], source: api-682 plan 53B,
     reason: Gas would dissolve in an open pot at this pressure., side_effect: Pressure drifts with temperature.,
     says: {Piping plan: "Plan 53B, barrier {barrier-margin} above the chamber"}}
  - {id: seal-plan-53a, adviser: seal, when: [barrier], source: api-682 plan 53A,
     reason: It is the simplest barrier system., side_effect: It needs nitrogen and topping up.,
     says: {Piping plan: "Plan 53A, barrier {barrier-margin} above the chamber"}}
  - {id: seal-plan-52, adviser: seal, when: [buffer], source: api-682 plan 52,
     reason: Leakage vents to the flare., says: {Piping plan: Plan 11 with Plan 52}}
  - {id: seal-plan-32, adviser: seal, when: [suspended-solids], source: api-682 plan 32,
     reason: It keeps solids from the faces., side_effect: It dilutes the product and must never stop.,
     says: {Piping plan: "Plan 32 clean external flush, 2 bar (30 psi) above the chamber; for a little dense grit, a Plan 31 cyclone"}}
  - {id: seal-plan-23, adviser: seal, when: [hot-water], source: api-682 plan 23,
     reason: Hot water lubricates poorly., side_effect: The loop must be vented.,
     says: {Piping plan: "Plan 23, a pumping ring and cooler"}}
  - {id: seal-plan-02, adviser: seal, when: [solidifying], source: api-682 plan 02; api-682 plan 62,
     reason: Outside tubing would plug., says: {Piping plan: Plan 02 with a jacket and a Plan 62 quench}}
  - {id: seal-plan-21, adviser: seal, when: [very-hot], source: api-682 plan 21,
     reason: The flush must be cooled., side_effect: It wastes heat.,
     says: {Piping plan: "Plan 21 or 23 cooler, with a Plan 62 steam quench"}}
  - {id: seal-plan-62, adviser: seal, when: [crystallizing or film-forming], source: api-682 plan 62,
     reason: Deposits grow on the air side., says: {Piping plan: "Plan 62 quench with Plan 11, or a Plan 32 flush if dilution is allowed"}}
  - {id: seal-plan-14, adviser: seal, when: [vertical, vaporizing or vacuum], source: api-682 plan 14,
     reason: It vents and keeps the chamber pressure up., says: {Piping plan: Plan 14}}
  - {id: seal-plan-13, adviser: seal, when: [vertical], source: api-682 plan 13,
     reason: It vents the chamber., side_effect: It lowers chamber pressure., says: {Piping plan: Plan 13 to suction}}
  - {id: seal-plan-11, adviser: seal, source: api-682 plan 11,
     reason: It is the default for clean liquid., side_effect: The orifice can clog.,
     says: {Piping plan: Plan 11 flush from the discharge}}

  - {id: seal-is-engineered, adviser: seal, when: [temperature > 750 F or pressure > 1000 psig], source: practice,
     says: {Consider: "An engineered seal from its maker: this duty is beyond catalog seals and the advice above"}}
  - {id: seal-or-dual, adviser: seal, when: [flammable or corrosive, not barrier, not buffer], source: guideline 6.2.5; practice,
     reason: A failed single seal sprays., says: {Consider: "A dual seal where a leak could burn someone or catch fire"}}
  - {id: seal-or-sealless, adviser: seal, source: guideline 5.1.1,
     when: [dangerous, not suspended-solids, not crystallizing, not solidifying, not dry-running, not gas, not non-lubricating],
     reason: It has no seal to leak., side_effect: It must never run dry.,
     says: {Consider: A sealless pump (magnetic drive or canned motor) if the liquid is clean and lubricates}}
  - {id: seal-or-packing, adviser: seal, source: walker; guideline 6.1,
     when: [aqueous or harmless, not dangerous, not flammable, not corrosive, not vaporizing, not barrier, not high-pressure, not high-speed, not very-hot, not cryogenic],
     reason: It fails gradually., side_effect: It must drip.,
     says: {Consider: "Packing, if drips are acceptable and the liquid is gritty, the shaft worn, or the pump remote or on fire duty"}}
