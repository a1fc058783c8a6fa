format: 1
title: Implicit against built
description: >
  Strong components and depth-first search on a complemented sparse graph: from its lists, and
  with SciPy and NetworkX on the graph it stands for. The same call on the base graph is the floor.
files:
  graph: [family, vertices]
summary:
  - x: n
    baseline: base graph
    versus: [implicit, scipy]
  - name: memory
    x: n
    y: peak_bytes
    baseline: base graph
    versus: [implicit, build + scipy]
profiles:
  quick:
    grid:
      family: [complement, half_outward]
    parameters:
      vertices: [100, 200, 400, 1_000, 2_000, 10_000, 50_000]
  full:
    grid:
      family: [complement, half_outward]
      vertices: [100, 300, 1_000, 3_000, 10_000, 100_000, 1_000_000]
      seed: [1, 2, 3]
    parameters:
      repeats: 5
      scipy_limit: 10_000
      networkx_limit: 1_000
