# The plant that `cutwater demo` builds. All of it is invented.
years: 5

kinds:
  process: {type: End suction centrifugal, make: Invented Pumps, model: ES 3x4-10, speed: 3550 rpm,
    driver: Electric motor, seal: Single cartridge mechanical seal, seal_plan: "11", elastomers: FKM,
    bearings: Ball, lubricant: ISO VG 68 oil, lube_interval_days: 180}
  water: {type: Split case centrifugal, make: Invented Pumps, model: SC 8x10, speed: 1780 rpm,
    driver: Electric motor, seal: Packing, bearings: Ball, lubricant: Lithium grease, lube_interval_days: 120}
  feed: {type: Multistage centrifugal, make: Invented Pumps, model: MS 2x3-6, speed: 3550 rpm,
    driver: Electric motor, seal: Single mechanical seal, seal_plan: "23", elastomers: EPDM, bearings: Ball,
    lubricant: ISO VG 32 oil, lube_interval_days: 180}
  gear: {type: Gear, make: Invented Pumps, model: G 200, speed: 640 rpm, driver: Geared motor, seal: Packing}

# `wear` multiplies how fast parts fail.
pumps:
  - {tag: P-101A, kind: process, wear: 3.6, area: Process, service: Reactor feed, liquid: Water,
     flow: 400 gpm, head: 260 ft, npshr: 12 ft, power: 50 hp, temperature: 110 F, criticality: High}
  - {tag: P-101B, kind: process, wear: 1.2, area: Process, service: Reactor feed spare, liquid: Water}
  - {tag: P-102, kind: process, wear: 1, area: Process, service: Column reflux, liquid: Methanol}
  - {tag: P-103, kind: process, wear: 0.8, area: Process, service: Column bottoms, liquid: Glycol}
  - {tag: P-104, kind: process, wear: 1.9, area: Process, service: Caustic wash, liquid: Caustic soda}
  - {tag: P-105, kind: process, wear: 0.7, area: Process, service: Product rundown, liquid: Glycol}
  - {tag: P-106, kind: process, wear: 0, area: Process, service: Slops return, liquid: Oily water}
  - {tag: P-201A, kind: feed, wear: 1.1, area: Utilities, service: Boiler feed, liquid: Water}
  - {tag: P-201B, kind: feed, wear: 0.7, area: Utilities, service: Boiler feed spare, liquid: Water}
  - {tag: P-202, kind: process, wear: 2.2, area: Utilities, service: Condensate return, liquid: Water,
     flow: 180 gpm, head: 120 ft, npshr: 11 ft}
  - {tag: P-203A, kind: water, wear: 0.9, area: Utilities, service: Cooling water, liquid: Water}
  - {tag: P-203B, kind: water, wear: 0.8, area: Utilities, service: Cooling water spare, liquid: Water}
  - {tag: P-204, kind: water, wear: 0, area: Utilities, service: Raw water, liquid: Water}
  - {tag: P-301, kind: gear, wear: 0.9, area: Tank farm, service: Fuel oil transfer, liquid: Fuel oil}
  - {tag: P-302, kind: process, wear: 1, area: Tank farm, service: Tanker loading, liquid: Glycol}
  - {tag: P-303, kind: process, wear: 0, area: Tank farm, service: Bund drain, liquid: Water}

# Each way to fail has a Weibull life in days.
faults:
  - {text: "Mechanical seal leaking, replaced seal", parts: seal cartridge, kinds: [process, feed],
     beta: 1.9, eta: 900, cost: 3200, downtime: 10}
  - {text: "Bearing noisy, replaced bearings", parts: 2 x 6309 bearing, kinds: [process, feed, water],
     beta: 1.4, eta: 2300, cost: 2100, downtime: 16}
  - {text: "Gland leaking, repacked", parts: 5 x packing ring, kinds: [water, gear],
     beta: 2.6, eta: 700, cost: 450, downtime: 3}
  - {text: "Low flow, impeller worn; replaced impeller", parts: impeller, kinds: [process, water],
     beta: 2.5, eta: 3600, cost: 6400, downtime: 30}
  - {text: "High vibration, replaced coupling", parts: coupling element, kinds: [process, feed, water, gear],
     beta: 1, eta: 7000, cost: 700, downtime: 4}
planned: {text: Annual inspection, cost: 240}

# The first pump has a curve (gpm, ft, %) and monthly readings that drift from `first` to `last`.
curve:
  flow: [0, 100, 200, 300, 400, 500]
  head: [305, 302, 295, 281, 260, 226]
  efficiency: [0, 36, 57, 69, 73, 68]
readings:
  - {quantity: vibration, unit: in/s, first: 0.11, last: 0.27, scatter: 0.015}
  - {quantity: bearing temperature, unit: F, first: 138, last: 158, scatter: 3}

cases:
  - pump: P-101A
    days_ago: 12
    notes: >-
      Seal leaking again after 5 months. Impeller wear ring is polished right round. Casing ring has a single
      rub mark, about 60 degrees past the cutwater. Shaft runout 0.001 in. Discharge valve has been
      throttled since the rate cut. Flow 120 gpm, suction 8 psig, discharge 137 psig. Strainer was clean.
      No pitting on the impeller.
    confirmed: low-flow-operation
    remark: The flow log shows the pump near 30% of its best flow since the rate cut.
    photo: Casing wear ring, rubbed at one spot (an invented picture)
    actions:
      - {text: Fit a minimum-flow bypass to the feed tank, owner: Projects, due_in: 45}
      - {text: Set a low-flow alarm and brief the shifts, owner: Operations, due_in: -3}
      - {text: Renew the wear rings and the seal, owner: Workshop, due_in: -10, state: done}
  - pump: P-202
    days_ago: 40
    notes: >-
      Sounds like pumping gravel, worse when the receiver is hot. Water at 205 F, suction gauge 1 psig,
      NPSHr 11 ft. The visible face of each vane is pitted at the eye. Seal leaking. Strainer is clean.
    actions:
      - {text: Raise the receiver's low-level setting, owner: Utilities, due_in: 14}
  - pump: P-104
    days_ago: 200
    notes: Seal leaking three weeks after the rebuild. The o-rings are swollen, soft and sticky. Faces look good.
    confirmed: elastomer-chemical
  - pump: P-101A
    days_ago: 165
    notes: Seal leaking. Pump runs throttled most of the week and the casing gets hot.
    confirmed: low-flow-operation
  - pump: P-302
    days_ago: 3
    notes: Seal leaking. Some vibration.
