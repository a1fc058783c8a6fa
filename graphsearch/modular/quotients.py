"""All prime quotients of an undirected graph, side by side in one graph (Section 12)."""

from typing import NamedTuple

import numpy as np

from graphsearch.core.adjacency import NONE, Adjacency, Ints, arcs, filled
from graphsearch.core.graph import adjacency
from graphsearch.core.jit import kernel
from graphsearch.modular.partitioning import Lists, Partitioning, partition
from graphsearch.modular.plain import Plain
from graphsearch.modular.tree import PRIME, Tree, decompose


class Quotients(NamedTuple):
    """A graph on the nodes of `tree`, with the stored edges between children of prime nodes.

    The children of the i-th prime node are the *block* `starts[i]` … `ends[i] - 1`.
    """

    tree: Tree
    graph: Adjacency
    starts: Ints
    ends: Ints
    representative: Ints  # by node: its last leaf

    def numbering(self) -> Ints:
        return np.arange(len(self.representative), dtype=np.int32)

    def refine(self, order: Ints, flipped: bool) -> Partitioning:
        """Partition every block down to single nodes, from the first in `order`."""
        return partition(Lists(self.graph, 1), order, self.starts, self.ends, flipped)


def prime_quotients(source: Plain) -> Quotients:
    """The quotients of `source.graph`, which has a vertex. O(n + m log n)."""
    tree = decompose(source.lists(), False)
    primes = np.flatnonzero(tree.kind == PRIME)
    starts, ends = tree.first_child[primes], tree.first_child[primes + 1]
    representative = tree.leaves[tree.start + tree.size - 1]
    graph = _between_siblings(adjacency(source.graph), representative, starts, ends)
    return Quotients(tree, graph, starts, ends, representative)


@kernel
def _between_siblings(
    graph: Adjacency, representative: Ints, starts: Ints, ends: Ints
) -> Adjacency:
    """Each list is read once, for the highest node that its vertex represents. A last child
    shares its representative with its parent, so its list is put together from its siblings'."""
    nodes = len(representative)
    node_of = filled(len(graph.indptr) - 1, NONE)
    for node in range(nodes - 1, -1, -1):
        node_of[representative[node]] = node
    indptr, indices = filled(nodes + 1, 0), np.empty(len(graph.indices), np.int32)
    beside_last = filled(nodes, NONE)
    at = 0
    for block in range(len(starts)):
        start, last, count = starts[block], ends[block] - 1, 0
        for node in range(start, last):
            for arc in arcs(graph, representative[node]):
                w = graph.indices[arc]
                if start <= node_of[w] < last:
                    indices[at] = node_of[w]
                    at += 1
                elif w == representative[last]:
                    indices[at], beside_last[count] = last, node
                    at, count = at + 1, count + 1
            indptr[node + 1] = at
        for i in range(count):
            indices[at + i] = beside_last[i]
        at += count
        indptr[last + 1] = at
    for node in range(nodes):
        indptr[node + 1] = max(indptr[node + 1], indptr[node])
    return Adjacency(indptr, indices[:at])


@kernel
def leaves_in_order(tree: Tree, order: Ints) -> Ints:
    """The vertices from left to right, once siblings are rearranged as in `order`."""
    start, leaves = filled(len(order), 0), filled(len(tree.leaves), NONE)
    for node in range(len(order)):
        at = start[node] + 0
        if tree.size[node] == 1:
            leaves[at] = tree.leaves[tree.start[node]]
        for i in range(tree.first_child[node], tree.first_child[node + 1]):
            start[order[i]] = at
            at += tree.size[order[i]]
    return leaves
