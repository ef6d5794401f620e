articles:
  - id: head
    title: Head and pressure
    group: Head, curves and systems
    asks: [head, head vs pressure, why are pumps rated in feet not psi, convert psi to feet of head,
      feet of head per psi, "2.31", head to pressure formula, bar to meters of head]
    answer: >-
      Head is the height to which a pump can raise a liquid, in feet or meters. Head in feet = psi x 2.31 /
      specific gravity, and psi = feet x SG / 2.31; 1 bar is 10.2 m of water. A centrifugal pump makes the
      same head on any thin liquid, but the pressure depends on density: 100 ft is 43 psi of water and 30
      psi of gasoline. Makers quote head because they do not know what you will pump.
    source: bachus ch. 1; bachus ch. 7; walker

  - id: specific-gravity
    title: Specific gravity and its effect
    group: Head, curves and systems
    asks: [specific gravity, effect of specific gravity on head and power, pumping a heavier liquid,
      does density change head, denser liquid motor load, lighter liquid discharge pressure,
      pressure on brine vs water, same head with a different liquid, horsepower with heavier liquid,
      same head on oil as on water, does the liquid change the head]
    answer: >-
      Specific gravity (SG) is a liquid's density compared with water at 60 °F, which is 1.0; gasoline is
      about 0.7 and sea water 1.03. It does not change a centrifugal pump's head or flow: those stay the
      same. Discharge pressure and power both increase in proportion to it. Curves are drawn for water, so
      multiply their horsepower by SG, and check that a heavier liquid will not overload the motor.
    source: bachus ch. 1; guideline 4.1.5

  - id: gauge-absolute
    title: Gauge, absolute and vacuum
    group: Head, curves and systems
    asks: [psig vs psia, gauge vs absolute pressure, absolute pressure, compound gauge, vacuum,
      inches of mercury, psia, psig,
      gauge reading as absolute]
    answer: >-
      Gauge pressure (psig) is measured from atmospheric pressure; absolute pressure (psia) from a perfect
      vacuum. psia = psig + 14.7 at sea level. Vacuum is pressure below atmospheric, often in inches of
      mercury: 29.92 inHg is a full vacuum and 1 inHg is 0.49 psi or 1.13 ft of water. A compound gauge
      reads gauge pressure both above and below atmosphere, which suits a suction. NPSH sums need absolute
      pressure.
    source: bachus ch. 1; evans; elsey

  - id: total-head
    title: Total dynamic head (TDH)
    group: Head, curves and systems
    asks: [total dynamic head, what makes up tdh, calculate tdh, total head from gauges, differential head,
      measure pump head, pressure head]
    answer: >-
      Total dynamic head is all the head that the pump must add. TDH = static head (change in elevation) +
      pressure head (difference between the vessels) + friction head + velocity head. On a running pump,
      measure it as (discharge pressure - suction pressure) x 2.31 / SG, in psi and feet, corrected for any
      difference in gauge height and pipe velocity. A suction vacuum adds to the difference.
    source: bachus ch. 8; walker

  - id: static-head
    title: Static head and friction head
    group: Head, curves and systems
    asks: [static head, static vs friction head, discharge head, static vs dynamic head]
    answer: >-
      Static head is the vertical height, or elevation, from the liquid surface on the suction side to the
      surface at the discharge. It is there whether or not anything flows. Friction head is the loss in
      pipe, valves and fittings; it is zero at rest and grows with the square of flow. A closed loop has
      friction only.
    source: bachus ch. 8; walker

  - id: velocity-head
    title: Velocity head
    group: Head, curves and systems
    asks: [velocity head, velocity head formula, do i add velocity head to npsha]
    answer: >-
      Velocity head is the energy of the liquid's motion: V²/2g, velocity squared over twice gravity. It is
      usually small, 0.76 ft at 7 ft/s. Add it when working from a gauge, which does not sense it. Do not
      add it to NPSHa worked from the tank surface, as Evans and the course notes do: that counts it twice.
    source: bachus ch. 8; henshaw; evans

  - id: friction
    title: Pipe friction
    group: Head, curves and systems
    asks: [friction loss, friction head, what happens to friction if flow doubles,
      hazen williams vs darcy weisbach, old scaled pipe friction, fitting loss k factor,
      economic pipe diameter, pipe scaled up]
    answer: >-
      Friction loss rises with the square of flow: double the flow and it is about four (4) times as much.
      It falls steeply with pipe size: at 300 gpm, 4 in pipe loses 4.9 ft per 100 ft and 6 in only 0.63.
      Each fitting loses K x V²/2g. Scale and roughness add more with age. Darcy-Weisbach, with Colebrook's
      factor, suits any liquid and viscosity; Hazen-Williams is an empirical fit for cool water in turbulent
      flow. The economic diameter is the one with the least total of pipe cost and pumping cost.
    source: bachus ch. 8; walker

  - id: gauge-friction
    title: Measuring friction with gauges
    group: Head, curves and systems
    asks: [measure friction with gauges, bachus custodio formula, actual system friction loss]
    answer: >-
      Read two gauges along the pipe with the pump off and the line full, then again running. The growth in
      their difference is friction, as elevation cancels. Add the growth on the suction side to that on the
      discharge side, and multiply the sum by 2.31 / SG for feet.
    source: bachus ch. 8

  - id: valve-losses
    title: Valves and discharge piping
    group: Head, curves and systems
    asks: [globe valve vs gate valve, which valve has least friction, discharge piping layout,
      where does the check valve go, check valve before or after isolation valve]
    answer: >-
      A globe valve has 20 to 40 times the resistance of a gate valve, so swapping one for the other moves
      the pump on its curve. Use gate or full-port ball valves for isolation, above all on the suction. On
      the discharge, fit the concentric increaser first, then the check valve, then the isolation valve, so
      that the check valve can be serviced.
    source: bachus ch. 8; bachus ch. 16

  - id: pump-curve
    title: Reading a pump curve
    group: Head, curves and systems
    asks: [pump curve, how to read a pump curve, performance curve, family curve, what is on a pump curve,
      head flow curve, numbers and lines on a pump curve]
    answer: >-
      A pump curve plots four things against flow, for one speed and impeller: head, efficiency, brake
      horsepower and NPSHr. Head is highest at shut-off and falls as flow rises, while power and NPSHr
      climb. Find your head on the left, go across to your impeller's line and down to the flow, then read
      the others at that flow. A family curve shows every impeller diameter for the casing. Curves are for
      water, so multiply power by specific gravity.
    source: bachus ch. 7; guideline 4.1.3

  - id: bep
    title: Best efficiency point (BEP)
    group: Head, curves and systems
    asks: [bep, why run at bep, where should a pump run on its curve, select pump to save energy,
      bep percent of shutoff head, sweet spot, most efficient point on curve, why is bep important]
    answer: >-
      The best efficiency point (BEP) is the flow on the curve at which the pump is most efficient. Select
      and run a pump at or near it: it uses least energy there, radial thrust and vibration are lowest, and
      seals and bearings last longest. BEP head is usually 80 to 85% of shut-off head. The preferred range
      is {bep-low} to {bep-high} of BEP flow; Rudy advises staying within 10 to 15%.
    source: bachus ch. 7; guideline 4.1.3; rudy

  - id: operating-region
    title: Preferred and allowable operating regions
    group: Head, curves and systems
    asks: [preferred operating region, por, aor, how far from bep can i run, allowable operating range,
      percent of bep limit, operating window, how far left of bep can i go, how far right of bep]
    answer: >-
      The preferred operating region (POR) is {bep-low} to {bep-high} of BEP flow, or {bep-low-high-ns} to
      {bep-high} above a specific speed of {high-specific-speed} (US). API 610 also wants the rated point at
      80 to 110%. The allowable operating region (AOR) is wider, and the maker sets it from vibration and
      temperature rise. Rudy advises within 10 to 15% of BEP for best life.
    source: hi 9.6.3; api-610; rudy

  - id: left-of-bep
    title: Running left of BEP
    group: Head, curves and systems
    asks: [left of bep, what happens at low flow, running throttled, pump oversized,
      running back on the curve, is throttling the discharge bad, running far from bep,
      fix an oversized pump, running at 30 percent of bep, running at 50 percent of bep,
      low flow damage, pump too big for the system, control valve mostly closed, throttled way back,
      damage from low flow operation]
    answer: >-
      Left of BEP is low flow and high head, from a throttled valve, a blocked line or an oversized pump.
      Radial thrust deflects the shaft toward 60° from the cutwater, recirculation pits the impeller, the
      liquid heats up, and vibration shortens seal and bearing life. It gets severe below about
      {bep-far-left} of BEP flow. Open the discharge, add a minimum flow bypass, trim the impeller, slow the
      pump with a VFD, or fit a smaller pump.
    source: bachus ch. 7; course Operation Away from the Best Efficiency Point; rudy

  - id: right-of-bep
    title: Running right of BEP (run-out)
    group: Head, curves and systems
    asks: [right of bep, run out on the curve, end of curve, too much flow, pump undersized,
      pump runout condition, running with no back pressure, running off the end of the curve,
      pump too small, too little head, discharge pressure low flow high, what happens at runout]
    answer: >-
      Right of BEP is high flow at low head; the far end of the curve is run-out. NPSHr climbs steeply, so
      the pump cavitates; power rises and may overload the motor; and radial thrust deflects the shaft
      toward 240° from the cutwater. It comes from too little system resistance: an open bypass, a burst or
      empty line, an undersized pump, or one of a parallel pair running alone. Throttle the discharge or fit
      an orifice, or select a pump for the real duty.
    source: bachus ch. 7; rudy; walker

  - id: minimum-flow
    title: Minimum flow
    group: Head, curves and systems
    asks: [minimum flow, why does a pump need minimum flow, minimum flow bypass, how low can i throttle,
      minimum continuous flow, spillback line, recirculation line, bypass line for low flow,
      lowest flow a pump can run, where should the bypass return]
    answer: >-
      Minimum flow is the least at which a pump can run continuously without overheating, recirculation,
      vibration or excess radial load. Get it from the maker: Bachus's three examples come to 29%, 42% and
      53% of BEP flow, and it is higher with high suction specific speed. If the process needs less, fit a
      bypass (recirculation line) back to the suction tank rather than to the pump inlet, so that the heat
      can escape.
    source: guideline 4.1.3; bachus ch. 6; bachus ch. 16

  - id: deadhead
    title: Running against a shut discharge
    group: Head, curves and systems
    asks: [deadhead, what happens if a centrifugal pump is deadheaded,
      how long can i run with discharge valve closed, running against closed valve, pump casing hot,
      temperature rise at low flow, liquid heats up in pump, both valves closed pump running,
      forgot to open the discharge, pump blocked in, running with valve shut,
      why does pump get hot with no flow]
    answer: >-
      Deadheading is running with no flow, against a closed discharge, and is tolerable for seconds only.
      All the power turns to heat in the trapped liquid, which can boil, wreck the seal and seize the pump;
      with the suction shut too, the casing can burst. Radial load and shaft deflection are at their worst.
      Temperature rise at low flow is head x g x (1 - efficiency) / (efficiency x specific heat). Protect
      the pump with a minimum flow bypass. Never let cold liquid into an overheated pump.
    cautions: [shutoff]
    source: bachus ch. 16; course Temperature Rise at Low Pump Flow

  - id: shutoff-head
    title: Shut-off head and the shut-off test
    group: Head, curves and systems
    asks: [shutoff head, shutoff test, check shutoff pressure, estimate head from impeller diameter,
      deadhead test centrifugal pump, low shutoff head, pressure at zero flow,
      shutoff pressure lower than curve, maximum head of a pump]
    answer: >-
      Shut-off head is the head at zero flow, with the discharge valve closed: normally the maximum, 10 to
      20% above BEP head. It is roughly U²/2g, where U is the impeller's tip speed; at 1,800 rpm, about the
      diameter in inches squared, in feet. To test, close the discharge for a few seconds, read both gauges
      and compare with the curve. A low figure means wear, a small impeller, low speed, wrong rotation or
      gas. A right one puts the fault in the system or a blockage.
    cautions: [shutoff]
    source: bachus ch. 7; walker; course Hydraulic Malfunction

  - id: system-curve
    title: The system curve
    group: Head, curves and systems
    asks: [system curve, what shapes the system curve, system curve with no elevation change,
      flat system curve, steep system curve, system curve little static head, closed loop system curve,
      throttling moves the system curve, where pump curve crosses system curve]
    answer: >-
      The system curve is the head that the piping demands at each flow. It starts at the static and
      pressure head and rises with friction, as the square of flow. With little change in elevation,
      friction losses in the pipe alone set its shape, and it starts from zero. A flat curve is mainly
      static head; a steep one mainly friction. The pump runs where its curve intersects the system curve,
      so a throttled valve, dirty filter or changed level moves it.
    source: bachus ch. 8; guideline 4.1.2

  - id: operating-point
    title: Finding where the pump is running
    group: Head, curves and systems
    asks: [operating point, duty point, where is my pump on the curve, check pump against its curve,
      pump below its curve, estimate flow from gauges, can a pump run off its curve,
      am i left or right of bep, how much flow will my pump make]
    answer: >-
      The operating point is where the pump curve and the system curve intersect. To find it, read the
      suction and discharge pressure gauges, turn the differential into head (psi x 2.31 / SG), and read the
      flow from the curve. If you can measure flow too, plot both. A point on the curve means the pump is
      sound and the system is the issue. A point below it means internal wear or damage, wrong speed or
      impeller, gas, or cavitation.
    source: rudy; bachus ch. 8

  - id: gauges
    title: Which gauges a pump needs
    group: Head, curves and systems
    asks: [what gauges do i need, why fit a suction gauge, where to put pressure gauges,
      pump instrumentation]
    answer: >-
      Fit pressure gauges at the suction and the discharge, and a flow meter if you can. Their differential
      gives head and the position on the curve; the suction gauge gives NPSHa, yet fewer than 30% of pumps
      have one. Add one upstream of the strainer and one on each seal pot, flush and quench. Use a compound
      gauge where the suction can go below atmosphere, and calibrate them all.
    source: rudy; bachus ch. 8

  - id: curve-shapes
    title: "Curve shapes: rising, drooping and steep"
    group: Head, curves and systems
    asks: [drooping curve, why select a drooping curve pump, steep vs flat pump curve, unstable curve,
      humped curve, steeply rising curve, pump hunting, head rise to shutoff,
      best curve shape for parallel, flat curve, rising curve, curve for filter service]
    answer: >-
      A normal rising curve gains 10 to 20% of head from BEP to shut-off; it is stable and best for parallel
      pumps. A drooping curve has about the same head at shut-off as at BEP. It suits throttled systems,
      where the smaller pump runs at a lower point on its power curve and uses less energy, but it is
      unstable: two flows share one head, so the pump can hunt or surge, above all in parallel. A steep
      curve rises 40 to 50% and holds flow nearly constant as pressure changes, which suits filters and
      batches.
    source: guideline 4.1.4; course Head Capacity Characteristic; walker

  - id: affinity-laws
    title: The affinity laws
    group: Head, curves and systems
    asks: [affinity laws, what happens if i double the speed, speed effect on flow head and power,
      head when speed is doubled, half speed power, slow the pump down, 50 hz vs 60 hz,
      speed up the pump, power when speed changes, vfd half speed]
    answer: >-
      For a centrifugal pump, flow changes in proportion to speed, head with the square of speed, and power
      with the cube. Double the speed and you get twice the flow, four (4) times the head, so 2 units become
      8, and eight (8) times the power. Half speed gives half the flow, a quarter of the head and one eighth
      of the power. NPSHr goes with about the square. The same ratios hold roughly for impeller diameter.
      They do not apply to positive displacement pumps, and static head makes the real flow fall faster.
    source: bachus ch. 4; guideline 4.1.6; course Affinity Laws

  - id: impeller-trim
    title: Changing impeller diameter
    group: Head, curves and systems
    asks: [impeller trim, how much can i trim an impeller, maximum trim, cut down the impeller,
      effect of impeller diameter on flow, double the impeller size, bigger impeller,
      trim impeller power savings, how small can impeller be cut, impeller diameter effect on head,
      trim 10 percent]
    answer: >-
      Trim no more than 20% off the full diameter (Bachus); the course notes trust the affinity laws only to
      10 to 15%, as efficiency falls beyond that. Flow changes in proportion to diameter, head with its
      square and power with its cube. A 10% trim gives 90% of the flow, 81% of the head and 73% of the
      power; in theory, doubling the diameter doubles the flow, 100 units to 200. Rebalance after trimming.
      For a larger impeller, check the motor and the cutwater gap.
    cautions: [design-change]
    source: bachus ch. 4; bachus ch. 5; course Affinity Laws; guideline 4.1.6

  - id: variable-speed
    title: Variable speed drives
    group: Head, curves and systems
    asks: [vfd, vfd vs throttling, does a vfd save energy, vfd with static head,
      how slow can i run on a vfd, no flow at low speed]
    answer: >-
      A variable frequency drive saves energy over throttling, because power falls with the cube of speed
      and no head is burnt in a valve. It works best where the system is mostly friction. Head falls with
      the square of speed, so 20% less speed is 36% less head; against high static head, as in boiler feed,
      flow may stop altogether, leaving only 85 to 100% of speed usable. Watch for resonance and for
      electrical fluting of bearings.
    source: bachus ch. 4; walker; course Controlling Pump Flowrate

  - id: flow-control
    title: Ways to control flow
    group: Head, curves and systems
    asks: [how to control pump flow, reduce flow of a centrifugal pump, throttling vs bypass,
      best way to regulate flow]
    answer: >-
      Throttling the discharge valve is the cheapest and commonest way, but wastes power and pushes the pump
      left of BEP. A bypass keeps the pump at a healthy flow; it wastes energy on a radial pump but saves it
      on an axial one. Speed control with a VFD is the most efficient. For a lasting change, trim the
      impeller. Control a positive displacement pump by speed, stroke or bypass, never by throttling.
    cautions: [suction]
    source: course Controlling Pump Flowrate

  - id: power
    title: Water horsepower and brake horsepower
    group: Head, curves and systems
    asks: [brake horsepower, water horsepower, bhp formula, how to calculate pump horsepower, bhp vs whp,
      hydraulic power, "3960"]
    answer: >-
      Water (hydraulic) horsepower is the useful work put into the liquid: gpm x head in feet x SG / 3960.
      Brake horsepower (BHP) is what the shaft needs, which is water horsepower divided by pump efficiency.
      In metric units, kW = m³/h x m x SG / (367 x efficiency). For example 200 gpm at 100 ft is 5.05 water
      hp, or 7.2 BHP at 70%.
    source: bachus ch. 5

  - id: efficiency
    title: Pump efficiency
    group: Head, curves and systems
    asks: [pump efficiency, how to calculate efficiency, what lowers efficiency, cost of lost efficiency,
      energy cost of a pump, is a more efficient pump worth the price, typical pump efficiency,
      wire to water]
    answer: >-
      Efficiency is water horsepower divided by brake horsepower: gpm x head x SG / (3960 x BHP). It falls
      with running away from BEP, worn wear rings, rough passages, a deep impeller trim, viscosity, and drag
      in packing and bearings. Yearly energy cost is shaft kW / motor efficiency x hours x price. Walker
      prices each point of efficiency over the pump's life and adds it to the bids; the cheapest pump often
      comes out dearest.
    source: bachus ch. 5; walker; bachus ch. 16

  - id: power-and-flow
    title: How power changes with flow
    group: Head, curves and systems
    asks: [do amps go up or down when i throttle, amps when discharge valve closed, power at shutoff,
      does closing the valve overload the motor, power curve, non overloading,
      opening the valve raises amps, axial pump amps rise when valve closed,
      where is power highest on curve]
    answer: >-
      On a radial centrifugal pump, power and amps go down as you close the discharge: they are lowest at
      shut-off and highest at run-out. On an axial flow pump it is the reverse, with the highest power at
      shut-off, and mixed flow pumps lie between; the change comes near a specific speed of 4,000. On a
      positive displacement pump, throttling raises pressure and power until something opens or breaks.
    source: course Power Capacity Characteristic; walker

  - id: motor-power
    title: Shaft power from motor amps
    group: Head, curves and systems
    asks: [three phase power formula, power from amps, calculate motor kw from current]
    answer: >-
      For a three-phase motor, input power = 1.732 (the square root of 3) x volts x amps x power factor.
      Multiply by motor efficiency for shaft power, and divide watts by 746 for horsepower. Power factor
      falls at light load, so amps are a poor guide there.
    source: course Pump Efficiency

  - id: specific-speed
    title: Specific speed (Ns)
    group: Head, curves and systems
    asks: [specific speed, specific speed formula, index to choose pump type from head and flow,
      non dimensional design index, specific speed vs suction specific speed,
      specific speed of axial impeller, radial mixed axial specific speed ranges,
      double suction specific speed half flow]
    answer: >-
      Pump specific speed is the design index that tells which type and shape of impeller suits a head and
      flow: Ns = rpm x sqrt(gpm) / head^0.75, at BEP, with head per stage and, in these texts, half the flow
      for double suction. In US units, 500 to 1,500 is radial (high head, low flow), 1,500 to 8,000 Francis
      and mixed flow, and above 8,000 axial. Suction specific speed puts NPSHr in place of head, and
      describes the inlet.
    source: bachus ch. 6; guideline 5.1.2; walker

  - id: viscosity
    title: Viscosity and centrifugal pumps
    group: Head, curves and systems
    asks: [viscosity effect on centrifugal pump, viscosity, pumping thick liquid, viscosity correction,
      when to correct for viscosity, cold oil high amps, thicker liquid lowers flow,
      pump oil instead of water, viscosity limit for centrifugal]
    answer: >-
      As viscosity rises, a centrifugal pump's head, flow and efficiency decrease and its power increases
      sharply. Viscosity is a liquid's thickness, and climbs as it cools. Curves are drawn for water, so
      correct them above about 20 cSt. The Hydraulic Institute method (9.6.7) covers Newtonian liquids to
      4,000 cSt in radial pumps; at 120 cSt one example keeps 94% of flow and head but 74% of efficiency.
      For thick liquids a positive displacement pump is better.
    source: guideline 4.1.5; course Performance with Viscous Liquids; hi 9.6.7

  - id: parallel
    title: Pumps in parallel
    group: Head, curves and systems
    asks: [pumps in parallel, do two pumps double the flow, second pump adds little flow,
      what prevents short circuiting in parallel pumps, check valves on parallel pumps,
      backflow through idle pump, motor size for parallel pumps, flow with two pumps running,
      parallel adds flow or head]
    answer: >-
      Pumps in parallel share one header, and their flows add at the same head. Two give less than double
      the flow, because system friction rises: nearly double on a flat system curve, under 50% more on a
      steep one. Each needs its own discharge check valve, to prevent flow short circuiting back through the
      other. Use matched pumps with curves that rise steadily to shut-off, or the weaker is deadheaded. Size
      each motor for running alone, when the pump moves right of BEP.
    source: bachus ch. 8; guideline 4.1.7; walker

  - id: parallel-trouble
    title: Weak and lone pumps in a parallel set
    group: Head, curves and systems
    asks: [which parallel pump to start first, weak pump in parallel,
      one pump running alone in parallel system, mismatched pumps in parallel,
      one parallel pump runs hot, different size pumps in parallel,
      motor trips with only one of two pumps running, second pump does nothing,
      one pump overpowers the other, pumps fighting each other]
    answer: >-
      Start the weaker pump first. The stronger one can hold the weaker's check valve shut, so that it runs
      deadheaded with no flow and overheats. Compare impeller diameters, speeds and wear ring clearances to
      find which is which. When one pump of a set runs alone it moves right of BEP, toward run-out: it needs
      more NPSH and more power, and may cavitate or overload its motor.
    source: bachus ch. 8; course Pumps in Parallel

  - id: series
    title: Pumps in series
    group: Head, curves and systems
    asks: [pumps in series, why put two pumps in series, series vs parallel, booster pump,
      one pump feeding another, series adds head or flow, more pressure with two pumps]
    answer: >-
      In series, one pump discharges into the next, so the heads add at the same flow: use it to increase
      discharge head or pressure. In parallel the flows add at the same head. Two like pumps in series give
      a little under twice the head. The second pump's casing and seal must stand the higher pressure, and
      the first must be able to supply its flow, so start the upstream pump first.
    source: bachus ch. 8; guideline 4.1.7; course Pumps in Series

  - id: more-performance
    title: Getting more from an existing pump
    group: Head, curves and systems
    asks: [increase pump capacity, get more flow out of the pump, get more head from the pump, underfiling,
      volute chipping]
    answer: >-
      First restore the clearances and cut system friction. Then fit a larger impeller or increase the
      speed, checking motor power and NPSH by the affinity laws. In an emergency, underfiling the vane
      outlets opens the exit area for a little more head at high flow, with none at shut-off; rebalance
      afterward. Chipping the volute throat raises capacity by the square root of the area ratio, and is
      easily overdone.
    cautions: [design-change]
    source: course Increasing Pump Performance

  - id: radial-thrust
    title: Radial thrust
    group: Head, curves and systems
    asks: [radial thrust, radial load on impeller, side load on shaft, when is radial thrust highest,
      radial thrust formula, radial load at shutoff, hydraulic side force]
    answer: >-
      Radial thrust is the side load on the impeller from uneven pressure around the volute. In a single
      volute it is least at BEP and greatest at shut-off, growing fast below 50% of BEP flow, and it rises
      again at high flow. It deflects the shaft and overloads seal and bearings. Force in lbf = K x head x
      SG / 2.31 x impeller diameter x width, with K of 0.15 to 0.38 at shut-off. A double volute or diffuser
      largely cancels it.
    source: course Radial Thrust; bachus ch. 9

  - id: axial-thrust
    title: Axial thrust and how it is balanced
    group: Head, curves and systems
    asks: [axial thrust, how to reduce axial thrust, thrust bearing keeps failing, thrust bearing hot,
      thrust balancing, direction of axial thrust, end thrust on shaft, which way does impeller push]
    answer: >-
      Axial thrust is the push along the shaft, normally toward the suction, because the eye sees suction
      pressure while the back shroud sees nearly discharge pressure. It is reduced by balance holes with a
      back wear ring, pump-out vanes, a double suction impeller, opposed stages, or a balance drum or disc.
      If the thrust bearing runs hot or keeps failing, look for plugged balance holes or balance line, worn
      back rings, high suction pressure, a wrong impeller setting, low flow, or a wrong coupling gap.
    cautions: [design-change]
    source: course Axial Thrust; bachus ch. 15

  - id: balance-holes
    title: Balance holes and pump-out vanes
    group: Head, curves and systems
    asks: [balance holes, holes in the impeller what are they for, pump out vanes,
      vanes on back of impeller, plugged balance holes]
    answer: >-
      Balance holes through the back shroud bleed the pressure behind the impeller to the suction eye. That
      reduces axial thrust on the bearing and lowers seal chamber pressure, for a small loss of efficiency.
      If they plug, both go up. Pump-out vanes on the back of the impeller do the same job, and also keep
      solids away from the seal.
    cautions: [design-change]
    source: course Balancing of Axial Thrust; bachus ch. 6

  - id: balance-drum
    title: Balance drum, disc and line
    group: Head, curves and systems
    asks: [balance drum, balance disc, balance line, multistage thrust balance]
    answer: >-
      A multistage pump's balance drum or disc has discharge pressure on one side and, through the balance
      line, about suction pressure on the other, so it opposes the impellers' axial thrust. A disc adjusts
      its own gap; a drum leaves some load for the thrust bearing. Rising balance line flow shows wear. Too
      much or too little flow soon fails the bearing or the device, so never valve the line shut.
    source: course Balancing of Axial Thrust; course Internal Leakage Loss

  - id: water-hammer
    title: Water hammer
    group: Head, curves and systems
    asks: [water hammer, check valve slam, pipes bang when pump stops, pressure surge, prevent water hammer]
    answer: >-
      Water hammer is a pressure surge, or shock wave, from a sudden change in liquid velocity: a valve
      closing quickly, a check valve slamming, a pump tripping, or starting into an empty line. It cracks
      casings, blows gaskets and breaks seal faces. Open and close valves slowly, fill and vent lines first,
      ramp the pump with a soft starter or VFD, and fit a non-slam check valve or a surge vessel.
    source: practice; course Power Capacity Characteristic

  - id: pipe-roughness
    title: Pipe roughness values
    group: Head, curves and systems
    asks: [pipe roughness values, roughness of steel pipe, roughness of cast iron pipe,
      k value for elbows and valves]
    answer: >-
      Walker's normal roughness is 0.0005 in for plastic and drawn tube, 0.0015 for new steel, about 0.008
      for galvanized and 0.015 for bare cast iron; old tuberculated mains run from 0.06 to 1.5 in. For 4 in
      flanged fittings, K is about 0.15 for a gate valve, 0.3 for an elbow, 2 for a check valve and 6.4 for
      a globe valve (Bachus).
    source: walker

  - id: changing-system
    title: A system that changes
    group: Head, curves and systems
    asks: [dirty filter effect on pump, what happens as discharge filter clogs,
      tank level change moves operating point, the system controls the pump,
      check valve installed backwards]
    answer: >-
      The system controls the pump. A clogging filter, scaled pipe, closing or reversed check valve, or
      rising discharge level raises the head, so flow falls and the pump moves left on its curve. A clean
      filter, opened valve or burst line moves it right. Choose a pump whose BEP lies between the extremes,
      and change filters on differential pressure.
    source: bachus ch. 8

  - id: horsepower-units
    title: Power and flow units
    group: Head, curves and systems
    asks: [how many watts in a horsepower, what is one horsepower, kw to hp, gpm to cubic meters per hour,
      weight of a gallon of water]
    answer: >-
      One horsepower is 550 foot-pounds per second, or 746 W (0.746 kW). One m³/h is 4.40 US gpm, and 1 L/s
      is 15.85 gpm. A US gallon of water weighs 8.33 lb. One bar is 14.5 psi, and one mil (thou) is 0.001 in
      or 0.0254 mm.
    source: bachus ch. 5
