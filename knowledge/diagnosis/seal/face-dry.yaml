findings:
  - id: vapor-margin-short
    label: The seal chamber is close to the liquid's boiling point
    part: seal-system
    effort: medium
    background: rare
    question: Is the seal chamber less than 50 psi (3.5 bar) above the liquid's vapour pressure?
    how: Read the chamber's pressure and temperature, and use the vapor-margin calculator.
    says:
      - $seal-box|$seal|$lapped-face + vapor pressure|saturation|boil point|boil pressure|margin to boil|vapor margin|
        near boil|close to boil + UNLESS well above|ample|plenty
      - vapor margin|vapor pressure margin + $low|small|no|only|thin
      - flash/boil/vaporize .. across/between/at/in .. $lapped-face/$seal/$seal-box
      - $number/few .. below boil|close to boil ~ $seal ~ UNLESS $impeller|cavitate|npsh
    source: api-682
  - id: chamber-not-vented
    label: Air or vapour is trapped in the seal chamber
    part: seal-system
    background: rare
    question: Does air or vapour come out when the seal chamber is vented?
    how: With the pump stopped and full, ease the vent at the top of the gland.
    warning: Vent only to a safe drain. Never open a vent on a hot, toxic or flammable liquid to the air.
    says:
      - $seal-box|$seal + NO vent|bleed|bled|burp|purge
      - not/never/without vent/bleed/burp .. $seal-box/$seal|forgot to vent/bleed .. $seal-box/$seal
      - $seal-box|$seal + unvented|air pocket|vapor pocket|gas pocket|trap air/vapor/gas|air/vapor/gas trap|air lock|
        vapor lock|highest point|high point|high spot|full air|air/gas collect + UNLESS $seal-cooler|$barrier|exchanger
      - gas/air/vapor collect/gather/form .. shaft/$seal/$lapped-face|run .. on bench|
        $seal .. above .. oil/liquid/level|before $seal .. liquid/wet/flood|$seal-box .. higher than .. vent ~ $seal|
        $seal-box|$lapped-face
      - keep vent|bleed .. $seal-box|vent .. $seal-box ~ $seal + survive|$better
      - no vent .. $seal-box|vent/petcock/bleed + $seal-box + seize|$blocked|$shut
      - plug port/vent + top $seal-box
    denies: [$seal-box vent/bled|$seal-box full and|vent $seal-box + UNLESS keep|since|no vent|back to]
  - id: chamber-under-vacuum
    label: The seal chamber is under vacuum
    part: seal-system
    background: rare
    question: Is the seal chamber under vacuum while the pump runs?
    how: Read a compound gauge on a chamber tapping.
    effort: medium
    says:
      - $seal-box|$seal + under vacuum|in vacuum|at vacuum|below atmospheric|negative pressure + UNLESS $packing|
        suction gauge
      - gauge .. read .. vacuum & $seal-box + UNLESS $packing ~ $seal
  - id: seal-fails-after-refill
    label: The seal fails soon after the pump has been drained and refilled
    part: history
    role: context
    background: unusual
    question: Do the seals fail soon after the pump has been drained and refilled?
    says:
      - after/follow .. refill/drain|maintenance .. drain|each/every .. refill + UNLESS $lubricant ~ $seal + $failed|
        $leak|squeal|crack|lose
  - id: chamber-dead-ended
    label: The seal chamber is dead-ended
    part: seal-system
    role: context
    background: unusual
    says: [dead end|deadend|deadended|plan 02 ~ $seal|$seal-box]
  - id: liquid-poor-lubricant
    label: The liquid is a poor lubricant
    part: service
    role: context
    background: unusual
    question: Is the liquid very pure water or a thin solvent?
    says:
      - ultrapure|ultra pure|deionized|deionised|di water|demin|demineralized|demineralised|wfi|non lubricating|lubricity|
        poor lubricant|methylene chloride|liquid ammonia|anhydrous
  - id: hard-faces-paired
    label: Both seal faces are hard
    part: seal
    role: context
    background: unusual
    says:
      - sic on/vs/against/v sic|two hard face|hard on/vs/against hard|carbide on/vs/against .. carbide|tc on/vs tc|
        carbide both side + UNLESS sister|other|next
  - id: seal-quiets-when-cooled
    label: Cooling or pressurising the seal chamber quietens the seal
    part: seal-system
    background: rare
    question: Does the seal go quiet when the liquid or flush is cooler?
    warning: Never hose a hot seal. The shock can crack its faces.
    says:
      - trickle/dribble/spray/pour/hose .. water/condensate|cold water/condensate|hose play|
        lift/raise .. $seal-box pressure|throat bush|throat bushing + $better|silence ~ $seal|$seal-box|pop ~ squeal|
        pop|chirp|squeak|sing|spit
  - id: pump-delivers-normally
    label: The pump keeps its flow while the seal suffers
    part: performance
    role: context
    background: occasional
    excludes: [no-flow]
    says:
      - never lose $flow/prime/suction|deliver normally|delivery normal|hold .. $flow|$flow hold|always .. $flow|
        always flood|always full|deliver/give full $flow|give $flow|$flow .. steady + UNLESS $flush ~ $seal|$oring|
        stator

readings:
  - id: chamber_pressure
    label: Seal chamber or stuffing box pressure
    kind: pressure_gauge
    part: seal-system
    not_with: [sealless]
    stage: running
    says: [$seal-box|$seal-box pressure|$any-pressure-gauge $seal-box + UNLESS above vapor|over vapor]
    plausible: [-14.7 psig, 10000 psig]
    examples: [seal chamber is 85 psig]
  - id: working_pressure
    label: Highest pressure on the seals
    kind: pressure_gauge
    part: seal-system
    says: [standing/working pressure|hydrotest|circuit work ~ $seal|$oring]
    plausible: [-14.7 psig, 60000 psig]
    examples: ["seal leaks, standing pressure is 19 bar"]

rules:
  - id: chamber-below-atmosphere
    all: [chamber_pressure < -1 psig]
    then: [chamber-under-vacuum]
    because: The seal chamber is below atmospheric pressure, so air is drawn between the faces.
    example: seal chamber at -0.5 barg

choices:
  - id: seal-chamber-state
    part: seal-system
    effort: medium
    question: What are conditions like in the seal chamber?
    warning: Vent only to a safe drain. Never open a vent on a hot, toxic or flammable liquid to the air.
    options: [vapor-margin-short, chamber-not-vented, chamber-under-vacuum, chamber-dead-ended, seal-quiets-when-cooled]

causes:
  - id: flashing-at-faces
    code: seal-face-dry
    name: The liquid flashes between the seal faces
    explanation: The chamber is so near the boiling point that the faces' own heat turns the film to vapour.
    prior: common
    origin: design
    not_with: &no-seal [sealless, packed-gland]
    signs: {liquid-hotter: sometimes, better-cooled-or-padded: rarely, faces-flashing: always, face-film-lost: usually,
      vapor-margin-short: usually, seal-pops: often, liquid-volatile: often, liquid-hot: often,
      service-very-hot: sometimes, seal-quiets-when-cooled: sometimes, pump-delivers-normally: often,
      chamber-dead-ended: sometimes, repeat-failure: often, failed-within-months: often, liquid-changed: rarely,
      trouble-in-hot-weather: sometimes, seal-squeals: sometimes, liquid-petroleum: sometimes,
      liquid-gas-laden: sometimes, sealed-pressure-lowered: sometimes, seal-unflushed: sometimes,
      every-seal-fails-alike: sometimes, carbon-blistered: rarely, steam-escaping: sometimes,
      chamber-vents-to-suction: sometimes, flush-from-discharge: sometimes, carbon-dust: sometimes,
      suction-pressure-low: rarely}
    against: &pump-dry [no-flow]
    look_alikes: &dry-look-alikes
      dry-running: When the whole pump runs dry it loses flow, and rings and bushings are burnt too.
      seal-support: A blocked or missing flush does the same damage. Check that the flush line is flowing.
    confirm: Measure the chamber's pressure and temperature. It should stand 50 psi (3.5 bar), or 30 %, above vapour pressure.
    confirm_warning: Use the gauges and tappings already fitted. Never open the chamber of a hot or volatile liquid
      under pressure.
    now: ["Replace the faces, and cool the chamber or raise its pressure before restarting."]
    lasting:
      - Cool the flush (plan 21 or 23), or raise the chamber pressure with a close throat bushing, with the maker's approval.
      - Use a balanced seal with carbon against silicon carbide, or a dual seal with a pressurised barrier.
    verify: The seal runs silently, and the gland stays within a few degrees of the flush.
    iso_mechanism: "2.7"
    iso_cause: "1.0"
    source: bachus ch. 14; api-682
    examples: ["butane pump, the seal keeps popping and the seat is heat checked"]
  - id: vapour-trapped-at-seal
    code: seal-face-dry
    name: Air or vapour is trapped round the seal
    explanation: Gas gathers at the top of the chamber or round the shaft, so the faces run dry while the pump delivers.
    origin: operation
    not_with: *no-seal
    signs: {supply-aerated: sometimes, liquid-gassy: rarely, smoke-seen: sometimes, chamber-not-vented: usually,
      face-film-lost: always, chamber-under-vacuum: sometimes, vertical-pump: often, seal-squeals: often,
      trouble-at-start: often, pump-delivers-normally: often, chamber-dead-ended: sometimes, failed-at-once: sometimes,
      failed-within-days: sometimes, after-overhaul: sometimes, repeat-failure: sometimes, stood-idle: rarely,
      oring-burnt-at-face: sometimes, carbon-dust: sometimes, seal-fails-after-refill: often,
      seal-unflushed: sometimes, seal-just-fitted: sometimes, flush-from-discharge: sometimes}
    against: [no-flow, chamber-vents-to-suction]
    look_alikes: *dry-look-alikes
    confirm: With the pump stopped and full, open the highest vent on the gland and see whether gas comes first.
    confirm_warning: Vent only to a safe drain. Never open a vent on a hot, toxic or flammable liquid to the air.
    now: ["Replace the faces. Before every start, vent the chamber to a safe drain until liquid runs."]
    lasting: ["Pipe the top of the chamber to suction (plan 13), so that it vents itself.", "Under vacuum, feed the chamber from discharge or fit a dual seal."]
    verify: The seal starts without a squeal, and no gas comes from the vent.
    iso_mechanism: "2.7"
    iso_cause: "3.2"
    source: api-682; seal-makers
    examples: ["seal chamber was not vented, faces are burnt"]
  - id: liquid-does-not-lubricate
    code: seal-face-dry
    name: The liquid does not lubricate the seal faces
    explanation: Very pure water and thin solvents leave too weak a film, so the faces stick, slip and overheat.
    origin: design
    not_with: *no-seal
    signs: {face-film-lost: always, seal-squeals: usually, carbon-dust: usually, liquid-poor-lubricant: often,
      seal-drive-worn: often, hard-faces-paired: sometimes, face-worn-away: often, faces-scored: sometimes,
      carbon-blistered: rarely, liquid-solvent: sometimes, liquid-hot: sometimes, liquid-volatile: sometimes,
      seal-quiets-when-cooled: sometimes, chamber-under-vacuum: rarely, chamber-dead-ended: sometimes,
      pump-delivers-normally: often, repeat-failure: often, failed-within-months: often, seal-unflushed: sometimes,
      every-seal-fails-alike: sometimes}
    against: *pump-dry
    look_alikes:
      <<: *dry-look-alikes
      seal-solids: Grit scores the faces without heat marks or squealing, and is found in the chamber.
    confirm: Feed a cool, clean flush to the chamber for a trial. The squeal stops if the film was at fault.
    confirm_warning: Use only a flush that is safe with the product. Never put water into hot oil or strong acid.
    now: ["Replace the faces and drive pins, and increase the flush."]
    lasting: ["Use a self-lubricating carbon against silicon carbide, or a dual seal with a circulated barrier fluid."]
    verify: There is no squeal, and no fresh carbon dust after a week.
    iso_mechanism: "2.4"
    iso_cause: "1.2"
    source: bachus ch. 14
    examples: ["seal chirps on deionised water, carbon dust round the gland"]
