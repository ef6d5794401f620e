# Every number here is model-assigned judgement, not a field statistic.
scales:
  # How often a sign shows when its cause or mechanism is at work.
  - id: strength
    values: {always: 0.95, usually: 0.75, often: 0.45, sometimes: 0.2, rarely: 0.06}
  # How often a finding or mechanism turns up on a troubled pump for no reason that the rule base links to it.
  - id: background
    values: {usual: 0.45, common: 0.12, occasional: 0.025, unusual: 0.005, rare: 0.001}
  # The weight of a cause code among the codes, and of a variant within its code.
  - id: prior
    values: {usual: 3, common: 2, occasional: 1, unusual: 0.5, rare: 0.25}
  # What a check costs, against which its expected information is set.
  - id: effort
    values: {low: 1, medium: 1.4, high: 2.5}
  - id: reading
    values:
      change: 0.08  # the share by which a reading must move to have risen or fallen
  - id: ranking
    values:
      no_known_cause: 0.1  # the prior that the rule base holds no cause for this case
      second_fault: 0.1  # scales the prior of two faults at once
      note_weight: 0.6  # the power on a finding read from a note, whose words the cues count too; an answer has 1
      rule_weight: 0.9  # and on one that a rule derived
      near_weight: 0.28  # and on a loose or hedged match
      passed_over_weight: 0.6  # and on an option that was offered but not picked
      cue_weight: 1.15  # the power on the leaning of the notes' wording
      second_cue_share: 0.3  # and the share of that leaning which a second fault gets
      long_note: 50  # the count of cues, about a dozen words, below which findings weigh more and cues less
      answers_to_halve_cues: 3
      wrong_answer: 0.1  # the chance that an answer is a slip or a misjudgement
      misread: 0.005  # the chance that a note seems to give a finding that it does not mean
      missed_check: 0.12  # the chance that a part called sound is not
      missed_option: 0.06  # and that "none of these" is wrong
      against: 0.2  # the factor on a cause for each finding listed against it
      ruled_out: 0.005  # the factor on a cause that the pump's construction excludes
      history: 0.5  # each confirmed failure on this pump adds this share to that cause's prior
      history_cap: 2.5
      conclusive: 0.85  # the least probability for a conclusion
      variant_settled: 0.7  # the share of its code that a variant needs before it is named as the cause
      firm_support: 5  # the least factor by which firm signs must have raised its odds
  - id: questions
    values:
      not_yet_open: 1.3  # the added cost of a bench check while nothing says the pump is apart
      second_look: 0.15  # the share of its chance that is left to an option once passed over
      asked_again: 2  # the added cost of asking what was part of a choice answered with "don't know"
      near_match: 1.5  # the favour shown to confirming a loose match
      least_gain: 0.008  # in bits; below it a question is not worth asking
