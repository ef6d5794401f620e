limits:
  - {id: cast-iron-ph, label: Lowest pH for cast iron, value: "6", kind: number, source: bachus ch. 16}
  - {id: motor-insulation, label: Least insulation resistance of a motor in service (megohms), value: "5", kind: number, source: practice}
  - {id: voltage-unbalance, label: Most voltage unbalance between phases, value: 2 %, kind: percent, source: practice}
  - {id: current-unbalance, label: Most current unbalance between phases, value: 10 %, kind: percent, source: practice}
