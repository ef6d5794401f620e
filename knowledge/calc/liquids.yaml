liquid_properties:
  - {id: water, label: water, source: iapws, names: [h2o, fresh water, cold water, hot water, cooling water, chilled water, condensate, boiler feed water, feedwater, boiler feed]}
