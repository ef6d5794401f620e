mechanisms:
  - id: shafts-out-of-line
    name: The shafts run out of line
    explanation: The coupling bends both shafts once each turn.
    signs: {vibration-high: usually, vibration-2x: often, vibration-axial: often, vibration-1x: sometimes,
      phase-across-coupling: often, coupling-worn: often, coupling-hot: sometimes, coupling-side-bearings: sometimes,
      load-path-skewed: rarely, bearing-overload: often, seal-leaks: often, packing-leaks: rarely, noisy: sometimes,
      shaft-fatigue: rarely, balancing-no-help: rarely, repeat-failure: sometimes, seal-fretting: rarely, bearing-failed: sometimes,
      bearing-hot: sometimes, power-high: rarely}
    source: bachus ch. 10; vibration-chart
  - id: casing-distorted
    name: The casing or frame is pulled out of shape
    explanation: A twisted casing moves the bearing bores, rings and seal chamber off the shaft's centre.
    signs: {shaft-tight: often, internal-contact: sometimes, casing-leaks: sometimes, seal-leaks: sometimes,
      bearing-overload: sometimes, rub-deflected-pattern: sometimes, rub-elsewhere: sometimes, rub-straight-down: rarely,
      track-one-arc: rarely, track-high-spots: rarely, stops-short: rarely, scraping-noise: rarely, rotor-scuffed: rarely}
    source: bachus ch. 10
  - id: rotor-shaking
    name: Vibration shakes the seal and bearings
    explanation: Shaking opens the seal faces and hammers the bearings.
    background: occasional
    signs: {vibration-high: always, seal-leaks: sometimes, bearing-failed: sometimes, bolts-loose: rarely}
  - id: rotor-whirl
    name: The rotor runs eccentric
    explanation: Its mass or its surface is off the axis, so a force goes round with the shaft.
    signs: {vibration-1x: usually, vibration-ignores-flow: often, rotor-shaking: usually, load-path-one-arc: sometimes,
      internal-contact: rarely, repeat-failure: sometimes, rub-bent-pattern: sometimes}
    source: bachus ch. 9; vibration-chart
  - id: shaft-fatigue
    name: Shaft fatigue
    explanation: A load that reverses each turn grows a crack until the shaft breaks.
    signs: {shaft-broken: always, fracture-beach-marks: usually, fracture-at-notch: often, repeat-failure: sometimes}
