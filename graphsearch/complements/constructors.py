"""The ways to make a complemented graph. None builds the arcs that it stands for."""

from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any

import numpy as np

from graphsearch.complements.graph import (
    MAX_CLASSES,
    ComplementedGraph,
    as_complemented,
    outward_form,
    representation,
    restricted,
)
from graphsearch.complements.representation import Representation, listed_between_classes
from graphsearch.core.adjacency import MAX_INDEX, NONE, Adjacency, Bools, Ints, arcs, filled
from graphsearch.core.convert import GraphLike, compact
from graphsearch.core.errors import GraphSearchError, brief
from graphsearch.core.graph import CompactGraph, adjacency
from graphsearch.core.jit import kernel
from graphsearch.core.labels import Labels

Pattern = tuple[Ints, Bools]
"""The class of each vertex, and the flips between classes."""

# Four classes, for two yes-or-no properties of a vertex.
_FIRST, _SECOND = np.array([[0, 1, 0, 1], [0, 0, 1, 1]], np.bool_)


def complemented(
    G: GraphLike, outward: Iterable[Any] = (), inward: Iterable[Any] = ()
) -> ComplementedGraph:
    """G with the arcs out of some vertices, and into some, complemented (Definition 1.1). O(n).

    Parameters
    ----------
    G
        A graph, a digraph or a complemented graph. An edge counts as two arcs.
    outward
        The vertices whose outgoing arcs and non-arcs change places.
    inward
        Likewise for incoming arcs. With both, the complementation is two-way, and a pair
        from `outward` to `inward` changes twice. With the same set twice, it is symmetric.

    Examples
    --------
    >>> import networkx as nx
    >>> F = complemented(nx.DiGraph(["ab", "bc", "cd"]), outward="a")
    >>> F.neighbors("a"), F.neighbors("b")
    (['c', 'd'], ['c'])
    >>> complemented(nx.path_graph(4), outward=[0], inward=[0]).to_networkx().edges
    EdgeView([(0, 2), (0, 3), (1, 2), (2, 3)])
    """
    F = as_complemented(G)
    class_of = _members(F.labels, outward, "outward") + 2 * _members(F.labels, inward, "inward")
    return _flipped(F, (class_of, _FIRST[:, None] ^ _SECOND))


def complement(G: GraphLike) -> ComplementedGraph:
    """The complement of G, which is G complemented at every vertex (Theorem 6). O(n).

    Examples
    --------
    >>> complement(CompactGraph.from_edges([(0, 1)], n=1_000_000)).number_of_edges()
    499999499999
    """
    F = as_complemented(G)
    return ComplementedGraph(F.base, F.class_of, ~F.flip)


def bipartite_complemented(
    G: GraphLike, left: Iterable[Any], outward: Iterable[Any]
) -> ComplementedGraph:
    """A mixed bipartite representation (Section 6.2). O(n + m).

    Every arc of G joins `left` and the other vertices. The list of a vertex in `outward`
    holds its non-neighbours on the other side. No side ever gets an arc inside it.

    Examples
    --------
    >>> matching = [("a", "x"), ("b", "y"), ("c", "z")]
    >>> F = bipartite_complemented(matching, left="abc", outward="abcxyz")
    >>> F.neighbors("a"), F.is_directed()
    (['y', 'z'], False)
    """
    base = compact(G)
    side = _members(base.labels, left, "left")
    sides = Representation(adjacency(base), side, np.zeros((2, 2), np.bool_))
    if listed_between_classes(sides).trace():
        pairs = base.edge_array()
        inside = base.labels.names(pairs[(side[pairs[:, 0]] == side[pairs[:, 1]]).argmax()])
        raise GraphSearchError(f"both ends of {brief(tuple(inside))} are on the same side")
    class_of = side + 2 * _members(base.labels, outward, "outward")
    flip = _SECOND[:, None] & (_FIRST[:, None] != _FIRST)
    return ComplementedGraph(base, *_fewest_classes(class_of, flip))


def minimal_representation(G: GraphLike) -> ComplementedGraph:
    """The same graph on the smallest base of its outward class (Remark 3.2). O(n + m).

    A vertex is complemented iff it has arcs to more than half of the others.

    Examples
    --------
    >>> import networkx as nx
    >>> F = minimal_representation(nx.star_graph(5))
    >>> F.outward, F.base.number_of_edges()
    ([0], 5)
    """
    F = as_complemented(G)
    lists, was_outward = outward_form(F)
    others, lengths = len(F) - 1, np.diff(lists.indptr).astype(np.int64)
    outward = 2 * np.where(was_outward, others - lengths, lengths) > others
    base = CompactGraph(_inverted(lists, outward != was_outward), F.labels, directed=True)
    return ComplementedGraph(base, outward, [[False, False], [True, True]])


def union(*graphs: GraphLike) -> ComplementedGraph:
    """The graph with the arcs of all `graphs`, which have the same vertices (Theorem 14).

    A union is again a complemented graph, so every algorithm takes it. A pair that is on
    no list is an arc iff some part flips it, and the listed pairs are looked up one by one.
    Any number of outward and inward members need four classes together. For k of them, all
    on the base G or its transpose, this takes O(k(n + m)).

    Examples
    --------
    >>> import networkx as nx
    >>> F = complemented(nx.DiGraph(["ab", "bc"]), outward="a")
    >>> union(F, F.transpose()).to_networkx().edges
    EdgeView([('a', 'c'), ('b', 'c')])
    """
    if not graphs:
        raise GraphSearchError("a union needs at least one graph")
    return reduce(_union_of_two, map(as_complemented, graphs))


def _union_of_two(F: ComplementedGraph, H: ComplementedGraph) -> ComplementedGraph:
    if F.labels is not H.labels and F.nodes != H.nodes:
        if strays := [v for A, B in ((F, H), (H, F)) for v in A if v not in B]:
            raise GraphSearchError(
                f"the graphs of a union must have the same vertices; one lacks {brief(strays[0])}"
            )
        H = restricted(H, H.labels.numbers(F.nodes))
    first, second = representation(F), representation(H)
    if len(first.lists.indices) + len(second.lists.indices) > MAX_INDEX:
        raise GraphSearchError(f"the lists of a union hold at most {MAX_INDEX:,} entries")
    pattern = _combined(first[1:], second[1:], np.logical_or)
    base = CompactGraph(_united_lists(first, second), F.labels, directed=True)
    return ComplementedGraph(base, *pattern)


def _members(labels: Labels, vertices: Iterable[Any], role: str) -> Ints:
    """1 for each of `vertices`, 0 for the others."""
    member = np.zeros(len(labels), np.int32)
    member[labels.numbers(vertices, role)] = 1
    return member


def _flipped(F: ComplementedGraph, pattern: Pattern) -> ComplementedGraph:
    return ComplementedGraph(F.base, *_combined(representation(F)[1:], pattern, np.logical_xor))


def _combined(first: Pattern, second: Pattern, join: Callable[[Bools, Bools], Bools]) -> Pattern:
    """The pattern that flips a pair of vertices as `join` says, given what these two do."""
    count = len(first[1]) * len(second[1])
    flip = join(first[1][:, None, :, None], second[1][None, :, None, :]).reshape(count, count)
    return _fewest_classes(first[0] * np.int32(len(second[1])) + second[0], flip)


def _fewest_classes(class_of: Ints, flip: Bools) -> Pattern:
    """Drop the empty classes, and merge those with the same row and column."""
    used = np.flatnonzero(np.bincount(class_of, minlength=len(flip)))
    among_used = flip[np.ix_(used, used)]
    merged: dict[bytes, int] = {}
    name = np.zeros(len(flip), np.int32)
    name[used] = [
        merged.setdefault(row.tobytes() + column.tobytes(), len(merged))
        for row, column in zip(among_used, among_used.T)
    ]
    if len(merged) > MAX_CLASSES:
        raise GraphSearchError(
            f"this needs {len(merged)} classes of vertices, and a complemented graph has at most "
            f"{MAX_CLASSES}; to_networkx() builds the arcs of the parts instead"
        )
    fewer = np.zeros((len(merged), len(merged)), np.bool_)
    fewer[np.ix_(name[used], name[used])] = among_used
    return name[class_of], fewer


@kernel
def _inverted(lists: Adjacency, chosen: Bools) -> Adjacency:
    """Replace each chosen list, which holds at least half of the vertices, by the rest."""
    n = len(chosen)
    indptr = np.zeros(n + 1, np.int32)
    indices = np.empty(len(lists.indices), np.int32)
    listed_by = filled(n, NONE)
    count = 0
    for v in range(n):
        for arc in arcs(lists, v):
            if chosen[v]:
                listed_by[lists.indices[arc]] = v
            else:
                indices[count] = lists.indices[arc]
                count += 1
        for w in range(n if chosen[v] else 0):
            if w != v and listed_by[w] != v:
                indices[count] = w
                count += 1
        indptr[v + 1] = count
    return Adjacency(indptr, indices[:count].copy())


@kernel
def _united_lists(first: Representation, second: Representation) -> Adjacency:
    """The listed pairs at which the union differs from what its flips alone would give."""
    n = len(first.class_of)
    indptr = np.zeros(n + 1, np.int32)
    indices = np.empty(len(first.lists.indices) + len(second.lists.indices), np.int32)
    in_first, in_second = filled(n, NONE), filled(n, NONE)
    count = 0
    for v in range(n):
        stop = count
        for arc in arcs(first.lists, v):
            indices[stop] = w = first.lists.indices[arc]
            in_first[w] = v
            stop += 1
        for arc in arcs(second.lists, v):
            indices[stop] = w = second.lists.indices[arc]
            in_second[w] = v
            stop += in_first[w] != v
        for candidate in range(indptr[v], stop):
            indices[count] = w = indices[candidate]
            one = first.flip[first.class_of[v], first.class_of[w]]
            two = second.flip[second.class_of[v], second.class_of[w]]
            is_arc = (one != (in_first[w] == v)) | (two != (in_second[w] == v))
            count += is_arc != (one | two)
        indptr[v + 1] = count
    return Adjacency(indptr, indices[:count])
