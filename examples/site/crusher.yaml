findings:
  - id: near-crusher
    label: The pump stands in the crusher house
    part: service
    role: context
    says: [crusher house|crusher building|by crusher]

  # A known id changes only the fields given, and `+` adds to a list.
  - id: oil-milky
    says+: [$lubricant + flat white]

limits:
  - id: bearing-temperature
    value: 75 C

guidance:
  - id: crusher-breather
    text: Fit the filtered breather kept in stores for crusher-house pumps.

rules:
  - id: crusher-house-bearings
    all: [near-crusher]
    any: [bearing-failed, bearing_temperature > limit:bearing-temperature]
    advise: [crusher-breather]
    because: Bearings in the crusher house breathe rock dust.
    example: pump in the crusher house, bearing at 80 C

causes:
  - id: washdown-water-in-oil
    lasting+: [Ask the cleaning crew to keep the lance off the bearing housings.]
