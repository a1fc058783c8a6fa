"""Seeded graph families. Vertex numbers and neighbour orders are shuffled."""

from graphsearch.generators.chordal_graphs import chordal, interval, k_tree
from graphsearch.generators.uniform import gnm

__all__ = ["chordal", "gnm", "interval", "k_tree"]
