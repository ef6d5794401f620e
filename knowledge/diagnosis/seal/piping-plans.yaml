# How the seal is piped, and what has been done to its supply. None of these is a fault in itself.
findings:
  - id: flush-cooled
    label: The seal has a cooler or a cooling jacket
    part: seal-system
    role: context
    background: occasional
    question: Does the seal have a cooler or a cooling jacket?
    says:
      - $seal-cooler ~ $seal|$seal-box|$seal-flush
      - plan 21/23/41|plan 21/52|plan 21/62|plan 23/61|plan 23/62
    examples: ["seal flush: plan 23"]
  - id: flush-external
    label: The seal or packing is flushed from an outside supply
    part: seal-system
    not_with: [sealless]
    role: context
    background: common
    question: Is the flush piped in from an outside supply?
    says:
      - plan 32|plan 32/53|plan 32/62|seal water|sealing water|flush water|external/outside .. $seal-flush/injection
        + UNLESS barrier|$suction
      - water flush|clean water inject|water injection ~ $seal|gland
    examples: ["seal flush: plan 32"]
  - id: quench-fitted
    label: The seal has a quench
    part: seal-system
    role: context
    background: occasional
    question: Is steam, water or nitrogen piped to the air side of the seal?
    says:
      - $seal-quench ~ $seal|$seal-box|$lapped-face
      - plan 62|plan 02/62|plan 11/62|plan 21/62|plan 23/62|plan 32/62
      - steam + atmospheric side|air side|gland drain ~ $seal
    examples: ["seal flush: plan 62"]
  - id: flush-through-cyclone
    label: The flush passes through a cyclone separator
    part: seal-system
    role: context
    background: unusual
    question: Does the flush pass through a small cone-shaped separator?
    says:
      - plan 31|plan 41
      - cyclone|hydrocyclone + $seal-flush|$seal
    examples: ["seal flush: plan 31"]
  - id: chamber-vents-to-suction
    label: The seal chamber is piped back to suction
    part: seal-system
    role: context
    background: occasional
    says: [plan 13|plan 14|$seal-box .. back to suction]
    examples: ["seal flush: plan 13"]
  - id: barrier-pressurised
    label: The dual seal has a pressurised barrier
    part: seal-system
    role: context
    background: occasional
    implies: [dual-seal]
    says:
      - plan 53/54/74|plan 11/53|plan 32/53|barrier pressure|dual/double pressurized/pressurised $seal|
        pressurized/pressurised dual/double $seal
      - bladder accumulator|once through + $seal
    examples: ["seal flush: plan 53A"]
  - id: seal-unflushed
    label: The seal has no flush
    part: seal-system
    role: context
    background: unusual
    says:
      - no/without flush|unflushed|without auxiliary piping + UNLESS boiler|certificate|flush flow|flush pressure
        ~ $seal|$lapped-face
  - id: seal-supply-shared
    label: The flush or barrier supply also feeds other users
    part: seal-system
    not_with: [sealless]
    role: context
    background: unusual
    question: Does the flush or barrier supply also feed hoses, washers or other big users?
    says:
      - $seal-flush|$barrier + tee off|hang off|general service|utility .. main/header|plant nitrogen|common header|
        share
      - same main/header|feed .. hose|hose station|washdown|wash down ~ seal water|gland water|sealing water|
        external .. flush
  - id: seal-supply-changed
    label: The flush or barrier was changed to another liquid or source
    part: seal-system
    not_with: [sealless]
    role: context
    background: unusual
    says:
      - $seal-flush|barrier fluid/oil|buffer fluid + switch/change .. from/to|move to|used to
      - switch/change $seal-flush from/to
  - id: seal-piping-disturbed
    label: The trouble began after work on the seal piping
    part: seal-system
    not_with: [sealless]
    role: context
    background: unusual
    question: Were the seal tubing, pot, cooler or cyclone moved or renewed before the trouble began?
    says:
      - tubing|cyclone|$seal-cooler|$barrier|$seal-flush|reservoir + repipe|re pipe|redo|redone|reroute|relocate|renew|
        retube + UNLESS $bearing ~ $seal|gland
  - id: sealed-pressure-raised
    label: The pressure on the seal or gland has been raised
    part: history
    role: context
    background: unusual
    question: Has the suction or system pressure been raised since the seal or packing last did well?
    says:
      - put in series|add .. stage/booster|nitrogen pad|twice .. suction pressure|
        higher/raise/increase suction/system/inlet pressure|tower/$tank raise/taller|raise .. $tank/tower|
        $tank make taller|turn up from|raise .. from .. to $any-pressure-gauge + UNLESS level|$any-temperature ~ $seal|
        $packing-words|$oring|gland
  - id: sealed-pressure-lowered
    label: The pressure on the liquid has been lowered
    part: history
    role: context
    background: unusual
    says: [system/column/drum/vessel/tank/tower pressure + reduce|lower|drop|low ~ $seal]
