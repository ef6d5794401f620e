# The wrong lubricant, a mixture, or one that is spent.
terms:
  - {id: thickener, says: [lithium, polyurea, calcium sulfonate/sulphonate/complex, aluminum complex, bentonite, clay, barium, sodium soap, moly]}
  - {id: oil-grade, says: [iso/vg/sae $number, aw, nlgi, $number grade/weight, axle/hypoid/transmission oil, gear/engine/motor/hydraulic/spindle/turbine oil, atf, food grade, h1, pag, polyglycol, ep]}

findings:
  - id: lubricant-not-specified
    label: The lubricant is not the one specified
    part: lubricant
    background: rare
    question: Is the oil or grease a different grade or type from the one in the manual?
    how: Check the drum, the can and the gun that were really used.
    says:
      - wrong/incorrect/unsuitable/improper .. $lubricant + UNLESS level|amount|$oring|$seal|ring|side|quantity
      - $lubricant + wrong grade/type/viscosity/drum/one/stuff|by mistake|not rated|only rated|not suitable|unsuitable +
        UNLESS $oring|$seal
      - wrong grade/viscosity ~ $lubricant|$bearing
      - $oil-grade|cst + instead|should|rather than|manual/book/spec/plate/maker want/call/say/ask|by mistake|against ~
        $bearing|$oil-housing|$race|$sight-glass|level|sample
      - fill/top/put/use/pack .. $oil-grade + UNLESS $fine|$oring|$seal ~ $bearing|$oil-housing|$race
      - coupling/chassis/crusher/wheel/moly/tacky/gear grease|grease .. moly/tacky ~ $bearing|housing
      - kappa|viscosity ratio|pour point|dropping point
      - atf|engine/gear/axle/hypoid oil|silicone/valve grease|preservative + in .. $oil-housing/frame/sump|sump|turn out|never drain
      - $lubricant ~ atf|hypoid ~ $bearing-part
      - plate/manual/book say/want/call .. $oil-grade
      - drum|container + mark|label + $number ~ ring oil|$oil ~ $bearing + $hot
      - $grease + instead|rather than + UNLESS $oring|$coupling|shots|pumps|$any-mass|month|week|$oil ~ $bearing|use
    denies:
      - right/correct/specified/proper/usual/same/book .. grade/grease/oil + UNLESS level|refill|amount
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
      - streak|marble|swirl|two tone|two color ~ $grease|regrease
      - zinc|calcium|additive + ashless|should not|foreign|unexpected ~ $oil
      - pag|polyglycol ~ mineral
      - two greases|two different .. greases/oils/lubricants + UNLESS $coupling|point|nipple|fitting|gun
      - $oil-grade|$thickener + on top|without flush/purge|top up with ~ $lubricant
      - both|two + thickener|soap ~ $thickener|urea
      - top up .. whatever ~ $oil
    source: bachus ch. 11
  - id: lubricant-changed
    label: The make or type of lubricant was changed
    part: history
    says:
      - change/switch/swap/convert/move/consolidate/standardize/standardise/adopt .. $oil-grade/$thickener + UNLESS $oring|$seal ~
        $bearing|$lubricant
      - new/different/cheaper/another .. $lubricant brand/supplier/type/grade|different/cheaper $lubricant|$lubricant supplier/brand change ~
        $bearing|$oil-housing
      - change/switch/swap/consolidate .. $lubricant brand/supplier/type/grade|switch/consolidate .. $lubricant|swap/change/switch supplier ~
        $bearing|$oil-housing|mist ~ $lubricant
  - id: grease-broken-down
    label: The grease has gone runny, hard or separated
    part: lubricant
    background: rare
    about: [grease]
    says:
      - $grease +
        runny|soup|liquefy|liquify|liquid|thin|soften|separate|bleed|hard|harden|cake|crust|waxy|lumpy|curdle|dry out|melt|soap|run out like +
        UNLESS $coupling|rust|$milky|dust ~ UNLESS grid|gear coupling|hub tooth
      - runny|soupy|soap cake|crust ~ $grease|regrease ~ $bearing
      - $grease + stiff|crumb|crack like|like cheese + UNLESS $dirt|fines|$coupling
      - blacken crust|oily slop ~ $grease|regrease
    source: bachus ch. 11
  - id: oil-wrong-thickness
    label: The oil is too thin or too thick
    part: lubricant
    background: rare
    says:
      - $oil + too thin/thick/light/heavy|thin as|like water/treacle/honey/molasses|watery|gel|wax up ~ $bearing|$oil-housing|$race ~
        UNLESS gear pump|screw pump|$suction
      - viscosity + low|high|half|double|out spec|wrong|below|above ~ $oil sample/analysis|sample|lubricant ~ $bearing|$race
      - not pour|ages/slow to pour|upside down without spill ~ $oil|$bearing
      - viscosity .. lubricant/lubricating $oil|viscosity .. lubricant|lubricant viscosity + too low/high|insufficient|inadequate|wrong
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
      - $lubricant + oxidized|oxidised|degrade|spent|worn out|break down|expired|out date|shelf life|sludge|tar|deplete|rancid +
        UNLESS $seal|$coupling|red|iron|grit|powder
      - no oil change|never .. oil change
      - $lubricant .. never change|never change .. $lubricant|$lubricant .. years old|original fill +
        UNLESS level|pressure|temperature|peak|$packing ~ $bearing-part|$oil-housing|$babbitt
      - oxidation|antioxidant + high|gone|deplete ~ viscosity|sludge|sample
      - only ever .. top up ~ $oil
      - sour/rancid/acrid smell ~ $lubricant
      - not/never change + in/for .. year ~ $lubricant + dark|black|burn
    source: bachus ch. 11
  - id: right-lubricant-cures
    label: Going back to the specified lubricant cured it
    part: history
    background: rare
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
    signs: {lubricant-not-specified: always, oil-film-lost: usually, oil-wrong-thickness: often, lubricant-changed: usually,
      after-lubrication: often, right-lubricant-cures: sometimes, races-frosted: sometimes, bearing-hot: often,
      grease-broken-down: sometimes, bearing-smeared: sometimes, trouble-when-cold: sometimes, lubricants-mixed: sometimes,
      bearing-friction-noise: sometimes, oil-foaming: rarely, hot-without-vibration: sometimes}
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
    signs: {lubricants-mixed: always, grease-broken-down: usually, oil-film-lost: usually, after-lubrication: usually,
      lubricant-changed: often, lubricant-not-specified: often, oil-leaks-out: sometimes, oil-dark: rarely}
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
      stood-idle: sometimes, sleeve-bearings: sometimes, oil-wrong-thickness: sometimes, long-service: sometimes}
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
