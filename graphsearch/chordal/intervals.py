"""Interval graphs, with a certificate either way: a model, or a hole or an asteroidal triple."""

from typing import Any

from graphsearch.chordal.asteroidal import asteroidal_triple
from graphsearch.chordal.cliques import Clique, Cliques, cliques_along
from graphsearch.chordal.elimination import elimination_fault, find_hole
from graphsearch.chordal.path_refinement import Model, arrange
from graphsearch.core.adjacency import NONE, Adjacency, positions
from graphsearch.core.convert import GraphLike, undirected
from graphsearch.core.errors import GraphSearchError, brief
from graphsearch.core.graph import CompactGraph, adjacency
from graphsearch.searches.lexicographic import free_lex_bfs_order


class NotIntervalError(GraphSearchError):
    """The graph has a `hole` or else an `asteroidal_triple`; the other attribute is None.

    In an asteroidal triple, each two vertices are joined by a path that avoids the third and
    its neighbours. Interval graphs are the graphs with neither (Lekkerkerker and Boland 1962).
    """

    def __init__(
        self, hole: list[Any] | None = None, asteroidal_triple: tuple[Any, ...] | None = None
    ) -> None:
        cause = (
            f"{brief(hole)} is a chordless cycle of length {len(hole)}"
            if hole
            else f"{brief(asteroidal_triple)} is an asteroidal triple"
        )
        super().__init__(f"the graph is not an interval graph: {cause}")
        self.hole = hole
        self.asteroidal_triple = asteroidal_triple


def is_interval(G: GraphLike) -> bool:
    """Whether G is the intersection graph of intervals on a line. O(n + m).

    It is iff it is chordal and its maximal cliques can be arranged in a path. Partition
    refinement arranges them (Habib, McConnell, Paul and Viennot 2000), and the path is verified.

    Examples
    --------
    >>> import networkx as nx
    >>> is_interval(nx.star_graph(3)), is_interval(nx.balanced_tree(3, 2))
    (True, False)
    """
    cliques = _lex_bfs_cliques(adjacency(undirected(G)))
    return cliques is not None and arrange(cliques) is not None


def clique_path(G: GraphLike) -> list[Clique]:
    """The maximal cliques, so ordered that those holding any one vertex are consecutive.

    O(n + m); a refusal takes O((n + m) log n).

    Raises
    ------
    NotIntervalError
        With a ``hole`` or an ``asteroidal_triple``.

    Examples
    --------
    >>> [sorted(K) for K in clique_path([(1, 2), (2, 3), (3, 4), (2, 4), (4, 5)])]
    [[1, 2], [2, 3, 4], [4, 5]]
    """
    graph = undirected(G)
    left, right, length = require_model(graph)
    path: list[list[Any]] = [[] for _ in range(length)]
    for v, start, stop in zip(graph.nodes, left.tolist(), (right + 1).tolist()):
        for clique in path[start:stop]:
            clique.append(v)
    return list(map(frozenset, path))


def interval_model(G: GraphLike) -> dict[Any, tuple[int, int]]:
    """A closed interval for each vertex; two of them meet iff their vertices are adjacent.

    The ends are the indices in `clique_path` of the first and last clique with the vertex.
    O(n + m); a refusal takes O((n + m) log n).

    Raises
    ------
    NotIntervalError
        With a ``hole`` or an ``asteroidal_triple``.

    Examples
    --------
    >>> interval_model([("a", "b"), ("b", "c"), ("c", "d")])
    {'a': (0, 0), 'b': (0, 1), 'c': (1, 2), 'd': (2, 2)}
    """
    graph = undirected(G)
    left, right, _ = require_model(graph)
    return dict(zip(graph.nodes, zip(left.tolist(), right.tolist())))


def find_model(graph: Adjacency) -> Model | None:
    """A model by vertex number, or None if this is no interval graph."""
    cliques = _lex_bfs_cliques(graph)
    if cliques is None or (model := arrange(cliques)) is None:
        return None
    position = positions(cliques.order)
    return Model(model.left[position], model.right[position], model.length)


def require_model(graph: CompactGraph) -> Model:
    """A model by vertex number, or NotIntervalError."""
    model = find_model(adjacency(graph))
    if model is not None:
        return model
    cliques = _lex_bfs_cliques(adjacency(graph))
    if cliques is None:
        raise NotIntervalError(hole=find_hole(graph))
    raise NotIntervalError(asteroidal_triple=tuple(graph.labels.names(asteroidal_triple(cliques))))


def _lex_bfs_cliques(graph: Adjacency) -> Cliques | None:
    order = free_lex_bfs_order(graph, 0)
    return cliques_along(graph, order) if elimination_fault(graph, order)[0] == NONE else None
