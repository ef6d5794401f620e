# `ratings` run NBR, HNBR, EPDM, FKM, FFKM, FEPM, CR, VMQ, PTFE: A good, B check the compound, X unsuitable.
# They are model-assigned, for room temperature and for screening only, except where `confirmed` names a source
# that agrees. `hottest` lowers a compound's limit in this liquid. `strength` is the range rated, in percent.
# A word that several liquids share is rated as the worst of them.
# A liquid with no ratings is known only to the seal adviser, by its `traits`.
liquids:
  - id: water
    name: water
    words: [water, fresh water, cold water, cooling water, potable water, raw water, tap water, well water,
      river water, chilled water, demineralized water, di water, drinking water, fire water]
    ratings: AAAAAABAA
    when_hot: {above: 212 F, ratings: XBAXAAXXA}
    traits: [aqueous]
    confirmed: {epdm: pipe-chart, fkm: pipe-chart, cr: pipe-chart, nbr: bachus ch. 14}
  - id: hot-water
    name: hot water
    words: [hot water, boiling water, boiler feed water, boiler feedwater, boiler feed, feedwater, feed water, condensate,
      boiler water]
    ratings: BBABAABBA
    when_hot: {above: 212 F, ratings: XBAXAAXXA}
    traits: [aqueous, hot-water]
    confirmed: {epdm: bachus ch. 14}
  - id: steam
    name: steam
    words: [steam]
    ratings: XBAXAAXXA
    traits: [aqueous, hot-water]
    confirmed: {epdm: bachus ch. 14}
  - id: sea-water
    name: sea water
    words: [sea water, seawater, salt water, saltwater]
    ratings: AAAAAABAA
    when_hot: {above: 212 F, ratings: XBAXAAXXA}
    traits: [aqueous, corrosive]
    confirmed: {epdm: pipe-chart, fkm: pipe-chart, cr: pipe-chart}
  - id: brine
    name: brine
    words: [brine, sodium chloride, salt solution]
    ratings: AAAAAABAA
    traits: [aqueous, corrosive, crystallizing]
  - id: calcium-chloride
    name: calcium chloride
    words: [calcium chloride]
    ratings: AAAAAAAAA
    traits: [aqueous, corrosive, crystallizing]
    confirmed: {epdm: pipe-chart, fkm: pipe-chart, cr: pipe-chart}
    hottest: {cr: 160 F}
  - id: wastewater
    name: wastewater
    words: [wastewater, waste water, sewage]
    ratings: BBABAABBA
    traits: [aqueous, dirty]
    confirmed: {epdm: bachus ch. 14}
  - id: ethylene-glycol
    name: ethylene glycol
    words: [ethylene glycol, glycol, antifreeze]
    ratings: AAAAAAAAA
  - id: mineral-oil
    name: mineral or lube oil
    words: [hydrocarbon, oil, mineral oil, lube oil, lubricating oil, hydraulic oil, petroleum oil, motor oil, gear oil,
      turbine oil, petroleum, petroleum grease, grease, vaseline, petroleum jelly]
    ratings: AAXAAABBA
    confirmed: {nbr: oring-makers, epdm: oring-makers, fkm: oring-makers}
  - id: hot-oil
    name: hot mineral oil
    words: [hot oil, thermal oil, heat transfer oil]
    ratings: XBXAABXXA
    traits: [flammable, very-hot]
    confirmed: {epdm: oring-makers}
  - id: crude-oil
    name: crude oil
    words: [crude oil, crude]
    ratings: BBXAABXXA
    traits: [flammable]
    confirmed: {fkm: bachus ch. 14, epdm: bachus ch. 14}
  - id: diesel
    name: diesel
    words: [hydrocarbon, fuel, diesel, diesel fuel, diesel oil]
    ratings: AAXAABXXA
    traits: [flammable]
    confirmed: {nbr: oring-makers, epdm: oring-makers, fkm: oring-makers, vmq: oring-makers}
  - id: fuel-oil
    name: fuel oil
    words: [fuel oil, heating oil, bunker oil]
    ratings: AAXAABXXA
    traits: [flammable]
    confirmed: {fkm: bachus ch. 14, epdm: bachus ch. 14}
  - id: kerosene
    name: kerosene
    words: [kerosene, kerosine]
    ratings: AAXAABXXA
    traits: [flammable]
    confirmed: {nbr: oring-makers, epdm: oring-makers, fkm: oring-makers}
  - id: jet-fuel
    name: jet fuel
    words: [jet fuel]
    ratings: AAXAABXXA
    traits: [flammable]
    confirmed: {nbr: oring-makers, epdm: oring-makers, fkm: oring-makers}
  - id: gasoline
    name: gasoline
    words: [hydrocarbon, fuel, gasoline, petrol, gasolene]
    ratings: BBXAAXXXA
    traits: [flammable, vaporizing]
    confirmed: {fkm: bachus ch. 14, epdm: bachus ch. 14}
  - id: propane
    name: propane
    words: [propane, lpg]
    ratings: AAXAABBXA
    traits: [flammable, vaporizing]
    confirmed: {fkm: bachus ch. 14, epdm: bachus ch. 14}
  - id: butane
    name: butane
    words: [butane]
    ratings: AAXAABBXA
    traits: [flammable, vaporizing]
  - id: tar
    name: tar
    words: [tar, asphalt, bitumen]
    ratings: XXXAABXXA
    traits: [solidifying, viscous]
    confirmed: {fkm: pipe-chart, epdm: pipe-chart}
    hottest: {fkm: 185 F}
  - id: benzene
    name: benzene
    words: [aromatic, benzene]
    ratings: XXXBAXXXA
    traits: [flammable, toxic]
    confirmed: {nbr: aco, epdm: aco, fepm: oring-makers}
  - id: toluene
    name: toluene
    words: [aromatic, toluene]
    ratings: XXXBAXXXA
    traits: [flammable, toxic]
    confirmed: {fepm: oring-makers}
  - id: xylene
    name: xylene
    words: [aromatic, xylene]
    ratings: XXXBAXXXA
    traits: [flammable, toxic]
    confirmed: {epdm: pipe-chart, cr: pipe-chart, fepm: oring-makers}
    hottest: {fkm: 150 F}
  - id: acetone
    name: acetone
    words: [ketone, acetone]
    ratings: XXAXAXXXA
    traits: [flammable, vaporizing]
    confirmed: {nbr: aco, epdm: pipe-chart, fkm: pipe-chart, cr: pipe-chart}
  - id: mek
    name: MEK
    words: [ketone, mek, methyl ethyl ketone]
    ratings: XXAXAXXXA
    traits: [flammable, vaporizing]
  - id: methanol
    name: methanol
    words: [alcohol, methanol, methyl alcohol]
    ratings: BBAXAAAAA
    traits: [flammable, toxic]
  - id: ethanol
    name: ethanol
    words: [alcohol, ethanol, ethyl alcohol]
    ratings: BBABAAABA
    traits: [flammable]
    confirmed: {epdm: pipe-chart, cr: pipe-chart}
    hottest: {cr: 140 F}
    note: One pipe maker's chart rejects FKM above 5% ethanol.
  - id: isopropanol
    name: isopropanol
    words: [alcohol, isopropanol, ipa, isopropyl alcohol]
    ratings: BBABAAABA
    traits: [flammable]
  - id: butanol
    name: butanol
    words: [butanol, butyl alcohol]
    ratings: BBAAAAABA
    traits: [flammable]
    confirmed: {epdm: pipe-chart, fkm: pipe-chart, cr: pipe-chart}
    hottest: {epdm: 140 F, cr: 140 F}
  - id: trichloroethylene
    name: trichloroethylene
    words: [chlorinated solvent, trichloroethylene, tce]
    ratings: XXXAAXXXA
    traits: [toxic]
  - id: perchloroethylene
    name: perchloroethylene
    words: [chlorinated solvent, perchloroethylene, perc]
    ratings: XXXAAXXXA
    traits: [toxic]
  - id: caustic-soda
    name: caustic soda
    words: [caustic soda, caustic, sodium hydroxide, naoh, lye]
    ratings: BBAXAABXA
    traits: [aqueous, corrosive, crystallizing]
    confirmed: {epdm: bachus ch. 14, fkm: oring-makers, fepm: oring-makers}
    strength: [0, 50]
  - id: caustic-potash
    name: caustic potash
    words: [caustic potash, potassium hydroxide, koh]
    ratings: BBAXAABXA
    traits: [aqueous, corrosive, crystallizing]
    confirmed: {fkm: oring-makers, fepm: oring-makers}
    strength: [0, 50]
  - id: white-liquor
    name: white liquor
    words: [white liquor]
    ratings: BBABAAAXA
    traits: [aqueous, corrosive, crystallizing]
    confirmed: {epdm: pipe-chart, cr: pipe-chart}
    hottest: {fkm: 180 F, cr: 140 F}
    note: One pipe maker's chart allows FKM, but o-ring suppliers warn that strong bases attack it.
  - id: lime
    name: calcium hydroxide
    words: [calcium hydroxide, lime, lime slurry, milk of lime]
    ratings: AAAAAABBA
    traits: [aqueous, slurry]
    confirmed: {epdm: pipe-chart, fkm: pipe-chart}
    hottest: {cr: 70 F}
  - id: ammonia
    name: anhydrous ammonia
    words: [ammonia, anhydrous ammonia, nh3]
    ratings: BBAXABAXA
    traits: [toxic, vaporizing]
  - id: amines
    name: amine (MEA or DEA)
    words: [amine, mea, dea, monoethanolamine, diethanolamine]
    ratings: XXBXBABBA
    traits: [toxic, corrosive]
    confirmed: {fkm: oring-makers, fepm: oring-makers}
  - id: sour-water
    name: sour water with no oil
    words: [sour water]
    ratings: XBAXAABXA
    traits: [aqueous, toxic, corrosive]
  - id: sulfuric-dilute
    name: dilute sulfuric acid
    words: [sulfuric acid, sulphuric acid, sulfuric, sulphuric, h2so4, dilute sulfuric acid, dilute sulphuric
      acid, dilute sulfuric]
    ratings: XXAAAABXA
    traits: [toxic, corrosive]
    strength: [0, 30]
  - id: sulfuric-strong
    name: concentrated sulfuric acid
    words: [sulfuric acid, sulphuric acid, sulfuric, sulphuric, h2so4, concentrated sulfuric acid,
      concentrated sulphuric acid, concentrated sulfuric, conc sulfuric acid, conc sulfuric]
    ratings: XXXAABXXA
    traits: [toxic, corrosive]
    confirmed: {epdm: pipe-chart, fkm: pipe-chart, cr: pipe-chart}
    hottest: {fkm: 160 F}
    strength: [90, 98]
  - id: hydrochloric-acid
    name: hydrochloric acid
    words: [hydrochloric acid, hydrochloric, hcl, muriatic acid]
    ratings: XXBAAAXXA
    traits: [toxic, corrosive]
    strength: [0, 37]
  - id: nitric-acid
    name: nitric acid
    words: [nitric acid, nitric, hno3]
    ratings: XXXBABXXA
    traits: [toxic, corrosive]
    strength: [0, 50]
  - id: phosphoric-acid
    name: phosphoric acid
    words: [phosphoric acid, phosphoric]
    ratings: XXAAAABXA
    traits: [corrosive]
  - id: acetic-dilute
    name: dilute acetic acid
    words: [acetic acid, vinegar, dilute acetic acid]
    ratings: XXABABXBA
    traits: [aqueous, corrosive]
    confirmed: {epdm: pipe-chart, cr: pipe-chart}
    hottest: {fkm: 73 F}
    strength: [0, 10]
  - id: acetic-glacial
    name: glacial acetic acid
    words: [acetic acid, glacial acetic acid, glacial acetic]
    ratings: XXBXAXXBA
    traits: [flammable, corrosive]
    confirmed: {fkm: pipe-chart, cr: pipe-chart}
    hottest: {epdm: 73 F}
    strength: [99, 100]
  - id: hypochlorite
    name: sodium hypochlorite
    words: [sodium hypochlorite, hypochlorite, bleach, hypo]
    ratings: XXBAAAXBA
    traits: [aqueous, corrosive, crystallizing]
  - id: peroxide
    name: hydrogen peroxide
    words: [hydrogen peroxide, peroxide, h2o2]
    ratings: XXBAAAXBA
    traits: [toxic, corrosive]
    strength: [0, 30]
  - id: vegetable-oil
    name: vegetable oil
    words: [vegetable oil, veg oil, veggie oil, cooking oil, soybean oil, canola oil, palm oil]
    ratings: AAXAAABAA
  - id: sugar
    name: sugar syrup
    words: [sugar syrup, sugar, syrup, sugar liquor, molasses, sugar solution]
    ratings: AAAAAAAAA
    traits: [aqueous, crystallizing]
    confirmed: {epdm: pipe-chart, fkm: pipe-chart, cr: pipe-chart}
    hottest: {cr: 160 F}
  - id: milk
    name: milk
    words: [milk]
    ratings: AAAAAABAA
    traits: [aqueous, film-forming]
    confirmed: {epdm: bachus ch. 14}
    note: Use a food-grade compound; milk fat can swell EPDM.
  - id: beer
    name: beer
    words: [beer]
    ratings: AAAAAAAAA
    traits: [aqueous]
    confirmed: {epdm: bachus ch. 14}
    note: Use a food-grade compound.
  - id: paint
    name: paint or latex
    words: [paint, latex]
    traits: [film-forming]
  - id: glue
    name: glue or resin
    words: [glue, resin, adhesive]
    traits: [solidifying, viscous]
  - id: cement
    name: cement
    words: [cement]
    traits: [solidifying, slurry]
  - id: pulp
    name: paper stock
    words: [paper stock, pulp]
    traits: [dirty]
  - id: black-liquor
    name: black liquor
    words: [black liquor]
    traits: [corrosive, crystallizing]
  - id: liquid-nitrogen
    name: liquid nitrogen
    words: [liquid nitrogen]
    traits: [cryogenic, vaporizing]
  - id: lng
    name: LNG
    words: [lng, liquefied natural gas]
    traits: [cryogenic, vaporizing, flammable]
  - id: light-hydrocarbon
    name: light hydrocarbon
    words: [light hydrocarbon, light ends, naphtha]
    traits: [flammable, vaporizing]
  - id: hydrofluoric-acid
    name: hydrofluoric acid
    words: [hydrofluoric acid, hf acid, hf]
    traits: [toxic, corrosive]
