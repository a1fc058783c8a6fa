import csv
import random
from collections import Counter
from itertools import permutations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

import graphsearch as gs
from graphsearch.generators.modular_graphs import cograph, nested_primes, planted, prime, threshold
from tests.graphs import atlas, clique, graphs, path, relabelled, star
from tests.modular import definitions
from tests.modular.definitions import (
    all_digraphs,
    assert_tree_of,
    kinds_in,
    outwardly_complemented,
    strong_modules,
    subsets,
)


@pytest.mark.parametrize("n", range(5))
def test_every_small_digraph_and_its_complement(n):
    for G in all_digraphs(n):
        expected = strong_modules(G)
        assert_tree_of(G, gs.modular_decomposition(G), expected)
        base = nx.complement(G)
        assert_tree_of(G, gs.modular_decomposition(gs.complement(base)), expected)


@pytest.mark.parametrize("n", range(1, 5))
def test_every_undirected_member_of_every_small_outward_class(n):
    for F in all_digraphs(n):
        if all(F.has_edge(v, u) for u, v in F.edges):
            expected = strong_modules(F)
            for outward in subsets(F):
                base = outwardly_complemented(F, outward)
                for member in (
                    gs.complemented(base, outward),
                    gs.complemented(base.reverse(), (), outward),
                ):
                    assert_tree_of(F, gs.modular_decomposition(member), expected)


@pytest.mark.parametrize(("n", "count"), [(2, 3), (3, 16), (4, 218)])
def test_every_small_digraph_under_every_outward_complementation(n, count):
    def canonical(G):
        return min(tuple(sorted((p[u], p[v]) for u, v in G.edges)) for p in permutations(range(n)))

    bases = {canonical(G): G for G in all_digraphs(n)}
    assert len(bases) == count
    for base in bases.values():
        for outward in subsets(base):
            root = gs.modular_decomposition(gs.complemented(base, outward))
            assert_tree_of(outwardly_complemented(base, outward), root)


def test_a_directed_member_that_is_far_from_its_base_graph_is_refused():
    F = gs.complemented(path(100), range(50))
    with pytest.raises(gs.GraphSearchError, match="to_networkx"):
        gs.modular_decomposition(F)


def test_every_small_graph():
    for i, G in enumerate(atlas(6)):
        G = relabelled(G, i)
        assert_tree_of(G, gs.modular_decomposition(G))


@given(graphs(8))
def test_random_graphs_and_digraphs(G):
    assert_tree_of(G, gs.modular_decomposition(G))
    rng, D = random.Random(G.number_of_edges()), G.to_directed()
    D.remove_edges_from([arc for arc in D.edges if rng.random() < 0.2])
    assert_tree_of(D, gs.modular_decomposition(D))


@pytest.mark.parametrize("directed", [False, True])
def test_planted_trees_are_recovered_under_relabelling(directed):
    for seed in range(60):
        n = 2 + 2 * seed
        graph, modules = planted(n, n * (1 + seed % 40), seed=seed, directed=directed)
        G = graph.to_networkx()
        assert_tree_of(G, gs.modular_decomposition(graph), modules)
        name = {v: (v, "x") if v % 2 else str(v) for v in random.Random(seed).sample(range(n), n)}
        H = nx.empty_graph(name.values(), type(G))
        H.add_edges_from((name[u], name[v]) for u, v in G.edges)
        renamed = {frozenset(map(name.get, module)): kind for module, kind in modules.items()}
        assert_tree_of(H, gs.modular_decomposition(H), renamed)


@pytest.mark.parametrize("directed", [False, True])
def test_random_graphs_substituted_into_each_other(directed):
    for seed in range(150):
        rng = np.random.default_rng(seed)
        A = np.zeros((1, 1), bool)
        for k in rng.integers(2, 9, size=5):
            outer = rng.random((k, k)) < rng.random()
            outer = outer if directed else np.triu(outer, 1) | np.triu(outer, 1).T
            place = np.r_[np.zeros(len(A), int), 1:k]
            A, inner = outer[np.ix_(place, place)], A
            A[: len(inner), : len(inner)] = inner
        order = rng.permutation(len(A))
        G = gs.CompactGraph.from_edges(order[np.argwhere(A)], n=len(A), directed=directed)
        definitions.assert_certified(G.to_networkx(), gs.modular_decomposition(G))


def test_a_planted_tree_in_an_outward_class():
    graph, modules = planted(80, 900, seed=3)
    F = graph.to_networkx()
    for count in (1, 30, 50, 79):
        outward = range(count)
        member = gs.complemented(outwardly_complemented(F, outward), outward)
        assert_tree_of(F, gs.modular_decomposition(member), modules)


@pytest.mark.parametrize("directed", [False, True])
def test_a_large_planted_tree(directed):
    graph, modules = planted(10_000, 150_000, directed=directed)
    assert kinds_in(gs.modular_decomposition(graph)) == modules


@pytest.mark.parametrize(
    ("make", "depth", "inner"),
    [
        (lambda: path(10**6), 1, {"prime": 1}),
        (lambda: star(10**6), 2, {"series": 1, "parallel": 1}),
        (lambda: gs.complement(star(10**6)), 2, {"series": 1, "parallel": 1}),
        (lambda: gs.CompactGraph.from_edges([], n=10**6), 1, {"parallel": 1}),
        (lambda: clique(700), 1, {"series": 1}),
        (
            lambda: gs.CompactGraph.from_edges(clique(700).edge_array(), directed=True),
            1,
            {"linear": 1},
        ),
        (lambda: threshold(1501), 1500, {"series": 750, "parallel": 750}),
        (lambda: nested_primes(600), 600, {"prime": 600}),
        (lambda: nested_primes(600, directed=True), 600, {"prime": 600}),
        (lambda: prime(20_000, 100_000, directed=True), 1, {"prime": 1}),
    ],
)
def test_extreme_shapes(make, depth, inner):
    G = make()
    root = gs.modular_decomposition(G)
    assert root.depth == depth
    assert +Counter(root.counts()) == {"leaf": len(G), **inner}
    assert len(str(root)) < 2000


@pytest.mark.parametrize(("n", "cographs", "primes"), [(6, 66, 26), (7, 180, 260)])
def test_published_counts(n, cographs, primes):
    graphs = [G for G in atlas(n) if len(G) == n]
    assert sum(map(gs.is_cograph, graphs)) == cographs
    assert sum(map(gs.is_prime, graphs)) == primes


@pytest.mark.filterwarnings("ignore:.*(dropped|kept) ")
def test_published_files(published):
    with (published / "expected.tsv").open(encoding="utf-8") as table:
        rows = [row for row in csv.DictReader(table, delimiter="\t") if row["prime"]]
    assert rows
    for row in rows:
        counts = Counter()
        for G in gs.read_graphs(published / row["file"]):
            counts.update(gs.modular_decomposition(G).counts())
        for kind in ("prime", "series", "parallel"):
            assert counts[kind] == int(row[kind]), (row["file"], kind)


def small_graphs_and_digraphs():
    larger = [planted(6, 20, seed=seed, directed=True).graph.to_networkx() for seed in range(20)]
    return [*map(relabelled, [*atlas(5), *larger]), *all_digraphs(3)]


def test_maximal_modules_without_a_vertex():
    for G in small_graphs_and_digraphs():
        modules, place = definitions.modules(G), {v: i for i, v in enumerate(G)}
        for v in G:
            parts = definitions.maximal([module for module in modules if v not in module])
            expected = [{v}, *sorted(parts, key=lambda part: min(map(place.get, part)))]
            assert gs.maximal_modules(G, v) == gs.maximal_modules(gs.complement(G), v) == expected


def test_forcing_graph():
    for G in small_graphs_and_digraphs():
        for v in G:
            F = gs.forcing_graph(G, v)
            assert list(F.nodes) == [x for x in G if x != v]
            assert set(F.to_networkx().to_directed().edges) == {
                (x, y) for x, y in permutations(F, 2) if x in definitions.splitters(G, {y, v})
            }


def test_the_forcing_graph_of_a_star_is_not_built():
    F = gs.forcing_graph(star(10**5), 0)
    assert F.number_of_edges() == (10**5 - 1) * (10**5 - 2) // 2
    assert F.base.number_of_edges() == 0


def test_splitters_under_any_complementation():
    for seed in range(25):
        base = nx.gnp_random_graph(5, 0.2, seed=seed, directed=seed % 2)
        rng = np.random.default_rng(seed)
        F = gs.ComplementedGraph(base, rng.integers(2, size=5), rng.random((2, 2)) < 0.5)
        for G, built in ((base, base), (F, F.to_networkx())):
            for vertices in subsets(base):
                expected = definitions.splitters(built, vertices)
                assert gs.splitters(G, vertices) == expected
                assert gs.is_module(G, vertices) is (not expected)


def test_a_nontrivial_module_is_the_witness_against_being_prime():
    for G in small_graphs_and_digraphs():
        nontrivial = [module for module in definitions.modules(G) if 1 < len(module) < len(G)]
        assert gs.find_module(G) in (nontrivial or [None])
        assert gs.is_prime(G) is (len(G) > 2 and not nontrivial)


def test_an_induced_p4_is_the_witness_against_being_a_cograph():
    larger = [planted(40, 300, seed=seed).graph.to_networkx() for seed in range(20)]
    for i, G in enumerate([*atlas(7), *larger]):
        G = relabelled(G, i)
        for given_as in (G, gs.complement(nx.complement(G))):
            found = gs.find_induced_p4(given_as)
            assert gs.is_cograph(given_as) is (found is None)
            assert found is None or definitions.is_induced_p4(G, found)
    assert gs.find_induced_p4(cograph(2000, 20_000)) is None


def test_bad_input():
    for function in (gs.maximal_modules, gs.forcing_graph):
        with pytest.raises(gs.UnknownVertexError):
            function(path(3), 3)
    with pytest.raises(gs.UnknownVertexError):
        gs.is_module(path(3), [0, "x"])
    for G in (nx.DiGraph([(0, 1)]), gs.complemented(path(3), [0])):
        with pytest.raises(gs.NotUndirectedError):
            gs.is_cograph(G)
