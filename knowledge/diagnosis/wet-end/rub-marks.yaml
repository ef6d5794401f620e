# Rub marks at the close clearances: which part is marked all round, and where the single spot lies.
terms:
  - id: turning-part
    kind: part
    says: [impeller wear ring, impeller ring, rotating ring, rotating wear ring, rotary wear ring, rotor ring, rotor, sleeve, shaft,
      impeller hub, impeller neck, impeller skirt, impeller od, impeller rim, impeller, rotating part, rotating element, rotary part]
    not_in: [sleeve bearing, motor rotor]
  - id: standing-part
    kind: part
    says: [casing ring, case ring, casing wear ring, case wear ring, stationary ring, stationary wear ring, fixed ring, static ring,
      $bushing, stationary part, stationary element, backplate, back plate, casing bore, throat, box bore, chamber bore, casing, volute]
  - {id: placed, says: [at, in, on]}
  - {id: rub-spot, says: [$one-spot, one .. mark/rub, single .. spot/mark/rub/patch, short arc, one half, one quadrant]}
  - {id: rub-circle, says: [$all-round, full ring, complete circle, complete ring, whole bore, entire bore, all over bore]}
  - id: touched
    kind: condition
    says: [rub, contact, touch, witness mark, scuff, gall, wipe, smear, pick up metal]
    not_in: [to touch, not touch, contact thermometer, angular contact, rub away, wet/baby/load wipe, wipe out casing/volute]

findings:
  - id: rub-marks
    label: Rub marks at the close clearances
    part: clearances
    background: occasional
    question: Are there rub marks on the rings, bushing or casing?
    how: Look for bright, scored or smeared metal where a turning part runs close to a fixed one.
    says:
      - rub mark|internal rub|metal to metal contact|metal contact + UNLESS $seal-face|$bearing|$coupling|guard
      - $wear-ring|$bushing|$impeller|$rotor|$casing + $touched + UNLESS $seal-face|$bearing|$motor|almost/nearly/nobody touch|contact tank|without touch|hardly touch
    denies: [no rub|no contact mark|no witness mark]
    source: bachus ch. 9
    examples: [impeller has been rubbing on the casing]
  - id: rotor-marked-all-round
    label: The rotating part is marked all round
    part: clearances
    implies: [rub-marks]
    says:
      - $turning-part .. $rub-circle + UNLESS $race|$bearing|$packing|$oring|$rub-spot|pitting ~ $rubbed|$scored
      - $rub-circle on/round/around $turning-part + UNLESS $race|$bearing|$packing|$oring
    source: bachus ch. 9
    examples: [impeller ring scored right round]
  - id: rotor-one-spot
    label: The rotating part is marked at one spot
    part: clearances
    implies: [rub-marks]
    says:
      - $turning-part .. $rub-spot + UNLESS $race|$bearing|$rub-circle|pitting|$standing-part & $rubbed|$scored
      - $turning-part $rubbed $rub-spot|$turning-part $rubbed $placed $rub-spot + UNLESS $race|$bearing
      - $rub-spot on $turning-part|$rub-spot wear/rub/mark/contact on $turning-part + UNLESS pitting|$race|$bearing
    source: bachus ch. 9
    examples: [sleeve is rubbed on one side only, a single rub mark on the impeller ring]
  - id: stationary-one-spot
    label: The stationary part is marked at one spot
    part: clearances
    implies: [rub-marks]
    says:
      - $standing-part .. $rub-spot + UNLESS $race|$bearing|pitting|hole|leak|crack ~ $rubbed|$scored
      - $rub-spot $placed $standing-part|$rub-spot wear/rub/mark/contact $placed $standing-part ~ $rubbed|$scored
    source: bachus ch. 9
    examples: [throat bush is worn on one side]
  - id: rub-all-round
    label: The stationary part is marked all round
    part: clearances
    implies: [rub-marks]
    says:
      - $standing-part .. $rub-circle + UNLESS $race|$bearing|ripple|pitting|$rub-spot ~ $rubbed|$scored
      - $rub-circle on/in/inside $standing-part + UNLESS $race|$bearing ~ $rubbed|$scored
    source: bachus ch. 9
    examples: [case ring is scored all the way round]
  - id: rub-near-60
    label: One rub spot about 60° past the cutwater
    part: clearances
    background: rare
    question: Is the stationary ring or bushing rubbed at one spot, about 60° past the cutwater?
    how: Start at the cutwater and go round the way the impeller turns. This holds for a single volute only.
    implies: [stationary-one-spot]
    not_with: [double-volute, positive-displacement]
    says: [$touched + just past/after/beyond $cutwater]
    source: bachus ch. 9
  - id: rub-near-240
    label: One rub spot about 240° past the cutwater
    part: clearances
    background: rare
    question: Is the stationary ring or bushing rubbed at one spot, about 240° past the cutwater?
    how: Start at the cutwater and go round the way the impeller turns. This holds for a single volute only.
    implies: [stationary-one-spot]
    not_with: [double-volute, positive-displacement]
    source: bachus ch. 9
  - id: rub-straight-down
    label: One rub spot straight down, at the bottom
    part: clearances
    background: rare
    question: Is the stationary ring or bushing rubbed at one spot, at the bottom as the pump stands?
    implies: [stationary-one-spot]
    says:
      - $standing-part|$wear-ring + $rubbed + bottom|straight down|6 oclock|six oclock + UNLESS $gland|$rub-circle|through|bottom bush/bushing
      - $touched + straight down|6 oclock|six oclock + UNLESS $race|$bearing
    source: bachus ch. 9
    examples: [casing ring is rubbed at 6 o'clock]
  - id: rub-elsewhere
    label: One rub spot, not at 60°, 240° or straight down
    part: clearances
    background: rare
    implies: [stationary-one-spot]
    source: bachus ch. 9
  - id: rub-deflected-pattern
    label: Rotor marked all round against one fixed spot (a straight shaft, held off centre)
    part: clearances
    question: Is the rotor marked all round, with only one spot on the fixed ring or bushing?
    implies: [rotor-marked-all-round, stationary-one-spot]
    source: bachus ch. 9
  - id: rub-bent-pattern
    label: One spot on the rotor against a full circle (a bent or unbalanced rotor)
    part: clearances
    background: rare
    question: Is the rotor marked at one spot, with the fixed ring or bushing marked all round?
    implies: [rotor-one-spot, rub-all-round]
    source: bachus ch. 9
  - id: rub-both-all-round
    label: Both the rotating and the stationary part are marked all round
    part: clearances
    implies: [rotor-marked-all-round, rub-all-round]
    says: [both .. ring/part/surface + $rubbed|$scored + $rub-circle + UNLESS $race|$bearing|track|path]
    source: bachus ch. 9
  - id: top-discharge
    label: The discharge points straight up
    part: construction
    role: context
    background: usual
    says: [top discharge|top centerline discharge|discharge point up|ansi + UNLESS on top]

choices:
  - id: rub-pattern
    part: clearances
    question: How are the wear rings or throat bushing marked?
    how: Lay each turning part beside the fixed part that it runs in, and follow each mark round with a finger.
    options: [rub-deflected-pattern, rub-bent-pattern, rub-both-all-round]
  - id: rub-position
    part: clearances
    question: Where is the stationary ring or bushing rubbed?
    how: >-
      Mark the top of the ring before it comes out. Start at the cutwater and go round the way the impeller turns.
      The angles hold for a single volute only.
    picture: volute
    not_with: [double-volute, positive-displacement]
    options: [rub-near-60, rub-near-240, rub-straight-down, rub-elsewhere, rub-all-round]

readings:
  - id: rub_angle
    label: Rub position from the cutwater
    kind: angle
    part: clearances
    says:
      - $any-angle .. $cutwater|$cutwater .. $any-angle
      - $any-angle + $touched|spot|mark|arc + UNLESS phase|$race|$bearing|$seal-face|$rub-circle|$hot|temperature|blade|vane
    plausible: [0 deg, 360 deg]
    source: bachus ch. 9
    examples: [case ring rubbed 70 degrees past the cutwater]

guidance:
  - id: rub-angle-needs-single-volute
    text: In a double volute or diffuser the side loads mostly cancel, so the angle of a rub says little about the flow.
  - id: rub-at-180-check-bottom
    text: >-
      See whether the spot is at the bottom as the pump stands. Thermal growth rubs straight down,
      which is 180° from the cutwater only with a top discharge.
    source: bachus ch. 9
  - id: rub-one-spot-on-rotor
    text: Clock the shaft between centres or on vee blocks. If it runs true, check that it is round and balance the rotor.
    source: bachus ch. 9
  - id: rub-everywhere
    text: >-
      Marks all round both parts do not single out a cause. Put right straightness, balance, bearings, bolting and
      alignment first; what is left is then operation or design.
    source: bachus ch. 9

rules:
  - id: rub-angle-low-flow
    all: [rub_angle >= 30 deg, rub_angle <= 90 deg]
    none: [double-volute, vertical-turbine]
    then: [rub-near-60]
    because: At low flow a single volute pushes the shaft toward a point about 60° past the cutwater.
    source: bachus ch. 9
    example: casing ring rubbed 55 degrees from the cutwater
  - id: rub-angle-high-flow
    all: [rub_angle >= 210 deg, rub_angle <= 270 deg]
    none: [double-volute, vertical-turbine]
    then: [rub-near-240]
    because: At high flow a single volute pushes the shaft toward a point about 240° past the cutwater.
    source: bachus ch. 9
    example: bushing rubbed 235 degrees from the cutwater
  - id: rub-angle-bottom
    all: [rub_angle >= 160 deg, rub_angle <= 200 deg, top-discharge]
    then: [rub-straight-down]
    because: With a top discharge, 180° from the cutwater is about straight down.
    source: bachus ch. 9
    example: top discharge pump, ring rubbed 180 degrees from the cutwater
  - id: rub-angle-perhaps-bottom
    all: [rub_angle >= 160 deg, rub_angle <= 200 deg]
    none: [top-discharge, rub-straight-down]
    then: [stationary-one-spot]
    advise: [rub-at-180-check-bottom]
    because: Whether 180° from the cutwater is straight down depends on where the discharge points.
    source: bachus ch. 9
    example: ring rubbed 180 degrees from the cutwater
  - id: rub-angle-between
    all: [rub_angle > 90 deg, rub_angle < 160 deg]
    none: [double-volute, rub-straight-down]
    then: [rub-elsewhere]
    because: The volute's own side load does not push this way, so the parts are held off centre.
    source: bachus ch. 9
    example: ring rubbed 130 degrees from the cutwater
  - id: rub-angle-near-cutwater
    all: [rub_angle < 360 deg]
    any: [rub_angle > 270 deg, rub_angle < 30 deg]
    none: [double-volute, rub-straight-down]
    then: [rub-elsewhere]
    because: The volute's own side load does not push this way, so the parts are held off centre.
    source: bachus ch. 9
    example: ring rubbed 310 degrees from the cutwater
  - id: rub-angle-in-double-volute
    all: [rub_angle >= 0 deg]
    any: [double-volute, vertical-turbine]
    then: [stationary-one-spot]
    advise: [rub-angle-needs-single-volute]
    because: The 60° and 240° positions hold for a single volute only.
    example: double volute, ring rubbed 60 degrees from the cutwater
  - id: rub-shows-deflection
    all: [rotor-marked-all-round, stationary-one-spot]
    then: [rub-deflected-pattern]
    because: A straight shaft held to one side brings its whole circumference past one fixed spot.
    source: bachus ch. 9
    example: sleeve is scored all round, bushing is worn on one side
  - id: rub-shows-bent-rotor
    all: [rotor-one-spot, rub-all-round]
    then: [rub-bent-pattern]
    advise: [rub-one-spot-on-rotor]
    because: A bent or unbalanced rotor carries its high spot round the whole bore.
    source: bachus ch. 9
    example: sleeve is rubbed on one side, bushing is worn all round
  - id: rub-shows-no-single-cause
    all: [rotor-marked-all-round, rub-all-round]
    then: [rub-both-all-round]
    advise: [rub-everywhere]
    because: Both parts are marked all round when the clearance is too small or several faults act at once.
    source: bachus ch. 9
    example: impeller ring is scored all round, case ring is scored all round
