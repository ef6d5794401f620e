# What a mechanical seal shows on the bench. Causes in every subject link to these.
findings:
  - id: faces-overheated
    label: The seal faces have overheated
    part: seal
    background: occasional
    question: Do the seal faces show any sign of heat?
    how: Look for blue or brown bands, glazing, and fine cracks like spokes.
  - id: faces-heat-checked
    label: The hard face has fine radial heat cracks
    part: seal
    background: rare
    question: Does the hard face have fine cracks running across it, like spokes?
    how: Wipe it with dye or a marker pen and look with a glass, or draw a fingernail round the track.
    about: [lapped-face]
    implies: [faces-overheated]
    says:
      - $lapped-face|$seal + heat check|heat crack|thermal crack|radial crack|radial line|radial hairline|spoke|craze|
        thermal check + UNLESS $oring
      - $lapped-face + hairline|fine crack|fine radial|network crack|spider web + UNLESS $oring ~ UNLESS $other-faces
      - heat check + UNLESS $sleeve|$shaft|plunger|$bushing|$wear-ring ~ $seal|$lapped-face
    denies: [no heat mark/crack/check/damage|no thermal crack/damage/distress|no .. overheat ~ $lapped-face]
    source: seal-makers
    examples: [seat is heat checked]
  - id: faces-heat-marked
    label: The seal faces are blued, burnt or glazed
    part: seal
    question: Are the faces blued, scorched or glazed?
    about: [lapped-face]
    implies: [faces-overheated]
    says:
      - $lapped-face + $heat-colour|melt|char|cook|bake|heat mark|glaze|overheat|heat band|brown ring/band|heat damage|
        thermal distress|smear + UNLESS $oring|thumb|finger ~ UNLESS $other-faces
      - $seal burn/cook/fry/scorch/melt|burn/cook/fry .. $seal|$lapped-face .. run dry|$seal run dry|$seal .. heat mark|
        $seal .. dry run mark
    denies: [no heat mark/damage|no thermal damage/distress|no .. overheat ~ $lapped-face]
    source: seal-makers
    examples: [seal faces are burnt]
  - id: carbon-pitted
    label: The carbon is pitted or has pieces pulled out
    part: seal
    question: Is the carbon pitted, or are small pieces pulled out of it?
    about: [lapped-face]
    says:
      - $lapped-face + $pitted|comet|pull out|pullout|pluck|flake|spall ~ $seal|carbon ~ UNLESS $other-faces
      - carbon/face/$seal-face pitting/sandblast + UNLESS $impeller ~ UNLESS $other-faces|$impeller|$bearing
    source: seal-makers
  - id: carbon-blistered
    label: The carbon face is blistered
    part: seal
    background: rare
    question: Does the carbon have small raised blisters?
    about: [lapped-face]
    says: [$lapped-face + blister + UNLESS $oring|paint]
    source: seal-makers
  - id: face-chipped
    label: A seal face is chipped at its edge
    part: seal
    question: Is a face chipped round its edge?
    about: [lapped-face]
    says:
      - $lapped-face + $chipped|ragged edge + UNLESS $oring ~ UNLESS $other-faces
      - $seal + chip + edge
    source: seal-makers
  - id: face-cracked
    label: A seal face is cracked through or broken
    part: seal
    question: Is a face cracked right through, or in pieces?
    warning: Lock out, isolate, drain and let the pump cool first. Broken carbide and ceramic cut like glass.
    about: [lapped-face]
    says:
      - $lapped-face + crack|$broken + UNLESS $oring|radial|heat|thermal|hairline|fine|spoke|$shaft|$bushing|lug|pin|
        contact ~ UNLESS $other-faces
    source: bachus ch. 14
  - id: faces-scored
    label: The seal faces are scored in circles
    part: seal
    question: Are the faces scored or grooved in circles?
    about: [lapped-face]
    says:
      - $lapped-face + $scored|furrow|trench|gramophone|phonograph|record groove|abrade|abrasion|abrasive wear|
        deeply track|ground appearance|matt and worn + UNLESS $oring|$sleeve|$impeller|$casing ~ UNLESS $other-faces
      - $seal score/groove/scratch
    source: seal-makers
    examples: [both faces are grooved]
  - id: face-worn-away
    label: The carbon nose has worn away early
    part: seal
    question: Has the carbon nose worn away sooner than it should?
    how: Compare its height with a new one.
    about: [lapped-face]
    says:
      - $lapped-face + $worn|lap away|nearly go|grind away|grind down|nose go|lose .. nose|carbon go + UNLESS $oring|
        $sleeve|pin|$impeller ~ UNLESS $other-faces
  - id: faces-undamaged
    label: The seal leaks though its faces are sound
    part: seal
    role: effect
    question: Are both seal faces smooth and unmarked?
    excludes: [faces-heat-checked, faces-heat-marked, faces-scored, face-worn-away]
    says:
      - $lapped-face $fine/flat/smooth/sound|$lapped-face in good|$lapped-face always $fine|$lapped-face lap flat|
        $lapped-face and $rubber-part $fine|$lapped-face hardly used + UNLESS $scored|$cracked|$face-lines|$worn|
        clamshell|curve line|tolerance ~ UNLESS $other-faces
      - no face damage/distress/wear|$lapped-face no wear/damage/mark|$lapped-face not damage/mark
  - id: grit-in-faces
    label: Particles or deposit are bedded in the seal faces
    part: seal
    background: rare
    question: Is grit or deposit bedded in the faces, or lying between them?
    implies: [seal-fouled]
    says:
      - $lapped-face + embed|imbed|lodge|plate on|bed in + UNLESS $packing ~ $seal-deposit
      - $seal-deposit/layer/film/glaze/skin .. on/between/across/in .. $lapped-face + UNLESS thumb|finger|protector|
        plastic|liquid film ~ UNLESS $other-faces
      - $lapped-face + glue together|stuck together|stick together|weld together|pull apart|hold .. apart|bond together|
        deposit|coke|crust
      - build up|ball up|skin over|set|dry|harden|pack|collect|wedge + between $lapped-face
    source: seal-makers
  - id: seal-fouled
    label: The seal is fouled with solids or deposit
    part: seal
    background: occasional
    question: Is there any grit, crust or deposit in or on the seal?
  - id: solids-in-chamber
    label: Solids have collected in the seal chamber
    part: seal
    question: Is there grit, sludge or fibre in the seal chamber?
    implies: [seal-fouled]
    says:
      - $seal-box|$seal + $caked + $seal-deposit + UNLESS $seal-flush|$seal-cooler|$packing|port|packed pump|$valve|
        $solids pump
      - $seal-deposit .. in/inside/into/round/around/behind/reach .. $seal-box/$seal + UNLESS $packing|$seal-flush|port|
        $solids pump ~ UNLESS $packing|packed pump
      - $seal $blocked/cake/coke|$seal .. full $seal-deposit|$seal-box pack/cake/silt
    denies:
      - $seal-box clean|no solids/deposit/grit/scale/debris|no foreign matter/material|no .. or grit/solids/deposit|
        negligible solids ~ $seal|$lapped-face
    source: bachus ch. 14
  - id: springs-clogged
    label: The seal springs or bellows are clogged
    part: seal
    background: rare
    question: Are the springs or bellows packed with solids?
    about: [seal-spring]
    implies: [seal-fouled]
    says:
      - $seal-spring + $caked + UNLESS coil bind|squash|compress solid|fling|$speed|spring box|coil to coil
        ~ UNLESS $other-faces
      - $seal-deposit .. in/into/round/around/through/between/under .. $seal-spring ~ UNLESS $other-faces
    source: bachus ch. 14
    examples: [springs are caked with lime]
  - id: seal-stuck
    label: The sprung face is stuck and does not slide
    part: seal
    question: Is the sprung face stuck, so that it does not spring back?
    how: Before cleaning anything, press the face along the sleeve and let go.
    says:
      - $seal|$lapped-face|$seal-spring|$oring + stuck|jam|hang up|hung up|hang open|not move|not slide|lock in place|
        hangup|not follow|fail to follow|not compress|no travel|hold open|hold back|not spring back|lift off|
        prise apart|prop open|wedge open + UNLESS stick slip|stick and slip|$impeller|jam pump|$valve|$shaft seize|
        pump seize ~ UNLESS $other-faces
      - tap/knock/rap .. $seal-box/$seal + $better
      - rotate/rotary/move/slide part/ring/face/head + stuck|jam|lock ~ $seal ~ UNLESS $other-faces
    source: bachus ch. 14
  - id: sleeve-fretted
    label: The sleeve is fretted under the sliding o-ring
    part: seal
    background: rare
    question: Is there a worn or rusty band on the sleeve where the sliding o-ring sits?
    about: [sleeve]
    says:
      - $sleeve|$shaft + fret|groove|worn band|wear band|pitting band|worn step|trench|$worn|chafe + $oring|wedge|
        dynamic ring + UNLESS $housing-seal|$packing|keyway|sleeve oring|oring groove
      - $sleeve + fret|worn step|worn band ~ $seal|$oring|drive slot/pin/lug ~ UNLESS $packing
      - fret|groove|worn band|worn through|worn .. ring + under/beneath/below/at .. $oring/wedge + UNLESS $housing-seal
      - $shaft + fret + $seal
    hints: [$sleeve + groove|$worn ~ $seal ~ UNLESS $packing|repack]
    source: bachus ch. 14
    examples: [sleeve is fretted under the o-ring]
  - id: seal-drive-worn
    label: The seal's drive pins, lugs or slots are worn
    part: seal
    question: Are the seal's drive pins, lugs or slots worn or sheared?
    says:
      - drive pin/lug/slot/notch/dent/tang|anti rotation pin|pin and slot|lug + $worn|hammer|batter|elongate|egg shape|
        oval|notch|shear|peen|break|polish + UNLESS $coupling ~ $seal|$lapped-face|$seal-box|$sleeve
      - $seal-spring + shiny|polish|rub bright|fret + UNLESS water|tear ~ $seal|$seal-box
    source: bachus ch. 14
  - id: metal-bellows-cracked
    label: A metal bellows or spring has cracked
    part: seal
    background: rare
    question: Is a spring or metal bellows cracked?
    says:
      - metal bellows|welded bellows|bellows weld|$seal spring + $cracked|$broken|rupture|fatigue
      - $seal-spring + $broken|$cracked|fatigue|fragment + UNLESS $oring|$bolt|fold ~ $seal ~ UNLESS $other-faces

choices:
  - id: seal-teardown
    part: seal
    question: What stands out about the seal and its piping?
    how: Look before you clean anything, and keep every piece.
    options: [faces-overheated, faces-scored, face-cracked, seal-fouled, rubber-failed, sleeve-fretted, seal-corroded,
      seal-fitted-wrongly, seal-support-fault]
  - id: seal-face-damage
    part: seal
    question: What do the seal faces look like?
    how: Wipe both faces with solvent and tilt them under a good light.
    options: [faces-heat-checked, faces-heat-marked, faces-scored, grit-in-faces, carbon-pitted, carbon-blistered, face-chipped,
      face-cracked, face-worn-away]
  - id: seal-hardware
    part: seal
    question: What do the springs, pins and sleeve show?
    options: [springs-clogged, seal-stuck, solids-in-chamber, sleeve-fretted, seal-drive-worn, metal-bellows-cracked]
