terms:
  - id: wetted-metal
    kind: part
    says: [$wetted-part, cast iron, iron, bronze, brass, stainless, steel, aluminum, duplex, alloy, metal, column, discharge head]
    not_in: [white metal, metal to metal, metal bellows, duplex bearing, iron bacteria]
  - id: dry-side-part
    says: [$bearing-part, $seal, $seal-face, $spring, $base, $foot, shim, $coupling, $oring, $lubricant, $relief-valve, guard, $motor]

findings:
  - id: metal-corroded
    label: Wetted metal is corroded
    part: casing
    question: Is the wetted metal rusted, etched or eaten away?
    says:
      - $casing|$impeller + rust + UNLESS $dry-side-part|outside|paint
      - $wetted-metal + corrode|corrosion|corrosive attack|eat|etch|dissolve|chemical attack|rot|rust through/away/out|lacy|like lace|scab|waste + UNLESS $dry-side-part|cavitation|$eye|$packing|chemical attack .. no|crackle|old .. pump
      - $wetted-metal + flake|furry + UNLESS $dry-side-part|$deposit|$strainer|$liquid|flake in
      - $shaft|stud|$bolt + eat|dissolve|neck down|waste|pencil point + UNLESS $dry-side-part|$packing
    denies: [no rust|no corrosion|no .. chemical attack|no oxide]
    source: bachus ch. 16
    examples: [impeller is badly corroded]
  - id: attack-everywhere
    label: Even attack all over, dead corners included
    part: casing
    background: rare
    question: Is the attack as bad in the dead corners as where the liquid moves fast?
    implies: [metal-corroded]
    says:
      - $corroded|thin|thinned|waste|dull|pitting|flake|crater|rough + all over|everywhere|evenly|uniform|uniformly|dead corner|regardless .. flow|quiet and fast|both side + UNLESS $dry-side-part|$eye ~ $wetted-metal
      - coupon + lose|corrode + UNLESS nothing
      - general/uniform corrosion/attack/wastage
      - where nothing move|no directional pattern|no flow on
      - all surface|still area + pitting|$corroded + UNLESS $dry-side-part
      - lose .. wall evenly
    source: bachus ch. 16
  - id: corrosion-pits
    label: Deep or rust-stained pits, scattered or under gaskets and deposits
    part: casing
    background: rare
    question: Are there deep or stained pits, scattered about or hidden under gaskets and deposits?
    implies: [metal-corroded]
    says:
      - pitting|pinhole|cavity|attack|$corroded + under/beneath/below .. gasket/deposit/$oring/nut/bolt/barnacle/mound|crevice|between flange face + UNLESS $bearing-part|$sleeve|fret|$seal
      - pitting corrosion|crevice corrosion|corrosion pitting|chloride pitting/attack|undercut pitting|brown/black/rusty pitting|rust bleed|rust streak + UNLESS $dry-side-part
      - $wetted-metal|inside + pitting|pinhole|peppered|swiss cheese + UNLESS $eye|$vane|$dry-side-part|tip|$cutwater|cavitation ~ chloride|brine|seawater|hypo|hypochlorite|bleach|ferric|acid|chlorinated ~ UNLESS gravel|marble|crackle|npsh|cavitate
      - pitting + random|randomly + UNLESS $dry-side-part|crackle
    examples: [deep pits under the gasket]
  - id: metal-leached
    label: The metal keeps its shape but is soft, black or coppery
    part: casing
    background: rare
    question: Can the iron be cut with a knife, or has the brass or bronze turned pink and crumbly?
    implies: [metal-corroded]
    says:
      - graphitic corrosion|graphitization iron|graphitized iron/casing/impeller|graphitised iron/casing/impeller|iron/casing/impeller graphitized|dezincification|dezincify|dealloy|de alloy|dealuminification
      - selective leach/attack/corrosion|graphite flake|iron .. like graphite
      - graphitization|graphitisation + iron + UNLESS $packing|$seal|gasket|$bearing
      - iron|metal|$casing|$impeller + soft|crumble|crumbly|charcoal|pencil lead + UNLESS rubber|$oring|$foot|plastic|resin|white metal|$dry-side-part|matrix|liner|lining|$deposit|instead|key
      - carve|cut|scrape|sink|sank|dig + knife|screwdriver|scraper + UNLESS concrete|grout ~ iron|metal|$casing ~ UNLESS $trash|$oring|$packing|$deposit
      - brass|bronze|fracture|$impeller + pink|brick red|reddish|coppery|copper color/layer|porous
      - preferentially remove|almost no zinc ~ brass|bronze|alloy
    source: bachus ch. 16
    examples: [cast iron has gone soft like graphite]
  - id: attack-at-metal-junction
    label: The attack is worst beside a different metal
    part: casing
    background: rare
    question: Is the attack worst right beside a different metal?
    implies: [metal-corroded]
    says:
      - worst|hole|$corroded|waste + next/beside/round/near/around .. bronze/stainless/brass/copper|where .. stainless/bronze
      - carbon steel|low alloy|galvanised|galvanized|aluminum + in/into .. stainless/duplex ~ $corroded|waste|hole
      - insulating washer/kit/sleeve + $missing ~ $corroded
      - galvanic corrosion/attack/cell/couple/action|dissimilar metal|bimetallic + UNLESS $dry-side-part
      - anode|zinc block|zincs + gone|consume|waste|eat|$missing + UNLESS normally|$fine
      - stray current|cathodic protection|rectifier ~ crater|holed|pitting|$corroded ~ UNLESS $bearing
    source: bachus ch. 16
  - id: cracks-branching
    label: Fine branching or brittle cracks with little loss of metal
    part: casing
    background: rare
    urgency: stop
    question: Are there many fine cracks that branch, in metal that is otherwise hardly attacked?
    how: Use dye penetrant, above all near welds and bolt holes.
    says:
      - stress corrosion|scc|sulfide stress|caustic cracking/embrittlement|hydrogen embrittlement|season cracking + UNLESS $spring|$seal
      - brittle + crack|break|fracture + UNLESS $oring|$seal|$packing|rubber ~ h2s|sour|sulfide|caustic|chloride
      - crack + branch|intergranular|transgranular|between .. grain|spider web|river delta + UNLESS $seal-face|$oring|$seal|tree|branch line/pipe/connection|at/on/off branch
      - crack & branch out|fine and branch|branch as ~ UNLESS small bore|drain line
    examples: [stainless casing has branching cracks]
  - id: attack-beside-welds
    label: Attack or cracks at welds or grain boundaries
    part: casing
    background: rare
    question: Is the attack or cracking in a narrow band beside welds?
    says:
      - weld|weld bead|heat affected zone + eat|corrode|attack|groove|decay|ditch + UNLESS $dry-side-part|$cutwater|overlay
      - grain boundary|intergranular + attack|ditch|carbide|corrosion
      - grain + fall out|shed|sugar|drop out
      - not/never/no .. anneal/annealed/annealing|no/never/not stress relief/relieve|never heat treat|sensitize|sensitise ~ $corroded|crack|acid ~ UNLESS $vane|$shaft
  - id: corrosion-products
    label: Corrosion products or slime mounds on the metal
    part: casing
    question: Are there rust mounds, slime or a white or green powder on the wetted metal?
    says:
      - white/green/black/brown .. powder/eruption/sludge/film|blue green|verdigris + UNLESS $dry-side-part|$gland|$tank ~ $wetted-metal + $corroded|hole|waste|crack|cover|turn
      - hydrogen bubble
      - tubercle|tuberculation|nodule|rotten egg|sulfate reducer|sulphate reducer|sulfate reducing|microbial|microbiological + UNLESS $pipe|main
      - white .. paste|orange lump ~ hole|pinhole|rot|$corroded ~ UNLESS $lubricant
      - $liquid + come out green/orange|turn brown|iron content|iron level + UNLESS $oil
  - id: wrong-alloy
    label: The metal is not the one specified for the liquid
    part: casing
    stage: lab
    effort: high
    question: Does a material check show a different alloy from the data sheet?
    says:
      - pmi|xrf|alloy analyser/analyzer|handheld analyser/analyzer + say|find|wrong|304|not match + UNLESS $vibration|$fine
      - wrong .. alloy/metallurgy/metal/material|should .. titanium/hastelloy/duplex/alloy + UNLESS $dry-side-part|$packing|$shaft|gasket
      - titanium|plastic part|test piece|hastelloy|chromium part + untouched|pristine|unaffected ~ pitting|$corroded|loss ~ UNLESS $seal|$spring
    denies: [alloy .. check out|alloy/material $fine]
  - id: liquid-more-aggressive
    label: The liquid has become more aggressive
    part: service
    question: Has the liquid become more acid, saltier or hotter, or has its inhibitor run out?
    implies: [liquid-corrosive]
    says:
      - ph + drop|fall|swing + UNLESS $fine
      - no inhibitor|acid .. dilute|dilute .. acid|ammonia/acid/chloride got in/into
      - chloride|fluoride|oxygen|o2|salinity|chlorine + $high|inject|much higher|dosing point ~ $corroded|pitting|life|fracture|crack + UNLESS $valve|$pipe ~ UNLESS ppb
      - inhibitor|amine dosing|passivation|neutraliser|neutralizer + stop|no|gone|deplete|run out|often down + UNLESS $tank
    source: bachus ch. 16
  - id: liquid-too-acid
    label: The liquid is acid, below pH 6
    part: service
    implies: [liquid-corrosive]
    background: occasional
    source: bachus ch. 16
  - id: lining-breached
    label: A lining or encapsulation has let liquid reach the metal
    part: casing
    background: rare
    says: [lining|encapsulation|ptfe liner|etfe|pfa|coating + pinhole|blister|breach|flaw|permeate|crack ~ $corroded|swell|powder|acid|hcl ~ UNLESS $oring|$seal-face]

readings:
  - id: ph
    label: pH of the liquid
    kind: number
    part: service
    effort: medium
    question: What is the liquid's pH?
    says: [ph]
    bare: ""
    plausible: ["0", "14"]
    source: bachus ch. 16
    examples: [water is at pH 4.5]

rules:
  - id: acid-below-ph-6
    all: [ph < limit:cast-iron-ph]
    then: [liquid-too-acid]
    because: Cast iron is suited only to liquids of pH 6 or more.
    source: bachus ch. 16
    example: water at pH 3
  - id: not-acid
    all: [ph >= limit:cast-iron-ph]
    then: [not liquid-too-acid]
    because: At pH 6 or more, acid attack on iron is slow.
    source: bachus ch. 16
    example: water at pH 7.5

choices:
  - id: liquid-attack
    part: service
    effort: medium
    question: What does a sample of the liquid show?
    how: Let a jar settle, and test the pH and chlorides. Take the liquid's own precautions.
    options: [solids-increased, liquid-abrasive, liquid-fibrous, liquid-too-acid, liquid-more-aggressive, liquid-corrosive]

causes:
  - id: general-chemical-attack
    code: corrosion
    name: The metal does not suit the liquid
    explanation: The liquid dissolves the metal wherever it wets it. Heat, oxygen and velocity all speed the attack.
    prior: common
    origin: design
    signs: {metal-corroded: always, attack-everywhere: usually, wetted-metal-lost: usually, liquid-corrosive: always,
      liquid-too-acid: often, liquid-more-aggressive: often, wrong-alloy: sometimes, corrosion-products: sometimes,
      liquid-changed: sometimes, lining-breached: sometimes, attack-beside-welds: sometimes, corrosion-pits: sometimes,
      liquid-hot: sometimes, impeller-replaced: rarely, repeat-failure: sometimes, impeller-pitted: sometimes,
      failed-within-months: sometimes, liquid-toxic: sometimes, chemical-added: sometimes, seal-metal-corroded: sometimes,
      pump-valves-worn: rarely, wear-follows-velocity: rarely, rotor-whirl: rarely, vibration-1x: rarely}
    look_alikes:
      erosion: Erosion spares dead corners and leaves a polished, directional surface.
      seal-selection: If only the seal's parts are attacked, the pump's own metal is suitable.
    confirm: Identify the alloy, analyse the liquid, and hang a coupon in it where nothing flows.
    confirm_warning: Lock out, isolate, drain and decontaminate first, with protection for the liquid. Never tap or scrape a corroded casing under pressure.
    now: [Measure the casing wall and check its bolts before putting it back under pressure.]
    lasting: ["Choose an alloy or lining for the real strength, temperature and contaminants, wash-outs included.", Verify the alloy of spares on receipt.]
    verify: Coupons or thickness readings show a rate within the corrosion allowance.
    iso_mechanism: "2.2"
    iso_cause: "1.2"
    source: bachus ch. 16
    examples: ["acid service, casing is eaten away all over"]
  - id: pitting-and-crevice-attack
    code: corrosion
    name: Pitting, crevice or microbial attack
    explanation: Chlorides, deposits and stagnant liquid break the protective film in spots, and each spot then bores inward.
    origin: design
    signs: {corrosion-pits: always, liquid-corrosive: usually, corrosion-products: often, stood-idle: sometimes,
      liquid-more-aggressive: sometimes, wetted-parts-holed: sometimes, casing-leaks: sometimes, wrong-alloy: sometimes,
      wet-end-short-life: sometimes, liquid-changed: sometimes, attack-everywhere: rarely, liquid-too-acid: sometimes,
      impeller-pitted: often, failed-within-months: sometimes, sleeve-grooved: rarely, liquid-oxidising: sometimes,
      seal-metal-corroded: sometimes, shaft-fatigue: rarely, seal-leaks: sometimes}
    look_alikes:
      low-npsh-margin: Cavitation pits are bright, and lie at the same place on every vane. These are stained and scattered.
    confirm: Look under gaskets and deposits, probe the pits' depth, and test the liquid for chlorides.
    confirm_warning: Lock out, isolate, drain and decontaminate first, with protection for the liquid. Never tap or scrape a corroded casing under pressure.
    now: ["Clean out and measure the pits, and renew any pressure part that is near its minimum wall."]
    lasting: ["Drain and rinse idle pumps, or run them weekly.", "Move to a duplex, titanium or lined pump to suit the chlorides and temperature."]
    verify: No new pits at an inspection after six months.
    iso_mechanism: "2.2"
    iso_cause: "1.2"
    examples: ["stainless pump on brine, deep pits under the gasket"]
  - id: galvanic-or-selective-attack
    code: corrosion
    name: Galvanic attack or leaching of the alloy
    explanation: The less noble metal, or part of an alloy, dissolves. Iron is left as soft graphite and brass as porous copper.
    origin: design
    signs: {metal-leached: usually, attack-at-metal-junction: usually, metal-corroded: always, liquid-corrosive: usually,
      liquid-too-acid: sometimes, corrosion-products: sometimes, wetted-metal-lost: sometimes, impeller-broken: rarely,
      wrong-alloy: sometimes, liquid-more-aggressive: sometimes, attack-everywhere: rarely, fit-worn-loose: rarely,
      impeller-loose: sometimes}
    look_alikes:
      erosion: Erosion changes the shape and leaves hard metal. Leaching keeps the shape and leaves soft metal.
    confirm: Scrape the surface to see how deep the soft layer goes, and list the metals that touch each other.
    confirm_warning: A leached casing can look whole and still burst. Never probe it under pressure.
    now: ["Renew leached parts and wasted fasteners, and any spent anodes."]
    lasting: ["Use metals that are close in the galvanic series, or insulate them.", Do not use cast iron below pH 6.]
    verify: The metal is hard under a scriber at the next inspection.
    iso_mechanism: "2.2"
    iso_cause: "1.2"
    source: bachus ch. 16
    examples: ["sea water pump, the iron casing is soft and black next to the bronze ring"]
  - id: stress-corrosion-cracking
    code: corrosion
    name: Stress-corrosion cracking
    explanation: Tensile stress and one particular chemical crack a metal that shows almost no other attack.
    prior: unusual
    origin: design
    signs: {cracks-branching: always, liquid-corrosive: always, casing-leaks: usually, liquid-hot: often,
      attack-beside-welds: often, impeller-cracked: sometimes, corrosion-pits: sometimes, corrosion-products: sometimes,
      metal-corroded: sometimes, wrong-alloy: rarely, shaft-broken: rarely, nozzle-cracked: sometimes,
      pressure-part-cracked: usually, casing-burst: often, liquid-escaping: sometimes, metal-bellows-cracked: sometimes,
      impeller-broken: rarely}
    look_alikes:
      weak-shaft: Fatigue leaves one crack with beach marks. Stress corrosion leaves many, and they branch.
      thermal-shock: A thermal crack follows a sudden change of temperature and runs straight.
    confirm: Use dye penetrant, then have a section examined and its hardness measured.
    confirm_warning: A cracked casing can burst without leaking first. Stop, depressurise and decontaminate before going close.
    now: [Take the part out of service. Do not weld over the cracks. Inspect other pumps on the same duty.]
    lasting: ["Have a materials engineer choose the alloy, hardness limit and stress relief for this liquid."]
    verify: Penetrant inspection finds no cracks after a year.
    iso_mechanism: "2.2"
    iso_cause: "1.2"
    examples: ["hot chloride service, casing weeps from branching cracks"]
