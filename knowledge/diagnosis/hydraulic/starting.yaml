# Warm-up, quenching, and too many starts.
terms:
  - {id: warm-up, says: [warm up, warmup, preheat, pre heat, warm through, warming line, heat soak, soak time, cool down, cooldown, precool,
      pre cool, chill down, warm pre rinse]}
  - {id: hot-stream, says: [hot $liquid/oil/wash/caustic/service/cleaning/condensate/stream/solution/cip, hot pump/casing, hot .. pump, steam, steam out, sip, boiling]}
  - {id: cold-stream, says: [cold $liquid/rinse/flush/makeup/make/feed/solvent/main/return/reserve/seal/acid/purge, cold .. water, rain, downpour, hose down, fire hose, chilled water, fire water]}
  - {id: pressure-tank, says: [pressure tank, bladder tank, pressure vessel, expansion vessel/tank, accumulator, hydropneumatic tank, diaphragm tank, cushion tank, hydrophore]}

findings:
  - id: no-warm-up
    label: It was started without a proper warm-up or cool-down
    part: history
    background: rare
    question: Was it put on hot, or very cold, liquid without being brought slowly to temperature?
    says:
      - NO $warm-up + UNLESS $bearing|$motor|$oil
      - $warm-up + skip|rush|too fast/quick/short|$blocked|$shut|instead|not follow|bypassed|drop|cut short
        + UNLESS $casing $warm-up|$pressure|$flow
      - cold pump/standby/spare/casing/branch|jacket .. cold|pump .. cold|start .. cold|from cold + $hot-stream|
        straight on/onto|$any-temperature product/oil/liquid/water/service + UNLESS tracing|cold $liquid|set up|target|
        steam turbine|hot well
      - cryogenic|lng|liquid nitrogen/oxygen + start .. minute after
      - cold branch/pump + open in one
      - jacket steam/heating off ~ start|let in ~ seize|lock|pick up|bind
      - keep/stand/sit cold ~ $idle-pump ~ hot oil|$any-temperature service|feedwater
      - hurry|rush|impatient ~ cryogenic|liquid nitrogen/oxygen|lng ~ procedure|minute
      - bleed/small line|small bypass|small bore line + $shut ~ standby|spare|idle pump ~ feed pump|feedwater|hot oil
    hints:
      - standby|spare + auto start|cut in|swing into|start ~ seize|lock up|$cracked|screech ~ feedwater|feed pump|hot oil|
        residue|bottoms
    denies: [properly/fully/always $warm-up|$warm-up .. by/per procedure/book]
    source: course Some Other Operational Aspects
    examples: [started on hot oil with no warm up]
  - id: rapid-temperature-change
    label: The liquid's temperature changed abruptly
    part: history
    background: rare
    question: Does the pump go abruptly from hot liquid to cold, or from cold to hot?
    says:
      - thermal shock|temperature shock|thermal transient|thermal cycling|thermally shock
      - $hot-stream + $cold-stream + UNLESS $relieved|tracing|quiet|put on|standard|hose .. with|$bearing|jacket
      - $cold-stream + hit|onto|into|on|admit|enter + hot + UNLESS $relieved|$bearing
      - $cold-stream + hit|admit|open|dump|straight after + UNLESS $relieved ~ $cracked|seize|shatter ~ $any-temperature|hot|
        boil
      - temperature + sudden|abrupt|rapid|in minute/second|in under|in $number minute/second + UNLESS $bearing|$motor|$casing|
        $oil|$seal|reading|signal
      - fast/rapid/quick/sudden heat/cooling/quench|heat/cool/warm .. too fast/quickly
      - $any-temperature + change/switch/swap to + rinse|wash|flush|feed
      - $any-temperature to $any-temperature + in .. minute/second + UNLESS $bearing|$motor|$gland|$oil|housing|reading|signal|
        back to normal
      - swing/switch/change from chilled/cold/hot to hot/cold/chilled
      - $hot-stream + let in quick/fast|in one go|as slug|dump in|all at once
      - $cold-stream + meet|charge into ~ $any-temperature
      - $cracked|$broken + after/when .. flush/rinse/$cold-stream ~ $any-temperature|hot
      - $any-temperature caustic/water/liquor/wash/oil + arrive|follow|come in|hit|let in + UNLESS $bearing ~ seize|lock up|
        stall|$cracked
      - fire hose|hose down|$cold-stream + on|restore|turn .. into + UNLESS $bearing|$motor|$relieved ~ $cracked|rub
        ~ $any-temperature ~ UNLESS $corroded
      - cold/chilled .. rinse/flush/wash + follow|directly|straight after ~ $any-temperature|hot|steam ~ UNLESS $bearing
    denies: [temperature .. ramp gently/slowly]
    source: course Some Other Operational Aspects
    examples: [cold water hit the hot casing]
  - id: casing-unevenly-hot
    label: The top of the idle casing is much hotter than the bottom
    part: casing
    stage: stopped
    background: rare
    question: On standby, is the top of the casing much hotter than the bottom?
    warning: Use a thermometer, not a hand.
    says:
      - top + bottom + $casing|barrel|case + difference|hotter|$any-temperature|degree
      - stratify|stratification|thermal bow|rotor bow|hog + UNLESS load|flow
      - one half/side $casing + hotter|colder
      - $casing|case + hump|banana
  - id: clears-as-heat-evens
    label: It binds or shakes at first and frees as the heat evens out
    part: history
    question: Does it bind or shake at first, then come right by itself as the heat evens out?
    says:
      - $vibration|1x|rub|tight|leak|bind + fade|die away|smooth out|settle|take up|free + after/in .. minute/hour ~ hot|
        $any-temperature|restart
      - next day/morning/afternoon|minute later|after few minute + turn .. freely/easily/hand|spin freely|free again ~ seize|
        lock up|stall|not turn|screech ~ hot|$any-temperature|cryogenic|caustic
  - id: brittle-part-cracked-clean
    label: A brittle part is cracked clean through, with no wear or heat marks
    part: casing
    question: Is a ceramic or cast part cracked clean through, with no wear or heat marks?
    says:
      - ceramic|sic|silicon carbide|tungsten|cast iron|white iron + $cracked|in two + UNLESS heat crack|radial|heat check|
        $flange|$foot|craze|blister|hairline|$melted
      - $cracked + clean across|clean line|with ping/tick/snap
      - network|craze|web + $cracked + shallow|fine|dried mud + UNLESS $oring|$seal-face|branch
      - glass lining/lined + $cracked|flake|spall
      - single/one clean/straight .. $cracked/$broken
  - id: short-cycling
    label: It starts and stops very often
    part: history
    background: rare
    question: Does it start more than about ten times an hour?
    how: Count the starts for ten minutes, or read the start counter. Large motors allow far fewer.
    says:
      - short cycle|rapid cycle|rapid cycling|cycle on and off|cycle .. constantly/rapidly/continually|constantly cycle|
        stop start|start stop .. all/constantly
      - on and off|on off|cut/kick/click in and out|start and stop|stop and start + every .. second/minute|all day/night|
        constantly|keep|times .. hour/day/minute|continually|frequently|rapidly|stutter|with every + UNLESS $impeller|at every
      - start|restart|cut in|kick in/on/again|click|wake|come on|relevel|light dip|short cycle + every .. second/minute|
        every $any-duration|times minute|twice minute + UNLESS $relief-valve|$check-valve|week|month|hour
      - too many/frequent/excessive/repeated start/restart/starting|start/restart .. too often/frequently/repeatedly|
        on starts per hour|start counter|jog .. repeatedly
      - start/restart/run/cycle .. $number times + minute|shift
      - $number start/restart/cycle/attempt + minute|shift
      - on/run for $any-duration + off for|on for .. second
      - on for $number second & off for
      - start|restart|switch|run|repeat + times minute|$number times shift
      - cycle whole time|cycle all day/night|never rest|bump on for|retrigger
      - run/on .. $number second + UNLESS $trips|then|only|$seal & rest|off $number|$number off|off for
      - start/run up .. again and again|start/switch .. for each/every + UNLESS bang|noise
      - restart .. $number times + hour|minute|row
      - in and out + constantly|continually|all day
      - frequent/repeated/excessive/many .. start/stop .. cycle/stop/start|frequent/excessive cycling + UNLESS thermal|
        temperature|pressure
      - on for .. second & off for
      - start inhibit|starts per hour limit
      - click in and out|bounce on and off + UNLESS $relief-valve
    hints:
      - every few second ~ pressure switch|switch click|capacitor|pressure tank
      - make/build/reach pressure in .. second ~ $motor
      - $number cycle/start + counter|month|week
      - empty .. in .. second ~ $motor|$trips|$coupling
    denies: [run continuously|continuous duty|run 24/7|one start .. day/week]
    examples: [cuts in every 20 seconds]
  - id: pressure-tank-waterlogged
    label: The pressure tank has lost its air, or there is none
    part: discharge-side
    background: rare
    about: [pressure-tank]
    question: Is the pressure tank full of water, or without its air charge?
    how: Tap it from top to bottom. A sound tank rings hollow near the top.
    warning: Lock out the pump and release the water pressure before checking the charge.
    says:
      - $pressure-tank + waterlog|water log|flat|solid|full|no/lose/zero .. air/charge/precharge|$failed|$shut|too small|heavy|
        rupture + UNLESS barrier|$seal
      - NO $pressure-tank
      - waterlog|waterlogged|water .. out .. schrader/air valve
      - air charge/cushion + go|lose
      - $pressure-tank + hold only|tiny|undersize
      - tank + feel heavy|sound solid|dull sound ~ well|booster|switch|cycle|capacitor
  - id: control-band-narrow
    label: The start and stop settings are too close
    part: instruments
    background: rare
    question: Are the start and stop settings close together?
    says:
      - float|probe|setpoint|set point|level setting/switch|electrode|start level|stop level|cut out + too close|close together|
        closer|only .. apart + UNLESS $shaft
      - deadband|dead band|hysteresis|switch differential + set to|narrow|small|tight|change|reduce|too
      - NO deadband|hysteresis
      - tiny/small wet well|tiny/small receiver/pit/sump|receiver/pit/sump/well tiny|receiver/pit/sump/well too small ~ start|
        cycle|second|float
      - off delay|minimum run timer + $missing
      - NO run timer|minimum run
      - $any-length between on and off|switch/float $any-length apart
  - id: starter-worn
    label: Contactors or switches burn out
    part: driver
    question: Do contactors, switches or start capacitors keep burning out?
    says:
      - contactor|starter|switch contact|microswitch|capacitor + burn|weld|pitting|erode|wear out|worn out|not last|$failed|
        third|second|replace twice + UNLESS $trips
  - id: on-off-control
    label: A pressure or level switch starts and stops it
    part: instruments
    role: context
    background: occasional
    question: Does a pressure switch or a level switch start and stop it?
    says:
      - jockey|hydrophore|pressure switch|float switch|cut in + UNLESS $seal|barrier|$oil-system|lag|standby
      - $pressure-tank + UNLESS $seal|barrier|reflux|nitrogen

readings:
  - id: starts_per_hour
    label: Starts an hour
    kind: number
    part: history
    says: [$number start/restart/cycle/run/times/stop .. hour|$number cut in .. hour|starts per hour $number + UNLESS $any-duration]
    bare: ""
    plausible: ["0", "3600"]
    examples: [40 starts an hour]
  - id: starts_per_day
    label: Starts a day
    kind: number
    part: history
    says: [$number start/restart/cycle/times/stop .. day + UNLESS $any-duration|$grease|$oil|vent|fill]
    bare: ""
    plausible: ["0", "86400"]
    examples: [restarted 200 times a day]

rules:
  - id: many-starts-an-hour
    all: [starts_per_hour > limit:starts-per-hour]
    then: [short-cycling]
    because: That is more starts than most motors are built for.
    example: 40 starts an hour
  - id: many-starts-a-day
    all: [starts_per_day > 100]
    then: [short-cycling]
    because: So many starts a day wear the motor, starter and drive far faster than running does.
    example: restarted 200 times a day

choices:
  - id: why-it-cycles
    part: instruments
    needs: [short-cycling]
    question: What do the controls show?
    options: [pressure-tank-waterlogged, control-band-narrow, starter-worn]

mechanisms:
  - id: starting-wear
    name: Each start heats the motor and jolts the drive
    explanation: A start draws several times the running current and throws full torque on the coupling and keys.
    background: rare
    signs: {starter-worn: usually, motor-trips: sometimes, repeat-failure: often, seal-leaks: sometimes,
      bearing-failed: rarely, shaft-fatigue: sometimes, motor-hot: often, motor-burnt-out: often, switchgear-faulty: often,
      coupling-worn: sometimes, motor-rotor-faulty: sometimes, impeller-drive-failed: rarely, fracture-diagonal: sometimes,
      impeller-loose: sometimes, coupling-bad-though-aligned: sometimes, fracture-at-notch: sometimes,
      failed-within-months: sometimes, insulation-low: rarely, thrust-end-distress: rarely, coupling-perished: sometimes,
      protection-trips-pump: rarely, trouble-at-start: sometimes}

causes:
  - id: started-without-warm-up
    code: thermal-shock
    name: Started without an even warm-up
    explanation: The rotor reaches temperature before the casing, or the top before the bottom, so parts bow and clearances close.
    origin: operation
    prior: common
    signs: {no-warm-up: always, casing-unevenly-hot: often, rapid-temperature-change: often, internal-contact: usually,
      liquid-hot: usually, trouble-at-start: usually, clears-as-heat-evens: usually, casing-leaks: often,
      vibration-high: often, seal-leaks: sometimes, stood-idle: sometimes, casing-burst: rarely,
      brittle-part-cracked-clean: sometimes, vibration-1x: sometimes, rings-galled: sometimes, free-when-cold: sometimes,
      service-very-hot: sometimes, service-very-cold: sometimes, casing-hot: sometimes, rub-marks: sometimes,
      liquid-too-cold: sometimes, liquid-volatile: sometimes, face-cracked: sometimes, shaft-tight: often,
      motor-trips: sometimes, no-minimum-flow: rarely, tight-spot-each-turn: rarely, one-operators-habit: rarely}
    look_alikes:
      thermal-growth: Growth misaligns the set for as long as it is hot; this passes once the heat is even.
      rotor-rub: Clearances built too tight rub when cold as well.
    confirm: Before the next start, measure the casing's top and bottom against the liquid, and turn the shaft by hand.
    confirm_warning: Lock out before turning the shaft, and guard against burns.
    now: [Let the temperature even out and check that the shaft turns freely., Inspect the rings and joints if it rubbed.]
    lasting: [Keep a warm-up flow through the standby pump and lag the casing., Write the maker's heating rate into the start procedure.]
    verify: It starts smoothly with dry joints after a full warm-up.
    iso_mechanism: "1.4"
    iso_cause: "3.2"
    source: course Some Other Operational Aspects
    examples: ["Spare put on hot oil without warm up, it seized."]
  - id: quenched
    code: thermal-shock
    name: A sudden change of liquid temperature
    explanation: The wetted surface shrinks or grows before the metal behind it. Ceramics and cast iron crack, and joints open.
    origin: operation
    prior: common
    signs: {rapid-temperature-change: always, brittle-part-cracked-clean: usually, casing-burst: often, liquid-hot: usually,
      casing-leaks: often, seal-leaks: sometimes, internal-contact: sometimes, ceramic-bearings-shattered: sometimes,
      repeat-failure: sometimes, began-suddenly: sometimes, no-warm-up: sometimes, face-cracked: often,
      faces-undamaged: sometimes, casing-hot: often, shaft-tight: sometimes, service-very-hot: sometimes,
      foot-cracked: sometimes, lining-breached: sometimes, pressure-part-cracked: often, clears-as-heat-evens: sometimes,
      cracks-branching: rarely, motor-trips: rarely}
    look_alikes:
      dry-running: Dry running leaves heat marks and scoring beside the cracks.
      pressure-surge: Surge comes with a bang and forces the joints outward.
    confirm: Set the time of each failure against the temperature trend or the cleaning sequence.
    now: [Replace the cracked parts and check the rest with dye penetrant.]
    lasting: [Ramp or temper each change of temperature., Choose ductile metals and faces that stand thermal shock.]
    verify: No cracks after a month of the usual cycles.
    iso_mechanism: "2.5"
    iso_cause: "3.2"
    source: course Some Other Operational Aspects
    examples: ["Cast iron casing cracked when cold water hit it while hot."]
  - id: no-pressure-cushion
    code: frequent-starts
    name: The pressure tank gives no cushion
    explanation: With no air to compress, the pressure runs from cut-in to cut-out in seconds.
    origin: maintenance
    signs: {short-cycling: always, pressure-tank-waterlogged: always, starting-wear: usually, output-unsteady: sometimes,
      pump-oversized: rarely, demand-low: sometimes, on-off-control: usually}
    look_alikes: &cycle_alikes
      system-leak: A leak makes it cycle with every outlet shut.
      driver-fault: A motor or supply fault shows in the running current, not only in the count of starts.
    confirm: Isolate and drain the tank, then check its air charge. Water at the air valve means a burst bladder.
    confirm_warning: Lock out the pump and release the water pressure first. Never charge a corroded tank.
    now: [Recharge the tank to just under the cut-in pressure or replace it.]
    lasting: [Size the tank for the motor's allowed starts and check its charge twice a year.]
    verify: Starts an hour are within the motor maker's limit.
    iso_mechanism: "2.7"
    iso_cause: "3.3"
    examples: ["Short cycling, pressure tank is waterlogged."]
  - id: controls-cycle-the-pump
    code: frequent-starts
    name: The controls or the routine start it too often
    explanation: A narrow control band, a small sump or a start for every batch gives more starts than the motor and drive can stand.
    origin: design
    prior: common
    signs: {short-cycling: always, control-band-narrow: usually, starting-wear: usually, submersible: sometimes,
      pump-oversized: rarely, on-off-control: usually}
    look_alikes: *cycle_alikes
    confirm: Log the starts for a day and compare them with the motor maker's limit.
    now: [Widen the band between start and stop., Let a hot motor cool before another start.]
    lasting: [Add a minimum run time and alternate the pumps., Use a variable-speed drive or a bypass so that it can keep running.]
    verify: Starts an hour are within the motor maker's limit.
    iso_mechanism: "2.7"
    iso_cause: "3.1"
    examples: ["Starts 40 times an hour, floats are too close together."]
