# The wrong lubricant, a mixture, or one that is spent.
terms:
  - {id: thickener, says: [lithium, polyurea, calcium sulfonate/sulphonate/complex, aluminum complex, bentonite, clay, barium, sodium soap, moly]}
  - {id: other-machine, says: [gearbox, conveyor, kiln, trunnion, mill store, machine shop, diesel shop, compressor store, loader, truck]}
  - {id: oil-grade, says: [iso/vg/sae $number, aw, nlgi, $number grade/weight, axle/hypoid/transmission oil, gear/engine/motor/hydraulic/spindle/turbine oil, atf, food grade, h1, pag, polyglycol, ep]}

findings:
  - id: lubricant-not-specified
    label: The lubricant is not the one specified
    part: lubricant
    background: rare
    question: Is the oil or grease a different grade or type from the one in the manual?
    how: Check the drum, the can and the gun that were really used.
    says:
      - wrong/incorrect/unsuitable/improper .. $lubricant + UNLESS level|amount|$oring|$seal|ring|side|quantity|in once|year ago
      - $lubricant + wrong grade/type/viscosity/drum/one/stuff|by mistake|not rated|only rated|not suitable|unsuitable +
        UNLESS $oring|$seal|route
      - wrong grade/viscosity ~ $lubricant|$bearing
      - $oil-grade|cst + instead|should|rather than|manual/book/spec/plate/maker want/call/say/ask|by mistake|against ~
        $bearing|$oil-housing|$race|$sight-glass|level|sample
      - fill/top/put/use/pack .. $oil-grade + UNLESS $fine|$oring|$seal ~ $bearing|$oil-housing|$race
      - coupling/chassis/crusher/wheel/moly/tacky/gear grease|grease .. moly/tacky ~ $bearing|housing
      - kappa|viscosity ratio|pour point|dropping point ~ $bearing-part
      - atf|engine/gear/axle/hypoid oil|silicone/valve grease|preservative + in .. $oil-housing/frame/sump|sump|turn out|never drain
      - $lubricant ~ atf|hypoid ~ $bearing-part
      - plate|manual|book + say|want|call for|ask for + $oil-grade|anti wear ~ $lubricant|cst|$bearing
      - $grease + instead + UNLESS $oring|$coupling|shots|pumps|$any-mass|month|week|$oil ~ $bearing
      - drum|jug|gun|cart|$lubricant + for/from .. $other-machine ~ $bearing|$bearing-sound ~ $lubricant + UNLESS $seal|$oring
      - penetrating oil/fluid|thread/gear compound|anti seize|chassis type|wd40 + fill|pack|use|tub|new ~ $bearing|oil lubricate|oil cup ~
        UNLESS $oring|$bolt
      - extreme pressure|ep oil/additive ~ brass/bronze $cage|copper
    denies:
      - right/correct/specified/proper/usual/same/book .. grade/grease/oil +
        UNLESS level|refill|amount|same grade|as .. site|machining|steel ~ $lubricant|$bearing
      - grade .. $fine|correct $oil-grade|viscosity normal|normal viscosity
    source: bachus ch. 11
    examples: [wrong oil was put in the bearing housing]
  - id: lubricants-mixed
    label: Two lubricants were mixed
    part: lubricant
    background: rare
    question: Have two different greases or oils gone into it?
    says:
      - $lubricant + mix|incompatible|not compatible|cross contaminate|two different/kinds/types/colors +
        UNLESS water|$oring|$seal|$solids|air
      - polyurea ~ lithium|calcium|bentonite|clay|aluminum complex
      - lithium ~ bentonite|clay|barium|calcium sulfonate/sulphonate|aluminum complex
      - streak|marbled|swirl|two tone|two color + UNLESS orange|rust|like marbles|$noise ~ $grease|regrease|gun ~ $bearing
      - zinc|calcium|additive + ashless|should not|foreign|unexpected ~ $oil
      - pag|polyglycol ~ mineral
      - two greases|two different .. greases/oils/lubricants + UNLESS $coupling|point|nipple|fitting|gun
      - $oil-grade|$thickener + on top|without flush/purge|top up with ~ $lubricant
      - both|two + thickener|soap ~ $thickener|urea
      - top up .. whatever ~ $oil
      - whichever/different/wrong gun ~ $bearing|$grease
      - jelly|clot|two phases ~ $oil|$sight-glass ~ top up|$oil-grade
      - zinc|calcium + appear|not belong ~ $oil + UNLESS $impeller
    source: bachus ch. 11
  - id: lubricant-changed
    label: The make or type of lubricant was changed
    part: history
    question: Was the make, grade or supplier of the lubricant changed before this began?
    says:
      - change/switch/swap/convert/move/consolidate/standardize/standardise/adopt .. $oil-grade/$thickener + UNLESS $oring|$seal ~
        $bearing|$lubricant
      - new/different/cheaper/another .. $lubricant brand/supplier/type/grade|different/cheaper $lubricant|$lubricant supplier/brand change ~
        $bearing|$oil-housing
      - change/switch/swap/consolidate .. $lubricant brand/supplier/type/grade|switch/consolidate .. $lubricant|swap/change/switch supplier ~
        $bearing|$oil-housing|mist ~ $lubricant
      - go/move/change/switch over/to .. $lubricant/$oil-grade/mineral/synthetic +
        UNLESS $oring|$seal|service|hot|$packing|$no-help|no gain ~ $bearing-topic
      - standardize/standardise/rationalize/rationalise|single/one/multipurpose $grease + $lubricant ~ $bearing-topic|$noise
      - cheaper/bargain $lubricant/fluid ~ $bearing|vane pump|$oil-housing
  - id: grease-broken-down
    label: The grease has gone runny, hard or separated
    part: lubricant
    background: rare
    about: [grease]
    question: Has the grease gone runny, hard or lumpy?
    says:
      - $grease +
        runny|soup|liquefy|liquify|liquid|thin|soften|separate|bleed|hard|harden|cake|crust|waxy|lumpy|curdle|dry out|melt|soap|run out like +
        UNLESS $coupling|rust|$milky|dust ~ UNLESS grid|gear coupling|hub tooth|$coupling .. $grease
      - runny|soupy|soap cake|crust ~ $grease|regrease ~ $bearing
      - $grease + stiff|crumb|crack like|like cheese + UNLESS $dirt|fines|$coupling
      - blacken crust|oily slop ~ $grease|regrease
      - soap/soapy/hard lump|dry soap ~ $grease|$bearing
      - $grease .. run out + UNLESS canister|cartridge|gun ~ $bearing
    source: bachus ch. 11
  - id: oil-wrong-thickness
    label: The lubricant is too thin or too thick
    part: lubricant
    background: rare
    question: Is the oil plainly thinner or thicker than new oil of the right grade?
    says:
      - $oil + too thin/thick/light/heavy|thin as|like water/diesel/syrup/treacle/honey/molasses|watery|gel|wax up ~
        $bearing|$oil-housing|$race ~
        UNLESS gear pump|screw pump|$suction
      - viscosity + low|high|half|double|out spec|wrong|below|above ~ $oil sample/analysis|sample|lubricant ~ $bearing|$race
      - not pour|ages/slow to pour|upside down without spill ~ $oil|$bearing
      - viscosity .. lubricant/lubricating $oil|viscosity .. lubricant|lubricant viscosity + too low/high|insufficient|inadequate|wrong
      - drain/come out .. thick/thin ~ $oil ~ $oil-housing|journal
      - $grease + like .. wax|stringy|tacky ~ $bearing-topic
      - run off dipstick like
    source: bachus ch. 11
  - id: oil-spent
    label: The lubricant is oxidised or long overdue
    part: lubricant
    background: rare
    effort: medium
    question: Is the lubricant years old, or does it show varnish, sludge or a high acid number?
    says:
      - varnish|lacquer|acid number|rpvot|mpc|tan high|high tan + UNLESS $seal|$motor|$impeller|$seal-face ~
        $bearing-part|$babbitt|$oil-housing
      - $lubricant + oxidized|oxidised|degrade|worn out|break down|expired|out date|shelf life|sludge|tar|deplete|rancid +
        UNLESS $seal|$coupling|red|iron|grit|powder
      - no oil change|never oil change|spent $lubricant
      - $lubricant .. never change|never change .. $lubricant|$lubricant .. years old|original fill +
        UNLESS level|pressure|temperature|peak|$packing ~ $bearing-part|$oil-housing|$babbitt
      - oxidation|antioxidant + high|gone|deplete ~ viscosity|sludge|sample
      - only ever .. top up ~ $oil
      - sour/rancid/acrid smell ~ $lubricant
      - not/never change + in/for .. year ~ $lubricant + dark|black|burn
      - brown/amber/yellow/golden/sticky/tacky .. glaze/film/coat/coating/deposit|coat/glaze .. brown/amber +
        UNLESS $seal|$seal-face|$impeller|$packing|rust ~
        $bearing-part|$babbitt ~ $lubricant|$bearing .. glaze
      - extend/stretch .. oil change|oil change .. extend/stretch
      - $oil + not change + year
      - $oil + varnish|lacquer + UNLESS $seal|$motor|$impeller
    source: bachus ch. 11
  - id: right-lubricant-cures
    label: Going back to the specified lubricant cured it
    part: history
    background: rare
    question: Does it run normally again after a flush and refill with the specified lubricant?
    effort: medium
    says:
      - refill|repack|flush|go back|change back|switch back +
        original/correct/right/specified/book/proper/old .. grade/product/$lubricant ~ $calmed|normal|cool|run at

causes:
  - id: lubricant-wrong-grade
    code: lubricant-wrong
    name: The wrong grade or type of lubricant
    explanation: Too thin a lubricant lets metal touch; too thick a one makes the balls skid and the bearing run hot.
    prior: common
    origin: maintenance
    signs: {lubricant-not-specified: always, oil-film-lost: usually, oil-wrong-thickness: often, lubricant-changed: often,
      after-lubrication: often, right-lubricant-cures: sometimes, races-frosted: sometimes, bearing-hot: often,
      grease-broken-down: sometimes, bearing-smeared: sometimes, trouble-when-cold: sometimes, lubricants-mixed: sometimes,
      bearing-friction-noise: sometimes, oil-foaming: rarely, hot-without-vibration: sometimes, oil-dark: rarely,
      all-bearings-warmer: sometimes, motor-bearings-affected: sometimes, vibration-oil-whirl: rarely,
      displacement-parts-worn: sometimes, races-rusted: rarely, trouble-at-start: rarely, housing-runs-hotter: sometimes,
      sleeve-bearings: sometimes}
    look_alikes:
      lubricant-excess: Check the amount. Too much cools down once it is let out.
      lubricant-water: Oil thinned by product smells of it, and the level rises.
    confirm: Send a sample for viscosity and additives, and compare it with the manual's grade at the running temperature.
    now: ["Drain, flush and refill with the specified lubricant.", Check other machines filled from the same drum.]
    lasting: ["Label each pump, can and gun with its lubricant.", Review any change of product with the pump maker.]
    verify: The temperature is back to normal and the next sample is in grade.
    iso_mechanism: "2.4"
    iso_cause: "3.3"
    source: bachus ch. 11
    examples: ["bearings hot since the oil change, filled with the wrong oil"]
  - id: greases-mixed
    code: lubricant-wrong
    name: Incompatible lubricants were mixed
    explanation: Thickeners such as lithium and polyurea can break each other down, so the grease runs out or sets hard.
    origin: maintenance
    signs: {lubricants-mixed: always, grease-broken-down: usually, oil-film-lost: usually, after-lubrication: often,
      lubricant-changed: often, lubricant-not-specified: often, oil-leaks-out: sometimes, oil-dark: rarely, oil-milky: rarely,
      oil-foaming: rarely, motor-bearings-affected: often, oil-filter-failing: rarely}
    look_alikes:
      bearing-cooling: Heat alone also melts or bakes grease. Check the temperature history.
    confirm: Compare the thickener in the gun with that of the original fill.
    now: [Wash out all the old grease or renew the bearing., Repack with one grease.]
    lasting: [Keep separate marked guns for pumps and motors., Tell repair shops which grease to use.]
    verify: The purged grease keeps its colour and body.
    iso_mechanism: "2.4"
    iso_cause: "3.3"
    source: bachus ch. 11
    examples: ["lithium was pumped in on top of polyurea and the grease went runny"]
  - id: lubricant-worn-out
    code: lubricant-wrong
    name: The lubricant is worn out
    explanation: Time and heat oxidise oil into acid and varnish, and dry grease to soap.
    origin: maintenance
    signs: {oil-spent: always, oil-dark: usually, oil-film-lost: usually, grease-broken-down: often, came-on-slowly: often,
      stood-idle: sometimes, sleeve-bearings: sometimes, oil-wrong-thickness: sometimes, long-service: sometimes,
      liquid-hot: sometimes, races-frosted: rarely, long-since-overhaul: sometimes, rotary-pump: rarely}
    look_alikes:
      bearing-cooling: If fresh oil darkens within weeks, find the heat.
      bearing-current: Arcing blackens grease quickly and frosts the races.
    confirm: Test a sample for acid number, viscosity and varnish against new oil.
    now: [Flush out the deposits and refill.]
    lasting: [Change oil by analysis or on a schedule., Renew the grease in important pumps every 12 to 18 months.]
    verify: The oil is still bright after three months.
    iso_mechanism: "2.4"
    iso_cause: "4.2"
    source: bachus ch. 11
    examples: ["oil never changed, black with varnish on the bearing"]
