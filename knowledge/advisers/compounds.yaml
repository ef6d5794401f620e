# A liquid's `ratings` follow this order. Ranges are for dry heat; liquids can lower them.
compounds:
  - {id: nbr, name: NBR (nitrile), words: [nitrile, buna, buna n, bunan], coldest: -30 F, hottest: 250 F, source: bachus ch. 14; oring-makers,
     about: "It is the cheap general choice for oils, fuels and water, and is attacked by ozone, ketones and aromatics. Suppliers quote down to -40 °F."}
  - {id: hnbr, name: HNBR, words: [hydrogenated nitrile], coldest: -30 C, hottest: 150 C, source: oring-makers,
     about: It is nitrile made to stand more heat and ozone.}
  - {id: epdm, name: EPDM, words: [ep, epr, ethylene propylene, epdm rubber, edpm], coldest: -70 F, hottest: 300 F, source: bachus ch. 14; oring-makers,
     about: "It suits water, steam and caustic, but swells and softens in petroleum oil, fuel and grease."}
  - {id: fkm, name: FKM (Viton), words: [viton, vitron, fluorocarbon, fluoroelastomer, fpm], coldest: -15 F, hottest: 400 F, source: bachus ch. 14; oring-makers,
     about: "It suits petroleum oils, fuels and many acids, but is attacked by caustic, amines, ketones, steam and hot water."}
  - {id: ffkm, name: FFKM (Kalrez), words: [kalrez, chemraz, perfluoroelastomer, perfluorocarbon, parofluor], coldest: -20 F, hottest: 500 F,
     source: bachus ch. 14; oring-makers, costly: true, about: It resists nearly all chemicals and costs the most.}
  - {id: fepm, name: FEPM (Aflas), words: [aflas], coldest: -5 C, hottest: 200 C, source: oring-makers,
     about: "It resists caustic bases, amines, steam and sour gas, but is poor in aromatics and in the cold."}
  - {id: cr, name: CR (neoprene), words: [neoprene, chloroprene], coldest: -40 F, hottest: 250 F, source: oring-makers,
     about: It stands weather and ammonia well and oil only fairly.}
  - {id: vmq, name: VMQ (silicone), words: [silicone, silicone rubber], coldest: -75 F, hottest: 400 F, source: oring-makers,
     about: It has a wide temperature range but tears easily and is poor in fuels.}
  - {id: ptfe, name: PTFE (Teflon), words: [teflon], coldest: -200 C, hottest: 260 C, source: oring-makers, costly: true,
     about: "It resists nearly all chemicals, but is a plastic that does not spring back like rubber."}
