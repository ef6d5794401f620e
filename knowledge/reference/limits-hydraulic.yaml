limits:
  - {id: least-intake-cover, label: Cover below which any intake is taken to be shallow, value: 18 in, kind: length, source: practice}
  - {id: high-suction-lift, label: Suction lift that is high for cold water, value: 20 ft, kind: head, source: practice}
  - {id: deep-vacuum, label: Suction pressure that counts as a deep vacuum, value: -7 psig, kind: pressure_gauge, source: practice}
  - {id: hot-liquid, label: Liquid temperature that counts as hot, value: 160 F, kind: temperature, source: practice}
  - {id: suction-line-loss, label: Most head that a sound suction line loses, value: 10 ft, kind: head, source: practice}
  - {id: ample-npsh-margin, label: NPSH margin that rules out a shortage, value: 6 ft, kind: head, source: practice}
  - {id: starts-per-hour, label: Most starts an hour, value: "12", kind: number, source: practice, note: Large motors allow far fewer.}
