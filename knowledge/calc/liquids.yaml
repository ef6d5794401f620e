# Each row is [°C, density kg/m³, vapor pressure kPa absolute, viscosity cP, specific heat kJ/kg/K].
# A liquid is valid between its first and last row. Water has no rows: it comes from IAPWS-IF97.
# Those that cite `practice` are typical figures recalled by a model and not checked against a table.
liquid_properties:
  - id: water
    label: water
    source: iapws
    names: [h2o, fresh water, clean water, cold water, hot water, cooling water, chilled water, condensate, boiler feed water, feedwater]
  - id: seawater
    label: sea water
    source: coolprop; practice
    names: [salt water]
    note: The vapor pressure is estimated from that of the water in it.
    rows:
      - [0, 1028, 0.6, 1.89, 3.99]
      - [20, 1025, 2.29, 1.09, 4]
      - [40, 1018, 7.24, 0.706, 4.01]
      - [60, 1009, 19.6, 0.506, 4.02]
      - [80, 997.5, 46.5, 0.388, 4.03]
      - [100, 984.2, 99.5, 0.311, 4.04]
      - [120, 969.3, 195, 0.253, 4.07]
  - id: glycol-30
    label: 30 % ethylene glycol
    source: coolprop; practice
    names: [ethylene glycol 30, eg 30, meg 30]
    note: The vapor pressure is estimated from that of the water in it.
    rows:
      - [-10, 1047, 0.255, 6.51, 3.63]
      - [0, 1045, 0.544, 4.3, 3.66]
      - [20, 1038, 2.08, 2.17, 3.72]
      - [40, 1029, 6.57, 1.29, 3.78]
      - [60, 1017, 17.7, 0.866, 3.83]
      - [80, 1004, 42.2, 0.639, 3.88]
      - [100, 989.4, 90.2, 0.498, 3.92]
  - id: propylene-glycol-30
    label: 30 % propylene glycol
    source: coolprop; practice
    names: [pg 30]
    note: The vapor pressure is estimated from that of the water in it.
    rows:
      - [-10, 1034, 0.261, 12.3, 3.78]
      - [0, 1032, 0.555, 7.12, 3.8]
      - [20, 1024, 2.12, 2.96, 3.86]
      - [40, 1013, 6.7, 1.57, 3.91]
      - [60, 1001, 18.1, 0.995, 3.96]
      - [80, 987.6, 43, 0.701, 4.01]
      - [100, 973.4, 92.1, 0.515, 4.06]
  - id: glycol-50
    label: 50 % ethylene glycol
    source: coolprop; practice
    names: [ethylene glycol 50, eg 50, meg 50, glycol, antifreeze]
    note: The vapor pressure is estimated from that of the water in it.
    rows:
      - [-30, 1085, 0.0397, 41.8, 3.03]
      - [-15, 1081, 0.149, 16.7, 3.12]
      - [0, 1075, 0.474, 7.93, 3.2]
      - [20, 1065, 1.81, 3.69, 3.31]
      - [40, 1053, 5.72, 2.1, 3.41]
      - [60, 1040, 15.5, 1.37, 3.5]
      - [80, 1026, 36.7, 0.968, 3.58]
      - [100, 1012, 78.6, 0.69, 3.65]
  - id: propylene-glycol-50
    label: 50 % propylene glycol
    source: coolprop; practice
    names: [pg 50]
    note: The vapor pressure is estimated from that of the water in it.
    rows:
      - [-30, 1064, 0.0414, 212, 3.34]
      - [-15, 1058, 0.155, 56, 3.4]
      - [0, 1051, 0.494, 19.1, 3.45]
      - [20, 1039, 1.89, 6.39, 3.53]
      - [40, 1025, 5.97, 2.91, 3.61]
      - [60, 1010, 16.1, 1.66, 3.68]
      - [80, 994.9, 38.3, 1.09, 3.76]
      - [100, 979.3, 82, 0.752, 3.84]
  - id: brine
    label: 20 % sodium chloride brine
    source: coolprop; practice
    names: [brine 20, salt brine, nacl brine, sodium chloride, sodium chloride 20]
    note: The vapor pressure is estimated from that of the water in it.
    rows:
      - [-15, 1163, 0.161, 4.65, 3.35]
      - [0, 1157, 0.513, 2.7, 3.38]
      - [20, 1148, 1.97, 1.53, 3.41]
      - [40, 1138, 6.2, 1.05, 3.42]
  - id: calcium-chloride-25
    label: 25 % calcium chloride brine
    source: coolprop; practice
    names: [calcium chloride, calcium chloride brine, cacl2]
    note: The vapor pressure is estimated from that of the water in it.
    rows:
      - [-25, 1246, 0.0608, 9.64, 2.78]
      - [-10, 1240, 0.215, 5.53, 2.84]
      - [0, 1237, 0.458, 4.08, 2.87]
      - [20, 1229, 1.75, 2.5, 2.92]
      - [40, 1217, 5.54, 1.7, 2.97]
  - id: ammonia
    label: anhydrous ammonia
    source: coolprop
    names: [anhydrous ammonia, nh3, r717]
    rows:
      - [-60, 713.5, 21.84, 0.394, 4.36]
      - [-40, 689.8, 71.63, 0.279, 4.44]
      - [-20, 665, 190, 0.209, 4.52]
      - [0, 638.6, 429.2, 0.165, 4.61]
      - [20, 610.4, 857, 0.134, 4.74]
      - [40, 579.6, 1555, 0.11, 4.93]
      - [60, 545.3, 2614, 0.091, 5.24]
      - [80, 505.7, 4141, 0.0743, 5.79]
  - id: propane
    label: propane
    source: coolprop
    names: [r290]
    rows:
      - [-60, 601.1, 42.69, 0.244, 2.17]
      - [-40, 578.4, 111.1, 0.193, 2.26]
      - [-20, 554.5, 244.5, 0.155, 2.36]
      - [0, 528.6, 474.5, 0.126, 2.49]
      - [20, 500.1, 836.5, 0.102, 2.67]
      - [40, 467.5, 1369, 0.0828, 2.91]
      - [60, 428, 2117, 0.0657, 3.34]
      - [75, 389.5, 2849, 0.0532, 4.05]
  - id: butane
    label: butane
    source: coolprop
    names: [n-butane]
    rows:
      - [-20, 621.7, 45.21, 0.25, 2.23]
      - [0, 600.7, 103.2, 0.202, 2.31]
      - [20, 578.6, 207.6, 0.166, 2.41]
      - [40, 554.9, 378.5, 0.138, 2.53]
      - [60, 529.1, 638.2, 0.114, 2.67]
      - [80, 500.4, 1012, 0.0947, 2.85]
      - [100, 467.1, 1526, 0.0774, 3.1]
      - [120, 425.9, 2213, 0.0614, 3.55]
  - id: isobutane
    label: isobutane
    source: coolprop
    names: [i-butane]
    rows:
      - [-20, 602.9, 72.48, 0.252, 2.18]
      - [0, 580.6, 157, 0.199, 2.28]
      - [20, 556.9, 302.2, 0.159, 2.4]
      - [40, 531.2, 531.2, 0.129, 2.53]
      - [60, 502.7, 869.2, 0.106, 2.71]
      - [80, 469.9, 1344, 0.0856, 2.94]
      - [100, 429.6, 1987, 0.0678, 3.35]
  - id: pentane
    label: pentane
    source: coolprop
    names: [n-pentane]
    rows:
      - [-20, 664.3, 9.033, 0.283, 2.14]
      - [0, 645.5, 24.46, 0.231, 2.21]
      - [20, 626.1, 56.57, 0.189, 2.29]
      - [40, 605.9, 115.7, 0.155, 2.39]
      - [70, 573.4, 283.6, 0.115, 2.55]
      - [100, 537.1, 593, 0.0845, 2.74]
      - [130, 494.5, 1104, 0.0606, 3]
  - id: hexane
    label: hexane
    source: coolprop
    names: [n-hexane]
    rows:
      - [-20, 694.5, 1.87, 0.49, 2.11]
      - [0, 677.1, 6.041, 0.387, 2.18]
      - [20, 659.3, 16.16, 0.313, 2.25]
      - [40, 641, 37.27, 0.258, 2.34]
      - [70, 612.1, 105.5, 0.198, 2.48]
      - [100, 581, 246.3, 0.154, 2.63]
      - [130, 546.4, 499.5, 0.122, 2.81]
      - [160, 506.4, 911.5, 0.0951, 3.04]
  - id: benzene
    label: benzene
    source: coolprop
    rows:
      - [6, 893.6, 4.909, 0.807, 1.69]
      - [20, 878.8, 10.03, 0.646, 1.72]
      - [40, 857.4, 24.39, 0.494, 1.78]
      - [70, 824.7, 73.52, 0.353, 1.87]
      - [100, 790.7, 180.2, 0.265, 1.97]
      - [130, 754.8, 378.9, 0.204, 2.09]
      - [160, 716.1, 710.3, 0.16, 2.21]
  - id: toluene
    label: toluene
    source: coolprop
    rows:
      - [-20, 903.8, 0.2251, 1.07, 1.57]
      - [0, 885.4, 0.9057, 0.77, 1.63]
      - [20, 866.8, 2.919, 0.587, 1.69]
      - [50, 838.7, 12.29, 0.419, 1.78]
      - [80, 809.8, 38.87, 0.317, 1.89]
      - [110, 779.8, 99.62, 0.25, 2]
      - [140, 748, 218.1, 0.202, 2.12]
      - [180, 701.8, 517.2, 0.156, 2.29]
  - id: methanol
    label: methanol
    source: coolprop
    names: [methyl alcohol]
    rows:
      - [-20, 828.5, 1.028, 1.16, 2.32]
      - [0, 809.6, 4.056, 0.805, 2.4]
      - [20, 790.9, 13.03, 0.585, 2.5]
      - [40, 772.1, 35.52, 0.441, 2.63]
      - [65, 747.8, 103.4, 0.324, 2.83]
      - [90, 722, 255.7, 0.247, 3.06]
      - [120, 687.3, 640.8, 0.183, 3.4]
  - id: ethanol
    label: ethanol
    source: coolprop
    names: [ethyl alcohol]
    rows:
      - [-20, 823.3, 0.3459, 2.92, 2.14]
      - [0, 806.3, 1.602, 1.82, 2.26]
      - [20, 789.3, 5.876, 1.19, 2.4]
      - [40, 772, 17.88, 0.819, 2.56]
      - [60, 754, 46.73, 0.584, 2.74]
      - [80, 734.8, 107.8, 0.43, 2.95]
      - [100, 714, 224.2, 0.325, 3.17]
      - [120, 690.8, 427.3, 0.249, 3.42]
  - id: caustic-25
    label: 25 % caustic soda
    source: practice
    names: [caustic soda 25, naoh 25, sodium hydroxide 25]
    note: Typical figures; for a close margin use the supplier's data sheet.
    rows:
      - [0, 1285, 0.39, 19, 3.5]
      - [20, 1274, 1.55, 7.4, 3.56]
      - [40, 1262, 5, 3.6, 3.59]
      - [60, 1250, 13.8, 2.1, 3.6]
      - [80, 1237, 33.5, 1.45, 3.61]
  - id: caustic-50
    label: 50 % caustic soda
    source: practice
    names: [caustic, caustic soda, naoh, sodium hydroxide, caustic soda 50, naoh 50, sodium hydroxide 50]
    note: Typical figures; for a close margin use the supplier's data sheet.
    rows:
      - [15, 1529, 0.12, 110, 3.23]
      - [20, 1525, 0.18, 78, 3.23]
      - [40, 1511, 0.8, 25, 3.22]
      - [60, 1497, 2.9, 10.5, 3.21]
      - [80, 1483, 8.5, 5.6, 3.2]
      - [100, 1469, 22, 3.5, 3.19]
  - id: sulfuric-acid-98
    label: 98 % sulfuric acid
    source: practice
    names: [sulfuric acid, concentrated sulfuric acid, sulfuric 98]
    note: Typical figures; for a close margin use the supplier's data sheet.
    rows:
      - [5, 1852, 0.001, 45, 1.42]
      - [20, 1836, 0.001, 26, 1.44]
      - [40, 1816, 0.001, 13, 1.47]
      - [60, 1797, 0.003, 7.8, 1.5]
      - [80, 1778, 0.01, 5.2, 1.53]
  - id: hydrochloric-acid-32
    label: 32 % hydrochloric acid
    source: practice
    names: [hydrochloric acid, muriatic acid, hcl, hcl 32]
    note: Typical figures; for a close margin use the supplier's data sheet.
    rows:
      - [0, 1170, 1, 2.6, 2.5]
      - [20, 1159, 3.8, 1.8, 2.55]
      - [40, 1149, 12.5, 1.35, 2.62]
      - [60, 1138, 36, 1.05, 2.7]
  - id: nitric-acid-60
    label: 60 % nitric acid
    source: practice
    names: [nitric acid, nitric 60]
    note: Typical figures; for a close margin use the supplier's data sheet.
    rows:
      - [0, 1393, 0.19, 3.3, 2.6]
      - [20, 1367, 0.77, 2.1, 2.66]
      - [40, 1340, 2.6, 1.45, 2.7]
      - [60, 1312, 7.5, 1.07, 2.75]
  - id: phosphoric-acid-85
    label: 85 % phosphoric acid
    source: practice
    names: [phosphoric acid, phosphoric 85]
    note: Typical figures; for a close margin use the supplier's data sheet.
    rows:
      - [22, 1687, 0.33, 44, 1.87]
      - [40, 1673, 1, 23, 1.9]
      - [60, 1657, 2.6, 13, 1.94]
      - [80, 1641, 6.5, 8.2, 1.98]
  - id: gasoline
    label: gasoline
    source: practice
    names: [petrol]
    note: Typical of a 65 kPa Reid vapor pressure blend; winter gasoline is more volatile.
    rows:
      - [-20, 771, 8, 0.8, 1.95]
      - [0, 754, 18, 0.62, 2.03]
      - [20, 736, 37, 0.5, 2.11]
      - [40, 718, 70, 0.41, 2.2]
      - [60, 699, 122, 0.34, 2.28]
  - id: kerosene
    label: kerosene
    source: practice
    names: [jet fuel, jet a, jet a-1, paraffin]
    note: Typical figures; for a close margin use the supplier's data sheet.
    rows:
      - [-20, 832, 0.01, 4.2, 1.81]
      - [0, 818, 0.04, 2.5, 1.89]
      - [20, 803, 0.15, 1.6, 1.97]
      - [60, 774, 1.2, 0.85, 2.13]
      - [100, 744, 6, 0.53, 2.3]
      - [150, 705, 30, 0.34, 2.5]
  - id: diesel
    label: diesel fuel
    source: practice
    names: [diesel fuel, diesel oil, gas oil, no 2 fuel oil, heating oil]
    note: Typical figures; for a close margin use the supplier's data sheet.
    rows:
      - [-10, 863, 0.01, 10, 1.8]
      - [20, 842, 0.06, 3.9, 1.92]
      - [40, 828, 0.17, 2.4, 2]
      - [80, 800, 0.9, 1.2, 2.15]
      - [120, 771, 4, 0.72, 2.3]
  - id: heavy-fuel-oil
    label: 380 cSt heavy fuel oil
    source: practice
    names: [hfo, bunker c, no 6 fuel oil]
    note: Typical figures; for a close margin use the supplier's data sheet.
    rows:
      - [30, 975, 0.01, 1700, 1.75]
      - [50, 962, 0.02, 366, 1.82]
      - [100, 929, 0.2, 31.6, 2]
      - [150, 896, 1.5, 8.2, 2.17]
  - id: iso-vg-22
    label: ISO VG 22 mineral oil
    source: practice
    names: [vg 22, iso 22, iso vg 22 oil, oil 22]
    note: Taken as a mineral oil of viscosity index about 100.
    rows:
      - [0, 871.5, 0.001, 163, 1.8]
      - [40, 846.2, 0.001, 18.6, 1.94]
      - [100, 808.5, 0.01, 3.48, 2.16]
      - [150, 777, 0.1, 1.57, 2.34]
  - id: iso-vg-32
    label: ISO VG 32 mineral oil
    source: practice
    names: [vg 32, iso 32, iso vg 32 oil, oil 32]
    note: Taken as a mineral oil of viscosity index about 100.
    rows:
      - [0, 877.5, 0.001, 295, 1.8]
      - [40, 852.2, 0.001, 27.3, 1.94]
      - [100, 814.5, 0.01, 4.4, 2.16]
      - [150, 783, 0.1, 1.87, 2.34]
  - id: iso-vg-46
    label: ISO VG 46 mineral oil
    source: practice
    names: [vg 46, iso 46, iso vg 46 oil, oil 46]
    note: Taken as a mineral oil of viscosity index about 100.
    rows:
      - [0, 883.5, 0.001, 510, 1.8]
      - [40, 858.2, 0.001, 39.5, 1.94]
      - [100, 820.5, 0.01, 5.58, 2.16]
      - [150, 789, 0.1, 2.25, 2.34]
  - id: iso-vg-68
    label: ISO VG 68 mineral oil
    source: practice
    names: [vg 68, iso 68, iso vg 68 oil, oil 68]
    note: Taken as a mineral oil of viscosity index about 100.
    rows:
      - [0, 889.5, 0.001, 919, 1.8]
      - [40, 864.2, 0.001, 58.8, 1.94]
      - [100, 826.5, 0.01, 7.19, 2.16]
      - [150, 795, 0.1, 2.73, 2.34]
  - id: iso-vg-100
    label: ISO VG 100 mineral oil
    source: practice
    names: [vg 100, iso 100, iso vg 100 oil, oil 100]
    note: Taken as a mineral oil of viscosity index about 100.
    rows:
      - [0, 894.5, 0.001, 1600, 1.8]
      - [40, 869.2, 0.001, 86.9, 1.94]
      - [100, 831.5, 0.01, 9.31, 2.16]
      - [150, 800, 0.1, 3.34, 2.34]
  - id: iso-vg-150
    label: ISO VG 150 mineral oil
    source: practice
    names: [vg 150, iso 150, iso vg 150 oil, oil 150]
    note: Taken as a mineral oil of viscosity index about 100.
    rows:
      - [0, 898.5, 0.001, 2810, 1.8]
      - [40, 873.2, 0.001, 131, 1.94]
      - [100, 835.5, 0.01, 12.3, 2.16]
      - [150, 804, 0.1, 4.16, 2.34]
  - id: iso-vg-220
    label: ISO VG 220 mineral oil
    source: practice
    names: [vg 220, iso 220, iso vg 220 oil, oil 220]
    note: Taken as a mineral oil of viscosity index about 100.
    rows:
      - [0, 902.5, 0.001, 4770, 1.8]
      - [40, 877.2, 0.001, 193, 1.94]
      - [100, 839.5, 0.01, 15.9, 2.16]
      - [150, 808, 0.1, 5.1, 2.34]
  - id: iso-vg-320
    label: ISO VG 320 mineral oil
    source: practice
    names: [vg 320, iso 320, iso vg 320 oil, oil 320]
    note: Taken as a mineral oil of viscosity index about 100.
    rows:
      - [0, 906.5, 0.001, 8160, 1.8]
      - [40, 881.2, 0.001, 282, 1.94]
      - [100, 843.5, 0.01, 20.4, 2.16]
      - [150, 812, 0.1, 6.15, 2.34]
  - id: iso-vg-460
    label: ISO VG 460 mineral oil
    source: practice
    names: [vg 460, iso 460, iso vg 460 oil, oil 460]
    note: Taken as a mineral oil of viscosity index about 100.
    rows:
      - [0, 910.5, 0.001, 13700, 1.8]
      - [40, 885.2, 0.001, 407, 1.94]
      - [100, 847.5, 0.01, 25.9, 2.16]
      - [150, 816, 0.1, 7.38, 2.34]
