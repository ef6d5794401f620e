# A rotor that runs eccentric: bent, or out of balance.
terms:
  - {id: runout, says: [runout, run out, tir, eccentricity, total indicated/indicator], not_in: [run out oil, run out grease, run out water, run out curve, at run out]}
  - {id: truing-rig, says: [vee block, v block, between center, lathe, on rollers, on stands, surface plate, granite, surface table]}
  - {id: bowed, kind: condition, says: [bent, bow, bowed, banana, crooked, kink, sprung, warp, not straight, out true, not true, out round, permanent set]}
  - {id: rotating-mass, says: [$impeller, $rotor, fan, pulley, sheave, $coupling, spacer, flywheel]}

findings:
  - id: shaft-runout-high
    label: The shaft is bent or runs out
    part: shaft
    stage: stopped
    background: rare
    effort: medium
    question: Does a dial on the shaft swing more than 0.002 in (0.05 mm) as you turn it by hand?
    how: Read on clean bare metal near the seal. On the bench, rest the journals on vee blocks and read along the length.
    warning: Lock out the driver first.
    about: [runout]
    says:
      - $shaft|$rotor|headshaft + $bowed +
        UNLESS $bolt|$vane|$pipe|$foot|key|guard|disc pack|orbit|under load|skipping rope|at $speed-figure|for bent|suspect
      - $shaft|$rotor + bend + permanent|slight|find|in middle|near + UNLESS fatigue|mode|moment|stress|load
      - excessive/high/big/bad/large/much .. runout|runout .. high/excessive/over/beyond +
        UNLESS $gland|chamber|box|$seal-face|flow|curve|$belt
      - $shaft|$rotor + not lie flat|rock .. $truing-rig|roll .. lope/wobble/unevenly
      - high spot/point + same side/place|follow|keyway|mid span|middle ~ $shaft|$dial|$runout|$truing-rig
      - $rotor/$shaft sag/droop|sag in $rotor/$shaft + UNLESS static|natural|$motor mount|bracket|bar sag
      - $shaft|$rotor|center + run eccentric|eccentric to journal
      - journal + oval|lobed|lobes|out round|roundness + UNLESS housing|$race
      - stub/shaft end/tip/extension + $small-length out|out by|indicate $small-length
      - high spot/point + always|same direction ~ $shaft|$rotor|$dial|$truing-rig
      - daylight|gap + under .. middle ~ $truing-rig
    denies:
      - $shaft/$rotor .. straight/true +
        UNLESS not|when bare|straight after|straight from|straight away|straight in|straight on|straight back|straight up
      - dial/clock/run/spin/indicate/measure true|measure straight|runout .. negligible/nil/zero/within
      - $shaft check .. $fine|$shaft fine/ok/good/perfect
    source: bachus ch. 9
    examples: [shaft is bent, shaft runout 0.007 in]
  - id: shaft-wobbles
    label: The shaft wobbles even when turned slowly
    part: shaft
    stage: stopped
    background: rare
    question: Can you see the shaft end wobble when it is turned slowly?
    warning: Lock out the driver first.
    says:
      - wobble|orbit|whip|lope|eccentric + by hand|barring|bar over|turn slowly|crawl|slow/low speed|coast down
      - $shaft|$sleeve|pulley|shaft end + wobble + UNLESS $loose|rock
      - slow roll + $small-length|high|vector|large|$order-one|runout + UNLESS $fine|low
      - $order-one|displacement + even at .. rpm/speed|down to rest|not fall .. speed
      - describe/travel/move/trace .. circle ~ slowly|by hand ~ $shaft|$impeller|tip
      - hub|$impeller + wobble + UNLESS $loose|rock|key ~ $shaft|$dial|high spot/point|$order-one
      - even at/down .. barring/turning/crawl speed|down to turning/barring speed
      - $gland + move .. with .. rotation/shaft|orbit
      - tip/end .. $shaft|$shaft tip/end + blur|orbit
    hints: [$leak + pulse|spurt ~ $order-one|$shaft-rate ~ $gland|box|$shaft]
  - id: tight-spot-each-turn
    label: It drags at one point in each turn
    part: shaft
    stage: stopped
    question: Does the shaft drag at the same point in every turn by hand?
    warning: Lock out the driver first.
    implies: [shaft-tight]
    says:
      - tight/hard/stiff spot|tight/stiff/drag/bind/catch/touch at one spot/point/place + UNLESS $order-two|balance|knife|$seal-face
      - drag|bind|catch|rub +
        once per/each/every rev/revolution/turn/rotation|same angle/point/place/spot .. turn/rev|one point .. turn/rotation
  - id: shaft-mishandled
    label: The shaft or rotor was dropped, struck or badly stored
    part: history
    background: rare
    question: Was the shaft dropped, struck, lifted by its end, or stored lying for years without turning?
    says:
      - sling/lift/hoist/choker/pick .. by/round/around $shaft|forklift .. into/hit .. $shaft/$drive-end
      - $rotor|$shaft + store|crate|storage|shelf|warehouse + horizontal|on .. blocks|without .. turn|never turn|unsupported
      - cold drawn|unrelieved|not stress relieve|without stress relief ~ $shaft
      - $shaft/$rotor .. dropped +
        UNLESS $bearing|$pressure|$flow|$speed|$vibration|thrust|axial|start|$small-length|into|$impeller|little|slightly|bit|onto .. $seal/$bearing
      - $shaft/$rotor .. fall/slide off|$shaft/$rotor .. slip/fall from .. sling/crane/hoist|$shaft .. hit/struck/knocked by
      - rest/stand/lay .. on .. $impeller/$shaft end|support at ends
      - pick/lift .. by .. middle/end ~ $shaft
      - drop/fall/land .. on/onto .. $shaft/$coupling/hub/$drive-end + UNLESS $oil|water|drip|$pressure|$vibration|$amps
      - lift/sling/hoist/pick .. by .. bottom/lower/impeller/coupling end|$shaft .. as .. lifting point
      - press|pry bar|crowbar|sledge|hammer|wedges + $impeller|hub + off ~ $order-one|$shaft-rate|wobble|$vibration
      - $shaft + build up|weld|metal spray|blue patch/mark/spot ~ $order-one|$shaft-rate|wobble ~ UNLESS $shaft .. $broken
  - id: stopped-dead-earlier
    label: It was once stalled or seized, and the shaft was kept
    part: history
    role: context
    question: Was it ever stalled by an object or seized, and then rebuilt on the same shaft?
    says:
      - $since|once|earlier|last year/month + stall|jam|seize|wreck ~ $order-one|$shaft-rate|$vibration|wobble ~ new|renew|replace
  - id: stood-hot-unturned
    label: It stood hot without being turned
    part: history
    background: rare
    question: Does it bind or shake only when restarted while still hot, after standing unturned?
    says:
      - with no barring|without barring|barring/turning gear .. out service|barring/turning gear .. fail/broken/unserviceable ~
        hot|feed pump
      - thermal bow|hogging|hogged|rotor bow .. hot/cool
  - id: straightening-cures
    label: Straightening or changing the shaft cured it
    part: history
    background: rare
    says: [straighten|press high spot|new shaft + UNLESS $pipe|vane & $calmed + UNLESS $no-help ~ $vibration|$order-one|$seal]
  - id: rotor-bows-assembled
    label: The shaft is true bare, and bows when its stack is tightened
    part: shaft
    background: rare
    effort: high
    question: Is the bare shaft true, but the rotor out of true once its nuts are tightened?
    says:
      - $bowed|$runout + when/once/as/after .. nut .. tighten/tight|when/once .. stacked/assembled
      - spacer/sleeve/hub faces + out square|not square|not parallel ~ $bowed|$runout
  - id: rotor-out-of-balance
    label: The rotor has a heavy spot
    part: shaft
    background: rare
    effort: high
    question: Does the rotor fail a balance check, or always roll to the same spot?
    how: Spin it on a balancing machine, or rest it on level knife edges.
    about: [balance]
    says:
      - unbalance|imbalance|out balance|off balance|heavy side +
        UNLESS voltage|$amps|phase|supply|thrust|hydraulic|axial|$seal|$flow|electrical|balance disc/drum/line/piston|bellows|spring|unbalanced one/type|when new|check for
      - knife edges|level rails|mandrel|pendulum ~ same spot/place/vane/position/side|bottom|one position|roll
      - roll/settle/stop/swing .. same spot/place/position + $rotating-mass|always
      - g in|gram inch|g mm|gmm|oz in|ounce inch + residual|allowed|against|out
      - core shift|casting void + $impeller|$rotor|casting|one side
      - balance/balancing machine/check/stand|static check + fail|out by|way out|over|times|swing
      - $impeller|blade|$rotor + lighter/heavier .. one side|heavier than .. other/original
      - couple/static/dynamic unbalance
      - heavy spot & UNLESS tight|stiff
    denies:
      - $impeller/$rotor .. balanced + UNLESS balance drum/disc/line/hole/leak|after|not|never|individually|need|static
      - balance cert/certificate/report .. $fine
      - in balance
      - balanced to g
      - balancer|balancing machine + $fine|check out|spin on
    source: bachus ch. 9
    examples: [impeller is out of balance]
  - id: not-balanced-after-work
    label: A rotating part was altered or replaced without balancing
    part: history
    background: rare
    question: Was the impeller trimmed, welded, coated or replaced without being balanced?
    says:
      - not/never/without/nobody .. balance/rebalance +
        UNLESS balance line/hole/drum/disc/pipe|$seal|$amps|voltage|help|problem|issue|cure|fix|thrust
      - no balance/balancing cert/certificate/report/mark|skip .. balance|only static/statically balance
      - $impeller +
        trim|cut down|cut from|turn down|weld|hardface|hard face|coat|build up|braze|repair|foundry|aftermarket|cheap|grind|dress ~
        $order-one|$shaft-rate|rotation speed|unbalance|imbalance ~ UNLESS $vane-rate|times running/shaft|$cutwater|lowest
      - counterweight|balance weight|balancing weight|putty + off|$missing|lose|fall|throw
      - balance/correct .. single plane|only .. statically|balance .. individually + UNLESS $seal
      - balance washer/clip/weight + find|lie|lying|$loose|come off
      - one/two $vane|$vane tip|leading edge + weld|hardface|build up|grind|dress|take off|file ~ $vibration|$any-vibration|buzz|hum
      - fan|flywheel|sheave|pulley + $replaced|take off|put back|weld + UNLESS fan pump ~ $order-one|$shaft-rate|$any-vibration ~
        UNLESS $bearing $hot
  - id: mass-lost-or-gained
    label: A rotating part has lost or gained weight on one side
    part: impeller
    background: rare
    question: Is there a patchy deposit, a lost piece of coating or a missing weight on the impeller, rotor or fan?
    says:
      - coating|deposit|scale|buildup|build up|lining|crust|cake|layer|varnish|lump +
        one side|half|uneven|patchy|lopsided|lower part|flake off|come off|break off|shed ~ $order-one|$shaft-rate|$vibration
      - fan + lose/missing/break .. blade|blade missing/break ~ $order-one|$vibration
      - $impeller + thick/thicker/heavier .. one side|lopsided
      - acid wash|descale|wash/clean .. $impeller & smooth|$calmed|bring .. back ~ $order-one|$shaft-rate
  - id: coupling-mass-off
    label: A key or coupling part was put back off balance
    part: coupling
    background: rare
    question: Does a key stand well out of its hub, or was the coupling refitted with odd bolts or off its marks?
    says:
      - half key|full key|key + too long/short|stick out|project|protrude|overhang|full length|same side ~
        $order-one|$vibration|$shaft-rate|balance|motor speed
      - match marks|matchmarks|stamped letters ~ $coupling|spacer
      - $coupling $bolt|$coupling washer + odd|different|mixed|mismatch|longer|heavier
      - $bolt + heavier|lighter|different weight/length ~ $coupling
      - $bolt + longer|odd|from .. bin|extra washer + UNLESS $foot|$flange ~ $coupling ~ $order-one|$shaft-rate
  - id: balancing-cures
    label: Balancing, or a trial weight, cut the vibration
    part: vibration
    background: rare
    effort: high
    question: Does a trial weight change the 1x in a steady, repeatable way?
    warning: Lock out to fit the weight, fix it so that it cannot fly off, and refit the guard.
    says:
      - rebalance|after balance|field/trim/shop balance + UNLESS $no-help|$twice-or-more & $calmed + UNLESS $no-help ~
        UNLESS $no-help|briefly|but left|puzzling
      - trial weight/mass/run|correction/balance weight|add/tape/weld/remove/grind .. $any-mass|gram + UNLESS $grease & $calmed +
        UNLESS $no-help ~ $vibration|$order-one|$shaft-rate|$any-vibration
      - $any-mass|gram + on|add|trial + bring|brought|cut|drop ~ $vibration|$order-one|$any-vibration
      - two plane + $calmed
      - trial mass/weight + response|repeatable
      - $calmed + after .. balance + UNLESS $no-help|balance line/hole ~ $vibration|$order-one
      - balancing + reduce|cure|solve|lower|bring .. down + UNLESS $no-help|radial reading|balance line/hole/drum|voltage ~
        $vibration|$order-one ~ UNLESS but left|briefly|temporary

readings:
  - id: shaft_runout
    label: Shaft runout (TIR)
    kind: clearance
    part: shaft
    stage: stopped
    says:
      - $shaft|$rotor + $runout + UNLESS $gland|chamber|box|face|rim|times
      - runout + UNLESS $gland|chamber|box|face|rim|$belt|flange|register
      - $truing-rig|mid span|midspan + UNLESS $gland|bore|ring|$impeller|$pipe ~ $shaft|$rotor|$runout|$dial
      - $dial + $shaft|$sleeve + swing|give|read|move +
        UNLESS $unbolted|$pipework| $flange|$foot|lift|axial|end play|end float|$bolted-up|$gland|chamber|box
      - $shaft + $bowed|clocks
    bare: ""
    plausible: [0 mil, 500 mil]
    limit: shaft-runout
    above: shaft-runout-high
    source: seal-makers
    examples: [shaft runout is 0.15 mm]

choices:
  - id: shaft-by-hand
    part: shaft
    stage: stopped
    warning: Lock out the driver first.
    question: How does the shaft feel when you turn it and lever it by hand?
    options: [tight-spot-each-turn, shaft-wobbles, shaft-has-play, shaft-end-play-high, shaft-flexes, tight-from-assembly,
      coupling-backlash, free-when-cold]
  - id: rotor-on-bench
    part: shaft
    effort: medium
    question: What do the shaft and rotor show on the bench?
    how: Look for cracks at each step and keyway, dial it on vee blocks, and see whether it always rolls to the same spot.
    options: [shaft-broken, shaft-runout-high, shaft-slender, rotor-out-of-balance, mass-lost-or-gained, rotor-bows-assembled, fit-worn-loose]
  - id: rotor-history
    part: history
    question: Was anything done to the rotor, coupling or motor before this began?
    options: [not-balanced-after-work, shaft-mishandled, shaft-remade, new-close-parts, motor-replaced, motor-moved, alignment-skipped, duty-uprated]

causes:
  - id: shaft-bent
    code: bent-shaft
    name: Bent shaft
    explanation: A knock, a seizure, long storage or stress in the bar has left a bow, which throws the seal and rings round in an orbit.
    prior: usual
    origin: maintenance
    signs: {shaft-runout-high: always, rotor-whirl: always, shaft-wobbles: often, tight-spot-each-turn: often, shaft-mishandled: often,
      vibration-1x: usually, vibration-axial: often, phase-across-pump: often, phase-round-housing: sometimes, vibration-2x: sometimes,
      straightening-cures: sometimes, balancing-no-help: sometimes, seal-leaks: often, packing-leaks: sometimes,
      internal-contact: often, shaft-remade: sometimes, after-overhaul: sometimes, stood-idle: sometimes, same-hot-and-cold: sometimes,
      rotor-bows-assembled: rarely, rub-bent-pattern: usually, rotor-one-spot: often, rub-all-round: often, track-wide: often,
      seal-fretting: sometimes, shaft-tight: sometimes, failed-within-days: sometimes, sleeve-eccentric: rarely,
      hard-object-passed: rarely, stopped-dead-earlier: sometimes, ran-dry: rarely, gland-leaks: sometimes, repeat-failure: often,
      fault-stays-with-motor: rarely, alignment-not-holding: rarely, impeller-replaced: sometimes, vibration-1x-clean: rarely,
      seal-wobbles: sometimes}
    look_alikes:
      unbalance: An unbalanced rotor dials true, and its vibration dies away with speed.
      misalignment: Misalignment reverses the phase across the coupling; a bend reverses it between the pump's own bearings.
      weak-shaft: A shaft that deflects under load is straight at rest.
    confirm: Rest the bare shaft's journals on vee blocks and dial it along its length. Over 0.002 in (0.05 mm) TIR is bent.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Renew the shaft; a straightened one often bows again., "Check the rings, bushing, seal and bearings for rubs."]
    lasting: [Dial every shaft before it is fitted., Hang spare rotors upright or turn them monthly., Never lift a pump by its shaft.]
    verify: Runout at the seal is within 0.002 in (0.05 mm) on the assembled pump.
    iso_mechanism: "1.4"
    iso_cause: "3.3"
    source: bachus ch. 9
    examples: ["seal keeps leaking, shaft runout is 9 thou"]
  - id: rotor-stack-bowed
    code: bent-shaft
    name: The rotor bows when its parts are clamped up
    explanation: Sleeves, spacers or hubs with faces out of square bend a straight shaft as the nut is tightened.
    prior: rare
    origin: maintenance
    signs: {rotor-bows-assembled: always, shaft-runout-high: usually, rotor-whirl: always, after-overhaul: usually,
      multistage: often, tight-spot-each-turn: often, internal-contact: often, vibration-axial: sometimes,
      shaft-wobbles: sometimes, rub-bent-pattern: often}
    look_alikes:
      unbalance: Dial the rotor with its nuts slack and then tight. Unbalance changes neither reading.
    confirm: Dial the rotor with the nuts slack, then tight.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Reface the sleeves and spacers square., Restack and rebalance the rotor.]
    lasting: [Record the runout of the assembled rotor at each overhaul.]
    verify: Tightening the nuts changes the runout by less than 0.001 in (0.025 mm).
    iso_mechanism: "1.4"
    iso_cause: "3.3"
    examples: ["after the rebuild the rotor bows once the nuts are tightened, high 1x"]
  - id: rotor-bowed-standing-hot
    code: bent-shaft
    name: The rotor bowed while it stood hot
    explanation: Hot liquid rises in a stopped pump, so the top of the rotor grows more. A start before it evens out can rub and set the bow.
    prior: rare
    origin: operation
    signs: {stood-hot-unturned: always, liquid-hot: always, tight-spot-each-turn: usually, rotor-whirl: usually, trouble-at-start: usually,
      shaft-runout-high: usually, multistage: often, internal-contact: often, motor-trips: sometimes, casing-unevenly-hot: sometimes,
      free-when-cold: sometimes}
    look_alikes:
      thermal-shock: Shock follows hot liquid entering a cold pump. This follows a stop.
    confirm: Dial the shaft an hour after a hot stop and again when cold. Runout that stays when cold is a permanent bend.
    confirm_warning: Lock out the driver first. The casing and pipes will burn.
    now: [Do not start it or force it round while it binds., Let the temperatures even out and dial it before the next start.]
    lasting: [Keep the warm-up flow or barring gear in service whenever it stands hot.]
    verify: It turns freely at any time after a hot stop.
    iso_mechanism: "1.4"
    iso_cause: "3.2"
    examples: ["hot feed pump stood an hour with no barring, now a tight spot and high 1x"]
  - id: rotor-not-balanced
    code: unbalance
    name: The rotor was fitted out of balance
    explanation: A heavy spot left by casting, trimming or repair pulls on the bearings with the square of speed.
    prior: usual
    origin: maintenance
    signs: {rotor-out-of-balance: always, rotor-whirl: always, vibration-1x: always, vibration-1x-clean: usually,
      balancing-cures: often, not-balanced-after-work: usually, vibration-speed-squared: usually, after-overhaul: often,
      since-new: sometimes, mass-lost-or-gained: rarely, coupling-mass-off: rarely, bearing-failed: sometimes,
      rub-bent-pattern: sometimes, same-hot-and-cold: sometimes, duty-uprated: rarely, new-close-parts: rarely,
      motor-replaced: sometimes, impeller-replaced: often, impeller-trimmed: sometimes, fault-stays-with-motor: sometimes,
      impeller-casting-flaw: rarely, noisy: sometimes, impeller-undersize: rarely}
    against: [balancing-no-help, shaft-runout-high]
    look_alikes:
      bent-shaft: Dial the shaft. A bend shows at rest; unbalance does not.
      resonance: Unbalance rises smoothly with speed; a resonance peaks and falls again.
      impeller-clogged: Debris in a passage also shakes at 1x, but comes on suddenly and cuts the flow.
    confirm: Check that the shaft is true, then spin the assembled rotor on a balancing machine.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: ["Balance the impeller, or the whole rotor if it has several.", Inspect the bearings and seal.]
    lasting: ["Balance after every trim, weld or coating.", "Order rotating parts balanced to grade G 2.5, with a certificate."]
    verify: The 1x has fallen to its old level.
    iso_mechanism: "1.2"
    iso_cause: "3.3"
    source: bachus ch. 9; vibration-chart
    examples: ["impeller was trimmed and never balanced, high 1x radial"]
  - id: rotor-lost-balance
    code: unbalance
    name: The rotor has lost its balance in service
    explanation: A deposit, a shed coating or a lost fan blade has moved the rotor's centre of mass.
    origin: operation
    signs: {mass-lost-or-gained: usually, rotor-out-of-balance: always, rotor-whirl: always, vibration-1x: always,
      vibration-1x-clean: usually, vibration-speed-squared: usually, balancing-cures: sometimes, began-suddenly: sometimes,
      came-on-slowly: sometimes, impeller-scaled: sometimes, fault-stays-with-motor: sometimes, lining-breached: rarely,
      clearing-pump-cures: sometimes, liquid-sets: sometimes, vibration-changes-each-start: rarely, liquid-abrasive: sometimes}
    against: [balancing-no-help, shaft-runout-high]
    look_alikes:
      impeller-damage: Look for a cracked or missing vane, which also costs head.
      impeller-clogged: A blocked passage cuts the flow; a thin deposit does not.
    confirm: Run the motor alone to find which rotor it is, then look for uneven deposit or loss.
    confirm_warning: Lock out before uncoupling, and secure the loose hub and key for the solo run.
    now: [Clean or repair the part and rebalance it.]
    lasting: [Trend the 1x and clean before it reaches the alarm., Find why the deposit forms or the coating lifts.]
    verify: The 1x has fallen to its old level.
    iso_mechanism: "1.2"
    iso_cause: "3.4"
    source: vibration-chart
    examples: ["coating has come off one side of the impeller and the 1x is up"]
  - id: coupling-unbalanced
    code: unbalance
    name: The coupling or its key is out of balance
    explanation: A key of the wrong length, odd bolts or a spacer off its marks puts a heavy spot on the shaft end.
    prior: unusual
    origin: maintenance
    signs: {coupling-mass-off: always, rotor-whirl: always, vibration-1x: always, vibration-1x-clean: usually, after-overhaul: often,
      rotor-out-of-balance: often, balancing-cures: sometimes, vibration-speed-squared: usually, coupling-side-bearings: sometimes}
    look_alikes:
      misalignment: Misalignment adds 2x and axial vibration, and shows on the dials.
    confirm: Check the key lengths, bolts and match marks. Turning the spacer half a turn should change the 1x.
    confirm_warning: Lock out the driver first.
    now: [Step or cut the keys to suit the hubs., Refit the spacer on its marks with matched bolts.]
    lasting: [Keep coupling parts together as a marked set.]
    verify: The 1x at the coupling end has fallen.
    iso_mechanism: "1.2"
    iso_cause: "3.3"
    examples: ["spacer went back with the match marks apart and the 1x doubled"]
