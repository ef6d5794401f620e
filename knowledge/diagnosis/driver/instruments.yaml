terms:
  - id: instrument
    kind: part
    says: [$gauge, flow meter, mag meter, pressure switch, flow switch, level switch, float switch, switch, rtd, thermocouple, accelerometer, prox probe,
      analyser, analyzer, displacer, dp cell, differential cell, ultrasonic level, level sensor, instrument, pitot, orifice plate, positioner,
      batch counter, ammeter, paddle, electrode, float]
    not_in: [switch off, switch on, switch to, switch over, switch from, selector switch, wear indicator, end float, axial float]
  - id: reference-instrument
    says: [test gauge, calibrated gauge, master gauge, second gauge, new gauge, another gauge, local gauge, dial gauge at, test kit, handheld, hand held, portable,
      clamp on, clamp meter, tong tester, ir gun, temperature gun, dip, dipstick, weighbridge, grab sample, hydrant gauge, different accelerometer,
      different sensor, bucket test, mass balance, original kit]
  - {id: remote-display, says: [dcs, scada, hmi, plc, telemetry, display, screen, panel, trend, control room, reading, indication, signal, channel]}
  - id: installed-instrument
    says: [dcs, scada, hmi, telemetry, display, screen, control room, installed one, installed gauge, transmitter, site gauge, panel ammeter,
      panel gauge, flowmeter, flow meter, level read, other gauge, old gauge, one channel, online, counter, pressure switch, orifice plate, rtd]
  - {id: sensing-line, kind: part, says: [impulse line, sensing line, sense line, impulse tube, gauge line, gauge cock, gauge port, tapping, wet leg, snubber, breather tube, isolating diaphragm, sample cell]}

findings:
  - id: reading-doubtful
    label: The reading that raised the alarm does not stand up to a check
    part: instruments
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
      - $reference-instrument + read|say|give|same tap/spot/point|normal|steady|agree with curve|record low|$number + UNLESS confirm|too|same reading|$bearing|$shaft ~ $installed-instrument
      - $instrument + disagree|not agree|not match|contradict
      - $instrument|$remote-display + false|spurious|wrong|inaccurate|lie|lying|bogus|read .. high/low by|over read|under read + UNLESS $rotation|$strainer|$oil|way|$bearing
      - real/actual/true $pressure/$flow/level/temperature & $remote-display|$gauge
      - $remote-display|$instrument + say|read|full & when not|nearly empty + UNLESS $oil
      - display say ~ strobe/tacho say
      - false/spurious/nuisance alarm/trip/reading/signal
    denies:
      - gauge calibrated|calibrated gauge + UNLESS vendor|bring|brought|fit
      - two/both gauge agree|$reference-instrument .. confirm|$gauge .. verify|replace gauge & same|still|no change
    examples: ["transmitter says 20 psi, a test gauge reads 58"]
  - id: instrument-defective
    label: The instrument is damaged, fouled or out of calibration
    part: instruments
    background: rare
    about: [instrument]
    implies: [reading-doubtful]
    says:
      - $instrument + faulty|defective|broken|snap off|dead|drift|foul|coat|fur|cake|bad|stuck|freeze|cobweb|bury|fall off|corrode|hang up|sluggish + UNLESS $oil|nipple|axial|$shaft|feeler|$valve|$strainer|connection|prime|face
      - out calibration|never calibrate|not calibrate|last calibrate .. year|calibration overdue/drift/expire|need calibration|uncalibrated
      - $instrument|signal + cable|terminal|wire|wiring|connector|junction box|earthing & loose|wiggle|damage|chafe|wet|condensation|break|hang
      - wiggle .. cable|junction box .. condensation/water/wet|scratch .. target|electrical runout|feedback arm|ski slope
    examples: [the pressure transmitter is faulty]
  - id: gauge-off-zero
    label: It still reads with the pump stopped, or does not return to zero
    part: instruments
    background: rare
    question: With the pump stopped and the gauge vented, does it fail to read zero?
    implies: [reading-doubtful]
    says:
      - $instrument|$remote-display + pump off/stop|vented|drained|valved out|disconnect|after shutdown|stand for|slow roll + read|still|stay|even|continue|below|alarm + UNLESS $shaft|$check-valve|fall|drop|rise|zero when
      - not return to zero/same|not zero|not go .. zero|off zero|zero peg|zero offset/error/shift + UNLESS dial|$flow
      - even with/after .. probe/sensor .. disconnect/unplug
    examples: [gauge still reads 40 psi with the pump off]
  - id: sensing-line-blocked
    label: The sensing line is blocked, frozen or dry
    part: instruments
    background: rare
    implies: [reading-doubtful]
    says:
      - $sensing-line + $blocked|freeze|full|dry out|kink|$shut|not trace|air|sludge|algae|leak
      - nipple + rust shut|$blocked ~ $instrument
      - bare/untraced tubing ~ $instrument ~ frost|frosty|freeze|cold
  - id: instrument-set-up-wrongly
    label: The instrument is wrongly ranged, scaled or placed
    part: instruments
    background: rare
    implies: [reading-doubtful]
    says:
      - k factor|ct ratio|square root|span|scaling|scaled|range|unit + wrong|change|mismatch|twice|configure|different + UNLESS $speed|trim|flow range|diameter ~ $instrument
      - transducer|transmitter|sensor & scaled $number|ranged $number|configure for
      - orifice plate|meter + $backwards|after .. bend/elbow|part full
      - gauge + downstream .. control valve|above pump|in kpa|wrong unit/place/side
      - tag swap|wrong/different .. extension cable|wrong/different .. thermocouple
  - id: signal-implausible
    label: The reading jumps, freezes or moves as no pump could
    part: instruments
    background: rare
    question: Does the reading jump in an instant, or sit dead flat, while everything else stays steady?
    implies: [reading-doubtful]
    says:
      - $remote-display|temperature + freeze at|flat line|flatline|suspiciously|not respond|stuck at|never change|never move + UNLESS $bearing $hot
      - leap|jump|spike|full scale + and back|single sample|one sample|one scan|in second + UNLESS $pressure|$amps|$shaft
      - radio|walkie talkie|welder nearby + $trips|spike|key
      - one channel|one probe|one sensor + only|while|adjacent|other
      - contact flicker|signal .. jump/spike
  - id: process-says-pump-is-well
    label: Everything else says that the pump is well
    part: instruments
    question: Are the other signs all normal, such as fill time, current, sound and feel?
    says:
      - fill/empty/drawdown + same time|as ever|as usual|test .. normal ~ $instrument|$remote-display
      - $amps + $pressure|$flow|sound + all normal|unchanged|normal ~ $instrument|$remote-display ~ say|read|alarm|report|complain|write up|wrote
      - pump/machine .. feel/run/sound smooth/sweet/fine/normal|pump fine|no complaint|operator .. no change ~ alarm|$remote-display|$instrument ~ UNLESS when|until|once
      - no flow alarm|low flow alarm ~ pour|plenty .. flow|good flow
      - bearing/pad/pump .. unmarked/perfect/excellent ~ alarm|indication|indicated|$remote-display
      - bridge|jumper|bypass .. switch/probe & normal|$fine
  - id: instrument-disturbed
    label: An instrument or the control system was changed
    part: history
    role: context
    background: occasional
    says:
      - new/replacement/different $instrument|$instrument .. replace/change/rewire/swap + UNLESS $no-help|$oil
      - control system|dcs|plc + upgrade|migration|change|replace
  - id: protection-trips-pump
    label: A switch or alarm stops the pump
    part: instruments
    role: effect
    background: occasional
    says:
      - $trips|shut .. down|shutdown|stop + on low/high suction/inlet/level/flow/pressure/vibration/temperature/bearing
      - no flow alarm|dry run relay/protection/trip|leak alarm|interlock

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
      sensing-line-blocked: sometimes, pressure-low: often, flow-low: often, pressure-high: sometimes,
      signal-implausible: sometimes, protection-trips-pump: sometimes, instrument-set-up-wrongly: rarely,
      came-on-slowly: sometimes, output-unsteady: rarely, trouble-when-cold: rarely, motor-trips: rarely,
      head-below-curve: sometimes, reading-doubtful: always}
    look_alikes:
      internal-wear: A real loss shows in two independent ways, such as head and fill time.
    confirm: Fit a calibrated gauge at the same tapping, or time a change of tank level.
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
      since-new: sometimes, after-electrical-work: rarely, head-below-curve: sometimes, left-of-bep: rarely,
      reading-doubtful: always}
    look_alikes:
      wrong-speed: If a controller follows the false signal, the speed is wrong too. Correct the signal first.
    confirm: Check the loop from sensor to display with a known input, and correct gauge readings for height and position.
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
    signs: {signal-implausible: usually, instrument-defective: usually, gauge-disagrees: usually,
      process-says-pump-is-well: usually, protection-trips-pump: usually, motor-trips: often, vibration-high: sometimes,
      bearing-hot: sometimes, gauge-off-zero: sometimes, sensing-line-blocked: sometimes, instrument-disturbed: sometimes,
      no-flow: rarely, seal-leaks: rarely, output-unsteady: sometimes, began-suddenly: sometimes, thrust-end-distress: rarely,
      running-dry: rarely, ran-dry: rarely, short-cycling: rarely, reading-doubtful: always}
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
