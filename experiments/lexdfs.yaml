format: 1
title: Three ways to LexDFS
description: >
  Algorithm 4 (lex_dfs_chordal, linear) against partition refinement for any graph (lex_dfs,
  O(n + m log n)) and the textbook label algorithm (quadratic), with plain BFS as the floor.
files:
  graph: [family, edges]
summary:
  - versus: [lex_dfs_chordal, lex_dfs]
profiles:
  quick:
    grid:
      family: [chordal, k_tree, interval]
    parameters:
      edges: [1_000, 3_000, 10_000, 30_000, 100_000, 300_000, 1_000_000]
  full:
    grid:
      family: [chordal, k_tree, interval]
      edges: [1_000, 10_000, 100_000, 1_000_000, 10_000_000]
      seed: [1, 2, 3]
    parameters:
      repeats: 5
      textbook_limit: 100_000
