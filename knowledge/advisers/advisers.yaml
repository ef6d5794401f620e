# What each adviser asks for, and the topics of its answer, in order.
#
# A chosen option's id becomes a fact for the rules; `words` are how the chat recognizes it.
# Under a topic the first rule that holds wins, unless the topic is listed under `several`.
advisers:
  - id: seal
    title: Seal adviser
    summary: The seal type, arrangement, faces, elastomer, environmental control and piping plan for a duty.
    calls: [what seal, which seal, what kind of seal, what type of seal, what sort of seal, what mechanical seal, which mechanical seal, what mech seal,
      seal for, seal should, seal do i, seal would, seal do we, seal selection, seal type, seal arrangement for, seal setup, recommend a seal, need a seal,
      how to seal, how do i seal, how do you seal, how should i seal, how would you seal, how do we seal, way to seal, sealing, what plan, which plan, plan for,
      what flush, which flush, flush for, what api plan, which api plan, what piping plan, which piping plan, what seal plan, seal what should i use, what should i use, what do i use, single seal ok, use a single seal]
    topics: [Service, Arrangement, Type, Faces, Elastomer, Piping plan, Control, Consider]
    several: [Service, Control, Consider]
    inputs:
      - {name: liquid, label: Liquid, kind: liquid, help: "Such as diesel or 50% caustic"}
      - {name: temperature, label: Liquid temperature, kind: temperature, default: 70 F}
      - {name: pressure, label: Seal chamber pressure, kind: pressure_gauge, default: 50 psig}
      - {name: speed, label: Shaft speed, kind: speed, default: 1800 rpm}
      - name: solids
        label: Solids
        kind: choice
        options:
          - {id: clean, label: None, words: [none, clean, no solids]}
          - {id: dirty, label: Some grit, words: [some, dirty, grit, gritty, sand, sandy, rust, solids, sediment]}
          - {id: slurry, label: Slurry, words: [heavy, slurry, slurries, abrasive, sludge, mud, tailings]}
      - name: hazard
        label: Hazard
        kind: choice
        options:
          - {id: harmless, label: None, words: [none, harmless, non hazardous, nonhazardous, non toxic, nontoxic, not toxic, not hazardous]}
          - {id: flammable, label: Flammable, words: [flammable, combustible]}
          - {id: toxic, label: Toxic or dangerous, words: [toxic, dangerous, hazardous, lethal, poisonous, explosive, carcinogenic,
              carcinogen, voc, volatile organic, radioactive, h2s, nasty, zero leakage, no leakage, zero emissions]}
      - name: services
        label: What the liquid or duty does
        kind: choices
        options:
          - {id: crystallizing, label: Crystallizes, words: [crystallize, crystallise, crystal, crystallization, salts out, salting]}
          - {id: solidifying, label: Solidifies, words: [solidify, hardens, hardening, sets up, dries, freezes, polymerizes, cures]}
          - {id: vaporizing, label: Vaporizes, words: [vaporize, vaporise, volatile, flashing liquid, near boiling, boiling point]}
          - {id: film-forming, label: Forms a film or skin, words: [film forming, forms a film, skin]}
          - {id: very-hot, label: Very hot, words: [high temperature, high temp, very hot, hot service]}
          - {id: non-lubricating, label: Does not lubricate, words: [non lubricating, nonlubricating, poor lubricity, doesnt lubricate, no lubricity]}
          - {id: dry-running, label: Runs dry at times, words: [dry running, runs dry, loses prime]}
          - {id: dangerous, label: Dangerous}
          - {id: gas, label: Gas or gassing liquid, words: [gas service, gassy, entrained gas, gases, sealing gas]}
          - {id: suspended-solids, label: Suspended solids}
          - {id: cryogenic, label: Cryogenic, words: [cryogenic, cryo, very cold]}
          - {id: corrosive, label: Corrosive, words: [corrosive, acid, acidic]}
          - {id: high-pressure, label: Very high pressure, words: [high pressure]}
          - {id: vacuum, label: Hard vacuum, words: [vacuum]}
          - {id: high-speed, label: Very high speed, words: [high speed, high rpm]}
      - name: shaft
        label: Shaft
        kind: choice
        options: &shafts
          - {id: horizontal, label: Horizontal}
          - {id: vertical, label: Vertical}

  - id: elastomer
    title: Elastomer adviser
    summary: The o-ring compounds for a liquid, the liquids for a compound, or one against the other.
    calls: [o ring, oring, elastomer, rubber, compound, gasket material, secondary seal]
    inputs:
      - {name: liquid, label: Liquid, kind: liquid, help: "Such as diesel or 50% caustic"}
      - {name: compound, label: Compound, kind: compound, help: "Such as FKM or Viton"}
      - {name: temperature, label: Temperature at the o-ring, kind: temperature}

  - id: lubrication
    title: Lubrication adviser
    summary: Oil or grease for a pump's rolling bearings, with the level or amount and the interval.
    calls: [how much grease, how many grams, grease amount, amount of grease, grease quantity, grease for, grease does, how often, regrease, regreasing, grease interval,
      greasing interval, relube interval, oil or grease, grease or oil, should i lubricate, do i lubricate, to lubricate, lubrication for, lube for, what lubricant, what lube]
    topics: [Lubricant, Amount, Interval, Level, Grade, Note]
    several: [Note]
    inputs:
      - {name: temperature, label: Bearing temperature, kind: temperature, default: 150 F}
      - {name: speed, label: Shaft speed, kind: speed, default: 1800 rpm}
      - {name: bearing, label: Bearing number, kind: text, help: "Such as 6310; it fills in the sizes"}
      - {name: bore, label: Bearing bore, kind: length, words: [id, shaft, inside]}
      - {name: outside_diameter, label: Bearing outside diameter, kind: length, words: [od, outside, outer, o d]}
      - {name: width, label: Bearing width, kind: length, words: [wide, thick]}
      - name: kind
        label: Bearing type
        kind: choice
        default: ball
        options:
          - {id: ball, label: Ball}
          - {id: cylindrical, label: Cylindrical or needle roller, words: [needle, roller]}
          - {id: spherical, label: Spherical or tapered roller, words: [tapered, taper, spherical roller, tapered roller]}
      - {name: shaft, label: Shaft, kind: choice, default: horizontal, options: *shafts}
      - name: surroundings
        label: Surroundings
        kind: choice
        options:
          - {id: tended, label: Clean and tended, words: [clean]}
          - {id: dusty, label: Dirty or dusty, words: [dirty, dust]}
          - {id: wet, label: Wet, words: [washdown, humid]}
          - {id: unattended, label: Seldom visited, words: [remote]}
      - name: lubricant
        label: Lubricant the housing is built for
        kind: choice
        options:
          - {id: oil, label: Oil}
          - {id: grease, label: Grease, words: [regrease]}

  - id: startup
    title: Start-up adviser
    summary: The steps for starting a pump, by type.
    calls: [how do i start, how to start, how do you start, how should i start, how do we start, way to start, startup steps, start up steps, steps to start, steps for starting,
      startup procedure, start up procedure, starting procedure, startup checklist, start up checklist, startup sequence, start up sequence, before starting a,
      before startup, before start up, before i start, procedure for starting, procedure to start, pre start,
      first start, first startup, initial start, initial startup, about starting, when starting a, before starting up, before we start,
      commissioning checks, back in service, back into service]
    topics: [Step, Note]
    several: [Step, Note]
    inputs:
      - name: pump
        label: Pump type
        kind: choice
        default: radial
        options:
          - {id: radial, label: Radial centrifugal, words: [centrifugal, end suction, ansi, split case]}
          - {id: multistage, label: Multistage, words: [multi stage, boiler feed, barrel]}
          - {id: axial, label: Axial or mixed flow, words: [mixed flow, mixed, propeller]}
          - {id: vertical-turbine, label: Vertical turbine, words: [lineshaft, deep well]}
          - {id: self-priming, label: Self-priming, words: [self primer]}
          - {id: sealless, label: Magnetic drive or canned motor, words: [mag drive, magdrive, magnetic drive, canned]}
          - {id: regenerative, label: Regenerative turbine, words: [peripheral]}
          - {id: positive-displacement, label: Positive displacement, words: [pd, gear, lobe, screw, vane, piston, plunger,
              reciprocating, triplex, progressive cavity, progressing cavity, metering, diaphragm, peristaltic, rotary]}
      - name: sealing
        label: Shaft seal
        kind: choice
        options:
          - {id: packing, label: Packing, words: [packed]}
          - {id: single-seal, label: Single seal, words: [single]}
          - {id: dual-seal, label: Dual seal, words: [dual, double seal, tandem]}
      - name: suction
        label: Suction
        kind: choice
        options:
          - {id: flooded, label: Level above the pump}
          - {id: lift, label: Level below the pump}
      - {name: temperature, label: Liquid temperature, kind: temperature}
      - name: service
        label: Service
        kind: choice
        options:
          - {id: ambient, label: Ambient}
          - {id: hot, label: Hot}
