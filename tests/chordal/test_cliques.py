from itertools import combinations

import networkx as nx
import pytest

import graphsearch as gs
from tests.chordal.certificates import is_hole
from tests.chordal.families import chordal_atlas, random_chordal_graph
from tests.endvertex.definitions import clique_graph, is_minimal_separator
from tests.graphs import clique, path, relabelled, star

FAMILY = [*map(relabelled, chordal_atlas(6)), *(random_chordal_graph(11, s) for s in range(20))]


def test_maximal_cliques_and_clique_trees():
    for G in [*map(relabelled, chordal_atlas(7)), *(random_chordal_graph(80, s) for s in range(5))]:
        cliques, tree = gs.maximal_cliques(G), gs.clique_tree(G)
        assert cliques == list(tree)
        assert set(cliques) == set(map(frozenset, nx.find_cliques(G)))
        assert len(tree) - len(tree.edges) == nx.number_connected_components(G)
        assert all(nx.is_connected(tree.subgraph(K for K in tree if v in K)) for v in G)
        for K, L, data in tree.edges(data=True):
            assert data == {"separator": K & L, "weight": len(K & L)}


def test_minimal_separators_by_their_definition():
    for G in map(relabelled, chordal_atlas(6)):
        subsets = (frozenset(S) for k in range(1, len(G) - 1) for S in combinations(G, k))
        expected = {
            S
            for S in subsets
            if any(is_minimal_separator(G, S, *pair) for pair in combinations(set(G) - S, 2))
        }
        assert gs.minimal_separators(G) == expected


def test_the_weighted_clique_graph_by_its_definition():
    for G in FAMILY:
        assert nx.utils.graphs_equal(gs.weighted_clique_graph(G), clique_graph(G))


def test_proposition_5_and_maximum_spanning_trees():
    for G in FAMILY:
        C, tree = gs.weighted_clique_graph(G), gs.clique_tree(G)
        assert {S for *_, S in C.edges(data="separator")} == gs.minimal_separators(G)
        assert all(C.has_edge(*edge) for edge in tree.edges)
        assert tree.size("weight") == nx.maximum_spanning_tree(C).size("weight")


def test_proposition_8():
    for G in FAMILY:
        C = gs.weighted_clique_graph(G)
        for S in gs.minimal_separators(G):
            cut = nx.restricted_view(C, [], [(K, L) for K, L in C.edges if K & L <= S])
            sides = {frozenset().union(*part) - S for part in nx.connected_components(cut)}
            assert sides == set(map(frozenset, nx.connected_components(G.subgraph(set(G) - S))))


@pytest.mark.parametrize(
    "function",
    [gs.maximal_cliques, gs.clique_tree, gs.minimal_separators, gs.weighted_clique_graph],
)
def test_a_refusal_carries_a_hole(function):
    G = relabelled(nx.wheel_graph(7))
    with pytest.raises(gs.NotChordalError) as error:
        function(G)
    assert is_hole(G, error.value.hole)


def test_worst_cases():
    n = 100_000
    book = gs.CompactGraph.from_edges([(0, 1), *((v % 2, v // 2) for v in range(4, 2 * n))])
    assert gs.minimal_separators(book) == {frozenset({0, 1})}
    assert len(gs.clique_tree(star(n)).edges) == n - 2
    assert len(gs.weighted_clique_graph(path(20_000)).edges) == 19_998
    assert gs.maximal_cliques(clique(1000)) == [set(range(1000))]


def test_a_quadratic_clique_graph_is_counted_before_it_is_built():
    assert len(gs.weighted_clique_graph(star(11), max_edges=45).edges) == 45
    with pytest.raises(gs.GraphSearchError, match="at least 45 edges"):
        gs.weighted_clique_graph(star(11), max_edges=44)
    with pytest.raises(gs.GraphSearchError, match=r"4,999,950,000 edges.*clique_tree"):
        gs.weighted_clique_graph(star(100_001))
