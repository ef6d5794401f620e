terms:
  - id: flexing-element
    kind: part
    says: [spider, insert, rubber/elastomer/urethane/flexible/tire/coupling element, tire, grid, spring grid, disc pack, shim pack,
      flexible pack, donut, doughnut, lovejoy, jaws, coupling rubber/bush/pin/bolt/sleeve/tooth/block, hub tooth, sprocket,
      universal joint, u joint, cardan, rubber disc, rubber sleeve, spline, drive adaptor/adapter, toothed hub, flexible drive,
      diaphragm pack, rubber insert, flex disc]
    not_in: [grid power, power grid, drive insert, thread insert, grid supply,
      brass/bronze/metal/steel/carbide/ceramic/seat/valve insert, burn/old/car tire, tire sidewall, diffuser/aeration grid,
      bearing/column spider, insert into, nylon insert nut, insert nut, tire gauge, flexible drive rod/shaft]
  - id: drive-coupling
    says: [$coupling, $flexing-element]
    not_in: [coupling end, coupling side, coupling guard, coupling rod, magnetic coupling, mag coupling, across coupling, at coupling,
      coupling alignment/reading/figure/gap/out/offset/off, rigid/pipe/hose/quick/column/another coupling, across .. coupling,
      coupling side/end bearing]
  - id: greased-coupling
    says: [gear/grid/chain/toothed coupling, gear/grid type, gear coupled, grid cover, spring grid, steel grid, hub tooth, cardan,
      universal joint, u joint, drive spline, spline]
    not_in: [gear type pump]
  - {id: disc-pack, says: [disc pack, shim pack, flexible pack, diaphragm pack, flex disc, steel leaves, coupling disc]}
  - {id: drive-hub, says: [$coupling hub, hub, taper bush/lock, taperlock], not_in: [impeller/wheel/fan hub]}

findings:
  - id: coupling-worn
    label: The coupling is worn or broken
    part: coupling
    background: unusual
    question: Is the coupling's element worn or broken, or is there dust or debris under the guard?
    about: [drive-coupling]
    says:
      - $drive-coupling + $worn|$broken|$cracked|$failed|shred|crumble|crumb|tear|melt|hook|fragment|finished|strip out|disappear +
        UNLESS $bearing|$shaft $broken|$cracked .. $shaft|sticker|arrow|$impeller|$bushing|$pipe|support|hold .. $coupling|used to|key in
      - rubber/black/orange/yellow/urethane/elastomer/plastic/nylon dust/crumb/shaving/powder/bits/shreds +
        guard|$coupling|$base|under|bell housing|hub + UNLESS $belt|$seal|$gland
      - dust|crumb|shaving + from $drive-coupling
      - $drive-coupling last|$repeatedly $drive-coupling|two/three/four/five/six/$number $drive-coupling|element last/only .. $number/two/three/four/six week/month +
        UNLESS last month/week/year|filter|strainer|heater|$bolt
      - tooth + $worn|pointed|knife edge|hook + UNLESS gear pump|timing|idler ~ $greased-coupling
    examples: [coupling spider is chewed up]
  - id: coupling-bad-though-aligned
    label: The coupling is damaged although the shafts are in line
    part: coupling
    background: rare
  - id: greased-coupling-fitted
    label: It has a gear, grid or chain coupling, a spline or a cardan shaft
    part: construction
    role: context
    background: occasional
    says: [$greased-coupling]
  - id: coupling-dry
    label: The coupling's grease is dry, caked or gone
    part: coupling
    background: rare
    question: Is a gear, grid or chain coupling dry inside, or packed with hard residue?
    says:
      - $drive-coupling + dry|never grease/lubricate|not grease/lubricate|no grease/lubricant|unlubricated|cake|sludge in|full sludge +
        UNLESS $bearing|dry run|dry well/pit|sludge pump|like
      - $grease|residue|inside|interior|tooth|cavity|pack with + dry|hard|cake|powder|clay|separate + UNLESS $bearing ~ $greased-coupling
      - gear/grid/chain coupling|grid|spring steel ~ no lubricant/grease|dry rust|never grease
      - $grease + sling/fling/throw/spray/stripe/ring + guard|$coupling
      - no .. lubricant/grease|$grease + separate|spin out|hard soap ~ chain/gear/grid coupling
      - ordinary/motor/multipurpose/wrong .. grease + in .. $coupling
      - $fretting-dust|rusty dust/powder|red brown powder|dry needle + UNLESS on .. $bearing|$race|$foot|$base ~ $greased-coupling
      - $greased-coupling ~
        never/not/without .. open/grease/lubricate|no/not/off .. pm/greasing/lubrication list/route/schedule/task/round +
        UNLESS $valve|$bearing
  - id: coupling-locked
    label: The coupling cannot slide
    part: coupling
    background: rare
    question: Is a gear coupling's sleeve too tight to slide along its teeth by hand?
    says:
      - $drive-coupling|spacer + lock up|locked|seize|not slide|not .. slid|not float|frozen +
        UNLESS $bearing|$shaft|pump|locked out|lock off|lock solid|fit|motor locked|anti seize
      - sleeve|hub + not slide|not slid|jack off/back|jack to slide ~ $greased-coupling
      - torque lock
  - id: coupling-perished
    label: The rubber element has aged or been attacked
    part: coupling
    background: rare
    question: Is the coupling's rubber hard, crazed, swollen or sticky?
    says:
      - $drive-coupling|rubber sleeve/element + hard|brittle|perish|craze|swell|gone soft|sticky|dry rot +
        UNLESS $grease|hard together|soft foot|hard to|softest|shim|tooth|$oring $hot|like
      - $flexing-element + soak in oil|oil soak + UNLESS mount
  - id: coupling-backlash
    label: There is free play or a clunk in the drive
    part: coupling
    question: Can one shaft be turned some way before the other follows?
    says:
      - backlash|lost motion|rotational play|degree .. play + UNLESS timing gear|gear pump|$valve|tip ~
        $drive-coupling|shafts|hub|clunk|knock
      - $drive-coupling + play|slop|free movement|clunk|knock|clack|rattle|clatter + UNLESS $bearing|end play|$impeller
      - clunk|clack|knock|click + $startup|on starting|every time .. start|load change ~ $drive-coupling|hub|guard|jaw type ~
        UNLESS $check-valve
      - turn|rock|rotate + degree + before .. follow/move/turn|$motor/pump .. lock/held + UNLESS $impeller|$any-temperature up
      - hubs .. shift/move against each other
  - id: coupling-not-driving
    label: The motor turns but the pump shaft does not
    part: coupling
    stage: any
    background: rare
    question: Does the motor turn while the pump shaft stands still?
    warning: Look through the guard. Never take it off with the driver live.
    says:
      - $motor + run|spin|turn & pump $shaft/hub + not turn/spin/rotate/move|stationary|stand still
      - $motor run/spin/turn .. pump not ~ $drive-coupling
      - $motor + run|spin|turn & pump $shaft/hub/half/side + stay still|just twitch|not follow
      - $motor + run|spin|turn & plungers/pistons/crank stationary/still
  - id: coupling-set-wrong
    label: The coupling's gap, bolts or size are wrong
    part: coupling
    background: rare
    effort: medium
    question: Is the gap between the hubs, the bolt torque or the coupling's size different from its data sheet?
    says:
      - $coupling-halves + abut|touch|hard together|no gap|bottom out|too close|too far apart + UNLESS hot|jaws|walk
      - dbse|coupling gap|hub gap|shaft gap|distance between shaft|spacer length +
        wrong|short|long|too|incorrect|should|off|more/less than|drawing + UNLESS hot|$bearing|$fine
      - spacer + too long/short|wrong|$small-length long/short/longer/shorter + UNLESS $bearing|$seal|$impeller
      - transit/shipping screw/bolt + still|left ~ $drive-coupling
      - $drive-coupling|hub + $bolt|set screw|grub screw|taper lock|taperlock + $loose|not torque|under torque|reuse +
        UNLESS $impeller|shake|column
      - $drive-coupling|element + undersize|under rated|too small|wrong size/type/grade|service factor|catalogue/catalog rate +
        UNLESS $bearing|filter
      - bolt holes + elongate|oval ~ $drive-coupling
      - hub + bore + eccentric|off center|oversize|skew|crooked + UNLESS $impeller
      - limited end float|end float button + $missing
      - no service factor ~ $drive-coupling
    hints:
      - $shaft + $small-length longer/shorter|slightly/bit/little longer/shorter + UNLESS $impeller|overhang ~ $motor ~
        $replaced|replacement
    source: bachus ch. 10
  - id: coupling-preloaded
    label: The spacer had to be forced in, or the disc packs are dished at rest
    part: coupling
    background: rare
    question: Did the spacer have to be levered in, or are the disc packs dished or wavy at rest?
    says:
      - spacer + lever|pry|squeeze|force|jack|hammer + UNLESS $bearing|$seal|$impeller|$flange|$pipe|spacer $bolt
      - $disc-pack|packs + dish|bow|wavy|saucer|buckle|stretch + UNLESS $hot-state|$foot ~ $coupling|$disc-pack|spacer ~
        UNLESS under .. $foot
      - bell housing|$coupling + draw/pull up/together/home with .. $bolt|$bolt draw/pull .. together
  - id: motor-held-off-centre
    label: The motor's rotor is held off its running position
    part: coupling
    background: rare
    effort: medium
    question: On a sleeve-bearing motor, does the shaft run away from its scribed mark, or bump endwise?
    warning: Watch from outside the guard. Lock out before measuring.
    says:
      - magnetic center + off|not|out|hunt|away
      - $motor + hunt endways/axially|hunt/shuttle/float in and out|held .. away .. mark|axial bump
      - shoulder|locating face|thrust face + wipe|$hot|rub + UNLESS $shaft $broken|$cracked ~ sleeve bearing|$babbitt|journal ~ $motor
      - scribe line/mark|pointer + off|away ~ solo|uncoupled
  - id: hub-loose
    label: A coupling hub or its key is loose on the shaft
    part: coupling
    background: rare
    question: Can a coupling hub be rocked or slid on its shaft, or is its key chewed?
    says:
      - $drive-hub + walk/creep/slide/move along|loose on|rock on|spin on|slide on .. easy/easily + UNLESS $impeller|$bearing
      - key|keyway + chew|roll|wallow|hammer|flog|fret + UNLESS $impeller ~ $drive-hub ~ UNLESS $impeller
  - id: coupling-change-cures
    label: A new coupling or element cured it
    part: history
    background: rare
    says:
      - new/replace/renew/change .. $drive-coupling/elements/belts & $calmed + UNLESS $no-help|alone|solo|uncoupled ~
        UNLESS $no-help|again|until|$repeatedly
  - id: belts-slipping
    label: The belts are slack, glazed or slipping
    part: coupling
    background: rare
    question: Are the belts slack, glazed or squealing?
    about: [belt]
    implies: [belt-driven]
    says:
      - $belt + slip|$loose|glaze|squeal|flap|slap|whip|burn|smoke|chirp|under tension|stretch +
        UNLESS fan belt|conveyor|used to|in time|hate|so that
      - $belt + shiny|sit deep|ride low
      - squeal|chirp & burn/hot rubber|burn smell|smell .. burn ~ $belt
      - pump|$shaft + under/below/slower|slow + $belt + should|ratio
    denies: [$belt tension .. $fine|tension .. $fine/check]
  - id: belts-too-tight
    label: The belts are too tight
    part: coupling
    background: rare
    question: Are the belts tighter than a tension gauge allows, or were they tightened to stop a squeal?
    implies: [belt-driven]
    says:
      - $belt +
        too tight|overtight|over tight|overtighten|over tighten|overtension|over tension|tight as|guitar|bar tight|banjo|excessive tension|crank|twang|until .. ring|pull up hard|good and tight
      - tighten|tension|crank|wind .. $motor|jack .. $motor +
        twang|hydraulic jack|long bar|pry bar|lever|crowbar|ping|far as .. go|good and tight ~ $belt
  - id: sheaves-worn
    label: The belts or sheaves are worn, mismatched or out of line
    part: coupling
    background: rare
    question: Are the grooves dished or shiny at the bottom, or the belts cracked, unmatched or out of line?
    about: [belt]
    implies: [belt-driven]
    says:
      - $belt +
        $worn|dish|$cracked|fray|shred|$broken|mismatch|unmatched|ride .. bottom|bottom out|turn over|roll over|jump off|throw|misalign|out line|not in line|eccentric|dust +
        UNLESS fan belt|conveyor|$shaft|replace .. worn|fracture
      - belt frequency|belt pass|belt rate
      - replace/change/renew .. one/two/three .. $belt + UNLESS all|set|sheave|pulley ~ squeal|slip|flap|$vibration
  - id: clutch-slips
    label: A clutch or fluid coupling slips
    part: coupling
    stage: any
    background: rare
    question: Is there a clutch or fluid coupling that runs hot, smells or lets the driver race?
    says:
      - clutch|fluid coupling|fluid filled coupling|fluid drive + slip|slipping|smell|burn|$hot|glaze|worn|lose .. oil|fusible plug +
        UNLESS $fine
      - brake/clutch smell ~ $prime-mover

choices:
  - id: coupling-state
    part: coupling
    question: What state is the coupling or belt drive in?
    how: Take off the guard, look underneath it, rock one hub against the other, and open a greased coupling.
    options: [coupling-worn, coupling-dry, coupling-perished, coupling-backlash, coupling-locked, coupling-set-wrong, belts-slipping,
      belts-too-tight, sheaves-worn]
  - id: coupling-fit
    part: coupling
    effort: medium
    question: How do the hubs and spacer fit?
    how: Try each hub on its shaft, sight across the disc packs, and measure between the shaft ends.
    options: [coupling-preloaded, hub-loose, motor-held-off-centre, coupling-mass-off]

rules:
  - id: coupling-worn-with-good-alignment
    all: [coupling-worn, not alignment-out]
    none: [alignment-moves-hot, no-cold-offset, vibration-follows-heat, foot-mounted-hot, short-cycling, torque-oscillates,
      service-very-cold, vibration-builds-after-start, vibration-speed-band, pipe-strained, flange-moves-shaft, pipe-unsupported]
    then: [coupling-bad-though-aligned]
    because: Misalignment is the usual killer of couplings, and it has been ruled out.
    example: spider is shredded, alignment is fine

causes:
  - id: coupling-unlubricated
    code: coupling-fault
    name: A greased coupling has run dry or locked
    explanation: Dry teeth or grids wear, then stop sliding and pass bending and thrust to the bearings.
    origin: maintenance
    signs: {coupling-dry: always, coupling-worn: usually, coupling-backlash: usually, coupling-locked: often,
      coupling-bad-though-aligned: often, coupling-hot: sometimes, coupling-not-driving: often, vibration-high: often,
      vibration-axial: often, vibration-2x: sometimes, vibration-harmonics: sometimes, noisy: often, bearing-overload: often,
      coupling-change-cures: sometimes, no-flow: sometimes, thrust-end-distress: sometimes, greased-coupling-fitted: always,
      trouble-when-warm: sometimes, vibration-follows-heat: sometimes, vibration-changes-each-start: sometimes,
      trouble-at-start: sometimes, greasing-missed: sometimes, same-hot-and-cold: sometimes, began-suddenly: rarely,
      pump-turns-freely: sometimes, oil-leaks-out: rarely, pressure-low: rarely, power-low: rarely}
    look_alikes:
      misalignment: Take alignment readings. Misalignment wears a well-greased coupling too.
    confirm: Open the coupling, and look at the grease and the teeth or grid.
    confirm_warning: Lock out the driver first.
    now: [Renew the worn parts and seals and pack with coupling grease., Check the alignment and the thrust bearing.]
    lasting: [Put the coupling on the lubrication round or change to a dry disc type.]
    verify: The grease is still soft and clean at the first yearly inspection.
    iso_mechanism: "2.4"
    iso_cause: "3.3"
    examples: ["gear coupling was never greased, teeth worn and lots of backlash"]
  - id: coupling-element-spent
    code: coupling-fault
    name: The coupling's element is worn out
    explanation: Age, heat or oil has broken down the flexible element until the hubs knock or part.
    prior: common
    origin: maintenance
    signs: {coupling-worn: always, coupling-perished: often, coupling-backlash: usually, coupling-bad-though-aligned: usually,
      noisy: usually, vibration-high: often, vibration-harmonics: sometimes, vibration-2x: rarely, coupling-not-driving: sometimes,
      no-flow: sometimes, coupling-change-cures: sometimes, trouble-at-start: sometimes, coupling-hot: sometimes, power-low: sometimes,
      long-service: sometimes, same-hot-and-cold: sometimes, failed-after-years: often, turns-without-pumping: sometimes,
      pump-turns-freely: sometimes, began-suddenly: sometimes, vibration-1x: sometimes, long-since-overhaul: sometimes,
      pressure-low: sometimes}
    against: [alignment-out]
    look_alikes:
      misalignment: An element that fails within months is being killed. Check the alignment, cold and hot.
    confirm: Inspect the element, and confirm that the alignment is in tolerance.
    confirm_warning: Lock out the driver first.
    now: [Renew the element and any marked hubs.]
    lasting: [Look at it under a strobe on rounds and renew it by age., "Choose a material that suits the heat, oil and chemicals there."]
    verify: There is no free play, and no dust under the guard after a month.
    iso_mechanism: "2.4"
    iso_cause: "3.4"
    examples: ["spider is brittle and crumbled, alignment is fine"]
  - id: coupling-fitted-wrong
    code: coupling-fault
    name: The coupling is wrongly sized or fitted
    explanation: A wrong gap loads both thrust bearings; slack bolts or too small a size break the element.
    origin: maintenance
    signs: {coupling-set-wrong: usually, coupling-worn: often, coupling-bad-though-aligned: often, vibration-axial: usually,
      vibration-high: often, bearing-overload: often, after-overhaul: often, motor-moved: sometimes, repeat-failure: often,
      noisy: sometimes, coupling-backlash: sometimes, coupling-hot: sometimes, coupling-locked: rarely, load-path-axial: sometimes,
      same-hot-and-cold: sometimes, sleeve-bearings: sometimes, motor-replaced: often, thrust-end-distress: often,
      coupling-preloaded: often, motor-held-off-centre: sometimes, thrust-one-direction: sometimes, babbitt-wiped: rarely,
      vibration-1x: sometimes, coupling-side-bearings: rarely}
    look_alikes:
      axial-thrust: Hydraulic thrust changes with pressure and leaves the motor's bearings alone.
    confirm: Compare the gap between shaft ends, the bolt torque and the torque rating with the coupling's data sheet.
    confirm_warning: Lock out the driver first.
    now: [Set the gap with a sleeve-bearing motor on its magnetic centre., Fit new bolts and torque them.]
    lasting: [Put the gap and torque on the alignment sheet., Size the coupling with a service factor for the load.]
    verify: Axial vibration and bearing temperatures are normal.
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    source: bachus ch. 10
    examples: ["coupling hubs are touching with no gap, motor bearing runs hot"]
  - id: coupling-hub-slack
    code: coupling-fault
    name: A hub is loose on its shaft
    explanation: An oversize bore or a slack taper leaves the key to carry the drive, and it hammers until it fails.
    prior: unusual
    origin: maintenance
    signs: {hub-loose: always, coupling-backlash: usually, coupling-set-wrong: often, noisy: usually, vibration-harmonics: usually,
      vibration-1x: often, vibration-high: often, vibration-changes-each-start: sometimes, trouble-at-start: sometimes,
      repeat-failure: often, coupling-worn: sometimes, coupling-not-driving: rarely, fit-worn-loose: sometimes}
    look_alikes:
      looseness: A worn bearing seat lets the whole shaft lift. A loose hub moves on a shaft that does not.
    confirm: Measure the bore and the shaft against the coupling maker's fit, and look for fretting on the key.
    confirm_warning: Lock out the driver first.
    now: [Renew the hub and key., Crack-test the shaft at the keyway.]
    lasting: [Bore hubs to the maker's fit., Fit taper bushes clean and dry and torque their screws.]
    verify: A mark across hub and shaft has not moved after a month.
    iso_mechanism: "1.5"
    iso_cause: "3.3"
    examples: ["knocks, and the coupling hub is loose on the shaft with its key chewed"]
  - id: clutch-slipping
    code: coupling-fault
    name: A clutch or fluid coupling slips
    explanation: Worn linings or lost oil let the driver run on while the pump slows, and the lost power turns to heat.
    prior: rare
    origin: maintenance
    signs: {clutch-slips: always, speed-low: usually, flow-low: usually, pressure-low: often, coupling-hot: usually,
      smoke-seen: sometimes, trouble-when-warm: sometimes, coupling-not-driving: sometimes, vibration-1x: rarely}
    look_alikes:
      driver-fault: A weak driver slows down itself. With a slipping clutch it holds its speed or races.
    confirm: Measure the speed on each side of it under load.
    confirm_warning: Use a strobe from outside the guard. Let a fluid coupling cool before opening a plug.
    now: ["Stop, since slipping can start a fire. Adjust or reline the clutch, or refill the coupling to its mark."]
    lasting: [Check the adjustment or fill on a schedule., Never replace a fusible plug with a solid one.]
    verify: Slip at full load is within the maker's figure.
    iso_mechanism: "2.4"
    iso_cause: "3.4"
    examples: [the clutch is glazed and the pump runs slow]
  - id: belt-drive-worn
    code: coupling-fault
    name: Slack or worn belts and sheaves
    explanation: Belts that cannot grip slip, heat and shake, and the pump loses speed.
    origin: maintenance
    needs: [belt-driven]
    signs: {belts-slipping: usually, sheaves-worn: usually, flow-low: often, pressure-low: sometimes, noisy: often,
      vibration-high: sometimes, coupling-change-cures: sometimes, repeat-failure: sometimes, speed-low: often, belt-driven: always,
      smoke-seen: sometimes, trouble-at-start: sometimes, liquid-denser: rarely, coupling-worn: sometimes, motor-moved: rarely}
    look_alikes:
      wrong-speed: With sound, tight belts, a low pump speed means a wrong sheave or motor.
    confirm: Compare the pump's measured speed with the sheave ratio, and try a groove gauge and a straightedge.
    confirm_warning: Lock out the driver before removing the guard.
    now: [Renew worn sheaves and fit a matched set of belts., Align the sheaves and tension with a gauge.]
    lasting: [Retension after the first day and then on a schedule.]
    verify: Slip is under 2 % at full load.
    iso_mechanism: "2.4"
    iso_cause: "3.4"
    examples: ["belts squeal and are glazed, sheave grooves worn"]
  - id: belts-overtightened
    code: coupling-fault
    name: The belts are too tight
    explanation: Belt pull far above the design figure overloads the drive-end bearings and bends the shaft.
    origin: maintenance
    needs: [belt-driven]
    signs: {belts-too-tight: always, bearing-overload: always, shaft-fatigue: sometimes, sheaves-worn: sometimes,
      repeat-failure: often, bearing-spalled: sometimes, coupling-side-bearings: usually, belt-driven: always,
      belts-slipping: sometimes, vibration-1x: sometimes, noisy: sometimes, seal-leaks: rarely, failed-within-months: sometimes,
      bearing-failed: often}
    look_alikes:
      bearing-fatigue: If the tension is right and the bearing still fails early, it is too small for the drive.
    confirm: Measure the tension with a gauge against the drive's design figure.
    confirm_warning: Lock out the driver before removing the guard.
    now: [Reset the tension and inspect the drive-end bearings.]
    lasting: [Tension by gauge., Cure slip with new sheaves or more belts instead of more tension.]
    verify: The drive-end bearings run cooler.
    iso_mechanism: "2.6"
    iso_cause: "3.3"
    examples: ["belts were overtightened and the bearing keeps failing"]
