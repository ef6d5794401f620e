# Parts, places and things that are measured. Subjects keep terms of their own beside their findings.
terms:
  - id: impeller
    kind: part
    says: [impeller, vane, blade, shroud, propeller, inducer, runner, wheel]
    not_in: [vane pass, blade pass, vane passing, vane pump, fan blade, hand wheel, feeler blade]
  - {id: vane, kind: part, says: [vane, blade], not_in: [vane pass, blade pass, vane pump, fan blade]}
  - {id: eye, kind: part, says: [eye, impeller inlet, vane inlet, blade inlet, inlet edge, leading edge, vane entry], not_in: [by eye, naked eye, bulls eye]}
  - {id: cutwater, kind: part, says: [cutwater, volute lip, volute tongue, tongue, casing tongue, diffuser vane]}
  - id: casing
    kind: part
    says: [casing, volute, pump case, pump body, pump housing, bowl, diffuser, backplate, back plate, wet end, liner]
    not_in: [motor casing, bearing casing, well casing, oiler bowl, casing string, toilet bowl]
  - id: wear-ring
    kind: part
    says: [wear ring, wearing ring, neck ring, eye ring, case ring, casing ring, impeller ring, stationary ring, rotating ring, ring clearance, wear plate]
  - {id: bushing, kind: part, says: [bush, bushing, throat bush, throat bushing, neck bush, throttle bush]}
  - {id: shaft, kind: part, says: [shaft, spindle, lineshaft]}
  - {id: rotor, kind: part, says: [rotor, rotating element, rotating assembly]}
  - {id: sleeve, kind: part, says: [sleeve, shaft sleeve], not_in: [sleeve bearing]}
  - id: bearing
    kind: part
    says: [bearing, bearing housing, bearing frame, bearing bracket, bearing cap, power end, power frame, plummer block, pillow block, thrust end]
  - {id: race, kind: part, says: [race, raceway, inner ring, outer ring, ball path, ball track, running track, load path]}
  - {id: rolling-element, kind: part, says: [ball, roller, rolling element], not_in: [ball valve, ball check, ball bearing, roller bearing, valve ball, check ball, golf ball]}
  - {id: cage, kind: part, says: [cage, retainer], not_in: [seal cage, squirrel cage]}
  - {id: bearing-part, kind: part, says: [$bearing, $race, $rolling-element, $cage, babbitt, white metal, whitemetal, thrust pad, journal]}
  - id: oil
    kind: part
    says: [oil, lubricant oil]
    not_in: [hot oil, crude oil, fuel oil, oil pump, oil seal, thermal oil, heavy oil, gas oil, palm oil, vegetable oil, oil pipeline, oil refinery, barrier oil, oil ring, oil canning]
  - {id: grease, kind: part, says: [grease]}
  - {id: lubricant, kind: part, says: [$oil, $grease, lubricant, lubrication]}
  - {id: oil-level, kind: part, says: [oil level, sight glass, bulls eye, bullseye, oiler level, level]}
  - {id: housing-seal, kind: part, says: [lip seal, oil seal, labyrinth, labyrinth seal, bearing isolator, isolator, bearing seal, grease seal, housing seal]}
  - id: seal
    kind: part
    says: [seal, mechanical seal, cartridge seal, shaft seal]
    not_in: [lip seal, oil seal, labyrinth seal, bearing seal, grease seal, housing seal, seal water, seal cage, seal less]
  - id: seal-face
    kind: part
    says: [face, seal face, carbon, seat, mating ring, primary ring, seal ring, stationary, rotary face, hard face, silicon carbide, sic, tungsten, ceramic, wear track]
    not_in: [carbon steel, valve seat, bearing seat, flange face, box face, chamber face, rim and face, fracture face, coupling face, carbon dioxide, stationary ring, break face, vane face]
  - {id: spring, kind: part, says: [spring, wave spring, bellows], not_in: [spring hanger, spring support, spring back, spring grid]}
  - {id: oring, kind: part, says: [oring, elastomer, rubber, secondary seal, viton, epdm, nitrile, buna, fkm, nbr, kalrez, ffkm, neoprene, rubber bellows, boot], not_in: [rubber hose, rubber dust, rubber lined, rubber mount, rubber liner, rubber coupling]}
  - {id: gasket, kind: part, says: [gasket, casing joint, split line]}
  - {id: gland, kind: part, says: [gland, gland plate, gland follower, follower, stuffing box, seal chamber, seal box, seal housing, seal cavity, packing box]}
  - {id: packing, kind: part, says: [packing, gland packing, packing ring, packed gland]}
  - {id: lantern-ring, kind: part, says: [lantern ring, lantern, seal cage]}
  - {id: flush, kind: part, says: [flush, flush line, seal flush, seal water, gland water, flush water, flush pipe, flush tube, quench]}
  - {id: coupling, kind: part, says: [coupling, spider, coupling insert, coupling element, disc pack, shim pack, coupling hub, flex element]}
  - {id: belt, kind: part, says: [belt, pulley, sheave, vee belt, v belt]}
  - {id: motor, kind: part, says: [motor, driver, engine, winding]}
  - {id: vfd, kind: part, says: [vfd, vsd, inverter, variable speed, variable frequency, frequency converter, frequency drive, asd, speed drive]}
  - {id: base, kind: part, says: [baseplate, base, foundation, plinth, grout, skid, pedestal, sole plate, soleplate]}
  - {id: foot, kind: part, says: [foot, hold down, holddown, anchor bolt, mounting pad], not_in: [foot valve, $number foot]}
  - {id: bolt, kind: part, says: [bolt, nut, stud, fastener, capscrew, cap screw]}
  - {id: pipe, kind: part, says: [pipe, pipework, pipeline, line, spool, hose, header, main, riser], not_in: [in line, out line, line up, line frequency]}
  - {id: flange, kind: part, says: [flange, nozzle]}
  - {id: suction, kind: part, says: [suction, inlet, intake, pickup, pick up, suction side, suction line, suction pipe], not_in: [end suction, double suction]}
  - {id: discharge, kind: part, says: [discharge, outlet, delivery, discharge side, discharge line, discharge pipe]}
  - {id: strainer, kind: part, says: [strainer, screen, basket, suction filter, inlet filter, witches hat, trash rack, suction strainer]}
  - {id: valve, kind: part, says: [valve]}
  - {id: check-valve, kind: part, says: [check valve, non return, non return valve, nrv, reflux valve, swing check, flapper, clack, discharge check]}
  - {id: foot-valve, kind: part, says: [foot valve, footvalve]}
  - {id: relief-valve, kind: part, says: [relief, relief valve, prv, psv, rv, safety valve, safety, unloader]}
  - {id: bypass, kind: part, says: [bypass, spillback, spill back, kickback, kick back, minimum flow line, min flow line, minimum flow valve, min flow valve, recirculation line, recirculation valve, recycle, leak off, arc valve]}
  - {id: tank, kind: part, says: [tank, vessel, sump, pit, wet well, drum, tote, ibc, reservoir, basin, chest, deaerator, hotwell, receiver, tanker, pond, dam, lagoon, bore, borehole, silo, vat, hopper], not_in: [balance drum, housing bore, bearing bore, chamber bore, bushing bore, oil sump]}
  - {id: gauge, kind: part, says: [gauge, transmitter, meter, flowmeter, sensor, transducer, needle, indicator, probe], not_in: [feeler gauge, dial gauge, dial indicator, needle valve, needle bearing]}
  - {id: flow, kind: part, says: [flow, flowrate, flow rate, capacity, output, throughput, performance, delivery rate, volume, production],
     not_in: [output filter/shaft/signal, hz output, production line/manager, flow switch, flow test, mixed flow, axial flow]}
  - id: pressure
    kind: part
    says: [pressure, head, discharge pressure, delivery pressure, outlet pressure, tdh]
    not_in: [suction pressure, inlet pressure, suction head, vapor pressure, barrier pressure, flush pressure, oil pressure, pressure side, pressure wash, pressure test, chamber pressure, dead head, pressure tank, air pressure, bolt head, pump head, pressure switch,
      box pressure, vessel pressure, tank pressure, gas pressure, steam pressure, pressure drop across, pressure vessel,
      pressure hose, pressure cleaner, head tank, head shaft, pressure relief, pressure feed, seal pressure, pot pressure,
      mains pressure, supply pressure, head office, high/low pressure pump/service/injection/feed]
  - {id: suction-pressure, kind: part, says: [suction pressure, inlet pressure, suction gauge, inlet gauge, suction head, intake pressure, vacuum gauge, compound gauge]}
  - {id: amps, kind: part, says: [amp, amperage, ampere, current, power, power draw, motor load, kw, ammeter, horsepower], not_in: [power end, power frame, power plant, power station, power cut, power fail, power outage, power wash, eddy current, stray current, shaft current, power dip,
    power unit, power pack, loss of power, lose power, kill power, power off, power on, offsite power, power supply,
    power company, power loss, at power, full power, normal power, percent power, $number kw motor/pump,
    $number horsepower motor/pump]}
  - {id: speed, kind: part, says: [speed, rpm, revs], not_in: [running speed, variable speed, critical speed, specific speed]}
  - {id: rotation, kind: part, says: [rotation, direction, direction rotation]}
  - {id: alignment, kind: part, says: [alignment, laser, lineup]}
  - {id: balance, says: [balance], not_in: [balance line, balance hole, balance drum, balance disc, balance pipe]}
  - {id: liquid, says: [liquid, fluid, product, water, process, medium, pumpage]}
  - {id: drive-end, says: [de, drive end, coupling end, inboard, coupling side]}
  - {id: non-drive-end, says: [nde, non drive end, outboard, free end, opposite drive end, ode]}
