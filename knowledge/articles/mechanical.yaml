articles:
  - id: rub-60
    title: A rub at 60° from the cutwater
    group: Shafts, alignment and vibration
    asks: [rub mark at 60 degrees, 60 degrees from the cutwater, which way does shaft deflect at low flow,
      wear at 60, low flow rub position, where does the rub show when throttled, rub on wear ring at 60]
    answer: >-
      A rub about 60° from the cutwater, with the rotating part marked all round, means the shaft was
      deflected by low flow: the pump ran left of BEP, throttled or deadheaded. Look for a part-closed
      discharge valve, a clogged filter, a reversed check valve or an oversized pump. Measure the angle in
      the direction of rotation. It holds for a single volute and says little in a double volute or
      diffuser.
    source: bachus ch. 9

  - id: rub-240
    title: A rub at 240° from the cutwater
    group: Shafts, alignment and vibration
    asks: [rub mark at 240 degrees, 240 degrees from the cutwater,
      which way does shaft deflect at high flow, wear at 240, high flow rub position,
      where does the rub show at runout, rub on wear ring at 240]
    answer: >-
      A rub about 240° from the cutwater, with the rotating part marked all round, means the shaft was
      deflected by too much flow: the pump ran right of BEP, toward run-out. Look for lost discharge
      resistance, a burst pipe, an undersized pump, or one of a parallel pair running alone. Measure the
      angle in the direction of rotation. It holds for a single volute and says little in a double volute or
      diffuser.
    source: bachus ch. 9

  - id: rub-bottom
    title: A rub straight down
    group: Shafts, alignment and vibration
    asks: [rub mark at the bottom, rub at 6 o'clock, rub mark at 180 degrees, rub straight down on hot pump,
      wear ring rubbed at bottom, hot pump rubs at bottom, thermal growth rub]
    answer: >-
      A rub straight down on the stationary parts points to thermal growth: a hot, foot-mounted casing
      expands upward against the rotor, often with pipe strain. It is 180° from the cutwater only with a top
      discharge. Ten inches of 316 stainless grows 0.029 in for a 300 °F rise, more than the ring clearance.
      The cure is a centerline-mounted (API) casing and piping that is free to expand.
    source: bachus ch. 9

  - id: rub-marks
    title: Reading rub marks
    group: Shafts, alignment and vibration
    asks: [rub marks, how to read rub marks, rub all the way around on both parts,
      wear ring rubbed on one side, rotor marked all round and one spot on casing,
      one spot on the rotor and all round the casing,
      one spot on the shaft and bushing worn all around,
      shaft worn all around and one spot on the bushing, throat bushing rubbed, both scored all round,
      60 and 240 rule, 60 240 rule on a double volute, where to measure the angle from,
      rub at some other angle, what do scratch marks on wear rings mean]
    answer: >-
      Compare the rotating and stationary parts. Rotor marked all round and casing at one spot means a
      deflected shaft or displaced casing: near 60° from the cutwater is low flow (left of BEP), near 240°
      high flow (right of BEP), straight down thermal growth, and elsewhere misalignment or pipe strain.
      Rotor marked at one spot and casing all round means a bent shaft or unbalance. Both marked all round
      means several faults or failed bearings: correct straightness, balance and alignment first. Measure
      the angles in the direction of rotation; they hold for a single volute only.
    cautions: [lockout]
    source: bachus ch. 9

  - id: bent-or-deflected
    title: Bent shaft or deflected shaft
    group: Shafts, alignment and vibration
    asks: [bent vs deflected shaft, difference between a bent shaft and a deflected shaft,
      is the shaft bent or deflecting, shaft is straight in the lathe but rubbed, runout vs deflection,
      rub pattern of a bent shaft]
    answer: >-
      A bent shaft is permanently crooked and shows runout in a lathe or V-blocks. It rubs at one spot on
      the rotating part and all round the stationary part, and is a maintenance fault. A deflected shaft is
      straight when you take it out; it bends only under radial load, when the pump runs away from BEP. It
      is marked all round, with one spot or arc on the stationary part, and is an operating or design fault.
    source: bachus ch. 9

  - id: shaft-deflection
    title: Shaft deflection
    group: Shafts, alignment and vibration
    asks: [shaft deflection, maximum shaft deflection at the seal, what causes shaft deflection,
      reduce shaft deflection, shaft bending under load, how much can shaft flex]
    answer: >-
      Shaft deflection should not exceed {shaft-deflection} at the seal faces. It is a straight shaft
      bending under radial thrust when the pump runs away from BEP, and it ruins seals, bearings and wear
      rings. Run nearer BEP, or stiffen the pump with a larger diameter or solid shaft, a shorter overhang
      or a double volute. Changing to another steel barely helps.
    cautions: [design-change]
    judges: [shaft-deflection]
    source: bachus ch. 9; seal-makers

  - id: shaft-stiffness
    title: Shaft stiffness, L³/D⁴
    group: Shafts, alignment and vibration
    asks: [l3d4, shaft stiffness ratio, shaft flexibility factor, good l3d4 value,
      solid shaft vs sleeved shaft, slenderness ratio, index of deflection, make the shaft stiffer,
      shaft overhang]
    answer: >-
      L³/D⁴ compares how easily overhung shafts deflect: lower is stiffer. Keep it below {l3d4} in inch
      units (2 in millimeters). L is the overhang length from the radial bearing to the impeller center, and
      D the solid shaft diameter under any sleeve. A sleeve protects the shaft but adds no stiffness, so a
      solid shaft of the same outside size deflects less.
    source: guideline 5.1.1; seal-makers; bachus ch. 9

  - id: shaft-runout
    title: Checking shaft runout
    group: Shafts, alignment and vibration
    asks: [shaft runout limit, how to check shaft runout, runout, how to check for a bent shaft, tir,
      shaft straightness, bent shaft, sleeve runout, how straight must the shaft be,
      dial indicate the shaft, shaft wobble]
    answer: >-
      Runout at the seal should be no more than {shaft-runout} TIR (total indicator reading). Fix a dial
      indicator to the housing with its tip on the shaft, and turn the shaft slowly by hand. Check the bare
      shaft, the sleeve and the coupling end; off the pump, use V-blocks or a lathe. More means a bent or
      out-of-round shaft, or an eccentric sleeve. Some makers allow 0.001 in per inch of diameter. API
      between-bearings shafts are held to 25 to 40 µm.
    cautions: [lockout]
    judges: [shaft-runout]
    source: seal-makers; bachus ch. 14; api-610

  - id: end-play
    title: Checking shaft end play
    group: Shafts, alignment and vibration
    asks: [shaft end play limit, how to check end play, end play, shaft moves in and out,
      thrust bearing play]
    answer: >-
      End play should be no more than {shaft-end-play} on rolling bearings; some seal makers allow only
      0.002 in. Put a dial indicator on the end of the shaft, then push and pull the shaft by hand. Too much
      means a worn or loose thrust bearing, and it alternately opens and crushes the seal faces.
    cautions: [lockout]
    judges: [shaft-end-play]
    source: seal-makers; bachus ch. 14

  - id: radial-play
    title: Checking shaft radial play
    group: Shafts, alignment and vibration
    asks: [shaft radial play limit, how to check radial play, shaft lift check, up and down play in shaft,
      shaft slop, side play in shaft]
    answer: >-
      Radial play should be no more than {shaft-radial-play}. Put a dial indicator on the shaft near the
      seal, then lift and press the shaft by hand. More means a worn radial bearing or a loose housing fit.
    cautions: [lockout]
    judges: [shaft-radial-play]
    source: seal-makers; bachus ch. 14

  - id: wear-rings
    title: Wear rings
    group: Shafts, alignment and vibration
    asks: [wear ring, what do wear rings do, wear ring material, galling wear rings]
    answer: >-
      Wear rings are a renewable close clearance between impeller and casing that limits leakage from the
      discharge side back to the suction. As they wear, internal recirculation grows and head, flow and
      efficiency fall. Use a non-galling pair: bronze, dissimilar hardnesses, carbon or a composite,
      compatible with the liquid. Most ANSI pumps have open impellers and no rings.
    source: bachus ch. 16; bachus ch. 6; guideline 5.1.2

  - id: wear-ring-clearance
    title: Wear ring clearance
    group: Shafts, alignment and vibration
    asks: [wear ring clearance, minimum wear ring clearance, when to replace wear rings,
      how to measure wear ring clearance, maximum wear ring clearance, api 610 wear ring clearance,
      wear rings worn out limit, ring clearance for hot service, diametral or radial clearance,
      stainless wear rings extra clearance]
    answer: >-
      Replace wear rings when the clearance reaches twice (double) the original. API 610's minimum diametral
      clearance, by ring diameter, is 0.010 in under 2 in, 0.011 at 2 in, 0.013 at 3, 0.015 at 4, 0.017 at
      5, 0.018 at 6, 0.020 at 8, 0.022 at 10 and 0.024 at 12 in. It is customary to add
      {ring-galling-allowance} for galling materials such as stainless, or above {ring-hot-service}. Measure
      the casing ring bore and the impeller ring at several places, and subtract. The maker's figure
      governs.
    cautions: [lockout]
    source: api-610; seal-makers

  - id: worn-wear-rings
    title: What worn wear rings do
    group: Shafts, alignment and vibration
    asks: [worn wear rings symptoms, efficiency loss from wear ring wear,
      what happens when wear ring clearance is too big, internal leakage,
      efficiency loss per thousandth]
    answer: >-
      Worn rings let liquid leak from the discharge back to the suction, so head and flow are lower, power
      is higher and efficiency falls, at shut-off too. The loss comes gradually, and is worst in small, low
      specific speed pumps. Bachus gives 1.5 to 2 efficiency points per 0.001 in of wear; that is far above
      other published figures, so take it as an upper bound. Replace the rings at twice the original
      clearance.
    source: course Increase of Wear Ring Clearance; bachus ch. 16

  - id: impeller-setting
    title: Setting an open impeller
    group: Shafts, alignment and vibration
    asks: [impeller clearance, how to set open impeller clearance, adjust impeller, semi open impeller gap]
    answer: >-
      Use the maker's figure; about 0.015 in (0.4 mm) cold is common on ANSI pumps, with more for hot
      service. Loosen the cartridge seal's set screws with its clips in. Move the shaft with the jack bolts
      until the impeller just touches, zero a dial indicator, back off by the clearance, lock it and check
      that it turns freely. Reset the seal afterward. Too wide a gap loses head and efficiency; too tight
      rubs.
    cautions: [lockout]
    source: bachus ch. 6; course Balancing of Axial Thrust; practice

  - id: alignment-tolerance
    title: Alignment tolerances
    group: Shafts, alignment and vibration
    asks: [alignment tolerance, how close does alignment need to be, allowable misalignment,
      offset and angularity limit, coupling alignment spec, spacer coupling tolerance,
      how many thou out, angular tolerance, offset tolerance, good enough alignment,
      alignment for a spacer coupling]
    answer: >-
      For a short coupling, excellent / acceptable: at 1800 rpm, offset 2 / 3 mils (0.05 / 0.08 mm) and
      angle 0.3 / 0.5 mils per inch; at 3600 rpm, offset 1 / 1.5 mils and angle 0.2 / 0.3; at 1200 rpm,
      offset 2.5 / 4 mils and angle 0.5 / 0.8. Spacer couplings allow 0.6 / 1.0 mils per inch of spacer at
      1800 rpm and 0.3 / 0.5 at 3600. Other tables are looser. These are shaft tolerances, tighter than the
      coupling's own rating.
    source: rotalign

  - id: misalignment
    title: "Misalignment: kinds and signs"
    group: Shafts, alignment and vibration
    asks: [misalignment, types of misalignment, angular vs parallel misalignment, signs of misalignment,
      why does alignment matter, what does misalignment do]
    answer: >-
      Misalignment is parallel (offset: the shaft centerlines are displaced), angular (they meet at an
      angle) or both, in the vertical and horizontal planes. It overloads bearings and seals, wears the
      coupling and wastes power. Signs are high axial vibration at 1x and 2x running speed, 180° out of
      phase across the coupling, a hot coupling or rubber dust under it, and repeated failures of the
      coupling-end bearing.
    source: bachus ch. 10; vibration-chart

  - id: alignment-steps
    title: How to align a pump
    group: Shafts, alignment and vibration
    asks: [how to align a pump and motor, alignment procedure, move the motor or the pump,
      alignment methods, laser alignment, straight edge alignment, laser vs dial indicator,
      alignment steps, which machine do you move, rough alignment, vertical or horizontal first,
      pre alignment checks]
    answer: >-
      Move the motor, not the pump, which is fixed by its piping. Clean the base and shims, remove pipe
      strain, correct soft foot and set the coupling gap. Rough in with a straightedge and feeler gauges.
      Then measure by reverse dial, rim and face, or laser, which computes the moves and has no bar sag.
      Correct the vertical with shims first, then the horizontal with jack screws. Tighten, measure again
      and record it. Allow for thermal growth.
    cautions: [lockout]
    source: bachus ch. 10

  - id: bolt-bound
    title: Bolt-bound and base-bound motors
    group: Shafts, alignment and vibration
    asks: [bolt bound, base bound, motor will not come down enough, no room to move the motor sideways]
    answer: >-
      Bolt bound means the motor's holes run out of room before it lines up; base bound means it is too high
      with no shims left. First rule out pipe strain and a shifted pump. Then loosen and re-center both
      machines, or have the holes opened or the pads machined. Do not undercut the bolts without an
      engineer's approval. At installation, see that the motor shaft starts below the pump's, with play in
      the bolt holes.
    cautions: [lockout]
    source: bachus ch. 10; practice

  - id: alignment-when
    title: When to check alignment
    group: Shafts, alignment and vibration
    asks: [when to check alignment, hot alignment, is factory alignment good enough,
      recheck alignment after piping, how often to align, new skid aligned at the factory,
      check alignment after running, why hot align, realign after piping]
    answer: >-
      Check at installation, even on a factory-aligned set; again after the piping is connected, when any
      change means pipe strain; hot, right after three or four hours at operating temperature, to catch
      thermal growth; and again after a week or ten days of running. Repeat whenever the pump, motor or
      piping has been disturbed.
    source: bachus ch. 10

  - id: reverse-dial
    title: Reverse dial, and rim and face
    group: Shafts, alignment and vibration
    asks: [reverse dial alignment, rim and face alignment, reverse dial vs rim and face,
      reverse indicator shim formula, rim reading and offset]
    answer: >-
      Reverse dial uses two indicators, each fixed to one shaft and reading the other, with both shafts
      turned together. It is the more accurate. Rim and face reads offset on the coupling rim and angle on
      its face; it suits close hubs or a shaft that cannot turn, but hub runout and end float add error.
      Zero at the top, read at the bottom and remove bar sag. A rim reading is twice the offset. Project the
      readings to the motor feet to get the shims.
    cautions: [lockout]
    source: bachus ch. 10; alignment-texts

  - id: bar-sag
    title: Indicator bar sag and checking readings
    group: Shafts, alignment and vibration
    asks: [bar sag, indicator sag, how to measure bracket sag, validity rule, dial readings do not add up,
      top plus bottom equals left plus right, dial does not return to zero,
      plus and minus on dial indicator]
    answer: >-
      Bar sag is the bracket drooping under the indicator's weight, which falsifies vertical readings. Mount
      the same rig on a stiff pipe, zero it at the top (12 o'clock), roll it to the bottom and read the sag;
      then dial that in as a plus value at the top. To check a set of readings, top + bottom must equal left
      + right within {dial-closure}, and the dial must return to zero.
    source: bachus ch. 10; alignment-texts

  - id: soft-foot
    title: Soft foot
    group: Shafts, alignment and vibration
    asks: [soft foot, how to check soft foot, soft foot limit, fix soft foot, motor rocks on its feet,
      foot lifts when bolt is loosened, angled foot, soft foot before alignment]
    answer: >-
      Soft foot is a foot that does not sit flat on the base, so bolting it down twists the frame. With all
      bolts tight, put a dial indicator on the foot (or use the laser) and loosen that bolt. A rise of more
      than {soft-foot} is soft. Retighten, and check each foot in turn. Correct it with shims equal to the
      gap, before aligning; an angled foot needs machining.
    cautions: [lockout]
    judges: [soft-foot]
    source: bachus ch. 10; rotalign

  - id: shims
    title: Shims
    group: Shafts, alignment and vibration
    asks: [how many shims, shims, shim material, maximum shims under a foot, stack shims,
      brass or stainless shims, too many shims, thick or thin shims]
    answer: >-
      Use no more than 3 shims under a foot, since a tall stack is springy; one thick shim beats several
      thin ones. They should be clean, flat 304 stainless steel, or Mylar around chlorine and hydrochloric
      acid, and cover the whole foot. Measure each rather than trust its stamp. Slide it in to the bolt,
      then back a little to clear the threads. Shim the motor, not the pump.
    source: bachus ch. 10

  - id: pipe-strain
    title: Pipe strain
    group: Shafts, alignment and vibration
    asks: [pipe strain, how to check pipe strain, pipe strain limit,
      can i pull the pipe into place with flange bolts, alignment changes when flanges are bolted,
      flanges do not line up, pipe supports, pull pipe to the flange with a come along,
      chain fall on the pipe, force flanges together, flange springs when unbolted,
      shaft moves when tightening flanges, piping hanging on the pump]
    answer: >-
      Pipe strain is load from the piping that distorts the casing, causing misalignment, rubs, and seal and
      bearing failures. To check, set dial indicators on the shaft, vertical and horizontal, and tighten or
      loosen the flanges one at a time: movement should not exceed {pipe-strain}. Never pull a pipe into
      place with the flange bolts. Refit and support the pipe so that it meets the pump, and allow for its
      thermal expansion.
    cautions: [lockout]
    judges: [pipe-strain]
    source: bachus ch. 10; course Piping System

  - id: nozzle-loads
    title: Allowable nozzle loads
    group: Shafts, alignment and vibration
    asks: [nozzle loads, allowable flange loads on pump]
    answer: >-
      Each maker publishes the forces and moments that its nozzles may carry. API 610 sets minimums; ASME
      (ANSI) pumps allow much less. On hot lines an API pump can be the cheaper choice, because it needs
      less flexible piping.
    source: guideline 5.1.3

  - id: thermal-growth
    title: Thermal growth
    group: Shafts, alignment and vibration
    asks: [thermal growth, thermal expansion, alignment changes when hot, vibrates only when hot,
      cold offset, centerline mounted, why centerline mount, how much does stainless grow,
      offset the motor for heat, coefficient of expansion 316]
    answer: >-
      Metal grows as it heats: growth = height x temperature rise x coefficient, which is 9.7 millionths per
      °F for 316 stainless. A centerline 10 in above the feet rises about 0.010 in per 100 °F. Set the
      machine that grows more low when cold, and confirm with a hot alignment check. Centerline mounting, as
      on API pumps, lets the casing expand equally up and down so that the shaft stays put; use it above
      about 350 °F (177 °C).
    source: bachus ch. 9; bachus ch. 10; guideline 5.1.1

  - id: foundation
    title: Foundations and grout
    group: Shafts, alignment and vibration
    asks: [foundation weight, how heavy should the foundation be, grout, why grout the baseplate,
      check for grout voids, concrete base mass, how often to inspect grout, foundation five times,
      grout cracked, epoxy grout, size of concrete pad]
    answer: >-
      The foundation should weigh at least five (5) times the pump, motor and baseplate together, and be
      level and flat. Grout, epoxy or cement, fills the baseplate and bonds it to the concrete, holding
      alignment and absorbing vibration. Let it cure fully before connecting pipes. Inspect it every six
      months for cracks, crumbling and separation; a hollow sound under a hammer marks a void.
    source: bachus ch. 10; guideline 5.1.2

  - id: baseplates
    title: Baseplates
    group: Shafts, alignment and vibration
    asks: [baseplate, types of baseplate, baseplate design, mounting pads]
    answer: >-
      A baseplate holds pump and driver in alignment against piping loads. Cast iron is the basic kind,
      fabricated steel can be stiffer and truer, and fiberglass or polymer concrete resists corrosion. Ask
      for flat, coplanar mounting pads larger than the feet, alignment screws at the motor, leveling
      jackscrews at each anchor bolt, and grout and vent holes.
    source: guideline 5.1.2

  - id: couplings
    title: Couplings
    group: Shafts, alignment and vibration
    asks: [coupling, will a flexible coupling take up misalignment, do i need to align a flexible coupling,
      spacer coupling, coupling gap, coupling keeps failing, rubber dust under coupling,
      coupling takes care of misalignment]
    answer: >-
      A flexible coupling is no substitute for alignment: it allows for thermal movement and end float, but
      misalignment still loads the bearings and seal. A shredded insert or repeated failure usually means
      misalignment. Set the gap between hubs to the maker's figure so that they never touch. A spacer
      coupling lets you remove the seal, bearings and rotor without moving the motor; API 610 requires an
      all-metal flexible-element spacer type.
    cautions: [lockout]
    source: bachus ch. 10; guideline 5.1.3

  - id: belts
    title: Belt drives
    group: Shafts, alignment and vibration
    asks: [belt tension, belt drive, belts slipping, sheave alignment]
    answer: >-
      Belts give a low or easily changed speed, which is why slurry pumps use them. Too tight, they overload
      the bearings and shaft; too loose, they slip, squeal and lose speed. Align the sheaves with a
      straightedge or laser, tension to the belt maker's figure, replace belts as a matched set and recheck
      after a day's running.
    cautions: [lockout]
    source: guideline 5.1.1; practice

  - id: vibration-limits
    title: Vibration limits
    group: Shafts, alignment and vibration
    asks: [vibration limit, how much vibration is too much, acceptable pump vibration, iso 10816 zones,
      vibration alarm and trip, is this vibration ok, vibration level to shut down, iso zones a b c d,
      vibration in inches per second limit, vibration severity chart]
    answer: >-
      Plan a repair above {vibration-alarm} and stop above {vibration-stop}, RMS on the bearing housing.
      Those are ISO 10816-7 category II (general duty) figures up to 200 kW; a new pump should be under 3.2
      mm/s. Above 200 kW the three are 4.2, 6.1 and 9.5. For critical or hazardous duty (category I) they
      are 2.5, 4.0 and about 6.5, or 3.5, 5.0 and 7.6 above 200 kW. API 610 allows 3.0 mm/s (0.12 in/s). A
      rising trend matters more than one reading.
    judges: [vibration-alarm, vibration-stop]
    source: iso-10816 part 7; api-610

  - id: vibration-api
    title: API 610 and Hydraulic Institute vibration limits
    group: Shafts, alignment and vibration
    asks: [api 610 vibration limit, vertical pump vibration limit, hydraulic institute vibration limit]
    answer: >-
      API 610 allows a horizontal pump 3.0 mm/s RMS overall (0.12 in/s) and 2.0 mm/s at any one frequency in
      the preferred operating region, and 30% more, 3.9 mm/s, outside it. Vertical pumps are allowed about 5
      mm/s (0.2 in/s). Hydraulic Institute figures of about 3.8 to 4.8 mm/s below 200 kW are unconfirmed.
    source: api-610; hi 9.6.4

  - id: shaft-displacement
    title: Displacement limits by speed
    group: Shafts, alignment and vibration
    asks: [shaft displacement limit, vibration in mils peak to peak, walker displacement limit]
    answer: >-
      Walker replaces the bearings when peak-to-peak displacement passes 0.0050 in (5 mils) at 900 rpm,
      0.0042 in at 1200, 0.0035 in (3.5 mils) at 1800 or 0.0020 in (2 mils) at 3600. Measure on the bearing
      housings, or at the top bearing of a vertical turbine.
    source: walker

  - id: vibration-causes
    title: What makes a pump vibrate
    group: Shafts, alignment and vibration
    asks: [why is my pump vibrating, causes of vibration, read a vibration spectrum, vibration frequencies,
      high vibration, vibration troubleshooting]
    answer: >-
      The frequency names the cause. Radial 1x running speed: unbalance. Axial 1x and 2x: misalignment or a
      bent shaft. Many harmonics: looseness. Vanes times rpm: cutwater gap or running off BEP. Random
      broadband: cavitation. Non-synchronous high tones: bearings. Just under half speed: oil whirl. Twice
      line frequency: electrical. Measure horizontal, vertical and axial on each bearing housing, and check
      soft foot, pipe strain and resonance too.
    source: vibration-chart; bachus ch. 10

  - id: unbalance
    title: "Unbalance: vibration at 1x"
    group: Shafts, alignment and vibration
    asks: [1x vibration, unbalance, high vibration at running speed, impeller out of balance,
      balance the impeller, unbalance vs misalignment, 1x peak, vibration once per revolution]
    answer: >-
      A strong radial peak at 1x running speed, with steady phase about 90° apart between horizontal and
      vertical, is unbalance (imbalance). It grows with the square of speed. Misalignment differs in being
      axial, with 2x. Look for a clogged, eroded, broken or trimmed impeller, a wrong key or a bent shaft.
      Clean and dynamically balance the rotor; grade G6.3 is usual, and G2.5 for API pumps.
    source: vibration-chart; practice

  - id: vibration-2x
    title: Vibration at 2x, or axial
    group: Shafts, alignment and vibration
    asks: [2x vibration, high axial vibration, 1x and 2x axial, 180 degrees phase across coupling,
      misalignment vibration signature, 2x peak, axial reading higher than radial]
    answer: >-
      High axial vibration at 1x and 2x running speed, or a strong radial 2x, points to misalignment, above
      all if the phase differs by 180° across the coupling. A 180° axial difference between the two ends of
      one machine suggests a bent shaft. A dominant 2x can also be a loose or cracked pedestal. Check soft
      foot and pipe strain, then align.
    source: vibration-chart

  - id: looseness
    title: "Looseness: many harmonics"
    group: Shafts, alignment and vibration
    asks: [many harmonics in vibration, looseness, half order harmonics, 1x 2x 3x 4x peaks,
      loose bolts vibration, harmonics]
    answer: >-
      A long row of running-speed harmonics, perhaps with half orders and unsteady phase, means mechanical
      looseness: a loose bearing fit or impeller. Orders of 1/2, 1/3 or 1/4 suggest a rub. A high 1x with a
      phase shift between foot and base means loose bolts, failed grout or soft foot.
    source: vibration-chart

  - id: vane-pass-frequency
    title: Vane pass vibration
    group: Shafts, alignment and vibration
    asks: [vane pass frequency, vibration at number of vanes times rpm, high vane pass vibration,
      blade pass, peak at vane count]
    answer: >-
      Vane pass frequency is the number of impeller vanes times rpm: 5 vanes at 1,800 rpm give 9,000 cpm, or
      150 Hz. Some is normal. A high peak means a small or uneven gap between impeller and cutwater, a worn
      impeller, running away from BEP, or a resonance of the pipe or housing. The gap should be at least
      {vane-gap} of impeller diameter.
    source: vibration-chart; bachus ch. 3

  - id: oil-whirl
    title: Vibration below running speed
    group: Shafts, alignment and vibration
    asks: [oil whirl, oil whip, subsynchronous vibration, vibration at just under half running speed,
      0.45x vibration]
    answer: >-
      A peak at 0.40 to 0.48 times running speed is oil whirl, an unstable film in a sleeve (journal)
      bearing that is lightly loaded or worn. If it locks on a critical speed it is oil whip, which is
      destructive. An exact half order suggests a rub or looseness, and random vibration at 0.5 to 0.9x at
      low flow suggests recirculation.
    source: vibration-chart

  - id: electrical-vibration
    title: Electrical vibration
    group: Shafts, alignment and vibration
    asks: [twice line frequency vibration, 120 hz vibration, 7200 cpm, broken rotor bars,
      vibration stops when power is cut, pole pass sidebands, 120hz]
    answer: >-
      Vibration at twice line frequency (120 Hz or 7,200 cpm on 60 Hz; 100 Hz on 50) is electrical: an
      eccentric stator or uneven air gap in the motor, often from soft foot. With pole-pass sidebands it is
      an eccentric rotor; such sidebands around 1x mean broken rotor bars. Electrical vibration vanishes the
      instant power is cut.
    source: vibration-chart; practice

  - id: resonance
    title: Resonance and critical speed
    group: Shafts, alignment and vibration
    asks: [resonance, critical speed, natural frequency, vibrates only at one speed, bump test,
      vibrates at one speed on the drive, vibration at certain vfd hz,
      vibration goes away above or below a speed]
    answer: >-
      Resonance is running speed or vane pass coinciding with a natural frequency of the base, piping or
      rotor (its critical speed), which multiplies vibration. It peaks in a narrow speed band, often in one
      direction, and is common on VFDs and vertical pumps. Confirm it with a bump test or coast-down.
      Stiffen or add mass to shift it 15 to 20% away, or have the drive skip that speed.
    source: practice

  - id: vibration-part-3
    title: ISO 10816-3 limits for motors and other machines
    group: Shafts, alignment and vibration
    asks: [iso 10816-3, motor vibration limit, rigid vs flexible mounting vibration limit,
      group 1 and group 2 machines, what do vibration zones mean]
    answer: >-
      Zone A is as new, B fit for long-term running, C calls for a planned repair, and D is damaging. For
      machines of 15 to 300 kW (group 2), zone C starts at 2.8 mm/s RMS and D at 4.5 on a rigid mount, or
      4.5 and 7.1 on a flexible one. Above 300 kW (group 1) they are 4.5 and 7.1 rigid, or 7.1 and 11
      flexible. Pumps have their own limits, in part 7.
    source: iso-10816 part 3

  - id: vibration-measuring
    title: Taking vibration readings
    group: Shafts, alignment and vibration
    asks: [where to put the vibration probe, how to take vibration readings, vibration phase,
      velocity vs displacement vs acceleration, rms vs peak, what does 1x mean]
    answer: >-
      Measure on each bearing housing, on solid metal, horizontally, vertically and axially, at the same
      spots and duty each time. Velocity (mm/s RMS or in/s) gives overall severity, displacement suits slow
      shafts, and acceleration shows early bearing damage. Peak is about 1.41 times RMS. 1x is running
      speed. Phase shows how two points move together: 180° across a coupling means misalignment, and 90°
      between horizontal and vertical means unbalance.
    cautions: [running]
    source: practice; vibration-chart

  - id: keys-and-fits
    title: A loose impeller
    group: Shafts, alignment and vibration
    asks: [impeller loose on shaft, impeller came off, sheared key, impeller unscrewed itself]
    answer: >-
      A threaded impeller unscrews when the pump is started backward, and can jam against the casing; so
      check rotation uncoupled. A keyed one loosens through a slack nut, a poor fit, or shocks from debris
      and frequent starts, and shows fretting in the bore and a battered keyway. If the key shears, the
      motor runs light with no flow.
    cautions: [lockout]
    source: practice
