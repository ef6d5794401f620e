# Faults that belong to one kind of pump.
terms:
  - {id: wetted-bearing, kind: part, says: [$bushing, sleeve bearing, sic bearing, carbon bearing, silicon carbide bearing, product lubricated bearing, thrust ring]}
  - {id: containment, kind: part, says: [containment shell, rear casing, isolation shell, stator liner, rotor liner, inner magnet, magnet area, rotor chamber]}

findings:
  - id: sealless-solids-packed
    label: Solids have gathered round the inner magnet, rotor or bushes
    part: clearances
    background: rare
    needs: [magnetic-drive, canned-motor]
    question: Are grit or iron particles packed round the inner magnet, rotor or bushes?
    warning: Lock out and drain first. The magnets can crush fingers and upset a pacemaker.
    says:
      - $containment|$wetted-bearing|magnet + $solids|magnetite|iron filing|rust flake|ferrous + UNLESS $oil ~ mag drive|magdrive|magnetic drive|canned|sealless|wet rotor
    source: guideline Sealless Pumps
    examples: [mag drive inner magnet is furred with magnetite]
  - id: sealless-circulation-lost
    label: The internal cooling flow is blocked, or the can runs hot
    part: casing
    stage: any
    background: rare
    needs: [magnetic-drive, canned-motor]
    question: Is the containment shell or motor can running hot, or its circulation line blocked?
    says:
      - circulation/cooling/lubrication passage/hole/tube/path/filter|internal circulation/flush/filter + $blocked ~ mag drive|magdrive|magnetic drive|canned|sealless
      - $containment + $hot|$heat-colour
    source: guideline Sealless Pumps
    examples: [canned motor pump circulation tube was plugged]
  - id: containment-scored
    label: The containment shell or can is scored or breached
    part: casing
    background: rare
    needs: [magnetic-drive, canned-motor]
    urgency: stop
    question: Is the containment shell or can scored or rubbed?
    says: [$containment + $scored|$touched|breach|rupture|holed|worn through]
    source: guideline Sealless Pumps
  - id: lineshaft-bearings-dry
    label: The lineshaft bearings had no pre-lubrication or drip oil
    part: bearings
    background: rare
    needs: [vertical-turbine]
    question: Do the lineshaft bearings above the water level start without pre-lube water or drip oil?
    says:
      - prelube|pre lube|prelubrication|pre lubrication|dripper|drip oil|oil tube|enclosing tube + $shut|$blocked|fail|dry|not work|stop|off|$missing
      - lineshaft/column/upper/rubber bearing/bushing + burn|glaze|char|run dry ~ lineshaft|line shaft|vertical turbine|deep well
    examples: [deep well pump started with the prelube valve shut]
  - id: timing-lost
    label: The timing gears have slipped or worn, and the rotors clash
    part: pumping-elements
    background: rare
    needs: [lobe-pump, screw-pump]
    question: Do the rotors touch each other at some point of a turn, or have the timing gears slipped?
    says: [timing gear|rotor timing + slip|worn|loose|backlash|out|wrong + UNLESS sound|$fine, out time|mistimed|lobe/rotor/screw clash|lobe .. hit .. each other]
    examples: [lobe pump timing gears have slipped]
  - id: sliding-vanes-stuck
    label: The sliding vanes stick in their slots, or are in backwards
    part: pumping-elements
    background: rare
    needs: [vane-pump]
    question: Do any vanes stick in their slots, or face the wrong way?
    says: [vane + stuck|stick|gum|varnish|not slide|$backwards ~ vane pump|sliding vane, push rod|pushrod + bent|worn|$broken ~ vane pump|sliding vane]
    examples: [sliding vane pump has its vanes stuck in the slots]
  - id: air-valve-stalls
    label: The air valve sticks, or the exhaust ices
    part: driver
    background: rare
    needs: [diaphragm-pump]
    question: Does the air-driven pump stall with air on, blow straight through, or ice its muffler?
    says:
      - air valve|spool|shuttle|pilot valve + stuck|stick|stall|center|worn|ice|freeze|dirty ~ aodd|air operated|diaphragm pump|air pump|double diaphragm
      - muffler|silencer|exhaust + ice|freeze|frost ~ aodd|air operated|diaphragm pump|air pump|double diaphragm
    examples: [AODD stalls and the muffler is iced up]

rules:
  - id: axial-power-rises-at-low-flow
    all: [axial-flow, flow-low, power-high]
    none: [impeller-blocked, impeller-not-as-drawn]
    advise: [axial-pump-power]
    because: An axial pump takes its greatest power at shut-off, the reverse of a radial one.
    example: "axial flow pump, flow is low and amps are high"
  - id: regenerative-power-rises-at-low-flow
    all: [regenerative, power-high]
    advise: [regenerative-pump-power]
    because: A regenerative pump's pressure and power climb steeply as its flow falls.
    example: "regenerative pump, amps are high"

guidance:
  - id: axial-pump-power
    text: Do not throttle an axial pump to ease its motor. Look for a raised head, a shut flap or weed on the blades.
  - id: regenerative-pump-power
    text: Open the discharge to ease a regenerative pump's motor, and protect the pump with a relief valve.

choices:
  - id: sealless-check
    part: clearances
    needs: [magnetic-drive, canned-motor]
    question: What do the bushes, inner rotor and containment shell look like?
    options: [sealless-solids-packed, sealless-circulation-lost, containment-scored, lining-breached]
  - id: rotary-timing-check
    part: pumping-elements
    needs: [lobe-pump, screw-pump, vane-pump]
    question: Do the rotors or vanes move as they should?
    how: Turn the shaft by hand with the cover off. Timed rotors must not touch, and vanes must slide under their own weight.
    options: [timing-lost, sliding-vanes-stuck]

causes:
  - id: solids-in-sealless-pump
    code: erosion
    name: Solids in a sealless pump
    explanation: The liquid lubricates the bushes and runs through narrow gaps, where grit and magnetic particles gather and grind.
    prior: unusual
    origin: design
    needs: [magnetic-drive, canned-motor]
    signs: {sealless-solids-packed: always, liquid-abrasive: usually, containment-scored: usually,
      sealless-circulation-lost: often, bearing-failed: often, shaft-tight: often, magnet-decoupled: sometimes,
      power-high: sometimes, rub-marks: sometimes, noisy: sometimes}
    look_alikes:
      dry-running: Dry bushes crack or shatter and the plastic near them melts, with no solids present.
    confirm: Collect what lies in the containment shell, and try it with a magnet.
    confirm_warning: The shell holds product after the casing is drained. The magnets can crush fingers and upset a pacemaker.
    now: ["Clean the passages, and renew the bushes and any scored shell."]
    lasting: ["Fit a filter or magnetic trap, or feed the bushes with clean liquid."]
    verify: The bush clearances are unchanged at the next inspection.
    iso_mechanism: "2.3"
    iso_cause: "3.1"
    source: guideline Sealless Pumps
    examples: ["mag drive pump seized, containment shell was scored and packed with grit"]
  - id: sealless-bushes-starved
    code: lubricant-starved
    name: A sealless pump's internal circulation is lost
    explanation: A side stream cools the can and lubricates the bushes. When it is blocked or flashes, they run dry in a full pump.
    prior: rare
    origin: operation
    needs: [magnetic-drive, canned-motor]
    signs: {sealless-circulation-lost: always, bearing-failed: usually, containment-scored: often, casing-hot: often,
      motor-hot: sometimes, motor-trips: sometimes, liquid-volatile: sometimes, shaft-tight: sometimes,
      sealless-solids-packed: sometimes, ceramic-bearings-shattered: sometimes, wet-end-melted: sometimes}
    look_alikes:
      dry-running: There the whole pump was empty, and the delivery stopped first.
      low-flow-operation: A low main flow heats the side stream too. Check the flow before the failure.
    confirm: Prove each circulation passage clear, and compare the can's temperature with the liquid's boiling point.
    confirm_warning: Lock out and drain first. The can holds hot product after the casing is drained.
    now: ["Clear the passages, renew the bushes and inspect the can."]
    lasting: ["Trip on can temperature, and have the maker check the side stream's margin over boiling."]
    verify: The can's temperature holds steady at the lowest flow used.
    iso_mechanism: "2.7"
    iso_cause: "3.1"
    source: guideline Sealless Pumps
    examples: ["canned motor pump bearings failed, the circulation tube was plugged"]
  - id: lineshaft-started-dry
    code: lubricant-starved
    name: Lineshaft bearings start dry
    explanation: Bearings above the water level have no lubricant until the column fills, unless it is fed to them first.
    prior: rare
    origin: operation
    needs: [vertical-turbine]
    signs: {lineshaft-bearings-dry: always, trouble-at-start: usually, noisy: usually, vibration-high: often,
      bearing-failed: usually, stood-idle: sometimes}
    look_alikes:
      erosion: Sand wears the lowest bearings most. A dry start burns the top ones.
    confirm: Watch the pre-lube or drip feed through a start, and note which bearings are damaged.
    now: ["Restore the feed, and renew burnt bearings and scored shafts."]
    lasting: [Interlock the start with proved pre-lube flow.]
    verify: It starts without a squeal or shudder.
    iso_mechanism: "2.4"
    iso_cause: "3.2"
    examples: ["vertical turbine squeals on start, the prelube line is blocked"]
  - id: rotors-out-of-time
    code: rotor-rub
    name: Timed rotors clash
    explanation: Lobes and twin screws are kept apart only by their timing gears and bearings.
    prior: rare
    origin: maintenance
    needs: [lobe-pump, screw-pump]
    signs: {timing-lost: always, internal-contact: usually, noisy: usually, after-overhaul: often, displacement-parts-worn: sometimes}
    look_alikes:
      thermal-shock: Rotors that grow faster than the case rub at their tips and faces, not on each other.
    confirm: Measure the gap between the rotors at several positions, in both directions.
    confirm_warning: Lock out and relieve the pressure first. Keep fingers out of the rotors while the shaft is turned.
    now: ["Retime the gears, and dress or renew the rotors."]
    lasting: ["Check the timing after any jam or bearing change, and torque the gear clamps."]
    verify: The mesh clearance is even through a full turn.
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    examples: ["lobe pump knocks, its timing gears have slipped"]
  - id: vanes-not-sliding
    code: internal-wear
    name: Sliding vanes do not reach the liner
    explanation: A vane that sticks in its slot or faces the wrong way leaves a clear path from outlet to inlet.
    prior: rare
    origin: maintenance
    needs: [vane-pump]
    signs: {sliding-vanes-stuck: always, internal-leakage: usually, noisy: often, output-unsteady: often, stood-idle: sometimes,
      after-overhaul: sometimes, no-flow: sometimes}
    look_alikes:
      wrong-speed: Sound vanes may not fly out below the pump's least speed.
    confirm: With the head off, see that each vane slides freely and faces as the manual shows.
    confirm_warning: Lock out, isolate and relieve the pressure first.
    now: ["Clean the slots, and renew swollen vanes and worn push rods."]
    lasting: ["Choose a vane material for the liquid, and flush before a long stop."]
    verify: The pump primes and delivers smoothly.
    iso_mechanism: "1.6"
    iso_cause: "3.3"
    examples: ["vane pump flow is low, vanes are stuck in their slots"]
  - id: air-motor-stalls
    code: driver-fault
    name: The air valve of a diaphragm pump sticks or ices
    explanation: Wet or dirty air stops the shuttle in mid-travel or freezes in the exhaust.
    prior: unusual
    origin: operation
    needs: [diaphragm-pump]
    signs: {air-valve-stalls: always, no-flow: usually, flow-low: usually, output-unsteady: often, shaft-tight: sometimes,
      trouble-when-cold: sometimes}
    look_alikes:
      discharge-restriction: An air-driven pump stalls by design when the discharge pressure equals the air pressure.
    confirm: With the discharge proved open, read the air pressure at the pump as it strokes and look at the muffler.
    confirm_warning: A stalled pump holds full pressure and can start again by itself. Shut off and vent the air before touching it.
    now: ["Shut off and vent the air, then clean or renew the air valve and muffler."]
    lasting: ["Dry and filter the air, and size its line for the pump."]
    verify: It restarts from any position and runs a shift without stalling.
    iso_mechanism: "1.6"
    iso_cause: "3.1"
    examples: ["air operated diaphragm pump keeps stalling, the air valve sticks"]
