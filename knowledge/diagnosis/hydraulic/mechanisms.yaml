mechanisms:
  - id: cavitation
    name: Cavitation
    explanation: Vapour bubbles form where the pressure is lowest and collapse further along the vane.
    background: occasional
    signs: {noisy: usually, vibration-high: often, flow-low: often, pressure-low: often, output-unsteady: often, rotor-shaking: sometimes}
    source: bachus ch. 3
  - id: gas-in-pump
    name: Air or gas in the pump
    explanation: Gas gathers in the eye and takes the place of liquid.
    signs: {flow-low: usually, pressure-low: often, output-unsteady: usually, noisy: often, power-low: sometimes}
    source: bachus ch. 3
  - id: no-liquid
    name: No liquid in the pump
    explanation: Nothing cools or lubricates the close-running parts.
    signs: {no-flow: usually, power-low: often, face-film-lost: often, casing-hot: sometimes}
