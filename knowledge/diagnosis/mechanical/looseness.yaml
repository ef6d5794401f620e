terms:
  - id: grout
    says: [grout, chock, bedding, concrete, slab, foundation, plinth, timber base/packer/bearer, sleeper]
    not_in: [around .. plinth]
  - id: structure
    says: [$base, frame, stool, stand, bracket, seating, mount, support foot, steelwork, duckfoot, duck foot, guide rail, cradle]
    not_in: [pipe stand, pipe bracket, test stand, stand idle, stand still]
  - {id: anchor, says: [anchor, anchor bolt, foundation bolt, j bolt, rag bolt, $foot-bolt, hold down bolt]}
  - {id: end-play, says: [end play, endplay, end float, endfloat, axial play, axial float, axial shaft play]}
  - {id: fretting-dust, says: [fretting, red/brown/rust/orange dust/powder, cocoa, rust weep/bleed, bleed rust]}

findings:
  - id: bolts-loose
    label: Hold-down or frame bolts are loose or broken
    part: base
    question: Are any hold-down, anchor or frame bolts loose, broken or missing?
    how: Put a spanner on each one. Rust or paint can make a loose nut look tight.
    about: [bolt, anchor]
    says:
      - $anchor + $loose|$broken|missing|spin|pull out|strip|not tight +
        UNLESS loosen|$unbolted .. $anchor|when|with .. loose|$flange|$impeller|$coupling|leave ~
        UNLESS $soft-foot|ease|leave .. $loose|seems happier|happier
      - $bolt|screws + $loose|missing|never torque|not torque|not tight|under torque +
        $structure|$motor|$foot|adapter|housing|clamp|barrel +
        UNLESS loosen|when|with .. loose|$impeller|$coupling|$gland|terminal|set screw|grub screw ~ UNLESS ease|leave .. $loose
      - $bolt + turn/undo .. finger/hand/easily|take .. full/half/quarter turn|never .. come up|never .. tight + UNLESS $impeller|$gland
      - loose $bolt|$bolt loose|$bolt work/come/vibrate/shake loose|$bolt back out/off +
        UNLESS $impeller|$coupling|$gland|$flange|$bearing nut|lock nut|when|with
      - loose $foot/$motor/$base/mount/mounting|$motor/$foot/pump loose on|not bolted down
      - shims + loose|walk|migrate|fall out|work out|lie on
      - holes + egg|elongate|enlarge|oval|wallow|flog + UNLESS $coupling|balance|disc ~ $bolt|$anchor
      - $bolt|thread + strip|stretch|bottom .. hole + UNLESS $impeller|$gland|$flange|$coupling|pump strip ~ $foot|$base|$anchor|frame
      - washers + spin|dished|cupped|saucer + UNLESS $impeller|thrust|$seal
      - stud|$anchor + $broken + concrete|$grout
      - $bolt + run down .. hand|hand only|lay/lie on .. deck/floor|percent .. specification/spec ~ $foot|$base|$motor
      - undo|turn|spin + $bolt + with finger|by hand + UNLESS $impeller|$gland|$shaft|adjusting nut|top nut
    denies: [$bolt/$anchor .. tight/secure/sound + UNLESS not|finger|hand|when|until|once|go|never|feel, nothing loose]
    examples: [hold down bolts were loose]
  - id: looseness-reported
    label: Mechanical looseness was diagnosed
    part: vibration
    says: [mechanical/structural/rotating looseness]
    denies: [no looseness]
  - id: base-unsound
    label: The grout, foundation or base is cracked, hollow or flimsy
    part: base
    background: rare
    question: Is the grout cracked or hollow, or the base rusted, cracked or flimsy?
    how: Tap across the baseplate with a hammer. A void rings hollow.
    about: [base, grout]
    says:
      - $grout +
        $cracked|crumble|$broken|void|hollow|rot|rotten|wash out|undermine|oil soak|spall|deteriorate|delaminate|part from|separate from|$failed|$loose +
        UNLESS $pipe|$bolt|concrete pump|break out|between
      - not/never/without/no grout|ungrouted
      - $structure +
        flimsy|flex|thin|weak|sheet steel|rust through/out/away|rust to|rotten|corrode through|hollow|drummy|light gauge|light channel|light folded +
        UNLESS $pipe|$bearing|$shaft|elbow|$dial|bracket|wedge|core|replace|washer|shim
      - weld + $cracked|$broken + $structure|gusset + UNLESS $pipe|socket|branch
      - $base $cracked|$cracked $base + UNLESS base metal
      - hollow|drum like|like drum|drummy + sound|ring|note|tap|hammer + UNLESS $shaft|$race|$pipe|wedge ~ $base|$grout|plate
      - $grout + come out|in lumps|soft|eaten|attack|dig + UNLESS $soft-foot|$pipe|$shaft|$impeller
      - hollow region/area/spot|voids ~ $base|$grout
      - deck|plate|frame + twist|sag|deflect + under .. torque/load/weight
      - not anchor|no anchor/cross member ~ frame|$base
      - $base|frame + never/not fill/anchor|unfilled|unanchored + UNLESS $oil|$bearing
    denies:
      - $base/$grout .. solid/rigid/sound + UNLESS not|hollow|sound like|drum
      - well grouted
    source: bachus ch. 10
  - id: base-moves
    label: A joint in the base or frame moves as it runs
    part: base
    stage: running
    background: rare
    question: Can you see or feel movement at a joint between foot, baseplate and foundation?
    how: Read the vibration on each side of each joint. Oil or water squeezing in and out also shows it.
    warning: Keep fingers out of the joint and clear of the coupling.
    implies: [vibration-high]
    says:
      - corner|$foot + lift|hop|bounce|slap + every/each rev/revolution/turn/stroke|as .. run|while run
      - water|oil|mud + pulse|squeeze|ooze|pump in and out + under|edge|joint + UNLESS $seal|$gland|$bearing ~ $base|$grout|plate
      - phase + between .. $foot/$base|$foot and $base|$base and $grout
      - $fretting-dust + weld|joint|spigot|register|$foot|$structure|$bolt + UNLESS $coupling|$race|$sleeve|$rolling-element|$oring ~
        UNLESS $greased-coupling
      - $cracked|joint + open and shut/close
      - $base/$grout .. rock/bounce/flap/hop/lift + UNLESS diagonal|$dial|$pipe|when .. loosen ~ UNLESS $soft-foot
      - $base/$grout .. move + see|visible|each|every|when .. start/run|as .. run + UNLESS $pipe
      - whole block/thing/unit/set + rock|walk|bounce
      - joint + work|feel|finger|open and close + UNLESS universal|expansion|$gasket|$leak ~ $foot|$base|plate|deck
      - pump|$motor|skid + shuffle|walk about/across/around|creep about|dance + UNLESS past|operator|fitter|$seal|pit
      - feel .. movement/pinch|fingertip + between|joint + UNLESS $shaft|$coupling ~ $structure|$foot|deck
      - water|oil|bubble + squeeze|pump in and out|bubble + under/round/around .. $base
      - discharge bend/elbow|duckfoot|duck foot|pedestal|stool + nod|rock + UNLESS $unbolted
  - id: base-gives-under-weight
    label: Standing or leaning on the base moves the readings
    part: base
    background: rare
    question: Does a dial on the coupling move when someone stands on the baseplate?
    says:
      - stand/step/lean on + $dial|readings|$alignment + move|change|shift
      - deck|$base|frame + flex|give|spring + $startup|under foot|stand on
      - rock .. with .. boot/foot/hand + UNLESS $shaft|$impeller|$coupling|hub
  - id: tightening-cures
    label: Tightening the bolts quietens it
    part: base
    background: rare
    question: Does the vibration fall once the bolts have been torqued?
    warning: Lock out to tighten them, then run it again.
    says:
      - retighten|retorque|tighten up|tighten .. $bolt|after/on tighten|nip up|regrout|inject .. resin/epoxy +
        UNLESS $gland|$packing|$flange|$belt|union|$impeller|worse & $calmed|good again + UNLESS $no-help ~
        $vibration|harmonics|rattle|$order-one|overall ~ UNLESS been smooth|smooth for years|$soft-foot|loosen|slacken|release|ease
  - id: shaft-has-play
    label: The shaft or bearing housing can be lifted or rocked
    part: shaft
    stage: stopped
    question: Does the shaft lift more than a few thousandths under a bar?
    how: Put a dial on the shaft beside the bearing and lever gently upward.
    warning: Lock out the driver first.
    says:
      - $shaft + radial/side/lateral play|play up and down|slop|rock|wiggle|waggle|free movement +
        UNLESS axial|end play|end float|hub|degree|follow|$impeller|in and out
      - $shaft sloppy|radial play|excessive play + UNLESS axial|end play|$coupling
      - lift|pry|lever + $shaft + with bar|click|clunk
    denies: [no play|no radial play|no lift + UNLESS $suction|$tank|almost no]
  - id: shaft-end-play-high
    label: The shaft has too much end play
    part: shaft
    stage: stopped
    question: Does the shaft move endwise by more than 0.005 in (0.13 mm)?
    how: Put a dial on the shaft's end, then push and pull. Sleeve-bearing machines are built with more; see the manual.
    warning: Lock out the driver first.
    about: [end-play]
    says: [$end-play + excessive|too much|lots|big|large|high + UNLESS $coupling]
    source: seal-makers
  - id: fit-worn-loose
    label: A bearing or hub is loose in its seat
    part: bearings
    question: Is a bearing loose in its housing or on the shaft, with a polished or fretted seat?
    says:
      - $bearing|$race|cartridge +
        loose/slop/sloppy/rattle/rock in/on/inside .. housing/$shaft/bore/frame/seat/journal|drop into/out|slide off/on/out .. hand
      - $race|$bearing + spin/turn/creep/rotate in/on/inside .. housing/$shaft/bore/seat/journal|ring/race creep +
        UNLESS temperature|by hand|freely
      - loose/sloppy/slack fit + UNLESS spigot|adapter|$impeller|$coupling|hub|$sleeve
      - housing/bearing bore|bearing seat/fit/journal|housing fit +
        oversize|undersize|over size|under size|worn|wallow|fret|flog|loose|polish +
        UNLESS weld|$bushing|$wear-ring|$coupling|$gland|$seal
      - journal|bore|seat|od|outside diameter + oversize|undersize|under size|fret|emery +
        UNLESS $bushing|$wear-ring|$coupling|hub|$seal|$impeller|plating ~ $bearing|$race ~ UNLESS $shaft .. $broken
      - shell|$bearing cap + no nip|no crush|no pinch|loose|clearance to cap|instead .. nip/crush|fret ~ $bearing
      - gap|space|freedom|clearance + between .. shell/cap and .. cap/shell
      - $shaft under/beneath + shiny|fret|polish + undersize ~ $bearing|$race
    denies: [bearing/housing/shaft fits .. $fine|fits .. measured/recorded/checked .. $fine|fits right/correct]
    source: iso-15243
  - id: sleeve-bearing-slack
    label: A sleeve bearing has too much clearance
    part: bearings
    background: rare
    question: Is a sleeve bearing's clearance well over the maker's figure?
    says: [$bearing + clearance + excessive|wide|double|twice|too much|opened + UNLESS $wear-ring|$impeller]

readings:
  - id: shaft_lift
    label: Shaft lift under a bar
    kind: clearance
    part: shaft
    says: [lift .. $shaft|lift check|$shaft lift|radial play|pry .. $shaft + UNLESS $foot|zero]
    plausible: [0 mil, 500 mil]
    limit: shaft-lift
    above: shaft-has-play
    examples: [lift check gives 0.3 mm]
  - id: shaft_end_play
    label: Shaft end play
    kind: clearance
    part: shaft
    says: [$end-play + UNLESS gear|lobe|$coupling]
    plausible: [0 mil, 1000 mil]
    source: seal-makers
    examples: [end float is 0.5 mm]

rules:
  - id: end-play-over-limit
    all: [shaft_end_play > limit:shaft-end-play]
    none: [sleeve-bearings, vertical-turbine, multistage, positive-displacement, shaft_end_play.of_rated <= 1]
    then: [shaft-end-play-high]
    because: A shaft held by rolling bearings should barely move endwise.
    source: seal-makers
    example: end float is 0.5 mm

causes:
  - id: bolting-loose
    code: looseness
    name: Loose hold-down or frame bolts
    explanation: A joint that has lost its clamp lets ordinary running forces lift and hammer the machine.
    prior: common
    origin: maintenance
    signs: {bolts-loose: always, rotor-shaking: always, vibration-harmonics: usually, base-moves: usually, tightening-cures: usually,
      looseness-reported: sometimes, vibration-1x: sometimes, vibration-2x: sometimes, vibration-fractions: sometimes, noisy: often,
      phase-unsteady: sometimes, vibration-one-direction: sometimes, alignment-not-holding: sometimes, base-unsound: sometimes,
      shaft-has-play: sometimes, balancing-no-help: sometimes, came-on-slowly: sometimes, after-overhaul: sometimes,
      foot-cracked: rarely, motor-replaced: rarely, vibration-changes-each-start: sometimes, alignment-out: sometimes,
      base-gives-under-weight: rarely, casing-leaks: rarely, coupling-worn: rarely}
    look_alikes:
      soft-foot: Tightening makes a soft foot worse.
      unbalance: If the bolts keep coming loose, find what shakes them. A clean 1x after tightening points to the rotor.
    confirm: Try every bolt with a torque wrench, and compare the vibration before and after.
    confirm_warning: Lock out the driver first.
    now: [Renew damaged bolts and washers and torque them., Recheck soft foot and alignment.]
    lasting: [Use hardened washers and a stated torque., Mark the nuts so that movement shows on rounds.]
    verify: The harmonics have gone and the marks have not moved after a month.
    iso_mechanism: "1.5"
    iso_cause: "3.3"
    source: vibration-chart
    examples: ["rattles with lots of harmonics, two hold down bolts loose"]
  - id: base-failed
    code: looseness
    name: Failed grout or a weak base
    explanation: A base that is hollow, cracked or too light cannot hold the shafts in line or soak up vibration.
    origin: design
    signs: {base-unsound: always, base-moves: usually, rotor-shaking: always, vibration-harmonics: often, vibration-1x: often,
      vibration-2x: sometimes, bolts-loose: often, vibration-one-direction: sometimes, alignment-not-holding: usually,
      noisy: sometimes, balancing-no-help: sometimes, came-on-slowly: often, looseness-reported: sometimes,
      tightening-cures: sometimes, coupling-worn: sometimes, phase-unsteady: sometimes, duty-uprated: rarely,
      base-gives-under-weight: often, alignment-out: sometimes, since-new: sometimes, long-service: sometimes,
      flexible-support: sometimes, foot-gap: rarely, smooth-off-its-base: sometimes}
    look_alikes:
      resonance: A sound structure that rings at running speed shows no movement across its joints.
    confirm: Read vibration and phase at foot, baseplate and foundation. A step between two of them marks the failed joint.
    confirm_warning: Leave the guard on, and keep fingers out of any joint that moves.
    now: [Repair cracked welds and anchors., Inject or replace the grout and realign.]
    lasting: [Make the foundation about five times the weight of the set., Inspect the grout every six months and keep oil off it.]
    verify: Foot, baseplate and foundation move together.
    advice: [alignment-order]
    iso_mechanism: "1.5"
    iso_cause: "2.2"
    source: bachus ch. 10
    examples: ["grout is crumbling and the baseplate rocks, high vibration"]
  - id: fits-worn-loose
    code: looseness
    name: Worn fits let the rotor rattle
    explanation: A bearing seat or housing bore has fretted open, so the rotor knocks about in the clearance.
    origin: maintenance
    signs: {fit-worn-loose: always, shaft-has-play: usually, vibration-harmonics: usually, vibration-fractions: often,
      rotor-shaking: always, phase-unsteady: sometimes, noisy: often, looseness-reported: sometimes, sleeve-bearing-slack: sometimes,
      came-on-slowly: sometimes, vibration-oil-whirl: sometimes, vibration-1x: sometimes, vibration-2x: sometimes,
      shaft-end-play-high: sometimes, track-wide: sometimes, vibration-changes-each-start: sometimes, sleeve-bearings: sometimes,
      bearing-noisy: sometimes, babbitt-cracked: rarely, after-overhaul: sometimes, trouble-from-new-bearing: rarely,
      bracing-changes-it: rarely, impeller-loose: rarely, balancing-no-help: sometimes}
    look_alikes:
      bearing-mounting: A fit that was wrong when built gives trouble from the overhaul on.
      rotor-rub: A rub also gives half orders, but leaves marks and no play.
    confirm: Do a lift check, then measure the housing bore and the shaft seat against the bearing maker's limits.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Sleeve or renew the worn housing or shaft., Fit new bearings.]
    lasting: [Measure and record the fits at each overhaul., Do not rely on punch marks or compound to make up a worn seat.]
    verify: Shaft lift is within the maker's limit and the harmonics have gone.
    iso_mechanism: "1.5"
    iso_cause: "3.4"
    source: vibration-chart
    examples: ["harmonics and half order peaks, shaft has radial play and the housing bore is worn"]
