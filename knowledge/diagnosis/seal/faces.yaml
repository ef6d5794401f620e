# What a mechanical seal shows, running and on the bench. Causes in every subject link to these.
findings:
  - id: gland-leaks
    label: Liquid comes from the gland
    part: seal
    not_with: [sealless]
    stage: any
    role: effect
    background: occasional
    says: [$seal-box + $leak + UNLESS leak off|leakoff, $leak .. at/from/along/round/around shaft]
  - id: gland-hot
    label: The gland or stuffing box runs hot
    part: seal
    not_with: [sealless]
    stage: running
    question: Does the gland or stuffing box run hotter than the liquid?
    how: Compare it with the casing, using an infrared thermometer.
    warning: Keep hands and clothing clear of the shaft.
    says:
      - $seal-box|$seal|$packing + $hot|steam from|steam out|steam issue|burning smell|smell burn|paint blister|scald|too hot|sizzle + UNLESS $bearing|$motor|hot water|hot oil|hot pump|pump hot
      - heat .. from $seal-box/$packing/$seal|$seal-box temperature .. $high
    denies: [$seal-box|$packing + run cool|stay cool|cool|cold|no heat|never .. hot + UNLESS $seal-flush|tube|line|water|morning|start]
    examples: [stuffing box is smoking]
  - id: faces-heat-checked
    label: The hard face has fine radial heat cracks
    part: seal
    background: rare
    question: Does the hard face have fine cracks running across it, like spokes?
    how: Wipe it with dye or a marker pen and look with a glass, or draw a fingernail round the track.
    about: [lapped-face]
    says:
      - $lapped-face|$seal + heat check|heat crack|thermal crack|radial crack|radial hairline|spoke|craze|thermal check + UNLESS $rubber-part
      - $lapped-face + hairline|fine crack|fine radial|network crack|spider web + UNLESS $rubber-part ~ UNLESS $other-faces
      - heat check + UNLESS $sleeve|$shaft|plunger|$bushing|$wear-ring ~ $seal|$lapped-face
    denies: [no heat mark/crack/check/damage|no thermal crack/damage/distress|no .. overheat ~ $lapped-face]
    source: seal-makers
    examples: [seat is heat checked]
  - id: faces-heat-marked
    label: The seal faces are blued, burnt or glazed
    part: seal
    question: Are the faces blued, scorched or glazed?
    about: [lapped-face]
    says:
      - $lapped-face + $heat-colour|$melted|glaze|overheat|heat band|brown ring/band|heat damage|thermal distress|smear + UNLESS $rubber-part|thumb|finger ~ UNLESS $other-faces
      - $seal burn/cook/fry/scorch/melt|burn/cook/fry .. $seal|$lapped-face .. run dry|$seal run dry
    denies: [no heat mark/damage|no thermal damage/distress|no .. overheat ~ $lapped-face]
    source: seal-makers
    examples: [seal faces are burnt]
  - id: carbon-pitted
    label: The carbon is pitted or has pieces pulled out
    part: seal
    about: [lapped-face]
    says:
      - $lapped-face + $pitted|comet|pull out|pullout|pluck|flake|spall ~ $seal|carbon ~ UNLESS $other-faces
      - carbon/face/$seal-face pitting + UNLESS $impeller ~ UNLESS $other-faces|$impeller|$bearing
    source: seal-makers
  - id: carbon-blistered
    label: The carbon face is blistered
    part: seal
    background: rare
    about: [lapped-face]
    says: [$lapped-face + blister + UNLESS $rubber-part|paint]
    source: seal-makers
  - id: face-chipped
    label: A seal face is chipped at its edge
    part: seal
    about: [lapped-face]
    says: [$lapped-face + $chipped|ragged edge + UNLESS $rubber-part ~ UNLESS $other-faces]
    source: seal-makers
  - id: face-cracked
    label: A seal face is cracked through or broken
    part: seal
    about: [lapped-face]
    says: [$lapped-face + crack|$broken + UNLESS $rubber-part|radial|heat|thermal|hairline|fine|spoke|$shaft|$bushing ~ UNLESS $other-faces]
    source: bachus ch. 14
  - id: faces-scored
    label: The seal faces are scored in circles
    part: seal
    question: Are the faces scored or grooved in circles?
    about: [lapped-face]
    says:
      - $lapped-face + $scored|furrow|trench|gramophone|phonograph|record groove|abrade|abrasion|abrasive wear|deeply track|ground appearance|matt and worn + UNLESS $rubber-part|$sleeve|$impeller ~ UNLESS $other-faces
      - $seal score/groove/scratch
    source: seal-makers
    examples: [both faces are grooved]
  - id: face-worn-away
    label: The carbon nose has worn away early
    part: seal
    about: [lapped-face]
    says: [$lapped-face + $worn|lap away|nearly go|grind away|grind down|nose go|lose .. nose|carbon go + UNLESS $rubber-part|$sleeve|pin|$impeller ~ UNLESS $other-faces]
  - id: faces-undamaged
    label: The seal leaks though its faces are sound
    part: seal
    role: effect
    question: Are both seal faces smooth and unmarked?
    excludes: [faces-heat-checked, faces-heat-marked, faces-scored, face-worn-away]
    says:
      - $lapped-face $fine/flat/smooth/sound|$lapped-face in good|$lapped-face always $fine|$lapped-face lap flat|$lapped-face and $rubber-part $fine ~ UNLESS $other-faces
      - no face damage/distress/wear|$lapped-face no wear/damage/mark|$lapped-face not worn/damage/mark
  - id: carbon-dust
    label: Black carbon dust lies round the gland
    part: seal
    stage: any
    background: rare
    says: [carbon dust/powder|black dust/powder|soot + UNLESS $coupling|$belt|guard|$motor|pig|line ~ $seal|$seal-box|$lapped-face ~ UNLESS $coupling|$belt]
    source: seal-makers
  - id: seal-squeals
    label: The seal squeals or chirps
    part: seal
    stage: running
    warning: Keep hands and clothing clear of the shaft.
    question: Does the seal itself squeal or chirp?
    implies: [noisy]
    says:
      - $seal|$seal-box|$lapped-face + squeal|chirp|squeak|screech|sing|whistle|shriek|scream|ringing|high pitch + UNLESS $bearing|$belt
      - chirp|stick slip|slip stick + UNLESS $bearing|$belt ~ $seal|$lapped-face
    hints: [squeal|screech|squeak|shriek|ringing + UNLESS $bearing|$belt ~ $lapped-face]
    source: seal-makers
  - id: seal-pops
    label: The seal pops, puffs or spits vapour
    part: seal
    stage: running
    warning: Stand clear of the gland, which may spit hot or flammable vapour.
    background: rare
    question: Does the seal pop, puff or spit vapour?
    says:
      - $seal|$seal-box|$lapped-face + pop|puff|spit|sputter|splutter|flash|flutter|chatter|machine gun|boil|vaporize|vapor release|wisp + UNLESS $rubber-part|puff up|pop out|boil point ~ UNLESS $packing|$lantern-ring
      - pop and puff|puff and pop|pop noise/sound|rhythmic puff ~ $seal|$seal-box
    source: seal-makers
  - id: gland-frosted
    label: Frost or ice forms at the gland
    part: seal
    stage: any
    background: rare
    says: [$seal|$seal-box + frost|ice|snow + UNLESS ice rink|ice cream|dry ice]
  - id: grit-in-faces
    label: Particles or deposit are bedded in the seal faces
    part: seal
    background: rare
    says:
      - $lapped-face + embed|imbed|lodge|plate on|bed in + UNLESS $packing ~ $seal-deposit
      - $seal-deposit/layer/film/glaze/skin .. on/between/across/in .. $lapped-face + UNLESS thumb|finger|protector|plastic|liquid film ~ UNLESS $other-faces
      - $lapped-face + glue together|stuck together|stick together|weld together|bond together|deposit|coke|crust
      - build up|ball up|skin over|set|dry|harden|pack|collect + between $lapped-face
    source: seal-makers
  - id: solids-in-chamber
    label: Solids have collected in the seal chamber
    part: seal
    question: Is there grit, sludge or fibre in the seal chamber?
    says:
      - $seal-box|$seal + $caked + $seal-deposit + UNLESS $seal-flush|$seal-cooler|$packing|port
      - $seal-deposit/plug .. in/inside/into/round/around/behind/reach/at/under .. $seal-box/$seal + UNLESS $packing|$seal-flush|port
      - $seal $blocked/cake/coke|$seal-box pack/cake/silt
    denies: [$seal-box clean|no solids/deposit/grit/scale/debris|no foreign matter/material|no .. or grit/solids/deposit|negligible solids ~ $seal|$lapped-face]
    source: bachus ch. 14
  - id: springs-clogged
    label: The seal springs or bellows are clogged
    part: seal
    background: rare
    question: Are the springs or bellows packed with solids?
    about: [seal-spring]
    says:
      - $seal-spring + $caked + UNLESS coil bind|squash|compress solid|fling|$speed ~ UNLESS $other-faces
      - $seal-deposit .. in/into/round/around/through/between/under .. $seal-spring ~ UNLESS $other-faces
    source: bachus ch. 14
    examples: [springs are caked with lime]
  - id: seal-stuck
    label: The sprung face is stuck and does not slide
    part: seal
    question: Is the sprung face stuck, so that it does not spring back?
    how: Before cleaning anything, press the face along the sleeve and let go.
    says:
      - $seal|$lapped-face|$seal-spring|$oring + $stuck|hangup|not follow|fail to follow|not compress|no travel|hold open|hold back|not spring back|lift off|prise apart|prop open|wedge open + UNLESS stick slip|$valve|$shaft seize|pump seize ~ UNLESS $other-faces
      - tap/knock/rap .. $seal-box/$seal + $better
    source: bachus ch. 14
  - id: sleeve-fretted
    label: The sleeve is fretted under the sliding o-ring
    part: seal
    background: rare
    question: Is there a worn or rusty band on the sleeve where the sliding o-ring sits?
    about: [sleeve]
    says:
      - $sleeve|$shaft + fret|groove|worn band|wear band|pitting band|worn step|trench|$worn|chafe + $oring|wedge|dynamic ring + UNLESS $housing-seal|$packing|keyway|sleeve oring|oring groove
      - $sleeve + fret|worn step|worn band ~ $seal|$oring|drive slot/pin/lug ~ UNLESS $packing
      - fret|groove|worn band|worn through|worn .. ring + under/beneath/below/at .. $oring/wedge + UNLESS $housing-seal
      - $shaft + fret + $seal
    hints: [$sleeve + groove|$worn ~ $seal ~ UNLESS $packing|repack]
    source: bachus ch. 14
    examples: [sleeve is fretted under the o-ring]
  - id: seal-drive-worn
    label: The seal's drive pins, lugs or slots are worn
    part: seal
    says:
      - drive pin/lug/slot/notch/dent/tang|anti rotation pin|pin and slot|lug|pin + $worn|hammer|batter|elongate|egg shape|oval|notch|shear|peen + UNLESS $coupling ~ $seal|$lapped-face|$seal-box|$sleeve
      - $seal-spring + shiny|polish|rub bright|fret ~ $seal|$seal-box
    source: bachus ch. 14
  - id: metal-bellows-cracked
    label: A metal bellows or spring has cracked
    part: seal
    background: rare
    says: [metal bellows|welded bellows|bellows weld|$seal spring + $cracked|$broken|rupture|fatigue, spring + $broken|$cracked|fatigue|fragment ~ $seal ~ UNLESS $other-faces]
  - id: seal-wobbles
    label: The seal moves in and out on each turn
    part: seal
    stage: running
    effort: medium
    background: rare
    warning: Use a strobe from outside the guard.
    says: [$seal|$lapped-face|$seal-spring + wobble|swash|shuffle|in and out|open and close|once per rev/revolution/turn|nutate + UNLESS tube|line|$barrier|cooler, back and forth + each/per/every rev/revolution/turn]
  - id: leaks-only-running
    label: The seal is tight at rest and leaks when the shaft turns
    part: seal
    stage: any
    question: Does it leak only while the shaft turns?
    says:
      - $leak + only when/while run/turn/rotate|only run|as soon as .. turn/rotate|up with $speed|increase with $speed|stop .. when stop
      - dry/tight .. standstill/rest/stopped/stationary|dry/tight on static ~ $seal|$leak|$lapped-face
  - id: leaks-at-standstill
    label: It leaks with the pump stopped
    part: seal
    stage: any
    question: Does it leak with the pump stopped and full?
    says:
      - $leak|$failed + static test|on static|static leak|air test|hydrotest|standstill|on fill|first fill|during fill|when fill|as soon as .. flood/fill|before .. start|when stop + UNLESS pass|dry|tight|$bearing|$check-valve|$foot-valve
      - static leak|$leak & not even run/start/turn|never turn|zero running hour
  - id: leaks-under-sleeve
    label: It leaks between the shaft and the sleeve
    part: seal
    stage: any
    background: rare
    says: [$leak|run out + under $sleeve|beneath $sleeve|between $shaft and $sleeve|between $sleeve and $shaft|inside $sleeve]

  - id: track-normal
    label: The wear track is even, and as wide as the narrow face
    part: seal
    role: effect
    says: [wear track|contact pattern|running track + even|normal|uniform|$fine + UNLESS $race|$bearing]
    source: seal-makers
  - id: track-wide
    label: The wear track is wider than the narrow face
    part: seal
    background: rare
    says: [track|contact pattern|wear pattern|wear band + wide|wider|widen|broad + UNLESS $bearing|ball|race ~ $seal|$lapped-face]
    source: seal-makers
  - id: track-off-centre
    label: The wear track is off centre
    part: seal
    background: rare
    says: [track|contact pattern|wear pattern + off center|eccentric|offset|off to one side|not concentric + UNLESS $bearing|ball|race ~ $seal|$lapped-face|$seal-box]
  - id: track-one-arc
    label: The faces touch over only part of the circle
    part: seal
    background: rare
    says: [$lapped-face|contact pattern + one arc|half circle|part circle|270|one side only|only one side|only half + UNLESS $bearing|ball|race|$rubber-part|$wear-ring ~ $seal|contact pattern]
  - id: track-high-spots
    label: The faces touch at two or more high spots
    part: seal
    background: rare
    says: [$lapped-face|contact pattern + high spot|two spot|four spot|each bolt|patchy|wavy|saddle|not flat|out flat|warp|distort + UNLESS $rubber-part|$foot|$flange ~ $seal|$seal-box]
    source: seal-makers
  - id: track-outer-edge
    label: The faces touch heavily at the outer edge only
    part: seal
    background: rare
    says: [contact|track|wear + at/on od|at/on outer edge/diameter|at/on outside edge/diameter + UNLESS $bearing|$impeller|$rubber-part ~ $lapped-face, $lapped-face + dish|concave|narrow track]
    source: seal-makers
  - id: track-inner-edge
    label: The faces touch heavily at the inner edge only
    part: seal
    background: rare
    says: [contact|track|wear|damage + at/on id|at/on inner edge/diameter|at/on inside edge/diameter + UNLESS $bearing|$impeller|$rubber-part ~ $lapped-face, $lapped-face + convex|thermal cone]
    source: seal-makers
  - id: track-absent
    label: The faces have no wear track at all
    part: seal
    background: rare
    says: [no .. wear track|no contact pattern|$lapped-face never touch|$lapped-face not touch/meet/contact]

readings:
  - id: gland_temperature
    label: Gland temperature
    kind: temperature
    part: seal
    not_with: [sealless]
    stage: running
    says: [$seal-box|$seal|$packing|$seal-box temperature|$seal temperature + UNLESS rated|good for]
    plausible: [-200 C, 600 C]
    examples: [110 C at the gland]
  - {id: gland_temperature_rise, label: Gland temperature above the liquid, kind: temperature_difference, part: seal}

derivations:
  - {id: gland-above-liquid, difference: [gland_temperature, liquid_temperature], gives: gland_temperature_rise}

rules:
  - id: leak-is-from-the-seal
    all: [liquid-escaping]
    any: [faces-heat-checked, faces-scored, face-cracked, springs-clogged, faces-dirty-at-fitting, seal-part-misplaced,
      rotor-moved-after-setting, seal-slipped, setting-clips-misused, seal-length-wrong, chamber-not-square, sleeve-fretted]
    none: [not seal-leaks, packed-gland]
    then: [seal-leaks]
    because: There is a leak, and the seal shows a fault.
    example: it drips, and the seal faces are scored
  - id: gland-hotter-than-liquid
    all: [gland_temperature_rise > limit:gland-temperature-rise]
    then: [gland-hot]
    because: The gland is much hotter than the liquid, so the heat is being made there.
    example: water is at 20 C, gland at 70 C
  - id: gland-hot-by-reading
    all: [gland_temperature > limit:gland-temperature]
    none: [liquid_temperature > limit:gland-temperature]
    then: [gland-hot]
    because: The gland is hotter than a cooled seal or a dripping packing should run.
    example: 110 C at the gland
  - id: gland-cool-by-reading
    all: [gland_temperature < limit:gland-temperature-cool]
    none: [gland_temperature_rise > limit:gland-temperature-rise]
    then: [not gland-hot]
    because: The gland runs cool.
    example: gland at 35 C

choices:
  - id: seal-teardown
    part: seal
    question: With the seal apart, what stands out?
    how: Look before you clean anything, and keep every piece.
    options: [faces-heat-checked, faces-scored, springs-clogged, rubber-failed, sleeve-fretted, face-cracked, faces-undamaged]
  - id: seal-face-damage
    part: seal
    question: What do the seal faces look like?
    how: Wipe both faces with solvent and tilt them under a good light.
    options: [faces-heat-checked, faces-heat-marked, faces-scored, grit-in-faces, carbon-pitted, carbon-blistered, face-chipped,
      face-cracked, face-worn-away]
  - id: seal-wear-track
    part: seal
    picture: wear-track
    question: What does the wear track on the wide face look like?
    how: Lay the narrow face on the track and compare their widths, all the way round.
    options: [track-normal, track-wide, track-off-centre, track-one-arc, track-high-spots, track-outer-edge, track-inner-edge,
      track-absent]
  - id: seal-hardware
    part: seal
    question: What do the springs, pins and sleeve show?
    options: [springs-clogged, seal-stuck, solids-in-chamber, sleeve-fretted, seal-drive-worn, metal-bellows-cracked]
  - id: seal-behaviour
    part: seal
    stage: any
    warning: Stand clear of the shaft and of anything that the seal may spit.
    question: What does the seal do in service?
    options: [seal-pops, seal-squeals, gland-hot, carbon-dust, gland-frosted, leaks-only-running, leaks-at-standstill,
      leaks-under-sleeve]
