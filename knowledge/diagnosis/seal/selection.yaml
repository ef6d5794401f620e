terms:
  - {id: seal-metal, kind: part, says: [$seal-spring, spring cup, set screw, drive pin, seal metal, metal part, seal hardware, seal retainer]}

findings:
  - id: seal-corroded
    label: The seal's metal parts or faces are corroded
    part: seal
    question: Are any of the seal's metal parts or faces corroded?
  - id: seal-metal-corroded
    label: The seal's springs or metal parts are corroded
    part: seal
    background: rare
    question: Are the springs or other metal parts of the seal corroded?
    implies: [seal-corroded]
    says:
      - $seal-metal + $corroded|pinhole|pitting|stress corrosion|scc + UNLESS $rubber-part|$seal-deposit .. in ~ $seal|
        $lapped-face|$oring|bellows ~ UNLESS $other-faces
      - $seal-spring + $cracked|$broken|fragment ~ chloride|brine|seawater|branch|desalination ~ UNLESS $other-faces
      - bellows + pinhole|pitting|corrode + UNLESS $oring|$pipe|$suction
    source: bachus ch. 14
  - id: faces-attacked
    label: A seal face is chemically attacked
    part: seal
    background: rare
    question: Is a face porous, soft or etched where the liquid touches it?
    about: [lapped-face]
    implies: [seal-corroded]
    says:
      - $lapped-face + porous|leach|etch|dissolve|corrode|attack|eat|go soft|come out soft|and soft|waste|crumble|
        oxidize|oxidise + UNLESS $oring|soft face|soft carbon|$casing ~ UNLESS $other-faces
      - binder|cobalt|free silicon + leach|missing|remove|attack|etch|dissolve ~ $lapped-face
    source: bachus ch. 14
  - id: only-seal-attacked
    label: The rest of the pump is not attacked
    part: casing
    role: context
    background: occasional
    question: Are the casing and impeller free of attack?
    says:
      - pump|$casing + untouched|unharmed|unaffected|spotless|no attack|no loss|duplex|pump fine ~ $seal-metal|
        $lapped-face ~ $seal|$seal-spring
      - nothing else .. corrode
  - id: seal-beyond-rating
    label: The duty is beyond the seal's rating
    part: seal
    stage: any
    effort: medium
    background: rare
    question: Is the pressure, speed or viscosity beyond what the seal is rated for?
    how: Compare the real duty, including standstill and upsets, with the seal's data sheet.
    says:
      - $seal|cartridge|bellows|lip seal|spring design + rated for/to/at|rated $any-pressure-gauge|only take|good for|
        only rated|catalog limit|catalogue limit|not rated|underrated|beyond .. rating|exceed .. rating/limit
        + UNLESS $any-temperature|year|day|week|$oring|fine|ok
      - pv|face speed|surface speed + rating|limit|exceed|too high|over|work out ~ $seal|$lapped-face ~ UNLESS $packing
      - rated for|good for|catalog limit|catalogue limit + $any-pressure-gauge|$any-viscosity|$any-velocity ~ $seal|
        bellows|lip seal
      - catalog|catalogue|datasheet|drawing|vendor|maker + limit|stop at|list to|max|maximum + $any-pressure-gauge
        ~ $seal
      - datasheet + say|said & actual|real|in fact ~ $seal
      - $seal drawing/datasheet .. limit + UNLESS $any-temperature|within
      - not take/hold/stand .. pressure + model|design|type ~ $seal
    source: bachus ch. 13
  - id: seal-type-unsuited
    label: The seal is a general-purpose or wrong type for this duty
    part: seal
    stage: any
    background: rare
    question: Was the seal chosen for a milder duty, or bought as a cheaper substitute?
    says:
      - $seal|cartridge + wrong type/kind/design|not suit|unsuitable|not suitable|not design for|not meant for|
        not made for|misapply|not double balance|unidirectional|wrong for + UNLESS $rubber-part
      - wrong $seal + UNLESS size|water|flush
      - cheap/commodity .. $seal/cartridge|light duty $seal|pool $seal
      - lookalike|knock off|knockoff|cheaper|cheapest|base option|substitute|rationalisation|rationalization
        + UNLESS $solids|bale|feedstock ~ $seal|$lapped-face|cartridge ~ UNLESS $oring|$bearing
      - buy/bought/specify/select/design/supply for .. water ~ $seal|$lapped-face
      - vendor|maker|supplier|manufacturer + never/not .. quote/supply/recommend/offer|not suit ~ $seal
      - emission|ppm|permit|voc + limit|meet|under|allow|exceed ~ single seal|single mechanical seal
      - datasheet|data sheet|enquiry|inquiry|specification + say/list/give/state .. water|never/not mention ~ $seal
  - id: seal-general-purpose
    label: The seal is a general-purpose one, or was kept from another duty
    part: seal
    stage: any
    role: context
    background: unusual
    question: Is it a standard water-duty seal, or one kept from the pump's earlier duty?
    says:
      - standard/plain/ordinary/basic/generic/conventional/stock .. $seal/cartridge + UNLESS stock pump
      - general purpose|water duty + UNLESS $motor|$packing|$grease ~ $seal
      - keep same/original/old $seal|keep $seal type|retain/reuse .. $seal|$seal .. carry over|$seal come with|
        same $seal .. use on
  - id: seal-unbalanced
    label: The seal is an unbalanced design
    part: seal
    role: context
    background: unusual
    says:
      - unbalance $seal|unbalance .. $seal + UNLESS $impeller|$rotor|vibration
      - $seal unbalance type/design|no step in .. $sleeve
      - unbalance .. type/one/design + UNLESS $impeller|$rotor|vibration ~ $seal
    source: bachus ch. 13
  - id: seal-unpressurised-buffer
    label: The dual seal has an unpressurised buffer
    part: seal-system
    role: context
    background: occasional
    implies: [dual-seal]
    says:
      - plan 52|plan 55|plan 11/52|plan 13/52|plan 21/52|buffer fluid/pot/liquid|tandem seal|
        unpressurized/unpressurised .. $barrier
    source: api-682
  - id: other-seal-design-lasts
    label: A different seal design or material lasts in the same duty
    part: history
    background: rare
    question: Does a different design of seal last in the same duty?
    says:
      - different/other/another/heavy/sintered/alloy/original/previous/balanced .. design/type/make/grade/model + last|
        year|$fine|cope ~ $seal|$lapped-face|bellows
      - with .. hard/carbide face|purpose build + no trouble|run .. year|last .. year ~ $seal
  - id: seal-deformed-by-pressure
    label: The seal is distorted, or forced open or out of place, by pressure
    part: seal
    background: rare
    question: Is a face dished, or a seal part pushed out of its place?
    says:
      - $seal|seat|$lapped-face|bellows|inner one + blow open|suck out|pull out .. recess|bulge|dish under|
        distort under|deflect under|fling out ~ UNLESS $other-faces
    source: bachus ch. 14

rules:
  - id: unbalanced-seal-overloaded
    all: [seal-unbalanced]
    any: ["chamber_pressure > limit:seal-unbalanced-pressure", "suction_pressure > limit:seal-unbalanced-pressure",
      "working_pressure > limit:seal-unbalanced-pressure"]
    then: [seal-beyond-rating]
    because: The pressure is more than an unbalanced seal can carry.
    source: bachus ch. 13
    example: unbalanced seal, seal chamber at 320 psig

choices:
  - id: seal-suitability
    part: seal
    effort: medium
    question: Does anything suggest that this is the wrong seal for the duty?
    options: [seal-metal-corroded, faces-attacked, seal-beyond-rating, seal-type-unsuited, seal-deformed-by-pressure,
      other-seal-design-lasts]

causes:
  - id: seal-metal-unsuited
    code: seal-selection
    name: The seal's metal parts do not resist the liquid
    explanation: Springs and bellows are thin and stressed, so they corrode or crack long before a casing of the same alloy.
    origin: design
    not_with: &no-seal [sealless, packed-gland]
    signs: {seal-corroded: always, metal-corroded: sometimes, cracks-branching: rarely, corrosion-pits: rarely,
      seal-metal-corroded: always, liquid-corrosive: usually, only-seal-attacked: usually, seal-leaks: usually,
      metal-bellows-cracked: often, seal-type-unsuited: often, faces-attacked: sometimes,
      other-seal-design-lasts: sometimes, faces-undamaged: sometimes, failed-within-months: often,
      repeat-failure: often, mechanical-seal: always, seal-general-purpose: sometimes}
    look_alikes: &material-look-alikes
      corrosion: If the casing and impeller are attacked too, the whole pump's materials are wrong.
      elastomer-chemical: Check whether it is the rubber, and not the metal or faces, that has suffered.
    confirm: Check each item on the seal's bill of materials against the liquid, at its real strength and temperature.
    now: ["Fit a seal with nickel-alloy springs, or with its springs outside the liquid."]
    lasting: ["Specify the springs, pins and screws as well as the gland, and record the full seal code in stores."]
    verify: The springs are bright after six months.
    iso_mechanism: "2.2"
    iso_cause: "1.2"
    source: bachus ch. 14
    examples: ["seal springs corroded away in brine, casing is untouched"]
  - id: seal-faces-unsuited
    code: seal-selection
    name: The liquid attacks the seal faces
    explanation: Strong acids, alkalis and oxidisers leach the binder or filler from a face and leave it porous.
    origin: design
    not_with: *no-seal
    signs: {seal-corroded: always, metal-leached: sometimes, faces-attacked: always, liquid-corrosive: usually,
      only-seal-attacked: usually, seal-leaks: usually, face-worn-away: sometimes, carbon-pitted: often,
      seal-type-unsuited: often, seal-metal-corroded: sometimes, other-seal-design-lasts: sometimes,
      liquid-oxidising: sometimes, liquid-alkaline: sometimes, failed-within-months: often, repeat-failure: often,
      mechanical-seal: always, seal-general-purpose: sometimes}
    look_alikes:
      <<: *material-look-alikes
      seal-solids: Abrasion marks only the running track. Chemical attack reaches every wetted surface of the ring.
    confirm: Scrape the wetted side of the face, away from the track, and compare it with a new one.
    confirm_warning: Decontaminate the parts and wear gloves. A porous face holds the chemical.
    now: ["Fit faces that resist the liquid, most often sintered silicon carbide."]
    lasting: ["Have the seal maker confirm the face grades for the liquid and its cleaners."]
    verify: The faces are hard and polished at the next inspection.
    iso_mechanism: "2.2"
    iso_cause: "1.2"
    source: bachus ch. 14
    examples: [the carbide seal face is leached and porous in caustic]
  - id: seal-overloaded
    code: seal-selection
    name: The pressure or speed is beyond the seal's rating
    explanation: Past its rating a seal's faces distort or squeeze out their film, however well it is fitted.
    origin: design
    not_with: *no-seal
    signs: {gland-hot: sometimes, seal-beyond-rating: always, seal-leaks: usually, seal-deformed-by-pressure: often,
      track-outer-edge: sometimes, pressure-very-high: often, seal-unbalanced: often, seal-type-unsuited: often,
      face-film-lost: sometimes, face-worn-away: often, carbon-blistered: rarely, seal-drive-worn: sometimes,
      metal-bellows-cracked: rarely, since-new: often, liquid-viscous: rarely, liquid-changed: sometimes,
      repeat-failure: usually, other-seal-design-lasts: sometimes, mechanical-seal: always,
      seal-general-purpose: often, sealed-pressure-raised: sometimes, every-seal-fails-alike: usually,
      failed-within-days: sometimes, failed-within-months: often, suction-pressure-very-high: sometimes,
      inner-faces-only: rarely}
    look_alikes: &type-look-alikes
      seal-support: Prove that the flush or barrier works as designed before changing the seal.
      seal-installation: A fitting error does not repeat with every seal and every fitter.
    confirm: Measure the chamber pressure, running and stopped, and compare it and the speed with the seal's data sheet.
    now:
      - Give the seal maker the measured duty before fitting another of the same.
      - On a hot, toxic or flammable liquid, do not run the seal beyond its rating meanwhile.
    lasting: ["Use a balanced seal above about 200 psi (14 bar), an engineered one above 500 psi, and stationary springs at high speed."]
    verify: The new design outlasts the best of the old ones.
    iso_mechanism: "2.4"
    iso_cause: "1.1"
    source: bachus ch. 13 and 14
    examples: ["unbalanced seal keeps failing, seal chamber is at 350 psig"]
  - id: seal-wrong-type
    code: seal-selection
    name: The seal is the wrong type for the service
    explanation: A seal made for clean, cool water does not last in slurry, thick liquids or harsh cycles.
    origin: design
    not_with: *no-seal
    signs: {carbon-pitted: sometimes, seal-crystals: rarely, faces-undamaged: sometimes, liquid-toxic: sometimes,
      service-very-hot: sometimes, seal-type-unsuited: usually, seal-leaks: usually, repeat-failure: usually,
      since-new: often, other-seal-design-lasts: often, liquid-abrasive: sometimes, liquid-viscous: sometimes,
      liquid-changed: often, faces-abraded: rarely, carbon-blistered: sometimes, seal-deformed-by-pressure: sometimes,
      face-cracked: rarely, seal-beyond-rating: sometimes, failed-within-days: sometimes, failed-within-months: often,
      mechanical-seal: always, seal-general-purpose: usually, every-seal-fails-alike: usually,
      seal-unflushed: sometimes, liquid-sets: sometimes, seal-drive-worn: sometimes, trouble-when-cold: rarely,
      springs-clogged: rarely, sealed-pressure-raised: rarely}
    look_alikes: *type-look-alikes
    confirm: Compare the duty on the seal's data sheet with what the pump really handles.
    now: [Have the seal reselected for the real duty.]
    lasting: [Put seal substitutions and changes of duty through an engineer's review.]
    verify: The new design outlasts the best of the old ones.
    iso_mechanism: "1.1"
    iso_cause: "1.0"
    source: bachus ch. 13 and 14
    examples: ["seals have never lasted, it is a cheap pool seal and the wrong type for this duty"]
