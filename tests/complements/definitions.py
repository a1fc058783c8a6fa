"""Complemented graphs built arc by arc, and the answers checked from their definitions."""

import random
from functools import cache
from itertools import combinations, permutations, product

import networkx as nx
import numpy as np
import pytest

import graphsearch as gs
from tests.graphs import relabelled


def subsets(items):
    return [c for k in range(len(items) + 1) for c in combinations(items, k)]


def digraph(vertices, arcs):
    D = nx.DiGraph()
    D.add_nodes_from(vertices)
    D.add_edges_from(arcs)
    return D


def arcs_of(G):
    return {(u, v) for u in G for v in G.neighbors(u)}


def built(G, flipped):
    """The digraph that differs from G at the pairs for which `flipped` holds."""
    return digraph(G, (p for p in permutations(G, 2) if G.has_edge(*p) != bool(flipped(*p))))


def stored_as(D, class_of, flip):
    """The graph D as a ComplementedGraph with these classes and flips."""
    of = dict(zip(D, class_of))
    base = built(D, lambda u, v: flip[of[u]][of[v]])
    if arcs_of(base) == arcs_of(base.reverse()):
        base = base.to_undirected()
    return gs.ComplementedGraph(base, np.array(class_of, int), flip)


def disguised(D, rng):
    """D under random flips between one to four classes."""
    classes = range(rng.randint(1, 4))
    flip = [[rng.random() < 0.5 for _ in classes] for _ in classes]
    return stored_as(D, [rng.choice(classes) for _ in D], flip)


def random_graphs(count, *, directed, largest=14):
    """Pairs of a graph, of any density and with unsortable labels, and a random source."""
    for seed in range(count):
        rng = random.Random(seed)
        n, density = rng.randint(0, largest), rng.choice([0.05, 0.1, 0.2, 0.5, 0.85, 0.95])
        yield relabelled(nx.gnp_random_graph(n, density, seed, directed), seed), rng


@cache
def small_digraphs():
    """Every digraph of up to four vertices, up to isomorphism."""
    found = []
    for n in range(5):
        pairs, seen = list(permutations(range(n), 2)), set()
        for arcs in map(frozenset, subsets(pairs)):
            if arcs not in seen:
                found.append(digraph(range(n), sorted(arcs)))
                seen |= {frozenset((p[u], p[v]) for u, v in arcs) for p in permutations(range(n))}
    return found


def reach(D):
    """For each vertex, those that it has a path to, itself included."""
    reached = {v: {v, *D[v]} for v in D}
    for via, v in product(D, D):
        if via in reached[v]:
            reached[v] |= reached[via]
    return reached


def assert_forest(D, forest, search, start=None):
    """Replay a search: the active vertex is the first, or last, with an unvisited neighbour."""
    assert len(forest.order) == len(D)
    unvisited, visited = list(D), []
    for v in forest.order:
        active = [u for u in visited if any(w in D[u] for w in unvisited)]
        if active:
            assert forest.parent[v] == active[0 if search == "bfs" else -1]
            assert v in D[forest.parent[v]]
        else:
            assert v not in forest.parent
            assert v == (unvisited[0] if visited or start is None else start)
        unvisited.remove(v)
        visited.append(v)


def assert_strong_components(D, components):
    reached = reach(D)
    expected = {frozenset(w for w in reached[v] if v in reached[w]) for v in D}
    assert len(components) == len(expected) and set(map(frozenset, components)) == expected
    rank = {v: i for i, component in enumerate(components) for v in component}
    assert all(rank[u] <= rank[v] for u, v in arcs_of(D))


def is_walk(D, vertices):
    return all(vertices[i] in D[vertices[i - 1]] for i in range(1, len(vertices)))


def assert_sorted_or_cyclic(D, F):
    """Check both functions for dags, whichever way the answer goes."""
    reached = reach(D)
    if any(u in reached[v] for u, v in arcs_of(D)):
        for function in (gs.topological_sort, gs.longest_path):
            with pytest.raises(gs.NotAcyclicError) as caught:
                function(F)
            cycle = caught.value.cycle
            assert len(set(cycle)) == len(cycle) > 1 and is_walk(D, cycle + cycle[:1])
        return
    order, path = gs.topological_sort(F), gs.longest_path(F)
    assert len(order) == len(D) and set(order) == set(D)
    assert all(order.index(u) < order.index(v) for u, v in arcs_of(D))
    ends, most = set(D), 0
    while ends:
        ends, most = {w for v in ends for w in D[v]}, most + 1
    assert is_walk(D, path) and len(path) == most


def blocks(G):
    """The maximal sets of two or more vertices that stay connected without any one of them."""

    def is_connected(vertices):
        return nx.is_connected(G.subgraph(vertices))

    found = []
    for S in map(frozenset, reversed(subsets(list(G)))):
        is_new = len(S) > 1 and not any(block > S for block in found)
        if is_new and is_connected(S) and all(is_connected(S - {v}) for v in S):
            found.append(S)
    return set(found)
