articles:
  - id: oil-level
    title: Oil level
    group: Bearings and lubrication
    asks: [oil level, how high should the oil be, how much oil in bearing housing, oil level in sight glass,
      where to fill oil to, oil halfway up the ball, oil bath level, oil level running or stopped,
      oil covering the ball, low oil level,
      oil at the middle of the glass]
    answer: >-
      The oil should reach halfway up the lowest ball or roller in the bearing, with the pump stopped. That
      is normally the middle of the sight glass, but check the manual. Too much oil churns, foams and
      overheats; too little starves the bearing. With an oil ring or flinger the level is lower, so that
      only the ring dips in.
    source: bachus ch. 11; guideline 5.1.2

  - id: oiler
    title: Constant level oilers
    group: Bearings and lubrication
    asks: [constant level oiler, oiler bottle, oiler bottle full but bearing dry, how to set oiler]
    answer: >-
      A constant level oiler feeds oil from its bottle whenever the housing level drops below its setting.
      The bottle shows the reserve, not the level in the housing, so a full bottle can sit beside a dry
      bearing if it is set low, tilted or plugged. Set it for the center of the lowest ball, fill through
      the bottle, keep the vent clear and confirm with a sight glass.
    source: guideline 5.1.2; practice

  - id: oil-rings
    title: Oil rings, flingers and other methods
    group: Bearings and lubrication
    asks: [oil ring, flinger, oil slinger, lubrication methods, forced lube oil system, flood lubrication]
    answer: >-
      An oil ring hangs loose on the shaft and dips in the sump, carrying oil up to the bearing; it needs a
      level shaft and the right oil level. A flinger is fixed to the shaft and splashes oil. Flood
      lubrication stands the lowest balls in oil. Oil mist blows a fine fog through the housing. A
      pressurized lube system, with pump, cooler and filter, serves the hydrodynamic thrust bearings of
      large multistage pumps.
    source: guideline 5.1.2

  - id: oil-mist
    title: Oil mist
    group: Bearings and lubrication
    asks: [oil mist, pure mist vs purge mist, wet sump vs dry sump]
    answer: >-
      Oil mist feeds a fine fog of oil in air to the housing, whose slight positive pressure keeps dirt and
      moisture out. Pure mist (dry sump) lubricates the bearings with no oil bath. Purge mist (wet sump)
      keeps the oil bath and only purges the space above it. It suits hot or heavily loaded bearings.
    source: bachus ch. 11; guideline 5.1.2

  - id: oil-or-grease
    title: Oil or grease
    group: Bearings and lubrication
    asks: [oil vs grease, when to use grease lubrication, when to use oil lubrication,
      grease temperature limit, grease or oil for vertical pump]
    answer: >-
      Use grease when the temperature stays under 200 °F (93 °C), speed is within the bearing's grease
      limit, the surroundings are dirty, or the pump must go long with little maintenance. It also suits
      vertical shafts, as it stays put. Use oil when it is hotter or faster: oil carries heat away, can be
      filtered and cooled, and its level and condition are easy to see.
    source: guideline 5.1.2; bachus ch. 11

  - id: oil-grade
    title: Which oil to use
    group: Bearings and lubrication
    asks: [what oil for pump bearings, oil viscosity grade, iso vg 32 or 68, synthetic vs mineral oil,
      can i use motor oil, oil too thick or too thin, which oil goes in the bearing housing,
      oil weight for pump, what lube oil, synthetic oil]
    answer: >-
      Use the maker's grade: commonly a rust- and oxidation-inhibited turbine oil, ISO VG 68 or 46 for ball
      bearings and VG 32 for high speed or sleeve bearings. Oil that is too thin lets metal touch; too
      thick, it makes the balls skid and run hot. Synthetic oil stands a wider temperature range than
      mineral oil. Avoid detergent engine oils, and animal or vegetable oils, which turn acid.
    source: bachus ch. 11; practice

  - id: oil-change
    title: When to change the oil
    group: Bearings and lubrication
    asks: [how often to change oil, oil change interval]
    answer: >-
      Follow the manual. Common practice is a first change after 200 hours on new bearings, then every 2,000
      hours or 3 months for mineral oil, and up to a year for synthetic oil in a well-sealed housing. Change
      it sooner if it runs hot, and at once if it is milky, dark or gritty.
    source: practice

  - id: water-in-oil
    title: Water in the oil
    group: Bearings and lubrication
    asks: [water in oil, milky oil, how much water in oil is too much, oil looks cloudy,
      how does water get in bearing housing, rust in bearing, ppm water in oil,
      oil looks like coffee with cream, moisture in bearing housing, condensation in oil]
    answer: >-
      Milky or cloudy oil means water contamination. Even under 500 ppm, too little to see, shortens bearing
      life; the usual target is 100 ppm, and one study lost 48% of life at 0.002% water. It breaks the oil
      film and rusts the races. It enters by hose-downs, rain, condensation through the breather, worn lip
      seals, gland leakage, steam quench or a leaking cooler. Drain, flush and refill, then stop the entry
      with bearing isolators and a desiccant breather.
    source: bearing-makers; bachus ch. 11

  - id: oil-appearance
    title: What the oil's look tells you
    group: Bearings and lubrication
    asks: [oil is black, dark burnt oil, metal flakes in oil, oil color, brass glitter in oil]
    answer: >-
      Dark, burnt-smelling oil has overheated and oxidized, or holds wear debris. Bright steel flakes mean a
      spalling bearing; brass glitter comes from the cage or oil ring. Milky oil holds water, and foam means
      too high a level. Keep a sample for analysis, change the oil, and check bearing temperature and
      vibration.
    source: bachus ch. 11; practice

  - id: too-much-lubricant
    title: Too much oil or grease
    group: Bearings and lubrication
    asks: [too much grease, overgreasing, too much oil, oil overfilled, oil foaming,
      bearing hot after greasing, bearing hot should i add more grease, is more grease better,
      can you over lubricate, housing packed full of grease, oil level too high]
    answer: >-
      Too much lubricant overheats a bearing as surely as too little. Excess grease churns, and packs
      against the housing as insulation; excess oil foams, carries heat badly and leaks past the seals.
      Drain oil to the middle of the lowest ball. For grease, open the drain plug and run until the surplus
      has purged. If one shot does not cool a hot bearing, do not add more.
    source: bachus ch. 11

  - id: grease-amount
    title: How much grease
    group: Bearings and lubrication
    asks: [how much grease, grease quantity formula, how full to pack a bearing housing,
      how many shots of grease, how to grease a bearing, zerk fitting, how much to fill bearing cavity,
      open drain plug when greasing, regrease amount formula, how full to pack housing with grease]
    answer: >-
      To regrease, add grams = 0.005 x D x B, with the bearing's outside diameter D and width B in mm
      (ounces = 0.114 x D x B in inches): 15 g for a 110 x 27 mm bearing. On assembly, fill the bearing
      itself and only about 25% (a quarter) of the housing. Makers' figures for the housing run from 20
      to 60%, and a third to a half is common; never pack it full. Wipe the zerk fitting, open the drain plug, pump
      slowly, run until the old grease has purged, and close the plug. Weigh your gun's shot. Too much
      overheats the bearing.
    source: bearing-makers; bachus ch. 11; practice

  - id: grease-interval
    title: How often to grease
    group: Bearings and lubrication
    asks: [how often to grease, regreasing interval, how often to change grease]
    answer: >-
      It depends on size and speed: hours = k x (14,000,000 / (rpm x sqrt(d)) - 4d), with the bore d in mm
      and k of 10 for ball, 5 for cylindrical and 1 for spherical or tapered bearings. A 50 mm ball bearing
      at 1,800 rpm gets 9,000 hours. It is customary to halve that for each 27 °F (15 °C) above
      {grease-temperature}, and for vertical shafts, and to shorten it in wet or dirty places. On important
      pumps replace all the grease every 12 to 18 months.
    source: bearing-makers; bachus ch. 11

  - id: grease-mixing
    title: Grease types, and mixing them
    group: Bearings and lubrication
    asks: [can i mix greases, lithium and polyurea grease, what grease for pump bearings,
      motor grease in pump, what is grease made of, different grease brands, polyurea,
      switch grease type]
    answer: >-
      No, do not mix greases: different thickeners can be incompatible, so the blend softens or hardens and
      the bearing fails. Pumps usually take lithium grease and electric motors polyurea. Grease is oil held
      in 3 to 30% thickener. To change type, clean out all the old grease first, and keep a labeled gun for
      each. Do not use high-temperature grease in a cooled housing, where it will not flow.
    source: bachus ch. 11

  - id: bearing-temperature
    title: Bearing temperature limits
    group: Bearings and lubrication
    asks: [bearing temperature limit, how hot is too hot for a bearing, normal bearing temperature,
      is this too hot for a bearing, bearing too hot to touch, oil temperature limit,
      check bearing temperature by hand, bearing housing temperature, bearing temperature to shut down,
      infrared gun bearing reading, cannot hold hand on bearing]
    answer: >-
      Up to {bearing-temperature-normal} is normal, up to {bearing-temperature} is still safe, and at
      {bearing-temperature-stop} the pump should be stopped. A sudden or unexplained rise matters more than
      the figure. Use a thermometer or infrared gun, not your hand: anything over 120 to 130 °F feels too
      hot to hold. API 610 limits pressure-fed oil to 158 °F (70 °C) at the outlet, and a ring-oiled sump to
      a rise of 72 °F (40 °C).
    judges: [bearing-temperature-normal, bearing-temperature, bearing-temperature-stop]
    source: bearing-makers; api-610; bachus ch. 11

  - id: hot-bearing
    title: Why a bearing runs hot
    group: Bearings and lubrication
    asks: [why is bearing running hot, bearing overheating causes, new bearing runs hot,
      hot bearing what to check, bearing temperature rising, bearing temperature suddenly went up]
    answer: >-
      Check lubrication first: too much oil or grease, too little, the wrong kind, or contamination. Then
      load: misalignment, pipe strain, belt tension, axial thrust, or running far from BEP. Then fit: too
      tight, too little internal clearance or too much preload. Heat may also come from a hot liquid, tight
      packing or lost cooling. New seals and fresh grease run warm for a few hours and should settle. Above
      {bearing-temperature}, act.
    source: bachus ch. 11

  - id: bearing-cooling
    title: Cooling a bearing housing
    group: Bearings and lubrication
    asks: [bearing cooling, can i hose water on a hot bearing, cooling jacket on bearing housing]
    answer: >-
      Do not hose a hot bearing. Chilling the housing shrinks the outer ring while the inner stays hot,
      which closes the clearance, and water gets into the oil. Find the cause of the heat. Where cooling is
      needed, cool the oil or use a fan, and keep the housing above the dew point.
    source: bachus ch. 11; practice

  - id: bearing-failure
    title: Why bearings fail
    group: Bearings and lubrication
    asks: [why do bearings fail, bearings keep failing, bearing failure causes, iso 15243 failure modes,
      most common cause of bearing failure, what kills bearings, short bearing life]
    answer: >-
      Few reach their fatigue life. Most fail from contamination by dirt or water; too little, too much or
      the wrong lubricant; bad mounting or fit; or overload from misalignment, pipe strain, unbalance and
      running off BEP. Vibration at standstill and electric current also mark them. ISO 15243 sorts the
      damage into fatigue, wear, corrosion, electrical erosion, plastic deformation and fracture. Cut the
      old bearing open and read its races before discarding it.
    source: bachus ch. 11; iso-15243

  - id: bad-bearing
    title: Signs of a failing bearing
    group: Bearings and lubrication
    asks: [how to tell a bearing is bad, bearing defect frequencies, stages of bearing failure,
      bearing noise, bpfo, non synchronous vibration]
    answer: >-
      A rolling bearing fails in four stages: an ultrasonic rise; ringing at its natural frequencies; defect
      tones with sidebands, which are not multiples of running speed (BPFO outer race, BPFI inner race, BSF
      ball, FTF cage); and last a raised noise floor, with audible rumble and heat. Plan the change at stage
      three and stop at four. Also look for metal in the oil and play in the shaft.
    source: vibration-chart; bachus ch. 11

  - id: brinelling
    title: True and false brinelling
    group: Bearings and lubrication
    asks: [brinelling, false brinelling, true vs false brinelling, dents at ball spacing,
      marks in race evenly spaced at the balls, standby pump bearing fails,
      idle pump bearing damage from vibration, marks at ball pitch]
    answer: >-
      Both leave marks in the race at ball spacing. True brinelling is dents from impact or static overload,
      such as hammering a bearing on or pressing through the balls; the grinding marks survive in the dent.
      False brinelling is wear from vibration while the shaft stands still, as on a standby pump or in
      transport: bright hollows with red-brown debris. Mount by the fitted ring only, and run or turn idle
      pumps regularly.
    source: iso-15243; bachus ch. 11

  - id: fluting
    title: "Fluting: electric current in a bearing"
    group: Bearings and lubrication
    asks: [fluting, washboard pattern in bearing race, electrical bearing damage, vfd bearing currents,
      shaft grounding, frosted race, lines across the raceway, welding ground through bearing,
      vfd killing bearings, frosty gray race]
    answer: >-
      Closely spaced washboard lines across a race are fluting, caused by electric current arcing through
      the bearing, usually from a VFD or a welding ground. It starts as gray frosting of tiny craters, and
      blackens the grease. Fit a shaft grounding ring, an insulated or ceramic bearing, and proper shielded
      cable and bonding. Marks at ball spacing are brinelling instead.
    source: iso-15243; practice

  - id: spalling
    title: Spalling and bearing life
    group: Bearings and lubrication
    asks: [spalling, flaking bearing race, bearing fatigue, l10 life, how long should a bearing last,
      double the load bearing life]
    answer: >-
      Spalling, metal flaking from the race, is fatigue. After long service it is the normal end of life;
      early, it means overload, misalignment, a tight fit, dirt or a thin oil film. L10 is the life that 90%
      of bearings reach: (rating / load)³ million revolutions for ball bearings. Doubling the load cuts life
      to one eighth, and doubling the speed halves it.
    source: iso-15243; practice

  - id: bearing-color
    title: Blue or discolored bearings
    group: Bearings and lubrication
    asks: [bearing turned blue, discolored bearing, smeared bearing race]
    answer: >-
      Gold, brown or blue races mean overheating, from lost or excess lubricant, too tight a fit or too much
      preload. Above about 400 °F (200 °C) the steel anneals and loses hardness, so replace the bearing.
      Smeared metal is adhesive wear from skidding or a failed oil film.
    source: bearing-makers; iso-15243

  - id: bearing-fits
    title: Bearing fits and fretting
    group: Bearings and lubrication
    asks: [bearing fit, bearing spun on shaft, red brown rust on bearing bore, bearing loose in housing,
      fretting on bearing outer ring, bearing fit too tight, interference fit, bearing creep]
    answer: >-
      The rotating inner ring needs a light interference fit on the shaft, and the outer ring a close
      sliding fit in the housing. Red or black fretting corrosion, or polishing, on a seat means a loose fit
      that let the ring creep. Too tight a fit removes the internal clearance and leaves a wide, hot ball
      path. Measure shaft and bore against the bearing maker's table, and restore them rather than knurl or
      punch them.
    source: iso-15243; bearing-makers; practice

  - id: ball-path
    title: Reading the ball path
    group: Bearings and lubrication
    asks: [ball path, bearing load pattern, skewed ball track in race, ball track off to one side,
      wear path on bearing race]
    answer: >-
      With the inner ring turning, a normal radial load marks it all round and the outer ring for under half
      a turn. A path offset to one side on both means axial thrust. A skewed path on the outer ring means
      misalignment. Two opposite arcs mean an oval or pinched housing. One arc on the inner ring means
      unbalance. A wide path all round both means preload or a tight fit. These shapes are general
      knowledge, only partly confirmed.
    source: bearing-makers

  - id: bearing-mounting
    title: Mounting and handling bearings
    group: Bearings and lubrication
    asks: [how to install a bearing, how hot to heat a bearing for installation, can i hammer a bearing on,
      induction heater, torch on bearing, spin bearing with compressed air, store bearings,
      clean a bearing, blow dry a bearing with air, bearing heater temperature,
      handle bearings with bare hands, put a bearing on the shaft, press on inner or outer race,
      heat a bearing, unwrap bearing]
    answer: >-
      Heat the bearing with an induction heater to about 230 °F (110 °C), never over 250 °F (120 °C), and
      slide it to the shoulder; or press on the inner ring only. Never use a hammer or torch, and never load
      it through the balls. Keep it wrapped until needed, and use clean gloves and lint-free cloths, since
      dirt ruins bearings. Do not spin one with compressed air. Flush old grease with kerosene, then light
      oil, and store it oiled and wrapped.
    source: bachus ch. 11; practice

  - id: bearing-clearance
    title: Bearing clearance codes (C3)
    group: Bearings and lubrication
    asks: [c3 bearing, c3 vs cn, bearing internal clearance, can i use a standard bearing instead of c3,
      c4 c2]
    answer: >-
      C3 means more internal clearance than normal. The order from tight to loose is C1, C2, CN (normal,
      often unmarked), C3, C4, C5; they are clearances, not precision grades. Pumps mostly use C3, to leave
      room for the shaft fit and thermal expansion. A tighter bearing in its place may run hot and fail
      early, so replace like with like.
    source: bachus ch. 11

  - id: bearing-types
    title: Bearing types
    group: Bearings and lubrication
    asks: [types of bearings, radial vs thrust bearing, deep groove ball bearing, roller vs ball bearing,
      which bearing takes thrust, self aligning bearing]
    answer: >-
      The radial bearing carries side load and floats; the thrust bearing, usually at the coupling end,
      takes axial load and locates the shaft. Deep groove (Conrad) ball bearings take moderate loads both
      ways, and double row ones 50% more radial load. Angular contact and tapered roller bearings take heavy
      thrust in one direction, so come in pairs. Cylindrical rollers take radial load only. Self-aligning
      ball and spherical roller bearings tolerate misalignment.
    source: bachus ch. 11; walker

  - id: angular-contact
    title: Angular contact bearings
    group: Bearings and lubrication
    asks: [angular contact bearing, which way do thrust bearings go, back to back bearings,
      duplex bearing mounting]
    answer: >-
      An angular contact bearing takes axial thrust in one direction only, so pumps use a matched pair,
      usually mounted back to back, with the wide faces of the outer rings together. Check the drawing. One
      fitted backward runs its balls on the low shoulder and soon fails.
    source: bachus ch. 11; practice

  - id: sleeve-bearings
    title: Sleeve and Kingsbury bearings
    group: Bearings and lubrication
    asks: [sleeve bearing, kingsbury thrust bearing, sleeve vs ball bearing, babbitt bearing]
    answer: >-
      A sleeve (journal) bearing carries the shaft on an oil film, and a Kingsbury bearing takes thrust on
      tilting pads. They are preferred for long life at high power and above 1,800 rpm, and their soft
      lining tolerates dirt better than ball bearings do. Rolling bearings are cheaper and hold the shaft
      more closely, but have a limited fatigue life.
    source: walker; bachus ch. 11; guideline 5.1.2

  - id: bearing-seals
    title: Lip seals, labyrinths and bearing isolators
    group: Bearings and lubrication
    asks: [lip seal, how long does a lip seal last, labyrinth seal, bearing isolator, lip seal vs labyrinth,
      lip seal grooved the shaft, oil leaking from bearing housing, keep water out of bearing housing,
      inpro seal]
    answer: >-
      A lip seal lasts about 2,000 hours, some three months of steady running; then it hardens or wears a
      groove in the shaft, letting oil out and water and dirt in. A labyrinth seal (bearing isolator) is
      non-contact, so it does not wear: it throws contaminants out and drains oil back. A magnetic or
      spring-loaded face seal closes the housing completely, and suits oil mist. If oil leaks, also check
      for a high level or a plugged breather.
    source: bachus ch. 11

  - id: bearing-removal
    title: Removing and reusing bearings
    group: Bearings and lubrication
    asks: [can i reuse a bearing, how to pull a bearing, remove bearing from shaft]
    answer: >-
      Do not reuse a rolling bearing that was pulled off by its outer ring: the force passes through the
      balls and dents the races. As a rule fit new ones at every rebuild. Mark which way the old one faced,
      pull on the inner ring where you can, keep a sample of its lubricant, and cut it open to read the
      races.
    cautions: [lockout]
    source: bachus ch. 11; practice

  - id: bearing-dirt
    title: Dirt in bearings
    group: Bearings and lubrication
    asks: [dirt in bearing, how many bearing failures are from dirt, dull gray races,
      tiny dents all over race, keep bearings clean]
    answer: >-
      Dirt is a leading killer: some studies cited by Bachus put over 90% of bearing failures down to
      abrasive contamination that entered before or during installation. Fine grit leaves dull, worn races;
      larger particles leave random small dents that grow into spalls. Work clean, keep bearings wrapped,
      use sealed oil containers, and fit labyrinth seals and a filtered breather.
    source: bachus ch. 11; iso-15243

  - id: lack-of-lubricant
    title: Too little lubricant
    group: Bearings and lubrication
    asks: [bearing ran out of oil, not enough grease, oil level too low, signs of lack of lubrication]
    answer: >-
      Without enough oil or grease, metal touches metal: the bearing runs hot and squeals, its races polish
      or smear and turn brown or blue, and the cage breaks. Check the level with the pump stopped, the
      oiler's setting, that the oil ring turns, and that passages and grease lines are clear.
    source: bachus ch. 11; iso-15243
