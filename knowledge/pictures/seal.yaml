# Sketches, not to scale. knowledge/pictures_schema.py explains the shapes.
pictures:
  - id: oring
    layout: tiles
    caption: Each o-ring is sliced through, or seen from the side. A new one is round and smooth.
  - id: wear-track
    layout: tiles
    caption: The wide face, seen square on. The solid band is the track that the narrow face has worn.
    shapes: [{circle: [0, 0, 1]}, {circle: [0, 0, 0.3]}]

drawings:
  - id: oring-swollen  # The inner line is a new one.
    shapes: [{circle: [0, 0, 1], fill: true}, {circle: [0, 0, 0.6], width: 0.16, erase: true}]
  - id: oring-soft
    shapes:
      - circle: [0, 0.1, 0.6]
        fill: true
      - area: [[-0.55, 0], [-0.7, -0.4], [-1, -0.6], [-0.6, -0.65], [-0.5, -1], [-0.35, -0.65], [0.25, -0.65], [0.35, -0.9],
          [0.5, -0.65], [1, -0.6], [0.7, -0.35], [0.55, 0]]
  - id: oring-hard  # Bent, it snaps.
    shapes:
      - {circle: [0, -0.7, 0.85], arc: [-90, 90], width: 0.5}
      - {area: [[-0.35, 0.6], [0.35, 0.6], [0.05, -0.3], [-0.05, -0.3]], erase: true}
  - id: oring-set
    shapes: [{area: [[-0.7, 0.45], [0.7, 0.45], [0.85, 0.2], [0.85, -0.2], [0.7, -0.45], [-0.7, -0.45], [-0.85, -0.2], [-0.85, 0.2]]}]
  - id: oring-extruded
    shapes:
      - {circle: [-0.25, 0, 0.65], fill: true}
      - area: [[-0.25, 0.65], [1, 0.65], [0.9, 0.45], [0.75, 0.55], [0.65, 0.3], [0.5, 0.45], [0.4, 0]]
  - id: oring-blistered
    shapes:
      - {circle: [0, 0, 0.75], fill: true}
      - {circle: [0.55, 0.55, 0.32]}
      - {circle: [-0.7, -0.4, 0.28]}
      - {circle: [-0.25, 0.25, 0.17], fill: true, erase: true}
      - {circle: [0.25, -0.25, 0.2], fill: true, erase: true}
  - id: oring-crazed
    shapes:
      - {line: [[-1, 0], [1, 0]], width: 0.8}
      - {line: [[-0.7, 0.5], [-0.7, 0]], erase: true}
      - {line: [[-0.35, 0.5], [-0.35, -0.1]], erase: true}
      - {line: [[0, 0.5], [0, 0.1]], erase: true}
      - {line: [[0.35, 0.5], [0.35, -0.1]], erase: true}
      - {line: [[0.7, 0.5], [0.7, 0]], erase: true}
  - id: oring-cut
    shapes: [{circle: [0, 0, 0.75], fill: true}, {area: [[0.15, 0.9], [0.05, 0.05], [0.9, 0.35], [0.9, 0.9]], erase: true}]
  - id: oring-twisted
    shapes:
      - {line: [[-1, 0], [1, 0]], width: 0.8}
      - {line: [[-1, -0.45], [-0.45, 0.45]], width: 0.16, erase: true}
      - {line: [[-0.3, -0.45], [0.25, 0.45]], width: 0.16, erase: true}
      - {line: [[0.4, -0.45], [0.95, 0.45]], width: 0.16, erase: true}

  - {id: track-normal, shapes: [{circle: [0, 0, 0.65], width: 0.2}]}
  - {id: track-wide, shapes: [{circle: [0, 0, 0.65], width: 0.45}]}
  - {id: track-off-centre, shapes: [{circle: [0.2, 0.1, 0.65], width: 0.2}]}
  - {id: track-one-arc, shapes: [{circle: [0, 0, 0.65], arc: [-60, 130], width: 0.26}]}
  - id: track-high-spots
    shapes:
      - {circle: [0, 0, 0.65], arc: [55, 125], width: 0.3}
      - {circle: [0, 0, 0.65], arc: [235, 305], width: 0.3}
  - {id: track-outer-edge, shapes: [{circle: [0, 0, 0.8], width: 0.14}]}
  - {id: track-inner-edge, shapes: [{circle: [0, 0, 0.46], width: 0.14}]}
  - {id: track-absent}
