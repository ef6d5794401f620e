articles:
  - id: pump-families
    title: The two families of pump
    group: Pump types and selection
    asks: [types of pumps, how are pumps classified, main categories of pumps]
    answer: >-
      Pumps fall into two classes: centrifugal (dynamic or kinetic) and positive displacement. Centrifugal
      pumps are radial, mixed or axial flow, and overhung, between bearings or vertically suspended; they
      are about 90% of industrial pumps. Positive displacement pumps are reciprocating (piston, plunger,
      diaphragm) or rotary (gear, lobe, vane, screw, progressive cavity).
    source: guideline 2.0; bachus ch. 6

  - id: centrifugal
    title: How a centrifugal pump works
    group: Pump types and selection
    asks: [how does a centrifugal pump work, centrifugal pump, how does a pump make pressure,
      convert mechanical energy into fluid energy, main parts of a pump, wet end and power end,
      turn motor power into pressure, centrifugal force]
    answer: >-
      Liquid enters the eye of a spinning impeller, whose vanes throw it outward by centrifugal force,
      adding velocity. The widening volute casing slows it and converts that velocity into pressure. Speed
      and impeller diameter set the head; speed and vane width set the flow. The wet end is the casing,
      impeller and seal chamber; the power end is the shaft, bearings and their housing.
    source: guideline 4.1.1; bachus ch. 1

  - id: suction-side
    title: Telling suction from discharge
    group: Pump types and selection
    asks: [which side is the suction, how to tell suction from discharge, which pipe connection is suction,
      which flange is the inlet]
    answer: >-
      On an end suction centrifugal pump the suction is in line with the shaft, feeding the center (eye) of
      the impeller. The discharge leaves the rim of the volute at 90° to the shaft. On nearly any pump the
      suction is the larger nozzle.
    source: guideline 5.1; bachus ch. 2

  - id: pump-size
    title: Reading a pump size
    group: Pump types and selection
    asks: [what does pump size 3x4-10 mean, pump size numbers, pump size designation]
    answer: >-
      The first two numbers are the nozzle sizes in inches, and the last is the nominal maximum impeller
      diameter. A 3x4-10 has a 3 in discharge, a 4 in suction and takes up to a 10 in impeller. Makers
      differ on the order; the larger nozzle is the suction.
    source: bachus ch. 2; guideline 4.1.3

  - id: volute
    title: The volute and the cutwater
    group: Pump types and selection
    asks: [volute, cutwater, what does the casing do, volute tongue]
    answer: >-
      The volute is the spiral casing round the impeller. Its area grows toward the discharge, slowing the
      liquid and converting velocity into pressure. The cutwater, or tongue, is the lip where the spiral
      begins, closest to the impeller, which directs the flow into the discharge nozzle. Rub marks are
      located by their angle from it.
    source: bachus ch. 6; guideline 5.1

  - id: double-volute
    title: Double volutes and diffusers
    group: Pump types and selection
    asks: [double volute, single vs double volute, diffuser, volute vs diffuser]
    answer: >-
      A double volute has a second cutwater 180° from the first, so that the radial forces on the impeller
      balance. It reduces radial thrust and shaft deflection away from BEP, for 1 to 1.5 points of peak
      efficiency. A diffuser is a ring of stationary vanes round the impeller; it converts velocity to
      pressure efficiently, also balances radial load, and is usual in multistage and vertical turbine
      pumps.
    source: bachus ch. 9; course Radial Thrust; guideline 5.1.2

  - id: impeller-types
    title: Open, semi-open and closed impellers
    group: Pump types and selection
    asks: [impeller, types of impellers, open vs closed impeller, semi open impeller,
      best impeller for stringy solids, impeller for wood pulp, impeller for solids,
      impeller eye and shroud, which impeller is most efficient, impeller for clean liquid,
      impeller for slurry]
    answer: >-
      An open impeller, vanes with no shrouds, is best for stringy solids such as pulp. A semi-open one has
      a back shroud and suits chemicals and light slurry; its clearance can be adjusted for wear. A closed
      (enclosed) impeller has shrouds on both sides and wear rings; it is the most efficient but needs clean
      liquid, as solids clog it. Sewage takes non-clog or recessed designs. The eye is the inlet at the
      center.
    source: guideline 5.1.2; bachus ch. 6

  - id: flow-types
    title: Radial, mixed and axial flow
    group: Pump types and selection
    asks: [radial vs axial flow pump, axial flow pump, mixed flow pump, pump for high flow low head,
      type of pump for large flow at low head, large flow low feet of head]
    answer: >-
      A radial pump throws liquid out at right angles to the shaft, for high head at lower flow. An axial
      (propeller) pump pushes it parallel to the shaft, for high flow at low head, as in irrigation and
      flood control. Mixed flow lies between. Axial pumps have steep curves and take most power at shut-off;
      fewer vanes make them more efficient, and adjustable pitch widens their range.
    source: guideline 5.1; course Pump Types; bachus ch. 6

  - id: double-suction
    title: Double suction pumps
    group: Pump types and selection
    asks: [double suction pump, split case pump, single vs double suction impeller]
    answer: >-
      A double suction impeller takes liquid in at both sides. That balances axial thrust and, with twice
      the eye area, lowers NPSHr. It usually sits between bearings in a split case, and is the choice for
      large flows of water. It needs two seals, and even flow to both eyes.
    source: guideline 5.1.1; bachus ch. 6; course Balancing of Axial Thrust

  - id: overhung
    title: Overhung, between-bearings and in-line pumps
    group: Pump types and selection
    asks: [overhung vs between bearings, overhung pump, inline pump, close coupled pump, end suction pump,
      between bearings pump]
    answer: >-
      An overhung pump carries its impeller on the end of the shaft, beyond the bearings: cheap, with one
      seal, but prone to deflection. A between-bearings pump supports the shaft at both ends: stiffer, with
      two seals. A close-coupled pump puts the impeller on the motor shaft and needs no alignment. A
      vertical in-line pump saves floor space and needs little foundation.
    source: guideline 5.1.1; bachus ch. 6

  - id: back-pull-out
    title: Back pull-out design
    group: Pump types and selection
    asks: [back pull out]
    answer: >-
      In a back pull-out pump the bearing frame, seal and impeller come out as a unit while the casing stays
      bolted to the piping. With a spacer coupling the motor stays put too. It speeds repairs and impeller
      changes.
    source: guideline 5.1.1; bachus ch. 4

  - id: multistage
    title: Multistage pumps
    group: Pump types and selection
    asks: [multistage pump, barrel pump, ring section pump, why use multiple impellers]
    answer: >-
      A multistage pump has several impellers in series on one shaft; each stage adds head at the same flow,
      for high pressure duty such as boiler feed. Axially split casings open without disturbing the pipes;
      ring section pumps are held by tie rods; radially split barrel pumps take the highest pressures and
      temperatures. Thrust is balanced by opposed impellers, or a drum or disc.
    source: course Multistage Pumps; guideline 5.1.1

  - id: ansi-api
    title: ANSI (ASME) and API pumps
    group: Pump types and selection
    asks: [ansi vs api pump, api 610 pump, ansi pump, asme b73.1, ansi pump pressure and temperature rating,
      what standards do industrial pumps conform to, api pump rating, when to use api pump,
      refinery pump standard, chemical process pump standard]
    answer: >-
      Most industrial pumps follow ASME (ANSI) B73.1 or API 610. ANSI pumps are for chemical process duty:
      foot mounted, interchangeable in dimensions between makers, and rated about 300 psi (2,070 kPa) and
      300 °F (150 °C). API pumps are for heavy refinery and hydrocarbon duty at higher pressure and
      temperature: centerline mounted, with stronger casings and nozzles, and rated about 750 psi (5,170
      kPa) and 500 °F (260 °C). B73.2 covers vertical in-line pumps.
    source: guideline 5.1.1; bachus ch. 6

  - id: iso-pumps
    title: ISO equivalents
    group: Pump types and selection
    asks: [iso equivalent of asme b73.1, iso 13709, iso 3069, european pump standard,
      iso equivalent of api 610]
    answer: >-
      The design guideline gives ISO 3069 Frame C as the ISO equivalent of ASME (ANSI) B73.1, though they
      are not identical; in practice such pumps are ordered to ISO 2858 and 5199. API 610 is technically
      equivalent to ISO 13709.
    source: guideline 5.1.1; practice

  - id: hot-pumps
    title: Pumps for high temperature
    group: Pump types and selection
    asks: [pump for high temperature, what pump for hot oil, maximum temperature for api pump]
    answer: >-
      Use a centerline-mounted API pump above about 350 °F (177 °C); they are built for up to 800 °F (425
      °C). An ANSI pump can reach 700 °F (370 °C) only with centerline mounting, cooling and special
      gaskets. Some magnetic drive pumps are made for thermal fluids. Warm any of them up slowly.
    source: guideline 5.1.1; bachus ch. 6

  - id: cryogenic-pumps
    title: Cryogenic pumps
    group: Pump types and selection
    asks: [cryogenic pump, pump material for low temperature, how cold can carbon steel go]
    answer: >-
      API pumps, special plunger pumps and magnetic drives all serve cryogenic duty. Impact-tested carbon
      steel is good to about -45 °C (-50 °F); colder than that, use 316 stainless. Ordinary elastomers turn
      brittle, so seals and gaskets need special materials.
    source: guideline 5.1.1

  - id: sealless
    title: Sealless pumps
    group: Pump types and selection
    asks: [sealless pump, mag drive vs canned motor, what pump for lethal hazardous chemical,
      pump with zero leaks, what pump for toxic liquid, disadvantages of sealless pumps,
      can sealless pumps handle solids, seal less advantages]
    answer: >-
      Where no leak is acceptable, as with a lethal or hazardous chemical, choose a sealless pump: magnetic
      drive or canned motor. A magnetic drive turns the impeller with magnets through a containment shell,
      using a standard motor. A canned motor has its rotor in the liquid, inside a can. In both the pumped
      liquid lubricates the bearings, so they cannot run dry or handle solids, must stay near BEP, heat the
      liquid and are less efficient.
    source: guideline 5.1.1; bachus ch. 6

  - id: mag-drive
    title: Magnetic drive pumps
    group: Pump types and selection
    asks: [mag drive pump, can a mag drive run dry, mag drive decoupling, mag drive with solids,
      deadhead a mag drive pump, how does a mag drive work, magnets slipped]
    answer: >-
      Never run a magnetic drive pump dry or deadheaded: its sleeve bearings are lubricated and cooled by
      the pumped liquid, and fail in moments without it. Fill and vent it before every start, even
      a rotation check. Solids and cavitation ruin the bearings too. It has no
      seal; outer magnets drive inner ones through a containment shell. Too much torque decouples the
      magnets, so the motor runs with low amps and no flow while they overheat: stop at once. Protect it
      with a power monitor.
    cautions: [shutoff]
    source: bachus ch. 6; guideline 5.1.1; practice

  - id: canned-motor
    title: Canned motor pumps
    group: Pump types and selection
    asks: [canned motor pump, can a canned motor pump run dry, check rotation on canned pump]
    answer: >-
      A canned motor pump is sealless: its motor rotor runs in the pumped liquid, separated from the stator
      by a thin can. The liquid lubricates the bearings and cools the motor, so it must be clean, and the
      pump must not run dry or cavitate. Rotation cannot be seen, so check it by phase sequence or head.
      Worn bearings let the rotor cut the can.
    source: bachus ch. 6; guideline 5.1.1

  - id: vertical-turbine
    title: Vertical turbine and sump pumps
    group: Pump types and selection
    asks: [vertical turbine pump, wet pit vs dry pit, canned vertical barrel pump, lineshaft bearings,
      why use a vertical pump, deep well pump, submersible pump, set impeller lift on vertical turbine]
    answer: >-
      A vertical turbine hangs its bowls and impellers in the liquid on a column and lineshaft, so it needs
      no priming, gains NPSH and saves floor space; it suits wells, sumps and cans. Stages are added for
      head. The lineshaft bearings run in the liquid or in an oil tube, the motor carries the thrust, and a
      nut on top sets the impeller lift. Wet pit pumps are submerged; dry pit ones stand beside the pit. A
      submersible puts the motor under too.
    source: bachus ch. 6; course Vertical Wet Pit Pumps

  - id: self-priming
    title: Self-priming pumps
    group: Pump types and selection
    asks: [self priming pump, does a self primer need to be filled, which pumps are self priming]
    answer: >-
      A self-priming centrifugal pump keeps liquid in a priming chamber and recirculates it to carry air out
      of the suction line. The casing must be filled before the first start, the suction must be airtight,
      and the air needs a way out of the discharge. Most positive displacement pumps prime themselves; an
      ordinary centrifugal does not.
    source: guideline 5.1.1; practice

  - id: slurry-pumps
    title: Slurry pumps
    group: Pump types and selection
    asks: [slurry pump, how to extend slurry pump life, what pump for abrasive slurry,
      slurry pump materials, why are slurry pumps belt driven, slurry pump speed, ni hard,
      high chrome iron]
    answer: >-
      For long life a slurry pump needs abrasion-resistant materials (Ni-Hard, high chrome iron or rubber
      lining), the lowest practical speed, and large open passages. So they have big slow impellers, often
      belt driven, thick replaceable liners and little overhang, and often a dynamic (expeller) seal. They
      reach over 5,000 m³/h, at 5 to 150 m of head.
    source: guideline 5.1.1; bachus ch. 16

  - id: recessed-impeller
    title: Recessed impeller pumps
    group: Pump types and selection
    asks: [recessed impeller pump, vortex pump, pump for large solids, pump for sewage and sludge]
    answer: >-
      A recessed impeller sits back out of the flow and pumps by the vortex it makes, touching under 20% of
      the liquid. It passes large or stringy solids, sludge and shear-sensitive products such as latex, and
      up to 24% gas, at the cost of low efficiency. Non-clog impellers with one to three vanes also serve
      sewage.
    source: guideline 5.1.1; elsey

  - id: fire-pumps
    title: Fire pumps
    group: Pump types and selection
    asks: [fire pump, jockey pump, fire pump standard, nfpa 20]
    answer: >-
      Fire pumps must meet NFPA 20 and be UL listed or FM approved. They come in standard sizes from 250 to
      2,500 gpm, with a fairly flat curve that rises steadily to shut-off, and are driven by motor, diesel
      or turbine. They usually have packing, which does not fail suddenly. A small jockey pump maintains the
      pressure in the loop so that the main pump need not start.
    source: guideline 5.1.1; walker

  - id: high-speed-pumps
    title: High speed and partial emission pumps
    group: Pump types and selection
    asks: [integrally geared pump, partial emission pump, barske impeller, pump for high head low flow]
    answer: >-
      For high head at low flow, an integrally geared pump spins one small impeller at up to 30,000 rpm,
      replacing many stages and reaching 4,600 m. It is often a partial emission (Barske) design: straight
      radial vanes in a circular casing, with wide clearances of 0.8 to 1.3 mm. It usually needs an inducer,
      and its flat curve can hunt. A multistage, regenerative or positive displacement pump is the
      alternative.
    source: guideline 5.1.1; course Partial Emission Pumps

  - id: regenerative
    title: Regenerative turbine pumps
    group: Pump types and selection
    asks: [regenerative turbine pump, peripheral pump, start regenerative pump valve open or closed]
    answer: >-
      A regenerative (peripheral) turbine pump passes the liquid through the small vanes on its rim many
      times, giving high head at low flow. Its close clearances need clean, thin liquid. Pressure, power and
      radial load climb steeply toward shut-off, so start it with both valves open and fit a relief valve.
    cautions: [shutoff]
    source: course Regenerative Pumps; bachus ch. 6

  - id: positive-displacement
    title: Positive displacement against centrifugal
    group: Pump types and selection
    asks: [positive displacement pump, pd vs centrifugal, when to use a pd pump,
      what is unique about a pd pump, does pd pump flow change with pressure,
      what pump for viscous liquid, pump for shear sensitive liquid,
      constant flow regardless of pressure, what pump for thick oil]
    answer: >-
      A positive displacement (PD) pump traps a fixed volume each turn or stroke, so it gives nearly
      constant flow regardless of pressure, and needs a relief valve. A centrifugal pump adds velocity, and
      its flow varies with head. Choose PD for viscous liquids (gear, screw, lobe or progressive cavity),
      metering, high pressure at low flow, shear-sensitive liquids or suction lift. Choose centrifugal for
      large flows of thin liquid.
    source: guideline 4.2; bachus ch. 6

  - id: pd-deadhead
    title: Never deadhead a displacement pump
    group: Pump types and selection
    asks: [can i deadhead a pd pump, shutoff pressure on pd pump, close discharge valve on pd pump,
      throttle a pd pump, why does a pd pump need a relief valve, start pd pump valve open or closed,
      relief valve, block in a pd pump, pd pump against closed valve]
    answer: >-
      No: never deadhead or throttle a positive displacement pump, whether gear, screw, lobe, piston,
      metering or progressive cavity. It has no shut-off head: pressure climbs until the relief valve opens,
      the drive stalls or something bursts. It must have a relief valve ahead of the first discharge valve,
      set below the weakest part's rating. Start it with suction and discharge open, and control flow by
      speed, stroke or bypass.
    cautions: [shutoff]
    source: bachus ch. 1; guideline 4.2; practice

  - id: pd-viscosity
    title: Viscosity and slip in displacement pumps
    group: Pump types and selection
    asks: [viscosity effect on pd pump, pd pump efficiency with higher viscosity, slip,
      volumetric efficiency, pd pump with thicker liquid]
    answer: >-
      A positive displacement pump's volumetric efficiency and flow increase with viscosity, because thicker
      liquid slips less. Slip is leakage back through the clearances from discharge to suction; it grows
      with pressure, wear and thin liquid. Thick liquid does take more power, and may need a lower speed so
      that the pump can fill.
    source: guideline 4.2.1

  - id: pd-speed
    title: Speed and displacement pumps
    group: Pump types and selection
    asks: [increase speed of pd pump, do affinity laws apply to pd pumps, control flow of pd pump,
      pd pump curve, pd pump faster]
    answer: >-
      When a positive displacement pump's speed is increased, flow increases in proportion and power
      increases with it, while discharge pressure is set by the system and stays constant unless friction
      rises. The affinity laws do not apply. Its curve is a nearly vertical line, less slip. Control flow by
      speed, stroke or bypass.
    source: guideline 4.2.2

  - id: pd-troubles
    title: Displacement pump troubles
    group: Pump types and selection
    asks: [pd pump low flow, pd pump not pumping, pd pump noisy, pd pump wears fast,
      relief valve chattering, pd pump high amps, pd pump losing capacity]
    answer: >-
      No or low flow: lost prime, a clogged strainer, air leak or high lift, low speed or wrong rotation, a
      passing relief valve, or slip from worn parts or valves. Noise: starved suction, air, a chattering
      relief valve (set too near working pressure), misalignment or pipe strain. Fast wear: grit, dry
      running, corrosion or excess pressure. High power: a thicker liquid, blocked discharge or tight
      packing.
    cautions: [lockout]
    source: bachus ch. 15

  - id: reciprocating
    title: Reciprocating pumps
    group: Pump types and selection
    asks: [reciprocating pump, which pd pump uses a plunger, piston pump, plunger pump, triplex,
      pulsation dampener, reduce pulsation, rotary vs reciprocating,
      pump with plunger like a piston in an engine]
    answer: >-
      A reciprocating pump moves a piston, plunger or diaphragm back and forth, drawing in and pushing out a
      fixed volume through check valves. It suits high pressure and metering; vary the flow by stroke length
      or speed. Unlike a rotary pump's, its flow pulsates. More cylinders (simplex one, duplex two, triplex
      three) smooth it, as does a pulsation dampener, an accumulator near the pump.
    source: guideline 5.2.1

  - id: rotary
    title: Rotary pumps
    group: Pump types and selection
    asks: [rotary pump, types of rotary pd pumps, which is not a rotary pump, screw pump]
    answer: >-
      Rotary pumps trap liquid between turning parts and the casing. The design guideline's four main types
      are internal gear, external gear, vane and lobe; it lists the peristaltic pump apart. Screw and
      progressive cavity pumps also rotate; screws give smooth, quiet flow of oils. They are self-priming,
      run slowly with close clearances, and suit viscous liquids.
    source: guideline 5.2.2; guideline 4.2.3; practice

  - id: gear-pumps
    title: Gear pumps
    group: Pump types and selection
    asks: [gear pump, internal vs external gear pump, can a gear pump handle solids]
    answer: >-
      A gear pump carries liquid between its gear teeth and the casing. An internal gear pump has an idler
      inside a rotor, with a crescent between; it runs slowly and suits high viscosity. An external gear
      pump has two like gears with bearings on both sides, for higher speed at medium pressure. Both need
      clean, lubricating liquid with no solids, and a relief valve.
    source: guideline 5.2.2

  - id: vane-pumps
    title: Vane pumps
    group: Pump types and selection
    asks: [sliding vane pump]
    answer: >-
      A vane pump has vanes that slide in a rotor against a cam ring. It suits thin liquids such as solvents
      at medium speed and pressure, and can run dry briefly. It is poor with abrasives and high viscosity.
    source: guideline 5.2.2

  - id: lobe-pumps
    title: Lobe pumps
    group: Pump types and selection
    asks: [lobe pump, timing gears]
    answer: >-
      A lobe pump carries liquid between two lobed rotors, kept from touching by timing gears. It is gentle
      and passes medium solids, which suits food. It takes more space and needs two seals.
    source: guideline 5.2.2

  - id: peristaltic
    title: Peristaltic pumps
    group: Pump types and selection
    asks: [peristaltic pump, can a peristaltic pump run dry]
    answer: >-
      A peristaltic (hose) pump squeezes a flexible tube with rollers. Only the tube is wetted and there is
      no seal. It is self-priming, can run dry and passes debris, and its flow is proportional to speed, so
      it serves for metering. The tube is the wearing part.
    source: guideline 5.2.3

  - id: progressive-cavity
    title: Progressive cavity pumps
    group: Pump types and selection
    asks: [progressive cavity pump, can a progressive cavity pump run dry, stator burnt,
      stages in progressive cavity pump]
    answer: >-
      A progressive cavity pump turns a helical steel rotor in a rubber stator. It gives smooth flow of
      viscous liquids, past 100,000 cP, and of abrasive sludge with much solids; it is self-priming and
      reversible. Doubling the stages doubles the pressure. Never run it dry: friction burns the stator
      within minutes.
    source: guideline 5.2.4; practice

  - id: metering
    title: Metering pumps
    group: Pump types and selection
    asks: [metering pump, which pump has high repetitive accuracy, pump for accurate chemical dosing,
      metering pump not dosing, most accurate pump]
    answer: >-
      A metering (dosing) pump is the positive displacement type with high repetitive accuracy, adjusted by
      stroke or speed. Use one for small flows, injection above 100 psi (700 kPa), viscous chemicals or
      automatic dosing. If it under-doses, look for fouled check valves, gas in the head or a failed
      diaphragm; if it over-doses, for siphoning without a back-pressure valve.
    source: guideline 5.2.5; practice

  - id: diaphragm-pumps
    title: Diaphragm pumps
    group: Pump types and selection
    asks: [diaphragm pump, air operated diaphragm pump]
    answer: >-
      A diaphragm pump is a reciprocating pump with a flexing membrane and check valves, and no shaft seal.
      The air-operated kind is self-priming, passes solids, can run dry, and simply stalls against a shut
      valve. A motor-driven one needs a relief valve. Liquid at the air exhaust means a torn diaphragm.
    source: practice; guideline 4.2

  - id: selection
    title: Selecting a pump
    group: Pump types and selection
    asks: [how to select a pump, how to size a pump, what information to specify a pump,
      why not choose maximum impeller diameter, certified curve witness test,
      why not the largest impeller, full size impeller, impeller size margin, should i oversize a pump]
    answer: >-
      Gather the flow, head, NPSHa, liquid, temperature, specific gravity, viscosity and solids, and draw
      the system curve. Choose a pump whose duty point is near BEP, with NPSH margin and above minimum flow.
      Avoid the extreme impellers: stay 5% over the minimum diameter and at most 90% of the maximum, to
      leave room for change. Check shut-off pressure against the piping, and end-of-curve power against the
      motor. Do not oversize. Published curves are approximate, so ask for a certified or witnessed test.
    source: guideline 4.1.3; walker

  - id: speed-and-wear
    title: Speed and wear
    group: Pump types and selection
    asks: [1800 vs 3600 rpm pump, does higher speed wear faster, slow or fast pump,
      is 3600 rpm harder on a pump, high speed wear]
    answer: >-
      A faster pump is smaller and cheaper, but wears faster and needs more NPSH. Walker puts wear at the
      square of speed, so doubling it gives four (4) times the wear; Bachus says the cube, eight times.
      Choose the slower pump for abrasives, poor suction or long life.
    source: walker; bachus ch. 4

  - id: motor-size
    title: Sizing the motor
    group: Pump types and selection
    asks: [what size motor, motor sizing, minimum motor size for brake horsepower, service factor,
      standard motor sizes, motor for end of curve, can i run in the service factor]
    answer: >-
      Choose the next standard motor above the brake horsepower, without using the service factor: 23 BHP
      needs at least a 25 hp motor. It should also cover the end of the curve, at the liquid's specific
      gravity. Standard sizes are 1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150
      and 200 hp. A service factor, such as 1.15, is an allowance for brief overload.
    source: guideline 7.1; guideline 4.1.3; practice

  - id: drivers
    title: Motors, turbines and engines
    group: Pump types and selection
    asks: [pump drivers, steam turbine drive, diesel engine drive, wr2 inertia, wound rotor motor]
    answer: >-
      Induction motors drive most pumps; check that their torque suffices at reduced voltage, and against
      the rotor's inertia (WR²) at starting. A wound rotor motor starts on little current, which suits
      generators. A steam turbine gives variable speed and must carry the greatest load on the poorest
      steam. A diesel gives variable speed and needs no power supply.
    source: guideline 7.0; walker

  - id: materials
    title: Materials of construction
    group: Pump types and selection
    asks: [pump materials, what material for corrosive liquid, alloy 20, hastelloy, stainless steel pump,
      what metal for acid, 316 stainless in hydrochloric acid, material for sulfuric acid,
      best material for a chemical pump, titanium, ceramic or glass pump]
    answer: >-
      Cast iron and carbon steel serve mild duty. 304 and 316 stainless steel handle most acids at moderate
      strength and temperature, but not hydrochloric or hydrofluoric. Alloy 20 is for severe service such as
      sulfuric acid, and nickel alloys (Hastelloy), titanium or zirconium for what no iron alloy stands.
      Rubber linings resist abrasion, and PTFE nearly all chemicals. Glass and ceramic are inert but
      brittle; use carbon instead for hydrofluoric acid and alkalis. Confirm with the maker.
    source: guideline 5.1.2; bachus ch. 16

  - id: cast-iron
    title: Cast iron and its limits
    group: Pump types and selection
    asks: [cast iron ph limit, when can i use cast iron, graphitic corrosion, cast iron gone soft]
    answer: >-
      Use cast iron only at pH 6 or higher, not in acid. It protects itself with a graphite layer, which
      high velocity, cavitation or abrasives strip away. Iron that keeps its shape but cuts like pencil lead
      has graphitic corrosion. Move to bronze, stainless steel or a composite.
    source: bachus ch. 16; practice

  - id: non-metallic
    title: Non-metallic and lined pumps
    group: Pump types and selection
    asks: [plastic pump, lined pump, rubber lined pump, fiberglass pump]
    answer: >-
      Non-metallic pumps have a wet end of resin, fiberglass, ceramic or carbon, or metal lined with PTFE,
      rubber or glass. They handle corrosive liquids that would need exotic alloys. Soft natural rubber
      resists abrasion best, but stands less heat than hard or synthetic rubber; PTFE has the widest
      chemical resistance.
    source: bachus ch. 6; guideline 5.1.2

  - id: erosion
    title: Erosion
    group: Pump types and selection
    asks: [erosion, abrasive wear, sand wearing the impeller, impeller worn smooth and thin, reduce erosion,
      impeller sandblasted, solids wearing the casing]
    answer: >-
      Erosion is wear by abrasive solids such as sand, scale or rust, and grows fast with velocity. It
      leaves smooth, polished grooves that follow the flow, thins the vanes and opens the wear rings. Remove
      the solids, run slower and near BEP, and use harder materials: high chrome iron, hardened stainless,
      ceramic or tungsten coatings, or rubber lining.
    source: bachus ch. 16

  - id: corrosion
    title: Corrosion
    group: Pump types and selection
    asks: [corrosion, galvanic corrosion, chloride pitting, stress corrosion cracking,
      material for sea water]
    answer: >-
      Corrosion is chemical or electrochemical attack on wetted metal, made faster by heat, oxygen, velocity
      and cavitation. Galvanic corrosion eats the less noble of two dissimilar metals joined in a conductive
      liquid. Chlorides pit stainless steel and, when hot, crack it; sea water calls for duplex stainless or
      nickel-aluminum bronze. Check the liquid's pH and chemistry, and change the material or line the pump.
    source: bachus ch. 16; practice

  - id: damage-kinds
    title: Cavitation, erosion or corrosion?
    group: Pump types and selection
    asks: [erosion vs corrosion, cavitation vs erosion, cavitation vs corrosion damage]
    answer: >-
      Cavitation leaves rough, sharp, spongy pitting in local patches, usually near the vane inlets. Erosion
      by abrasive solids leaves smooth, polished grooves that follow the flow. Corrosion is chemical attack,
      spread over all wetted surfaces, including where the liquid is slow, often with rust or deposits. They
      often act together.
    source: bachus ch. 16; bachus ch. 3; practice

  - id: about
    title: What you can ask
    group: Pump types and selection
    asks: [help, what can you do, what can i ask]
    answer: >-
      Ask what something is, what causes it, how to check it or what its limit is. Give figures for a sum,
      such as "60 psi to feet at SG 0.9". Ask which seal or o-ring suits a liquid, or how to lubricate or
      start a pump. During a case, ask why a cause leads, why not another, or what would change my mind.
      With records imported, ask when a pump last failed or which pumps are worst.
    source: practice

  - id: standards
    title: Who the standards bodies are
    group: Pump types and selection
    asks: [what does ansi stand for, what does api stand for, hydraulic institute,
      pump standards organizations, ansi acronym, api acronym]
    answer: >-
      ANSI is the American National Standards Institute; its chemical pump standard, B73, is now kept by
      ASME, the American Society of Mechanical Engineers. API is the American Petroleum Institute, whose 610
      covers refinery pumps and 682 their seals. HI, the Hydraulic Institute, sets test methods and
      guidelines for NPSH, intakes and vibration. NFPA 20 covers fire pumps.
    source: bachus ch. 6; guideline 3.0; guideline 5.1.1

  - id: ansi-range
    title: What ANSI pumps standardize, and their range
    group: Pump types and selection
    asks: [are ansi pumps interchangeable, maximum flow and head for ansi pump, repair or replace ansi pump,
      ansi pump dimensions, api pump for water service, utility pump]
    answer: >-
      ANSI (ASME B73.1) pumps of one size are interchangeable between makers: mounting, nozzle positions,
      shaft and baseplate dimensions all match. They reach about 450 m³/h (2,000 gpm) at 200 m of head, or
      1,000 m³/h at 60 m. Small ones are often cheaper to replace than repair, unlike API pumps, which are
      more than water service needs. Utility pumps follow no common dimensions.
    source: guideline 5.1.1

  - id: bernoulli
    title: Velocity and pressure in a pump
    group: Pump types and selection
    asks: [bernoulli principle, where is the lowest pressure in a pump, impeller eye,
      why is pressure low at the eye, what determines head and flow of an impeller]
    answer: >-
      By Bernoulli's principle, pressure falls where liquid speeds up and rises where it slows down. So the
      lowest pressure is at the impeller eye, the inlet at its center, just where the vanes begin, and
      cavitation starts there. The highest is at the end of the volute. Impeller diameter and speed set the
      head; vane width and speed set the flow.
    source: bachus ch. 1; evans

  - id: materials-alkali
    title: Metals for caustic, and bronze
    group: Pump types and selection
    asks: [what metal for caustic, material for caustic soda, bronze impeller, bronze or stainless impeller,
      best material against cavitation damage]
    answer: >-
      Cast iron or steel serves for cool caustic, 316 stainless steel for warm, and nickel alloys for hot
      and strong; keep aluminum, zinc and bronze out of it. Bronze suits clean fresh or sea water, but not
      ammonia or acid. Against cavitation, cast iron is poorest, bronze better, and stainless, duplex or
      aluminum bronze best, though a tougher metal only slows the damage. Confirm with the maker.
    source: practice; guideline 5.1.2

  - id: split-casings
    title: Axially and radially split casings
    group: Pump types and selection
    asks: [axially split vs radially split, horizontal split case, vertically split casing]
    answer: >-
      An axially (horizontally) split casing opens along the shaft, so the top half lifts off and the rotor
      comes out without disturbing the pipes. A radially split casing opens across the shaft, on a round
      gasket that seals better at high pressure and temperature; end suction and barrel pumps are built so.
    source: guideline 5.1.1; course Multistage Pumps
