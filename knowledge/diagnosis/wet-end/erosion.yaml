terms:
  - id: wetted-part
    kind: part
    says: [$impeller, $casing, $cutwater, throatbush, throat liner, wetted part, wetted surface, wetted metal, cover plate, side plate, guide vane,
      fluid end, rotor case, wall, internals, pump part, trailing edge, casting, stage casing]
    not_in: [wall clock, pipe wall]
  - id: scoured
    kind: condition
    says: [erode, erosion, erosive, scour, abrade, abrasion, wash away, wash out, wash thin, wash down to, worn away, worn back, worn down, worn thin,
      worn through, wear through, worn into, grind away, ground away, cut away, scoop out, scallop, rub away, recede]
    not_in: [cavitation erosion, electrical erosion]

findings:
  - id: wetted-parts-thinned
    label: Vanes or casing walls have lost metal
    part: casing
    background: unusual
    about: [impeller, vane]
    says:
      - $wetted-part + thin|waste|wastage|$scoured|stub|nub|half .. height + UNLESS $deposit|$shaft|$seal|gasket|$wear-ring|file|$oil|$bearing
      - $wetted-part + worn|wear out + UNLESS $rub-spot|$rub-circle|$wear-ring|$bushing|$sleeve|$seal|$bearing|bottom
      - wall/metal loss|lose .. wall/metal|wall/shell/casing thickness .. $low + UNLESS $seal|$oil|$bearing|shim|film
    source: bachus ch. 16
    examples: [casing wall has thinned]
  - id: wetted-parts-holed
    label: The casing, liner or shroud is holed
    part: casing
    urgency: stop
    says:
      - $wetted-part|housing + holed|hole in/through|perforate|worn/wear/eat/rust/cut through|worn right through|daylight through|pinhole leak/spray|from hole + UNLESS balance|shrinkage|small hole|drill|$bearing|$strainer|bolt hole|stud hole|hand hole|not see|back shroud and|no hole
      - leak through casing|wear/worn hole|pinhole leak
  - id: wet-end-short-life
    label: Impellers, liners or casings last only a short time
    part: history
    role: effect
    says:
      - impeller/liner/throatbush/casing/volute/part/wet end .. last/life + week|month|hour|only|halve|short|day|season + UNLESS $bearing|$seal
      - new/change/replace .. impeller/liner/wet end + every|twice year|times in
      - eat/chew/go through .. impeller/liner/stator
  - id: wear-smooth-directional
    label: Smooth, polished wear with ripples or grooves along the flow
    part: casing
    background: rare
    question: Is the lost metal smooth and polished, with ripples or grooves that follow the flow?
    how: Solids leave a smooth, directional surface. Cavitation leaves it rough like a sponge; corrosion ignores the flow.
    says:
      - ripple|wavy|horseshoe|comet tail|fish scale|sand dune|furrow|scallop|teardrop|eddy pocket|worn into wave|scaly texture + UNLESS $pressure|$amps|$race|$bearing|$seal-face|torque|frequency|$oring|$vibration|surface .. $tank ~ $wetted-part|$solids|$worn ~ UNLESS pressure/torque ripple
      - groove|scratch|gouge|streak|wear|wear mark + follow .. flow|direction .. flow|along .. flow|with .. flow|flow direction|directional|swirl|spiral + UNLESS $oring|$seal-face|$race|$shaft|$sleeve|$bearing
      - $wetted-part|inside + polish|shiny|glossy|smooth|satin|mirror finish|lustrous|burnish + UNLESS $rub-spot|$rub-circle|$bearing|$sleeve|run|bore|$seal ~ $worn|$scoured|thin|thinned|$solids
      - $wetted-part + $scoured + UNLESS cavitation|pitting|$seal|$bearing|$rub-spot|$corroded ~ $solids|ore|rock|quartz|silica
      - abrasive/erosive/sand/slurry wear/erosion + UNLESS $seal|$seal-face|$bearing|$race|$sleeve|$packing
      - micro cutting|cutting mark ~ UNLESS $lubricant|$race
    hints: [$wetted-part + erode|erosion|$scoured + UNLESS cavitation|pitting, $wetted-part|inside + sandblast|sand blast|shot blast ~ $solids]
    source: bachus ch. 16
    examples: [vanes are worn smooth with ripples in them]
  - id: vane-edges-sharpened
    label: Vane edges are worn sharp, or rounded back
    part: impeller
    background: rare
    implies: [wetted-parts-thinned]
    says:
      - $vane|edge + knife|razor|feather|worn sharp|thin sharp + UNLESS $oring|$seal|keyway|file|$shaft|$sleeve
      - leading/inlet edge|$vane + round off|rounded|blunt + UNLESS square|file|$cutwater ~ $solids|$worn|quartz
      - $cutwater + worn back|worn away|gone|shorter|recede
  - id: wear-follows-velocity
    label: The loss is worst where the liquid moves fastest
    part: casing
    background: rare
    says:
      - worst|concentrate|mainly|increase|thinned|trench + at tip|with radius|periphery|outer sweep/wall/passage|discharge throat|fastest|high velocity ~ $worn|loss|lose|thin|$scoured ~ UNLESS pitting
      - stagnant|sheltered|quiet corner|dead corner|slow moving + machining mark|original finish|new|untouched|lose nothing|unmarked
    source: bachus ch. 16
  - id: solids-increased
    label: More or coarser solids reach the pump
    part: service
    question: Has the liquid been carrying more, coarser or harder solids?
    how: Let a jar of it settle, and ask about screens, settlers and wells upstream.
    implies: [liquid-abrasive]
    says:
      - coarser|quartz|silica|garnet|proppant + UNLESS $oil|$lubricant|$bearing|$seal|crack|gel|inhibitor ~ UNLESS $lubricant|$seal-face
      - make/produce/pump/pull sand/solids|sand/solids/ash/silt content + UNLESS no|$fine
      - desander|grit chamber|settler|settling basin|trommel|shaker screen|cyclone|separator + bypass|out service|full|fill up|torn|worn|undersize|problem + UNLESS $flush|$seal|feed
      - jar|bucket|sample + sand|grit|silt|settle|sandpaper + UNLESS $oil|$lubricant
      - pickup/intake/sit .. bottom/floor + sand|sandy|muck|silt|settling|mud
    source: bachus ch. 16
  - id: harder-material-lasts
    label: A harder or rubber-lined part lasts longer
    part: history
    background: rare
    says:
      - high chrome|percent chrome|tungsten carbide|ceramic|polyurethane|hard facing|hardfacing|weld overlay|white iron + last|survive|hardly mark|unmarked|stand proud + UNLESS $seal|$seal-face|ball ~ $wetted-part|part|piece
    source: bachus ch. 16
  - id: joint-wire-drawn
    label: A jet has cut a clean channel across a joint or wall
    part: casing
    background: rare
    says:
      - split line|joint|sealing face|steel face|stage fit|$casing|fluid end + wire draw|wiredrawn|worm track|wormhole|channel cut|slot .. cut|jet cut|washout|steam cut + UNLESS $valve|$relief-valve|$seal|insert
      - jet + hit|impinge|carve|land + $wetted-part|crater
      - smooth/clean channel/slot + cut|carve + UNLESS $valve
      - channel + cut/carve across + joint|face

choices:
  - id: metal-loss-look
    part: casing
    question: Where wetted metal is lost or damaged, what does it look like?
    how: Clean a patch and look under a good light. Try it with a knife, and compare fast-flowing areas with dead corners.
    options: [wear-smooth-directional, vane-edges-sharpened, joint-wire-drawn, attack-everywhere, corrosion-pits, metal-leached,
      attack-at-metal-junction, cracks-branching, lining-breached]

causes:
  - id: abrasive-solids-wear
    code: erosion
    name: Solids in the liquid wear the wetted parts
    explanation: Hard particles cut the metal wherever the liquid is fast or turns, leaving it smooth, rippled and thin.
    prior: usual
    origin: design
    signs: {wear-smooth-directional: always, wetted-metal-lost: always, liquid-abrasive: always, vane-edges-sharpened: often,
      solids-increased: often, wear-follows-velocity: often, harder-material-lasts: sometimes, slurry-pump: sometimes,
      speed-turned-up: sometimes, speed-high: rarely, speed-raised-to-keep-up: sometimes, repeat-failure: sometimes,
      debris-can-reach-pump: rarely, liquid-changed: rarely, displacement-parts-worn: rarely, joint-wire-drawn: rarely,
      impeller-pitted: rarely, duty-uprated: rarely, face-worn-away: rarely, sleeve-grooved: sometimes}
    look_alikes:
      corrosion: Corrosion attacks dead corners too, and leaves a dull or pitted surface with no direction.
      low-npsh-margin: Cavitation leaves rough, sharp pits near the vane inlets, and is heard.
    confirm: Settle or filter a sample for solids, and map the wall thickness. The loss should follow the velocity.
    now: ["Measure the casing wall before putting it back under pressure, and renew what is under the maker's minimum."]
    lasting:
      - Keep solids out by raising the intake or repairing screens and settlers.
      - "Use high-chrome iron, a hard coating or, for fine particles, a rubber lining."
      - "Choose a larger, slower pump and run it near its best flow. Wear rises steeply with speed."
    verify: Thickness readings at fixed points show a wear rate that gives the life wanted.
    iso_mechanism: "2.3"
    iso_cause: "1.2"
    source: bachus ch. 16
    examples: ["gritty water, impeller is worn smooth and thin with grooves along the flow"]
  - id: jet-erosion
    code: erosion
    name: A high-velocity leak or jet cuts the metal
    explanation: Even clean liquid cuts steel when a large pressure drop drives it through a scratch or against a wall.
    prior: unusual
    origin: maintenance
    signs: {joint-wire-drawn: always, wear-smooth-directional: usually, casing-leaks: often, multistage: often,
      wetted-parts-thinned: sometimes, wetted-parts-holed: sometimes, internal-leakage: sometimes, liquid-abrasive: sometimes}
    look_alikes:
      corrosion: Crevice attack under a gasket is pitted and stained. A jet leaves one clean channel.
    confirm: Trace the channel from its high-pressure end to the nick, gap or orifice where it began.
    confirm_warning: Never feel for a high-pressure leak by hand. Depressurise first.
    now: ["Have the face welded and machined flat, and rebuild with a new gasket at the right bolt load."]
    lasting: ["Protect joint faces during overhaul, and mend weeps at once.", Move pressure-reducing orifices away from walls and bends.]
    verify: The joint holds a pressure test and stays dry in service.
    iso_mechanism: "2.3"
    iso_cause: "3.3"
    examples: [casing joint is wire drawn with a smooth channel cut across it]
