import pickle
import random

import numpy as np
import pytest
from hypothesis import given

import graphsearch as gs
from tests.chordal.certificates import is_chordal_by_elimination, is_hole, is_perfect
from tests.graphs import atlas, clique, cycle, graphs, path, relabelled, star


def check(G):
    chordal = is_chordal_by_elimination(G)
    assert gs.is_chordal(G) is chordal
    if chordal:
        assert gs.find_hole(G) is None
        assert is_perfect(G, gs.perfect_elimination_ordering(G))
    else:
        assert is_hole(G, gs.find_hole(G))
        with pytest.raises(gs.NotChordalError) as error:
            gs.perfect_elimination_ordering(G)
        assert is_hole(G, pickle.loads(pickle.dumps(error.value)).hole)
    return chordal


def test_every_graph_of_up_to_seven_vertices():
    sizes = [len(G) for G in atlas(7) if all([check(relabelled(G, seed)) for seed in range(3)])]  # noqa: C419
    assert (sizes.count(6), sizes.count(7)) == (94, 393)


@given(graphs(12))
def test_random_graphs(G):
    check(G)


def test_graphs_one_edge_from_chordal():
    rng, answers = random.Random(0), set()
    for seed in range(100):
        G = gs.generators.chordal(30, 90, seed=seed).to_networkx()
        u, v = rng.choice(list(G.edges)) if seed % 2 else rng.sample(list(G), 2)
        (G.remove_edge if G.has_edge(u, v) else G.add_edge)(u, v)
        answers.add(check(G))
    assert answers == {True, False}


@pytest.mark.parametrize(("family", "n"), [(path, 10**6), (star, 10**6), (clique, 1500)])
def test_worst_cases_finish(family, n):
    G = family(n)
    assert gs.is_chordal(G)
    assert gs.find_hole(G) is None


def test_a_hole_of_a_million_vertices():
    hole = np.array(gs.find_hole(cycle(10**6)))
    assert len(hole) == 10**6
    assert set((hole - np.roll(hole, 1)) % 10**6) in ({1}, {10**6 - 1})
