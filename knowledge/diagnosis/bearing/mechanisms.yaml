mechanisms:
  - id: bearing-overload
    name: The bearings are overloaded
    explanation: Bearing life falls with about the cube of the load.
    signs: {bearing-failed: usually, bearing-hot: often, bearing-noisy: sometimes, bearing-spalled: sometimes,
      bearing-defect-tones: rarely, bearing-heat-coloured: rarely, cage-damaged: rarely, babbitt-wiped: rarely,
      repeat-failure: sometimes, thrust-end-distress: rarely, bearing-like-noise: rarely, housing-runs-hotter: rarely}
    source: bachus ch. 11
  - id: oil-film-lost
    name: The lubricant film fails
    explanation: Metal meets metal in the bearing.
    signs: {bearing-failed: usually, bearing-hot: usually, bearing-noisy: often, bearing-heat-coloured: sometimes,
      bearing-smeared: sometimes, cage-damaged: sometimes, babbitt-wiped: sometimes, bearing-friction-noise: sometimes,
      shaft-tight: sometimes, oil-dark: sometimes, oil-has-metal: rarely, races-frosted: rarely, repeat-failure: sometimes,
      thrust-end-distress: sometimes, smoke-seen: rarely, bearing-like-noise: sometimes, housing-runs-hotter: rarely}
    source: bachus ch. 11; iso-15243
  - id: raceway-damage
    name: The raceways break up
    explanation: Each ball strikes the damaged spot as it passes, and the damage spreads.
    signs: {bearing-noisy: usually, bearing-failed: usually, bearing-defect-tones: often, bearing-spalled: sometimes,
      vibration-high: often, bearing-hot: sometimes, oil-has-metal: rarely, repeat-failure: sometimes, shaft-has-play: rarely,
      shaft-end-play-high: rarely, bearing-like-noise: often, seal-leaks: rarely, rub-both-all-round: rarely}
    source: iso-15243
