# Sketches, not to scale. knowledge/pictures_schema.py explains the shapes.
rub_scales:
  - {id: volute, reading: rub_angle, bottom: rub-straight-down}

pictures:
  - id: vane
    layout: zones
    caption: One vane, from its inlet at the eye to its outlet at the rim. Solid patches are damage.
    shapes:
      - line: [[-0.9, 0.1], [-0.8, 0.24], [-0.5, 0.38], [-0.1, 0.42], [0.3, 0.32], [0.65, 0.1], [0.9, -0.16], [0.8, -0.26],
          [0.55, -0.04], [0.25, 0.12], [-0.1, 0.2], [-0.45, 0.17], [-0.75, 0.07], [-0.9, 0.1]]
      - circle: [-0.55, -0.68, 0.27]
      - circle: [-0.55, -0.68, 0.06]
      - {circle: [0.45, -1.15, 0.65], arc: [-55, 55]}
    labels:
      Side seen through the eye: [-0.3, 0.85]
      Inlet: [-0.87, -0.1]
      Hidden side: [-0.1, -0.15]
      Outlet: [0.83, 0.32]
      Eye: [-0.13, -0.65]
      Shroud rim: [0.5, -0.95]

drawings:
  - id: pitting-visible-side
    at: [-0.65, 0.6]
    shapes: [{line: [[-0.8, 0.3], [-0.65, 0.38], [-0.45, 0.45]], width: 0.12}]
  - id: pitting-hidden-side
    at: [-0.55, -0.1]
    shapes: [{line: [[-0.74, 0.02], [-0.6, 0.07], [-0.42, 0.12]], width: 0.12}]
  - id: pitting-vane-outlet
    at: [0.48, -0.28]
    shapes: [{line: [[0.5, -0.07], [0.62, -0.16], [0.76, -0.29]], width: 0.12}]
  - id: pitting-one-sided
    at: [-0.93, -0.6]
    shapes: [{circle: [-0.55, -0.68, 0.2], arc: [230, 340], width: 0.13}]
  - id: shrouds-cracked-at-rim
    at: [0.75, -0.77]
    shapes: [{area: [[0.4, -0.5], [0.6, -0.52], [0.5, -0.65], [0.55, -0.7], [0.44, -0.84], [0.44, -0.66]]}]
