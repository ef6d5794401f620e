terms:
  - {id: supply-leads, kind: part, says: [lead, phase, leg, wire, core, conductor, tails, polarity, u v w], not_in: [single phase, three phase, 3 phase, pencil lead, lead time, wire draw, lead to, dead leg, wet leg, phase angle,
      phase reading, phase shift, phase flip]}
  - {id: crossed, kind: condition, says: [swap, cross, reverse, interchange, transpose, flip, switch round, switch over, change over, wrong way, wrong order, different order, different .. order, opposite terminal, land differently, mix up, back to front]}
  - {id: anticlockwise, says: [anticlockwise, anti clockwise, counterclockwise, counter clockwise, ccw, acw]}
  - {id: arrow, says: [arrow, rotation sticker, direction sticker, rotation plate, rotation label]}
  - id: electrical-gear
    kind: part
    says: [mcc, switchboard, switchgear, starter, contactor, control panel, panel, feeder, cable, transformer, breaker, busway,
      bucket, wiring, power line, plug and socket, power supply, disconnect switch, motor control center]
    not_in: [screen panel, bucket sample, bucket test, to bucket, solar panel, wiring diagram, cable tray, cable tie,
      throttle cable, tach cable, wire wound]
  - id: turning-backwards
    says: [run/turn/spin/rotate/go $backwards, run/turn/spin/rotate in reverse]
  # Said of a pump that the liquid drives backwards while its motor is off.
  - id: driven-by-backflow
    says: [backflow, back flow, reverse flow, by .. flow, windmill, stopped pump, idle pump, when .. stop/off/idle,
      after .. stop/trip, $check-valve .. pass/leak/stuck/fail, motor off/stopped, still/while spin backward, when switch off]
  - id: other-supply
    says: [rental/hire/temporary/portable/standby/emergency .. generator/genset, generator fed, hire generator,
      temporary .. power/supply/feed, shore power, phase/rotary converter, different/other/new/both socket,
      run/station/pump/when .. on generator/genset, from generator/genset, generator/genset .. hook up]

findings:
  - id: rotation-reversed
    label: The shaft turns against the arrow
    part: driver
    background: rare
    stage: running
    question: Does the shaft turn against the arrow on the casing?
    how: Watch the shaft or motor fan as it coasts to rest. A centrifugal turning backwards still pumps, but weakly.
    warning: Uncouple before jogging a pump with a screwed-on impeller or threaded lineshaft. Reverse rotation unscrews them.
    about: [rotation]
    says:
      - $arrow + against|opposite|disagree|contrary|other way|wrong way + UNLESS $check-valve|$valve|cartridge|$strainer
      - $arrow + not agree|not match + UNLESS $check-valve|$valve
      - $arrow & not agree|not match ~ coast|shaft|rotation
      - $anticlockwise ~ clockwise|cw ~ $arrow|drawing|should|plate|identical|twin|manual ~ UNLESS casting|stage
      - $coupling|$shaft|fan + go/turn/run/spin against + sticker|label|marking
      - turn/spin/rotate/run counter/opposite/contrary/against .. $rotation
      - wrong/reverse/reversed/incorrect/backward/opposite rotation|$rotation wrong/reverse/incorrect/backward + UNLESS $check-valve|$driven-by-backflow|standby|idle|vane|$seal|allow|rated for
      - take off other way|kick/twist/jerk $backwards + UNLESS $belt|$valve
      - $turning-backwards|wire $backwards + UNLESS $check-valve|standby|changeover|idle|$stopping|stop|briefly|few second|whenever|backflush|clear|$bearing|$seal|$valve|$impeller|$flow|$liquid|to turn|commissioning ~ UNLESS $driven-by-backflow
      - check/verify .. $rotation|$rotation check & found wrong/backward/reverse|backward|wrong way + UNLESS $check-valve|$driven-by-backflow|$impeller ~ UNLESS right way now|now .. right way
    denies:
      - turn/spin/run/rotate/go .. right/correct/proper way|turn/spin/run/go .. way .. $arrow|turn/spin .. as .. $arrow|turn/spin with .. $arrow
      - speed/rpm and $rotation $fine|$rotation and speed/rpm $fine|correct/right rotation
      - $rotation + checked|verify|confirm|prove|agree|match + UNLESS no one|nobody|need|wrong|$backwards|during|for rotation
      - follow/match .. $arrow|turn according to .. $arrow|$arrow checked
    source: course Hydraulic Malfunction; bachus ch. 15
    examples: [motor is running backwards, fan turns opposite to the arrow]
  - id: phases-swapped
    label: The supply leads are crossed
    part: driver
    background: rare
    question: Are two supply leads crossed, or does a phase-sequence meter show the wrong order?
    how: Ask an electrician to compare the leads with the drawing or the old photographs.
    warning: Leave terminal boxes and panels to an electrician.
    says:
      - phase sequence/order/rotation|sequence relay|phase relay|phase monitor + $wrong|reverse|red|alarm|trip|different|jumper|fault
      - l1 l3 l2|l3 l2 l1|l2 l1 l3
      - hose|quick coupling|hydraulic line + opposite port|wrong port|crossed ~ hydraulic
      - $supply-leads + $crossed + UNLESS $no-help|$impeller|stay|suit|roll|degree|$coupling ~ UNLESS now .. right way|right way now|year since
      - black to positive|red to negative|wrong polarity
    denies: [phase sequence/order/rotation $fine, $supply-leads + $crossed & no help|no change|no difference|no better|worse]
    source: course Hydraulic Malfunction
    examples: [two phases were swapped at the starter]
  - id: lead-swap-cures
    label: Swapping two leads restored it
    part: driver
    background: rare
    implies: [phases-swapped]
    says:
      - $supply-leads + $crossed & $better|double|restore|return|all good|back to normal|full $flow/$pressure + UNLESS year ~ UNLESS no help|no change|no difference
    source: course Hydraulic Malfunction
  - id: after-electrical-work
    label: It began after electrical work
    part: history
    background: occasional
    question: Were the motor's leads, cable, starter or supply disturbed just before it began?
    says:
      - rewire|reterminate|recable|re wire|re terminate|wire up|electrical work|cable splice + UNLESS $pipe|$coupling|element|sensor
      - reconnect|re connect + $motor|generator|$supply-leads|$electrical-gear|supply|electrician
      - $vfd|isolator + replace|renew|change|swap ~ $flow|$pressure|backward|hose
      - feed/fed/supply from different/another .. $electrical-gear
      - $electrical-gear replace/renew/change/rebuild/exchange/upgrade/repair/swap|$replaced $electrical-gear|$electrical-gear changeover + UNLESS $no-help|twice|$repeatedly|ago
      - $electrical-gear + replace|new|renew|change|changeover|rebuild|exchange|upgrade|repair|swap|temporary|rejoin + UNLESS $no-help ~ $weak-output|no $flow/$pressure|$backwards
      - $since .. electrician/sparky/sparkie/lineman|power company|utility crew + UNLESS $vibration
      - new plug|different socket/supply/outlet/feeder|old socket|$supply-leads redone/replace|newly wired|motor connect|wired by|rewound submersible
    denies: [no wiring|wiring not .. touch/alter/change|no electrical work]
    source: course Hydraulic Malfunction
    examples: [the motor was rewired last week]
  - id: motor-replaced
    label: The motor or gearbox was changed or repaired
    part: history
    role: context
    background: occasional
    question: Was the motor or gearbox changed, or away for repair, just before it began?
    says:
      - new/replacement/spare/substitute/different/rewound motor/gearmotor/gearbox|new geared motor
      - stores issue .. motor
      - motor/gearmotor/gearbox change/replace/swap/renew/rewound/rewind/exchange|change/replace/swap/renew motor/gearmotor/gearbox + UNLESS motor .. $bearing|$lubricant|cable
      - replace burn .. motor|submersible .. rewind
      - motor + back from|rewind|rewound|from stores|burnout + UNLESS cable
  - id: rotation-unchecked
    label: Rotation was never checked
    part: history
    question: Was it started without a rotation check after the leads were last off?
    says:
      - never/not/without .. bump/jog|without solo run|no bump test|no rotation/direction check ~ motor|electrician|wire|rotation|direction ~ UNLESS natural|resonance
      - $coupling|couple + before .. energize/energise/bump/jog
      - nobody/noone .. check/bump/jog|no one .. check/bump/jog + rotation|direction|wiring|motor
      - $supply-leads|cable + unmarked|not tag|not mark|not label|untagged|all .. black|by color|color different|as come
  - id: pumps-backwards
    label: It moves liquid from the discharge toward the suction
    part: performance
    background: rare
    question: Does it blow from the inlet and suck at the outlet while it runs?
    how: Look for bubbles or a rising level in the supply tank, and a vacuum on the discharge gauge.
    needs: [positive-displacement, axial-flow]
    says:
      - push/pump/empty/send .. back + hopper|silo|feed tank|supply tank|supply vat|drum + UNLESS $bypass|$relief-valve|$check-valve|stroke|ball
      - $discharge + pull vacuum|under vacuum|below zero|go negative|suck|draw vacuum + UNLESS $suction
      - suck .. $discharge|draw/drawing from .. discharge/process/delivery line
      - supply/feed/suction $tank + rise|fill up ~ nothing|no $flow
      - pump/push/flow/send/blow backward|pump/push/send $liquid/$oil backward|pump in reverse|pump wrong way + UNLESS $check-valve|$driven-by-backflow|standby|$stopping|stop
      - blow/blowing bubble/air + $suction|$tank + UNLESS stroke|back
      - bubble + from/out .. $suction + UNLESS $discharge|stroke ~ no/zero $pressure|not build .. $pressure ~ gear pump|vane pump|screw pump|lobe|$oil
    hints: [bubble|gurgle|boil + reservoir|bell|$strainer ~ no/zero $pressure|nothing|never lift]
    source: bachus ch. 15
    examples: [it blows bubbles out of the suction pipe]
  - id: impeller-unscrewed
    label: A screwed impeller, nut or shaft coupling has unwound
    part: impeller
    background: rare
    question: Has a screwed impeller, its nut or a lineshaft coupling unwound?
    says:
      - $impeller + along .. thread|up .. thread
      - $impeller|sleeve nut|threaded coupling|lineshaft joint|lineshaft coupling|shaft coupling + unscrew|unwound|unwind|spin off|wind off|screw off|unthread|come undone|wound itself
      - spin $impeller off
    hints: [impeller nut + back off]
    examples: [the impeller unscrewed and hit the casing]
  - id: bumped-while-coupled
    label: The motor was first tried with the pump coupled
    part: history
    background: rare
    question: Was the motor jogged for rotation with the coupling or belts already on?
    says:
      - bump|jog|blip|touch button|first try & while/still coupled|$coupling in/fit|$belt left on + UNLESS bump test
      - screech|scrape|bang|lock solid + first bump/try|during bump
  - id: threaded-impeller
    label: The impeller screws onto its shaft
    part: construction
    role: context
    background: occasional
    not_with: [positive-displacement]
    says: [threaded/screwed impeller/wheel|screw on type/impeller|impeller/wheel thread/screw on|impeller/wheel screw onto]
  - id: other-motors-reversed
    label: Other three-phase machines on the supply run backwards or weak
    part: driver
    background: rare
    says:
      - fan|conveyor|door|hood|hoist|compressor + $backwards|inward|down when|into room + UNLESS motor fan|$arrow
      - every/all three/3 phase motor/machine/pump/load + $backwards|weak|$low
      - fan|blower + weak|$backwards + same/off .. $electrical-gear
  - id: trouble-on-one-supply
    label: It happens on a generator, a temporary supply or one supply only
    part: driver
    background: unusual
    question: Is it weak on one supply (a generator, a temporary feed, the drive or its bypass) and well on another?
    says:
      - $other-supply + UNLESS $oil|raw water|engine ~ $weak-output|$flow|$pressure|longer|$noise ~ UNLESS voltage $is-low
      - $placed bypass + poor|$low|well|$fine ~ $vfd|on/through drive|contactor

causes:
  - id: leads-reversed
    code: wrong-rotation
    name: Supply phases reversed
    explanation: With two phases crossed the impeller turns backwards. It still pumps forward, at much lower head and efficiency.
    prior: common
    origin: maintenance
    not_with: [positive-displacement]
    signs: {rotation-reversed: always, after-electrical-work: usually, phases-swapped: often, lead-swap-cures: sometimes,
      motor-replaced: often, pressure-low: usually, flow-low: always, shutoff-head-low: often, noisy: often,
      efficiency-low: sometimes, power-high: sometimes, power-low: sometimes, rotation-unchecked: often,
      impeller-unscrewed: rarely, other-motors-reversed: sometimes, trouble-on-one-supply: often,
      drive-settings-changed: sometimes, pumps-backwards: rarely, head-short-throughout: sometimes, since-new: sometimes,
      after-overhaul: sometimes, began-suddenly: sometimes, submersible: sometimes, head-below-curve: usually,
      cavitation-noise: rarely, impeller-loose: rarely, vibration-high: sometimes, canned-motor: rarely,
      pressure-down-power-up: sometimes, liquid-fibrous: sometimes}
    against: [came-on-slowly]
    look_alikes:
      wrong-impeller: A double-suction impeller fitted backwards acts alike, but the shaft follows the arrow.
      wrong-speed: A slow pump is quiet and light on power; a strobe settles it.
    confirm: Watch the shaft coast down against the casing arrow. On a submersible, compare the head with the leads each way round.
    confirm_warning: Only an electrician changes leads, with the supply locked out and proved dead. A drive stays charged for minutes after it is switched off.
    now:
      - Stop, lock out and have two motor leads changed over (at the drive's output, if there is a drive).
      - Check that the impeller and its nut are still tight before restarting.
    lasting:
      - Check rotation uncoupled after any electrical work, and record it on the work order.
      - Label the leads, and fit a phase-sequence relay where generators or temporary supplies are used.
    verify: The shaft follows the arrow, and head and current are back at their logged values.
    iso_mechanism: "4.4"
    iso_cause: "3.3"
    source: course Hydraulic Malfunction; bachus ch. 15
    examples: [electrician replaced the starter and now it makes half the pressure, shaft spins against the arrow]
  - id: reverse-start-unscrews-rotor
    code: wrong-rotation
    name: A backward start unscrewed the impeller or lineshaft
    explanation: The threads tighten only in the right direction. One backward bump runs the impeller into the casing or parts the shaft.
    prior: unusual
    origin: maintenance
    not_with: [positive-displacement]
    signs: {impeller-unscrewed: always, rotation-reversed: usually, rotation-unchecked: often, after-electrical-work: often,
      motor-replaced: often, phases-swapped: sometimes, internal-contact: usually, trouble-at-start: often, since-new: sometimes,
      seal-leaks: sometimes, no-flow: sometimes, impeller-loose: sometimes, open-impeller: often, vertical-turbine: sometimes,
      failed-at-once: usually, bumped-while-coupled: usually, threaded-impeller: usually, shaft-tight: often,
      scraping-noise: sometimes, pressure-low: sometimes, impeller-drive-failed: sometimes, overhung: often,
      casing-burst: rarely}
    look_alikes:
      impeller-damage: If the rotation is right, look for a missing lock or a stripped thread.
      discharge-restriction: Backflow through a failed check valve also spins a pump backwards.
    confirm: Uncouple the motor, jog it alone, and compare its direction with the arrow.
    confirm_warning: Do not jog it coupled. Secure the loose coupling half and key first.
    now: ["Correct the rotation uncoupled, then inspect the impeller, casing, shaft thread and seal before rebuilding."]
    lasting: [Leave the coupling spacer out until the rotation check is signed off.]
    verify: The uncoupled motor turns with the arrow, and the pump turns freely by hand.
    iso_mechanism: "1.5"
    iso_cause: "2.2"
    examples: ["motor reconnected, impeller unscrewed and jammed on the first start"]
  - id: displacement-pump-reversed
    code: wrong-rotation
    name: A rotary or axial pump driven backwards
    explanation: Driven backwards it pumps backwards, runs dry, and may put pressure on a shaft seal meant for suction.
    origin: maintenance
    needs: [rotary-pump, axial-flow]
    signs: {pumps-backwards: usually, rotation-reversed: always, no-flow: usually, pressure-low: often,
      after-electrical-work: often, motor-replaced: often, phases-swapped: often, drive-settings-changed: sometimes,
      rotation-unchecked: sometimes, lead-swap-cures: sometimes, seal-leaks: sometimes, noisy: sometimes, since-new: sometimes,
      other-motors-reversed: rarely, will-not-prime: sometimes}
    look_alikes:
      not-primed: An unprimed pump still pulls a slight vacuum at its inlet; a reversed one blows there.
      relief-valve: A relief valve stuck open leaves the inlet under suction.
    confirm: Jog it for a second and watch the shaft and both gauges.
    confirm_warning: A built-in relief valve protects in one direction only. Keep both valves open.
    now: ["Stop it, correct the rotation, prime it, and check the seal and any rubber stator for dry-running damage."]
    lasting: ["Mark the direction on the pump, and check it after any change of motor, gearbox, drive or supply."]
    verify: The inlet gauge falls and the outlet gauge rises on starting.
    iso_mechanism: "4.4"
    iso_cause: "3.3"
    source: bachus ch. 15
    examples: ["new gearmotor on the lobe pump, now the outlet pulls a vacuum and nothing comes out"]
