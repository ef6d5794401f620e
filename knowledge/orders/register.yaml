# How each field of the register is put to the diagnosis, worded as a note would word it.
#
# A register is terser than a note. `codes` spells out a value, or a part of one between commas or slashes,
# that means something only in that column.
register_wording:
  - id: type
    says: "pump type: {}"
    codes:
      ansi: end suction
      oh3: vertical inline
      oh4: vertical inline
      oh5: vertical inline
      oh6: integrally geared
      inline: inline pump
      bb1: axially split
      bb2: between bearing pump
      bb3: axially split multistage
      bb4: between bearing pump, multistage
      bb5: barrel pump, multistage
      vs1: vertical turbine
      vs4: vertical sump pump
      vs6: vertical turbine
      vertical: vertical pump
      slurry: slurry pump
      canned: canned motor
      pd: positive displacement
      rotary: rotary pump
      gear: gear pump
      screw: screw pump
      vane: vane pump
      pc: pc pump
      hose: hose pump
      piston: piston pump
      reciprocating: reciprocating pump
      diaphragm: diaphragm pump
      metering: metering pump
      dosing: dosing pump
  - {id: service, says: "service: {}"}
  - {id: liquid, says: "liquid: {}"}
  - {id: temperature, says: "liquid temperature {}"}
  - {id: duty, says: "duty: {}"}
  - {id: flow, says: "rated flow {}"}
  - {id: head, says: "rated head {}"}
  - {id: speed, says: "rated speed {}"}
  - {id: npshr, says: "NPSHr {}"}
  - {id: power, says: "motor rated {}"}
  - {id: driver, says: "driver: {}"}
  - id: seal
    says: "seal type: {}"
    codes:
      mech: mechanical seal
      mechanical: mechanical seal
      single: single seal
      cartridge: cartridge seal
      bellows: bellows seal
      pusher: pusher seal
      double: double seal
      dual: dual seal
      tandem: tandem seal
      packed: packing
      gland: packing
  - {id: seal_plan, says: "seal flush: {}"}
  - {id: elastomers, says: "o-ring material: {}"}
  - id: bearings
    says: "bearing type: {}"
    codes: {sleeve: sleeve bearing, journal: journal bearing, plain: sleeve bearing}
  - {id: lubricant, says: "lubricant: {}"}
