# What people say when something is dangerous. The stops that follow are in stops.yaml.
spellings:
  # Stemming loses the tense that tells "it's burning" from "it's burnt".
  - {id: is-burning, means: aflame burn, written: [is burning, its burning, "it's burning", are burning]}
  # Too short for the corrector to risk.
  - {id: fire-misspelt, means: fire, written: [fier, fyre, frie]}

terms:
  # Words that put a hazard in the past, or make it a matter of theory.
  - id: not-happening
    says: [year/month/long/ages ago, last year/month/winter/summer, years back, in past, previously, history, fire/emergency drill, in case,
      risk fire/explosion/leak/spark/injury, fire/leak risk, risk assessment, training, toolbox talk, what happen, what cause, what if,
      how long .. dry/dead/deadhead, prevent, how .. avoid, what .. mean, define, what dead head, what deadhead, what dry run]
    # What began long ago is still going on.
    not_in: [start/begin/began/notice .. year/month/long/ages ago, start/begin/began/since .. last year/month/winter/summer]
  - {id: running-now, says: [still run/going/pumping, run now/again, now run, back in service, right now, at moment, currently run]}
  # In "no flow pump smoking" and "no idea why it smokes" the denial is not of the hazard.
  - {id: other-denial, says: [no flow/pressure/output/delivery/prime, not pump/start/prime/turn, no idea/clue, not tell/understand]}
  - id: burning
    says: [flame, ablaze, alight, blaze, ignite, fireball, explode, explosion, blow up, catch/caught light]
    not_in: [flame proof/arrestor/arrester/harden/spray/cut/straighten/retardant/path/out/sputter/detector/failure, pilot/burner flame,
      explosion proof, explode view/drawing/diagram, blow up like]
  - id: toxic-liquid
    says: [acid, caustic, lye, ammonia, chlorine, bromine, h2s, hydrogen sulfide, sour water/gas/crude, cyanide, benzene, phenol, phosgene, hf, hcl,
      h2so4, naoh, koh, oleum, formaldehyde, isocyanate, hydrazine, methanol, hypochlorite, hypo, bleach, peroxide, amine, electrolyte, sulfuric,
      nitric, hydrochloric, hydrofluoric, phosphoric, sodium/potassium hydroxide, ferric chloride, black/white/green liquor, pesticide, biocide]
    not_in: [acid number/value, citric/fatty/boric acid, fizz/dissolve in/with acid, free/residual chlorine, chlorine residual, sulfur smell]
  - id: flammable-liquid
    says: [gasoline, petrol, naphtha, propane, butane, lpg, lng, ngl, ethane, propylene, pentane, hexane, heptane, benzene, toluene, xylene,
      styrene, methanol, ethanol, alcohol, isopropanol, acetone, mek, ether, solvent, thinners, white spirit, hydrocarbon, crude, kerosene,
      jet fuel, avgas, diesel, fuel, gas oil, hot oil, thermal oil, heat transfer oil, light ends, gas condensate, ethylene]
    not_in: [diesel engine/driven/drive/fire/set/generator/shop/exhaust, petrol/gasoline engine/driven, spent fuel, fuel pool, like diesel,
      ethylene propylene, ethylene/propylene glycol, clean/cleaned/wipe/wash with solvent/acetone/alcohol, solvent weld/cement/based]
  # Liquid seen outside the pump, where a bare "leak" might be air going in or a valve passing.
  - {id: outflow, says: [drip, weep, seep, gush, spew, squirt, piss, puddle, spray/pour/leak from/out/onto, $toxic-liquid/$flammable-liquid $escaping]}
  - id: flames
    says: [fire]
    not_in: [fire pump, fire water, fire main, fire jockey, fire protection, fire system, fire sprinkler, fire service, fire fight,
      fire extinguisher, fire up, fire truck, fire ring, fire duty, fire test, fire hose, fire hydrant, fire loop, fire booster,
      fire suppression, fire brigade, fire department, fire station, fire watch, fire tank, fire set, fire diesel, fire safe,
      fire resistant, fire rated, fire retardant, fire proof, fire hazard, fire risk, fire heater, fire boiler, fire tube, fire foam,
      fire panel, fire door, fire code, fire line, fire header, fire rate, fire concentration, fire order, fire pond, fire flow, gas fire, oil fire boiler,
      coal fire, wood fire, engine fire up, not fire]
  - id: fumes-seen
    says: [smoke, smoky, smolder, smoulder]
    not_in: [smoke test, smoke pen, smoke pencil, smoke stick, smoke tube, smoke detector, smoke break, smoke house, smoke trace, exhaust smoke,
      blow black smoke]
  - id: escaping
    says: [$leak, spill, escape, puddle, lose containment, $seal/$gland spit,
      $seal/$gasket/$gland/$casing/$packing/joint/hose let go, $seal/$gasket/$gland/$packing/joint blow out, pump let go through,
      $toxic-liquid/$flammable-liquid/product release, release $toxic-liquid/$flammable-liquid/hot, jet from, jet out, mist from, pool .. under/on/round/around,
      run out/from $seal/$gland/$casing/$flange, $toxic-liquid/$flammable-liquid everywhere, $toxic-liquid/$flammable-liquid all over,
      come out $seal/$gland/$casing/$flange, come from $seal/$gland/$casing/$flange]
    not_in: [air leak, leak air, leak in air, vacuum leak, leak off, leak test, leak check, leak back, leak by, leak past, leak through,
      leak detector, leak detection, leak free, leak tight, internal leak, leak internally, earth leak, drip tray, drip pan, drip feed,
      spray nozzle, spray pump, spray header, spray bar, spray tower, spray dryer, spray ball, spray water, spill back, pour point,
      pour in, pour water, pour cold, spray cold, suction leak, oil seal leak, let go, let .. go, spray system/line/ring/bottle/booth,
      containment/core/metal/flame spray, pour like, tube leak, leak down, dribble cold, to dribble]
  - id: person
    says: [operator, mechanic, fitter, worker, man, guy, mate, apprentice, technician, tech, millwright, electrician, someone, somebody,
      colleague, coworker, contractor, person, people, bloke, lad, crew, myself]
  - {id: body, says: [eyes, hand, finger, arm, leg, skin, chest, thumb, wrist, in face], not_in: [by hand, hand tight, finger tight, hand wheel, hand pump, hand valve, impeller eye, second hand, right hand, left hand, in hand, on hand, finger print, thumb print, by eye, stock chest, steam chest, torque arm, dead leg, suction leg, hand held, other hand, to hand]}
  - id: shut-in
    says: [dead head, deadhead, deadheaded, block in, against .. $shut, $discharge .. $shut, valve $shut, $discharge valve .. $shut, $shut $discharge,
      run/pump into $shut, both block valve in, both valve $shut, forgot .. open .. $discharge]
  - {id: still-turning, says: [run, running, still going, operate, turn, online, pumping, start, spin]}
  - {id: stripped, says: [strip down, on strip, teardown, tear down, on bench, in workshop, dismantle, disassemble, pump apart, strip pump down]}

findings:
  - id: fire-seen
    label: There is a fire
    part: safety
    role: effect
    says:
      - on $flames|catch/caught $flames|$flames at/in/on/under/near/by/from/inside/come/break/start|
        small/big/seal/pump/motor/bearing/flash $flames + UNLESS $not-happening
      - $flames + UNLESS pump|water|system|$not-happening|engine|boiler|burner|heater|kiln|furnace|test|$pressure|$flow|
        $valve|$pipe
      - $burning + UNLESS $not-happening|decompression|diaphragm
      - $other-denial .. on $flames|$other-denial .. $burning
      - lagging/rag burn|$flammable-liquid aflame|oil on .. burn + UNLESS $not-happening|smell|$packing ~ UNLESS burn out|burn smell
    examples: [the pump is on fire, flames coming from the seal]
  - id: smoke-seen
    label: There is smoke or a smell of burning
    part: safety
    role: effect
    says:
      - $fumes-seen + UNLESS $not-happening|exhaust|incense|taper|draw/suck/pull in
      - smell burn/burning/scorch|burn/burning/acrid smell/odor/odour|smell like .. burn|stink burn|something burn
        + UNLESS $not-happening|$lubricant|glycol|sample|drain out|lacquer
      - glow red/orange/hot|red hot|cherry red|$bearing/$casing/$gland/$shaft/$motor/$seal/pump glow + UNLESS $not-happening|lamp|light|led|plug
      - aflame + UNLESS $not-happening|burn out|burn through|burn up
      - smell burn $lubricant|burn $lubricant smell + UNLESS $not-happening|sample
      - $other-denial .. $fumes-seen
    examples: [smoke coming off the gland]
  - id: sparks-seen
    label: There are sparks
    part: safety
    role: effect
    says:
      - spark + UNLESS $not-happening|spark plug|spark test|spark erosion|spark erode|non spark|spark proof|spark arrestor|weak spark
      - arc flash|arc over|flashover|flash over|arc + terminal|cable|starter|contactor|panel|switch|isolator|peckerhead + UNLESS $not-happening|
        flash label/sticker/study/suit/rating/boundary
    examples: [sparks from the coupling]
  - id: liquid-toxic
    label: The liquid is toxic or burns skin
    part: safety
    role: context
    background: occasional
    says:
      - toxic|poisonous|hazardous|carcinogenic|radioactive|lethal|dangerous chemical/liquid/product + UNLESS non toxic|
        non hazardous|hazardous area|trip/slip/fire/safety hazard
      - $toxic-liquid + UNLESS plant cooling|cooling water
      - chemical $escaping|$escaping chemical
      - $other-denial .. $toxic-liquid
  - id: liquid-flammable
    label: The liquid is flammable
    part: safety
    role: context
    background: occasional
    says:
      - flammable|inflammable|combustible|explosive liquid/vapor + UNLESS non flammable|non combustible
      - $flammable-liquid
      - $other-denial .. $flammable-liquid
  - id: liquid-escaping
    label: Liquid is getting out
    part: safety
    role: effect
    background: common
    says:
      - $escaping + UNLESS $not-happening|$check-valve|$foot-valve|$housing-seal|used to|check for $leak|$bearing oil|oil .. $bearing|
        $suction|$grease $escaping|$grease .. ooze|$normal-drip|tundish|outlet .. dribble + UNLESS stop $leak
      - $outflow + $check-valve|$foot-valve|$suction|$bearing + UNLESS $not-happening|air|$grease|$oil|used to
      - $other-denial .. $escaping + UNLESS $check-valve|$foot-valve|$suction
      - $seal/$gasket blow|blow $seal/$gasket|$seal let go|all over floor/ground|on/onto floor/ground + UNLESS $not-happening|
        drop|$bolt|tool|guard
      - $toxic-liquid|$flammable-liquid + out past/through/from/around|run down/out|trickle|come out +
        $seal|$gland|$flange|$gasket|$packing|$casing|joint|$shaft + UNLESS $not-happening|$oring
      - pool/slick $toxic-liquid/$flammable-liquid|lose $toxic-liquid/$flammable-liquid through/from/past|$flange/joint blow +
        UNLESS $not-happening|feeder|dose|swim
    examples: [acid is dripping from the gland]
  - id: leak-heavy
    label: The leak is heavy
    part: safety
    role: effect
    implies: [liquid-escaping]
    says:
      - $escaping + spray|pour|gush|spew|squirt|piss|stream|everywhere|bad|big|major|heavy|massive|flood
      - spray|pour|gush|spew|squirt|piss|jet|shoot + out|from|everywhere|all over + $seal|$gland|$casing|$flange|
        $gasket|$packing|pump + UNLESS nozzle|$not-happening
      - $seal/$gland/$casing/$flange/$gasket/$packing spray/pour/gush/spew/squirt/piss|spray/pour/gush everywhere
    examples: [seal is spraying]
  - id: leak-slight
    label: The leak is slight
    part: safety
    role: effect
    says:
      - weep|seep|damp|sweat + $seal|$gland|$casing|$gasket|$flange|joint|slight
      - slight/small/minor/tiny/little/occasional/odd/slow $leak|$leak slightly/little/bit|odd drop|few drops|
        drop .. now and then
    examples: [slight weep at the seal]
  - id: packing-dripping
    label: The packing drips
    part: safety
    role: context
    background: common
    says: [$packing + drip, $gland + drip ~ $packing]
  - id: seal-failures-recounted
    label: The seal's life is described, with no leak at present
    part: safety
    role: context
    background: common
    says:
      - $seal/$packing life/last|eat/wreck/lose .. $seal|go through .. $seal|$number/two/three/four/five/six $seal ~
        UNLESS $running-now|today|now fail
      - $seal|$packing + $repeatedly|every|each|within|after ~ UNLESS $running-now|today|$seal .. $failed again
  - id: steam-escaping
    label: Steam or scalding liquid is blowing out
    part: safety
    role: effect
    says:
      - steam|scald|boiling water/liquid/oil + $escaping|blow from|blow out|come from|come out|shoot|blast|puff + UNLESS $not-happening|
        steam out|quench|trap|turbine|trace|tracing
  - id: gas-released
    label: Gas or vapour is loose round the pump
    part: safety
    role: effect
    says:
      - vapor cloud|gas cloud|cloud vapor/gas|toxic fume|gas leak|leak gas|gas release|rotten egg|
        fume come/from/everywhere + UNLESS $not-happening|oil|seal gas
      - gas/h2s/lel/chlorine/ammonia/hydrocarbon alarm/detector/monitor/meter + go off|set off|sound|alarm|trip|activate|high|ring|beep
        + UNLESS $not-happening|test
      - gas/h2s/lel/chlorine/ammonia alarm + UNLESS $not-happening|test|fit|install
      - smell/stink/reek gas/ammonia/chlorine/propane/petrol/gasoline/solvent/h2s|
        gas/ammonia/chlorine/propane/petrol/gasoline/solvent smell/fume + UNLESS $not-happening|$lubricant|$rubber-part
      - cloud|mist|fog + white|from $seal/$gland/$flange|round pump|around pump + UNLESS oil mist|$not-happening
        ~ hiss|$escaping|$seal|$gland|$flange
      - vapor|fume|gas + come off/from/out + $seal|$gland|$flange|$casing + UNLESS $not-happening|vent|bleed|water vapor
      - hiss|frost + $seal|$gland|$flange + UNLESS $not-happening|air|$suction ~ propane|butane|lpg|lng|ngl|ammonia|chlorine|ethylene|propylene
  - id: person-hurt
    label: Someone is hurt or has been exposed
    part: safety
    role: effect
    says:
      - man down|injure|injury|unconscious|not breathing|passed out|ambulance|first aid|casualty|amputate|electrocute|at eyewash
        + UNLESS $not-happening|kit|avoid|prevent
      - $person splash/spray/douse/drench with/by|
        $person hurt/scald/burn/splash/collapse/faint/gassed/overcome/dizzy/caught/trap/inhale/breathe|$person hit by
        + UNLESS $not-happening|water on|$seal out|burn out|burn through|burn up|spray water|spray soap
      - $person .. hurt/scalded/dizzy/faint/nauseous|feel dizzy/sick/faint|breathe in .. fume/gas/vapor|inhale
        + UNLESS $not-happening
      - burn/scald/crush/cut/hurt/trap/caught/catch $body|$body caught/crush/trap/burn/scald/hurt + UNLESS $not-happening|
        enough to|too hot|$impeller|$vane
      - splash|spray|squirt|acid|caustic|chemical + in eyes/face|on skin/arm/leg/face|over arm/leg/face
        + UNLESS $not-happening|$impeller|$vane|$seal face|attack|eat|pitting|etch|crystal|deposit
      - hit/struck by .. piece/part/chunk/$coupling/$belt/shrapnel + UNLESS $impeller|$vane|$casing|$not-happening
      - unresponsive|not respond ~ UNLESS $valve|$gauge|control|$vfd|$speed|$flow|$pressure|$tank|switch|plc|respond to
      - face/eye full|covered/soaked/drenched in + $toxic-liquid|$flammable-liquid|chemical + $person + UNLESS $not-happening
      - $person fall in/into/down + $tank|well + UNLESS $not-happening
    examples: [fitter got acid in his eyes, operator was scalded]
  - id: electric-shock
    label: Something is electrically live
    part: safety
    role: effect
    says:
      - electric/electrical shock|electrocute|zap|tingle|shock off|shock from .. pump/$motor/$casing/frame|
        shock when .. touch|$person shock|shock .. touch|give .. shock|belt off motor frame + UNLESS $not-happening|thermal|hydraulic|hammer|
        pulse|load
      - $casing/$motor/frame/pump/pipe live + UNLESS live load|live steam|live data|live with/in/on
      - bare/exposed/live wire/conductor/terminal|cable .. bare + UNLESS $not-happening
      - cable|cord|flex + damage|cut|split|chafe|fray|melt + water|wet|puddle + UNLESS $not-happening|submersible
      - cable|cord + damage|cut|split|chafe|fray & lie/lying/sit in water/puddle
    examples: [got a shock off the motor frame]
  - id: motor-flooding
    label: Water is reaching live electrics
    part: safety
    role: effect
    says:
      - spray/pour/run/leak onto/into/over $motor/panel/starter/switchgear/terminal|$motor/panel/starter under water|
        flood .. up to $motor + UNLESS submersible|$not-happening|$amps|$lubricant
      - $moisture|$liquid + drip/leak/spray/pour/run on/onto/into + junction/terminal box|panel|starter|switchgear + UNLESS $not-happening
      - $motor/panel/starter stand/sit in water + UNLESS submersible|$not-happening
  - id: guard-missing
    label: A guard is missing or loose
    part: safety
    role: effect
    says:
      - guard $missing/off/go/loose/break|guard .. $missing|guard fall/come off|missing/loose/broken .. guard
        + UNLESS lock out|locked out|lockout|isolate|$stripped|take|inspect|$bolt|guard go on/back
      - no/without guard|no/without $coupling/$belt/shaft guard|unguarded|guard not .. on/fit/refit/back|
        exposed $coupling/$belt|$coupling/$belt exposed
      - guard + NO put back|refit|replace|reinstall
      - $shaft/$coupling/$belt exposed & no cover|no guard|$still-turning
      - guard + take off|removed|lie/lying on floor/ground + UNLESS $not-happening ~ $running-now|pump run ~ UNLESS lock out|refit|put back
    examples: [running with no coupling guard]
  - id: pressure-part-cracked
    label: The casing or another pressure part is cracked or bulging
    part: safety
    role: effect
    says:
      - $casing|pump head|fluid end|$flange|containment shell|discharge pipe/hose/line + $cracked|bulge|burst|rupture
        + UNLESS $not-happening|$oring|$gasket|$impeller|$lapped-face|liner|diffuser|$bearing|$wear-ring|$bushing|
        $rubber-part|paint|grout|$shaft|to crack|crack vent|crack open|crack .. vent|plug|volute lip|casing foot
      - pump burst + UNLESS $not-happening|burst .. hose/diaphragm/disc
      - $casing $cracked + UNLESS $not-happening|crack .. vent|$bearing $casing
    examples: [crack in the casing]
  - id: pump-on-bench
    label: The pump is out of service or apart
    part: safety
    role: context
    background: common
    # It holds back three stops, so a screen out of service or a relay that locks out must not give it.
    says:
      - $stripped + UNLESS before|need to|going to|want to|should|plan to|about to|left on bench|spare|$other-pump ~ UNLESS $running-now
      - lock out|pump/unit/set out service + UNLESS before|need to|going to|want to|should|plan to|about to|burner|relay|$trips|times|
        lock out on|spare|standby|$other-pump ~ UNLESS $running-now
  - id: dry-run-long-past
    label: The dry running is long past, or hearsay
    part: safety
    role: context
    background: occasional
    says:
      - run .. dry + $not-happening|once run|rumor|rumour|in first month/year ~ UNLESS $running-now|again|today
  - id: shutoff-figure-given
    label: The valve was shut to read the pressure
    part: safety
    role: context
    background: occasional
    says:
      - $shut-in|$shut .. $discharge + make|develop|differential|head .. $low|come up to speed ~
        UNLESS $running-now|left|forgot|hour|all night|overnight|make .. $noise
  - id: running-dry
    label: The pump is running with no liquid
    part: safety
    role: effect
    says:
      - run dry|dry run|run empty|run with no $liquid|run without $liquid|no $liquid in pump/$casing
        + UNLESS $not-happening|protection|protect|$seal|$lapped-face|$bearing|$packing|$coupling|$gland|switch|relay|box|paint
      - $tank .. empty & still run|still going|keep run|pump run + UNLESS $not-happening
    examples: [pump is running dry]
  - id: running-against-shut-valve
    label: The pump is running against a shut discharge
    part: safety
    role: effect
    says:
      - dead head|deadhead|deadheaded|run .. block in|block in .. run|blocked discharge|against .. $shut .. valve/$discharge|
        against $shut valve/head/$discharge|run/pump into $shut valve/$discharge + UNLESS $not-happening|test|dead head pressure|deadhead pressure|for second|
        briefly|$throttled|$fine|deadhead $number|dead head $number
      - $discharge $shut|$discharge valve $shut|$discharge valve .. left/still/fully $shut|$shut $discharge|
        both valve $shut|both block valve in|$discharge both $shut + UNLESS $not-happening|$throttled|half|partly|part|nearly|almost|test|briefly|halfway|$fine|
        $better ~ $still-turning|$hot|steam|pressure climb/rise|$motor on|paint .. blister
      - $discharge .. $shut|valve $shut + UNLESS $suction|$throttled|$fine|$not-happening|test|$bypass|$seal-flush|cooling
        ~ pump/$casing .. boil/scald/steam|$casing .. $any-temperature|$casing .. $hot
      - block in ~ pump/$casing .. boil/scald|$casing .. $hot
      - forgot/never/not .. open .. $discharge + UNLESS $not-happening|fully|more|further|$relief-valve|$check-valve ~ $still-turning|$hot
    examples: [pump has been deadheaded for an hour]
  - id: pump-steaming
    label: The pump has heated up while shut in
    part: safety
    role: effect
    says:
      - too hot|steam|boil|scald|paint blister/peel/burn|sizzle|$hot + UNLESS $bearing|$motor|
        steam turbine|boil point
        ~ $shut-in
  - id: vibration-violent
    label: The pump shakes violently
    part: safety
    role: effect
    implies: [vibration-high]
    says:
      - $vibration + violent|violently|itself to/apart|to pieces|to bits|off base/foundation|like crazy|like mad|extreme|
        dangerous|danger level|zone d + UNLESS $not-happening
  - id: parts-breaking-up
    label: Parts are coming off the running pump
    part: safety
    role: effect
    says:
      - piece|bit|chunk|part|$bolt|metal|shrapnel + fly off/out|flew|throw off/out|flung + UNLESS $not-happening
      - $coupling + fly apart|come apart|break up|disintegrate & still run
  # Given by the cues in cues/danger.yaml, and only where no other stop was raised.
  - id: sounds-dangerous
    label: Possible danger to people
    part: safety
    role: context
    stage: any
    question: Is anyone hurt, or is anything dangerous happening at the pump now?
    how: From a safe distance, look for fire, smoke, a harmful or hot leak, live electrics, trapped pressure and bare or
      loose turning parts.
  - id: bearing-slightly-warm
    label: A bearing is a little warm
    part: safety
    role: effect
    says: [$bearing + little/bit/slightly/touch/tad warm/warmer/hot/hotter|warmish|lukewarm]

readings:
  - id: casing_temperature
    label: Casing temperature
    kind: temperature
    part: safety
    says: [$casing|$casing temperature|case temperature]
    plausible: [-200 C, 600 C]
    examples: [casing is at 140 C]
