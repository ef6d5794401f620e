terms:
  - id: instrument
    kind: part
    says: [$gauge, flow meter, mag meter, pressure switch, flow switch, level switch, float switch, switch, rtd, thermocouple,
      accelerometer, prox probe, analyser, analyzer, displacer, dp cell, differential cell, ultrasonic level, level sensor, instrument,
      pitot, orifice plate, positioner, batch counter, ammeter, paddle, electrode, float, ultrasonic head, level head, needle,
      local dial]
    not_in: [switch off, switch on, switch to, switch over, switch from, selector switch, wear indicator, end float, axial float,
      feeler gauge, dial gauge/indicator, light gauge, needle valve/bearing/fitting, position indicator/probe, wave spring]
  - id: reference-instrument
    says: [test gauge, calibrated gauge, master gauge, second gauge, new gauge, another gauge, local gauge, dial gauge at, test kit,
      handheld, hand held, portable, clamp on, clamp meter, tong tester, ir gun, temperature gun, dipstick, weighbridge, grab sample,
      hydrant gauge, different accelerometer, different sensor, bucket test, mass balance, original kit, local dial, strap on,
      temporary gauge/recorder, dip tape, my tape, by dip, stopwatch, drawdown test, mechanical gauge]
  - id: remote-display
    says: [dcs, scada, hmi, plc, telemetry, display, screen, panel, trend, control room, reading, indication, signal, channel, trace,
      graphic, readout]
  - id: installed-instrument
    says: [dcs, scada, hmi, telemetry, display, screen, control room, installed one, installed gauge, transmitter, site gauge,
      panel ammeter, panel gauge, flowmeter, flow meter, level read, other gauge, old gauge, one channel, online, counter,
      pressure switch, orifice plate, rtd, ultrasonic head, indicated flow, graphic, plc, controller log, setpoint]
    not_in: [screens wash, intake/trash/bar screen]
  - id: sensing-line
    kind: part
    says: [impulse line, sensing line, sense line, impulse tube, gauge line, gauge cock, gauge port, wet leg, snubber, breather tube,
      isolating diaphragm, sample cell, impulse tubing/pipe, sensing tube, pressure/gauge tapping point, gauge tapping]
  - id: as-before
    says: [same, unchanged, identical, as before, as ever, as usual, as always, as they, exactly what, not change, no change,
      match .. last/previous, normal]

findings:
  - id: reading-doubtful
    label: The reading that raised the alarm does not stand up to a check
    part: instruments
    effort: medium
    question: Has the reading that raised the alarm been checked and found wrong?
    says: [instrument/instrumentation error/fault/problem/issue|false reading]
    examples: [turned out to be an instrument fault]
  - id: gauge-disagrees
    label: A second instrument disagrees with the installed one
    part: instruments
    background: rare
    effort: medium
    question: Does a test gauge or portable instrument, at the same point, disagree with the installed one?
    how: Check the one reading that raised the alarm, by a different method if you can.
    implies: [reading-doubtful]
    says:
      - $reference-instrument + read|say|give|same tap/spot/point|normal|steady|usual|agree with curve|on curve|record low|$number +
        UNLESS confirm|too|same reading|$bearing|$shaft ~ $installed-instrument
      - $instrument + disagree|not agree|not match|contradict
      - $instrument|$remote-display + false|wrong|inaccurate|lie to|bogus|read .. high/low by|over read|under read +
        UNLESS $rotation|$strainer|$oil|way|$bearing|false signal|last year
      - real/actual/true $pressure/$flow/level/temperature & $remote-display|$gauge
      - $remote-display|$instrument + say|read|full & when not|nearly empty + UNLESS $oil
      - display say ~ strobe/tacho say
      - false/spurious alarm/trip/reading + UNLESS bypass|bridge|disable|jumper|last year
      - $remote-display|telemetry|alarm + level|$tank & $tank|well + nearly empty|in fact|actually empty + UNLESS $oil
      - local/dial/mechanical gauge + stay|steady|sit at|usual ~ $installed-instrument + dip|jump|drop|alarm|swing
      - tank level drop|drawdown|fill time + correspond|agree|match|on curve|normal figure ~ meter|indicated|$remote-display
    denies:
      - gauge calibrated|calibrated gauge + UNLESS vendor|bring|brought|fit
      - two/both gauge agree|$reference-instrument .. confirm|$gauge .. verify|replace gauge & same|still|no change
    examples: ["transmitter says 20 psi, a test gauge reads 58"]
  - id: instrument-defective
    label: The instrument is damaged, fouled or out of calibration
    part: instruments
    background: rare
    question: Is the instrument or its cable damaged, wet or fouled, or overdue for calibration?
    implies: [reading-doubtful]
    says:
      - $instrument +
        faulty|defective|dead|drift|foul|coat|fur|cake|bad|stuck|freeze|cobweb|bury|fall off|corrode|hang up|sluggish|condensation +
        UNLESS $oil|nipple|axial|$shaft|feeler|$valve|$strainer|connection|prime|gap|$rotor|past full|gauge block|last year|dead head|dead flat
      - out calibration|never calibrate|not calibrate|last calibrate .. year|calibration overdue/drift/expire|need calibration|uncalibrated
      - $instrument|signal + cable|terminal|wire|wiring|connector|junction box|earthing + UNLESS terminal box &
        loose|wiggle|damage|chafe|wet|condensation|break|hang|splice|power tray|power cable
      - wiggle .. cable|junction box .. condensation/water/wet|scratch .. target|electrical runout|feedback arm|ski slope
      - rap|tap|knock + switch|$gauge + bring in|alarm|jump|change + UNLESS same tap|tapping point ~ alarm|$trips|auto start
      - $instrument broken + UNLESS keep|$pipe|$flange|for years|since before
    hints: [broken $instrument + UNLESS keep|$pipe|$flange]
    denies:
      - $instrument .. calibrated/verified/proved + UNLESS not|never|last|$number year|for/from/out/need calibration|overdue|expire|drift
    examples: [the pressure transmitter is faulty]
  - id: gauge-off-zero
    label: It still reads with the pump stopped, or does not return to zero
    part: instruments
    background: rare
    question: With the pump stopped and the gauge vented, does it fail to read zero?
    warning: Isolate the gauge, and vent it to a safe place. A blocked line can hold pressure.
    implies: [reading-doubtful]
    says:
      - $instrument|$remote-display|dial + pump off/stop|vented|drained|valved out|disconnect|after shutdown|stand for +
        read|still|stay|even|continue|below|alarm + UNLESS $shaft|$check-valve|fall|drop|rise|zero when
      - not return to zero/same|not zero|not go .. zero|off zero|zero peg|zero offset/error/shift + UNLESS $dial|$flow|$aligning|angle
      - even with/after .. probe/sensor .. disconnect/unplug
      - needle + below/off/above .. zero + UNLESS vacuum|$suction|run
      - $instrument|$remote-display & even with .. pump stop/off
    examples: [gauge still reads 40 psi with the pump off]
  - id: sensing-line-blocked
    label: The sensing line is blocked, frozen or dry
    part: instruments
    background: rare
    question: Is the small line to the gauge or transmitter blocked, frozen, shut or holding air?
    warning: Isolate first, and blow it down to a safe place. A blocked line can hold pressure.
    implies: [reading-doubtful]
    says:
      - $sensing-line + $blocked|freeze|full|dry out|kink|$shut|not trace|air|sludge|algae|leak|drain
      - nipple + rust shut|$blocked ~ $instrument
      - bare/untraced/unlagged tubing/$sensing-line ~ $instrument ~ frost|frosty|freeze|cold
      - tapping $blocked
  - id: instrument-set-up-wrongly
    label: The instrument is wrongly ranged, scaled or placed
    part: instruments
    background: rare
    question: Does the instrument's range, units or factor differ from what the display expects, or is it close behind a bend or valve?
    implies: [reading-doubtful]
    says:
      - k factor|ct ratio|square root|span|scaling|scaled|range|wall thickness + wrong|change|mismatch|twice|configure|different|guess +
        UNLESS $speed|trim|flow range|diameter ~ $instrument
      - transducer|transmitter|sensor & scaled $number|ranged $number|configure for
      - orifice plate|meter + $backwards|after/downstream .. bend/elbow/valve|part full
      - gauge + downstream .. control valve|above pump|in kpa|wrong unit/place/side
      - tag swap|wrong/different .. extension cable|wrong/different .. thermocouple
  - id: signal-implausible
    label: The reading jumps, freezes or moves as no pump could
    part: instruments
    background: rare
    question: Does the reading jump in an instant, or sit dead flat, while everything else stays steady?
    implies: [reading-doubtful]
    says:
      - $remote-display|level +
        freeze at/on|flat line|flatline|dead/perfectly flat|go flat|suspiciously|not respond|stuck at|never change|never move +
        UNLESS $bearing $hot|$fine|pot|other|$amps|$vibration
      - leap|jump|spike|full scale + and back|single sample|one sample|one scan|in second + UNLESS $pressure|$amps|$shaft
      - radio|walkie talkie|welder nearby + trip|spike|key
      - one channel|one probe|one sensor + only|while|adjacent|other
      - contact flicker|signal .. jump/spike
      - $remote-display|log|$instrument +
        and back within/in .. second|zero and back|$number to $number .. in .. second|one scan|single scan/sample +
        UNLESS $check-valve|bang
      - exactly $any-pressure-gauge/$number + every day|for .. month/year
  - id: process-says-pump-is-well
    label: Everything else says that the pump is well
    part: instruments
    question: Are the other signs all normal, such as fill time, current, sound and feel?
    says:
      - fill|empty|drawdown|pump down + same/usual/normal .. time/minute/hour|as ever|as usual|test .. normal|at full rate ~
        $instrument|$remote-display
      - $amps + $pressure|$flow|sound + all normal|unchanged|normal ~ $instrument|$remote-display ~
        say|read|alarm|report|complain|write up|wrote
      - pump/machine .. feel/run/sound smooth/sweet/normal|feel normal|sound .. normal|no complaint|operator .. no change|nothing felt|operator notice nothing ~
        alarm|$installed-instrument ~ UNLESS when|until|once
      - no flow alarm|low flow alarm ~ pour|plenty .. flow|good flow
      - bearing/pad .. unmarked/perfect/excellent|find .. perfect ~ alarm|indication|indicated|trip .. temperature
      - bridge/jumper/bypass .. switch/probe/float & normal|$fine
      - in hand|on manual|in manual|plug in direct + normal|steady|$fine|empty|full rate ~ $instrument|$remote-display|auto|telemetry
  - id: other-readings-unchanged
    label: One reading has moved, while the current and the others have not
    part: instruments
    role: context
    background: occasional
    question: Has only one reading changed, with the current and the other gauges as they always were?
    says:
      - $amps and $pressure/$flow/vibration|$pressure/$flow/vibration and $amps|$pressure/$flow and motor $amps + $as-before ~
        $instrument|$remote-display|test|alarm|indicated
      - same $flow & same $amps ~ $instrument|$remote-display|test
  - id: several-pumps-read-alike
    label: Several pumps changed together on one instrument or one round
    part: instruments
    question: Did several pumps go bad together, when read with the same instrument?
    says:
      - all/every .. pumps|nearly every pump + same route/round/meter/day|alarm|route ~
        accelerometer|analyser|analyzer|probe|technician|$gauge
      - same test line/meter/gauge|same flowmeter + $low|short|all
      - master/reference pump + read low/high
  - id: instrument-disturbed
    label: An instrument or the control system was changed
    part: history
    role: context
    background: occasional
    question: Was an instrument, its wiring or the control system changed just before this began?
    says:
      - new/replacement/different $instrument|different .. meter/gauge|$instrument .. replace/change/rewire/swap/rerange/relocate|re range|loan/borrowed $instrument|$instrument .. back/return from calibration +
        UNLESS $no-help|$oil|$valve|union|try|turn
      - control system|dcs|plc|software + upgrade|update|migration|change|replace
  - id: protection-trips-pump
    label: A switch or alarm stops the pump
    part: instruments
    role: effect
    background: occasional
    question: Is it a pressure, level, flow, temperature or vibration switch that stops it?
    says:
      - $trips|shut .. down|shutdown|stop + on low/high suction/inlet/level/flow/pressure/vibration/temperature/bearing
      - no flow trip/switch|dry run relay/protection/trip|leak alarm|on .. interlock|auto start on low|low pressure/flow alarm

choices:
  - id: instrument-check
    part: instruments
    question: Can the reading that raised the alarm be trusted?
    how: Vent the gauge to see it return to zero, blow down its line, and compare it with a second instrument.
    warning: Isolate before loosening a gauge. A blocked line can hold pressure.
    options: [gauge-disagrees, gauge-off-zero, sensing-line-blocked, instrument-defective, instrument-set-up-wrongly, signal-implausible,
      process-says-pump-is-well]

causes:
  - id: gauge-reads-false
    code: instrument-error
    name: A gauge or meter reads false
    explanation: The pump is doing its duty. A drifted, fouled or blocked instrument says otherwise.
    prior: common
    origin: maintenance
    signs: {gauge-disagrees: always, process-says-pump-is-well: usually, instrument-defective: often, gauge-off-zero: often,
      sensing-line-blocked: sometimes, pressure-low: often, flow-low: often, pressure-high: sometimes, signal-implausible: sometimes,
      protection-trips-pump: sometimes, instrument-set-up-wrongly: rarely, came-on-slowly: sometimes, output-unsteady: rarely,
      trouble-when-cold: rarely, motor-trips: rarely, head-below-curve: sometimes, reading-doubtful: always,
      other-readings-unchanged: often, several-pumps-read-alike: rarely, head-short-throughout: rarely, shutoff-head-low: rarely,
      flow-high: rarely, suction-pressure-low: rarely, efficiency-low: rarely}
    look_alikes:
      internal-wear: A real loss shows in two independent ways, such as head and fill time.
    confirm: Fit a calibrated gauge at the same tapping, or time a change of tank level.
    confirm_warning: Isolate and vent before changing a gauge. A blocked line can hold pressure.
    now: ["Clear the sensing line, and calibrate or change the instrument before any work on the pump."]
    lasting: ["Put the instrument on a calibration schedule, with a snubber, seal or tracing as it needs.", Check a second reading before pulling a pump.]
    verify: The installed and test instruments agree, running and stopped.
    iso_mechanism: "3.3"
    iso_cause: "3.4"
    examples: ["low pressure reported, but the gauge is faulty and does not return to zero"]
  - id: instrument-misapplied
    code: instrument-error
    name: An instrument is wrongly ranged, scaled or placed
    explanation: The instrument works, but what it shows is not what people or the controller take it to mean.
    origin: design
    signs: {instrument-set-up-wrongly: always, gauge-disagrees: usually, process-says-pump-is-well: usually,
      instrument-disturbed: often, flow-low: often, pressure-low: often, pressure-high: sometimes, power-high: sometimes,
      since-new: sometimes, after-electrical-work: rarely, head-below-curve: sometimes, left-of-bep: rarely, reading-doubtful: always,
      other-readings-unchanged: often, several-pumps-read-alike: sometimes, flow-high: sometimes, protection-trips-pump: sometimes,
      motor-trips: rarely, after-overhaul: sometimes, vibration-high: rarely, efficiency-low: rarely}
    look_alikes:
      wrong-speed: If a controller follows the false signal, the speed is wrong too. Correct the signal first.
    confirm: Check the loop from sensor to display with a known input, and correct gauge readings for height and position.
    confirm_warning: Put the loop in manual and tell the control room first. A test signal can start or stop the pump.
    now: ["Correct the range, units or factor, or move the instrument."]
    lasting: [Check the whole loop after any change of instrument or control system.]
    verify: The display agrees with an independent measurement at two points.
    iso_mechanism: "3.4"
    iso_cause: "2.2"
    examples: ["flow reads low since the new flowmeter, its k factor is wrong"]
  - id: false-trip-or-alarm
    code: instrument-error
    name: A faulty sensor, switch or cable raises false alarms
    explanation: Real temperatures and vibration take time to change, and show on more than one sensor.
    origin: maintenance
    signs: {signal-implausible: usually, instrument-defective: usually, gauge-disagrees: usually, process-says-pump-is-well: usually,
      protection-trips-pump: usually, motor-trips: often, vibration-high: sometimes, bearing-hot: sometimes, gauge-off-zero: sometimes,
      sensing-line-blocked: sometimes, instrument-disturbed: sometimes, no-flow: rarely, seal-leaks: rarely,
      output-unsteady: sometimes, began-suddenly: sometimes, thrust-end-distress: rarely, running-dry: rarely, ran-dry: rarely,
      short-cycling: rarely, reading-doubtful: always, other-readings-unchanged: sometimes, pressure-low: sometimes,
      suction-pressure-low: rarely, trouble-when-cold: rarely, after-electrical-work: rarely, flow-low: sometimes,
      trouble-in-hot-weather: rarely}
    look_alikes:
      driver-fault: The trip log shows whether the starter or a process switch stopped the pump.
    confirm: Measure the same point with a portable instrument during an event, and test the sensor and its cable.
    confirm_warning: Treat the alarm as real until it is proved false. Do not bridge a trip without authority.
    now: ["Repair or change the sensor, cable or switch, and prove that the trip works."]
    lasting: ["Seal and screen the wiring, and alarm on a failed sensor separately from a high reading."]
    verify: There are no further trips, and a test signal still stops the pump.
    iso_mechanism: "3.3"
    iso_cause: "3.4"
    examples: ["false trip on vibration, the probe cable is loose and the pump runs smooth"]
  - id: control-signal-stuck
    code: instrument-error
    name: A stuck or false signal runs the pump wrongly
    explanation: The controller believes a level or pressure that is not there, so it runs the pump dry, too fast or not at all.
    prior: unusual
    origin: maintenance
    signs: {signal-implausible: usually, gauge-disagrees: usually, instrument-defective: usually, reading-doubtful: always,
      sensing-line-blocked: sometimes, instrument-set-up-wrongly: sometimes, instrument-disturbed: sometimes, ran-dry: often,
      supply-empty: sometimes, supply-level-low: sometimes, intake-slurps: sometimes, seal-leaks: sometimes, wet-end-melted: rarely,
      smoke-seen: rarely, power-low: sometimes, motor-trips: sometimes, trouble-when-cold: sometimes, repeat-failure: sometimes,
      casing-leaks: rarely, short-cycling: rarely, process-says-pump-is-well: sometimes}
    look_alikes:
      dry-running: If the signal was right and nothing acted on it, the protection is missing.
    confirm: Compare the trend with a dip or a local gauge while the level or pressure is changed.
    confirm_warning: The pump can start by itself. Lock it out before touching the sensor, and do not enter a tank or wet well.
    now: [Run it by hand with someone watching until the signal is proved., Check the seal and bushings if it ran dry.]
    lasting: [Trip the pump from a separate switch., Alarm on a signal that stops changing.]
    verify: The display follows a real change, and the pump starts and stops at its settings.
    iso_mechanism: "3.3"
    iso_cause: "3.4"
    examples: ["the level trend was dead flat all night, the level transmitter is stuck"]
