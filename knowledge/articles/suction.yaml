articles:
  - id: npsh
    title: "NPSH: available against required"
    group: Suction and cavitation
    asks: [npsh, net positive suction head, npsha vs npshr, difference between npsha and npshr,
      explain npsh, npsh available and required, npsh units, npip net positive inlet pressure,
      npsh in plain english, is npsh a pressure, what happens if npsha is less than npshr]
    answer: >-
      NPSH, net positive suction head, is how far the liquid's pressure at the pump inlet stands above its
      vapor pressure, in feet or meters of liquid. NPSHa (available) is what the system supplies: tank
      pressure and level, less suction friction and vapor pressure. NPSHr (required) is what the pump needs;
      the maker tests it and prints it on the curve, and it rises with flow. Available must exceed required,
      by at least {npsh-margin}, or the liquid boils in the impeller eye and the pump cavitates. For
      displacement pumps the same margin is quoted in psi, as NPIP.
    source: bachus ch. 2; henshaw

  - id: npsha
    title: NPSH available (NPSHa)
    group: Suction and cavitation
    asks: [npsha, npsha formula, how to calculate npsha, npsha equation, what goes into npsha,
      what affects npsha, work out npsh, npsh from the tank level, does suction friction lower npsha,
      worst case npsha, is npsha the pump or the system]
    answer: >-
      NPSHa is the suction head that the system makes available at the pump above the liquid's vapor
      pressure. NPSHa = absolute (atmospheric or tank) pressure on the surface + static level above the pump
      centerline (minus for a lift) - vapor pressure - suction friction, each as head of the liquid itself.
      Use the worst case: lowest level, hottest liquid, highest flow, dirty strainer, low barometer. Do not
      add velocity head to this tank-side formula; it belongs only in the gauge formula. Bachus takes off 2
      ft more as an optional allowance. Give me the temperature, level and friction and I will work it out.
    source: bachus ch. 2; evans; walker

  - id: npshr
    title: NPSH required (NPSHr) and the 3% head drop
    group: Suction and cavitation
    asks: [npshr, npsh3, how is npshr tested, npshr definition, 3 percent head drop,
      is the pump cavitating at npshr, npsha equals npshr, where to find npshr, npshr change with flow,
      incipient cavitation, npshi, npshr with speed, does trimming change npshr,
      is npshr the pump or the system, npshr at high flow, who gives npshr, npshr on the curve]
    answer: >-
      NPSHr is the minimum suction head above vapor pressure that the pump needs to prevent cavitation from
      spoiling its output. The maker finds it by lowering the suction pressure on test until the head drops
      3%, so it is also called NPSH3, and a pump at its NPSHr is already cavitating. Keep a margin above it.
      Incipient cavitation starts earlier, at NPSHi. Read NPSHr from the pump curve at your actual flow: it
      increases with flow, steeply to the right of BEP, and with about the square of speed. Trimming the
      impeller hardly changes it.
    source: bachus ch. 2; evans; guideline 4.1.3

  - id: npsh-margin
    title: How much NPSH margin is enough
    group: Suction and cavitation
    asks: [npsh margin, how much npsh margin, how much more npsha than npshr, npsha over npshr,
      npsh safety factor, npsh ratio, minimum npsh margin, how much npsh do i need, npsh cushion,
      hydraulic institute npsh margin, npsh margin for hydrocarbons]
    answer: >-
      Keep NPSHa at least {npsh-margin} or 10% above NPSHr, whichever is greater. The sources disagree:
      Bachus gives 3 ft or 10%, Walker 2 to 3 ft, the course notes 1.5 m (5 ft) or 10%, and Evans a ratio of
      1.1 to 2.5. Hydraulic Institute figures are a ratio of 1.1 or 1 m for hydrocarbons and 1.1 or 0.6 m
      for chemicals, rising to 1.2 or 1 m for high suction specific speed outside the preferred region. A
      margin is needed because at NPSHr the pump has already lost 3% of its head to cavitation.
    source: bachus ch. 2; walker; course NPSH; evans; hi 9.6.1

  - id: raise-npsha
    title: How to get more NPSHa
    group: Suction and cavitation
    asks: [increase npsha, how to get more npsha, improve npsh, not enough npsha, low npsh fix,
      more suction head, improve suction conditions, pressurize the suction tank,
      does raising the tank help npsh, does a bigger suction pipe help npsh,
      does cooling the liquid help npsh, lower the pump to gain npsh]
    answer: >-
      Raise the liquid level or elevate the tank, or lower the pump. Cool the liquid, since a lower
      temperature means lower vapor pressure. Cut suction friction: clean the strainer, open every suction
      valve fully, fit a larger and shorter pipe with fewer elbows, and swap globe valves for gate or
      full-port ball valves. Pressurizing the tank adds 23 ft of water for each 10 psi, and a booster pump
      does the same job. Reducing the flow at the discharge valve helps twice, as it cuts both friction and
      NPSHr.
    cautions: [design-change, suction]
    source: bachus ch. 2; course Avoiding Cavitation

  - id: lower-npshr
    title: How to lower a pump's NPSHr
    group: Suction and cavitation
    asks: [reduce npshr, lower npshr, pump that needs less npsh, low npsh pump, cannot raise npsha]
    answer: >-
      Run slower or at less flow, since NPSHr falls with about the square of speed. Otherwise change the
      pump: fit an inducer, use a double suction impeller, choose a larger and slower pump or one with a
      larger suction nozzle or impeller eye, or split the flow between two smaller pumps in parallel. A
      booster pump, or a vertical can pump set low, avoids the problem. Polishing the suction throat helps a
      little. A bigger eye raises suction specific speed, which narrows the range of flow that the pump
      tolerates.
    cautions: [design-change]
    source: bachus ch. 2

  - id: npsha-from-gauge
    title: Measuring NPSHa with a suction gauge
    group: Suction and cavitation
    asks: [npsha from gauge, measure npsha, check npsha on a running pump, npsha from suction pressure,
      gauge error in npsha]
    answer: >-
      With the pump running, NPSHa = suction gauge pressure + atmospheric pressure - vapor pressure,
      converted to head (psi x 2.31 / SG), plus the gauge's height above the centerline and the velocity
      head. Mind the gauge's accuracy: 1% of a 300 psi scale is 3 psi, which is 14 ft of a liquid of SG 0.5
      and may exceed the whole answer. Use a gauge of small range, close to the nozzle, and take the
      temperature at the same time.
    source: henshaw; rudy

  - id: suction-pressure-not-npsh
    title: Suction pressure is not NPSH
    group: Suction and cavitation
    asks: [suction pressure vs npsh, flooded suction, can a flooded suction cavitate,
      plenty of suction pressure but still cavitates, is suction pressure the same as npsha,
      do i need npsh with flooded suction, high suction pressure so it cannot be cavitating,
      tank above the pump do i need npsh]
    answer: >-
      No amount of suction pressure, and no flooded suction, proves that NPSHa is enough. A flooded suction
      only means the liquid level is above the pump; it can still cavitate. NPSHa is what is left after
      vapor pressure and friction are taken off. Water at 350 °F boils at 134.6 psia, so 135 psia leaves
      about 1 ft, while 135 psig leaves 39 ft. Always work in absolute pressure, at the actual temperature.
    source: elsey

  - id: vacuum-suction
    title: NPSHa from a vessel under vacuum
    group: Suction and cavitation
    asks: [npsha under vacuum, hotwell npsh, condensate pump cavitation, pumping from a vacuum tank,
      closed tank npsha, saturated liquid npsha, liquid at boiling point npsh, condenser vacuum npsh,
      npsh with inches of vacuum, vacuum gauge reading to absolute,
      does pressurizing a saturated tank help npsh]
    answer: >-
      Use the absolute pressure that remains, not the vacuum reading. A condenser hotwell at 28 inHg of
      vacuum has 29.92 - 28 = 1.92 inHg absolute, about 2.2 ft of water, not 31.8 ft. Where the liquid is at
      its boiling point, as in a hotwell, deaerator or closed tank, surface pressure and vapor pressure
      cancel, so NPSHa is just the static level above the pump minus friction. Only more height or less
      friction helps; raising the vessel pressure raises the vapor pressure with it.
    source: elsey; bachus ch. 2

  - id: boiler-feed
    title: Why boiler feed pumps cavitate
    group: Suction and cavitation
    asks: [boiler feed pump cavitation, deaerator npsh, why is the deaerator mounted high,
      hot water pump cavitates, temperature effect on npsha, why does hot liquid cavitate,
      hot condensate cavitation, hotter water more cavitation, cavitates in summer]
    answer: >-
      Hot water has a high vapor pressure, which lowers NPSHa: 0.8 ft at 70 °F, but 22 ft at 190 °F and 35
      ft at 212 °F. In a deaerator the water is at its boiling point, so only the height of the level above
      the pump, less friction, is left, while a high-head feed pump may require 30 ft. That is why
      deaerators stand high. Keep the level up and the strainer clean, avoid sudden drops in deaerator
      pressure, or add a booster pump.
    source: bachus ch. 3

  - id: vapor-pressure
    title: Vapor pressure
    group: Suction and cavitation
    asks: [vapor pressure, why vapor pressure matters, flashing, boiling point and pressure,
      can cold water boil, vapor pressure and temperature, water boiling inside the pump, vapor head]
    answer: >-
      Vapor pressure is the absolute pressure at which a liquid boils, or flashes to vapor, at a given
      temperature. It rises with temperature and depends on nothing else. Water's is 0.363 psia at 70 °F,
      0.95 at 100 °F, 3.7 at 150 °F, 7.5 at 180 °F and 14.7 at 212 °F. If pressure in the impeller eye falls
      below it the pump cavitates; if pressure between seal faces does, they run dry. It is subtracted in
      NPSHa.
    source: bachus ch. 3; henshaw

  - id: altitude
    title: Altitude and atmospheric pressure
    group: Suction and cavitation
    asks: [altitude effect on npsh, atmospheric pressure, high altitude pump, elevation above sea level,
      barometric pressure, storm weather npsh, altitude suction lift, pump at high elevation,
      denver altitude, atmospheric pressure at sea level, one atmosphere in feet of water]
    answer: >-
      Atmospheric pressure is 14.7 psia (101.325 kPa, 29.92 inHg, 33.9 ft of water) at sea level and falls
      with altitude, which lowers NPSHa and suction lift from an open tank by a little over 1 ft per 1,000
      ft. It is 32.8 ft at 1,000 ft, 30.4 at 3,000, 28.2 at 5,000 (12.2 psia), 26.2 at 7,000 and 23.4 at
      10,000. Water also boils cooler: 203 °F at 5,000 ft. Walker takes 85% of the standard pressure to
      allow for storms.
    source: bachus ch. 2; walker

  - id: suction-lift
    title: Suction lift and its limit
    group: Suction and cavitation
    asks: [suction lift, maximum suction lift, how high can a pump lift water, how far can a pump suck,
      can a pump pull water from a deep well, do pumps suck, suction head vs suction lift,
      pull water up 40 ft, theoretical lift limit, lift from a pit, well too deep for the pump,
      practical suction lift]
    answer: >-
      No pump can lift cold water more than about 34 ft (33.9 ft, 10.3 m) at sea level, and 15 to 25 ft is
      the practical limit once NPSHr, friction and vapor pressure are taken off. A pump does not suck: it
      lowers the pressure at its inlet and atmospheric pressure pushes the liquid up. Suction lift means the
      liquid level is below the pump centerline; suction head, or flooded suction, means it is above. Heat
      and altitude reduce the lift. For deeper water use a submersible or vertical turbine pump.
    source: bachus ch. 1; bachus ch. 3; practice

  - id: cavitation
    title: Cavitation
    group: Suction and cavitation
    asks: [cavitation, explain cavitation, what happens in cavitation, why is cavitation bad,
      what damage does cavitation do, bubbles collapse, cavitation implosion pressure,
      cavitation damage to seals and bearings, how hard do bubbles implode,
      can cavitation break a shaft, will cavitation hurt the pump, cavitation effect on performance]
    answer: >-
      Cavitation is vapor bubbles forming where the pressure falls below the liquid's vapor pressure,
      usually in the impeller eye, and then collapsing (imploding) as the pressure rises. It sounds like
      gravel or marbles in the pump. Each collapse strikes at around 150,000 psi, pitting the vanes and
      casing as if with a ball-peen hammer. Head, flow and efficiency drop, and the vibration ruins seals
      and bearings and can break the shaft. The usual cause is too little NPSH available for what the pump
      requires.
    source: bachus ch. 3; course Cavitation

  - id: cavitation-causes
    title: What causes cavitation
    group: Suction and cavitation
    asks: [what causes cavitation, why is my pump cavitating, cause of low npsha, cavitation causes,
      pump started cavitating, low tank level cavitation, can too much flow cause cavitation,
      partly closed suction cavitation, pump is starving, starved suction]
    answer: >-
      Most cavitation comes from too little NPSH: suction pressure falls below the liquid's vapor pressure,
      so bubbles form and collapse. Look for a clogged strainer, a part-shut suction valve, a low tank level
      or high lift, a hotter liquid, a long or undersized suction pipe, or too much flow, which raises
      NPSHr. The other causes are recirculation at low flow, air drawn in, turbulence from an elbow or
      vortex at the inlet, and too small a gap between vane tips and cutwater.
    source: bachus ch. 3; walker; rudy

  - id: cavitation-signs
    title: How to tell that a pump is cavitating
    group: Suction and cavitation
    asks: [signs of cavitation, how do i know if the pump is cavitating, check for cavitation,
      what does cavitation sound like, pump sounds like gravel, sounds like pumping rocks,
      crackling noise, cavitation vibration spectrum, random high frequency broadband vibration,
      marbles in the pump, rattling in the pump, noise goes away when discharge is throttled,
      test for cavitation with discharge valve]
    answer: >-
      A noise like gravel, rocks or marbles points to cavitation. With it come falling or unsteady discharge
      pressure and flow, wandering amps, and random high-frequency broadband vibration that lifts the noise
      floor. Read the suction gauge and temperature, and compare NPSHa with NPSHr. Then close the discharge
      valve a little: if the noise fades, NPSH is short or flow too high; if it worsens, suspect low-flow
      recirculation. Check the strainer and tank level. On the bench, look for pitting on the vanes near the
      eye.
    source: bachus ch. 3; course Normal Cavitation; vibration-chart

  - id: cavitation-cure
    title: How to stop cavitation
    group: Suction and cavitation
    asks: [how to stop cavitation, fix cavitation, prevent cavitation, pump is cavitating what do i do,
      bleed air into suction to quiet cavitation, will throttling the discharge stop cavitation,
      quiet a cavitating pump, slow down to stop cavitation]
    answer: >-
      Get NPSHa at least {npsh-margin} above NPSHr. At once: clean the suction strainer, open the suction
      valve fully, raise the tank level, cool the liquid, and reduce flow by throttling the discharge or
      lowering the speed. For good: a larger, shorter suction pipe with less friction, a lower pump, an
      inducer, a booster, or a slower or double suction pump. If it happens only at low flow it is
      recirculation, and needs more flow or a bypass. Admitting a little air cushions the collapse, but only
      as a stopgap.
    cautions: [suction, design-change]
    source: bachus ch. 3; course Avoiding Cavitation; walker

  - id: cavitation-kinds
    title: The five kinds of cavitation
    group: Suction and cavitation
    asks: [types of cavitation, five kinds of cavitation, vaporization cavitation, classic cavitation,
      most common kind of cavitation, turbulence cavitation]
    answer: >-
      Bachus lists five. Vaporization (classic, too little NPSHa) is about 70% of cases. Internal
      recirculation comes from low flow against a restricted discharge. Vane passing syndrome comes from
      vane tips running too near the cutwater. Air aspiration is air drawn in through leaks on the suction
      side. Turbulence comes from elbows, strainers and vortices at the inlet. Air and turbulence leave the
      same marks as vaporization but need different cures.
    source: bachus ch. 3

  - id: cavitation-location
    title: Where the pitting is, and what it means
    group: Suction and cavitation
    asks: [pitting on impeller, impeller pitted, what does cavitation damage look like,
      where does cavitation damage show, pitting on visible side of vanes, pitting at the impeller eye,
      holes in impeller like a sponge, cavitation vs recirculation, pitting at vane inlet,
      impeller looks hammered, impeller eaten away near the eye,
      which side of the vane does cavitation pit, impeller looks like swiss cheese]
    answer: >-
      Rough, spongy pitting that looks hammered is cavitation, and its place tells which kind. At the vane
      inlet, on the low-pressure side you can see through the eye: low NPSH (or air, or inlet turbulence).
      At the inlet on the hidden pressure side, which needs a mirror: suction recirculation from low flow.
      At the vane outlet and shrouds: discharge recirculation, also low flow. On the vane tips, and on the
      casing past the cutwater: too small a gap. The texts name the vane sides differently, so go by what
      you can see.
    cautions: [lockout]
    source: course Re-circulation Cavitation; bachus ch. 3

  - id: recirculation
    title: Internal recirculation
    group: Suction and cavitation
    asks: [recirculation, internal recirculation, recirculation cavitation,
      suction vs discharge recirculation, cavitation at low flow, noise gets worse when throttled,
      fix recirculation]
    answer: >-
      Recirculation is liquid turning back on itself in the impeller at low flow, well left of BEP. The
      eddies cavitate even when NPSH is ample, with crackling, knocking and surging. Suction recirculation
      pits the hidden pressure side of the vane inlets at the eye. Discharge recirculation pits the vane
      outlet tips, shrouds and cutwater, and shuttles the shaft axially. The cure is more flow: open the
      discharge, add a minimum flow bypass, or fit a smaller pump. High suction specific speed brings it on
      sooner.
    source: course Re-circulation Cavitation; bachus ch. 3

  - id: suction-recirculation
    title: Suction recirculation
    group: Suction and cavitation
    asks: [suction recirculation, pitting on hidden side of vanes, damage on back of vane need a mirror,
      pitting on pressure side of vane inlet, pitting on underside of vane, recirculation at the eye]
    answer: >-
      Suction recirculation is flow reversing at the impeller eye when the pump runs at low flow, left of
      BEP. It pits the vane inlets on their pressure side, the hidden side that takes a mirror to see,
      whereas low NPSH pits the visible side. Expect random crackling at the suction, with surging. More
      NPSH will not cure it: raise the flow, open a minimum flow bypass, or use a smaller pump or an
      impeller of lower suction specific speed.
    source: course Suction Recirculation Cavitation

  - id: discharge-recirculation
    title: Discharge recirculation
    group: Suction and cavitation
    asks: [discharge recirculation, pitting at vane outlet, damage to impeller shrouds at outlet,
      shaft shuttles back and forth, shroud cracked at outer edge, pitting at impeller outer diameter,
      pitting on vane tips at low flow]
    answer: >-
      Discharge recirculation is liquid turning back into the impeller outlet at low flow. It pits the vane
      tips, on their pressure side, and the cutwater or diffuser vanes; it can crack the shrouds, move the
      shaft to and fro axially, damage the thrust bearing and fatigue the shaft. Run nearer BEP: open the
      throttled discharge, add a minimum flow bypass, or use a smaller pump.
    source: course Discharge Recirculation Cavitation

  - id: vane-gap
    title: Vane passing syndrome and the cutwater gap
    group: Suction and cavitation
    asks: [vane passing syndrome, impeller to cutwater clearance, gap between impeller and cutwater,
      how much gap at vane tips, pitting at vane tips and behind cutwater,
      impeller too close to cutwater, cutwater gap, oversized impeller damage at cutwater,
      4 percent rule, impeller tip clearance to volute tongue]
    answer: >-
      The gap between the vane tips and the cutwater should be at least {vane-gap} of the impeller diameter:
      0.52 in for a 13 in impeller. With less, liquid squeezes through so fast that it cavitates. That is
      vane passing syndrome: pitted vane tips and a pitted casing right behind the cutwater, with vibration
      at vanes times rpm. It follows an oversized impeller or a casing built up with weld or coating. Trim
      the impeller or restore the casing.
    cautions: [design-change]
    source: bachus ch. 3

  - id: air-limit
    title: How much air a centrifugal pump can take
    group: Suction and cavitation
    asks: [how much air will stop a pump, entrained air, how much gas can a pump handle, percent air,
      air bound, vapor lock, effect of air on pump performance, gas in the liquid, foam in the liquid,
      air binding, entrained gas, air tolerance of centrifugal pump, what does air do to flow and head]
    answer: >-
      About 6% air or gas by volume will stop an ordinary centrifugal pump, and only 0.5% passes without
      harm. Between the two, flow and discharge head both fall. The sources disagree: the guideline and
      course notes say 6%, Elsey 12%, with up to 24% for a recessed impeller. Liquid is thrown outward while
      gas collects at the impeller eye until it blocks the inlet, and the pump is air bound (vapor locked).
      Stop, vent the casing, and find the source: a suction leak, vortex, foam, falling inflow or gas coming
      out of solution.
    source: guideline 4.1.5; course Air or Gas in the Pump; elsey

  - id: air-leak
    title: Air drawn into the suction
    group: Suction and cavitation
    asks: [air leak on suction, air aspiration, pump sucking air, where does air get in,
      how to find a suction air leak, bubbles in the discharge, air in through packing,
      suction leak but no drip, air getting in the pump]
    answer: >-
      Wherever the suction is below atmospheric pressure, air leaks in with no drip to show it. Check the
      shaft packing or single seal, valve stem packing, flange gaskets, threaded joints and gauge fittings,
      and look for a vortex in the tank. To find it, spread shaving foam or wrap film on each joint while
      running and watch it draw in, or pressure test the line when stopped. Tighten or reseal, feed the
      lantern ring with liquid, and keep suction velocity below 8 ft/s.
    source: bachus ch. 3; practice

  - id: air-or-cavitation
    title: Air entrainment or cavitation?
    group: Suction and cavitation
    asks: [air vs cavitation, difference between air entrainment and cavitation, is it air or cavitation,
      are cavitation bubbles air]
    answer: >-
      Cavitation bubbles are vapor of the liquid itself, formed at low pressure, and they collapse
      violently. Entrained air comes from outside, through a leak or vortex, and only compresses, so it is
      quieter and does less damage, though both cut head and flow. Work out NPSHa from the suction gauge: a
      short margin, and a noise that fades on throttling the discharge, mean cavitation. A good margin with
      bubbles at the discharge, unsteady pressure or lost prime means air.
    source: elsey; evans; bachus ch. 3; practice

  - id: submergence
    title: Submergence and vortexing
    group: Suction and cavitation
    asks: [submergence, minimum submergence, vortex in the tank, whirlpool at suction,
      how deep should the suction pipe be, stop vortex, vortex breaker, submergence formula,
      submergence vs npsh, vortex, vortex in the sump, sucking air at low tank level,
      low tank level pulling air, how much liquid over the suction pipe, funnel in the tank]
    answer: >-
      Submergence is the depth of liquid over the suction inlet. With too little, a vortex forms and draws
      air into the pump, even when NPSH is ample and no whirlpool shows. The minimum is S = D (1 + 2.3 Fr);
      in inches and gpm, S = D + 0.574 Q / D^1.5, where D is the inlet or bell diameter. To stop a vortex,
      raise the level, reduce the flow, fit a larger bell to lower the velocity, or add a vortex breaker or
      baffle.
    source: elsey; hi 9.8; bachus ch. 17

  - id: sump-design
    title: Sump and tank layout
    group: Suction and cavitation
    asks: [sump design, intake design, return line splashing into the tank, waterfall into sump,
      baffles in tank, suction bell, intake screens, fish screen, return line above liquid level,
      inflow falling into the tank, where to put the return line]
    answer: >-
      Bring the inflow in below the surface and far from the suction, with a baffle between, because falling
      liquid carries air bubbles to the pump. Keep the minimum submergence and set a low-level cut-out to
      guard it. A suction bell cuts entrance loss and vortexing; set it close to the back wall and floor. Do
      not fix a screen to the bell itself, where it can plug or be swallowed. Fish screens often need 0.1 in
      openings and 0.1 to 0.4 ft/s approach velocity.
    source: bachus ch. 17; walker

  - id: straight-pipe
    title: Straight pipe before the suction
    group: Suction and cavitation
    asks: [how much straight pipe before the suction, straight run, elbow at the suction,
      elbow on suction flange, how far should an elbow be from the pump,
      pipe diameters before pump inlet, elbow on double suction pump, 90 right before the pump,
      bend at the pump inlet, 10 diameters rule, no room for straight pipe]
    answer: >-
      Allow 10 pipe diameters of straight pipe between the last elbow and the suction nozzle: 40 in for a 4
      in nozzle, 60 in for a 6 in. An elbow on the nozzle sends turbulent, uneven flow into the impeller
      eye, causing cavitation, vibration and wear. On a double suction pump it feeds one side more than the
      other, which unbalances the axial thrust. Where there is no room, use a long radius elbow and a flow
      straightener.
    source: bachus ch. 16; bachus ch. 17; course Piping System

  - id: eccentric-reducer
    title: Suction reducers
    group: Suction and cavitation
    asks: [eccentric reducer, reducer flat side up or down, which way does the reducer go,
      eccentric vs concentric reducer, concentric reducer on suction, reducer on the suction,
      flat on top, reducer upside down, belly down reducer, why eccentric]
    answer: >-
      Use an eccentric reducer with the flat side up (on top) in a horizontal suction line. A concentric
      reducer, or an eccentric one upside down, leaves a high spot that traps an air pocket, which disturbs
      the flow and can break the prime. A concentric increaser is right on the discharge.
    source: course Air or Gas in the Suction Piping; bachus ch. 17

  - id: suction-piping
    title: Suction piping rules
    group: Suction and cavitation
    asks: [suction piping, suction pipe size, suction velocity limit, how fast in the suction line,
      suction line slope, air pocket in suction line, high point in suction,
      two pumps on one suction line, why is suction bigger than discharge, tee in the suction line,
      two pumps off one tee, suction header, suction pipe smaller than the nozzle,
      suction pipe slope up or down, suction pipe bigger than nozzle, feet per second in suction,
      loop in suction line]
    answer: >-
      Keep the suction pipe short, straight and at least as large as the nozzle, usually one size larger,
      with velocity under 8 ft/s (2.4 m/s); low friction preserves NPSH. Lay it level or sloping steadily up
      toward the pump, with no high point or loop to trap an air pocket; vent any you cannot avoid. Use an
      eccentric reducer, flat side up, and 10 diameters of straight pipe. Give each pump its own line or a Y
      branch, not a tee, where the stronger pump starves the weaker.
    source: bachus ch. 3; bachus ch. 17; course Air or Gas in the Suction Piping

  - id: strainer
    title: Suction strainers
    group: Suction and cavitation
    asks: [how to tell if the strainer is clogged, strainer, strainer size, strainer open area,
      strainer differential pressure, clogged suction strainer symptoms, pressure drop across strainer,
      strainer mesh, gauge before and after strainer]
    answer: >-
      Put a pressure gauge on each side of the strainer: a growing differential, or pressure drop, means it
      is clogged. Suction pressure falls, NPSHa falls with it, and the pump cavitates and loses flow. A
      basket strainer's screen should have four (4) times the area of the pipe. Avoid fine mesh, which
      blocks quickly, and remove temporary start-up screens.
    cautions: [lockout]
    source: rudy; bachus ch. 17

  - id: throttle-suction
    title: Never throttle the suction
    group: Suction and cavitation
    asks: [can i throttle the suction valve, control flow with suction valve, throttle suction or discharge,
      partly closed suction valve, which valve to throttle, close down suction valve,
      throttle on the discharge side]
    answer: >-
      No: never throttle the suction. A part-closed suction valve cuts NPSHa, starves the pump and makes it
      cavitate. Keep it fully open and control a centrifugal pump with the discharge valve, above minimum
      flow, or with speed or a bypass.
    cautions: [suction]
    source: walker; course Controlling Pump Flowrate

  - id: priming
    title: Priming
    group: Suction and cavitation
    asks: [priming, how to prime a pump, why prime a centrifugal pump, pump will not prime,
      how to vent the pump, bleed air out of the pump, does a centrifugal need priming,
      start pump with air in casing]
    answer: >-
      Priming is filling the casing and suction line with liquid and venting all the air. A centrifugal pump
      cannot pump air, and its seal burns if it runs dry. With a flooded suction, open the suction valve and
      vent the top of the casing and the seal chamber until liquid runs steadily. On a lift, fill against a
      foot valve or draw the air out with an ejector. If it will not prime, look for a leaking foot valve,
      an air leak, a high point or too much lift. Vent hazardous liquids to a closed drain.
    source: guideline 5.1.1; walker; practice

  - id: lost-prime
    title: Pump loses its prime
    group: Suction and cavitation
    asks: [pump loses prime, why does it keep losing prime, loses prime overnight,
      starts then loses suction, foot valve, pumps for a while then quits]
    answer: >-
      If prime is lost while stopped, suspect a leaking foot valve, the check valve at the bottom of a lift
      line that holds the liquid in. If it is lost while running, look for an air leak at suction joints,
      packing or seal, a vortex from low level, an air pocket at a high point, gas in the liquid, a clogged
      strainer, or too high a lift. Fill the line and watch whether the level holds.
    source: bachus ch. 15; bachus ch. 3

  - id: inducer
    title: Inducers
    group: Suction and cavitation
    asks: [inducer, what does an inducer do, corkscrew in front of impeller]
    answer: >-
      An inducer is a small axial screw impeller ahead of the main impeller's eye. It boosts the inlet
      pressure and so lowers the pump's NPSHr, which helps against cavitation. It fits end suction pumps,
      takes a little more power, and matches the impeller at one flow only, so it costs efficiency away from
      the design point.
    source: bachus ch. 2; course NPSH

  - id: acceleration-head
    title: Acceleration head
    group: Suction and cavitation
    asks: [acceleration head, npsh for reciprocating pump, plunger pump suction knocking,
      triplex pump cavitation]
    answer: >-
      Acceleration head is the suction head spent speeding up the liquid in the line at every stroke of a
      reciprocating pump; subtract it from NPSHa. It is L x V x N x C / (K x g): line length, mean velocity,
      rpm, a pump constant (0.2 duplex single-acting, 0.066 triplex, 0.04 quintuplex) and a liquid constant
      (1.4 deaerated water to 2.5 hot oil). The constants are customary, not confirmed. Reduce it with a
      shorter, larger suction pipe, lower speed, or a pulsation dampener (suction stabilizer) at the pump.
    source: henshaw; hi

  - id: suction-specific-speed
    title: Suction specific speed (Nss)
    group: Suction and cavitation
    asks: [suction specific speed, nss limit, nss formula, high nss, what nss is too high]
    answer: >-
      Suction specific speed rates an impeller's inlet: Nss = rpm x sqrt(gpm) / NPSHr^0.75, taken at BEP,
      with half the flow for a double suction impeller. Most pumps lie between 7,000 and 14,000 in US units,
      and above about {suction-specific-speed} calls for caution. A high Nss means a large eye and low NPSHr
      but a narrow operating window, because suction recirculation starts closer to BEP and minimum flow is
      higher.
    source: bachus ch. 6; course Suction Specific Speed; hi 9.6.1

  - id: dissolved-gas
    title: Gas coming out of solution
    group: Suction and cavitation
    asks: [dissolved gas, evolved gas cavitation, gas coming out of solution]
    answer: >-
      Dissolved gas comes out of solution in the low pressure at the impeller eye, even above vapor
      pressure. The bubbles block the eye, so flow falls and fluctuates, and they may erode the metal. Raise
      the suction pressure, or give the gas time to escape in the tank.
    source: course Evolved Gas Cavitation

  - id: suction-share
    title: Why to look at the suction first
    group: Suction and cavitation
    asks: [what percent of pump problems are on the suction side, most pump problems suction side]
    answer: >-
      More installations fail from poor suction conditions than from any other single cause. Elsey quotes
      the trade's figure of 80% of pump problems, and Bachus about 40% of shop visits. So read the suction
      gauge, and check level, temperature, strainer and piping, before pulling the pump.
    source: elsey; bachus ch. 2; walker
