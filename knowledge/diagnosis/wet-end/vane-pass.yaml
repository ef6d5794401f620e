terms:
  - id: vane-rate
    says: [vane pass, blade pass, vane passing, blade passing, vanepass, bpf, vpf, blade rate, vane rate, blade frequency, vane frequency,
      vane count, blade count, number vane, number blade, blade x speed, vane x speed, vane x rpm, blade x rpm]
  - id: high-order
    says: [4x, 5x, 6x, 7x, 8x, 9x, 4 x, 5 x, 6 x, 7 x, 8 x, 9 x, 4/5/6/7/8/9/four/five/six/seven/eight order,
      4/5/6/7/8/9/four/five/six/seven/eight times .. speed/rpm/rev/rotation/frequency,
      4/5/6/7/8/9/four/five/six/seven/eight per rev/revolution/turn, four/five/six/seven pulse .. turn/rev/revolution]
  - {id: casing-lip, kind: part, says: [$cutwater, lip, volute nose, liner nose, throat nose, guide vane, diffuser inlet, stationary vane, stationary blade], not_in: [lip seal]}

findings:
  - id: vibration-vane-pass
    label: Vibration or pulsation at vane-pass frequency
    part: vibration
    effort: medium
    not_with: [positive-displacement]
    question: Is the largest peak at the number of vanes times the running speed?
    how: Five vanes at 3,560 rpm give 297 Hz. Take the spectrum on the bearing housing and the discharge pipe.
    implies: [vibration-high]
    says:
      - $high-order + peak|$vibration|spectrum|dominate|dominant|line|pulsation|pulse|buzz|tone|ripple|component|thump|strong|harmonic|frequency|$noise + UNLESS 1x|2x|3x|clearance|last|gap
      - $high-order ~ $number vane/blade|four/five/six/seven/eight vane/blade ~ UNLESS 2x|3x|clearance
      - spike|pulse + each time .. $vane
      - $vane-rate + UNLESS sideband|differ|different
    source: vibration-chart
    examples: [big peak at vane pass, vibration is mostly 5x]
  - id: noise-pure-tone
    label: A steady tone, like a siren or a drone
    part: sound
    question: Is the noise one steady note, like a siren or a drone, rather than a crackle?
    implies: [noisy]
    says:
      - siren|drone|tonal|pure note/tone|musical|foghorn|ship horn|ships horn|harsh/strong/loud/steady tone|sing + UNLESS $bearing|$motor|$seal|$relief-valve
      - howl|whine|hum|buzz|tone|note + $any-frequency + UNLESS $motor|$bearing|100 hz|120 hz
    hints: [whine|howl|hum + UNLESS $bearing|$motor|$seal|$relief-valve|$belt|start]
  - id: vane-gap-small
    label: The vane tips pass close to the cutwater
    part: impeller
    background: rare
    question: Is the gap from the vane tips to the cutwater less than 4 % of the impeller's diameter?
    how: Measure with the impeller in place. A 13 in impeller needs about half an inch.
    says:
      - $casing-lip + close to|too close|tight|barely clear|nearly touch/brush|almost touch|hardly any gap/clearance|small/tiny/narrow gap|too narrow/small + UNLESS $wear-ring
      - b gap|gap b|tip gap|tip clearance|$casing-lip gap/clearance + small|tight|only|minimum|under|below|percent|shrink|less ~ UNLESS $number mm .. book|lobe|gear
      - $casing-lip + barely/not .. between|only .. between/separate
      - barely/not .. feeler/pencil/finger between ~ $casing-lip|tip
      - tip|$impeller + nearly/almost .. brush/touch/fill|clear .. by + $casing|$casing-lip|throat
      - distance|gap|space + $casing-lip + shrink|narrow|small
      - gap|clearance|distance + $impeller .. $casing-lip|$casing-lip .. $impeller ~ only $number|too small|insufficient|too tight
      - $vane|tip + only miss|barely miss/clear + $casing-lip
    denies: [$casing-lip gap/clearance $fine|tip gap $fine]
    source: bachus ch. 3
    examples: [vane tips are too close to the cutwater]
  - id: pitting-at-cutwater
    label: Vane tips and the wall behind the cutwater are pitted
    part: casing
    background: rare
    not_with: [positive-displacement]
    question: Is there pitting on the outer tips of the vanes and on the wall just behind the cutwater?
    says:
      - $pitted|damage + behind .. $casing-lip
      - $pitted + $casing-lip + UNLESS $corroded ~ tip|trailing end|outer end
    hints: [$pitted + vane/blade/outer tip|$cutwater]
    source: bachus ch. 3
    examples: [the casing is pitted just behind the cutwater]
  - id: cutwater-built-up
    label: The cutwater was built up, coated or changed
    part: casing
    background: rare
    question: Was the cutwater welded up or coated, or the casing changed, before it began?
    says:
      - $casing-lip + build up|weld|rebuild|longer|fatter|blunter|stick out|extend|further + UNLESS worn back
      - $casing + recoat|remetal|re metal|metal spray ~ $noise|$vane-rate|tip
    source: bachus ch. 3
  - id: opening-gap-cures
    label: Trimming the impeller or cutting back the cutwater eased it
    part: history
    background: rare
    says:
      - $casing-lip + cut/grind/ground/file/dress/round .. back|cut back ~ $better|fall|drop|down|collapse
      - trim|off od|turn down|smaller trim|file .. tip & $vibration|peak|buzz|tone|$noise|pass|quiet ~ $better|fall|drop|collapse|pass|no such ~ $vane-rate|$high-order|tone|tonal|pulsation
      - sister|other pump|twin + smaller trim
      - $casing-lip + cut/grind/ground .. back & $better|fall|drop
  - id: small-bore-fatigue
    label: Gauge nipples, drains or tubing keep cracking
    part: discharge-side
    background: unusual
    question: Do gauge nipples, drains or small tubing near the pump keep cracking?
    says:
      - nipple|small bore|thermowell|instrument line|gauge line|gauge connection|tubing + crack|snap|break|fatigue + UNLESS $grease|$coupling|guard
  - id: diffuser-edges-broken
    label: Diffuser inlet or shroud edges are cracked or chipped
    part: casing
    background: rare
    says: [diffuser .. tip/edge|$cutwater + $cracked|$chipped|lose piece]

readings:
  - id: vane_gap
    label: Gap from vane tips to cutwater
    kind: length
    part: impeller
    says: [gap/clearance .. $cutwater|$cutwater gap/clearance|tip to $cutwater/lip|b gap|gap b]
    source: bachus ch. 3
    examples: [cutwater gap is 4 mm]
  - {id: vane_gap_ratio, label: Cutwater gap over the least advised, kind: ratio, part: impeller, source: bachus ch. 3}

derivations:
  - id: vane-gap-check
    calculator: vane-gap
    inputs: {diameter: impeller_diameter, gap: vane_gap}
    results: {ratio: vane_gap_ratio}

rules:
  - id: vane-gap-under-limit
    all: [vane_gap_ratio < 1]
    then: [vane-gap-small]
    because: The gap is under 4 % of the impeller's diameter.
    source: bachus ch. 3
    example: impeller is 300 mm. cutwater gap is 4 mm
  - id: vane-gap-ample
    all: [vane_gap_ratio >= 1]
    then: [not vane-gap-small]
    because: The gap is at least 4 % of the impeller's diameter.
    source: bachus ch. 3
    example: impeller is 300 mm. cutwater gap is 16 mm

choices:
  - id: vane-tip-room
    part: impeller
    question: What do you find where the vane tips pass the cutwater?
    how: Measure the gap with the impeller in place, and look at the wall just behind the cutwater.
    options: [vane-gap-small, pitting-at-cutwater, cutwater-built-up, diffuser-edges-broken, impeller-oversize, impeller-undersize, impeller-trimmed]

causes:
  - id: impeller-crowds-cutwater
    code: vane-pass
    name: The impeller is too large for the gap at the cutwater
    explanation: Each vane squeezes the liquid past the cutwater. The pulse shakes the pump and pits the tips and the wall behind.
    prior: common
    origin: design
    not_with: [positive-displacement]
    signs: {vibration-vane-pass: always, vane-gap-small: always, noise-pure-tone: usually, impeller-oversize: usually,
      impeller-replaced: sometimes, opening-gap-cures: sometimes, small-bore-fatigue: sometimes,
      diffuser-edges-broken: sometimes, rotor-shaking: sometimes, since-new: sometimes, after-overhaul: sometimes,
      impeller-trimmed: rarely, impeller-not-as-drawn: rarely, output-unsteady: rarely, double-volute: sometimes,
      pitting-at-cutwater: often, pitting-vane-outlet: sometimes, vibration-harmonics: sometimes, balancing-no-help: sometimes,
      vibration-ignores-flow: sometimes, head-on-curve: sometimes, vibration-speed-squared: rarely, duty-uprated: sometimes,
      shrouds-cracked-at-rim: rarely, impeller-cracked: rarely, pressure-pulsates: often, pressure-spikes: sometimes,
      pipework-shakes: sometimes, pressure-high: sometimes, impeller-pattern-differs: rarely, better-at-more-flow: sometimes,
      repeat-failure: sometimes}
    look_alikes:
      resonance: A resonance peaks in one narrow band of speed and shows in a bump test. This grows steadily with speed.
      low-flow-operation: Running far from the best flow also raises vane pass, and it falls as the flow is corrected.
    confirm: Match the peak to vanes times speed, then measure the gap against 4 % of the impeller's diameter.
    now: ["Run near the best-efficiency flow, and brace or inspect the small-bore connections."]
    lasting:
      - Trim the impeller to restore the gap, if the duty allows, or choose a larger casing.
      - Cutting back the cutwater or reshaping the tips is a design change. Get the maker's or an engineer's approval.
    verify: The vane-pass peak has fallen at the same flow and speed.
    iso_mechanism: "1.2"
    iso_cause: "1.0"
    source: bachus ch. 3
    examples: ["went to the full size impeller, now a loud drone and a big peak at blade pass"]
  - id: cutwater-too-long
    code: vane-pass
    name: A repaired or replaced casing has closed the gap
    explanation: Weld, coating or a different casting brings the cutwater nearer the vane tips than it was designed to be.
    origin: maintenance
    not_with: [positive-displacement]
    signs: {cutwater-built-up: always, vibration-vane-pass: always, vane-gap-small: usually, noise-pure-tone: usually,
      after-overhaul: often, opening-gap-cures: sometimes, small-bore-fatigue: sometimes, rotor-shaking: sometimes,
      pressure-high: sometimes, diffuser-edges-broken: rarely, pitting-at-cutwater: often, pitting-vane-outlet: sometimes,
      vibration-harmonics: sometimes, balancing-no-help: sometimes, vibration-ignores-flow: sometimes,
      head-on-curve: sometimes, vibration-speed-squared: rarely, pressure-pulsates: often, pipework-shakes: sometimes}
    look_alikes:
      rotor-rub: A rub leaves metal-to-metal marks and takes power. Here nothing touches.
    confirm: Compare the cutwater's position and shape with the drawing or the old casing.
    now: ["Dress the cutwater back to the drawing, with the maker's or an engineer's approval."]
    lasting: [Give repairers a template of the cutwater and a least gap.]
    verify: The tone has gone and the vane-pass peak is back at its old level.
    iso_mechanism: "1.2"
    iso_cause: "3.3"
    source: bachus ch. 3
    examples: [volute tongue was welded up and since then vibration at vane pass is high]
