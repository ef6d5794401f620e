# False brinelling: races worn by vibration while the shaft is not turning.
terms:
  - {id: at-rest, says: [idle, standby, spare, stopped, switched off, not running, parked, stationary, stored, storage, store, shelf, in reserve,
      backup, layup, laid up, off season, mothballed, at rest, standstill, warehouse, emergency .. pump, seasonal, $seldom-run],
     not_in: [stores go/issue/switch/substitute/say/send, from stores]}
  - {id: seldom-run, says: [run .. minute/hour week/month/year, run .. once/twice month/year, hardly/rarely/seldom run/started/used, hardly ever run/started/used, only run when,
      stand .. month/year, stand from, left for .. month/year, low/few/fewest running hours], not_in: [rare day/long/occasion]}
  - {id: shaker, says: [compressor, crusher, hammer mill, ball mill, press shop, punch press, forge, shaker, vibrating screen/roller, centrifuge,
      centrifugals, generator, genset, screen deck, compactor, engine room, railway, rail siding/line/spur, haul road, pile driving, piling, prop shaft, turbine pedestal]}

findings:
  - id: races-false-brinelled
    label: Polished hollows at ball spacing, with red-brown debris
    part: bearings
    background: rare
    question: Are the marks polished hollows, with no raised edge and the grinding marks worn away?
    how: Use a lens. Red-brown powder or stained grease often lies round each one.
    implies: [marks-at-ball-pitch]
    says:
      - false brinell|vibration brinell|fretting .. $race|$race .. fretting + UNLESS bore|od|outside|seat
      - hollow|depression|dimple|trough|dish|pocket|wear scar|worn mark|shiny spot|dull patch|groove +
        polish|worn|elliptical|shallow|shiny|oval ~ $ball-pitch
      - elliptical/oval .. mark/scar/dimple|shiny dish|pocked race ~ $bearing-part
      - grinding/honing marks/texture + rub away|worn away|removed|gone ~ $bearing-part
      - $fretting-dust|reddish brown|haematite|hematite|iron oxide ~ $ball-pitch
      - fret mark ~ $bearing-part ~ $at-rest
      - no raised shoulder/edge/lip ~ $ball-pitch
      - shiny/polish .. dent/dip/spot + evenly|row|regular ~ $bearing-topic
      - $fretting-dust|cocoa color + $grease|track|$race ~ dip|hollow|$ball-pitch
    source: iso-15243
  - id: shaken-while-idle
    label: It is shaken by other machines while it stands
    part: bearings
    stage: any
    background: rare
    question: Can you feel or measure vibration on it while it is stopped?
    says:
      - $vibration|$any-vibration + when/while/with .. $at-rest/off + UNLESS $calmed|$bump-test|$pipe|kick|every/each stop ~
        $bearing-topic|changeover
      - $at-rest ~ next to/beside/near/above/over/under/alongside/on/by/with .. $shaker|$shaker next/nearby|adjacent $shaker ~
        $bearing-topic|rough|$noise
      - $at-rest ~ share/common/same .. base/skid/baseplate/foundation/steelwork/slab/deck/plinth ~ $bearing-topic|rough
      - $at-rest ~ floor|deck|space|platform|mezzanine|neighbour|neighbor|adjacent|nearby|next to|beside + $vibration|buzz ~
        $bearing-topic|rough ~ UNLESS switch off
      - stopped/idle/standby pump + tremble|$vibration|buzz + UNLESS more than|when .. start
      - compact|jackhammer|pile drive|break out concrete|blasting ~ shutdown|$at-rest ~ $bearing-part|$bearing-tone
      - $at-rest ~ on top .. $shaker|$shaker .. same slab/floor/base
      - only .. hours ~ next to/beside/near .. $shaker ~ $bearing-topic
    source: bachus ch. 11
  - id: shaken-in-transit
    label: It travelled far with the shaft unlocked
    part: history
    background: rare
    question: Did it travel far by road, rail or sea with the shaft unlocked?
    says:
      - shipped|shipment|transport|truck|tow|trailer|freight|transit + rail|road|mile|km|overland|daily|deck cargo|depot|flatbed ~ $bearing-topic
      - no/without .. shipping/transit/transport lock/brace/block/clamp|shaft not lock/block/secure
      - transit/shipping/transport clamp/lock/brace + $missing
      - truck|freight|ship|move + across country|by rail/sea/road|$number miles ~ $bearing-part|$bearing-tone|rough by hand
      - by rail/road/sea ~ $rotor|$shaft + unblock|unlock|not lock/block
  - id: never-turned
    label: It stands for long spells, seldom run or turned
    part: history
    question: Does it stand for months without being run or turned?
    implies: [stood-idle]
    says:
      - never/not/without/nobody .. turn/rotate/bar/exercise/alternate + UNLESS by hand|$oil-ring|$valve ~ $at-rest|sit ~ month|year
      - $seldom-run|alternation .. disable|preservation/turning .. blank/none ~ $bearing-topic
  - id: bad-after-standing
    label: The bearing was rough as soon as it was run after standing
    part: history
    implies: [stood-idle]
    question: Was it rough as soon as it was started after standing?
    says:
      - rough|$noise|click + as soon as|first spin/run/start/second|out crate/box|on changeover|change over|from outset|straight off|at commissioning ~
        $at-rest|sit ~ $bearing-topic ~ UNLESS gravel|$suction
      - $bearing + $noise|$failed|rough + after .. standing/storage/layup/standstill/changeover|within .. changeover
      - standby/spare/backup .. $bearing|$bearing .. standby/spare + $failed|$noise|rough
      - standby/spare $bearing .. last ~ duty
      - rough out crate/box
      - duty/main pump + years|clean|quiet|$any-duration ~ $seldom-run|standby ~ $bearing-topic ~ UNLESS hot standby|$suction

causes:
  - id: standby-shaken
    code: bearing-brinelling
    name: Vibration wore the races while the pump stood idle
    explanation: Balls that rock in one place squeeze out the oil and fret a hollow under each.
    prior: usual
    origin: operation
    signs: {marks-at-ball-pitch: always, races-false-brinelled: usually, shaken-while-idle: usually, stood-idle: always,
      never-turned: usually, bad-after-standing: usually, raceway-damage: always, shaken-in-transit: rarely, races-fluted: rarely,
      trouble-at-start: sometimes, failed-within-days: sometimes, motor-bearings-affected: sometimes, repeat-failure: sometimes,
      failed-within-months: sometimes, races-rusted: rarely}
    look_alikes:
      bearing-mounting: Dents from fitting have raised edges, and are noisy from the first run after the repair.
      bearing-current: Fluting is spaced far closer than the balls.
      lubricant-water: Standing water etches dark marks, and shows in the oil.
    confirm: Match the spacing of the marks to the balls, and measure the vibration on the housing while the pump is stopped.
    now: [Renew the bearings.]
    lasting: ["Alternate duty and standby, or lock out and turn the shaft a turn and a quarter each week.",
      Cut the vibration that reaches it.]
    verify: There are no defect tones after the next long stand.
    iso_mechanism: "2.4"
    iso_cause: "3.1"
    source: bachus ch. 11; iso-15243
    examples: ["spare pump stood a year beside a compressor, races marked at ball spacing"]
  - id: shaken-in-store-or-transit
    code: bearing-brinelling
    name: The races were marked in transit or in store
    explanation: A long journey or a shaking shelf frets the races before the machine has run.
    origin: maintenance
    signs: {marks-at-ball-pitch: always, races-false-brinelled: usually, shaken-in-transit: usually, shaken-while-idle: often,
      bad-after-standing: often, raceway-damage: always, stood-idle: often, since-new: often, never-turned: sometimes,
      motor-bearings-affected: sometimes, motor-replaced: sometimes, failed-within-days: sometimes, failed-at-once: sometimes}
    look_alikes:
      bearing-mounting: Look for raised edges on the marks, and ask how the bearing was fitted.
    confirm: Match the spacing of the marks to the balls, and trace how it travelled and where it was kept.
    now: [Renew the bearings and check spares that were kept with it.]
    lasting: [Lock the rotor for transport., Store spares away from vibration and turn them monthly.]
    verify: The next spare runs smoothly from its first start.
    iso_mechanism: "2.4"
    iso_cause: "4.2"
    source: iso-15243
    examples: ["shipped by rail with no transit lock, bearing has false brinelling"]
