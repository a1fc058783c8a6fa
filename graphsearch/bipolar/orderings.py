"""st-orderings, ears and bipolar orientations, in the caller's labels."""

from itertools import pairwise
from typing import Any

import numpy as np

from graphsearch.bipolar.eager import ears_after_st, order_of_all_blocks, st_order
from graphsearch.core.adjacency import NONE, Adjacency, Ints, arcs, filled, vertex_count
from graphsearch.core.convert import GraphLike, undirected
from graphsearch.core.errors import GraphSearchError, brief
from graphsearch.core.graph import CompactGraph, adjacency
from graphsearch.core.jit import kernel


def st_ordering(G: GraphLike, s: Any, t: Any) -> list[Any]:
    """An st-ordering of the block that holds st, in O(n + m) (Brandes 2002, Theorem 2).

    It starts with s and ends with t, and every other vertex has a neighbour on either side
    of it. One depth-first pass finds it, without lowpoints and in the graph's neighbour
    order. Each subtree of that search is an interval of the result (Corollary 3).

    Parameters
    ----------
    G
        An undirected graph. It need not be biconnected, nor connected.
    s, t
        Two different vertices. A missing edge st counts as present.

    Returns
    -------
    list
        The vertices of the block: all of G iff G with the edge st is biconnected.

    See Also
    --------
    eager_st_steps : the same run edge by edge, also on implicit and infinite graphs.

    Examples
    --------
    >>> from graphsearch import examples
    >>> "".join(st_ordering(examples.load("st-ordering-figure-1"), "s", "t"))
    'sabefcdght'
    >>> st_ordering([(0, 1), (1, 2), (2, 3)], 0, 2)
    [0, 1, 2]
    """
    graph = undirected(G)
    return graph.labels.names(st_order(adjacency(graph), *poles(graph, s, t)))


def st_orientation(G: GraphLike, s: Any, t: Any) -> list[tuple[Any, Any]]:
    """The edges of the block of st, directed along `st_ordering` (Corollary 1). O(n + m).

    The arcs form no cycle; s is their only source and t their only sink. The first arc is
    always (s, t), since a missing edge st counts as present. Tails follow the ordering.

    Examples
    --------
    >>> st_orientation([("s", "t"), ("t", "a"), ("a", "s"), ("a", "b")], "s", "t")
    [('s', 't'), ('s', 'a'), ('a', 't')]
    """
    graph = undirected(G)
    source, sink = poles(graph, s, t)
    tails, heads = _rising_arcs(adjacency(graph), st_order(adjacency(graph), source, sink))
    others = (tails != source) | (heads != sink)
    return _named_arcs(graph, np.append(source, tails[others]), np.append(sink, heads[others]))


def open_ear_decomposition(G: GraphLike, s: Any, t: Any) -> list[list[Any]]:
    """The block of st as a sequence of open ears (Theorem 1). O(n + m).

    The first ear is ``[s, t]``, whether G has that edge or not. Each later one is a path
    whose two ends, and no other vertices, lie on earlier ears: it runs down the DFS tree and
    returns by one back edge. Trivial ears are included, so every edge is on exactly one ear.

    Examples
    --------
    >>> from graphsearch import examples
    >>> G = examples.load("st-ordering-figure-1")
    >>> ["".join(ear) for ear in open_ear_decomposition(G, "s", "t")]
    ['st', 'tgfbs', 'ght', 'bas', 'beg', 'fcdg', 'ds']
    """
    graph = undirected(G)
    ends = poles(graph, s, t)
    vertices, bounds = ears_after_st(adjacency(graph), *ends)
    names = graph.labels.names(vertices)
    ears = [[graph.nodes[v] for v in ends]]
    ears += [names[start:stop] for start, stop in pairwise(bounds.tolist())]
    return ears


def block_orientation(G: GraphLike) -> list[tuple[Any, Any]]:
    """An acyclic orientation of any graph that is bipolar in each block (Section 5). O(n + m).

    Each component has one source, its first vertex, and at most one sink for each of its
    blocks. A connected graph with b blocks thus has at most b + 1 sources and sinks together.

    Examples
    --------
    >>> block_orientation([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")])
    [('a', 'b'), ('a', 'c'), ('c', 'b'), ('c', 'd')]
    """
    graph = undirected(G)
    if len(graph) == 0:
        return []
    lists = adjacency(graph)
    return _named_arcs(graph, *_rising_arcs(lists, order_of_all_blocks(lists)))


def is_biconnected(G: GraphLike) -> bool:
    """Whether G is connected and has no cut vertex, without lowpoints (Section 5). O(n + m).

    That holds iff the st-ordering of any one edge lists every vertex. As in NetworkX, a
    single edge is biconnected and a single vertex is not.

    Examples
    --------
    >>> is_biconnected([(0, 1), (1, 2), (2, 0)]), is_biconnected([(0, 1), (1, 2)])
    (True, False)
    """
    lists = adjacency(undirected(G))
    n = vertex_count(lists)
    if n == 0 or not arcs(lists, 0):
        return False
    return len(st_order(lists, 0, int(lists.indices[0]))) == n


def poles(graph: CompactGraph, s: Any, t: Any) -> tuple[int, int]:
    """The numbers of s and t, which must be two different vertices of the graph."""
    source, sink = graph.labels.number(s, "source s ="), graph.labels.number(t, "sink t =")
    if source == sink:
        raise same_poles(s)
    return source, sink


def same_poles(vertex: Any) -> GraphSearchError:
    return GraphSearchError(f"s and t must be different vertices, but both are {brief(vertex)}")


def _named_arcs(graph: CompactGraph, tails: Ints, heads: Ints) -> list[tuple[Any, Any]]:
    return list(zip(graph.labels.names(tails), graph.labels.names(heads)))


@kernel
def _rising_arcs(graph: Adjacency, order: Ints) -> tuple[Ints, Ints]:
    """Tails and heads of the edges within `order`, each from its earlier end (Lemma 2)."""
    position = filled(vertex_count(graph), NONE)
    for i in range(len(order)):
        position[order[i]] = i
    tails = np.empty(len(graph.indices) // 2 + 1, np.int32)
    heads = np.empty(len(tails), np.int32)
    count = 0
    for i in range(len(order)):
        for arc in arcs(graph, order[i]):
            # Always write, and keep only what rises: there is no branch to mispredict.
            tails[count], heads[count] = order[i], graph.indices[arc]
            count += position[graph.indices[arc]] > i
    return tails[:count], heads[:count]
