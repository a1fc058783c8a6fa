import networkx as nx
import pytest

import graphsearch as gs
from graphsearch.generators import biconnected, cycle, grid, nested_ears
from tests.graphs import atlas


def test_biconnected_has_the_size_asked_for():
    for n in range(3, 12):
        for m in range(n, n * (n - 1) // 2 + 1):
            G = biconnected(n, m, seed=m).to_networkx()
            assert (len(G), G.number_of_edges()) == (n, m)
            assert nx.is_biconnected(G) and G.has_edge(0, 1)


def test_every_small_biconnected_graph_arises():
    for G in atlas(5):
        if len(G) > 2 and nx.is_biconnected(G):
            made = (biconnected(len(G), G.number_of_edges(), seed=seed) for seed in range(200))
            assert any(nx.is_isomorphic(G, H.to_networkx()) for H in made)


@pytest.mark.parametrize(
    ("generate", "arguments", "expected"),
    [
        (cycle, [9], nx.cycle_graph(9)),
        (grid, [3, 5], nx.grid_2d_graph(3, 5)),
        (nested_ears, [7], nx.power(nx.path_graph(9), 2)),
        (biconnected, [6, 15], nx.complete_graph(6)),
    ],
)
def test_shapes_and_seeds(generate, arguments, expected):
    G, again, other = (generate(*arguments, seed=seed).to_networkx() for seed in (1, 1, 2))
    assert nx.is_isomorphic(G, expected) and G.has_edge(0, 1)
    assert list(G.edges) == list(again.edges) != list(other.edges)


@pytest.mark.parametrize(
    ("generate", "arguments"),
    [
        (biconnected, [5, 4]),
        (biconnected, [5, 11]),
        (biconnected, [2, 1]),
        (cycle, [2]),
        (grid, [1, 5]),
        (grid, [10**6, 10**6]),
        (nested_ears, [0.5]),
    ],
)
def test_impossible_sizes(generate, arguments):
    with pytest.raises(gs.GraphSearchError, match="must be an integer from"):
        generate(*arguments)
