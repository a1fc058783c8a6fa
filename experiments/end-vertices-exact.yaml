format: 1
title: End vertices of any graph
description: >
  All end vertices by the exact algorithms, against testing each of the n! permutations. The fitted
  base is the factor by which a vertex raises the time. Call overhead on small graphs lowers it, so
  a second view fits it from 14 vertices on.
files:
  graph: [family, vertices]
summary:
  - x: n
    xlabel: vertices
    model: exponential
    baseline: mcs
    versus: [mcs, mcs by n! permutations]
  - name: growth
    x: large_n
    xlabel: vertices
    model: exponential
    baseline: mcs
profiles:
  quick:
    grid:
      family: [spider, random]
    parameters:
      vertices: [4, 5, 6, 7, 10, 14, 16, 18, 20]
  full:
    grid:
      family: [spider, random]
      seed: [1, 2, 3]
    parameters:
      vertices: [4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 24]
      repeats: 3
      enumeration_limit: 9
      enumerated: [mcs, dfs]
