terms:
  - {id: windings, kind: part, says: [winding, coil, coil group, stator winding, motor stator, end turn]}
  - id: volts
    kind: part
    says: [volt, voltage, line voltage, supply voltage, bus, dc bus, dc link]
    not_in: [$number volt, reduced voltage]
  - {id: insulation-test, kind: part, says: [megger, meg, megohm, mohm, insulation resistance, insulation test, ir test]}
  - id: switch-part
    kind: part
    says: [contactor, fuse, lug, terminal, terminal box, capacitor, thyristor, igbt, starter, star delta, soft starter, overload relay,
      connector, electronics module]
    not_in: [drive lug, tank terminal, tanker terminal, flex/flexible/hose/pipe connector, lng/oil/fuel terminal,
      mounting/lifting/motor lug, bypass contactor]
  - {id: prime-mover, kind: part, says: [engine, diesel, steam turbine, turbine driver, turbine driven, governor, air motor], not_in: [on diesel, diesel service, diesel transfer]}

findings:
  - id: driver-unwell
    label: The motor, drive or supply shows a fault of its own
    part: driver
    effort: medium
    question: Has an electrician found a fault in the motor, its drive or its supply?
    says: [faulty/defective motor/vfd/vsd/starter|electrical fault + UNLESS $bearing|$no-help]
    denies: [motor test/check $fine|electrically $fine|electrical $fine]
    examples: [electrician found an electrical fault]
  - id: motor-hot
    label: The motor runs hot
    part: driver
    role: effect
    background: occasional
    question: Does the motor run hotter than it used to?
    how: Use an infrared or contact thermometer on the frame.
    says:
      - $motor + $hot|thermistor|temperature .. above +
        UNLESS $bearing|engine|barely|guard|shed|$gland|$packing|complaint|warm test|$amps
      - winding thermostat/thermistor/temperature + $trips|alarm
      - motor run/too/still hot|motor overheat + UNLESS $bearing
  - id: motor-burnt-out
    label: The motor's windings have failed
    part: driver
    stage: stopped
    effort: medium
    question: Are the windings burnt, shorted or open?
    warning: This is an electrician's check. Isolate and prove dead.
    says:
      - $windings|motor + burn out|burn up|burnout|char|short circuit|short out|open circuit + UNLESS $bearing|solenoid
      - $windings + burn|black|dark|fail|short|blow|flash over + UNLESS $bearing|spring|cooling
      - turn to turn|interturn|inter turn|phase to phase short|motor fail|burn out .. motor + UNLESS $bearing
  - id: motor-hums
    label: The motor hums or struggles and does not run up
    part: driver
    question: Does the motor hum, crawl or hang without reaching speed?
    says:
      - hum|growl|buzz & not start/turn/go|standstill|click off|stall|$trips after/in .. second ~ UNLESS $bearing|$vane-rate
      - hum/buzz and/then $trips|hum/buzz loudly and/then $trips
      - not accelerate|struggle to start|slow to run up|hang at part speed|long start|longer to run up|not break away|no starting torque|cogging|motor crawl +
        UNLESS $flow|wrench
      - flick|twist|spin|push + start|run + either way|as .. switch on|by hand to
      - need .. flick/nudge/push/spin + start|go|run
    hints: [motor hum/buzz + UNLESS $vibration|$any-frequency|$bearing]
  - id: pump-turns-freely
    label: The pump itself turns freely and its duty is unchanged
    part: driver
    stage: stopped
    role: context
    background: common
    question: With the power off, does the pump turn easily by hand?
    warning: Lock out the driver first.
    says:
      - pump/shaft/wet end .. turn/spin/bar/move .. free/freely/easy/easily|pump/wet/end/shaft free|pump not jam|spin freely|free by hand|spin with .. finger|nothing bind +
        UNLESS when|until|once|on .. bench/base
  - id: insulation-low
    label: Insulation resistance is low, or it trips on earth fault
    part: driver
    stage: stopped
    effort: medium
    background: rare
    question: Does the motor or its cable test low to earth, or trip on earth fault?
    about: [insulation-test]
    warning: &electrician This is an electrician's test. Isolate and prove dead, and disconnect any drive before an insulation test.
    implies: [driver-unwell]
    says:
      - $insulation-test + low|zero|bad|fail|dead short|under one|to earth/ground + UNLESS $fine|pedestal|$bearing
      - earth/ground fault/leakage|down to earth|short/flash to earth/ground|grounded winding|rcd/gfci/elcb trip + UNLESS brush|$shaft
      - water/moisture + in .. terminal box/winding/motor + UNLESS $bearing
      - cable + nick|cut through|damage|chafe + UNLESS rejoin|transducer|transmitter|sensor|probe|throttle|tie
    examples: [motor meggers low]
  - id: phases-unbalanced
    label: The phases are unbalanced, or one is lost
    part: driver
    effort: medium
    background: rare
    question: Do the three phase currents differ by more than a tenth, or the voltages by more than 2 %?
    how: If the odd reading stays with the supply line when the leads are rolled, the supply is at fault; if not, the motor.
    warning: Live measurements are for an electrician.
    implies: [driver-unwell]
    says:
      - $volts|currents|amp|phases + unbalance|unequal|differ by|out balance|uneven between/across|phases uneven +
        UNLESS bay|pump|$vibration|1x|rotor|$impeller|angle|degree
      - single phasing + UNLESS single phase .. pump/motor/load/supply/one/unit|$number v|capacitor ~
        three phase|3 phase|fuse|contactor|leg|$windings
      - phase loss/fail|lose/drop/missing/dead .. phase|lose leg + UNLESS $vibration|1x
      - one/l1/l2/l3 phase/leg + low|high|higher|above|below|open|dead|drop|zero|down
      - one fuse blow|high leg|across .. leg/phase + UNLESS $fine|balance|same|equal
      - ohm|resistance + between lead|one phase & open|higher|differ
      - one/two third .. coil|two .. coil group
      - phases/legs .. uneven + UNLESS $vibration|$order-one
      - high/low/odd leg/phase/current/one + follow|stay with/on + lead|wire|leg|supply
      - open delta
      - phase/voltage/current imbalance/unbalance + UNLESS $fine|within|$number percent
    hints:
      - motor/supply/start single phasing|due to single phasing ~ UNLESS capacitor|$any-voltage|$any-power
      - amp/current uneven
    denies:
      - current/amp/leg/phase .. balanced/equal|current/amp/leg/phase even|balanced current/amp +
        UNLESS uneven|unbalanced|not|$vibration|field balance|even with/at/when/on
      - $volts .. $fine .. all leg/phase
    examples: [currents are unbalanced between phases]
  - id: supply-voltage-poor
    label: The supply voltage is low, dips or is wrong for the motor
    part: driver
    effort: medium
    background: rare
    question: Under load, is the voltage at the motor more than a tenth from its plate, or does it dip?
    warning: Live measurements are for an electrician.
    about: [volts]
    implies: [driver-unwell]
    says:
      - $volts $is-low|$low $volts|$volts .. dip/spike/sag + UNLESS shaft|$bearing
      - undervolt|undervoltage|under voltage|overvoltage|brownout|brown out|power quality|volt drop|frequency sag
      - link/wire/connect/strap for $number + supply|on
      - thin/undersize/long cable/cord/lead|$any-length cable/cord|cable .. $any-length|extension cord/lead|no output filter/reactor|no reactor +
        UNLESS sensor|probe ~ UNLESS $bearing
      - transformer + smaller|undersize|overload
    hints:
      - neighbor|neighbour|sawmill|welder|large load|new houses + same feeder/line/spur/transformer/supply|on .. feeder
      - lights dim/dip/flicker/pulse
  - id: switchgear-faulty
    label: A contactor, connection, capacitor or relay is faulty
    part: driver
    stage: stopped
    background: rare
    question: Is a contactor, terminal, fuse or capacitor burnt, loose, swollen or dead?
    warning: This is an electrician's check. Isolate and prove dead. Capacitors hold their charge.
    about: [switch-part]
    implies: [driver-unwell]
    says:
      - $switch-part +
        bad|burn|melt|bulge|swell|pitting|weld|blow|dead|fail|faulty|loose|discolored|brown|domed|$hot|chatter|never change|arc +
        UNLESS rtd|sensor|probe|thermocouple|transmitter|$bearing
      - thermal scan|thermography|hot spot|hot joint + lug|terminal|isolator|breaker|contactor
      - overload/relay + set .. low/wrong|faulty|nuisance
      - new relay/contactor/capacitor/starter & hold|$better
      - $trips & $amps .. below/under .. nameplate/plate/rating/fla/setting
      - star delta|wye delta ~ not .. change over|stuck/stay in star|no/not .. second clunk
      - capacitor/contactor/fuse gone
  - id: drive-faults
    label: The variable-speed drive faults or runs unevenly
    part: driver
    question: Does the drive's log show faults of its own, or does the motor run well only on bypass?
    implies: [driver-unwell]
    says:
      - $vfd|drive|controller +
        fault code|internal error|internal fault|fault out|faulty|dead|$trips .. dc|igbt|log .. low/warning/fault|at current limit +
        UNLESS $impeller|torque alarm
      - internal error|motor data + UNLESS $fine
      - direct on line|dol|across line|bypass contactor|on bypass + $fine|smooth ~ $vfd|drive ~
        $trips|unstable|ripple|oscillation|cog|fault|rough|jitter ~ UNLESS $bearing
      - carrier/switching frequency ~ whistle|whine|tone ~ UNLESS $bearing
  - id: fault-stays-with-motor
    label: The fault is there with the motor uncoupled, or moves with the motor
    part: driver
    effort: medium
    question: Is the fault still there with the motor run uncoupled?
    warning: Lock out to uncouple, secure the coupling half and key, and refit the guard before running. Never run a turbine uncoupled unless its overspeed trip is proved.
    says:
      - present/same uncoupled|coupled or not|with nothing attached/coupled
      - uncoupled|solo|motor disconnected|clutch out|motor alone|motor on own + same|still|even|present|persist|too|$trips +
        UNLESS smooth|quiet|fine|ok
      - problem/fault/trouble + follow/move .. motor
      - old/spare/other/another motor + $fine|cool|cure + UNLESS label|plate
      - fine with old one ~ new motor
      - no load current + $high
    denies:
      - uncoupled|solo|motor alone + smooth|fine|ok|good|normal|quiet
      - new/swap/change motor + no help/change/difference/better|not help/cure|still + UNLESS $bearing|frame
  - id: vibration-electrical
    label: Vibration at twice line frequency, or gone the instant power is cut
    part: vibration
    effort: medium
    background: rare
    question: Does the vibration vanish the instant the power is cut, before the speed falls?
    how: Watch a live reading as the motor is switched off. Mechanical vibration dies away with the speed.
    implies: [vibration-high]
    says:
      - twice/2x line/mains/supply frequency/freq|twice line|two times line frequency|2xlf|2lf|2fl|2 x line|2x lf|7200 cpm|6000 cpm|exactly 7200
      - 120 hz|100 hz|120hz|100hz + $spectral|sideband|hum|buzz|drone|motor + UNLESS $vane-rate|bump|natural
      - vanish|disappear|stop|drop|go + instant|instantly|immediately|at once|moment|as soon as &
        power .. cut/off|cut .. power|trip .. breaker|de energize/energise|switch off ~ $vibration|peak|hum
      - $noise|$vibration|tone + stop dead|cut off/out instant + $trips|breaker|switch off
    source: vibration-chart
    examples: [vibration peak at twice line frequency]
  - id: motor-rotor-faulty
    label: Broken rotor bars, a damaged core or an uneven air gap
    part: driver
    effort: high
    background: rare
    question: Does the ammeter swing in a steady beat at steady flow, or does a current analysis show rotor-bar sidebands?
    warning: Live measurements are for an electrician.
    implies: [driver-unwell]
    says:
      - rotor bar|pole pass|broken bar|end ring crack|crack .. end ring|mcsa|current signature/analysis + UNLESS $fine
      - air gap + uneven|different|differ|eccentric|unequal|off|vary
      - sideband + slip|pole|line frequency/freq/peak
      - lamination|core check|core loss|stator wedge|loose wedge|eccentric stator/rotor + UNLESS $fine|$seal|cavity
      - ammeter + rhythmic|rhythmically|in time|beat
    source: vibration-chart
  - id: motor-cooling-poor
    label: The motor's cooling is blocked or broken
    part: driver
    background: rare
    question: Are the motor's fins or fan choked or broken, or is it boxed in or running out of the liquid that cools it?
    implies: [driver-unwell]
    says:
      - fin|cowl|fan cover|motor fan|air inlet|motor vent + block|clog|choke|cake|pack|mat|$missing|cover in +
        UNLESS $bearing|cooler|steel block ~ motor
      - fan + snap|$broken|$missing ~ motor + $hot ~ UNLESS $bearing + $hot
      - motor + $hot|thermistor + normal/ordinary amp/load/current
      - acoustic hood/enclosure|insulated/soundproof box/cover/enclosure|no flow sleeve|no cooling shroud/jacket +
        UNLESS $bearing|$seal ~ motor|submersible|restart ~ UNLESS $bearing
      - motor fan $broken/$missing + UNLESS $bearing ~ $hot|thermistor
  - id: motor-undersized
    label: The motor is rated below what the duty needs
    part: driver
    background: rare
    question: Is the motor's rated power less than the curve shows at this duty?
    implies: [driver-unwell]
    says:
      - motor/driver/engine .. undersize/undersized/underpowered|motor/driver too small|undersize/undersized/smaller motor/driver +
        UNLESS pulley|sheave
      - duty/curve/pump need/require/show $any-power|curve $any-power ~ motor|fit ~ $trips|overload
      - absorbed/shaft/brake power .. $any-power ~ motor ~ $trips|overload|cook|burn
  - id: speed-hunts
    label: The driver's speed hunts or sags under load
    part: driver
    background: rare
    question: Does the driver's speed hunt, or sag as the load comes on?
    says:
      - $prime-mover|$speed + hunt|surge|sag|die|bog|jitter|not pull load/through|not carry|not hold .. speed/load +
        UNLESS $flow|$pressure|die away|no load|$vibration|$fine|$relief-valve
      - $speed fall/drop|lose .. $speed + as .. load/flow|under load
      - $prime-mover + stall + under load|as .. load + UNLESS $relief-valve
  - id: engine-or-turbine-starved
    label: The engine or turbine lacks fuel, air or steam, or its governor sticks
    part: driver
    background: rare
    question: Does the engine smoke or starve under load, or is the steam pressure low or the governor sticking?
    implies: [driver-unwell]
    says:
      - black smoke|fuel filter .. $blocked/filthy/dirty|water in .. fuel|fuel tank .. water/slime|injector|turbo + UNLESS $fine ~
        $prime-mover
      - governor + sticky|worn|stick|wide open|faulty
      - steam chest/inlet/supply pressure + $low
      - air motor + stall|ice|freeze
      - solar|panel string|battery + no current|melt|shade|fault|flat|weak|hail

readings:
  - id: voltage_unbalance
    label: Voltage unbalance
    kind: percent
    part: driver
    says: [voltage unbalance/imbalance]
    limit: voltage-unbalance
    above: phases-unbalanced
    examples: [voltage unbalance is 4 %]
  - id: current_unbalance
    label: Current unbalance
    kind: percent
    part: driver
    says: [current unbalance/imbalance]
    limit: current-unbalance
    above: phases-unbalanced
    examples: [current imbalance of 22 %]
  - id: supply_voltage
    label: Voltage at the motor
    kind: voltage
    part: driver
    says: [$any-voltage + motor|supply|terminal|starter + UNLESS shaft|peak|$bearing]
    examples: ["supply is 350 V, nameplate 415"]
  - id: insulation_megohms
    label: Insulation resistance (megohms)
    kind: number
    part: driver
    says: [$number megohm/mohm/meg|$number m ohm]
    bare: ""
    limit: motor-insulation
    below: insulation-low
    examples: [winding reads 0.3 megohm]

rules:
  - id: voltage-under-plate
    all: [supply_voltage.ratio < 0.9]
    then: [supply-voltage-poor]
    because: Motors are built for a voltage within about 10 % of their plate.
    example: "supply is 350 V, nameplate 415"

choices:
  - id: electrical-check
    part: driver
    effort: medium
    question: What does an electrician find at the motor and starter?
    how: Ask for volts and amps on all three phases, an insulation test, a look in the starter, and the drive's fault log.
    warning: Electrical tests are for an electrician. Isolate and prove dead before opening anything.
    options: [phases-unbalanced, supply-voltage-poor, insulation-low, motor-burnt-out, switchgear-faulty, drive-faults, motor-rotor-faulty,
      phases-swapped]
  - id: driver-look
    part: driver
    question: Is anything amiss with the driver itself?
    how: Compare its plate with the pump's data sheet, and look at its fan and fins.
    options: [motor-cooling-poor, motor-undersized, motor-speed-differs, supply-frequency-differs, speed-limited, engine-or-turbine-starved,
      trouble-on-one-supply, motor-hums]

causes:
  - id: supply-fault
    code: driver-fault
    name: Unbalanced, low or lost supply, or a faulty starter
    explanation: A small voltage unbalance makes a large current unbalance. The motor overheats or trips with no extra load from the pump.
    prior: usual
    origin: maintenance
    signs: {phases-unbalanced: usually, supply-voltage-poor: often, switchgear-faulty: often, motor-trips: usually, motor-hot: often,
      motor-hums: often, power-high: often, pump-turns-freely: usually, motor-burnt-out: sometimes, fault-stays-with-motor: sometimes,
      trouble-on-one-supply: sometimes, vibration-electrical: sometimes, noisy: sometimes, trouble-at-start: sometimes,
      speed-low: rarely, after-electrical-work: sometimes, motor-replaced: rarely, flow-low: rarely, drive-faults: rarely,
      trouble-in-hot-weather: sometimes, starter-worn: sometimes, smoke-seen: rarely, driver-unwell: always, vibration-high: sometimes,
      noise-pure-tone: sometimes, speed-hunts: rarely, output-unsteady: rarely}
    look_alikes:
      rotor-rub: A tight pump raises all three currents alike, and is stiff by hand.
      high-flow-operation: Run-out raises all three currents alike, and throttling lowers them.
    confirm: Measure volts and amps on each phase under load, at the starter and at the motor.
    confirm_warning: Live measurements are for an electrician.
    now: ["Stop resetting the trip. Have the fuse, contactor, connection or supply repaired, and test the windings before restarting."]
    lasting: ["Fit phase-loss and unbalance protection, and survey the starters with a thermal camera."]
    verify: Voltages agree within 2 % and currents within 10 %, below full load.
    iso_mechanism: "4.4"
    iso_cause: "3.4"
    examples: ["motor hums and trips, one phase is dead at the contactor"]
  - id: winding-or-cable-fault
    code: driver-fault
    name: Failed insulation or cooling in the motor or its cable
    explanation: Water, heat or voltage spikes break down the insulation until it shorts.
    prior: common
    origin: maintenance
    signs: {insulation-low: usually, motor-burnt-out: often, motor-trips: usually, motor-cooling-poor: often, motor-hot: often,
      fault-stays-with-motor: usually, pump-turns-freely: usually, phases-unbalanced: sometimes, supply-voltage-poor: sometimes,
      submersible: sometimes, motor-replaced: sometimes, variable-speed: sometimes, repeat-failure: sometimes, motor-hums: rarely,
      smoke-seen: sometimes, driver-unwell: always, stood-idle: sometimes, trouble-at-start: sometimes}
    look_alikes:
      frequent-starts: Too many starts cook a sound motor. Count them.
      liquid-properties: A heavy liquid overloads the motor and darkens all the windings evenly.
    confirm: Test the insulation and winding resistance of the motor and of the cable separately.
    confirm_warning: Isolate and prove dead, and disconnect any drive first.
    now: ["Do not re-energise it. Dry, repair or change the motor or cable, and clear its fan and fins."]
    lasting: ["Trend the insulation resistance and seal the cable entries.", "On a drive with a long cable, fit an output filter."]
    verify: Insulation resistance holds when hot and wet, and the winding temperature is normal.
    iso_mechanism: "4.5"
    iso_cause: "3.4"
    examples: ["trips on earth fault, megger reads low, pump turns freely"]
  - id: motor-rotor-or-air-gap
    code: driver-fault
    name: Broken rotor bars or an uneven air gap
    explanation: An uneven magnetic pull shakes the set, and stops the instant the power is cut.
    origin: maintenance
    signs: {vibration-electrical: usually, motor-rotor-faulty: usually, fault-stays-with-motor: usually, vibration-high: usually,
      noisy: often, motor-hot: sometimes, output-unsteady: often, motor-hums: sometimes, motor-replaced: sometimes,
      trouble-when-warm: rarely, vibration-2x: sometimes, vibration-1x: sometimes, balancing-no-help: sometimes,
      vibration-harmonics: sometimes, vibration-follows-heat: rarely, driver-unwell: always, sparks-seen: sometimes,
      vibration-builds-after-start: sometimes, phase-unsteady: rarely, came-on-slowly: sometimes, noise-pure-tone: sometimes,
      same-hot-and-cold: sometimes}
    look_alikes:
      soft-foot: A soft foot distorts the air gap too. The peak then changes as that foot's bolt is eased.
      misalignment: Twice running speed lies just under twice line frequency on a two-pole motor. Zoom in to part them.
    confirm: Cut the power while watching the spectrum, and have the current analysed under load.
    confirm_warning: Live measurements are for an electrician. Broken bars can spark, so do not restart it where vapour may burn.
    now: ["Rule out a soft foot, limit the starts, and plan a motor change."]
    lasting: ["Ask the repair shop for air-gap, core and rotor-bar tests."]
    verify: The line-frequency peak and pole-pass sidebands have gone.
    iso_mechanism: "4.0"
    iso_cause: "3.4"
    source: vibration-chart
    examples: [vibration at twice line frequency with pole pass sidebands]
  - id: drive-electronics-fault
    code: driver-fault
    name: A faulty or badly set up variable-speed drive
    explanation: The drive trips or gives uneven torque whatever the pump is doing.
    origin: maintenance
    signs: {drive-faults: always, variable-speed: always, motor-trips: usually, drive-settings-changed: often,
      supply-voltage-poor: sometimes, fault-stays-with-motor: often, switchgear-faulty: sometimes, output-unsteady: sometimes,
      motor-hums: sometimes, speed-hunts: sometimes, pump-turns-freely: usually, power-high: sometimes,
      after-electrical-work: sometimes, torque-oscillates: sometimes, coupling-worn: rarely, driver-unwell: always, noisy: often,
      vibration-high: sometimes, motor-hot: sometimes, trouble-at-start: sometimes, noise-pure-tone: sometimes}
    look_alikes:
      instrument-error: If it is steady in manual, the fault is in the signal that it follows.
    confirm: Read the fault log, compare the motor data in the drive with the plate, and run the motor uncoupled.
    confirm_warning: A drive holds a lethal charge for minutes after it is isolated.
    now: ["Enter the right motor data and retune, or have the drive repaired."]
    lasting: ["Back up the parameters, and service the drive's fans and capacitors."]
    verify: It runs through its speed range with steady current and an empty fault log.
    iso_mechanism: "3.1"
    iso_cause: "3.3"
    examples: ["VFD trips with an internal fault, even with the motor uncoupled"]
  - id: driver-undersized
    code: driver-fault
    name: The driver or magnetic coupling is too small for the duty
    explanation: The pump is on its curve, and that point needs more power or torque than the driver can give.
    origin: design
    signs: {motor-undersized: usually, motor-overload: usually, motor-hot: often, pump-turns-freely: usually, motor-replaced: often,
      since-new: sometimes, magnet-decoupled: sometimes, head-on-curve: usually, high-altitude: sometimes, motor-burnt-out: sometimes}
    look_alikes:
      high-flow-operation: If the flow is above design, the system is the cause.
      liquid-properties: Check the density and viscosity against the data sheet.
    confirm: Read the power from the curve at the real flow and density, and compare it with the driver's plate.
    now: ["Bring the current within the plate by slowing the pump, or by throttling the discharge of a radial-flow centrifugal.",
      "Never throttle a displacement or propeller pump to cut its load, and do not raise the overload setting."]
    lasting: ["Fit a driver that covers the whole curve, allowing for altitude and ambient temperature."]
    verify: Current stays below full load at the highest flow.
    iso_mechanism: "2.7"
    iso_cause: "1.1"
    examples: ["motor trips on overload at design flow, the motor is undersized"]
  - id: magnets-slipping
    code: driver-fault
    name: The magnetic coupling slips
    explanation: Once the torque passes the magnets' limit they let go, and the heat of slipping weakens them for good.
    prior: unusual
    origin: operation
    needs: [magnetic-drive]
    signs: {magnet-decoupled: always, no-flow: usually, power-low: usually, turns-without-pumping: often,
      trouble-at-start: often, casing-hot: sometimes, noisy: sometimes, liquid-hot: sometimes, liquid-thickened: sometimes}
    look_alikes:
      liquid-properties: A cold, thick liquid breaks sound magnets away. Check it before changing them.
      dry-running: Dry running wrecks the bushes and can overheat the magnets.
    confirm: Check that the inner rotor turns freely, then measure the breakaway torque against the maker's figure.
    confirm_warning: The magnets can crush fingers and upset pacemakers.
    now: ["Stop at once, since slipping heats the containment shell. Renew weakened magnets."]
    lasting: ["Fit a power monitor and a soft start, and size the coupling for the coldest start."]
    verify: It starts and reaches full flow without slipping.
    iso_mechanism: "1.0"
    iso_cause: "1.1"
    examples: ["mag drive pump decouples on start, no flow"]
  - id: engine-or-turbine-fault
    code: driver-fault
    name: The engine or turbine cannot hold its speed
    explanation: Short of fuel, air or steam, or with a sticking governor, the driver sags or hunts and the pump follows.
    prior: unusual
    origin: maintenance
    signs: {speed-hunts: usually, engine-or-turbine-starved: always, speed-low: often, flow-low: often, pressure-low: often,
      output-unsteady: often, fault-stays-with-motor: sometimes, pump-turns-freely: usually, driver-unwell: always}
    look_alikes:
      wrong-speed: A governor that is only set low holds its speed steadily.
      air-ingress: If the load swings first and the speed follows, look at the pump's suction.
    confirm: Log the speed with the fuel or steam pressure while the load is raised.
    confirm_warning: Never block or bypass the governor or the overspeed trip. Steam and exhaust parts will burn.
    now: ["Restore the fuel, air or steam supply, and free the governor linkage."]
    lasting: ["Test the set at full load on a schedule, and prove its overspeed trip after governor work."]
    verify: The speed holds steady at full flow.
    iso_mechanism: "3.1"
    iso_cause: "3.4"
    examples: [diesel engine hunts and blows black smoke under load]
