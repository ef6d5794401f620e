# The part that a work order is about. The heaviest match wins, then the earliest in the text.
order_parts:
  - id: seal
    name: Mechanical seal
    phrases: [seal, mechanical|cartridge|shaft seal, seal face, reseal]
  - id: seal-support
    name: Seal support system
    phrases: [seal|barrier|buffer|flush pot|tank|line|cooler|fluid|piping, seal|gland water|flush, quench]
  - {id: packing, name: Packing, phrases: [packing, repack, gland, stuffing box, lantern ring]}
  - {id: bearing, name: Bearing, phrases: [bearing, bushing, bush, pillow|plummer block]}
  - id: bearing-seal
    name: Bearing seal
    phrases: [lip|oil|labyrinth|grease|housing|bearing seal, bearing isolator, replace oil|grease seal]
  - {id: impeller, name: Impeller, phrases: [impeller, vane, inducer]}
  - {id: wear-ring, name: Wear ring, phrases: [wear|neck|casing ring, wear plate, throatbush, throat bush]}
  - {id: shaft, name: Shaft, phrases: [shaft, keyway]}
  - {id: sleeve, name: Shaft sleeve, phrases: [sleeve, shaft sleeve]}
  - {id: casing, name: Casing, phrases: [casing, volute, liner, diffuser, bowl, wet end, backplate]}
  - {id: coupling, name: Coupling, phrases: [coupling, spider, universal joint, uni]}
  - {id: gasket, name: Gasket or O-ring, phrases: [gasket, oring]}
  - {id: diaphragm, name: Diaphragm, phrases: [diaphragm]}
  - {id: belt, name: Belt drive, phrases: [belt, pulley, sheave]}
  - {id: gearbox, name: Gearbox, phrases: [gearbox, gearcase, reducer]}
  - {id: strainer, name: Strainer or filter, phrases: [strainer, filter, screen, basket]}
  - {id: valve, name: Valve, phrases: [valve, nrv, prv, psv, check|foot|relief valve, actuator]}
  - id: instrument
    name: Instrument
    phrases: [gauge, transmitter, sensor, switch, flowmeter, meter, probe, indicator, thermocouple, transducer,
              rtd, float]
  - id: electrical
    name: Electrical supply
    phrases: [cable, wiring, starter, contactor, breaker, fuse, vfd, vsd, inverter, relay, mcc, terminal]
  - {id: guard, name: Guard, phrases: [guard, coupling|belt guard]}
  - {id: base, name: Baseplate, phrases: [baseplate, base, foundation, grout, hold down, anchor bolt]}
  - {id: piping, name: Piping, weight: 2, phrases: [replace oil|grease line|hose|pipe, pipe, pipework, piping, hose, flange, spool, fitting, elbow]}
  - {id: motor, name: Motor or driver, weight: 2, phrases: [motor, engine, turbine, winding, stator, driver]}
  - {id: cooling, name: Cooling, weight: 2, phrases: [cooler, fan, radiator, cooling jacket]}
  - id: lubrication
    name: Lubrication
    consumable: true
    weight: 1.5
    phrases: [oil, grease, lube, lubricant, oiler, lubricator, breather, sight glass, sightglass]
  - id: relubrication # restarts the pump's lubrication interval
    name: Greasing or oil change
    consumable: true
    weight: 4
    phrases: [grease|lubricate bearing|motor, lubricate, regrease, relube, replace oil|grease,
              oil replace, lube|grease route|round]
  - {id: oil-filter, name: Oil filter, weight: 4, phrases: [oil filter, replace oil filter]}
  - {id: pump, name: Whole pump, weight: 1, phrases: [pump, rotating element|assembly, oil|grease|lube pump, replace oil|grease pump]}
