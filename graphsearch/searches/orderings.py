"""The six searches, in the caller's labels."""

from collections.abc import Callable, Iterable
from typing import Any

from graphsearch.complements.graph import ComplementedGraph, as_undirected
from graphsearch.complements.orderings import complemented_plus
from graphsearch.core.adjacency import Adjacency, Ints
from graphsearch.core.convert import GraphLike, undirected
from graphsearch.core.errors import GraphSearchError, brief
from graphsearch.core.graph import adjacency
from graphsearch.searches.cardinality import mcs_order, mcs_plus_order
from graphsearch.searches.lexicographic import free_lex_bfs_order, lex_bfs_order, lex_dfs_order
from graphsearch.searches.neighborhood import mns_order
from graphsearch.searches.plain import bfs_order, dfs_order
from graphsearch.searches.ties import preference, run_plus

PLUS_KERNELS: dict[str, Callable[[Adjacency], Ints]] = {
    "bfs": lambda graph: bfs_order(graph, 0),
    "dfs": lambda graph: dfs_order(graph, 0),
    "lex_bfs": lex_bfs_order,
    "lex_dfs": lex_dfs_order,
    "mcs": mcs_plus_order,
    "mns": mns_order,
}
"""For each search, the kernel in which the lowest vertex wins every tie, given sorted lists."""

SEARCHES = tuple(PLUS_KERNELS)

# Without a tie-break, these need no renumbering.
_FREE_KERNELS = {
    "bfs": bfs_order,
    "dfs": dfs_order,
    "lex_bfs": free_lex_bfs_order,
    "mcs": mcs_order,
}


def bfs(G: GraphLike, start: Any = None, *, tie_break: Iterable[Any] | None = None) -> list[Any]:
    """Breadth-first search, in O(n + m).

    Parameters
    ----------
    G
        An undirected graph. After each component the search goes on with the next.
        `bfs`, `dfs` and `lex_bfs` also take a complemented graph, in time linear in its base.
    start
        The first vertex. By default the last of `tie_break`, or else the first of G.
    tie_break
        All vertices; among tied candidates the rightmost wins (BFS+). By default,
        neighbours are taken in the graph's neighbour order.

    Returns
    -------
    list
        The vertices in visiting order.

    Examples
    --------
    >>> square = [("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")]
    >>> bfs(square)
    ['a', 'b', 'd', 'c']
    >>> bfs(square, "a", tie_break="abcd")
    ['a', 'd', 'b', 'c']
    """
    return _ordering("bfs", G, start, tie_break)


def dfs(G: GraphLike, start: Any = None, *, tie_break: Iterable[Any] | None = None) -> list[Any]:
    """Depth-first search, in O(n + m). Arguments and result are those of `bfs`.

    Examples
    --------
    >>> dfs([("a", "b"), ("a", "c"), ("b", "d")])
    ['a', 'b', 'd', 'c']
    """
    return _ordering("dfs", G, start, tie_break)


def lex_bfs(
    G: GraphLike, start: Any = None, *, tie_break: Iterable[Any] | None = None
) -> list[Any]:
    """Lexicographic breadth-first search (Rose, Tarjan and Lueker 1976), in O(n + m).

    Of two vertices, the one adjacent to the *earliest* visited vertex that tells them apart
    goes first. Arguments and result are those of `bfs`; without `tie_break`, ties fall
    in a way that is repeatable but follows no simple rule.

    Examples
    --------
    >>> from graphsearch import examples
    >>> "".join(lex_bfs(examples.load("lexdfs-figure-1"), tie_break="abcdefghijs"))
    'sdcbahgfeji'
    """
    return _ordering("lex_bfs", G, start, tie_break)


def lex_dfs(
    G: GraphLike, start: Any = None, *, tie_break: Iterable[Any] | None = None
) -> list[Any]:
    """Lexicographic depth-first search (Corneil and Krueger 2008), in O(n + m log n).

    Of two vertices, the one adjacent to the *latest* visited vertex that tells them apart
    goes first. Arguments and result are those of `bfs`; without `tie_break`, the first
    vertex of G wins a tie.

    Examples
    --------
    >>> from graphsearch import examples
    >>> "".join(lex_dfs(examples.load("lexdfs-figure-1"), tie_break="abcdefghijs"))
    'sdchgjifeba'
    """
    return _ordering("lex_dfs", G, start, tie_break)


def mcs(G: GraphLike, start: Any = None, *, tie_break: Iterable[Any] | None = None) -> list[Any]:
    """Maximum cardinality search (Tarjan and Yannakakis 1984), in O(n + m).

    A vertex with the most visited neighbours goes next. Arguments and result are those of
    `bfs`. With `tie_break` it takes O((n + m) log n); without, ties fall in a way that is
    repeatable but follows no simple rule.

    Examples
    --------
    >>> mcs([("a", "b"), ("a", "c"), ("a", "d"), ("b", "d")])
    ['a', 'b', 'd', 'c']
    """
    return _ordering("mcs", G, start, tie_break)


def mns(G: GraphLike, start: Any = None, *, tie_break: Iterable[Any] | None = None) -> list[Any]:
    """Maximal neighbourhood search (Corneil and Krueger 2008).

    A vertex whose set of visited neighbours is maximal under inclusion goes next. Arguments
    and result are those of `lex_dfs`. O(n²m) at worst, but near-linear on trees, cliques
    and graphs of small degree. Every `mcs` ordering is an MNS ordering, and takes linear time.

    Examples
    --------
    >>> mns([("a", "b"), ("a", "c"), ("a", "d"), ("b", "d")])
    ['a', 'b', 'd', 'c']
    """
    return _ordering("mns", G, start, tie_break)


def check_search(search: object, known: Iterable[str] = SEARCHES) -> None:
    """Refuse anything but the name of a search."""
    if not isinstance(search, str) or search not in known:
        raise GraphSearchError(f"search must be one of {', '.join(known)}; got {brief(search)}")


def _ordering(search: str, G: GraphLike, start: Any, tie_break: Iterable[Any] | None) -> list[Any]:
    if isinstance(G, ComplementedGraph):
        preferred = preference(G.labels, start, tie_break)
        return G.labels.names(complemented_plus(search, as_undirected(G), preferred))
    graph = undirected(G)
    labels = graph.labels
    if tie_break is None and search in _FREE_KERNELS:
        first = 0 if start is None else labels.number(start, "start vertex")
        return labels.names(_FREE_KERNELS[search](adjacency(graph), first))
    preferred = preference(labels, start, tie_break)
    return labels.names(run_plus(PLUS_KERNELS[search], adjacency(graph), preferred))
