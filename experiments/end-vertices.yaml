format: 1
title: End vertices in polynomial time
description: >
  One end-vertex query for each search, the recognition of the graph class included, with one LexBFS
  as the yardstick. Algorithm 1 runs with a priority queue, and in the paper's O(n²) form.
files:
  graph: [family, edges]
summary:
  - baseline: lex_bfs
    versus: [mcs end vertex, "mcs end vertex, O(n²)"]
profiles:
  quick:
    grid:
      family: [chordal, interval]
    parameters:
      edges: [1_000, 3_000, 10_000, 30_000, 100_000, 1_000_000]
      repeats: 2
  full:
    grid:
      family: [chordal, k_tree, interval]
      edges: [1_000, 10_000, 100_000, 1_000_000, 10_000_000]
      seed: [1, 2, 3]
    parameters:
      repeats: 5
      quadratic_limit: 100_000
