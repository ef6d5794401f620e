# One step for each place to look. `look_for` is what to note before cleaning destroys it. `asks` names the
# findings, choices and readings of the rule base that the step settles. The maker's manual comes first.
teardown_steps:
  - id: history
    title: Ask what happened
    do: Talk to the operator who found it, and read the log.
    look_for:
      - What was noticed first, and when
      - How long it ran since the last repair, and what failed then
      - Any change in the liquid, flow, level, valves, speed or parts
    asks: [main-complaint, how-it-began, when-it-happens, how-long-it-lasted, repeat-failure, recent-work]
    source: bachus ch. 15

  - id: running
    title: While it still runs
    safety: Only if it is safe to leave running. Guards stay on. Stop it for smoke, a hazardous leak or a sharp rise in heat or vibration.
    do: Take the readings that cannot be had once it stops. Skip this step if it is already down.
    look_for:
      - The noise, and where it is loudest
      - Where it leaks, and how fast
      - Valve positions, tank level and direction of rotation
    measure:
      - {label: Suction pressure, kind: pressure_gauge}
      - {label: Discharge pressure, kind: pressure_gauge}
      - {label: Flow, kind: flow}
      - {label: Liquid temperature, kind: temperature}
      - {label: Motor current, kind: current}
      - {label: Bearing housing temperature, kind: temperature, limit: bearing-temperature}
      - {label: Vibration (RMS), kind: vibration, limit: vibration-alarm}
    asks: [cavitation-noise, scraping-noise, drive-check, suction_pressure, discharge_pressure, flow,
      liquid_temperature, motor_current, bearing_temperature, vibration_velocity]
    source: practice

  - id: make-safe
    title: Make it safe
    safety: Do not open or touch the pump until every line below is done. A blocked drain can hide pressure, and liquid stays trapped in a drained pump, so loosen each joint slowly from the side away from you.
    do: Follow the site's permit and isolation procedure.
    checklist:
      - Driver and any air, steam or heat tracing locked out and tagged; start tried
      - Suction, discharge, bypass, flush and barrier lines isolated and locked
      - Cooled, vented and drained; zero pressure proved, in dampeners and seal pots too
      - Flushed or decontaminated; protective gear worn as the liquid's safety data sheet says
    source: practice

  - id: base-and-pipes
    title: Base and pipework
    do: Photograph all sides as found. Wash nothing yet.
    look_for:
      - Leak tracks, crystals or burnt paint
      - Loose bolts, cracked grout, rusted or stacked shims
      - Pipes that hang on the pump, or an elbow right at the suction nozzle
    asks: [feet-and-shims, pipework-survey, suction-line-look]
    source: practice

  - id: lubricant
    title: Lubricant
    do: Note the level, then drain a sample into a clean, clear jar.
    look_for:
      - Level or grease fill too low or too high
      - Milky, dark or burnt; water, grit or metal in it
      - Oiler, breather and housing seals
    asks: [lubricant-amount, lubricant-look, bearing-surroundings]
    source: bachus ch. 11

  - id: alignment
    title: Alignment as found
    safety: Break a flange only with the line proved empty and supported. Strained pipe can jump.
    do: Measure before any bolt is moved. Then loosen one foot at a time, and last the flanges, with a dial on the shaft.
    look_for:
      - Flanges that spring apart or sideways
    measure:
      - {label: Offset at the coupling, kind: clearance}
      - {label: Angle between the shafts, kind: slope}
      - {label: Lift at the worst foot, kind: clearance, limit: soft-foot}
      - {label: Shaft movement as the flanges are loosened, kind: clearance, limit: pipe-strain}
    asks: [mounting-survey, coupling_offset, coupling_angle, foot_lift, flange_movement]
    source: bachus ch. 10; practice

  - id: coupling
    title: Coupling or belts
    do: Match-mark the halves before you part them. Turn the pump by hand.
    look_for:
      - Rubber dust, cracked discs, worn teeth or dry grease
      - A loose hub or worn key; belt tension and wear
      - A shaft that binds, or turns roughly
    asks: [coupling-state, shaft-by-hand]
    source: practice

  - id: shaft-checks
    title: Shaft in its bearings
    do: Put a dial on the shaft as near the seal as you can, while the bearings are still in place.
    measure:
      - {label: Runout (TIR), kind: clearance, limit: shaft-runout}
      - {label: End play, kind: clearance, limit: shaft-end-play}
      - {label: Radial play (lift), kind: clearance, limit: shaft-lift}
    asks: [shaft_runout, shaft_end_play, shaft_lift]
    source: seal-makers

  - id: seal-support
    title: Flush and barrier lines
    sealing: [mechanical-seal, packing]
    safety: Bleed off barrier pressure before you undo a fitting.
    do: Tag each line with its port as it comes off.
    look_for:
      - Shut valves, crossed ports, a plugged orifice or a fouled cooler
      - Level and colour of any barrier or buffer liquid
    asks: [seal-flush-state, seal-barrier-state]
    source: practice

  - id: magnet-drive
    title: Magnetic drive or canned rotor
    sealing: [sealless]
    safety: Strong magnets crush fingers and pull tools; anyone with a pacemaker or other implant must stay away. Use the jacking screws. The can may hold liquid, and a breached one lets it into the frame or stator.
    do: Draw the outer magnet off first. Inspect the can and inner rotor once the casing is open.
    look_for:
      - Rubs, melting or heat colour on the can
      - Cracked or worn sleeve bearings and thrust faces
      - Swollen or weak magnets, iron fines, blocked circulation holes
    asks: [sealless-check]
    source: practice

  - id: lift-out
    title: Lift the pump out
    safety: Use rated lifting gear, never the cable. A pit or wet well is a confined space; test the air and guard the opening.
    do: Note the liquid level and the depth of the intake first.
    look_for:
      - Rags or silt at the intake; the tide mark on the pump
      - Stuck floats or level probes; a leaking discharge joint
    asks: [intake-shallow, debris-can-reach-pump]
    source: practice

  - id: cable-and-motor
    title: Cable and motor
    safety: Electrical tests are for a qualified electrician, with the cable disconnected.
    do: Test the windings before anything is opened or dried.
    look_for:
      - Cuts in the cable, or a wet cable entry
      - Low insulation resistance; tripped moisture or heat sensors
    asks: [electrical-check, insulation_megohms]
    source: practice

  - id: oil-chamber
    title: Seal oil chamber
    safety: The chamber may be under pressure. Cover the plug with a rag and undo it slowly.
    do: Drain it into a clean, clear jar.
    look_for:
      - Water or grit in the oil, and how much oil was left
    asks: [water-in-oil]
    source: practice

  - id: column
    title: Column and line shaft
    do: Number each section, and mark the same side of each, as it comes off.
    look_for:
      - Bearings worn on one side or all round, and at which depth
      - Loose shaft couplings; bent or scored shafts
    asks: [lineshaft-bearings-dry]
    source: practice

  - id: balance-device
    title: Balance drum or disc
    do: Note the rotor's axial position before you disturb it.
    look_for:
      - Scoring or wash-out; a blocked or throttled balance line
    asks: [thrust-balance]
    source: course

  - id: casing
    title: Casing
    safety: Take the weight with rated lifting gear before the last bolts come out.
    do: Mark the top, the cutwater and the direction of rotation on each stationary part before it moves.
    look_for:
      - Debris, scale or solids, kept in a labelled bag
      - Pitting just behind the cutwater; smooth grooves that follow the flow
      - Corrosion, cracks, heat colour, or a washed-out gasket face
    asks: [passage-check, metal-loss-look, wet-end-melted]
    source: bachus ch. 3; bachus ch. 9; practice

  - id: impeller
    title: Impeller
    safety: Worn vanes are sharp. Never heat an impeller to free it; liquid trapped in the hub can explode.
    do: Check that it is tight and the right way round before it comes off. Use a mirror for the hidden side of the vanes.
    look_for:
      - "Where any pitting is: the inlet side seen through the eye, the hidden side, the outlet, or the tips"
      - Blocked passages or balance holes; broken, thinned or corroded vanes
    measure:
      - {label: Diameter, kind: length}
    asks: [impeller-fixing-check, impeller-condition, impeller-pitted, cavitation-damage-place, vane-tip-room,
      impeller_diameter]
    source: bachus ch. 3; course; practice

  - id: wear-rings
    title: Wear rings and rub marks
    picture: volute
    do: Compare each rotating part with the stationary part around it. Sketch every rub before the rings come out.
    look_for:
      - "Rotating part: marked all round, or at one spot"
      - "Stationary part: marked all round, or at one spot, and how far from the cutwater"
    measure:
      - {label: Clearance as found (on the diameter), kind: clearance}
      - {label: Clearance when new, kind: clearance}
    asks: [rub-marks, rub-pattern, rub-position, clearance-check, ring_diameter, ring_clearance]
    source: bachus ch. 9

  - id: relief-valve
    title: Relief valve and dampener
    safety: Release the spring and any gas charge as the maker says before you open either.
    do: Note the setting before you move the adjuster.
    look_for:
      - A valve stuck, worn or held open by dirt
      - A dampener that has lost its charge
    asks: [relief-check, dampener-flat]
    source: bachus ch. 15; practice

  - id: rotors
    title: Gears, lobes, screws or vanes
    safety: Keep fingers out of the ports and the mesh when the shaft is turned.
    do: Mark the mesh and timing before the rotors come out.
    look_for:
      - Scoring, galling or heat colour on the rotors, bore and end plates
      - Pitting, debris, broken vanes or worn bushings
    measure:
      - {label: End clearance, kind: clearance}
      - {label: Tip clearance, kind: clearance}
    asks: [pumping-element-check, rotary-timing-check]
    source: practice

  - id: rotor-and-stator
    title: Rotor and stator
    do: Mark the suction end of the stator before you wind it off.
    look_for:
      - Stator burnt, hard, swollen, torn or loose in its tube
      - Rotor plating worn through; slack joints or split joint covers
    asks: [stator-worn]
    source: practice

  - id: pump-valves
    title: Suction and discharge valves
    safety: Pressure stays trapped between the valves. Bleed each chamber first.
    do: Keep each valve with its seat, labelled by position.
    look_for:
      - Dirt under a valve, washed-out seats or broken springs
      - A valve fitted the wrong way round
    asks: [pumping-element-check]
    source: practice

  - id: plungers
    title: Plungers and packing
    do: Keep the rings in order, labelled by cylinder.
    look_for:
      - Scored or pitted plungers and liners; burnt or extruded rings
      - Cracks in the fluid end; play in the crossheads
    asks: [displacement-parts-worn]
    source: practice

  - id: diaphragm
    title: Diaphragm
    safety: A split diaphragm lets the liquid into the air or oil side. Treat both as contaminated.
    do: Mark the top and the liquid side before it comes out.
    look_for:
      - Where it split; swelling, blisters or cuts
      - Solids packed in the chamber; dirt or ice in an air valve
    asks: [diaphragm-ruptured, air-valve-stalls]
    source: practice

  - id: hose
    title: Hose or tube
    safety: A burst hose fills the housing with the liquid. Never run the rotor with the cover off.
    do: Mark the suction end before it comes out.
    look_for:
      - Where it split, and whether from inside or outside
      - Swelling; lubricant level; worn shoes or rollers, and their shims
    asks: [pump-hose-split]
    source: practice

  - id: mechanical-seal
    title: Mechanical seal
    sealing: [mechanical-seal]
    safety: Springs are loaded, and broken faces are sharp.
    do: Mark its place on the shaft before you loosen it; refit a cartridge's clips. Do not wipe the faces.
    look_for:
      - "The wear track: even, too wide, off centre, patchy or missing"
      - Heat cracks, blisters, chips, grooves or deposits on the faces
      - Clogged or broken springs; a face that no longer slides; slipped set screws
    measure:
      - {label: Working length as found, kind: length}
      - {label: Seal chamber face runout (TIR), kind: clearance, limit: chamber-squareness}
    asks: [seal-fitting-check, seal-deposits, seal-wear-track, seal-face-damage, seal-hardware,
      chamber_face_runout]
    source: bachus ch. 14; practice

  - id: packing
    title: Packing
    sealing: [packing]
    do: Count the rings and lay them out in order, with the lantern ring in its place.
    look_for:
      - Rings burnt, hard, extruded or cut short; a cocked or bottomed gland
      - A lantern ring that missed its port; a grooved sleeve
    asks: [packing-removed]
    source: bachus ch. 12; practice

  - id: elastomers
    title: O-rings and gaskets
    safety: Burnt fluoroelastomer can carry hydrofluoric acid. Do not handle it with bare hands.
    do: Lay each beside a new one straight away, as swelling fades when it dries.
    look_for:
      - Swollen, soft or sticky; or hard, cracked or flattened
      - Nibbled edges, blisters or cuts
    asks: [oring-appearance, oring-surface, rubber-compound]
    source: bachus ch. 14; practice

  - id: bearings
    title: Bearings
    safety: Never spin a bearing with compressed air.
    do: Mark each one's position, facing and top before you pull it. Keep some grease, then open the bearing.
    look_for:
      - Part numbers, and which way paired bearings faced
      - Heat colour, rust, flaking or a broken cage
      - "Marks on the races: dents at ball spacing, close fluting, or a skewed ball path"
      - Rings that turned or fretted on their seats
    asks: [bearing-fitting, bearing-surfaces, bearing-load-path]
    source: bachus ch. 11; practice

  - id: shaft
    title: Shaft and sleeve
    do: Roll the bare shaft on vee blocks. If it broke, protect both faces and do not fit them together.
    look_for:
      - Fretting or a groove under the o-ring or lip seals
      - Cracks at keyways and shoulders; beach marks on a break
    measure:
      - {label: Runout of the bare shaft (TIR), kind: clearance, limit: shaft-runout}
    asks: [sleeve-fretted, rotor-on-bench, shaft-break]
    source: bachus ch. 14; practice

  - id: suction
    title: Strainer and lines
    safety: These may lie outside the pump's isolation. Isolate and drain them too.
    do: Look into both lines while the pump is out.
    look_for:
      - A blocked strainer, collapsed lining or part-shut valve
      - A foot valve or check valve that sticks or passes
    asks: [suction-side-look, discharge-line-look]
    source: practice

  - id: close-out
    title: Before anything is cleaned or scrapped
    do: Keep the evidence until the cause is agreed.
    checklist:
      - Every damaged part photographed, with the tag and a rule in the picture
      - Parts and samples bagged and labelled
      - Findings entered in Cutwater, including what was checked and found sound
    source: bachus ch. 9; practice
