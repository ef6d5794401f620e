# The lantern ring and what feeds it. The flush findings are in seal/support.yaml.
terms:
  - {id: lantern, kind: part, says: [$lantern-ring, cage, slotted spacer, water ring, seal water ring], not_in: [bearing cage, squirrel cage, ball cage]}

findings:
  - id: lantern-misplaced
    label: The lantern ring is missing, or not under its port
    part: packing
    background: rare
    question: Is the lantern ring missing, or away from the flush port?
    how: Measure the depth of the port from the box face, and compare it with the stack of rings.
    about: [lantern-ring]
    says:
      - $lantern + $missing|wrong place/position/spot|out position/place|misplace|misalign|past|deeper|too deep|too far|
        at bottom|in first|away from|move|shift|left over|offset ~ $packing-words ~ UNLESS raceway|$rolling-element
      - $lantern-ring + NO line|align|under|opposite|match
      - no/without $lantern-ring|port .. blank/cover/block by $packing
      - wrong .. ring order|ring order wrong|port .. hit/against/onto braid/$packing|$lantern-ring in wrong
      - $lantern-ring .. past/beyond/below/behind .. port/inlet/hole/tapping
      - wire|probe|look down + port|hole|tapping & braid|$packing|something soft ~ $packing-words|packed
      - $lantern-ring + $missing|wrong place/position|out position/place|misplace
    denies:
      - $lantern-ring .. under .. port|$lantern-ring correctly|$lantern-ring line up|$lantern-ring in right/correct
        + UNLESS one ring
    source: bachus ch. 12
    examples: [lantern ring missing]
  - id: lantern-blocked
    label: The lantern ring is plugged or crushed
    part: packing
    background: rare
    question: Is the lantern ring plugged or crushed?
    about: [lantern-ring]
    says:
      - $lantern + $blocked|collapse|crush|scale|full .. $seal-deposit|closed ~ $packing-words|gland ~ UNLESS $race
      - $lantern-ring + $blocked|collapse|crush
    examples: [lantern ring plugged]
  - id: packing-gritty
    label: Grit or fibre is bedded in the packing
    part: packing
    background: rare
    question: Is grit or fibre bedded in the inner rings?
    says:
      - $packing-set + full|embed|fill|load|impregnate|pack with + $solids|fiber|stock|pulp|lime ~ $packing-words|
        packed .. pump
      - $solids/fiber/stock/pulp .. in/into/through/throughout .. $packing-set|$packing .. gritty ~ $packing-words|gland
      - $solids/fiber/filler .. in/into/through .. ring|ring .. impregnate/embed/load with ~ $packed-box|$seal-flush
        ~ UNLESS $oring|$lapped-face|$wear-ring
      - $packing + full|embed|load|impregnate + $solids|fiber
    source: bachus ch. 12
  - id: leakage-dirty
    label: The gland leaks product, not clear flush water
    part: packing
    stage: running
    background: rare
    question: Does the gland drip product instead of clear flush water?
    warning: Keep hands, rags and tools clear of the turning shaft.
    says:
      - $leak/leakoff .. brown/dirty/muddy/white/cloudy/milky|slurry/stock/mud/fiber .. from/out .. gland/drip|
        drip .. gland dirty ~ $packing-words|$seal-flush
  - id: inner-rings-worst
    label: The damage is worst at the rings nearest the impeller
    part: packing
    background: rare
    question: Are the rings nearest the impeller the worst?
    says:
      - inner/bottom/innermost ring|ring nearest impeller + $melted|$solids|$worn ~ $packing-words|gland
        ~ UNLESS $bearing
      - deepest/worst .. near .. impeller/throat ~ $packing
      - $sleeve + $scored|$worn + inner end|impeller end|wet end|throat end ~ $packing
  - id: flush-pressure-high
    label: The flush pressure is far above the box
    part: seal-system
    not_with: [sealless, mechanical-seal]
    stage: running
    background: rare
    question: Is the flush pressure far above the box pressure?
    says:
      - $seal-flush + too high|too much pressure|excessive pressure
      - regulator .. fail open ~ $packing-words
      - dilute ~ $seal-flush|injection ~ $packing-words|gland
  - id: packing-lubricator-failed
    label: The packing's lubricator or grease cup is not feeding
    part: packing
    stage: any
    background: rare
    says:
      - lubricator|grease cup|stauffer|packing oiler + empty|not feed|not work|$blocked|$failed|dry|$shut|shut off|
        less oil ~ $packing-words|plunger

causes:
  - id: lantern-ring-out-of-place
    code: packing-flush
    name: The lantern ring is missing or out of place
    explanation: With packing across the port, no flush gets in to cool the rings or keep solids out.
    origin: maintenance
    not_with: &no-packing [sealless, mechanical-seal]
    signs: {gland-water-fitted: usually, lantern-misplaced: always, flush-not-flowing: usually, packing-gritty: often,
      packing-overheats: often, packing-leaks: often, sleeve-grooved: often, leakage-dirty: sometimes,
      inner-rings-worst: sometimes, just-repacked: often, liquid-abrasive: often, liquid-fibrous: sometimes,
      repeat-failure: often, failed-within-days: sometimes, packed-gland: always, dry-with-gland-slack: sometimes,
      packing-no-drip: sometimes, flush-external: often, packing-does-not-seal: sometimes, gland-leaks: sometimes}
    look_alikes: &flush-look-alikes
      packing-tight: A tight gland burns the outer rings, and cools when the nuts are eased.
      packing-worn: Packing that has simply worn out is free of grit, and its flush flows.
    confirm: Measure from the box face to the port and to the lantern ring. They should overlap through the gland's whole travel.
    confirm_warning: Lock out, isolate and release the pressure before the follower comes off. Pressure can blow the
      rings out.
    now: ["Repack in the drawing's order, with the lantern ring set so that it moves under the port as the rings compress."]
    lasting: [Put the ring order in the job plan., Fit a flow meter. A pressure gauge reads normal on a blocked port.]
    verify: The flush flows and the leak runs clear.
    iso_mechanism: "5.1"
    iso_cause: "3.3"
    source: bachus ch. 12
    examples: ["packing runs hot, lantern ring is in the wrong place"]
  - id: packing-flush-lost
    code: packing-flush
    name: The packing's flush or lubricant is shut off or blocked
    explanation: Without its flush the packing runs hot, and takes in solids or air that ruin it and the sleeve.
    prior: common
    origin: operation
    not_with: *no-packing
    signs: {seal-support-fault: always, gland-draws-air: sometimes, gland-water-fitted: usually,
      flush-not-flowing: usually, flush-shut-off: often, flush-blocked: often, lantern-blocked: sometimes,
      packing-lubricator-failed: sometimes, packing-gritty: usually, packing-overheats: often, packing-leaks: often,
      sleeve-grooved: often, leakage-dirty: sometimes, inner-rings-worst: sometimes, packing-no-drip: sometimes,
      seal-piping-wrong: rarely, liquid-abrasive: often, liquid-fibrous: sometimes, suction-lift: sometimes,
      repeat-failure: often, packed-gland: always, dry-with-gland-slack: sometimes, flush-external: often,
      packing-does-not-seal: sometimes, gland-leaks: sometimes, solids-in-chamber: sometimes,
      flush-from-discharge: sometimes, seal-supply-changed: rarely, failed-within-months: sometimes,
      packing-hard: sometimes, plunger-pump: sometimes}
    look_alikes: *flush-look-alikes
    confirm: With the pump isolated, break the flush line at the box and see that it runs, then probe the port.
    confirm_warning: Lock out, isolate and release the pressure in both the pump and the flush. A plug can hold pressure
      behind it.
    now: ["Clear the line, port and lantern ring, repack, and open the flush before starting."]
    lasting: ["Fit a strainer, a check valve and a flow meter, and interlock the flush with the pump."]
    verify: The flush flows and the leak runs clear.
    iso_mechanism: "5.1"
    iso_cause: "3.2"
    source: bachus ch. 12
    examples: ["gland water was shut off, packing is full of grit"]
  - id: packing-flush-wrong
    code: packing-flush
    name: The packing flush is dirty or at the wrong pressure
    explanation: A weak flush lets slurry in, a dirty one brings its own grit, and too strong a one blows the rings out.
    origin: design
    not_with: *no-packing
    signs: {seal-support-fault: always, gland-water-fitted: usually, flush-pressure-low: often, flush-dirty: often,
      flush-pressure-high: sometimes, flush-from-discharge: sometimes, packing-gritty: usually,
      sleeve-grooved: usually, packing-leaks: usually, leakage-dirty: often, packing-extruded: sometimes,
      inner-rings-worst: sometimes, lantern-blocked: sometimes, liquid-abrasive: often, liquid-fibrous: sometimes,
      repeat-failure: usually, failed-within-days: sometimes, failed-within-months: sometimes, packed-gland: always,
      flush-external: often, seal-supply-shared: sometimes, seal-supply-changed: sometimes,
      sealed-pressure-raised: sometimes, packing-does-not-seal: often, solids-in-chamber: sometimes,
      slurry-pump: sometimes, flush-blocked: rarely, packing-overheats: rarely}
    look_alikes: *flush-look-alikes
    confirm: Compare the flush pressure at the box with the box pressure, through a whole day, and let a sample settle.
    now:
      - Supply clean water about 15 psi (1 bar) above the highest box pressure. On a slurry pump, use the figure that
        its maker gives.
    lasting: ["Give each pump its own regulator and check valve, on a filtered supply."]
    verify: The leak runs clear, and the sleeve is smooth at the next repack.
    iso_mechanism: "5.2"
    iso_cause: "1.0"
    source: bachus ch. 12; practice
    examples: ["packing keeps failing, the gland water is muddy"]
