terms:
  - id: bearing-cooler
    says: [cooling water, jacket, water jacket, oil cooler, cooling coil, cooler, cooling line, cooling flow, coolant, bearing water, cooling header,
      thermostatic valve, cooling supply, sump coil, plate cooler]
    not_in: [cooling water pump, seal cooler, flush cooler, run cooler, cooler than, jacket water pump, cooling water duty, cooling water service,
      cooling water set, oil cooler pump, bearing water pump]
  - {id: air-cooling, says: [fan, cooling fan, shaft fan, fins, cooling fins, cowl, heat slinger, heat flinger, finned disc, heat sink, ventilation, louvre, louver]}

findings:
  - id: bearing-cooling-lost
    label: The bearing's cooling water is off, weak or fouled
    part: bearings
    stage: running
    background: rare
    question: Is the cooling water to the bearing housing or oil cooler off or weak, or its passages fouled?
    how: Check the flow at the outlet, and compare the inlet and outlet temperatures.
    about: [bearing-cooler]
    says:
      - $bearing-cooler +
        $blocked|$shut|off|lose|scale|lime|silt|mud|trickle|dribble|no flow|low flow|$failed|bypass|starve|fall|not flow|air lock|stop|rust flake|approach|interrupt|isolate +
        UNLESS $seal|$flush|$gland|pedestal ~ $bearing-part|$oil-housing|oil cooler|oil skid|oil temperature
      - lose $bearing-cooler|lose cooling + UNLESS $seal|$flush ~ $bearing-part|$oil-housing
      - no/without $bearing-cooler + UNLESS $seal|$flush|no cooler|$moisture ~ $bearing + $hot|$any-temperature
      - tubes|passages + $blocked|scale|lime|mud ~ $bearing-cooler ~ $bearing-part|oil cooler
      - water leave|outlet + trickle|dribble|scald|few drops|barely drip ~ $bearing|housing ~ $bearing-cooler|coil|tundish|water|copper line ~
        UNLESS $flush
      - $bearing-cooler ~ no flow|flow flag/indicator .. not|shipping plug ~ $bearing + $hot|temperature|$any-temperature ~
        UNLESS $seal|$flush
      - coil + air lock|$blocked ~ $bearing
      - $oil + leave .. cooler + as warm/hot|only .. colder/cooler
      - no/hardly temperature drop across ~ $oil ~ $bearing
      - flow spinner/flag/wheel .. not move/turn ~ $bearing
      - water connection/jacket & never pipe/connect ~ $bearing
      - coil + scale|$blocked|$shut ~ oil sump|oil bath|bath
    denies: [$bearing-cooler .. working/normal|$bearing-cooler .. check out]
    source: bachus ch. 11
  - id: bearing-air-cooling-lost
    label: The housing's fan, fins or ventilation are not cooling it
    part: bearings
    stage: any
    background: rare
    question: Is the housing's fan missing or broken, are its fins buried, or is it boxed in?
    says:
      - $air-cooling + $missing|$broken|$blocked|bury|cover|dead|$failed|discard|lose .. blade|backward|snap|not work/run|take off +
        UNLESS fan end|$bearing .. $failed ~
        $bearing-part|$oil-housing + $hot|$any-temperature|temperature|$failed|up|above|color
      - enclosure|acoustic/soundproof/plywood hood/box|boxed in whole/pump/unit|pump/housing/motor boxed in|no ventilation|poor ventilation|no airflow|hardly/barely draught/draft ~
        $bearing + UNLESS $fine
      - $bearing + lagged|lagging|insulation|blanket|wrap + UNLESS $vfd|resistance|ohm|$earthing ~ $hot|$any-temperature ~
        UNLESS $vfd|$earthing
      - guard|cover + block/restrict .. air/airflow ~ $bearing|housing
      - blanket|lagging|insulation + cover/over/round .. $bearing
      - whole pump/unit + lagged|insulate|jacket|wrap ~ $bearing
      - solid/sheet .. guard ~ mesh|finned|fan ~ $bearing + $hot
      - lagged|insulate|jacket & up to .. guard ~ $bearing + $failed|$hot|$noise
    source: bachus ch. 11
  - id: heat-reaches-bearing
    label: Heat from the casing or the surroundings soaks the bearing
    part: bearings
    stage: any
    background: rare
    question: Is the housing hottest on the side toward the casing or a hot neighbour, or hotter stopped than running?
    says:
      - heat soak|radiant heat|radiated heat|heat conduct/travel/creep|conduct .. along/down .. shaft|heat shield ~ $bearing-part
      - housing/$bearing soak|hotter stopped/idle/stationary|hotter when stopped/idle|hottest at/on/toward .. casing/pump end/side
      - furnace|kiln|oven|boiler wall|steam line/pipe|exhaust|direct sun + near|next to|beside|from|close ~ $bearing|housing +
        $hot|$any-temperature
      - high ambient|ambient .. high|room .. hot|hot .. room ~ $bearing + $hot|$any-temperature
      - hot/warm standby ~ $bearing + $failed|$hot ~ fan|housing .. $any-temperature
    source: bachus ch. 11
  - id: cooling-cures
    label: Restoring the cooling brought the temperature down
    part: history
    background: rare
    question: Does the temperature fall when the cooling is restored or a fan is aimed at the housing?
    stage: running
    says:
      - descale|acid clean/circulation/flush|rod out|cleaned|clean .. $bearing-cooler/fins|open .. $bearing-cooler|restore .. cooling/$bearing-cooler|portable fan|doors off &
        temperature .. $calmed|cool down|readings return|happily ~ $bearing
      - vent|clear|hosed|clean|open + UNLESS $grease|drain|plug & temperature .. fall/down/drop ~ $bearing-cooler|$air-cooling|coil ~
        $bearing
      - doors .. open/off|guard .. off|fan on housing + cooler|$fine|drop|bring .. down ~ $bearing
  - id: housing-overcooled
    label: The housing is chilled while the shaft runs hot
    part: bearings
    stage: running
    background: rare
    question: Is the housing cold or sweating, from a water jacket or a hose played on it?
    says:
      - overcool|over cool|too much cooling ~ $bearing
      - housing|$bearing + cold|icy|sweat|chilled + UNLESS cold end|morning|weather|start|when cold|onto|knock|press ~ $bearing-cooler|hose
      - hose|water + play/run/spray on .. housing/$bearing + cool
      - $bearing-cooler|water + turn off|shut off|outage|throttle & temperature .. fall/drop ~ $bearing
      - hose on .. housing/$bearing ~ hotter|seize
      - chilled/cold/ice water + to/through/on .. housing ~ $bearing ~ $shaft + $hot
      - outer ring/race cold
      - double/increase/more .. jacket/cooling .. flow/water & go up|hotter|worse ~ $bearing
      - cold/river/chilled water + through .. jacket ~ clearance
  - id: all-bearings-warmer
    label: All the bearings warmed up together
    part: bearings
    stage: any
    question: Did all the bearings on one oil system warm up together?
    implies: [bearing-hot]
    says:
      - all/every .. $bearing/journal|$bearing/journal .. all + together|same amount|hotter ~ $any-temperature|temperature ~
        UNLESS $failed together
  - id: bearing-water-cooled
    label: The bearing or its oil is water-cooled
    part: construction
    role: context
    background: unusual
    says:
      - jacket .. $bearing/housing|$bearing/housing .. jacket|oil cooler|cooling/copper coil + UNLESS $seal|$gland ~ $bearing-part
      - cooler|jacket water + UNLESS clinker cooler|cooler .. pump ~ $bearing ~ $oil ~
        UNLESS no cooler|run .. cooler|$any-temperature cooler|$flush|$seal
  - id: hot-without-vibration
    label: The bearing is hot but runs smoothly
    part: bearings
    background: occasional
    role: context

rules:
  - id: bearing-hot-and-smooth
    all: [bearing-hot, not vibration-high]
    then: [hot-without-vibration]
    because: Heat without vibration points to the lubricant, the fit or the cooling, and away from damaged races.
    example: bearing is hot, vibration is normal
  - id: bearing-hot-by-hand-only
    all: [bearing-hot]
    none: [bearing_temperature > -100 C, bearing-failed]
    advise: [measure-bearing-temperature]
    because: A hand cannot judge temperature above about 130 °F (55 °C).
    source: bachus ch. 11
    example: bearing is too hot to touch

guidance:
  - id: measure-bearing-temperature
    text: Measure the housing's temperature. Up to 160 °F (71 °C) is normal, though too hot to hold; an unexplained rise matters more than the figure.
    source: bachus ch. 11

causes:
  - id: bearing-cooling-failed
    code: bearing-cooling
    name: The bearing's cooling has failed
    explanation: With its water or air flow lost, the housing heats until the oil is too thin and ages quickly.
    prior: usual
    origin: maintenance
    signs: {bearing-hot: always, bearing-cooling-lost: usually, bearing-air-cooling-lost: often, cooling-cures: often,
      hot-without-vibration: often, liquid-hot: often, oil-dark: often, oil-film-lost: sometimes, heat-reaches-bearing: sometimes,
      came-on-slowly: sometimes, trouble-in-hot-weather: often, sleeve-bearings: sometimes, grease-broken-down: sometimes,
      after-overhaul: sometimes, service-very-hot: sometimes, motor-cooling-poor: sometimes, all-bearings-warmer: sometimes,
      bearing-water-cooled: often, motor-bearings-affected: sometimes, motor-hot: sometimes, housing-runs-hotter: often,
      motor-trips: rarely}
    look_alikes:
      lubricant-excess: Check the level first; it takes a minute.
      bearing-mounting: A tight bearing is hot from the first run after the repair, with the cooling working.
    confirm: Measure the cooling flow and its temperature rise, restore it, and watch the bearing for an hour.
    confirm_warning: Let a hot, dry jacket cool first, then open its outlet before its inlet, slowly. The water can flash to steam.
    now: ["Restore the flow, descale the passages, or repair the fan and clean the fins.", Change the oil if it has darkened.,
      Do not hose the housing; that shrinks it onto the bearing and wets the oil.]
    lasting: [Fit a flow indicator and put it on the round and the start-up checklist.]
    verify: The bearing holds under 160 °F (71 °C) on the hottest day.
    iso_mechanism: "2.7"
    iso_cause: "3.3"
    source: bachus ch. 11
    examples: ["bearing at 95 C, cooling water to the jacket was valved off"]
  - id: bearing-heat-soak
    code: bearing-cooling
    name: Heat soaks into the bearing from outside
    explanation: The shaft carries heat from the liquid, or the surroundings add it, faster than the housing can shed it.
    origin: design
    signs: {bearing-hot: always, heat-reaches-bearing: always, liquid-hot: usually, hot-without-vibration: often, oil-dark: often,
      bearing-air-cooling-lost: often, oil-film-lost: often, grease-broken-down: sometimes, trouble-in-hot-weather: sometimes,
      bearing-heat-coloured: sometimes, cooling-cures: sometimes, repeat-failure: sometimes, service-very-hot: often,
      oil-spent: rarely, failed-within-months: sometimes, housing-runs-hotter: sometimes}
    look_alikes:
      lubricant-wrong: Check that the lubricant is rated for the measured temperature.
    confirm: Map the temperatures from casing to coupling, running and on hot standby.
    now: [Shield or ventilate the housing and keep lagging off it.]
    lasting: [Fit a heat slinger or fan or cool the oil., Use a synthetic lubricant rated for the temperature.]
    verify: The bearing stays under 180 °F (82 °C), running and on standby.
    iso_mechanism: "2.7"
    iso_cause: "1.0"
    source: bachus ch. 11
    examples: ["hot oil pump, bearing is hotter stopped than running"]
  - id: bearing-overcooled
    code: bearing-cooling
    name: Cooling the housing closes the bearing's clearance
    explanation: A cold outer ring shrinks while the inner grows with the shaft, so the balls are pinched; the housing also sweats inside.
    prior: occasional
    origin: design
    signs: {housing-overcooled: always, bearing-overload: always, load-path-wide: usually, bearing-heat-coloured: often,
      liquid-hot: often, water-in-oil: sometimes, repeat-failure: often, bearing-fit-tight: sometimes,
      bearing-water-cooled: usually, trouble-when-cold: sometimes, failed-within-days: sometimes}
    look_alikes:
      bearing-mounting: Measure the fits and read the clearance class. With over-cooling both are right.
    confirm: Cut the cooling water in steps while watching the oil temperature, which should hold or fall.
    confirm_warning: Agree the trial with the pump's maker, and keep any cooling to the seal and pedestals on.
    now: [Throttle the jacket water until the housing runs warm.]
    lasting: [Cool the oil instead of the outer ring.]
    verify: The next bearing shows a normal, narrow ball path.
    iso_mechanism: "1.3"
    iso_cause: "1.0"
    examples: ["bearings keep failing, the housing is cold and sweating from the water jacket"]
