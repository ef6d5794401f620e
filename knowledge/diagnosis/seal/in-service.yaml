# What a seal does before it is taken apart.
terms:
  - id: normal-drip
    says: [drip/drop .. 20/25/30/35/40/45/50/60 minute/min, drip/drop .. 20/25/30/35/40/45/50/60 per minute/min,
      20/25/30/35/40/45/50/60 drip/drop, drip .. once second, drop second, drip normally, drip .. as should]

findings:
  - id: gland-leaks
    label: Liquid comes from the gland
    part: seal
    not_with: [sealless]
    stage: any
    role: effect
    background: occasional
    says:
      - $seal-box + $leak + UNLESS leak off|leakoff|$normal-drip
      - $leak .. at/from/along/round/around shaft
  - id: gland-hot
    label: The gland or stuffing box runs hot
    part: seal
    not_with: [sealless]
    stage: running
    question: Does the gland or stuffing box run hotter than the liquid?
    how: Compare it with the casing, using an infrared thermometer.
    warning: Keep hands and clothing clear of the shaft.
    says:
      - $seal-box|$seal|$packing + $hot|steam from|steam out|steam issue|burning smell|smell burn|paint blister|scald|
        too hot|sizzle + UNLESS $bearing|$motor|hot water|hot oil|hot .. pump|pump hot|warm|cook oil|$oring|lot smoke
      - $seal-box steam|$seal-box .. hotter|$lapped-face run hot|heat .. from $seal-box/$packing/$seal|
        $seal-box temperature .. $high
    hints: [$seal-box/$packing warm|$seal-box/$packing $linking warm]
    denies:
      - $seal-box|$packing + run cool|stay cool|cool|cold|lukewarm|barely warm|hand warm|never .. hot
        + UNLESS $seal-flush|tube|line|water|morning|start
    examples: [stuffing box is smoking]
  - id: seal-squeals
    label: The seal squeals or chirps
    part: seal
    stage: running
    warning: Keep hands and clothing clear of the shaft.
    question: Does the seal itself squeal or chirp?
    implies: [noisy]
    says:
      - $seal|$seal-box|$lapped-face + squeal|chirp|squeak|screech|sing|whistle|shriek|scream|ringing|high pitch
        + UNLESS $bearing|$belt
      - chirp|stick slip|slip stick + UNLESS $bearing|$belt ~ $seal|$lapped-face
      - squeal|chirp|screech|squeak ~ loudest .. $seal-box/$seal
    hints: [squeal|screech|squeak|shriek|ringing + UNLESS $bearing|$belt ~ $lapped-face]
    source: seal-makers
  - id: seal-pops
    label: The seal pops, puffs or spits vapour
    part: seal
    stage: running
    warning: Stand clear of the gland, which may spit hot or flammable vapour.
    background: rare
    question: Does the seal pop, puff or spit vapour?
    says:
      - $seal|$seal-box|$lapped-face + pop|puff|spit|sputter|splutter|flash|flutter|chatter|machine gun|vaporize|
        vapor release|wisp + UNLESS $rubber-part|puff up|pop out|sizzle|quench|drain ~ UNLESS $packing|$lantern-ring
      - pop and puff|puff and pop|pop noise/sound|rhythmic puff ~ $seal|$seal-box
      - puff/wisp steam/vapor + UNLESS drain|quench|atmospheric side ~ $seal|gland ~ UNLESS $packing-words
    source: seal-makers
  - id: gland-frosted
    label: Frost or ice forms at the gland
    part: seal
    stage: any
    background: rare
    question: Does frost form at the gland?
    warning: Frost there means that liquefied gas is escaping. Keep clear, and keep ignition sources away.
    says: [$seal|$seal-box + frost|ice|snow + UNLESS ice rink|ice cream|dry ice|like frost]
  - id: carbon-dust
    label: Black carbon dust lies round the gland
    part: seal
    stage: any
    background: rare
    question: Is there black dust round the gland?
    warning: Keep hands, rags and tools clear of the turning shaft.
    says:
      - carbon dust/powder|black dust/powder|soot + UNLESS $coupling|$belt|guard|$motor|pig|line ~ $seal|$seal-box|
        $lapped-face ~ UNLESS $coupling|$belt
    source: seal-makers
  - id: seal-wobbles
    label: The seal moves in and out on each turn
    part: seal
    stage: running
    effort: medium
    background: rare
    warning: Use a strobe from outside the guard.
    says:
      - $seal|$lapped-face|$seal-spring + wobble|swash|shuffle|in and out|open and close|once per rev/revolution/turn|
        nutate + UNLESS $bearing|$race|click|tube|line|$barrier|cooler
      - back and forth + each/per/every rev/revolution/turn
      - spray|spit|spurt + each/per/every rev/revolution/turn ~ $seal
  - id: leaks-only-running
    label: The seal is tight at rest and leaks when the shaft turns
    part: seal
    stage: any
    question: Does it leak only while the shaft turns?
    says:
      - $leak + only when/while run/turn/rotate|only run|as soon as .. turn/rotate|up with $speed|increase with $speed|
        stop .. when stop
      - dry/tight .. standstill/rest/stopped/stationary|dry/tight on static ~ $seal|$leak|$lapped-face
  - id: leaks-at-standstill
    label: It leaks with the pump stopped
    part: seal
    stage: any
    question: Does it leak with the pump stopped and full?
    says:
      - $leak|$failed + static test|on static|static leak|air test|hydrotest|standstill|on fill|first fill|during fill|
        when fill|as soon as .. flood/fill|before .. start|when stop + UNLESS pass|dry|tight|$bearing|$check-valve|
        $foot-valve
      - static leak|$leak & not even run/start/turn|never turn|zero running hour
  - id: leaks-under-sleeve
    label: It leaks between the shaft and the sleeve
    part: seal
    stage: any
    background: rare
    question: Does the leak come from between the shaft and the sleeve?
    warning: Lock out the driver before looking closely.
    says:
      - $leak|run out + under $sleeve|beneath $sleeve|between $shaft and $sleeve|between $sleeve and $shaft|inside $sleeve

readings:
  - id: gland_temperature
    label: Gland temperature
    kind: temperature
    part: seal
    not_with: [sealless]
    stage: running
    says: [$seal-box|$seal|$packing|$seal-box temperature|$seal temperature + UNLESS rated|good for]
    plausible: [-200 C, 600 C]
    examples: [110 C at the gland]
  - {id: gland_temperature_rise, label: Gland temperature above the liquid, kind: temperature_difference, part: seal}

derivations:
  - {id: gland-above-liquid, difference: [gland_temperature, liquid_temperature], gives: gland_temperature_rise}

rules:
  - id: gland-hotter-than-liquid
    all: [gland_temperature_rise > limit:gland-temperature-rise]
    then: [gland-hot]
    because: The gland is much hotter than the liquid, so the heat is being made there.
    example: water is at 20 C, gland at 70 C
  - id: gland-hot-by-reading
    all: [gland_temperature > limit:gland-temperature]
    none: [liquid_temperature > limit:gland-temperature]
    then: [gland-hot]
    because: The gland is hotter than a cooled seal or a dripping packing should run.
    example: 110 C at the gland
  - id: gland-cool-by-reading
    all: [gland_temperature < limit:gland-temperature-cool]
    none: [gland_temperature_rise > limit:gland-temperature-rise]
    then: [not gland-hot]
    because: The gland runs cool.
    example: gland at 35 C
  - id: leak-is-from-the-seal
    all: [liquid-escaping]
    any: [faces-heat-checked, faces-scored, face-cracked, springs-clogged, faces-dirty-at-fitting, seal-part-misplaced,
      rotor-moved-after-setting, seal-slipped, setting-clips-misused, seal-length-wrong, chamber-not-square, sleeve-fretted]
    none: [not seal-leaks, packed-gland]
    then: [seal-leaks]
    because: There is a leak, and the seal shows a fault.
    example: it drips, and the seal faces are scored

choices:
  - id: seal-behaviour
    part: seal
    stage: any
    warning: Stand clear of the shaft and of anything that the seal may spit.
    question: What does the seal do in service?
    options: [seal-pops, seal-squeals, gland-hot, carbon-dust, gland-frosted, leaks-only-running, leaks-at-standstill,
      leaks-under-sleeve, seal-support-fault]
