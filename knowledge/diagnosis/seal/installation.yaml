findings:
  - id: seal-just-fitted
    label: The seal has just been fitted
    part: history
    role: context
    background: occasional
    question: Was the seal fitted in the last few days?
    says:
      - new/fresh/replacement $seal/cartridge|freshly/newly/recently fit/install/replace/change $seal + UNLESS last|
        same|too|two/three/four new|no difference|just as|vane pump|vendor|every|need
      - $since .. $seal change/replacement/fit|$since .. change/replace/fit $seal|
        $seal .. replace/fit/change/install yesterday/today|reseal .. pump
      - $seal + hour/day/minute fitting|since fitting
  - id: fitter-unpractised
    label: The seal was fitted by someone new to it, or in a hurry
    part: history
    role: context
    background: unusual
    question: Was it fitted by someone new to this seal, or in a hurry?
    says:
      - apprentice|trainee|new man/fitter/mechanic/lad/hire|first job|own .. $seal|fit .. in rush/hurry|rebuild in house
        ~ $seal|cartridge|diaphragm|repack
  - id: every-seal-fails-alike
    label: Seals fail alike whoever fits them
    part: history
    role: context
    background: occasional
    question: Have seals put in by different fitters all failed the same way?
    says:
      - whoever fit|different fitter/plumber/mechanic|same result|same fitter|carefully install/fit|with every $seal|
        two/three/four new $seal|vendor .. fit|fit by vendor ~ $seal
  - id: seal-fitted-wrongly
    label: The seal was fitted wrongly
    part: seal
    background: unusual
    question: Does anything about the fitting differ from the seal's drawing?
    effort: medium
    says:
      - $seal|cartridge + install/fit/assemble/build/set wrong/wrongly/incorrectly/improperly|
        improper/incorrect/poor/bad/faulty installation/assembly/fitting|installation error|fitting error|
        damage .. during/on/at installation/assembly/fitting
    denies:
      - fit/install/set properly/correctly|setting right/correct|installation .. witness/verify/correct|fit by vendor
        ~ $seal|$lapped-face
  - id: seal-length-wrong
    label: The seal was set to the wrong working length
    part: seal
    effort: medium
    background: rare
    question: Is the seal's working length different from its drawing?
    how: Measure from the chamber face to the set-screw marks on the sleeve.
    implies: [seal-fitted-wrongly]
    says:
      - working length|work height|setting length/dimension/height|set length|install length/dimension/height|
        operating length|spring compression|spring load|spring tension + $wrong|short|long|out|off|too|not check|guess|
        excessive|insufficient
      - over compress|overcompress|under compress|undercompress|coil bind|coil to coil|coilbound|no face load|
        no spring load/tension/compression|not enough compression|too much compression ~ $seal|$lapped-face|$seal-spring
        ~ UNLESS $other-faces|$packing
      - $seal-spring + squash|compress solid|crush|fully compress|barely compress|not compress enough + UNLESS in box
        ~ $seal
      - $seal set .. short/long/forward/back/deep|wrong shoulder/datum/reference|measure from .. drawing|both spacer|
        extra spacer ~ $seal
    denies: [working length|setting length|setting|spring compression + $fine ~ $seal|$lapped-face]
    source: bachus ch. 14
  - id: rotor-moved-after-setting
    label: The shaft was moved after the seal was locked
    part: seal
    stage: any
    background: rare
    question: Was the impeller clearance set after the seal was locked to the shaft?
    implies: [seal-fitted-wrongly]
    says:
      - impeller clearance/lift/gap/setting|adjust impeller|raise shaft|lift shaft + after|then|later|afterward|reset
        ~ lock/secure/set/tighten .. $seal/cartridge/collar
      - lock/secure/tighten $seal/cartridge/collar + first|before & move/raise/lift shaft|set/adjust impeller
  - id: setting-clips-misused
    label: The setting clips were left in, or taken out too soon
    part: seal
    stage: stopped
    warning: Lock out the driver first.
    background: rare
    question: Are the cartridge's setting clips still in, or were they taken out before the collar was locked?
    implies: [seal-fitted-wrongly]
    says:
      - setting/centering/centring/shipping/spacer/locating/assembly/transit clip/tab/plate/spacer/device|clip|tab|
        spacer + still in/on/bolt/fit/engage/screw|left in/on|not remove|never remove|forgot|chew|before tighten/lock|
        too early|too soon ~ $seal|cartridge|$seal-box|collar
      - setting/centering/centring/shipping clip/tab/spacer + still|left|not remove
    denies: [clip/tab .. remove/out + UNLESS before|early|soon|fight ~ $seal]
  - id: seal-slipped
    label: The seal's set screws are loose, or it has slid along the shaft
    part: seal
    background: rare
    question: Are the set screws loose, or have they left skid marks on the shaft?
    implies: [seal-fitted-wrongly]
    says:
      - set screw|setscrew|grub screw|drive collar|lock collar|locking ring|drive screw + $loose|not tight|not tighten|
        never tighten|never bit|not bite|slip|skid|not torque + UNLESS $coupling|$impeller ~ $seal|cartridge|$sleeve
      - $sleeve|$seal|cartridge|rotary|bellows + slide/slip/creep/move/walk/push along/outboard/outward/back/toward|
        sleeve creep|sleeve slide + UNLESS $bearing sleeve|adapter ~ $seal|cartridge|set screw
      - bellows|$seal + never grip|not grip|spin on shaft|slip on shaft|turn on shaft
      - $seal slide/slip/creep along/outboard/outward
    examples: [seal slid along the shaft]
  - id: seal-part-misplaced
    label: A seal part is missing, doubled, reversed or not home
    part: seal
    background: rare
    question: Is any part missing, back to front, or not pressed fully home?
    how: Lay the parts out against the drawing.
    implies: [seal-fitted-wrongly]
    says:
      - $oring|$lapped-face|wedge|$seal-spring|gland gasket|sleeve gasket + $missing|$backwards|interchange|swap over|
        mix up|still in box|left in bore|wrong groove + UNLESS cobalt|binder|backup|crescent|chunk|piece|slice|sliver|
        flinger|instruction|loose ~ $seal|$sleeve|wedge|$lapped-face ~ UNLESS $other-faces
      - seat|stationary|mating ring + not home|not fully home|not seated|not locate|not press|not bottom|sit up|
        sit proud|cock|tip|crooked|miss .. pin|on top .. pin ~ UNLESS $other-faces
      - $seal .. $backwards + UNLESS run|reverse pressure|$barrier|$seal-flush|$housing-seal|pump
    source: bachus ch. 14
  - id: seal-size-wrong
    label: The seal does not match the shaft size
    part: seal
    background: rare
    question: Is the shaft or sleeve a different size from what the seal was made for?
    effort: medium
    implies: [seal-fitted-wrongly]
    says:
      - wrong size $seal/$oring|$seal/$oring wrong size|$seal .. too big/small/large/loose for|
        metric $seal .. inch/imperial|imperial/inch $seal .. metric
      - $shaft|$sleeve + undersize|under size|oversize|over size|turn down ~ $seal + $leak ~ UNLESS $bearing
    source: bachus ch. 14
  - id: faces-dirty-at-fitting
    label: The faces were touched or dirtied in fitting
    part: seal
    background: rare
    question: Is there grease, a fingerprint or lint on the faces?
    implies: [seal-fitted-wrongly]
    says:
      - fingerprint|finger print|finger mark|thumb print|thumbprint|greasy|anti seize|protector|protective film|
        face down|dirty hand|grease on|piece lint|coat .. face .. grease ~ $lapped-face + UNLESS $bearing
        ~ UNLESS $other-faces
  - id: seal-mishandled
    label: The seal was dropped, hammered or forced
    part: seal
    stage: any
    background: rare
    question: Was the seal dropped, tapped or forced during fitting?
    says:
      - $seal|cartridge|$lapped-face + drop + UNLESS pressure|life|$flow|level ~ floor|bench|ground|fit
      - $seal|cartridge|$lapped-face + hammer in/on/home|tap in/on/home|tap .. home|knock in/on|screwdriver|lever|pry|
        force on/in|with hammer|mallet|mishandle|unusual force ~ UNLESS $other-faces
    source: bachus ch. 14
  - id: sharp-edge-on-shaft
    label: The o-ring had to pass a sharp keyway, thread or step
    part: seal
    background: rare
    question: Is there a sharp keyway, thread, step or burr that the o-ring slid over?
    says:
      - sharp .. keyway/edge/thread/step/shoulder/corner|keyway .. sharp|unchamfered|no chamfer|no lead in|
        over .. thread/keyway/burr/spline|old burr ~ $oring|$seal|lip seal|dynamic ring ~ UNLESS fatigue|fracture
    source: bachus ch. 14
  - id: gland-bolted-unevenly
    label: The gland was bolted up unevenly or too hard
    part: seal
    background: rare
    question: Was the gland plate pulled up unevenly or too hard?
    implies: [seal-fitted-wrongly]
    says:
      - gland nut/bolt/stud/plate + uneven|unevenly|overtighten|over tighten|overtorque|over torque|one side|
        before other|cock + UNLESS gap ~ $seal|$lapped-face ~ UNLESS $packing|repack|follower
      - bolt|nut + crank|impact gun/wrench/driver|rattle gun|cheater ~ $lapped-face|cartridge ~ UNLESS $packing-words|
        $foot|$coupling|$flange
      - ear/$gland bow/bent ~ $lapped-face ~ UNLESS $packing-words
    source: seal-makers

choices:
  - id: seal-fitting-check
    part: seal
    question: Checked against its drawing, is anything wrong with how the seal was fitted?
    options: [seal-length-wrong, setting-clips-misused, seal-slipped, seal-part-misplaced, seal-size-wrong,
      faces-dirty-at-fitting, gland-bolted-unevenly, rotor-moved-after-setting, sharp-edge-on-shaft]

mechanisms:
  - id: seal-faulty-from-fitting
    name: The seal was never tight
    explanation: Damage done before the start shows as soon as the pump is filled or run.
    signs: {seal-leaks: always, failed-at-once: usually, seal-just-fitted: usually, after-overhaul: often,
      leaks-at-standstill: often, failed-within-days: sometimes, seal-fitted-wrongly: often, gland-leaks: sometimes,
      trouble-at-start: sometimes, since-new: rarely, leak-heavy: sometimes, mechanical-seal: always,
      fitter-unpractised: sometimes}
    source: bachus ch. 14

causes:
  - id: oring-cut-in-fitting
    code: seal-installation
    name: An o-ring was cut or twisted in fitting
    explanation: The ring grips the shaft tightly, so a keyway, thread or old set-screw burr slices it on the way on.
    origin: maintenance
    not_with: &no-seal [sealless, packed-gland]
    signs: {oring-cut: usually, sharp-edge-on-shaft: usually, oring-twisted: sometimes, seal-faulty-from-fitting: always,
      leaks-under-sleeve: often, faces-undamaged: usually, rubber-failed: usually, track-normal: sometimes, track-absent: rarely}
    against: &ran-long [failed-after-years, every-seal-fails-alike]
    look_alikes:
      elastomer-pressure: Extrusion frays the whole low-pressure edge, and takes time.
      elastomer-ageing: Old rubber has many fine cracks, not one clean cut.
    confirm: Match the cut to the edge that the ring passed over.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: ["Dress the edge, tape over threads and keyways, and fit a new ring with a lubricant that suits it."]
    lasting: ["Chamfer the shaft steps, and use a fitting cone or a cartridge seal.", Leak-test each seal before the pump leaves the shop.]
    verify: &static-test The seal holds a static test and is dry after an hour's running.
    iso_mechanism: "1.1"
    iso_cause: "3.3"
    source: bachus ch. 14
    examples: ["new seal leaked straight away, the o-ring is nicked"]
  - id: seal-set-to-wrong-length
    code: seal-installation
    name: The seal was set to the wrong working length
    explanation: Too much spring load overheats the faces within hours or days. Too little lets them open as the carbon wears.
    origin: maintenance
    not_with: *no-seal
    signs: {seal-fitted-wrongly: usually, seal-length-wrong: usually, seal-faulty-from-fitting: usually,
      rotor-moved-after-setting: often, seal-leaks: usually, face-film-lost: sometimes, face-worn-away: sometimes,
      track-absent: sometimes, faces-undamaged: sometimes, failed-within-days: often, failed-within-months: sometimes,
      seal-just-fitted: usually, seal-part-misplaced: rarely, gland-hot: sometimes}
    against: *ran-long
    look_alikes:
      seal-face-dry: Both burn the faces. Measure the working length before blaming the liquid.
    confirm: Measure from the chamber face to the set-screw marks, and compare with the seal drawing.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: ["Set the impeller clearance first, then fit a new seal to the drawing's dimension."]
    lasting: ["Put the seal drawing in the job pack, or change to a cartridge seal.", Reset the seal whenever the shaft is moved.]
    verify: The gland runs cool and dry for a month.
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    source: bachus ch. 14
    examples: ["new seal burnt up in a day, working length was wrong"]
  - id: seal-not-locked
    code: seal-installation
    name: The setting clips or set screws were mishandled
    explanation: A cartridge must be locked to the shaft and then freed from its clips. Otherwise it slides, or grinds on the clips.
    origin: maintenance
    not_with: *no-seal
    signs: {seal-fitted-wrongly: usually, seal-slipped: often, setting-clips-misused: often,
      seal-faulty-from-fitting: always, seal-just-fitted: usually, seal-length-wrong: sometimes,
      rotor-moved-after-setting: rarely, gland-hot: sometimes, noisy: sometimes, failed-at-once: usually,
      smoke-seen: rarely}
    against: *ran-long
    look_alikes:
      seal-selection: A seal that slides though properly torqued is holding more pressure than its drive was made for.
    confirm: Look for clips still in place, and for skid marks from the set screws.
    confirm_warning: Lock out and release the pressure first. A loose sleeve can be driven along the shaft.
    now: ["Refit in order: bolt the gland, torque new set screws, then remove the clips."]
    lasting: ["Add a sign-off for the clips and screw torque, and use hardened screws on a hard shaft."]
    verify: *static-test
    iso_mechanism: "1.5"
    iso_cause: "3.3"
    examples: ["cartridge seal leaked at once, setting clips were left in"]
  - id: seal-assembled-wrongly
    code: seal-installation
    name: A seal part is missing, reversed or the wrong size
    explanation: One part left out or out of place opens a leak path that shows as soon as the pump is filled.
    origin: maintenance
    not_with: *no-seal
    signs: {seal-fitted-wrongly: usually,
      seal-part-misplaced: usually, seal-size-wrong: often, seal-faulty-from-fitting: always, leaks-under-sleeve: sometimes,
      oring-twisted: sometimes, faces-undamaged: often, track-absent: sometimes, track-one-arc: sometimes, face-chipped: rarely,
      seal-length-wrong: rarely, failed-at-once: usually}
    against: *ran-long
    look_alikes:
      seal-out-of-square: A chamber that is out of square ruins every seal, whoever fits it, and seldom leaks at rest.
    confirm: Lay the parts out against the drawing and measure the shaft, which should be no more than 0.002 in (0.05 mm) under size.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Rebuild with a complete kit of the right size.]
    lasting: ["Build to a checklist, and leak-test before installing."]
    verify: *static-test
    iso_mechanism: "1.1"
    iso_cause: "3.3"
    source: bachus ch. 14
    examples: ["seal pours since the rebuild, the seat was in backwards"]
  - id: faces-damaged-in-fitting
    code: seal-installation
    name: A seal face was cracked, dirtied or distorted in fitting
    explanation: The faces are brittle and flat to a micron. A knock, a fingerprint or an unevenly bolted gland is enough.
    origin: maintenance
    not_with: *no-seal
    signs: {face-cracked: often, face-chipped: sometimes, seal-mishandled: often, faces-dirty-at-fitting: often,
      gland-bolted-unevenly: often, track-high-spots: sometimes, track-absent: sometimes, seal-faulty-from-fitting: always,
      grit-in-faces: rarely, failed-at-once: usually, leaks-at-standstill: usually}
    against: *ran-long
    look_alikes:
      thermal-shock: A face cracked by heat has run and shows a wear track. One broken in fitting has little or none.
    confirm: Look for a wear track. Damage with no track, or a track that runs into the break, came before the start.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: ["Fit new faces with clean hands, pressing them home by hand, and tighten the gland crosswise in steps."]
    lasting: ["Keep seals boxed until fitted, and build them on a clean bench.", Return any dropped seal for checking.]
    verify: *static-test
    iso_mechanism: "2.5"
    iso_cause: "3.3"
    source: bachus ch. 14; seal-makers
    examples: ["new seal leaked on the static test, ceramic seat is cracked"]
