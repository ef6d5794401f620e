terms:
  - id: trash
    says: [rag, wipes, wet wipe, rope, string, twine, hair, plastic bag, bag, cloth, glove, mop, nappy, diaper, floss, weed,
      leaf, leaves, algae, straw, husk, net, fiber, fibrous, stringy, debris, trash, rubbish, junk, timber, wood, branch, twig,
      stone, rock, gravel, pebble, lump, bottle, tape, zip tie, cable tie, strapping, weld rod, welding rod, swarf, seed, fat,
      foreign object, foreign body, foreign material, coverall, flange cap, wad, plait, rubber lining, shell, root, fish, 2x4,
      kelp, seaweed, bark, sawdust, hemp]
    not_in: [trash pump, trash rack, containment shell, root cause, fish scale, at root, stone cold, fiber reinforced,
      blade root, vane root, by tape, tape measure, net pressure/head/positive, timber mill, stone box, little fiber]
  - id: deposit
    says: [scale, deposit, struvite, limescale, calcium, gypsum, salt, crystal, slime, ochre, iron bacteria, mussel, barnacle, tube worm,
      marine growth, crust, buildup, build up, skin, coke, polymer, latex, encrust]
    not_in: [mill scale, fish scale, full scale, off scale, scale pit, rust scale]
  - id: passages
    kind: part
    says: [$impeller, $eye, volute, waterway, passage, vane channel, cutter, stage, impeller channel, throat, center rotor]
    not_in: [stage casing, oil passage, flush passage, cooling passage, throat bush, throat bushing, return passage, drain passage]
  - id: lodged
    kind: condition
    says: [lodge, wedge, jam, stuck, wrap, wound, tangle, ball up, drape, caught, catch in, fold, staple, stuff, pack, full, fill, lie across, lying across]

findings:
  - id: impeller-blocked
    label: Rags or debris are lodged in the impeller
    part: impeller
    question: Is anything caught in the impeller's eye or passages?
    how: Use the hand hole, or a borescope through the suction. You should see light through every passage.
    about: [impeller, passages]
    says:
      - rag up|rag ball|derag|de rag|pump clog/choke/plug|pump blocked with|clogged/choked pump + UNLESS $strainer|$seal|$suction
      - $passages $blocked|$passages $linking $blocked|$passages .. $blocked with/by|$blocked $passages|$passages partly/partially/half $blocked + UNLESS plug on|plug in|$strainer|hole|$deposit|$pipe|$valve|$seal|$oil|choke back
      - $trash .. in/inside/round/around/across/on/from/out/between $passages|$trash in .. $passages|$passages $trash|$passages with $trash|$passages .. $trash in + UNLESS sound|$noise|look for|for rag|mark|wipe off|fuse|melt|fines|$touched|$strainer|$valve|$oil|$seal|$bearing|$worn|$broken|dent|$cracked|hole|cut|pitting|back vane
      - $trash + $lodged + UNLESS sound|$noise|like|$strainer|$valve|$oil|$seal|$bearing|$pipe|ball|seat|$spring|$flush|hole|$motor|fin|$packing|float|$suction|$gland|$sleeve|$shaft|last week/month|nothing ~ $passages|hoist|lift|rotor|hub
      - pull/fish/cut .. $trash .. out/from/off $passages + UNLESS $strainer|$seal
      - $trash .. in/inside/from/out pump|pump .. $trash $lodged|pump full $trash + UNLESS sound|like|$strainer|$valve|$seal|$bearing|$pipe|pit|sump|station|house|room ~ UNLESS $stroking-pump
    denies:
      - $passages open|clear passage
      - nothing .. block/wrap/stuck/plug/caught/lodge/wedge|no blockage|no rag|clear rag
      - pump clear/clean ~ $weak-output|sewage|wet well
    source: bachus ch. 15
    examples: [impeller is full of rags]
  - id: impeller-scaled
    label: Scale or growth narrows the passages
    part: impeller
    background: rare
    question: Are the passages coated or narrowed by scale, crystals or growth?
    about: [impeller, passages]
    says:
      - $passages + scale up|furred|encrusted|scaled|calcified|coked up + UNLESS hole|$seal|pattern|texture|orifice
      - passage|waterway|channel + half .. width|narrow down|finger size|nearly shut|nearly solid + UNLESS $seal|$flush
      - $deposit + in/inside/on .. $passages + UNLESS $seal|hole|pitting|$cracked|$strainer
      - $passages|$casing|hydraulic part + $deposit + coat|encase|line|grow|thick|solid|full|choke|block|build|colonise|colonize|cover|narrow|size|clog|plug + UNLESS $strainer|hole|$seal|$pipe|pitting|$cracked|hub
    source: course Hydraulic Malfunction
    examples: [the vanes are coated in thick scale]
  - id: clearing-pump-cures
    label: Clearing, back-flushing or descaling the pump restores it for a while
    part: history
    question: Has back-flushing or cleaning out the pump brought it back before?
    warning: Do not reverse the motor to try it. That unscrews a threaded impeller.
    says:
      - cleared|once cleaned|unblock|unclog|pull .. out & $fine|again ~ $trash|$deposit ~ $passages ~ UNLESS $strainer|$seal
      - backflush|back flush|backflow|briefly reverse|second in reverse|run .. backward .. second|water/line run/drain back|let run back & $better|come back|restore|recover|good again|going + UNLESS $no-help|nothing ~ UNLESS $strainer .. $blocked|$seal|cooler|exchanger|backflush .. nothing|$check-valve|$foot-valve
      - acid soak/wash/clean|descale|chemical wash|hot water wash/through|chisel|peel .. out & restore|like new|back to normal|right back|$better ~ $passages|$flow|$pressure ~ UNLESS $seal|ball|descale water
      - after cleaning|after .. clean out & creep|within .. day|$fine ~ $weak-output ~ UNLESS $strainer|filter|$seal|$bearing
    denies:
      - backflush|back flush + nothing|$no-help
  - id: debris-can-reach-pump
    label: Debris has a way into the pump
    part: suction-side
    question: Is the strainer or screen torn, missing or bypassed, or was work done upstream?
    background: unusual
    says:
      - $trash + left in/inside .. tank/pipe/line/vessel
      - $strainer + never install/fit|not install/fit
      - rack|catcher|macerator|ragger|comminutor + missing|bypass|out service/action|struggle
      - $trash|tool + unaccounted|not .. account for
      - $strainer|trommel + torn|tear|split|bypass|missing|left out|remove early/permanently|take out early/for|lift for|out service/action|wide gap|burst|collapse and empty + UNLESS housing|inspect|$fine|$blocked|trial
      - no .. strainer/screen + fit|install|between + UNLESS $blocked
      - hole in $strainer/trommel|$strainer/trommel .. hole + UNLESS housing|$fine|$blocked|mm hole
    hints:
      - no strainer + UNLESS $blocked|differential|problem
  - id: stringy-debris-about
    label: Loose debris or stringy matter has been getting into the supply
    part: service
    role: context
    question: Has there been weed, rag, rubbish or building debris in the supply?
    background: occasional
    says:
      - pipefitter|welder|installer|contractor + rag|cap|bung|tape|hemp|dump
      - work .. inside .. $pipe/$tank|after $tank work
      - full/lot/plenty/bad .. $trash|floating $trash|$trash everywhere|weed cutting + UNLESS $strainer|$passages|$oil|$seal|$valve|$pipe|sound|lump|tape|raft
  - id: fouling-likely
    label: Shells or slime have come from the pump, or its anti-fouling has lapsed
    part: service
    question: Has it stood full of raw or sea water, or have shells or slime come out of it?
    says:
      - shell|mussel|barnacle|slime + drain|downstream|outlet|cooler|ooze + UNLESS shell and tube|$bearing|containment|$oil
      - chlorination|anti fouling|antifouling|biocide|hypochlorite doser + out service|overdue|off|stop|waiting|fail
      - idle/unused and flooded|idle flooded
  - id: rotary-pump-jams
    label: The rotors jam on something, and come free when turned back
    part: pumping-elements
    stage: any
    background: rare
    question: Does it jam going forward but come free when turned back by hand?
    warning: Lock out and relieve the pressure first. Keep fingers out of the rotors.
    says:
      - not turn forward & go/turn back
      - $trash + $lodged|between + lobe|gears|screws
      - in reverse + going|free|clear ~ stop dead|jam|stall|overload ~ lobe|gear pump|screw pump|cavity
  - id: suction-pull-weak
    label: The pump pulls less on its suction than usual
    part: suction-side
    background: occasional
    question: With the flow down, does the suction gauge read higher than usual, or show less vacuum?
    says:
      - no/hardly/little/less .. vacuum + $suction ~ $flow|$pressure + $low
      - $suction-pressure .. higher than normal/usual|level .. higher while pumping|drawdown .. less/lessen|vacuum less than normal/usual
    source: rudy
  - id: diffuser-throat-blocked
    label: The diffuser throat of a partial-emission pump is fouled
    part: casing
    background: rare
    needs: [partial-emission]
    question: Is the diffuser throat narrowed by a deposit or an object?
    says: [diffuser throat|diffuser nozzle + $blocked|$deposit|$trash]

causes:
  - id: rags-in-impeller
    code: impeller-clogged
    name: Rags and fibre wrap the impeller
    explanation: Fibre catches on the vane inlets and ropes together. It chokes the eye, drags on the casing and unbalances the rotor.
    prior: common
    origin: operation
    not_with: [positive-displacement]
    signs: {impeller-blocked: always, flow-low: usually, pressure-low: often, liquid-fibrous: usually,
      clearing-pump-cures: usually, motor-overload: often, vibration-high: often, output-unsteady: sometimes,
      shaft-tight: sometimes, motor-hums: sometimes, submersible: sometimes, repeat-failure: sometimes,
      debris-can-reach-pump: often, power-low: sometimes, noisy: sometimes, efficiency-low: sometimes,
      suction-pull-weak: sometimes, no-flow: sometimes, began-suddenly: sometimes, self-priming: sometimes, rotor-whirl: often,
      head-below-curve: often, mass-lost-or-gained: sometimes, vibration-vane-pass: rarely, recovers-after-stop: sometimes,
      suction-vacuum-weak: sometimes, stringy-debris-about: often, came-on-slowly: sometimes, variable-speed: sometimes,
      axial-flow: rarely, phase-unsteady: sometimes, vibration-changes-each-start: sometimes, debris-in-supply: sometimes}
    look_alikes:
      suction-restriction: A blocked strainer deepens the vacuum at the pump. A blocked impeller lessens it.
      unbalance: If the vibration goes when the pump is cleared, it needs no balancing.
    confirm: Lift the pump or open the hand hole and look into the eye.
    confirm_warning: Lock out and drain first. A jammed impeller can spring round when freed, and rags hide needles. Do not enter a wet well, whose gas can kill.
    now: ["Clear the impeller and volute, and reset the clearance to the wear plate or cutter."]
    lasting:
      - Repair the screens, or fit a chopper or non-clog impeller.
      - Avoid long runs at low speed. Use a reversing cycle only if the maker allows reverse rotation.
    verify: Drawdown time and current stay at their clean values for a month.
    iso_mechanism: "5.1"
    iso_cause: "3.1"
    source: bachus ch. 15
    examples: ["sewage pump flow is down, found rags wrapped round the impeller"]
  - id: object-in-impeller
    code: impeller-clogged
    name: An object is lodged in the impeller or volute
    explanation: One blocked passage cuts the flow at a stroke and throws the rotor out of balance. Shut-off head changes little.
    origin: maintenance
    not_with: [positive-displacement]
    signs: {impeller-blocked: always, flow-low: usually, pressure-low: usually, debris-can-reach-pump: usually,
      began-suddenly: often, output-stepped-down: often, vibration-high: often, shutoff-head-normal: often,
      suction-pull-weak: often, power-low: often, noisy: sometimes, since-new: sometimes, after-overhaul: sometimes,
      clearing-pump-cures: sometimes, shaft-tight: rarely, rotor-whirl: often, head-below-curve: often,
      mass-lost-or-gained: sometimes, vibration-vane-pass: rarely, suction-vacuum-weak: sometimes, stringy-debris-about: often,
      debris-in-supply: sometimes, supply-as-usual: sometimes}
    look_alikes:
      impeller-damage: A lost vane also gives a sudden shake and less head. A borescope shows which.
    confirm: Pass a borescope through the suction or a drain, and look along every passage.
    confirm_warning: Lock out, isolate and drain first.
    now: ["Remove the object, check the vanes for cracks, and search the suction line for more."]
    lasting: ["Repair or fit the strainer, and account for tools, caps and rags before closing a line or tank."]
    verify: Flow and running-speed vibration are back at their earlier values.
    iso_mechanism: "5.1"
    iso_cause: "3.3"
    source: bachus ch. 15; course Hydraulic Malfunction
    examples: ["flow dropped suddenly, a piece of wood was wedged in the impeller"]
  - id: passages-scaled
    code: impeller-clogged
    name: Scale or growth narrows and roughens the passages
    explanation: Rough, narrow passages waste head as friction, so head falls with flow while shut-off head and power change little.
    origin: operation
    not_with: [positive-displacement]
    signs: {impeller-scaled: always, flow-low: usually, pressure-low: usually, came-on-slowly: usually,
      clearing-pump-cures: often, impeller-blocked: often, shutoff-head-normal: often, power-low: often,
      suction-pull-weak: sometimes, stood-idle: sometimes, shaft-tight: sometimes, efficiency-low: sometimes,
      vibration-high: sometimes, repeat-failure: rarely, head-below-curve: usually, mass-lost-or-gained: sometimes,
      fouling-likely: often, liquid-sets: sometimes, shutoff-head-low: rarely, rotor-whirl: sometimes,
      liquid-corrosive: sometimes, trouble-in-hot-weather: sometimes, debris-in-supply: sometimes, supply-as-usual: sometimes}
    look_alikes:
      internal-wear: Worn rings lower the shut-off head as well, and cleaning does not help.
      discharge-restriction: A scaled pipe raises the discharge pressure. A scaled pump lowers it.
    confirm: Open the pump and measure the passages, or compare a test before and after cleaning.
    confirm_warning: "Lock out, isolate and drain first. Have the scale identified before using acid: sulfide scale gives off poisonous gas, and oilfield scale can be radioactive."
    now: ["Descale the impeller and casing with a cleaner that suits their metal, and check the balance."]
    lasting: ["Treat the liquid or flush at each stop, and clean on a schedule set by the fall in head.", Consider a smooth coating.]
    verify: The cleaned pump meets its curve.
    iso_mechanism: "5.1"
    iso_cause: "3.1"
    source: course Hydraulic Malfunction
    examples: ["head has fallen gradually, impeller passages are coated with hard scale"]
  - id: partial-emission-throat-fouled
    code: impeller-clogged
    name: The diffuser throat of a partial-emission pump is fouled
    explanation: One small throat sets the most that this pump can pass, so a little deposit makes the head collapse early.
    prior: rare
    origin: operation
    needs: [partial-emission]
    signs: {diffuser-throat-blocked: always, shutoff-head-normal: usually, flow-low: usually, pressure-low: often, impeller-blocked: sometimes}
    look_alikes:
      high-flow-operation: A clean throat also chokes, but only beyond the rated flow.
    confirm: Gauge the throat's bore against the drawing.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Clean the throat without enlarging it.]
    lasting: [Fit a suction strainer finer than the throat.]
    verify: The head holds up to the rated flow.
    iso_mechanism: "5.1"
    iso_cause: "3.1"
    examples: ["partial emission pump, flow is low, diffuser throat is fouled"]
  - id: object-in-rotary-pump
    code: impeller-clogged
    name: An object or rag jams a rotary pump
    explanation: Gears, lobes and screws pass nothing hard that is thicker than their clearance, so they stop dead.
    prior: rare
    origin: operation
    needs: [rotary-pump]
    signs: {rotary-pump-jams: always, shaft-tight: usually, debris-can-reach-pump: usually, motor-overload: often, began-suddenly: often,
      stringy-debris-about: often, overpressure-damage: sometimes, no-flow: sometimes, hard-object-passed: sometimes}
    look_alikes:
      rotor-rub: Rotors that have grown or galled are tight in both directions.
      liquid-properties: A liquid that has set frees when it is warmed.
    confirm: Take off the cover and look between the rotors.
    confirm_warning: Lock out, isolate and relieve the pressure first. Keep fingers out of the rotors while the shaft is turned.
    now: ["Remove the object, dress any burrs, and check the timing and the shafts before restarting."]
    lasting: [Fit or repair a strainer or macerator ahead of the pump.]
    verify: It turns freely by hand through a full turn, and runs at its usual current.
    iso_mechanism: "5.1"
    iso_cause: "3.1"
    examples: ["lobe pump seized, a rag is wedged between the lobes"]

choices:
  - id: passage-check
    part: casing
    needs: [partial-emission]
    question: What do the impeller and diffuser throat look like?
    options: [diffuser-throat-blocked, impeller-blocked, impeller-scaled]
