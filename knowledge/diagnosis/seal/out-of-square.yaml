terms:
  - id: seal-mounting
    kind: part
    says: [$seal-box, box face, chamber face, chamber bore, back cover, cover, backplate, adapter, adaptor, spigot,
      register, rabbet, gland mounting face, seat recess, back plate, motor stand, motor stool, seal housing,
      gland recess]
    not_in: [bearing cover, end cover, fan cover, adapter sleeve, cover oring, not register]

findings:
  - id: chamber-not-square
    label: The seal chamber face is not square to the shaft
    part: seal
    effort: medium
    background: rare
    question: Does the seal chamber face run out more than 0.005 in (0.13 mm)?
    how: Clamp a dial indicator to the shaft, rest it on the chamber face and turn the shaft once.
    says:
      - $seal-mounting|$seal|seat|cartridge + out square|not square|unsquare|not perpendicular|out perpendicular|
        out parallel|not parallel|tilt|skew|at angle|at slight angle|swash|warp|not true|out true|high side
        + UNLESS follower|$packing|$bearing ~ $seal|$seal-box|$lapped-face|bellows
      - $seal-box + perpendicularity|face runout + $high|out|limit|bad|poor|excessive
      - gland|$seal-box face + cock + UNLESS vent|drain|little cock ~ $seal|wedge ~ UNLESS $packing
      - gap + wider on one side|more at top|wider at top|uneven + UNLESS $coupling|$sleeve|$flange|$foot ~ gland
        ~ $seal|$lapped-face ~ UNLESS $packing
      - recess|seat bore|counterbore & depth vary ~ $seal
    denies: [$seal-box + square|true|perpendicular + UNLESS out|limit|$rubber-part, $seal-box runout/squareness $fine]
    source: bachus ch. 14
  - id: chamber-off-centre
    label: The seal chamber is not concentric with the shaft
    part: seal
    effort: medium
    background: rare
    question: Is the seal chamber bore off centre to the shaft?
    how: Sweep the bore with a dial indicator clamped to the shaft, or try feelers all round the sleeve.
    says:
      - $seal-mounting|seat + no pilot|eccentric|off center|not concentric|out concentric|offset|displace|sag|
        not central|from shaft axis + UNLESS reducer|$coupling|$bearing|screw ~ $seal|$seal-box|throttle bush
      - gap/clearance .. round/around/between .. $sleeve + uneven|unequal|vary|one side
      - $shaft not central/center ~ $seal|$seal-box
      - $shaft + off center + $seal-box
      - gap/clearance .. between $sleeve and + top|one side|side ~ $seal
      - $shaft .. nearer/closer .. side ~ $seal
      - feeler|gap + between $sleeve and $seal-box + UNLESS even|equal|same ~ top ~ bottom
    source: bachus ch. 14
  - id: sleeve-eccentric
    label: The sleeve runs out though the shaft under it is true
    part: seal
    effort: medium
    background: rare
    question: Does the sleeve run out while the bare shaft runs true?
    how: Clock the sleeve, then the bare shaft at the same place.
    says:
      - $sleeve + eccentric|off center|not concentric|rattle fit|sloppy|loose fit|out round + UNLESS $bearing|$coupling
        ~ $seal ~ UNLESS $packing
      - $sleeve + $seal-dial ~ bare shaft|shaft under|shaft itself|shaft true|shaft straight
    hints:
      - $sleeve + local|locally|machinist|homemade|shop made|aftermarket ~ $seal ~ $shaft + true|straight
    source: bachus ch. 14
  - id: seal-mounting-damaged
    label: The cover, adapter or gland face is burred, rusted or remachined
    part: seal
    background: rare
    question: Is a mounting face or register burred, rusted, welded or remachined?
    says:
      - $seal-mounting + burr|dent|thick paint|remachine|re machine|skim|weld repair|not face|never machine|not machine|
        aftermarket|local make|rust|corrode|step|sloppy|gasket material|without register|no register + UNLESS blister|
        $packing|$bearing|scale|scorch|freckle ~ $seal|cartridge|wedge
      - dowel + $missing|new|redowel|without dowel ~ $seal
      - step + casing half/halves|between .. half/halves ~ $seal ~ gland
      - recess + rebore|re bore|remachine ~ $seal
  - id: fault-follows-cover
    label: The seal failures follow one cover or adapter
    part: history
    background: rare
    question: Do the failures follow one cover or adapter from pump to pump?
    says:
      - follow .. $seal-mounting|$seal-mounting .. swap & failure/problem/fault move|every $seal on + UNLESS $bearing
        ~ $seal-mounting

readings:
  - id: chamber_face_runout
    label: Seal chamber face runout
    kind: clearance
    part: seal
    effort: medium
    says:
      - $seal-box face|$seal-box face $seal-dial|$seal-box $seal-dial|$seal-box squareness/perpendicularity|
        face $seal-box|gland mounting face|across $seal-box face
      - $seal-dial .. $any-clearance .. $seal-box face
    plausible: [0 in, 0.25 in]
    limit: chamber-squareness
    above: chamber-not-square
    source: seal-makers
    examples: [seal chamber face runs out 0.009 in]
  - id: chamber_bore_runout
    label: Seal chamber bore runout
    kind: clearance
    part: seal
    effort: medium
    says: [$seal-box bore/register $seal-dial|$seal-box concentricity|$seal-box bore/register .. eccentric]
    plausible: [0 in, 0.25 in]
    limit: chamber-concentricity
    above: chamber-off-centre
    source: seal-makers
    examples: [seal chamber bore runout 12 thou]

choices:
  - id: seal-chamber-truth
    part: seal
    effort: medium
    question: With a dial indicator on the shaft, what do the seal chamber and sleeve show?
    how: Sweep the chamber's face and bore, then clock the sleeve and the bare shaft.
    options: [chamber-not-square, chamber-off-centre, sleeve-eccentric, seal-mounting-damaged]

causes:
  - id: chamber-face-out-of-square
    code: seal-out-of-square
    name: The seal chamber face is out of square
    explanation: A tilted seat makes the sprung face shuffle to and fro on every turn, which frets the sleeve and wears the drive.
    prior: common
    origin: maintenance
    not_with: &no-seal [sealless, packed-gland]
    signs: {built-off-centre: rarely, vertical-pump: sometimes, chamber-not-square: always, seal-fretting: always,
      sleeve-fretted: usually, seal-mounting-damaged: often, track-one-arc: often, track-high-spots: rarely,
      seal-wobbles: sometimes, leaks-only-running: sometimes, chamber-off-centre: sometimes,
      fault-follows-cover: sometimes, metal-bellows-cracked: rarely, repeat-failure: usually,
      failed-within-months: often, after-overhaul: sometimes, every-seal-fails-alike: usually,
      gland-bolted-unevenly: rarely, face-worn-away: rarely, between-bearings: sometimes}
    look_alikes: &square-look-alikes
      misalignment: Misalignment frets a sleeve too, but shows at the coupling and as vibration.
      bent-shaft: Clock the bare shaft. It runs true when the fault is in the chamber or sleeve.
      pipe-strain: Sweep the chamber again with the pipes unbolted. If it comes true, the piping is to blame.
    confirm: Sweep the chamber face with a dial indicator clamped to the shaft, and compare with the seal maker's limit.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: ["Clean up the joint faces or machine the chamber face true, and replace the fretted sleeve."]
    lasting: [Record chamber squareness at every rebuild., "Use a seal with stationary springs or self-aligning faces."]
    verify: The face sweeps within limits, and the next sleeve shows no band under the o-ring.
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    source: bachus ch. 14
    examples: ["seal keeps leaking, sleeve fretted under the o-ring, stuffing box face is out of square"]
  - id: chamber-bore-off-centre
    code: seal-out-of-square
    name: The seal chamber is off centre
    explanation: The faces wipe across each other on every turn, dragging liquid and dirt between them.
    origin: maintenance
    not_with: *no-seal
    signs: {built-off-centre: sometimes, rub-marks: sometimes, vertical-pump: sometimes, chamber-off-centre: always,
      track-off-centre: usually, track-wide: often, seal-fretting: often, seal-leaks: usually,
      seal-mounting-damaged: often, chamber-not-square: sometimes, fault-follows-cover: sometimes,
      internal-contact: rarely, repeat-failure: usually, failed-within-months: often, after-overhaul: sometimes,
      every-seal-fails-alike: usually, rotor-one-spot: rarely, stationary-one-spot: rarely,
      rotor-marked-all-round: sometimes, alignment-out: rarely}
    look_alikes: *square-look-alikes
    confirm: Sweep the chamber bore with a dial indicator clamped to the shaft.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: ["Restore the registers, or centre and dowel the bearing housing."]
    lasting: [Record chamber concentricity at every rebuild.]
    verify: The next wear track is central, and no wider than the narrow face.
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    source: bachus ch. 14
    examples: ["seal wear track is off centre, chamber bore is eccentric"]
  - id: sleeve-runs-out
    code: seal-out-of-square
    name: The sleeve is eccentric or loose on the shaft
    explanation: A sleeve bored off centre, or pushed aside by its screws, swings the rotating face round a true shaft.
    prior: unusual
    origin: maintenance
    not_with: *no-seal
    signs: {shaft-runout-high: sometimes, vibration-1x: rarely, new-close-parts: sometimes, sleeve-eccentric: always,
      seal-fretting: usually, track-wide: usually, leaks-only-running: usually, seal-leaks: usually,
      after-overhaul: often, repeat-failure: often}
    look_alikes: *square-look-alikes
    confirm: Clock the sleeve, then the bare shaft at the same place.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Fit a sleeve that runs within 0.002 in (0.05 mm).]
    lasting: [Check the bore and runout of new and locally made sleeves on receipt.]
    verify: The seal is dry both running and stopped.
    iso_mechanism: "1.3"
    iso_cause: "2.1"
    source: bachus ch. 14
    examples: ["seal only leaks when running, the sleeve is eccentric on a straight shaft"]
