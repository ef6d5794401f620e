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
      - $seal-flush + $shut|shut off|solenoid .. fail/burn/stuck|turn off|switch off|left off|valve off|isolate|
        disconnect|break off|cut off|$trips|supply fail|supply lose|interrupt|$missing|blank off|blind still|
        after .. $motor/pump start
      - $seal-flush off + UNLESS off discharge|off pump
      - $seal-flush + NO open|connect|hook|turn on|restore|put back|pipe
      - no/without seal/gland/sealing water|lose $seal-flush|$seal-flush fail/lose/stop + UNLESS check valve|
        lose flush pressure|refill
      - gland port|flush port|flush connection + plug|blank|cap
      - port/hole/tapping plug/blank|hole .. plug in ~ stuffing box|packed pump|repack|$lantern-ring
    examples: [flush was shut off]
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
      - no flush ~ $packing-words
      - flow glass/regulator/indicator|flowmeter|rotameter + at/on bottom|read zero ~ $seal-flush|
        dual/double/flush .. $seal
      - no/zero $seal-flush flow
    hints:
      - $seal-flush + $low + UNLESS $pressure|pressure
      - water injection|injection + throttle|cut|reduce ~ $seal|$packing
    denies:
      - $seal-flush flow/on/run/live/work|$seal-flush on and flow|
        $seal-flush flow/supply/pressure/condition/rate .. $fine|well flush|$flush .. maintain + UNLESS no|not|zero|low|
        drop|taper|nothing|meter|off|on .. pump|$seal supply
    source: api-682
    examples: [no flush flow]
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
      - $seal-quench + $shut|shut off|disconnect|$blocked|turn off|$missing|wet steam|condensate|water slug|no trap|
        bottom .. main ~ $seal|$seal-box|$lapped-face
      - trap .. fail|valve off ~ quench|steam .. atmospheric side ~ $seal
      - quench + $shut|shut off|turn off|disconnect|$blocked + UNLESS quench water/oil/pump/tower
    examples: [quench is shut off]
  - id: seal-cooler-ineffective
    label: The seal cooler is fouled or has no cooling water
    part: seal-system
    background: rare
    question: Does the flush or barrier leave its cooler nearly as hot as it went in?
    about: [seal-cooler]
    implies: [seal-support-fault]
    says:
      - $seal-cooler + $blocked|scale|fur|$shut|shut off|no cooling|not cool|air bind|no water|same temperature|
        equally hot/scorch|trickle|dribble ~ $seal|$seal-box|$seal-flush|$barrier
      - cooler|exchanger|cooling water|water side|cooling coil + $blocked|scale|fur|$shut|shut off|no flow|turn off|
        trickle|dribble + UNLESS cooling water pump ~ $seal-cooler|$barrier|$seal-flush ~ UNLESS $bearing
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
        below .. $seal-box/process|lower than|less than|no precharge|$trips ~ UNLESS prime|primer|dampener
      - nitrogen|n2|precharge|pre charge|bladder + empty|$shut|shut off|off|lose|fall|drop|dip|fail|low|burst|rupture|
        run out|flat|outage|sag ~ $barrier|dual/double/gas seal ~ UNLESS prime|primer|dampener
      - reverse pressure|pressure reversal ~ $barrier|dual/double seal
      - $seal-box/suction/process .. exceed/above/over barrier
      - valve|throttle + on inlet|way in ~ outlet .. open ~ dual/double seal
    denies: [$barrier pressure $fine|pressure and level $fine|level and pressure $fine|pressure correctly set ~ $barrier]
    source: api-682 plan 53A
    examples: [barrier pressure low]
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
        run out + UNLESS dry gas|nitrogen ~ UNLESS catch|prime|primer|dampener
    denies: [level $fine|level and pressure $fine ~ $barrier]
    source: api-682 plans 52 and 53
    examples: [barrier level low]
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
        level .. rise|smell product|overflow|pressure up|fill with product ~ UNLESS prime|primer|dampener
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
        iso 68/100/150/220|brown|black|degrade|sludge|lacquer|varnish|vegetable oil ~ UNLESS prime|primer|dampener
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
      - $barrier + no circulation|not circulate|no flow|$hot|stagnant|cold|at room temperature|boil + UNLESS $seal-box
        ~ UNLESS prime|primer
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
