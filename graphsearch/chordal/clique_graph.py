"""The weighted clique graph of a chordal graph (Galinier, Habib and Paul 1995)."""

from collections.abc import Iterable
from itertools import combinations, product
from numbers import Integral
from typing import Any

import networkx as nx
import numpy as np

from graphsearch.chordal.cliques import (
    Clique,
    chordal_cliques,
    memberships,
    named_cliques,
    named_separators,
)
from graphsearch.core.convert import GraphLike, undirected
from graphsearch.core.errors import GraphSearchError, brief


def weighted_clique_graph(G: GraphLike, *, max_edges: int = 5_000_000) -> nx.Graph:
    """The maximal cliques, two of them joined iff what they share separates the rest of them.

    This is the C(G) of Cao et al., and the union of all clique trees, which are its maximum
    spanning trees. It is not the clique intersection graph: two cliques may meet and yet have no
    edge. Cliques of different components have none.

    Parameters
    ----------
    max_edges
        There may be Θ(n²) edges, as for a star. They are counted first, and more are refused.

    Returns
    -------
    networkx.Graph
        Like `clique_tree`: on frozensets, with ``separator`` and ``weight`` on each edge.

    Raises
    ------
    NotChordalError
        With the ``hole`` that shows it.

    Examples
    --------
    >>> fan = [(1, 2), (2, 3), (3, 4), (0, 1), (0, 2), (0, 3), (0, 4)]
    >>> [sorted(S) for _, _, S in weighted_clique_graph(fan).edges(data="separator")]
    [[0, 2], [0, 3]]
    """
    if not isinstance(max_edges, Integral):
        raise GraphSearchError(f"max_edges must be a whole number, not {brief(max_edges)}")
    graph = undirected(G)
    cliques = chordal_cliques(graph)
    members, separators = named_cliques(graph, cliques), named_separators(graph, cliques)
    parent, (bounds, shared) = cliques.parent.tolist(), cliques.separators
    starts, holders = memberships(cliques)
    popularity = np.diff(starts)

    sides: dict[Clique, list[list[Clique]]] = {}
    count = 0
    for c, separator in enumerate(separators):
        if separator and separator not in sides:
            positions = shared[bounds[c] : bounds[c + 1]]
            rarest = positions[popularity[positions].argmin()]
            nearby = holders[starts[rarest] : starts[rarest + 1]].tolist()
            # The cliques that hold the separator are a subtree. Cut it where it is the label.
            top: dict[int, int] = {}
            groups: dict[int, list[Clique]] = {}
            for k in (k for k in nearby if separator <= members[k]):
                top[k] = top[parent[k]] if separator < separators[k] else k
                groups.setdefault(top[k], []).append(members[k])
            sides[separator] = list(groups.values())
            count += (len(top) ** 2 - sum(len(group) ** 2 for group in groups.values())) // 2
            if count > max_edges:
                raise GraphSearchError(
                    f"the weighted clique graph has at least {count:,} edges, but max_edges is "
                    f"{max_edges:,}; clique_tree() has the same separators in linear size"
                )

    C = nx.Graph()
    C.add_nodes_from(members)
    for separator, parts in sides.items():
        for one, other in combinations(parts, 2):
            C.add_edges_from(product(one, other), separator=separator, weight=len(separator))
    return C


def known_clique(cliques: Iterable[Clique], vertices: Iterable[Any]) -> Clique:
    """`vertices` as a frozenset, if it is among the maximal `cliques`."""
    try:
        clique = frozenset(vertices)
    except TypeError:
        clique = None
    if clique is None or clique not in cliques:
        raise GraphSearchError(f"{brief(vertices)} is not a maximal clique of the graph")
    return clique
