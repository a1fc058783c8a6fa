"""From any input to a plain graph that is the same, or its complement: they share their modules.

This is all that Theorem 2 needs. In an undirected member of an outward class, each pair of a
complemented and an uncomplemented vertex has one of its two arcs in the base graph (Remark 4.1).
So the smaller of the two sets has at most 2m / n vertices, and their lists can be turned round.
"""

from typing import NamedTuple

import numpy as np

from graphsearch.complements.graph import ComplementedGraph, as_undirected, representation
from graphsearch.core.adjacency import MAX_INDEX, Adjacency, arcs, filled, vertex_count
from graphsearch.core.convert import GraphLike, compact, undirected
from graphsearch.core.errors import GraphSearchError
from graphsearch.core.graph import CompactGraph, adjacency
from graphsearch.core.jit import kernel
from graphsearch.modular.partitioning import Lists


class Plain(NamedTuple):
    """`graph`, or if `flipped` its complement."""

    graph: CompactGraph
    flipped: bool

    def lists(self) -> Lists:
        rows = adjacency(self.graph)
        if max(len(self.graph), self.graph.number_of_edges()) > MAX_INDEX // 2:
            raise GraphSearchError(f"this takes at most {MAX_INDEX // 2:,} vertices and arcs")
        return Lists(_both_ways(rows), 2) if self.graph.is_directed() else Lists(rows, 1)


def plain(G: GraphLike) -> Plain:
    """G in O(n + m) space. Refuses a complemented graph that is far from both its base graph
    and the complement of that."""
    if not isinstance(G, ComplementedGraph):
        return Plain(compact(G), False)
    lists, class_of, flip = representation(G)
    n, sizes = len(G), np.bincount(class_of, minlength=len(flip)).astype(np.int64)
    pairs = np.outer(sizes, sizes) - np.diag(sizes)
    flipped = bool(pairs[flip].sum() > pairs[~flip].sum())
    turned = (flip != flipped) & (pairs > 0)
    if pairs[turned].sum() > 2 * (n + len(lists.indices)):
        raise GraphSearchError(
            "this works on the complement of a graph or digraph, and on an undirected graph "
            "with some vertices complemented outward or inward; to_networkx() builds the arcs "
            "of any other, of which there may be n²"
        )
    if turned.any():
        codes = [np.repeat(np.arange(n, dtype=np.int64) * n, np.diff(lists.indptr)) + lists.indices]
        for a, b in np.argwhere(turned):
            tails, heads = (np.flatnonzero(class_of == c).astype(np.int64) for c in (a, b))
            codes.append(np.add.outer(tails * n, heads).ravel())
        differing = np.setxor1d(codes[0], np.concatenate(codes[1:]), assume_unique=True)
        tails, heads = np.divmod(differing, n)
        lists = adjacency(CompactGraph.from_numbers(G.labels, tails, heads, directed=True))
    return Plain(CompactGraph(lists, G.labels, G.is_directed()), flipped)


def plain_undirected(G: GraphLike) -> Plain:
    """`plain`, for algorithms on undirected graphs: the arcs must come in pairs."""
    return plain(as_undirected(G) if isinstance(G, ComplementedGraph) else undirected(G))


@kernel
def _both_ways(graph: Adjacency) -> Adjacency:
    """Row 2v has the successors of v, and row 2v + 1 its predecessors."""
    n = vertex_count(graph)
    indptr, free = filled(2 * n + 1, 0), filled(n, 0)
    for w in graph.indices:
        free[w] += 1
    indices = np.empty(2 * len(graph.indices), np.int32)
    for v in range(n):
        at = indptr[2 * v] + 0
        for arc in arcs(graph, v):
            indices[at] = graph.indices[arc]
            at += 1
        indptr[2 * v + 1], indptr[2 * v + 2] = at, at + free[v]
        free[v] = at
    for v in range(n):
        for arc in arcs(graph, v):
            w = graph.indices[arc]
            indices[free[w]] = v
            free[w] += 1
    return Adjacency(indptr, indices)
