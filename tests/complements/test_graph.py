import pickle
from itertools import permutations, product

import networkx as nx
import numpy as np
import pytest

import graphsearch as gs
from graphsearch.complements.graph import as_undirected, outward_form
from tests.complements.definitions import (
    arcs_of,
    built,
    digraph,
    disguised,
    random_graphs,
    small_digraphs,
    subsets,
)
from tests.graphs import path, relabelled, shuffled


def assert_same_graph(F, D):
    arcs = arcs_of(D)
    unpaired = {(u, v) for u, v in arcs if (v, u) not in arcs}
    H = F.to_networkx()
    assert list(F) == list(F.nodes) == list(H) == list(D) and F.number_of_nodes() == len(D)
    assert arcs_of(F) == arcs_of(H) == arcs
    assert F.is_directed() == H.is_directed() == bool(unpaired)
    assert F.number_of_edges() == H.number_of_edges()
    if unpaired:
        with pytest.raises(gs.NotUndirectedError) as caught:
            as_undirected(F)
        assert caught.value.arc in unpaired


def some(G, rng):
    return [v for v in G if rng.random() < 0.5]


def test_every_small_digraph_under_every_outward_complementation():
    assert len(small_digraphs()) == 1 + 1 + 3 + 16 + 218
    for G in small_digraphs():
        for S in subsets(list(G)):
            assert_same_graph(gs.complemented(G, S), built(G, lambda u, _, S=S: u in S))


def test_remark_4_1_needs_exactly_one_arc_between_the_two_kinds():
    assert gs.complemented(digraph("ab", []), outward="a").is_directed()
    assert gs.complemented(digraph("ab", ["ab", "ba"]), outward="a").is_directed()
    assert not gs.complemented(digraph("ab", ["ab"]), outward="a").is_directed()
    assert not gs.complemented(digraph("ab", ["ba"]), outward="a").is_directed()


@pytest.mark.parametrize("directed", [False, True])
def test_any_flips(directed):
    for D, rng in random_graphs(100, directed=directed, largest=9):
        F = disguised(D, rng)
        assert_same_graph(F, D)
        assert all(F.has_edge(u, v) == D.has_edge(u, v) for u, v in product([*D, "?"], repeat=2))
        assert_same_graph(F.transpose(), D.to_directed().reverse())
        assert_same_graph(pickle.loads(pickle.dumps(F)), D)
        assert_same_graph(gs.complement(F), built(D, lambda u, v: True))
        S = some(D, rng)
        inside = [(u, v) for u, v in permutations(S, 2) if D.has_edge(u, v)]
        assert_same_graph(F.subgraph(shuffled(S + S, rng)), digraph(S, inside))


def test_one_arc_less_makes_an_undirected_graph_directed():
    for G, rng in random_graphs(200, directed=False, largest=8):
        if G.edges:
            D = G.to_directed()
            D.remove_edge(*rng.choice(list(D.edges)))
            assert_same_graph(disguised(D, rng), D)


def test_two_way_complementation_composes():
    for D, rng in random_graphs(100, directed=True, largest=9):
        out, into = some(D, rng), some(D, rng)
        expected = built(D, lambda u, v, out=out, into=into: (u in out) != (v in into))
        assert_same_graph(gs.complemented(D, out, into), expected)
        assert_same_graph(gs.complemented(disguised(D, rng), out, into), expected)
        undone = gs.complemented(gs.complemented(D, out, into), out, into)
        assert_same_graph(undone, D)
        assert not undone.flip.any()


def test_mixed_bipartite_representation():
    for D, rng in random_graphs(100, directed=True, largest=9):
        left, out = some(D, rng), some(D, rng)
        across = {(u, v) for u, v in permutations(D, 2) if (u in left) != (v in left)}
        G = digraph(D, across & arcs_of(D))
        flipped = {(u, v) for u, v in across if u in out}
        assert_same_graph(gs.bipartite_complemented(G, left, out), digraph(D, flipped ^ arcs_of(G)))


def test_minimal_representation_is_the_smallest_of_its_class():
    for D, rng in random_graphs(60, directed=True, largest=6):
        members = {S: built(D, lambda u, _, S=S: u in S) for S in subsets(list(D))}
        S = rng.choice(list(members))
        for source in (D, gs.complemented(members[S], S)):
            F = gs.minimal_representation(source)
            assert_same_graph(F, D)
            assert F.base.number_of_edges() == min(len(G.edges) for G in members.values())
            assert F.outward == [v for v in D if len(D[v]) > (len(D) - 1) / 2]


def test_union_of_any_graphs_in_any_vertex_order():
    for D, rng in random_graphs(100, directed=True, largest=9):
        others = [
            digraph(shuffled(D, rng), (p for p in permutations(D, 2) if rng.random() < 0.2))
            for _ in range(2)
        ]
        F = gs.union(disguised(D, rng), disguised(others[0], rng), others[1])
        assert_same_graph(F, nx.compose_all([D, *others]))


def test_a_union_of_many_outward_and_inward_members_stays_small():
    G = gs.generators.gnm(60, 100, seed=1, directed=True)
    T = gs.complemented(G).transpose()
    parts = [gs.complemented((G, T)[v % 2], outward=[v]) for v in range(20)]
    parts += [gs.complemented((G, T)[v % 2], inward=[v]) for v in range(10, 30)]
    F = gs.union(*parts)
    assert len(F.flip) <= 4 and F.base.number_of_edges() <= 200
    assert arcs_of(F) == set().union(*map(arcs_of, parts))


def test_outward_form_reads_an_undirected_inward_member_backwards():
    G = relabelled(nx.petersen_graph())
    S = list(G)[:4]
    F = gs.complemented(built(G, lambda _, v: v in S), inward=S)
    lists, outward = outward_form(F)
    base = gs.CompactGraph(lists, F.labels, True)
    assert_same_graph(gs.complemented(base, F.labels.names(np.flatnonzero(outward))), G)


def test_a_million_million_arcs_are_counted():
    n = 10**6
    F = gs.complement(path(n))
    assert F.number_of_edges() == (n - 1) * (n - 2) // 2
    assert "499,998,500,001 edges" in repr(F)
    assert gs.complemented(path(n), outward=[0]).number_of_edges() == 2 * (n - 1) + n - 3


def test_the_graph_cannot_be_changed_through_its_arrays():
    class_of, flip = np.zeros(3, np.int32), np.ones((1, 1), bool)
    F = gs.ComplementedGraph(path(3), class_of, flip)
    class_of[:], flip[:], F.class_of[:], F.flip[:] = 9, False, 9, False
    assert arcs_of(F) == {(0, 2), (2, 0)}


def many_symmetric_members():
    halves = [[v for v in range(64) if v >> bit & 1] for bit in range(6)]
    return [gs.complemented(path(64), S, S) for S in halves]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: gs.complemented(path(3), outward=[3]), "outward: vertex 3 is not in"),
        (lambda: gs.complemented(path(3), inward=1), "inward must be a list"),
        (lambda: gs.bipartite_complemented(path(3), [0], []), r"\(1, 2\) are on the same side"),
        (lambda: gs.union(), "at least one"),
        (lambda: gs.union(path(3), path(4)), "one lacks 3"),
        (lambda: gs.union(*many_symmetric_members()), "classes.*to_networkx"),
        (lambda: gs.minimal_representation(gs.complemented(path(4), inward=[0])), "to_networkx"),
        (lambda: gs.compact(gs.complement(path(3))), "to_networkx"),
        (lambda: gs.ComplementedGraph(path(3), [0, 0, 1], [[True]]), "class from 0 to 0"),
        (lambda: gs.ComplementedGraph(path(3), [0, 0, -1], [[True]]), "class from 0 to 0"),
        (lambda: gs.ComplementedGraph(path(3), [0, 0], [[True]]), "each of the 3"),
        (lambda: gs.ComplementedGraph(path(3), [0, 0, 0.5], [[True]]), "each of the 3"),
        (lambda: gs.ComplementedGraph(path(3), [0, 0, 0], [[True, False]]), "square"),
        (lambda: gs.ComplementedGraph(path(3), [0, 0, 0], [[True], []]), "matrix"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(gs.GraphSearchError, match=message):
        call()
