calculator_tables:
  # Offsets in mils, angles in mils an inch. The 50 Hz rows are converted from the manual's metric table.
  - id: alignment-tolerance
    label: Alignment tolerances by speed
    source: rotalign
    columns: [rpm, offset_excellent, offset_acceptable, angle_excellent, angle_acceptable, spacer_excellent, spacer_acceptable]
    rows:
      - [600, 5, 9, 1.0, 1.5, 1.8, 3.0]
      - [750, 3.5434, 7.4804, 0.9, 1.3, 1.5, 2.5]
      - [900, 3, 6, 0.7, 1.0, 1.2, 2.0]
      - [1200, 2.5, 4, 0.5, 0.8, 0.9, 1.5]
      - [1500, 2.3623, 3.5434, 0.5, 0.7, 0.7, 1.2]
      - [1800, 2, 3, 0.3, 0.5, 0.6, 1.0]
      - [3000, 1.1812, 2.3623, 0.3, 0.4, 0.4, 0.7]
      - [3600, 1, 1.5, 0.2, 0.3, 0.3, 0.5]
      - [6000, 0.7875, 1.1812, 0.2, 0.3, 0.2, 0.3]
      - [7200, 0.5, 1, 0.1, 0.2, 0.2, 0.3]
  - id: wear-ring-clearance
    label: Least diametral clearance; past the last row, a mil more for each inch or 25 mm
    source: api-610
    columns: [from_in, from_mm, mils]
    rows: [[0, 0, 10], [2, 50, 11], [2.5, 65, 12], [3, 80, 13], [3.5, 90, 14], [4, 100, 15], [4.5, 115, 16], [5, 125, 17]]
  - id: minimum-flow
    label: Least stable flow as a share of BEP, by suction specific speed (US)
    source: practice
    columns: [nss_up_to, share]
    rows: [[9000, 0.3], [11000, 0.4], [13000, 0.55], [20000, 0.7]]
  - id: inch-shims
    label: Stock shims, inch
    source: practice
    columns: [mils]
    rows: [[1], [2], [3], [4], [5], [10], [15], [20], [25], [50], [75], [100], [125]]
  - id: metric-shims
    label: Stock shims, metric
    source: practice
    columns: [mm]
    rows: [[0.05], [0.1], [0.2], [0.25], [0.4], [0.5], [0.7], [1], [2], [3]]
  - id: nema-motors
    label: Stock motors, NEMA
    source: practice
    columns: [hp]
    rows: [[0.25], [0.5], [0.75], [1], [1.5], [2], [3], [5], [7.5], [10], [15], [20], [25], [30], [40], [50], [60], [75], [100], [125],
      [150], [200], [250], [300], [350], [400], [450], [500], [600], [700], [800], [900], [1000], [1250], [1500], [1750], [2000]]
  - id: iec-motors
    label: Stock motors, IEC
    source: practice
    columns: [kW]
    rows: [[0.25], [0.37], [0.55], [0.75], [1.1], [1.5], [2.2], [3], [4], [5.5], [7.5], [11], [15], [18.5], [22], [30], [37], [45], [55],
      [75], [90], [110], [132], [160], [200], [250], [315], [355], [400], [450], [500], [560], [630], [710], [800], [900], [1000]]
  - id: nominal-pipe-sizes
    label: DN sizes that are not 25 times their inch size
    source: practice
    columns: [dn, inches]
    rows: [[6, 0.125], [8, 0.25], [10, 0.375], [15, 0.5], [20, 0.75], [32, 1.25], [40, 1.5], [65, 2.5], [80, 3], [90, 3.5]]
