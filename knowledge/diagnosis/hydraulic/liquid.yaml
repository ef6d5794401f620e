# A liquid thicker, thinner, heavier or lighter than the pump and driver were chosen for.
terms:
  - {id: pumped-stuff, says: [$liquid, oil, fuel, slurry, sludge, syrup, resin, glycol, crude, batch, sample, stuff, mix, paint, molasses, polymer, mud, caustic, stock, recipe, grade]}
  - {id: bearing-lubricant, says: [$bearing-part, $grease, oiler, $seal, barrier, sight glass, gearbox, $coupling, acid number, top up]}
  - {id: viscosity, says: [viscosity, consistency]}
  - {id: density, says: [density, sg, specific gravity, mud weight]}

findings:
  - id: liquid-thickened
    label: The liquid is thicker than the pump was chosen for
    part: service
    background: rare
    about: [viscosity]
    question: Is the liquid thicker than usual, or than the data sheet says?
    how: Compare a sample with a normal one at pumping temperature.
    says:
      - $viscosity $is-high|$high $viscosity|$viscosity .. too|wrong $viscosity + UNLESS $bearing-lubricant ~ UNLESS $bearing|
        oil sample/analysis|acid number
      - more/too viscous|higher molecular weight|yield stress + UNLESS $bearing-lubricant
      - $pumped-stuff thick/thicker/thicken/gel/congeal/stiff|$pumped-stuff $linking thick/thicker/thicken/gel/congeal/stiff|
        thicker $pumped-stuff + UNLESS $bearing-lubricant|$foot|$motor|overflow|wall|deposit|layer|scale|coat|crust|paint
      - like treacle/honey/molasses/syrup/tar/porridge/toothpaste/paste/custard + UNLESS $bearing-lubricant
      - glycol + neat|too strong|stronger|too much
      - much stronger mix|higher/heavier grade + $pumped-stuff|specified
    hints:
      - thick $pumped-stuff + UNLESS paint|$bearing-lubricant
      - $any-percent .. glycol ~ minus|for .. water
    denies:
      - $viscosity + same|unchanged|in specification|in spec
      - $pumped-stuff + same as always/ever
    source: bachus ch. 15
    examples: [product is much thicker than usual]
  - id: liquid-denser
    label: The liquid is heavier than the pump was chosen for
    part: service
    background: rare
    about: [density]
    question: Is the liquid heavier than the pump and motor were chosen for?
    how: Weigh a litre of it. Water weighs 1 kg.
    says:
      - $density $is-high|higher $density|brix/concentration $is-high|solids content $is-high|higher solids
        + UNLESS $oil-system|cleaner|cycle
      - heavier|denser + $liquid|brine|slurry|batch|mud + UNLESS $bearing-lubricant|$impeller|$shaft
      - water run|water test|test on water|on water|with water + UNLESS $fine & overload|$trips ~ hydrocarbon|propane|butane|
        lpg|sg|$density
      - litre|liter|bucket|gallon|sample + weigh + UNLESS gram
      - weight up ~ mud
    hints: [brine|$number gravity|heavy liquor ~ overload|$trips|$amps $is-high|burn out ~ on/for water|water line/trial]
    denies: [$density + same|unchanged]
    source: bachus ch. 15
    examples: [density has gone up]
  - id: liquid-thinner
    label: The liquid is thinner or lighter than the pump was chosen for
    part: service
    background: rare
    question: Is the liquid thinner or lighter than usual?
    says:
      - $viscosity/$density $is-low|$low $viscosity/$density + UNLESS $bearing-lubricant|scan|same|$pressure
      - $pumped-stuff thinner/lighter|$pumped-stuff $linking thinner/lighter|$pumped-stuff too thin|water thin|
        thin rinse/solvent + UNLESS $bearing-lubricant|wall|$impeller|$casing
      - change/switch/changeover .. to .. distillate/diesel/solvent/mgo/gasoline|low sulfur|gas oil + UNLESS $oring ~ $pressure
        ~ heavy|residual|hfo|resin|screw pump|gear pump
      - lighter $pumped-stuff/condensate/batch
      - iso/vg $number + instead|by mistake ~ hydraulic
  - id: liquid-too-cold
    label: The liquid is colder than it should be
    part: service
    question: Is the liquid colder than it should be, or its heating off?
    says:
      - steam tracing|trace heating|heat trace|jacket steam|$tank heater/heating|steam coil + off|$failed|$trips|not work
        + UNLESS $cracked|$bearing
      - oil/product/fuel/crude/syrup/resin .. too cold/colder|as $tank cool + UNLESS $bearing-lubricant
      - tracing off/$failed
    hints: [slow|stiff|high $amps + in morning|on monday|first hour ~ oil|fuel|syrup|resin|fat ~ UNLESS $bearing]
  - id: follows-the-liquid
    label: Warming, thinning or changing the liquid cures it
    part: service
    background: rare
    question: Is it right on water, or on its old liquid, or once the liquid is warm?
    says:
      - dilute|add water|thin down|demulsifier|dispersant + UNLESS cold|$bearing-lubricant|level & $relieved|drop .. back|
        bring .. back
      - $tank|$pumped-stuff|loop + warm|heat|in sun + better|improve|recover + UNLESS $bearing-lubricant|flush
      - on water|back on $pumped-stuff/heavy|old/previous/other/next grade/product/recipe/batch + $fine|happily|full|still run|
        again + UNLESS shutoff|side|cooling|main|supply|$bearing|vendor|anchor|until ~ $amps|overload|$trips|$flow|$pressure|
        $any-flow
      - overload|$trips + until .. warm/hot/temperature + UNLESS $bearing
      - only on/with .. recipe/product/grade/batch
      - whenever/when .. batch follow
      - improve|better + after .. steam/heat/warm $tank
    hints: [depend on .. batch/grade/recipe|bad batch]
  - id: pressure-and-power-move-together
    label: Pressure and power have changed in step at the same flow
    part: performance
    background: rare
    question: Have pressure and current risen or fallen in step, at the same flow?
    says:
      - $pressure|$gauge|$amps + in proportion|proportionally + UNLESS speed|square|temperature ~ $density|$liquid|brine|batch
      - head in metre/meter/foot|convert .. foot/metre/head + same|unchanged
    source: bachus ch. 1

choices:
  - id: liquid-against-design
    part: service
    question: How does the liquid compare with the one that the pump was chosen for?
    how: Pour and weigh a sample at pumping temperature, and look at the data sheet.
    options: [liquid-thickened, liquid-thinner, liquid-denser, liquid-too-cold, liquid-hotter, liquid-gassy]

readings:
  - id: specific_gravity
    label: Specific gravity
    kind: ratio
    part: service
    says: [sg|specific gravity|relative density]
    bare: ""
    plausible: ["0.3", "14"]
    rose: liquid-denser
    fell: liquid-thinner
    examples: ["SG 1.4, was 1.1"]
  - id: viscosity
    label: Viscosity
    kind: viscosity
    part: service
    says: [$any-viscosity + UNLESS $bearing-lubricant]
    examples: ["product is 900 cSt, design 100"]

rules:
  - id: viscosity-well-up
    all: [viscosity.ratio > 1.5]
    then: [liquid-thickened]
    because: The viscosity is half as much again as it was, or as was specified.
    example: product is 900 cSt, design 100
  - id: viscosity-high-for-a-centrifugal
    all: [viscosity > 200 cSt]
    then: [liquid-viscous]
    because: At this viscosity a curve or a driver chosen for water no longer holds.
    source: hi 9.6.7
    example: product is 400 cSt
  - id: viscosity-well-down
    all: [viscosity.ratio < 0.5]
    then: [liquid-thinner]
    because: The viscosity is under half what it was, or what was specified.
    example: fuel is 2 cSt, normally 14
  - id: pressure-and-current-both-up
    all: [discharge_pressure.ratio > 1.12, motor_current.ratio > 1.12]
    none: [positive-displacement, flow-low, flow-high, axial-flow, regenerative]
    then: [pressure-and-power-move-together]
    because: At one flow and speed, pressure and power both rise in step with the liquid's density.
    source: bachus ch. 1
    example: gauge reads 78 psi, was 60. Motor at 39 A, was 30

causes:
  - id: liquid-too-viscous
    code: liquid-properties
    name: The liquid is too viscous
    explanation: A thick liquid cuts a centrifugal pump's head and flow, and raises the power of any pump.
    origin: operation
    prior: usual
    signs: {liquid-thickened: always, motor-overload: usually, flow-low: usually, liquid-viscous: often,
      follows-the-liquid: usually, trouble-when-cold: often, liquid-too-cold: often, liquid-changed: often,
      pressure-low: sometimes, head-below-curve: often, power-above-curve: often, liquid-denser: sometimes, rotary-pump: often,
      noisy: sometimes, suction-pressure-low: sometimes, pressure-high: rarely, trouble-at-start: sometimes,
      pump-turns-freely: sometimes, efficiency-low: sometimes, motor-hot: sometimes, magnet-decoupled: rarely,
      belts-slipping: rarely, overpressure-damage: rarely, head-on-curve: sometimes, liquid-sets: sometimes,
      changing-pump-no-help: sometimes, liquid-abrasive: rarely, fracture-twisted: rarely, liquid-not-water: often}
    look_alikes:
      internal-wear: Wear does not come and go with the batch or the temperature.
      rotor-rub: A rub takes power on any liquid and leaves marks.
      suction-restriction: A blocked strainer does not clear as the liquid warms.
    confirm: Measure the viscosity at pumping temperature, and correct the curve and power for it.
    now: [Slow the pump or warm or thin the liquid if the process allows., Do not raise the overload setting.]
    lasting: [Keep the tank and lines heated., Size the pump and driver for the coldest and thickest case.]
    verify: Flow and current are normal on the thickest batch.
    iso_mechanism: "5.3"
    iso_cause: "3.1"
    source: bachus ch. 15; hi 9.6.7
    examples: ["Motor overloads on cold mornings when the product is like treacle."]
  - id: liquid-too-dense
    code: liquid-properties
    name: The liquid is too heavy for the driver
    explanation: The head stays the same, but pressure and power rise in step with density.
    origin: operation
    prior: common
    signs: {liquid-denser: always, motor-overload: always, pressure-high: often, pressure-and-power-move-together: usually,
      liquid-changed: usually, follows-the-liquid: often, power-above-curve: often, head-above-curve: sometimes,
      liquid-thickened: sometimes, liquid-abrasive: sometimes, liquid-corrosive: sometimes, magnetic-drive: sometimes,
      magnet-decoupled: sometimes, pump-turns-freely: sometimes, motor-hot: sometimes, solids-increased: sometimes,
      motor-burnt-out: sometimes, liquid-not-water: often}
    look_alikes:
      high-flow-operation: Run-out raises the current but lowers the pressure.
      wrong-speed: Overspeed raises the flow too; check with a tachometer.
    confirm: Weigh a litre of the liquid and compare it with the data sheet.
    now: [Throttle a radial pump to bring the current down., Dilute only if the process allows; never add water to a strong acid.]
    lasting: [Size the driver and any magnetic coupling for the heaviest liquid or trim the impeller., Check the casing's pressure rating.]
    verify: The current is under the plate figure on the heaviest liquid.
    iso_mechanism: "5.3"
    iso_cause: "3.1"
    source: bachus ch. 15
    examples: ["Amps high since the product changed, SG is 1.4, design 1.0."]
  - id: liquid-too-thin
    code: liquid-properties
    name: The liquid is too thin or too light
    explanation: A thin liquid slips back through a rotary pump's clearances. A light one gives a centrifugal pump less pressure for its head.
    origin: operation
    signs: {liquid-thinner: always, pressure-low: usually, flow-low: often, liquid-changed: usually,
      follows-the-liquid: usually, rotary-pump: often, trouble-when-warm: sometimes, power-low: often,
      pressure-and-power-move-together: sometimes, slip-grows-with-pressure: sometimes, head-on-curve: often,
      liquid-not-water: often}
    look_alikes:
      internal-wear: A worn pump is weak on its usual liquid too.
      relief-valve: Check that the relief valve's return line is cold.
    confirm: Run it on its usual liquid, or cool the thin one, and compare.
    now: [Cool the liquid or lower the pressure asked for.]
    lasting: [Choose clearances and head for the thinnest and lightest liquid.]
    verify: It holds its pressure on the thinnest liquid.
    iso_mechanism: "5.3"
    iso_cause: "3.1"
    examples: ["Gear pump lost pressure on the new product, viscosity is much lower."]
