format: 1
title: Modular decomposition, whatever the tree
description: >
  Algorithm 2, O(n + m log n), on sparse prime graphs, cographs, deep trees and digraphs, and on
  their complements, with plain BFS as the floor. Each tree is checked against the planted one.
files:
  graph: [family, edges]
profiles:
  quick:
    grid:
      family: [prime, cograph, nested_primes, planted_digraph]
    parameters:
      edges: [2_000, 6_000, 20_000, 60_000, 200_000]
  full:
    grid:
      family: [prime, cograph, threshold, nested_primes, planted, prime_digraph, planted_digraph]
      edges: [1_000, 10_000, 100_000, 1_000_000, 10_000_000]
      seed: [1, 2, 3]
    parameters:
      repeats: 5
