"""Is this an ordering of that search? And if not, which three vertices show it?"""

from collections.abc import Iterable
from typing import Any

import numpy as np

from graphsearch.core.adjacency import Adjacency, Ints, positions, renumbered
from graphsearch.core.convert import GraphLike, undirected
from graphsearch.core.graph import adjacency
from graphsearch.searches.cardinality import is_mcs_order
from graphsearch.searches.orderings import PLUS_KERNELS, check_search


def is_search_ordering(G: GraphLike, order: Iterable[Any], search: str) -> bool:
    """Whether `search` can visit the vertices in this order. As fast as the search itself.

    It can iff the "+" search with the reverse of `order` as tie-break gives `order` back
    (Observation 3 of Beisegel et al.). An `order` that does not list every vertex once is
    an error.

    Examples
    --------
    >>> path = [("a", "b"), ("b", "c"), ("c", "d")]
    >>> is_search_ordering(path, "bcad", "bfs"), is_search_ordering(path, "bcad", "dfs")
    (True, False)
    """
    check_search(search)
    graph = undirected(G)
    return is_search_order(adjacency(graph), graph.labels.permutation(order, "order"), search)


def is_search_order(graph: Adjacency, order: Ints, search: str) -> bool:
    """`is_search_ordering` for a permutation of vertex numbers."""
    if search == "mcs":
        return is_mcs_order(graph, order)
    return _first_departure(graph, order, search) is None


def four_point_violation(
    G: GraphLike, order: Iterable[Any], search: str
) -> tuple[Any, Any, Any] | None:
    """A triple that breaks the four-point condition of `search`, or None if `order` meets it.

    Corneil and Krueger (2008; Lemmas 1 and 2 of Beisegel et al.) characterise the orderings
    of a search: whenever a < b < c, ac is an edge and ab is not, b has a neighbour d with

    ===========  ==================================
    ``bfs``      d < a
    ``dfs``      a < d < b
    ``lex_bfs``  d < a, and dc is no edge
    ``lex_dfs``  a < d < b, and dc is no edge
    ===========  ==================================

    The result is an (a, b, c) without such a d, found in the time of the search.

    Examples
    --------
    >>> four_point_violation([("a", "b"), ("b", "c"), ("c", "d")], "bcad", "dfs")
    ('c', 'a', 'd')
    """
    check_search(search, ("bfs", "dfs", "lex_bfs", "lex_dfs"))
    graph = undirected(G)
    numbers = graph.labels.permutation(order, "order")
    departure = _first_departure(adjacency(graph), numbers, search)
    if departure is None:
        return None
    # c has a better label than b, and a is the visited vertex that decides between them.
    b, c = departure
    (indptr, indices), position = adjacency(graph), positions(numbers)
    of_b, of_c = (position[indices[indptr[v] : indptr[v + 1]]] for v in numbers[[b, c]])
    only_c = np.setdiff1d(of_c[of_c < b], of_b, assume_unique=True)
    a = only_c.max() if search.endswith("dfs") else only_c.min()
    return tuple(graph.labels.names(numbers[[a, b, c]]))


def _first_departure(graph: Adjacency, order: Ints, search: str) -> tuple[int, int] | None:
    """The first position that the search cannot follow, and that of the vertex it prefers."""
    replay = PLUS_KERNELS[search](renumbered(graph, order))
    wrong = np.flatnonzero(replay != np.arange(len(order)))
    return (int(wrong[0]), int(replay[wrong[0]])) if len(wrong) else None
