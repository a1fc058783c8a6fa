import pickle
from itertools import combinations, permutations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

import graphsearch as gs
from tests.chordal.families import (
    intersection_graph,
    random_chordal_graph,
    random_interval_graph,
    with_simplicial_vertices,
)
from tests.graphs import atlas, clique, graphs, path, relabelled, star


def is_asteroidal(G, triple):
    def joined(x, y, z):
        rest = G.subgraph(set(G) - {z, *G[z]})
        return x in rest and y in rest and nx.has_path(rest, x, y)

    return all(joined(*triple[i:], *triple[:i]) for i in range(3))


def certified_answer(G):
    """What `is_interval` says, once the certificate has been checked."""
    try:
        model, cliques = gs.interval_model(G), gs.clique_path(G)
    except gs.NotIntervalError as error:
        if error.hole is None:
            assert is_asteroidal(G, error.asteroidal_triple)
        else:
            assert error.asteroidal_triple is None
            assert nx.is_isomorphic(G.subgraph(error.hole), nx.cycle_graph(max(4, len(error.hole))))
        assert not gs.is_interval(G)
        return False
    assert list(model) == list(G)
    H = intersection_graph([range(left, right + 1) for left, right in model.values()])
    assert nx.utils.edges_equal(nx.relabel_nodes(H, dict(enumerate(G))).edges, G.edges)
    assert cliques == [
        {v for v, (left, right) in model.items() if left <= i <= right} for i in range(len(cliques))
    ]
    assert len(set(cliques)) == len(cliques)
    assert set(cliques) == set(map(frozenset, nx.find_cliques(G)))
    assert gs.is_interval(G)
    return True


def test_every_graph_of_up_to_seven_vertices():
    sizes = [len(G) for G in atlas(7) if certified_answer(relabelled(G))]
    assert [sizes.count(n) for n in range(8)] == [1, 1, 2, 4, 10, 27, 92, 369]


@given(graphs(10))
def test_agrees_with_lekkerkerker_and_boland(G):
    expected = nx.is_chordal(G) and not any(is_asteroidal(G, t) for t in combinations(G, 3))
    assert certified_answer(G) == expected


def test_the_vertex_order_does_not_matter():
    edges = [(0, 1), (1, 2), (2, 3), (1, 4), (2, 4), (1, 5), (2, 5)]
    for order in permutations(range(6)):
        G = nx.empty_graph(order)
        G.add_edges_from(edges)
        assert gs.is_interval(G)


@pytest.mark.parametrize(("n", "count"), [(12, 150), (40, 40), (300, 4)])
def test_interval_graphs_with_twins_and_modules(n, count):
    assert all(certified_answer(random_interval_graph(n, seed)) for seed in range(count))


@pytest.mark.parametrize(("n", "count"), [(12, 150), (40, 60), (200, 6)])
def test_chordal_graphs_that_are_nearly_interval(n, count):
    answers = {
        certified_answer(with_simplicial_vertices(random_interval_graph(n, seed), 2, seed))
        for seed in range(count)
    }
    assert answers == {True, False}


def test_random_chordal_graphs():
    assert {certified_answer(random_chordal_graph(13, seed)) for seed in range(150)} == {
        True,
        False,
    }


@pytest.mark.parametrize("length", [1, 2, 5, 40])
def test_the_two_infinite_families_of_obstructions(length):
    net, tent = nx.path_graph(length + 3), nx.path_graph(length + 3)
    net.add_edges_from([("hub", "tip"), *(("hub", v) for v in range(1, length + 2))])
    tent.add_edges_from([("a", "b"), ("a", "tip"), ("b", "tip"), ("a", 0), ("b", length + 2)])
    tent.add_edges_from((hub, v) for hub in "ab" for v in range(1, length + 2))
    for G in (net, tent):
        with pytest.raises(gs.NotIntervalError, match="asteroidal triple") as error:
            gs.clique_path(G)
        copy = pickle.loads(pickle.dumps(error.value))
        assert set(copy.asteroidal_triple) == {0, "tip", length + 2}


@pytest.mark.parametrize(("family", "n"), [(path, 10**6), (star, 10**6), (clique, 1500)])
def test_worst_cases_finish(family, n):
    assert gs.is_interval(family(n))


def test_a_large_model_has_exactly_the_edges():
    G = gs.generators.interval(50_000, 500_000, seed=1)
    left, right = np.array(list(gs.interval_model(G).values())).T
    u, v = G.edge_array().T
    assert ((left[u] <= right[v]) & (left[v] <= right[u])).all()
    apart = np.searchsorted(np.sort(right), left).sum()
    assert 50_000 * 49_999 // 2 - apart == 500_000


def test_a_deep_asteroidal_triple():
    n = 200_000
    G = gs.CompactGraph.from_edges([*path(n).edge_array(), (n // 2, n), (n, n + 1)])
    with pytest.raises(gs.NotIntervalError) as error:
        gs.interval_model(G)
    low, high, tip = sorted(error.value.asteroidal_triple)
    assert (low < n // 2 - 1, high > n // 2 + 1, tip) == (True, True, n + 1)
