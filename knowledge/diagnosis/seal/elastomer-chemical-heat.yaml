terms:
  - id: treatment
    says: [cleaner, sanitizer, sanitiser, biocide, inhibitor, additive, detergent, cleaning chemical/supplier/agent,
      cip chemical, solvent, chemical, polymer, chloramine, ozone, methanol, ethanol, degreaser, barrier fluid,
      decontamination]

findings:
  - id: rubber-recovers
    label: The swelling goes down after days out of the liquid
    part: elastomers
    background: rare
    question: Does a swollen ring shrink back after a few days on the bench?
    effort: high
    says:
      - shrink back|shrink .. way back|back to size|back to normal size|go down again|later .. normal|
        recover within/overnight/in ~ $rubber-part
  - id: rubber-greased
    label: The rubber met grease, oil or degreaser in the workshop
    part: elastomers
    stage: any
    background: rare
    question: Was the rubber fitted with grease or oil, or washed in solvent?
    says:
      - petroleum jelly/grease|vaseline|penetrating oil|wd 40|wd40|degreaser|parts washer|brake cleaner ~ $rubber-part|
        $seal
      - grease|oil + to slide|to fit|to ease|to help .. on|assembly lubricant|slather|smear|dab|fit with|slid on with
        + UNLESS silicone ~ $rubber-part ~ UNLESS $bearing
  - id: chemical-added
    label: A new cleaner, additive or barrier fluid is in use
    part: history
    role: context
    background: unusual
    question: Has a cleaner, additive, flush or barrier fluid changed?
    says:
      - new/stronger/different $treatment|change/switch/go .. to .. $treatment|change/switch $treatment|
        add/introduce/start .. $treatment + UNLESS $treatment pump
      - chlorinator|tablet feeder|chlorine feeder|dose/inject point + ahead|upstream|before pump|suction side
  - id: all-rubbers-affected
    label: Static rings far from the faces are damaged too
    part: elastomers
    question: Are the casing and other static rings in the same state as those in the seal?
    says:
      - all/every $rubber-part|all/every .. $oring|both .. $named-oring + UNLESS all other|all round|all over|$fine|
        $replaced|$bearing ~ UNLESS $other-rings|stagger
      - casing one too|even casing|static and dynamic|include static|every joint|all joint|gland and cover|
        gland and casing|shaft and casing|cover and gland ~ $rubber-part ~ UNLESS $other-rings
  - id: leaks-at-many-joints
    label: Several rubber-sealed joints leak at once
    part: elastomers
    stage: any
    background: rare
    question: Do the cover and other static joints leak as well as the shaft seal?
    says:
      - $leak|sweat + every/several/all .. joint|static joint|and .. cover/body joint|shaft and cover|joint and shaft
        + UNLESS $pipe|$flange|$suction
  - id: heat-excursion
    label: The pump was steamed out, or has run hotter than it used to
    part: history
    background: unusual
    question: Has the pump been steamed out, sterilised or run hotter than usual?
    says:
      - steam out|steam at $any-temperature|steam clean|steam purge|sip|steam in place|sterilize|sterilise|
        temperature excursion|thermal excursion|run away|runaway|stagnation|blow .. with .. steam|
        steam .. decontamination|sanitize/sanitise step + UNLESS sterile air|sterile .. pump ~ $rubber-part|$seal
      - heat trace|steam trace|tracing|heater|jacket + stuck on|left on|high pressure steam|too hot|overheat|valve pass|
        wrap round ~ $rubber-part ~ UNLESS blocked in
      - temperature/supply/service/process .. raise/increase/creep|raise/increase .. temperature/supply|hotter
        + UNLESS $bearing|$seal-box ~ $rubber-part ~ UNLESS $other-rings|$bearing
      - raise/increase/go/climb .. from $number to $any-temperature + UNLESS $bearing|$seal-box ~ $rubber-part
        ~ UNLESS $other-rings|$bearing
      - cooler|cooling tower|cooler fan + bypass|dead|borrow|fail|out service + UNLESS $seal-cooler ~ $rubber-part|
        $rubber-named|$seal ~ UNLESS $bearing|$seal-flush|$barrier
  - id: leaks-when-cold
    label: It leaks when cold and seals again when warm
    part: elastomers
    stage: any
    background: rare
    question: Does it leak only when very cold, and stop as it warms?
    says:
      - $leak|spray|escape|dump oil + coldest|cold morning/night/start/weather/snap|on morning|minus|cooldown|cool down|
        whenever cool|when cool|when cold|in winter|below freeze|below zero + UNLESS $bearing|wax
      - tight/dry/stop/seal .. once/when/as/until .. warm/sun ~ $leak
      - $rubber-part + springy/normal/soft/elastic .. once/when/after warm
      - seal up/again .. thaw/warm|stop .. thaw
      - minus 20/25/30/35/40/45/50/60|frost + $leak|puddle + only|during

causes:
  - id: rubber-swollen-by-liquid
    code: elastomer-chemical
    name: The pumped liquid swells and softens the rubber
    explanation: A rubber that is chemically like the liquid soaks it up, grows out of its groove and loses its strength.
    prior: common
    origin: design
    signs: {stator-worn: rarely, diaphragm-ruptured: rarely, dual-seal: rarely, oring-swollen: usually,
      oring-soft: usually, elastomer-incompatible: usually, secondary-seal-fails: always, rubber-recovers: sometimes,
      oring-surface-attacked: sometimes, oring-blistered: rarely, oring-extruded: rarely, oring-cracked: rarely,
      seal-stuck: sometimes, all-rubbers-affected: often, liquid-changed: often, chemical-added: sometimes,
      liquid-solvent: often, liquid-petroleum: often, liquid-ketone: sometimes, liquid-aromatic: sometimes,
      rubber-epdm: often, failed-within-days: often, failed-within-months: sometimes, repeat-failure: sometimes,
      after-overhaul: sometimes, shaft-tight: rarely, motor-trips: rarely, progressing-cavity: rarely,
      diaphragm-pump: rarely, seal-general-purpose: sometimes, seal-slipped: rarely, peristaltic: rarely,
      pump-hose-split: rarely, pump-valves-fouled: rarely, power-high: rarely, rub-marks: rarely}
    look_alikes: &chemical-look-alikes
      elastomer-heat: Heat hardens and flattens a ring without changing its size. Compare the temperature with the rubber's limit.
      elastomer-pressure: Gas swelling comes with blisters or inner splits, and follows a fast drop in pressure.
    confirm: &soak Measure a new ring, soak it in the liquid for three days, and compare its size and hardness.
    confirm_warning: &soak-warning Follow the liquid's safety data sheet. Used rings hold the chemical, so wear gloves.
    now: ["Identify the compound that was fitted, and replace every wetted rubber part with one rated for the liquid."]
    lasting:
      - Check the compound against everything that it meets, including flush, barrier fluid and cleaners.
      - Put the compound on the pump's parts list, and keep rings in labelled bags.
      - Review the seals whenever a pump changes duty.
    verify: At the next strip-down the rings match new ones in size and hardness.
    iso_mechanism: "2.0"
    iso_cause: "1.2"
    source: bachus ch. 14
    examples: ["seal drips, o-rings are swollen and sticky", EPDM bellows gone soft on the kerosene pump]
  - id: rubber-attacked-by-chemical
    code: elastomer-chemical
    name: A chemical or cleaner attacks the rubber
    explanation: Oxidisers, acids, alkalis and some additives break the rubber down or leach it, so it erodes, shrinks or cracks.
    origin: design
    signs: {diaphragm-ruptured: rarely, liquid-more-aggressive: sometimes, oring-surface-attacked: usually,
      elastomer-incompatible: usually, secondary-seal-fails: always, oring-shrunk: sometimes, oring-hard: sometimes,
      oring-cracked: sometimes, oring-crazed: rarely, oring-soft: often, oring-swollen: rarely, oring-set: rarely,
      oring-blistered: rarely, all-rubbers-affected: often, chemical-added: often, liquid-changed: sometimes,
      liquid-corrosive: often, liquid-oxidising: often, liquid-alkaline: sometimes, liquid-solvent: sometimes,
      rubber-nitrile: often, failed-within-days: sometimes, failed-within-months: often, repeat-failure: sometimes,
      seal-general-purpose: rarely, ozone-or-sunlight: rarely}
    look_alikes:
      <<: *chemical-look-alikes
      elastomer-ageing: Ozone cracks the side that faces the air, and unused spares too. A chemical works from the wetted side.
    confirm: *soak
    confirm_warning: *soak-warning
    now: ["List every chemical that reaches the pump, with its strength and temperature, and fit rubber rated for all of them."]
    lasting: [Dose additives and cleaners where they are diluted before the pump., Check the elastomers before changing a chemical.]
    verify: The wetted surface is still smooth after three months and leaves no black on a white cloth.
    iso_mechanism: "2.2"
    iso_cause: "1.2"
    source: bachus ch. 14; oring-makers
    examples: [nitrile o-rings are eaten away on the bleach pump]
  - id: rubber-swollen-by-assembly-lubricant
    code: elastomer-chemical
    name: Assembly grease or a cleaning solvent swelled the rubber
    explanation: A smear of mineral grease is enough to swell EPDM, and a swollen bellows loses its grip on the shaft.
    prior: unusual
    origin: maintenance
    signs: {rubber-greased: always, oring-swollen: usually, oring-soft: often, secondary-seal-fails: always,
      rubber-epdm: usually, elastomer-incompatible: sometimes, after-overhaul: often, failed-within-days: often,
      failed-at-once: sometimes, failed-within-months: sometimes, seal-slipped: sometimes, seal-just-fitted: often,
      fitter-unpractised: sometimes}
    look_alikes:
      seal-installation: A ring damaged in fitting is cut or twisted but keeps its size.
    confirm: Ask what the rubber was lubricated and washed with. The swelling is worst where that touched it.
    now: ["Clean the shaft, and fit new rubber with soapy water or the seal maker's lubricant."]
    lasting: [Name the assembly lubricant in the job plan., Take rubber parts off before degreasing.]
    verify: The next seal is dry after a month.
    iso_mechanism: "2.0"
    iso_cause: "3.3"
    examples: ["used vaseline to fit the seal, now the EPDM bellows is swollen"]

  - id: rubber-overheated-in-service
    code: elastomer-heat
    name: The service is too hot for the rubber
    explanation: Heat cures the rubber further, so it hardens in the shape of its groove and stops pressing on the metal.
    prior: common
    origin: design
    signs: {liquid-hotter: sometimes, stator-worn: rarely, oring-hard: usually, oring-set: usually,
      elastomer-too-hot: usually, secondary-seal-fails: always, oring-charred: often, oring-cracked: often,
      oring-crazed: sometimes, oring-shrunk: rarely, all-rubbers-affected: often, liquid-hot: usually,
      service-very-hot: usually, heat-excursion: often, leaks-when-cold: rarely, gland-hot: sometimes,
      liquid-changed: sometimes, rubber-nitrile: often, failed-within-days: sometimes, failed-within-months: often,
      repeat-failure: sometimes, progressing-cavity: rarely, seal-general-purpose: sometimes,
      diaphragm-ruptured: rarely, oring-soft: rarely, oil-dark: rarely, every-seal-fails-alike: sometimes,
      pump-hose-split: rarely, peristaltic: rarely}
    against: [oring-burnt-at-face, service-mild, rubber-many-years-old]
    look_alikes: &heat-look-alikes
      seal-face-dry: Dry faces burn only the ring beside them and are heat-marked themselves. A hot liquid hardens every ring.
      elastomer-chemical: Chemical attack changes the ring's size or eats its wetted surface, even in a cool liquid.
      elastomer-ageing: Old rings harden over many years in a cool service, or before they are ever fitted.
    confirm: Log the gland temperature through a full cycle, or fit a peak-temperature label, and compare it with the rubber's limit.
    now: [Replace all the rubber parts with a compound rated for the peak temperature and the liquid.]
    lasting:
      - Cool the seal chamber, or use a metal bellows seal with graphite secondary seals.
      - Prefer a seal whose o-rings sit away from the heat of the faces.
    verify: At the next strip-down the rings are round and springy.
    advice: [rubber-temperature-ranges]
    iso_mechanism: "2.7"
    iso_cause: "1.2"
    source: bachus ch. 14
    examples: ["nitrile o-rings hard and flattened, water is at 140 C"]
  - id: rubber-cooked-by-excursion
    code: elastomer-heat
    name: A steam-out or temperature excursion cooked the rubber
    explanation: A few hours of steam, stuck heat tracing or a process upset can ruin rubber that suits the normal duty.
    origin: operation
    signs: {heat-excursion: always, oring-hard: usually, oring-set: often, oring-charred: often, oring-cracked: often,
      elastomer-too-hot: usually, service-very-hot: often, secondary-seal-fails: always, all-rubbers-affected: often,
      leaks-when-cold: rarely, trouble-at-start: sometimes, began-suddenly: sometimes, after-overhaul: sometimes,
      oring-crazed: sometimes, progressing-cavity: rarely, stator-worn: rarely, shaft-tight: rarely,
      motor-trips: rarely, wet-end-melted: rarely}
    against: [oring-burnt-at-face]
    look_alikes: *heat-look-alikes
    confirm: Set the leak dates beside the temperature history, including cleaning, steam-out and tracing with the pump stopped.
    confirm_warning: Burnt FKM or FFKM can carry hydrofluoric acid. Wear chemical gloves to handle it.
    now: ["Replace every rubber part in the pump, static ones included."]
    lasting: ["Blank the pump off for steam-outs, or choose rubber for the cleaning temperature.", Limit the tracing temperature.]
    verify: The pump stays dry after the next cleaning or shutdown.
    advice: [rubber-temperature-ranges]
    iso_mechanism: "2.7"
    iso_cause: "3.1"
    examples: ["leaks since the line was steamed out, o-rings are baked and brittle"]
  - id: rubber-too-cold
    code: elastomer-heat
    name: The rubber is too cold to seal
    explanation: Below its limit rubber turns stiff and cannot follow the metal. It recovers when warm, so it looks sound on the bench.
    prior: unusual
    origin: design
    signs: {fast-depressuring: sometimes, leaks-when-cold: usually, elastomer-too-cold: usually,
      service-very-cold: usually, secondary-seal-fails: always, trouble-when-cold: often, oring-hard: sometimes,
      oring-cracked: rarely, all-rubbers-affected: often, rubber-fkm: often, rubber-ffkm: sometimes,
      liquid-volatile: sometimes, gland-frosted: rarely, faces-undamaged: often, every-seal-fails-alike: sometimes}
    look_alikes:
      seal-solids: Wax or ice that sets in the cold is found in the springs, and does not make the casing joints leak.
      elastomer-pressure: A blowdown chills the pump too. Slice a ring, and look for inner splits.
    confirm: Plot the leaks against temperature, and compare with the compound's lower limit.
    now:
      - Warm the pump before putting it under pressure. Use no flame, and never warm it full with both valves shut.
    lasting: ["Fit a low-temperature compound, or for cryogenic duty a metal bellows seal with no rubber."]
    verify: The pump stays tight at the lowest temperature that it sees.
    iso_mechanism: "1.1"
    iso_cause: "1.2"
    source: bachus ch. 14
    examples: ["viton o-rings, seal only leaks at minus 35, liquid at -35 C"]
