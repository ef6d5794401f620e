# What cavitation sounds like, and what the place of its damage says.
terms:
  - {id: stones, says: [gravel, marble, rock, stone, pebble, popcorn, nuts and bolts, ball bearings in], not_in: [stone cold, rock hard, rock solid, rock steady]}
  - id: cavitation-marks
    says: [$pitted, pit, cavitation mark, cavitation wear, cavitation attack, cavities, shot peen, chew away, chew out, eat away, eat out, hammered, spongy]
    not_in: [in pit, from pit, wet pit, dry pit, pit level, pit pump, sump pit, pit full]
  - {id: vane-inlet, says: [$eye, inlet vane, inlet blade, entry edge, inlet $impeller, $impeller inlet, $impeller entrance, suction side $impeller]}
  - id: visible-side
    says: [visible side/face/surface, low pressure side/face/surface, suction face/surface, suction side $vane, back $vane, back inlet $vane,
      behind $vane, trailing side/face, side you see, face you see, seen through eye]
    not_in: [non visible side]
  - id: hidden-side
    says: [hidden side/face/surface, hidden pressure side, blind side, non visible side, underside, mirror, pressure side/face/surface, side not see]
    not_in: [low pressure side, low pressure face, low pressure surface, mirror image, mirror finish]
  - {id: vane-outlet, says: [$vane outlet/exit/discharge, $vane .. at outlet/exit/discharge, $impeller outlet/exit, trailing edge, outlet/discharge/exit edge, outlet/discharge end $vane]}

findings:
  - id: cavitation-noise
    label: Sounds like gravel, or crackles
    part: sound
    implies: [noisy]
    question: Does it crackle, or sound as if it were pumping gravel?
    how: Listen at the casing, not the bearings. Cavitation is irregular and changes with the flow; a bad bearing is steady.
    says:
      - sound/noise/rattle .. $stones|like .. $stones|$stones noise/sound/rattle|pumping $stones|sound gravelly
        + UNLESS $bearing|$oring|puff
      - crackle|crackly|frying|popping noise/sound in $casing + UNLESS $bearing|$seal|$oil|hot plate|crackle test
      - cavitation noise/sound
    hints: [rattle|growl|rumble + UNLESS $bearing|$coupling|guard|$motor|$relief-valve]
    source: bachus ch. 3
    examples: [sounds like its pumping marbles]
  - id: cavitation-reported
    label: Said to be cavitating
    part: sound
    says: [cavitate|cavitation + UNLESS damage|erosion|mark|$pitted|discount|check .. for]
    examples: [pump is cavitating]
  - id: impeller-pitted
    label: The impeller has sharp, spongy pitting
    part: impeller
    about: [impeller]
    question: Does the impeller have patches of sharp, spongy pitting?
    how: Cavitation leaves bright, jagged craters in patches. Abrasion is smooth and rippled; corrosion is dull and widespread.
    says: [$impeller + $cavitation-marks + UNLESS key|$coupling]
    source: bachus ch. 3
  - id: pitting-at-inlet
    label: Pitting at the vane inlets, near the eye
    part: impeller
    implies: [impeller-pitted]
    says: [$vane-inlet + $cavitation-marks, $vane-inlet + damage|weld up ~ $stones|crackle|cavitate|rumble]
    source: bachus ch. 3
    examples: [pitted round the eye]
  - id: pitting-visible-side
    label: Inlet pitting on the side of the vanes seen through the eye
    part: impeller
    background: rare
    implies: [pitting-at-inlet]
    question: Is the pitting on the side of the vanes that you can see by looking into the eye?
    says: [$visible-side + $cavitation-marks|metal lose|damage]
    denies: [$visible-side + $fine]
    source: course Cavitation Damage on Pump Impellers; bachus ch. 3
    examples: [pitting on the low pressure face of the vanes]
  - id: pitting-hidden-side
    label: Inlet pitting on the hidden side of the vanes
    part: impeller
    background: rare
    implies: [pitting-at-inlet]
    question: Are the vane inlets pitted on the side that you cannot see directly?
    how: Put a small mirror into the eye and look behind each vane's inlet edge.
    says:
      - $hidden-side + $cavitation-marks + UNLESS $vane-outlet|outlet|tip|$seal-face|tooth|$bearing-part|$visible-side
      - hidden side/face ~ $vane|$vane-inlet ~ $cavitation-marks|hole
    denies: [$hidden-side + $fine]
    source: course Suction Recirculation Cavitation
    examples: [needed a mirror to find the pitting]
  - id: pitting-vane-outlet
    label: Pitting on the pressure side of the vane outlets, or on the shrouds there
    part: impeller
    background: rare
    implies: [impeller-pitted]
    question: Are the vanes pitted at their outer ends, on the face that pushes the liquid?
    says:
      - $vane-outlet + $cavitation-marks
      - shroud + $cavitation-marks + rim|od|outlet|periphery|outer
      - outer tip + $vane + $cavitation-marks
    source: course Discharge Recirculation Cavitation
    examples: [vane outlets are pitted]
  - id: pitting-one-sided
    label: Cavitation damage in one eye, or one sector of the inlet
    part: impeller
    background: rare
    implies: [impeller-pitted]
    question: Is the damage in only one eye, or on one side of the inlet?
    says:
      - one/single eye|one side $impeller|one side $eye|one half $impeller + $cavitation-marks|damage|erode|cavitation
      - $vane-inlet|casing inlet|throatbush + one quadrant/sector|same clock position|one side only + $cavitation-marks|erode|
        $worn
    source: course Piping System
    examples: [only one eye is pitted]
  - id: shrouds-cracked-at-rim
    label: Shrouds cracked or broken at the rim
    part: impeller
    question: Are the shrouds cracked or broken out between the vanes at the rim?
    says: [shroud + $cracked|$broken]
    source: course Discharge Recirculation Cavitation
  - id: inlet-side-pitted
    label: Pitting on the plungers, liner or port plate
    part: pumping-elements
    question: Are the plungers, liner or port plate pitted on the inlet side?
    says:
      - plunger|liner|port plate|valve plate|side plate|fluid end|gear|lobe + $pitted|cavitation + UNLESS $impeller|gearbox|
        $coupling|weld|pinhole
  - id: better-throttled
    label: It improves at a lower flow or speed
    part: performance
    stage: running
    question: Does it quieten when the discharge is throttled a little, or the speed is cut?
    how: Close the discharge valve a little at a time and listen. On a positive displacement pump, only reduce the speed.
    warning: Never throttle the suction, or the discharge of a positive displacement or axial pump. Stay above minimum flow.
    says:
      - $throttled|close in $discharge|slow down|reduce .. speed/flow/rate|lower speed/flow/rate + $relieved
        + UNLESS $suction-valve|$gland|worse|cooling|$unhelpful|$motor|alone
      - when/if/once .. $throttled|throttled to|throttle back|pinch .. $discharge + UNLESS $best-point|$flush|cooling
        & $relieved ~ UNLESS worse|open .. fully
      - $aggravated + at/above full/high/top/maximum flow/rate/speed + UNLESS $bearing ~ $stones|crackle|cavitate|knock|hammer
      - close .. $discharge-valve + halfway|bit|little|slightly|partly|part way & $relieved ~ UNLESS worse|increase
      - $discharge-valve|valve at outfall + cure|quieten|remove .. $vibration + UNLESS open
      - accurate/smooth/quiet/calm at low/lower/reduced/half + UNLESS level|tide ~ $stones|crackle|cavitate|knock|hammer|stroke
      - $aggravated|whine|scream + with speed/revs/flow|at full stroke + UNLESS $bearing|$vibration|1x ~ hydraulic|$stones|
        crackle|cavitate|hiss
      - cavitate|crackle|starve + above/over .. rate/flow/percent
    denies: [throttle|pinch|close .. $discharge + $unhelpful|worse|not quiet]
    source: bachus ch. 3
    examples: [throttling the discharge stops the noise]
  - id: better-at-more-flow
    label: It is worse at low flow and improves with more
    part: performance
    stage: running
    background: rare
    question: Does it run more smoothly when the flow is raised?
    how: Open the discharge or the bypass a little at a time, and watch the motor current.
    warning: Keep the current within the motor's plate figure.
    says:
      - open .. $bypass/$discharge/$block-valve/hydrant/dump|more flow/throughput|increase/raise .. flow/rate/throughput
        + $relieved + UNLESS $suction|vent|bleed|cock|$strainer|$check-valve|fill
      - open .. $bypass/$discharge-valve/hydrant|opened up + UNLESS start & smooth|quiet|quieten|settle|go away|calm
        ~ UNLESS $suction-valve
      - $aggravated|$hot + at/during/on low/reduced/minimum/part/night flow/rate/demand/throughput|
        at/during low plant rate/load|at/during part/low load|turndown + UNLESS $coupling|$bearing|clunk|clack
      - worse|louder|increase + as/when/if .. $throttled/close + UNLESS $suction|$gland|not better
      - smooth|quiet|go away|perfect|fine + at/above full/high/higher flow/rate/load/throughput/capacity/demand|
        above $any-percent load/flow/rate
      - only at small/low/minimum .. rate/flow/load
      - at full output/load + quiet|smooth
    source: course Re-circulation Cavitation
    examples: [rumbles at low flow, smooths out when we open the bypass]

choices:
  - id: cavitation-damage-place
    part: impeller
    picture: vane
    question: Where is the impeller pitted?
    how: Look straight into the eye, then use a mirror behind the vane inlets, then look at the rim.
    options: [pitting-visible-side, pitting-hidden-side, pitting-vane-outlet, pitting-one-sided, shrouds-cracked-at-rim]
  - id: response-to-flow
    part: performance
    stage: running
    question: How does the trouble change with the flow?
    how: Move the discharge valve a little each way, or think back to busy and quiet times.
    warning: Never throttle the suction, or the discharge of a positive displacement or axial pump. Watch the motor current.
    options: [better-throttled, better-at-more-flow]
