mechanisms:
  - id: cavitation
    name: Cavitation
    explanation: Vapour bubbles form where the pressure is lowest and collapse further along the vane.
    signs: {cavitation-noise: usually, cavitation-reported: often, noisy: usually, impeller-pitted: often, vibration-high: often,
      output-unsteady: sometimes, rotor-shaking: sometimes}
    source: bachus ch. 3
  - id: inlet-vaporization
    name: The liquid boils in the pump's inlet
    explanation: The pressure at the inlet falls to the vapour pressure, and vapour takes the place of liquid.
    background: rare
    signs: {cavitation: always, pitting-visible-side: often, inlet-side-pitted: sometimes, better-throttled: usually, flow-low: often,
      pressure-low: often, head-below-curve: often, output-unsteady: sometimes, power-low: sometimes, power-below-curve: sometimes,
      no-flow: rarely, face-film-lost: rarely}
    source: bachus ch. 3; course Normal Cavitation
  - id: suction-recirculation
    name: Suction recirculation
    explanation: At low flow, liquid turns back out of the eye and its eddies cavitate on the hidden side of the vanes.
    background: rare
    signs: {cavitation: usually, pitting-hidden-side: usually, output-unsteady: often}
    source: course Suction Recirculation Cavitation
  - id: discharge-recirculation
    name: Discharge recirculation
    explanation: At low flow, liquid turns back into the vane outlets, cavitates there and pushes the rotor to and fro.
    background: rare
    signs: {cavitation: often, pitting-vane-outlet: usually, shrouds-cracked-at-rim: sometimes, bearing-overload: sometimes,
      shaft-fatigue: rarely, rotor-shifted: sometimes, thrust-end-distress: sometimes, vibration-vane-pass: sometimes,
      small-bore-fatigue: sometimes, pipework-shakes: sometimes, impeller-cracked: rarely, impeller-broken: rarely}
    source: course Discharge Recirculation Cavitation
  - id: gas-in-pump
    name: Air or gas in the pump
    explanation: Gas gathers in the eye and takes the place of liquid.
    signs: {flow-low: usually, pressure-low: often, output-unsteady: usually, noisy: often, power-low: sometimes,
      gas-collects-in-casing: sometimes, air-in-discharge: sometimes, loses-prime: sometimes, vibration-high: sometimes,
      head-below-curve: sometimes, cavitation: rarely, no-flow: rarely, face-film-lost: rarely, pitting-at-inlet: rarely}
    source: bachus ch. 3
  - id: no-liquid
    name: No liquid in the pump
    explanation: Nothing cools or lubricates the close-running parts.
    signs: {no-flow: usually, power-low: often, face-film-lost: often, casing-hot: sometimes, pressure-low: often,
      noisy: sometimes, smoke-seen: rarely}
