# The words that give a note its shape. The reader refers to these lists and terms by id.
word_lists:
  # Left out of notes and patterns alike.
  - id: dropped
    words: [a, an, the, is, are, was, were, be, been, being, am, has, have, had, having, it, its, this, that, these,
      those, there, theres, thats, of, very, quite, really, pretty, fairly, rather, somewhat, just, my, our, your, their,
      his, her, we, i, im, ive, weve, you, they, theyre, he, she, them, us, me, some, also, got, get, gets, getting,
      gotten, does, did, do, can, could, will, would, any, already, actually, badly, severely, heavily, completely,
      totally, extremely, obviously, clearly, noticeably, definitely, basically, visibly, bloody, looks, looked, looking,
      seems, seemed, appears, appeared, shows, showed, showing, shown, became, become, becomes, becoming]
  # Kept whole, because the stem would be another word.
  - id: unstemmed
    words: [bottoms, carbonate, crackly, carbonated, carbonized, carbonised, lubricity, underrated, oxidizer, oxidiser, mechanic,
      oring, packing, casing, coupling, housing, bearing, fitting, pitting, lining, ringing, sealed, cleaned, cleared,
      cleaning, clearing, fines, seated, timing, hosed, hosing, winding, bellows, boring, rating, lately, hardly, barely,
      nearly, evening, setting, leading, trailing, outside, new, news, gas, slowly, freely, directly, shortly,
      isolator, indicator, reducer, follower, retainer, receiver, separator, exchanger, condenser, circulator, operator,
      controller, engineer, several, production, performance, position, direction, original, tailings, casting,
      lubricator, balancer, footing, magnetized, butted, unloader, accumulator, container, designer, hardness, recorder,
      partly, closely, terminal, generator, centrifuge, transition, positioner, oxide, inverter, filings, shavings,
      displacer, mainly, solely, evenly, roughly, correction, resistance, elevation, separately, drawing, progressing,
      condensation, notchiness, finely, sulfuric, bottomed, watered, universal, organic, provision, shutter, experiment, busy, important, considerable, currently]
  # Real words that english.txt lacks, and that lie one slip from a word of the vocabulary.
  - id: not-typos
    words: [circulator, overfeed, mics, sectional, baler, disassembly, crystalline, detritor, frac, nubs, flume, sandbar,
      bodied, walkdown, deaeration, deaerated, actuated, sidewall, reground, radially, precession, wort, bund, bilge, repipe,
      rads, waterline, centrate, hydrate, seabed, unlagged, overtemp, stat, galv, toner, luber, emulsified, mods, situ,
      unsealed, electrolyte, fluorine, fryer, carbamate, workover, resid, potable, conductive, elongation, phenolic]
  # A `..` gap never crosses one of these.
  - id: gap-ends
    words: [no, not, never, without, nor, but, however, although, though, whereas]
  # A sentence that opens with one of these goes on about the part last named.
  - {id: pronouns, words: [it, its, they, theyre, their, both, each, all, one, these, those, this, that]}
  # What stands before or after a figure to say which figure it is.
  - {id: was-leading, words: [was, were]}
  - id: before-leading
    words: [from, used to be, used to, used to run, used to make, used to get, used to do, used to read, used to sit,
      used to pull, used to draw, used to give, normally, normaly, normal, usually, usual, instead of, rather than, vs,
      vs., versus, against, compared to, compared with, previously, originally, original, baseline, had been, as new,
      last time, last year, last month, last week, not, typically, when new]
  - id: rated-leading
    words: [rated, rating, nameplate, name plate, plate, book, manual, datasheet, data sheet, drawing, spec, specified,
      specification, design, designed, designed for, should be, should, should make, should do, should give, should read,
      supposed to be, meant to be, expected, expect, curve, tag, fla, flc, full load, limit, allowed, allowable, target,
      tolerance, oem, maker, sized for, selected for, bought for, duty, duty point, on a, of a, calls for, wants,
      required, needs, need, recommended]
  - {id: now-leading, words: [now, to, today, currently, only, actual, actually, measured, reached]}
  # A swing or a step, which is not the reading itself.
  - id: change-leading
    words: [by, between, swings, swinging, swings from, swinging from, wanders, wanders from, hunts, hunting,
      hunts from, fluctuates, fluctuates from, varies from, bounces, bouncing, bounces from, cycles from, lost, gained]
  - id: before-trailing
    words: [normally, normaly, usually, before the, previously, originally, when new, last year, last month, baseline]
  - id: rated-trailing
    words: [rated, design, nameplate, plate, fla, flc, full load, required, expected, specified, spec, limit, allowed,
      allowable, on the plate, on the nameplate, on the curve, on the drawing, in the book, in the manual]
  - {id: now-trailing, words: [now, today, actual]}
  - id: change-trailing
    words: [higher, lower, hotter, cooler, colder, warmer, more, less, short, too]
  - id: cue-fillers
    words: [a, an, the, its, our, is, of, at, for, about, around, approx, roughly, nearly, almost, over, just, says, said,
      say, wants, gives, shows, calls, value, figure, flow, head, speed, pressure, current, clearance, reads, be, was]

terms:
  - id: negator
    says: [no, not, never, without, nil, none, nothing, neither, nor, zero, hardly, barely, free from, ruled out,
      no sign, no evidence, no trace, not see, not find, absence]
    not_in: [not only, not stop, never stop, not help, no matter, no doubt, no idea, no clue, not long, nothing but, not sure, not know,
      not until, not much later, no more than, no less than, not last, never last, no sooner, zero zero, not cure, not fix]
  - id: negator-after
    says: [not found, not seen, not present, not evident, not observed, not detected, not noted, absent, none found,
      none seen, ruled out, negligible, eliminated as, excluded]
  - id: negation-end
    says: [and, but, only, so, because, as, since, when, whenever, while, until, till, unless, after, before, if, then,
      yet, still, on, at, in, from, with, by, for, near, under, though, although, however, except, other than, apart, now,
      which, why, than, during, despite, even]
    not_in: [not even, never even, not yet]
  - {id: or, says: [or, nor]}
  - {id: join, says: [and]}
  - id: clause-break
    says: [but, however, although, though, whereas, yet, so, because, cos, coz, while, whilst, except, despite, what if]
    not_in: [not yet, nothing but, so far, or so, so much, so hot, so bad, so hard, so tight, for while, after while]
  # A comma before one of these does not end the clause.
  - id: continuation
    says: [mostly, mainly, especially, particularly, worst, near, right at, right behind, right under, right by,
      right where, which, only on, only at, only in, only when, all round, all around, all over]
  - id: hedge
    says: [maybe, might, possibly, perhaps, probably, suspect, suspected, reckon, guess, wonder, not sure, unsure, think,
      thought, blame, assumed, supposedly, allegedly, theory, whether]
  - id: unchecked
    says: [not check, not look, not inspect, not yet check, not yet inspect, not measure, not know, dunno, no idea,
      need to check, yet to check, still to check, going to check, unchecked, unknown, not strip, not test]
    not_in: [not know why/where/what/how, no idea why/where/what/how, dunno why/where/what/how]
  # The number in one of these is a name, and a letter after it is no unit: "plan 53A".
  - {id: designation, says: [plan/api/tag/train/model/p $number, pump/unit 1/2/3/4/5/6]}
  - id: other-pump
    says: [sister pump, sister unit, twin pump, its twin, other pump, other unit, identical pump next, pump next door,
      pump beside, neighboring pump, neighbouring pump, the others]
  - id: fine
    says: [fine, ok, good, normal, clean, clear, perfect, correct, right, alright, mint, sweet, spotless, immaculate,
      excellent, acceptable, satisfactory, healthy, intact, unmarked, undamaged, untouched, unaffected, unchanged,
      as new, like new, spot on, bang on, dead on, in spec, within spec, to spec, on spec, in tolerance, within tolerance,
      within limits, in limits, check out, no issue, no problem, no damage, as usual, as per drawing, verified, pristine,
      adequate, ample, same as ever, same as always, as it should]
    not_in: [right at, right behind, right under, right by, right after, right before, right where, right round,
      right through, right on, right next, right up, right down, right off, right away, right out, right in, right into,
      right across, right against, right angle, right hand, right side, right above, right over, clean through,
      clean off, clean across, clean in two, clean out, than normal, above normal, below normal, twice normal,
      times normal, half normal, good few, good bit,
      fine washboard/ribbed/gray/line/stripe/crack/scratch/groove/sand/grit/silt/dust/powder/pitting/particle/branching/network]
  # A denial beside one of these holds only at times: "quiet with the valve shut", "ran smooth until May".
  - id: at-times
    says: [when, whenever, once, until, till, if, unless, at first, initially, used to, previously, formerly, originally,
      for years, for months, for weeks, for $number/two/three/four/five/six/ten/twenty years/months/weeks/minutes/hours,
      alone, on own, uncoupled, before, otherwise, last year, at low/high/full/part flow/speed/load]
  # What follows one of these is another event: in "seal since the pipe cracked", the seal is not cracked.
  - {id: another-event, says: [since, after, before, until, till, when, whenever, once, if, unless, where, then]}
  # A clause that opens with one of these is not about the part last named.
  - {id: whole-machine, says: [pump, unit, machine, system, plant, station, operator, fitter, mechanic, crew, contractor, nobody]}
  # "Fine when cold" does not call the part sound.
  - id: qualifier
    says: [when, until, till, once, after, before, for, if, unless, while, at first, at startup, cold, initially, alone, on own]
