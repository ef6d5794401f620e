# How a table of life data is read. Names and words match whatever their case, spaces and punctuation.
# A site can add its own: `life_columns: [{id: age, names+: [Laufzeit]}]`.
life_columns:
  - id: age
    names: [time, times, t, age, life, lives, lifetime, duration, ttf, tbf, time to failure, times to failure,
      time between failures, failure time, time to event, event time, survival time, state end time,
      time to F or S, time failed, run time, running time, operating time, service life, time in service,
      time on test, age at failure, age at removal, seal life, bearing life, run life, mileage, usage]
  # A column may be named for its unit: "Run hours", "Days in service", "cycles_to_failure".
  - id: unit
    names: [hours, hrs, hr, h, days, weeks, months, years, yrs, minutes, cycles, kilocycles, starts,
      revolutions, miles, km]
  # Yes or 1 means that the unit failed. Beside an age column, it may instead count the failures.
  - id: failed
    names: [failed, fail, failure, failures, is failed, is failure, has failed, event, events, observed,
      event observed, dead, death, delta, number failed, no failed, number of failures, n failed, failure count,
      failure times, failure flag, failure indicator]
  # Yes or 1 means that it did not.
  - id: suspended
    names: [censored, is censored, right censored, suspended, is suspended, suspension, suspensions, survived,
      survivors, running, still running, in service, unfailed, number suspended, number censored,
      no suspended, number of suspensions, n censored, suspension times, censored times, censoring times]
  # Words say which; 1 is taken as failed.
  - id: status
    names: [status, state, F/S, F or S, state F or S, condition, outcome, result, category, type, event type,
      failed or suspended, failure or suspension]
  # Words say which; programs disagree on what 1 means here, so a number is refused.
  - id: censoring
    names: [censor, cens, censoring, censor code, censoring indicator, censor flag]
  - id: count
    names: [count, counts, quantity, qty, n, frequency, freq, weight, weights, number in state, number of units,
      no of units, unit count, units, pumps, number of pumps]
  - id: start
    names: [start, start date, installed, install date, installation date, date installed, fitted, date fitted,
      in service date, commissioned, date in]
  - id: end
    names: [end, end date, removed, removal date, date removed, failure date, date failed, failed on, date out,
      last seen]

life_states:
  - id: failed
    words: [f, fail, failed, failure, fails, dead, died, broken, event, exact, uncensored, complete]
  - id: suspended
    words: [s, c, rc, susp, suspended, suspension, cens, censor, censored, right censored, right, running,
      still running, in service, operating, working, alive, ok, survived, survivor, not failed, unfailed,
      no failure, planned, preventive, pm]
  - id: "yes"
    words: ["y", "yes", "true", t]
  - id: "no"
    words: ["n", "no", "false"]
