# The liquid, what changed, and when the trouble shows: context that every subject draws on.
findings:
  - id: liquid-hot
    label: The liquid is hot
    part: service
    role: context
    background: common
    question: Is the liquid hot?
    says: [hot water/oil/condensate/product/liquid/service/crude/duty/brine/caustic|boiler feed|bfw|bfp|feedwater|deaerator|thermal oil|heat transfer oil/fluid|bottoms|bitumen|asphalt|steam condensate|condensate return/receiver]
    hints: [condensate + UNLESS gas|lpg]
    denies: [cold/chilled water + UNLESS jacket|$flush|$bearing|into|onto|hit|fill, run at ambient|ambient temperature service]
  - id: liquid-volatile
    label: The liquid is near its boiling point
    part: service
    role: context
    background: occasional
    question: Is the liquid close to boiling, or a liquefied gas?
    says: [propane|butane|lpg|lng|ngl|ethane|ethylene|propylene|naphtha|gasoline|petrol|ammonia|refrigerant|light hydrocarbon|light ends|liquid co2|volatile|boiling point|bubble point|near boil|saturation|saturated liquid|deaerator|hotwell + UNLESS glycol]
  - id: liquid-abrasive
    label: The liquid carries grit or slurry
    part: service
    role: context
    background: occasional
    question: Does the liquid carry sand, grit or slurry?
    how: Let a jar of it settle.
    says: [sand|sandy|silt|silty|slurry|abrasive|tailings|fly ash|bottom ash|catalyst fines|muddy|mill scale|dirty water|grit|suspended solids|high solids + UNLESS $lubricant|$bearing|sand blast|sand free|expect]
    denies: [clean water/liquid/product/service/fluid|no solids|sand free|water/liquid/product clean + UNLESS $flush|$gland|inject]
  - id: liquid-fibrous
    label: The liquid carries rags, fibre or trash
    part: service
    role: context
    background: occasional
    says: [sewage|wastewater|waste water|lift station|raw water|storm water|stormwater|effluent|paper stock|pulp|manure|wet wipes]
  - id: liquid-corrosive
    label: The liquid is corrosive
    part: service
    role: context
    background: occasional
    question: Is the liquid an acid, a caustic, a brine or otherwise corrosive?
    says: [acid|acidic|caustic|seawater|brine|brackish|chloride|hypochlorite|hypo|bleach|h2s|sour water|corrosive|hcl|sulfuric|hydrochloric|nitric|phosphoric|fluoride|ferric|pickle|low ph]
  - id: liquid-viscous
    label: The liquid is thick
    part: service
    role: context
    background: occasional
    says: [viscous|molasses|syrup|bitumen|asphalt|heavy oil|heavy fuel|hfo|resin|glucose|chocolate|honey|treacle|tar|polymer|high viscosity]
  - id: liquid-changed
    label: The liquid or duty has changed
    part: history
    role: context
    background: occasional
    question: Has the liquid, its strength or the pump's duty changed?
    says:
      - new/different/another $liquid/chemical/solvent/blend/recipe/formulation/service/duty + UNLESS $pump-noun
      - change/switch/swap/convert .. $liquid/service/duty/chemical/solvent/recipe/feedstock + UNLESS $pump-noun|$lubricant|$flush|$seal|$bearing|standby
      - repurpose|reassign|redeploy|move to/onto .. $liquid/service/duty/chemical/solvent/slurry + UNLESS $flush
      - $liquid/service/duty/recipe/concentration/conditions change + UNLESS $flush
      - move/switch/change/convert .. from .. to + pump|set|unit|service|duty + UNLESS $lubricant|$seal|$packing|$vfd|$coupling
  - id: after-overhaul
    label: It began straight after work on the pump
    part: history
    role: context
    background: common
    question: Did it begin straight after an overhaul or repair?
    says: [$since .. $overhaul, rebuild/overhauled/reassembled pump/unit, back from .. shop/workshop/repair/overhaul, fresh/freshly/recently/newly $overhaul, reassemble|just rebuilt]
  - id: since-new
    label: It has been so since it was installed
    part: history
    role: context
    background: occasional
    question: Has it been like this since it was first installed?
    says:
      - since/from commissioning/installation/installed/commissioned|since/from first/day .. installed/commissioned/start/run
      - from/since day one|never .. right/worked|new installation/install/station/plant|during/at commissioning|newly installed
      - since/from new + UNLESS new $bearing/$seal/$motor/$impeller/$coupling/$valve/$pipe|fit|put|join|connect|install
    hints: [new pump|new .. pump + UNLESS replace|fit|another]
  - id: began-suddenly
    label: It began suddenly
    part: history
    role: context
    background: occasional
    excludes: [came-on-slowly]
    says: [$suddenly + UNLESS left|sit|stand|cool|back|admit|open|close|shut, $low|come on|start|begin + overnight + UNLESS left|sit|stand|cool|back|hold]
  - id: came-on-slowly
    label: It came on over months or years
    part: history
    role: context
    background: occasional
    says: [$gradually + UNLESS hour|minute|speed|crack|settle]
  - id: repeat-failure
    label: The same failure keeps coming back
    part: history
    role: context
    background: common
    question: Has it failed this way before?
    says:
      - $repeatedly + $failed|$leak|$broken|$cracked
      - $seal|$bearing|$impeller|$shaft + every .. day/week/month|never last|only last|not last
      - second/third/fourth/fifth/sixth/2nd/3rd/4th/5th $seal/$bearing/$impeller/$shaft/set|keep lose|go through .. $seal/$bearing
  - id: trouble-at-start
    label: The trouble comes at start-up
    part: history
    role: context
    background: occasional
    says: [$startup + UNLESS smooth|$fine|day/week/month/hour after|first start]
  - id: trouble-when-warm
    label: The trouble grows as it warms up
    part: history
    role: context
    background: occasional
    says:
      - as/once/when/after .. warm up|as/once/when .. heat up|as/once/when .. up to temperature|once/when hot|at operating/running temperature + UNLESS $better
      - smooth/fine/ok/good/free/freely .. when/while cold|smooth/fine/ok cold
  - id: trouble-when-cold
    label: The trouble comes in the cold
    part: history
    role: context
    background: occasional
    says: [cold morning/weather/start/day/snap/night|in winter|winter morning|frosty morning, $better + once/when/after .. warm]
  - id: trouble-in-hot-weather
    label: The trouble comes in hot weather
    part: history
    role: context
    background: occasional
    says: [summer|hot weather/day/afternoon|heatwave|heat wave + UNLESS never|since summer|last summer|over .. summer|through summer|$fine]
  - id: stood-idle
    label: It stood idle for a long time
    part: history
    role: context
    background: occasional
    question: Did it stand idle or in store for months?
    says: [sit/stand/idle/parked/stored/unused + month|year, laid up|layup|lay up|mothballed|long shutdown|in storage]
    hints: [standby pump/unit|spare pump]
  - id: runs-in-parallel
    label: It runs in parallel with another pump
    part: discharge-side
    role: context
    background: occasional
    question: Does it run alongside another pump on one header?
    says:
      - in parallel|parallel pump/operation|common header/discharge/main/manifold|share .. header/main/manifold
      - run/operate together|both/two/three pumps run/on|run both|both run|second/lag pump start/come/cut/join
  - id: suction-lift
    label: It lifts from below
    part: suction-side
    role: context
    background: occasional
    question: Does the pump sit above the liquid that it draws?
    says: [suction lift|$any-head lift|lift .. $any-head|sit .. above .. $liquid/$tank/level|$foot-valve]
    denies: [flooded suction|positive suction|suction positive|suction flooded]

terms:
  - {id: pump-noun, says: [$liquid pump]}

choices:
  - id: how-it-began
    part: history
    question: How did the trouble begin?
    options: [after-overhaul, since-new, liquid-changed, began-suddenly, came-on-slowly, stood-idle]
  - id: when-it-happens
    part: history
    question: Does the trouble come at a particular time?
    options: [trouble-at-start, trouble-when-warm, trouble-when-cold, trouble-in-hot-weather]
