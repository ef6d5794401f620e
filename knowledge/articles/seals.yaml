articles:
  - id: packing
    title: Packing and the stuffing box
    group: Packing and mechanical seals
    asks: [packing, stuffing box, where is packing installed, gland follower, how does packing work]
    answer: >-
      Packing is rings of soft braided material fitted around the pump shaft, inside the stuffing box, where
      the shaft leaves the casing. The gland follower squeezes them against the shaft or sleeve to control
      leakage. It must drip a little, for lubrication and cooling, so use it only where some leakage is
      acceptable.
    source: guideline 6.1; bachus ch. 12; walker

  - id: packing-leak
    title: How much packing should drip
    group: Packing and mechanical seals
    asks: [how much should packing drip, packing leak rate, drops per minute, should packing leak,
      can i tighten packing until it stops leaking, packing drip rate, zero leakage from packing,
      packing dripping too much, why must packing leak, packing bone dry, is dripping packing normal]
    answer: >-
      About 1 drop per second for each inch of shaft diameter, which is {packing-drops} drops a minute for
      each inch. Never tighten until it stops. The leakage lubricates and cools the packing; without it the
      rings overheat and burn, and score the sleeve.
    source: bachus ch. 12; walker

  - id: packing-adjust
    title: Adjusting and running in packing
    group: Packing and mechanical seals
    asks: [how to adjust packing, how much to tighten gland nuts, break in new packing,
      tighten packing running or stopped, packing gland adjustment,
      how long to let new packing leak before tightening, one flat at a time,
      start up with new packing, how tight should packing be, packing run in,
      how often to tighten packing]
    answer: >-
      Start with the gland nuts finger tight and the flush open, and let it leak freely for 15 minutes.
      Then, with the pump running, tighten both nuts evenly by one sixth (1/6) of a turn, one flat, every 15
      minutes, until it drips about 1 drop per second per inch of shaft. If the box heats up, back off. Do
      not tighten with the shaft stopped.
    cautions: [running]
    source: bachus ch. 12; walker

  - id: repacking
    title: Repacking a pump
    group: Packing and mechanical seals
    asks: [how to repack a pump, install packing rings, stagger packing joints, how to cut packing,
      when to replace packing, can i just add a ring of packing, gland bottomed out,
      stages of packing life, how many rings of packing, packing joints 90 apart,
      no gland adjustment left, when is packing worn out]
    answer: >-
      Remove all the old packing; do not just add a ring. Replace a scored sleeve. Cut rings on a mandrel of
      shaft size, seat each in turn, and stagger the joints 90°. Line the lantern ring up with the flush
      port, and leave the gland finger tight. Packing goes through four stages: full, compressed, drained of
      lubricant, and burnt hard. Replace it at the third, before the gland bottoms out.
    cautions: [lockout]
    source: bachus ch. 12; walker; practice

  - id: lantern-ring
    title: The lantern ring
    group: Packing and mechanical seals
    asks: [lantern ring, where does the lantern ring go, packing flush, seal water to packing,
      packing on suction lift,
      ring with holes between the packing rings]
    answer: >-
      The lantern ring is a slotted spacer among the packing rings that spreads flush liquid round the
      shaft. The flush lubricates and cools the packing, keeps abrasives out, and stops air being drawn in
      when the box is under vacuum. It must line up with the flush port, about halfway down the box. Feed it
      from the discharge if the liquid is clean, or with clean outside water above box pressure if it is
      gritty.
    source: bachus ch. 12; guideline 6.1; walker

  - id: packing-hot
    title: Packing that runs hot or will not seal
    group: Packing and mechanical seals
    asks: [packing running hot, packing smoking, packing keeps leaking, packing burnt,
      sleeve scored under packing, packing wears out fast, steam from the packing gland,
      packing too tight, packing eats the sleeve]
    answer: >-
      Hot or smoking packing is too tight or has lost its flush: loosen the gland until it drips, and check
      that the lantern ring lines up with its port. Burnt, hard packing must be replaced. If fresh packing
      will not stop leaking, look for a worn or scored sleeve, the wrong size, or shaft movement from worn
      bearings, runout, misalignment or unbalance. Grit without a clean flush scores the sleeve.
    cautions: [running]
    source: walker; bachus ch. 12

  - id: packing-materials
    title: Packing materials
    group: Packing and mechanical seals
    asks: [packing material, what type of packing, graphite vs ptfe packing, packing lubricant]
    answer: >-
      Graphite and carbon yarns conduct heat and suit hot or fast service. PTFE resists chemicals but holds
      heat and expands, so fit it finger tight. Aramid stands abrasives but wears the sleeve. Flax and
      cotton serve for cold water. Graphite, moly and mica are the usual lubricants; keep mica out of food.
      Choose for kindness to the sleeve, which costs more than the packing. Old packing may contain
      asbestos.
    source: bachus ch. 12; practice

  - id: packing-or-seal
    title: Packing or a mechanical seal
    group: Packing and mechanical seals
    asks: [packing vs mechanical seal, convert from packing to mechanical seal, when is packing better,
      why do fire pumps use packing,
      when not to use a mechanical seal]
    answer: >-
      A mechanical seal has almost no leakage, takes less power, needs no adjustment and spares the sleeve,
      so use one for any hazardous, costly or non-lubricating liquid. Packing is cheaper, must leak,
      tolerates grit and a worn shaft, and fails gradually with warning, which suits fire pumps and remote
      water stations. Before converting an old pump, renew its bearings, true the shaft, balance and align
      it.
    source: walker; bachus ch. 13; guideline 6.1

  - id: mechanical-seal
    title: How a mechanical seal works
    group: Packing and mechanical seals
    asks: [mechanical seal, how does a mechanical seal work, parts of a mechanical seal,
      what lubricates seal faces, secondary seal, single seal, should a mechanical seal leak,
      why does a seal need liquid, fluid film between faces, seal dripping normal,
      three leak points of a seal, rotary and stationary face,
      should a mechanical seal drip, mechanical seal drops a minute]
    answer: >-
      Two lapped flat faces, one rotating with the shaft and one stationary in the gland, are held together
      by springs and liquid pressure. A thin film of the liquid between them lubricates and cools, and
      escapes only as a trace of vapor, so a steady drip means trouble. Secondary seals (o-rings, wedges or
      bellows) close the paths along the shaft and gland. A single seal has one pair of faces, and suits
      clean, harmless liquids that lubricate.
    source: bachus ch. 13; guideline 6.2

  - id: seal-life
    title: How long a seal should last
    group: Packing and mechanical seals
    asks: [how long should a mechanical seal last, seal life, seal failed after a few days,
      what does time to failure tell about a seal, seal fails after months, seal failed in a week,
      seal failed after three months whose fault]
    answer: >-
      Seals are designed for about 40,000 hours, some 5 years of steady running, and the time to failure
      points to the cause. A leak at start-up means installation, handling or manufacture. Hours or days
      mean the wrong elastomer or too much spring load. A few weeks suggest galvanic corrosion or too little
      spring load. Beyond that, look at operation and system design, such as running off BEP.
    source: bachus ch. 13; bachus ch. 14

  - id: seal-failure
    title: Why seals fail
    group: Packing and mechanical seals
    asks: [why do mechanical seals fail, seal keeps failing, seal leaking causes, repeat seal failures,
      seals only last a few months, why does seal blow, pump eats seals, seal fails every few months,
      going through seals]
    answer: >-
      A failed seal is usually a symptom. The faces lose their film and overheat, from dry running, flashing
      or lost flush; they are shaken open by vibration, misalignment, cavitation, bad bearings or running
      off BEP; solids clog or score them; the o-rings are attacked by heat or chemicals; or the installation
      was wrong. Keep the old seal and read its wear track and o-rings, then check runout, end play and the
      flush.
    source: bachus ch. 14; walker

  - id: new-seal-leaks
    title: A new seal leaks at once
    group: Packing and mechanical seals
    asks: [new seal leaks at startup, seal leaking right after installation, just changed seal and it leaks,
      seal leaked as soon as the pump was filled, seal leaks before starting]
    answer: >-
      A leak at start-up is nearly always installation: a cut, twisted or missing o-ring, a cracked or dirty
      face, the wrong working length, loose set screws, setting clips left in, an unevenly tightened gland
      or the wrong shaft size. It may also have been started dry, without venting the chamber. Pressure test
      before coupling up.
    cautions: [lockout]
    source: bachus ch. 14; seal-makers

  - id: seal-installation
    title: Installing a seal
    group: Packing and mechanical seals
    asks: [how to install a mechanical seal, checks before installing a seal, can i touch seal faces,
      grease on seal faces, fingerprints on seal faces, oil on seal faces, seal installation checks]
    answer: >-
      First check runout (at most {shaft-runout}), end play ({shaft-end-play}) and chamber squareness with a
      dial indicator. Deburr the shaft and cover keyways and threads. Keep the faces clean and dry: no
      fingers, no grease. Wet the o-rings with a compatible lubricant, such as silicone grease or soapy
      water; never petroleum oil on EPDM. Set the impeller, then the seal's working length. Tighten the
      gland evenly, tighten the set screws, remove the setting clips, and vent before starting.
    cautions: [lockout]
    source: bachus ch. 14; seal-makers; practice

  - id: working-length
    title: Seal working length
    group: Packing and mechanical seals
    asks: [seal working length, seal spring compression, seal set too tight, installation dimension]
    answer: >-
      The working length, or installation dimension on the seal drawing, sets the spring load.
      Over-compressed, the faces run hot, wear fast, cook the o-ring and may crack. Under-compressed, they
      leak as soon as the carbon wears a little. Set it after the impeller clearance. A cartridge seal comes
      preset.
    source: bachus ch. 14

  - id: shaft-finish
    title: Shaft size and finish for a seal
    group: Packing and mechanical seals
    asks: [shaft surface finish for seal, shaft diameter tolerance for seal, sleeve finish under o-ring,
      shaft sleeve, 32 rms]
    answer: >-
      The shaft or sleeve should be on size within +0.000 / -0.002 in (0.05 mm), with a finish of 32 RMS
      (0.8 µm) or better and no grooves under the o-ring. Oversize makes the o-ring stick; undersize or
      rough makes it leak. A sleeve is a renewable cover that saves the shaft from wear under packing or a
      seal.
    source: bachus ch. 14

  - id: chamber-squareness
    title: Seal chamber squareness and concentricity
    group: Packing and mechanical seals
    asks: [seal chamber face squareness, stuffing box face runout, seal chamber concentricity,
      stuffing box perpendicular to shaft, how square must the box face be]
    answer: >-
      The chamber face should be square to the shaft within {chamber-squareness} TIR, and its bore
      concentric within {chamber-concentricity}. API practice is tighter, at about 0.0005 in per inch of
      bore. Clamp a dial indicator to the shaft and sweep the face, then the bore. Out of square, the seal
      flexes twice a revolution and frets the sleeve.
    cautions: [lockout]
    judges: [chamber-squareness]
    source: seal-makers; bachus ch. 14

  - id: shaft-fretting
    title: A groove under the seal's o-ring
    group: Packing and mechanical seals
    asks: [fretting, groove in shaft under o-ring, sleeve fretted under seal, fretting corrosion on sleeve]
    answer: >-
      That is fretting. When the seal is cocked or the chamber face is out of square with the shaft, the
      dynamic o-ring slides back and forth twice a revolution, five million times a day at 1,800 rpm, and
      rubs a groove. The next seal will leak there too. Replace the sleeve and correct the squareness,
      runout and misalignment, or use a bellows or self-aligning stationary seal.
    source: bachus ch. 14

  - id: seal-hang-up
    title: Seal hang-up and clogged springs
    group: Packing and mechanical seals
    asks: [seal hang up, seal springs clogged, o-ring stuck to shaft, seal faces stuck open,
      crystals outside the gland, white deposit on seal, springs packed with product]
    answer: >-
      Hang-up is the flexible face failing to follow the shaft, so that the faces open. Solids, crystals or
      coke jam the springs or pack against the dynamic o-ring, or the o-ring swells, bakes on or catches in
      a fret groove. Use a seal with the springs out of the liquid or a metal bellows, an open tapered
      chamber, and a clean flush (Plan 32) or quench (Plan 62).
    source: bachus ch. 14

  - id: balanced-seal
    title: Balanced and unbalanced seals
    group: Packing and mechanical seals
    asks: [balanced vs unbalanced seal, balanced seal, seal pressure limit,
      unbalanced seal maximum pressure, balance ratio, 70 30 balance, why balance a seal]
    answer: >-
      A balanced seal is stepped so that pressure acts on only part of the face, typically 70%, which
      reduces the closing force. It makes less heat, wears less and holds more pressure: 500 to 600 psi,
      against about 200 psi (14 bar) for an unbalanced inside seal. Use one for volatile liquids, vacuum and
      high speed. The balance is hydraulic and has nothing to do with vibration.
    source: bachus ch. 13

  - id: outside-seal
    title: Inside and outside seals
    group: Packing and mechanical seals
    asks: [inside vs outside seal, outside mounted seal, outside seal pressure limit,
      why springs outside the liquid]
    answer: >-
      An inside seal sits in the liquid, whose pressure helps to close the faces. An outside seal keeps its
      springs and metal parts out of the liquid, so it resists corrosion and is easy to clean, which suits
      food and chemicals. It holds less pressure: about 35 psi unbalanced and 150 psi balanced, against 200
      and 500 to 600 psi inside.
    source: bachus ch. 13

  - id: cartridge-seal
    title: Cartridge seals
    group: Packing and mechanical seals
    asks: [cartridge seal, cartridge vs component seal, setting clips, when to remove setting clips,
      advantage of cartridge seal, left the clips on]
    answer: >-
      A cartridge seal is pre-assembled and preset at the factory on its own sleeve and gland, so it
      installs as one unit with no measuring and no touching of the faces. It costs more than a component
      seal but avoids most installation errors. Bolt the gland, tighten the set screws, then remove the
      setting clips before turning the shaft. Keep the clips, and refit them before any impeller adjustment.
    source: bachus ch. 13; guideline 6.2.4

  - id: bellows-seal
    title: Bellows and pusher seals
    group: Packing and mechanical seals
    asks: [bellows seal, pusher vs bellows seal, metal bellows, pusher seal, stationary vs rotating seal]
    answer: >-
      A pusher seal uses springs and a dynamic o-ring that slides along the shaft as the faces wear; it
      takes higher pressure but can hang up or fret. A bellows seal flexes instead and has no sliding
      o-ring. Metal bellows with graphite packing suit very hot and cryogenic liquids. At very high speed
      use a stationary design, whose springs do not rotate.
    source: practice; bachus ch. 14

  - id: dual-seals
    title: "Dual seals: double and tandem"
    group: Packing and mechanical seals
    asks: [double seal, double vs tandem seal, tandem seal, when to use a dual seal, back to back seal,
      face to face seal, single vs double seal, best seal for voc, why use two seals,
      seal for hazardous service, tandem seal pressure, double seal purpose, tandem seal as a spare]
    answer: >-
      A dual seal has two pairs of faces with a fluid between. A double mechanical seal (back to back or
      face to face) has barrier fluid pressurized above the chamber, so only barrier leaks in and no product
      gets out: best for toxic, hazardous or volatile organic (VOC) service, and for gas or dry running. A
      tandem seal has both facing the same way with an unpressurized buffer; the outer is a backup. Bachus's
      tandem at half chamber pressure is a special for staging high pressure.
    source: guideline 6.2; bachus ch. 13; api-682

  - id: seal-arrangements
    title: API 682 arrangements
    group: Packing and mechanical seals
    asks: [api 682 arrangements, seal arrangement 1 2 3, arrangement 2 vs arrangement 3, api 682]
    answer: >-
      API 682 is the standard for pump seals and their piping plans. Arrangement 1 is a single seal.
      Arrangement 2 is a dual seal with an unpressurized buffer, below chamber pressure (Plans 52, 55, 72,
      75, 76). Arrangement 3 is a dual seal with a pressurized barrier, above chamber pressure, so no
      product escapes (Plans 53, 54, 74).
    source: api-682

  - id: barrier-buffer
    title: Barrier fluid and buffer fluid
    group: Packing and mechanical seals
    asks: [barrier vs buffer fluid, barrier fluid, buffer fluid, what to use as barrier fluid,
      what fluid to put in a seal pot]
    answer: >-
      A barrier fluid is pressurized above the seal chamber, by at least {barrier-margin}, so it leaks
      inward and no product escapes (Plans 53 and 54). A buffer fluid is unpressurized, lower than the
      chamber, and collects what the inner seal leaks (Plan 52). Either must be clean, thin, lubricating and
      compatible with the product and o-rings: water, glycol and water, or a light synthetic oil. It
      circulates from a seal pot by convection or a pumping ring, or from a pumping unit.
    source: api-682; guideline 6.2.2; practice

  - id: barrier-pressure
    title: Barrier pressure
    group: Packing and mechanical seals
    asks: [barrier pressure, how much above seal chamber pressure should barrier be,
      seal pot pressure setting, what if barrier pressure is lost, barrier pressure lower than chamber,
      how high to pressurize the seal pot]
    answer: >-
      Keep the barrier at least {barrier-margin} above the highest seal chamber pressure; a gas barrier
      (Plan 74) needs 25 psi (1.7 bar). If it falls below the chamber, the pressure reverses, the inner seal
      can open, and product contaminates the barrier and may escape.
    source: api-682

  - id: seal-pot-level
    title: A seal pot's level is changing
    group: Packing and mechanical seals
    asks: [seal pot level rising, seal pot level dropping, losing barrier fluid, plan 52 pot level rising,
      seal pot pressure rising, which seal is leaking inner or outer, seal pot needs topping up,
      plan 53a level dropping]
    answer: >-
      On an unpressurized Plan 52 pot, rising level or pressure means that the inner (primary) seal is
      leaking product into it; falling level means the outer seal is leaking. On a pressurized Plan 53,
      falling level is barrier leaking through either seal: drips outside mean the outer, none the inner. A
      rising level there means barrier pressure was lost or the cooler leaks.
    source: api-682; practice

  - id: chamber-pressure
    title: Seal chamber pressure
    group: Packing and mechanical seals
    asks: [seal chamber pressure, how to estimate stuffing box pressure, what pressure does the seal see]
    answer: >-
      Estimate it as suction pressure + k x (discharge - suction). With balance holes k is 0.10 to 0.15,
      with back vanes about 0.25, with neither up to 1, and on a double suction pump 0. So 5 psig suction
      and 95 discharge give about 14 psig with balance holes. Measure it with a gauge before setting a
      barrier or flush pressure.
    source: api-682; bachus ch. 1

  - id: vapor-margin
    title: Vapor margin at the seal
    group: Packing and mechanical seals
    asks: [seal vapor margin, seal flashing, seal popping, seal squealing, seal puffing vapor,
      flush temperature rise, how much flush flow, liquid boiling at the seal faces,
      chamber pressure above vapor pressure]
    answer: >-
      Popping, puffing or squealing means that the film between the faces is flashing to vapor or running
      dry. Keep the chamber at least {seal-vapor-margin} above the liquid's vapor pressure, or failing that
      at {seal-vapor-ratio} times it in absolute terms, with enough flush flow to hold the temperature rise
      under 10 °F (5.6 °C). Vent the chamber, cool it (Plan 23), raise its pressure with a close throat
      bushing, or use a dual seal.
    source: api-682; seal-makers

  - id: chamber-design
    title: Seal chambers and throat bushings
    group: Packing and mechanical seals
    asks: [throat bushing, taper bore seal chamber, big bore seal chamber vs stuffing box, throttle bushing]
    answer: >-
      A narrow packing box traps heat, vapor and solids around a seal; a large or tapered bore lets them out
      and can multiply its life. The throat bushing at the bottom restricts flow between chamber and pump.
      Keep a close one for Plan 23 or 32, or to raise chamber pressure. A throttle (disaster) bushing sits
      in the gland and limits leakage if the seal fails.
    cautions: [design-change]
    source: bachus ch. 14; api-682

  - id: face-materials
    title: Seal face materials
    group: Packing and mechanical seals
    asks: [seal face materials, silicon carbide vs tungsten carbide, carbon vs ceramic face,
      hard on hard faces, which faces for abrasives, carbon face, what are seal faces made of]
    answer: >-
      Carbon against silicon carbide is the usual pair, since carbon lubricates itself and forgives brief
      upsets. For abrasives or viscous oil use two hard faces, silicon carbide or tungsten carbide, which
      must never run dry. Silicon carbide is hardest and most chemically resistant but brittle; use the
      sintered grade in caustic and hydrofluoric acid. Tungsten carbide is tougher, but acids attack its
      binder. Ceramic is cheap and cracks with thermal shock.
    source: practice

  - id: face-flatness
    title: Seal face flatness
    group: Packing and mechanical seals
    asks: [seal face flatness, light bands, can i relap or reuse seal faces]
    answer: >-
      Faces are lapped flat to two or three helium light bands; one band is 11.6 millionths of an inch (0.3
      µm). It is checked with an optical flat under monochromatic light. Do not reuse or hand-polish a face
      that has run: have it relapped and tested.
    source: practice

  - id: heat-checking
    title: Heat checking
    group: Packing and mechanical seals
    asks: [heat checking, radial cracks on seal face, hairline cracks on hard face, seal face cracked,
      cracks like spokes on seat, thermal cracks on face]
    answer: >-
      Fine radial cracks on the hard face are heat checking. The faces lost their lubricating film and
      overheated, from dry running, flashing, poor cooling or too much pressure and speed. Vent the chamber,
      restore the flush, and raise the vapor margin; consider a balanced seal or silicon carbide. One clean
      break suggests thermal shock or rough handling instead.
    source: seal-makers

  - id: carbon-blisters
    title: Blistered carbon
    group: Packing and mechanical seals
    asks: [blisters on carbon face, carbon face pitted, craters in carbon seal face]
    answer: >-
      Blisters start as shiny raised spots on the carbon, then crack and leave craters. They are seen in
      viscous oil, which soaks into the carbon and tears it under heat and shear, above all on cold or
      frequent starts. Warm the oil before starting, or use two hard faces or a blister-resistant carbon.
    source: seal-makers

  - id: coking
    title: Coking
    group: Packing and mechanical seals
    asks: [coking, black deposit on atmospheric side of seal, black crud on hot oil seal, stop coking,
      carbon buildup on hot oil seal]
    answer: >-
      Coke is the hard black deposit left when hot oil leaking across the faces oxidizes on the air side. It
      builds up and hangs the seal open. Use a steam quench (Plan 62) to keep air out and sweep it away,
      cool the chamber, and prefer a metal bellows seal.
    source: seal-makers; api-682

  - id: face-damage
    title: Chipped or grooved seal faces
    group: Packing and mechanical seals
    asks: [carbon face chipped, grooves in seal face, seal face scored like a record,
      chipped edges on seal face, deep grooves in hard face, grooves in silicon carbide]
    answer: >-
      Chips at the carbon's outer edge come from the faces slamming: vibration, cavitation or flashing. Deep
      circular grooves in the hard face are abrasive solids that got between the faces and embedded in the
      carbon. For chips, cure the vibration or raise the vapor margin. For grooves, use a clean flush (Plan
      32) or cyclone (Plan 31), and two hard faces.
    source: seal-makers

  - id: wear-track
    title: Reading a seal's wear track
    group: Packing and mechanical seals
    asks: [seal wear track, wide wear track, wear track wider than carbon face, narrow wear track,
      off center wear track, normal wear pattern on seal face, faces look good but seal leaks,
      wear band on seat wider than nose, 360 degree even contact]
    answer: >-
      A full, even track as wide as the narrow face is normal; if that seal dripped, suspect the o-rings or
      other secondary seals. A wider track means the shaft moved radially: runout, a bent shaft,
      misalignment, bad bearings, pipe strain or cavitation. A narrower one means the face was distorted by
      over-pressure. An off-center track of normal width means the seat or gland was not centered.
    source: seal-makers

  - id: face-distortion
    title: Uneven contact on seal faces
    group: Packing and mechanical seals
    asks: [two high spots on seal face, uneven wear track, heavy contact at outside diameter,
      heavy wear at inside diameter, coning, gland bolts overtightened, contact spots at each bolt,
      two spots on the seat, seal seat distorted, 270 degrees of contact,
      wear heavier on inside edge of face, wear heavier on outside edge of face]
    answer: >-
      Two high spots, patchy contact, or a spot at each bolt mean a distorted seat: gland bolts
      over-tightened or uneven, or a burr or uneven face behind it. It leaks running or stopped. Heavy
      contact at the outside diameter is coning from too much pressure. Heavy contact at the inside diameter
      is thermal coning, from heat. Bad lapping can mimic either.
    source: seal-makers

  - id: environmental-controls
    title: Environmental controls for seals
    group: Packing and mechanical seals
    asks: [environmental controls, difficult sealing applications, jacketed seal chamber,
      suction bypass vs discharge bypass, how to cool a seal,
      discharge recirculation line to seal on slurry, seal heat exchanger]
    answer: >-
      They change the conditions at the seal. A suction bypass removes heat and solids, but lowers chamber
      pressure and may flash the liquid. A discharge bypass cools and raises pressure, but blasts the seal
      with any solids. An external flush cools and isolates, but dilutes the product. A jacket or heat
      exchanger controls temperature without dilution. A quench washes the air side. A dual seal surrounds
      the faces with barrier fluid.
    source: bachus ch. 14

  - id: flush-or-quench
    title: Flush and quench
    group: Packing and mechanical seals
    asks: [flush vs quench, seal flush, why does a seal need a flush]
    answer: >-
      A flush goes into the seal chamber, on the process side, to cool, lubricate and clean the faces, and
      ends up in the product (Plans 11, 32). A quench is low-pressure steam, water or nitrogen on the
      atmospheric side, outside the faces; it washes away crystals, coke or ice and goes to a drain without
      diluting the product (Plan 62).
    source: bachus ch. 14; api-682; guideline 6.2.5

  - id: piping-plans
    title: API piping plans at a glance
    group: Packing and mechanical seals
    asks: [api piping plans, list of seal flush plans, seal plans]
    answer: >-
      Process side: 01 internal passage, 02 dead-ended, 03 tapered chamber, 11 from discharge, 12 with
      strainer, 13 to suction, 14 both, 21 with cooler, 23 cooled loop, 31 cyclone, 32 external flush, 41
      cyclone and cooler. Between dual seals: 52 buffer pot, 53A, 53B and 53C pressurized barrier, 54 pumped
      barrier, 55 pumped buffer, 72 buffer gas, 74 barrier gas. Air side: 62 quench, and 65, 75 and 76
      leakage collection.
    source: api-682

  - id: plan-01
    title: Plan 01
    group: Packing and mechanical seals
    asks: [plan 01, internal flush passage]
    answer: >-
      Plan 01 flushes the seal chamber from the discharge through an internal passage in the casing. It
      suits clean liquids that could freeze or thicken in outside tubing. It is not for vertical pumps, and
      a plugged passage cannot be seen.
    source: api-682

  - id: plan-02
    title: Plan 02
    group: Packing and mechanical seals
    asks: [plan 02, dead ended seal chamber]
    answer: >-
      Plan 02 is a dead-ended seal chamber with no flush, often with a cooling or heating jacket. It suits
      clean or hot duty. Trapped vapor and a fouled jacket are its usual troubles.
    source: api-682

  - id: plan-03
    title: Plan 03
    group: Packing and mechanical seals
    asks: [plan 03]
    answer: >-
      Plan 03 is an open tapered seal chamber whose shape circulates the liquid, with no piping. It suits
      dirty liquids, but gives little cooling and can erode.
    source: api-682

  - id: plan-11
    title: Plan 11
    group: Packing and mechanical seals
    asks: [plan 11, flush from discharge through orifice, flush orifice size, most common flush plan,
      minimum orifice size, how to check flush is flowing, plan with discharge to seal,
      flush line plugged]
    answer: >-
      Plan 11 takes liquid from the pump discharge, through an orifice, to the seal chamber, to cool and
      lubricate the faces. It is the default for clean liquids. The orifice should be at least 1/8 in (3
      mm); it clogs with solids or polymer. A line colder than the pump suggests it is plugged.
    source: api-682

  - id: plan-12
    title: Plan 12
    group: Packing and mechanical seals
    asks: [plan 12, strainer in flush line]
    answer: >-
      Plan 12 is Plan 11, discharge through an orifice to the seal, with a strainer added for slightly dirty
      liquid. It is discouraged, because the strainer plugs and starves the seal.
    source: api-682

  - id: plan-13
    title: Plan 13
    group: Packing and mechanical seals
    asks: [plan 13, flush plan for vertical pump, flush from seal chamber back to suction,
      plan to vent vertical pump seal]
    answer: >-
      Plan 13 runs from the seal chamber through an orifice back to the pump suction. It vents the chamber
      continuously, so it is the standard for vertical pumps. It needs the chamber above suction pressure,
      and it lowers the chamber's pressure and vapor margin.
    source: api-682

  - id: plan-14
    title: Plan 14
    group: Packing and mechanical seals
    asks: [plan 14]
    answer: >-
      Plan 14 combines Plans 11 and 13: flush in from the discharge and out to the suction, each through an
      orifice. It suits vertical pumps that need both venting and vapor margin.
    source: api-682

  - id: plan-21
    title: Plan 21
    group: Packing and mechanical seals
    asks: [plan 21, plan with cooler in flush line]
    answer: >-
      Plan 21 takes liquid from the discharge through an orifice and a cooler (heat exchanger) to the seal,
      once through. It serves hot oil, and water above 176 °F (80 °C). It cools fresh hot liquid all the
      time, so it wastes heat and the cooler fouls; Plan 23 is more efficient.
    source: api-682

  - id: plan-23
    title: Plan 23
    group: Packing and mechanical seals
    asks: [plan 23, pumping ring, plan for hot water, plan with pumping ring and cooler]
    answer: >-
      Plan 23 uses a pumping ring on the seal to circulate the chamber's own liquid through a cooler (heat
      exchanger) and back, in a closed loop. It is the choice for hot water and boiler feed, as it cools
      only that small volume. It needs a close throat bushing, the cooler above the shaft, and thorough
      venting before start-up.
    source: api-682

  - id: plan-31
    title: Plan 31
    group: Packing and mechanical seals
    asks: [plan 31, cyclone separator, plan with cyclone]
    answer: >-
      Plan 31 passes discharge liquid through a cyclone separator: clean liquid goes to the seal and solids
      return to the suction. The solids must be at least twice as dense as the liquid, and it needs 25 psi
      (1.7 bar) of differential. The cyclone wears, and it is not for slurry.
    source: api-682

  - id: plan-32
    title: Plan 32
    group: Packing and mechanical seals
    asks: [plan 32, external flush, external flush pressure, clean water flush to seal,
      plan with outside clean flush, flush dilutes product]
    answer: >-
      Plan 32 injects a clean flush from an external source into the seal chamber, about 2 bar (30 psi)
      above chamber pressure. It suits dirty, abrasive or poorly lubricating liquids. The flush dilutes the
      product and must be compatible with it. Turn it on before the pump; the seal fails if it is
      interrupted.
    source: api-682; bachus ch. 14

  - id: plan-41
    title: Plan 41
    group: Packing and mechanical seals
    asks: [plan 41]
    answer: >-
      Plan 41 sends discharge liquid through a cyclone separator and then a cooler to the seal, for hot
      liquids with dense solids. The cyclone wears and the cooler fouls.
    source: api-682

  - id: plan-52
    title: Plan 52
    group: Packing and mechanical seals
    asks: [plan 52, unpressurized seal pot, plan with buffer fluid]
    answer: >-
      Plan 52 circulates an unpressurized buffer fluid from a reservoir (seal pot), vented to flare, between
      the seals of a dual arrangement 2. The buffer is below chamber pressure, so inner seal leakage goes
      into the pot. It suits light hydrocarbons. Rising level or pressure means the inner seal leaks;
      falling level, the outer.
    source: api-682

  - id: plan-53a
    title: Plan 53A
    group: Packing and mechanical seals
    asks: [plan 53a, plan 53, nitrogen pressurized seal pot, plan with pressurized barrier pot]
    answer: >-
      Plan 53A feeds a dual arrangement 3 with barrier fluid from a reservoir pressurized by nitrogen gas,
      at least {barrier-margin} above the highest seal chamber pressure. Barrier leaks into the product and
      no product escapes. Watch level and pressure. At high pressure the gas dissolves in the fluid, so use
      Plan 53B (bladder) or 53C (piston).
    source: api-682

  - id: plan-53b
    title: Plan 53B
    group: Packing and mechanical seals
    asks: [plan 53b, bladder accumulator, plan with bladder]
    answer: >-
      Plan 53B pressurizes a dual seal's barrier fluid with a bladder accumulator, which keeps the gas from
      dissolving in it. Use it where there is no nitrogen header, or above about 16 bar (10 bar is also
      quoted). Pressure drifts with leakage and temperature, and the bladder can lose its charge.
    source: api-682

  - id: plan-53c
    title: Plan 53C
    group: Packing and mechanical seals
    asks: [plan 53c, piston accumulator, plan with piston]
    answer: >-
      Plan 53C pressurizes the barrier fluid with a piston accumulator that tracks seal chamber pressure and
      stays about {barrier-margin} above it. It suits varying pressure. Process solids can build up on the
      piston.
    source: api-682

  - id: plan-54
    title: Plan 54
    group: Packing and mechanical seals
    asks: [plan 54, external barrier system]
    answer: >-
      Plan 54 pumps pressurized barrier fluid from an external system through a dual seal, above chamber
      pressure. It gives the best cooling and can serve several seals, though one supply fault then hits
      them all.
    source: api-682

  - id: plan-55
    title: Plan 55
    group: Packing and mechanical seals
    asks: [plan 55]
    answer: >-
      Plan 55 pumps unpressurized buffer fluid from an external system through a dual arrangement 2, below
      chamber pressure and at most 40 psi. Product leakage contaminates the buffer.
    source: api-682

  - id: plan-62
    title: "Plan 62: quench"
    group: Packing and mechanical seals
    asks: [plan 62, quench, steam quench pressure, quench and drain, plan with steam quench, water quench]
    answer: >-
      Plan 62 is a quench of steam, water or nitrogen on the atmospheric side of a seal, to stop coke,
      crystals or ice from building up. Keep it at 2 to 7 psi, and never above 1 bar (15 psi). Use dry
      steam, and keep the drain open so that it does not blow into the bearings.
    source: api-682; bachus ch. 14

  - id: plan-65
    title: Plan 65
    group: Packing and mechanical seals
    asks: [plan 65, plan 65a, plan 65b, seal leak detection]
    answer: >-
      Plan 65 detects liquid leakage from a single seal, with a level alarm in the drain. 65A alarms on a
      high rate, using a 1/4 in orifice. 65B alarms on the total collected, and must be drained.
    source: api-682

  - id: plan-72
    title: Plan 72
    group: Packing and mechanical seals
    asks: [plan 72, containment seal]
    answer: >-
      Plan 72 sweeps low-pressure nitrogen buffer gas between the inner seal and a dry containment seal,
      carrying leakage to Plan 75 or 76. Keep it at most 0.7 bar (10 psi), and 0.4 bar above the flare.
    source: api-682

  - id: plan-74
    title: Plan 74
    group: Packing and mechanical seals
    asks: [plan 74, dry gas seal, barrier gas, plan with nitrogen gas barrier]
    answer: >-
      Plan 74 supplies nitrogen barrier gas to a non-contacting dual gas seal, 25 psi (1.7 bar) above
      chamber pressure. No product escapes and no liquid enters it. A blocked filter, lost gas or sticky
      product fails it.
    source: api-682; guideline 6.2.5

  - id: plan-75
    title: Plan 75
    group: Packing and mechanical seals
    asks: [plan 75]
    answer: >-
      Plan 75 collects condensing (liquid) leakage from a containment seal in a vessel below the shaft, with
      its vent open. An alarm at 0.7 bar (10 psi) means that the inner seal is leaking.
    source: api-682

  - id: plan-76
    title: Plan 76
    group: Packing and mechanical seals
    asks: [plan 76]
    answer: >-
      Plan 76 vents non-condensing (vapor) leakage from a containment seal to the flare. Any liquid that
      collects overheats the containment seal.
    source: api-682

  - id: support-systems
    title: Support systems for dual seals
    group: Packing and mechanical seals
    asks: [why does a dual seal need a support system, thermosiphon, turbo tank,
      pumping unit for double seal, what is a seal pot for,
      can a double seal run without barrier fluid, seal pot height]
    answer: >-
      The outer faces of a dual seal see no product, so without barrier or buffer fluid they run dry and
      burn. A thermal convection tank (thermosiphon seal pot), mounted above the seal, circulates it by its
      own heat and may be pressurized. A turbo tank adds a small pump for forced flow at low pressure. A
      pumping unit supplies pressure, flow, filtering and cooling. Give each a gauge big enough to read on
      rounds.
    source: bachus ch. 13; rudy

  - id: seal-solids
    title: Solids and crystals at the seal
    group: Packing and mechanical seals
    asks: [seal faces worn by abrasives, carbon face wears out fast, dirty water ruins seals, slurry seal,
      crystals on seal faces, why does liquid crystallize at the seal]
    answer: >-
      Abrasive solids that reach the faces grind the carbon away, groove the hard face and clog the springs.
      Dissolved solids such as sugar, salt or caustic do the same as they crystallize where leakage dries.
      Use two hard faces (silicon or tungsten carbide), a slurry seal with its springs out of the liquid,
      and a clean external flush (Plan 32); against crystals add a water or steam quench (Plan 62). Remove
      any discharge bypass line.
    source: bachus ch. 14; api-682

  - id: seal-heat
    title: Heat at the seal
    group: Packing and mechanical seals
    asks: [why is heat bad for a seal, seal running hot, seal gland hot, number one enemy of seals]
    answer: >-
      Heat is a seal's chief enemy. It hardens the o-rings, cracks the faces, makes acids more corrosive,
      and changes the liquid: it may flash, crystallize, skin over or coke. A hot gland usually means lost
      flush, trapped vapor, too much spring load or running at low flow. Vent the chamber, check the flush
      and cooler, and use a balanced seal.
    source: bachus ch. 13; bachus ch. 14

  - id: seal-and-shaft
    title: How shaft movement ruins seals
    group: Packing and mechanical seals
    asks: [misalignment effect on seal, vibration effect on seal, can bad bearings cause seal leak,
      running off bep effect on seal]
    answer: >-
      Seal faces must stay flat together within a film thinner than a hair. Misalignment, runout, deflection
      off BEP, loose bearings and cavitation make them flex twice a revolution or bounce open. Then solids
      get in, edges chip, springs and drive pins wear, and the o-ring frets the sleeve. A new seal will fail
      the same way until the shaft runs true.
    source: bachus ch. 14; walker
