# Which rubber, in which liquid, at what temperature. This screens; the compound's maker has the last word.
terms:
  - {id: other-oil-use, says: [engine, generator, driven, bearing, lip seal, oil seal]}

findings:
  - {id: rubber-nitrile, label: The rubber is nitrile, part: elastomers, role: context, background: common, says: [nitrile|buna|nbr]}
  - id: rubber-epdm
    label: The rubber is EPDM
    part: elastomers
    role: context
    background: common
    question: Is the rubber EPDM?
    how: Read the bag or the parts list. Colour proves nothing.
    stage: any
    effort: medium
    says: [epdm|epr|ethylene propylene|ep oring/bellows/rubber/ring/seal]
  - {id: rubber-fkm, label: The rubber is fluorocarbon (FKM), part: elastomers, role: context, background: common, says: [viton|fkm|fpm|fluorocarbon|fluoroelastomer]}
  - {id: rubber-ffkm, label: The rubber is perfluoroelastomer (FFKM), part: elastomers, role: context, background: occasional, says: [ffkm|kalrez|chemraz|perfluoroelastomer]}
  - {id: rubber-neoprene, label: The rubber is neoprene, part: elastomers, role: context, background: occasional, says: [neoprene|chloroprene]}
  - {id: rubber-silicone, label: The rubber is silicone, part: elastomers, role: context, background: occasional, says: [silicone oring/gasket/ring/rubber/seal|vmq]}
  - id: liquid-petroleum
    label: The liquid is an oil or a fuel
    part: service
    role: context
    background: common
    question: Is the liquid an oil or a fuel?
    says:
      - diesel|kerosene|jet fuel|gasoline|petrol|crude|fuel oil|gas oil|mineral oil|hydraulic oil|hot oil|thermal oil|
        naphtha|hydrocarbon|propane|butane|lpg|oily|vegetable oil|cutting oil|white spirit|turpentine|heptane|hexane
        + UNLESS $other-oil-use
  - id: liquid-aromatic
    label: The liquid is an aromatic or chlorinated solvent
    part: service
    role: context
    background: occasional
    implies: [liquid-solvent]
    says:
      - toluene|xylene|benzene|styrene|btx|aromatic|trichloroethylene|perchloroethylene|methylene chloride|dichloromethane
  - id: liquid-ketone
    label: The liquid is a ketone or an ester
    part: service
    role: context
    background: occasional
    implies: [liquid-solvent]
    says: [acetone|mek|mibk|ketone|ester|ethyl acetate|butyl acetate|thf|skydrol]
  - id: liquid-solvent
    label: The liquid is a solvent
    part: service
    role: context
    background: occasional
    says: [solvent|thinners|turpentine|methanol|ethanol|terpene|limonene|citrus oil|biodiesel]
  - id: liquid-alkaline
    label: The liquid is a caustic, an amine or ammonia
    part: service
    role: context
    background: occasional
    says: [caustic|naoh|koh|sodium hydroxide|potassium hydroxide|amine|mea|dea|mdea|ammonia]
  - id: liquid-oxidising
    label: The liquid is a strong acid or an oxidiser
    part: service
    role: context
    background: occasional
    says:
      - nitric|sulfuric acid|sulfuric .. pump|percent sulfuric|oleum|hydrochloric|hypochlorite|hypo|bleach|peroxide|
        peracetic|chloramine|ozonated water|add/dose/inject ozone|chlorine dioxide|oxidizer|oxidiser
  - id: elastomer-incompatible
    label: The rubber does not suit the liquid
    part: elastomers
    stage: any
    effort: medium
    background: rare
    question: Does a compatibility chart rate this rubber as unsuitable for the liquid, flush or cleaner?
    how: Take the compound from the bag or parts list, not from its colour.
    says:
      - material|compound + incompatible|not compatible|not suit|unsuitable|not resistant|chemical attack|
        chemically attack ~ $rubber-part
      - wrong/incorrect $oring|wrong/incorrect .. compound|$oring wrong material/compound + UNLESS size|groove|place
      - soak/immersion test|coupon + swell|gain|soften|grow
      - soak/immerse .. $rubber-part & swell|gain|soften|grow
      - $rubber-part + incompatible|not compatible|not suit|unsuitable|not resistant|chemical attack
        ~ UNLESS $other-rings
    denies:
      - material/compound/elastomer/polymer right/correct|compound/polymer as specified|compatible per|
        $oring/fluid/liquid/compound compatible
      - soak .. nothing|soak test $fine
    source: oring-makers
  - id: elastomer-too-hot
    label: The rubber ran above its temperature limit
    part: elastomers
    stage: any
    background: rare
    question: Has the pump been hotter than the rubber's rating, even briefly?
    says:
      - $rubber-part|$seal + above/over/beyond/exceed .. temperature rating/limit|too hot for|
        not rated for .. temperature/heat
    hints: [$rubber-part|$seal|label + rated|good for|max + $any-temperature|rated for $number|good for $number]
    source: bachus ch. 14
  - id: elastomer-too-cold
    label: The rubber ran below its temperature limit
    part: elastomers
    stage: any
    background: rare
    question: Has the pump been colder than the rubber's rating, even briefly?
    how: Venting a liquefied gas chills the pump far below the weather.
    says:
      - glass transition|too cold for|$rubber-part + freeze|like glass|shatter ~ cold|minus|freezer|cryogenic|
        liquid nitrogen|ice
    source: bachus ch. 14
  - id: service-mild
    label: The service is cool
    part: service
    role: context
    background: common
    excludes: [service-very-hot]
    says:
      - never hot|never .. heat|cold clean water|clean cold water|chilled water|ambient water|at ambient|
        room temperature|duty cold ~ $rubber-part ~ UNLESS $other-rings
  - {id: service-very-hot, label: The service is hot enough to harm common rubbers, part: service, role: context, background: occasional, implies: [liquid-hot]}
  - id: service-very-cold
    label: The pump gets far below freezing
    part: service
    role: context
    background: unusual
    question: Does the pump ever get far below freezing?
    says:
      - minus $number|minus 20/25/30/35/40/45/50/60/70|below minus|sub zero|subzero|cryogenic|liquid nitrogen|
        blast freezer|dry ice|auto refrigeration|arctic|deep freeze + UNLESS bar|psi|inhg|kpa|plus or minus|plus minus|
        percent
      - $casing + frost|ice up ~ $seal|$oring

readings:
  - id: rubber_temperature
    label: Temperature that the rubber has seen
    kind: temperature
    part: elastomers
    says:
      - steam out|steam at|steam clean|sip|cip|sterilize|sterilise|excursion|run away|stagnation|loop|line temperature|
        operating temperature|process temperature
    plausible: [-270 C, 600 C]
    examples: [pump was steamed out at 180 C]

choices:
  - id: rubber-compound
    part: elastomers
    stage: any
    effort: medium
    question: Which rubber is fitted?
    how: Read the bag or the parts list. Colour proves nothing.
    options: [rubber-nitrile, rubber-epdm, rubber-fkm, rubber-ffkm, rubber-neoprene, rubber-silicone]

guidance:
  - id: rubber-for-oil
    text: Oils and fuels swell EPDM and silicone. Use FKM, or nitrile if the liquid is cool.
    for_codes: &chemical [elastomer-chemical]
    source: bachus ch. 14; oring-makers
  - id: rubber-for-ketone
    text: Ketones and esters swell FKM, nitrile and neoprene. Use FFKM or PTFE, or EPDM if no oil is present.
    for_codes: *chemical
    source: oring-makers
  - id: rubber-for-aromatic
    text: Aromatic and chlorinated solvents swell most rubbers. Use FFKM or PTFE, or an FKM grade that its maker approves.
    for_codes: *chemical
    source: oring-makers
  - id: rubber-for-alkali
    text: Caustic, amines and ammonia attack FKM and silicone. Use EPDM if no oil is present, otherwise FEPM or FFKM.
    for_codes: *chemical
    source: bachus ch. 14; oring-makers
  - id: rubber-for-oxidiser
    text: Strong acids and oxidisers eat nitrile and neoprene. Use FFKM or PTFE, or FKM if approved for that strength and heat.
    for_codes: *chemical
    source: oring-makers
  - id: rubber-temperature-ranges
    text: "Upper limits are about 120 °C (250 °F) for nitrile, 150 °C (300 °F) for EPDM, 205 °C (400 °F) for FKM and
      260 °C (500 °F) for FFKM. Allow for the heat of the faces, and check the new rubber against the liquid too."
    for_codes: [elastomer-heat]
    source: bachus ch. 14

rules:
  - id: oil-swells-epdm
    all: [liquid-petroleum]
    any: [rubber-epdm, rubber-silicone]
    then: [elastomer-incompatible]
    advise: [rubber-for-oil]
    because: EPDM and silicone swell and soften in oils and fuels.
    source: bachus ch. 14; oring-makers
    example: EPDM o-rings on diesel
  - id: ketone-swells-rubber
    all: [liquid-ketone]
    any: [rubber-fkm, rubber-nitrile, rubber-neoprene]
    then: [elastomer-incompatible]
    advise: [rubber-for-ketone]
    because: Ketones and most esters swell FKM, nitrile and neoprene.
    source: oring-makers
    example: viton o-rings in acetone
  - id: aromatic-swells-rubber
    all: [liquid-aromatic]
    any: [rubber-nitrile, rubber-epdm, rubber-neoprene, rubber-silicone]
    then: [elastomer-incompatible]
    advise: [rubber-for-aromatic]
    because: Aromatic and chlorinated solvents swell nitrile, EPDM, neoprene and silicone.
    source: oring-makers
    example: buna o-rings in toluene
  - id: alkali-attacks-fkm
    all: [liquid-alkaline]
    any: [rubber-fkm, rubber-silicone]
    then: [elastomer-incompatible]
    advise: [rubber-for-alkali]
    because: Caustic, amines and ammonia attack FKM and silicone.
    source: oring-makers
    example: viton o-rings in the amine pump
  - id: oxidiser-attacks-nitrile
    all: [liquid-oxidising]
    any: [rubber-nitrile, rubber-neoprene]
    then: [elastomer-incompatible]
    advise: [rubber-for-oxidiser]
    because: Strong acids and oxidisers attack nitrile and neoprene.
    source: oring-makers
    example: nitrile gaskets in hypochlorite
  - id: nitrile-too-hot
    all: [rubber-nitrile]
    any: [liquid_temperature > limit:nitrile-hot, gland_temperature > limit:nitrile-hot, rubber_temperature > limit:nitrile-hot]
    then: [elastomer-too-hot]
    advise: [rubber-temperature-ranges]
    because: It is hotter than nitrile can stand.
    source: bachus ch. 14
    example: nitrile o-rings, liquid at 140 C
  - id: nitrile-too-cold
    all: [rubber-nitrile]
    any: [liquid_temperature < limit:nitrile-cold, gland_temperature < limit:nitrile-cold, rubber_temperature < limit:nitrile-cold]
    then: [elastomer-too-cold]
    because: It is too cold for nitrile to stay elastic.
    source: bachus ch. 14
    example: nitrile o-rings, liquid at -45 C
  - id: epdm-too-hot
    all: [rubber-epdm]
    any: [liquid_temperature > limit:epdm-hot, gland_temperature > limit:epdm-hot, rubber_temperature > limit:epdm-hot]
    then: [elastomer-too-hot]
    advise: [rubber-temperature-ranges]
    because: It is hotter than EPDM can stand.
    source: bachus ch. 14
    example: EPDM o-rings, liquid at 170 C
  - id: epdm-too-cold
    all: [rubber-epdm]
    any: [liquid_temperature < limit:epdm-cold, gland_temperature < limit:epdm-cold, rubber_temperature < limit:epdm-cold]
    then: [elastomer-too-cold]
    because: It is too cold for EPDM to stay elastic.
    source: bachus ch. 14
    example: EPDM o-rings, liquid at -70 C
  - id: fkm-too-hot
    all: [rubber-fkm]
    any: [liquid_temperature > limit:fkm-hot, gland_temperature > limit:fkm-hot, rubber_temperature > limit:fkm-hot]
    then: [elastomer-too-hot]
    advise: [rubber-temperature-ranges]
    because: It is hotter than FKM can stand.
    source: bachus ch. 14
    example: FKM o-rings, liquid at 230 C
  - id: fkm-too-cold
    all: [rubber-fkm]
    any: [liquid_temperature < limit:fkm-cold, gland_temperature < limit:fkm-cold, rubber_temperature < limit:fkm-cold]
    then: [elastomer-too-cold]
    because: It is too cold for FKM to stay elastic.
    source: bachus ch. 14
    example: FKM o-rings, liquid at -40 C
  - id: ffkm-too-hot
    all: [rubber-ffkm]
    any: [liquid_temperature > limit:ffkm-hot, gland_temperature > limit:ffkm-hot, rubber_temperature > limit:ffkm-hot]
    then: [elastomer-too-hot]
    advise: [rubber-temperature-ranges]
    because: It is hotter than FFKM can stand.
    source: bachus ch. 14
    example: FFKM o-rings, liquid at 290 C
  - id: ffkm-too-cold
    all: [rubber-ffkm]
    any: [liquid_temperature < limit:ffkm-cold, gland_temperature < limit:ffkm-cold, rubber_temperature < limit:ffkm-cold]
    then: [elastomer-too-cold]
    because: It is too cold for FFKM to stay elastic.
    source: oring-makers
    example: FFKM o-rings, liquid at -30 C
  - id: neoprene-too-hot
    all: [rubber-neoprene]
    any: [liquid_temperature > limit:neoprene-hot, gland_temperature > limit:neoprene-hot, rubber_temperature > limit:neoprene-hot]
    then: [elastomer-too-hot]
    advise: [rubber-temperature-ranges]
    because: It is hotter than neoprene can stand.
    source: oring-makers
    example: neoprene o-rings, liquid at 140 C
  - id: hot-for-rubber
    any: [liquid_temperature > limit:rubber-hot, rubber_temperature > limit:rubber-hot]
    then: [service-very-hot]
    because: The temperature is past the limit of the commonest rubbers.
    example: water at 140 C
  - id: cold-for-rubber
    any: [liquid_temperature < limit:rubber-cold, gland_temperature < limit:rubber-cold, rubber_temperature < limit:rubber-cold]
    then: [service-very-cold]
    because: The temperature is low enough to stiffen common rubbers.
    source: oring-makers
    example: liquid at -40 C
  - id: cool-for-rubber
    all: [liquid_temperature < limit:gland-temperature-cool]
    none: [rubber_temperature > limit:gland-temperature, gland_temperature > limit:gland-temperature, heat-excursion]
    then: [not elastomer-too-hot, not service-very-hot]
    because: The liquid is too cool to harm any common rubber.
    example: liquid at 25 C
