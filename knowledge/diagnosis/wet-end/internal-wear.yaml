terms:
  - id: running-ring
    kind: part
    says: [$wear-ring, mouth ring, seal ring clearance, ring gap, ring play, ring fit, interstage bush, interstage bushing, bronze ring,
      annular gap, internal clearance, running clearance]
  - id: opened-up
    kind: condition
    says: [worn, wear, wide, wider, open up, opened, excessive, too big, too large, too much, oversize, sloppy, slack, loose, double, triple, twice,
      times, over limit, beyond .. limit, out spec, out tolerance, way over, wash out, washed open, rattle, flogged, big, huge, shot]
    not_in: [wear ring, wear plate, wear spot, wear mark]
  - {id: clearances, kind: part, says: [clearance, rings], not_in: [bearing clearance, packing ring, oil ring, lantern ring, o ring, inner ring, outer ring, piston ring, snap ring]}
  - {id: gap-gauge, says: [feeler, feeler gauge, coin, wire, hacksaw blade, card, drill]}
  - {id: warm-oil, says: [warm/hot/thin oil, $oil .. warm/hot, when/once warm/hot, gas oil, distillate]}
  - {id: unloaded, says: [open discharge/drain/hose/skip, low pressure, no/zero pressure, no back pressure, unloaded, to/into bucket, at zero]}

findings:
  - id: ring-clearance-wide
    label: Wear ring clearance is too wide
    part: clearances
    effort: medium
    not_with: [positive-displacement]
    question: Is the wear ring clearance twice the new figure or more?
    how: Measure the bore and the ring across two directions, or use feelers, and compare with the manual.
    about: [running-ring, wear-ring, clearances]
    says:
      - ring .. times .. gap/clearance|ring clearance + $opened-up + UNLESS back ring|rear ring|$bearing
      - clearance + $opened-up|increase ~ $flow|$pressure|efficiency ~ UNLESS $bearing|lobe|gear|screw
      - extra/more room/clearance + ring
      - $running-ring + $opened-up + UNLESS $one-spot|$rub-circle|$bearing|bottom|$rub-spot|$race|one clock|burn|$melted|close fit|tight
      - $running-ring + $missing|paper thin|skim + UNLESS new
      - $running-ring gone
      - $gap-gauge|gap + round/around/beside/between .. eye|visible gap .. ring
      - impeller neck/snout/skirt|neck impeller + play|rattle|sloppy|slack
      - reuse .. $wear-ring|$wear-ring .. reuse ~ $weak-output|less head
    denies:
      - $running-ring new|new $running-ring|clearance tight + UNLESS $packing|repack|after each
      - clearance .. new|clearance .. to drawing + UNLESS $bearing|times|twice|double|against|than
    source: bachus ch. 16; course Hydraulic Malfunction
    examples: [wear rings are badly worn]
  - id: impeller-gap-wide
    label: The open impeller stands too far from its casing or wear plate
    part: clearances
    stage: stopped
    not_with: [positive-displacement]
    background: rare
    question: Is an open impeller's clearance to the casing or wear plate wider than the manual's setting?
    how: Move the rotor until it just touches, and read the travel on a dial.
    says:
      - front/face/impeller/vane/axial gap/clearance|impeller setting/lift + wide|too|excessive|should|book|manual|spec|double|open up + UNLESS tight|small|$bearing|$cutwater|back vane|little
      - $impeller|$rotor|top nut|adjusting nut + set .. too high/far|back .. off .. casing|sit .. off .. cover/casing|stand .. away from
      - adjuster|adjusting/regulating/jack screw + never .. touch/move/adjust
      - side channel .. face|side clearance + $number & new|should|book
      - gap|clearance|drill|finger|coin + wear/bottom/suction/front plate|suction liner|cone liner + UNLESS $fine|tight|small|set ~ UNLESS scrape|rub|$seized
      - thick/thicker gasket|gasket .. thicker ~ open impeller|semi open
    denies: [impeller clearance/setting $fine]
    source: course Balancing of Axial Thrust
    examples: [impeller clearance is far too wide]
  - id: closing-clearance-cures
    label: New rings or a closer setting restored the output
    part: history
    background: rare
    question: Have new rings, or resetting the clearance, brought the output back before?
    says:
      - new/renew/replace .. ring|reset|readjust|wind/wound .. forward|pull shim|remove shim|lower .. impeller/rotor|stator tensioner|adjust .. clearance/impeller & $flow|$pressure|gain + back|return|restore|recover|regain + UNLESS not ~ ring|clearance|gap|stator|$impeller
      - regain + reset
  - id: displacement-parts-worn
    label: Gears, lobes, vanes, screws or their housing are worn
    part: pumping-elements
    question: Are the gears, lobes, vanes or screws, or the plates and bore that they run in, worn past their limits?
    how: Use feelers at the tips and ends, and a straight edge across the side plates.
    says:
      - end plate|side plate|end disc|cam ring|thrust plate|port plate|valve plate|idler|cylinder block|slipper|pump bore + $worn|$scored|step|dish|wipe|slack|sloppy|oval + UNLESS slurry|$belt
      - end/tip/side/face/rotor clearance/gap|backlash + $opened-up|rather than ~ gear|lobe|screw|vane pump|rotary
      - gear|lobe|screw|tooth tip|rotor + $worn|rounded|daylight|lapped|scratch + UNLESS gearbox|$coupling|set screw|$wear-ring|$rub-circle|$rub-spot|$impeller|bolt|gear/lobe/screw pump ~ gear pump|lobe|screw pump|twin screw|triple screw|rotary|circumferential|pd pump|displacement
      - vane|blade + short|shorter|worn + UNLESS vane pump ~ vane pump|sliding vane
      - space|gap|feeler + screw|rotor|body|liner + triple|double|beyond|twice
      - $gap-gauge + between/pass/over .. tip ~ lobe|gear pump|screw pump|rotary
      - cover|end plate + circular step|fingernail|catch .. nail ~ gear pump|vane pump|lobe|cam
    source: bachus ch. 15
    examples: [gear pump side plates are scored and worn]
  - id: stator-worn
    label: The stator or rotor of a progressing-cavity pump is worn
    part: pumping-elements
    background: rare
    needs: [progressing-cavity]
    question: Is the stator's bore slack on the rotor, or has the rotor lost its plating?
    says:
      - stator|rubber bore + worn|slack|loose|wash out|no interference|no grip + UNLESS $motor|wedge|slot|winding
      - starting/breakaway torque + lower|low
      - rotor + slide .. stator|chrome .. gone/off/worn
      - chrome gone/worn + crest
      - easier to bar/turn ~ progressing/progressive cavity|pc pump
    examples: [pc pump stator is worn slack]
  - id: slip-grows-with-pressure
    label: Output falls as pressure rises or the liquid thins
    part: performance
    needs: [positive-displacement]
    question: Is the output good at low pressure or with cold, thick liquid, but poor against pressure or when warm?
    warning: Judge from the duty as it runs. Never shut in a positive displacement pump to try it.
    says:
      - shortfall|loss|worse|$flow .. $low + with back pressure|thin/light product/sauce/oil|as pressure rise
      - $pressure|$flow + cold oil|oil cold & $low|nothing + hot|warm
      - heavier/thicker oil + help|buy|bought|better
      - $fine|full|well|properly + $unloaded ~ against|under load/pressure|loaded|at $any-pressure-gauge|back pressure|slow|line pressure
      - $number .. unloaded & $number .. at $any-pressure-gauge
      - slip + thin|hot|warm|increase|high|excessive|pump slip + UNLESS $belt|clutch|$coupling|$motor|$sleeve|pole|$impeller|suspect|$bearing|blind|magnet|$casing
      - $warm-oil + slow|$low|only|stretch|not .. $pressure/past + UNLESS $bearing|level|$noise ~ gear pump|vane pump|screw pump|triple screw|piston pump|lobe|hydraulic
      - $pressure|$flow + $fine + cold & $low|only + hot|warm ~ gear pump|vane pump|screw pump|lobe|hydraulic
      - $fine|well|like new + first thing|first .. minute ~ slow|weak|barely|high revs ~ $fluid-power
      - $flow/volume/delivery per rev/revolution + $low
    examples: [gear pump is fine on open discharge but drops off against pressure]
  - id: case-drain-high
    label: Case drain flow is high
    part: performance
    background: rare
    needs: [positive-displacement]
    question: On a hydraulic piston pump, is the case drain flow above the maker's limit?
    warning: Never block or restrict a case drain. The oil is hot.
    says:
      - case drain|drain line flow + $high|stream|over + UNLESS $fine
      - case drain & spec/limit under|should be under
      - case drain + $number & book/manual/spec say/allow|against $number
    denies: [case drain .. $fine]
  - id: long-since-overhaul
    label: It has run for years without being opened
    part: history
    role: context
    background: common
    question: Has it run for five years or more without being opened?
    says:
      - not/never .. open/overhaul/strip/apart + year|since new + UNLESS $valve|cooler|tube
      - never open/overhaul/strip + UNLESS $valve|$relief-valve
      - over $number/three/four/five/six/seven/eight/nine/ten/several/many year|every annual test + UNLESS $vibration
      - year/hour since .. open/overhaul/rebuild|$number/eight/nine/ten/fifteen/twenty year old/service + UNLESS $pipe|$motor|$lubricant
  - id: output-fades-over-years
    label: The output has slipped a little each year
    part: history
    implies: [came-on-slowly]
    background: unusual
    question: Do the records show the output slipping a little each year?
    says:
      - $pressure|$flow|differential + slide|slip|$low + percent/psi/bar year|each/every year|year on year + UNLESS $vibration|in year|after year
      - longer|slower|$low|more hour + than/as .. year ago/back|when new|than when new + UNLESS $vibration|$bearing|$seal|$amps

readings:
  - id: ring_clearance
    label: Wear ring clearance (diametral)
    kind: clearance
    part: clearances
    effort: medium
    not_with: [positive-displacement]
    question: What is the wear ring clearance, across the diameter?
    how: Give the new figure too, as in 40 thou, book says 16.
    says: [$running-ring + UNLESS runout|tir|diameter|dia|move, ring gap/clearance|diametral + UNLESS $bearing]
    plausible: [0 mm, 25 mm]
    source: bachus ch. 16
    examples: ["wear ring clearance 45 thou, book says 15"]
  - id: ring_diameter
    label: Wear ring diameter
    kind: length
    part: clearances
    not_with: [positive-displacement]
    question: What is the wear ring's diameter?
    says: [ring diameter/dia/od/bore|$any-length wear/case/casing ring]
    plausible: [0.5 in, 80 in]
    examples: [ring diameter is 150 mm]
  - {id: ring_wear_ratio, label: Ring clearance over the new clearance, kind: ratio, part: clearances, source: api-610}
  - id: impeller_gap
    label: Open impeller clearance
    kind: clearance
    part: clearances
    says: [front/face/impeller gap/clearance|gap to .. plate + UNLESS $coupling|$seal|$cutwater]
    examples: ["front clearance 50 thou, should be 15"]

derivations:
  - id: ring-wear-check
    calculator: wear-ring
    inputs: {diameter: ring_diameter, clearance: ring_clearance}
    optional: {original: ring_clearance.rated, temperature: liquid_temperature}
    results: {ratio: ring_wear_ratio}

rules:
  - id: rings-at-twice-new
    any: [ring_clearance.ratio >= 2, ring_wear_ratio >= 2]
    then: [ring-clearance-wide]
    because: Rings are due for renewal at twice their new clearance.
    source: seal-makers
    example: ring diameter is 150 mm. wear ring clearance is 1.2 mm
  - id: rings-near-new
    any: [ring_clearance.ratio < 1.4, ring_wear_ratio < 1.4]
    then: [not ring-clearance-wide]
    because: The rings are close to their new clearance.
    example: "wear ring clearance 16 thou, book says 15"
  - id: open-impeller-set-wide
    all: [impeller_gap.ratio >= 1.8]
    then: [impeller-gap-wide]
    because: Liquid slips over the vane edges when an open impeller stands this far off.
    source: course Balancing of Axial Thrust
    example: "impeller clearance 1.5 mm, manual says 0.4"

guidance:
  - id: ring-wear-cost
    text: >-
      Price the lost efficiency before putting off new rings. Bachus gives 1.5 to 2 points for each 0.001 in of wear;
      other published figures are far lower, so take that as an upper bound.
    source: bachus ch. 16

choices:
  - id: clearance-check
    part: clearances
    effort: medium
    not_with: [positive-displacement]
    question: Are the running clearances wider than the manual allows?
    how: Measure each wear ring across its diameter, or an open impeller's distance from its casing or plate.
    options: [ring-clearance-wide, impeller-gap-wide, ring-clearances-unequal]

causes:
  - id: wear-rings-worn
    code: internal-wear
    name: Worn or oversize wear rings
    explanation: Liquid runs back through the rings to the eye. Head is low at every flow while power is the same or higher.
    prior: usual
    origin: operation
    not_with: [positive-displacement]
    signs: {ring-clearance-wide: always, internal-leakage: always, came-on-slowly: usually, long-since-overhaul: usually,
      shutoff-head-low: often, efficiency-low: often, closing-clearance-cures: sometimes, after-overhaul: sometimes,
      multistage: sometimes, vibration-high: rarely, impeller-gap-wide: rarely, wetted-parts-thinned: rarely,
      liquid-abrasive: rarely, failed-after-years: often, power-above-curve: often, output-fades-over-years: often,
      vibration-oil-whirl: sometimes, shaft-has-play: rarely, balance-device-worn: rarely, vibration-vane-pass: rarely,
      between-bearings: sometimes, pressure-down-power-up: sometimes, supply-as-usual: sometimes}
    against: [began-suddenly]
    look_alikes:
      system-leak: An open bypass or passing check valve looks the same at the meter. Isolate every return and test again.
      wrong-impeller: A small impeller or low speed lowers the power too.
      erosion: If the vanes and casing are worn as well, solids are the root cause.
    confirm: Measure head and power at a known flow against the curve, then measure the ring clearances.
    confirm_warning: Lock out, isolate, drain and let the pump cool before measuring the rings.
    now: [Renew the rings and bushings to the maker's clearance.]
    lasting: ["Test head, flow and power yearly, and renew the rings at twice their new clearance.", Record the clearances at each overhaul.]
    verify: Head and power are back on the curve.
    advice: [ring-wear-cost]
    iso_mechanism: "2.4"
    iso_cause: "3.4"
    source: bachus ch. 16; course Hydraulic Malfunction
    examples: ["flow has dropped slowly over the years, wear ring clearance 50 thou, book says 16"]
  - id: open-impeller-clearance-wide
    code: internal-wear
    name: The open impeller's clearance is too wide
    explanation: Liquid slips over the vane edges. The gap grows with wear, or was set wide at assembly.
    origin: maintenance
    not_with: [positive-displacement]
    signs: {impeller-gap-wide: always, internal-leakage: always, open-impeller: usually, closing-clearance-cures: often,
      came-on-slowly: often, after-overhaul: sometimes, self-priming: sometimes, vertical-turbine: sometimes,
      ring-clearance-wide: sometimes, long-since-overhaul: sometimes, liquid-fibrous: sometimes, will-not-prime: sometimes,
      output-fades-over-years: sometimes, power-low: sometimes, slurry-pump: sometimes, liquid-abrasive: sometimes,
      speed-raised-to-keep-up: often}
    look_alikes:
      impeller-clogged: Look through the passages. A wide gap also invites rags.
    confirm: Move the rotor until the impeller just touches, and read the travel on a dial. A reverse-vane impeller is set from the rear cover.
    confirm_warning: Lock out first, and free a cartridge seal from the shaft before moving the rotor.
    now: ["Reset the clearance to the manual's figure for the running temperature, then reset the seal."]
    lasting: ["Set it with a dial at every rebuild, with the right casing gasket, and recheck it on a schedule."]
    verify: The head is back on the curve and the shaft turns freely when hot.
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    source: course Balancing of Axial Thrust
    examples: ["open impeller pump, pressure is low, front clearance 55 thou, should be 15"]
  - id: side-channel-faces-worn
    code: internal-wear
    name: Worn side faces in a regenerative pump
    explanation: These pumps rely on side clearances of a few thousandths, so slight wear costs much of the head.
    prior: rare
    origin: operation
    needs: [regenerative]
    signs: {internal-leakage: always, impeller-gap-wide: usually, pressure-low: usually, came-on-slowly: usually,
      long-since-overhaul: often, output-fades-over-years: often}
    look_alikes:
      low-npsh-margin: Hot feed water also costs head, but with noise, and it recovers when the water is cooler.
    confirm: Measure the side clearances. Do not test at shut-off, where this type takes its greatest power and pressure.
    now: ["Renew the impeller and channel rings, or shim them to the maker's clearance."]
    lasting: ["Fit a fine, generously sized suction strainer."]
    verify: It makes its rated pressure at the rated flow.
    iso_mechanism: "2.4"
    iso_cause: "3.4"
    examples: [regenerative turbine pump has slowly lost pressure over ten years]
  - id: rotary-elements-worn
    code: internal-wear
    name: Worn gears, lobes, vanes, screws or pistons
    explanation: Slip through the clearances grows with pressure and as the liquid thins, so the pump looks well until it is loaded.
    prior: common
    origin: operation
    needs: [rotary-pump, gear-pump, lobe-pump, vane-pump, screw-pump, plunger-pump]
    signs: {displacement-parts-worn: always, slip-grows-with-pressure: usually, internal-leakage: always,
      came-on-slowly: usually, case-drain-high: sometimes, trouble-when-warm: often, trouble-in-hot-weather: sometimes,
      long-since-overhaul: usually, closing-clearance-cures: sometimes, casing-hot: sometimes, ring-clearance-wide: rarely,
      liquid-abrasive: rarely, failed-after-years: sometimes, lube-feed-lost: rarely, liquid-thinner: sometimes,
      will-not-prime: sometimes, flow-low: usually, output-fades-over-years: sometimes, fluid-power-system: often,
      speed-turned-up: rarely}
    look_alikes:
      relief-valve: A passing relief valve has a warm return line, and its loss starts sharply at one pressure.
      liquid-properties: A thinner liquid slips more in a sound pump. Try the spare on the same liquid.
    confirm: With the relief valve proved tight, measure the flow at low and at working pressure, at running temperature.
    confirm_warning: Never shut the discharge of a positive displacement pump or run it without overpressure protection.
    now: ["Reset the end clearance if it adjusts; otherwise renew the elements and plates, or the pump."]
    lasting: ["Trend the flow per revolution at working pressure.", "If it wore early, look for grit, dry running or too high a pressure."]
    verify: Flow at working pressure is within the maker's slip allowance.
    iso_mechanism: "2.4"
    iso_cause: "3.4"
    source: bachus ch. 15
    examples: ["gear pump loses pressure once the oil is warm, end plates are scored"]
  - id: cavity-stator-worn
    code: internal-wear
    name: Worn progressing-cavity stator or rotor
    explanation: The rubber no longer grips the rotor, so liquid slips back from one cavity to the next.
    origin: operation
    needs: [progressing-cavity]
    signs: {stator-worn: always, slip-grows-with-pressure: usually, internal-leakage: always, speed-raised-to-keep-up: often,
      came-on-slowly: usually, closing-clearance-cures: sometimes, liquid-abrasive: sometimes,
      displacement-parts-worn: sometimes, output-fades-over-years: sometimes}
    look_alikes:
      dry-running: A stator that ran dry is burnt, hard and torn, and it fails at once.
      elastomer-chemical: A swollen stator raises the torque; a worn one lowers it.
    confirm: Compare the flow per revolution at working pressure with the figure when new, and measure the rotor's crests.
    confirm_warning: Lock out and relieve both sides before opening it. The stator can trap pressure.
    now: ["Renew the stator, and the rotor too if its crests or plating are worn."]
    lasting: ["Run slower, or use more stages, on abrasive duty.", Trend the speed needed for a set flow.]
    verify: The original speed gives the original flow.
    iso_mechanism: "2.4"
    iso_cause: "3.4"
    examples: ["pc pump flow is falling, stator is worn slack"]
