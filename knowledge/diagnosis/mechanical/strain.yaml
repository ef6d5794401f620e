# Pipe strain and soft foot: two ways in which bolting up bends a machine.
terms:
  - {id: shaft-support, says: [frame foot, frame support, support leg, support foot, support under .. $bearing, bearing support]}
  - {id: pipe-load, kind: condition, says: [pipe/piping/pipework/line/nozzle/flange strain/stress/load/force/moment]}
  - {id: pipework, says: [$pipe, $flange, piping, $suction, $discharge, elbow]}
  - {id: pump-flanges, says: [flange, piping, pipework]}
  - id: pipe-support
    says: [hanger, pipe support/stand/bracket/rack/shoe/anchor/guide/clamp, spring support/hanger, dummy leg, trunnion support,
      stanchion, nearest support, temporary stand/support, line support, tie rod, control rod, thrust block,
      slide/sliding shoe/support, adjustable stand, stand under .. elbow/valve/$pipe]
  - {id: unbolted, says: [unbolt, undo, undone, loosen, slacken, release, disconnect, crack, back off, let go, break, ease, free off, remove]}
  - {id: bolted-up, says: [bolt up, bolted up, bolt down, tighten, torque, pull down, pull up, connect, nip up, clamp down, final bolting, make up, go tight, snug]}
  - {id: soft-foot, kind: condition, says: [soft foot, softfoot, soft leg, short foot, sprung foot, angled foot, squishy foot, frame distortion]}
  - id: mounting-foot
    says: [$foot, lug, motor pad, base pad, corner, one pad, pads]
    not_in: [thrust pads, corner radius, sharp corner, $number foot,
      two/three/four/five/six/ten/twenty/forty foot above/below/deep/down]
  - {id: foot-bolt, says: [hold down, holddown, holding down, foot bolt/nut, mounting bolt, base bolt, one/last/4th/fourth/each/single bolt/nut, hd bolt]}
  - id: machine-foot
    says: [foot, mounting pad]
    not_in: [two/three/four/five/six/ten/twenty/thirty/forty/fifty foot above/below/deep/down/away, drop .. foot, foot valve,
      $number foot, foot bolt]
  - id: piped-up
    says: [pipe up, piped up, $flange/piping/pipework/pipes/spool .. $bolted-up/on/reconnect,
      $bolted-up/reconnect .. $flange/piping/pipework/pipes/spool, pipefitter finish]

findings:
  - id: pipe-strained
    label: The piping loads the pump
    part: alignment
    background: rare
    effort: medium
    question: Does the pipework pull or push on the pump?
    how: The flange bolts should slide in by hand, and the shaft should not move as they are tightened.
    warning: Lock out, isolate, drain and let cool before loosening a flange.
    about: [pipe-load]
    says:
      - $pipe-load + UNLESS $fine|within|check|confirm|verify|rule out|eliminate|$pipe-load check|close out &
        UNLESS $pipe-load and .. $fine|confirm|verify
      - $pipe|piping + strain|pull/push/pry/drag/bear on pump/casing|load on/into pump/casing/nozzle +
        UNLESS $fine|within|air|vacuum|close out
      - force|load|moment + $suction|$discharge|nozzle + times|exceed|over|above ~ allowable|vendor limit|api|stress calc/analysis
    denies:
      - $flange/pipes/piping free/freely/slack/relaxed|$flange line/mate/come .. freely|$flange .. without force|$pipe/piping .. well/properly supported
      - no pipe on/connected|before .. $pipe connect|$pipe/$flange .. on hose|flex/flexible hose .. $flange/both|hose both side
      - $pipe-load + confirm|verify|check .. ok|within
      - pipes/piping/pipework/flanges .. disconnect/off/unbolted + no change/difference|same
    source: bachus ch. 10
    examples: [bad pipe strain on the suction]
  - id: flange-moves-shaft
    label: Bolting or loosening a flange moves or binds the shaft
    part: alignment
    background: rare
    effort: high
    question: Does the shaft move more than 0.002 in (0.05 mm), or change its feel, when the flanges are loosened?
    how: Put dials or a laser on the pump shaft, vertical and horizontal, and ease one flange at a time.
    warning: Lock out, isolate, drain and let cool first. Support the pipe and stand clear, as it may spring.
    implies: [pipe-strained]
    says:
      - $bolted-up|$unbolted + $flange|piping|pipework|$pipe bolt|suction|discharge & $shaft|$dial|$alignment|pump|$rotor|$coupling +
        move|shift|jump|go out + UNLESS $foot|$broken|$base
      - $unbolted + $flange|piping|pipework & free|freely|$vibration .. $calmed ~ $seized|tight|rub|$vibration|rough
      - $seized|tight spot|rub|drag + $bolted-up + $flange|piping|pipework|$pipe + UNLESS $foot|$gland
      - $shaft|$alignment + move|shift|change + $pipe .. fill/full/pressurize/pressurise
      - $aligning|free|freely + until/till/before .. $pipework|until/till .. bolt .. $pipework ~ $bolted-up
      - $shaft|$dial|$alignment|$coupling + move|shift|change|jump|go out|throw + when/as/while/after/once .. $bolted-up/$unbolted +
        $pipework + UNLESS $foot
      - touch|rub|bind|$seized|oval + only after/when/with|when|once + piping/pipes/pipework/$flange/unions .. on/$bolted-up/clamped/up
      - $flange/piping/pipes .. $unbolted|$unbolted .. $flange/piping/pipes ~
        until/till .. $flange|free again|round again|back to zero|spin/turn free
      - bolt .. suction/discharge/piping/$flange ~ free/freely ~ $seized ~ back off|$unbolted
      - $aligning|readings + depend|change|shift|out + $pipe/system .. full/flooded/filled/drained
      - adjust .. $pipe-support|take .. weight + UNLESS $bearing & $vibration/noise/readings .. change/stop/$calmed
      - $alignment|$dial|$shaft + move|shift|change + when/after/once/as .. piping/pipes/pipework .. $bolted-up
      - free/freely until/till .. $pipework ~ $bolt|$bolted-up
      - free/freely|spin with .. finger + on .. base/bench|with .. $flange/joint .. open/undone/off|unpiped + UNLESS $piped-up ~
        $piped-up + UNLESS before & tight|stiff|$seized|bar to turn|scrape ~ UNLESS $foot-bolt|before .. pipes
      - $aligning|$coupling|readings + off/out/change/move + when/whenever .. $pipe/system/$tank .. fill/full/pressurize/pressurise
      - $shaft + free/freely + only with/when .. joint/$flange .. undone/open/loose/slack
      - $alignment + change|vary|move + with .. $tank/stock level|full and empty
    source: bachus ch. 10
  - id: flanges-forced
    label: The flanges do not meet without force
    part: alignment
    background: rare
    effort: medium
    question: Does the pipe spring away when unbolted, or need force to bring it to the pump?
    how: The faces should sit parallel, a gasket's width apart, and the bolts should slide in by hand.
    warning: Lock out, isolate, drain and let cool first. Support the pipe and stand clear, as it may spring.
    implies: [pipe-strained]
    says:
      - chain fall/block/hoist|chainfall|comealong|lever hoist|tirfor|porta power|ratchet strap|turfer + UNLESS lift ~
        $flange|$pipe|piping|bolt hole|$bolt in
      - come along + UNLESS come along .. wall/floor/parallel|$pipe/$suction come along ~ $flange|$pipe|piping|bolt hole
      - pull/force/jack/lever/pry/winch/draw/drag/bar .. $pipe/$flange/piping +
        into place/line/position|to meet|together|with bolt/stud/bar|by tighten|across|over + UNLESS force main
      - $pipe|$flange|piping + force/jack/lever/winch/pry/pull into/in/across/over/shut/together +
        UNLESS air|vacuum|$liquid|$oring|crumb|$gasket
      - bolt holes + not line up|half hole|out by|off by ~ $flange|$pipe
      - bars|crowbar|podger|drift|pry bar + stud/bolt in ~ $pipework
      - cold spring|cold pull|closing weld|spool .. short/long
      - $pipework + spring/sprang/sprung/swing/jump/move/kick .. away/sideways/apart/side/$small-length|sprang|sprung +
        UNLESS $pressure|$gauge|$valve|$leak|$shaft|pump move ~ $unbolted
      - $pipe/piping/pipework .. jack/force/lever/winch/pull/sprung .. meet/fit|sprung in|pipes .. not in line|ferrules/flanges miss
      - $flange +
        not parallel|not line up|not meet|misalign|out line|offset|tilt|cock|faces open|$small-length apart/away/out/off|gap|gape +
        UNLESS $coupling|$gasket|$coupling-halves|$motor ~ $pipe|$suction|$discharge|$bolt|$casing
      - $flange|$pipe|piping + displace|out position|off center ~ $unbolted ~ UNLESS $coupling-halves
      - last $bolt + bang|jump|fly ~ $unbolted + $flange
      - $small-length shorter/longer + face to face|flange to flange|between .. flanges
    source: bachus ch. 10
  - id: pipe-unsupported
    label: Pipe supports are missing, broken or have moved
    part: alignment
    stage: any
    background: rare
    question: Does the pump carry the pipe's weight, because a support is missing, slack or has settled?
    how: Follow both lines out to their first supports. Look for gaps under shoes, pinned spring hangers and bellows without tie rods.
    says:
      - $pipe-support +
        $missing|$broken|rust|off .. floor|corrode|cut|crush|travel stop|still in|$failed|bottom out|top out|pinned|locked|take away/out|settle|sag|lift|gap|not touch|not carry +
        UNLESS shake|bang|hammer|shear|no/without tie
      - no/without $pipe-support|no/without support/bracket ~ $pipework|$valve|bellows|expansion joint
      - unsupported|not supported|poorly/inadequately supported + $pipework|$valve
      - $pipework|$valve + hang/rest/sit/bear on/off/from pump/casing/nozzle/flange|weight .. pump/casing/nozzle/flange
      - pipe/piping weight|weight .. piping/pipework/$pipe|first/nearest support/hanger .. away/along
      - $tank|$pipe|ground|rack + settle|settlement|subside|heave|sunk +
        UNLESS settle pond/tank/basin/pit/lagoon/chamber|$solids|level|$pressure|$flow|$vibration|air|run|sample ~
        $flange|$casing|$aligning|rigid
      - travel/transit/shipping/red pin/stop + spring|hanger + UNLESS $coupling|$seal
      - expansion joint|rubber bellows|flex joint + untied|unrestrained|stretch|no tie|without tie|no rod
      - nozzle|$flange + carry|take .. weight
      - expansion joint|bellows + lengthen|extend|grow|longer + UNLESS $seal|$spring $broken|$flow ~ $pipework|rubber bellows
      - $pipe-support $loose|$loose $pipe-support ~ UNLESS $vibration
  - id: pipe-grows-into-pump
    label: The pipework expands against the pump
    part: alignment
    stage: any
    background: rare
    question: Is the pump pushed sideways as the line heats, or has the line no loop or sliding support?
    warning: The casing and pipes will burn.
    implies: [pipe-strained]
    says:
      - $pipe|piping + expand|expansion|thermal growth + UNLESS expansion joint/tank/vessel|$fine ~
        pump move/push/shift|push|shove|$aligning|$vibration|$flange
      - no/without expansion loop/joint/bellows|no/without flexibility
      - expansion loop|loop in .. $pipe + cut out|$missing|never build|straighten
      - slide/sliding shoe/support|pipe guide/shoe + weld|$stuck|clamp|rust solid
      - pump|casing + shove/push sideways/over/along ~ $pipe|run + heat|hot|warm|steam
    hints: [long straight .. $pipe/run|$any-length straight run ~ anchor|clamp|heat up|sun|sunny ~ rub|$vibration|rough|$coupling]
  - id: nozzle-cracked
    label: The casing is cracked at a nozzle
    part: casing
    stage: any
    question: Is the casing cracked where a nozzle joins it?
    says:
      - $cracked + nozzle|outlet/inlet/discharge/suction boss/neck/flange/branch +
        UNLESS $bolt|open|$gasket|$pipe $cracked|$cracked $pipe|weld|as soon as
  - id: pipework-altered
    label: Pipework at the pump was altered before this began
    part: history
    role: context
    background: occasional
    question: Was any pipework, valve or support at the pump changed before this began?
    says:
      - spool|pipework|piping|$pipe section|section .. $pipe|suction/discharge line +
        remake|refabricate|reroute|field weld|renew|reweld|made offsite ~ $order-two|rub|$seized|$seal|$coupling|$cracked|$aligning ~
        UNLESS $flush|cavitation
      - new/plain/rigid .. spool|$since .. repipe|$since .. new pipework/piping ~
        $vibration|$order-two|rub|$seized|$seal|$coupling|$cracked
      - heavy/heavier/actuated/$any-mass valve/strainer + add|fit|install|hang
  - id: soft-foot-found
    label: A foot does not sit flat
    part: base
    background: rare
    effort: medium
    question: Did a soft-foot check find a foot that does not sit flat?
    about: [machine-foot, soft-foot]
    says: [$soft-foot + UNLESS $fine|within|check for|$small-length|shim out|correct|at installation]
    denies:
      - $machine-foot .. flat/level/solid/coplanar + UNLESS not|shim|below|above
      - foot .. sit properly|foot all sit
    source: bachus ch. 10
    examples: [found soft foot on the motor]
  - id: foot-lifts
    label: A foot lifts when its bolt is loosened
    part: base
    background: rare
    effort: medium
    question: Does any foot lift more than 0.002 in (0.05 mm) when its bolt is loosened?
    how: With the others tight, put a dial on one foot and loosen its bolt. Retighten and go on to the next.
    implies: [soft-foot-found]
    says:
      - $mounting-foot + lift|spring|rise|jump|come up|pop up + $unbolted + UNLESS torque check|$vibration
      - $foot + spring up|springy|spongy
      - $shaft|$dial|$alignment|readings|numbers + move|shift|change|jump + $foot-bolt|when/as bolt torque + UNLESS $flange|$loose bolt
      - frame|$motor + spring + $bolt .. $unbolted|$unbolted .. $bolt
    source: rotalign
    examples: [rear foot lifts 9 thou when the bolt is slackened]
  - id: foot-gap
    label: There is a gap under one foot, or the machine rocks
    part: base
    background: rare
    question: With the bolts loose, does a feeler go under one foot, or does the machine rock?
    implies: [soft-foot-found]
    says:
      - feeler|gap|daylight|light|air|space|card + under/beneath/underneath .. $mounting-foot + UNLESS $pipe-support|grout
      - rock|teeter|wobble|see saw|seesaw +
        diagonal|corner to corner|on .. foot|like .. table/chair/stool|bolt/nut off/out/loose|surface plate
      - $mounting-foot + not touch|not flat|not coplanar|not sit|in air|off base|heel|toe|one edge|outer edge|taper gap|wedge gap|bent +
        UNLESS $bolt bent
      - $mounting-foot +
        lower/higher/shorter than|differ in height|different height|uneven|slope|not level|never machined|not machined|out flat ~
        $motor|$base|$bolt|shim
      - $base|frame + warp|twisted|uneven|not flat|bowed|hump|not/never machine + UNLESS $shaft|rope|vortex|wear|$bearing
      - on three/3 foot + sit|stand|rest + UNLESS above|below|water
      - step shim|tapered shim
      - $mounting-foot|sole|support leg + hang|stand clear|$small-length clear/short/low|percent contact + UNLESS $pipe
      - rust jack
      - $shaft-support + short|hang|clear|gap|drag down|pull down
      - shim + under one/single corner/foot|washer .. under one corner
      - shim + $missing + under .. $foot
      - one corner/foot + need .. more ~ shim
    source: bachus ch. 10
  - id: hold-down-changes-it
    label: Tightening one hold-down bolt makes it worse, and easing it helps
    part: base
    background: rare
    effort: medium
    question: Does the shaft free up, or the vibration fall, when one hold-down bolt is eased?
    warning: Turn the shaft only when locked out. Ease a bolt on a running machine only under a site procedure, one at a time, with the guard on, and never on a belt drive.
    implies: [soft-foot-found]
    says:
      - $unbolted + $foot-bolt|$foot + UNLESS $no-help|$cracked at|casing & $calmed|free|freely + UNLESS $flange ~
        $vibration|$order-one|$seized|hum|peak|$any-frequency|drag ~ UNLESS unaffected|change nothing
      - $seized|drag|rub|worse|tight spot|hum|$vibration|$hot +
        when/once/as/after/until .. bolt/torque/tighten/pull down|when/once/as .. $bolt torque/tighten +
        UNLESS $flange|$pipe|$gland|$calmed|$casing|cover|$impeller|$bearing nut|lock nut
      - $seized|drag|worse|free until/till + $foot-bolt + $bolted-up|tighter + UNLESS $flange|$calmed
      - worse + tighter + $bolt|$foot
      - smooth|fine|free|quiet + unbolted|sit loose|bolts loose/slack + UNLESS $flange|$pipe|$coupling|casing|$gland
      - $vibration|$order-one|hum + triple|double|rise|worse + as/when .. $bolt .. torque/tighten
      - run best/better/smoother .. $bolt .. loose|leave .. $bolt .. loose/finger + quiet|smooth|best|better
      - pull .. down + distort|twist ~ $motor|frame|stool
      - $shaft-support + $bolted-up|bolt .. down|up & hot|hotter|stiff|tight|freer|$leak|$order-two
      - $vibration|$order-one|hum|twice line + rise|worse|jump|double + as/when/once/after .. tighten/torque +
        UNLESS $flange|$gland|$belt|$packing ~ $bolt|$foot
      - free/freely until/till .. $bolt + UNLESS $flange|$pipework|casing|cover|$gland ~ base/foot/mounting $bolt|$foot-bolt
  - id: shims-poor
    label: The shim pack is thick, dirty or springy
    part: base
    background: rare
    question: Is there rust, paint, dirt or a thick stack of thin shims under any foot?
    says:
      - paint|rust|dirt|burr|debris|dowel|weld spatter|washer|earth tag +
        under/underside/beneath .. $mounting-foot|on one pad|foot ride/sit/rest on
      - shims + rust|dirty|bent|burr|crumple|paint|stack|too many|pile|spongy|springy|fold|swell|flaky +
        UNLESS on .. plinth/floor|$coupling|$bearing|$impeller|$race
      - six/seven/eight/nine/ten/eleven/twelve/dozen shims|sit/stand/rest on .. washers + UNLESS $coupling|$bearing|$impeller|$seal
      - paint|rust|dirt|burr + soles|on .. $foot + UNLESS mark|line|rub|witness|$bolt ~ $motor
    source: bachus ch. 10
  - id: foot-cracked
    label: A foot has cracked
    part: base
    stage: any
    says: [foot|mounting lug|motor lug + $cracked|$broken + UNLESS $bolt|foot valve|paint]

readings:
  - id: foot_lift
    label: Lift at a foot
    kind: clearance
    part: base
    says:
      - $soft-foot
      - $foot + lift|rise|spring|gap + UNLESS $flange
      - foot check
      - $dial .. $foot .. lift/move/rise/jump
      - $foot + move|jump + $unbolted
    plausible: [0 mil, 500 mil]
    limit: soft-foot
    above: foot-lifts
    source: rotalign
    examples: [soft foot of 0.008 in]
  - id: flange_movement
    label: Shaft movement on bolting the flanges
    kind: clearance
    part: alignment
    says: [move|shift + $bolted-up|$unbolted + $flange|$suction|$discharge|piping + UNLESS $foot, $pipe-load]
    plausible: [0 mil, 4000 mil]
    limit: pipe-strain
    above: flange-moves-shaft
    examples: [shaft moves 0.3 mm as the discharge flange is tightened]

choices:
  - id: mounting-survey
    part: alignment
    effort: medium
    question: With the guard off, what do the coupling, feet and pipework show?
    how: Check the alignment as found, try each bolt, slide a feeler under each foot, and put a dial on the shaft.
    options: [alignment-out, coupling-worn, bolts-loose, soft-foot-found, pipe-strained, base-unsound, shaft-runout-high, shaft-has-play,
      shaft-tight]
  - id: pipework-survey
    part: alignment
    effort: medium
    question: How does the pipework meet the pump?
    how: Look at the supports first. Then, with dials on the shaft, ease the flange bolts and watch the faces.
    warning: Lock out, isolate, drain and let cool before loosening a flange. Support the pipe and stand clear, as it may spring.
    options: [pipe-unsupported, flanges-forced, flange-moves-shaft, pipe-grows-into-pump, nozzle-cracked]
  - id: hot-and-cold
    part: alignment
    effort: medium
    question: What changes between cold and running temperature?
    how: Look at the alignment record for cold offsets. After a hot stop, lock out, then turn the shaft and take readings at once.
    warning: Lock out the driver first. The casing and pipes will burn.
    options: [no-cold-offset, alignment-moves-hot, free-when-cold, growth-restrained, same-hot-and-cold]
  - id: feet-and-shims
    part: base
    effort: medium
    question: What do the feet and shims show?
    how: Loosen all the hold-down bolts, try to rock the machine, and feel under each foot.
    options: [foot-gap, foot-lifts, shims-poor, foot-cracked, growth-restrained]

causes:
  - id: piping-forced-to-fit
    code: pipe-strain
    name: Piping pulled into place on the pump
    explanation: Pipe that does not meet the nozzles acts as a spring, twisting the casing and pushing the shaft out of line.
    prior: common
    origin: maintenance
    signs: {pipe-strained: always, flange-moves-shaft: always, flanges-forced: usually, shafts-out-of-line: usually,
      casing-distorted: usually, alignment-not-holding: often, alignment-out: often, pipe-unsupported: sometimes,
      nozzle-cracked: sometimes, foot-cracked: rarely, since-new: sometimes, after-overhaul: sometimes, repeat-failure: often,
      pressure-part-cracked: sometimes, pipework-altered: often, fault-stays-with-position: sometimes, smooth-off-its-base: rarely,
      vibration-high: often, tight-spot-each-turn: rarely, motor-trips: rarely, pipework-shakes: rarely}
    look_alikes:
      misalignment: Plain misalignment does not change when the flanges are loosened.
      soft-foot: A soft foot answers to a hold-down bolt, and shows with the pipes off.
    confirm: Watch dials on the pump shaft while each flange is loosened. More than 0.002 in (0.05 mm) is pipe strain.
    confirm_warning: Lock out, isolate, drain and let cool first. Support the pipe and stand clear, as it may spring.
    now: [Refit the pipe until the flanges meet and the bolts slide in by hand., Check the casing for cracks and rubs., Realign.]
    lasting: [Build pipework outward from the pump., Record the shaft movement whenever the flanges are bolted.]
    verify: The shaft moves less than 0.002 in (0.05 mm) as the flanges are tightened.
    advice: [alignment-order]
    iso_mechanism: "1.4"
    iso_cause: "2.2"
    source: bachus ch. 10
    examples: ["needed a come-along to get the flange on, and the seal keeps failing"]
  - id: piping-unsupported
    code: pipe-strain
    name: The pump carries the pipe's weight or thrust
    explanation: With a support lost or settled, or a bellows untied, the nozzles take loads meant for the steelwork.
    origin: design
    signs: {pipe-unsupported: always, pipe-strained: usually, flange-moves-shaft: usually, flanges-forced: often,
      shafts-out-of-line: usually, casing-distorted: usually, nozzle-cracked: sometimes, alignment-not-holding: often,
      alignment-out: often, foot-cracked: rarely, came-on-slowly: sometimes, repeat-failure: often, pressure-part-cracked: sometimes,
      pipework-altered: often, fault-stays-with-position: sometimes, smooth-off-its-base: rarely, vibration-high: often}
    look_alikes:
      looseness: A loose base shows movement at its own joints, whatever the pipe does.
    confirm: Watch dials on the shaft while a jack takes the pipe's weight, or while the line is filled.
    confirm_warning: Lock out the driver, and keep out from under the pipe.
    now: ["Prop the pipe, then repair the supports and set them with the line full.",
      Depressurise before working on a bellows. Ask the piping designer whether it needs tie rods or anchors., Realign.]
    lasting: [Support both lines close to the pump., Add pipe supports to the inspection round.]
    verify: The alignment is the same with the line empty and full.
    advice: [alignment-order]
    iso_mechanism: "1.4"
    iso_cause: "2.2"
    examples: ["pipe hanger is broken and the discharge line is hanging on the pump, casing joint weeps"]
  - id: piping-expands
    code: pipe-strain
    name: Hot piping expands against the pump
    explanation: A line with no room to grow pushes on the nozzle as it heats.
    prior: unusual
    origin: design
    signs: {pipe-grows-into-pump: always, pipe-strained: usually, liquid-hot: usually, trouble-when-warm: usually,
      vibration-follows-heat: often, alignment-moves-hot: usually, pipe-unsupported: often, flange-moves-shaft: sometimes,
      flanges-forced: sometimes, shafts-out-of-line: usually, casing-distorted: often, free-when-cold: sometimes,
      service-very-hot: often, pipework-altered: sometimes, no-cold-offset: sometimes, trouble-in-hot-weather: rarely,
      vibration-builds-after-start: sometimes}
    against: [same-hot-and-cold]
    look_alikes:
      thermal-growth: The pump's own growth is upward and matches the calculation; a pipe pushes along its run.
    confirm: Log the pump's movement as the line heats, and check that its hangers, guides and loops move as drawn.
    confirm_warning: The casing and pipes will burn.
    now: [Free stuck guides and shoes with the line cold.,
      "Have travel stops taken out of spring hangers only with the line full and the load on the spring, as their maker directs."]
    lasting: [Have the line's flexibility checked against the allowed nozzle loads., Anchor it so that it grows away from the pump.]
    verify: The hot alignment matches the target.
    iso_mechanism: "1.4"
    iso_cause: "1.0"
    source: bachus ch. 10
    examples: ["hot oil line has no expansion loop, pipe expands and pushes the pump over"]
  - id: foot-short-or-angled
    code: soft-foot
    name: One foot is short or sits at an angle
    explanation: Bolting down a foot that does not touch twists the frame, distorting the bearing bores and a motor's air gap.
    prior: common
    origin: maintenance
    signs: {soft-foot-found: always, foot-lifts: always, foot-gap: usually, hold-down-changes-it: usually,
      alignment-not-holding: often, shafts-out-of-line: often, casing-distorted: often, vibration-1x: often, vibration-high: usually,
      foot-cracked: sometimes, shims-poor: sometimes, load-path-oval: sometimes, motor-moved: sometimes, alignment-out: sometimes,
      after-overhaul: sometimes, since-new: sometimes, noisy: sometimes, motor-replaced: often, vibration-electrical: often,
      motor-hums: sometimes, smooth-off-its-base: sometimes, fault-stays-with-motor: sometimes, motor-rotor-faulty: rarely,
      motor-hot: rarely, coupling-worn: rarely}
    look_alikes:
      looseness: Tightening helps a loose machine, and makes a soft foot worse.
      pipe-strain: If the lift goes when the flanges are loosened, the pipe is the cause.
      driver-fault: Hum at twice line frequency from a soft foot falls when that bolt is eased.
    confirm: Put a dial on each foot in turn and loosen its bolt. More than 0.002 in (0.05 mm) of lift is soft foot.
    confirm_warning: Lock out the driver first.
    now: [Map the gap with feelers and shim it out; step the shims under an angled foot., Torque in a cross pattern and realign.]
    lasting: [Machine the pads flat if the base is twisted., Check for soft foot before every alignment.]
    verify: No foot lifts more than 0.002 in (0.05 mm), and the alignment repeats.
    advice: [shim-practice, alignment-order]
    iso_mechanism: "1.4"
    iso_cause: "2.2"
    source: bachus ch. 10; rotalign
    examples: ["motor rocks on the diagonal and a feeler goes under one foot"]
  - id: foot-on-bad-shims
    code: soft-foot
    name: A foot sits on dirt or a springy shim pack
    explanation: Rust, paint or many thin shims give under the bolt, so the frame twists though no gap shows.
    origin: maintenance
    signs: {soft-foot-found: always, shims-poor: always, foot-lifts: usually, hold-down-changes-it: usually,
      alignment-not-holding: usually, foot-gap: sometimes, shafts-out-of-line: often, casing-distorted: sometimes, vibration-1x: often,
      vibration-high: usually, motor-moved: sometimes, alignment-out: sometimes, motor-replaced: sometimes,
      vibration-electrical: often, smooth-off-its-base: sometimes, fault-stays-with-motor: sometimes, motor-rotor-faulty: rarely,
      motor-hot: rarely, noisy: sometimes}
    look_alikes:
      looseness: Loose bolts turn with a spanner. A springy foot moves with its bolt at full torque.
    confirm: A dial shows lift at the foot although a feeler will not go under it.
    confirm_warning: Lock out the driver first.
    now: [Clean the foot and its pad to bare metal., Replace the pack with a few thick shims and realign.]
    lasting: [Stock pre-cut stainless shims., Make a solid packer where the pack is thick.]
    verify: No foot lifts more than 0.002 in (0.05 mm).
    advice: [shim-practice]
    iso_mechanism: "1.4"
    iso_cause: "3.3"
    source: bachus ch. 10
    examples: ["stack of rusty shims under the motor, alignment never repeats"]
