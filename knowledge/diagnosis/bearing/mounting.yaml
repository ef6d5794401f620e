terms:
  - {id: clearance-class, says: [c1, c2, cn, c0, c3, c4, c5, normal clearance, standard clearance, suffix]}
  - {id: paired-bearing, says: [angular contact, thrust pair, duplex bearing/pair/set, taper roller, tapered roller, thrust bearing, matched pair]}

findings:
  - id: bearing-not-specified
    label: The bearing is not the specified type or clearance
    part: bearings
    background: rare
    question: Does the bearing's full number, suffix and all, differ from the parts list?
    how: Most pumps take C3 clearance. Check the cage, the contact angle and any shields too.
    says:
      - wrong/incorrect .. $bearing + UNLESS $lubricant|way|side|end|temperature
      - $bearing +
        wrong type/size/clearance/number/part/class/one|counterfeit|fake|knockoff|knock off|substitute|equivalent|cheap online|no name +
        UNLESS $lubricant
      - c1|c2|cn|c0|normal/standard clearance ~ c3|c4
      - c3|c4|suffix + UNLESS plate + instead|should|not|without|differ|call for|missing|old|original|in place ~ $bearing|$overhaul|rewind
      - c2 $bearing|$bearing .. c2
      - $cage|ball count + instead|where spec|should
      - $number fit/install + where .. should|instead ~ thrust|$bearing
      - not matched|unmatched|different makers/brands|two .. single ~ $paired-bearing|tandem pair
      - $babbitt + opposite/wrong hand
      - deep groove|62/63 series + change to|instead|in place ~ angular contact|parts list|thrust
      - filling slot/notch|notch in ring ~ $bearing
      - $bearing + different type/number/clearance/class
    source: bachus ch. 11
  - id: bearing-backwards
    label: A thrust bearing was fitted the wrong way round
    part: bearings
    background: rare
    question: Does a thrust bearing face the other way from the sectional drawing?
    says:
      - $paired-bearing|$bearing + backward|wrong way|back to front|upside down|fit/install/mount .. reversed|wrong orientation|wrong direction +
        UNLESS rotation|$impeller|$motor run|pump run/spin/turn|$housing-seal
      - in tandem|face to face|same way|same direction ~ back to back|drawing ~ $paired-bearing|$race|$bearing ~ UNLESS load .. same way
      - caps|cap + swap|mix|reverse|wrong way ~ $bearing
      - $bearing reversed + UNLESS at each|rotation
      - marking|lettering|stamp|writing + same/opposite/other way ~ $paired-bearing
      - $rolling-element + over/on .. low shoulder
  - id: bearing-forced-on
    label: The bearing was hammered, pressed through its balls or overheated in fitting
    part: bearings
    stage: any
    background: rare
    question: Was it hammered on, pressed by the wrong ring, or heated with a flame?
    says:
      - hammer|mallet|drift|punch|sledge|beat|bash|belt on|knock on/onto|drive on/onto + $bearing|$race +
        UNLESS mag/magnetic drive|$vfd|water hammer|hammer mill|test|noise|sound|punch mark|drift down/up/back|temperature
      - press|push|force|drive|drove|pipe + through/on/by/against outer/balls/wrong ring/race|through balls|outside edge ~
        $bearing-part|$bearing-tone
      - $bearing + overheat .. heater/fit/install/mount|dropped on|vice|vise
      - $bearing +
        improper/poor/bad/incorrect/wrongly/incorrectly .. install/mount/fit/assemble|install/mount/fit .. wrong/wrongly/incorrectly/improperly|installation/mounting/fitting damage/error
      - vice|vise|socket ~ put/press .. $bearing
      - heat + torch|oxy|flame|blowtorch|rosebud|acetylene ~ $bearing|$race
      - torch|rosebud ~ induction heater
      - $coupling|hub + hammer/belt/drive/beat/knock on|sledge + on ~ $race|$bearing
      - no induction/bearing heater|induction/bearing heater .. lock/break/missing
      - torch|flame + $race|$bearing + expand|warm|heat + UNLESS remove|pull|off
    denies:
      - fit/press .. properly|properly fit/mount/install|with .. induction/bearing heater ~ $bearing-part|$oil-housing
    source: bachus ch. 11
  - id: races-dented-by-force
    label: Dents with raised edges, or a chipped or split ring
    part: bearings
    background: rare
    question: Do the dents have raised edges and keep their grinding marks, or is a ring chipped or split?
    says:
      - true brinell
      - dent|indentation + $ball-pitch + UNLESS false|no raised|no lip ~
        raised|shoulder|sharp|hammer|press|grinding marks .. visible/intact/still
      - $race|ring edge|bearing ring + $chipped|split|crack .. across|hammer mark|tool mark + UNLESS spall|flake
      - sharp dent + shoulder ~ $bearing-part
    denies: [no raised edge/lip/rim|no lip|no displaced metal]
    source: iso-15243
  - id: bearing-fit-tight
    label: The bearing is too tight, preloaded or unable to float
    part: bearings
    background: rare
    effort: medium
    question: Is the shaft seat oversize, the housing tight, or the end float missing?
    how: Measure both fits with a micrometer, and the end float with a dial. One bearing must be free to slide.
    about: [bearing-fit]
    says:
      - too much/excessive/heavy/high/over/massive .. preload/interference|preload/interference .. too/excessive/high|overpreloaded +
        UNLESS $spring|$seal|$bolt
      - $bearing|$bearing-fit|adapter sleeve|lock nut|locknut + too tight|overtight|over tight|overtighten|too far|tight fit +
        UNLESS $belt|$gland|$packing|$wear-ring
      - $shaft|seat|journal + oversize|over size|above/over .. maximum/max/tolerance/size + UNLESS $seal|$sleeve|housing ~ $bearing
      - housing|bore + undersize|under size|too small + UNLESS $seal|$bushing|journal ~ $bearing
      - no/zero/without .. end float/play|no/zero endplay/endfloat|no/zero internal/running/radial clearance ~
        $bearing-part|$paired-bearing
      - $bearing|$race + not float/slide|both .. fixed/locked/located/clamped|axially clamp/lock|no room .. expand/grow
      - cover|cap|spigot + bear/bore/press/clamp .. against/on .. $race
      - floating $bearing + no room|not move|clamp|lock|tight
      - both ends clamp/fix/lock ~ $bearing
      - plastigage|plastigauge|lead wire ~ want|should|specified|tight ~ UNLESS gap|slack|loose
      - no shims under .. cover ~ $paired-bearing|$bearing
      - nut + sledge|as far as|until|up hard ~ taper/adapter sleeve ~ $bearing
      - chrome|metal spray|build up|top .. tolerance/limit + $shaft|seat|journal + UNLESS $sleeve|$seal|$packing ~ $bearing ~ $overhaul|$hot
      - cover/original shim + $missing|replace|mix|thin ~ $bearing|$paired-bearing
      - cover + clamp + UNLESS $casing ~ $race ~ gap
      - non locating|floating/free end + $stuck|retaining compound ~ $bearing
    source: bachus ch. 11; iso-15243
  - id: bearing-not-seated
    label: The bearing is cocked, not home or not locked
    part: bearings
    background: rare
    question: Is the bearing cocked, short of its shoulder, or its lock nut loose?
    how: Dial the face of the ring, and try a feeler behind it all round.
    says:
      - $bearing|$race + cocked|tilt|crooked|not .. against .. shoulder|sit on .. radius/fillet +
        UNLESS $seal|tilting pad|$oiler|thrust shoe
      - bearing nut|locknut|lock nut|lock washer|tab washer|circlip|snap ring + $loose|$missing|reuse|not bent|shear +
        UNLESS $impeller|$coupling ~ $bearing
      - $bearing + spacer|shim + $missing|wrong + UNLESS $foot
      - $bearing not home/seated/square|$bearing .. cocked
      - burr|dirt|chip + abutment|shoulder ~ $bearing|$race
      - feeler|gap + behind $bearing
      - inner ring + wobble|runout
  - id: trouble-from-new-bearing
    label: The trouble began as soon as new bearings were fitted
    part: history
    question: Was it hot or rough from the first run on new bearings?
    implies: [after-overhaul]
    says:
      - new/replacement $bearing + $hot|$noise|$failed|seize|rough|notchy + UNLESS $no-help|last|again|month|year
      - $since .. $bearing change/replace/swap/job|$since new/replace/change $bearing|since $bearing change|within .. $bearing change|rebabbitt +
        UNLESS year/month after|new bearing housing|supplier
      - first hour/minute/run/start/day|within hour/minute|straight away|immediately|in hour|in $number min/minute ~
        $overhaul|new $bearing ~ $bearing|$bearing-tone + $hot|$noise|seize|rough|first run|dent
      - change/replace .. $bearing & noisier than|worse than|come back noisier
      - first spectrum/run/reading ~ $bearing-tone ~ $overhaul|change .. $bearing
      - from day one|from start|from first start|at once + $bearing-sound|$hot ~ new .. $bearing|$overhaul ~ $bearing
  - id: hot-with-no-pumping-load
    label: The rebuilt bearing overheats even uncoupled or on the bench
    part: bearings
    stage: any
    says:
      - $hot|$any-temperature & uncoupled|on bench|no wet end + UNLESS cool|$fine|smooth ~ new $bearing|$overhaul|rewind ~
        $bearing|both ends|outboard end
  - id: bearing-lightly-loaded
    label: The bearing carries too little load, or has lost its preload spring
    part: bearings
    background: rare
    question: Is it a roller bearing with almost no side load, or is its preload spring missing?
    how: Rollers need a least load to turn. A motor built for belts has too little when it is direct coupled.
    says:
      - cylindrical roller|roller bearing/type|nu $number ~
        direct couple/drive|no/light/little/minimum/hardly .. load|lightly loaded|unloaded|oversize
      - $bearing|$rolling-element + too lightly loaded|underload|below minimum load|too little load|not enough load
      - $rolling-element + slide|skate|skid + instead|than roll|not roll|not turn|no/light load
      - wave/wavy/crinkle/crinkly/preload .. spring/washer/ring & $missing|left .. out|left on bench|$broken ~ $bearing ~ UNLESS $seal
      - $noise & stop/quiet .. press/push .. $shaft ~ $bearing
      - $rolling-element + slide|skate|skid ~ no/light/little/hardly .. load|lightly loaded|not enough load

choices:
  - id: bearing-fitting
    part: bearings
    effort: medium
    question: What do the bearing's number, fits and seating show?
    how: Note which way each bearing faces before pulling it. Then read its number and measure both seats.
    options: [bearing-not-specified, bearing-backwards, bearing-fit-tight, fit-worn-loose, bearing-not-seated, bearing-lightly-loaded,
      bearing-forced-on, races-dented-by-force]

causes:
  - id: bearing-too-tight
    code: bearing-mounting
    name: The bearing has no running clearance
    explanation: A tight fit, too much preload or a clamped floating end loads every ball, and the heat tightens it further.
    prior: common
    origin: maintenance
    signs: {bearing-fit-tight: always, bearing-hot: usually, bearing-overload: always, trouble-from-new-bearing: usually,
      after-overhaul: usually, load-path-wide: often, bearing-heat-coloured: often, bearing-not-specified: sometimes,
      load-path-oval: often, load-path-axial: sometimes, shaft-tight: sometimes, tight-from-assembly: sometimes,
      sleeve-bearings: rarely, shaft-remade: rarely, failed-at-once: often, failed-within-days: sometimes,
      hot-without-vibration: sometimes, thrust-end-distress: sometimes, free-when-cold: sometimes, trouble-when-warm: sometimes,
      hot-with-no-pumping-load: sometimes, motor-bearings-affected: sometimes, power-high: rarely, races-dented-by-force: rarely,
      housing-runs-hotter: sometimes, clearance-too-tight: rarely}
    look_alikes:
      lubricant-excess: Too much lubricant cools once it is let out; a tight bearing keeps climbing.
      bearing-cooling: A chilled housing closes the clearance of a bearing whose fits measure right.
    confirm: Measure the shaft seat, housing bore and end float against the maker's limits.
    now: [Correct the seat or shims and fit a new bearing., Check that the floating bearing can slide.]
    lasting: [Record the fits and end float on the build sheet.]
    verify: The temperature levels off under 160 °F (71 °C) on the first run.
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    source: bachus ch. 11
    examples: ["new bearings overheat, shimmed with no end float"]
  - id: bearing-wrong-part
    code: bearing-mounting
    name: The wrong bearing, or one fitted backwards
    explanation: A bearing of the right size may have the wrong clearance or cage, or face away from the thrust.
    prior: common
    origin: maintenance
    signs: {bearing-not-specified: usually, bearing-backwards: often, trouble-from-new-bearing: usually, after-overhaul: usually,
      bearing-overload: always, bearing-hot: often, load-path-axial: sometimes, load-path-wide: sometimes,
      bearing-smeared: sometimes, bearing-heat-coloured: sometimes, cage-damaged: sometimes, shaft-tight: sometimes,
      failed-within-days: often, failed-within-months: sometimes, thrust-end-distress: often, rotor-shifted: sometimes,
      shaft-end-play-high: sometimes, free-when-cold: sometimes, trouble-when-warm: sometimes,
      hot-with-no-pumping-load: sometimes, motor-bearings-affected: sometimes, motor-hot: rarely, fault-stays-with-motor: rarely,
      motor-replaced: rarely, vertical-pump: sometimes, failed-at-once: sometimes, seal-leaks: rarely}
    look_alikes:
      axial-thrust: Hydraulic thrust also overloads a bearing that is right and faces the right way.
    confirm: Compare the full number, and the way each bearing faces, with the parts list and the sectional drawing.
    now: [Fit the specified bearing as drawn., Check the rest of the stock.]
    lasting: [Put the full number in the stores record and buy from an authorised source.]
    verify: End float and temperature are within the maker's limits.
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    source: bachus ch. 11
    examples: ["thrust bearing was put in backwards and failed in two days"]
  - id: bearing-damaged-in-fitting
    code: bearing-mounting
    name: The bearing was damaged or cocked in fitting
    explanation: Force passed through the balls dents the races, a flame softens them, and a cocked ring overloads the cage.
    prior: common
    origin: maintenance
    signs: {bearing-forced-on: usually, races-dented-by-force: often, marks-at-ball-pitch: often,
      trouble-from-new-bearing: usually, after-overhaul: usually, raceway-damage: always, bearing-not-seated: often,
      load-path-skewed: sometimes, phase-round-housing: often, cage-damaged: sometimes, vibration-axial: sometimes,
      failed-within-days: sometimes, failed-within-months: often, shaft-end-play-high: rarely, motor-bearings-affected: sometimes,
      vibration-2x: sometimes, vibration-harmonics: sometimes, thrust-end-distress: rarely, vibration-1x: sometimes}
    look_alikes:
      bearing-brinelling: A dent keeps its grinding marks and has a raised edge; a hollow worn by vibration has neither.
    confirm: Look at the marks under a lens, dial the ring's face, and ask how it was fitted.
    now: [Fit a new bearing with an induction heater or by pressing on the tight ring only., Check that it is home against the shoulder.]
    lasting: [Provide a heater and fitting sleeves., Take a vibration reading on the first run after each repair.]
    verify: There are no defect tones on the first run.
    iso_mechanism: "1.4"
    iso_cause: "3.3"
    source: bachus ch. 11; iso-15243
    examples: ["bearing was hammered on and rumbled straight after the rebuild"]
  - id: bearing-fit-loose
    code: bearing-mounting
    name: The bearing was fitted to a slack seat
    explanation: A ring with too little grip creeps, frets its seat and overheats.
    origin: maintenance
    signs: {fit-worn-loose: always, after-overhaul: usually, trouble-from-new-bearing: often, bearing-failed: often,
      bearing-hot: often, bearing-noisy: often, vibration-harmonics: sometimes, shaft-has-play: sometimes,
      bearing-not-seated: sometimes, bearing-heat-coloured: sometimes, repeat-failure: sometimes, vibration-high: sometimes,
      shaft-end-play-high: sometimes}
    look_alikes:
      looseness: A fit that wore over years ran well after the last overhaul.
    confirm: Measure the shaft seat and housing bore against the bearing maker's limits.
    now: [Renew or sleeve the shaft or housing and fit a new bearing.]
    lasting: [Measure each seat before fitting., Do not dress a seat with emery to ease assembly.]
    verify: The seats show no fretting at the next overhaul.
    iso_mechanism: "1.5"
    iso_cause: "3.3"
    source: iso-15243
    examples: ["since the bearing change it runs hot, inner ring has been spinning on the shaft"]
  - id: bearing-skids
    code: bearing-mounting
    name: The bearing has too little load and skids
    explanation: Below a least load the rollers or balls slide instead of rolling, which smears them and breaks the cage.
    prior: unusual
    origin: design
    signs: {bearing-lightly-loaded: always, bearing-smeared: usually, bearing-noisy: usually, bearing-like-noise: often,
      bearing-friction-noise: often, bearing-failed: often, cage-damaged: sometimes, bearing-hot: sometimes, motor-bearings-affected: often,
      trouble-from-new-bearing: often, trouble-when-cold: sometimes, lubricant-cures: sometimes, repeat-failure: sometimes,
      shaft-end-play-high: sometimes, bearing-not-specified: sometimes, motor-replaced: sometimes}
    look_alikes:
      lubricant-starved: A shot of grease quietens a skidding bearing for minutes, and a dry one for weeks.
      lubricant-wrong: Stiff grease also makes rollers skid, but only until it warms.
    confirm: Compare the real load with the least load in the bearing's catalogue, and check that any preload spring is there.
    now: [Renew the smeared bearing and refit any preload spring.]
    lasting: [Ask the maker for a ball bearing or a lighter series., Order motors for direct coupling with ball bearings.]
    verify: The squeal has gone, and the next bearing shows no smearing.
    iso_mechanism: "2.4"
    iso_cause: "1.0"
    examples: ["direct coupled motor with a roller bearing, it screeches and the rollers are smeared", the rollers slide instead of rolling]
  - id: sleeve-bearing-unstable
    code: bearing-mounting
    name: A sleeve bearing has too much clearance or too little crush
    explanation: A slack or lightly loaded journal rides round on its own oil wedge, at just under half running speed.
    prior: unusual
    origin: maintenance
    needs: [sleeve-bearings]
    signs: {vibration-oil-whirl: usually, sleeve-bearing-slack: usually, vibration-high: always, after-overhaul: often,
      babbitt-cracked: sometimes, babbitt-wiped: sometimes, fit-worn-loose: sometimes, shaft-has-play: sometimes}
    look_alikes:
      looseness: A loose shell knocks at exactly half speed; whirl sits just under it and moves with oil temperature.
      misalignment: Misalignment can lift the load off one bearing. Check the alignment hot.
    confirm: Measure the clearance and the cap's crush with lead wire or plastic gauge.
    confirm_warning: Lock out the driver and the oil pump first.
    now: [Restore the clearance and crush., Bring the oil to its specified grade and temperature.]
    lasting: [Ask the maker about a pressure-dam or tilting-pad bearing if the whirl returns.]
    verify: The peak below running speed has gone.
    iso_mechanism: "1.3"
    iso_cause: "3.3"
    source: vibration-chart
    examples: ["sleeve bearing shows oil whirl since the overhaul"]
