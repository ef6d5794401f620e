sources:
  - id: bachus
    title: Bachus & Custodio, Know and Understand Centrifugal Pumps, Elsevier 2003
  - id: course
    title: "Industrial Compressors & Pump: Operation & Maintenance (course notes)"
  - id: henshaw
    title: Henshaw, in Understanding NPSH & Cavitation, Pumps & Systems
  - id: evans
    title: Evans, in Understanding NPSH & Cavitation, Pumps & Systems
  - id: elsey
    title: Elsey, in Understanding NPSH & Cavitation, Pumps & Systems
  - id: rudy
    title: Rudy, in Understanding NPSH & Cavitation, Pumps & Systems
  - id: walker
    title: Walker, Pump Selection, Ann Arbor Science 1973
  - id: guideline
    title: "Pumps: A General Design Guideline (PDH course 0010329)"
  - id: practice
    title: General practice (no published source checked)

  # Standards and manuals known at second hand: the titles say so, because the originals were not opened.
  - id: rotalign
    title: Prüftechnik ROTALIGN manual, alignment tolerances (second-hand summary)
  - id: iso-10816
    title: ISO 10816 vibration zones (second-hand summary)
  - id: iso-15243
    title: ISO 15243 bearing damage modes (second-hand summary)
  - id: iso-14224
    title: ISO 14224 failure codes (second-hand summary)
  - id: api-610
    title: API 610 (second-hand summary)
  - id: api-682
    title: API 682 arrangements and piping plans (second-hand summary)
  - id: hi
    title: Hydraulic Institute standards (second-hand summary)
  - id: vibration-chart
    title: Vibration signature charts (second-hand summary)
  - id: seal-makers
    title: Seal makers' failure and installation guides (second-hand summary)
  - id: oring-makers
    title: O-ring suppliers' material and failure guides (second-hand summary)
  - id: bearing-makers
    title: Bearing and lubrication guides (second-hand summary)
