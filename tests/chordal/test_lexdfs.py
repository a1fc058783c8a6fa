import random
from itertools import permutations

import pytest

import graphsearch as gs
from tests.chordal.certificates import is_chordal_by_elimination, is_hole
from tests.graphs import atlas, clique, path, relabelled, shuffled, star
from tests.searches.definitions import all_orderings, plus_ordering


def test_algorithm_4_on_every_graph_of_up_to_seven_vertices():
    rng = random.Random(0)
    for G in map(relabelled, atlas(7)):
        graph = gs.compact(G)
        if not is_chordal_by_elimination(G):
            with pytest.raises(gs.NotChordalError) as error:
                gs.lex_dfs_chordal(graph)
            assert is_hole(G, error.value.hole)
            continue
        assert gs.lex_dfs_chordal(graph) == gs.lex_dfs(graph)
        for start in [None, None, None, *G]:
            tie_break = shuffled(G, rng)
            expected = plus_ordering(G, "lex_dfs", tie_break, start)
            assert gs.lex_dfs_chordal(graph, start, tie_break=tie_break) == expected


@pytest.mark.parametrize("seed", range(5))
def test_large_chordal_graphs(seed):
    for G in (
        gs.generators.chordal(3000, 20000, seed=seed),
        gs.generators.interval(3000, 20000, seed=seed),
        gs.generators.k_tree(3000, 4, seed=seed),
    ):
        tie_break = shuffled(G, random.Random(seed))
        assert gs.lex_dfs_chordal(G, tie_break=tie_break) == gs.lex_dfs(G, tie_break=tie_break)


def test_corollary_18():
    for G in atlas(5):
        graph = gs.compact(G)
        accepted = [order for order in permutations(G) if gs.is_lex_dfs_ordering(graph, order)]
        assert accepted == all_orderings(G, "lex_dfs")


def test_example_19():
    G, rho = gs.examples.load("lexdfs-figure-1"), "abcdefghijs"
    pi = gs.lex_bfs(G, tie_break=rho)
    trace = gs.trace_ordering_from_tree(
        G, gs.search_tree(G, pi, "last"), tie_break=rho, beta=pi[::-1]
    )
    classes = {step.pivot: " ".join(map("".join, step.classes)) for step in trace.refinements}
    assert classes["g"] == "i jef ghabcds"
    assert classes["s"] == "i j ef g a h b c d s"
    assert trace.sigma == gs.lex_dfs_chordal(G, tie_break=rho) == list("sdchgjifeba")


@pytest.mark.parametrize(("family", "n"), [(path, 10**6), (star, 10**6), (clique, 1500)])
def test_worst_cases_finish(family, n):
    assert gs.lex_dfs_chordal(family(n)) == list(range(n))
