import networkx as nx
import pytest

import graphsearch as gs
from graphsearch.generators import chordal, gnm, interval, k_tree


@pytest.mark.parametrize("family", [chordal, interval])
def test_every_feasible_size(family):
    for n in range(10):
        for m in range(max(n - 1, 0), n * (n - 1) // 2 + 1):
            G = family(n, m, seed=m).to_networkx()
            assert (len(G), G.number_of_edges()) == (n, m)
            assert n == 0 or (nx.is_connected(G) and nx.is_chordal(G))
            assert family is chordal or nx.is_at_free(G)


@pytest.mark.parametrize("k", [1, 2, 5, 30])
def test_k_trees(k):
    G = k_tree(30, k, seed=k).to_networkx()
    assert nx.is_chordal(G)
    assert G.number_of_edges() == 30 * k - k * (k + 1) // 2
    assert {len(clique) for clique in nx.find_cliques(G)} == {min(k + 1, 30)}


@pytest.mark.parametrize(
    ("family", "size"), [(chordal, 900), (interval, 900), (k_tree, 3), (gnm, 900)]
)
def test_the_seed_decides(family, size):
    first, again, other = (family(200, size, seed=s).edge_array().tolist() for s in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize("family", [chordal, interval])
def test_a_million_edges_with_shuffled_numbers(family):
    G = family(10**5, 10**6)
    assert G.number_of_edges() == 10**6
    assert gs.is_chordal(G)
    assert not gs.is_search_ordering(G, G.nodes, "mns")


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: chordal(10, 3), "from 9 to 45, not 3"),
        (lambda: interval(10, 46), "from 9 to 45, not 46"),
        (lambda: chordal(1e3, 2000), "n must be an integer"),
        (lambda: k_tree(5, 0), "k must be"),
        (lambda: k_tree(10**6, 10**5), "number of edges"),
        (lambda: gnm(3, 4), "from 0 to 3"),
        (lambda: gnm(3, 1, seed=-1), "seed"),
    ],
)
def test_impossible_requests(call, cause):
    with pytest.raises(gs.GraphSearchError, match=cause):
        call()
