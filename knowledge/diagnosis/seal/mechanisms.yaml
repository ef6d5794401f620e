mechanisms:
  - id: face-film-lost
    name: The film between the seal faces is lost
    explanation: With no liquid between them, the faces overheat within seconds.
    signs: {faces-overheated: usually,
      seal-leaks: usually, faces-heat-checked: often, faces-heat-marked: often, gland-hot: often, seal-squeals: sometimes,
      carbon-dust: sometimes, oring-burnt-at-face: sometimes, carbon-pitted: sometimes, face-chipped: sometimes,
      face-cracked: sometimes, face-worn-away: sometimes, faces-scored: rarely, seal-drive-worn: rarely, oring-hard: rarely,
      oring-charred: sometimes, gland-leaks: sometimes, track-inner-edge: rarely, mechanical-seal: always}
    source: bachus ch. 14; seal-makers
  - id: faces-flashing
    name: The liquid boils between the seal faces
    explanation: Each burst of vapour blows the faces apart, and they slam shut again.
    background: rare
    signs: {seal-pops: usually, carbon-pitted: often, face-chipped: often, gland-frosted: sometimes, face-film-lost: usually}
    source: bachus ch. 14; seal-makers
  - id: faces-abraded
    name: Hard particles grind the seal faces
    explanation: Grit beds into the softer face and cuts the harder one like a lap.
    signs: {seal-fouled: usually,
      seal-leaks: usually, faces-scored: usually, face-worn-away: often, grit-in-faces: often, solids-in-chamber: often,
      face-chipped: rarely, gland-leaks: sometimes, mechanical-seal: always}
    source: seal-makers
  - id: seal-hang-up
    name: The seal hangs up
    explanation: The sprung face can no longer follow the shaft or its own wear, so the faces stay open.
    signs: {seal-fouled: usually,
      seal-leaks: usually, seal-stuck: usually, springs-clogged: often, gland-leaks: sometimes, mechanical-seal: always}
    source: bachus ch. 14
  - id: seal-fretting
    name: The seal flexes on every turn
    explanation: To keep the faces together, the sliding o-ring and drive pins scrub to and fro millions of times a day.
    signs: {seal-leaks: usually, sleeve-fretted: often, seal-drive-worn: often, track-wide: often, leaks-only-running: sometimes,
      metal-bellows-cracked: rarely, oring-abraded: often, seal-stuck: rarely, seal-wobbles: sometimes,
      gland-leaks: sometimes, mechanical-seal: always}
    source: bachus ch. 14
  - id: secondary-seal-fails
    name: An o-ring or other rubber part stops sealing
    explanation: The liquid gets past the rubber while the lapped faces stay sound.
    background: occasional
    signs: {seal-leaks: usually, faces-undamaged: often, casing-leaks: sometimes, gland-leaks: sometimes,
      leaks-at-standstill: sometimes, track-normal: sometimes, leaks-under-sleeve: rarely, rubber-failed: often,
      leaks-at-many-joints: sometimes}
    source: bachus ch. 14
