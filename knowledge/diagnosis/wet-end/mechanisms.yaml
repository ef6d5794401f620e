mechanisms:
  - id: internal-contact
    name: Rotating parts touch stationary ones
    explanation: The rotor closes its running clearances and rubs.
    signs: {rub-marks: usually, shaft-tight: often, power-high: sometimes, noisy: sometimes, vibration-high: sometimes}
    source: bachus ch. 9
  - id: shaft-deflection
    name: Shaft deflection
    explanation: Uneven pressure round the volute pushes the impeller sideways and bows the shaft as it turns.
    signs: {seal-leaks: often, packing-leaks: sometimes, rub-deflected-pattern: often, bearing-overload: sometimes,
      internal-contact: sometimes, shaft-fatigue: rarely}
    source: bachus ch. 9
  - id: motor-overload
    name: The driver is overloaded
    explanation: The pump asks more power than the driver can give.
    signs: {power-high: always, motor-trips: often}
