"""Partially complemented digraphs: their stacks, searches and connectivity.

Theorems are those of Dahlhaus, Gustedt and McConnell, "Partially Complemented Representations
of Digraphs" (2002). In every bound, n and m count the base graph.
"""

from graphsearch.complements.acyclic import longest_path, topological_sort
from graphsearch.complements.connectivity import (
    biconnected_components,
    strongly_connected_components,
)
from graphsearch.complements.constructors import (
    bipartite_complemented,
    complement,
    complemented,
    minimal_representation,
    union,
)
from graphsearch.complements.forests import bfs_forest, dfs_forest
from graphsearch.complements.graph import ComplementedGraph
from graphsearch.complements.stacks import ComplementStack, SetComplementStack
from graphsearch.complements.steps import ComplementStep, complement_dfs_steps

__all__ = [
    "ComplementStack",
    "ComplementStep",
    "ComplementedGraph",
    "SetComplementStack",
    "bfs_forest",
    "biconnected_components",
    "bipartite_complemented",
    "complement",
    "complement_dfs_steps",
    "complemented",
    "dfs_forest",
    "longest_path",
    "minimal_representation",
    "strongly_connected_components",
    "topological_sort",
    "union",
]
