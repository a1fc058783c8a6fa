"""Seeded graph families. Vertex numbers and neighbour orders are shuffled."""

from graphsearch.generators.biconnected_graphs import biconnected, cycle, grid, nested_ears
from graphsearch.generators.chordal_graphs import chordal, interval, k_tree
from graphsearch.generators.modular_graphs import (
    Planted,
    cograph,
    nested_primes,
    planted,
    prime,
    threshold,
)
from graphsearch.generators.uniform import gnm

__all__ = [
    "Planted",
    "biconnected",
    "chordal",
    "cograph",
    "cycle",
    "gnm",
    "grid",
    "interval",
    "k_tree",
    "nested_ears",
    "nested_primes",
    "planted",
    "prime",
    "threshold",
]
