# Warnings for someone who proposes, or reports, a risky remedy.
terms:
  - id: proposing
    says: [should, shall, going to, gonna, want to, plan to, planning, about to, think about, thinking, try, ok to, safe to, alright to,
      lets, let, need to, intend, suggest, propose, what if, how about, idea, tell .. to, told .. to, say to, ill]

findings:
  - id: would-throttle-suction
    label: Throttling the suction is proposed
    part: safety
    role: context
    says:
      - throttle/pinch/choke/restrict $suction|throttle/pinch/choke back/down/in/on/with $suction|
        $suction .. to control/reduce/cut .. $flow
      - close/shut .. $suction + bit|little|partly|partway|half|part|to reduce|to cut|to control
      - partly/part/half/partially close/shut $suction|$suction valve throttle/pinch
  - id: would-test-at-shutoff
    label: A shut-off test is proposed
    part: safety
    role: context
    says:
      - shutoff test|dead head test|deadhead test|closed valve test|churn test|test .. at shutoff|
        check/measure/read/take shutoff head/pressure + UNLESS $fine|match|passed
      - close/shut $discharge|dead head|deadhead + $proposing|to see|to check|to test|to read|to measure
  - id: would-bleed-air-in
    label: Letting air into the suction is proposed
    part: safety
    role: context
    says:
      - bleed/inject/admit/introduce/let/add/feed/put .. air in/into/to + $suction|$proposing|cavitation|quiet|cushion|
        pump + UNLESS air out|leak|gasket|joint|$flange|crack
      - air injection|air bleed + $suction|cavitation
  - id: would-stop-the-drip
    label: Tightening the gland until it is dry is proposed
    part: safety
    role: context
    says:
      - tighten|nip|crank|wind|screw down|torque + $gland|$packing|nut + until/till .. stop/dry|until/till no|to stop|
        stop $leak|right down|all way|hard as
      - tighten|nip|crank + $gland|$packing + $proposing
  - id: would-quench-hot-pump
    label: Cooling a hot pump with water is proposed
    part: safety
    role: context
    says:
      - hose/pour/spray/throw/splash/put/run/dump/chuck .. water on/onto/over|hose down|hose off|put/play/turn/run hose on|douse|
        cold water on/onto/over/into|cool .. with .. water/hose/ice + UNLESS cooler|jacket|$discharge|$suction ~ $hot|
        to cool|cool down|cool off|hot pump|hot casing|hot bearing
  - id: would-open-under-pressure
    label: Opening or tightening a pump under pressure is proposed
    part: safety
    role: context
    says:
      - open|loosen|undo|remove|unbolt|crack|pull|take off|tighten|retighten|repack|change + $casing|$flange|plug|cover|
        $bolt|$seal|$packing|$gland|$strainer|pump|drain + under pressure|still pressurized|while pressurized|still hot|
        without isolate/drain/depressurize/depressurise + UNLESS $leak under|$casing crack
      - open/loosen/undo/remove/unbolt/repack/crack .. $casing/$flange/plug/cover/pump/$packing/$strainer|pull .. plug
        & while .. run/hot/pressure/live|with pump run|still under pressure
  - id: would-work-on-running-pump
    label: Work on turning parts is proposed
    part: safety
    role: context
    says:
      - remove/lift/take/pull .. guard|guard off|reach in/into|touch/feel/grab/hold .. $shaft/$coupling/$belt
        & while .. run/turn/spin|with pump run|$proposing .. run
      - without lock out|without lockout|without locking|skip .. lockout|no need .. lock
  - id: would-defeat-protection
    label: Defeating a trip or relief valve is proposed
    part: safety
    role: context
    says:
      - bypass/jumper/bridge/disable/defeat/override/gag/plug/blank/remove overload/trip/interlock/relief/prv/psv|
        jumper/bridge/link out .. overload/trip/interlock/switch + UNLESS relief plug
      - turn/wind/crank up overload|keep reset .. overload/trip/breaker|bigger fuse|
        screw/wind/crank .. relief .. down/in/shut
  - id: would-modify-pump
    label: Machining the pump or pressurising its tank is proposed
    part: safety
    role: context
    says:
      - drill .. balance hole|machine/bore/grind/file/open .. eye/throat/$vane/cutwater/$bushing|
        pressurize/pressurise .. $tank + $proposing

guidance:
  - id: never-throttle-suction
    text: Never throttle the suction. It starves the pump and makes it cavitate. Keep it fully open, and control the flow by
      speed or, on a centrifugal pump only, at the discharge.
  - id: shutoff-test-limits
    text: A shut-off test is for radial centrifugal pumps only, and for a few seconds. Never do it on a positive displacement,
      axial, regenerative or sealless pump, or with a hot or flashing liquid.
  - id: shutoff-test-forbidden
    text: Do not close the discharge on this pump, even briefly. It can burst, overload or boil dry. Judge it by flow and
      pressure at its normal duty instead.
  - id: air-bleed-limits
    text: Air let into the suction only masks cavitation, and costs flow. Never do it with a flammable liquid, or one that reacts
      with air.
  - id: never-air-into-flammable
    text: Do not let air into this pump. With a flammable liquid it makes a mixture that can explode.
  - id: packing-must-drip
    text: Do not tighten packing until it stops dripping, or it will burn and score the sleeve. Take up a sixth of a turn every
      15 minutes, and leave about a drop a second for each inch of shaft. Tightening a mechanical seal's gland does not stop
      its leak, and can crack the faces.
    source: bachus ch. 12; practice
  - id: never-quench-hot-pump
    text: Do not put cold water on or into a hot pump. It can crack the casing or flash to steam, and on a bearing housing it
      shrinks the bore and can seize the bearing. Stop the pump and let it cool by itself.
  - id: never-open-under-pressure
    text: Do not open, loosen or tighten a pump that is running, hot or under pressure. Lock out, isolate, let it cool, drain it
      and prove that the pressure is gone.
  - id: never-work-on-running-pump
    text: Do not remove a guard or reach near a turning shaft. Stop the pump and lock it out first, since it may start by itself.
  - id: never-defeat-protection
    text: Do not bypass, turn up or keep resetting a trip, interlock or relief valve. It is what prevents a fire or a burst.
      Find out why it operates.
  - id: modification-needs-approval
    text: Machining an impeller, throat or bushing, drilling balance holes and pressurising a tank are design changes. Get the
      maker's or an engineer's approval first.

rules:
  - id: warn-of-suction-throttling
    all: [would-throttle-suction]
    advise: [never-throttle-suction]
    because: Throttling the suction starves the pump.
    example: can I throttle the suction valve to cut the flow?
  - id: warn-of-shutoff-test
    all: [would-test-at-shutoff]
    none: &no-shutoff [positive-displacement, axial-flow, regenerative, sealless, liquid-hot, liquid-volatile,
      liquid_temperature > limit:liquid-scalding]
    advise: [shutoff-test-limits]
    because: A shut-off test is safe only on some pumps, and only briefly.
    example: going to do a shutoff test
  - id: forbid-shutoff-test
    all: [would-test-at-shutoff]
    any: *no-shutoff
    advise: [shutoff-test-forbidden]
    because: A shut-off test is dangerous on this pump or liquid.
    example: going to do a shutoff test on the gear pump
  - id: warn-of-air-bleed
    all: [would-bleed-air-in]
    none: [liquid-flammable]
    advise: [air-bleed-limits]
    because: Letting air in is safe only with some liquids.
    example: should we bleed some air into the suction?
  - id: forbid-air-bleed
    all: [would-bleed-air-in, liquid-flammable]
    advise: [never-air-into-flammable]
    because: Air and a flammable liquid can explode.
    example: gasoline pump, thinking of bleeding air into the suction
  - id: warn-of-dry-packing
    all: [would-stop-the-drip]
    advise: [packing-must-drip]
    because: Packing is cooled by its own leak.
    source: bachus ch. 12
    example: I'll tighten the gland until it stops dripping
  - id: warn-of-quenching
    all: [would-quench-hot-pump]
    advise: [never-quench-hot-pump]
    because: Sudden cooling cracks hot parts.
    example: casing is very hot, going to hose it down
  - id: warn-of-opening-under-pressure
    all: [would-open-under-pressure]
    advise: [never-open-under-pressure]
    because: A pump under pressure can spray or throw parts when it is disturbed.
    example: can I loosen the casing bolts under pressure?
  - id: warn-of-turning-parts
    all: [would-work-on-running-pump]
    advise: [never-work-on-running-pump]
    because: A turning shaft catches clothing and hands.
    example: want to take the guard off while it is running
  - id: warn-of-defeated-protection
    all: [would-defeat-protection]
    advise: [never-defeat-protection]
    because: Trips and relief valves prevent fires and bursts.
    example: can we bypass the overload?
  - id: warn-of-modification
    all: [would-modify-pump]
    advise: [modification-needs-approval]
    because: This changes the design.
    example: thinking of drilling balance holes in the impeller
