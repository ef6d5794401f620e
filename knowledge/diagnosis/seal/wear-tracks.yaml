# The track that the narrow face leaves on the wide one.
findings:
  - id: track-normal
    label: The wear track is even, and as wide as the narrow face
    part: seal
    role: effect
    says: [wear track|contact pattern|running track + even|normal|uniform|$fine + UNLESS $race|$bearing]
    source: seal-makers
  - id: track-wide
    label: The wear track is wider than the narrow face
    part: seal
    background: rare
    question: Is the wear track wider than the narrow face that runs on it?
    says:
      - track|contact pattern|wear pattern|wear band + wide|wider|widen|broad + UNLESS $bearing|ball|race ~ $seal|
        $lapped-face
    source: seal-makers
  - id: track-off-centre
    label: The wear track is off centre
    part: seal
    background: rare
    question: Is the wear track off centre on the wide face?
    says:
      - track|contact pattern|wear pattern + off center|eccentric|offset|lopsided|off to one side|not concentric
        + UNLESS $bearing|ball|race ~ $seal|$lapped-face|$seal-box
      - track + $lapped-face & off to one side
  - id: track-one-arc
    label: The faces touch over only part of the circle
    part: seal
    background: rare
    question: Does the wear track go only part of the way round?
    says:
      - $lapped-face|contact pattern + one arc|half circle|part circle|270|one side only|only one side|only half|
        contact/wear .. on one side + UNLESS $bearing|ball|race|$oring|$bushing ~ $seal|contact pattern|$lapped-face
  - id: track-high-spots
    label: The faces touch at two or more high spots
    part: seal
    background: rare
    says:
      - $lapped-face|contact pattern + high spot|two spot|two/three/four .. spot/patch|each bolt|patchy|wavy|saddle|
        not flat|out flat|warp|distort + UNLESS $rubber-part|$foot|$flange ~ $seal|$seal-box
    source: seal-makers
  - id: track-outer-edge
    label: The faces touch heavily at the outer edge only
    part: seal
    background: rare
    says:
      - contact|track|wear + at/on od|at/on outer edge/diameter|at/on outside edge/diameter + UNLESS $bearing|$impeller|
        $rubber-part ~ $lapped-face
      - $lapped-face + dish|concave|narrow track ~ UNLESS $other-faces
    source: seal-makers
  - id: track-inner-edge
    label: The faces touch heavily at the inner edge only
    part: seal
    background: rare
    says:
      - contact|track|wear|damage + at/on id|at/on inner edge/diameter|at/on inside edge/diameter + UNLESS $bearing|
        $impeller|$rubber-part ~ $lapped-face
      - $lapped-face + convex|thermal cone
    source: seal-makers
  - id: track-absent
    label: The faces have no wear track at all
    part: seal
    background: rare
    says: [no .. wear track|no contact pattern|$lapped-face never touch|$lapped-face not touch/meet/contact]

choices:
  - id: seal-wear-track
    part: seal
    picture: wear-track
    question: What does the wear track on the wide face look like?
    how: Lay the narrow face on the track and compare their widths, all the way round.
    options: [track-normal, track-wide, track-off-centre, track-one-arc, track-high-spots, track-outer-edge, track-inner-edge,
      track-absent]
