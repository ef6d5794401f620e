# How long the part lasted says where to look: fitting, then materials, then operation and design, then age.
terms:
  - {id: gave-out, says: [$failed, $leak, seize, last, go, crack, break, snap, worn out, wear out]}
  - {id: a-few, says: [few, couple, several, one, two, three, four, five, six, seven, eight, nine, ten, about, only, under, less than]}

findings:
  - id: failed-at-once
    label: It failed at once, or within hours
    part: history
    role: context
    background: occasional
    question: Did it fail within hours of first being filled or run?
    says:
      - $leak|$failed + straight away|right away|immediate|at once|from minute one|from first stroke|first fill|
        first start|first minute|first day|same day|moment .. start|as soon as .. start/open/flood/fill/run|
        since fitting|on assembly|on commissioning + UNLESS $better|first start after
      - $gave-out within/in/after minute/hour/second|$gave-out within/in/after $a-few minute/hour/second|
        last $a-few minute/hour + UNLESS for last|in last|$pressure|$flow
      - new $seal/cartridge + $leak + $startup
    source: bachus ch. 14
  - id: failed-within-days
    label: It failed within days
    part: history
    role: context
    background: occasional
    says:
      - $gave-out .. within/in/after day/week/fortnight|$gave-out .. within/in/after $a-few day|last day/week/fortnight
        + UNLESS since|last week|until last
      - last/lasting $a-few day|$gave-out + day/week later|day/week after
    source: bachus ch. 14
  - id: failed-within-months
    label: It failed after weeks or months
    part: history
    role: context
    background: common
    says:
      - $gave-out .. within/in/after/every month|$gave-out .. within/in/after/every $a-few week/month|
        last $a-few week/month|last about $a-few week/month
    source: bachus ch. 14
  - id: failed-after-years
    label: It ran for years before it failed
    part: history
    role: context
    background: common
    says: [$gave-out .. after .. year|original + $seal|$rubber-part|$packing|$bearing + year + UNLESS original .. last]
    source: bachus ch. 14

readings:
  - id: time_to_failure
    label: Time to failure
    kind: duration
    part: history
    says:
      - last $any-duration|last about/only/barely $any-duration|life .. $any-duration + UNLESS previous|original|old|
        used to|other|sister|for last|over last|in last
      - $gave-out .. after/within/in/every $any-duration|$gave-out .. after/within/in/every about/only/under $any-duration
    plausible: [0 s, 60 years]
    source: bachus ch. 14
    examples: [seal failed after 3 days, bearings last 6 weeks]

choices:
  - id: how-long-it-lasted
    part: history
    question: How long did the failed part last?
    how: Count from when it was fitted and first run.
    exclusive: true
    options: [failed-at-once, failed-within-days, failed-within-months, failed-after-years]

guidance:
  - id: seal-failed-at-once
    text: A seal that fails in its first hours was nearly always damaged, wrongly built or wrongly fitted before it started.
      Look at handling and assembly before blaming the process.
    for_codes: &seal-codes [elastomer-chemical, elastomer-heat, elastomer-pressure, elastomer-ageing, seal-installation,
      seal-face-dry, seal-solids, seal-support, seal-out-of-square, seal-selection]
    source: bachus ch. 14
  - id: seal-failed-in-days
    text: A seal that fails within days points to a wrong material, most often the o-ring, or to too much spring load.
    for_codes: *seal-codes
    source: bachus ch. 14
  - id: seal-failed-in-months
    text: A seal that ran for three weeks or more was probably fitted well enough. Look at how the pump is run and at the
      design of the system. Too little spring load and galvanic attack are the exceptions, and take a few weeks to show.
    for_codes: *seal-codes
    source: bachus ch. 14

rules:
  - id: life-of-hours
    all: [time_to_failure < limit:life-hours]
    then: [failed-at-once]
    because: The part lasted less than a day.
    source: bachus ch. 14
    example: seal failed after 2 hours
  - id: life-of-days
    all: [time_to_failure >= limit:life-hours, time_to_failure < limit:life-days]
    then: [failed-within-days]
    because: The part lasted days, not weeks.
    source: bachus ch. 14
    example: seal failed after 4 days
  - id: life-of-months
    all: [time_to_failure >= limit:life-days, time_to_failure < limit:life-months]
    then: [failed-within-months]
    because: The part lasted weeks or months.
    source: bachus ch. 14
    example: seal lasts 6 weeks
  - id: life-of-years
    all: [time_to_failure >= limit:life-months]
    then: [failed-after-years]
    because: The part lasted two years or more.
    example: seal failed after 7 years
  - id: early-seal-failure
    all: [failed-at-once, seal-leaks]
    advise: [seal-failed-at-once]
    because: The seal failed as soon as it went into service.
    source: bachus ch. 14
    example: seal failed after 2 hours
  - id: seal-life-of-days
    all: [failed-within-days, seal-leaks]
    advise: [seal-failed-in-days]
    because: The seal lasted only days.
    source: bachus ch. 14
    example: seal failed after 4 days
  - id: seal-life-of-months
    all: [failed-within-months, seal-leaks]
    advise: [seal-failed-in-months]
    because: The seal outlived the period in which fitting errors show.
    source: bachus ch. 14
    example: seal lasts 6 weeks
