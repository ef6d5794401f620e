# Faults in the seal's piping plan.
terms:
  - {id: flush-hardware, kind: part, says: [$seal-flush, orifice, cyclone, hydrocyclone, flush strainer, flush port, gland port, seal tubing, bypass tubing]}

findings:
  - id: seal-support-fault
    label: Something is wrong with the flush, cooler or barrier
    part: seal-system
    not_with: [sealless]
    background: occasional
    question: Is anything wrong with the flush, cooler or barrier system?
    how: Check each for flow, pressure, level and temperature.
  - id: flush-blocked
    label: The flush line, orifice or port is blocked
    part: seal-system
    not_with: [sealless]
    background: rare
    question: Is the flush line, orifice or port blocked?
    warning: Stop, isolate and drain the line before opening it.
    stage: stopped
    effort: medium
    implies: [flush-not-flowing]
    about: [seal-flush]
    says:
      - $seal-flush + $blocked|kink|crimp|crush|freeze|scale up|full/solid .. $seal-deposit|never drill|not drill
      - $flush-hardware + $blocked|not blow through|never drill|not drill|blank disc|too small|undersize ~ $seal|
        $seal-box|$packing
      - orifice & not blow through|never drill ~ $seal|$seal-box
      - supply/small/feed pipe/tube/line + $blocked|solid with ~ $seal-flush ~ $seal|$packing-words
    hints:
      - $blocked + screen|strainer|line|tube|tubing|filter + UNLESS $suction ~ $seal-flush|flush $seal|$flush-hardware
    source: api-682
  - id: flush-shut-off
    label: The flush or quench is shut off, or was never connected
    part: seal-system
    not_with: [sealless]
    background: rare
    question: Is a flush valve shut, or the line disconnected or plugged off?
    implies: [flush-not-flowing]
    says:
      - $seal-flush + $shut|solenoid .. fail/burn/stuck|turn off|switch off|left off|valve off|isolate|disconnect|
        break off|cut off|$trips|supply fail|supply lose|interrupt|$missing|blank off|blind still|
        after .. $motor/pump start
      - $seal-flush off + UNLESS off discharge|off pump
      - $seal-flush + NO open|connect|hook|turn on|restore|put back|pipe
      - no/without seal/gland/sealing water|lose $seal-flush|$seal-flush fail/lose/stop + UNLESS check valve|
        lose flush pressure|refill
      - gland port|flush port|flush connection + plug|blank|cap
      - port/hole/tapping plug/blank|hole .. plug in ~ stuffing box|packed pump|repack|$lantern-ring
  - id: flush-not-flowing
    label: Little or no flush reaches the seal or packing
    part: seal-system
    not_with: [sealless]
    stage: running
    question: Is the flush stopped, or down to a trickle?
    how: Read its flow meter. On a hot pump, a flush line from the discharge that is cold is not flowing.
    about: [seal-flush]
    implies: [seal-support-fault]
    says:
      - $seal-flush + no flow|not flow|zero flow|read/to/at zero|nothing|trickle|low flow|flow low|flow drop|
        insufficient|inadequate|starve|throttle|on bottom|not register|not enough
      - $seal-flush|tubing|tube + stone cold|cold|barely warm|at ambient + UNLESS cold water|cold night|cold flush|
        cold condensate|cold .. morning ~ $seal|$seal-box
      - no/nothing .. reach/arrive .. $lapped-face/$seal/$sleeve/$packing/$seal-box
      - tundish|flush outlet|drain line|outlet + dry|no flow|nothing ~ flush $seal|$seal-flush
      - $any-flow .. to $seal + against|instead|only|required
      - no $seal-flush flow|no flush ~ $packing-words
      - flow glass/regulator/indicator|flowmeter|rotameter + at/on bottom|read zero ~ $seal-flush|
        dual/double/flush .. $seal
    hints:
      - $seal-flush + $low + UNLESS $pressure|pressure
      - water injection|injection + throttle|cut|reduce ~ $seal|$packing
    denies:
      - $seal-flush flow/on/run/live/work|$seal-flush on and flow|
        $seal-flush flow/supply/pressure/condition/rate .. $fine|well flush|$flush .. maintain + UNLESS no|not|zero|low|
        drop|taper|nothing|meter|off|on .. pump|$seal supply
    source: api-682
  - id: flush-pressure-low
    label: The flush pressure is too low to enter the box
    part: seal-system
    not_with: [sealless]
    stage: running
    background: rare
    question: Is the flush pressure ever less than 15 psi (1 bar) above the box?
    implies: [seal-support-fault]
    says:
      - $seal-flush + pressure low|low pressure|pressure drop|pressure fall|pressure collapse|sag|dip|lower than|
        less than|below .. $seal-box/pressure|no pressure
      - $seal-deposit/product/slurry .. back up/into/inside .. line/hose/tubing/supply/$seal-flush|
        $seal-deposit/product in flush line|supply tubing/hose $seal-deposit ~ $seal-flush
    source: api-682 plan 32
  - id: flush-dirty
    label: The flush itself is dirty or unsuitable
    part: seal-system
    not_with: [sealless]
    background: rare
    question: Is the flush itself dirty?
    how: Let a sample settle.
    warning: Sample only a cool, harmless flush, from a proper sample point.
    implies: [seal-support-fault]
    says:
      - $seal-flush + dirty|muddy|cloudy|silty|sandy|gritty|contaminate|recycle|pond|unfiltered|raw water|river water|
        raw sewage|effluent|white water|off/from river|suspended solids|naphtha|wrong fluid/liquid + UNLESS pump|instead
      - $solids in flowmeter/rotameter ~ $seal-flush
  - id: seal-piping-wrong
    label: The seal piping is connected or laid out wrongly
    part: seal-system
    not_with: [sealless]
    background: rare
    question: Does the seal piping differ from its drawing?
    how: Trace each tube to the letter stamped at its port, and look for sags and high points.
    implies: [seal-support-fault]
    says:
      - $flush-hardware|$barrier|$seal-cooler|tube|tubing|pumping ring + cross|$backwards|swap over/round|
        wrong port/connection/side/hole|pipe wrong|connect wrong|to drain port|to quench port|port stamp
        + UNLESS $rotation ~ $seal|$seal-box|$barrier
      - $barrier|$seal-cooler|cooler|reservoir + too far|too low|below shaft/$seal|beneath shaft|
        lower than $gland/$seal|downward run|sag tubing/tube|several sag|air bind|air lock|no .. vent|not vent
        + UNLESS pressure|level ~ $seal|$seal-box|$seal-flush
      - wrong .. plan|no return to suction|supply and return .. not match ~ $seal|$seal-box|$seal-flush|chamber
      - $seal-cooler|$seal-flush|$barrier + air bind|air lock|no high point vent|not vent|wrong side
    source: api-682
  - id: cyclone-piped-wrongly
    label: The cyclone's dirty outlet is piped to the seal
    part: seal-system
    background: rare
    implies: [seal-support-fault]
    question: Is the cyclone's pointed end piped to the gland?
    how: The clean flow leaves the top and should go to the seal. The pointed end should go to suction.
    says:
      - point end/bottom/outlet|apex|underflow|dirty outlet|bottom outlet + $gland|$seal ~ cyclone|hydrocyclone
      - cyclone + $backwards|cross ~ $seal
  - id: quench-faulty
    label: The quench is off, or its steam is wet
    part: seal-system
    stage: running
    background: rare
    implies: [seal-support-fault]
    question: Is the quench off, or does its steam spit water?
    how: A working steam quench shows a faint wisp at the gland drain.
    warning: Stand clear of the gland drain. Steam and hot product scald.
    says:
      - $seal-quench + $shut|disconnect|$blocked|turn off|$missing|wet steam|condensate|water slug|no trap|
        bottom .. main ~ $seal|$seal-box|$lapped-face
      - trap .. fail|valve off ~ quench|steam .. atmospheric side ~ $seal
  - id: seal-cooler-ineffective
    label: The seal cooler is fouled or has no cooling water
    part: seal-system
    background: rare
    question: Does the flush or barrier leave its cooler nearly as hot as it went in?
    about: [seal-cooler]
    implies: [seal-support-fault]
    says:
      - $seal-cooler + $blocked|scale|fur|$shut|no cooling|not cool|air bind|no water|same temperature|
        equally hot/scorch|trickle|dribble ~ $seal|$seal-box|$seal-flush|$barrier
      - cooler|exchanger|cooling water|water side|cooling coil + $blocked|scale|fur|$shut|no flow|turn off|trickle|
        dribble + UNLESS cooling water pump ~ $seal-cooler|$barrier|$seal-flush ~ UNLESS $bearing
      - both .. pipe/line + cold ~ $seal-cooler ~ UNLESS $barrier
    hints: [$seal-cooler + $hot|in and out ~ $seal]
    source: api-682 plans 21 and 23
  - id: barrier-pressure-low
    label: The barrier pressure is too low
    part: seal-system
    background: rare
    implies: [seal-support-fault, dual-seal]
    question: Is the barrier ever less than 20 psi (1.4 bar) above the seal chamber?
    says:
      - $barrier + dip|pressure sag|pressure low|low pressure|pressure drop|pressure fall|pressure collapse|
        pressure .. collapse|lose pressure|pressure lose|no pressure|depressurize|depressurise|
        below .. $seal-box/process|lower than|less than|no precharge|$trips ~ $seal|barrier
      - nitrogen|n2|precharge|pre charge|bladder + empty|$shut|off|lose|fall|drop|dip|fail|low|burst|rupture|run out|
        flat|outage|sag ~ $barrier|dual/double/gas seal ~ $seal|barrier
      - reverse pressure|pressure reversal ~ $barrier|dual/double seal
      - $seal-box/suction/process .. exceed/above/over barrier
      - valve|throttle + on inlet|way in ~ outlet .. open ~ dual/double seal
    denies: [$barrier pressure $fine|pressure and level $fine|level and pressure $fine|pressure correctly set ~ $barrier]
    source: api-682 plan 53A
  - id: barrier-level-low
    label: The barrier or buffer pot is low or empty
    part: seal-system
    background: rare
    question: Is the barrier or buffer pot low or empty?
    needs: [dual-seal]
    implies: [seal-support-fault, dual-seal]
    about: [barrier]
    says:
      - $barrier + empty|dry|low level|level low|no level|no fluid|no liquid|level drop|level fall|not fill|never fill|
        run out + UNLESS dry gas|nitrogen ~ $seal|barrier|buffer
    denies: [level $fine|level and pressure $fine ~ $barrier]
    source: api-682 plans 52 and 53
  - id: outer-faces-only
    label: Only the outer faces of a dual seal are burnt
    part: seal
    needs: [dual-seal]
    background: rare
    question: Are the outer faces burnt while the inner ones are sound?
    implies: [dual-seal]
    says:
      - outer/atmospheric $lapped-face/$seal|outboard $lapped-face + $melted|$heat-colour|$failed|blister|overheat|
        squeak|only + UNLESS $bearing
  - id: inner-faces-only
    label: The inner faces of a dual seal fail
    part: seal
    needs: [dual-seal]
    background: rare
    implies: [dual-seal]
    question: Is it the inner faces of the dual seal that fail?
    says:
      - inner $lapped-face/$seal + $failed|lose|gum|contaminate|full|$seal-deposit|blow open + UNLESS $bearing|$fine
  - id: product-in-barrier
    label: Product has got into the barrier or buffer fluid
    part: seal-system
    background: rare
    question: Is the pot level rising, or its fluid stained with product?
    warning: Treat the pot's contents as process liquid. Never open a pot that is under pressure.
    needs: [dual-seal]
    implies: [dual-seal]
    says:
      - product/process/slurry/acid/crude/hydrocarbon .. in/into .. $barrier|$barrier + contaminate|level rise|
        level .. rise|smell product|overflow|pressure up|fill with product ~ $seal|barrier|buffer
      - contaminate .. reservoir ~ $seal
      - product/crude/slurry .. in .. loop/tubing|product .. between $seal|inner $seal .. product|drain run milky
        ~ $barrier|dual/double seal
    source: api-682 plans 52 and 53
  - id: barrier-fluid-wrong
    label: The barrier fluid is too thick, degraded or the wrong kind
    part: seal-system
    background: rare
    question: Is the barrier fluid dark, thick or not the one specified?
    warning: Treat the pot's contents as process liquid. Never open a pot that is under pressure.
    needs: [dual-seal]
    implies: [seal-support-fault, dual-seal]
    says:
      - $barrier + gear oil|bearing oil|engine oil|motor oil|too thick|too viscous|wrong fluid/oil/liquid/grade|
        iso 68/100/150/220|brown|black|degrade|sludge|lacquer|varnish|vegetable oil ~ $seal|barrier|buffer
      - wrong $barrier
      - lacquer|varnish|sludge + in tube/tubing ~ $barrier
  - id: barrier-not-circulating
    label: The barrier fluid is hot or is not circulating
    part: seal-system
    background: rare
    question: Are both barrier tubes at one temperature while the gland runs hot?
    how: Use an infrared thermometer. In a working loop the return is a few degrees warmer.
    needs: [dual-seal]
    implies: [seal-support-fault, dual-seal]
    says:
      - $barrier|reservoir + no circulation|not circulate|no flow|$hot|stagnant|cold|at room temperature|boil
        + UNLESS $seal-box|oil reservoir ~ $barrier
      - not circulate|no circulation|vent .. $shut ~ $barrier
      - both .. tube/line/leg + cold|same temperature|ambient ~ $barrier|tandem seal

readings:
  - id: barrier_pressure
    label: Barrier pressure
    kind: pressure_gauge
    part: seal-system
    needs: [dual-seal]
    stage: running
    says: [$barrier|$barrier pressure + UNLESS buffer|plan 52]
    plausible: [-14.7 psig, 10000 psig]
    examples: [barrier pressure is 40 psig]
  - id: flush_pressure
    label: Flush supply pressure
    kind: pressure_gauge
    part: seal-system
    not_with: [sealless]
    stage: running
    says: [$seal-flush|$seal-flush pressure/header/supply + UNLESS quench|plan 62|differential]
    plausible: [-14.7 psig, 10000 psig]
    examples: [seal water at 20 psi]
  - {id: barrier_margin, label: Barrier pressure above the seal chamber, kind: pressure_difference, part: seal-system}
  - {id: flush_margin, label: Flush pressure above the box, kind: pressure_difference, part: seal-system, not_with: [sealless]}
  - {id: flush_over_discharge, label: Flush pressure above the discharge, kind: pressure_difference, part: seal-system, not_with: [sealless]}

derivations:
  - {id: barrier-above-chamber, difference: [barrier_pressure, chamber_pressure], gives: barrier_margin}
  - {id: flush-above-chamber, difference: [flush_pressure, chamber_pressure], gives: flush_margin}
  - {id: flush-above-discharge, difference: [flush_pressure, discharge_pressure], gives: flush_over_discharge}

rules:
  - id: barrier-margin-short
    all: [barrier_margin < limit:barrier-margin]
    none: [seal-unpressurised-buffer]
    then: [barrier-pressure-low]
    because: A pressurised barrier must stay well above the seal chamber, or product crosses the inner faces.
    source: api-682 plan 53A
    example: barrier pressure 3 bar, seal chamber 5 bar
  - id: barrier-margin-enough
    all: [barrier_margin >= limit:barrier-margin]
    then: [not barrier-pressure-low]
    because: The barrier stands far enough above the seal chamber.
    source: api-682 plan 53A
    example: barrier pressure 8 bar, seal chamber 5 bar
  - id: flush-margin-short
    all: [flush_margin < limit:flush-margin]
    then: [flush-pressure-low]
    because: The flush is not far enough above the box to flow into it.
    example: seal water at 20 psi, stuffing box at 35 psi
  - id: gland-water-below-discharge
    all: [flush_over_discharge < 0 psi, liquid-abrasive, gland-water-fitted]
    none: ["flush_margin >= limit:flush-margin"]
    then: [flush-pressure-low]
    because: On a slurry pump the gland water is normally set above the discharge pressure, to keep solids out of the
      box.
    example: slurry pump, gland water at 500 kPa, discharge at 900 kPa
  - id: flush-margin-excessive
    all: [flush_margin > limit:packing-flush-excess]
    none: [mechanical-seal]
    then: [flush-pressure-high]
    because: The flush is far above the box pressure, which overloads packing.
    example: packing flush at 130 psi, stuffing box at 15 psi

choices:
  - id: seal-flush-state
    part: seal-system
    not_with: [sealless]
    question: What does the flush or seal water show?
    how: Follow the line from its source to the gland, reading each gauge and flow meter.
    options: [flush-not-flowing, flush-blocked, flush-shut-off, flush-pressure-low, flush-dirty, seal-piping-wrong,
      seal-cooler-ineffective]
  - id: seal-barrier-state
    part: seal-system
    needs: [dual-seal]
    question: If it is a dual seal, what does the barrier or buffer pot show?
    how: Read its pressure and level, look at the fluid, and compare the temperature of the two tubes.
    options: [barrier-pressure-low, barrier-level-low, product-in-barrier, barrier-fluid-wrong, barrier-not-circulating]

causes:
  - id: seal-flush-lost
    code: seal-support
    name: The seal flush is blocked, shut or missing
    explanation: The flush carries away the faces' heat. Without it the chamber warms until the film fails.
    prior: common
    origin: maintenance
    not_with: &no-seal [sealless, packed-gland]
    signs: {seal-squeals: sometimes, dual-seal: sometimes, outer-faces-only: rarely, flush-not-flowing: always,
      flush-blocked: often, flush-shut-off: often, face-film-lost: often, seal-leaks: usually, gland-hot: usually,
      seal-piping-wrong: sometimes, faces-abraded: rarely, seal-coked: rarely, seal-crystals: rarely,
      faces-flashing: rarely, flush-from-discharge: often, repeat-failure: often, liquid-hot: sometimes,
      failed-within-months: sometimes, failed-within-days: sometimes, mechanical-seal: always,
      seal-unflushed: sometimes, flush-external: sometimes, flush-through-cyclone: rarely,
      seal-piping-disturbed: rarely, flush-dirty: rarely}
    look_alikes: &support-look-alikes
      seal-face-dry: If the flush flows as designed and the faces still burn, the chamber is too near boiling or is not vented.
      seal-solids: Solids that get in only when the flush falters are a flush fault.
    confirm: Measure the flush flow, or its temperature along the line. Then isolate it, and check the orifice and strainer.
    confirm_warning: The flush line holds process liquid at discharge pressure. Isolate and drain it before opening.
    now:
      - Stop the pump and let the seal cool, since a sudden flush can crack hot faces.
      - Clear or open the line, prove that it flows, and inspect the seal.
    lasting: ["Use an orifice of at least 3 mm (1/8 in), and lock the flush valves open.", Add flush flow or temperature to the operator's round.]
    verify: The flush line is as warm as its source, and the gland temperature has fallen.
    iso_mechanism: "5.1"
    iso_cause: "3.3"
    source: api-682 plans 11 and 62
    examples: ["seal failed again, the flush orifice was plugged"]
  - id: external-flush-inadequate
    code: seal-support
    name: The outside flush is too weak or is dirty
    explanation: Whenever the supply falls below chamber pressure, product and its solids flow back into the seal.
    origin: operation
    not_with: *no-seal
    signs: {seal-support-fault: always, flush-pressure-low: usually, flush-dirty: sometimes, flush-not-flowing: often,
      flush-shut-off: sometimes, faces-abraded: often, solids-in-chamber: often, seal-hang-up: sometimes,
      seal-leaks: usually, liquid-abrasive: often, liquid-fibrous: sometimes, repeat-failure: often,
      faces-flashing: rarely, dual-seal: sometimes, mechanical-seal: always, flush-external: usually,
      seal-supply-shared: often, seal-supply-changed: sometimes, sealed-pressure-raised: sometimes,
      grit-in-faces: sometimes, flush-blocked: sometimes, failed-within-months: sometimes, liquid-sets: sometimes}
    look_alikes: *support-look-alikes
    confirm: Log the supply pressure at the pump for a few days, against the chamber pressure, and sample the flush.
    now: ["Restore a clean supply about 2 bar (30 psi) above the chamber, and clean out the line."]
    lasting: ["Fit a check valve, a flow meter and a low-flow alarm.", Start the flush before the pump and stop it after.]
    verify: The chamber is clean at the next strip-down.
    iso_mechanism: "5.2"
    iso_cause: "3.1"
    source: api-682 plan 32
    examples: ["mech seal keeps failing. seal water at 15 psi, seal chamber at 40 psi"]
  - id: seal-cooling-lost
    code: seal-support
    name: The seal cooler is not cooling
    explanation: A fouled, air-bound or unsupplied cooler sends hot liquid to faces and rubber that were chosen for cool.
    origin: maintenance
    not_with: *no-seal
    signs: {seal-cooler-ineffective: always, gland-hot: usually, face-film-lost: often, faces-flashing: often,
      seal-leaks: usually, liquid-hot: usually, service-very-hot: often, oring-hard: sometimes,
      barrier-not-circulating: sometimes, barrier-fluid-wrong: rarely, seal-piping-wrong: sometimes,
      came-on-slowly: sometimes, repeat-failure: often, mechanical-seal: always, flush-cooled: always,
      seal-piping-disturbed: sometimes, carbon-blistered: sometimes, liquid-volatile: sometimes,
      steam-escaping: sometimes, failed-within-months: often}
    look_alikes: *support-look-alikes
    confirm: Measure the temperature in and out on both sides of the cooler, and compare with the seal data sheet.
    confirm_warning: Use an infrared thermometer. The tubes can be at full process temperature.
    now:
      - Stop the pump and let it cool. Never open a vent on a hot loop, or turn cold water into a hot, dry cooler.
      - Descale the cooler, restore its water and vent the loop, then inspect the seal.
    lasting: ["Trend the cooler's outlet temperature.", "Mount the cooler above the shaft, with a vent at the high point."]
    verify: The flush reaches the gland at its design temperature.
    iso_mechanism: "2.7"
    iso_cause: "3.3"
    source: api-682 plans 21 and 23
    examples: ["boiler feed seal failing, the seal cooler is scaled up"]
  - id: barrier-pressure-lost
    code: seal-support
    name: The barrier has lost its pressure or level
    explanation: With the barrier below chamber pressure, product crosses the inner faces. With the pot empty, the outer faces run dry.
    origin: operation
    not_with: *no-seal
    signs: {seal-support-fault: always, outer-faces-only: sometimes, barrier-pressure-low: usually,
      product-in-barrier: usually, barrier-level-low: often, dual-seal: always, seal-leaks: usually,
      face-film-lost: sometimes, faces-abraded: rarely, grit-in-faces: sometimes, repeat-failure: sometimes,
      mechanical-seal: always, barrier-pressurised: often, inner-faces-only: often, seal-supply-shared: sometimes,
      sealed-pressure-raised: sometimes, trouble-when-cold: rarely, pressure-tank-waterlogged: rarely,
      liquid-abrasive: sometimes, liquid-sets: sometimes}
    look_alikes:
      seal-installation: A dual seal that never held pressure from the day it was built has a fitting fault.
      seal-selection: If the process normally exceeds the barrier at some step, the seal must be made to take reverse pressure.
    confirm: Log barrier and chamber pressure together, through starts, stops and upsets.
    confirm_warning: Treat the pot's contents as process liquid. Never open a pot that is under pressure.
    now:
      - Stop and isolate the pump, and release the pressure in the casing and then the pot.
      - Refill the pot, and set it at least 20 psi (1.4 bar) above the highest chamber pressure before opening the pump
        to the process.
    lasting:
      - Alarm low pressure and low level, and keep the barrier on whenever the casing is under pressure.
      - Check an accumulator's precharge, and allow for cold nights when setting its pressure.
      - On once-through water, throttle the outlet and not the inlet.
    verify: Pressure and level hold for a week, and the fluid stays clean.
    iso_mechanism: "1.1"
    iso_cause: "3.2"
    source: bachus ch. 13; api-682 plan 53A
    examples: ["double seal, barrier pressure 2 bar, seal chamber 6 bar"]
  - id: seal-loop-not-circulating
    code: seal-support
    name: The seal piping or barrier fluid is wrong, so nothing circulates
    explanation: A pumping ring or thermosiphon gives very little head. Crossed tubes, a trapped bubble or thick oil stops it.
    origin: maintenance
    not_with: *no-seal
    signs: {seal-support-fault: always, outer-faces-only: often, seal-piping-wrong: usually,
      barrier-not-circulating: usually, barrier-fluid-wrong: sometimes, dual-seal: often, gland-hot: usually,
      face-film-lost: often, seal-leaks: usually, carbon-blistered: sometimes, flush-not-flowing: sometimes,
      after-overhaul: sometimes, since-new: sometimes, repeat-failure: sometimes, mechanical-seal: always,
      seal-piping-disturbed: often, seal-supply-changed: sometimes, seal-unpressurised-buffer: sometimes,
      barrier-pressurised: sometimes, flush-cooled: sometimes, failed-within-months: sometimes}
    look_alikes: *support-look-alikes
    confirm: Trace the tubes against the seal drawing. In a working loop the return is a few degrees warmer than the supply.
    confirm_warning: Treat the pot's contents as process liquid. Never open a pot that is under pressure.
    now:
      - With the pump stopped and the loop depressured, correct the connections, fill it with the fluid that the seal
        maker names, and vent it.
    lasting: ["Keep the pot close to the seal and above it, with tubes that rise all the way.", Tag each port and tube.]
    verify: The return tube runs warmer than the supply, and the gland has cooled.
    iso_mechanism: "2.7"
    iso_cause: "2.2"
    source: api-682
    examples: ["gland is hot, barrier tubes were crossed"]
  - id: seal-quench-lost
    code: seal-support
    name: The quench is off or wet
    explanation: Without its quench, what crosses the faces cokes or dries on the air side. Wet steam flashes on hot faces and cracks them.
    prior: unusual
    origin: operation
    not_with: *no-seal
    signs: {quench-faulty: always, quench-fitted: always, flush-shut-off: often, seal-hang-up: usually, seal-coked: often,
      seal-crystals: sometimes, grit-in-faces: sometimes, face-cracked: sometimes, seal-pops: rarely, seal-leaks: usually,
      liquid-hot: usually, service-very-hot: often, liquid-viscous: sometimes, liquid-sets: sometimes, trouble-at-start: sometimes,
      failed-within-months: often, repeat-failure: often, mechanical-seal: always}
    look_alikes:
      seal-solids: The deposit is the same where no quench was ever fitted. Check the seal drawing for one.
    confirm: Trace the quench from its supply to the gland drain, and see that it flows and that steam arrives dry.
    confirm_warning: Drain the condensate from a steam line before opening it to a hot seal. Water flashes violently on hot oil.
    now: ["Clean or replace the seal, then restore the quench at a few psi before the pump is warmed."]
    lasting: ["Take the steam from the top of the main, lag and trap the line, and tag its valve open."]
    verify: The drain shows a steady wisp or trickle, and the air side stays clean.
    iso_mechanism: "5.1"
    iso_cause: "3.2"
    examples: ["seal is coked up and leaking, the steam quench was shut off"]
  - id: flush-cyclone-fault
    code: seal-support
    name: The flush cyclone sends its dirt to the seal
    explanation: With its outlets crossed or its apex blocked, a cyclone feeds the seal the solids that it should remove.
    prior: unusual
    origin: maintenance
    not_with: *no-seal
    signs: {seal-support-fault: always, flush-through-cyclone: always, cyclone-piped-wrongly: usually, seal-piping-disturbed: often,
      flush-blocked: sometimes, flush-dirty: often, faces-abraded: usually, solids-in-chamber: often, liquid-abrasive: usually,
      seal-leaks: usually, after-overhaul: sometimes, failed-within-months: often, repeat-failure: often, mechanical-seal: always}
    look_alikes:
      seal-solids: A sound cyclone cannot remove solids that are very fine, or no denser than the liquid.
    confirm: Trace the three tubes. The top outlet goes to the gland, and the pointed end to suction.
    confirm_warning: The cyclone is at discharge pressure. Stop, isolate and drain the pump before opening it.
    now: ["Correct the tubes, clear the apex, wash out the chamber and inspect the faces."]
    lasting: [Tag each port and tube.]
    verify: The chamber is clean at the next strip-down.
    iso_mechanism: "5.2"
    iso_cause: "3.3"
    examples: ["seal is full of sand, the flush cyclone is piped backwards"]
