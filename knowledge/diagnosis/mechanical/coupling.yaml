terms:
  - id: flexing-element
    kind: part
    says: [spider, insert, rubber/elastomer/urethane/flexible/tire/coupling element, tire, grid, spring grid, disc pack, shim pack, flexible pack, donut,
      doughnut, lovejoy, jaws, coupling rubber/bush/pin/bolt/sleeve/tooth/block, hub tooth, sprocket, universal joint, u joint, cardan, rubber disc, rubber sleeve, spline, drive adaptor/adapter, toothed hub]
    not_in: [grid power, power grid, drive insert, thread insert, grid supply]
  - {id: drive-coupling, says: [$coupling, $flexing-element], not_in: [coupling end, coupling side, coupling guard, coupling rod, magnetic coupling, mag coupling, across coupling, at coupling]}

findings:
  - id: coupling-worn
    label: The coupling is worn or broken
    part: coupling
    background: unusual
    question: Is the coupling's element worn or broken, or is there dust or debris under the guard?
    about: [coupling, flexing-element]
    says:
      - $drive-coupling + $worn|$broken|$cracked|$failed|shred|crumble|tear|melt|hook|fragment +
        UNLESS $bearing|$shaft $broken|$cracked .. $shaft|sticker|arrow
      - rubber/black/orange/urethane/elastomer/plastic dust/crumb/shaving/powder/bits/shreds + guard|$coupling|$base|under +
        UNLESS $belt|$seal|$gland
      - dust|crumb|shaving + from $drive-coupling
      - $drive-coupling last|$repeatedly $drive-coupling|$number $flexing-element
    examples: [coupling spider is chewed up]
  - id: coupling-bad-though-aligned
    label: The coupling is damaged although the shafts are in line
    part: coupling
    background: rare
  - id: coupling-dry
    label: The coupling's grease is dry, caked or gone
    part: coupling
    background: rare
    question: Is a gear, grid or chain coupling dry inside, or packed with hard residue?
    says:
      - $drive-coupling + dry|never grease/lubricate|not grease/lubricate|no grease/lubricant|unlubricated|cake|sludge +
        UNLESS $bearing|dry run
      - $grease|residue|inside|interior + dry|hard|cake|powder|clay|separate + UNLESS $bearing ~
        gear/grid/chain coupling|grid|hub tooth|gear type
      - gear/grid/chain coupling|grid|spring steel ~ no lubricant/grease|dry rust|never grease
      - $grease + sling/fling/throw/spray + guard|$coupling
      - no .. lubricant/grease|$grease + separate|spin out|hard soap ~ chain/gear/grid coupling
      - ordinary/motor/multipurpose/wrong .. grease + in .. $coupling
      - universal joint|u joint|cardan|trunnion|spline ~ bleed rust|red dust|dry needle|needle .. powder
  - id: coupling-locked
    label: The coupling cannot slide
    part: coupling
    background: rare
    says:
      - $drive-coupling|spacer + lock up|locked|seize|not slide|not .. slid|not float|frozen +
        UNLESS $bearing|$shaft|pump|locked out|lock off
      - torque lock
  - id: coupling-perished
    label: The rubber element has aged or been attacked
    part: coupling
    background: rare
    says:
      - $drive-coupling + hard|brittle|perish|craze|swell|soft|sticky|years old|dry rot +
        UNLESS $grease|hard together|soft foot|hard to|softest
      - soak in oil|oil soak ~ $flexing-element
  - id: coupling-backlash
    label: There is free play or a clunk in the drive
    part: coupling
    question: Can one shaft be turned some way before the other follows?
    says:
      - backlash|lost motion|rotational play|degree .. play + UNLESS timing gear|gear pump|$valve|tip ~
        $drive-coupling|shafts|hub|clunk|knock
      - $drive-coupling + play|slop|clunk|knock|clack|rattle|clatter + UNLESS $bearing|end play
      - clunk|clack|knock + $startup|every time .. start|load change ~ $drive-coupling|hub
      - turn .. degree before|hubs .. shift/move against each other
  - id: coupling-not-driving
    label: The motor turns but the pump shaft does not
    part: coupling
    stage: any
    background: rare
    says:
      - $motor + run|spin|turn & pump $shaft/hub + not turn/spin/rotate/move|stationary|stand still
      - $motor run/spin/turn .. pump not ~ $drive-coupling
  - id: coupling-set-wrong
    label: The coupling's gap, bolts or size are wrong
    part: coupling
    background: rare
    effort: medium
    question: Is the gap between the hubs, the bolt torque or the coupling's size different from its data sheet?
    says:
      - $coupling-halves + abut|touch|hard together|no gap|bottom out|too close|too far apart + UNLESS hot
      - dbse|coupling gap|hub gap|spacer|shaft gap|distance between shaft + wrong|short|long|too|incorrect|should|off +
        UNLESS hot|$bearing|long spacer
      - transit/shipping screw/bolt + still|left ~ $drive-coupling
      - $drive-coupling|hub + $bolt|set screw|grub screw|taper lock|taperlock + $loose|not torque|under torque|reuse + UNLESS $impeller
      - $drive-coupling|element + undersize|under rated|too small|wrong size/type/grade|service factor|catalogue/catalog rate +
        UNLESS $bearing|filter
      - bolt holes + elongate|oval ~ $drive-coupling
      - magnetic center + off|not|out|hunt|away
      - hub + bore + eccentric|off center|oversize|skew|crooked + UNLESS $impeller
      - limited end float|end float button + $missing
      - $motor + hunt endways/axially|held .. away .. mark
      - no service factor ~ $drive-coupling
    source: bachus ch. 10
  - id: coupling-change-cures
    label: A new coupling or element cured it
    part: history
    background: rare
    says:
      - new/replace/renew/change .. $drive-coupling/elements/$belt & $calmed + UNLESS $no-help ~
        UNLESS $no-help|again|until|$repeatedly
  - id: belts-slipping
    label: The belts are slack, glazed or slipping
    part: coupling
    background: rare
    question: Are the belts slack, glazed or squealing?
    about: [belt]
    implies: [belt-driven]
    says:
      - $belt + slip|$loose|glaze|squeal|flap|slap|whip|burn|smoke|chirp|under tension|stretch + UNLESS fan belt|conveyor
      - $belt + shiny|sit deep|ride low
      - smell .. burn rubber ~ $belt
    denies: [$belt tension .. $fine|tension .. $fine/check]
  - id: belts-too-tight
    label: The belts are too tight
    part: coupling
    background: rare
    implies: [belt-driven]
    says:
      - $belt +
        too tight|overtight|over tight|overtighten|over tighten|overtension|over tension|tight as|guitar|bar tight|banjo|excessive tension|crank
      - tighten|tension + twang|long bar|lever|crowbar|ping ~ $belt
  - id: sheaves-worn
    label: The belts or sheaves are worn, mismatched or out of line
    part: coupling
    background: rare
    about: [belt]
    implies: [belt-driven]
    says:
      - $belt +
        $worn|dish|$cracked|fray|shred|$broken|mismatch|unmatched|ride .. bottom|bottom out|turn over|roll over|jump off|throw|misalign|out line|not in line|eccentric|dust +
        UNLESS fan belt|conveyor|$shaft
      - belt frequency|belt pass|belt rate

choices:
  - id: coupling-state
    part: coupling
    question: What state is the coupling or belt drive in?
    how: Take off the guard, look underneath it, rock one hub against the other, and open a greased coupling.
    options: [coupling-worn, coupling-dry, coupling-perished, coupling-backlash, coupling-locked, coupling-set-wrong, belts-slipping,
      belts-too-tight, sheaves-worn]

rules:
  - id: coupling-worn-with-good-alignment
    all: [coupling-worn, not alignment-out]
    none: [alignment-moves-hot, no-cold-offset, vibration-follows-heat, foot-mounted-hot, short-cycling, torque-oscillates]
    then: [coupling-bad-though-aligned]
    because: Misalignment is the usual killer of couplings, and it has been ruled out.
    example: spider is shredded, alignment is fine

causes:
  - id: coupling-unlubricated
    code: coupling-fault
    name: A greased coupling has run dry or locked
    explanation: Dry teeth or grids wear, then stop sliding and pass bending and thrust to the bearings.
    origin: maintenance
    signs: {coupling-dry: always, coupling-worn: usually, coupling-backlash: often, coupling-locked: often,
      coupling-bad-though-aligned: often, coupling-hot: sometimes, coupling-not-driving: sometimes, vibration-high: often,
      vibration-axial: sometimes, vibration-2x: sometimes, vibration-harmonics: sometimes, noisy: often,
      bearing-overload: sometimes, coupling-change-cures: sometimes, no-flow: rarely, thrust-end-distress: sometimes}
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
      noisy: usually, vibration-high: often, vibration-harmonics: sometimes, vibration-2x: rarely,
      coupling-not-driving: sometimes, no-flow: sometimes, coupling-change-cures: sometimes, trouble-at-start: sometimes,
      coupling-hot: sometimes, power-low: rarely, long-service: sometimes, same-hot-and-cold: sometimes,
      failed-after-years: often, turns-without-pumping: sometimes, pump-turns-freely: sometimes}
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
    signs: {coupling-set-wrong: always, coupling-worn: usually, coupling-bad-though-aligned: often, vibration-axial: often,
      vibration-high: often, bearing-overload: sometimes, after-overhaul: often, motor-moved: sometimes, repeat-failure: often,
      noisy: sometimes, coupling-backlash: sometimes, coupling-hot: sometimes, coupling-locked: rarely,
      load-path-axial: sometimes, same-hot-and-cold: sometimes, sleeve-bearings: sometimes, motor-replaced: sometimes,
      thrust-end-distress: sometimes}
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
  - id: belt-drive-worn
    code: coupling-fault
    name: Slack or worn belts and sheaves
    explanation: Belts that cannot grip slip, heat and shake, and the pump loses speed.
    origin: maintenance
    needs: [belt-driven]
    signs: {belts-slipping: usually, sheaves-worn: usually, flow-low: often, pressure-low: sometimes, noisy: often,
      vibration-high: sometimes, coupling-change-cures: sometimes, repeat-failure: sometimes, speed-low: often}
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
    prior: unusual
    origin: maintenance
    needs: [belt-driven]
    signs: {belts-too-tight: always, bearing-overload: always, shaft-fatigue: sometimes, sheaves-worn: sometimes, repeat-failure: often,
      bearing-spalled: sometimes, coupling-side-bearings: sometimes}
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
