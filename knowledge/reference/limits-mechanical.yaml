limits:
  - {id: loosest-offset, label: Most shaft offset at the slowest tabled speed (600 rpm), value: 9 mil, kind: clearance, source: rotalign}
  - {id: loosest-rim, label: The same offset as a rim reading (TIR), value: 18 mil, kind: clearance, source: rotalign}
  - {id: loosest-angle, label: Most shaft angle at the slowest tabled speed (600 rpm), value: 1.5 mil/in, kind: slope, source: rotalign}
  - {id: shaft-lift, label: Shaft lift that shows a loose rolling bearing or fit, value: 5 mil, kind: clearance, source: practice}
  - {id: water-in-oil, label: Water in oil that shortens bearing life, value: 500 ppm, kind: percent, source: bearing-makers}
  - {id: silicon-in-oil, label: Silicon in oil that shows dust getting in, value: 25 ppm, kind: percent, source: practice}
  - {id: bearing-long-life, label: Running time past which a spalled bearing counts as worn out, value: 40000 h, kind: duration, source: practice}
