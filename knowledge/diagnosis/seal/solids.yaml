findings:
  - id: seal-coked
    label: Hard black coke has built up on the seal
    part: seal
    background: rare
    question: Is there hard black coke on the air side of the seal?
    implies: [seal-fouled]
    says:
      - coke|coking|carbonized|carbonised|hard black deposit|black hard deposit|hard black stuff/crust/carbon|
        bake layer|varnish|lacquer|carbon deposit|carbon build up + UNLESS coker|coke oven|coke cut|tube|$bearing|
        $packing ~ $seal|$seal-box|$lapped-face|bellows
    hints: [black deposit + outside|air side|atmospheric side ~ $seal]
    source: seal-makers
  - id: seal-crystals
    label: Crystals or a dried crust have grown on the seal
    part: seal
    stage: any
    background: rare
    question: Are there crystals or a dried crust round the gland?
    implies: [seal-fouled]
    says:
      - crystal .. on/round/around/at/in/under/grow/form|$seal-box .. crystal|white needle|chalky ring/deposit|
        crystallize|crystallise|salt out|salt up|crust|beard|white deposit|chalk|limescale|glassy deposit|toffee|
        solidify|polymerize|polymerise|gel|glue .. shut|hard .. like glass ~ $seal|$seal-box|$lapped-face|$seal-spring
        ~ UNLESS $packing
      - sugar/wax/syrup/resin/latex/glue/product/polymer/paint/chocolate set/harden/dry/cure|ridge scale|
        scale .. on $sleeve ~ $seal|$lapped-face|$seal-spring
    source: bachus ch. 14
  - id: liquid-sets
    label: The liquid crystallises, sets or polymerises
    part: service
    role: context
    background: occasional
    question: Does the liquid crystallise, set or leave a crust as it dries or cools?
    says:
      - sugar|syrup|molasses|caustic|brine|urea|ammonium sulfate/sulphate|black liquor|green liquor|latex|monomer|
        styrene|wax|waxy|lime|gypsum|hard water|silicate|paint pump|paint line|adhesive|starch|resin|isocyanate|
        chocolate|glucose|molten|set in air|boric acid + UNLESS resin fill|like sugar|like .. wax
    source: bachus ch. 14
  - id: seal-better-rinsed
    label: Rinsing or cleaning the seal stops the leak for a while
    part: seal
    stage: any
    background: rare
    question: Does the seal last longer when the pump is rinsed before it stops?
    says:
      - rinse|hose with|hosing|wash with|cleaned off|steam lance + stop $leak|buy .. day|hold again|seal again|
        rarely fail|last longer ~ $seal|$seal-box|$lapped-face
      - rinse|hot water through|flush through|wash out|weak liquor + before/first|planned stop & survive|no trouble|
        $fine ~ $seal
  - id: leaks-after-standing
    label: The leak starts after the pump has stood
    part: seal
    stage: any
    question: Does the leak start when the pump is restarted after standing?
    says:
      - $leak|tear + monday|after .. weekend|after stand|after sit|after .. idle
      - $seal|$lapped-face + $failed|$leak|tear|$broken + restart after|first start after|on restart + UNLESS blowdown|
        blow down|refill|drain
  - id: system-dirty
    label: Dirt has been let into the system
    part: history
    role: context
    background: occasional
    question: Is there rust, scale or building dirt in the system?
    how: Let a sample settle, and try it with a magnet.
    says:
      - never/not flush + pipe|pipework|system|loop|line
      - weld scale/slag|construction debris|magnetite|pigging|pig run|filter burst/bypass|dirty system|
        system water .. black/brown/dirty|water .. black/ink|iron oxide|iron radiator|cling .. magnet|cat fines|
        diatomaceous|precoat|plaster ~ $seal|$lapped-face ~ UNLESS $bearing
  - id: flush-from-discharge
    label: The seal or packing is flushed from the pump's own discharge
    part: seal-system
    not_with: [sealless]
    role: context
    background: common
    says:
      - plan 11/12/14/21/31/41|plan 11/52|plan 11/53|plan 11/61|plan 11/62|plan 21/52|plan 21/62
      - line/tube/pipe/$flush .. from/off .. discharge + $seal|$seal-box|$flush
      - $flush + own discharge|own casing|tap off
      - discharge recirculation/bypass line
    source: bachus ch. 14
    examples: ["seal flush: plan 11"]

choices:
  - id: seal-deposits
    part: seal
    question: Is anything deposited in or on the seal?
    how: Look before you wash it, on both the liquid side and the air side.
    options: [solids-in-chamber, grit-in-faces, springs-clogged, seal-crystals, seal-coked, carbon-dust]

causes:
  - id: abrasives-in-seal
    code: seal-solids
    name: Abrasives grind the seal faces
    explanation: Fine grit gets between the faces, beds into the carbon and cuts circles in the hard face.
    prior: common
    origin: design
    not_with: &no-seal [sealless, packed-gland]
    signs: {solids-increased: sometimes, harder-material-lasts: rarely, faces-abraded: always, faces-scored: often,
      solids-in-chamber: often, liquid-abrasive: usually, system-dirty: often, springs-clogged: sometimes,
      seal-hang-up: sometimes, flush-from-discharge: sometimes, failed-within-months: often,
      failed-within-days: sometimes, repeat-failure: often, liquid-changed: rarely, slurry-pump: rarely,
      seal-unflushed: sometimes, seal-general-purpose: sometimes, every-seal-fails-alike: sometimes,
      face-worn-away: sometimes, flush-external: rarely, seal-supply-changed: rarely}
    look_alikes: &solids-look-alikes
      seal-support: If a clean flush is meant to keep solids out, check first that it flows and is above chamber pressure.
      seal-face-dry: Dry faces are blued or heat-checked. Abraded ones are scored and show no heat.
    confirm: Let a sample from the seal chamber settle, and look at the carbon through a glass for embedded grit.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: ["Replace the seal, wash out the chamber, and find where the solids come from."]
    lasting: ["Use two hard faces, such as silicon carbide against itself.", Keep solids out with a clean flush or an open tapered chamber.]
    verify: The faces are still polished at the next inspection.
    iso_mechanism: "2.4"
    iso_cause: "3.1"
    source: bachus ch. 14; seal-makers
    examples: ["seal faces are grooved, sand in the seal chamber"]
  - id: seal-springs-clogged
    code: seal-solids
    name: Solids clog the springs and hang the seal up
    explanation: Sediment or fibre packs the springs and the sliding o-ring, so the face cannot follow the shaft.
    origin: design
    not_with: *no-seal
    signs: {seal-hang-up: always, springs-clogged: usually, solids-in-chamber: usually, liquid-abrasive: often,
      liquid-fibrous: sometimes, liquid-sets: sometimes, faces-abraded: sometimes, flush-from-discharge: sometimes,
      system-dirty: sometimes, seal-better-rinsed: rarely, failed-within-months: often, repeat-failure: often,
      seal-unflushed: sometimes, seal-general-purpose: sometimes, grit-in-faces: sometimes}
    look_alikes:
      <<: *solids-look-alikes
      elastomer-chemical: A swollen o-ring also jams the seal, but with clean springs.
    confirm: Before cleaning the seal, press the sprung face. It stays where it is pushed.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: ["Clean or replace the seal, and clear the chamber."]
    lasting: ["Fit a slurry seal, with its springs outside the liquid.", "Draw the chamber to suction, or give it a clean flush."]
    verify: The face springs back freely at the next inspection.
    iso_mechanism: "1.6"
    iso_cause: "1.0"
    source: bachus ch. 14
    examples: ["seal leaks, the springs are clogged with sludge"]
  - id: product-sets-on-seal
    code: seal-solids
    name: The product crystallises or sets on the seal
    explanation: The trace that crosses the faces dries or cools to a solid, which glues, scores and jams them.
    origin: design
    not_with: *no-seal
    signs: {seal-crystals: always, liquid-sets: usually, seal-hang-up: often, faces-abraded: often,
      grit-in-faces: often, seal-leaks: usually, solids-in-chamber: sometimes, leaks-after-standing: often,
      seal-better-rinsed: sometimes, carbon-pitted: sometimes, face-chipped: sometimes, liquid-viscous: sometimes,
      liquid-corrosive: sometimes, leaks-when-cold: rarely, trouble-at-start: often, trouble-when-cold: rarely,
      stood-idle: rarely, failed-within-months: often, repeat-failure: often, seal-unflushed: sometimes,
      seal-drive-worn: sometimes, face-cracked: sometimes, seal-general-purpose: rarely}
    look_alikes: *solids-look-alikes
    confirm: See whether the deposit dissolves in warm water or in the product's solvent.
    confirm_warning: Read the liquid's safety data sheet first. Some deposits burn the skin or react with water.
    now:
      - Wash the deposit off and replace scored faces.
      - Before each stop, rinse the pump with a liquid that is safe with the product.
    lasting: ["Add a quench (plan 62) or a dual seal.", "Hold the chamber at a temperature that keeps the product liquid."]
    verify: No crust forms at the gland after a weekend's stop.
    iso_mechanism: "1.6"
    iso_cause: "1.0"
    source: bachus ch. 14
    examples: ["seal leaks on the brine pump, crystals all round the gland"]
  - id: seal-coking
    code: seal-solids
    name: Hot oil cokes on the air side of the seal
    explanation: Oil that crosses the faces bakes to hard carbon in the air, and the deposit stops the face from moving.
    prior: unusual
    origin: design
    not_with: *no-seal
    signs: {seal-coked: always, seal-hang-up: usually, liquid-hot: usually, service-very-hot: usually,
      liquid-petroleum: usually, faces-abraded: sometimes, grit-in-faces: sometimes, came-on-slowly: sometimes,
      failed-within-months: often, repeat-failure: often, springs-clogged: often, liquid-viscous: sometimes}
    look_alikes:
      seal-support: If a steam quench is fitted, coke means that it is off or blocked.
    confirm: Look for hard black deposit under the bellows or ahead of the sliding ring, on the air side.
    confirm_warning: Lock out, isolate, drain and let the pump cool first. Hot oil can ignite on meeting air.
    now: [Replace the seal and clean the sleeve.]
    lasting: ["Add a dry steam or nitrogen quench (plan 62), at a few psi.", Cool the seal chamber.]
    verify: The quench drain runs clear and the seal stays dry.
    iso_mechanism: "1.6"
    iso_cause: "1.0"
    source: seal-makers; api-682 plan 62
    examples: ["hot oil pump, the seal is coked up and leaking"]
