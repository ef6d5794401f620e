# What o-rings, bellows, diaphragms and stators look like when they come out.
terms:
  - {id: named-oring, says: [oring, secondary seal, viton, epdm, nitrile, buna, fkm, nbr, kalrez, ffkm, rubber bellows]}
  - id: pump-rubber
    says: [liner, lining, tube, hose, ball, diaphragm, stator]
  - id: rubber-named
    says: [rubber, $named-oring, neoprene, silicone, peristaltic, hose pump, stator]
  - id: rubber-looks-swollen
    says: [swell, puffy, puff up, bloat, fat, baggy, balloon, enlarge, oversize, grow, bigger, larger than, too big,
      too long, expand, wrinkle, noodle, so big, as large, floppy, bulge]
    not_in: [grow on, grow round, grow around]
  - id: rubber-looks-soft
    says: [soft, soften, sticky, tacky, gummy, goo, gooey, mush, mushy, slimy, jelly, dissolve, to paste, spongy, like gum,
      chewing gum, easily tear, tear easily]
    not_in: [soft foot, soft start, soft gasket, soft grade, soft $number, soft carbon, soft face]
  - id: rubber-looks-hard
    says: [hard, harden, brittle, embrittle, stiff, stiffen, bakelite, snap when, lose .. elasticity/resilience/spring,
      no stretch, no give, crumble, inelastic, like plastic, like biscuit, break up]
    not_in: [hard face, hard water, hard to, hard black, hard white, set hard, hard plastic ring, hard ring, hard one,
      harden stainless/steel/shaft/grade, hard chalky, hard deposit/crust/scale/coke/crystal/residue]
  - id: rubber-looks-set
    says: [square, flatten, set flat, go flat, flat and, and flat, flat side, shape .. groove, permanently oval,
      lose .. shape, take set, permanent deformation]
  - id: rubber-looks-charred
    says: [$melted, crisp, charcoal, carbonized, carbonised, glaze, glossy, radial crack, heat damage, heat crack,
      overheat, to powder]
  - id: rubber-looks-crazed
    says: [craze, perish, dry rot, weather check, weather crack, finely check, and check, hairline, white bloom,
      powdery, like old tyre/tire, fine crack]
  - id: rubber-looks-extruded
    says: [extrude, extrusion, nibble, feather, frill, fray, ragged, fringe, gnaw, chew, skirt, flap, peel, thin lip,
      thin flange, d shape, cold flow, tiny/small/little bite, bite out, mouse]
  - id: rubber-looks-blistered
    says: [blister, pimple, bubble, pockmark, embolism, dome, lump, fizz, burst from, popcorn]
  - id: rubber-looks-shrunk
    says: [shrink, shrivel, loose in groove]
  - id: rubber-looks-twisted
    says: [twist, spiral, roll out, roll over, out groove, barber pole, corkscrew]

findings:
  - id: rubber-failed
    label: An o-ring or other rubber part is damaged
    part: elastomers
    role: effect
    background: occasional
    about: [oring]
    says: [$oring + $failed|$leak|degrade|deteriorate|tear + UNLESS $sleeve|$bushing ~ UNLESS $coupling]
  - id: oring-swollen
    label: The rubber is swollen
    part: elastomers
    background: rare
    question: Is the rubber swollen, so that it no longer fits its groove?
    how: Lay it on a new one and compare the diameter and section.
    about: [oring]
    implies: [rubber-failed]
    says:
      - $rubber-part + $rubber-looks-swollen + UNLESS cut|clearance|gap|$casing|$leak|toward ~ UNLESS $other-rings
      - $oring|cup + swell|puffy|bloat
      - $oring + not .. back in/on|not fit back|not refit|twice .. size
      - gain/increase .. in volume|volume swell ~ $rubber-part
      - $named-oring + $rubber-looks-swollen + UNLESS clearance|gap|$casing|$leak
      - $pump-rubber + swell|puffy|bloat|baggy|fat|wrinkle|grow so ~ $rubber-named
      - stator bore + smaller|tighter|close up
    hints:
      - swell|puffy|bloat + UNLESS $lapped-face|$shaft|paint|$coupling|$packing|$bearing|$impeller ~ $oring
    denies:
      - no swell|not swell|neither swell|nothing swell|normal size|right size|size right|size not change|
        dimensionally correct ~ $rubber-part
    source: bachus ch. 14
    examples: [o-rings came out fat and would not go back in]
  - id: oring-soft
    label: The rubber is soft, sticky or dissolving
    part: elastomers
    background: rare
    question: Has the rubber gone soft or sticky?
    about: [oring]
    implies: [rubber-failed]
    says:
      - $rubber-part + $rubber-looks-soft + UNLESS soft foot|soft start|$lapped-face ~ UNLESS $other-rings
      - $seal + to goo|to mush|to jelly|gummy|swell
      - $named-oring + $rubber-looks-soft + UNLESS soft foot|soft start|$lapped-face
      - $pump-rubber + go/come/turn .. soft/sticky/gummy|soft lump|soften ~ $rubber-named
    hints:
      - gummy|tacky|mushy|goo + UNLESS $lapped-face|$shaft|paint|$coupling|$packing|$bearing|$impeller ~ $oring
    source: bachus ch. 14
  - id: oring-surface-attacked
    label: The wetted surface of the rubber is eaten or flaking
    part: elastomers
    question: Is the wetted side of the rubber eaten or flaking?
    how: Wipe it with a white cloth. Attacked rubber leaves a black smear.
    about: [oring]
    implies: [rubber-failed]
    says:
      - $oring|gasket|diaphragm + eat|erode|attack|chalky|disintegrate|flake|crumbly|black smear|rub off|leach|bleach|
        etch|fall apart + UNLESS low pressure side|away from|ozone attack|$impeller|$casing|$sleeve|under $oring|
        chalky ring ~ UNLESS $coupling
      - $rubber-part + wetted side|liquid side|product side|wet side + eat|pitting|blister|crack|swell|attack|rough
      - black speck/smear/particle|black on finger|inking ~ $oring ~ UNLESS $coupling
    source: bachus ch. 14
  - id: oring-shrunk
    label: The rubber has shrunk
    part: elastomers
    question: Is the ring smaller than a new one?
    about: [oring]
    implies: [rubber-failed]
    says:
      - $rubber-part + $rubber-looks-shrunk + UNLESS shrink back|way back|shrink fit ~ UNLESS $other-rings
      - $named-oring + $rubber-looks-shrunk + UNLESS shrink back|way back|shrink fit
      - $oring + loose on shaft
    source: oring-makers
  - id: oring-hard
    label: The rubber is hard or brittle
    part: elastomers
    question: Has the rubber gone hard or brittle?
    how: With gloves on, bend it double and press it beside a new one.
    warning: Lock out, isolate, drain and let the pump cool first. Burnt FKM or FFKM can carry hydrofluoric acid, so
      wear chemical gloves.
    about: [oring]
    implies: [rubber-failed]
    says:
      - $rubber-part + $rubber-looks-hard + UNLESS hard face|hard water|hard to|$shaft|coke|$lapped-face
        ~ UNLESS $other-rings
      - $named-oring + $rubber-looks-hard + UNLESS hard face|hard water|hard to|$shaft|coke|$lapped-face
      - $seal/lip hard/brittle/snap|$seal/lip go/come .. hard/brittle + UNLESS $lapped-face|$seal-deposit|$shaft|hard to
        ~ $seal
    hints:
      - brittle|harden|rock hard|go hard|come out hard + UNLESS $lapped-face|$shaft|paint|$coupling|$packing|$bearing|
        $impeller ~ $oring
    denies:
      - $rubber-part + supple|springy|still elastic|still flexible|remain flexible|pliable|hardness .. same/new/normal
        + UNLESS once|when
    source: bachus ch. 14
    examples: [o-rings are rock hard]
  - id: oring-set
    label: The o-ring has set flat or square
    part: elastomers
    background: rare
    question: Has the o-ring kept the flat or square shape of its groove?
    about: [oring]
    implies: [rubber-failed]
    says:
      - compression set|permanent set/flat|take set + UNLESS $shaft|$rotor
      - $rubber-part + $rubber-looks-set + UNLESS $lapped-face|$seal-box|worn flat|out square ~ UNLESS $other-rings
      - $named-oring + $rubber-looks-set + UNLESS $lapped-face|$seal-box|worn flat|out square
    source: bachus ch. 14
  - id: oring-charred
    label: The rubber is baked, glazed or charred
    part: elastomers
    question: Is the rubber baked, glazed or charred?
    warning: Lock out, isolate, drain and let the pump cool first. Burnt FKM or FFKM can carry hydrofluoric acid, so
      wear chemical gloves.
    about: [oring]
    implies: [rubber-failed]
    says:
      - $rubber-part + $rubber-looks-charred ~ UNLESS $other-rings
      - $named-oring + $rubber-looks-charred
    source: bachus ch. 14
  - id: oring-burnt-at-face
    label: Only the o-ring next to the faces is burnt
    part: elastomers
    background: rare
    question: Is the ring next to the faces burnt, while the others are sound?
    warning: Lock out, isolate, drain and let the pump cool first. Burnt FKM or FFKM can carry hydrofluoric acid, so
      wear chemical gloves.
    says:
      - $rubber-part .. nearest/next/touch/behind/closest/adjacent/against .. $lapped-face & $melted|hard|harden|brittle
      - $melted/harden/hard $rubber-part/cup .. behind/nearest/next|$rubber-part away from $lapped-face + $lapped-face|
        flexible|soft|supple|$fine
    source: bachus ch. 14
  - id: oring-cracked
    label: The rubber is cracked or split
    part: elastomers
    question: Is the rubber cracked or split?
    about: [oring]
    implies: [rubber-failed]
    says:
      - $rubber-part + $cracked + UNLESS $lapped-face|$casing|weld|$shaft|gasket|diaphragm ~ UNLESS $other-rings
      - $named-oring + $cracked + UNLESS $lapped-face|$casing|weld|$shaft
    hints: [gasket|diaphragm + crack + UNLESS $casing|head]
    source: bachus ch. 14
  - id: oring-crazed
    label: The rubber is perished, with many fine surface cracks
    part: elastomers
    background: rare
    question: Does the surface show many fine cracks when you stretch it?
    about: [oring]
    implies: [oring-cracked]
    says:
      - $rubber-part + $rubber-looks-crazed + UNLESS $lapped-face ~ UNLESS $other-rings
      - $rubber-part + fine/tiny/small/little/surface/shallow/numerous/minute .. crack/split + UNLESS $lapped-face
        ~ UNLESS $other-rings
      - crack|split|craze + when/where/wherever .. stretch/flex/bend/bent/tension|right angle to stretch|
        perpendicular to strain ~ $rubber-part
      - ozone crack/attack/check/damage
      - $named-oring + $rubber-looks-crazed + UNLESS $lapped-face
    hints:
      - perish|craze + UNLESS $lapped-face|$shaft|paint|$coupling|$packing|$bearing|$impeller ~ $oring
    source: bachus ch. 14
  - id: oring-extruded
    label: The o-ring is nibbled or extruded on its low-pressure side
    part: elastomers
    background: rare
    question: Is one edge of the o-ring nibbled, frilled or squeezed into the gap?
    about: [oring]
    implies: [rubber-failed]
    says:
      - $rubber-part + $rubber-looks-extruded + UNLESS $lapped-face|anti extrusion ~ UNLESS $other-rings
      - $rubber-part|$seal + force/squeeze/push/blow/drive/driven/press/spit .. into .. gap/clearance|squeeze out|
        blow out groove|push under|force under|part way out|inside out|push out .. bore/groove|flow into .. gap
        ~ UNLESS $other-rings
      - $rubber-part + low pressure side/edge|downstream edge/side|side away from + shave|lip|flake|tear|damage|eat|
        notch
      - $seal + nibble|extrude|extrusion|tiny/small/little bite ~ UNLESS $packing|$lapped-face
      - $named-oring + $rubber-looks-extruded + UNLESS $lapped-face|anti extrusion
    hints:
      - nibble|extrude|extrusion + UNLESS $lapped-face|$shaft|paint|$coupling|$packing|$bearing|$impeller ~ $oring
    source: bachus ch. 14
    examples: [o-ring is nibbled on one edge]
  - id: oring-blistered
    label: The rubber is blistered, or split from the inside
    part: elastomers
    background: rare
    question: Is the rubber blistered, or split inside when you slice it?
    about: [oring]
    implies: [rubber-failed]
    says:
      - $rubber-part + $rubber-looks-blistered + UNLESS $lapped-face|paint ~ UNLESS $other-rings
      - internal crack/split/fissure/rupture/void|split/crack/rupture .. from inside/within|
        crack/split .. in middle/core/center|crack round core ~ $rubber-part|$seal
      - explosive decompression|rapid gas decompression|rgd|decompression damage
      - $named-oring + $rubber-looks-blistered + UNLESS $lapped-face|paint
      - interior|internal + fracture|void|crack ~ $named-oring|fluoroelastomer
    hints:
      - blister + UNLESS $lapped-face|$shaft|paint|$coupling|$packing|$bearing|$impeller ~ $oring
    source: oring-makers
  - id: oring-cut
    label: The o-ring is cut, nicked or pinched
    part: elastomers
    background: rare
    question: Does the o-ring have a clean cut, nick or pinch?
    about: [oring]
    implies: [rubber-failed]
    says:
      - $oring|dynamic ring|sleeve ring + cut|nick|slice|pinch|gash|shave|crescent|sliver|skive|fold back/over
        + UNLESS cut one|cut open|slice one|when slice|cut through .. section|downstream|when pinch|cut noise|
        low pressure side|feather ~ UNLESS $coupling
    hints:
      - nick|slice + UNLESS $lapped-face|$shaft|paint|$coupling|$packing|$bearing|$impeller ~ $oring
    source: bachus ch. 14
  - id: oring-twisted
    label: The o-ring is twisted, or has rolled out of its groove
    part: elastomers
    background: rare
    question: Is the o-ring twisted, or rolled out of its groove?
    implies: [rubber-failed]
    says:
      - $rubber-part + $rubber-looks-twisted + UNLESS spiral wound ~ UNLESS $other-rings
      - $named-oring + $rubber-looks-twisted + UNLESS spiral wound
    source: oring-makers
  - id: oring-abraded
    label: The sliding o-ring is worn flat on one side
    part: elastomers
    question: Is the sliding o-ring worn flat on its inside?
    implies: [rubber-failed]
    says: [$oring + worn flat|abrade|chafe|scuff|worn on id/inside/bore]
    source: oring-makers

choices:
  - id: oring-appearance
    part: elastomers
    picture: oring
    question: What do the o-rings look like?
    how: Compare each with a new one. Stretch it, bend it double, and slice one through.
    options: [oring-swollen, oring-soft, oring-hard, oring-set, oring-extruded, oring-blistered, oring-crazed, oring-cut,
      oring-twisted]
  - id: oring-surface
    part: elastomers
    question: Is there any other damage to the rubber?
    options: [oring-surface-attacked, oring-shrunk, oring-charred, oring-burnt-at-face, oring-cracked, oring-abraded]
    warning: Lock out, isolate, drain and let the pump cool first. Burnt FKM or FFKM can carry hydrofluoric acid, so
      wear chemical gloves.
