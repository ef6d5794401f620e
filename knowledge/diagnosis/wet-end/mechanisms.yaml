mechanisms:
  - id: internal-contact
    name: Rotating parts touch stationary ones
    explanation: The rotor closes its running clearances and rubs. The head stays on its curve while the power rises.
    signs: {rub-marks: usually, shaft-tight: often, power-high: sometimes, noisy: sometimes, vibration-high: sometimes,
      scraping-noise: sometimes, power-above-curve: sometimes}
    source: bachus ch. 9; course Hydraulic Malfunction
  - id: shaft-deflection
    name: Shaft deflection
    explanation: Uneven pressure round the volute pushes the impeller sideways and bows the shaft as it turns.
    signs: {seal-leaks: often, packing-leaks: sometimes, rub-deflected-pattern: often, bearing-overload: sometimes,
      internal-contact: sometimes, shaft-fatigue: rarely, seal-fretting: sometimes, shaft-flexes: sometimes}
    source: bachus ch. 9
  - id: motor-overload
    name: The driver is overloaded
    explanation: The pump asks more power than the driver can give.
    signs: {power-high: always, motor-trips: often, motor-hot: sometimes, motor-burnt-out: rarely}
  - id: less-work-done
    name: The pump does less work
    explanation: A smaller or slower impeller makes less head and takes less power at every flow, shut-off included.
    signs: {pressure-low: usually, flow-low: always, power-low: often, shutoff-head-low: often,
      head-short-throughout: sometimes, head-below-curve: usually, power-below-curve: usually, check-valve-stays-shut: rarely}
    source: course Hydraulic Malfunction
  - id: more-work-done
    name: The pump does more work
    explanation: A larger or faster impeller makes more head and takes much more power at every flow.
    signs: {pressure-high: usually, flow-high: often, motor-overload: usually, shutoff-head-high: often, noisy: sometimes,
      head-above-curve: usually, power-above-curve: usually, overpressure: rarely}
    source: course Hydraulic Malfunction
  - id: internal-leakage
    name: Liquid leaks back inside the pump
    explanation: Part of what is pumped returns to the inlet, so delivery falls while the power does not.
    signs: {flow-low: usually, pressure-low: usually, efficiency-low: often, shutoff-head-low: sometimes,
      speed-raised-to-keep-up: sometimes, power-high: sometimes, head-short-throughout: sometimes, head-below-curve: usually,
      power-above-curve: often}
    source: course Hydraulic Malfunction; bachus ch. 16
  - id: wetted-metal-lost
    name: Wetted metal is lost
    explanation: Walls and vanes thin until they hole, and the clearances open.
    signs: {wetted-parts-thinned: usually, wetted-parts-holed: often, wet-end-short-life: often, casing-leaks: sometimes,
      flow-low: sometimes, pressure-low: sometimes, ring-clearance-wide: sometimes, came-on-slowly: sometimes,
      failed-within-months: often, failed-within-days: rarely, head-below-curve: sometimes, rotor-whirl: rarely,
      liquid-escaping: sometimes}
    source: bachus ch. 16
  - id: thrust-overload
    name: The thrust bearing is overloaded
    explanation: The net axial force on the rotor is more than its bearing was chosen for.
    signs: {thrust-end-distress: always, thrust-one-direction: usually, rotor-shifted: often, bearing-overload: usually,
      impeller-face-rubbed: sometimes, thrust-heat-follows-pressure: sometimes, repeat-failure: often, seal-leaks: rarely,
      load-path-axial: usually, bearing-spalled: sometimes, babbitt-wiped: sometimes, failed-within-months: often,
      failed-within-days: sometimes, vibration-axial: sometimes, cage-damaged: rarely, load-path-wide: rarely,
      fails-on-schedule: sometimes, hot-without-vibration: sometimes, coupling-side-bearings: rarely}
    source: course Axial Thrust
