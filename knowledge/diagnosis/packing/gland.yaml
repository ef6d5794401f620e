# A packed gland that is too tight.
terms:
  - {id: packed-box, kind: part, says: [$packing, stuffing box, packing box, gland, follower, box, packing nut, gland nut], not_in: [gear box, terminal box, junction box, cable gland, gland water, gland service]}
  - {id: packing-words, says: [$packing, repack, follower, $lantern-ring, braid, leak off, leakoff, gland nut, packed pump, packed gland, stuffing box, chevron, yarn,
      gland water, gland service, lantern, graphite ring, rope]}
  - id: packing-set
    kind: part
    says: [$packing, ring, braid, rope, yarn, chevron]
    not_in: [oil ring, piston ring, slinger ring, snap ring, wear ring, wearing ring, neck ring, eye ring, case ring,
      casing ring, impeller ring, stationary ring, rotating ring, ring clearance, lantern ring]

findings:
  - id: packing-hardware
    label: The gland has a follower and packing rings
    part: construction
    role: context
    background: common
    implies: [packed-gland]
    says:
      - gland follower|follower + UNLESS cam ~ UNLESS $seal|cartridge|$lapped-face
      - braid|chevron|yarn|repack ~ UNLESS $seal|hose|braid lead/cable/strap|$lapped-face
  - id: gland-water-fitted
    label: The gland is fed with water
    part: construction
    role: context
    background: occasional
    question: Is water piped to the gland?
    not_with: [sealless, mechanical-seal]
    says: [gland water/service/line/supply/hose|gsw|gland pump ~ UNLESS $seal|$lapped-face|balance|minimum flow]
  - id: gland-tightened
    label: The gland was tightened hard, or just before the trouble
    part: packing
    stage: any
    background: rare
    question: Was the gland tightened just before the trouble began?
    says:
      - $packed-box + overtighten|over tighten|overtight|too tight|over torque|overtorque|crank|flog up|wind down|
        wound down|wound in|torque down|jack up|reef|lean on|cheater|impact driver/gun/wrench|rattle gun|pull down|
        pull up tight|swing on|dead tight|snug up|screw down|run down hard|over compress ~ UNLESS $lapped-face|
        cartridge|mechanical seal
      - $since .. $packed-box .. adjust/tighten/snug/nip|$since .. tighten/adjust .. $packed-box
      - tighten|nip|nut up|take up|adjust|set + for no $leak|to stop .. $leak|till dry|until dry|until .. stop|
        keep floor dry|full turn|hard|right down + UNLESS angle ~ $packing-words|gland|$sleeve ~ UNLESS $lapped-face
      - to/until/till .. stop .. weep/drip|no run in|without run in|compress .. ring fully|stud bent/bow|
        wound/wind nut in/down|take wrench|give .. flat or two|give nut turn/flat|leakage down to zero ~ $packing-words|
        gland|loosen .. nut ~ UNLESS $seal face|component seal|cartridge
      - $packed-box + nip up + UNLESS every|most day|need|daily|still ~ UNLESS $lapped-face|cartridge|mechanical seal
    hints: [$packed-box + tighten + UNLESS $no-help|further ~ UNLESS $lapped-face]
    denies: [$packed-box + only snug|finger tight|hand tight|not overtight|not tight|however loose|setting normal]
    source: bachus ch. 12
  - id: drip-not-tolerated
    label: Someone wants the gland not to drip
    part: history
    not_with: [sealless, mechanical-seal]
    role: context
    background: rare
    question: Has anyone been asked to stop the drip, or to keep the floor dry?
    says:
      - housekeeping|dry floor|floor .. dry|driest|water on .. floor|not like .. drip|not accept|proud .. spotless|
        leak free ~ $packing-words|gland|box|$sleeve ~ UNLESS seal face|mechanical seal|cartridge
  - id: packing-no-drip
    label: The packing does not drip at all
    part: packing
    stage: running
    warning: Keep hands, rags and tools clear of the turning shaft.
    background: rare
    question: Is the gland bone dry while the pump runs?
    how: Packing needs about one drop a second for each inch (25 mm) of shaft.
    says:
      - no/zero/never/not/without $leak|zero drop|drip every few minute|no water .. from gland|drip pocket dry|
        no/zero leakoff|$leak/leakoff nil/zero|leak off .. nothing/nil|dry as bone|no seepage|not drop show|
        not produce drip|no water come out|bone dry + UNLESS control|$bearing|floor ~ $packing-words
        ~ UNLESS $lapped-face|mechanical seal
      - $packed-box .. dry + UNLESS shrink|hard|dry out|cool|plunger ~ $packing-words ~ UNLESS $lapped-face|
        mechanical seal
      - no/zero $leak + gland ~ gland + $hot ~ UNLESS $seal|$lapped-face
      - gland + dry|no $leak|never $leak|not $leak|zero $leak + UNLESS dry out|cool ~ UNLESS $seal|$lapped-face|$oring
      - $leak stop|stop $leak/weep|no weep ~ $packing-words ~ $hot|scald|sizzle
    denies:
      - good/normal/steady/generous drip/leak/leakoff|drip rate .. normal/maintain/fine|$normal-drip + UNLESS other|then
        ~ $packing-words|gland
    source: bachus ch. 12
  - id: packing-drip-normal
    label: The packing drips at a normal rate
    part: packing
    stage: running
    role: context
    background: common
    says:
      - $normal-drip + UNLESS other|then ~ $packing-words|gland ~ UNLESS mechanical seal|cartridge|$lapped-face|
        $seal $leak
    examples: ["Gland dripping about 45 a minute, box lukewarm, plenty of adjustment left"]
  - id: packing-burnt
    label: The packing is burnt, glazed or melted
    part: packing
    background: rare
    question: Are the rings charred, glazed or melted?
    about: [packing]
    says:
      - $packing-set + $melted|glaze|carbonized|carbonised|weld|smoke|smolder|smoulder ~ $packing-words|plunger|gland
        ~ UNLESS $oring|$lapped-face
      - smell burn|burn smell + $packed-box
      - $packing + $melted|glaze|carbonized|carbonised
    source: bachus ch. 12
    examples: [packing burnt]
  - id: outer-rings-worst
    label: The damage is worst at the rings next to the follower
    part: packing
    background: rare
    question: Are the rings next to the follower the worst burnt or crushed?
    says:
      - outer/outermost/top/last ring|outer one|ring/one/two nearest/by/next .. gland/follower + $melted|glaze|$scored|
        $worn|discolored|under|crush ~ $packing-words|gland|$sleeve ~ UNLESS $bearing
  - id: sleeve-overheated
    label: The sleeve or plunger is blued or heat-cracked under the packing
    part: packing
    background: rare
    question: Is the sleeve blued or heat-cracked where the packing runs?
    about: [sleeve]
    says:
      - $sleeve|plunger|$shaft + $heat-colour|heat crack|heat check|thermal crack ~ $packing-words|gland|at box
        ~ UNLESS $lapped-face
  - id: better-gland-slackened
    label: Slackening the gland frees the shaft or cools the box
    part: packing
    stage: stopped
    warning: Lock out first. Ease the nuts only a flat or two, and never on a hot or hazardous liquid under pressure.
    background: rare
    question: Does the shaft turn more freely when the gland nuts are eased?
    says:
      - loosen/slacken/ease/undo/release .. $packed-box/nut|back off .. $packed-box/nut|
        $packed-box .. slack/undone/loosen/ease|nut slacken/loosen/ease|ease .. to .. drip/dribble + UNLESS however|
        even with|not produce|$foot|hold down|$flange & $better|free|freed|spin|run normal|cool|drop|come down
        ~ $packing-words|gland|weep
      - $better|free + nut/follower/gland slacken/loosen/ease ~ $packing-words|gland
  - id: dry-with-gland-slack
    label: The box stays dry or hot with the gland nuts slack
    part: packing
    stage: running
    background: rare
    excludes: [better-gland-slackened]
    question: Does the box stay dry or hot although the gland nuts are slack?
    warning: Lock out before easing the nuts, and only by a flat or two. Never on a hot or hazardous liquid.
    says:
      - even with .. nut/gland/follower .. slack/loose|however loose/gently|nut only finger tight|nut .. off not
        ~ $packing-words|gland ~ $hot|burn|never drip|no drip
  - id: just-repacked
    label: The trouble began after a repack
    part: history
    role: context
    background: unusual
    not_with: [sealless, mechanical-seal]
    question: Did it begin straight after the gland was repacked?
    says:
      - $since .. repack|day .. repack|repack .. yesterday/today|$packing .. yesterday|new $packing|fresh $packing|
        repacked .. gland

guidance:
  - id: packing-meant-to-drip
    text: A packed gland is meant to drip, about once a second for each inch (25 mm) of shaft. Do not tighten it to stop that.
    source: bachus ch. 12

rules:
  - id: packing-drips-as-it-should
    all: [packing-drip-normal]
    none: [liquid-toxic, liquid-flammable]
    advise: [packing-meant-to-drip]
    because: The drip is what cools the packing.
    source: bachus ch. 12
    example: gland dripping about 45 a minute
  - id: normal-drip-is-packing
    all: [packing-drip-normal]
    none: [mechanical-seal]
    then: [packed-gland]
    because: Only packing is set to drip.
    example: gland dripping about 45 a minute

choices:
  - id: packing-in-service
    part: packing
    stage: any
    question: How does the packed gland behave?
    how: Watch the drip from outside the guard, and take the box temperature with a thermometer.
    warning: Keep hands, rags and tools clear of the turning shaft.
    options: [packing-no-drip, gland-hot, gland-tightened, gland-bottomed, packing-adjustment-fails, leakage-dirty, seal-support-fault]

mechanisms:
  - id: packing-overheats
    name: The packing overheats
    explanation: With no liquid passing through it, friction drives out the packing's lubricant and burns the yarn.
    signs: {smoke-seen: often, gland-hot: always, packing-burnt: usually, sleeve-overheated: often,
      sleeve-grooved: rarely, packing-leaks: sometimes, packing-hard: sometimes, packing-extruded: rarely,
      packed-gland: always, packing-does-not-seal: sometimes, gland-leaks: sometimes, fire-seen: rarely,
      steam-escaping: sometimes, bearing-hot: rarely}
    source: bachus ch. 12
  - id: packing-drags
    name: The packing grips the shaft
    explanation: Tight rings act as a brake.
    signs: {power-high: usually, shaft-tight: often, motor-trips: sometimes, better-gland-slackened: usually,
      noisy: rarely, stops-short: sometimes}
    source: bachus ch. 12

causes:
  - id: gland-overtightened
    code: packing-tight
    name: The gland was tightened to stop the drip
    explanation: Packing is cooled and lubricated by its own leak. Stop the leak and it burns, then leaks far more.
    prior: common
    origin: operation
    not_with: &no-packing [sealless, mechanical-seal]
    signs: {sleeve-grooved: sometimes, lantern-blocked: rarely, seal-squeals: sometimes, just-repacked: sometimes,
      gland-tightened: usually, packing-no-drip: usually, packing-overheats: usually, packing-drags: usually,
      outer-rings-worst: often, packed-gland: always, repeat-failure: sometimes, bearing-hot: rarely,
      plunger-pump: rarely, drip-not-tolerated: often, oring-charred: rarely, failed-within-months: sometimes,
      gland-water-fitted: sometimes}
    against: [dry-with-gland-slack]
    look_alikes: &tight-look-alikes
      packing-flush: A box starved of flush runs hot with the nuts slack, and burns the inner rings first.
      rotor-rub: A rub stays when the gland is slackened.
    confirm: With the pump locked out, slacken the gland nuts and turn the shaft by hand. It comes free.
    confirm_warning: Let the box cool and release the pressure first. Never put cold water on a hot box.
    now:
      - Stop and let it cool. Repack if the rings are glazed, and restart with a generous leak led to a safe drain.
    lasting:
      - Set the leak to about one drop a second for each inch (25 mm) of shaft, and tell operators that it is meant to drip.
      - Pipe the drip to a drain, or fit a mechanical seal where no leak is acceptable.
    verify: The box drips steadily and runs close to the liquid's temperature, and the current is back to normal.
    iso_mechanism: "2.7"
    iso_cause: "3.2"
    source: bachus ch. 12
    examples: ["packing is smoking, no drip since the gland was tightened"]
  - id: packing-not-run-in
    code: packing-tight
    name: New packing was pulled up without being run in
    explanation: New rings swell as they wet and warm. If they start tight, they seize on the sleeve within minutes.
    prior: unusual
    origin: maintenance
    not_with: *no-packing
    signs: {just-repacked: usually, gland-tightened: usually, packing-no-drip: usually, packing-overheats: usually,
      packing-drags: usually, outer-rings-worst: sometimes, packed-gland: always, after-overhaul: sometimes,
      failed-at-once: sometimes, trouble-at-start: sometimes, fitter-unpractised: sometimes, drip-not-tolerated: rarely}
    against: [dry-with-gland-slack]
    look_alikes: *tight-look-alikes
    confirm: With the pump locked out, slacken the gland nuts and turn the shaft by hand. It comes free.
    confirm_warning: Let the box cool and release the pressure first.
    now: ["Repack, leave the nuts finger tight, open the flush, and let it leak freely for 15 minutes."]
    lasting:
      - Take up one flat (a sixth of a turn) every 15 minutes, until it drips about once a second for each inch of
        shaft.
      - Stop and lock out for each adjustment unless the nuts can be reached with the guard in place.
    verify: The box stays cool through the run-in.
    iso_mechanism: "2.7"
    iso_cause: "3.3"
    source: bachus ch. 12
    examples: ["amps are high since the repack, stuffing box hot with no leakage"]
