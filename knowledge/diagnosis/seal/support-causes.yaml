# Causes in the seal's piping plan. Their findings are in support.yaml and piping-plans.yaml.
causes:
  - id: seal-flush-lost
    code: seal-support
    name: The seal flush is blocked, shut or missing
    explanation: The flush carries away the faces' heat. Without it the chamber warms until the film fails.
    prior: common
    origin: maintenance
    not_with: &no-seal [sealless, packed-gland]
    signs: {seal-squeals: sometimes, dual-seal: sometimes, outer-faces-only: rarely, flush-not-flowing: always,
      flush-blocked: often, flush-shut-off: often, face-film-lost: often, seal-leaks: usually, gland-hot: usually,
      seal-piping-wrong: sometimes, faces-abraded: rarely, seal-coked: rarely, seal-crystals: rarely,
      faces-flashing: rarely, flush-from-discharge: often, repeat-failure: often, liquid-hot: sometimes,
      failed-within-months: sometimes, failed-within-days: sometimes, mechanical-seal: always,
      seal-unflushed: sometimes, flush-external: sometimes, flush-through-cyclone: rarely,
      seal-piping-disturbed: rarely, flush-dirty: rarely}
    look_alikes: &support-look-alikes
      seal-face-dry: If the flush flows as designed and the faces still burn, the chamber is too near boiling or is not vented.
      seal-solids: Solids that get in only when the flush falters are a flush fault.
    confirm: Measure the flush flow, or its temperature along the line. Then isolate it, and check the orifice and strainer.
    confirm_warning: The flush line holds process liquid at discharge pressure. Isolate and drain it before opening.
    now:
      - Stop the pump and let the seal cool, since a sudden flush can crack hot faces.
      - Clear or open the line, prove that it flows, and inspect the seal.
    lasting: ["Use an orifice of at least 3 mm (1/8 in), and lock the flush valves open.", Add flush flow or temperature to the operator's round.]
    verify: The flush line is as warm as its source, and the gland temperature has fallen.
    iso_mechanism: "5.1"
    iso_cause: "3.3"
    source: api-682 plans 11 and 62
    examples: ["seal failed again, the flush orifice was plugged"]
  - id: external-flush-inadequate
    code: seal-support
    name: The outside flush is too weak or is dirty
    explanation: Whenever the supply falls below chamber pressure, product and its solids flow back into the seal.
    origin: operation
    not_with: *no-seal
    signs: {seal-support-fault: always, flush-pressure-low: usually, flush-dirty: sometimes, flush-not-flowing: often,
      flush-shut-off: sometimes, faces-abraded: often, solids-in-chamber: often, seal-hang-up: sometimes,
      seal-leaks: usually, liquid-abrasive: often, liquid-fibrous: sometimes, repeat-failure: often,
      faces-flashing: sometimes, dual-seal: sometimes, mechanical-seal: always, flush-external: usually,
      seal-supply-shared: often, seal-supply-changed: sometimes, sealed-pressure-raised: sometimes,
      grit-in-faces: sometimes, flush-blocked: sometimes, failed-within-months: sometimes, liquid-sets: sometimes}
    look_alikes: *support-look-alikes
    confirm: Log the supply pressure at the pump for a few days, against the chamber pressure, and sample the flush.
    now: ["Restore a clean supply about 2 bar (30 psi) above the chamber, and clean out the line."]
    lasting: ["Fit a check valve, a flow meter and a low-flow alarm.", Start the flush before the pump and stop it after.]
    verify: The chamber is clean at the next strip-down.
    iso_mechanism: "5.2"
    iso_cause: "3.1"
    source: api-682 plan 32
    examples: ["mech seal keeps failing. seal water at 15 psi, seal chamber at 40 psi"]
  - id: seal-cooling-lost
    code: seal-support
    name: The seal cooler is not cooling
    explanation: A fouled, air-bound or unsupplied cooler sends hot liquid to faces and rubber that were chosen for cool.
    origin: maintenance
    not_with: *no-seal
    signs: {seal-cooler-ineffective: always, gland-hot: usually, face-film-lost: often, faces-flashing: often,
      seal-leaks: usually, liquid-hot: usually, service-very-hot: often, oring-hard: sometimes,
      barrier-not-circulating: sometimes, barrier-fluid-wrong: rarely, seal-piping-wrong: sometimes,
      came-on-slowly: sometimes, repeat-failure: often, mechanical-seal: always, flush-cooled: always,
      seal-piping-disturbed: sometimes, carbon-blistered: sometimes, liquid-volatile: sometimes,
      steam-escaping: sometimes, failed-within-months: often}
    look_alikes: *support-look-alikes
    confirm: Measure the temperature in and out on both sides of the cooler, and compare with the seal data sheet.
    confirm_warning: Use an infrared thermometer. The tubes can be at full process temperature.
    now:
      - Stop the pump and let it cool. Never open a vent on a hot loop, or turn cold water into a hot, dry cooler.
      - Descale the cooler, restore its water and vent the loop, then inspect the seal.
    lasting: ["Trend the cooler's outlet temperature.", "Mount the cooler above the shaft, with a vent at the high point."]
    verify: The flush reaches the gland at its design temperature.
    iso_mechanism: "2.7"
    iso_cause: "3.3"
    source: api-682 plans 21 and 23
    examples: ["boiler feed seal failing, the seal cooler is scaled up"]
  - id: barrier-pressure-lost
    code: seal-support
    name: The barrier has lost its pressure or level
    explanation: With the barrier below chamber pressure, product crosses the inner faces. With the pot empty, the outer faces run dry.
    origin: operation
    not_with: *no-seal
    signs: {seal-support-fault: always, outer-faces-only: sometimes, barrier-pressure-low: usually,
      product-in-barrier: usually, barrier-level-low: often, dual-seal: always, seal-leaks: usually,
      face-film-lost: sometimes, faces-abraded: rarely, grit-in-faces: sometimes, repeat-failure: sometimes,
      mechanical-seal: always, barrier-pressurised: often, inner-faces-only: often, seal-supply-shared: sometimes,
      sealed-pressure-raised: sometimes, trouble-when-cold: rarely, pressure-tank-waterlogged: rarely,
      liquid-abrasive: sometimes, liquid-sets: sometimes}
    look_alikes:
      seal-installation: A dual seal that never held pressure from the day it was built has a fitting fault.
      seal-selection: If the process normally exceeds the barrier at some step, the seal must be made to take reverse pressure.
    confirm: Log barrier and chamber pressure together, through starts, stops and upsets.
    confirm_warning: Treat the pot's contents as process liquid. Never open a pot that is under pressure.
    now:
      - Stop and isolate the pump, and release the pressure in the casing and then the pot.
      - Refill the pot, and set it at least 20 psi (1.4 bar) above the highest chamber pressure before opening the pump
        to the process.
    lasting:
      - Alarm low pressure and low level, and keep the barrier on whenever the casing is under pressure.
      - Check an accumulator's precharge, and allow for cold nights when setting its pressure.
      - On once-through water, throttle the outlet and not the inlet.
    verify: Pressure and level hold for a week, and the fluid stays clean.
    iso_mechanism: "1.1"
    iso_cause: "3.2"
    source: bachus ch. 13; api-682 plan 53A
    examples: ["double seal, barrier pressure 2 bar, seal chamber 6 bar"]
  - id: seal-loop-not-circulating
    code: seal-support
    name: The seal piping or barrier fluid is wrong, so nothing circulates
    explanation: A pumping ring or thermosiphon gives very little head. Crossed tubes, a trapped bubble or thick oil stops it.
    origin: maintenance
    not_with: *no-seal
    signs: {seal-support-fault: always, outer-faces-only: often, seal-piping-wrong: usually,
      barrier-not-circulating: usually, barrier-fluid-wrong: sometimes, dual-seal: often, gland-hot: usually,
      face-film-lost: often, seal-leaks: usually, carbon-blistered: sometimes, flush-not-flowing: sometimes,
      after-overhaul: sometimes, since-new: sometimes, repeat-failure: sometimes, mechanical-seal: always,
      seal-piping-disturbed: often, seal-supply-changed: sometimes, seal-unpressurised-buffer: sometimes,
      barrier-pressurised: sometimes, flush-cooled: sometimes, failed-within-months: sometimes}
    look_alikes: *support-look-alikes
    confirm: Trace the tubes against the seal drawing. In a working loop the return is a few degrees warmer than the supply.
    confirm_warning: Treat the pot's contents as process liquid. Never open a pot that is under pressure.
    now:
      - With the pump stopped and the loop depressured, correct the connections, fill it with the fluid that the seal
        maker names, and vent it.
    lasting: ["Keep the pot close to the seal and above it, with tubes that rise all the way.", Tag each port and tube.]
    verify: The return tube runs warmer than the supply, and the gland has cooled.
    iso_mechanism: "2.7"
    iso_cause: "2.2"
    source: api-682
    examples: ["gland is hot, barrier tubes were crossed"]
  - id: seal-quench-lost
    code: seal-support
    name: The quench is off or wet
    explanation: Without its quench, what crosses the faces cokes or dries on the air side. Wet steam flashes on hot faces and cracks them.
    prior: unusual
    origin: operation
    not_with: *no-seal
    signs: {quench-faulty: always, quench-fitted: always, flush-shut-off: often, seal-hang-up: usually,
      seal-coked: usually, seal-crystals: sometimes, grit-in-faces: sometimes, face-cracked: sometimes,
      seal-pops: rarely, seal-leaks: usually, liquid-hot: usually, service-very-hot: often, liquid-viscous: sometimes,
      liquid-sets: sometimes, trouble-at-start: sometimes, failed-within-months: often, repeat-failure: often,
      mechanical-seal: always, after-overhaul: sometimes}
    look_alikes:
      seal-solids: The deposit is the same where no quench was ever fitted. Check the seal drawing for one.
    confirm: Trace the quench from its supply to the gland drain, and see that it flows and that steam arrives dry.
    confirm_warning: Drain the condensate from a steam line before opening it to a hot seal. Water flashes violently on hot oil.
    now: ["Clean or replace the seal, then restore the quench at a few psi before the pump is warmed."]
    lasting: ["Take the steam from the top of the main, lag and trap the line, and tag its valve open."]
    verify: The drain shows a steady wisp or trickle, and the air side stays clean.
    iso_mechanism: "5.1"
    iso_cause: "3.2"
    examples: ["seal is coked up and leaking, the steam quench was shut off"]
  - id: flush-cyclone-fault
    code: seal-support
    name: The flush cyclone sends its dirt to the seal
    explanation: With its outlets crossed or its apex blocked, a cyclone feeds the seal the solids that it should remove.
    prior: unusual
    origin: maintenance
    not_with: *no-seal
    signs: {seal-support-fault: always, flush-through-cyclone: always, cyclone-piped-wrongly: usually, seal-piping-disturbed: often,
      flush-blocked: sometimes, flush-dirty: often, faces-abraded: usually, solids-in-chamber: often, liquid-abrasive: usually,
      seal-leaks: usually, after-overhaul: sometimes, failed-within-months: often, repeat-failure: often, mechanical-seal: always}
    look_alikes:
      seal-solids: A sound cyclone cannot remove solids that are very fine, or no denser than the liquid.
    confirm: Trace the three tubes. The top outlet goes to the gland, and the pointed end to suction.
    confirm_warning: The cyclone is at discharge pressure. Stop, isolate and drain the pump before opening it.
    now: ["Correct the tubes, clear the apex, wash out the chamber and inspect the faces."]
    lasting: [Tag each port and tube.]
    verify: The chamber is clean at the next strip-down.
    iso_mechanism: "5.2"
    iso_cause: "3.3"
    examples: ["seal is full of sand, the flush cyclone is piped backwards"]
