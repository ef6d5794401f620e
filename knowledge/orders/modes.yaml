# How a work order's words give its ISO 14224 failure mode. The rules and weights are model-assigned.
#
# A phrase is words in order; `a|b` is either word. Words are compared by their stems, after the
# shorthand in words.yaml is spelt out and its filler dropped, so `not start` also finds "won't be
# starting". The longest phrase at each place counts. Of the rules that match, the heaviest wins,
# then the earliest in the text. A rule with `beside` also needs one of those phrases in the text.
order_modes:
  - {id: air, name: Abnormal instrument reading, source: iso-14224}
  - {id: brd, name: Breakdown, source: iso-14224}
  - {id: elp, name: "External leak, process medium", source: iso-14224}
  - {id: elu, name: "External leak, utility medium", source: iso-14224}
  - {id: ero, name: Erratic output, source: iso-14224}
  - {id: fts, name: Fails to start on demand, source: iso-14224}
  - {id: hio, name: High output, source: iso-14224}
  - {id: inl, name: Internal leak, source: iso-14224}
  - {id: loo, name: Low output, source: iso-14224}
  - {id: noi, name: Noise, source: iso-14224}
  - {id: ohe, name: Overheating, source: iso-14224}
  - {id: pde, name: Parameter deviation, source: iso-14224}
  - {id: plu, name: Plugged or choked, source: iso-14224}
  - {id: ser, name: Minor in-service problem, source: iso-14224}
  - {id: std, name: Structural deficiency, source: iso-14224}
  - {id: stp, name: Fails to stop on demand, source: iso-14224}
  - {id: ust, name: Spurious stop, source: iso-14224}
  - {id: vib, name: Vibration, source: iso-14224}
  - {id: oth, name: Other, source: iso-14224}
  - {id: unk, name: Unknown, source: iso-14224}

order_rules:
  - id: utility-leak
    mode: elu
    weight: 8
    phrases: &leaks
      [leak, leaky, leakage, weep, seep, seepage, drip, dribbling, ooze, spray, squirting, spurting, gushing,
       spewing, spill, spillage, overflow, over flow, flooding, puddle, pouring, pissing,
       losing|loss|lost oil|coolant|grease|product|water|fluid, oil|coolant loss, blown seal|gasket|hose|oring,
       seal|gasket|hose|oring|gland blown|blew|blowout, oil|product|water floor|ground, reseal]
    beside: [oil, lube, lubricant, grease, coolant, hydraulic, glycol, air, nitrogen, quench, barrier, buffer,
             cooling|seal|gland|flush|jacket water, seal pot, gearbox, bearing housing, sight glass, oiler]
  - id: process-leak
    mode: elp
    weight: 7
    phrases: *leaks
  - id: loss-of-containment
    mode: elp
    weight: 4
    phrases: [not holding|sealing, constantly|keeps losing, relieving, lost|blown packing,
               consuming, emission, fugitive, loss containment]
  - id: internal-leak
    mode: inl
    weight: 9
    phrases: [internal|internally leak|leakage|bypass, leak internally|through|past|back, passing, bypassing,
              not seating, backflow, running|spinning backwards, water in oil]

  - id: seized
    mode: brd
    weight: 8
    phrases: [seized, seizure, siezed, ceased, locked solid|up, frozen solid|up, catastrophic, wrecked,
              destroyed, disintegrated, collapsed, exploded, blown|blew up, grenaded, crashed,
              shaft|coupling broke|broken, broken|broke shaft|coupling, motor|winding burnt|burned,
              burnt|burned motor|winding]
  - id: out-of-action
    mode: brd
    weight: 3
    phrases: &failed
      [failed, failure, breakdown, broke down, broken, broke, unserviceable, inoperable, inoperative, dead,
       died, buggered, stuffed, knackered, kaput, shot, cactus, busted, fried, burst, perished, disconnected,
       not working|operating|operational|running|functioning|performing|serviceable|going|driving|turning,
       non operational|functional|functioning, out order|service|action|commission, pump down, bad bearing|seal,
       bearing|seal bad]
  - id: needs-renewal
    mode: brd
    weight: 2
    phrases: [needs|requires replacing|renewing|rebuild|removing, needs re build]

  - id: does-not-start
    mode: fts
    weight: 8
    phrases: [not start|restart|crank|engage|fire|prime, not kick|cut in, not get running|going|started,
              wont run|turn|rotate|work|spin|go, failed|failure start|restart|run|engage|crank,
              failed|failure on start|startup, not reset|responding, unresponsive, start|startup issue|problem|fault|failure, hard|difficult|slow start]
  - id: does-not-stop
    mode: stp
    weight: 8
    phrases: [not|failed stop|shutdown|shut, not|failed shut|turn|switch|cut off, not|failed shut down,
              not cut out, keeps running, keeps kicking|cutting in, runs continuously|constantly,
              continuously running]
  - id: stopped
    mode: ust
    weight: 5
    phrases: [stopped, stopped working|pumping|running, cut|drop|kick out, shut|shutting down, stalled,
              shut itself, not stay|keep running|on, not hold in, pump|unit tripped, pump|unit keeps tripping, tripped pump, trip during|while]
  - id: spurious-stop
    mode: ust
    weight: 9
    phrases: [spurious|nuisance|false|unexpected|unplanned|random trip|stop|shutdown,
              trip|stop|shutdown unexpectedly|randomly|spuriously|intermittently, trip|stop not reason|cause]

  - id: vibration
    mode: vib
    weight: 7
    phrases: [vibration, shaking, shudder, judder, wobble, rocking, unbalance, imbalance, out balance,
              resonance, excessive movement,
              jumping around, running rough, rough running]
  - id: noise
    mode: noi
    weight: 7
    phrases: [noise, noisy, loud, squeal, squeak, screech, scream, knocking, grinding, rattle, rumble, growl,
              whine, howl, banging, clunk, clank, clicking, ticking, humming, buzzing, whistling, hammering,
              chatter, cavitating, cavitation, sounds like|bad|rough, strange|abnormal|unusual|odd|making sound]
  - id: overheating
    mode: ohe
    weight: 7
    phrases: [overheat, over heat|temperature, overtemperature, running|getting|too hot, high temperature,
              temperature high|rising|alarm, high bearing|motor|oil|winding|casing|seal temperature,
              smoke, heating up, excessive heat, burning smell, glowing, fire damage, on|caught fire]
  - id: hot
    mode: ohe
    weight: 4
    phrases: [hot, burnt, burned, melted, scorched, cooked, boiling, running warm]

  - id: blocked
    mode: plu
    weight: 7
    phrases: [blocked, blockage, unblock, plugged, unplug, clogged, unclog, choked, unchoke, bogged, congested,
              obstructed, obstruction, fouled, ragged, derag, silted, sanded, restriction, jammed, not draining,
              full solids|sand|mud|sludge|rags|debris|scale, freeing, buildup, build|built up]
  - id: low-output
    mode: loo
    weight: 6
    phrases:
      [low|poor|reduced|insufficient|weak|not|lost|losing|loss|lack|decreased
         flow|pressure|output|head|capacity|discharge|performance|suction|delivery|throughput,
       low discharge|delivery|outlet pressure|flow, lost|losing|loss prime,
       flow|pressure|output|head|capacity|performance low|dropped|down|reduced|poor|loss,
       flow|pressure too low, not pump|moving|delivering|supplying|lifting|sucking|efficient|coping|energising,
       not keeping up, not making|building|reaching|maintaining|meeting|achieving|providing|producing|increase,
       struggling, not enough, not high enough,
       underperforming, under performing, inefficient, slow, sluggish, lagging, restricted, air locked|bound,
       airlock, vapor|vapour locked, pumping|flow issue|problem, pumping poorly|slowly, below curve]
  - id: high-output
    mode: hio
    weight: 6
    phrases: [too fast|high|much, overspeed, over speed|pressure|pumping|dosing, overpressure, pulling high,
              high|excessive flow|output|speed, high discharge pressure, flow|output high]
  - id: erratic
    mode: ero
    weight: 6
    phrases: [erratic, erratically, fluctuating, hunting, oscillating, unstable, unsteady, pulsating, pulsing,
              flickering, playing up, intermittent, cutting in and out, stop start, short cycling, inconsistent,
              flow|pressure|pump surging|swinging, surging flow|pressure, up and down]
  - id: parameter
    mode: pde
    weight: 5
    phrases: [out spec|specification|range|limits|tolerance, "off spec", deviation, high pressure alarm,
              high|low current|level, low oil|lube|seal|barrier pressure|flow, high differential,
              low|high level|pressure|flow alarm, drawing|pulling high|excessive amps|current]

  - id: bad-reading
    mode: air
    weight: 8
    phrases:
      [not accurate|reading|signal|feedback|display|registering|indicating|communicating, not run indication,
       false|wrong|incorrect|inaccurate|bad|erratic|faulty|abnormal|high|low reading|indication|range,
       false|spurious|nuisance alarm, out calibration, needs calibration,
       signal error|fault|issue, false high|low, not speed control, shows offline,
       reading high|low|wrong|stuck|frozen|incorrect|inaccurate|zero|erratic|false|error|fault|issue]
  - id: alarm
    mode: air
    weight: 3.5
    phrases: [alarm, inaccurate, drifting, high amps, high earth resistance]
  - id: failed-instrument
    mode: air
    weight: 5
    phrases: [faulty, fault, failed, failure, unserviceable, error, stuck, not working]
    beside: [gauge, transmitter, sensor, flowmeter, meter, probe, indicator, thermocouple, transducer,
             pressure|level|flow|temperature switch]

  - id: broken-through
    mode: std
    weight: 6
    phrases: [cracked, fractured, snapped, sheared, sheered, split, hole, holed, pinhole, torn, ripped, shredded,
              ruptured, punctured, shattered, smashed, stripped]
  - id: wasted
    mode: std
    weight: 5
    phrases: [worn, wear, corroded, corrosion, rusted, rusty, eroded, erroded, erosion, pitted, scored, grooved, chipped,
              damaged, dented, crushed, deformed, warped, buckled, distorted, degraded, deteriorated, brittle,
              rotten, frayed, chafed, rubbed, thinning, flogged, spalled, delaminated, may burst]
  - id: defect
    mode: std
    weight: 2.5
    phrases: [defect, defective, needs repair|welding, poor|bad condition]

  - id: loose-or-missing
    mode: ser
    weight: 4.5
    phrases:
      [loose, looseness, loosened, slack, missing, adrift, unsecured, insecure, detached, dislodged, slipping,
       misaligned, misalignment, bent, stretched, sagging, dirty, scaled, blowing, blew, blown, gone, dragged,
       fall|fell|fallen|come|came|coming off|out|apart|away|free|undone, hanging, covered, caught, backward,
       not secure|attached|connected|square|there|fitted|installed|tight|aligned|straight|level|opening,
       not guard|belt|seal|sightglass|indication|oil|grease|cover|label|bolts|packing, unsupported, exposed, slippery, untidy,
       out adjustment|position|alignment|line|place, incorrect|wrong orientation, low oil|grease,
       oil level low, low oil level, peeling]
  - id: needs-attention
    mode: ser
    weight: 1.5
    phrases: [needs, requires, tighten, retighten, retension, repack, descale, adjust, readjust, realign, refit,
              reattach, resecure, straighten, losing]

  - id: electrical
    mode: oth
    weight: 4
    phrases: [tripped, trip out, overload, shorted, short circuit, earth|ground fault|leakage, down earth,
              faulty earth, blown fuse, fuse blown, not|lost power, power issue|loss|failure, arcing, sparking,
              not charging|trip, losing signal, needs reset, low insulation, single phasing, surging, static,
              feedback, earthed, open circuit]
  - id: contamination
    mode: oth
    weight: 4
    phrases: [contaminated, contamination, milky, emulsified, cloudy, low|high viscosity, metal in oil]
  - id: sticking
    mode: oth
    weight: 4
    phrases: [stuck, sticking, stiff, binding, twisted, locked, failed open|close, not closing, hard turn]
  - id: unspecified
    mode: oth
    weight: 2
    phrases: [fault, faulty, problem, issue, error, trouble, malfunction, poor, running dry, ran dry, abnormal]
