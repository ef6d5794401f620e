# Packing that is spent, badly cut or the wrong kind.
findings:
  - id: gland-bottomed
    label: The gland has little or no adjustment left
    part: packing
    stage: any
    background: rare
    question: Has the follower run out of travel?
    says:
      - no/little/hardly/barely .. adjustment/travel/takeup/thread left/remain|no more adjustment/travel|
        out adjustment/travel|no travel|no take up|adjustment/travel .. use up|end .. travel ~ $packing-words|gland
      - no adjustment + UNLESS need|require|make ~ $packing-words|gland ~ $leak
      - follower|gland + bottom out|all way in/home|fully in/home|hard against|hard up against|touch .. box|
        against .. box|butted|metal to metal + UNLESS bottom ring ~ UNLESS $lapped-face|cartridge
      - follower/gland bottom|follower/gland $linking bottom + UNLESS bottom ring/end/bolt/nut ~ UNLESS $lapped-face|
        cartridge
    denies:
      - plenty/lot/ample/good/half/enough .. adjustment/travel/takeup|adjustment/travel in hand|
        still adjustment/travel left ~ $packing-words|gland
    source: bachus ch. 12
    examples: [no adjustment left on the gland]
  - id: packing-adjustment-fails
    label: Tightening no longer controls the leak
    part: packing
    stage: any
    background: rare
    implies: [packing-leaks]
    question: Does it go on leaking however the gland is adjusted?
    says:
      - tighten|adjust|take up|nip + $no-help|no matter|every shift/day|daily|constantly ~ $packing-words|gland ~ $leak|
        $packing|travel
      - not stop .. gland|$leak .. not control|not control .. $leak|keep add .. ring|add .. ring/turn + UNLESS at bottom
        ~ $packing-words|gland
      - further/more tighten|tighten .. little|not bed in|not seal|not hold ~ $packing-words ~ $leak
      - $packing only hold/last|repack .. $number/two/three/four/five/six times|repack every|$packing consumption
      - whatever .. with nut|regardless .. nut|nip up every|repack weekly/monthly ~ $packing-words|gland
      - tighten + no difference|no help|no effect ~ $packing
      - keep add .. ring + on top
  - id: packing-hard
    label: The packing is hard, dry or shrunken
    part: packing
    background: rare
    question: Are the old rings hard, dry or crumbling?
    about: [packing]
    says:
      - $packing-set + hard|harden|brittle|dry out|dried|shrink|like wood|no give|lose .. grease/lubricant/volume|
        fall apart|crumble|spent|worn out|decay|perish + UNLESS hard against|hard water|hard coat|up hard|down hard|
        glaze|burn ~ $packing-words ~ UNLESS $oring
      - $packing worn/old/shot|worn $packing|$packing .. two/three/four/five/ten year old|last repack unknown|
        never repack
      - last repack .. year ago
      - $packing + hard|brittle|dry out|shrink|like wood|no give|lose .. grease/lubricant|crumble + UNLESS hard against|
        hard water|up hard|down hard|glaze|burn
    source: bachus ch. 12
    examples: [packing is hard]
  - id: sleeve-grooved
    label: The sleeve or box is worn where the packing runs
    part: packing
    background: unusual
    question: Is the sleeve grooved or rough where the packing runs?
    about: [sleeve]
    says:
      - $sleeve|$shaft|plunger|rod + $scored|$worn|pitting|rough|hourglass|channel|neck|waist|flake|washboard|thread|
        rust + UNLESS turn down ~ $packing-words|aramid|box leak|leak .. box|new ring last ~ UNLESS $lapped-face
      - $sleeve + $scored|scour|hourglass|corn cob|undersize|below size ~ gland|$packed-box ~ UNLESS $seal|$lapped-face|
        $oring
      - box bore|stuffing box bore|throat bush + $worn|oversize|corrode ~ $packing-set ~ UNLESS $seal|$lapped-face
    denies: [$sleeve smooth|$shaft polish|new $sleeve ~ $packing-words]
    source: bachus ch. 12
  - id: packing-badly-cut
    label: The rings are badly cut, or their joints are in line
    part: packing
    background: rare
    question: Do the ring ends gape or overlap, or do the joints lie in one line?
    says:
      - $packing-set + cut short|too short|too long|cut wrong|bad cut|poorly cut|overlap|gap at|gap between end|spiral|
        one long|one piece|coil|cut .. flat ~ $packing-words|ring cut|cut ring|packed with
      - joint|gap|end|cut|skive|scarf + in line|line up|in one line|all align|gape|open in|fray ~ $packing-words|
        ring cut|cut ring|stagger
      - not stagger|unstaggered|no stagger|without stagger|same joint position ~ UNLESS $impeller|tip
      - gap|short + $packing-set|joint|end ~ cut .. $packing-set ~ $packing-words
      - joint/end/butted .. gap|ring .. $any-clearance short ~ $packing-words
      - $packing + cut short|cut wrong|poorly cut|one long|spiral
  - id: packing-wrong-size
    label: The packing is the wrong size, or rings are missing or reversed
    part: packing
    background: rare
    question: Is the section or the number of rings different from the drawing?
    says:
      - $packing-set + wrong size/section|undersize|too small|too thin|oversize|too big|hammer .. flat|too few|
        not enough ring|face away|$backwards ~ $packing-words ~ UNLESS $oring
      - only $number/two/three ring|$number/one/two ring short|section in .. space|hammer .. flat .. fit
      - smaller/wrong/undersize/thinner section|wrong number .. ring ~ $packing-words
      - $packing + wrong size/section|undersize|too small|too thin|too big
  - id: packing-wrong-kind
    label: The packing is the wrong material for the duty
    part: packing
    background: rare
    question: Is the packing a different material from the one specified, or has the liquid rotted it?
    says:
      - wrong $packing|$packing + wrong type/kind/material/grade|not suit|unsuitable|not rated|incompatible|
        substitution|cheap|inexpensive|surface speed
      - $packing-set + rot|dissolve|to pulp|mush|slime|attack|eat away ~ $packing-words ~ UNLESS $oring
      - cotton|tallow|hemp|jute|ramie|flax|valve stem packing|valve packing|hardware shop/store + UNLESS torque|new last
        ~ $packing-words|$sleeve|gland|rope
      - acrylic|general service|general purpose + rated|on|in ~ $packing-words
      - $packing + rot|dissolve|to pulp|mush|eat away
    hints: [aramid|kevlar + UNLESS try ~ $sleeve]
    source: bachus ch. 12
  - id: packing-extruded
    label: Packing is squeezing out of the box
    part: packing
    stage: any
    background: rare
    question: Are strands of packing squeezing out past the follower?
    warning: Keep hands, rags and tools clear of the turning shaft.
    says:
      - $packing|braid|string + extrude|squeeze out|blow out|wash out|shred|bit|fragment|strand|swallow ~ $packing-words
      - bottom ring + extrude
      - $packing + extrude|squeeze out|blow out|shred

choices:
  - id: packing-removed
    part: packing
    question: What do the old packing and the sleeve show?
    how: Draw the rings one at a time and lay them out in order, with the lantern ring in its place.
    options: [packing-burnt, packing-hard, sleeve-grooved, packing-badly-cut, packing-wrong-size, packing-wrong-kind, packing-gritty,
      lantern-misplaced, lantern-blocked]

mechanisms:
  - id: packing-does-not-seal
    name: The packing no longer fills the box
    explanation: The rings cannot be pressed against the sleeve, so the leak grows.
    signs: {leak-heavy: often, packing-leaks: always, packing-adjustment-fails: usually, gland-leaks: often,
      gland-bottomed: sometimes, packing-extruded: sometimes, packed-gland: always, housing-gets-wet: sometimes,
      bearing-failed: rarely}
    source: bachus ch. 12

causes:
  - id: packing-spent
    code: packing-worn
    name: The packing is spent
    explanation: Each adjustment squeezes out more lubricant, until only hard yarn is left and the follower meets the box.
    prior: common
    origin: maintenance
    not_with: &no-packing [sealless, mechanical-seal]
    signs: {long-since-overhaul: sometimes, gland-draws-air: rarely, just-repacked: rarely,
      packing-does-not-seal: always, packing-hard: usually, gland-bottomed: usually, sleeve-grooved: often,
      came-on-slowly: often, failed-after-years: sometimes, gland-water-fitted: sometimes}
    against: [packing-drip-normal]
    look_alikes: &worn-look-alikes
      packing-flush: Grit in the rings, or a lantern ring away from its port, means that the flush failed first.
      bent-shaft: A shaft that runs out opens up new packing within days. Clock it.
    confirm: Draw all the rings. Spent ones are hard and thin, and do not spring back.
    confirm_warning: Lock out, isolate and release the pressure before the follower comes off. Pressure can blow the
      rings out.
    now: ["Remove every old ring, including those behind the lantern ring, inspect the sleeve and repack."]
    lasting: ["Repack before the follower meets the box, rather than adding rings."]
    verify: The drip can be set to about one drop a second for each inch of shaft, with travel in hand.
    iso_mechanism: "2.4"
    iso_cause: "3.4"
    source: bachus ch. 12
    examples: ["packing pours, no adjustment left on the gland"]
  - id: packing-sleeve-worn
    code: packing-worn
    name: The sleeve is worn under the packing
    explanation: New rings cannot seal on a grooved or rough sleeve, and it soon shreds them.
    prior: common
    origin: maintenance
    not_with: *no-packing
    signs: {plunger-pump: sometimes, came-on-slowly: sometimes, sleeve-grooved: always, packing-does-not-seal: always,
      repeat-failure: usually, packing-hard: sometimes, packing-wrong-kind: sometimes, just-repacked: sometimes,
      failed-within-days: sometimes, failed-within-months: sometimes, gland-tightened: rarely,
      gland-water-fitted: sometimes}
    against: [packing-drip-normal]
    look_alikes: *worn-look-alikes
    confirm: Draw the packing and run a fingernail along the sleeve. Measure the throat clearance too.
    confirm_warning: Lock out, isolate and release the pressure before the follower comes off. Pressure can blow the
      rings out.
    now: ["Replace the sleeve, and a worn throat bushing, before repacking."]
    lasting: ["Use a hardened or coated sleeve, and a packing that does not cut it."]
    verify: A repack lasts months, with only an occasional adjustment.
    iso_mechanism: "2.4"
    iso_cause: "3.4"
    source: bachus ch. 12
    examples: ["new packing leaks again in a week, sleeve is deeply grooved"]
  - id: packing-badly-fitted
    code: packing-worn
    name: The packing was badly cut or is the wrong size
    explanation: Gaps at the ring ends, joints in line or too small a section leave a path that no tightening closes.
    origin: maintenance
    not_with: *no-packing
    signs: {since-new: rarely, gland-tightened: sometimes, packing-hard: rarely, packing-badly-cut: usually,
      packing-wrong-size: often, packing-does-not-seal: always, just-repacked: usually, failed-at-once: sometimes,
      after-overhaul: sometimes, fitter-unpractised: sometimes}
    against: [packing-drip-normal]
    look_alikes: *worn-look-alikes
    confirm: Wrap a removed ring round the sleeve. Its ends should meet, and its section be half of bore less sleeve diameter.
    confirm_warning: Lock out, isolate and release the pressure before the follower comes off. Pressure can blow the
      rings out.
    now: ["Cut separate rings on a mandrel, seat each in turn, and stagger the joints by a quarter turn."]
    lasting: ["Stock die-formed sets, and put the size and ring count in the job plan."]
    verify: The leak comes down to a drip during the run-in.
    iso_mechanism: "1.1"
    iso_cause: "3.3"
    examples: ["leaks since the repack, packing joints were not staggered"]
  - id: packing-wrong-material
    code: packing-worn
    name: The packing is the wrong kind for the duty
    explanation: A yarn that cannot stand the liquid, heat or speed wastes away, and one that is too harsh cuts the sleeve.
    origin: design
    not_with: *no-packing
    signs: {liquid-hot: sometimes, service-very-hot: sometimes, just-repacked: sometimes, packing-wrong-kind: always,
      packing-does-not-seal: always, sleeve-grooved: sometimes, packing-hard: sometimes, packing-burnt: rarely,
      liquid-corrosive: sometimes, repeat-failure: often, failed-within-days: often, failed-within-months: sometimes,
      liquid-volatile: rarely, packing-extruded: sometimes}
    against: [packing-drip-normal]
    look_alikes: *worn-look-alikes
    confirm: Compare the packing's pH, temperature and surface speed limits with the duty.
    now: ["Repack with a grade rated for the liquid, the speed and the sleeve's hardness."]
    lasting: [Name the grade on the pump's parts list.]
    verify: The rings keep their shape and feel at the next repack.
    iso_mechanism: "2.4"
    iso_cause: "1.2"
    source: bachus ch. 12
    examples: [cotton packing rotted in the acid and it leaks badly]
