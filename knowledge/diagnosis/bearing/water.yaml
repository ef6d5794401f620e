terms:
  - id: milky
    kind: condition
    says: [milky, milk, milkshake, emulsify, emulsion, creamy, mayonnaise, mayo, latte, cloudy, hazy, yoghurt, yogurt, cappuccino, custard,
      turbid, opaque, haze, coffee with cream]
  - {id: moisture, says: [water, moisture, condensation, condensate, ice, h2o, rainwater], not_in: [cooling water, water pump, water jacket, like water, hot water, water cooled, water line, jacket water]}
  - {id: washdown, says: [washdown, wash down, washed down, hosed, hosing, hose down, hose .. down, pressure/power/jet wash, pressure washer, steam clean, water blast, deluge]}

findings:
  - id: oil-milky
    label: Oil is milky or cloudy
    part: lubricant
    background: rare
    question: Is the oil milky or cloudy?
    how: Look through the sight glass, or drain a little into a clear jar.
    about: [lubricant-itself]
    implies: [water-in-oil]
    says:
      - $lubricant|crankcase|gearcase|oil chamber + $milky + UNLESS barrier|$suction|hydraulic|$tank|jelly|service ~ UNLESS foamy|entrained
      - $oil + turn/go/like white/coffee + UNLESS metal|glitter
      - $sight-glass + $milky ~ $bearing-part|$oil-housing|$oil
      - $oil .. color .. milk|like/color tea/coffee with milk ~ $bearing-part|$oil
    source: bachus ch. 11
    examples: [oil looks like a milkshake]
  - id: water-in-oil
    label: There is water in the lubricant
    part: lubricant
    background: rare
    effort: medium
    question: Does water come out of the drain first, or does a drop of the oil crackle on a hot plate?
    warning: Wear eye protection, and heat the drop away from anything that can burn.
    says:
      - $moisture in/into/inside .. $lubricant/$oil-housing|$moisture contaminate/ingress/entry ~ $lubricant|$bearing
      - $lubricant|$oil-housing + full $moisture|contain $moisture|contaminate .. $moisture|waterlogged
      - $grease + wash out|wash to + UNLESS old|solvent
      - drain|plug + $moisture + come/run/pour out|first|before .. $oil|from .. $oil-housing ~ $lubricant|$bearing
      - free water|water layer|water in/at bottom|water droplet|water before .. $oil ~ $lubricant|$bearing
      - crackle test|karl fischer + UNLESS negative|$fine|pass|little|low|no $moisture
      - $lubricant|sample + crackle|spit|spat|sizzle + heat|hot plate
      - two layers|clear layer|layer beneath|oil float ~ $oil|oiler ~ sample|drain|$sight-glass
      - moisture sensor + saturation|alarm|high ~ $oil
      - drop|$oil + spit|crackle + hotplate|hot plate
      - droplet|condensation + inside/in $sight-glass
      - sample + spit|crackle + hotplate|hot plate
    denies:
      - $oil dry|$oil .. and dry|$oil test dry|dry .. $oil|crackle test negative/pass/$fine|$moisture nil
      - NO $moisture ~ $lubricant ~ $bearing-part|silicon|sample|level
    source: bearing-makers
    examples: [found water in the bearing housing, oil sample has 2400 ppm water]
  - id: races-rusted
    label: The bearing is rusted or etched
    part: bearings
    background: rare
    about: [race-itself]
    question: Is there rust or dark etching on the races or balls?
    says:
      - $bearing-part + rust|corrode|corrosion|water etch|water mark/stain|orange/reddish stain +
        UNLESS prevent|inhibit|fretting|$bolt|outside|paint|$coupling|$pipe|jacket|strainer|$bushing|powder|brass|$stuck
      - rust + inside/in .. housing|under .. cap + UNLESS $stuck ~ $bearing|$oil
      - $bearing-part|$grease + orange|brown stain|stain .. brown|dark stripe/stain +
        UNLESS crumb|guard|plastic|paint|$coupling|outside|lacquer ~ UNLESS flute|$vfd
      - $grease + rust + UNLESS $coupling|$ball-pitch|round|around
    denies: [no rust ~ $bearing-part]
    source: iso-15243
  - id: housing-gets-wet
    label: Hoses, rain, steam or spray reach the bearing housing
    part: lubricant
    background: unusual
    question: Is the bearing housing hosed down, rained on, flooded or sprayed by the gland?
    says:
      - rain|outdoor|monsoon|humid|humidity|dew|fog|tower drift ~ $bearing|$oil ~ $milky|rust|$moisture in + UNLESS $foot|$base
      - flood|submerge|underwater|under water|river come + pit|room|house|station|storm|pedestal|basement|site|shaft line/height +
        UNLESS $suction ~
        $bearing-topic
      - spray|$leak|steam + onto/into/toward/hit/along/over/envelop .. $bearing/housing/frame/$housing-seal + UNLESS $lubricant|$cracked
      - $gland|$packing|steam + spray|blow ~ $bearing ~ $milky|rust|$moisture
      - bracket|cradle|frame|adapter|drip tray + drain + $blocked|fur up|brim
      - $washdown + UNLESS $impeller|$strainer|fins|$base|washdown pump/job/reel/duty|pressure washer ~ $bearing-part + UNLESS $fine
      - after .. rain + $lubricant|$bearing
      - $washdown ~ $lubricant + $milky|$moisture
      - steam + quench|gland ~ $bearing + $failed|last ~ ppm|crackle|$moisture in
    source: bachus ch. 11
  - id: oil-level-rises
    label: The oil level rises by itself
    part: lubricant
    background: rare
    question: Does the oil level rise with nobody adding any?
    says:
      - level + creep|rise|climb|go up|gain|above where + UNLESS $tank|$seal pot|barrier|$vibration|$noise|$high-band|silicon ~ $oil ~
        $bearing-part|$milky|$oil-housing|cooler|coil ~ UNLESS readings
      - make oil ~ $oil-housing
      - level + over .. mark|creep up ~ nobody .. add/top ~ $bearing
  - id: gland-side-bearing-fails
    label: Only the bearing next to the gland suffers
    part: bearings
    stage: any
    question: Is it only the bearing next to the gland or seal that fails?
    says:
      - front/inboard .. $bearing|gland/seal end $bearing|$bearing next to + UNLESS $fine ~ drip|weep|spray|trail|$shaft-deflector ~
        UNLESS $coupling|$alignment|$flange|$gasket|2x
  - id: oil-smells-of-product
    label: The pumped liquid is in the lubricant
    part: lubricant
    background: rare
    question: Does the oil smell of the pumped liquid, or has it been thinned by it?
    warning: Do not sniff it if the liquid is toxic. Send a sample.
    says:
      - $lubricant +
        smell/stink/reek .. product/gasoline/petrol/diesel/solvent/fuel/sewage/ammonia/process/chemical|dilute|flash point|ph|litmus +
        UNLESS barrier ~ $bearing|$oil-housing
      - product|process fluid/liquid|caustic|acid|solvent|juice|brine|chemical|fuel +
        in/into .. $lubricant/$bearing|past .. deflector/$housing-seal + UNLESS $bushing|barrier|acid number|lubricated
      - low flash point ~ $bearing ~ viscosity|cst
  - id: oil-cooler-leaks
    label: The oil cooler or jacket leaks into the oil
    part: lubricant
    background: rare
    effort: high
    question: Does the oil cooler, coil or jacket fail a pressure test?
    says:
      - oil cooler|cooling coil|cooler|jacket + $leak|pinhole|$cracked|perforate|hole|fail .. test + UNLESS $seal|$flush|dribble ~ $oil ~
        $bearing-part|$milky|$moisture in|level
      - glycol|coolant|antifreeze + in .. $oil
      - cooling coil|oil cooler + pressure test + drop|fail|lose ~ $oil
      - sodium|boron + $high ~ $oil ~ $bearing
      - jacket|coil + freeze ~ $bearing

readings:
  - id: oil_water
    label: Water in the oil
    kind: percent
    part: lubricant
    stage: lab
    says: [$any-percent water/moisture/h2o ~ $lubricant|sample|$bearing, water/moisture/h2o $any-percent ~ $lubricant|sample|$bearing,
      water/moisture content ~ $lubricant, karl fischer]
    plausible: [0 ppm, 100 %]
    limit: water-in-oil
    above: water-in-oil
    source: bearing-makers
    examples: [oil sample has 2400 ppm water]

guidance:
  - id: better-housing-seals
    text: A lip seal lasts about 2,000 hours and grooves the shaft. Fit labyrinth or face-type housing seals, and do not run a new lip in an old groove.
    source: bachus ch. 11

causes:
  - id: washdown-water-in-oil
    code: lubricant-water
    name: Wash-down or rain water in the oil
    explanation: Water gets past the housing seals or the breather, breaks the oil film and rusts the races.
    prior: usual
    origin: design
    signs: {oil-milky: usually, water-in-oil: always, races-rusted: usually, housing-gets-wet: usually, housing-seals-poor: often,
      lip-seals-fitted: often, oil-level-rises: sometimes, oil-film-lost: often, raceway-damage: often,
      marks-at-ball-pitch: rarely, stood-idle: sometimes, packing-leaks: rarely, oil-foaming: rarely, grease-broken-down: rarely,
      failed-within-months: sometimes, races-dull-dented: rarely, oil-spent: rarely, oil-dark: rarely}
    look_alikes:
      lubricant-excess: Foam from too high a level clears when a sample stands; water does not, and spits on a hot plate.
      bearing-brinelling: Standing water etches dark marks at ball spacing; vibration wears bright hollows in dry oil.
    confirm: Put a drop of the oil on a hot plate at about 160 °C. Water makes it crackle.
    confirm_warning: Wear eye protection, and do it away from anything that can burn.
    now: ["Drain and flush the housing, inspect the bearings, and refill with dry oil."]
    lasting: [Fit labyrinth or face-type housing seals and a closed breather., Keep hoses off the bearing housing., Store oil drums under cover.]
    verify: A sample taken a month later is clear and does not crackle.
    advice: [better-housing-seals]
    iso_mechanism: "5.2"
    iso_cause: "1.0"
    source: bachus ch. 11
    examples: [bearing is noisy and the oil has gone milky]
  - id: product-in-oil
    code: lubricant-water
    name: Leakage from the shaft seal gets into the lubricant
    explanation: Liquid from the gland runs along the shaft into the housing, and thins or attacks the lubricant.
    origin: maintenance
    signs: {oil-smells-of-product: usually, housing-gets-wet: usually, water-in-oil: often, oil-milky: often, races-rusted: often,
      oil-level-rises: often, seal-leaks: often, packing-leaks: often, housing-seals-poor: often, oil-film-lost: often,
      raceway-damage: often, oil-wrong-thickness: sometimes, grease-broken-down: sometimes, liquid-corrosive: sometimes,
      gland-side-bearing-fails: often, gland-leaks: sometimes, leak-slight: sometimes, liquid-escaping: often,
      motor-bearings-affected: sometimes, overhung: sometimes, seal-crystals: rarely}
    look_alikes:
      lubricant-wrong: The wrong oil is thin from the day it goes in, and the level does not rise.
    confirm: Test the oil for the pumped liquid, by pH, flash point or analysis.
    confirm_warning: Treat the oil as being as hazardous as the pumped liquid.
    now: [Stop the gland leak and clear the bracket drain., Flush the housing and inspect the bearings.]
    lasting: [Fit a deflector and a face-type housing seal., Change the oil after every seal failure.]
    verify: The level is steady and the next sample is clean.
    advice: [better-housing-seals]
    iso_mechanism: "5.2"
    iso_cause: "3.3"
    source: bachus ch. 11
    examples: ["bearing oil smells of solvent and the level is rising"]
  - id: cooler-leaks-into-oil
    code: lubricant-water
    name: Cooling water leaks into the oil
    explanation: A holed coil or cracked jacket feeds water straight into the sump.
    prior: unusual
    origin: maintenance
    signs: {oil-cooler-leaks: always, water-in-oil: always, oil-milky: usually, oil-level-rises: usually, races-rusted: often,
      oil-film-lost: often, sleeve-bearings: sometimes, bearing-water-cooled: usually, raceway-damage: sometimes}
    look_alikes:
      bearing-cooling: An over-cooled housing sweats inside, but its cooler holds pressure.
    confirm: Isolate the cooler and pressure-test it.
    confirm_warning: Stop the pump first, and stay within the cooler's rated test pressure.
    now: [Repair or renew the cooler., Flush and refill the housing.]
    lasting: [Choose a tube material that suits the water., Ask the maker whether the bearing needs water cooling at all.]
    verify: The level is steady and the oil stays clear.
    iso_mechanism: "5.2"
    iso_cause: "3.4"
    examples: ["oil is milky and the cooling coil has a pinhole"]
