# Steps are given in the order that they stand here.
adviser_rules:
  - {id: start-is-hot, adviser: startup, when: [temperature > 200 F], adds: [hot], source: practice}
  - {id: start-is-open, adviser: startup, when: [axial or regenerative or positive-displacement], adds: [start-open], source: course Operational Aspects}

  - {id: start-checks, adviser: startup, source: bachus ch. 10; practice,
     says: {Step: "Locked out, check alignment and lubricant level, and that the shaft turns freely"}}
  - {id: start-rotation, adviser: startup, when: [not sealless], source: course Alteration of Pump Performance,
     says: {Step: "After any wiring work, check rotation uncoupled; then lock out, couple up and refit the guard"}}
  - {id: start-relief, adviser: startup, when: [positive-displacement or regenerative], source: course Regenerative Pumps; practice,
     says: {Step: Confirm that a relief valve is fitted and set}}
  - {id: start-barrier, adviser: startup, when: [dual-seal], source: api-682,
     says: {Step: "Fill and vent the seal pot; pressurize a barrier to {barrier-margin} above the chamber before admitting liquid"}}
  - {id: start-gland, adviser: startup, when: [packing], source: bachus ch. 12,
     says: {Step: Leave new packing finger tight}}
  - {id: start-auxiliaries, adviser: startup, when: [not sealless], source: practice,
     says: {Step: "Turn on any flush, quench and cooling"}}
  - {id: start-column, adviser: startup, when: [vertical-turbine], source: practice,
     says: {Step: "Check submergence and impeller lift, pre-lubricate the lineshaft bearings, and see that the air release is clear"}}
  - {id: start-suction, adviser: startup, when: [not vertical-turbine], source: course Operational Aspects, cautions: [suction],
     says: {Step: Open the suction valve fully}}
  - {id: start-fill-chamber, adviser: startup, when: [self-priming], source: guideline 5.1.1,
     says: {Step: "Fill the priming chamber, and give the air a way out of the discharge"}}
  - {id: start-prime-lift, adviser: startup, when: [lift, not self-priming, not vertical-turbine], source: walker,
     says: {Step: "Fill the suction line against the foot valve, or draw the air out"}}
  - {id: start-prime, adviser: startup, when: [not self-priming, not vertical-turbine], source: course Operational Aspects,
     says: {Step: Prime the pump and vent all air to a safe place}}
  - {id: start-sealless, adviser: startup, when: [sealless], source: bachus ch. 6; practice,
     reason: Its bearings fail at once if run dry., says: {Step: Check rotation only when it is full of liquid}}
  - {id: start-warm, adviser: startup, when: [hot], source: course Operational Aspects,
     reason: Thermal shock bows the shaft and binds the rings., says: {Step: Warm the casing gradually to near the liquid's temperature}}
  - {id: start-bypass, adviser: startup, when: [multistage], source: course Power Capacity Characteristic; practice,
     says: {Step: Open the minimum flow bypass and the balance line}}
  - {id: start-valve-axial, adviser: startup, when: [axial], source: course Operational Aspects,
     reason: Power and head are highest at shut-off., says: {Step: Open the discharge valve}}
  - {id: start-valve-open, adviser: startup, when: [start-open, not axial], source: course Regenerative Pumps; practice,
     reason: Against a shut valve the pressure can burst it., says: {Step: Open the discharge valve fully; never deadhead it}}
  - {id: start-valve-part, adviser: startup, when: [sealless or vertical-turbine or self-priming], source: practice,
     says: {Step: Set the discharge valve about a quarter open}}
  - {id: start-valve-closed, adviser: startup, when: [radial or multistage], source: course Operational Aspects,
     reason: Power is lowest at zero flow., says: {Step: Have the discharge valve closed or just cracked}}
  - {id: start-motor, adviser: startup, source: practice,
     says: {Step: "Start, and stop at once if no pressure builds"}}
  - {id: start-open-up, adviser: startup, when: [not start-open], source: course Power Capacity Characteristic,
     says: {Step: "As soon as it is up to speed, open the discharge steadily to the duty flow"}}
  - {id: start-run-in, adviser: startup, when: [packing], source: bachus ch. 12, cautions: [running],
     says: {Step: "Let the gland leak for 15 minutes, then tighten a sixth of a turn at a time"}}
  - {id: start-watch, adviser: startup, source: practice,
     says: {Step: "Check gauges, amps, leaks, vibration and bearing temperature"}}
  - {id: start-hot-alignment, adviser: startup, when: [hot], source: bachus ch. 10,
     says: {Note: Recheck alignment hot after three or four hours}}
  - {id: start-manual, adviser: startup, source: practice,
     says: {Note: The maker's manual and your site's procedure come first}}
