# The shop language of work orders. See modes.yaml for how phrases are written.
order_words:
  - id: filler # dropped before phrases are matched
    phrases: [a, an, the, is, are, was, were, be, been, being, has, have, had, will, would, does, do, did, can,
              could, to, of, at, it, its, very, really, badly, still, again, please, any, some, also, just]
  - id: denial # a fault straight after one of these is not reported
    phrases: [not, without, nil, never, prevent, avoid, check|inspect|test|look|monitor for, not sign|evidence,
              not abnormal|unusual|excessive|visible|further|more]
  - id: conjunction # carries a denial on to the next fault
    phrases: [or, nor]
  - id: harmless # holds a fault word but reports none
    phrases: [hot water|oil|well|work|side|condensate|standby|alignment, wear ring|plate|liner|sleeve|pad,
              drain|fill|vent|spark|oil plug, plug valve, pillow|plummer|terminal|cylinder block, block valve,
              split case|casing|seal|pin|ring, spray nozzle|bar|water|pump, drip tray|pan, overflow line|pipe|pump,
              bolt|weep|man hole, stop button|valve|switch, e stop, leak off, locked out, dead leg,
              high temperature grease, slow speed,
              grinding mill|circuit|area, cracked gas, cracker, cracking unit, shut down work]
  - id: planned
    phrases:
      [pm, ppm, pdm, preventive, preventative, predictive, planned, scheduled, routine, periodic, statutory,
       interval, daily, weekly, fortnightly, monthly, quarterly, annual, yearly, biannual, semiannual,
       service, inspect, inspection, check, calibrate, calibration, test, survey, route, round, audit, sample,
       lubricate, lubrication, relube, regrease, top up, topup, paint, housekeeping, turnaround, clean,
       grease|lube bearing|coupling|motor|pump, greased, replace oil|grease|filter|lubricant, oil|filter replace,
       replace oil filter, oil analysis, thermography, megger, condition monitoring, commissioning,
       vibration route|survey|analysis|check|reading|monitoring|data|test|measurement|round,
       leak|trip|alarm|noise|wear test|check|survey, measure|record|collect|take vibration, alignment check,
       upgrade, modification, modify, project, relocate, training, changeover, swap duty, rotate shaft]
  - id: scheduled # planned, even where a part is renewed
    phrases: [pm, ppm, pdm, preventive, preventative, planned, scheduled, routine, periodic, statutory, interval,
              daily, weekly, fortnightly, monthly, quarterly, annual, yearly, biannual, semiannual, turnaround,
              upgrade, project, replace oil|grease|filter|lubricant, oil|filter replace, replace oil filter]
  - id: renewal
    phrases: [replace, renew, new, swap, exchange, reseal, repack, replace oil seal, needs|requires replacing]
  - id: repair
    phrases: [repair, fix, rebuild, rebuilt, overhaul, rectify, refurbish, rewind, weld, troubleshoot,
              investigate, emergency, unplanned, unscheduled, callout, call out, corrective]
  - id: unstemmed # the stem means something else: a valve that is passing, but a test that passed
    phrases: [passing, bypassing, stripped, covered, sanded, ticking, scaled, pitted, plugged, ragged,
              flooding, hammering, rocking, freeing, scored, grooved, chipped, lagging, earthed, housing, lubricant,
              lubrication, filled, exposed, fitting, sticking, casing, packing, locked, binding]
  - id: cancelled # in an order's status
    phrases: [can, cancel, canceled, cancelled, dlfl, dlt, deleted, rejected, void, duplicate]
  - id: correct # real words that lie one slip from a word in the rules
    phrases: [leading, loading, leaning, leaving, lacking, blocks, booked, staring, stating, seating, sealing,
              healing, heading, sizing, shaping, sharing, shaving, smoothing, spring, string, stick, sticker,
              bagged, bolted, brakes, braking, broker, clocked, closed, chocked, cooled, cooler, cooling,
              dropping, dipping, dripper, filled, filed, filling, falling, fueled, grading, grounding, hosing,
              hauling, looked, looking, locker, locking, lagged, mixing, mission, parking, parsing, passage,
              pausing, ranging, rigged, rusher, rested, scraped, screen, screened, scrapped, stored, stocked,
              sticky, stepped, stopper, stiffener, tipping, trapped, trimmed, tripod, trapping, wiping, wiring,
              wearer, weekend, weighing, winning, warned, crusher, cranked, cranking, contained, container,
              containment, connected, connector, collector, detected, detector, effect, erected, position,
              shipping, shipped, slopping, station, statics, steering, sheave, sheaves, sheeted, spraying]

order_shorthand:
  - {id: wont, means: wont, forms: ["won't", will not, "wouldn't", would not, "can't", cant, cannot, can not]}
  - id: negative
    means: not
    forms: ["no", "doesn't", doesnt, "don't", dont, "isn't", isnt, "aren't", arent, "didn't", didnt, "wasn't",
            wasnt, "couldn't", couldnt]
  - {id: unserviceable, means: unserviceable, forms: [u/s, us, u.s, unservicable, ooc, oos, inop]}
  - id: replace
    means: replace
    forms: [c/o, c/out, ch/out, changeout, change out, changed out, change, changed, changing, chg, chgd, repl,
            rpl, rplc, repld, r&r, r/r, r+r]
  - {id: needs, means: needs, forms: [req, reqs, reqd]}
  - {id: repair, means: repair, forms: [rep, rpr, reps]}
  - {id: overhaul, means: overhaul, forms: [o/h, o/haul, ohaul]}
  - {id: overheat, means: overheat, forms: [o/heat, o/heating, o/temp, overtemp]}
  - {id: overload, means: overload, forms: [o/l, o/load]}
  - {id: reseal, means: reseal, forms: [re seal, re-seal]}
  - {id: bearing, means: bearing, forms: [brg, brgs, brng, brngs, bering]}
  - {id: pump, means: pump, forms: [pmp, pp, pum]}
  - {id: motor, means: motor, forms: [mtr]}
  - {id: coupling, means: coupling, forms: [cplg, cpling, coup, coupler]}
  - {id: impeller, means: impeller, forms: [imp, impellor]}
  - {id: mechanical, means: mechanical, forms: [mech]}
  - {id: seal, means: mechanical seal, forms: [m/seal, m/s, mechseal]}
  - {id: oring, means: oring, forms: [o-ring, o-rings, o ring, o rings, "o'ring", "o'rings", o/ring]}
  - {id: valve, means: valve, forms: [vlv, v/v]}
  - {id: gearbox, means: gearbox, forms: [g/box, gbox, gear box, gbx]}
  - {id: gauge, means: gauge, forms: [gage, guage]}
  - {id: vibration, means: vibration, forms: [vib, vibe, vibes, vibs]}
  - {id: temperature, means: temperature, forms: [temp, temps]}
  - {id: pressure, means: pressure, forms: [press, pres, psi]}
  - {id: discharge, means: discharge, forms: [disch, dischg]}
  - {id: suction, means: suction, forms: [suct]}
  - {id: hydraulic, means: hydraulic, forms: [hyd]}
  - {id: leak, means: leak, forms: [lk, lkg, leek, leeking, leakin, laek, weap, weaping]}
  - {id: output, means: output, forms: [out put, o/p]}
  - {id: unable, means: wont, forms: [unable, unable to, not able, not able to]}
  - {id: fitting, means: fitting, forms: [fittings]}
  - {id: locked, means: locked up, forms: [locking up, locks up]}
  - {id: plugged, means: plugged, forms: [plugging]}
  - {id: loose, means: loose, forms: [lose]}
  - {id: noisy, means: noisy, forms: [noisey, nosiy, noizy]}
  - {id: high, means: high, forms: [hi]}
  - {id: low, means: low, forms: [lo]}
  - {id: inspect, means: inspect, forms: [insp]}
  - {id: check, means: check, forms: [chk, ck]}
  - {id: service, means: service, forms: [svc, serv, srv]}
  - {id: calibrate, means: calibrate, forms: [cal, calib]}
  - {id: monthly, means: monthly, forms: [mthly, mnthly]}
  - {id: weekly, means: weekly, forms: [wkly]}
  - {id: quarterly, means: quarterly, forms: [qtrly, qtly]}

# What an order's type says. A `sure` type outranks the text. SAP's PM01 and the like mean different things
# at different plants, so they only decide where the text does not; a site can make them sure.
order_types:
  - id: corrective
    failure: true
    sure: true
    names: [corrective, breakdown, emergency, reactive, repair, failure, unplanned, unscheduled, urgent, fault,
            cm, em, bd, bm, rm, emer, corr, brkd, m2, correctivo, corretiva, correctif, storung]
  - id: planned
    failure: false
    sure: true
    names: [preventive, preventative, predictive, planned, scheduled, routine, inspection, calibration,
            lubrication, lube, service, project, capital, modification, improvement, pm, ppm, pdm, cbm, prev,
            insp, cal, cp, cap, proj, mod, preventivo, preventiva, preventif, wartung]
  - {id: likely-corrective, failure: true, names: [pm01, zm01, m1]}
  - {id: likely-planned, failure: false, names: [pm02, zm02, pm05, pm06, pm07, m3]}
