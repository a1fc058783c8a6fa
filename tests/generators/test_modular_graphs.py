import networkx as nx
import pytest
from networkx.algorithms.threshold import is_threshold_graph

import graphsearch as gs
from graphsearch.generators.modular_graphs import cograph, nested_primes, planted, prime, threshold
from tests.modular.definitions import strong_modules


@pytest.mark.parametrize("directed", [False, True])
def test_the_planted_modules_are_the_strong_modules(directed):
    kinds = set()
    for seed in range(40):
        n, m = seed % 9, 2 * seed
        graph, modules = planted(n, m, seed=seed, directed=directed)
        assert len(graph) == n and graph.number_of_edges() <= m
        assert strong_modules(graph.to_networkx()) == modules
        kinds.update(modules.values())
    assert len(kinds) == 3 + directed


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize(("n", "m"), [(4, 3), (5, 5), (6, 6), (7, 9), (9, 12), (9, 14), (10, 15)])
def test_prime(n, m, directed):
    G = prime(n, m, directed=directed).to_networkx()
    assert (len(G), G.number_of_edges()) == (n, m)
    assert strong_modules(G) == {frozenset(G): "prime"}


def test_deep_families():
    G = threshold(8).to_networkx()
    assert is_threshold_graph(G)
    assert sorted(map(len, strong_modules(G))) == list(range(2, 9))
    for directed in (False, True):
        modules = strong_modules(nested_primes(3, directed=directed).to_networkx())
        assert {len(m): kind for m, kind in modules.items()} == dict.fromkeys((4, 7, 10), "prime")


def test_cographs_have_no_induced_p4():
    for seed in range(5):
        G = cograph(20, 90, seed=seed).to_networkx()
        assert 0 < G.number_of_edges() <= 90
        assert not nx.isomorphism.GraphMatcher(G, nx.path_graph(4)).subgraph_is_isomorphic()


def test_seeds_and_bad_sizes():
    first, again, other = (planted(50, 200, seed=seed).modules for seed in (1, 1, 2))
    assert first == again != other
    for make in (lambda: prime(3, 2), lambda: prime(10, 40), lambda: cograph(-1, 0)):
        with pytest.raises(gs.GraphSearchError, match="must be an integer from"):
            make()
