articles:
  - id: compression-set
    title: Compression set
    group: O-rings
    asks: [compression set, o-ring flat, o-ring came out square, o-ring lost its shape, o-ring flattened,
      o-ring took a set, o-ring not round anymore]
    answer: >-
      Compression set is an o-ring that stays flat-sided or square, in the shape of its groove, instead of
      springing back round. The usual cause is too much heat, which re-cures the rubber; too much squeeze,
      swelling or a poor cure add to it. Find the source of heat, such as dry running or lost flush, and
      cool the seal or use a compound with a higher temperature rating.
    source: bachus ch. 14; oring-makers

  - id: extrusion
    title: O-ring extrusion
    group: O-rings
    asks: [o-ring extrusion, o-ring nibbled, o-ring ragged chewed edge, backup ring,
      o-ring squeezed into the gap, pieces missing from o-ring]
    answer: >-
      A ragged, nibbled edge on the low-pressure side is extrusion: pressure forced the rubber into the
      clearance gap. The pressure is too high, the gap too large, or the compound too soft or softened by
      heat or chemicals. Close the gap, fit a back-up ring, or use a harder (90 durometer) compound.
    source: bachus ch. 14; oring-makers

  - id: oring-swell
    title: A swollen or softened o-ring
    group: O-rings
    asks: [o-ring swollen, o-ring soft and gummy, chemical attack on o-ring, o-ring shrunk,
      o-ring bigger than new, o-ring melted or dissolved, o-ring too big for groove after service,
      why epdm swells in oil]
    answer: >-
      Swelling, softening or stickiness is chemical attack: the compound is incompatible with the liquid,
      flush, cleaner or assembly lubricant. EPDM in petroleum oil is the classic case. Attack can also
      shrink, crack or discolor a ring. Compare it with a new one, confirm which compound was fitted, and
      choose one compatible with everything it touches.
    source: bachus ch. 14; oring-makers

  - id: oring-hard
    title: A hard or cracked o-ring
    group: O-rings
    asks: [o-ring hard and cracked, o-ring brittle, o-ring burnt, o-ring baked, o-ring crumbles]
    answer: >-
      A hard, brittle ring with radial cracks has had too much heat, though chemical attack can do the same.
      Remember that it feels the heat of the seal faces as well as the liquid's temperature. Look for dry
      running, low flow or lost flush, then cool the seal or use a higher-rated compound. Fine surface
      cracks on a stored ring are ozone.
    source: bachus ch. 14; oring-makers

  - id: decompression
    title: Explosive decompression
    group: O-rings
    asks: [explosive decompression, o-ring blistered, o-ring bubbles and internal splits,
      rapid gas decompression]
    answer: >-
      Blisters, pits and internal splits mean explosive decompression: gas soaked into the rubber under
      pressure and expanded when the pressure dropped quickly. Depressurize slowly, and use a harder,
      decompression-resistant compound. Chemical attack also blisters, but usually with swelling or
      softening.
    source: oring-makers

  - id: ozone
    title: Ozone cracking and o-ring storage
    group: O-rings
    asks: [ozone cracking, how to store o-rings, o-rings cracked on the shelf, o-ring shelf life,
      o-rings near electric motors, fluorescent light o-rings]
    answer: >-
      Ozone and ultraviolet light cause fine cracks across stretched rubber, above all nitrile (Buna-N).
      Store o-rings cool, dark and unstretched in sealed bags, away from electric motors, fluorescent lights
      and sunlight. Use the oldest first, and discard any that craze when stretched.
    source: bachus ch. 14; oring-makers

  - id: oring-cuts
    title: Cut, twisted or scuffed o-rings
    group: O-rings
    asks: [o-ring cut, o-ring nicked, spiral failure, o-ring twisted, o-ring abrasion,
      o-ring sliced on keyway, protect o-ring over threads]
    answer: >-
      Small nicks and cuts are installation damage from threads, keyways, burrs or set screw marks, and leak
      at start-up. Deburr, tape sharp edges and lubricate. Spiral cuts mean that the ring twisted, at
      assembly or while sliding with poor lubrication. One scuffed flat is abrasion, from movement on a
      rough surface or grit.
    source: bachus ch. 14; oring-makers

  - id: oring-failures
    title: Reading a failed o-ring
    group: O-rings
    asks: [why do o-rings fail, o-ring failure modes, inspect o-ring]
    answer: >-
      Flat sides: compression set, from heat. Hard and cracked: heat. Swollen, soft or shrunken: chemical
      attack. Nibbled edge: extrusion. Blisters and splits: gas decompression. Fine crazing: ozone. Nicks:
      installation. Spiral cuts: twisting. Compare it with a new ring soon after removal, before any
      swelling dries out.
    source: oring-makers; bachus ch. 14

  - id: oring-advantages
    title: Why seals use o-rings
    group: O-rings
    asks: [advantages of o-rings, o-ring vs wedge, o-ring, identify o-ring material by color, durometer]
    answer: >-
      An o-ring flexes and rolls with the shaft, seals both ways and so holds vacuum, cannot go in backward,
      frets the shaft less than a wedge, and is cheap in nearly every compound. The compound sets a seal's
      temperature and chemical limits. Color does not identify it, so keep rings in labeled bags. Durometer
      is its hardness, commonly 70 to 75 Shore A.
    source: bachus ch. 13; practice

  - id: oring-compounds
    title: Choosing an o-ring compound
    group: O-rings
    asks: [common o-ring materials, which elastomer has the highest temperature rating,
      how to choose an o-ring compound, types of elastomer, o-ring temperature ranges,
      best chemical resistance o-ring, o-ring for cold temperature]
    answer: >-
      Choose by liquid and temperature. Four compounds cover most work. Nitrile (NBR, Buna-N), to 250 °F:
      water, oil and fuel. EPDM, to 300 °F: hot water, steam and caustic, but never petroleum. FKM (Viton),
      to 400 °F: oil, fuel and many acids, but not caustic, steam or ketones. FFKM (Kalrez), the highest at
      500 °F (260 °C): nearly everything, at a price. Silicone and EPDM stand the most cold, to about -70
      °F. Name your liquid and I will rate them.
    source: bachus ch. 14; oring-makers

  - id: oring-lubricant
    title: Lubricating o-rings for assembly
    group: O-rings
    asks: [what to lubricate o-rings with, o-ring assembly lube, petroleum grease on o-rings,
      silicone grease on o-rings]
    answer: >-
      Use a thin film of something that the compound tolerates: silicone grease, glycerin or soapy water.
      Never put petroleum oil or grease on EPDM, which swells, and keep silicone grease off silicone rings.
      Rubber bellows that must grip the shaft take only soapy water or the maker's lubricant. Keep all of it
      off the seal faces.
    source: practice; bachus ch. 14
