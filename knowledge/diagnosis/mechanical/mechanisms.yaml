mechanisms:
  - id: shafts-out-of-line
    name: The shafts run out of line
    explanation: The coupling bends both shafts once each turn.
    signs: {vibration-high: usually, bearing-overload: often, seal-leaks: sometimes}
    source: bachus ch. 10
  - id: rotor-shaking
    name: Vibration shakes the seal and bearings
    explanation: Shaking opens the seal faces and hammers the bearings.
    background: occasional
    signs: {vibration-high: always, seal-leaks: sometimes, bearing-failed: sometimes}
  - id: shaft-fatigue
    name: Shaft fatigue
    explanation: A load that reverses each turn grows a crack until the shaft breaks.
    signs: {shaft-broken: always}
