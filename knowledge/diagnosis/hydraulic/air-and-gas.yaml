# Air that leaks in under vacuum, and gas that arrives with the liquid.
terms:
  - {id: drawn-in, says: [suck in, pull in, draw in, suck against, suck inward, disappear inward, vanish into, disappear into, suck into, pull into]}
  - {id: gas-locked, says: [air lock, airlock, air bind, airbound, gas lock, gas bind, gasbound, vapor lock, vapor bind]}

findings:
  - id: air-in-discharge
    label: Air or bubbles come out with the liquid
    part: discharge-side
    stage: running
    question: Are there bubbles or spurts of air in the discharge?
    how: Look at a sight glass or the open end, or run a sample hose into a bucket of water.
    says:
      - bubble|air + $discharge|return|sprinkler|faucet|tap|sight glass/tube|clear pipe/hose/tube/lid|pot|strainer lid
        + UNLESS $oil|valve|$gas-locked|$seal|barrier|air release
      - spit|splutter|sputter|belch|cough|spurt air|microbubble + UNLESS $seal|$gland|$oil|$grease|hot plate|$coupling|breather|
        sizzle|$packing|valve|$relief-valve|tick
      - stream/string/chain/trail .. bubble|air in .. $liquid/$pipe/system + UNLESS $seal|$oil|side wall
      - $discharge|outfall|hose stream + frothy|go white + UNLESS $oil-system
      - froth|foam|pocket + under .. lid|in pot|filter bowl
    denies:
      - NO bubble
      - no air + UNLESS leak|vent|supply|release|pressure
    source: bachus ch. 3
    examples: [bubbles in the discharge]
  - id: gas-collects-in-casing
    label: Gas collects in the casing while it runs
    part: suction-side
    stage: running
    question: After it has run for a while, does the casing vent give air or gas?
    warning: Vent hot, toxic or flammable liquid only to a closed system.
    says:
      - $gas-locked + UNLESS $seal|$gland|$flush|overhead|$discharge|high point|summit|coil|exchanger|cooler|vapor lock
      - air in pump/casing|pump/casing full air|pump/casing fill with air
      - $small-plug + give/blow/release/blast/hiss .. $air-or-gas/hiss/puff/blow|good/long hiss|$air-or-gas come out|burp
        + UNLESS $seal|$gland|$flush
      - need/keep .. vent/bleed + every|again|daily|$repeatedly|times day + UNLESS $seal|$oil-system|weekend|$after-standing
      - $air-or-gas + collect|gather|accumulate|build up + $casing|$eye|pump|filter
      - $casing|pump head|head + full gas|gas slug|slug gas
      - blow/blast/hiss/puff .. gas + vent|bleed
      - open/crack .. $small-plug + UNLESS $seal|$gland|$oil-system & blow off|puff|hiss|smelly|lel
      - bleed & hiss ~ every .. day/hour|again
    denies: [vent + liquid/water only|only liquid/water|solid liquid/water]
    source: course Air or Gas in the Pump
  - id: loses-prime
    label: It loses its prime while running
    part: suction-side
    question: Does it start well, then lose its prime while running?
    says:
      - lose/break .. prime/suction|drop prime|not hold/keep prime/suction + UNLESS $after-standing|pressure|stroke|$pipe|
        $bearing|$flange
      - run .. minute/min/hour/while + then .. lose/quit/spit/fade/stop/die + UNLESS $seal|$bearing|$trips
    denies: [hold prime|keep prime + UNLESS not]
    source: bachus ch. 15
    examples: [loses prime after ten minutes]
  - id: suction-joint-leaks
    label: A joint on the suction side leaks, or draws air
    part: suction-side
    background: rare
    about: [pipe-joint]
    question: Does any suction joint drip when stopped, or draw in shaving foam when running?
    how: Cover each joint, valve stem and plug in turn with shaving foam or cling film while the pump runs.
    says:
      - air leak|leak air|air ingress|air inleakage|vacuum leak|suction leak|air .. leak in + UNLESS instrument|actuator|
        $seal-face
      - suck/draw/pull .. air|air .. $drawn-in + $pipe-joint|through|past|crack|hole + UNLESS vortex|surface|whirlpool|box|
        $gland|$packing|slurp
      - $suction $pipe-joint/$pipe/tube/bellows|$suction side $pipe-joint|$pipe-joint/bellows on/at $suction + $cracked|$loose|
        pinhole|perish|weep|drip|leak|tear + UNLESS $impeller|$foot-valve|$bearing|cast iron|$cracked $suction flange|neck
      - $suction $pipe/tube/side/line + $cracked|pinhole|hole|hiss|leak|rust through + UNLESS $bypass|back to
      - foam|cream|soap|smoke|paper|tissue + $drawn-in|dimple + UNLESS $gland|$packing
      - grease/film/wrap/tape/smear/water/hose/oil on/over/round/around + $pipe-joint + UNLESS $coupling|$bearing|nipple|fitting
        & $relieved|whine stop|fill up|oxygen down
      - $pipe-joint|$pipe|valve + drip|weep|spray|dribble|squirt + UNLESS $seal|$gland|$coupling|$discharge & $switching-off
        ~ $air-or-gas|froth|fizz|prime|vacuum|lift
      - $suction|vacuum + fail .. test|not hold vacuum/pressure|vacuum test .. drop/fail/decay
      - $pipe-joint|plug|clamp|triclamp + $loose|$cracked|pinch|whistle + ahead/before/upstream pump|$suction side
      - tighten .. $suction/union/plug/lid/clamp + UNLESS $bolt|$gland|$foot & $relieved
      - bubble + after .. $strainer/$pipe-joint + UNLESS $seal ~ not before|none before|solid water
      - helium|ultrasonic|ultrasound + $suction + joint|flange|tapping|fitting
      - $suction blank|blank .. $suction|blank off at pump & pull ~ vacuum|wellpoint
    hints:
      - union|camlock|lid|bowl|swing joint|$intake-screen cover|barb|compression nut|flare nut|riser|drop pipe + $cracked|
        $loose|pinhole|old gasket|whistle|$corroded ~ $air-or-gas|prime|vacuum|surge|lift|bleed
      - bubble + after/from/at .. $pipe-joint
      - suck/draw/pull/take .. air + UNLESS vortex|surface|whirlpool|$gland|$packing|$seal
      - hiss|whistle + $pipe-joint ~ vacuum|prime|lift|$suction ~ UNLESS $bypass
    denies:
      - $suction|hose|$pipe|$pipe-joint + hold/pass .. vacuum/test|test tight|airtight|air tight
      - joint|$suction|hose|union|clamp + all tight|tight + UNLESS hand tight|finger tight|bend|too tight
      - no joint drip/leak|no leak .. $suction
    source: bachus ch. 3
    examples: [suction flange gasket is leaking, it is sucking air at the union]
  - id: gland-draws-air
    label: The gland or seal draws air
    part: suction-side
    background: rare
    not_with: [sealless]
    question: Is the gland dry when running, yet dripping when stopped?
    how: On a lift, flood the gland with water from a hose. If the pump picks up, air was entering there.
    warning: Keep the hose and hands clear of the shaft, and water off the motor.
    says:
      - $gland|$packing|$seal + suck/draw/pull .. air|air .. through/past|$drawn-in + UNLESS slurp|mostly
      - $gland|$packing|$seal + drip|dribble|leak|weep + at rest|when .. stop/off/shutdown ~ lift|vacuum|prime|$air-or-gas
      - flood/hose/wet .. $gland + $relieved
      - hose/water/grease/oil on/over/onto/around/round .. $gland/$shaft + UNLESS $bearing|$coupling & $relieved|
        bring .. up/back|$drawn-in ~ vacuum|lift|prime|foam|foamy|$air-or-gas|above $tank|$noise
      - $gland|$packing|$seal + let/admit air|air enter
    hints: [$gland|$packing + NO drip|bone dry ~ lift|vacuum ~ prime|$air-or-gas]
    source: bachus ch. 3
  - id: suction-vacuum-weak
    label: It pulls less vacuum than it should, or is slow to prime
    part: suction-side
    question: Does it pull less vacuum than it used to, or take longer to prime?
    says:
      - vacuum lower/weak/poor/less/fall/drop|vacuum $linking lower/weak/poor/less|vacuum gauge/reading $is-low|
        less/weak/poor vacuum|lose vacuum|only pull .. $any-pressure-gauge|not pull .. vacuum + UNLESS condenser|column|tower|
        test
      - take .. longer/forever/ages + prime|catch|self primer|pick up
      - slow to prime
      - vacuum .. not .. over/above/beyond/past|vacuum .. decay
      - prime slowly|take .. minute to prime
      - vacuum barely/hardly + UNLESS change|move|drop
  - id: oxygen-in-condensate
    label: Dissolved oxygen has risen
    part: service
    background: rare
    question: Has the dissolved oxygen in the condensate risen?
    says: [oxygen|dissolved o2|o2 + $high|appear|go from|complain + UNLESS scavenger ~ condensate|hotwell|vacuum|condenser]
    hints: [dissolved oxygen ~ condensate|hotwell]
  - id: supply-aerated
    label: The supply is foamy or full of bubbles
    part: suction-side
    background: rare
    question: Is the liquid in the tank or sump foamy, or white with bubbles?
    says:
      - $tank|surface|liquor|stock|slurry|coolant|$liquid + foam|froth|frothy|foamy|aerated|suds|lather|mousse|full bubble|
        with .. bubble + UNLESS $oil-system|$discharge|shaving|downstream|$seal|side wall|none|sump .. foam|breather|free foam|
        aeration
      - entrain .. $air-or-gas|$air-or-gas entrain/entrainment|froth pump|frother|defoamer|antifoam
      - water|well|$tank|coolant|$liquid|sample + turn/go .. white|white with|churn white + UNLESS white water|metal|
        $oil-system|$discharge|outfall
      - $tank & suds|frothy|foamy ~ UNLESS $oil-system
      - air content|percent air|compressible content + $high|up from|$any-percent
    hints:
      - $tank + bubble + UNLESS $oil-system|bubble point|$seal|$oring
      - swish ~ circulator|heating|hydronic|solar
      - flotation ~ $flow|$pressure|$unsteady
    denies: [$tank|surface|supply + calm|free foam]
    source: bachus ch. 17
    examples: [tank is full of foam]
  - id: inflow-plunges
    label: The inflow falls or splashes in near the intake
    part: suction-side
    background: rare
    question: Does the inflow fall or splash in near the intake?
    says:
      - free fall|waterfall in/into/effect|cascade in/into/down|plunge in/into|splash in/into/down|pour down|
        falling water/inflow + UNLESS $oil-system|$motor|$gauge|vacuum|tundish|$seal|$gland
      - return|inflow|sewer|fill pipe|incoming + drop/fall/enter/discharge/end/dump .. $any-head/above|come in .. up/above|
        above .. surface/liquid/water|from above|from height|through .. roof + UNLESS $pressure|$flow|temperature|supply|
        $oil-level glass
      - dip leg/pipe/tube + $broken|$missing|cut off/short
      - enter/discharge/end .. above water/surface/liquid
    source: bachus ch. 17
  - id: gas-fed-in
    label: Air or gas is blown or stirred into the supply
    part: suction-side
    background: rare
    question: Is air or gas blown or stirred into the supply?
    says:
      - sparge|sparger|air lance|oxidation air|air rotameter|air injection|daf|dissolved air|diffuser grid|air diffuser
        + UNLESS turn off
      - gas + blow by|blowby|carry under|carryunder|breakthrough + UNLESS $seal
      - mixer|agitator + whip|at surface|beat .. air|draw .. air|uncover
      - aerator|aeration|blower + $suction|near|next to|stop|upstream + UNLESS $motor ~ $flow|$unsteady|$pressure
  - id: liquid-gassy
    label: The liquid gives off gas
    part: service
    background: rare
    question: Does a fresh sample fizz, or look milky and then clear?
    how: Fill a clear jar at the suction and watch it for a minute.
    warning: The gas may be toxic or flammable. Sample with a gas monitor and ventilation.
    says:
      - fizz|fizzy|effervesce|gassy|soda water|like soda/lemonade/beer/champagne|give off gas|off gas|outgas|out solution|
        carbonated water/drink + UNLESS $oil-system|$oring|$seal|deposit|in acid|stator|return|$discharge|paste|rough
        ~ UNLESS $corroded
      - sample|water|glass|bottle|jar + milky|milk|cloudy|white|opaque + UNLESS $oil-system|$oil|white water|$discharge
        ~ clear from/in|for .. minute/second|then clear|settle|stand
      - saturated with .. $air-or-gas/carbon|carry methane|gor|gas oil ratio|gas cut|free gas|below bubble point|gas content
      - bubble form/appear + in tube/line|standing|after .. $block-valve
      - degasser|air separator|auto vent + $failed|down|$shut|not work
      - letdown valve|let down valve|valve drop .. from + UNLESS $seal ~ $unsteady ~ $air-or-gas|saturated|flash|vent
      - residence/retention time + $low|under
    hints:
      - digester|septic|ferment|rich amine/solvent|hypochlorite|peroxide|produced water|dissolved gas/air/co2 ~ $air-or-gas|
        $gas-locked|$unsteady|lose .. $flow/$pressure ~ UNLESS $oring|stator
      - carbonated|fermentation ~ lose|foam|$unsteady
    source: course Evolved Gas Cavitation
    examples: [the sample fizzes]
  - id: suction-high-point
    label: The suction line has a high point that traps gas
    part: suction-side
    background: rare
    question: Does the suction line rise and fall again, or have a reducer that leaves a pocket on top?
    says:
      - $suction|supply pipe + high point|high spot|hump|up over|up and over|loop over|inverted u|gooseneck|
        rise/loop .. over/cross|slope down to pump
      - air/gas pocket|pocket air/gas + UNLESS $discharge|$seal|$gland|rising main
      - reducer + upside down|flat .. bottom/down|wrong way|belly up + UNLESS gear
      - top/crown .. hump/loop/header/crossing + $air-or-gas|bleed|vent ~ $suction|supply
    source: course Air or Gas in the Suction Piping
  - id: recovers-after-stop
    label: A short stop restores it for a while
    part: history
    question: Does a short stop restore it for a while?
    says:
      - after .. stop/shutdown|stop .. second/minute/while|stop and restart & recover|pump again|normally again|go again|
        restart ok/fine|come back|burp|quiet for
      - burp|belch & recover|pump normally/properly|run well
  - id: hydraulic-oil-aerated
    label: The oil that it pumps turns foamy, or the actuators jerk
    part: service
    says:
      - $oil + foam|foamy|frothy|aerated|fine bubble + UNLESS $bearing|oiler ~ hydraulic|$tank|gear pump|vane pump
        ~ UNLESS $bearing|oiler
      - cylinder|ram|boom|hydraulics|table + jerk|jerky|spongy
    examples: [hydraulic oil is foamy and the cylinders are jerky]

choices:
  - id: air-signs
    part: suction-side
    stage: running
    question: Is there any sign of air or gas?
    how: Look at the discharge and the supply, take a sample in a clear jar, and crack the casing vent.
    warning: Vent and sample hot, toxic or flammable liquid only to a closed system.
    options: [air-in-discharge, gas-collects-in-casing, loses-prime, gland-draws-air, liquid-gassy, inflow-plunges, gas-fed-in,
      suction-high-point, intake-slurps]

guidance:
  - id: gas-tolerance
    text: A centrifugal pump starts to lose head at about 0.5 % gas by volume. It stops pumping at about 6 % (course notes, guideline) or 12 % (Elsey).
    source: course Air or Gas in the Pump; guideline; elsey

causes:
  - id: suction-joint-air-leak
    code: air-ingress
    name: Air leaks in at a suction joint
    explanation: Where the line is below atmospheric pressure, a bad gasket, stem, thread or crack lets air in and no liquid out.
    origin: maintenance
    prior: usual
    signs: {suction-joint-leaks: always, gas-in-pump: always, air-in-discharge: usually, loses-prime: often,
      suction-lift: usually, suction-vacuum-weak: sometimes, oxygen-in-condensate: sometimes, after-overhaul: sometimes,
      self-priming: sometimes, worse-at-low-level: sometimes, prime-lost-at-rest: sometimes, will-not-prime: sometimes,
      suction-pull-weak: sometimes, oil-foaming: sometimes, cavitation-noise: sometimes, supply-aerated: rarely,
      hydraulic-oil-aerated: sometimes, casing-not-full: rarely, liquid-gassy: rarely, supply-level-low: rarely,
      priming-cures-it: sometimes, liquid-escaping: rarely, leak-slight: sometimes, supply-as-usual: sometimes,
      fades-after-start: sometimes, came-on-slowly: sometimes, changing-pump-no-help: sometimes}
    look_alikes: &leak_alikes
      low-npsh-margin: Cavitation raises the vacuum, eases when throttled and leaves no bubbles in the discharge.
      low-submergence: A vortex shows at the surface and stops when the level rises.
      entrained-gas: Gas that comes with the liquid is already in a sample from the tank.
    confirm: Cover each suction joint with shaving foam while it runs, or stop the pump and put a low water pressure on the line.
    confirm_warning: Stay within the rating of the suction line. Never let air into a flammable liquid. Keep clear of the shaft.
    now: [Remake the leaking joint or replace the cracked part., Vent and prime the pump.]
    lasting: [Use as few joints as possible under vacuum and support the line., Vacuum-test the suction line after any work on it.]
    verify: The discharge runs free of bubbles and the line holds a vacuum.
    advice: [gas-tolerance]
    iso_mechanism: "1.1"
    iso_cause: "3.3"
    source: bachus ch. 3
    examples: ["Bubbles in the discharge, and the suction union is cracked."]
  - id: gland-air-leak
    code: air-ingress
    name: Air leaks in through the packing or seal
    explanation: On a lift or under vacuum the seal chamber can be below atmosphere, so air is drawn along the shaft.
    origin: maintenance
    not_with: [sealless]
    signs: {gland-draws-air: always, gas-in-pump: always, air-in-discharge: usually, loses-prime: often, suction-lift: usually,
      suction-vacuum-weak: sometimes, oxygen-in-condensate: sometimes, packed-gland: often, suction-joint-leaks: rarely,
      seal-leaks: sometimes, leaks-at-standstill: sometimes, priming-cures-it: sometimes, vessel-pressure-drops: sometimes,
      chamber-under-vacuum: sometimes, hydraulic-oil-aerated: sometimes, packing-no-drip: often, flush-shut-off: sometimes,
      gland-water-fitted: sometimes, gland-leaks: sometimes, seal-just-fitted: sometimes, sleeve-overheated: rarely,
      oil-foaming: rarely, fades-after-start: sometimes, packing-overheats: sometimes}
    look_alikes:
      <<: *leak_alikes
      packing-flush: Check that seal water reaches the lantern ring; without it the gland draws air.
    confirm: Run water over the gland while the pump runs. The gauge steadies if air was entering there.
    confirm_warning: Keep the hose and hands clear of the shaft, and water off the motor.
    now: [Restore the seal water and repack or renew the seal.]
    lasting: [Feed the lantern ring from the discharge or a clean supply., Under vacuum use a dual seal with a pressurised barrier.]
    verify: The gland drips while running and the pump holds its prime.
    iso_mechanism: "1.1"
    iso_cause: "3.3"
    source: bachus ch. 3
    examples: ["On a suction lift, keeps losing prime, packing is sucking air."]
  - id: aerated-supply
    code: entrained-gas
    name: The supply is aerated or foaming
    explanation: A falling inflow, a sparger, a mixer or a foaming liquid fills the supply with bubbles that have no time to rise out.
    origin: design
    prior: common
    signs: {supply-aerated: always, inflow-plunges: often, gas-fed-in: often, gas-in-pump: always, air-in-discharge: often,
      liquid-gassy: sometimes, recovers-after-stop: sometimes, liquid-changed: sometimes, loses-prime: sometimes,
      oil-foaming: sometimes, hydraulic-oil-aerated: sometimes, gas-collects-in-casing: often, priming-cures-it: sometimes,
      worse-at-low-level: sometimes, cavitation-noise: sometimes, face-film-lost: sometimes, supply-as-usual: sometimes,
      changing-pump-no-help: sometimes}
    look_alikes: &gas_alikes
      air-ingress: A leak needs a suction below atmosphere, and the liquid in the tank is clear.
      low-submergence: A vortex depends on the level; aeration does not.
      low-npsh-margin: Cavitation is harsher, eases when throttled and leaves no gas at the vent.
    confirm: Stop the inflow, sparger or mixer for some minutes with the pump running, and see whether it steadies.
    now: [Keep the level high and cut the air or the splash., Use a defoamer if the process allows.]
    lasting: [Take the inflow below the surface and away from the outlet with a baffle between them., For froth choose a pump made for it.]
    verify: A sample at the suction is clear and the gauge is steady.
    advice: [gas-tolerance]
    iso_mechanism: "5.2"
    iso_cause: "1.1"
    source: bachus ch. 17
    examples: ["Pressure swings, the return splashes in from above and the sump is frothy."]
  - id: gas-out-of-solution
    code: entrained-gas
    name: Gas comes out of the liquid
    explanation: Dissolved or newly formed gas is released where the pressure is lowest, long before the liquid itself would boil.
    origin: operation
    signs: {liquid-gassy: usually, gas-in-pump: always, gas-collects-in-casing: usually, recovers-after-stop: often,
      supply-aerated: sometimes, air-in-discharge: sometimes, loses-prime: sometimes, gas-fed-in: sometimes,
      no-flow: sometimes, liquid-changed: rarely, priming-cures-it: often, liquid-oxidising: sometimes,
      metering-pump: sometimes, trouble-in-hot-weather: sometimes, liquid-gas-laden: sometimes, cavitation-noise: sometimes,
      supply-as-usual: sometimes, changing-pump-no-help: sometimes, duty-uprated: rarely, suction-pressure-low: sometimes,
      fades-after-start: sometimes}
    look_alikes: *gas_alikes
    confirm: Draw a sample at the suction into a clear jar and watch for fizz or a milkiness that clears from the bottom.
    confirm_warning: The gas may be toxic or flammable. Sample with a gas monitor and ventilation.
    now: [Vent the casing to a safe place., Raise the suction pressure.]
    lasting: [Give the liquid time to degas upstream., Fit a continuous vent back to the vessel or a pump that handles gas.]
    verify: The pump holds its head over a full run without venting.
    advice: [gas-tolerance]
    iso_mechanism: "5.2"
    iso_cause: "3.1"
    source: course Evolved Gas Cavitation
    examples: ["Sludge pump gas locks, the sample fizzes."]
  - id: gas-pocket-in-suction
    code: entrained-gas
    name: Gas gathers at a high point in the suction line
    explanation: A pocket grows at a hump or a wrongly set reducer, narrows the bore and then breaks away into the pump.
    origin: design
    prior: unusual
    signs: {suction-high-point: always, gas-in-pump: always, recovers-after-stop: often, loses-prime: often,
      since-new: sometimes, air-in-discharge: sometimes, gas-collects-in-casing: often, reducer-abrupt: sometimes,
      priming-cures-it: sometimes, intake-slurps: sometimes, long-suction-line: sometimes, liquid-gassy: sometimes,
      stood-idle: sometimes, trouble-at-start: sometimes, fades-after-start: sometimes}
    look_alikes: *gas_alikes
    confirm: Vent the high point when the flow has faded, and see whether the flow returns.
    confirm_warning: A vent on a line under vacuum lets air in. Stop the pump first.
    now: [Vent the high point.]
    lasting: [Lay the line with a steady slope and no hump or else vent it continuously., Set an eccentric reducer with its flat side on top.]
    verify: The flow holds for a week without venting.
    iso_mechanism: "5.1"
    iso_cause: "2.2"
    source: course Air or Gas in the Suction Piping
    examples: ["Flow fades and surges, the suction line has a hump with no vent."]
