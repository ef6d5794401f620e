terms:
  - id: trash
    says: [rag, wipes, wet wipe, rope, string, twine, hair, plastic bag, bag, cloth, fabric, glove, mop, nappy, diaper, floss, weed, leaf, leaves,
      algae, straw, husk, net, fiber, fibrous, stringy, debris, trash, rubbish, junk, timber, wood, branch, twig, stone, rock, gravel, pebble,
      lump, bottle, tape, zip tie, cable tie, strapping, weld rod, welding rod, swarf, seed, fat, foreign object, foreign body, foreign material,
      coverall, flange cap, wad, plait, rubber lining, shell, root, fish, 2x4]
    not_in: [trash pump, trash rack, containment shell, root cause, fish scale, at root, stone cold, fiber reinforced, blade root, vane root]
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
      - $passages + $blocked + UNLESS plug on|plug in|$strainer|hole|$deposit|$pipe|$valve|$seal|$oil
      - $trash + $passages + UNLESS sound|$noise|look for|for rag|mark|wipe off|fuse|melt|fines|$touched|$strainer|$valve|$oil|$seal|$bearing|$worn|$broken|dent|$cracked|hole|cut|pitting|back vane
      - $trash + $lodged + UNLESS sound|$noise|like|$strainer|$valve|$oil|$seal|$bearing|$pipe|ball|seat|$spring|$flush|hole|$motor|fin|$packing|float|$suction|$gland|$sleeve|$shaft ~ $passages|hoist|lift|rotor|hub
      - rag up|rag ball|derag|de rag|pump clog/choke/plug|pump blocked with|clogged/choked pump + UNLESS $strainer|$seal|$suction
    denies: [nothing .. block/wrap/stuck/plug/caught|no blockage|no rag, $passages open|clear passage]
    source: bachus ch. 15
    examples: [impeller is full of rags]
  - id: impeller-scaled
    label: Scale or growth narrows the passages
    part: impeller
    background: rare
    about: [impeller, passages]
    says:
      - $passages|$casing|hydraulic part + $deposit + coat|encase|line|grow|thick|solid|full|choke|block|build|colonise|colonize|cover|narrow|size|clog|plug|foul + UNLESS $strainer|hole|$seal|$pipe|pitting|$cracked
      - $passages + scale up|furred|encrusted|scaled|calcified|coked up + UNLESS hole|$seal|pattern|texture|orifice
      - passage|waterway|channel + half .. width|narrow down|finger size|nearly shut|nearly solid + UNLESS $seal|$flush
      - $deposit + in/inside/on .. $passages + UNLESS $seal|hole|pitting|$cracked|$strainer
    source: course Hydraulic Malfunction
    examples: [the vanes are coated in thick scale]
  - id: clearing-pump-cures
    label: Clearing, back-flushing or descaling the pump restores it for a while
    part: history
    question: Does back-flushing, briefly reversing or cleaning out the pump bring it back?
    says:
      - backflush|back flush|backwash|run .. in reverse|briefly reverse|reverse briefly|reverse .. second|water run back & $better|come back|restore|keep|recover ~ UNLESS $strainer|$seal|cooler|exchanger
      - acid soak/wash/clean|descale|chemical wash|hot water wash|chisel|peel .. out & restore|like new|back to normal|$better ~ $passages ~ UNLESS $seal|ball
      - cleared|once cleaned|unblock|unclog|pull .. out & $fine|again ~ $trash|$deposit ~ $passages ~ UNLESS $strainer|$seal
  - id: debris-can-reach-pump
    label: Debris has a way into the pump
    part: suction-side
    question: Is the strainer or screen torn, missing or bypassed, or was work done upstream?
    says:
      - $strainer + hole in|torn|tear|split|bypass|missing|left out|remove early|burst|collapse and empty + UNLESS housing
      - no .. strainer/screen + fit|install
      - unaccounted|not .. account for
      - $trash + left in/inside .. tank/pipe/line/vessel
  - id: suction-pull-weak
    label: The pump pulls less on its suction than usual
    part: suction-side
    background: occasional
    says:
      - no/hardly/little/less .. vacuum + $suction ~ $flow|$pressure + $low
      - $suction-pressure higher than normal/usual|level .. higher while pumping|drawdown .. less/lessen
    source: rudy
  - id: diffuser-throat-blocked
    label: The diffuser throat of a partial-emission pump is fouled
    part: casing
    background: rare
    needs: [partial-emission]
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
      debris-can-reach-pump: sometimes, power-low: sometimes, noisy: sometimes, efficiency-low: sometimes,
      suction-pull-weak: sometimes, no-flow: sometimes, began-suddenly: sometimes, self-priming: sometimes, rotor-whirl: often,
      head-below-curve: often, mass-lost-or-gained: sometimes, vibration-vane-pass: rarely, recovers-after-stop: sometimes,
      suction-vacuum-weak: sometimes}
    look_alikes:
      suction-restriction: A blocked strainer deepens the vacuum at the pump. A blocked impeller lessens it.
      unbalance: If the vibration goes when the pump is cleared, it needs no balancing.
    confirm: Lift the pump or open the hand hole and look into the eye.
    confirm_warning: Lock out and drain first. A jammed impeller can spring round when freed, and rags hide needles.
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
      suction-pull-weak: often, power-low: sometimes, noisy: sometimes, since-new: sometimes, after-overhaul: sometimes,
      clearing-pump-cures: sometimes, shaft-tight: rarely, rotor-whirl: often, head-below-curve: often,
      mass-lost-or-gained: sometimes, vibration-vane-pass: rarely, suction-vacuum-weak: sometimes}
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
      clearing-pump-cures: often, impeller-blocked: often, shutoff-head-normal: often, power-low: sometimes,
      suction-pull-weak: sometimes, stood-idle: sometimes, shaft-tight: sometimes, efficiency-low: sometimes,
      vibration-high: rarely, repeat-failure: rarely, head-below-curve: usually, mass-lost-or-gained: sometimes}
    look_alikes:
      internal-wear: Worn rings lower the shut-off head as well, and cleaning does not help.
      discharge-restriction: A scaled pipe raises the discharge pressure. A scaled pump lowers it.
    confirm: Open the pump and measure the passages, or compare a test before and after cleaning.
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
    now: [Clean the throat without enlarging it.]
    lasting: [Fit a suction strainer finer than the throat.]
    verify: The head holds up to the rated flow.
    iso_mechanism: "5.1"
    iso_cause: "3.1"
    examples: ["partial emission pump, flow is low, diffuser throat is fouled"]

choices:
  - id: passage-check
    part: casing
    needs: [partial-emission]
    question: What do the impeller and diffuser throat look like?
    options: [diffuser-throat-blocked, impeller-blocked, impeller-scaled]
