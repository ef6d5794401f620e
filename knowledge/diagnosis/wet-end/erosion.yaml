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
    question: Are the vanes or casing walls thinner than when new?
    how: Compare with a new part, or take ultrasonic thickness readings.
    about: [impeller, vane]
    says:
      - wall/metal loss|lose .. wall/metal|wall/shell/casing thickness .. $low + UNLESS $seal|$oil|$bearing|shim|film
      - $wetted-part + thin|waste|wastage|$scoured|stub|nub|half .. height/thickness|half gone + UNLESS $deposit|$shaft|$seal|gasket|$wear-ring|file|$oil|$bearing|top|washer|weld
      - $wetted-part + worn|wear out + UNLESS $rub-spot|$rub-circle|$wear-ring|$bushing|$sleeve|$seal|$bearing|bottom|top|washer|worn against|build up
      - $impeller + perforate|worn/wear/eat/rust through|daylight through + UNLESS cavitation|pitting
    source: bachus ch. 16
    examples: [casing wall has thinned]
  - id: wetted-parts-holed
    label: The casing, cover or liner is holed
    part: casing
    urgency: stop
    question: Has the casing, cover or liner worn or corroded right through?
    says:
      - $casing|suction cover|back cover|cover plate|fluid end|housing|lining + hole in/through|perforate|worn/wear/eat/rust/rot/cut through|worn right through|daylight through|pinhole leak/spray|from hole + UNLESS balance|shrinkage|small hole|drill|$bearing|$strainer|bolt/stud/hand/inspection/vent/drain hole|not see|no hole|hub|plug in|plugged|level|well casing
      - leak through casing|wear/worn hole|pinhole leak|pinhole .. through/in $casing + UNLESS $pipe|$impeller|$strainer
      - $casing holed|$casing $linking holed + UNLESS $bolt|drill|tap|plug
  - id: wet-end-short-life
    label: Impellers, liners or casings last only a short time
    part: history
    role: effect
    question: Do impellers, liners or casings wear out much sooner than they should?
    says:
      - new/change/replace .. impeller/liner/wet end + every|twice year|times in
      - eat/chew/go through .. impeller/liner/stator
      - impeller/liner/throatbush/casing/volute/part/wet end .. last/life + week|month|hour|only|halve|short|day|season + UNLESS $bearing|$seal|last week/month
      - used to last/go .. year & now|since + week|month|season + UNLESS $bearing|$seal|$packing|$oring|diaphragm|$coupling ~ $wetted-part|rotor|bore ~ UNLESS $bearing|$seal|$sleeve|$packing
  - id: wear-smooth-directional
    label: Smooth, polished wear with ripples or grooves along the flow
    part: casing
    background: rare
    question: Is the lost metal smooth and polished, with ripples or grooves that follow the flow?
    how: Solids leave a smooth, directional surface. Cavitation leaves it rough like a sponge; corrosion ignores the flow.
    says:
      - groove|scratch|gouge|streak|wear|wear mark + follow .. flow|direction .. flow|along .. flow|with .. flow|flow direction|directional|swirl|spiral + UNLESS $oring|$seal-face|$race|$shaft|$sleeve|$bearing
      - $wetted-part|inside + polish|shiny|glossy|smooth|satin|mirror finish|lustrous|burnish + UNLESS $rub-spot|$rub-circle|$bearing|$sleeve|run|bore|$seal ~ $worn|$scoured|thin|thinned|$solids
      - $wetted-part + $scoured + UNLESS cavitation|pitting|$seal|$bearing|$rub-spot|$corroded ~ $solids|ore|rock|quartz|silica
      - abrasive/erosive/sand/slurry wear/erosion + UNLESS $seal|$seal-face|$bearing|$race|$sleeve|$packing
      - micro cutting|cutting mark ~ UNLESS $lubricant|$race
      - ripple|wavy|horseshoe|comet tail|fish scale|sand dune|furrow|scallop|teardrop|eddy pocket|worn into wave|scaly texture + UNLESS $pressure|$amps|$race|$bearing|$seal-face|torque|frequency|$oring|$vibration|surface .. $tank ~ $wetted-part|$solids|$worn ~ UNLESS pressure/torque ripple|vane pump|cam ring
      - smooth + scoop|sculpt|groove cut|pocket + UNLESS $seal-face|$race|$sleeve|$shaft|run ~ $wetted-part|cover
    hints: [$wetted-part + erode|erosion|$scoured + UNLESS cavitation|pitting, $wetted-part|inside + sandblast|sand blast|shot blast ~ $solids]
    source: bachus ch. 16
    examples: [vanes are worn smooth with ripples in them]
  - id: vane-edges-sharpened
    label: Vane edges are worn sharp, or rounded back
    part: impeller
    background: rare
    question: Are the vane edges worn sharp, or rounded back?
    warning: Lock out, isolate, drain and let the pump cool first. Worn edges cut like knives.
    implies: [wetted-parts-thinned]
    says:
      - leading/inlet edge|$vane + round off|rounded|blunt + UNLESS square|file|$cutwater ~ $solids|$worn|quartz
      - $cutwater + worn back|worn away|gone|shorter|recede
      - $vane|edge + knife|razor|feather|worn sharp|thin sharp + UNLESS $oring|$seal|keyway|file|$shaft|$sleeve|on knife|tooth|$coupling ~ $impeller
      - $impeller + sharp edge + gleam|shiny|polish
  - id: wear-follows-velocity
    label: The loss is worst where the liquid moves fastest
    part: casing
    background: rare
    question: Is the loss worst where the liquid moves fastest, with the quiet corners still like new?
    says:
      - worst|concentrate|mainly|increase|thinned|trench + at tip|with radius|periphery|outer sweep/wall/passage|discharge throat|fastest|high velocity ~ $worn|loss|lose|thin|$scoured ~ UNLESS pitting
      - stagnant|sheltered|quiet corner|dead corner|slow moving + machining mark|original finish/paint/coating|new|untouched|lose nothing|unmarked
    source: bachus ch. 16
  - id: solids-increased
    label: More or coarser solids reach the pump
    part: service
    question: Has the liquid been carrying more, coarser or harder solids?
    how: Let a jar of it settle, and ask about screens, settlers and wells upstream.
    implies: [liquid-abrasive]
    says:
      - coarser|quartz|silica|garnet|proppant + UNLESS chloride|$oil|$lubricant|$bearing|$seal|crack|gel|inhibitor ~ UNLESS $lubricant|$seal-face
      - make/produce/pump/pull sand/solids|sand/solids/ash/silt content + UNLESS no|$fine
      - jar|bucket|sample + sand|grit|silt|settle|sandpaper + UNLESS $oil|$lubricant
      - desander|grit chamber|detritor|settler|settling basin|trommel|shaker screen|cyclone|separator + bypass|out service/action|full|fill up|torn|worn|undersize|problem + UNLESS $flush|$seal|feed
      - pickup/intake/sit .. bottom/floor/invert & sand|sandy|muck|silt|settling|mud|cuttings|run brown
      - cat fines|aluminum and silicon|newly/freshly fracked/fractured|frac sand
      - shovel/dig/dug .. out|need jet out & $tank|separator|trap + UNLESS $bearing|$seal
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
    question: Has a single smooth channel been cut across a joint face or into a wall?
    says:
      - jet + hit|impinge|carve|land + $wetted-part|crater
      - smooth/clean channel/slot + cut|carve + UNLESS $valve
      - split line|joint|sealing face|steel face|stage fit|$casing|fluid end + wire draw|wiredrawn|worm track|wormhole|channel cut|slot .. cut|jet cut|washout|steam cut + UNLESS $valve|$relief-valve|$seal|insert|into/during washout
      - channel|wormhole + across + joint|face|split + UNLESS $valve|carbon|mechanical seal
  - id: clearances-grit-scored
    label: Rings, bushes or pumping elements are finely scratched by grit
    part: clearances
    background: rare
    question: Are the rings, bushes or rotors covered in fine scratches, or is grit embedded in them?
    says:
      - fine/finely .. scratch|look lapped|lapped with + UNLESS $seal-face|$race|$oring|$bearing|$valve seat ~ $wear-ring|rings and|$bushing|screw|gear tooth|side plate ~ UNLESS $seal-face|$race|$fluid-power|particle count
      - $solids|glitter + embed|pack behind + $wear-ring|rings|$bushing|rubber + UNLESS $seal|$packing|$oring .. groove ~ $worn|$scored|waisted ~ UNLESS $seal-face|$packing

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
      debris-can-reach-pump: rarely, liquid-changed: sometimes, displacement-parts-worn: rarely, joint-wire-drawn: rarely,
      impeller-pitted: rarely, duty-uprated: rarely, face-worn-away: rarely, sleeve-grooved: sometimes, pressure-low: sometimes,
      rotor-whirl: sometimes, clearances-grit-scored: sometimes, output-fades-over-years: rarely,
      closing-clearance-cures: rarely, vibration-1x: sometimes}
    look_alikes:
      corrosion: Corrosion attacks dead corners too, and leaves a dull or pitted surface with no direction.
      low-npsh-margin: Cavitation leaves rough, sharp pits near the vane inlets, and is heard.
    confirm: Settle or filter a sample for solids, and map the wall thickness. The loss should follow the velocity.
    confirm_warning: A thinned casing can burst without warning. Keep people clear until it is stopped and depressurised.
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
  - id: grit-in-running-clearances
    code: erosion
    name: Fine grit grinds the rings and bushes
    explanation: Particles near the size of the clearance lodge in it and lap both surfaces, long before the vanes show much wear.
    prior: unusual
    origin: operation
    not_with: [positive-displacement]
    signs: {clearances-grit-scored: always, ring-clearance-wide: usually, solids-increased: usually, liquid-abrasive: always,
      internal-leakage: often, wet-end-short-life: often, failed-within-months: often, sleeve-grooved: often, balance-device-worn: sometimes,
      debris-can-reach-pump: sometimes, vertical-pump: often, bearing-failed: sometimes, vibration-high: sometimes, vibration-harmonics: sometimes}
    look_alikes:
      internal-wear: Rings in clean liquid take years to open up, and are not scratched all over.
      rotor-rub: A rub smears and tears the metal. Grit leaves fine, even scratches.
    confirm: Filter a sample of the liquid, and look at the worn surfaces under a lens for embedded grains.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: ["Renew the rings, bushes and sleeves, and flush the grit from the pump and its suction."]
    lasting: ["Stop the solids at their source, or feed the rings and bushes with clean liquid.", Ask the maker about hard-faced rings and sleeves.]
    verify: The clearances have barely changed at the next inspection.
    iso_mechanism: "2.3"
    iso_cause: "3.1"
    examples: ["silty water, wear rings are worn wide with fine scratches all over"]
  - id: abrasives-in-displacement-pump
    code: erosion
    name: Abrasives wear a positive displacement pump
    explanation: Hard particles lap the gears, screws, rotor or valves, so that years of wear come in weeks.
    prior: rare
    origin: design
    needs: [positive-displacement]
    signs: {liquid-abrasive: always, solids-increased: usually, wet-end-short-life: usually, clearances-grit-scored: often,
      flow-low: usually, displacement-parts-worn: often, stator-worn: sometimes, pump-valves-worn: often,
      failed-within-months: often, liquid-changed: often, slip-grows-with-pressure: sometimes,
      wear-smooth-directional: sometimes, failed-within-days: sometimes}
    look_alikes:
      internal-wear: Wear after a normal life in clean liquid needs only new parts.
    confirm: Have a sample analysed for the amount, size and hardness of its solids, and compare the parts' life before and since.
    now: ["Renew the worn parts, and flush the system."]
    lasting: ["Remove the solids upstream, or use a larger, slower pump with hardened parts or of a type made for abrasives."]
    verify: The flow per revolution holds steady from month to month.
    iso_mechanism: "2.3"
    iso_cause: "1.2"
    examples: ["gear pump on a product with silica filler, gear teeth are covered in fine scratches"]
  - id: jet-erosion
    code: erosion
    name: A high-velocity leak or jet cuts the metal
    explanation: Even clean liquid cuts steel when a large pressure drop drives it through a scratch or against a wall.
    prior: unusual
    origin: maintenance
    signs: {joint-wire-drawn: always, wear-smooth-directional: usually, casing-leaks: often, multistage: often,
      wetted-parts-thinned: sometimes, wetted-parts-holed: sometimes, internal-leakage: sometimes, liquid-abrasive: sometimes,
      pressure-very-high: often}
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
