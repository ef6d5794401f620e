# The order in which parts come off each type of pump. The longest of `words` found in the register's
# type wins, and on a tie the earlier entry; `weak_words` count only when no entry's `words` do.
teardown_types:
  - id: submersible
    name: Submersible pump
    words: [submersible, borehole, dewatering, grinder]
    steps: [history, running, make-safe, lift-out, cable-and-motor, oil-chamber, casing, impeller, wear-rings,
      mechanical-seal, elastomers, bearings, shaft, suction, close-out]
  - id: vertical
    name: Vertical turbine or sump pump
    words: [vertical turbine, line shaft, lineshaft, deep well, vertical sump, vertical can, cantilever, vtp,
      vs1, vs2, vs4, vs6]
    weak_words: [sump]
    steps: [history, running, make-safe, base-and-pipes, lubricant, coupling, seal-support, mechanical-seal,
      packing, elastomers, bearings, lift-out, column, casing, impeller, wear-rings, shaft, suction, close-out]
  - id: multistage
    name: Multistage pump
    words: [multistage, multi stage, ring section, barrel, bb3, bb4, bb5]
    steps: [history, running, make-safe, base-and-pipes, lubricant, alignment, coupling, shaft-checks, bearings,
      seal-support, mechanical-seal, packing, elastomers, balance-device, magnet-drive, casing, impeller,
      wear-rings, shaft, suction, close-out]
  - id: between-bearings
    name: Split-case or between-bearings pump
    words: [split case, split casing, splitcase, between bearings, double suction, axially split, bb1, bb2]
    steps: [history, running, make-safe, base-and-pipes, lubricant, alignment, coupling, shaft-checks,
      seal-support, casing, bearings, mechanical-seal, packing, elastomers, wear-rings, impeller, shaft, suction,
      close-out]
  - id: progressive-cavity
    name: Progressive cavity pump
    words: [progressive cavity, progressing cavity, eccentric screw, helical rotor, moineau, pc, pcp]
    steps: [history, running, make-safe, base-and-pipes, relief-valve, lubricant, coupling, rotor-and-stator,
      seal-support, mechanical-seal, packing, elastomers, bearings, shaft, suction, close-out]
  - id: rotary
    name: Gear, lobe, screw or vane pump
    words: [gear, lobe, screw, sliding vane, rotary vane, circumferential piston]
    weak_words: [vane, rotary, positive displacement, pd]
    steps: [history, running, make-safe, base-and-pipes, relief-valve, lubricant, alignment, coupling,
      shaft-checks, magnet-drive, rotors, seal-support, mechanical-seal, packing, elastomers, bearings, shaft,
      suction, close-out]
  - id: diaphragm
    name: Diaphragm or metering pump
    words: [diaphragm, aodd]
    weak_words: [metering, dosing]
    steps: [history, running, make-safe, relief-valve, lubricant, pump-valves, diaphragm, elastomers, suction,
      close-out]
  - id: reciprocating
    name: Piston or plunger pump
    words: [reciprocating, piston, plunger, triplex, quintuplex]
    steps: [history, running, make-safe, base-and-pipes, relief-valve, lubricant, coupling, pump-valves, plungers,
      elastomers, bearings, suction, close-out]
  - id: hose
    name: Peristaltic pump
    words: [peristaltic, hose]
    steps: [history, running, make-safe, relief-valve, hose, bearings, suction, close-out]
  - id: overhung
    name: End-suction or in-line centrifugal pump
    words: [end suction, overhung, inline, in line, close coupled, back pull out, self priming, oh1, oh2, oh3,
      screw centrifugal, screw impeller]
    weak_words: [centrifugal, ansi, slurry, mag drive, magnetic drive, canned, sealless]
    steps: [history, running, make-safe, base-and-pipes, lubricant, alignment, coupling, shaft-checks,
      seal-support, magnet-drive, casing, impeller, wear-rings, mechanical-seal, packing, elastomers, bearings,
      shaft, suction, close-out]

# How the shaft is sealed, which decides the steps that carry `sealing`.
teardown_sealings:
  - id: sealless
    name: Sealless
    words: [sealless, seal less, mag drive, magdrive, magnetic, magnetically, canned]
  - id: packing
    name: Packed gland
    words: [packing, packed, stuffing box]
    weak_words: [gland]
  - id: mechanical-seal
    name: Mechanical seal
    words: [mechanical, mech, cartridge, bellows, pusher]
    weak_words: [seal, tandem]
