import pickle
import random
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

import graphsearch as gs
from graphsearch.generators.modular_graphs import nested_primes, planted
from tests.graphs import atlas, cycle, graphs, path, relabelled, star
from tests.modular.definitions import is_contradiction, is_transitive, outwardly_complemented


def certified_comparability(G, given_as):
    try:
        order = gs.transitive_ordering(given_as)
    except gs.NotComparabilityError as error:
        assert is_contradiction(G, error.forcing)
        assert not error.in_complement
        assert not gs.is_comparability(given_as)
        return False
    assert is_transitive(G, order)
    assert gs.is_comparability(given_as)
    return True


def certified_permutation(G, given_as):
    try:
        top, bottom = gs.permutation_model(given_as)
    except gs.NotComparabilityError as error:
        assert is_contradiction(nx.complement(G) if error.in_complement else G, error.forcing)
        assert not gs.is_permutation(given_as)
        return False
    place = {v: i for i, v in enumerate(bottom)}
    assert set(top) == set(bottom) == set(G)
    assert all(G.has_edge(u, v) == (place[u] > place[v]) for u, v in combinations(top, 2))
    assert gs.is_permutation(given_as)
    return True


@pytest.mark.parametrize("implicit", [False, True])
def test_every_small_graph_gets_evidence_and_the_counts_are_as_published(implicit):
    comparability, permutation = [0] * 8, [0] * 8
    for i, G in enumerate(atlas(7)):
        G = relabelled(G, i)
        given_as = gs.complement(nx.complement(G)) if implicit else gs.compact(G)
        comparability[len(G)] += certified_comparability(G, given_as)
        permutation[len(G)] += certified_permutation(G, given_as)
    assert comparability[6:] == [144, 824]
    assert permutation[6:] == [142, 776]


@given(graphs(12))
def test_members_of_an_outward_class(G):
    outward = list(G)[: G.number_of_edges() % (len(G) + 1)]
    member = gs.complemented(outwardly_complemented(G, outward), outward)
    certified_comparability(G, member)
    certified_permutation(G, member)


@pytest.mark.parametrize("dimension", [2, 3, 5])
def test_random_partial_orders_and_near_misses(dimension):
    for seed in range(15):
        points = np.random.default_rng(seed).random((50, dimension))
        G = nx.from_numpy_array((points[:, None] < points).all(axis=2))
        assert certified_comparability(G, G)
        assert certified_comparability(G, gs.complement(nx.complement(G)))
        assert certified_permutation(G, G) or dimension > 2
        G.add_edge(*random.Random(seed).choice(list(nx.non_edges(G))))
        certified_comparability(G, G)
        certified_comparability(G, gs.complement(nx.complement(G)))


def test_graphs_with_many_prime_nodes():
    G = nested_primes(30).to_networkx()
    assert certified_comparability(G, G) and certified_permutation(G, G)
    for seed in range(40):
        G = planted(30, 150, seed=seed).graph.to_networkx()
        certified_comparability(G, G)
        certified_permutation(G, gs.complement(nx.complement(G)))


def test_the_complement_of_a_long_path():
    n = 10**6
    order = np.array(gs.transitive_ordering(gs.complement(path(n))))
    # No edge of a path may pass over a vertex that is adjacent to neither of its ends.
    assert np.abs(np.diff(np.argsort(order))).max() <= 3
    assert len(np.unique(order)) == n


def test_a_hub_in_a_prime_graph_does_not_make_the_check_quadratic():
    n = 200_000
    fan = np.concatenate((path(n).edge_array() + 1, star(n).edge_array()))
    G = gs.CompactGraph.from_edges(fan)
    assert gs.is_permutation(G) and gs.is_comparability(G) and gs.is_comparability(gs.complement(G))


def test_a_long_odd_cycle_is_its_own_evidence():
    G = cycle(5001)
    with pytest.raises(gs.NotComparabilityError, match="forces the next") as caught:
        gs.transitive_ordering(G)
    assert is_contradiction(G.to_networkx(), pickle.loads(pickle.dumps(caught.value)).forcing)
    assert len(str(caught.value)) < 400
    assert sorted(gs.transitive_ordering(G, verify=False)) == list(G)


@pytest.mark.parametrize(
    "function", [gs.transitive_ordering, gs.is_comparability, gs.is_permutation]
)
def test_digraphs_must_have_their_arcs_in_pairs(function):
    assert function(nx.path_graph(4).to_directed()) == function(nx.path_graph(4))
    with pytest.raises(gs.NotUndirectedError):
        function(nx.DiGraph([(0, 1)]))
