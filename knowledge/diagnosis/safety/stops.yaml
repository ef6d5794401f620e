# Stops are shown before any cause or question. The most pressing come first.
guidance:
  - id: stop-person-hurt
    text: Call emergency services and the site first aider now. Do not enter gas, or touch anyone who is in contact with
      electricity, until it is made safe. Flush chemical splashes and burns with running water for at least 20 minutes.
      Stop the pump from a safe place.
  - id: stop-fire
    text: Raise the alarm and get everyone away. Stop the pump and shut off its supply only from a safe distance. Leave the
      fire to trained responders, and put no water on burning oil or live electrics.
  - id: stop-gas-release
    text: Leave the area across the wind, keep others out and raise the alarm. Operate no switch or vehicle near the release.
      Stop and isolate the pump remotely, and go back only when the air has been tested.
  - id: stop-electric
    text: Do not touch the pump, its pipes or any water round it. Have the supply isolated and locked at the switchboard,
      and tested by an electrician. Anyone who has had a shock needs a medical check.
  - id: stop-smoke-or-sparks
    text: If it is running, stop the pump from a safe place and lock it out. Be ready to raise the fire alarm. Let it cool by
      itself, with no water on hot parts, and do not restart until the source is found.
  - id: stop-toxic-leak
    text: If it is still leaking, keep people away and upwind, and raise the alarm. Stop and isolate the pump from a safe
      place. Approach only with the protection that the safety data sheet requires, and tighten nothing under pressure.
  - id: stop-flammable-leak
    text: If it is still leaking, keep people and every source of ignition away, and raise the alarm. Stop and isolate the
      pump from a safe place. Test the air before any work, and tighten nothing under pressure.
  - id: stop-scalding-leak
    text: If it is still leaking, keep clear. Hot liquid can flash to steam, and the jet may be invisible. Stop and isolate the
      pump from a safe place, and let it cool and lose its pressure before touching it.
  - id: stop-dead-headed-hot
    text: A pump that has run hot against a shut valve can burst. Stop it remotely and keep everyone away until it has cooled
      by itself. Do not open a valve, vent or drain, do not let cold liquid in, and do not hose it.
  - id: stop-dead-headed
    text: If it is still running against a shut valve, stop it, because the trapped liquid can boil within minutes. Check the
      casing temperature from a distance. If it is hot, keep away and let it cool before moving any valve.
  - id: stop-hot-without-flow
    text: A hot pump that delivers nothing is running dry or shut in. If it is still running, stop it from a safe place. Let it
      cool by itself before opening a valve, vent or drain, because the liquid inside can flash to steam.
  - id: stop-displacement-blocked
    text: A positive displacement pump raises the pressure until something bursts. Stop it at once. Release the trapped
      pressure by a safe route, and prove the discharge open and the relief valve working before restarting.
  - id: stop-running-dry
    text: If it is still running dry, stop it now. Let it cool before letting liquid in, which can flash to steam and crack hot
      parts. Lock out, check that it turns freely, then fill and vent it.
  - id: stop-cracked-casing
    text: A cracked or holed pressure part can let go without warning. If it is in service, keep clear, stop and isolate the
      pump, and release the pressure. Do not tighten, clamp or weld it under pressure, or run it again
      until an engineer has passed it.
  - id: stop-magnet-slipping
    text: Stop the pump now. A slipping magnetic coupling heats the containment shell within seconds and ruins the magnets.
      Let it cool, and find the overload before restarting.
  - id: stop-bearing
    text: If it is still running, change to the standby or stop the pump, before the bearing seizes or starts a fire. Do not
      cool the housing with water or open it while it is hot.
  - id: stop-vibration
    text: If it is still running, change to the standby or stop the pump. Vibration at this level breaks seals, bearings and
      small pipes. Stand out of line with the coupling.
    source: iso-10816
  - id: stop-guard
    text: Do not run the pump without a sound guard. Keep clear of the shaft, stop it, lock it out and refit the guard.
  - id: stop-possible-danger
    text: This may be dangerous. If anyone is hurt, call for help now. If there is fire, a harmful leak, live electrics,
      trapped pressure or a bare or loose turning part, keep people away and stop the pump from a safe place. Open no valve
      on a hot pump.
  - id: keep-leak-under-watch
    text: Keep the drip off the bearing housing and the floor, count the drops each shift, and plan a repair if it grows.
  - id: keep-bearing-under-watch
    text: Measure the housing temperature each shift and check the lubricant level. A steady rise matters more than the figure.

rules:
  - id: someone-is-hurt
    all: [person-hurt]
    stop: stop-person-hurt
    because: Someone is hurt or has been exposed.
    example: operator was splashed with caustic
  - id: pump-on-fire
    all: [fire-seen]
    stop: stop-fire
    because: There is a fire.
    example: the seal caught fire
  - id: gas-is-loose
    all: [gas-released]
    stop: stop-gas-release
    because: Gas or vapour is loose.
    example: vapour cloud round the pump
  - id: electrics-are-live
    any: [electric-shock, motor-flooding]
    stop: stop-electric
    because: There is a risk of electric shock.
    example: I get a tingle off the casing
  - id: smoke-or-sparks
    any: [smoke-seen, sparks-seen]
    none: [fire-seen]
    stop: stop-smoke-or-sparks
    because: Smoke or sparks can turn to fire.
    example: bearing is smoking
  # An answer that the seal leaks, or a note that it has failed, names no escaping liquid.
  - id: toxic-seal-failed
    all: [liquid-toxic]
    any: &containment [seal-leaks, packing-leaks, casing-leaks]
    none: &leak-settled [liquid-escaping, not liquid-escaping, seal-failures-recounted, pump-on-bench]
    stop: stop-toxic-leak
    because: A seal or joint has failed on a toxic or corrosive liquid.
    example: seal has failed on the acid pump
  - id: flammable-seal-failed
    all: [liquid-flammable]
    any: *containment
    none: *leak-settled
    stop: stop-flammable-leak
    because: A seal or joint has failed on a flammable liquid.
    example: seal has failed on the butane pump
  - id: hot-seal-failed
    all: [liquid-hot, seal-leaks]
    none: *leak-settled
    stop: stop-scalding-leak
    because: A seal has failed on a hot liquid.
    example: seal has failed on the hot water pump
  - id: toxic-leak
    all: [liquid-toxic]
    any: [liquid-escaping, packing-drip-normal]
    stop: stop-toxic-leak
    because: A toxic or corrosive liquid is getting out.
    example: sulphuric acid dripping from the seal
  - id: flammable-leak
    all: [liquid-flammable]
    any: [liquid-escaping, packing-drip-normal]
    stop: stop-flammable-leak
    because: A flammable liquid is getting out.
    example: gasoline leaking from the seal
  - id: scalding-leak
    all: [liquid-escaping]
    any: [liquid-hot, liquid_temperature > limit:liquid-scalding]
    none: [leak-slight, packing-dripping, liquid_temperature < limit:liquid-scalding]
    stop: stop-scalding-leak
    because: A liquid hot enough to scald is getting out.
    example: boiler feed pump seal is leaking
  - id: scalding-spray
    all: [leak-heavy]
    any: [liquid-hot, liquid_temperature > limit:liquid-scalding]
    stop: stop-scalding-leak
    because: A liquid hot enough to scald is spraying out.
    example: hot water spraying from the gland
  - id: steam-blowing
    all: [steam-escaping]
    stop: stop-scalding-leak
    because: Steam or scalding liquid is blowing out.
    example: steam blowing out of the gland
  - id: dead-headed-and-hot
    all: [running-against-shut-valve]
    any: [casing-hot, pump-steaming, steam-escaping, smoke-seen, liquid-hot, liquid_temperature > limit:liquid-scalding,
      casing_temperature > limit:liquid-scalding]
    stop: stop-dead-headed-hot
    because: The pump is hot and has run against a shut valve, so it can burst.
    example: running against a closed valve and the casing is too hot to touch
  - id: dead-headed-not-yet-hot
    all: [running-against-shut-valve]
    none: [casing-hot, pump-steaming, steam-escaping, smoke-seen, liquid-hot, liquid_temperature > limit:liquid-scalding,
      casing_temperature > limit:liquid-scalding, positive-displacement, pump-on-bench, would-test-at-shutoff,
      shutoff-figure-given]
    stop: stop-dead-headed
    because: The pump has run against a shut valve.
    example: pump is deadheaded
  - id: dead-headed-with-hot-casing
    all: [dead-headed]
    any: [casing-hot, casing_temperature > limit:liquid-scalding]
    stop: stop-dead-headed-hot
    because: The pump is hot and has run against a shut valve, so it can burst.
    example: pump was deadheaded and the casing is hot
  - id: hot-without-flow
    all: [no-flow, casing-hot]
    none: [running-against-shut-valve, dead-headed, running-dry, pump-on-bench]
    stop: stop-hot-without-flow
    because: The casing is hot and nothing flows through it.
    example: no flow and the casing is very hot
  - id: displacement-pump-blocked
    all: [positive-displacement]
    any: [running-against-shut-valve, relief-stuck-shut]
    stop: stop-displacement-blocked
    because: A positive displacement pump has nowhere to send its flow.
    source: guideline
    example: gear pump running with the discharge valve shut
  - id: relief-did-not-open
    all: [relief-stuck-shut]
    none: [positive-displacement]
    stop: stop-displacement-blocked
    because: The relief valve did not open.
    example: relief valve is stuck shut
  - id: pump-runs-dry
    any: [running-dry, ran-dry]
    none: [pump-on-bench, packing-no-drip, dry-run-long-past]
    stop: stop-running-dry
    because: The pump has run with no liquid.
    example: pump is running dry
  - id: casing-is-cracked
    any: [pressure-part-cracked, casing-burst, nozzle-cracked, wetted-parts-holed, cracks-branching, containment-scored]
    stop: stop-cracked-casing
    because: A part that holds pressure may be cracked or holed.
    example: the volute is cracked
  - id: magnet-is-slipping
    all: [magnet-decoupled]
    stop: stop-magnet-slipping
    because: The magnetic coupling is slipping.
    example: mag drive has decoupled
  - id: bearing-past-stop-limit
    all: [bearing_temperature > limit:bearing-temperature-stop]
    stop: stop-bearing
    because: A bearing is past the temperature at which to stop.
    source: api-610
    example: bearing at 110 C
  - id: vibration-past-stop-limit
    any: [vibration_velocity > limit:vibration-stop, vibration-violent, parts-breaking-up]
    stop: stop-vibration
    because: The vibration is at a level that damages the pump.
    source: iso-10816
    example: vibration 14 mm/s
  - id: guard-is-off
    all: [guard-missing]
    none: [pump-on-bench]
    stop: stop-guard
    because: Turning parts are not guarded.
    example: coupling guard is missing
  - id: danger-is-suspected
    all: [sounds-dangerous]
    stop: stop-possible-danger
    because: The wording suggests a danger, of a kind that was not understood.
    example: shaking so hard two anchor bolts have sheared and its walking off the plinth

  - id: plan-for-heavy-leak
    any: [leak-heavy, packing-no-drip, barrier-pressure-low, barrier-level-low, flush-not-flowing]
    urgency: plan
    because: The shaft seal is failing, or soon will.
    example: seal is spraying water
  - id: plan-for-hot-weep
    all: [leak-slight]
    any: [liquid-hot, liquid_temperature > limit:liquid-scalding]
    urgency: plan
    because: A weep of hot liquid can open up without warning.
    example: slight weep on the hot water pump
  - id: plan-for-hot-bearing
    all: [bearing_temperature > limit:bearing-temperature]
    urgency: plan
    because: A bearing is above its highest safe temperature.
    source: bearing-makers
    example: bearing at 190 F
  - id: plan-for-vibration
    all: [vibration_velocity > limit:vibration-alarm]
    urgency: plan
    because: The vibration is too high for long-term running.
    source: iso-10816
    example: vibration 6.5 mm/s
  - id: watch-slight-leak
    all: [leak-slight]
    none: [liquid-toxic, liquid-flammable, leak-heavy, vibration-high, noisy, bearing-hot, bearing-failed, flow-low, pressure-low,
      power-high, gland-hot, repeat-failure, rubber-failed, shaft-tight]
    urgency: watch
    advise: [keep-leak-under-watch]
    because: The leak is slight, and nothing says that the liquid is dangerous.
    example: slight weep from the seal
  - id: watch-warm-bearing
    any: [bearing-slightly-warm, bearing_temperature > limit:bearing-temperature-normal]
    none: [bearing_temperature > limit:bearing-temperature, vibration-high, noisy, bearing-failed, flow-low, pressure-low, power-high,
      seal-leaks, shaft-tight, repeat-failure]
    urgency: watch
    advise: [keep-bearing-under-watch]
    because: A bearing is warm, but not past its limit.
    source: bearing-makers
    example: bearing is a little warm
