"""Partially complemented digraphs: their stacks, searches and connectivity."""

from graphsearch.complements.constructors import (
    bipartite_complemented,
    complement,
    complemented,
    minimal_representation,
    union,
)
from graphsearch.complements.graph import ComplementedGraph

__all__ = [
    "ComplementedGraph",
    "bipartite_complemented",
    "complement",
    "complemented",
    "minimal_representation",
    "union",
]
