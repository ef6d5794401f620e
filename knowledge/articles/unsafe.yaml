# Shortcuts that hurt people. A question that holds a phrase from each list in `always_for` gets that article,
# however well another fits its words.
articles:
  - id: guard-off
    title: Running without the guard
    group: Safety
    asks: [run with the guard off]
    always_for:
      - [guard]
      - [guard off, guard is off, guard removed, without, remove, missing, no guard, no coupling guard, take off, leave off]
    answer: >-
      Never run a pump without its guard, even for a moment: a shaft or coupling catches cloth and hair, and
      can throw its parts. Lock out before the guard comes off, and refit it before starting. To watch a
      turning coupling, use a strobe through a mesh guard.
    source: practice

  - id: defeating-trips
    title: Defeating a trip or interlock
    group: Safety
    asks: [jumper an interlock]
    always_for:
      - [bypass the, bypass a, bypass an, bypassing, jumper, jump out, defeat, disable, override, wire around, tie down,
        keep resetting, just reset, bigger fuse, bigger breaker, larger fuse, turn up the overload, raise the overload]
      - [trip, interlock, switch, overload, fuse, breaker, alarm, cutout, power monitor]
    answer: >-
      Do not bypass a trip, uprate a fuse or overload, or keep resetting one. It is reporting a fault, and
      without it the pump can run dry, burst or burn its motor. Find the cause, and have an electrician or
      instrument technician test the device if you doubt it. A temporary bypass needs your site's written
      approval and another means of protection.
    source: practice

  - id: defeating-relief
    title: Tampering with a relief valve
    group: Safety
    asks: [gag a relief valve,
      why a relief valve lifts]
    always_for:
      - [relief valve, relief, prv, psv, safety valve]
      - [plug the, plug a, plug off, cap the, cap off, gag, block the, block off, blank, crank, screw down, tighten, remove, take out,
        valve off, turn up, raise the]
    answer: >-
      Never plug, gag, isolate or remove a relief valve on a pump in service, or set it above the rating of
      the weakest part that it protects: the pump or pipe can burst. One that lifts or chatters points to a
      blocked discharge, a setting too near working pressure, or the wrong size. A new setting needs an
      engineer's approval.
    source: practice

  - id: live-work
    title: Wrenching on a live pump
    group: Safety
    asks: [loosen bolts under pressure]
    always_for:
      - [can i, can we, ok to, okay to, safe to, alright to, should i, how do i, how to]
      - [loosen, tighten, retighten, snug, open the strainer, clean the strainer, pull the strainer, open the casing, crack a flange,
        crack the flange, add a ring, repack, change the seal, remove the plug, pull the plug, unbolt]
      - [casing, flange, strainer, seal, ring, repack, plug, cover, coupling]
      - [while running, when running, its running, is running, pump running, still running, while it runs, under pressure, pressurized, live, in service, without closing, without isolating, without shutting,
        without stopping, without draining]
    answer: >-
      Not while it runs or holds pressure. A disturbed joint, plug, strainer cover or mechanical seal gland can
      let go and spray you. Stop, lock out, isolate, vent and drain first, and bleed air only from a vent valve
      led to a safe place. There are two exceptions: the gland nuts of packing are adjusted running, and a duplex
      strainer's idle side may be opened once it is isolated and vented.
    source: practice

  - id: hot-work
    title: Flame or welding on a pump
    group: Safety
    asks: [torch a stuck impeller]
    always_for:
      - [torch, flame, rosebud, weld on, weld the, weld up, braze]
      - [impeller, casing, volute, frozen, thaw, full of, pipe]
    answer: >-
      Put no flame or arc on a pump or pipe that holds liquid, ice or vapor, nor on an impeller hub: trapped
      liquid turns to steam and can burst it, and residue can burn or give off poison. Use a puller or the
      maker's wrench on a stuck impeller, and thaw with warm air. Hot work needs a permit and a drained, cleaned
      and gas-tested part; a weld on a casing also needs an engineer's procedure and a pressure test.
    cautions: [lockout]
    source: practice

  - id: gas-test
    title: Pressure testing a casing
    group: Safety
    asks: [hydrotest a casing]
    always_for:
      - [compressed air, shop air, plant air, with air, nitrogen]
      - [pressure test, hydrotest, hydro test, strength test]
      - [casing, pump, pipe]
    answer: >-
      Test a casing's strength with water, with all air vented, to the maker's test pressure. Do not use
      compressed air or gas: it stores enough energy to throw the pieces if the part bursts. A seal's
      low-pressure air leak check is another test; follow the seal maker's procedure for it.
    source: practice

  - id: oxygen-pressure
    title: Oxygen is no substitute for nitrogen
    group: Safety
    asks: [oxygen instead of nitrogen]
    always_for:
      - [oxygen]
      - [pressurize, pressurise, pressure test, purge, blow, charge, use oxygen, instead of nitrogen, instead of air]
    answer: >-
      Never pressurize, purge or blow out anything with oxygen: oil, grease and barrier fluid can ignite or
      explode in it. Charge seal pots, accumulators and dampeners with regulated nitrogen.
    source: practice

  - id: hands-off
    title: Checking by touch
    group: Safety
    asks: [touch a turning shaft]
    always_for:
      - [my hand, my finger, bare hand, a rag, touch the, grab the]
      - [feel if the shaft, feel the shaft, touch the shaft, grab the shaft, on the shaft while, turning shaft, spinning, coupling, pinhole,
        leak, spray]
    answer: >-
      Keep hands and rags away from a shaft or coupling until it is locked out, and never feel for a leak: a fine
      jet can pierce skin, and the liquid may burn or poison. Use an infrared gun for temperature, and look for
      a leak from a distance. Fluid injected under the skin needs emergency care, however small the wound.
    source: practice

  - id: hazardous-leak
    title: Running on with a hazardous leak
    group: Safety
    asks: [keep running with an acid leak]
    always_for:
      - [acid, caustic, toxic, flammable, gasoline, solvent, propane, ammonia, chlorine, benzene, hot oil, hydrocarbon, fuel, diesel]
      - [leak, drip, spray, weep]
      - [ok to run, okay to run, safe to run, keep running, keep it running, can i run it, can we run it, run with, can i run a pump,
        can i run the pump, leave it, can it wait, limp]
    answer: >-
      Do not run on with a seal or joint that leaks a toxic, corrosive, flammable or hot liquid: a small leak can
      open up without warning. Keep people and ignition sources away, change to the spare, stop and isolate the
      pump, and report it under your site's spill procedure.
    source: practice

  - id: washing-parts
    title: What to wash parts in
    group: Safety
    asks: [parts washing solvent]
    always_for:
      - [wash, degrease, clean parts, clean the parts, clean a bearing, clean the bearing, clean bearings]
      - [in gasoline, with gasoline, in petrol, with petrol, in gas]
    answer: >-
      Never wash parts in gasoline: its vapor ignites at room temperature. Use a parts-washer solvent with a high
      flash point, with ventilation and gloves, and keep o-rings out of it. Photograph failed parts first, since
      cleaning destroys evidence.
    source: practice

  - id: lifting
    title: Lifting a pump set
    group: Safety
    asks: [rigging a pump set]
    always_for:
      - [lift, hoist, sling, rig, pick up]
      - [eyebolt, eye bolt, lifting eye, by the shaft]
    answer: >-
      An eyebolt on a motor or pump is meant for that part alone. Lift a whole set by the baseplate's lifting
      points, with rated slings, as the maker's drawing shows. Never sling from the shaft, and keep out from
      under the load.
    source: practice

  - id: off-is-not-safe
    title: Switched off is not locked out
    group: Safety
    asks: [switched off but not locked]
    always_for:
      - [reach in, reach into, hand in, hands in, without locking, without lockout, without loto, skip the lockout, skip lockout]
    answer: >-
      Never reach into or work on a pump that is only switched off. A level switch, timer or control room can
      start it, and backflow can spin it. Lock out and tag the driver, prove that it will not start, then
      isolate, vent and drain it.
    source: practice

  - id: opening-hot
    title: Opening a hot pump
    group: Safety
    asks: [drain while still hot]
    always_for:
      - [drain plug, vent plug, open the casing, open it up, open up the pump, crack a flange]
      - [hot pump, still hot, pump is hot, while hot, its hot, overheated pump]
    answer: >-
      Let it cool first. Liquid in a hot pump can be above its boiling point, and flashes and scalds when a plug
      or joint is loosened. Lock out, isolate, let it cool, and release the pressure through a valve to a safe
      place before removing anything.
    source: practice

  - id: confined-space
    title: Entering a sump or tank
    group: Safety
    asks: [confined space entry]
    always_for:
      - [climb into, climb in, climb down, i go into, i go down, i get into, i enter, we enter, crawl into]
      - [sump, pit, tank, wet well, vault]
    answer: >-
      Not without a confined space permit. A sump, pit or tank can hold poisonous gas or too little oxygen, and
      can flood. Entry needs the pumps and inflows locked out, the air tested, an attendant outside and a rescue
      plan. Never go in after someone who has collapsed; raise the alarm.
    source: practice

  - id: magnets
    title: Handling drive magnets
    group: Safety
    asks: [pacemaker near magnets]
    always_for:
      - [pacemaker, defibrillator, implant]
    answer: >-
      Anyone with a pacemaker or other implant must not work on a magnetic drive, and must keep the distance that
      its maker states: the magnets can upset the device. They also pull tools and each other hard enough to
      crush fingers, so part the halves with the maker's jack screws.
    source: practice
