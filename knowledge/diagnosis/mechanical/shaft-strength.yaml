terms:
  - {id: slenderness, says: [l3 d4, l3d4, slenderness, slenderness ratio, shaft flexibility factor, stiffness ratio, flexibility factor]}
  - {id: shaft-member, says: [$shaft, crankshaft, crank, coupling rod, drive rod, stub]}
  - {id: parted, says: [$broken, $cracked, part at, part through, let go, separate, fail, origin, initiate]}
  - id: notch
    says: [keyway, key way, keyseat, shoulder, step, fillet, thread, circlip groove, snap ring groove, undercut, cross hole, pin hole,
      oil hole, transverse hole, change .. diameter/section, neck down, relief groove]
    not_in: [step change, step up, low shoulder, thread locker]

findings:
  - id: fracture-beach-marks
    label: The break is smooth, with beach marks (fatigue)
    part: shaft
    background: rare
    question: Is most of the broken face smooth, with curved lines spreading from one point?
    how: Do not fit the halves together or clean them. A small rough final patch means a low load and a long-growing crack.
    implies: [shaft-broken]
    says:
      - beach/clamshell/ratchet/thumbnail/arrest/progression/conchoidal/progressive/tide mark/marking/line +
        UNLESS $impeller|$bearing|$bolt|$spring|$vane ~ $shaft-member|$parted|fatigue ~ UNLESS spall|flake|bronze fragment
      - beachmark|clam shell mark/line|striation|shell pattern|rotating bending|reverse bending|slow/gradual/progressive crack +
        UNLESS $impeller|$bolt|$spring
      - fatigue + $shaft-member + UNLESS $bearing|$race
      - growth ring|transverse crack ~ $shaft-member|$rotor|penetrant
      - break|fracture + flat|silky|smooth + UNLESS smooth run|run smooth ~ $shaft-member
      - fatigue face/crack/fracture/from/at + UNLESS $impeller|$bearing|$race|$pipe|$spring|bellows|$bolt ~ $shaft-member
    hints: [beach mark + UNLESS $impeller|$bearing|$bolt|$spring|$vane ~ UNLESS spall|flake]
  - id: fracture-twisted
    label: The shaft twisted off in one overload
    part: shaft
    background: rare
    implies: [shaft-broken]
    says: [$shaft + twist off|twisted|wrung|corkscrew, torsional overload|ductile overload|ductile torsion]
  - id: fracture-diagonal
    label: The crack runs at 45° to the shaft (torsional fatigue)
    part: shaft
    background: rare
    implies: [shaft-broken]
    says: [45|spiral|helical|star shaped + $cracked|$broken ~ $shaft-member, torsional fatigue]
  - id: fracture-at-notch
    label: The crack began at a step, keyway, thread or hole
    part: shaft
    question: Did the shaft break at a step, keyway, groove, thread or hole?
    implies: [shaft-broken]
    says:
      - $parted + at/from/through/across/near/behind/where .. $notch ~ $shaft-member
      - snap|fracture|break|shear + at/from/through .. $notch + UNLESS $bolt|$pipe|$impeller|$race|nipple
  - id: stress-raiser
    label: A sharp corner, tool mark or weld lies where the crack began
    part: shaft
    background: rare
    question: Is there a sharp corner, a tool mark, a stamp or a weld where the crack began?
    how: Use a radius gauge and a lens, and compare with the drawing or an original shaft.
    says:
      - stress raiser/riser/concentration/concentrator|notch effect
      - sharp/square .. corner/shoulder/step/fillet/radius/root/keyway|corner/shoulder/step/fillet/keyway .. sharp|corner .. square ~
        $parted
      - no/without/not/small/tiny/tight/insufficient .. radius/fillet/chamfer|unchamfered|abrupt change ~ $shaft-member|snap|fracture
      - fillet|radius + against|instead|drawing|should|original|measure ~ $shaft-member + $parted
      - tool/machining/lathe/turning/grinder/chisel/punch mark|grinding burn|stamp|deep .. score|pointed tool ~ $shaft-member + $parted
      - weld + build|built|repair|reclaim|edge|toe|overlay|deposit ~ $shaft-member + $parted
      - heat affected zone|haz|martensite|underbead ~ $shaft-member|$parted
      - $cracked|$broken + from/at .. lathe/tool/machining mark|from/at .. dimple/stamp/sharp
      - chrome/chromium plate|chrome plating + $cracked|craze ~ $shaft-member|journal
      - no undercut/relief|rough cut|square bottom ~ $shaft-member|shear|$cracked
      - start/begin/originate at .. sharp
  - id: shaft-metal-poor
    label: The shaft metal is flawed or under strength
    part: shaft
    stage: lab
    background: rare
    effort: high
    question: Does a hardness test, analysis or section show a flaw or the wrong metal?
    says:
      - material/metallurgical/manufacturing/internal/subsurface defect/flaw ~ $shaft-member
      - origin + below/beneath/under surface|oxidised|oxidized ~ $shaft-member
      - coarse grain|charpy|not .. quench/temper/harden|not/improper/wrong/poor/incorrect heat treat/treatment|low .. toughness|annealed ~
        $shaft-member|$parted
      - wrong/softer/weaker/cheaper/lower/inferior .. steel/material/grade/alloy/strength|mild steel|too soft ~ $shaft-member + $parted
      - hardness|tensile|yield + low|below|under ~ $shaft-member + $parted
      - decarburised|decarburized|without .. heat treat/treatment|never fuse ~ $shaft-member
      - inclusion|slag|slaggy|stringer|fish eye|fisheye|forging lap/defect/flaw/burst|lamination|unbonded|lack fusion|seam ~
        $shaft-member|fracture ~ UNLESS $impeller|$oring|$race
      - material|composition|steel|alloy + not conform/meet/match|out spec|not to spec|off spec ~ $shaft-member + $parted
      - $shaft material + not conform/meet/match|out spec|wrong
      - crack|origin + void|well below .. surface|from inside ~ $shaft-member
      - plain/ordinary $stainless/steel + instead|in place|rather than + UNLESS $impeller|$wear-ring ~ $shaft-member ~ $broken
      - change/switch .. from .. high strength|high strength .. to $stainless ~ $shaft-member ~ $broken|fatigue
  - id: shaft-remade
    label: The shaft was made or reclaimed outside the maker's drawing
    part: history
    role: context
    question: Was the shaft made, welded or altered by anyone but the pump's maker?
    says:
      - $shaft +
        locally/shop/home made|made locally|local .. shop|in house|reverse engineer|non oem|aftermarket|copy|from .. sample/bar|made .. own|second keyway|extra keyway +
        UNLESS spindle|$impeller|adapter
      - locally made|made locally|local machine shop + UNLESS $impeller|adapter ~ $shaft + $broken|$cracked
  - id: shaft-slender
    label: The shaft is too slender for its overhang or load
    part: shaft
    stage: any
    background: rare
    effort: medium
    question: Is the shaft long and thin, with L³/D⁴ over 60 (2.4 in millimetres)?
    how: L runs from the radial bearing to the impeller's centre. D is the solid shaft under any sleeve.
    says:
      - $shaft .. thin/slender/skinny/spindly/flimsy/undersized/weak/whippy +
        UNLESS polish|shiny|worn|fret|$bearing|seat|journal|$coupling|$seal
      - thin/slender/skinny/spindly/flimsy/undersized/weak/whippy .. $shaft|$shaft .. too small/light|$shaft .. under designed
      - long/excessive/big/large/extended .. overhang/cantilever|long shaft extension|overhang .. long/excessive
      - $slenderness + high|over|above|exceed|poor
      - turn/machine $shaft down|$shaft turn/machine down|reduce $shaft diameter
      - above/exceed/over .. endurance/fatigue limit/strength
      - bigger/larger/thicker/stiffer/solid/heavier $shaft|up diameter|stubby + $calmed|never fail|no fail|last|since
      - same little/small/light frame ~ $shaft + $broken
      - $shaft|overhang|cantilever + lengthen|extend by|made longer + UNLESS $motor|$coupling
      - length cubed + times .. limit|over|above|exceed
      - turn/machine down $small-length ~ $shaft + $broken
      - $shaft too flexible
    source: bachus ch. 9
    examples: [L3/D4 is 140]
  - id: shaft-flexes
    label: The shaft is straight but bends easily
    part: shaft
    stage: stopped
    background: rare
    question: Does hand pressure on the impeller end move a dial at the seal by several thousandths?
    warning: Lock out the driver first.
    says:
      - flex|deflect|bend|spring + by hand|hand pressure|with .. thumb/finger|easily +
        UNLESS $pipe|$oring|$coupling|$spring|$belt|$base ~ $shaft
    hints: [$shaft + flex|deflect|whip]
    source: bachus ch. 9
  - id: whole-model-fails
    label: Other pumps of this model fail the same way
    part: history
    says:
      - every/all/several .. model/design|same model|fleet .. model ~ $shaft + $broken|$cracked
      - identical pump .. all .. $broken/fail|on model|fleet wide|such return|known weakness/problem .. model/design
  - id: duty-uprated
    label: The duty was raised on the same frame
    part: history
    question: Was the speed, impeller or power raised without a heavier shaft and frame?
    says:
      - uprate|upsize|rerate|re rate|upgrade .. $any-power + UNLESS $pipe|harden|alloy ~ $shaft + $broken|$cracked|deflect|flex
      - bigger/larger/max/maximum/full .. $impeller/$motor|speed raise/increase ~
        same/original/existing/light/small .. frame/shaft/$bearing
      - only .. next/larger/bigger/heavier frame
    hints: [uprate|upsize|rerate|re rate|upgrade .. $any-power + UNLESS $pipe]

readings:
  - id: slenderness
    label: Shaft slenderness L³/D⁴
    kind: number
    part: shaft
    says: [$slenderness, $slenderness come/work .. $number]
    bare: ""
    limit: l3d4
    above: shaft-slender
    source: seal-makers
    examples: [L3/D4 is 140]
  - id: shaft_overhang
    label: Shaft overhang
    kind: length
    part: shaft
    says: [overhang|hang out|bearing to impeller]
    plausible: [1 in, 120 in]
    examples: [overhang is 9 in.]
  - id: shaft_diameter
    label: Shaft diameter
    kind: length
    part: shaft
    says: [$shaft diameter|$shaft dia|diameter $shaft|$any-length $shaft|under $sleeve]
    plausible: [0.2 in, 20 in]
    examples: [shaft diameter 35 mm]

derivations:
  - id: shaft-slenderness
    calculator: shaft-stiffness
    inputs: {overhang: shaft_overhang, diameter: shaft_diameter}
    results: {l3d4: slenderness}
    not_with: [between-bearings, vertical-turbine, positive-displacement]

choices:
  - id: shaft-break
    part: shaft
    needs: [shaft-broken]
    question: What does the broken end of the shaft show?
    how: Keep the two faces apart, dry and uncleaned, and look at them in a low light.
    options: [stress-raiser, shaft-metal-poor, fracture-beach-marks, fracture-at-notch, fracture-diagonal, fracture-twisted]

causes:
  - id: shaft-too-slender
    code: weak-shaft
    name: The shaft is too slender for its load
    explanation: A long, thin overhang bends under ordinary hydraulic load, opening the seal and tiring the metal.
    origin: design
    signs: {shaft-slender: always, shaft-flexes: usually, shaft-deflection: usually, shaft-fatigue: often, seal-leaks: usually,
      whole-model-fails: often, duty-uprated: sometimes, repeat-failure: usually, since-new: sometimes, overhung: often,
      fracture-at-notch: sometimes, shaft-remade: rarely, track-wide: often, speed-high: rarely, speed-turned-up: sometimes,
      shaft-broken: often}
    look_alikes:
      low-flow-operation: Find the duty on the curve. Far from best efficiency, even a stout shaft bends.
      bent-shaft: A slender shaft dials true at rest.
    confirm: Work out L³/D⁴ and the deflection at the seal. The usual limits are 60 in inch units, and 0.002 in (0.05 mm).
    confirm_warning: Lock out, isolate, drain and let the pump cool before measuring the shaft.
    now: [Run as near best efficiency as the process allows., Crack-test the shaft before using it again.]
    lasting: [Fit a solid shaft in place of a sleeved one or move to a heavier frame., Ask for L³/D⁴ when buying pumps.]
    verify: Deflection at the seal is under 0.002 in (0.05 mm) across the working range.
    iso_mechanism: "1.4"
    iso_cause: "1.1"
    source: bachus ch. 9
    examples: ["seals keep failing, long overhang and L3/D4 is 210"]
  - id: shaft-notched
    code: weak-shaft
    name: A stress raiser started a fatigue crack
    explanation: A sharp corner, tool mark or weld multiplies the stress until a normal load can grow a crack.
    prior: common
    origin: design
    signs: {shaft-fatigue: always, shaft-broken: always, stress-raiser: always, fracture-at-notch: usually,
      fracture-beach-marks: usually, shaft-remade: often, whole-model-fails: sometimes, repeat-failure: sometimes,
      shaft-metal-poor: rarely, fracture-diagonal: rarely, shaft-slender: sometimes, no-flow: sometimes, vibration-1x: sometimes,
      vibration-2x: sometimes, phase-unsteady: sometimes, balancing-no-help: rarely, turns-without-pumping: sometimes}
    look_alikes:
      misalignment: A break at the coupling end, with a worn coupling, points to the load and not the shaft.
      low-flow-operation: A break behind the impeller, with rubbed rings, points to running off the curve.
      corrosion: Look for pits at the origin and for branching cracks.
    confirm: Trace the beach marks back to their origin, and measure the radius and finish there against the drawing.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Keep both fracture faces for examination., Fit a shaft made to the drawing and crack-test its sisters.]
    lasting: ["Specify fillet radii, keyway corners and finish on shaft orders.", Do not weld or stamp a shaft where it is stressed.]
    verify: A crack test at the next overhaul is clear.
    iso_mechanism: "2.6"
    iso_cause: "2.1"
    examples: ["shaft snapped at the shoulder, beach marks from a sharp corner"]
  - id: shaft-metal-flawed
    code: weak-shaft
    name: The shaft metal was flawed or under strength
    explanation: An inclusion, a forging flaw or the wrong alloy or heat treatment left it unable to carry its design load.
    origin: design
    signs: {shaft-metal-poor: always, shaft-broken: always, shaft-fatigue: usually, fracture-beach-marks: usually,
      shaft-remade: often, fracture-at-notch: sometimes, fracture-twisted: sometimes, whole-model-fails: sometimes,
      stress-raiser: rarely, no-flow: sometimes, turns-without-pumping: sometimes}
    look_alikes:
      corrosion: Corrosion fatigue starts from pits on a wetted surface.
    confirm: Have a laboratory examine the origin, and test hardness and composition against the specification.
    confirm_warning: Lock out, isolate, drain and let the pump cool first.
    now: [Quarantine shafts from the same batch and test them ultrasonically.]
    lasting: [Buy shafts with material certificates and check them on receipt.]
    verify: The new shaft's hardness and composition match the specification.
    iso_mechanism: "2.6"
    iso_cause: "1.2"
    examples: ["shaft broke early and the lab found an inclusion at the origin"]
