# Too little lubricant, and too much.
terms:
  - {id: sight-glass, says: [sight glass, sight bowl, sightglass, bulls eye, bullseye, dipstick, oil level, level glass, oil window, oil gauge]}
  - {id: oil-housing, says: [$bearing, housing, oil sump, gearcase, gear case, crankcase, oil reservoir, oil bath, bath, cavity], not_in: [seal housing, seal cavity, filter housing, progressing cavity,
      plating/acid/pickle/water/dye/quench bath]}
  - {id: oiler, says: [oiler, constant level, trico, oil bottle, oil cup, oil pot, dripper, drip feed, autoluber, autolube], not_in: [packing autoluber]}
  - {id: oil-ring, says: [oil ring, slinger ring, slinger, flinger, flinger disc, pickup ring, lubricant ring, brass ring], not_in: [heat slinger, heat flinger, water slinger,
      rubber flinger/slinger, rubber flinger disc, flinger ring]}
  - {id: lowest-ball, says: [bottom/lowest ball/roller]}
  - {id: grease-point, says: [grease nipple/fitting/line/hole/point/passage/tube/pipe, zerk, zirk, nipple]}
  - {id: oil-feed, says: [oil/lubricant/mist supply/feed/line/pressure/flow/passage/gallery/hole/port/orifice/nozzle/jet/header/drilling, oil mist,
      reclassifier, lubricant pump, lubricant oil pump, auxiliary/aux/backup/dc oil pump, bearing header, return hole/slot]}
  - {id: greasing, says: [grease, regrease, relube, relubricate, lubricate]}

findings:
  - id: oil-level-low
    label: The oil level is low, or the housing empty
    part: lubricant
    background: rare
    question: Is the oil below the middle of the lowest ball?
    how: Check it stopped. A stained glass or a full oiler bottle can hide an empty housing, so drain and measure if in doubt.
    about: [oil-level, sight-glass]
    excludes: [oil-level-high]
    says:
      - low oil|low on oil|oil low|out oil|short oil|lack oil/lubricant/grease|insufficient/inadequate oil/lubricant/grease|not enough oil/lubricant/grease +
        UNLESS $seal|barrier|pressure|viscosity|temperature
      - no/little/without oil|hardly/barely oil +
        UNLESS as if|on ground/floor|$leak|lose|leak|no oil leak|change|mist|sample|analysis|pressure|flow|problem|issue|residue|sheen|contamination|crust|ring|cooler|barrier
      - $oil-housing + empty|drained dry|not drop|never fill|not fill|not refill|unfilled + UNLESS $casing|$tank|$seal|$liquid|lubricator
      - spoonful|teaspoon|tablespoon|thimble|cupful|few drops|dribble + only ~ $oil|$oil-housing
      - not drop + come out|drain ~ $oil|$oil-housing
      - forgot/never/not .. fill/refill/add/put .. oil|ship dry|oil never .. add/put/fill
      - drain plug + $missing|fall out|come out|recover|$loose ~ $bearing|$oil
      - level + low|below ~ $oiler|$oil-ring
      - $sight-glass + low|below|empty|nothing in|not visible|bottom +
        UNLESS $seal|barrier|pot|$tank|temperature|drain .. to|$fine|layer|line|drain sight|$vibration ~ $bearing-part|$oil-housing|$oiler
      - oil level .. low/drop/below + UNLESS $seal|barrier|$fine|$tank
      - only .. film/smear/trace ~ $oil-housing|reservoir ~ $bearing + $failed|seize
      - drain $any-volume + should hold|only ~ $bearing
      - final fill|fill before use|oil fill + nobody|each|forgot|never|miss|tag
      - nothing/little .. drain/come + from/out .. housing/drain + UNLESS $casing ~ $bearing-part
      - tide mark|oil line + below .. $rolling-element
      - nothing/not .. on dipstick
      - glass + stain|tide mark|brown ring|still half full + UNLESS rust ~ $bearing + $failed|$hot ~ drain|empty
      - drain .. eggcup/cupful/spoonful|only eggcup ~ $bearing
      - level|bath|oil line|$oil + below|beneath|under|not touch/reach + $lowest-ball
    denies: [level .. $fine ~ $lubricant|$bearing, full sump|sump full|full to mark|plenty .. $lubricant|oil .. at level|oil full]
    source: bachus ch. 11
    examples: [oil level was below the sight glass]
  - id: bearing-dry
    label: The bearing is dry
    part: lubricant
    background: rare
    question: Was the bearing dry when it was opened?
    stage: bench
    says:
      - $bearing|$race|$rolling-element|$cage + bone dry|run dry|dry as|dry out|nearly/almost dry|no grease|no lubricant|unlubricated +
        UNLESS $seal|$coupling|pump run dry
      - $bearing/$race/$rolling-element dry|dry $bearing + UNLESS clean|cool
      - $lubricant + starve|starvation|$lubricant not/never reach|fail to reach
      - lubricant starve|under lubricate|underlubricated|under grease|undergreased|lack lubricant|lose lubricant
      - $bearing + starve + UNLESS $suction
      - smear/trace grease ~ $bearing
      - not/never pack/prepack|assume .. pre pack/prepacked/greased ~ $bearing
      - fail/burn dry|burn up .. dry|come out dry|dry and blue/score/black|blue/black/wipe and dry|dry track +
        UNLESS $seal|$seal-face|$packing|$oring|clean ~
        $bearing-part
      - only .. dry .. crust/dust/powder ~ $bearing
      - only .. crust/powder + left|hold ~ $bearing-part
    source: bachus ch. 11
  - id: oiler-faulty
    label: The oiler is empty, blocked or set too low
    part: lubricant
    background: rare
    question: Is the oiler empty, blocked or set low, or does its bottle never go down?
    how: A full bottle proves nothing. Compare the height of its spout with the lowest ball.
    says:
      - $oiler +
        empty|dry|too low|set .. low|mount .. lower|$blocked|not feed|not .. go down|wrong side|tilt|crooked|$broken|$failed|flat battery|air lock|shut|turn off +
        UNLESS higher|too high|set .. empty|snap|overflow
      - bottle + empty|not feed + UNLESS nitrogen|gas ~ $bearing|$oil
      - drops .. minute + turn .. back/down|only ~ $bearing ~ lineshaft|$oil
      - $oiler ~ connecting pipe/nipple/tube + $blocked
      - $oiler + solenoid
      - $oiler|bottle|reservoir & never need|not gone down|stay/still .. full ~ $bearing-part + $failed|blue|dry|wipe ~ UNLESS rust|$milky
      - $oiler + lower than|droop|sag|opposite side
    source: bachus ch. 11
  - id: oil-ring-faulty
    label: The oil ring or flinger is not lifting oil
    part: lubricant
    background: rare
    question: Does an oil ring hang, wander or fail to carry oil up to the shaft?
    stage: running
    warning: Look through a sight port. Do not open a running bearing housing.
    says:
      - $oil-ring +
        $stuck|stop|not turn/rotate/spin/dip/reach/touch|jump|out groove|$loose|$broken|$missing|wander|hang|stand still|oval|out round|slip
      - splash ~ not reach|too slow|slowed|trough .. dry ~ $bearing
      - rings + barely touch|not reach|too small|smaller|hang|stall|run downhill|rub|jump ~ ring oil|oil ring
    denies: [$oil-ring|rings + turn fine/freely/ok|turn normally ~ $oil]
  - id: lube-feed-lost
    label: The oil or grease feed is blocked or has failed
    part: lubricant
    background: rare
    question: Is an oil or grease line, passage or lube pump failing to deliver to the bearing?
    effort: medium
    says:
      - $oil-feed + $blocked|lose|$failed|zero|kink|shut|off|never start|not start|trip|crush|cover|disconnect +
        UNLESS $seal|barrier|$flush|drain|hot oil|fuel|cooler ~ $bearing-part|$babbitt|crosshead|big end
      - low/no oil/lubricant pressure/flow|oil pressure low/drop/fall + UNLESS hot|heat
      - $grease-point + $blocked|paint|$broken|cover|disconnect|not take|seize|crush|split + UNLESS $gauge|$coupling|cake|pipe nipple ~
        $grease|$bearing|shots
      - cover/block .. $grease-point/$oil-feed
      - no hole ~ $oil-feed|feed gallery
      - spray/oil/mist nozzle/jet + turn|point|aim + UNLESS $seal ~ $bearing-part
      - mist ~ drop line|card|vent + sag|dry
      - drain window/glass/sight|sight feed + nothing|dribble|thread|no drop ~ $bearing-part
      - no drops + sight feed
      - no wisp/haze/mist ~ pure mist|oil mist ~ $bearing
      - heap/mound/pile .. $grease + behind|outside|on plinth/floor ~ $bearing + $failed|seize|dry
      - loss of .. power/supply|power failure/cut|blackout + wipe .. $bearing/journal
      - extension/remote tube/line/pipe & $blocked|split|$cracked|heap|mound ~ $grease ~ $bearing
  - id: greasing-missed
    label: Greasing or topping up was missed
    part: lubricant
    background: rare
    question: Has its greasing or topping up been missed?
    says:
      - never/not $greasing|nobody .. $greasing|no one .. $greasing + UNLESS $coupling|help|problem|issue|$no-help|leak ~
        UNLESS $coupling .. $grease|gear/grid coupling
      - $greasing|oil|pm + route|round|schedule|interval|list + miss|$missing|skip|overdue|drop from/off|not on|too long|stretch|extend +
        UNLESS $coupling
      - miss/skip/overdue .. $greasing|$greasing .. miss/skip/overdue/neglect|last $greasing .. year
      - greasing record + patchy|blank|gap
      - never/not .. on .. greasing/lubricant route
      - not/never/neither .. entered/listed + system|schedule ~ $grease|gun ~ $bearing
  - id: lubricant-cures
    label: Adding lubricant quietens or cools it
    part: lubricant
    background: rare
    question: Does a measured shot of grease, or a top-up, quieten it and keep it quiet?
    how: Add one shot. If nothing improves, add no more.
    says:
      - shot/stroke/pump .. grease|$number/few/two/three/four/five/couple shots|top up oil|add oil/grease|after grease/regrease &
        $calmed|back to baseline|return to baseline + UNLESS $no-help ~
        UNLESS $no-help|for day|drain|purge|relief|hotter|worse|$flush|barrier|$tank|too much|plug|bladder
      - add .. $any-volume|add grease|$number/two/three/four/five/six strokes & fall|drop|collapse + UNLESS $no-help ~
        $high-band|ge|acceleration|haystack
      - $number/few/two/three strokes/shots + fall|drop + db + UNLESS $no-help
      - add + $any-volume|pint|litre|quart + cool|quiet + UNLESS $no-help ~ $oil|$oil-housing
    source: bachus ch. 11
  - id: oil-rings-fitted
    label: The bearings are oiled by rings, a disc or splash
    part: construction
    role: context
    background: unusual
    says:
      - ring oil|ring lubricate|oil ring|flinger disc|splash lubricate|rely on splash + UNLESS rubber|$oring
  - id: shaft-out-of-level
    label: The shaft is not level
    part: lubricant
    stage: stopped
    question: Is the shaft out of level?
    how: Put a machinist's level on the shaft. On a slope the oil leaves the high end, and rings drift against their guides.
    warning: Lock out the driver first.
    says:
      - pump|$shaft|$base|set|unit|ship|park + out level|not level|off level|slope|tilt|list on|steep|incline|settle .. end +
        UNLESS $pipe|$suction ~
        $bearing-part|$oil-ring ~ $oil
  - id: same-end-starves
    label: It is always the bearing at the same end that burns or wipes
    part: history
    role: context
    says:
      - always/all/only .. same/one/inboard/outboard/drive/coupling end|same end + UNLESS take ~ $babbitt|ring oil|oil ring|journal ~
        wipe|$hot|$failed|dry
  - id: runs-slowly-for-spells
    label: It idles at low speed for long spells
    part: history
    role: context
    says:
      - idle|slow roll|turn down|slowed + low speed|percent speed|$any-speed|overnight ~ $babbitt|ring oil|oil ring|splash|wipe
  - id: oil-level-high
    label: The oil level is too high
    part: lubricant
    background: rare
    question: Is the oil above the middle of the lowest ball, or over the top of the glass?
    about: [oil-level, sight-glass]
    says:
      - $sight-glass + too high|over top|at top|above|cover|brim + UNLESS $seal|barrier|pot|creep|rise|$tank
      - top $sight-glass|to top glass|high oil level|too much oil|excess/excessive oil + UNLESS $seal|barrier|leak|temperature
      - overfill|over fill|overfull|over full|over oil + UNLESS $tank|$seal|barrier|$grease ~ $oil|$oil-housing
      - $oil|level|$oil-housing +
        fill .. brim/top|up to $shaft|$shaft center/centerline|fill past/above/over|above .. mark/line|flood +
        UNLESS rust|$tank|$liquid|$grease|storm|$suction|rain ~ $oil|$bearing
      - $oiler + too high|set .. high|mount .. higher|higher than|raised
      - $oil-ring|$rolling-element + drown|submerge|plough|plow|churn ~ $oil
      - fill + while run|upper .. plug ~ $oil
      - drain line|mist drain|oil drain|oil return + $blocked|$shut|run full|flood ~ $oil
      - level + above/over .. ball/roller/$rolling-element/mark/center|too high|at $shaft|to $shaft ~ $oil|$oiler
      - above/over/past .. full/max/maximum/standstill mark/line ~ $oil|$oil-housing
      - mark .. $shaft center/centerline ~ $sight-glass
      - glass + full to top|not see level ~ $oil
      - housing|$bearing + flood ~ lubricant feed/supply|oil supply/feed|orifice
      - overflow + cap|$blocked|plug ~ $oil ~ sump|$oil-housing
      - twice/double/extra .. oil + put|fill|go in|add
      - oil level high|oil level .. too/way high + UNLESS $seal|barrier|pot
      - top/fill + standstill/stopped mark + run
      - level|bath|$oil + above|over|cover whole/all + $lowest-ball
    source: bachus ch. 11
    examples: [bearing housing was overfilled with oil]
  - id: oil-foaming
    label: The oil is foaming
    part: lubricant
    about: [lubricant-itself]
    question: Does the oil foam while it runs?
    stage: running
    says:
      - $oil|$sight-glass|oil sump + $bubbles|churn + UNLESS $suction|$tank|$seal|barrier|heat it|$discharge|downstream ~
        $bearing-part|$oil-housing|$oil-ring|$housing-seal|breather
      - foam|froth|bubble|aerated|churn ~ $oil|crankcase ~ $hot|$any-temperature ~ $bearing|glass|breather|crankcase ~ UNLESS $suction|$discharge
      - foam|froth + from/out breather
    source: bachus ch. 11
  - id: over-greased
    label: The bearing is packed with too much grease
    part: lubricant
    background: rare
    question: Is the housing packed solid, or is grease pushing out past the seals?
    says:
      - overgrease|over grease|overlubricate|over lubricate|over lubricant|overpack|over pack|too much grease/lubricant|excess/excessive grease/lubricant +
        UNLESS habit .. once|year ago|used to
      - $grease + ooze|squeeze out|push out/past|force out/past|purge from|collar|in $motor|pour out +
        UNLESS runny|$coupling|$milky
      - $oil-housing + pack/ram/cram/stuff/fill .. full/solid/brim|chock full|100 percent full ~ $grease|scoop|$rolling-element|shield
      - $grease + pack/ram/cram/stuff .. full/solid|overfill|whole/full/entire tube/cartridge|daily|every day/shift|too often +
        UNLESS $coupling
      - 20/25/30/35/40/50/60/100/twenty/thirty/forty/fifty shots/strokes ~ $grease|$bearing ~ UNLESS per minute|spm
      - 20/25/30/40/50/twenty/thirty/forty/fifty pumps + gun|$grease
      - keep pump/grease + till|until ~ $grease
      - shield|$housing-seal + blow/push/pop/force .. out/in + UNLESS $coupling ~ $grease
      - relief|purge/drain/vent plug + left in|not remove/open|$blocked|no relief ~ $grease
      - $greasing|$oiler + timer|set|dose|consumption + too fast/high|minutes|times ~ $grease
      - $grease + curl out|burst out|spew|bury|worm|all over + UNLESS $coupling|guard
      - housing|end bell|cavity + pack solid|chock|cram|no air gap|not air gap ~ $grease
      - cram|pack solid + cover to cover|open ~ $grease
      - air/battery/power/pneumatic .. gun ~ $grease|$bearing ~ $hot|every week/day|purge
      - greasing + from .. to weekly/daily|both .. list|twice over
      - keep add ~ $grease ~ go up|hotter|rise
      - shield + dish|inward|push in|collapse ~ $grease|gun|nipple
      - vent/relief/purge plug + paint|$blocked ~ $bearing|$lubricant
      - full grease + UNLESS $coupling|gun ~ $bearing
      - $oil-housing + fill/pack with $grease + UNLESS wrong|mistake|coupling grease ~ churn|solid|full|entire
      - lubricator|$oiler + set + instead|than twelve/12|empty in month/week ~ $bearing ~ $hot|temperature
      - $grease + weekly/daily .. route ~ annual|yearly|by mistake
      - seal/lip/shield + pop/push out/in ~ $grease|lubricator ~ $bearing|housing ~ $hot|temperature
      - keep add .. shots|more shots ~ $bearing ~ warmer|hotter|ooze
    denies: [amount/quantity + $fine|per chart|weigh|meter|measure|handbook ~ $grease, measured quantity/amount]
    source: bachus ch. 11
    examples: [bearing was overgreased]
  - id: draining-cures
    label: Letting some lubricant out cooled it
    part: lubricant
    background: rare
    question: Does it cool down when the excess is drained or allowed to purge?
    warning: Hot oil or grease can spurt from the plug.
    says:
      - drain off/down/back/excess/oil|drain to|let .. out|purge|scoop|expel|lower level|take/pull/remove .. plug|open .. relief/drain +
        UNLESS refill|$casing|$tank|$no-help|no difference &
        cool down|cooled|to cool|temperature .. $calmed/down|settle at|now $any-temperature|read $any-temperature + UNLESS $no-help ~
        $lubricant|$bearing ~
        UNLESS $no-help|jacket|cooler|cooling tower/water
      - let/drain out/off + $any-volume|litre|pint|cup & fall|drop|cool ~ top up|$oil|$bearing ~ UNLESS $no-help|$casing|$tank
  - id: heat-follows-greasing
    label: The bearing heats up on a routine and settles over days
    part: lubricant
    question: Does it heat up after each greasing and settle over the next day or two?
    implies: [bearing-hot]
    says:
      - every/each .. monday/tuesday/wednesday/thursday/friday/week/month/time|on monday/friday ~ $any-temperature|$hot|temperature ~
        settle|drift back ~ $grease|lubricant tech|shots|rounds

causes:
  - id: oil-level-lost
    code: lubricant-starved
    name: The oil ran low or was never put in
    explanation: Below the lowest ball the bearing picks up no oil, and overheats within minutes to days.
    prior: common
    origin: maintenance
    signs: {oil-level-low: always, oil-film-lost: always, bearing-dry: usually, bearing-heat-coloured: often, oiler-faulty: often,
      oil-leaks-out: often, lubricant-cures: sometimes, housing-seals-poor: sometimes, greasing-missed: sometimes,
      after-overhaul: sometimes, after-lubrication: rarely, lip-seals-fitted: sometimes, cage-damaged: sometimes,
      failed-at-once: sometimes, shaft-out-of-level: rarely, oil-rings-fitted: sometimes, since-new: rarely,
      failed-within-days: sometimes, leak-slight: sometimes, liquid-escaping: sometimes, motor-bearings-affected: sometimes}
    look_alikes:
      bearing-mounting: A bearing with no clearance turns blue in a full bath of oil.
      lubricant-excess: An overfilled housing foams, throws its oil out and can end up low.
    confirm: Drain and measure what is left, and compare the oiler's setting with the height of the lowest ball.
    confirm_warning: Stop and lock out first. Hot oil scalds.
    now: [Renew any bearing that is discoloured or rough., Find the leak., Fill to half way up the lowest ball.]
    lasting: [Mark the true level on the housing and check it on rounds., Tag rebuilt pumps as empty until they are filled.]
    verify: The level holds for a week and the bearing stays under 160 °F (71 °C).
    iso_mechanism: "2.7"
    iso_cause: "3.3"
    source: bachus ch. 11
    examples: ["bearing seized, races blue and no oil in the housing"]
  - id: oil-not-delivered
    code: lubricant-starved
    name: The oil does not reach the bearing
    explanation: There is oil in the sump, but a ring, passage, mist line or lube pump is not carrying it to the bearing.
    origin: maintenance
    signs: {oil-ring-faulty: sometimes, lube-feed-lost: usually, oil-film-lost: always, bearing-dry: usually,
      bearing-heat-coloured: often, babbitt-wiped: often, sleeve-bearings: often, oiler-faulty: sometimes,
      repeat-failure: sometimes, after-overhaul: sometimes, failed-at-once: sometimes, failed-within-days: sometimes}
    look_alikes:
      bearing-cooling: With lost cooling the bearing is wet, and the oil supply itself is hot.
    confirm: Watch the ring or the flow sight while it runs, and blow through each passage when it is stopped.
    confirm_warning: Use a sight port. Do not open a running bearing housing.
    now: [Clear the passage or repair the ring or pump., Inspect the bearing and journal.]
    lasting: [Level the shaft so that the rings stay in place., Test the standby oil pump and low-pressure trip on a schedule.]
    verify: Oil can be seen reaching each bearing.
    iso_mechanism: "2.7"
    iso_cause: "3.3"
    source: bachus ch. 11
    examples: ["oil ring was stuck and the bearing is blue"]
  - id: oil-rings-not-lifting
    code: lubricant-starved
    name: The oil rings do not lift enough oil
    explanation: A ring slips or hangs when the shaft slopes or turns slowly, or when it is worn oval or dips too little.
    prior: unusual
    origin: design
    signs: {oil-rings-fitted: always, oil-ring-faulty: usually, oil-film-lost: always, sleeve-bearings: often, babbitt-wiped: often,
      bearing-dry: often, shaft-out-of-level: often, same-end-starves: often, runs-slowly-for-spells: often, variable-speed: sometimes,
      repeat-failure: often, oil-has-metal: sometimes, trouble-when-cold: sometimes, bearing-heat-coloured: sometimes}
    look_alikes:
      misalignment: Misalignment wipes one edge of a shell that is well wetted.
      lubricant-wrong: Oil that is too thick or too cold also stalls a ring. Check the grade.
    confirm: Watch each ring at the lowest speed used. Stopped, check the shaft's level and each ring's roundness and depth in the oil.
    confirm_warning: Use a sight port. Lock out before opening the housing.
    now: [Renew worn rings and damaged shells., Level the shaft and set the oil level at each end.]
    lasting: [Set a least speed on the drive., Ask the maker about a fixed disc or a pumped oil supply.]
    verify: Each ring turns steadily and throws oil at every speed.
    iso_mechanism: "2.7"
    iso_cause: "1.0"
    examples: ["ring oiled journals keep wiping, always at the same end"]
  - id: grease-ran-out
    code: lubricant-starved
    name: The bearing was not greased, or the grease never reached it
    explanation: Grease gives up its oil over time, and a missed or blocked point leaves the bearing dry.
    origin: maintenance
    signs: {greasing-missed: usually, bearing-dry: usually, oil-film-lost: always, lubricant-cures: often,
      bearing-friction-noise: often, lube-feed-lost: often, bearing-noisy: often, grease-broken-down: sometimes,
      oiler-faulty: sometimes, bearing-heat-coloured: sometimes, motor-bearings-affected: usually, long-since-overhaul: sometimes,
      bearing-like-noise: often, cage-damaged: sometimes}
    look_alikes:
      bearing-fatigue: Grease quietens a spalled bearing only for a short while, and its defect tones remain.
    confirm: Listen with ultrasound while adding one shot. The level should fall and stay down.
    now: [Prove that the grease path is open and add the calculated amount., Renew the bearing if it stays rough.]
    lasting: ["Put the point on a route, with an amount and interval worked out for its size, speed and temperature."]
    verify: High-frequency readings stay level between greasings.
    iso_mechanism: "2.4"
    iso_cause: "4.2"
    source: bachus ch. 11
    examples: ["bearing squeals, it has never been greased"]
  - id: oil-overfilled
    code: lubricant-excess
    name: The oil level is too high
    explanation: The balls churn the oil into foam, which holds heat and leaks past the seals.
    origin: maintenance
    signs: {oil-level-high: always, bearing-hot: always, oil-foaming: usually, oil-leaks-out: usually, draining-cures: often,
      after-lubrication: often, oil-film-lost: rarely, oil-dark: sometimes, after-overhaul: sometimes, since-new: rarely,
      hot-without-vibration: often, oil-level-rises: rarely, lip-seals-fitted: sometimes, housing-runs-hotter: often,
      motor-bearings-affected: sometimes, oil-rings-fitted: rarely}
    look_alikes:
      lubricant-water: A level that rises by itself is water or product. Foam clears when a sample stands; an emulsion does not.
    confirm: Drain to half way up the lowest ball. The temperature should fall within the hour.
    confirm_warning: Hot oil scalds. Stop the pump to set the level.
    now: [Drain to the right level and reset the oiler., Clear the housing's vent and drain.]
    lasting: [Mark the level on the glass., Top up through the oiler with the pump stopped.]
    verify: The foam and leaks have stopped and the bearing is under 160 °F (71 °C).
    iso_mechanism: "2.7"
    iso_cause: "3.3"
    source: bachus ch. 11
    examples: ["bearing hot, oil frothing and level over the top of the sight glass"]
  - id: grease-overfilled
    code: lubricant-excess
    name: Too much grease
    explanation: With no room to throw grease clear, the bearing churns it, overheats and cooks it.
    origin: maintenance
    signs: {over-greased: always, bearing-hot: always, after-lubrication: usually, draining-cures: often, oil-leaks-out: often,
      oil-film-lost: sometimes, oil-dark: sometimes, grease-broken-down: rarely, after-overhaul: sometimes,
      hot-without-vibration: often, bearing-friction-noise: rarely, cage-damaged: rarely, power-high: rarely,
      lip-seals-fitted: sometimes, heat-follows-greasing: often, motor-bearings-affected: often, motor-hot: rarely,
      housing-runs-hotter: sometimes, housing-seals-poor: rarely}
    look_alikes:
      lubricant-wrong: The wrong grease stays hot after the excess has purged.
    confirm: Stop, take out the relief plug, and run again with the guards on. Grease should purge and the temperature fall within a few hours.
    confirm_warning: Hot grease can spurt. Keep clear of the shaft.
    now: ["Let it purge, or repack with the housing about a quarter full.", Renew any shield or seal that was pushed out.]
    lasting: [Post the amount and interval at the pump., Grease with the relief open.]
    verify: The temperature is back to normal within a day of each greasing.
    iso_mechanism: "2.7"
    iso_cause: "3.3"
    source: bachus ch. 11
    examples: ["bearing ran hot after greasing, housing packed solid with grease"]
