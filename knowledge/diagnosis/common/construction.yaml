# What kind of pump it is. Construction rules causes and questions in or out.
findings:
  - {id: centrifugal, label: Centrifugal pump, part: construction, role: context, background: usual, says: [centrifugal], excludes: [positive-displacement]}
  - id: positive-displacement
    label: Positive displacement pump
    part: construction
    role: context
    background: common
    says: [positive displacement|pd pump]
  - id: overhung
    label: End-suction or in-line (overhung) pump
    part: construction
    role: context
    background: common
    implies: [centrifugal]
    says: [overhung|end suction|ansi pump|ansi process|back pull out|close coupled|inline pump|in line pump|vertical inline|oh1|oh2]
  - id: between-bearings
    label: Between-bearings pump
    part: construction
    role: context
    background: common
    implies: [centrifugal]
    says: [between bearing pump|between bearings design|split case|split casing|horizontally split|axially split|barrel pump]
  - {id: double-suction, label: Double-suction impeller, part: construction, role: context, background: occasional, implies: [centrifugal], says: [double suction|double entry]}
  - id: multistage
    label: Multistage pump
    part: construction
    role: context
    background: common
    implies: [centrifugal]
    says: [multistage|multi stage|ring section|$number stage|two/three/four/five/six/seven/eight/nine/ten stage]
  - id: vertical-turbine
    label: Vertical turbine or other vertically suspended pump
    part: construction
    role: context
    background: occasional
    implies: [centrifugal, vertical-pump]
    says: [vertical turbine|vtp|lineshaft|line shaft|bowl assembly|vertical sump pump|vertical wet pit|wet pit vertical|vertical canned pump]
  - {id: vertical-pump, label: Vertical shaft, part: construction, role: context, background: common, says: [vertical .. pump|vertical inline|vertical multistage|vertically mounted]}
  - {id: submersible, label: Submersible pump, part: construction, role: context, background: occasional, implies: [centrifugal], says: [submersible|borehole pump|sub pump]}
  - {id: axial-flow, label: Axial or mixed-flow pump, part: construction, role: context, background: unusual, implies: [centrifugal], says: [axial flow|mixed flow|propeller pump]}
  - {id: self-priming, label: Self-priming pump, part: construction, role: context, background: occasional, implies: [centrifugal], says: [self prime|self primer|trash pump]}
  - {id: slurry-pump, label: Slurry pump, part: construction, role: context, background: occasional, implies: [centrifugal], says: [slurry pump|tailings pump|dredge pump|rubber lined pump|mill discharge pump|cyclone feed]}
  - {id: regenerative, label: Regenerative turbine or side-channel pump, part: construction, role: context, background: rare, implies: [centrifugal], says: [regenerative|side channel|peripheral pump]}
  - {id: partial-emission, label: Partial-emission (high-speed) pump, part: construction, role: context, background: rare, implies: [centrifugal], says: [partial emission|barske|integrally geared]}
  - {id: double-volute, label: Double volute or diffuser casing, part: construction, role: context, background: occasional, implies: [centrifugal], says: [double volute|dual volute|twin volute|diffuser pump|diffuser casing]}
  - {id: open-impeller, label: Open or semi-open impeller, part: construction, role: context, background: common, implies: [centrifugal], says: [open impeller|semi open]}
  - {id: rotary-pump, label: Rotary positive displacement pump, part: construction, role: context, background: occasional, implies: [positive-displacement], says: [rotary pump|hydraulic pump]}
  - {id: gear-pump, label: Gear pump, part: construction, role: context, background: occasional, implies: [rotary-pump], says: [gear pump|internal gear|external gear|gerotor]}
  - {id: lobe-pump, label: Lobe pump, part: construction, role: context, background: unusual, implies: [rotary-pump], says: [lobe|circumferential piston]}
  - {id: vane-pump, label: Sliding-vane pump, part: construction, role: context, background: unusual, implies: [rotary-pump], says: [vane pump|sliding vane]}
  - {id: screw-pump, label: Screw pump, part: construction, role: context, background: unusual, implies: [rotary-pump], says: [screw pump|twin screw|three screw|triple screw]}
  - {id: progressing-cavity, label: Progressing-cavity pump, part: construction, role: context, background: unusual, implies: [rotary-pump], says: [progressing/progressive cavity|pc pump|pcp|mono pump|moyno|helical rotor|eccentric screw]}
  - {id: peristaltic, label: Peristaltic (hose) pump, part: construction, role: context, background: unusual, implies: [rotary-pump, sealless], says: [peristaltic|hose pump]}
  - {id: reciprocating-pump, label: Reciprocating pump, part: construction, role: context, background: occasional, implies: [positive-displacement], says: [reciprocating pump|recip pump]}
  - {id: plunger-pump, label: Plunger or piston pump, part: construction, role: context, background: occasional, implies: [reciprocating-pump], says: [plunger|piston pump|triplex|quintuplex|mud pump|fluid end + UNLESS lime mud|red mud|triplex booster/station/set]}
  - {id: diaphragm-pump, label: Diaphragm pump, part: construction, role: context, background: unusual, implies: [reciprocating-pump, sealless], says: [diaphragm pump|aodd|aod|air operated|double diaphragm]}
  - {id: metering-pump, label: Metering pump, part: construction, role: context, background: unusual, implies: [reciprocating-pump], says: [metering pump|dosing pump|doser|chemical injection pump|chem feed pump|chemical feed pump]}
  - id: mechanical-seal
    label: Mechanical seal fitted
    part: construction
    role: context
    background: usual
    says: [mechanical seal|cartridge seal|single seal|seal face|pusher seal|bellows seal + UNLESS should|consider|want|plan to|think about|instead|rather than]
  - id: dual-seal
    label: Dual seal fitted
    part: construction
    role: context
    background: occasional
    implies: [mechanical-seal]
    says: [dual/double/tandem seal|dual/double/tandem mechanical seal|seal pot|barrier fluid/tank/pot/pressure/liquid|buffer fluid/pot/tank|plan 52/53/54]
  - id: packed-gland
    label: Packed gland
    part: construction
    role: context
    background: common
    says: [$packing|repack|packed pump|$lantern-ring ~ UNLESS from $packing|$packing to/with/for .. $seal|packed pump to|used to .. $packing|design for $packing|originally packed|seal face]
  - {id: sealless, label: Sealless pump, part: construction, role: context, background: occasional, says: [sealless|seal less|seal free]}
  - {id: magnetic-drive, label: Magnetic-drive pump, part: construction, role: context, background: occasional, implies: [sealless], says: [mag drive|magdrive|magnetic drive|magnet drive|mag coupled|magnetically coupled|containment shell]}
  - {id: canned-motor, label: Canned-motor pump, part: construction, role: context, background: unusual, implies: [sealless, centrifugal], says: [canned motor|canned pump|canned rotor|wet rotor]}
  - {id: belt-driven, label: Belt drive, part: construction, role: context, background: occasional, says: [$belt + UNLESS away with|conveyor|belt press]}
  - {id: variable-speed, label: Variable-speed drive, part: construction, role: context, background: common, says: [$vfd]}

choices:
  - id: pump-family
    part: construction
    question: What kind of pump is it?
    how: A centrifugal has an impeller. A rotary has gears, lobes, vanes, screws or a hose. A reciprocating pump strokes.
    exclusive: true
    options: [centrifugal, rotary-pump, reciprocating-pump]
  - id: shaft-sealing
    part: construction
    question: How is the shaft sealed?
    how: Packing has a gland follower on two nuts and is meant to drip. A sealless pump has no shaft through the casing.
    exclusive: true
    options: [mechanical-seal, packed-gland, sealless]
