articles:
  - id: no-flow
    title: No flow or no pressure
    group: Troubleshooting and operation
    asks: [pump runs but no flow, not pumping, no discharge pressure, nothing coming out, why no flow]
    answer: >-
      First check that the pump is primed and vented, the valves are open, and there is liquid in the tank.
      Then check rotation and speed, and that the coupling or impeller key has not sheared. After that look
      for an air leak or air pocket in the suction, too little NPSH, a plugged strainer, impeller or pipe, a
      check valve stuck or fitted backward, or a system head above the pump's shut-off head. Do not leave it
      running dry.
    cautions: [lockout]
    source: bachus ch. 15

  - id: low-flow
    title: Too little flow or pressure
    group: Troubleshooting and operation
    asks: [low flow causes, not enough flow, low discharge pressure, pump not making pressure,
      pump lost capacity, low head, why is flow dropping, pump not keeping up,
      flow slowly dropped over months, pump does not reach rated flow, cannot fill the tank]
    answer: >-
      Read both gauges. High discharge pressure with low flow means the system is restricted: a valve,
      filter or scaled line. Low suction pressure means a clogged strainer or too little NPSH. Normal
      suction with low head means the pump: worn wear rings or wide impeller clearance, a plugged, damaged
      or undersized impeller, wrong rotation, low speed, or air in the liquid. Also check for an open
      bypass, a passing check valve on the spare, and a more viscous liquid.
    cautions: [lockout]
    source: bachus ch. 15; rudy

  - id: high-power
    title: High amps or a tripping motor
    group: Troubleshooting and operation
    asks: [high amps, motor trips on overload, pump drawing too much power, motor overheating,
      why high current, motor keeps tripping, breaker trips, pulling more amps than nameplate,
      overloading the motor]
    answer: >-
      The usual cause is too much flow: with too little system head a radial pump runs out on its curve, and
      throttling the discharge brings the amps down. Otherwise suspect a liquid of higher specific gravity
      or viscosity, too high a speed or too large an impeller, or mechanical drag: tight packing, rubbing, a
      bent shaft, misalignment or bad bearings. Normal head with high power points to drag. Check rotation,
      voltage and phase balance too.
    cautions: [lockout]
    source: bachus ch. 15; course Alteration of Pump Performance

  - id: low-power
    title: Low amps
    group: Troubleshooting and operation
    asks: [low amps, motor drawing less current than normal, amps dropped]
    answer: >-
      Low amps mean that the pump is doing little work. It may be dry or air bound, throttled or blocked,
      running slow, fitted with a smaller impeller, or no longer driven because of a sheared key or
      decoupled magnets. High discharge pressure with it points to a restriction; low pressure points to
      lost prime or gas.
    source: course Hydraulic Malfunction; practice

  - id: noisy-pump
    title: A noisy pump
    group: Troubleshooting and operation
    asks: [pump is noisy, why is pump making noise, pump squealing, grinding noise, pump knocking]
    answer: >-
      Gravel or crackling is hydraulic: cavitation from low NPSH or high lift, recirculation at low flow, or
      air. A whine, squeal or rumble at the housing is a worn or dry bearing. A chirp at the gland is a seal
      running dry. Scraping is a rub, from a bent shaft or pipe strain. If the noise changes when you move
      the discharge valve, it is hydraulic; if not, mechanical.
    source: bachus ch. 15; practice

  - id: surging
    title: Surging pressure or flow
    group: Troubleshooting and operation
    asks: [discharge pressure fluctuating, gauge needle bouncing, flow surging, erratic flow,
      amps fluctuating]
    answer: >-
      Unsteady pressure usually means gas or vapor: an air leak or air pocket in the suction, a vortex,
      entrained air, or cavitation from low NPSH. It can also be recirculation at low flow, a partly plugged
      impeller, a hunting control valve, or a drooping curve. Check the tank level and suction gauge first,
      then vent the casing.
    source: bachus ch. 15; course Head Capacity Characteristic

  - id: fault-signatures
    title: What head and power say about a fault
    group: Troubleshooting and operation
    asks: [low head and high power, low head and low power, normal head but high power,
      head and power signatures, low head same power, shutoff head normal but low head at flow,
      performance test diagnosis, head normal but more power than the curve, head down power up,
      head and power both low after overhaul, head below curve amps normal]
    answer: >-
      Compare head and power with the maker's curve. Lower head with higher power, at shut-off too: worn
      wear rings and internal leakage. Lower head with the same power: rough passages or, if shut-off head
      is normal, an obstruction in the discharge passages. Lower head and lower power: a smaller impeller or
      low speed. Both higher: a larger impeller or higher speed. Normal head with higher power: mechanical
      rubbing, tight packing or bad bearings. Very low head and efficiency after electrical work: reverse
      rotation.
    cautions: [shutoff]
    source: course Hydraulic Malfunction

  - id: wrong-rotation
    title: Wrong rotation
    group: Troubleshooting and operation
    asks: [pump running backwards, wrong rotation symptoms, how to check rotation,
      will a pump pump in reverse, low head after motor was rewired, reverse motor direction,
      bump the motor, motor leads swapped, phases reversed, low pressure after motor change,
      check rotation uncoupled, low head after electrician, low head after electrical work,
      check motor rotation after rewiring]
    answer: >-
      A centrifugal pump turning backwards still pumps the right way, but with low head, low flow and poor
      efficiency, and a threaded impeller can unscrew and wreck the casing. It follows motor or wiring work
      that reversed the phases. Check rotation with the coupling disconnected: bump the motor and compare it
      with the arrow on the casing. To reverse a three-phase motor, have an electrician swap any two leads.
    cautions: [lockout]
    source: course Alteration of Pump Performance; bachus ch. 15; practice

  - id: spins-when-off
    title: A stopped pump turns backward
    group: Troubleshooting and operation
    asks: [standby pump spinning backwards, pump spins backwards when off, check valve leaking,
      spare pump turning by itself]
    answer: >-
      Its discharge check valve is leaking or stuck open, so liquid flows back through it and the running
      pump loses that flow. Do not start a pump that is spinning backward: it can break the shaft or
      coupling. Close its discharge valve, let it stop, and repair the check valve.
    cautions: [lockout]
    source: guideline 4.1.7; practice

  - id: dry-running
    title: Running dry
    group: Troubleshooting and operation
    asks: [can a pump run dry, what happens if pump runs dry, signs of dry running,
      how long can a seal run dry, protect against dry running, which pumps can run dry,
      ran with no water, tank ran empty, seal ran dry]
    answer: >-
      No centrifugal pump should run dry. The liquid lubricates and cools the seal faces and wear rings, so
      within seconds to minutes the faces heat check or crack, o-rings burn and rings gall. Sealless pumps
      and progressive cavity stators fail faster still. Peristaltic and air diaphragm pumps can run dry, and
      vane pumps briefly. Protect others with a low-level switch or power monitor, or a dual seal with
      barrier fluid. Let a dry, hot pump cool before letting liquid in.
    source: bachus ch. 14; bachus ch. 6; guideline 5.2; practice

  - id: start-radial
    title: Starting a radial centrifugal pump
    group: Troubleshooting and operation
    asks: [start centrifugal pump with discharge valve open or closed, why start against a closed valve,
      valve position at startup, radial pump start, should discharge be closed at start,
      start against closed discharge, which valve to open first]
    answer: >-
      Start a radial centrifugal pump with the suction valve fully open, the casing primed and vented, and
      the discharge valve closed or just cracked. Its power is lowest at zero flow, so the motor starts
      lightly. As soon as it is up to speed, open the discharge steadily, before the liquid heats. On a
      large pump keep the minimum flow bypass open. Axial, mixed flow, regenerative and positive
      displacement pumps start with the discharge open.
    source: course Operational Aspects; bachus ch. 10

  - id: start-axial
    title: Starting an axial or mixed flow pump
    group: Troubleshooting and operation
    asks: [start axial flow pump with discharge valve shut, axial pump start valve open or closed,
      mixed flow pump start, can i throttle an axial flow pump, deadhead axial pump]
    answer: >-
      Start it with the discharge valve open, never shut. An axial (propeller) or mixed flow pump takes its
      highest power and makes its highest head at zero flow, so a closed valve can overload the motor and
      overpressure the system. Open the suction, prime, open the discharge, then start.
    source: course Operational Aspects

  - id: warm-up
    title: Warming up a hot-service pump
    group: Troubleshooting and operation
    asks: [warm up a hot pump, why preheat pump before starting, thermal shock, warm up rate,
      start a cold pump on hot oil, keep standby pump warm, hot service start,
      hot liquid into a cold pump, shaft bows when heated]
    answer: >-
      Warm a hot-service pump gradually before starting, by passing hot liquid through the casing from a
      warm-up line or a bypass round the discharge valve. Thermal shock bows the shaft, makes wear rings and
      bushings rub or bind, opens joints and seals, and causes vibration. Follow the maker's rate; common
      practice is about 100 °F (55 °C) an hour, until the casing is within 50 °F (28 °C) of the liquid.
      Check that the shaft turns freely.
    source: course Operational Aspects; practice

  - id: shutdown
    title: Stopping a pump
    group: Troubleshooting and operation
    asks: [how to shut down a pump, stopping procedure, close discharge before stopping]
    answer: >-
      On a radial centrifugal pump, close the discharge valve slowly to minimum flow, stop the motor at
      once, and check that it does not spin backward. Never close the suction while it runs. Leave the
      discharge open on axial and positive displacement pumps. Keep flush, barrier and cooling on until it
      has cooled, and drain it if it could freeze or the liquid could set.
    source: practice

  - id: standby
    title: Looking after a standby pump
    group: Troubleshooting and operation
    asks: [standby pump care, how often to run the spare pump, storing a pump, rotate shaft on idle pump,
      how long can a pump sit idle,
      how long can a pump sit before the bearings are damaged]
    answer: >-
      Run a standby pump regularly, commonly every two to four weeks and long enough to warm through. While
      it stands, vibration from its neighbor causes false brinelling, and moisture collects in the oil. Turn
      the shaft of a stored pump by hand a turn and a quarter every week or two. Keep it full, vented and,
      in hot service, warm.
    source: practice; iso-15243

  - id: frequent-starts
    title: Too many starts
    group: Troubleshooting and operation
    asks: [how many starts per hour, short cycling, pump starts and stops too often, motor starting current]
    answer: >-
      Each start draws up to six times full-load current, heats the motor, and shocks the coupling, shaft
      and seal. The motor maker sets the limit: large motors often allow only two cold starts or one hot
      start in a row, small ones several an hour. Cure short cycling by widening the level or pressure band,
      recharging the pressure tank, repairing the check valve or fitting a VFD.
    source: practice; walker

  - id: lockout
    title: Making a pump safe to work on
    group: Troubleshooting and operation
    asks: [lockout tagout, what to do before opening a pump, safety before working on pump, isolate a pump,
      is it safe to open the pump]
    answer: >-
      Lock out and tag the driver, and prove that it will not start. Close and lock the suction, discharge
      and auxiliary valves. Let it cool, vent the pressure and drain it to a safe place; flush hazardous
      liquid and wear the protection its data sheet calls for. Depressurize the barrier system, and treat
      the casing as full until proved empty. Follow your site's permit, and refit the guard before starting.
    source: bachus ch. 10; practice

  - id: seized
    title: A shaft that is hard to turn
    group: Troubleshooting and operation
    asks: [shaft will not turn by hand, pump seized, pump binds after tightening, pump locked up,
      shaft tight after rebuild]
    answer: >-
      Uncouple first, to tell pump from motor. If it frees when the flanges or feet are loosened, the cause
      is pipe strain or soft foot. If it frees with the gland slack, the packing is too tight. Otherwise
      look for a wrong impeller setting, galled wear rings, debris or set product, a bent shaft or a failed
      bearing. Binding only when hot points to thermal growth. Never use the motor to break it free.
    cautions: [lockout]
    source: course Alteration of Pump Performance; practice

  - id: clogging
    title: A clogged impeller
    group: Troubleshooting and operation
    asks: [impeller clogged, pump keeps ragging, signs of plugged impeller, rags in pump]
    answer: >-
      Rags or debris in the impeller cut flow and head and, by unbalancing it, raise vibration at running
      speed, often suddenly. Open the pump and clear it. If it recurs, screen the intake, or fit a non-clog,
      open, recessed or chopper impeller, and avoid long running at low speed.
    cautions: [lockout]
    source: bachus ch. 15; bachus ch. 6; practice

  - id: broken-shaft
    title: Why shafts break
    group: Troubleshooting and operation
    asks: [why do shafts break, broken shaft, beach marks on shaft, shaft snapped at keyway, shaft fatigue]
    answer: >-
      Most shafts break by fatigue: a smooth face with beach marks, starting at a keyway, thread or sharp
      shoulder. Near the impeller, the bending comes from radial thrust when running far from BEP, on a
      slender shaft. Near the coupling it comes from misalignment or belt tension. A twisted or 45° break is
      torsion, from a jam or a start while spinning backward. Keep both faces clean and do not fit them
      together.
    source: bachus ch. 9; course Radial Thrust; practice

  - id: failure-analysis
    title: How to analyze a failure
    group: Troubleshooting and operation
    asks: [root cause analysis, how to do a failure analysis, symptom vs root cause, five whys,
      what to look for at teardown, should i clean parts before inspection,
      is seal failure a root cause, keep failed parts, rca steps]
    answer: >-
      Treat the failed seal or bearing as a symptom, like a blown fuse. Gather the evidence, verify it (is
      the gauge right?), and keep asking why until you reach a cause you can remove. Mechanical evidence
      usually points to maintenance; hydraulic evidence to operation or design. At teardown, mark each
      part's position, photograph it and sample the oil before cleaning, and keep every part.
    source: bachus ch. 15; bachus ch. 9

  - id: maintenance-files
    title: What to keep in a pump's file
    group: Troubleshooting and operation
    asks: [pump maintenance records, what records to keep, maintenance history file]
    answer: >-
      Keep the maker, model, serial number, curve, materials, duty, lubricant and interval, and every work
      order in date order: what was found, the parts used, the readings and who did it. That history shows
      repeat failures, sets inspection intervals and spares by real use, and is the starting point for root
      cause analysis.
    source: bachus ch. 15

  - id: mtbf
    title: Mean time between failures
    group: Troubleshooting and operation
    asks: [mtbf, good mtbf for pumps, how to calculate mtbf, how long should a pump last, typical pump life]
    answer: >-
      Plant MTBF, mean time between failures, is the number of installed pumps divided by repairs per year:
      1,200 pumps with 156 repairs is 7.7 years, a well-run refinery's figure. Unconfirmed benchmarks are
      2.5 years for average ANSI pumps, 5.5 to 6 for API pumps and 9 to 10 for the best plants. Sites count
      failures differently, so compare with care.
    source: benchmarks

  - id: failure-shares
    title: What fails most often
    group: Troubleshooting and operation
    asks: [most common pump failure, what part fails most, percent of failures are seals, why do pumps fail,
      percent of failures caused by maintenance]
    answer: >-
      Mechanical seals fail most: 60 to 70% of repairs in one survey and 39% in another, with bearings at 15
      to 25%. Both are usually symptoms. By cause, a study of 3,200 refinery pumps gives maintenance 32%,
      assembly or installation 20%, off-design service 18%, improper operation 12%, manufacturing 8%, design
      6% and material 4%. Bachus puts about 40% of shop visits down to the suction side.
    source: benchmarks; bachus ch. 2

  - id: failure-codes
    title: ISO 14224 failure codes
    group: Troubleshooting and operation
    asks: [iso 14224, failure mode codes, failure mode vs mechanism vs cause, elp code, loo code]
    answer: >-
      ISO 14224 separates the failure mode (what was seen), the mechanism (what happened physically) and the
      cause. Pump modes are AIR abnormal instrument reading, BRD breakdown, ELP and ELU external leak of
      process or utility medium, ERO erratic output, FTS fails to start, HIO and LOO high and low output,
      INL internal leak, NOI noise, OHE overheating, PDE parameter deviation, PLU plugged, SER minor
      in-service problem, STD structural deficiency, UST spurious stop, VIB vibration, OTH other and UNK
      unknown.
    source: iso-14224

  - id: weibull
    title: Reading a Weibull fit
    group: Troubleshooting and operation
    asks: [weibull, weibull beta, weibull shape less than 1, characteristic life eta, bathtub curve]
    answer: >-
      The shape, beta, says how failures depend on age. Below 1 they are early failures (infant mortality),
      which point to installation or parts. Near 1 they are random, so scheduled replacement does not help.
      Above 1 they are wear-out. The scale, eta, is the characteristic life, by which 63.2% have failed.
      With few failures the bounds are wide.
    source: practice

  - id: freezing
    title: Protecting a pump from frost
    group: Troubleshooting and operation
    asks: [winterize a pump, freeze protection, pump frozen in cold weather, casing cracked by ice]
    answer: >-
      Water that freezes in an idle pump cracks its casing. Drain the casing, seal chamber, cooling jackets,
      flush lines and gauges, and leave the drains open; or heat trace and insulate them. Never start a frozen
      pump. Thaw it with warm air, never a flame, then look for cracks and turn it by hand.
    cautions: [lockout]
    source: practice

  - id: reusing-parts
    title: Which parts to renew at a rebuild
    group: Troubleshooting and operation
    asks: [reuse o-rings, reuse a gasket, reuse a mechanical seal, what to replace at a rebuild]
    answer: >-
      Fit new o-rings, gaskets, lip seals, packing and rolling bearings at every rebuild. Do not reuse a
      mechanical seal that has run, since its faces will not mate again; send it to be relapped and tested.
      Reuse a shaft, sleeve, impeller or wear ring only if it measures within its limits.
    source: practice
