"""Is this an ordering of that search? And if not, which three vertices show it?"""

from collections.abc import Iterable
from typing import Any

import numpy as np

from graphsearch.complements.graph import (
    ComplementedGraph,
    as_complemented,
    as_undirected,
    representation,
    successors,
)
from graphsearch.complements.orderings import complemented_plus
from graphsearch.core.adjacency import Adjacency, Ints, positions, renumbered
from graphsearch.core.convert import GraphLike, undirected
from graphsearch.core.graph import adjacency
from graphsearch.searches.cardinality import is_mcs_order
from graphsearch.searches.orderings import PLUS_KERNELS, check_search


def is_search_ordering(G: GraphLike, order: Iterable[Any], search: str) -> bool:
    """Whether `search` can visit the vertices in this order. As fast as the search itself.

    It can iff the "+" search with the reverse of `order` as tie-break gives `order` back
    (Observation 3 of Beisegel et al.). An `order` that does not list every vertex once is
    an error. G may be a complemented graph for the searches that take one.

    Examples
    --------
    >>> path = [("a", "b"), ("b", "c"), ("c", "d")]
    >>> is_search_ordering(path, "bcad", "bfs"), is_search_ordering(path, "bcad", "dfs")
    (True, False)
    """
    check_search(search)
    if isinstance(G, ComplementedGraph):
        numbers = G.labels.permutation(order, "order")
        return np.array_equal(complemented_plus(search, as_undirected(G), numbers), numbers)
    graph = undirected(G)
    return is_search_order(adjacency(graph), graph.labels.permutation(order, "order"), search)


def is_search_order(graph: Adjacency, order: Ints, search: str) -> bool:
    """`is_search_ordering` for a permutation of vertex numbers."""
    if search == "mcs":
        return is_mcs_order(graph, order)
    return np.array_equal(PLUS_KERNELS[search](renumbered(graph, order)), np.arange(len(order)))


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
    graph = as_undirected(G) if isinstance(G, ComplementedGraph) else undirected(G)
    numbers = graph.labels.permutation(order, "order")
    position = positions(numbers)
    if isinstance(graph, ComplementedGraph):
        replay = position[complemented_plus(search, graph, numbers)]
    else:
        replay = PLUS_KERNELS[search](renumbered(adjacency(graph), numbers))
    wrong = np.flatnonzero(replay != np.arange(len(numbers)))
    if not len(wrong):
        return None
    # The search prefers c to b, and a is the visited vertex that decides between them.
    b, c = wrong[0], replay[wrong[0]]
    lists = representation(as_complemented(graph))
    of_b, of_c = (position[successors(lists, v)] for v in numbers[[b, c]])
    only_c = np.setdiff1d(of_c[of_c < b], of_b, assume_unique=True)
    a = only_c.max() if search.endswith("dfs") else only_c.min()
    return tuple(graph.labels.names(numbers[[a, b, c]]))
