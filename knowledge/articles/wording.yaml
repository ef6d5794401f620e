# How people word things. Endings (-s, -ed, -ing) and hyphens do not matter, and the longest phrase wins.
#
# A term stands for all of its `words`. A question's term also matches an article's `broader` term.
# `weight` fixes how much the term counts; otherwise the rarer it is in the articles, the more it counts.
question_terms:
  # What kind of answer is wanted.
  - {id: limit, weight: 1.3, words: [limit, how much, how many, max, maximum, min, minimum, tolerance, allowable, allowed,
      acceptable, spec, permissible, at most, at least, the most, the least, rule of thumb, how far, how close, recommended, threshold]}
  - {id: cause, weight: 1.0, words: [cause, why, reason, how come, what makes, what would make, due to, culprit, whats wrong]}
  - {id: check, weight: 1.3, words: [check, measure, test, inspect, verify, detect, find, tell, know if, identify, diagnose,
      confirm, make sure, look for, sign, symptom, indicator of, recognize, troubleshoot]}
  - {id: fix, weight: 1.3, words: [fix, cure, prevent, avoid, remedy, solve, get rid of, what can i do, what do i do,
      what should i do, what to do, do about, how to stop, how do i stop, how do you stop, how can i stop, how do we stop,
      eliminate, how to correct, how do i correct, deal with, solution]}
  - {id: vs, weight: 1.0, words: [vs, versus, v, tell apart, difference, differ, different from, diff, compare, compared to, comparison,
      same as, same thing, better than, instead of, better]}
  - {id: calculate, weight: 1.3, words: [calculate, calc, calculation, formula, equation, work out, figure out, figure, compute,
      estimate, math]}
  - {id: effect, weight: 0.6, words: [effect, affect, happen, impact, do to, consequence, matter]}
  - {id: select, weight: 0.8, words: [select, choose, pick, best, selection, specify, recommend]}
  - {id: type, weight: 0.7, words: [type, kind, sort, style, category, class, classified, classification, family]}
  - {id: interval, words: [interval, how often, frequently, how frequently, schedule]}
  - {id: life, words: [life, lifespan, lifetime, last, life expectancy]}
  - {id: pump, weight: 0.5, words: [pump, pmp]}
  - {id: centrifugal, weight: 0.9, words: [centrifugal]}
  - {id: run, weight: 0.6, words: [run, ran, operate, operation]}
  - {id: increase, words: [increase, raise, boost, improve, more, go up, goes up, going up, rise, rising, gain, climb]}
  - {id: low, words: [low, lower, reduce, decrease, drop, less, not enough, too little, only a few, just a few, very little, hardly any, insufficient, weak, poor, lose, lost,
      losing, loss, go down, goes down, going down, cut back, fall, fell]}
  - {id: run-in, words: [run in, break in, bed in]}
  - {id: acronym, words: [acronym, abbreviation, ansi stand for, api stand for, asme stand for]}
  - {id: high, words: [high, higher, highest, excessive, excess, elevated]}
  - {id: large, words: [large, huge, massive, enormous, larger, big, bigger, biggest, largest]}
  - {id: many, words: [many, lots of, a lot of, bunch of, multiple]}
  - {id: faster, broader: [speed], words: [faster, speed up]}
  - {id: slow, broader: [speed], words: [slow, slower, slow down]}
  - {id: face-to-face, words: [face to face]}
  - {id: back-to-back, words: [back to back]}
  - {id: operating-point, words: [operating point, duty point]}
  - {id: molasses, broader: [viscosity], words: [molasses, honey, syrup, heavy oil, asphalt, tar, resin]}
  - {id: sewage, broader: [solid], words: [sewage, sludge, wastewater]}
  - {id: rubber-name, broader: [o-ring], words: [viton, buna, nitrile, epdm, kalrez, neoprene, aflas, fkm, nbr, ffkm]}
  - {id: small, words: [small, smaller, smallest, tiny]}
  - {id: store, words: [store, storage, storeroom, warehouse]}
  - {id: housing, words: [housing, frame]}
  - {id: extrusion, words: [extrusion, extrude]}
  - {id: crystal, words: [crystal, crystallize, crystallise, salts]}
  - {id: deflection, words: [deflection, deflect, shaft flex, whip]}
  - {id: submergence, words: [submergence, submerged, submersion, under water, underwater]}
  - {id: implode, words: [implode, implosion, collapse]}
  - {id: stiffness, words: [stiffness, stiff, stiffer, stiffen, rigid]}
  - {id: prime, words: [prime, primer]}
  - {id: vent, words: [vent, bleed, burp]}
  - {id: crack, words: [crack, crazed, crazing, fissure]}
  - {id: blister, words: [blister, bubbled]}
  - {id: burnt, broader: [hot], words: [burnt, burned, burn, cooked, scorched, fried, charred]}
  - {id: rust, words: [rust, rusty]}
  - {id: dirt, words: [dirt, dirty, dust, dusty, contamination, contaminated]}
  - {id: deposit, words: [deposit, crud, buildup, build up, building up, gunk, crust, residue]}
  - {id: shrink, words: [shrink, shrank, shrunk, shrunken]}
  - {id: dent, words: [dent, indentation, divot, dimple]}
  - {id: track, words: [track, path, wear pattern, contact pattern]}
  - {id: steps, weight: 1.3, words: [steps, procedure, sequence, order, process for]}
  - {id: advantage, weight: 1.0, words: [advantage, benefit, good for, pros, upside]}
  - {id: disadvantage, weight: 1.3, words: [disadvantage, drawback, downside, cons, limitation, weakness]}
  - {id: normal, weight: 0.8, words: [normal, fine]}
  - {id: angular, words: [angular, angularity]}
  - {id: thermosiphon, words: [thermosiphon, thermosyphon, thermo siphon, convection tank]}
  - {id: dampener, words: [dampener, damper, dampner, snubber]}
  - {id: ptfe, words: [ptfe, teflon]}
  - {id: gear-oil, broader: [oil], words: [gear oil]}
  - {id: fire-pump, words: [fire pump, firewater pump, fire water pump]}
  - {id: on-fire, words: [on fire, caught fire]}
  - {id: flexible, words: [flexible, flex]}
  - {id: 120hz, words: [120hz, 120 hz, 100hz, 100 hz, 7200 cpm, twice line frequency, 2x line frequency, 2xlf]}
  - {id: fail, words: [fail, failure, go bad, going bad, goes bad, went bad, die, dying, keeps eating, eats through, goes through, going through, eat]}
  - {id: replace, words: [replace, renew, change out, swap out]}
  - {id: install, words: [install, installation, put on, mount, goes on]}
  - {id: start, words: [start, startup, start up, fire up, restart, commission]}
  - {id: closed, words: [closed, close, shut, blocked in]}
  - {id: shutdown, words: [shutdown, shut down, shut it down, shut her down, shutting down, take it offline]}
  - {id: backwards, words: [backwards, backward, reverse rotation, in reverse, wrong way, wrong direction, wrong rotation]}
  - {id: rotation, words: [rotation, turns the right way, turning the right way, spins the right way, runs the right way,
      right direction, correct direction, direction of rotation]}
  - {id: rewire, words: [rewire, re wire, wiring work, reconnected]}
  - {id: rebuild, words: [rebuild, rebuilt, overhaul]}
  - {id: double, words: [double, twice, dual]}

  # Hydraulics.
  - {id: npsh, words: [npsh, net positive suction head]}
  - {id: npsha, broader: [npsh], words: [npsha, npsh a, npsh available, npsh avail, available npsh, net positive suction head available]}
  - {id: npshr, broader: [npsh], words: [npshr, npsh r, npsh required, npsh req, required npsh, net positive suction head required]}
  - {id: cavitation, words: [cavitation, cavitate, cav]}
  - {id: recirculation, words: [recirculation, recirculate, recirc, re circulation]}
  - {id: bep, words: [bep, best efficiency point, best efficiency, peak efficiency]}
  - {id: por, words: [por, preferred operating region, preferred operating range]}
  - {id: aor, words: [aor, allowable operating region]}
  - {id: tdh, broader: [head], words: [tdh, total dynamic head, total head]}
  - {id: specific-gravity, words: [specific gravity, sg, s g, sp gr, spgr, density, dense, denser, heavier liquid, heavier fluid, heavier than water, relative density]}
  - {id: specific-speed, words: [specific speed, ns]}
  - {id: nss, words: [nss, suction specific speed]}
  - {id: minimum-flow, words: [minimum flow, min flow, minflow, mcsf]}
  - {id: vapor, words: [vapor, vapour]}
  - {id: flow, words: [flow, flowrate, flow rate, capacity, gpm, output, throughput]}
  - {id: pressure, words: [pressure, psi, pres]}
  - {id: speed, words: [speed, rpm, rpms]}
  - {id: power, words: [power, horsepower, horse power, hp, kw]}
  - {id: bhp, broader: [power], words: [bhp, brake horsepower, brake hp, brake horse power, brake power, break horsepower]}
  - {id: whp, broader: [power], words: [whp, water horsepower, water hp, hydraulic horsepower, hydraulic power]}
  - {id: amps, broader: [power], words: [amps, amp, amperage, current, amp draw]}
  - {id: viscosity, words: [viscosity, viscous, thick, thicker, visc]}
  - {id: temperature, broader: [hot], words: [temperature, temp, temps]}
  - {id: hot, broader: [temperature], words: [hot, hotter, hottest, overheat, over heat, heating up, heats up, cooking]}
  - {id: suction, words: [suction, suct, inlet, intake]}
  - {id: discharge, words: [discharge, disch, outlet]}
  - {id: liquid, weight: 0.8, words: [liquid, fluid, product, pumpage, stuff]}
  - {id: air, words: [air, gas]}
  - {id: air-bound, broader: [air], words: [air bound, airbound, air binding, air lock, airlock, vapor lock, vapour lock, gas lock, gas bound]}
  - {id: deadhead, broader: [shutoff], words: [deadhead, dead head]}
  - {id: shutoff, words: [shutoff, shut off, churn]}
  - {id: throttle, words: [throttle, pinch, choke, pinch back, choke back, valve down]}
  - {id: vortex, words: [vortex, vortexing, vortices, whirlpool, swirl]}
  - {id: fluctuate, words: [fluctuate, surging, bounce, swing, erratic, unsteady, jumping around]}
  - {id: clog, words: [clog, plugged, plugging, blocked, blockage, fouled, choked up]}
  - {id: pipe, words: [pipe, piping, pipework, pipeline]}
  - {id: elbow, words: [elbow, ell]}
  - {id: tank, words: [tank, vessel, reservoir]}
  - {id: strainer, words: [strainer, suction screen, suction filter]}
  - {id: check-valve, words: [check valve, non return valve, nrv]}
  - {id: relief-valve, words: [relief valve, prv, psv, safety valve, relief]}
  - {id: foot-valve, words: [foot valve]}
  - {id: water-hammer, words: [water hammer, waterhammer]}
  - {id: vfd, broader: [speed], words: [vfd, vsd, variable speed drive, variable frequency drive, variable speed, inverter]}
  - {id: altitude, words: [altitude, mountain, high elevation]}
  - {id: gauge, words: [gauge, gage, guage]}
  - {id: gravel, words: [gravel, rocks, marbles, stones]}
  - {id: noise, words: [noise, noisy, sound, loud, racket]}
  - {id: pit, words: [pit, pitting, pitted, pockmarked, pock marks, honeycomb, cratered]}
  - {id: trim, words: [trim, cut down, turn down, machine down, shave]}
  - {id: oversized, words: [oversized, oversize, over sized]}
  - {id: affinity, words: [affinity, affinity laws, pump laws, fan laws, similarity laws, cube law, square law]}
  - {id: parallel, words: [parallel, side by side]}

  # Parts and their condition.
  - {id: impeller, words: [impeller, impellor, imp, wheel]}
  - {id: vane, words: [vane, blade, vein]}
  - {id: cutwater, words: [cutwater, cut water, tongue]}
  - {id: casing, words: [casing, case]}
  - {id: wear-ring, words: [wear ring, wearing ring, wear band, case ring, casing ring, neck ring]}
  - {id: clearance, words: [clearance, gap, clr]}
  - {id: diameter, words: [diameter, dia, diam]}
  - {id: wear, words: [wear, worn, wore]}
  - {id: scored, broader: [rub], words: [scored, scoring, scratched]}
  - {id: all-round, words: [all round, all around, all the way round, all the way around, whole way round, full circle]}
  - {id: rub, words: [rub, scrape, scuff, gouge, scratch mark]}
  - {id: mark, weight: 1.0, words: [mark]}
  - {id: bent, words: [bent, bowed, crooked]}
  - {id: broken, words: [broken, break, broke, snap, sheared off]}
  - {id: runout, words: [runout, run out]}
  - {id: end-play, words: [end play, endplay, end float, axial play, axial float, axial movement]}
  - {id: l3d4, words: [l3d4, l3 d4, l 3 d 4, l d, l d ratio, l d factor, l over d, l cubed]}
  - {id: alignment, broader: [misalignment], words: [alignment, align, algn, realign]}
  - {id: misalignment, broader: [alignment], words: [misalignment, misaligned, mis alignment, out of alignment]}
  - {id: soft-foot, words: [soft foot, soft ft, softfoot, soft feet]}
  - {id: pipe-strain, words: [pipe strain, piping strain, pipe stress, piping stress]}
  - {id: dial, words: [dial, dial indicator, indicator, dti]}
  - {id: growth, words: [growth, grow, expansion, expand]}
  - {id: center, words: [center, centre]}
  - {id: centerline, words: [centerline, centreline, center line, centre line]}
  - {id: baseplate, words: [baseplate, base plate, bedplate, skid]}
  - {id: weight, words: [weight, weigh, heavy, mass]}
  - {id: vibration, words: [vibration, vibrate, vib, vibe, vibes, shake, shaking]}
  - {id: unbalance, words: [unbalance, imbalance, out of balance]}
  - {id: 1x, words: [1x, 1 x, one times, once per rev, 1xrpm]}
  - {id: 2x, words: [2x, 2 x, two times running speed, twice running speed, twice per rev]}
  - {id: bearing, words: [bearing, brg, brgs, baring, bering]}
  - {id: race, words: [race, raceway]}
  - {id: washboard, words: [washboard, corduroy, ridges, corrugated]}
  - {id: sleeve-bearing, broader: [bearing], words: [sleeve bearing, journal bearing, plain bearing]}
  - {id: lubrication, words: [lubrication, lubricate, lube, lubricant]}
  - {id: grease, words: [grease, regrease, re grease, relubricate, relube]}
  - {id: overgrease, broader: [grease], words: [overgrease, over grease, too much grease]}
  - {id: oiler, words: [oiler, trico]}
  - {id: milky, words: [milky, like milk, cloudy, creamy, emulsified, milkshake, chocolate milk, mayonnaise]}
  - {id: sight-glass, words: [sight glass, sightglass, site glass, bullseye, bulls eye]}
  - {id: isolator, words: [isolator, inpro]}
  - {id: labyrinth, words: [labyrinth, laby]}
  - {id: color, words: [color, colour]}
  - {id: standby, words: [standby, stand by, spare, idle, backup pump]}
  - {id: seized, words: [seized, seize, locked up, frozen up, bound up]}
  - {id: lockout, words: [lockout, lock out, loto, tagout, tag out]}
  - {id: seal, words: [seal, mechanical seal, mech seal, m seal]}
  - {id: lip-seal, words: [lip seal, lipseal, oil seal]}
  - {id: chamber, words: [chamber, seal chamber, seal cavity], broader: [stuffing-box]}
  - {id: stuffing-box, words: [stuffing box, packing box], broader: [chamber]}
  - {id: packing, words: [packing, gland packing, rope packing]}
  - {id: lantern-ring, words: [lantern ring, seal cage, lantern]}
  - {id: leak, words: [leak, leakage, drip, weep, dribble]}
  - {id: tight, words: [tight, tite, tighten, retighten, snug]}
  - {id: pot, words: [pot, seal pot, barrier tank, buffer tank, seal tank]}
  - {id: silicon-carbide, broader: [face], words: [silicon carbide, sic, sil carb]}
  - {id: voc, words: [voc, vocs, volatile organic compounds, volatile organic]}
  - {id: o-ring, words: [o ring, oring, 0 ring, elastomer]}
  - {id: swell, words: [swell, swollen, swole, swelled, puffed up, puffy, bloated]}
  - {id: gummy, words: [gummy, sticky, mushy, gooey]}
  - {id: flat, words: [flat, flatten, squashed]}
  - {id: nibble, words: [nibble, chewed, ragged, frayed]}
  - {id: corrosion, words: [corrosion, corrode]}
  - {id: erosion, words: [erosion, erode]}
  - {id: abrasive, words: [abrasive, abrasion, grit, gritty, sand, sandy]}
  - {id: hazardous, words: [hazardous, toxic, lethal, dangerous, poisonous, deadly, nasty, carcinogenic]}
  - {id: material, words: [material, metallurgy, made of, made from]}
  - {id: stainless, words: [stainless, stainless steel, ss, 316ss]}
  - {id: sulfuric, words: [sulfuric, sulphuric, h2so4]}
  - {id: hydrochloric, words: [hydrochloric, hcl, muriatic]}
  - {id: seawater, words: [seawater, sea water, salt water, saltwater]}
  - {id: mtbf, words: [mtbf, mean time between failures, mtbr]}

  # Kinds of pump.
  - {id: pd, words: [pd, p d, positive displacement, displacement pump, pos displacement]}
  - {id: gear, broader: [pd], words: [gear]}
  - {id: lobe, broader: [pd], words: [lobe]}
  - {id: screw-pump, broader: [pd], words: [screw pump]}
  - {id: reciprocating, broader: [pd], words: [reciprocating, recip]}
  - {id: piston, broader: [pd, reciprocating], words: [piston]}
  - {id: plunger, broader: [pd, reciprocating], words: [plunger]}
  - {id: triplex, broader: [pd, reciprocating], words: [triplex]}
  - {id: metering, broader: [pd], words: [metering, dosing, dose]}
  - {id: peristaltic, broader: [pd], words: [peristaltic, hose pump, tube pump]}
  - {id: progressive-cavity, broader: [pd], words: [progressive cavity, progressing cavity, prog cavity, pc pump, moyno, mono pump]}
  - {id: diaphragm, broader: [pd], words: [diaphragm, aodd, aod]}
  - {id: sealless, words: [sealless, seal less, seal free]}
  - {id: mag-drive, broader: [sealless], words: [mag drive, magdrive, magnetic drive, magnetically coupled, magnetic coupling, mag pump]}
  - {id: canned, broader: [sealless], words: [canned, canned motor]}
  - {id: axial, words: [axial, propeller]}
  - {id: multistage, words: [multistage, multi stage]}
  - {id: inline, words: [inline, in line]}
  - {id: pull-out, words: [pullout, pull out]}
  - {id: ansi, words: [ansi, asme]}
  - {id: regenerative, words: [regenerative, regen, periflow, peripheral, side channel]}
  - {id: deaerator, words: [deaerator, da tank, dearator]}
  - {id: hotwell, words: [hotwell, hot well]}

# Typed shortcuts, spelt out before anything else. The note reader's own shorthand is used too.
question_shorthand:
  - {id: with, words: [w/]}
  - {id: without, words: [w/o]}
  - {id: before, words: [b4]}
  - {id: how-to, words: [how 2]}
  - {id: vapor-pressure, words: [vap press, vapor press, vap pres, vap pressure]}
  - {id: suction-pressure, words: [suction press, suct press]}
  - {id: discharge-pressure, words: [discharge press, disch press]}
  - {id: eccentric, words: [ecc]}
  - {id: double, words: [dbl]}
  - {id: down, words: [dwn]}
  - {id: tolerance, words: [tol]}
  - {id: efficiency, words: [effy]}
  - {id: because, words: [cuz, coz, bc]}
  - {id: enough, words: [enuf]}
  - {id: through, words: [thru]}

question_words:
  - id: ignored
    words: [a, about, actually, brand, special, yes, again, all, already, also, always, am, an, and, any, anybody, anyone, anything, anyway, are, arent,
      as, at, basically, be, because, been, being, boss, but, by, came, can, cant, come, comes, could, define, definition,
      describe, did, didnt, do, does, doesnt, doing, dont, even, ever, exactly, explain, for, from, general, generally, get,
      gets, getting, give, go, goes, going, gonna, got, gotta, guy, guys, had, has, have, having, he, hello, here, hey, hi,
      how, hows, i, id, if, im, in, indicate, indicates, into, is, isnt, it, its, ive, just, keep, keeps, kinda, know,
      let, like, look, looking, looks, make, makes, making, may, me, mean, meaning, means, meant, might, mine, must, my, need,
      needed, needs, now, of, ok, okay, on, or, our, please, pls, plz, points, purpose, put, question, quick, r, really, s, said, say,
      says, see, seeing, seems, shall, should, shud, so, some, someone, something, stand, stands, still, supposed, t, take, takes, term, than,
      thanks, that, thats, the, their, them, then, there, theres, these, they, thing, things, think, this, those, to, today,
      told, typical, typically, u, ur, us, use, used, using, usual, usually, very, wanna, want, wants, was, wat, wats, we, were, what, whats,
      whens, wheres, which, while, who, whts, wht, will, with, would, wut, you, your]
  # Words that count for little, whatever their rarity.
  - id: light
    words: [worry, hurt, care, next, sit, sits, after, along, around, away, back, bad, before, between, both, change, correct, each, enough, every, far, good, important, little, long,
      lot, main, much, new, no, normal, not, off, old, one, only, other, out, over, per, point, problem, proper, real, right, safe, same, set,
      show, time, too, trouble, two, under, up, way, when, where, without, wont, work, wrong]
  # Words that would be taken for another if their ending were cut.
  - id: whole-words
    words: [reducer, reducers, increaser, pressurize, pressurized, pressurizing, timing, rating, ratings, operator, flanged, limitation, limitations]
  # Words that place a question in the pump shop. Without one, an article must fit much more closely.
  - id: shop-words
    words: [fire pump, reducer, standby, oil level, silicon carbide, deaerator, plan, lift, level, balance, zone, cyclone, viton, pipe, face, housing, pump, impeller, vane, volute, cutwater, casing, wear ring, shaft, sleeve, coupling, bearing, race, seal, seal face, carbon, gland, packing,
      stuffing box, seal chamber, lantern ring, o ring, flush, barrier, quench, suction, discharge, npsh, npsha, npshr, cavitation, recirculation, bep, tdh,
      centrifugal, pd, strainer, sump, vortex, flange, elbow, shim, soft foot, pipe strain, baseplate, grout, dial, misalignment, vibration, harmonics, spectrum,
      1x, 2x, 120hz, sleeve bearing, alignment, grease, oiler, sight glass, deadhead, shutoff, head, flow, curve, prime, throttle, slurry, viscosity, specific gravity, mag drive, amps, runout]
  # A message that opens with one of these is a question, with or without its question mark.
  - id: question-openers
    words: [what, whats, wat, wats, wht, whts, wut, how, hows, hw, why, y, which, where, wheres, who, whos, whens, when do,
      when did, when should, when is, when was, when to, when does, when can, when would, is, are, am, does, do i, do you, do we, do the,
      can i, can you, can u, can we, can a, can an, can the, can it, could i, could it, could this, could that, could a, could the,
      should i, should we, should the, should a, should an, should it, will a, will it, will the, would, has, explain, define, describe,
      tell me, convert, calculate, calc, compute, work out, compare, list, show me, give me, help, need to know, difference, diff between,
      npsha for, npsh for, vapor pressure of, vapour pressure of, head for, seal for, o ring for, oring for, elastomer for, bhp for,
      alignment tolerance, startup steps, start up steps, startup procedure, max, maximum, min, minimum, recommend, best, worst, any idea, ok to, safe to]
  # So is one that holds one of these.
  - id: question-phrases
    words: [vs, versus, difference between, how do i, how do you, how to, how much, how many, how often, what is, whats the,
      what does, what causes, what can i, what do i, what should, can i, should i, do i need, is it ok, is that ok, is that too,
      is that normal, is that bad, what flow, what head, what power, what size, what seal, which seal, which o ring, what o ring]
  # A message made only of these is small talk before the real one.
  - id: greetings
    words: [hey, hi, hello, so, ok, okay, please, pls, quick question, question, um, well, also, but, and, then]
  - id: follow-up-openers
    words: [and, what about, how about, what if, now, same, at, for, with, in]
  - id: pronouns
    words: [it, that, this, them, those, one, they]
  - id: follow-up-filler
    words: [what, about, how, if, and, now, same, instead, then, say, try, make, change, was, were, is, its, at, for, with, in, to, it, that, the, a,
      one, run, go, up, down, only, no, sorry, meant, actually, degrees, percent, pump, tank, open, liquid]
  # With these, a message about an adviser's subject is a new question, not a change to the last.
  - id: fresh-starts
    words: [which, max, maximum, range, what is, whats, what o ring, what elastomer, what seal]
  - id: sum-openers
    words: [calculate, calc, compute, work out, figure out, can you calculate, can you work out, please calculate]
  - id: case-filler
    words: [think, sure, cause, problem, issue, pump, diagnosis, answer, first, top, likely, something else, else, another, instead, be]
  # These open a description, though they start like a question.
  - id: statement-openers
    words: [is leaking, is running, is making, is vibrating, is hot, is noisy, is getting, does not, has been, has a, has no, has had, would not,
      what i found, what we found, what i see, what we have, can not, am seeing, are leaking, max was, why yes]
  # A description that ends with one of these asks for a diagnosis.
  - id: pleas
    words: [why, any ideas, any idea, ideas, thoughts, whats wrong, what is wrong, whats going on, what gives, help, what could it be, what happened]
  # Pump words that are also part of liquids' names.
  - id: temperature-changes
    words: [rise, drop, difference, delta, change of, increase, margin, hotter, colder, subcooling]
  - id: before-a-liquid
    words: [with, in, for, on, to, against, handle, pumping, about, and, resist, use, put, take]
  - id: chemical-words
    words: [acid, air, gas, chlorine, chloride, nitrogen, brake, solvent, solvents, mercury, carbon, black, synthetic, salt, chemical, oxygen, alkali,
      based, soluble, cleaner, coolant, additive]
  # Words that may stand between "for" and a liquid's name.
  - id: liquid-states
    words: [liquid, dry, wet, hot, cold, warm, pure, clean, dirty]
  # Pump words that, in a sum, name a liquid that is not water.
  - id: vague-liquids
    words: [slurry, sludge, mud, acid, solvent, chemical, mercury, chlorine, oxygen, refrigerant, molten]
  # "Not hot but noisy" is a question about noise. "Not pumping" is a fault in itself, so it is not listed.
  - id: deniable-faults
    words: [cavitating, cavitation, hot, overheating, leaking, leak, leaks, noisy, noise, vibrating, vibration, shaking, clogged, plugged,
      misaligned, misalignment, worn, bent]
  # These ask whether something may be done, so a loosely fitting article must not pass for a yes.
  - id: permissions
    words: [can i, can we, could i, may i, ok to, okay to, safe to, alright to, fine to]
  # With these, a bare yes or no about an o-ring could be read either way.
  - id: reversals
    words: [not, isnt, wont, cant, bad, incompatible, unsuitable, attack, attacked, eat, damage, hurt, harm, ruin, avoid, swell, wrong]
  # Words that leave a liquid the same liquid.
  - id: liquid-qualifiers
    words: [and, with, or, plus, in, of, hot, cold, cool, warm, clean, pure, plain, dilute, diluted, concentrated, strong, weak, solution,
      liquid, mix, mixture, dirty, gritty, sandy, slurry, boiling, service, heavy, light, raw, treated, ambient]
  # Words of a question about o-rings that say nothing of the liquid.
  - id: elastomer-filler
    words: [o, ring, rings, oring, orings, elastomer, elastomers, rubber, compound, compounds, material, materials, gasket, gaskets, seal,
      seals, pump, pumps, pumping, compatible, compatibility, compat, incompatible, suitable, suit, suits, work, works, good, bad, fine, safe, best,
      right, better, handle, handles, hold, holds, up, stand, resist, resists, resistant, survive, last, rated, rating, recommend,
      recommended, run, runs, running, service, duty, against, vs, versus, difference, between, compare, max, maximum, min, minimum, temp, temps,
      temperature, temperatures, range, limit, limits, high, low, lowest, highest, coldest, hottest, hot, cold, heat, degrees, deg, not, no, instead, kind, type, chemicals,
      chemical, liquids, fluids, fluid, attack, attacks, attacked, eat, eats, alright, choose, pick, select, one, too, much, around, when, where, why, out,
      yeah, nope, correct, wondering, else, other, besides, alternative, unsuitable, damage, hurt, harm, ruin,
      spec, only, both, either, avoid, swap, substitute, replace, place, line, mechanical, mech, application, job, option, options, about]
  # In "8 ft above the sump" the pump is what is above; in "8 ft above the pump" the liquid is.
  - id: liquid-surfaces
    words: [tank, water, sump, level, surface, pit, liquid, well, pond, river, vessel, deaerator]

# Subjects that the articles resemble but do not cover. With `figures_only`, a question is declined only when it
# asks for a figure or a part, not for a cause or a method.
declines:
  - id: makers-data
    words: [torque for, torque on, torque spec, torque value, bolt torque, what torque, how much torque, torque the, torque do,
      torque should, torque setting, nameplate on, nameplate amps, bolt pattern, bolt circle, bolt size, part number, part no, serial number, oil capacity, wiring diagram, warranty, lead time, firmware,
      fault code, error code, parameter number, password, manual for, drawing for, does the manual, does the maker, does the manufacturer,
      does the oem, manual say about]
    unless: [mean by]
    reason: That is particular to the make and model, so take it from the maker's manual or nameplate.
  - id: makers
    figures_only: true
    words: [model, "3196", mtx, goulds, durco, flowserve, sulzer, grundfos, ksb, worthington, ingersoll, peerless, ebara, wilo, flygt, warman,
      viking, gorman, sundyne, john crane, chesterton, burgmann, aesseal, baldor, weg, siemens, abb, allen bradley, powerflex, danfoss]
    reason: That is particular to the make and model, so take it from the maker's manual or nameplate.
  - id: buying
    words: [price of, price for, price on, how much does a new, how much is a new, cost to buy, where can i buy, where to buy,
      where do i buy, cheapest, phone number, in stock, brand of, brand is, good brand, supplier, best brand, which brand, what brand, who makes, who sells, quote for, stock price,
      salary, paycheck, overtime, vacation, on shift, on call]
    reason: I know nothing of prices, suppliers or staffing.
  - id: other-subjects
    words: [car, truck, pickup, vehicle, motorcycle, bike, bicycle, tire, tyre, brakes, brake pads, transmission, clutch, alternator,
      spark plug, lawn mower, lawnmower, mower, chainsaw, tractor, forklift, ford, chevy, toyota, honda, f150, jeep, boat, wheel alignment,
      wheel bearing, power steering, head gasket, heat pump, air conditioner, furnace, thermostat, fridge, refrigerator, dishwasher, washing machine,
      water heater, toilet, faucet, shower, aquarium, driveway, deck, radiator, flash point, square root, melting point, oven, recipe, cook, bake, steak, chicken, pizza, coffee, breast pump, insulin, blood,
      heart, headache, tooth, teeth whitening, dental, doctor, suitcase, trip to, camping, weather today, weather tomorrow, forecast, football, movie, song, joke, poem, president, capital of,
      bitcoin, tax, mortgage, laptop, computer, printer, wifi, iphone, excel, python, plc, ladder logic, compressor, gas turbine,
      steam trap, conveyor, crane, welding rod, tig, mig, weld a, wire size, wire gauge, size wire, size breaker, breaker size, navy seal, seals eat, animal,
      dryer, ceiling fan, headlight, speed of light, meaning of life, how do i weld, how to weld, to buy, email]
    unless: [npsh, npsha, npshr, cavitation, cavitate, cavitating, impeller, centrifugal, o ring, oring, viton, epdm, unloading, loading]
    reason: I only know about industrial pumps.

# What a question about the case in hand, or about the plant, is after. The first that matches wins.
question_intents:
  - {id: case.change-mind, words: [change your mind, changes your mind, change ur mind, prove you wrong, prove it, confirm it, confirm that, be sure,
      rule it out, settle it, how do i confirm, how can i confirm]}
  - {id: case.why-not, words: [why not, why isnt it, why is it not, why cant it be, could it be, can it be, couldnt it be, might it be, is it the, isnt it,
      ruled out, rule out, why didnt you, why dont you think]}
  - {id: case.what-about, words: [what about, how about]}
  - {id: case.others, words: [what else could, what else can, what else might, other causes, other possibilities, alternatives, anything else it]}
  - {id: case.next, words: [check next, look at next, what next, whats next, do next, next step, next check, what now, what should i check, what do i check]}
  - {id: case.asking, words: [why do you ask, why are you asking, why ask, how do i check that, how do i check this, how do i check it,
      how would i know, how can i tell, what do you mean, how do i tell]}
  - {id: case.urgency, words: [keep running, keep it running, safe to run, how urgent, shut it down, stop it now, how bad is it, can it wait]}
  - {id: case.actions, words: [what should i do, what do i do, how do i fix it, how do i fix this, how do i fix that, whats the fix, what is the fix, how to fix it]}
  - {id: case.why, words: [why do you think, why do you say, why that, why this cause, what makes you think, what makes you say, how do you know,
      whats the evidence, what evidence, how sure, how confident, are you sure, what do you think, whats wrong with it, whats the cause,
      what is the cause, your diagnosis, most likely cause, explain your, your reasoning]}
  - {id: plant.worst, words: [worst pump, pumps are worst, pump is worst, pumps are the worst, pump is the worst, our worst, bad actor, pump fails most, pumps fail most,
      pump fails the most, pumps fail the most, pump failed most, pumps failed most, pump has the most, pumps have the most, pumps cost, pump costs,
      pump cost us, most expensive pump, top offender]}
  - {id: plant.fleet, words: [our mtbf, plant mtbf, fleet mtbf, my mtbf, site mtbf, how many pumps do we, how many failures have we, how many failures did we,
      our most common, our failures, our fleet]}
  - {id: pump.lubrication, words: [last greased, last lubricated, last lubed, last oil change, oil last changed, last oiled]}
  - {id: pump.last, words: [last fail, last failed, last failure, last break, last broke, last go down, last went down, last repaired, last repair,
      latest failure, most recent, last time, fail last, when did, when was]}
  - {id: pump.record, words: [how many, how often, mtbf, cost, costs, spent, history, failure, fail, failed, failing, downtime, reliable]}
  - {id: pump.details, words: [tell me about, know about, what is, whats, what seal, what bearing, what liquid, what lubricant, what make, what model, have, use]}
  - {id: measure.cost, words: [cost, costs, expensive, spent, money]}
  - {id: measure.downtime_hours, words: [downtime, down time]}
