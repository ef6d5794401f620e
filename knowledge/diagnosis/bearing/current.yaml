terms:
  - {id: earthing, says: [ground, earth, bond, grounding, earthing], not_in: [ground off, on ground, ground water, below ground]}
  - {id: harmless-voltage, says: [under/below/than 1/one v/volt, under/below volt, less than volt, millivolt, $number mv,
      0.1/0.2/0.3/0.4/0.5 v/volt]}
  - {id: shaft-brush, says: [$earthing ring/brush/strap/wire/cable/lead, aegis, shaft/carbon brush, copper strap/braid]}
  - {id: drive-fed, says: [$vfd, speed control, drive fed/controlled/retrofit, on drives, pwm, setting in drive], not_in: [on drive end/side/shaft]}

findings:
  - id: races-fluted
    label: The race has fine washboard fluting
    part: bearings
    background: rare
    question: Are there fine, evenly spaced lines across the race, much closer together than the balls?
    says:
      - flute|washboard|wash board|corduroy|corrugate + UNLESS $ball-pitch|$pipe|hose|$impeller|$bushing|$sleeve|road|year ago|flute once ~
        $bearing-topic|$motor|$vfd
      - $rolling-surface|$bearing +
        ripple|stripe|ladder|zebra|knurl|gear like|picket fence|transverse .. line/band/groove/bar|gray bars|lines .. across +
        UNLESS $ball-pitch|$seal-face
      - transverse/fine/closely .. groove/line/ridge/bar + evenly spaced|closely spaced|closer than ~ $bearing-part
      - ribbed pattern|closer than .. ball
      - $bearing-part + flute|washboard + UNLESS $ball-pitch|flute once|year ago
    source: iso-15243
    examples: [outer race is fluted]
  - id: races-arc-pitted
    label: The races or balls have tiny melted craters
    part: bearings
    background: rare
    question: Under a lens, are there tiny craters with bright, melted rims?
    says:
      - arc/spark/burn/weld/fused/melted/electrical/electric .. spot/pitting/mark/crater/bead/blob/track/erosion/damage +
        UNLESS one arc|$impeller|$seal-face|contactor|terminal|$sleeve ~ $bearing-part
      - $rolling-surface|$bearing|$babbitt + edm|tiny/minute/micro/fine crater|pinhole|electrical discharge|spark|melt pitting
      - resolidified|rehardened|like .. lightning|electro erosion ~ $bearing-part|$babbitt
      - melt/molten crater + UNLESS $impeller|$seal-face
      - arcing + sign|evidence|across|through ~ $bearing-part
      - $rolling-element + tiny/minute/micro .. pitting + UNLESS rust|$valve
    source: iso-15243
  - id: shaft-voltage
    label: Voltage or current is found on the shaft
    part: driver
    stage: running
    background: rare
    effort: high
    question: Does a shaft probe or high-frequency clamp show discharges through the bearing?
    warning: This is work for an electrician, on a turning shaft with the guards in place.
    says:
      - shaft/bearing/stray/circulating voltage/volts/current + UNLESS $impeller|$casing|check|test|$fine|$harmless-voltage ~
        UNLESS $harmless-voltage
      - shaft voltage + $high|spike|peak + UNLESS $fine
      - common mode|discharge detector|edm current|thousand discharge
      - volts|voltage|$any-voltage + $shaft|between .. frame + UNLESS supply|phase|terminal|shaft voltage|$fine ~ UNLESS $harmless-voltage
      - spark|tingle|static discharge/charge/crack + $shaft|$bearing|pulley|$coupling +
        UNLESS head|pressure|balance|$oring|$seal|lift|rub|guard
      - current + through .. $bearing
      - gauss|residual magnetism|magnetized|tools/swarf/filings .. stick/cling/stand .. $shaft/$coupling ~ $bearing-part|$babbitt
    denies:
      - shaft voltage/volts/current & $harmless-voltage|negligible|nil
      - shaft voltage/volts/current $fine|shaft voltage/volts/current .. low
  - id: shaft-not-earthed
    label: Shaft earthing, bearing insulation or cable screening is missing or defeated
    part: driver
    background: rare
    question: Is the shaft earthing brush, insulated bearing or screened motor cable missing or faulty?
    about: [shaft-brush]
    warning: Lock out the driver before touching a brush or cable.
    says:
      - no/without .. $earthing ring/brush/strap|no/without shaft $earthing|no/without insulated $bearing|no aegis|no choke
      - $shaft-brush + $worn|$missing|$loose|$broken|lift|oil soak|disconnect|corrode|not touch|paint|hang + UNLESS anode
      - brush + $worn|lift ~ $shaft-brush
      - unscreened|unshielded|no .. shield/screen|single core|poor $earthing + cable|lead|conduit|$motor ~ $bearing-part
      - $bearing + not/neither .. insulate|uninsulated|insulate .. short/bridge/bypass
      - insulated/hybrid $bearing ~ $failed|$bearing-sound|flute|frosted ~ UNLESS no recurrence
      - carrier/switching frequency|drive carrier + raise|high|maximum|increase
      - megohm ~ under/below/only .. ohm|read zero ~ $bearing
      - probe|rtd|thermocouple + armoured/armored/braided .. cable/lead/conduit ~ $babbitt
      - $any-head|long + from .. drive|cable run ~ $drive-fed ~ $bearing
  - id: bearings-fail-since-drive
    label: Bearings have failed since a speed drive was fitted
    part: history
    implies: [variable-speed]
    question: Did the bearing failures begin after a speed drive was fitted or reset?
    says:
      - $drive-fed + $since|retrofit|convert|fit|install|add ~ $bearing + $failed|$noise|trouble|last
      - $motor $bearing + $failed|$noise|last ~ $drive-fed
      - only .. on $vfd ~ $bearing
      - motor + $bearing-sound ~ $drive-fed
      - $drive-fed + $since ~ need .. $bearing|rebearing
  - id: welding-nearby
    label: Welding, lightning or an earth fault passed current through it
    part: history
    background: rare
    question: Was there welding on or near the set, a lightning strike or an earth fault just before?
    says:
      - $earthing/return/welding/work clamp/lead/cable ~ weld|welder|boilermaker
      - weld|welder + on/near/nearby .. pump/$base/$casing/$pipe/skid + UNLESS $cracked|repair|build ~ $bearing-part +
        $noise|pitting|crater|spot|rough
      - lightning strike|thunderstorm|struck by lightning|flash to $earthing|flashover|$earthing fault ~ $bearing-part +
        $noise|pitting|crater|rough|$failed

causes:
  - id: drive-currents
    code: bearing-current
    name: Shaft current discharges through the bearing
    explanation: A speed drive, or stray magnetism, charges the shaft until it sparks through the oil film, frosting and then fluting the races.
    prior: usual
    origin: design
    signs: {races-fluted: usually, shaft-voltage: usually, shaft-not-earthed: usually, variable-speed: usually,
      bearings-fail-since-drive: often, races-frosted: often, races-arc-pitted: often, raceway-damage: always, oil-dark: often,
      repeat-failure: often, bearing-friction-noise: sometimes, sleeve-bearings: rarely, races-dull-dented: rarely,
      failed-within-months: often, motor-bearings-affected: usually, drive-settings-changed: rarely, noise-pure-tone: sometimes,
      failed-after-years: rarely, after-electrical-work: rarely}
    look_alikes:
      bearing-brinelling: Marks from vibration lie at ball spacing; flutes are far closer.
      lubricant-dirt: A track dulled by dirt has dents, with no melting under the microscope.
    confirm: Look for melted craters under a microscope, and have the shaft voltage measured while it runs.
    confirm_warning: Live measurement is for an electrician. Brushes can spark, so check the area's classification.
    now: [Renew the bearings., "Repair the bonding between motor, pump and drive."]
    lasting: ["Fit a shaft earthing ring, if the area's classification allows one, and insulate the far bearing.", Use symmetrical screened cable bonded all round at both ends.,
      Use an insulating coupling if the current has moved to the pump.]
    verify: The shaft shows no discharges, and no defect tones after six months.
    iso_mechanism: "4.5"
    iso_cause: "1.0"
    source: iso-15243
    examples: ["motor on a vfd, bearing whines and the race has washboard marks"]
  - id: welding-current
    code: bearing-current
    name: Welding or fault current arced through the bearing
    explanation: One heavy current melts craters where the balls touch the races.
    origin: maintenance
    signs: {welding-nearby: always, races-arc-pitted: always, raceway-damage: always, began-suddenly: sometimes,
      after-overhaul: sometimes, marks-at-ball-pitch: sometimes, races-fluted: rarely, shaft-not-earthed: sometimes,
      motor-bearings-affected: sometimes}
    look_alikes:
      lubricant-water: Rust pits are dark and rough; arc craters have bright melted rims.
    confirm: Look for melted craters under a lens, and find where the welding return was clamped.
    now: [Renew every bearing in the current's path., Check the seal faces and coupling.]
    lasting: [Clamp the welding return beside the weld and put that on the hot-work permit.]
    verify: There are no defect tones after the repair.
    iso_mechanism: "4.5"
    iso_cause: "3.3"
    source: iso-15243
    examples: ["welder put his earth clamp on the motor, now the bearing rumbles and has arc marks"]
