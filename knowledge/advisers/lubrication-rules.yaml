# `{amount}` and `{interval}` are worked out from the bearing's size; the facts `sized` and `timed` say that they were.
adviser_rules:
  - {id: lube-too-hot, adviser: lubrication, when: [temperature > 200 F], adds: [past-grease], source: guideline 5.1.2}
  - {id: lube-grease-built, adviser: lubrication, when: [grease], adds: [greased], source: practice,
     says: {Lubricant: "Grease, as you say"}}
  - {id: lube-oil-needed, adviser: lubrication, when: [not greased, past-grease], adds: [oil], source: guideline 5.1.2,
     reason: It is too hot or fast for grease., says: {Lubricant: Oil}}
  - {id: lube-grease-suits, adviser: lubrication, when: [not oil, vertical or dusty or unattended], adds: [greased], source: guideline 5.1.2; bachus ch. 11,
     reason: "It stays in place, keeps dirt out and needs little attention.", says: {Lubricant: Grease}}
  - {id: lube-oil-usual, adviser: lubrication, source: bachus ch. 11,
     reason: It carries heat away and its level can be seen., says: {Lubricant: Oil}}

  - {id: lube-grease-grade, adviser: lubrication, when: [greased], source: bachus ch. 11,
     says: {Grade: "Lithium grease, unless the maker says otherwise; never mix it with a motor's polyurea grease", Level: "Pack the bearing full and the housing about 25% full"}}
  - {id: lube-oil-hot-grade, adviser: lubrication, when: [temperature > 180 F], source: practice,
     reason: Mineral oil ages fast when hot., says: {Grade: "Synthetic ISO VG 68 to 100, unless the maker says otherwise"}}
  - {id: lube-oil-grade, adviser: lubrication, source: practice,
     says: {Grade: "ISO VG 46 or 68 turbine oil, unless the maker says otherwise"}}
  - {id: lube-oil-level, adviser: lubrication, source: bachus ch. 11,
     side_effect: More than that foams and overheats., says: {Level: "Halfway up the lowest ball or roller, with the pump stopped"}}

  - {id: lube-amount, adviser: lubrication, when: [greased, sized], source: bearing-makers,
     reason: That is 0.005 x outside diameter x width., side_effect: Too much overheats the bearing.,
     says: {Amount: "{amount} each time, with the drain plug open"}}
  - {id: lube-amount-unsized, adviser: lubrication, when: [greased], source: bearing-makers,
     says: {Amount: "Grams = 0.005 x outside diameter x width in mm; give me those or the bearing number"}}
  - {id: lube-interval, adviser: lubrication, when: [greased, timed], source: bearing-makers; bachus ch. 11,
     says: {Interval: "Every {interval} of running, and a full change every 12 to 18 months"}}
  - {id: lube-interval-unsized, adviser: lubrication, when: [greased], source: bachus ch. 11,
     says: {Interval: "A full change every 12 to 18 months; topping up depends on the bore and speed"}}
  - {id: lube-oil-interval, adviser: lubrication, source: practice,
     says: {Interval: "Change after the first 200 hours, then every 2,000 hours or 3 months"}}

  - {id: lube-past-grease, adviser: lubrication, when: [greased, past-grease], source: guideline 5.1.2,
     says: {Note: This is too hot or too fast for grease; ask the maker about oil}}
  - {id: lube-hot, adviser: lubrication, when: [temperature > 180 F], source: bearing-makers,
     says: {Note: "The bearing is above {bearing-temperature}, so find out why"}}
  - {id: lube-contamination, adviser: lubrication, when: [wet or dusty], source: bachus ch. 11,
     says: {Note: "Shorten the interval, and fit labyrinth or face seals to keep water and dirt out"}}

# Bore, outside diameter and width in mm of common deep groove ball bearings, from general practice.
bearing_sizes:
  - {id: "6204", bore: 20, outside_diameter: 47, width: 14}
  - {id: "6205", bore: 25, outside_diameter: 52, width: 15}
  - {id: "6206", bore: 30, outside_diameter: 62, width: 16}
  - {id: "6207", bore: 35, outside_diameter: 72, width: 17}
  - {id: "6208", bore: 40, outside_diameter: 80, width: 18}
  - {id: "6209", bore: 45, outside_diameter: 85, width: 19}
  - {id: "6210", bore: 50, outside_diameter: 90, width: 20}
  - {id: "6211", bore: 55, outside_diameter: 100, width: 21}
  - {id: "6212", bore: 60, outside_diameter: 110, width: 22}
  - {id: "6213", bore: 65, outside_diameter: 120, width: 23}
  - {id: "6214", bore: 70, outside_diameter: 125, width: 24}
  - {id: "6215", bore: 75, outside_diameter: 130, width: 25}
  - {id: "6216", bore: 80, outside_diameter: 140, width: 26}
  - {id: "6304", bore: 20, outside_diameter: 52, width: 15}
  - {id: "6305", bore: 25, outside_diameter: 62, width: 17}
  - {id: "6306", bore: 30, outside_diameter: 72, width: 19}
  - {id: "6307", bore: 35, outside_diameter: 80, width: 21}
  - {id: "6308", bore: 40, outside_diameter: 90, width: 23}
  - {id: "6309", bore: 45, outside_diameter: 100, width: 25}
  - {id: "6310", bore: 50, outside_diameter: 110, width: 27}
  - {id: "6311", bore: 55, outside_diameter: 120, width: 29}
  - {id: "6312", bore: 60, outside_diameter: 130, width: 31}
  - {id: "6313", bore: 65, outside_diameter: 140, width: 33}
  - {id: "6314", bore: 70, outside_diameter: 150, width: 35}
  - {id: "6315", bore: 75, outside_diameter: 160, width: 37}
  - {id: "6316", bore: 80, outside_diameter: 170, width: 39}
