mechanisms:
  - id: bearing-overload
    name: The bearings are overloaded
    explanation: Bearing life falls with about the cube of the load.
    signs: {bearing-failed: usually, bearing-hot: often, bearing-noisy: sometimes}
    source: bachus ch. 11
  - id: oil-film-lost
    name: The lubricant film fails
    explanation: Metal meets metal in the bearing.
    signs: {bearing-failed: usually, bearing-hot: usually, bearing-noisy: often}
    source: bachus ch. 11
