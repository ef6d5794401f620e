terms:
  - id: dirt
    says: [dirt, dirty, grit, gritty, sand, sandy, dust, silica, abrasive, debris, sediment, particle, particulate, foreign matter/material,
      swarf, lint, weld spatter/slag, blast media, garnet, grinding/lapping paste, crunch, bulldust]
    not_in: [particle count, gritty sound/noise]

findings:
  - id: oil-gritty
    label: There is dirt or grit in the lubricant
    part: lubricant
    background: rare
    question: Does the oil or grease feel gritty, or leave a sediment?
    how: Rub some between two pieces of glass, or let a sample settle in a jar.
    about: [lubricant-itself]
    says:
      - $lubricant + $dirt + UNLESS $seal|$strainer|$suction|$impeller|$coupling|steel particle|metal particle|$flush ~
        $bearing-part|$oil-housing|$grease|$housing-seal|sample
      - $dirt in/into/inside .. $oil-housing/$race + UNLESS $seal|jacket|cooling
      - dirt/dust/particle/solid/grit contaminate/ingress ~ $bearing|$lubricant
      - particle count|iso code/count|cleanliness code|nas class + UNLESS $fine|low|normal ~ UNLESS particle count and .. $fine
      - silicon + high|up|rise|over + UNLESS carbide
      - $bearing|purge + crunch|gritty|full sand/grit/dirt/dust + UNLESS sound|orange|rust
      - $housing-seal|breather|vent + pack/cake/full/choke .. $dirt
      - patch test|blotter|ferrography|ferrogram + quartz|silica|sand|gritty|cutting
      - silicon + climb|rise + UNLESS carbide
      - $grease + fines|ore|mud + UNLESS $coupling|like
      - dust + trail/come in ~ $housing-seal|breather
      - like .. grinding/lapping paste ~ $oil-housing
      - lint|weld spatter/slag/bead|paint flake|bead + embed|in .. $bearing/groove ~ journal|$babbitt
    hints: [$lubricant + contaminate + UNLESS $moisture]
    denies: [NO grit|dirt|silica ~ $lubricant ~ $bearing-part, silicon .. nil/normal/low]
    source: bachus ch. 11
    examples: [grit in the bearing grease]
  - id: races-dull-dented
    label: The races are lapped dull, scratched or peppered with small dents
    part: bearings
    background: rare
    about: [race-itself]
    question: Are the races dull and scratched, or peppered with small scattered dents?
    says:
      - $rolling-surface + dull|matt|matte|lapped|lose .. shine|abrade|abrasive wear|scratch|worn undersize +
        UNLESS satin|crater|pitting|stain|$ball-pitch|regular|evenly|$valve|$seal-face|$seal|patch ~ $bearing-part|$lubricant
      - tiny/small/fine/random/many/hundreds/thousands/shallow/debris/particle .. dent/indentation/bruise/impression/imprint +
        UNLESS $ball-pitch|$impeller|$vane ~ $bearing-part
      - $rolling-surface + pepper|pockmark|bruise|imprint|rolled in|embed|pressed in
      - $babbitt|journal|crosshead + scratch|score|embed|groove + UNLESS $seal|wipe|blue
      - $race + dull|matt|matte|lapped|scratch + UNLESS satin|crater|pitting|stain|$ball-pitch|regular|evenly|patch
      - speck|lint|grit|particle + roll into|embed|stud + track|$babbitt|$race
    source: iso-15243
  - id: dusty-surroundings
    label: The pump stands in dust or grit
    part: lubricant
    role: context
    background: unusual
    question: Does the pump stand in dust, or has there been grit blasting nearby?
    says:
      - dusty|dust storm/cloud|grit/sand/shot blast|sandblasting + UNLESS $impeller|$vane|$race|$babbitt|like|track|surface ~ $bearing|$lubricant
      - cement/coal/ore/clinker/rock/lime/ash/concrete/flour dust|catalyst dust ~ $bearing|$lubricant
      - crusher|quarry|clinker|cement plant/works|coal plant/prep/yard|ore port ~ $bearing + $failed|last|$noise|$worn|$loose ~ UNLESS $at-rest
      - cover/cake/coat/bury .. dust/dirt ~ $bearing|$lubricant
  - id: dirty-handling
    label: Dirt got in during assembly or filling
    part: history
    background: rare
    question: Was the housing left unwashed, or the lubricant kept or added with open, dirty gear?
    says:
      - housing|$oil-housing|system|reservoir + not/never .. wash/flush/cleaned + UNLESS $seal|$casing ~ $bearing-part|$babbitt
      - dirty/open .. funnel/jug/bucket/pail/drum/gun/container/rag/bench + UNLESS into ~ $lubricant|$bearing
      - pail|drum|bucket|tub|funnel|jug + open|no lid|uncovered|dirty ~ $lubricant ~ $bearing
      - nipple|zerk|grease fitting + not/never/nobody wipe|no cap|dirty|cake
      - $bearing + unwrap|left open/uncovered|dirty bench/floor
      - chips|swarf|shavings|casting sand|core sand|old cage + drop in|left in|still in|inside|in sump ~ $bearing-part
      - open/dirty/lidless jug/funnel/keg|funnel off .. ground/floor
      - earth/dirt floor|spin .. with air ~ $bearing
      - $since .. tank/reservoir .. cleaned ~ journal|$babbitt + score
    source: bachus ch. 11
  - id: oil-filter-failing
    label: The oil filter is loaded, torn or bypassed
    part: lubricant
    background: rare
    question: Is the oil filter blocked, torn or on bypass?
    says:
      - oil/lubricant filter + $blocked|bypass|tear|collapse|differential|full|$missing + UNLESS $suction ~ $bearing-part|$babbitt|$oil-housing
      - filter bypass|filter element + stuck open|crooked|tear ~ $bearing-part
      - filter + indicator .. red/bypass|valve round ~ $oil ~ $bearing-part

readings:
  - id: oil_silicon
    label: Silicon in the oil
    kind: percent
    part: lubricant
    stage: lab
    says: [silicon + UNLESS carbide]
    plausible: [0 ppm, 1 %]
    limit: silicon-in-oil
    above: oil-gritty
    examples: [oil sample shows silicon 90 ppm]

causes:
  - id: dust-past-housing-seals
    code: lubricant-dirt
    name: Dust gets past the housing seals or breather
    explanation: Grit thicker than the oil film laps and dents the races, and each dent can start a spall.
    prior: common
    origin: design
    signs: {oil-gritty: always, races-dull-dented: usually, dusty-surroundings: usually, housing-seals-poor: usually,
      raceway-damage: usually, lip-seals-fitted: sometimes, oil-has-metal: sometimes, oil-dark: sometimes,
      cage-damaged: sometimes, repeat-failure: often, oil-filter-failing: rarely, races-frosted: rarely,
      shaft-has-play: sometimes, sleeve-bearing-slack: rarely, failed-within-months: often, bearing-friction-noise: sometimes,
      displacement-parts-worn: rarely}
    look_alikes:
      bearing-current: Under a lens, arcing leaves melted craters; dirt leaves dents with raised rims.
      bearing-fatigue: Plain fatigue leaves the rest of the track bright, and no silicon in the oil.
    confirm: Send a sample for a particle count and silicon, and look at the races under a lens.
    now: [Wash out the housing and renew the bearings and their seals.]
    lasting: [Fit labyrinth or face-type seals and a filtered breather., Sample the oil every quarter.]
    verify: Silicon and the particle count stay low.
    advice: [better-housing-seals]
    iso_mechanism: "5.2"
    iso_cause: "1.0"
    source: bachus ch. 11; iso-15243
    examples: ["bearing grease is gritty and the races are dull, very dusty area"]
  - id: dirt-built-in
    code: lubricant-dirt
    name: Dirt or debris was left in, or added with the lubricant
    explanation: Debris from the last failure, the workshop or a dirty can is rolled into the new bearing.
    origin: maintenance
    signs: {dirty-handling: usually, oil-gritty: usually, races-dull-dented: usually, oil-has-metal: often,
      raceway-damage: usually, oil-filter-failing: sometimes, after-overhaul: often, trouble-from-new-bearing: sometimes,
      after-lubrication: sometimes, sleeve-bearings: sometimes, repeat-failure: sometimes, dusty-surroundings: sometimes,
      since-new: sometimes, displacement-parts-worn: rarely, failed-within-days: sometimes}
    look_alikes:
      bearing-mounting: Dents from fitting lie at ball spacing; dents from debris are scattered.
    confirm: Filter the lubricant through a patch and identify what is caught.
    now: [Clean the housing and flush the oil system before fitting new bearings., Renew the filter and any part that sheds metal.]
    lasting: [Keep bearings wrapped until they are fitted., Use sealed cans and wipe each nipple.]
    verify: A sample after a week's running is clean.
    iso_mechanism: "5.2"
    iso_cause: "3.3"
    source: bachus ch. 11
    examples: ["housing was not flushed after the last failure, new races peppered with tiny dents"]
