# Where findings are made. A part's stage, warning and gates are the defaults for its checks.
pump_parts:
  - {id: construction, label: Pump and construction}
  - {id: service, label: Liquid and service}
  - {id: history, label: History and timing}
  - {id: performance, label: Performance}
  - {id: sound, label: Noise}
  - id: vibration
    label: Vibration
    stage: running
    warning: Keep hands, leads and clothing clear of the shaft and coupling.
  - {id: suction-side, label: Suction side}
  - {id: discharge-side, label: Discharge side and system}
  - id: impeller
    label: Impeller
    stage: bench
    warning: &opening Lock out, isolate, drain and let the pump cool first.
    not_with: [positive-displacement]
  - {id: casing, label: Casing and wetted parts, stage: bench, warning: *opening}
  - {id: clearances, label: Rings and bushings, stage: bench, warning: *opening}
  - {id: shaft, label: Shaft and rotor, stage: bench, warning: *opening}
  - {id: pumping-elements, label: Pumping elements and valves, stage: bench, warning: *opening, needs: [positive-displacement]}
  - {id: bearings, label: Bearings, stage: bench, warning: *opening}
  - {id: lubricant, label: Oil and grease}
  - {id: seal, label: Mechanical seal, stage: bench, warning: *opening, not_with: [sealless, packed-gland]}
  - {id: seal-system, label: Seal support system, not_with: [sealless, packed-gland]}
  - {id: elastomers, label: O-rings and elastomers, stage: bench, warning: *opening}
  - {id: packing, label: Packing, stage: bench, warning: *opening, not_with: [sealless, mechanical-seal]}
  - {id: coupling, label: Coupling and belts, stage: stopped, warning: &locking Lock out the driver first.}
  - {id: alignment, label: Alignment and piping loads, stage: stopped, warning: *locking}
  - {id: base, label: Base and bolting, stage: stopped, warning: *locking}
  - {id: driver, label: Motor and drive}
  - {id: instruments, label: Gauges and controls}
  - {id: safety, label: Safety, heed_hedges: true}
