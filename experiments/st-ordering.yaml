format: 1
title: st-ordering in one pass or two
description: >
  The eager algorithm (st_ordering) against Tarjan's two-pass lowpoint algorithm, compiled
  alike, with plain BFS as the floor.
files:
  graph: [family, edges]
summary:
  - baseline: two_pass
    versus: [eager, two_pass]
profiles:
  quick:
    parameters:
      family: [sparse, cycle, grid, dense, nested_ears]
      edges: [1_000, 3_000, 10_000, 30_000, 100_000, 300_000, 1_000_000]
  full:
    grid:
      family: [sparse, cycle, grid, dense, nested_ears]
      edges: [1_000, 10_000, 100_000, 1_000_000, 10_000_000]
      seed: [1, 2, 3]
    parameters:
      repeats: 5
