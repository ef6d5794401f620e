# States, amounts and times that many subjects share.
terms:
  - {id: no, says: [no, zero, nil, not, never, without, nothing, hardly, barely, next to no, almost no, virtually no]}
  - id: low
    kind: condition
    says: [low, lower, down, drop, fall, reduced, reduction, poor, weak, lose, short, decline, decrease, sag, halve, half,
      less, below, insufficient, inadequate, lack, not enough, dwindle, taper off, tail off, fade, deteriorate, diminish,
      degrade, collapse, slump, plummet, go off, way off, shortfall, trickle, feeble, dip, die away, die off]
    not_in: [hold down, shut down, strip down, break down, tear down, wash down, cool down, bolt down, blow down,
      top half, bottom half, half order, pressure drop across, short cycle, low pressure side, low speed, lower bearing,
      up and down, turn down, draw down, pump down, slow down, drain down, let down, drop pipe, $any-head down, loss of power,
      lose power, loss of offsite power, short circuit, short time, short run, short while, low level, low point]
  - id: high
    kind: condition
    says: [high, higher, up, rise, climb, increase, creep, excessive, elevated, jump, double, triple, more than, above,
      too much, soar, shoot up, way up, through roof, raise, spike]
    not_in: [back up, pick up, set up, make up, build up, line up, bolt up, warm up, open up, top up, lock up, show up,
      double suction, double seal, double volute, high pressure side, high point, high speed, high spot,
      up and down, high pressure pump/service/cleaner/washer/injection/feed, high head pump/injection, high lift, high service,
      high pitch, high frequency, puff up, blow up, burn up, chew up, break up, end up, turn up, line up, up to, dry up,
      rise main, double diaphragm, triple screw, high level, high tide]
  # Words that may stand between a quantity and its state: "flow has now gone about a third lower".
  - id: linking-word
    says: [now, still, only, about, around, slightly, much, far, way, bit, little, touch, go, come, read, reading, run, sit,
      stay, remain, keep, $number, percent, third, quarter, well, even, lot, steadily, gradually, slowly, suddenly, too,
      always, often, sometimes, start to, begin to, nearly, almost, gauge, draw, both, all, then, right, sharply, rapidly,
      quickly, significantly, considerably, abnormally, unusually, consistently, measure, test, trend, feel, since,
      ten, twenty, thirty, forty, fifty, $any-pressure-gauge, $any-flow, at pump, from pump, on pump]
  - id: linking
    says: [$linking-word, $linking-word $linking-word, $linking-word $linking-word $linking-word,
      $linking-word $linking-word $linking-word $linking-word]
  - {id: a-fraction, says: [half, third, quarter, two thirds, three quarters, fraction, $any-percent]}
  - {id: is-low, says: [$low, $linking $low]}
  - {id: is-high, says: [$high, $linking $high]}
  - id: unsteady
    kind: condition
    says: [unsteady, unstable, erratic, fluctuate, surge, swing, hunt, wander, bounce, oscillate, up and down, all over place,
      jump around, jumpy, flicker, flutter, come and go, inconsistent, irregular, intermittent, spurt, pulse, waver, dance]
    not_in: [swing check, surge tank, surge vessel, surge drum]
  - {id: steady, says: [steady, stable, constant, same, not change, no change, flat]}
  - id: hot
    kind: condition
    says: [hot, hotter, overheat, over heat, heat up, warm, warmer, cook, scorch, smoke, red hot, high temperature,
      temperature high, temperature rise, temperature climb, temperature up, temperature alarm, blister paint, roast, sizzle]
    not_in: [hot water, hot oil, hot well, warm up, hot alignment, hot service, hot weather, hot day, hot product, hot liquid, hot condensate, hot check,
      hot afternoon, hot brine, hot caustic, hot work, hot melt, hot crude, hot liquor, hot hydrocarbon, hot process,
      warm water, warm seawater, warm weather, warm through]
  - {id: cold, kind: condition, says: [cold, cool, stone cold, ambient, chilled], not_in: [cooling water, cooling jacket, cooling fan]}
  - id: leak
    kind: condition
    says: [leak, drip, weep, seep, pour, spray, dribble, gush, piss, ooze, squirt, spew, stream out, throw water, let go]
    not_in: [leak off, drip tray, drip pan, drip irrigation, drip line, leak test, leak check,
      spray system/pump/nozzle/header/bar/ball/dryer, containment spray, core spray]
  - id: noise
    kind: condition
    says: [noise, loud, louder, racket, rattle, rumble, growl, grind, whine, howl, squeal, screech, scream, knock, bang,
      hum, roar, clatter, crackle, chatter, groan, clunk, sound rough, sound bad, sound awful, sound terrible,
      whistle, shriek, squeak, chirp, buzz, thud, thump, clank, clang, drone, gurgle, pinging]
    not_in: [grind mark, coarser grind, knock off/out/on, ground fault]
  - {id: vibration, kind: condition, says: [vibration, shake, shaky, shudder, judder, run rough, rough running, rough as guts, wobble, tremble],
     not_in: [vibration analyst/probe/sensor/monitoring/specialist/technician, vibrating screen]}
  - id: failed
    kind: condition
    says: [fail, blow, wreck, destroy, collapse, shot, knackered, stuffed, buggered, rooted, cactus, toast, trashed, ruin,
      unserviceable, kaput, die, damage, wipe, let go, burn up, burn out, disintegrate, go through, eat, kill, give up, bad]
  - {id: worn, kind: condition, says: [worn, wear, worn out, worn away, flogged, chewed, thinned, abraded], not_in: [wear ring, wearing ring, wear plate, wear track]}
  - {id: scored, kind: condition, says: [score, groove, scratch, gouge, scuff, scrape, ridge]}
  - {id: rubbed, kind: condition, says: [rub, rub mark, contact, touch, mark, witness mark, polish, burnish, scuff, score, $worn], not_in: [to touch, heat mark, beach mark]}
  - {id: cracked, kind: condition, says: [crack, split, fracture, craze, fissure, hairline], not_in: [split case, split casing, split seal, split line, crack open]}
  - {id: broken, kind: condition, says: [break, snap, shear, shatter, fracture, in two, in half, in pieces, in bits, smash, chunk missing, piece missing], not_in: [break down, break in period/run, vortex break, tea break]}
  - {id: chipped, kind: condition, says: [chip, nick, chunk out, chunk missing]}
  - id: pitted
    kind: condition
    says: [pitting, pockmark, pock, crater, honeycomb, sponge, spongy, swiss cheese, peppered, shot blast, sandblast,
      sand blast, hammered look, moon surface, orange peel, cavitation damage, cavitation erosion, pinhole, frosted]
  - {id: corroded, kind: condition, says: [corrode, corrosion, rust, eat away, eat, etch, dissolve, attack, rot, oxidized, oxidised]}
  - id: blocked
    kind: condition
    says: [block, blockage, clog, plug, choke, foul, blind, bung, obstruct, restrict, pack solid, pack full, pack with,
      chock full, chocka, full rag, full debris, full junk, full crud, gum up, silt up, cake, mat]
    not_in: [drain plug, vent plug, top plug, fill plug, block valve, plummer block, pillow block, vee block, v block, plug valve, block in, blind flange]
  - {id: loose, kind: condition, says: [loose, looseness, loosen, slack, sloppy, slop, back out, back off, finger tight, hand tight, work loose, undone]}
  - {id: seized, kind: condition, says: [seize, lock up, lock solid, locked, jam, bind, not turn, not rotate, not budge, stall, stiff, hard to turn, tight to turn], not_in: [locked out, lock off, lock open, lock shut, shaft lock, lock nut, lock washer, lock tab, air locked, vapor locked, air bind, gas bind, vapor bind]}
  - {id: stuck, kind: condition, says: [stuck, stick, jam, seize, hang up, hung, hung up, freeze, not move, not slide]}
  - {id: heat-colour, kind: condition, says: [blue, blued, bluing, straw, purple, heat tint, heat color, heat mark, temper color, discolored, blacken, burn, scorch]}
  - {id: melted, kind: condition, says: [melt, molten, fuse, char, burn, cook, bake, scorch]}
  - {id: dry, kind: condition, says: [dry, bone dry, empty]}
  - {id: shut, kind: condition, says: [shut, shutoff, closed, close in, valved out, valved off, isolated, block in], not_in: [at shutoff, near shutoff, from shutoff, to shutoff, shutoff head/pressure/test/point, closed impeller, closed loop, close to, close coupled, close clearance]}
  - {id: throttled, kind: condition, says: [throttle, pinch, choke back, choke down, crack open, part shut, partly shut, part closed, partly closed, partially closed, half shut, half closed, nearly shut, nearly closed, almost closed, almost shut, barely open, turn down, cut back]}
  - {id: missing, kind: condition, says: [missing, left out, left off, omit, removed, not fit, never fit, not install, never install, forgot]}
  - {id: wrong, kind: condition, says: [wrong, incorrect, different, not match, mismatch, substitute]}
  - {id: backwards, kind: condition, says: [backward, reverse, wrong way, back to front, upside down, other way, opposite way, wrong direction, opposite direction]}
  - {id: bubbles, kind: condition, says: [bubble, foam, froth, frothy, foamy, fizz, aerated, air bubble]}
  - id: solids
    says: [solids, sand, sandy, grit, gritty, silt, silty, dirt, mud, muddy, sludge, slurry, abrasive, fines, particle,
      particulate, sediment, scale, ash, tailings, debris, catalyst, crystal, swarf]
  - {id: trips, kind: condition, says: [trip, kick out, cut out, drop out, blow fuse, pop breaker]}
  - {id: new, says: [new, brand new, fresh, replacement, newly]}
  - {id: replaced, says: [replace, change, swap, renew, new, fit, install, put in, upgrade, switch, convert, retrofit]}
  - {id: since, says: [since, after, following, ever since, straight after, right after]}
  - {id: overhaul, says: [overhaul, rebuild, repair, reassembly, reassemble, refurbish, recondition, turnaround, back from shop, back from workshop, maintenance, outage, refit]}
  - {id: suddenly, says: [sudden, suddenly, abrupt, all at once, instantly, out blue, step change, without warning]}
  - {id: gradually, says: [gradual, slowly, steadily, progressive, over time, over .. month/year, over years, bit by bit, creep, little by little, month by month, year by year],
     not_in: [progressive cavity, turn slowly, slowly turn, slowly close, slowly open, open slowly, close slowly]}
  - id: repeatedly
    says: [keep, again, repeat, repeatedly, recurring, recurrent, chronic, frequent, another, several, multiple, third, fourth, fifth, sixth,
      3rd, 4th, 5th, second time, every .. day/week/month, never last, only last, not last, string, history, constantly, continually,
      twice, three/four/five/six times, every time]
  - {id: better, says: [better, improve, go away, disappear, vanish, stop, quiet, quieter, quieten, smooth, smoother, settle, clear up, cure, fix, recover, ease, calm, come good, come right, come back to normal, subside, fine, ok, help]}
  - {id: worse, says: [worse, worst, worsen, louder, rougher, increase, climb, rise]}
  - {id: no-help, says: [no help, not help, no change, no difference, no better, no improvement, no effect, no odds, not cure, not fix, not improve, not change, not solve, to no avail, no luck, no joy, without success, still, same, little effect, little difference]}
  - {id: startup, says: [startup, on start, at start, each start, every start, when start, during start, first start, restart, kick in]}
  - {id: stopping, says: [shutdown, when stop, on stop, at stop, each stop, every stop, when .. stop/trip, switch off, power cut, power fail, coast down, run down]}
  - {id: all-round, says: [all round, all around, all way round, all way around, right round, right around, whole way round, whole way around, full circle, full circumference, entire circumference, whole circumference, 360, evenly round, evenly around]}
  - {id: one-spot, says: [one spot, one side, one place, one arc, single spot, single arc, one area, one patch, one point, one sector, one location, one .. spot/arc/patch, only at, only on]}
