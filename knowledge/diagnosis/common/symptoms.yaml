# What makes someone call for a mechanic. These are effects: none of them is ever the answer.
findings:
  - id: flow-low
    label: Flow is low
    part: performance
    role: effect
    background: occasional
    question: Is the flow lower than it should be?
    about: [flow]
    says:
      - $flow $is-low|$flow and $pressure $is-low|$flow .. tail/taper/fall/drop off + UNLESS $flush|minimum flow|when .. $flow
      - $low $flow|$low .. $flow + UNLESS $flush|low flow|minimum flow|at .. $flow|same $flow|cooling flow
      - not reach/meet/achieve/give/deliver .. $flow|not enough $flow|not enough water|not .. enough water/product/liquid
      - give/deliver/make/move/pump only .. $flow|only give/deliver/make/move .. $any-flow|only .. percent $flow
      - low flow + UNLESS at low flow|during low flow|$flush|minimum
      - not keep up|not make .. flow/rate/duty/capacity|not pump enough|not pump much|underperform|under perform|off flow|short on flow
      - take .. longer/twice/forever/ages + fill|empty|transfer|offload|unload|pump
      - little/hardly/barely .. $flow
      - give/deliver/make/reach/only .. $a-fraction $flow|$a-fraction usual/normal/rated/design $flow + UNLESS at|below|run
    hints: [$flow + $low + UNLESS $flush|low flow|minimum flow|cooling|at .. $flow]
    examples: [flow has fallen off, pump cant keep up]
  - id: no-flow
    label: No flow at all
    part: performance
    role: effect
    implies: [flow-low]
    question: Does it deliver nothing at all?
    says:
      - no/zero/nil $flow|no/zero delivery + UNLESS $flush|cooling|rotameter|should
      - not pump + UNLESS enough|much
      - not deliver|deliver/give/pump/move nothing|nothing come out|nothing out|stop pumping water|quit pumping|stop/quit deliver|stop/quit move water|no water/liquid/product .. out/delivered
        + UNLESS $gland|$packing|$flush|drain|vent
    examples: [runs but gives nothing]
  - id: flow-high
    label: Flow is higher than usual
    part: performance
    question: Is the pump passing more than usual?
    about: [flow]
    excludes: [no-flow]
    says: [$flow $high + UNLESS when|as|if, more flow|too much flow|flow .. above design/rated/normal, $gauge + more than usual/normal]
  - id: pressure-low
    label: Discharge pressure is low
    part: performance
    role: effect
    background: occasional
    question: Is the discharge pressure lower than it should be?
    about: [pressure]
    says:
      - $pressure $is-low|$pressure and $flow $is-low|$low $pressure|$low .. $pressure + UNLESS $flush|barrier|buffer|$suction|column|tower|pot
      - discharge lower|discharge low|discharge gauge $is-low + UNLESS $suction
      - no/zero/little $pressure|no discharge pressure|not build/make/reach/develop/hold .. $pressure + UNLESS rise|spike|pulse
      - give/deliver/make/reach/only .. $a-fraction $pressure|$a-fraction usual/normal/rated/design $pressure + UNLESS at|below|run
      - $pressure not build/come/rise|$pressure .. not build
      - differential $is-low + UNLESS $strainer
    hints: [$pressure + $low + UNLESS $flush|barrier|$suction]
    examples: [discharge pressure is down, pressure wont build]
  - id: pressure-high
    label: Discharge pressure is high
    part: performance
    question: Is the discharge pressure higher than usual?
    about: [pressure]
    says:
      - $pressure $is-high + UNLESS $flush|barrier|$suction|when|shutoff|curve|raise
      - high/higher discharge/delivery/outlet pressure|high/higher head than
      - discharge/pump gauge $is-high
  - id: output-unsteady
    label: Pressure, flow or current swings
    part: performance
    role: effect
    background: occasional
    question: Do the pressure, flow or amps swing about?
    says:
      - $pressure|$flow|$amps|$gauge|$discharge + $unsteady
      - surge + UNLESS surge tank/vessel/drum
    denies: [$pressure|$flow|$amps|$gauge + steady|stable]
  - id: power-high
    label: Motor current or power is high
    part: performance
    role: effect
    background: occasional
    question: Is the motor drawing more current than usual?
    how: Compare the ammeter with earlier logs and with the full-load figure on the motor's plate.
    about: [amps]
    says:
      - $amps $is-high|$amps .. above/over nameplate/plate/rated/normal/full|$high $amps|high/more/excessive/excess/heavy .. $amps + UNLESS barely|pressure|$flow $amps
      - overload|overamp|over amp|overcurrent|over current + UNLESS bearing
    examples: [amps are up, motor overloading]
  - id: power-low
    label: Motor current or power is low
    part: performance
    question: Is the motor drawing less current than usual?
    how: Compare the ammeter with earlier logs.
    about: [amps]
    says:
      - $amps $is-low|$amps .. lower/below than/normal/usual|$low $amps|little $amps|low/less motor $amps
      - underload|under load trip|undercurrent|under current|no load $amps|$amps .. no load|idle $amps
  - id: motor-trips
    label: The motor trips
    part: driver
    role: effect
    background: occasional
    question: Does the motor trip?
    says: [$trips + UNLESS $vibration|level|temperature|after .. trip|following .. trip|turbine/reactor/unit/plant trip|heater|cut in]
    examples: [pump tripped]
  - id: noisy
    label: Noisy
    part: sound
    role: effect
    background: common
    question: Is it noisier than usual?
    says: [$noise, sound like]
    denies: [run quiet|run sweet|sound normal|sound fine]
  - id: vibration-high
    label: Vibration is high
    part: vibration
    stage: any
    role: effect
    background: common
    question: Does it vibrate more than usual?
    says: [$vibration + UNLESS $fine|low|$vibration .. flat/steady/same|not change]
    denies: [$vibration $fine|$vibration .. $fine|$vibration low|low $vibration|run smooth]
  - id: bearing-hot
    label: A bearing runs hot
    part: bearings
    stage: any
    role: effect
    background: occasional
    question: Does a bearing run hot?
    how: Use a contact or infrared thermometer on the housing, not a hand.
    about: [bearing]
    says: [$bearing + $hot, $bearing + temperature + $high]
    denies: [$bearing + run cool|cool|temperature $fine]
  - id: bearing-noisy
    label: A bearing is noisy or rough
    part: bearings
    stage: any
    role: effect
    background: occasional
    implies: [noisy]
    about: [bearing]
    says: [$bearing + $noise|rough|notchy|gravelly]
  - id: bearing-failed
    label: A bearing has failed
    part: bearings
    stage: any
    role: effect
    background: occasional
    question: Has a bearing failed?
    about: [bearing]
    says:
      - $bearing + $failed|seize
      - $bearing last|$bearing only last|$bearing life|lose .. $bearing|$bearing go + UNLESS temperature|$hot
      - $bearing + replace|change + $repeatedly
      - second/third/fourth/fifth/2nd/3rd/4th/5th set/lot $bearing|third/fourth/fifth/3rd/4th/5th $bearing|need new $bearing
  - id: seal-leaks
    label: The seal leaks or has failed
    part: seal
    stage: any
    role: effect
    background: occasional
    question: Is the seal leaking?
    about: [seal]
    says:
      - $seal + $leak|$failed|go
      - $seal last|$seal only last|$seal life|lose .. $seal|second/third/fourth/fifth/sixth/2nd/3rd/4th/5th $seal
      - $seal + replace|change + $repeatedly
    examples: [mech seal is pouring, third seal this year]
  - id: packing-leaks
    label: The packing leaks too much or does not last
    part: packing
    stage: any
    role: effect
    question: Does the packing leak more than a steady drip?
    says: [$packing + $leak|$failed|last, repack + $repeatedly, $gland + $leak ~ $packing|repack|follower]
  - id: casing-hot
    label: The casing runs hotter than the liquid
    part: casing
    stage: any
    question: Is the casing much hotter than the liquid that it draws?
    how: Compare the casing with the suction pipe, using a thermometer.
    says:
      - $casing $hot|$casing $linking $hot|$casing .. too hot|$casing .. steaming/boiling|hot $casing + UNLESS $bearing|$motor
      - pump hot/overheat|pump $linking hot/overheat|pump .. too hot + UNLESS $bearing|$motor|$gland|box|$seal
  - id: shaft-tight
    label: The shaft is stiff or seized
    part: shaft
    stage: stopped
    role: effect
    background: occasional
    question: Is the shaft hard to turn by hand?
    warning: Lock out the driver first.
    says:
      - pump|$shaft|$rotor|$impeller|unit + $seized + UNLESS $valve|$spring|$oring|$bolt|$bearing|$pipe|plug|$grease
      - seize|lock up|lock solid|hard/tight/stiff to turn|not turn/rotate by hand + UNLESS $valve|$spring|$oring|$bolt|$bearing|plug
    denies: [turn/spin/rotate freely/free/easily|turn/spin smoothly by + UNLESS when|cold|with|once|until]
  - id: shaft-broken
    label: The shaft has broken
    part: shaft
    stage: any
    role: effect
    says: [$shaft|crankshaft + $broken|$cracked, $shaft fail + UNLESS $shaft $seal|$shaft $bearing]
  - id: casing-leaks
    label: The casing or its joint leaks
    part: casing
    stage: any
    role: effect
    says: [$casing|$gasket + $leak + UNLESS down .. casing|inside .. casing, $gasket + blow]

choices:
  - id: main-complaint
    part: performance
    question: Which of these troubles does it have?
    how: Start with the one that brought you to the pump.
    options: [flow-low, pressure-low, power-high, noisy, vibration-high, seal-leaks, packing-leaks, bearing-hot, bearing-failed]
