"""The end vertex problem (Cao, Wang, Rong and Wang, ISAAC 2019), in the caller's labels."""

from typing import Any

import numpy as np

from graphsearch.core.convert import GraphLike, undirected
from graphsearch.core.graph import adjacency
from graphsearch.endvertex.components import Components, locate
from graphsearch.endvertex.methods import LIMIT, check_options, choose
from graphsearch.searches.orderings import PLUS_KERNELS


def is_end_vertex(
    G: GraphLike, z: Any, search: str, *, method: str | None = None, limit: int = LIMIT
) -> bool:
    """Whether some ordering of `search` ends at z. Only the component of z matters.

    ================  =========  =======================  ===========  ================
    search            component  method                   source       time
    ================  =========  =======================  ===========  ================
    mcs               chordal    ``"two_sweeps"``         Algorithm 1  O((n + m) log n)
    lex_dfs, mns      chordal    ``"nested_separators"``  Lemma 14     O(n + m)
    bfs               interval   ``"distances"``          Algorithm 2  O(n + m)
    lex_bfs           interval   ``"two_sweeps"``         Section 6    O(n + m)
    dfs               interval   ``"hamiltonian_path"``   Figure 1     O(m + n log n)
    mcs mns bfs dfs   any        ``"exact"``              Theorem 4    O(2ⁿ n²)
    lex_bfs, lex_dfs  any        ``"exact"``              memoised     O(n! n)
    ================  =========  =======================  ===========  ================

    Parameters
    ----------
    method
        By default the polynomial one if it applies; `end_vertex_method` tells.
    limit
        The most vertices that the exact method is given. A run of more than a second shows its
        progress, and Ctrl-C stops it.

    Raises
    ------
    ExactLimitError
        At once, if only the exact method applies and the component is above the limit.
    NotChordalError, NotIntervalError
        If a `method` is forced on a component that it cannot take.

    Examples
    --------
    >>> import networkx as nx
    >>> fan = nx.Graph([(1, 2), (2, 3), (0, 1), (0, 2), (0, 3)])
    >>> is_end_vertex(fan, 0, "dfs"), is_end_vertex(fan, 0, "mcs")
    (True, False)
    """
    check_options(search, method, limit)
    component, last = locate(undirected(G), z)
    return choose(component, search, method, limit).is_end(component, last)


def ordering_ending_at(
    G: GraphLike, z: Any, search: str, *, method: str | None = None, limit: int = LIMIT
) -> list[Any] | None:
    """An ordering of `search` that ends at z, or None. Arguments are those of `is_end_vertex`.

    Examples
    --------
    >>> path = [("a", "b"), ("b", "c")]
    >>> ordering_ending_at(path, "a", "mcs"), ordering_ending_at(path, "b", "mcs")
    (['c', 'b', 'a'], None)
    """
    check_options(search, method, limit)
    graph = undirected(G)
    component, last = locate(graph, z)
    order = choose(component, search, method, limit).ordering(component, last)
    if order is None:
        return None
    order = component.members[order]
    if len(order) < len(graph):
        is_elsewhere = np.ones(len(graph), np.bool_)
        is_elsewhere[order] = False
        # Every LexBFS is an MNS, and takes linear time.
        everything = PLUS_KERNELS["lex_bfs" if search == "mns" else search](adjacency(graph))
        order = np.concatenate((everything[is_elsewhere[everything]], order))
    return graph.labels.names(order)


def end_vertices(
    G: GraphLike, search: str, *, method: str | None = None, limit: int = LIMIT
) -> set[Any]:
    """All vertices at which `search` can end. Arguments are those of `is_end_vertex`.

    Each component is recognised once, and its vertices share one table or one pass. For MCS on
    chordal graphs, and BFS and LexBFS on interval graphs, that takes O((n + m) log n) in all.

    Examples
    --------
    >>> from graphsearch import examples
    >>> sorted(end_vertices(examples.load("end-vertices-figure-2"), "mcs"))
    ['v1', 'v16', 'v17', 'v7', 'v8']
    """
    check_options(search, method, limit)
    graph = undirected(G)
    components = Components(graph)
    is_end = np.ones(len(graph), np.bool_)  # which is right for components of one or two vertices
    # Largest first, so that a refusal comes before any exponential work.
    for c in (-components.sizes).argsort(kind="stable")[: np.count_nonzero(components.sizes > 2)]:
        component = components[c]
        is_end[component.members] = choose(component, search, method, limit).ends(component)
    return set(graph.labels.names(is_end.nonzero()[0]))


def end_vertex_method(G: GraphLike, z: Any, search: str, *, limit: int = LIMIT) -> str:
    """The name of the method that `is_end_vertex` chooses, or its refusal. O(n + m).

    Examples
    --------
    >>> import networkx as nx
    >>> [end_vertex_method(G, 0, "mcs") for G in (nx.path_graph(4), nx.cycle_graph(4))]
    ['two_sweeps', 'exact']
    """
    check_options(search, None, limit)
    return choose(locate(undirected(G), z)[0], search, None, limit).name
