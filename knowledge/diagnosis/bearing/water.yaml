terms:
  - {id: milky, kind: condition, says: [milky, milk, milkshake, emulsify, emulsion, creamy, mayonnaise, mayo, latte, cloudy, hazy]}

findings:
  - id: oil-milky
    label: Oil is milky or cloudy
    part: lubricant
    background: rare
    question: Is the oil milky or cloudy?
    how: Look through the sight glass, or drain a little into a clear jar.
    about: [oil, lubricant]
    says: [$lubricant + $milky]
    source: bachus ch. 11
    examples: [oil looks like a milkshake]

causes:
  - id: washdown-water-in-oil
    code: lubricant-water
    name: Wash-down or rain water in the oil
    explanation: Water gets past the housing seals or the breather, breaks the oil film and rusts the races.
    origin: design
    signs: {oil-milky: usually, oil-film-lost: often}
    look_alikes:
      lubricant-excess: Foam from too high a level clears when a sample stands; water does not, and spits on a hot plate.
    confirm: Put a drop of the oil on a hot plate at about 160 °C. Water makes it crackle.
    confirm_warning: Wear eye protection, and do it away from anything that can burn.
    now: ["Drain and flush the housing, inspect the bearings, and refill with dry oil."]
    lasting: [Fit labyrinth or face-type housing seals and a closed breather., Keep hoses off the bearing housing.]
    verify: A sample taken a month later is clear and does not crackle.
    iso_mechanism: "5.2"
    iso_cause: "1.0"
    source: bachus ch. 11
    examples: [bearing is noisy and the oil has gone milky]
