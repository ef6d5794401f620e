terms:
  - id: pump-relief
    kind: part
    says: [$relief-valve, internal bypass, built in bypass, integral bypass, bypass spring, bypass poppet, pressure regulator,
      regulator, spill valve, pop off, pressure limiting valve, spring loaded valve, overpressure valve, pressure relief,
      safety device, spring valve, main relief]
    not_in: [stress relief, relief hole, safety glass, safety stop, for safety, safety factor, safety margin, safety shower,
      nitrogen regulator, gas regulator, air regulator, flush regulator, voltage regulator, relief groove,
      safety valve .. boiler, safety pump, safety injection, safety related, safety system, safety officer, safety reason,
      handling safety, safety trip, safety shutdown]
  - {id: relief-return, kind: part, says: [return line, return pipe, return hose, tank line, tail pipe, tailpipe, bypass hose, relief line, relief return]}
  - {id: relief-adjuster, kind: part, says: [adjuster, adjusting screw, adjustment screw, setting screw, spring cap, spring chamber, spring housing,
      spring assembly]}
  - {id: back-to-supply, says: [back/return to .. suction/inlet/tank/drum, return to pump suction]}
  - {id: at-setting, says: [at/on set point/pressure, at/on setpoint/setting, at .. tag/stamp/correct/right/rated pressure, as should,
      where should, as stamp/tag/set/specify]}
  - id: fluid-power
    says: [hydraulic unit/press/system/power/pack/ram/circuit/baler, power pack, log splitter, tractor loader,
      injection moulding/molding, injection moulder/molder, moulding/molding machine, baling/shop press, axial piston,
      compensator, case drain, backhoe, excavator .. pump/boom/hydraulic]

findings:
  - id: fluid-power-system
    label: The pump drives a hydraulic machine
    part: construction
    role: context
    background: common
    implies: [positive-displacement]
    says: [$fluid-power]
  - id: relief-misbehaves
    label: The pump's relief valve passes, chatters or sticks
    part: discharge-side
    question: Does the relief valve pass, chatter or stick?
    about: [pump-relief]
    says: [$pump-relief + faulty|defective|bad|fail|stick|stuck|play up]
    source: bachus ch. 15
    examples: [faulty relief valve]
  - id: relief-passing
    label: The relief valve passes at normal pressure
    part: discharge-side
    question: Is liquid going through the relief valve at the normal working pressure?
    how: Compare its return line's temperature with the suction pipe's, or look for flow at its outlet.
    about: [pump-relief]
    implies: [relief-misbehaves]
    says:
      - $pump-relief + pass|weep|leak|dump|spurt|bypassing|stuck open|part open|not reseat|not seat|not close|blow by|let go|return to tank|flow all time + UNLESS dry|tight|$fine
      - run/go/stream/flow .. back/round/through + $pump-relief|bypass hose
      - loop back|back to .. tank/inlet/suction & spurt|stream ~ spring|knob|unloader
      - $pump-relief + lift|open|pop|click|blow + early|normal|below|every stroke|each stroke|too soon|working pressure|continuous|constantly + UNLESS $at-setting
      - $relief-return|$back-to-supply + flow|stream|spurt|every stroke|hiss + UNLESS $bypass|minimum ~ $pump-relief|positive displacement|gear pump|lpg|dosing|metering pump|triplex
      - $pump-relief lift/blow/open|$pump-relief keep lift/blow/open + UNLESS $at-setting|set point|setpoint|$fine|test|when
      - hiss + manifold|control block|control valve body|valve block ~ $fluid-power
    denies:
      - $pump-relief + blank|replace|new|strip|lap|eliminate & same|no help|no change|no difference|without benefit|no purpose|tight
      - $pump-relief|$relief-return + tight|dry|seated|prove tight|cold|out circuit + UNLESS stuck|screw|start|$liquid|$oil
    source: bachus ch. 15
    examples: [relief valve is passing]
  - id: relief-return-hot
    label: The relief valve or its return line is hot
    part: discharge-side
    background: rare
    question: Is the relief valve or its return line hotter than the pump's suction pipe?
    how: Use an infrared thermometer, not a hand.
    implies: [relief-passing]
    says:
      - $pump-relief|$relief-return + $hot|hottest ~ $pump-relief|gear pump|screw pump|vane pump|lobe|hydraulic ~ UNLESS $seal|$flush|solenoid
      - $back-to-supply + warm|hot + UNLESS minimum|recirculation ~ triplex|plunger|stroke|gear pump|screw pump
      - cartridge|hex cap + hotter than|$hot ~ $fluid-power
    examples: [gear pump relief return line is hot]
  - id: relief-chatters
    label: The relief valve chatters, buzzes or hunts
    part: sound
    background: rare
    question: Does the noise come from the relief valve?
    implies: [relief-misbehaves, noisy]
    says:
      - $pump-relief|$relief-adjuster|valve block + $noise|buzz|hammer|simmer|flutter|cycle|hunt|hiss|machine gun|pop + UNLESS test|$at-setting
      - $relief-return + shake|hammer|chatter|rattle ~ $pump-relief
      - $noise + come from .. manifold/block ~ $fluid-power
    source: bachus ch. 15
    examples: [relief valve is chattering]
  - id: relief-set-low
    label: The relief valve opens below its setting, or is set too near the working pressure
    part: discharge-side
    effort: medium
    background: rare
    question: On a test rig, does it open below its tag, or less than 10 % above the working pressure?
    implies: [relief-misbehaves]
    says:
      - setting + only .. above|below .. working/operating ~ $pump-relief
      - $relief-adjuster|screw|locknut + back out|back off|loose ~ $pump-relief|$bypass ~ $flow|$pressure|differential|slow
      - $pump-relief + set .. low/wrong|setting .. low/wrong/drift|lift/open .. early|too close|only .. above|wrong setting + UNLESS $at-setting
      - test rig|bench test|test bench|pop test & lift/open/pop at $number ~ $pump-relief ~ instead|should|against|only|below|early|rather than|tag|stamp ~ UNLESS not open|not lift|$at-setting|$fine
      - set pressure + close/near/below|only .. above & working/operating pressure
      - compensator + raise|above|higher|turn up|wind up + UNLESS $no-help ~ UNLESS case drain .. high
      - turn/wind/wound compensator up
      - raise + $pressure|setting + $number & tag|stamp + $number ~ $pump-relief
      - $pump-relief lift/open/pop at $number & should|instead|tag|stamp + UNLESS $fine ~ UNLESS $at-setting
      - set pressure & working/operating pressure ~ simmer|chatter|pop on|lift on
      - compensator + $number & $pump-relief + $number ~ $oil/$tank .. hot/boil|$amps $is-high
    denies:
      - $pump-relief + lift|open|pop + $at-setting + UNLESS low|wrong
      - lift/open/pop at $any-pressure-gauge $at-setting ~ $pump-relief
    source: bachus ch. 15
  - id: relief-internals-damaged
    label: The relief valve's spring, seat or poppet is damaged or held open
    part: pumping-elements
    background: rare
    question: Is the relief valve's spring broken, its seat cut, or something holding it open?
    warning: Lock out, bleed down both sides, and back off the spring before opening the valve.
    implies: [relief-misbehaves]
    says:
      - $pump-relief + spring|seat|poppet|plunger|piston|stem|pilot|orifice|disc & $broken|weak|wrong|shorter|wire draw|$scored|hammer|wash|burr|swarf|debris|plug|jam|$worn|pitting|stick + UNLESS $fine
      - spring|poppet|seat|stem + $broken|weak|wrong|wire draw|hammer|swarf|off seat|$scored ~ $pump-relief|$relief-adjuster ~ UNLESS $seal|triplex .. valve|suction valve|discharge valve
      - wrong/weak/short spring|spring .. shorter ~ $pressure|flow|bar|psi ~ UNLESS $seal|hanger|mount|isolator
      - poppet + off seat
    source: bachus ch. 15
  - id: relief-stuck-shut
    label: The relief valve did not open
    part: discharge-side
    background: rare
    urgency: stop
    question: Has the pressure gone past the relief valve's setting without its opening?
    how: Judge from the logs and the damage.
    warning: Never shut the discharge to find out.
    implies: [relief-misbehaves]
    says:
      - $pump-relief + not open/lift/relieve|never open/lift|stuck shut/closed|seize|gag|blank off|isolated|$backwards|set .. too high|rust solid + UNLESS test ~ UNLESS for test
      - poppet|plunger in .. cover + stuck shut/closed|rust solid|seize|driven out|cement ~ $pressure|burst|split|$pump-relief
      - $relief-adjuster|knob + wound/wind/screw .. in|right in|fully in|all way in|bottom out|pack with + UNLESS $impeller|$gland
      - not open at .. setting|no overpressure protection
      - no relief valve|no protection ~ burst|split|blow|overpressure
      - $pressure|$gauge + go .. past/beyond & supposed to .. limit|$pump-relief set
    examples: [relief valve is stuck shut]
  - id: overpressure-damage
    label: Overpressure burst or bent something
    part: discharge-side
    question: Has a hose, filter, gasket or head burst, or a shear pin gone?
    says:
      - hose|filter|pipe|head|gasket|casing|rod + burst|balloon|split|blow|bend|bent|rupture ~ $shut|close .. valve/outlet|valve .. closed|$pump-relief|stuck shut ~ positive displacement|gear pump|screw pump|cavity|plunger|lobe|$pump-relief|poppet|valve head
      - shear pin + go|break|shear|snap
  - id: pressure-plateaus
    label: Pressure stops at one figure, whatever the speed
    part: performance
    needs: [positive-displacement]
    question: Does the pressure level off at one figure, however fast the pump runs?
    warning: Judge from the duty as it runs. Do not go past the rated speed or shut the discharge to try it.
    says:
      - $pressure|$gauge + level off|plateau|cap at|top out + UNLESS reading|sensor|$vibration
      - $pressure stuck at|$pressure flat line at + UNLESS $gauge|reading|sensor
      - whatever/regardless .. speed|increase/more .. speed .. no + $pressure|$flow + UNLESS $vibration|$fine
      - not build/push/go .. over/past/above $any-pressure-gauge|not above/past $any-pressure-gauge + UNLESS warm|hot|vacuum ~ UNLESS jet pump|well pump|impeller
      - full $flow/delivery/rate|make rate + up to $any-pressure-gauge|at $any-pressure-gauge ~ fall|drop|vanish|fade|shortfall|beyond|against ~ $stroking-pump|gear pump|screw pump|$pump-relief|$fluid-power
  - id: relief-adjustment-tells
    label: Tapping, adjusting or cleaning the relief valve changes it
    part: discharge-side
    background: rare
    question: Has cleaning or reseating the relief valve brought the output back before?
    warning: Do not wind the valve in to find out.
    says:
      - tap|adjust|turn on screw|quarter turn|back .. out|clean|reseat + $pump-relief|$relief-adjuster & $pressure|$flow|note|output + return|back|change|restore|jump
      - blank .. port/relief & full $flow
      - $relief-adjuster|knob|turn screw + no difference/effect|hardly any difference|nothing ~ $pump-relief|pressure washer|cap|gear pump|screw pump
      - rap|tap|knock + $pump-relief|$relief-adjuster & bring/brought back|restore|free
  - id: relief-disturbed
    label: The relief valve was adjusted, serviced or recertified
    part: history
    role: context
    background: occasional
    question: Was the relief valve adjusted, serviced or recertified just before it began?
    says:
      - $pump-relief|$relief-adjuster + recertify|recertification|overhaul|rebuild|adjusted|take apart|tamper|wound|work on + UNLESS $no-help|adjustable|exchange|twice
      - recertification

choices:
  - id: relief-check
    part: discharge-side
    needs: [positive-displacement]
    question: What is the relief valve doing?
    how: Listen to it, take the temperature of its return line, and compare its tag with the discharge gauge.
    warning: Never shut the discharge or gag the valve to find out.
    options: [relief-return-hot, relief-passing, relief-chatters, relief-set-low, relief-stuck-shut, overpressure-damage]

causes:
  - id: relief-held-open
    code: relief-valve
    name: The relief valve is passing
    explanation: Dirt, a cut seat or a broken spring lets part of each delivery go back to suction, and its energy becomes heat.
    prior: common
    origin: maintenance
    needs: [positive-displacement]
    signs: {relief-passing: always, relief-return-hot: usually, relief-internals-damaged: usually, flow-low: always,
      pressure-low: usually, pressure-plateaus: often, relief-adjustment-tells: often, relief-chatters: sometimes,
      slip-grows-with-pressure: sometimes, casing-hot: sometimes, relief-disturbed: sometimes, relief-set-low: sometimes,
      after-overhaul: sometimes, output-unsteady: sometimes, lube-feed-lost: rarely, noisy: sometimes, bypass-passing: often,
      flow-lost-downstream: sometimes, isolating-branch-restores: sometimes, pressure-bleeds-off: sometimes,
      liquid-heats-in-pump: sometimes, relief-misbehaves: always, began-suddenly: sometimes, fluid-power-system: often,
      changing-pump-no-help: sometimes}
    look_alikes:
      internal-wear: Slip grows evenly with pressure and leaves the relief line cool.
      discharge-restriction: If the gauge is at the valve's setting, the valve is doing its job. Look downstream.
    confirm: With the gauge well below the setting, check the valve's return for flow or heat. Then bench-test the valve.
    confirm_warning: Never gag or blank a relief valve on a running pump.
    now: ["Clean or renew the seat, poppet and spring, and reset the valve on a test rig."]
    lasting: ["Strain the liquid, and do not use the relief valve to control flow."]
    verify: The return line stays cool and the flow is back at working pressure.
    iso_mechanism: "1.1"
    iso_cause: "3.4"
    source: bachus ch. 15
    examples: ["screw pump is low on flow, relief valve is passing and its return line is hot"]
  - id: relief-set-wrongly
    code: relief-valve
    name: The relief valve is set too low or is the wrong size
    explanation: Set near the working pressure, it lifts on every pulse. Too large a valve opens, starves and slams shut again.
    prior: common
    origin: maintenance
    needs: [positive-displacement]
    signs: {relief-set-low: usually, relief-chatters: usually, relief-passing: usually, flow-low: usually, pressure-low: often,
      pressure-plateaus: often, relief-disturbed: often, output-unsteady: often, relief-return-hot: often,
      relief-adjustment-tells: sometimes, relief-internals-damaged: sometimes, small-bore-fatigue: rarely, power-high: rarely,
      vibration-high: sometimes, casing-hot: sometimes, pressure-spikes: sometimes, pressure-pulsates: sometimes,
      bypass-passing: sometimes, pipework-shakes: sometimes, flow-lost-downstream: sometimes, relief-misbehaves: always,
      fluid-power-system: often, motor-hot: rarely, noisy: often, pressure-very-high: sometimes,
      changing-pump-no-help: sometimes}
    look_alikes:
      pressure-surge: A flat pulsation damper lets the peaks reach a correct setting. Check its charge.
    confirm: Test the lifting pressure on a rig and compare it with the tag and with the peaks of the working pressure.
    confirm_warning: Lock out and bleed down both sides before removing the valve.
    now:
      - Have it reset on a rig at least 10 % above the peak working pressure, and never above the rating of the pump or piping.
      - If both cannot be met, lower the working pressure.
    lasting: ["Lock and tag the setting, and have the valve sized for the pump's flow."]
    verify: The valve is silent and its return is dry at the highest working pressure.
    iso_mechanism: "3.4"
    iso_cause: "3.3"
    source: bachus ch. 15
    examples: ["triplex pump, relief valve chatters, it is set too low"]
  - id: relief-fails-to-open
    code: relief-valve
    name: The relief valve is stuck shut, wound in or facing the wrong way
    explanation: A positive displacement pump raises the pressure until something gives.
    origin: maintenance
    needs: [positive-displacement]
    signs: {relief-stuck-shut: always, overpressure-damage: usually, pressure-high: usually, motor-overload: often,
      casing-leaks: sometimes, relief-disturbed: sometimes, relief-internals-damaged: sometimes, liquid-viscous: sometimes,
      shaft-tight: rarely, seal-leaks: sometimes, overpressure: usually, casing-burst: sometimes, pressure-spikes: often,
      dead-headed: often, running-against-shut-valve: often, relief-misbehaves: always, delivery-pipe-leaks: sometimes,
      packing-leaks: rarely, pressure-very-high: sometimes, sudden-flow-change: sometimes}
    look_alikes:
      discharge-restriction: A shut or blocked line starts the event, but a working relief valve would have limited it.
    confirm: Remove the valve and test it on a rig. Check that it faces the way the pump now turns.
    confirm_warning: The line may still hold pressure. Bleed it down safely, and never prove the valve by shutting the discharge.
    now: ["Do not run the pump until a tested relief valve protects it. Inspect everything that was overpressured."]
    lasting: ["Test the valve on a schedule. For liquids that set, heat or flush it, or add a bursting disc or pressure trip."]
    verify: The valve lifts at its tagged pressure on the rig.
    iso_mechanism: "1.6"
    iso_cause: "3.3"
    source: bachus ch. 15
    examples: ["gear pump burst its hose, the relief valve never opened"]
