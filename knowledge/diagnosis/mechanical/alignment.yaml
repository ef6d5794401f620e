terms:
  - {id: aligning, says: [$alignment, realign, line up, lined up, dial in, clock in, clock up, optalign, rotalign], not_in: [sign off]}
  - {id: dial, says: [dial, dial gauge/indicator, indicator, clock, dti, laser], not_in: [like clockwork, around clock, round clock]}
  - {id: coupling-halves, says: [hub, coupling halves/half/face/flange/rim, jaws, shaft ends, two shafts, both shafts], not_in: [impeller hub]}
  - {id: small-length, says: [$any-clearance, $any-length, thou, thousandths, mils, millimetre, millimeter, inch]}
  - {id: hot-state, says: [hot, warm, at temperature, operating/running/full temperature, heat up, warm up, cooldown]}
  - {id: not-cold-check, says: [hot and/or cold, cold and/or hot, whether hot, both hot]}
  - {id: chilled-state, says: [frost, frosted, frost over, ice up, chill down, cool down, cooldown, cryogenic]}

findings:
  - id: alignment-out
    label: The shafts are out of line
    part: alignment
    background: unusual
    effort: medium
    question: Does a dial or laser check find the shafts out of line?
    how: Record the readings as found, before moving anything. At 1800 rpm allow 3 mil (0.08 mm) of offset; at 3600, half that.
    about: [alignment]
    says:
      - misalign|mis align|malalign|out alignment|out line +
        UNLESS $pipe|$flange|$belt|$lantern-ring|hole|hot check|check for|must|cannot|blame|insist|say
      - $aligning .. out/off/bad/poor/terrible/wrong +
        UNLESS $belt|$flange|check out|$fine|carry out|hot|pipe|sign off|take off|come off|rule out|coupling off|guard off
      - poor/bad/incorrect/improper/faulty/inadequate alignment + UNLESS $belt
      - $motor/crank .. $small-length low/high/lower/higher/below/above/off/out/sideways +
        UNLESS hot|purpose|data sheet|datasheet|drop|after .. stop/trip/shutdown|better
      - $coupling-halves +
        step|different height|offset|wedge shape/gap|wider on one|wider at one|wider at top/bottom|uneven gap|not concentric|not parallel|lower than|higher than
      - straight edge|straightedge + step|gap|daylight|light under ~ $coupling|$coupling-halves
      - shaft/center/centerline height + differ|different|wrong|lower|higher + UNLESS hot|temperature
      - register|spigot|$motor stand + off|displaced|not concentric|eccentric ~ $motor + register|stand|stool|shaft|adapter
      - angular/parallel/vertical/horizontal offset/error + UNLESS $fine|hot|within|soak
      - rule|ruler + $coupling-halves + clear|step|gap
      - $motor sit/stand .. low/lower/high/higher than .. pump + UNLESS hot
      - not collinear|not colinear|not coaxial
      - $coupling gap/faces + open/wider/wide at top/bottom/one
      - $coupling-halves|two halves + not share/on .. centerline/axis
    denies:
      - $aligning + within|in tolerance|true|nothing to correct|perfect|precision + UNLESS cold|until|till|not within
      - shafts/hubs .. in line|shafts .. within|well aligned|offsets good/fine/ok + UNLESS cold
      - $aligning + twice/again/repeatedly + $fine
      - $aligning .. verified/confirmed|readings .. excellent/perfect ~ $coupling|$aligning|angular
      - good/excellent $aligning|shafts .. line up
      - offset and angle|angle and offset|radial and angular + $fine|within|zero
      - shafts + clock|check|position + in line|$fine|within + UNLESS cold|not|$runout
      - $alignment + in green|on target|pass + UNLESS cold
    source: bachus ch. 10
    examples: [pump and motor are misaligned, 3560 rpm and 12 mils offset at the coupling]
  - id: alignment-skipped
    label: It was not aligned properly after the last work
    part: history
    question: Was it put back without a dial or laser alignment?
    says:
      - not/never/without align/realign/lasered|not/never properly/even/laser/re align|not/never/without bother/check/recheck/redo .. align/realign|no one .. align/realign +
        UNLESS revise|$fine|help|problem|issue|fault|repeat|hold|stay|cure|fix|$pipe|$flange|hole|$belt|out|align to repeat|alignment change
      - not/without own/use .. $dial|without $dial + UNLESS $shaft $runout|$seal|$gland|pressure ~ $coupling|$motor
      - no alignment/laser .. done/check/record/performed/carried|nobody/noone .. align/realign|skip .. alignment
      - eyeball|by eye|straightedge|straight edge|ruler|steel rule|with rule + $aligning|only|$coupling|set|check +
        UNLESS $flush|$valve|$seal|$impeller|$gland|$oil
      - eyeballed
      - without .. recheck/check + $motor|$alignment
      - dowel + $missing|leave out ~ $motor
      - shims .. mixed/swapped|same/old/original shims|no/without shims/packers ~ $motor
      - bar/bracket/indicator sag|sag .. not .. allow/correct/measure
      - no .. shaft/alignment/coupling readings/measurements ~ $motor|$coupling|$base
      - long/thin/homemade .. bracket ~ $dial ~ $aligning
    hints:
      - $motor bolt/base bound
      - flexible $coupling|$coupling flexible + take care|take up|cope|forgive|no need|not matter
    source: bachus ch. 10
  - id: motor-moved
    label: The motor was moved or knocked
    part: history
    role: context
    background: occasional
    question: Was the motor moved or knocked before this began?
    says:
      - forklift|truck|crane|loader|vehicle + hit|clip|knock|bump|strike|back into + $motor
      - $motor mounts|rubber mounts + sag|squash|collapse|perish|oil soak
      - $motor moved/shifted/lifted/refit/reinstall/disturb|$motor .. put/bolt back|$motor .. slid/pulled back +
        UNLESS $shaft|$dial|speed|frame|top|$valve|mostly
      - move/refit/reinstall/disturb/lift $motor + UNLESS frame|top
    hints: [forklift|fork truck + paint|scrape|dent|mark ~ $motor]
  - id: realigning-cures
    label: Realigning cured it
    part: history
    background: rare
    says:
      - realign|after alignment|after .. laser|reshim|move/raise/shim $motor|$motor raise/shim + UNLESS $no-help|within & $calmed +
        UNLESS $no-help ~ UNLESS $no-help|hot|temperature|until|again|each time|every time|no gain|did nothing|twice|keep
  - id: alignment-not-holding
    label: The alignment will not repeat or does not stay
    part: alignment
    question: Do the alignment readings fail to repeat, or drift out again after each correction?
    says:
      - $aligning|readings +
        not/never .. repeat/repeatable/hold/stay/settle/last|keep .. change/move/drift/out|out/off again|chase|different each/every/amount ~
        $aligning
      - not/never .. hold/keep/repeatable .. $aligning|not .. $aligning to repeat/hold/stay|go/walk/drift/creep out alignment/line
      - realign|align + no joy|no luck|last .. week/day/month|until next + UNLESS $fine|check|repeat|verify|balance
      - not .. align + however|whatever|no matter
      - $aligning|readings + depend/change/vary .. order/sequence|chase ~ $bolt
      - keep go/drift/move/walk out ~ $aligning
    hints: [realign|align + $twice-or-more + UNLESS $fine|check|repeat|verify|balance|same]
  - id: coupling-hot
    label: The coupling runs hot
    part: coupling
    stage: running
    question: Does the coupling run much hotter than the shafts beside it?
    warning: Read it with an infrared thermometer, and leave the guard on.
    says:
      - $drive-coupling|coupling guard|coupling temperature + $hot|hottest|melt +
        UNLESS $bearing|hot oil|sun|shed|$aligning|hot and cold|hot or cold|when hot|coupling end|coupling side
  - id: coupling-side-bearings
    label: The bearings next to the coupling or sheaves suffer most
    part: bearings
    stage: any
    question: Are the bearings next to the coupling or sheaves the ones that run hot or fail?
    says:
      - both $drive-end $bearing|$drive-end $bearing both|$bearing .. either/each/both side .. $coupling|$bearing next/nearest/near .. $coupling|$drive-end $bearing on both +
        UNLESS $order-one|$spectral
      - sheave/pulley end/side $bearing|$bearing at sheave/pulley end/side ~ $hot|$failed|last
  - id: same-hot-and-cold
    label: It is the same hot and cold
    part: history
    role: context
    background: occasional
    excludes: [alignment-moves-hot]
    says:
      - not change/vary .. temperature/warm/hot ~ $spectral|$order-one|$order-two|$aligning
      - hot and/or cold|cold and/or hot + same|identical|no difference|alike|equal
      - same ~ hot or cold|cold or hot ~ $aligning|$vibration|$dial
      - $aligning + $not-cold-check + $fine|within|on target
      - hot alignment/check + same|$fine|within|confirm|agree
  - id: alignment-moves-hot
    label: The alignment changes between cold and hot
    part: alignment
    background: rare
    effort: high
    question: Does a hot alignment check differ from the cold one?
    how: Run for three or four hours, stop, lock out and take readings within minutes, or leave laser brackets on the housings.
    warning: Lock out the driver first. The casing and pipes will burn.
    says:
      - hot check/alignment/reading/shot + out|off|high|low|error|differ|move|$small-length + UNLESS $fine|within|same
      - $aligning|zero zero|set|clocked|concentric + cold|ambient ~ $small-length|out|off|offset|misalign|grow|rise +
        $hot-state|after shutdown|after stop + UNLESS $fine|within|same|$not-cold-check ~ UNLESS $not-cold-check
      - thermal growth/rise/movement/expansion + UNLESS $pipe|allow|account|compensate|include|$seal|ring
      - off line to running|offline to running|olr|cold to hot + move|change|$small-length|growth
      - turbine|pump|$motor + rise/grow more than
      - shaft ends|gap|disc pack|flexible pack + close up|dish|bow + $hot-state
      - back to zero|return + overnight|next morning|when cold|as cool|once cool ~ $aligning|$small-length
      - $shaft/pump/turbine/$motor/gearbox/casing/hub .. grow/rise/climb/lift/shrink/tilt/sink/sinking + upward|$small-length|sideways +
        UNLESS $oil|level|$bolt|$foot|with bar|$bearing|$gland ~ $hot-state|$chilled-state|thermal|tracing|steam on|$any-temperature ~
        $aligning|$coupling|$order-two|$vibration
      - centerline|shaft center + sink|rise|grow|shrink|drop ~ $hot-state|$chilled-state|ambient
      - angular/offset/alignment .. error/appear/change/shift + only after|soak|$hot-state + UNLESS $fine|same
      - shaft height|$alignment|centerline + change|differ|shift + between .. operating/running/hot|with temperature|as .. warm/heat
      - after/within .. shutdown/stop/trip/running + $small-length ~ $dial|$aligning|check .. cold|readings ~
        cold|next day/morning|overnight|cool
      - immediately/straight/right/minutes after .. stop/trip/shutdown + $motor/turbine/pump/gearbox .. $small-length high/low/out/off
      - pump/turbine/$motor/gearbox grow/rise $small-length + $hot-state
    source: bachus ch. 10
  - id: no-cold-offset
    label: It was aligned cold with no allowance, or the wrong one, for growth
    part: history
    background: rare
    question: Was it aligned cold to zero, with no offset for growth at running temperature?
    says:
      - no/without/never/not .. thermal/cold/growth offset/target/allowance/compensation|no offset/target .. use/apply/enter/allow/specify/give/sheet/datasheet|no target offset|use/give/list no offset/target
      - no/without allowance/compensation .. growth/expansion/thermal/heat|growth|expansion +
        not .. allow/account/consider/compensate/include
      - zero zero|zero to zero|0 0|dead level|dead zero + cold|ambient|standstill|set|shafts|$aligning
      - $aligning|clocked|concentric|dead in line|correct .. perfect + cold|ambient|before .. cool down +
        UNLESS $not-cold-check|same|$flange ~ hot|temperature|$chilled-state|steam|thermal|minus|$any-temperature ~
        UNLESS $not-cold-check
      - offset|target + wrong way|wrong sign|wrong machine|backward|ignore|overlook ~ $hot-state|thermal|growth
      - no pre stretch|no prestretch|no hot alignment/check|never hot align/check
      - set turbine/motor/pump .. low/high + should|datasheet|manual|drawing|say
      - cold/thermal offset/target/setting + old|never|not .. change/update/revise|carry over|wrong|zero|ignore
      - target + zero ~ $aligning|$coupling
      - offset|target + sign reversed|wrong sign|applied to .. rather
      - not/never/nobody .. revise/update .. $alignment ~ temperature|$hot-state
      - $aligning + steam/heater/tracing off|before .. heat/warm
      - cold reading/figure/check/alignment + $fine|within|meet|met|true + UNLESS $not-cold-check|vendor|maker|offset|target ~
        $hot-state|soak|after .. hours ~ $vibration|rough|$coupling
      - check/measure .. cold + true|$fine|in line|within ~ $shaft|$coupling|$aligning ~ $hot-state|hours
      - no targets ~ $aligning
      - no/without offsets + $aligning + cold|ambient
    denies: [thermal/growth/cold offset/target .. applied/entered/included/correct]
    source: bachus ch. 10
  - id: vibration-follows-heat
    label: Vibration climbs with temperature and goes when it cools
    part: vibration
    stage: any
    question: Is it smooth when first started, and rough once it has reached running temperature?
    implies: [trouble-when-warm, vibration-high]
    says:
      - $spectral|$order-two|$order-one +
        follow/track/mirror/with/against .. temperature|as/once/when/after .. warm/hot/heat/temperature +
        UNLESS $bearing temperature|$better|not vary/change|$not-cold-check
      - smooth/quiet/fine/good/ok/perfect .. cold/startup|smooth/quiet/fine/low .. first .. hour/minute|low vibration for ~
        $vibration|rough|$any-vibration ~ $hot-state|come up to|heater|temperature|soak
      - rough|$vibration + hot only|only when hot|only hot|when hot|full temperature|heat soak
      - rough|$spectral|$order-two + only at temperature|at temperature|after .. soak|after warm up|as .. warm/heat
      - worse .. as .. warm/heat ~ $aligning|$coupling|offset
      - $spectral|$order-two + build/grow/climb/rise/develop .. over/for/during .. hour/minute ~
        temperature|$hot-state|boiler feed|turbine|condensate ~ UNLESS $bearing temperature
      - smooth/quiet .. first hour|quiet/smooth .. morning/startup ~ $coupling|$aligning ~ $any-temperature|turbine|$hot-state
      - follow/track/mirror .. casing/product/process/stator/winding temperature ~ $vibration|$order-two
      - rough|$spectral|$order-two + as/once/when/after .. $chilled-state/chill + UNLESS $better
      - rough|$spectral|$order-two + when/whenever/once .. product/liquid/casing .. above/reach $any-temperature
  - id: vibration-builds-after-start
    label: It starts smooth, and the vibration builds over the first hours
    part: vibration
    stage: any
    background: unusual
    question: Does it start smooth, then grow rough over an hour or two at the same duty?
    implies: [vibration-high]
    says:
      - smooth|quiet|run well + first .. hour/minute|for .. hour/minute|when first|on start|start smoothly ~
        $spectral|rough|$order-one|$order-two + climb|build|rise|grow|after .. hour
      - $spectral|rough|$order-one|$order-two + after .. hour|over/during .. first/two/three .. hour + UNLESS $calmed|$trips|$number hour
  - id: growth-restrained
    label: The casing cannot slide, or its supports run hot
    part: base
    background: rare
    question: Are the casing's guide keys or sliding feet stuck, or its pedestals hotter than designed?
    says:
      - meant/supposed/designed to slide|guide key/pin/block|sliding foot/pad/key|slide key/plate|centering key|casing key +
        $stuck|rust|solid|tight|clamp|weld|paint|$missing
      - pedestal|support/mounting legs|pump supports + cooling|insulation|lagging|lagged|hotter ~ $vibration|$aligning|$coupling
      - not/hardly slide/move + keys|guides|expansion
      - $foot + meant/supposed/designed/should .. slide & dowel|tighten|weld|clamp|$stuck
  - id: supports-heated-unevenly
    label: Sun or a hot line heats one support more than the others
    part: base
    stage: any
    background: rare
    question: Does the sun, a steam line or frost reach one pedestal and not the others?
    says:
      - sun|sunshine|steam line/pipe|radiant|shade + pedestal|$motor support/stand|one side .. $base ~ $vibration|rough|$order-two
      - pedestal|$motor support/stand + hotter|warmer|ice up|reach $any-temperature ~ $vibration|rough|$order-two|$aligning
  - id: foot-mounted-hot
    label: A foot-mounted casing on hot duty
    part: construction
    role: context
    question: Does the casing stand on feet at its bottom, not on supports at shaft height?
    says: [foot mount|foot supported]
    denies: [centerline/centreline mount/support|center line mount/support]
    source: bachus ch. 9
  - id: hot-driver
    label: It is driven by a steam turbine or through a gearbox
    part: construction
    role: context
    background: occasional
    says: [steam turbine|turbine driven/driver|speed increaser|through .. gearbox]
  - id: free-when-cold
    label: It turns freely cold and binds when hot
    part: shaft
    stage: stopped
    question: Does the shaft bind when hot, and turn freely again once it has cooled?
    warning: Lock out the driver first. The casing will burn.
    says:
      - free/freely .. cold/cool/cooled + UNLESS $not-cold-check|$flange
      - $seized|rub|drag + when/once/only hot|when/once warm|at running/operating temperature + UNLESS $bearing|$grease

readings:
  - id: coupling_offset
    label: Offset at the coupling
    kind: clearance
    part: alignment
    says:
      - offset + UNLESS thermal|target|cold offset
      - misalign|parallel misalignment
      - alignment .. out/off
      - laser + UNLESS $foot|move|hot|climb|rise|grow
    plausible: [0 mil, 1000 mil]
    examples: [12 mils offset at the coupling]
  - id: coupling_angle
    label: Angle between the shafts
    kind: slope
    part: alignment
    says: [$any-slope + angular|angle|angularity|$alignment]
    examples: [angular 1.8 mil/in]
  - id: rim_reading
    label: Rim reading across the coupling (TIR)
    kind: clearance
    part: alignment
    says: [rim + $dial|tir|reading|read, rim, tir + $coupling|$alignment + UNLESS runout|$shaft]
    plausible: [0 mil, 2000 mil]
    examples: [dial on the rim shows 28 thou]
  - {id: alignment_ratio, label: Misalignment as a multiple of the tolerance, kind: ratio, part: alignment}
  - {id: angle_ratio, label: Shaft angle as a multiple of the tolerance, kind: ratio, part: alignment}

derivations:
  - id: offset-against-speed
    calculator: alignment-tolerance
    inputs: {speed: speed, offset: coupling_offset}
    optional: {angle: coupling_angle}
    results: {ratio: alignment_ratio}
  - id: angle-against-speed
    calculator: alignment-tolerance
    inputs: {speed: speed, angle: coupling_angle}
    results: {ratio: angle_ratio}

rules:
  - id: alignment-over-tolerance
    any: [alignment_ratio > 1, angle_ratio > 1]
    then: [alignment-out]
    because: The misalignment is over the tolerance for this speed.
    source: rotalign
    example: runs at 3560 rpm, 5 mils offset
  - id: alignment-over-any-tolerance
    any: [coupling_offset > limit:loosest-offset, coupling_angle > limit:loosest-angle, rim_reading > limit:loosest-rim]
    then: [alignment-out]
    because: The misalignment is over the tolerance for even the slowest machine.
    source: rotalign
    example: dial on the rim shows 28 thou
  - id: alignment-within-tolerance
    all: [alignment_ratio <= 1, coupling_angle >= 0 mil/in]
    then: [not alignment-out]
    because: Offset and angle are both within the tolerance for this speed.
    source: rotalign
    example: runs at 1780 rpm, offset 1 mil, angular 0.2 mil/in

guidance:
  - id: alignment-order
    text: Work in this order, since each step undoes the next - base and grout, soft foot, pipe strain, then alignment with the cold offsets.
    source: bachus ch. 10
  - id: shim-practice
    text: Use clean stainless shims that cover the whole foot, no more than three under each, and measure them.
    source: bachus ch. 10

causes:
  - id: shafts-left-misaligned
    code: misalignment
    name: Pump and driver left out of line
    explanation: A flexible coupling survives some misalignment, but passes the load to both shafts, their bearings and the seal.
    prior: usual
    origin: maintenance
    signs: {alignment-out: always, shafts-out-of-line: always, alignment-skipped: usually, motor-moved: sometimes,
      realigning-cures: sometimes, same-hot-and-cold: often, after-overhaul: often, since-new: sometimes, vibration-high: usually,
      coupling-worn: sometimes, vibration-2x: sometimes, vibration-axial: sometimes, phase-across-coupling: usually,
      coupling-side-bearings: sometimes, power-high: rarely, internal-contact: rarely, rub-deflected-pattern: sometimes,
      rub-elsewhere: sometimes, failed-within-months: often, motor-replaced: often, trouble-from-new-bearing: rarely,
      vibration-ignores-flow: sometimes, vibration-harmonics: rarely, coupling-hot: sometimes}
    against: [flange-moves-shaft, foot-lifts, alignment-moves-hot]
    look_alikes:
      pipe-strain: Watch dials on the shaft while the flanges are loosened. Only pipe strain moves them.
      soft-foot: Loosen each hold-down bolt in turn. Only a soft foot lifts.
      thermal-growth: Plain misalignment is there from a cold start; growth comes on over an hour or more.
      bent-shaft: Turn one shaft alone under a dial. A bend shows with the coupling off.
    confirm: Take laser or reverse-dial readings as found, and compare offset and angle with the tolerance for the speed.
    confirm_warning: Lock out the driver first.
    now: [Correct soft foot and pipe strain first., "Align the driver to the pump, allowing for bar sag.",
      "Inspect the coupling, the seal and both inboard bearings."]
    lasting: [Require as-found and as-left readings whenever the motor or power end is disturbed., Fit jacking screws at the motor feet.]
    verify: The readings are in tolerance after a week's running, and the 2x and axial vibration have fallen.
    advice: [alignment-order, shim-practice]
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    source: bachus ch. 10; rotalign
    examples: ["motor was swapped and never aligned, high 2x and the spider is shredded"]
  - id: driver-shifted
    code: misalignment
    name: The driver has shifted or settled out of line
    explanation: A knock, sagging mounts or rusting shims have moved the driver since it was aligned.
    prior: unusual
    origin: maintenance
    signs: {alignment-out: always, shafts-out-of-line: always, vibration-high: usually, motor-moved: usually,
      began-suddenly: sometimes, came-on-slowly: sometimes, realigning-cures: sometimes, same-hot-and-cold: often,
      alignment-not-holding: sometimes, alignment-skipped: sometimes, phase-across-coupling: usually}
    against: [flange-moves-shaft, foot-lifts, alignment-moves-hot]
    look_alikes:
      looseness: Check the bolt torque and the grout. A loose machine moves again soon after it is aligned.
    confirm: Compare today's readings with the last as-left record, and look for witness marks round the feet.
    confirm_warning: Lock out the driver first.
    now: [Renew damaged shims or mounts., Realign and torque the hold-down bolts.]
    lasting: [Check the alignment yearly and after any knock., Protect the set from vehicles.]
    verify: The readings are unchanged after three months.
    advice: [alignment-order]
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    source: bachus ch. 10
    examples: ["forklift hit the motor, vibration jumped suddenly and the alignment is way off"]
  - id: growth-not-allowed-for
    code: thermal-growth
    name: Aligned cold with no allowance for thermal growth
    explanation: Pump and driver grow by different amounts, so shafts that are in line cold run out of line hot.
    prior: common
    origin: maintenance
    signs: {alignment-moves-hot: always, vibration-follows-heat: usually, no-cold-offset: usually, shafts-out-of-line: usually,
      liquid-hot: usually, trouble-when-warm: usually, foot-mounted-hot: sometimes, alignment-out: sometimes,
      alignment-not-holding: sometimes, growth-restrained: rarely, free-when-cold: rarely, since-new: sometimes,
      service-very-hot: often, vibration-high: usually, vibration-builds-after-start: often, supports-heated-unevenly: rarely,
      hot-driver: sometimes, service-very-cold: sometimes, liquid-hotter: rarely, liquid-changed: rarely,
      trouble-in-hot-weather: rarely}
    against: [same-hot-and-cold]
    look_alikes:
      misalignment: Plain misalignment is rough from a cold start and reads the same hot.
      pipe-strain: Hot pipework moves the pump too, often sideways. Check the supports and expansion loops as it heats.
      thermal-shock: Shock follows a fast change and eases as the casing soaks; growth stays while it is hot.
    confirm: Measure the movement from cold to running temperature, or repeat the alignment within minutes of a hot stop.
    confirm_warning: Lock out the driver first. The casing and pipes will burn.
    now: [Work out or measure the growth at each foot., Realign cold with that offset and the maker's cold coupling gap.]
    lasting: [Put the cold targets on the pump's record., Check hot after three or four hours of running.]
    verify: Vibration stays level or falls as the pump warms.
    advice: [alignment-order]
    iso_mechanism: "1.3"
    iso_cause: "2.2"
    source: bachus ch. 10
    examples: ["smooth when cold, vibration builds as it warms up. aligned zero zero cold"]
  - id: casing-grows-into-rotor
    code: thermal-growth
    name: A hot casing grows off centre
    explanation: A foot-mounted or restrained casing grows away from its supports, up to 0.001 in for each inch and 100 °F, and closes on the rotor.
    origin: design
    signs: {liquid-hot: always, free-when-cold: usually, foot-mounted-hot: usually, growth-restrained: often,
      internal-contact: usually, trouble-when-warm: usually, vibration-follows-heat: often, alignment-moves-hot: often,
      shafts-out-of-line: sometimes, no-cold-offset: sometimes, seal-leaks: sometimes, rub-straight-down: usually,
      rub-deflected-pattern: usually, service-very-hot: often, vibration-builds-after-start: sometimes}
    against: [same-hot-and-cold]
    look_alikes:
      pipe-strain: Pipe loads that bind the shaft cold are released by loosening the flanges.
      rotor-rub: Clearances built too tight rub cold as well, and measure under the minimum.
    confirm: Compare the growth from feet to shaft centre with the ring clearance, and check that the guide keys can slide.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Free the guide keys and sliding feet and restore any pedestal cooling., Renew the rubbed rings at the hot-service clearance.]
    lasting: [Use a centreline-mounted casing for hot duty.]
    verify: The shaft turns freely by hand straight after a hot stop.
    iso_mechanism: "1.4"
    iso_cause: "1.0"
    source: bachus ch. 9
    examples: ["foot mounted pump on thermal oil, binds when hot and turns freely once cold"]
  - id: supports-grow-unevenly
    code: thermal-growth
    name: The supports grow or shrink unevenly
    explanation: Sun, a steam line or a very cold liquid changes the height of one machine, so the alignment follows that temperature.
    prior: unusual
    origin: design
    signs: {supports-heated-unevenly: always, alignment-moves-hot: usually, shafts-out-of-line: usually, vibration-follows-heat: often,
      vibration-builds-after-start: sometimes, no-cold-offset: usually, service-very-cold: often, trouble-in-hot-weather: sometimes,
      alignment-not-holding: sometimes, vibration-high: usually}
    against: [same-hot-and-cold]
    look_alikes:
      pipe-strain: A pipe in the sun pushes the pump along its run. A warm pedestal lifts one machine.
    confirm: Log the temperature of each pedestal with the vibration through a whole day or a cool-down.
    confirm_warning: Hot and very cold metal both burn. Use an infrared or contact thermometer.
    now: [Shade the support or lag the line that heats it., Realign with offsets for the movement that remains.]
    lasting: [Put the targets and the temperature that they assume on the pump's record.]
    verify: Vibration no longer follows the temperature of the supports.
    advice: [alignment-order]
    iso_mechanism: "1.3"
    iso_cause: "1.0"
    examples: ["rough when the sun is on the motor pedestal, and a hot check shows it 12 thou high"]
