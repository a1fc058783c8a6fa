"""End vertices and the structure behind them, from the definitions."""

from itertools import combinations

import networkx as nx

import graphsearch as gs
from tests.searches.definitions import allowed


def last_vertices(G, search):
    """The last vertex of every ordering, by growing all of them."""
    orders = [()]
    for _ in range(len(G) - 1):
        orders = [(*order, v) for order in orders for v in allowed(G, order, search)]
    return {v for order in orders for v in G if v not in order}


def witnessed(G, search, vertices=None, **options):
    """The vertices that get a yes, each of which must come with a valid ordering."""
    graph, found = gs.compact(G), set()
    for z in G if vertices is None else vertices:
        order = gs.ordering_ending_at(graph, z, search, **options)
        assert gs.is_end_vertex(graph, z, search, **options) is (order is not None)
        if order is not None:
            assert order[-1] == z
            assert gs.is_search_ordering(graph, order, search)
            found.add(z)
    return found


def separates(G, separator, u, v):
    return not nx.has_path(nx.restricted_view(G, separator, []), u, v)


def is_minimal_separator(G, separator, u, v):
    return separates(G, separator, u, v) and not any(
        separates(G, separator - {s}, u, v) for s in separator
    )


def clique_graph(G):
    C = nx.empty_graph(map(frozenset, nx.find_cliques(G)))
    for K, L in combinations(C, 2):
        if K & L and all(is_minimal_separator(G, K & L, x, y) for x in K - L for y in L - K):
            C.add_edge(K, L, separator=K & L, weight=len(K & L))
    return C


def figure_2():
    return gs.examples.load("end-vertices-figure-2")


def named(*numbers):
    return frozenset(f"v{i}" for i in numbers)
