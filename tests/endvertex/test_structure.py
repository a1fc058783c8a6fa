"""Prim orderings, critical edges and the separator sequence."""

from itertools import islice, pairwise

import networkx as nx
import pytest

import graphsearch as gs
from tests.chordal.certificates import is_clique
from tests.chordal.families import chordal_atlas, random_chordal_graph
from tests.endvertex.definitions import clique_graph, figure_2, named
from tests.graphs import path, relabelled
from tests.searches.definitions import all_orderings


def around(C, clique):
    """The critical edges for a clique in a connected C, and its side of them."""
    lightest = min(weight for *_, weight in C.edges(data="weight"))
    light = [(K, L) for K, L, weight in C.edges(data="weight") if weight == lightest]
    side = nx.node_connected_component(nx.restricted_view(C, [], light), clique)
    return {frozenset(edge) for edge in light if side & set(edge)}, C.subgraph(side).copy()


def theorem_11(G, z):
    """The separators and the obstacle, by peeling the whole weighted clique graph."""
    if not is_clique(G, G[z]):
        return [], "not simplicial"
    C, separators = gs.weighted_clique_graph(G), []
    while len(C) > 1:
        critical, side = around(C, frozenset([z, *G[z]]))
        labels = {K & L for K, L in critical}
        if len(labels) > 1:
            return separators, "two labels"
        if separators and not any(separators[-1] <= K for K in C if K not in side):
            return separators, "no way round"
        separators += labels
        C = side
    return separators, None


def test_lemma_6_on_every_chordal_graph_of_up_to_six_vertices():
    for G in chordal_atlas(6):
        graph, generated = gs.compact(G), []
        for prim in gs.prim_orderings(graph):
            orders = list(gs.generated_orderings(graph, prim))
            assert gs.prim_ordering_of(graph, orders[-1]) == prim
            generated += map(tuple, orders)
        assert sorted(generated) == sorted(all_orderings({v: set(G[v]) for v in G}, "mcs"))


def test_corollary_7():
    for G in (random_chordal_graph(9, seed) for seed in range(15)):
        last = {prim[-1] for prim in gs.prim_orderings(G)}
        assert {z for z in G if frozenset([z, *G[z]]) in last} == gs.end_vertices(G, "mcs")


def test_orderings_are_lazy_and_take_a_start():
    assert len(next(gs.prim_orderings(nx.star_graph(60)))) == 60
    assert len(list(islice(gs.generated_orderings(nx.complete_graph(60), [range(60)]), 3))) == 3
    assert list(gs.prim_orderings(nx.path_graph(4), [3, 2])) == [[{2, 3}, {1, 2}, {0, 1}]]


def test_critical_edges_by_their_definition():
    for G in map(relabelled, chordal_atlas(6, connected=True)):
        C = clique_graph(G)
        for K in C:
            found = gs.critical_edges(G, K)
            expected, side = around(C, K) if C.edges else (set(), C)
            assert (set(map(frozenset, found)), len(found)) == (expected, len(expected))
            assert all(near in side for near, _ in found)


def test_proposition_9_a_side_of_the_critical_edges_is_visited_in_one_go():
    G = figure_2()
    C, orders = clique_graph(G), list(gs.prim_orderings(G))
    for side in (around(C, K)[1] for K in C):
        for order in orders:
            places = sorted(map(order.index, side))
            assert places[-1] - places[0] == len(side) - 1


def test_the_separator_sequence_is_that_of_theorem_11():
    family = chordal_atlas(6, connected=True) + [random_chordal_graph(16, s) for s in range(50)]
    obstacles = set()
    for G in family:
        graph = gs.compact(G)
        for z in G:
            found = gs.separator_sequence(graph, z)
            assert (found.separators, found.obstacle) == theorem_11(G, z)
            assert found.is_end_vertex == gs.is_end_vertex(graph, z, "mcs")
            assert all(len(S) < len(T) for S, T in pairwise(found.separators))
            if found.obstacle == "not simplicial":
                ((a, b),) = found.evidence
                assert {a, b} <= set(G[z])
                assert not G.has_edge(a, b)
            elif found.obstacle == "two labels":
                assert len(set(found.evidence) & gs.minimal_separators(graph)) == 2
            obstacles.add(found.obstacle)
    assert len(obstacles) == 4


def test_the_examples_of_figure_2():
    G = figure_2()
    assert gs.separator_sequence(G, "v1").separators == [named(11), named(5, 6), named(2, 3, 4)]
    for z in ("v14", "v18"):
        assert set(gs.separator_sequence(G, z).evidence) == {named(11), named(13)}
    G.remove_nodes_from(named(16, 17))
    assert gs.critical_edges(G, named(12, 13, 14, 15)) == [(named(11, 12, 13), named(9, 10, 11))]
    why = gs.separator_sequence(G, "v14")
    assert (why.separators, set(why.evidence)) == ([named(11)], {named(12, 13), named(13, 15)})
    assert str(why).startswith("v14 cannot be last: after crossing {v11}, its critical edges")


def test_only_the_own_component_counts():
    G = nx.disjoint_union(nx.cycle_graph(4), nx.path_graph(3))
    assert gs.separator_sequence(G, 4).separators == [{5}]
    with pytest.raises(gs.NotChordalError):
        gs.separator_sequence(G, 0)
    diamond_and_path = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3), (4, 5), (5, 6)]
    assert gs.critical_edges(diamond_and_path, {0, 1, 2}) == [({0, 1, 2}, {1, 2, 3})]


def test_a_separator_sequence_needs_no_clique_graph():
    assert gs.separator_sequence(path(10**6), 0).separators == [{1}]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda G: gs.prim_orderings(G, {0}), "not a maximal clique"),
        (lambda G: gs.critical_edges(G, 0), "not a maximal clique"),
        (lambda G: gs.generated_orderings(G, [{0, 1}, {0, 1}]), "each of the 2 maximal"),
        (lambda G: gs.prim_ordering_of(G, [0, 2, 1]), "not an mcs ordering"),
        (lambda G: gs.prim_ordering_of(nx.cycle_graph(4), range(4)), "not chordal"),
    ],
)
def test_bad_arguments(call, message):
    with pytest.raises(gs.GraphSearchError, match=message):
        call(nx.path_graph(3))
