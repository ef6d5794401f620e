sources:
  - id: benchmarks
    title: Published pump reliability surveys and benchmarks (second-hand summary)
  - id: pipe-chart
    title: A plastic pipe maker's chemical resistance chart (second-hand summary)
  - id: aco
    title: ACO Pipe, Seal Material Data
    url: http://acopipe.com/seal-material-data-2/
