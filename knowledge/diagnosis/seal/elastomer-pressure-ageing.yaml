findings:
  - id: pressure-very-high
    label: The seal or joint holds a high pressure
    part: service
    role: context
    background: occasional
    question: Does the seal or joint hold more than about 500 psi (35 bar)?
    says:
      - high pressure pump/service/duty/injection/side|descale pump|water blast|homogenizer|homogeniser|
        water injection pump/booster|waterflood|dense phase|reverse osmosis|high pressure .. pump
  - id: extrusion-gap
    label: The gap behind the o-ring is wide, or it has no back-up ring
    part: elastomers
    background: rare
    effort: medium
    question: Is the gap behind the o-ring wider than drawn, or is a back-up ring missing?
    says:
      - no/without backup|no/without back up ring|no anti extrusion|backup/backups .. $missing|back up ring .. $missing
        ~ $rubber-part
      - extrusion gap|diametral gap|groove gap|gap + too big|too wide|excessive|open up|now|oversize ~ $rubber-part
        ~ UNLESS $other-rings
      - softer $oring|low durometer|backup ring|peek backup|harder $rubber-part ~ $rubber-part
      - hard/plastic/ptfe .. ring + $missing|used to ~ $oring
      - flange/cover/joint lift/breathe/open|register/spigot .. slack/skim|groove skim|70 shore/durometer ~ $oring|$seal
        ~ $rubber-looks-extruded|$failed ~ UNLESS $lapped-face
  - id: fast-depressuring
    label: The pressure is let down quickly
    part: history
    background: unusual
    question: Is the pump vented or blown down quickly from a high pressure?
    says:
      - blowdown|blow down|depressurize|depressurise|depressure|decompression|flare down|esd|bleed off quickly|bled off|
        repressure + UNLESS boiler|pit|slow ~ $oring|$seal|stator
      - vent|dump|bleed|bled|flare + quick|quickly|fast|rapid|rapidly|in second|in one go|suddenly ~ $rubber-part
        ~ UNLESS $other-rings
  - id: liquid-gas-laden
    label: The liquid holds gas under pressure
    part: service
    role: context
    background: occasional
    question: Does the liquid hold CO2, methane or another gas under pressure?
    says:
      - co2|carbon dioxide|ethane|ethylene + UNLESS ethylene propylene|ethylene glycol
      - methane|ngl|sour gas|gassy|gas condensate|dense phase|nitrogen barrier|gas well|gas saturated|carbon capture
  - id: rubber-old-stock
    label: The rubber parts are old stock
    part: elastomers
    stage: any
    background: rare
    question: Were the rubber parts in store for many years, or past their date?
    how: Look for a cure date on the bag.
    says:
      - cure date|shelf life|expire|expiry|out date|past .. date|old stock|use by|date .. year ago|
        box/bag/kit date $number|unbagged|uncapped ~ $rubber-part|$seal|every joint
      - store|storage|stock|shelf|warehouse|crate|drawer|locker|storeroom|hung|mothball|kit + year|decade|ages|
        since $number + UNLESS storage tank|last year|last $a-few year ~ $rubber-part|$seal ~ UNLESS $bearing
      - long term storage|long storage|on shelf|bottom drawer|back shelf|years in store/storage|old kit|old spare|
        in packet|back bin|no date ~ $rubber-part|$seal ~ UNLESS $bearing
      - spare|kit + sit/lie/keep/bought .. since/in/for + year|$number|rack|shelf ~ $rubber-part ~ UNLESS $other-rings|
        $bearing
  - id: spares-cracked-too
    label: Unused rubber parts show the same damage
    part: elastomers
    stage: any
    background: rare
    question: Do unused spares from the same stock crack or feel hard too?
    says:
      - unused|spare $rubber-part/$pump-rubber|before .. fit|from store/stock|out store/stock|own stock|
        never .. wet/used/fitted|in bag + UNLESS $fine ~ $rubber-part|$pump-rubber + $cracked|hard|stiff|perish|brittle
      - unused|never used|brand new|still in bag/packet/box ~ $rubber-part + $cracked|perish|brittle ~ shelf|store|
        stock|spare
  - id: ozone-or-sunlight
    label: The rubber was exposed to ozone, sunlight or UV
    part: elastomers
    stage: any
    background: rare
    question: Was the rubber kept in sunlight, or near motors, welders or fluorescent lamps?
    says:
      - ozone|ozonator|corona|uv|ultraviolet|sunlight|full sun|in sun|window|fluorescent|fluoro light|welder|
        switch room|switchgear|hv gear|commutator|battery charger|motor control room|open deck|skylight|south side|
        sunny side|brush .. motor|dc motor|daylight|ionizer|ioniser|copier|dashboard|on dash
        + UNLESS add/inject .. ozone|uv unit ~ $rubber-part|every joint ~ UNLESS $other-rings
      - ozone generator/plant/room ~ $cracked ~ $pump-rubber|$oring
    hints: [rooftop|outdoors + year|store|stand ~ $rubber-part]
    source: bachus ch. 14
  - id: air-side-cracked
    label: The rubber is cracked on the side that faces the air
    part: elastomers
    background: rare
    question: Are the cracks only on the side that faces the air?
    says:
      - $rubber-part + air side|exposed edge/side/face|outside only|where exposed|lit side|outer surface only + $cracked|
        perish|check|powdery
  - id: rubber-many-years-old
    label: The rubber has been in place for ten years or more
    part: elastomers
    stage: any
    question: Has the rubber been in the pump for ten years or more?
    says:
      - original $rubber-part|$rubber-part original|$rubber-part .. never .. change/replace|same vintage|decade|old age|
        age harden + UNLESS last|harder ~ $rubber-part ~ UNLESS $other-rings
      - ten/eleven/twelve/fifteen/twenty/thirty/forty .. year|
        10/11/12/13/14/15/16/17/18/19/20/21/22/23/24/25/26/27/28/29/30/31/32/33/34/35/40 year|
        thirteen/fourteen/sixteen/seventeen/eighteen/nineteen year + UNLESS twice year|same|original manage
        ~ $rubber-part|every joint|secondary seal ~ UNLESS $other-rings|$grease

rules:
  - id: high-pressure-service
    any: ["chamber_pressure > limit:seal-balanced-pressure", "discharge_pressure > limit:seal-balanced-pressure",
      "suction_pressure > limit:seal-balanced-pressure", "working_pressure > limit:seal-balanced-pressure"]
    then: [pressure-very-high]
    because: The pressure is high enough to extrude o-rings and distort seal parts.
    source: bachus ch. 14
    example: seal chamber at 800 psig

choices:
  - id: rubber-history
    part: elastomers
    stage: any
    question: What has the rubber been through?
    options: [chemical-added, rubber-greased, heat-excursion, leaks-when-cold, fast-depressuring, rubber-old-stock,
      ozone-or-sunlight, rubber-many-years-old]

causes:
  - id: oring-extrusion
    code: elastomer-pressure
    name: Pressure extrudes the o-ring into the gap
    explanation: Pressure pushes the rubber into the clearance behind it, where each movement nibbles a little away.
    origin: design
    signs: {oring-extruded: always, pressure-very-high: usually, extrusion-gap: usually, secondary-seal-fails: always,
      oring-cut: rarely, failed-within-days: sometimes, failed-within-months: sometimes, repeat-failure: sometimes,
      after-overhaul: sometimes, positive-displacement: sometimes, sealed-pressure-raised: sometimes,
      pressure-spikes: sometimes, seal-mounting-damaged: rarely, plunger-pump: sometimes, oring-swollen: rarely,
      pressure-high: rarely}
    look_alikes:
      elastomer-chemical: A ring softened by the liquid extrudes at modest pressure. Compare its size and hardness with a new one.
      seal-installation: A fitting cut is one clean nick and leaks at once. Extrusion runs round the low-pressure edge.
    confirm: Check that the damage is on the side away from the pressure, and measure the gap against the drawing.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now:
      - On a static joint, fit a harder ring, about 90 Shore A, with a back-up ring on its low-pressure side.
      - Ask the seal maker before changing a ring that slides. A harder one can hang the seal up.
    lasting: [Restore the clearance behind the ring., "Rate the seal for the highest pressure, including standstill and tests."]
    verify: The ring's edges are clean at the next inspection.
    iso_mechanism: "1.4"
    iso_cause: "1.1"
    source: bachus ch. 14; oring-makers
    examples: ["o-ring extruded into the gap, no backup ring"]
  - id: rapid-gas-decompression
    code: elastomer-pressure
    name: Rapid gas decompression
    explanation: Gas soaks into the rubber under pressure. When the pressure falls quickly it expands and tears the ring from within.
    origin: operation
    signs: {oring-blistered: always, fast-depressuring: usually, liquid-gas-laden: usually, pressure-very-high: often,
      secondary-seal-fails: always, oring-swollen: sometimes, rubber-recovers: sometimes, oring-cracked: often,
      liquid-volatile: often, repeat-failure: sometimes, trouble-at-start: sometimes, progressing-cavity: rarely}
    look_alikes:
      elastomer-chemical: Chemical swell is even and soft, with no splits inside, and does not follow a blowdown.
    confirm: Slice a ring in several places. Splits that start inside and do not reach the surface are decompression.
    confirm_warning: Rings fresh from service give off the process gas. Handle them in open air.
    now: ["Replace all the rings. For planned work, let the pressure down slowly, in steps."]
    lasting:
      - Specify a hard compound certified for rapid gas decompression.
      - Limit the rate of the maintenance vent. Never restrict a relief or emergency blowdown path.
    verify: The seal stays tight after the next depressuring.
    iso_mechanism: "2.8"
    iso_cause: "3.1"
    source: oring-makers
    examples: [o-rings full of blisters after we depressurised the CO2 pump]

  - id: rubber-perished-in-store
    code: elastomer-ageing
    name: The rubber perished in store
    explanation: Years of air, light and ozone harden and crack rubber before it is ever fitted. Nitrile suffers most.
    origin: maintenance
    signs: {diaphragm-ruptured: rarely, rubber-old-stock: usually, spares-cracked-too: usually, oring-crazed: usually,
      oring-cracked: often, oring-hard: often, oring-set: often, ozone-or-sunlight: often,
      secondary-seal-fails: usually, failed-at-once: often, stood-idle: sometimes, leaks-at-standstill: often,
      rubber-many-years-old: sometimes, all-rubbers-affected: sometimes, rubber-nitrile: often,
      after-overhaul: sometimes, oring-surface-attacked: rarely, leaks-at-many-joints: sometimes, since-new: rarely,
      failed-within-days: sometimes, seal-just-fitted: sometimes, stator-worn: rarely, pump-hose-split: rarely}
    look_alikes: &ageing-look-alikes
      elastomer-heat: Heat damage needs a hot service, and leaves unused spares sound.
      elastomer-chemical: A chemical works on the wetted side, and changes the ring's size.
    confirm: Stretch an unused ring from the same stock and look at it through a glass. Read the cure date.
    now: ["Fit fresh rubber parts, and scrap the rest of that batch."]
    lasting:
      - Store rubber cool, dark, unstretched and in sealed bags, away from motors and fluorescent lamps.
      - Record cure dates, issue the oldest first, and renew the rubber in stored cartridges and spare pumps.
    verify: Rings drawn from stores show no cracks when stretched.
    iso_mechanism: "2.0"
    iso_cause: "4.2"
    source: bachus ch. 14
    examples: ["o-rings from stores are perished, the bag is past its shelf life"]
  - id: rubber-cracked-by-ozone
    code: elastomer-ageing
    name: Ozone or sunlight cracks the rubber in service
    explanation: Ozone and ultraviolet light open fine cracks across stretched rubber wherever the air reaches it.
    prior: unusual
    origin: design
    signs: {diaphragm-ruptured: rarely, oring-crazed: always, ozone-or-sunlight: usually, air-side-cracked: usually,
      oring-cracked: often, oring-hard: sometimes, secondary-seal-fails: usually, rubber-nitrile: often,
      rubber-many-years-old: sometimes, oring-surface-attacked: rarely, long-since-overhaul: sometimes,
      pump-hose-split: rarely, spares-cracked-too: sometimes}
    look_alikes: *ageing-look-alikes
    confirm: Compare the two sides. Ozone cracks lie on the exposed side, at right angles to the stretch.
    now: [Replace the cracked parts.]
    lasting: ["Use EPDM or FKM, whichever suits the liquid.", "Shade the pump, or vent the ozone source away from it."]
    verify: The exposed rubber is free of cracks after a year.
    iso_mechanism: "5.3"
    iso_cause: "1.2"
    source: bachus ch. 14; oring-makers
    examples: ["bellows crazed on the air side, pump stands by the ozone plant"]
  - id: rubber-aged-in-service
    code: elastomer-ageing
    name: The rubber has reached the end of its life
    explanation: Even in a mild service, rubber slowly hardens and takes a set over ten years or more.
    origin: maintenance
    signs: {long-since-overhaul: sometimes, service-mild: often, rubber-many-years-old: always, oring-hard: usually,
      oring-set: often, oring-crazed: sometimes, oring-cracked: often, secondary-seal-fails: always,
      all-rubbers-affected: often, failed-after-years: usually, stood-idle: sometimes, rubber-old-stock: sometimes,
      came-on-slowly: sometimes, leaks-at-many-joints: often, leak-slight: often}
    against: [service-very-hot, failed-within-days, failed-within-months]
    look_alikes: *ageing-look-alikes
    confirm: Find when the rubber was last renewed, and check that the liquid and temperature have not changed.
    now: ["Renew all the rubber parts together, like for like."]
    lasting: [Plan the same for other pumps of that age.]
    verify: The pump is dry with new parts of the same compound.
    iso_mechanism: "2.0"
    iso_cause: "3.4"
    examples: ["weeping after 25 years, the original o-rings have gone stiff"]
