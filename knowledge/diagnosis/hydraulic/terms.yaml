# Words that the suction and system topics share.
terms:
  - id: relieved
    says: [quiet, quieter, quieten, silent, silence, smooth, smoother, go away, disappear, vanish, cure, recover, restore, settle,
      calm, improve, better, help, ease, subside, steady, suppress, come good, come right, come .. back, back to normal, all good,
      noise stop/go/end, stop .. noise/rattle/vibration/surge, remove/kill .. noise/vibration, pump again, pump normally, pick up,
      good again, fine again, fine now, and go, shut up, both come down, behave, no more trouble, perfectly, ok again, run fine/normally/solid/sweet, no problem, no trouble, clear up, fine, fix, sort]
    not_in: [not help, no help, not cure, not fix, no better, not .. improve, no improvement, never help]
  - id: unhelpful
    says: [$no-help, nothing, no benefit, without benefit, without result, little difference]
    not_in: [same pump, same flow, same speed, same rate, same time]
  - id: aggravated
    says: [worse, worst, worsen, louder, rougher, $noise, $vibration, rough, cavitate, surge]
  - id: air-or-gas
    says: [air, gas, vapor, bubble, co2, methane, nitrogen]
    not_in: [air operated, air diaphragm, instrument air, air cooled, gas oil, air vessel, air gap, air supply, air line, air motor,
      air filter, vapor pressure, bubble point, gas seal, air side, gas turbine, shop air, air separation, gas plant]
  - id: block-valve
    says: [valve, butterfly, gate, isolation, isolation valve, isolating valve, block valve, ball valve, gate valve, butterfly valve, knife gate, cock, penstock]
    not_in: [check valve, foot valve, relief valve, return valve, air valve, safety valve, valve plate, valve seat, valve spring]
  - id: suction-valve
    says: [$suction $block-valve, $suction isolation/block/shutoff $block-valve, $tank outlet $block-valve, $tank $block-valve,
      $block-valve on/in/at/near $suction, $block-valve on/at/from $tank, supply/feed/upstream $block-valve, $block-valve before/upstream pump]
  - id: discharge-valve
    says: [$discharge $block-valve, $discharge isolation/block/control $block-valve, $block-valve on/in/at/near $discharge, control valve, fcv, lcv,
      downstream $block-valve, $block-valve downstream, throttle valve, balancing valve, regulating valve, level valve]
    not_in: [tank/vessel/sump/drum outlet valve/butterfly/gate, valve on tank/vessel/drum outlet]
  - {id: supply, says: [$tank, level, river, well, lake, canal, channel, creek, tide, water table, sphere, bullet, separator, barrel, railcar, supply, source, bay, pool]}
  - {id: pipe-joint, says: [joint, union, flange, gasket, fitting, thread, nipple, camlock, coupling, clamp, elbow, adaptor, adapter, stem, lid, tapping, connection, pinhole, nut, barb]}
  - {id: pipe-bend, says: [elbow, bend, ell, ninety, 90s, tee, mitre, miter, dogleg, s piece, lobster back], not_in: [shaft bend, bend shaft]}
  - {id: best-point, says: [bep, best efficiency, best efficiency point, best point, duty point, design flow, rated flow, design point, rated capacity, design rate, rated point]}
  - {id: shutoff-head, says: [shutoff, shutoff head, closed valve head, closed valve figure, closed valve pressure, churn pressure, dead head pressure, top curve]}
  - {id: idle-pump, says: [standby, spare, idle pump, stopped pump, other pump, off duty pump, offline pump, lag pump, second pump, sister pump, assist pump]}
  - id: fades
    says: [fade, dwindle, tail away/off, fall away/off, die away, taper off, collapse]
  - id: usual-value
    says: [$fine, usual, same, steady, constant, at design, as before, as designed, unchanged, hold, correct]
  - id: switching-off
    says: [when/after/moment/at .. stop/shutoff/shutdown/off, at rest]
  - id: small-plug
    says: [vent, bleed, bleeder, cock, bleed screw, top plug, plug on/at/near top]
  - id: downstream-users
    says: [user, far end, far wing, consumer, destination, sprinkler, end loop/line/campus]
