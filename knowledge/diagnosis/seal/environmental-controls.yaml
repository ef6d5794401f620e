# Which seal and which environmental control suit the service. Shown only beside a seal cause.
guidance:
  - id: seal-default-design
    text: For most duties choose a balanced o-ring cartridge seal. It makes less heat and needs no setting dimension.
    for_codes: [seal-installation, seal-selection, seal-face-dry]
    source: bachus ch. 14
  - id: seal-for-slurry
    text: For slurry, use hard faces with the springs out of the liquid, in an open or tapered chamber. Draw the chamber to
      suction, or flush it with a clean liquid that the process can take (plan 32).
    for_codes: &solids [seal-solids, seal-selection, seal-support]
    source: bachus ch. 14; api-682 plan 32
  - id: seal-remove-discharge-flush
    text: A line from the discharge blasts the seal with the dirtiest liquid in the pump. Replace it with a line from the
      chamber to suction, after checking that the liquid will not flash at the lower pressure.
    for_codes: *solids
    source: bachus ch. 14
  - id: seal-for-setting-liquid
    text: If the liquid sets on meeting air, use a quench and drain or a dual seal. If it sets with temperature, hold the
      chamber warm or cool with a jacket. If it sets with time, flush the chamber before each stop.
    for_codes: *solids
    source: bachus ch. 14
  - id: seal-for-hot-liquid
    text: Take heat out of the seal chamber with a jacket, a quench or a cooled flush. For hot water, a closed loop through a
      cooler (plan 23) does this without diluting the product.
    for_codes: [seal-face-dry, seal-support, seal-selection, elastomer-heat]
    source: bachus ch. 14; api-682 plan 23
  - id: seal-for-volatile-liquid
    text: Keep the chamber 50 psi (3.5 bar) above vapour pressure, by cooling it or raising its pressure, or use a dual seal
      with a pressurised barrier. A line to suction lowers the pressure and can make flashing worse.
    for_codes: &film [seal-face-dry, seal-support, seal-selection]
    source: bachus ch. 14; api-682
  - id: seal-for-poor-lubricant
    text: For a liquid that does not lubricate, or a pump that may run dry, use a dual seal with a circulated barrier fluid.
    for_codes: [seal-face-dry, seal-selection, dry-running]
    source: bachus ch. 14
  - id: seal-for-dangerous-liquid
    text: For a toxic or flammable liquid, consider a dual seal with a pressurised, alarmed barrier, or a sealless pump.
    for_codes: [seal-face-dry, seal-support, seal-selection, seal-solids, packing-worn]
    source: bachus ch. 14
  - id: seal-for-corrosive-liquid
    text: In a corrosive liquid check every part, at the working temperature. That means faces, rubber, springs, sleeve, pins
      and set screws.
    for_codes: [seal-selection, elastomer-chemical]
    source: bachus ch. 14
  - id: seal-for-cryogenic-liquid
    text: For liquids too cold for any rubber, use a metal bellows seal with no elastomers.
    for_codes: [elastomer-heat, seal-selection]
    source: bachus ch. 14
  - id: seal-for-high-pressure
    text: Above about 500 psi (35 bar) o-rings extrude and metal parts distort. Use back-up rings and a seal engineered for
      the pressure, or stage the pressure across two seals.
    for_codes: [elastomer-pressure, seal-selection]
    source: bachus ch. 14
  - id: seal-for-vacuum
    text: Under vacuum use a balanced o-ring seal with a retained seat, and keep liquid at the faces with a flush or a barrier.
    for_codes: *film
    source: bachus ch. 14; practice
  - id: seal-for-vertical-pump
    text: A vertical pump's seal sits at the high point. Vent the chamber continuously to suction (plan 13 or 14).
    for_codes: *film
    source: api-682 plans 13 and 14
  - id: seal-open-the-chamber
    text: A narrow box made for packing traps heat and solids round a seal. A large-bore chamber with no throat restriction
      lets both out.
    warning: Machining the bore or throat is a design change. Get the maker's or an engineer's approval.
    for_codes: [seal-solids]
    source: bachus ch. 14

rules:
  - id: seal-design-in-question
    any: [seal-length-wrong, seal-unbalanced, seal-type-unsuited]
    advise: [seal-default-design]
    because: The seal's design leaves room for this failure.
    source: bachus ch. 14
    example: it is an unbalanced seal
  - id: sealing-slurry
    all: [seal-leaks]
    any: [liquid-abrasive, liquid-fibrous, springs-clogged]
    advise: [seal-for-slurry]
    because: The seal works in a liquid that carries solids.
    source: bachus ch. 14
    example: seal leaks on the slurry pump
  - id: slurry-flushed-from-discharge
    all: [flush-from-discharge]
    any: [liquid-abrasive, springs-clogged, solids-in-chamber]
    advise: [seal-remove-discharge-flush]
    because: The flush carries solids from the discharge to the seal.
    source: bachus ch. 14
    example: slurry service with a plan 11 flush
  - id: sealing-setting-liquid
    any: [seal-crystals, seal-coked, leaks-after-standing]
    advise: [seal-for-setting-liquid]
    because: The liquid leaves a solid on the seal.
    source: bachus ch. 14
    example: crystals round the seal
  - id: sealing-hot-liquid
    all: [seal-leaks]
    any: [liquid-hot, liquid_temperature > limit:seal-water-cooling]
    advise: [seal-for-hot-liquid]
    because: The seal works in a hot liquid.
    source: bachus ch. 14
    example: seal leaks on the hot water pump
  - id: sealing-volatile-liquid
    any: [seal-pops, vapor-margin-short, gland-frosted]
    advise: [seal-for-volatile-liquid]
    because: The liquid is near boiling at the seal.
    source: bachus ch. 14
    example: the seal pops
  - id: sealing-poor-lubricant
    all: [liquid-poor-lubricant]
    any: [seal-leaks, seal-squeals]
    advise: [seal-for-poor-lubricant]
    because: The liquid gives the faces little lubrication.
    source: bachus ch. 14
    example: seal squeals on deionised water
  - id: sealing-dangerous-liquid
    all: [seal-leaks]
    any: [liquid-toxic, liquid-flammable]
    none: [dual-seal]
    advise: [seal-for-dangerous-liquid]
    because: A leak of this liquid is dangerous.
    source: bachus ch. 14
    example: seal failed on the benzene pump
  - id: sealing-corrosive-liquid
    all: [liquid-corrosive]
    any: [seal-leaks, seal-metal-corroded, faces-attacked]
    advise: [seal-for-corrosive-liquid]
    because: The seal works in a corrosive liquid.
    source: bachus ch. 14
    example: seal failed on the acid pump
  - id: sealing-cryogenic-liquid
    all: [service-very-cold]
    advise: [seal-for-cryogenic-liquid]
    because: The service is colder than most rubbers can stand.
    source: bachus ch. 14
    example: cryogenic service
  - id: sealing-high-pressure
    all: [pressure-very-high]
    any: [seal-leaks, oring-extruded]
    advise: [seal-for-high-pressure]
    because: The seal holds a high pressure.
    source: bachus ch. 14
    example: seal leaks, seal chamber at 900 psig
  - id: sealing-vacuum
    all: [chamber-under-vacuum]
    advise: [seal-for-vacuum]
    because: The seal works under vacuum.
    source: bachus ch. 14
    example: seal chamber is under vacuum
  - id: sealing-vertical-pump
    all: [vertical-pump]
    any: [seal-leaks, seal-squeals, chamber-not-vented]
    advise: [seal-for-vertical-pump]
    because: Gas collects at the seal of a vertical pump.
    source: api-682 plan 13
    example: vertical inline pump, seal squeals
  - id: solids-trapped-at-seal
    all: [solids-in-chamber]
    advise: [seal-open-the-chamber]
    because: Solids collect round the seal.
    source: bachus ch. 14
    example: seal chamber is full of sand
