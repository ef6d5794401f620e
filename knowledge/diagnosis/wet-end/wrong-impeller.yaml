terms:
  - {id: trim, kind: part, says: [trim, impeller diameter, impeller dia, impeller size, impeller od, diameter, dia, od]}
  - {id: full-size, says: [full size, full diameter, full dia, max diameter, max dia, maximum diameter, untrimmed, max trim, full trim, biggest, largest]}
  - {id: impeller-assembly, says: [impeller, wheel, propeller, rotating element/assembly/part, inner assembly, spare rotor, wet end]}

findings:
  - id: impeller-replaced
    label: A different impeller went in just before
    part: history
    role: context
    background: occasional
    question: Was the impeller or rotating assembly changed just before it began?
    says:
      - new/replacement/spare/aftermarket/substitute/copy/different/cheaper/pattern .. impeller/wheel/propeller/casting + UNLESS last|$no-help|nothing|cool|cure|ring|without|try|want|need|$repeatedly|help|$bearing
      - impeller/wheel/propeller replace/change/swap/exchange|replace/change/swap/exchange impeller/wheel/propeller + UNLESS $repeatedly|$no-help|every
      - new/spare/replacement/exchange $rotor|wet end kit|wet part .. exchange|from spares shelf|equivalent part|aftermarket part + UNLESS $no-help|store|sit ~ $flow|$pressure|$amps|overload|$noise
      - $impeller-assembly + from .. stores/stock/warehouse|rush order
      - non original/oem/genuine impeller|reverse engineer|local foundry|copy locally
    denies: [same/original impeller|identical impeller]
  - id: impeller-trimmed
    label: The impeller was machined down
    part: history
    question: Was the impeller trimmed or skimmed at the last repair?
    says:
      - trim/machine/cut/turn/skim .. impeller/wheel + down|trim|too much|too far + UNLESS $better
      - lathe/machining/turning mark + $vane|tip|$impeller + UNLESS still|original
      - machinist + radius|diameter
      - impeller/wheel trim|impeller/wheel cut down|trim/skim impeller/wheel|trim to save|machine down|over trim|overtrim + UNLESS $better|balance|nothing|$no-help|land|ring
  - id: impeller-not-as-drawn
    label: The impeller is not the one specified
    part: impeller
    question: Does the impeller differ from the data sheet or the old one in diameter, width, vanes or hand?
    how: Measure across the vane tips, count the vanes, and read the pattern number.
    about: [trim]
    says:
      - curve|catalog|catalogue + size down|smaller/larger impeller/trim|work out to .. wheel/impeller
      - curve code/number + differ|not match|old one
      - $any-power wheel/impeller on .. motor
      - plate/nameplate + not .. restamp|never .. restamp
      - wrong/incorrect .. impeller/wheel/trim/propeller|impeller/wheel/trim .. wrong/incorrect + UNLESS way|direction|rotation|material|alloy|metal|originally
      - different trim/trims|impeller/wheel .. not match|impeller/wheel .. not same|impeller/wheel differ + UNLESS material|alloy|foundry|try
      - part/pattern/curve/casting number/code|stamped number & differ|not match|wrong|old one|manual list|original order ~ $impeller|wet end|hub|curve|wheel ~ $flow|$pressure|$amps|longer|twice|$at-shutoff
      - old plate/nameplate + $number + stamp & new one/plate/nameplate + $number
      - point + on .. smallest/smaller/lowest ~ catalog|catalogue|curve
    denies:
      - $trim + match|verify|same|as ordered|as per|confirm + UNLESS ring|shaft|pipe|bore|drum ~ UNLESS vane angle|narrower|outlet width|shallower|flatter
      - same/original/identical impeller
    source: course Hydraulic Malfunction
    examples: [the wrong impeller was fitted]
  - id: impeller-undersize
    label: The impeller is smaller than specified
    part: impeller
    background: rare
    question: Is the impeller smaller across the vane tips than the data sheet says?
    implies: [impeller-not-as-drawn]
    excludes: [impeller-oversize]
    says:
      - impeller/wheel/trim .. smaller/undersize/undersized|spare .. smaller|impeller too small + UNLESS than .. start|worn|eye|wear
      - reduced dia/diameter + in place|instead
      - old/original impeller/wheel + bigger|larger ~ new|replacement|spare
      - smaller/undersize/undersized impeller/wheel|smaller diameter impeller|fit .. smaller trim + UNLESS sister|other|quiet|need|try|sped
      - lot/more .. room/space + round/around/between + casing|volute + UNLESS ring
    source: bachus ch. 15; course Hydraulic Malfunction
    examples: [impeller is undersize]
  - id: impeller-oversize
    label: A larger or full-size impeller is fitted
    part: impeller
    question: Is the impeller larger than the data sheet says, or the largest that the casing takes?
    says:
      - impeller/wheel/rotor .. bigger/larger/oversize/oversized/$full-size + UNLESS $eye|clean|bore|hole|$wear-ring|still|clearance|hub
      - spare|replacement + come at $full-size|supply at $full-size
      - never/not/nobody trim|untrimmed|at full dia/diameter|top .. trim/diameter range|impeller too big/large
      - uprate|rerate + $number .. $any-length|$impeller
      - bigger/larger/oversize/oversized/$full-size .. impeller/wheel/rotor/trim + UNLESS motor|bore|$wear-ring|try|want|propose|suggest
    source: bachus ch. 3; course Hydraulic Malfunction
    examples: [they put in a bigger impeller]
  - id: impeller-pattern-differs
    label: Vane count, angle or width differs from the original
    part: impeller
    background: rare
    question: Beside the original, does it have a different number of vanes, vane angle or outlet width?
    implies: [impeller-not-as-drawn]
    says:
      - vane/blade angle|pitch|outlet width|exit width + flatter|shallower|steeper|differ|different|narrower|wider|wrong + UNLESS $noise|tone
      - $vane|replacement|passage + steeper|shallower|flatter|narrower at|degree steeper
      - $any-angle blade/vane & drawing|original|should
      - wider/narrower between .. shroud|fewer/more vane/blade|different number vane/blade|narrower/wider outlet + UNLESS rate|pass|frequency|$pipe|$valve
      - $number/four/five/six/seven vane/blade & oem/original/old/drawing .. $number|in place|instead ~ UNLESS peak|$vibration|hz|tone|shake
      - vortex|low capacity|high capacity|low flow|recessed + wheel|impeller|pattern & instead|old one|original|in place|whereas
    examples: [vane angle is flatter than the original]
  - id: impeller-backwards
    label: The impeller is mounted backwards or is of the wrong hand
    part: impeller
    background: rare
    question: Do the vane tips point forward, into the rotation, instead of trailing?
    how: The vanes should sweep back from the direction of the casing arrow, so that they slap the liquid rather than scoop it.
    implies: [impeller-not-as-drawn]
    says:
      - impeller/wheel/rotor .. $backwards + UNLESS run|turn|spin|rotate|rotation|flick
      - $vane|tip + curve forward|point forward/ahead|scoop into|cup into|face wrong|lean forward|mirror image|face backplate|into rotation
      - left/right/wrong/opposite hand casting/impeller/wheel|mirror image + $impeller|casting|spiral
      - turn end for end ~ wheel/impeller left
    hints: [$impeller + either side|either way round|symmetrical ~ not mark, stage|wheel + face same way]
    examples: [impeller was put on backwards]
  - id: old-impeller-cures
    label: The old impeller restores the duty
    part: history
    background: rare
    says: [refit/reinstall/put .. old/original impeller/wheel/rotor/part & restore|$fine|on curve|$better]
  - id: spare-chosen-by-model
    label: The spare or new pump was picked by model, and trims differ
    part: history
    question: Was the spare picked by model or stock number, where pumps of that model have different trims?
    says:
      - one/single/same stock/part number|spares share|shared with .. pump ~ $impeller-assembly|$rotor|duty|service
      - order|purchase + frame/catalog/catalogue size|casting/model number + only|from ~ $flow|$pressure|overload
      - several/two/three/four .. model/frame/size & different duty/service ~ $impeller-assembly + spare|stores|stock|warehouse
  - id: pump-exchanged
    label: The whole pump was exchanged just before
    part: history
    role: context
    background: occasional
    says:
      - replacement/exchange/borrowed/spare pump/unit/submersible|replacement bare pump + UNLESS $no-help ~ old one/set/pump|one replace|same model|equivalent|borrow|one sent
  - id: opposite-hands-mixed
    label: Left-hand and right-hand pumps were apart at the same time
    part: history
    background: rare
    question: Was a pump of the opposite hand apart in the shop at the same time?
    says: [mirror image|opposite hand|left hand .. right hand|clockwise .. counter ~ overhaul together|same time|same tray/basket/crate/bench|one bench/crate]

readings:
  - id: impeller_diameter
    label: Impeller diameter
    kind: length
    part: impeller
    effort: medium
    question: What is the impeller's diameter across the vane tips?
    how: Give the data sheet's figure too, as in 9.5 in, data sheet 10.25.
    says:
      - impeller|wheel|trim|impeller diameter/dia/od + UNLESS gap|clearance|$wear-ring|$cutwater|move|play|rock|worn|off|runout|thick|crack|bore|hole
      - caliper|mic|max dia/diameter + UNLESS $shaft|$sleeve|$bearing|$oring|bore|$wear-ring|$seal
    plausible: [1 in, 160 in]
    examples: [impeller measures 240 mm]

rules:
  - id: impeller-under-drawing
    all: [impeller_diameter.of_rated < 0.98, impeller_diameter.of_rated > 0.5]
    then: [impeller-undersize]
    because: Head goes with the square of the diameter.
    source: bachus ch. 4
    example: "impeller 220 mm, data sheet 250"
  - id: impeller-under-old-one
    all: [impeller_diameter.ratio < 0.98, impeller_diameter.ratio > 0.5]
    none: [wear-smooth-directional, liquid-abrasive]
    then: [impeller-undersize]
    because: Head goes with the square of the diameter.
    source: bachus ch. 4
    example: "impeller is 9 in, was 10"
  - id: impeller-over-drawing
    all: [impeller_diameter.ratio > 1.02, impeller_diameter.ratio < 2]
    then: [impeller-oversize, impeller-not-as-drawn]
    because: Power goes with about the cube of the diameter.
    source: bachus ch. 4
    example: "impeller 280 mm, data sheet 250"
  - id: impeller-to-drawing
    all: [impeller_diameter.ratio >= 0.98, impeller_diameter.ratio <= 1.02]
    then: [not impeller-undersize, not impeller-oversize]
    because: The diameter is within 2 % of the one specified.
    example: "impeller 250 mm, data sheet 250"

causes:
  - id: impeller-too-small
    code: wrong-impeller
    name: The impeller is too small
    explanation: A smaller impeller makes less head and takes less power at every flow, from the first run after it goes in.
    prior: common
    origin: maintenance
    not_with: [positive-displacement]
    signs: {impeller-undersize: usually, impeller-not-as-drawn: always, less-work-done: always, shutoff-head-low: often,
      impeller-replaced: usually, impeller-trimmed: often, after-overhaul: often, since-new: sometimes,
      old-impeller-cures: sometimes, impeller-pattern-differs: rarely, head-short-throughout: sometimes, left-of-bep: rarely,
      spare-chosen-by-model: often, pump-exchanged: sometimes}
    against: [came-on-slowly, speed-low]
    look_alikes:
      wrong-speed: A slow pump has the same signature. Strobe it before opening it.
      internal-wear: Wear lowers the head but not the power.
    confirm: With speed and rotation proved, find the trim that the test points fit on the maker's curves, then measure the impeller.
    confirm_warning: "Lock out, isolate and drain first. Never heat an impeller to free it: liquid trapped in the hub can explode."
    now: [Fit an impeller of the data sheet's diameter.]
    lasting: ["Stock impellers by pump tag and trim, and measure each before fitting.", Restamp the plate after any trim.]
    verify: Head and power fall on the curve for the specified trim.
    iso_mechanism: "1.0"
    iso_cause: "3.3"
    source: course Hydraulic Malfunction; bachus ch. 15
    examples: ["new impeller, pressure and amps both low, it measures smaller than the old one"]
  - id: impeller-too-large
    code: wrong-impeller
    name: The impeller is too large or was not trimmed
    explanation: Spares often come at full diameter. Fitted untrimmed, one raises the head and overloads the motor.
    origin: maintenance
    not_with: [positive-displacement]
    signs: {impeller-oversize: always, impeller-not-as-drawn: usually, more-work-done: always, impeller-replaced: usually,
      after-overhaul: often, since-new: sometimes, impeller-pattern-differs: sometimes, vane-gap-small: rarely,
      old-impeller-cures: rarely, duty-uprated: sometimes, dead-headed: rarely, running-against-shut-valve: rarely,
      spare-chosen-by-model: often, pump-exchanged: sometimes, power-high: usually, discharge-throttled: sometimes}
    against: [came-on-slowly, speed-high]
    look_alikes:
      high-flow-operation: At run-out the current is high but the discharge pressure is low.
      vane-pass: If the complaint is a tone or tip damage rather than load, measure the gap to the cutwater.
    confirm: Measure the impeller and compare it with the data sheet, the plate and the old one.
    confirm_warning: "Lock out, isolate and drain first. Never heat an impeller to free it: liquid trapped in the hub can explode."
    now: ["Trim to the specified diameter and rebalance. Until then, throttle the discharge of a radial pump to keep within full-load current."]
    lasting: ["Order by serial number and trim, not by model alone."]
    verify: Current is below full load at the highest flow used.
    iso_mechanism: "1.0"
    iso_cause: "3.3"
    source: course Hydraulic Malfunction
    examples: ["untrimmed spare impeller went in, motor overloads and discharge pressure is high"]
  - id: impeller-wrong-pattern
    code: wrong-impeller
    name: The impeller is of another pattern
    explanation: The diameter sets the shut-off head, but vane count, angle and width set how well it holds up with flow.
    origin: maintenance
    not_with: [positive-displacement]
    signs: {impeller-pattern-differs: always, impeller-replaced: usually, flow-low: usually, pressure-low: often,
      shutoff-head-normal: often, after-overhaul: often, power-low: sometimes, motor-overload: sometimes,
      old-impeller-cures: sometimes, axial-flow: sometimes, head-below-curve: usually, vibration-vane-pass: rarely,
      spare-chosen-by-model: sometimes, pump-exchanged: sometimes}
    against: [came-on-slowly]
    look_alikes:
      impeller-clogged: Blocked passages also give a good shut-off head and a steep fall. Look through them.
    confirm: Lay it beside the original and compare vane count, outlet width, vane angle and pattern number.
    confirm_warning: "Lock out, isolate and drain first. Never heat an impeller to free it: liquid trapped in the hub can explode."
    now: [Refit the original pattern.]
    lasting: ["Buy copies only against a drawing or scan of an unworn part, with a performance test."]
    verify: The head at duty flow is on the curve.
    iso_mechanism: "1.0"
    iso_cause: "2.1"
    examples: ["aftermarket impeller has fewer vanes than the original, flow is down"]
  - id: impeller-mounted-backwards
    code: wrong-impeller
    name: The impeller is mounted backwards
    explanation: A double-suction impeller fits the shaft either way. Backwards, it gives less flow for more power and is noisy.
    origin: maintenance
    not_with: [positive-displacement]
    signs: {impeller-backwards: always, after-overhaul: usually, flow-low: usually, pressure-low: often, power-high: usually,
      efficiency-low: often, noisy: often, double-suction: often, between-bearings: often, impeller-replaced: sometimes,
      motor-trips: sometimes, multistage: sometimes, vibration-high: sometimes, head-below-curve: usually,
      power-above-curve: often, opposite-hands-mixed: sometimes, vibration-vane-pass: sometimes, pressure-down-power-up: usually,
      bearing-overload: sometimes}
    against: [came-on-slowly, rotation-reversed]
    look_alikes:
      wrong-rotation: The symptoms are alike, but there the shaft turns against the casing arrow.
    confirm: Look at the vanes through the discharge or with the top half off. The tips must trail the rotation.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Turn the impeller round on the shaft or fit one of the right hand. Do not reverse the motor to suit it.]
    lasting: ["Match-mark the impeller before stripping, and have a second person check the vanes before closing."]
    verify: Flow and current return to their values before the overhaul.
    iso_mechanism: "1.0"
    iso_cause: "3.3"
    examples: ["split case rebuilt, less flow and more amps, the vanes curve forward"]
