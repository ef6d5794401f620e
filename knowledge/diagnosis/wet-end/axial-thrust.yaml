terms:
  - id: thrust-bearing-part
    kind: part
    says: [thrust bearing, thrust end, thrust pad, thrust shoe, thrust collar, thrust washer, thrust ring, thrust face,
      locating bearing, fixed end bearing, fixed bearing, tilting pad, active pad, active side, angular contact, duplex bearing,
      kingsbury, michell, motor top bearing, top bearing, pad bearing]
  - id: balance-line
    kind: part
    says: [balance line, balance pipe, balance return, balancing line, balance leak off, leak off line, leakoff line, balance chamber, equalizing line, equalising line, balancing orifice]
  - id: balance-device
    kind: part
    says: [balance disc, balance drum, balance piston, balancing disc, balancing drum, balancing piston, balance sleeve, center bush, center bushing, balancing device]
  - id: balance-holes
    kind: part
    says: [balance hole, balancing hole, relief hole, equalizing hole, equalising hole, hole through .. shroud/hub,
      hole in back shroud, hole/passage near .. hub, passage through .. hub, hole drill .. hub]
  - {id: back-vanes, kind: part, says: [back vane, pump out vane, pumpout vane, expeller vane, rear vane, rib on .. shroud, rear ring, back ring, back wear ring, rear wear ring]}

findings:
  - id: thrust-end-distress
    label: The thrust bearing overheats or fails
    part: bearings
    stage: any
    role: effect
    background: occasional
    question: Is it the thrust bearing that suffers, while the radial bearing stays well?
    about: [thrust-bearing-part]
    says:
      - $thrust-bearing-part + $failed|$hot|$worn|$melted|spall|smear|temperature .. $high|ground away|eat
      - radial bearing/sleeve|journal|guide bearing + $fine|unharmed|within tolerance ~ $bearing|pad|washer + $failed|$hot|melt|worn
    source: course Axial Thrust
    examples: [thrust bearing keeps failing]
  - id: thrust-one-direction
    label: Only one row or side of the thrust bearing is damaged
    part: bearings
    background: rare
    question: Is only one row or side of the thrust bearing damaged, and the same one each time?
    says:
      - inactive pad/side + $fine|cold|cool|unmarked
      - $thrust-bearing-part|babbitt|white metal|shoe + one side|one face|side only
      - one row|same row|row take load|one side .. double acting + UNLESS $fine|link|pump|other ~ $bearing-part
      - only one bearing .. pair
      - always + loaded .. same way|in same direction|loaded downward/upward/toward ~ $thrust-bearing-part|$bearing
    source: iso-15243
  - id: rotor-shifted
    label: The rotor has moved along its axis
    part: shaft
    stage: any
    question: Has the shaft moved endways from its set position?
    how: Read the axial probe or wear pointer, or measure from the shaft end to the housing.
    says:
      - $shaft|$rotor|$impeller + move|push|pull|creep|drift|shift|displace|driven|press|lean + toward|endway|endwise|axially|forward|hard on + UNLESS $bolt|flange|dial|thread|seat|jack
      - axial position/probe/displacement|rotor position/displacement|thrust position|position monitor|wear indicator|pointer + drift|creep|alarm|trip|red|past|move|high
      - high/excessive axial thrust/load|thrust overload|thrust imbalance/unbalance|excessive thrust|downthrust|down thrust
    source: course Axial Thrust
    examples: [rotor has moved toward the suction]
  - id: impeller-face-rubbed
    label: The impellers have rubbed on one face
    part: impeller
    question: Have the impellers rubbed on one face only, front, back or top?
    implies: [rub-marks]
    says:
      - $impeller + $touched|against + front side/face/shroud|inlet side|suction cover/side|top|upper face/shroud|back shroud/face
      - top .. $impeller + worn|grind|ground
      - $impeller rub on front/back
  - id: thrust-heat-follows-pressure
    label: Bearing temperature follows the pump's pressure
    part: bearings
    stage: running
    background: rare
    question: Does the thrust bearing's temperature rise and fall with the pump's pressure?
    says:
      - temperature + follow|proportion|track|rise with + differential|head|pressure
      - hottest|hot + when .. head/pressure .. greatest/highest/high ~ $bearing
      - cool & depressurise|depressurize ~ $bearing
  - id: balance-holes-blocked
    label: The impeller's balance holes are blocked or missing
    part: impeller
    background: rare
    question: Are the balance holes through the impeller's back shroud blocked or missing?
    about: [balance-holes]
    says:
      - $balance-holes|hole through + $blocked|$missing|full|pack|scale up|not drill|undrilled + UNLESS $casing|$strainer
      - no/without $balance-holes
      - drill .. hole + hub|shroud|impeller ~ $bearing
      - $balance-holes|hole through & copy/new/replacement none
      - old/original + hole & back .. smooth|copy/new none ~ $impeller
    source: course Balancing of Axial Thrust
    examples: [balance holes are plugged]
  - id: back-vanes-ineffective
    label: Back vanes or the back ring are worn, missing or set too far off
    part: impeller
    background: rare
    question: Are the back vanes or the back wear ring worn away, missing or set far from the cover?
    says: [$back-vanes + worn|gone|machine off|disappear|$missing|far from|open|clearance, no $back-vanes]
    source: course Balancing of Axial Thrust
  - id: pressure-behind-impeller-high
    label: Pressure behind the impeller or balance device is high
    part: performance
    stage: running
    question: Is the pressure in the balance line, or behind the impeller, further above suction than it used to be?
    says:
      - $balance-line pressure|pressure .. behind .. impeller/drum|pressure in $balance-line + $high|over|near discharge + UNLESS $fine
      - rise/high pressure + behind .. impeller/drum
      - stuffing box pressure|box pressure|chamber pressure + way up|double|higher|rise|go from|over inlet/suction ~ $bearing|$thrust-bearing-part|$balance-line
    source: course Axial Thrust
  - id: balance-line-restricted
    label: The balance line is shut, choked or wrongly routed
    part: discharge-side
    background: rare
    question: Is there a shut valve, blind, added orifice or blockage in the balance line?
    how: Walk the line from the pump back to the suction or the tank.
    about: [balance-line]
    says:
      - $balance-line + $blocked|$shut|$throttled|orifice|blind|reroute|smaller|scale up|crimp|kink|spade|cooler|cold
      - orifice|blind|spade|isolating valve + return pipe/line|small line|small bore line ~ drum|$thrust-bearing-part|collar|$rotor + UNLESS $flush
    source: course Axial Thrust
    examples: [valve in the balance line was shut]
  - id: balance-device-worn
    label: The balance drum or disc is worn or the wrong size
    part: clearances
    background: unusual
    question: Is the balance drum, disc or centre bush worn past its limit, or has the balance flow risen?
    about: [balance-device]
    says:
      - leak off|leakoff|balance flow|$balance-line flow + $high + UNLESS $gland|$packing|$seal
      - disc + $scored|grind|wipe + seat|counter face ~ ring section|multistage|stage
      - $balance-device + $worn|$scored|wipe|wash|grind|erode|clearance|under|oversize|undersize|bigger|smaller|locally|wrong + UNLESS $rub-circle|$rub-spot
    source: course Balancing of Axial Thrust
    examples: [balance disc is wiped]
  - id: suction-pressure-very-high
    label: Suction pressure is higher than the pump was built for
    part: suction-side
    question: Is the suction pressure well above the data sheet's figure?
    says:
      - high suction/inlet pressure|$suction-pressure .. raise/increase/double|in series + UNLESS $flow|$better|help ~ $bearing|$thrust-bearing-part
      - loop/system held at $any-pressure-gauge ~ $bearing
      - $suction at $any-pressure-gauge & add only ~ $bearing
      - boost from .. main ~ $bearing
    source: course Magnitude of Axial Thrust
  - id: stages-changed
    label: Stages were added or removed
    part: history
    background: rare
    question: Have stages been added or taken out?
    says:
      - destage|de stage|restage|remove/pull .. stage from|stage/bowl .. add/remove|add/extra/more .. stage/bowl + UNLESS ahead|upstream ~ $bearing|$thrust-bearing-part
  - id: ring-clearances-unequal
    label: A double-suction impeller is off centre or its rings differ
    part: clearances
    background: rare
    question: On a double-suction impeller, do the two rings' clearances differ, or is it off centre in the volute?
    says:
      - $impeller + off center|off .. centerline/centreline|not center + volute|$casing
      - ring + different diameter/clearance|unequal|twice .. other|one side .. twice
      - only one $wear-ring + renew|replace|change
    source: course Balancing of Axial Thrust
  - id: rotor-lifts
    label: The rotor lifts at start or at high flow
    part: shaft
    stage: running
    background: rare
    needs: [vertical-pump, submersible, multistage]
    question: Does the shaft jump upward at start or at high flow?
    says:
      - upthrust|up thrust|upward thrust
      - top/upper .. impeller/shroud + $touched|mark|worn
      - $shaft|top nut + jump up|hop + UNLESS $bolt|$foot|flange|dial|bar|lever ~ vertical|turbine|lineshaft|can pump
      - $shaft|$rotor + jump up|lift|rise|kick up + start|high flow|dial|few second|couple second + UNLESS $bolt|$foot|flange|check|lift check|bump|temperature
  - id: motor-not-rated-for-thrust
    label: A stock or light-duty motor carries the pump's thrust
    part: driver
    needs: [vertical-pump, submersible]
    background: rare
    question: Does the motor's bearing carry the rotor, and is it a stock motor rather than the pump maker's?
    how: Compare the thrust rating on the motor's plate or data sheet with the pump's thrust, up and down.
    says:
      - motor + standard one/type|stock one|off shelf|light duty|normal thrust|downward only ~ vertical|submersible ~ $bearing|$thrust-bearing-part|$seal

choices:
  - id: thrust-signs
    part: bearings
    stage: any
    not_with: [positive-displacement]
    question: Is there any sign of a heavy load along the shaft?
    how: The thrust bearing is the one that locates the shaft endways. Compare it with the radial bearing.
    warning: Lock out the driver before touching or measuring the shaft.
    options: [thrust-end-distress, thrust-one-direction, rotor-shifted, rotor-lifts, pressure-behind-impeller-high]
  - id: thrust-balance
    part: clearances
    not_with: [positive-displacement]
    question: What state are the parts that balance the thrust in?
    how: Look at the back of the impeller. On a multistage pump, follow the balance line back to suction and measure the drum or disc.
    options: [balance-holes-blocked, back-vanes-ineffective, balance-line-restricted, balance-device-worn, ring-clearances-unequal,
      impeller-face-rubbed, thrust-one-direction]
  - id: thrust-duty
    part: history
    not_with: [positive-displacement]
    question: Has anything changed the axial load on the rotor?
    options: [suction-pressure-very-high, stages-changed, rotor-lifts, pressure-behind-impeller-high]

causes:
  - id: impeller-thrust-unbalanced
    code: axial-thrust
    name: Balance holes, back vanes or the back ring no longer relieve the thrust
    explanation: Near-discharge pressure builds behind the impeller and drives the rotor toward the suction.
    prior: common
    origin: maintenance
    not_with: [positive-displacement]
    signs: {thrust-overload: always, balance-holes-blocked: usually, back-vanes-ineffective: often,
      pressure-behind-impeller-high: usually, impeller-replaced: sometimes, overhung: often, packing-leaks: rarely,
      balance-line-restricted: rarely, impeller-trimmed: rarely, ring-clearance-wide: rarely, canned-motor: rarely,
      magnetic-drive: rarely, open-impeller: sometimes}
    look_alikes:
      bearing-mounting: A thrust pair fitted the wrong way, or a clamped floating bearing, fails with normal pressure behind the impeller.
      coupling-fault: Too small a hub gap or a locked coupling also pushes on the shaft.
    confirm: Measure the seal chamber pressure against suction, then inspect the back of the impeller.
    confirm_warning: Fit the gauge with the pump isolated and depressurised, and lock out before opening it.
    now: ["Clear the holes, or restore the back vanes or ring, and renew the thrust bearing."]
    lasting:
      - Check spare impellers against the original for holes, back vanes and rings.
      - Drilling new balance holes is a design change. Get the maker's or an engineer's approval.
    verify: Seal chamber pressure and thrust bearing temperature are back at their earlier values.
    iso_mechanism: "2.6"
    iso_cause: "3.3"
    source: course Balancing of Axial Thrust; bachus ch. 15
    examples: ["thrust bearing keeps failing, balance holes are blocked"]
  - id: balance-device-failed
    code: axial-thrust
    name: The balance drum, disc or line is not working
    explanation: A choked line or worn device leaves much of a multistage pump's thrust on a bearing sized for the remainder.
    prior: common
    origin: maintenance
    not_with: [positive-displacement, overhung]
    signs: {thrust-overload: always, balance-device-worn: usually, balance-line-restricted: often,
      pressure-behind-impeller-high: usually, multistage: always, rotor-shifted: often, after-overhaul: sometimes,
      stages-changed: sometimes, liquid-hot: sometimes, power-high: sometimes, came-on-slowly: sometimes, rub-marks: sometimes,
      pressure-low: sometimes, motor-trips: rarely, failed-at-once: rarely, long-since-overhaul: sometimes, babbitt-wiped: often,
      sleeve-bearings: often}
    look_alikes:
      lubricant-starved: Loss of oil damages the journals and both sides of the thrust bearing.
      low-npsh-margin: Flashing at the suction or the disc can start the damage. Check the trends before it.
    confirm: Compare the balance line's pressure and flow with their commissioning values, and walk the line for valves, blinds and orifices.
    confirm_warning: Never shut or throttle the balance line of a running pump.
    now: ["Stop if the rotor has moved. Clear the line, restore the device's clearance and reset the rotor's position."]
    lasting: ["Lock open or remove any valve in the balance line.", "Alarm on balance flow, pad temperature and axial position."]
    verify: Balance pressure and axial position hold steady from minimum to full flow.
    iso_mechanism: "2.4"
    iso_cause: "3.3"
    source: course Balancing of Axial Thrust
    examples: ["multistage pump wiped its thrust pads, balance line was blocked"]
  - id: thrust-beyond-design
    code: axial-thrust
    name: The duty puts more thrust on the bearing than it was chosen for
    explanation: High suction pressure pushes an overhung shaft out like a piston, and a change of stages upsets the designed balance.
    origin: design
    not_with: [positive-displacement]
    signs: {thrust-overload: always, suction-pressure-very-high: usually, stages-changed: often,
      thrust-heat-follows-pressure: often, thrust-end-distress: usually, liquid-changed: sometimes, since-new: sometimes,
      vertical-turbine: sometimes, overhung: sometimes, shaft-tight: rarely, motor-not-rated-for-thrust: often,
      motor-replaced: sometimes, multistage: sometimes, vertical-pump: sometimes, motor-bearings-affected: often,
      bearing-undersized: sometimes}
    look_alikes:
      bearing-fatigue: A bearing that reaches its calculated life under the design load is simply spent.
    confirm: Work out the thrust from the real suction and discharge pressures and compare it with the bearing's rating.
    now: [Bring the pressures back within the data sheet's limits and renew the bearing.]
    lasting: [Have the maker rebalance the thrust or supply a bearing arrangement rated for it.]
    verify: The thrust bearing's temperature stays normal at the highest pressures.
    iso_mechanism: "2.6"
    iso_cause: "3.1"
    source: course Magnitude of Axial Thrust
    examples: [thrust bearing overheats since it went onto high suction pressure]
  - id: double-suction-unbalanced
    code: axial-thrust
    name: A double-suction impeller has lost its symmetry
    explanation: Its thrust cancels only while both sides are alike, and its small locating bearing cannot carry the difference.
    prior: unusual
    origin: maintenance
    not_with: [positive-displacement, overhung]
    signs: {ring-clearances-unequal: always, thrust-overload: usually, double-suction: always, between-bearings: often,
      after-overhaul: sometimes, ring-clearance-wide: sometimes, noisy: sometimes, vibration-axial: often,
      cage-damaged: sometimes}
    look_alikes:
      suction-turbulence: An elbow at the suction feeds one eye more than the other, and pits only one.
      low-flow-operation: Recirculation shuttles the rotor too, and stops when the flow is raised.
    confirm: Measure both rings, and the impeller's position in the volute.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Centre the impeller and fit matching rings.]
    lasting: ["Renew both rings together, and record the centring at each overhaul."]
    verify: The shaft holds one axial position over the flow range.
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    source: course Balancing of Axial Thrust
    examples: ["double suction pump, thrust bearing fails, impeller is off centre in the volute"]
  - id: vertical-up-thrust
    code: axial-thrust
    name: Up-thrust in a vertical pump
    explanation: At low head and high flow the inflow lifts the rotor, against bearings and seals built for a downward load.
    prior: unusual
    origin: design
    needs: [vertical-pump, submersible]
    signs: {rotor-lifts: always, impeller-face-rubbed: usually, trouble-at-start: often, seal-leaks: often,
      thrust-end-distress: sometimes, rotor-shifted: sometimes, vertical-turbine: often, flow-high: sometimes,
      bearing-failed: often, right-of-bep: sometimes, better-throttled: usually, filling-empty-line: often,
      little-back-pressure: often, discharge-throttled: sometimes, motor-not-rated-for-thrust: sometimes, repeat-failure: often,
      face-cracked: sometimes, shaft-broken: rarely, motor-bearings-affected: often}
    look_alikes:
      high-flow-operation: If the pump runs at the end of its curve all the time, correct that first.
    confirm: Watch the shaft's height with a probe or dial from outside the guard during a start.
    now:
      - Start against a partly closed discharge valve, with the column vented, and keep enough back pressure in service. Do not throttle an axial-flow pump.
    lasting: ["Fit a driver bearing and coupling rated for up-thrust, or reselect the pump for the real head."]
    verify: The shaft stays down through a start.
    iso_mechanism: "2.4"
    iso_cause: "1.0"
    examples: [vertical turbine shaft jumps up at each start and damages the seal]
