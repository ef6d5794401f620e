# Words that the seal, elastomer and packing findings share.
terms:
  - id: seal-box
    kind: part
    says: [$gland, box, chamber, seal area, seal plate]
    not_in: [gear box, terminal box, junction box, control box, conduit box, valve box, air chamber, valve chamber,
      oil chamber, pump chamber, suction chamber, cable gland, gland water, gland service, gland line, gland supply,
      spring box, insulated box, cardboard box, box date, box kit, gland pump]
  - id: lapped-face
    kind: part
    says: [$seal-face, carbide, rotating face, running face, sealing face, carbon ring, carbon nose, alumina, rotary,
      seal nose, hard ring, ceramic ring, tungsten ring]
    not_in: [carbon steel, valve seat, bearing seat, flange face, box face, chamber face, rim and face, fracture face,
      break face, coupling face, carbon dioxide, vane face, blade face, pressure face, suction face, back face,
      end face, side face, thrust face, gasket face, mounting face, hub face, gear face, tooth face, impeller face,
      disc face, foot face, ring face, shoulder face, face away, face up, face down, rotary pump, rotary lobe,
      rotary gear, rotary vane, ball seat, ball and seat, valve and seat, carbon thrust, carbon washer,
      alumina refinery, liner nose, carbon bush, carbon bearing, carbon bushing, carbon vane, carbon brush, sic bush,
      sic bearing, sic bushing, carbide bearing, carbide bush, ceramic plunger, ceramic bearing, ceramic ball,
      stationary ring, stationary part, activated carbon, face to face, stationary pump, pump stationary,
      when stationary, while stationary, rotor face, casing face, split face, joint face, cover face, valve face,
      face pump, face bearing, face inner ring, silicon carbide bush/bushing/bearing/sleeve,
      ceramic bush/bushing/sleeve/thrust/lined/fill/coat, tungsten coat, carbon line, carbon collar, black carbon,
      carbon build, to seat, ring seat, sealless ceramic, seat cup, on inner face]
  # Where "face" and "seat" belong to something other than a seal.
  - id: other-faces
    says: [$relief-valve, $check-valve, $foot-valve, poppet, valve seat, valve plate, suction valve seat, fluid end, triplex,
      quintuplex, plunger, fracture face, beach mark, balance disc, diaphragm, dosing pump, metering pump, ball and seat]
  - id: seal-spring
    kind: part
    says: [$spring, spring holder, spring pocket, convolution, seal coil]
    not_in: [valve spring, relief spring, spring hanger, spring support, spring back, spring grid, preload spring,
      in spring, last spring, spring water, spring mount, spring isolator, pipe bellows, expansion bellows,
      suction bellows, spring inertia]
  - id: rubber-part
    kind: part
    says: [$oring, ring, bellows, gasket, diaphragm, stator, seat cup, fluorocarbon, fluoroelastomer,
      perfluoroelastomer, urethane, polyurethane, aflas, hnbr, ethylene propylene, santoprene, soft goods, quad ring,
      flexible impeller, joint ring, lip seal, boot, peristaltic hose, pump hose, pump tube, ptfe wedge, teflon wedge,
      peristaltic tube, static seal, cover seal, elastomer part, rubber cup, piston cup, ptfe ring, dynamic ring]
    not_in: [oil ring, slinger ring, flinger ring, packing ring, ring packing, ring section, seal ring, mating ring,
      primary ring, carbon ring, carbide ring, snap ring, lock ring, locking ring, retaining ring, piston ring,
      pumping ring, bronze ring, ground ring, grounding ring, earthing ring, spacer ring, magnet ring, ring gear,
      ring main, ring gap, metal bellows, welded bellows, expansion bellows, motor stator, stator winding,
      stator temperature, stator core, stator slot, diaphragm pump, diaphragm coupling, coupling rubber,
      coupling diaphragm, rubber element, rubber spider, rubber insert, end ring, clamp ring, split ring, thrust ring,
      ring oil, ring pair, ring play, rubber hose, rubber lined, rubber liner, rubber mount, rubber bearing,
      rubber dust, hard ring, ceramic ring, tungsten ring, chalky ring, score with ring, ring score, ring spread,
      rubber sleeve, rubber crumb, rubber bush, rubber spool, rubber lower, stator liner, slab ring, wear ring,
      wearing ring, neck ring, eye ring, case ring, casing ring, impeller ring, stationary ring, rotating ring,
      ring clearance, lantern ring, inner ring, outer ring]
  # Notes in which a bare "ring" is unlikely to be an o-ring.
  - id: other-rings
    says: [$packing, repack, follower, $lantern-ring, $wear-ring, $coupling, $race, $rolling-element, gall, flywheel,
      both rings, braid, ring cut, cut ring, outer ring, packed with one, oil ring, slinger, winding, stuffing box,
      gland nut, packed pump, bronze, weld together, tie rod, under guard]
  - {id: seal-dial, says: [runout, run out, tir, clock, dial, sweep, indicate, swash, wobble]}
  - id: barrier
    kind: part
    says: [barrier, buffer, seal pot, pot, seal reservoir, seal tank, thermosiphon, thermosyphon, plan 52/53/54/55/74/72, 53a, 53b,
      seal accumulator, bladder accumulator, seal gas, seal oil, seal support, support system]
    not_in: [buffer tank, buffer vessel, catch pot, knockout pot, calibration pot, pot hole, upper pot, lower pot,
      oil pot, grease pot, strainer pot, lint pot]
  - id: seal-flush
    kind: part
    says: [$flush, plan 11/12/13/14/21/23/31/32/41/62, sealing water, gland service, gland supply, gland line,
      seal line, seal piping, seal injection, injection water, water injection line, flush orifice, rotameter, gsw,
      sealing supply, sealing line, purge water, gland hose, seal hose, injection flow, injection line, plan 01,
      recirculation tube, tube/tubing/line/pipe .. to $seal/$gland, tube/pipe/line .. from .. to .. $gland,
      $seal-quench, seal water line, flush line]
    not_in: [flush out, flush with, flush and refill, drain and flush, never flush, not flush, flush housing,
      flush system, sit flush, quench water, quench oil, quench pump, flush oil pump, flush certificate,
      injection water pump, flush water into]
  - id: seal-cooler
    kind: part
    says: [seal cooler, flush cooler, plan 21/23/41, barrier cooler, pot coil, seal heat exchanger, seal jacket,
      gland jacket, box jacket, chamber jacket, seal/flush/loop .. cooler/exchanger, cooler/exchanger .. flush/loop,
      small/little/coil cooler/exchanger/condenser, jacket round/around $seal]
  - id: seal-quench
    kind: part
    says: [quench, plan 62, small/little steam line/pipe, steam line/pipe .. $gland]
    not_in: [quench water, quench oil, quench pump, quench tank, quench tower, quench circulation]
  - id: caked
    kind: condition
    says: [$blocked, pack, cake, crust, encrust, coat, gum, gunk, full, fill, solid, cement, bury, build up, buildup,
      deposit, ram, mat, wound/wind .. into/round, wrap]
    not_in: [full load, full speed, full pressure, full flow, full circle, full face, first fill]
  - id: face-lines
    kind: condition
    says: [radial line, radial crack, heat crack, heat check, concentric groove, circular groove]
  - id: seal-deposit
    says: [$solids, coke, coking, crystallize, crystallise, salt, sugar, syrup, polymer, wax, lime, gypsum, chalk,
      calcium, carbonate, fiber, hair, rag, pulp, stock, paste, powder, crud, gunk, magnetite, rust, gel, deposit,
      crust, residue, latex, resin, flour, muck, lint, thread, starch]
    not_in: [thread length, thread section]
