# Too little NPSH margin: the liquid is too hot, too low or under too little pressure.
findings:
  - id: npsh-short
    label: NPSH available is under, or too close to, NPSH required
    part: suction-side
    stage: running
    effort: medium
    background: rare
    about: [npsh]
    question: Is NPSH available less than 3 ft (1 m) above NPSH required?
    how: Give the suction gauge reading, the liquid, its temperature and the NPSHr, and Cutwater works it out.
    says:
      - $npsh + $low|marginal|tight|thin|tiny|negative|not meet|problem|issue|deficit|starve + UNLESS npshr|required|$any-head|
        better|ample|on paper|$impeller|review
      - npsha/available .. below/under/less/lower/close .. npshr/required|
        npshr .. above/exceed/higher/greater .. npsha/available
      - npsh required .. above/exceed/higher/greater|insufficient/inadequate $suction-pressure|
        not enough $suction-pressure/head .. $suction
      - within/at/near/close .. vapor pressure + $suction|$suction-pressure|trough + UNLESS $seal|$gland
      - flash|boil|vaporize + at/in/into $suction/$eye + UNLESS $seal|$gland|collapse
    denies:
      - plenty/loads/lots/ample/generous/good/adequate/enough .. $npsh|plenty/loads/lots/ample/generous .. $suction-pressure|
        plenty head
      - $npsh|$suction-pressure + generous|ample|plenty|twice|huge|well above|3x|2x
      - nowhere near boil|subcooled|negligible vapor pressure|not volatile|non volatile
      - $npsh|available head|margin + better than|times required|times npshr|lot|far more
      - far more than .. need|well above .. required/need ~ $suction|$npsh|header
    source: bachus ch. 2
    examples: [not enough npsh]
  - id: suction-pressure-low
    label: Suction pressure is low, or the vacuum high
    part: suction-side
    stage: running
    background: occasional
    about: [suction-pressure, suction]
    question: Is the suction pressure lower, or the vacuum higher, than it used to be?
    says:
      - $suction-pressure $is-low|$low $suction-pressure|$suction-pressure .. negative/dive/minus/plunge|
        $suction-pressure .. $low + UNLESS vacuum gauge|barely|steam|less vacuum|frequency
      - vacuum $is-high|vacuum gauge $is-high|vacuum gauge go/shoot to|high/deep/heavy/hard/strong vacuum + UNLESS tower|column|
        breaker|test|$tank|vacuum pump|vacuum system|evaporator|condenser
      - low $suction|into vacuum|vacuum at .. $flange/$suction|$suction-pressure .. vacuum + UNLESS low $suction vacuum
      - vacuum gauge + end .. scale|peg|off scale
      - $suction fall/drop to
      - lid + suck down|hard to open
    denies:
      - $suction-pressure .. same/steady/strong/normal
      - vacuum .. low|low .. vacuum
    source: rudy
    examples: [vac gauge is way up]
  - id: suction-starved
    label: The pump is starved at its suction
    part: suction-side
    question: Does it sound and act as if it cannot get enough liquid?
    says: [starve|starvation + UNLESS $lubricant|$bearing-part|$seal|$flush|$packing|coil|handler|floor|$downstream-users]
  - id: supply-level-low
    label: The supply level is low
    part: suction-side
    background: occasional
    about: [supply]
    question: Is the level in the tank, sump or well lower than it used to be?
    says:
      - $supply $is-low|$supply level $is-low|low $supply|$supply .. too low|lower .. $tank/level|drop $supply|
        level setpoint/alarm .. $low + UNLESS $oil-system|well below|well down|well short|collapse|lose|stroke|$bearing-part|
        $gauge|slow|lower than|hardly|barely|no faster|keep .. down|hold .. down|pressure|low tide|low level switch
      - $supply + draw down|near empty|nearly empty|almost empty|minimum mark + UNLESS $stroking-pump|$oil-system|pressure
      - low inventory|drought|dry season/autumn/summer
    hints: [dry year|bottom range|low tide + UNLESS $fine|quiet]
    denies:
      - $supply full/high|$supply brim full|full $tank|$supply level high/full/same|$supply keep full + UNLESS $oil-system|when|
        with|if|once
      - level $usual-value|level $linking $usual-value|level and .. $usual-value|level .. temperature $usual-value|
        level .. well above/up + UNLESS $oil-system
      - $supply stay/remain/always .. full/high|$tank brim|$tank $any-percent full + UNLESS $oil-system
  - id: worse-at-low-level
    label: The trouble follows the supply level
    part: suction-side
    question: Is it worse when the supply level is low, and better when it is high?
    says:
      - when/whenever/once/as/if/since $supply $is-low|when/whenever/once/as/if/since $supply level $is-low|
        when/whenever/once/as $supply under/below + UNLESS $oil-system|temperature|pump down|see|pressure fall/drop
      - $aggravated|$unsteady|gulp|slurp + at/on/during low level/tide/water/inventory|below/under .. level|level below/under
        + UNLESS $oil-system
      - $relieved|$fine + with/at/when .. full/high/higher $supply|when/with/once .. $supply .. full/high|level come up/back|
        at high water/tide + UNLESS pressure|$oil-system|takes|hour
      - raise/top .. level|raise/lift $tank|hold .. depth + UNLESS $oil-system|$unhelpful & $relieved
      - only/every/each + level under/below + UNLESS $oil-system
      - end/last .. each/every batch/tank/run/load/cycle|last .. batch/tank/load|toward .. stop level + $aggravated|slow|
        forever|$flow|thud|slurp
      - $aggravated|$unsteady|spit + at/from .. half/third/quarter tank|at/from .. $any-percent level|with .. left in $tank
      - above .. full|carry $tank/accumulator at + $relieved|perfect|never
    denies:
      - raise/high/higher/more .. $supply|tide + $unhelpful + UNLESS $oil-system
      - not change with .. level|whatever/regardless .. level|high level not help|even brim full
      - at any level|raise .. level + hardly .. difference|no effect|$vibration|$unsteady
    source: bachus ch. 3
    examples: [rattles when the tank is low]
  - id: liquid-hotter
    label: It began, or is worse, with hotter liquid
    part: suction-side
    question: Is the liquid hotter than it used to be, or is the trouble worse when it is hot?
    says:
      - $liquid/condensate/$tank temperature + $high|pass + UNLESS $bearing|$seal|$flush|cooling water|$discharge|balance|
        rise with
      - $liquid/condensate .. hotter/warmer|hotter/warmer $liquid/condensate + UNLESS $bearing|$seal|$flush|$discharge|leave|
        hardly|despite|than supply|than $suction
      - $stones|crackle|cavitate|rattle + when/once/above/over/pass .. $any-temperature + UNLESS $bearing|$seal
      - cooler|heat exchanger + bypass|out service + UNLESS $seal|$flush|$oil|$bearing ~ $stones|crackle|cavitate
      - trap + blow through|pass|fail open|flash steam
      - vapor pressure + $high|double + UNLESS $suction|margin|chamber|above
      - warm/heat .. to saturation|more volatile
      - receiver|vent + steady cloud|blow .. cloud/steam|plume ~ trap
    hints:
      - vent + plume|blow steam|steaming ~ condensate|receiver
      - trap + never|nobody|$failed ~ condensate
    denies:
      - $liquid/$tank temperature $usual-value|level and temperature $usual-value|temperature and level .. $usual-value|
        at usual/room/ambient temperature|same temperature + UNLESS $bearing
      - cold $liquid|$liquid cold + UNLESS add|inject|hose|bleed|when|into
    source: bachus ch. 3
  - id: better-cooled-or-padded
    label: Cooling the liquid or raising the pressure on it cures it
    part: suction-side
    stage: running
    background: rare
    question: Does it quieten when the liquid is cooled, or the pressure on the supply is raised?
    warning: Never put cold liquid on or into a hot pump, or raise a vessel past its rating.
    says:
      - add/inject/hose/bleed/spray .. cold/cool $liquid/makeup/condensate/make|cool $liquid/$tank down|let .. cool
        + UNLESS $bearing|$motor & $relieved
      - nitrogen|blanket|pad with|pressure builder|vapor return|inert gas + increase|raise|hook up|add + UNLESS $seal|$dampener
        & $relieved
      - raise/increase/boost .. $tank/suction/system pressure & $relieved
      - inducer + fit|add|install|trial & $relieved
      - cold feed/$liquid + into $suction + $relieved
    source: bachus ch. 3
  - id: vessel-pressure-drops
    label: Pressure on the supply vessel is low or falls quickly
    part: suction-side
    background: rare
    question: Does the pressure on the supply vessel fall just before the trouble?
    says:
      - deaerator/da/separator/vessel/tank/drum/receiver/regenerator/tower/column/steam pressure $is-low|
        deaerator/vessel/tower/column/drum pressure .. pull/bring/brought down|pressure in $tank $is-low|column pressure lower
        + UNLESS barrier|seal|pressure tank|discharge|wide open|same|turbine driven
      - $tank depressurize/depressurise/depressure|$tank under vacuum|deeper/deepest vacuum + UNLESS $oring|$seal|cleaning
      - shed load|load rejection|turbine trip|load drop ~ boiler feed|bfp|feed pump|deaerator
      - fill/static pressure $is-low|fill/static pressure only
    source: bachus ch. 3
  - id: lift-high
    label: The lift is high, or the liquid stands little above the pump
    part: suction-side
    question: Is the lift higher, or the liquid nearer the level of the pump, than it was designed for?
    says:
      - lift + too high|too much|too great|excessive|increase + suction|$supply|$liquid + UNLESS $foot|$shaft
      - high/excessive/big/long suction lift
      - pump + relocate|move|raise|mount|sit + higher|mezzanine|too high|further above|up bank + UNLESS deaerator|$tank .. move
      - $supply + only/barely .. above pump|barely/only .. $any-head head|same elevation|lower stand|too low .. pump
    denies: [lift only/small + UNLESS $foot]
    source: bachus ch. 2
  - id: high-altitude
    label: The site is at high altitude
    part: service
    role: context
    background: rare
    says: [altitude|above sea level|high elevation|up mountain]
  - id: long-suction-line
    label: The suction line is long
    part: suction-side
    question: Is the suction line long, with many fittings?
    says:
      - long .. $suction|$suction .. long|long feed/supply $pipe|long downcomer + UNLESS time|straight
      - $any-head feed/suction/inlet/supply $pipe|$any-head from $tank + UNLESS straight ~ $stroking-pump
      - add/extend/lengthen .. $suction|add .. length to $suction + UNLESS $strainer|$gauge|valve
  - id: knocks-on-suction-stroke
    label: It knocks on the suction stroke, or only at speed
    part: sound
    needs: [reciprocating-pump]
    background: rare
    implies: [noisy]
    question: Does it knock at full speed and run quietly when slowed?
    says:
      - knock|hammer|pound|thump + $suction stroke|at full/high/top speed|above .. $any-speed ~ $stroking-pump
      - acceleration head
      - NO stabilizer|stabiliser
    source: pump-formulas
  - id: supply-as-usual
    label: The supply is at its usual level, or well up
    part: suction-side
    role: context
    background: common
    says:
      - level $usual-value|level $linking $usual-value|level and .. $usual-value|level .. well above/up|$tank full|
        $tank stay/always .. full|$tank brim + UNLESS $oil-system|when|with|if|once
  - id: rate-raised
    label: The trouble began when the rate was raised
    part: history
    role: context
    background: occasional
    says:
      - rate|throughput|production + raise|go up|increase|double|push + UNLESS leak|wear|fail|when|as
      - debottleneck|uprate

terms:
  - {id: npsh, says: [npsh, npsha, npsh margin, npsh available, suction margin, inlet margin, net positive suction head, margin over vapor pressure]}
  - {id: oil-system, says: [$lubricant, oiler, $bearing, sight glass, seal pot, barrier, buffer, $vibration level, $noise level, gearbox]}

choices:
  - id: suction-side-look
    part: suction-side
    question: What does the suction side show?
    how: Walk from the tank or sump to the pump. Look at the level and the surface, the valves, the gauge and the last fittings.
    options: [suction-pressure-low, supply-level-low, supply-empty, surface-vortex, supply-aerated, suction-joint-leaks,
      fitting-at-nozzle, liquid-hotter, casing-not-full]
  - id: npsh-changes
    part: suction-side
    question: Does any of these apply to the supply?
    options: [liquid-hotter, liquid-volatile, worse-at-low-level, lift-high, vessel-pressure-drops, long-suction-line, better-cooled-or-padded]

guidance:
  - id: npsh-margin-sources
    text: "The texts differ on the margin needed: 3 ft or 10 % (Bachus), 2 to 3 ft (Walker), 1.5 m or 10 % (course notes), a ratio of 1.1
      to 2.5 (Evans). At the curve's NPSHr the pump has already lost 3 % of its head."
    source: bachus ch. 2; walker; course; evans

causes:
  - id: liquid-too-near-boiling
    code: low-npsh-margin
    name: The liquid is too near its boiling point
    explanation: Heat or a volatile liquid raises the vapour pressure, which leaves too little head to carry the liquid into the eye.
    origin: operation
    prior: usual
    signs: {inlet-vaporization: always, npsh-short: usually, liquid-hotter: usually, liquid-hot: usually,
      liquid-volatile: usually, better-cooled-or-padded: usually, worse-at-low-level: often, trouble-in-hot-weather: sometimes,
      lift-high: sometimes, supply-level-low: sometimes, vessel-pressure-drops: sometimes, liquid-changed: sometimes,
      suction-pressure-low: often, suction-starved: rarely, repeat-failure: sometimes, since-new: sometimes,
      suction-lift: rarely, cavitation-noise: usually, rate-raised: sometimes, duty-uprated: sometimes,
      changing-pump-no-help: sometimes, loses-prime: sometimes, liquid-solvent: sometimes, face-film-lost: sometimes}
    look_alikes: &alikes
      suction-restriction: A choked suction reads well below what the level should give, and recovers when the pump stops.
      air-ingress: Air sounds softer, leaves bubbles in the discharge and is not cured by throttling.
      low-flow-operation: Recirculation pits the hidden side of the vanes and gets worse when throttled.
    confirm: Read the suction gauge and the liquid temperature with the pump running, and set the NPSH available against the curve's NPSHr.
    now:
      - Cool the liquid upstream, never by hosing the pump, or raise the supply level.
      - Slow the pump, or throttle the discharge of a radial one, until the noise stops. Stay above minimum flow.
    lasting:
      - Size for the hottest liquid and lowest level together, with at least 3 ft (1 m) over NPSHr.
      - Raise the vessel, lower the pump, or add a cooler or booster. An inducer or a pressurised tank needs an engineer's approval.
    verify: At the hottest condition and full flow the pump is quiet and makes its curve.
    advice: &advice [npsh-margin-sources]
    iso_mechanism: "2.1"
    iso_cause: "3.1"
    source: bachus ch. 3
    examples: ["Sounds like gravel since the condensate got hotter, strainer is clean."]
  - id: too-little-static-head
    code: low-npsh-margin
    name: The lift is too high or the level too low
    explanation: Each foot that the supply falls takes a foot from the NPSH available. Thin air at altitude takes more.
    origin: design
    prior: usual
    signs: {inlet-vaporization: always, npsh-short: usually, lift-high: always, worse-at-low-level: usually,
      supply-level-low: often, suction-pressure-low: usually, suction-lift: often, high-altitude: sometimes,
      long-suction-line: sometimes, liquid-hot: sometimes, liquid-volatile: sometimes, better-cooled-or-padded: sometimes,
      since-new: sometimes, suction-starved: sometimes, repeat-failure: sometimes, loses-prime: rarely, liquid-hotter: rarely,
      cavitation-noise: usually, rate-raised: sometimes, duty-uprated: sometimes, speed-turned-up: rarely,
      changing-pump-no-help: sometimes, stop-level-lowered: sometimes}
    look_alikes:
      <<: *alikes
      low-submergence: A vortex also follows the level, but shows at the surface and brings air with it.
    confirm: Note the level at which the noise starts. The suction gauge should fall foot for foot with the level, and no further.
    now: [Keep the supply above the level at which the noise starts., Reduce the flow at low level.]
    lasting:
      - Set the low-level stop from the NPSH calculation.
      - Lower the pump, shorten and enlarge the suction line, or choose a slower or submerged pump.
    verify: The pump is quiet at the lowest working level.
    advice: *advice
    iso_mechanism: "2.1"
    iso_cause: "1.1"
    source: bachus ch. 2
    examples: ["Crackles on a 25 ft suction lift, and the low pressure face of each vane is pitted."]
  - id: supply-pressure-collapse
    code: low-npsh-margin
    name: Pressure on a boiling supply falls faster than the liquid cools
    explanation: When a deaerator or separator loses pressure, the hot liquid already in the suction pipe flashes.
    origin: operation
    signs: {inlet-vaporization: always, vessel-pressure-drops: always, npsh-short: usually, liquid-volatile: usually,
      liquid-hot: often, suction-pressure-low: usually, better-cooled-or-padded: often, output-unsteady: often,
      internal-contact: rarely, motor-trips: sometimes, changing-pump-no-help: sometimes, chamber-under-vacuum: sometimes,
      worse-at-low-level: sometimes}
    look_alikes:
      entrained-gas: Gas trouble does not follow the vessel's pressure trend.
      low-flow-operation: Check that the minimum-flow valve opened during the same upset.
    confirm: Trend vessel pressure, suction temperature and discharge pressure through one upset.
    now: [Slow the rate at which the vessel's pressure may fall., Keep the vessel's level high.]
    lasting: [Add pegging steam or cold injection that acts on a falling pressure., Shorten the time that liquid spends in the suction pipe.]
    verify: Discharge pressure holds through the next load change.
    iso_mechanism: "2.1"
    iso_cause: "3.1"
    examples: ["Feed pump crackles and loses head whenever deaerator pressure drops."]
  - id: acceleration-head
    code: low-npsh-margin
    name: Acceleration head starves a reciprocating pump
    explanation: Each stroke must start the whole column in the suction line. A long line at speed takes more head than there is.
    origin: design
    needs: [reciprocating-pump]
    signs: {knocks-on-suction-stroke: usually, long-suction-line: usually, better-throttled: usually, inlet-side-pitted: often,
      cavitation-reported: often, flow-low: often, vibration-high: often, npsh-short: often, suction-starved: sometimes,
      pipework-shakes: sometimes, dampener-flat: sometimes, since-new: sometimes, plunger-pump: usually, metering-pump: sometimes}
    look_alikes:
      pump-valves: A broken valve or spring knocks at any speed, on one cylinder.
      pressure-surge: Discharge pulsation shakes the outlet piping and costs no flow.
    confirm: Slow the pump until the knock stops, and work out the acceleration head at both speeds.
    now: [Run below the speed at which the knock starts., Recharge the suction stabiliser if there is one.]
    lasting: [Shorten and enlarge the suction line., Fit a stabiliser at the inlet or a charge pump.]
    verify: No knock at full speed, and flow in step with speed.
    iso_mechanism: "2.1"
    iso_cause: "1.1"
    source: pump-formulas
    examples: ["Triplex knocks at full speed, long suction line from the tank."]
