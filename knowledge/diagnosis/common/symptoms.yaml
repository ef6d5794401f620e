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
      - $flow + $low + UNLESS $flush|low flow|minimum flow|cooling
      - low flow + UNLESS at low flow|during low flow|$flush|minimum
      - not keep up|not make .. flow/rate/duty/capacity|not pump enough|not pump much|underperform|under perform|off flow|short on flow
      - take .. longer/twice/forever/ages + fill|empty|transfer|offload|unload|pump
      - little/hardly/barely .. $flow
    examples: [flow has fallen off, pump cant keep up]
  - id: no-flow
    label: No flow at all
    part: performance
    role: effect
    implies: [flow-low]
    question: Does it deliver nothing at all?
    says:
      - no/zero/nil $flow|no/zero delivery|no/zero discharge + UNLESS $flush|cooling|rotameter
      - not pump + UNLESS enough|much
      - not deliver|deliver/give/pump/move nothing|nothing come out|nothing out|stop pumping|quit pumping|no water/liquid/product .. out/delivered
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
      - $pressure + $low + UNLESS $flush|barrier|$suction
      - no/zero/little $pressure|not build/make/reach/develop/hold .. $pressure
      - differential $low + UNLESS $strainer
    examples: [discharge pressure is down]
  - id: pressure-high
    label: Discharge pressure is high
    part: performance
    question: Is the discharge pressure higher than usual?
    about: [pressure]
    says:
      - $pressure $high|$pressure .. $high + UNLESS $flush|barrier|$suction|when
      - high/higher discharge/delivery/outlet pressure|high/higher head than
      - discharge/pump gauge .. $high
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
      - $amps $high|$amps .. $high|$high $amps|high/more/excessive .. $amps
      - overload|overamp|over amp|overcurrent|over current + UNLESS bearing
    examples: [amps are up, motor overloading]
  - id: power-low
    label: Motor current or power is low
    part: performance
    question: Is the motor drawing less current than usual?
    how: Compare the ammeter with earlier logs.
    about: [amps]
    says:
      - $amps $low|$amps .. $low|$low $amps
      - underload|under load trip|undercurrent|under current|no load $amps|$amps .. no load|idle $amps
  - id: motor-trips
    label: The motor trips
    part: driver
    role: effect
    background: occasional
    question: Does the motor trip?
    says: [$trips + UNLESS $vibration|level|temperature]
  - id: noisy
    label: Noisy
    part: sound
    role: effect
    background: common
    question: Is it noisier than usual?
    says: [$noise]
    denies: [run quiet|run sweet|sound normal|sound fine]
  - id: vibration-high
    label: Vibration is high
    part: vibration
    stage: any
    role: effect
    background: common
    question: Does it vibrate more than usual?
    says: [$vibration + UNLESS $fine|low]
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
    says: [$bearing + $failed|seize, $bearing last|$bearing life|lose .. $bearing, $bearing + replace|change + $repeatedly]
  - id: seal-leaks
    label: The seal leaks or has failed
    part: seal
    stage: any
    role: effect
    background: occasional
    question: Is the seal leaking?
    about: [seal]
    says: [$seal + $leak|$failed|go, $seal last|$seal life|lose .. $seal, $seal + replace|change + $repeatedly]
    examples: [mech seal is pouring]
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
    says: [$casing + $hot|steam|boil, pump $hot|pump run $hot|pump .. too hot + UNLESS $bearing|$motor]
  - id: shaft-tight
    label: The shaft is stiff or seized
    part: shaft
    stage: stopped
    role: effect
    background: occasional
    question: Is the shaft hard to turn by hand?
    warning: Lock out the driver first.
    says: [$seized + UNLESS $valve|$spring|$oring|$bolt|$bearing]
    denies: [turn/spin/rotate freely/free/easily/smoothly + UNLESS when|cold|with|once|until]
  - id: shaft-broken
    label: The shaft has broken
    part: shaft
    stage: any
    role: effect
    says: [$shaft + $broken|$cracked|fail]
  - id: casing-leaks
    label: The casing or its joint leaks
    part: casing
    stage: any
    role: effect
    says: [$casing|$gasket + $leak, $gasket + blow]

choices:
  - id: main-complaint
    part: performance
    question: What is the main trouble?
    how: Pick the one that brought you to the pump. You can add more afterwards.
    options: [flow-low, pressure-low, power-high, noisy, vibration-high, seal-leaks, packing-leaks, bearing-hot, bearing-failed]
