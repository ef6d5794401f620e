# Column names, as SAP PM, Maximo, other systems and home-made sheets write them.
#
# `names` are tried in order, ignoring case, spaces, punctuation and a unit in brackets. If none is found,
# a name that holds one of the `words` will do, unless it also holds one of `never`; then one of `last_resort`.
# A word of `qualified_out` in the brackets rules any name out, as in "Cost (planned)".
order_columns:
  - id: pump
    names: &tags
      [tag, pump tag, tag no, tag number, tag id, tag name, pump, pump id, pump no, pump number, pump ref,
       equipment tag, asset tag, equipment, equipment no, equipment number, equipment id, equipment code,
       equip, equip no, equip id, eq no, eq id, eqpt, eqpt no, equnr, asset, assetnum, asset no, asset number,
       asset id, asset code, asset ref, machine, machine no, machine id, machine number, plant no, plant item,
       technical object, tech id, tech ident no, technical identification no, sort field, kks, functional loc,
       functional location, func loc, funct location, floc, tplnr, functional location sort field, pump name,
       asset name, equipment name, machine name, unit no, unit id, which pump, pumpe, technischer platz,
       techn platz, equipo, equipamento, equipement, bomba, pompe, pomp, activo, ativo]
    words: [tag, pump, asset, equipment, equip, machine, floc]
    never: &not-a-tag
      [description, desc, type, class, category, status, cost, date, hours, criticality, make, model, serial,
       manufacturer, speed, flow, head, pressure, down, downtime, group, parent, location, area, service]
    last_resort: [location, unit, item]
  - id: location # stands in where a row names no equipment
    names: [functional loc, functional location, func loc, funct location, floc, tplnr, techn platz,
            technischer platz, location]
  - {id: area, names: [area, plant area, plant section, process unit, department]}
  - id: date
    names:
      [date, failure date, failed date, faildate, date failed, date of failure, malfunct start,
       malfunction start, start of malfunction, ausvn, breakdown date, event date, work date, job date,
       repair date, service date, order date, wo date, reported date, reportdate, date reported, reported on,
       reported, notif date, notification date, qmdat, bas start date, basic start date, basic start,
       bsc start date, bsc start, gstrp, created on, created, date created, created date, creation date,
       created on timestamp, erdat, date raised, raised, raised on, opened, date opened, open date,
       request date, date requested, entered on, actual start, actstart, act start date, actual start date,
       actual start timestamp, start date, started, start, actual finish, actfinish, actual finish date,
       actual finish timestamp, actual end, completed, date completed, completed date, completed on,
       completion date, compl date, completn date, date done, done on, finish date, finished, closed,
       date closed, closed date, end date, basic fin date, basic finish date, reference date, sched start,
       scheduled start, schedstart, target start, targstartdate, when, day, date time, timestamp, datum,
       eckstarttermin, eckstart, fecha, data, status date, statusdate, due date]
    words: [date, dt, datum, fecha, timestamp]
    never: [install, installed, installation, changed, modified, updated, export, exported, printed, next]
  - id: time
    names: [time, time of day, notif time, malfunction start time, uhrzeit, hora]
  - id: text
    names:
      [work order description, wo description, order description, short text, original short text,
       short description, description, desc, descr, ktext, qmtxt, job description, work description,
       description of work, problem description, fault description, failure description, task description,
       unstructured text, text, summary, title, subject, problem, fault, issue, what happened, symptom,
       complaint, defect, failure, work done, work performed, work carried out, what was done, work requested,
       work, job, task, repair, activity, action, action taken, what, event, kurztext, beschreibung,
       descripcion, descricao, texto breve, omschrijving, libelle]
    words: [description, desc, text, problem, fault, wrong, happened, performed, narrative]
    last_resort: [details, long text, long description, notes, note, comments, comment, remarks, observations,
                  findings, prob code text, problem code]
    never: [asset, equipment, location, loc, floc, assembly, object, type, status, priority, center, centre,
            code, date, by, cost, hours, class, site, plant, pump, long]
  - id: details
    names:
      [details, long text, long description, description longdescription, work done, work performed,
       work carried out, what was done, action taken, action, corrective action, fix, repair, resolution,
       solution, remedy, findings, problem, fault, symptom, cause, root cause, notes, note, comments, comment,
       remarks, observations, completion notes, closing comments, objpartcodetext, object part,
       prob code text, damage, damage code text, cause code text, failure class, failurecode, failure code,
       problem code, problemcode, cause code, remedy code, fr1code, fr2code, failure mode, what we did, what i did,
       what was found, found, operation short text, opr short text, operation description]
  - id: operation # one step of an order, where a file has a row for each
    names: [operation, operation no, operation number, opac, op no, vornr, vorgang, activity no, task no, taskid]
  - id: number
    names: [order, work order, wonum, wo, wo no, wo number, wo num, wo id, order no, order number, order id,
            order num, aufnr, job no, job number, job id, job card, job card no, ticket, ticket no, ticket id,
            ticket number, auftrag, orden, ordem, ordre, ot, work order no, work order number, work order id,
            work order num, workorder nr]
    last_resort: [number, ref, ref no, reference, id, record id, "no", nr, num]
  - id: notification
    names: [notification, notification no, notification number, notif, notif no, qmnum, meldung, aviso,
            request no, work request, service request]
  - id: order_type
    names: [order type, work order type, wo type, work type, pm type, maintenance type, maint type, job type,
            type of work, type of maintenance, auart, auftragsart, type, notifictn type, notification type,
            notif type, work class, category, planned unplanned, pm cm, kind, tipo, maintactivtype]
  - {id: failure, names: [failure, is failure, failed]}
  - {id: breakdown, names: [breakdown, breakdown indicator, msaus, unplanned, emergency]}
  - id: status
    names: [status, system status, order status, user status, state]
  - id: who
    names: [who, technician, tech, mechanic, fitter, millwright, done by, completed by, performed by,
            repaired by, worked by, by, assigned to, lead, crew, person responsible, responsible, initials,
            reported by, entered by, created by, supervisor, main workctr, main work center, work center,
            work centre]
  - id: parts
    names: [parts, parts used, parts replaced, spares, spares used, spare parts, materials, materials used]
  - id: hours
    names: [hours, hrs, labor hours, labour hours, labor hrs, labour hrs, actual labor hours,
            actual labour hours, actlabhrs, actual hours, actual total hours, total hours, man hours, man hrs,
            work hours, hours worked, actual work, time spent, time taken, repair time, duration]
  - id: downtime
    names: [downtime, downtime hours, downtime hrs, downtime h, hours down, hrs down, breakdown dur,
            breakdown duration, auszt, outage, outage hours, lost time, ausfalldauer]
  - id: cost
    names: [total act costs, total actual cost, total actual costs, actual total cost, acttotalcost,
            act total cost, total cost, total costs, cost total, actual cost, actual costs, act cost, act costs,
            cost, costs, repair cost, job cost, total, amount, spend, price, kosten, istkosten, gesamtkosten,
            ist gesamtkosten, totsum actual, totalsum actual, costo, coste, custo, cout]
    words: [cost, costs, kosten, spend, spent]
    never: [center, centre, ctr, code, element, plan, planned, plnnd, pln, est, estimate, estimated, budget,
            type, time, hours, variance, account, currency]
    qualified_out: &not-actual [plan, planned, est, estimate, estimated, budget, quote, quoted]
  - id: cost_part # added up where there is no total
    names: [labor cost, labour cost, material cost, materials cost, parts cost, part cost, spares cost,
            service cost, services cost, tool cost, contractor cost, other cost, labor costs, labour costs,
            material costs, actual labor cost, actual labour cost, actual material cost, actual service cost,
            actual tool cost, actlabcost, actmatcost, actservcost, acttoolcost]
    qualified_out: *not-actual
  - {id: mode, names: [mode, iso mode, iso 14224 mode]}

pump_columns:
  - {id: tag, names: *tags, words: [tag, asset, equipment], never: *not-a-tag, last_resort: [id, name, location]}
  - id: area
    names: [area, plant area, plant section, section, unit, process unit, department, dept, location, building,
            system, site, plant, maintplant, siteid]
  - id: service
    names: [service, pump service, description, equipment description, asset description, pump description, name,
            description of technical object, pump name, application, function]
  - {id: liquid, names: [liquid, fluid, product, medium, media, pumpage, pumped liquid, pumped fluid]}
  - {id: make, names: [make, manufacturer, pump make, pump manufacturer, mfr, mfg, manuf, maker, oem, brand, vendor, hersteller]}
  - {id: model, names: [model, model no, model number, pump model, model size, size]}
  - {id: serial, names: [serial, pump serial, serial no, serial number, serialnum, sn, manufserialno]}
  - {id: type, names: [type, pump type, equipment type, asset type, object type, api type, construction]}
  - {id: duty, names: [duty, duty point, rated duty]}
  - {id: flow, names: [flow, rated flow, design flow, duty flow, flow rate, capacity, rated capacity, q, gpm]}
  - {id: head, names: [head, rated head, design head, duty head, tdh, total head, differential head, h]}
  - {id: speed, names: [speed, rated speed, pump speed, motor speed, rpm]}
  - {id: npshr, names: [npshr, npsh required, npsh3, npsh]}
  - {id: power, names: [power, motor power, rated power, driver power, motor size, motor rating, hp, kw]}
  - {id: temperature, names: [temperature, temp, liquid temperature, fluid temperature, operating temperature]}
  - {id: driver, names: [driver, driver type, drive, motor, motor type]}
  - {id: seal, names: [seal, seal type, mechanical seal, mech seal, sealing, seal model]}
  - {id: seal_plan, names: [seal plan, plan, api plan, flush plan, piping plan, seal flush plan, flush]}
  - {id: elastomers, names: [elastomers, elastomer, o rings, o ring, o ring material]}
  - {id: bearings, names: [bearings, bearing, bearing type, bearing no, bearing numbers]}
  - {id: lubricant, names: [lubricant, lube, lubrication, oil, grease, oil type, lube type]}
  - id: lube_interval_days
    names: [lube interval, lubrication interval, grease interval, oil change interval, relube interval,
            lube frequency, lubrication frequency, interval]
  - {id: criticality, names: [criticality, crit, abc indicator, abc indic, abc, priority, critical]}
  - id: installed
    names: [installed, install date, installation date, date installed, installed on, start up date,
            commissioned, commissioning date, in service date, in service]
  - {id: notes, names: [notes, note, comments, comment, remarks]}

# A sheet of readings has a name and a value on each row, or else a column for each thing measured.
reading_columns:
  - {id: pump, names: *tags, words: [tag, asset], never: *not-a-tag}
  - id: date
    names: [date, reading date, measurement date, date time, timestamp, taken, taken on, when, day, datum, fecha]
    words: [date, timestamp]
  - {id: time, names: [time, time of day, measurement time]}
  - id: quantity
    names: [quantity, parameter, measurement, measure, characteristic, meter, metername, metric, variable,
            reading type, reading, name, type, measuring point, description]
  - {id: point, names: [point, position, measuring point, measurement point, direction]}
  - {id: value, names: [value, reading, measured value, meas reading, measurement, result, newreading]}
  - {id: unit, names: [unit, units, uom, unit of measure, measureunitid]}
  - {id: who, names: [who, by, taken by, read by, technician, operator, inspector, initials]}
  - {id: details, names: [details, notes, note, comments, comment, remarks]}
  - {id: ignored, names: [id, "no", number, row, line, order, work order, wo, route, serial, year, month, week]}
