import pickle
import random
from collections import Counter
from itertools import count, islice

import networkx as nx
import pandas as pd
import pytest
from hypothesis import assume, given

import graphsearch as gs
from tests.bipolar.definitions import (
    block_of,
    decomposes,
    edge_set,
    orders,
    reshuffled,
    traversal,
)
from tests.graphs import atlas, cycle, graphs


def check_every_step(G, s, t):
    steps, edges, ears, arcs, seen = [], [], [], [], []
    for step in gs.eager_st_steps(G, s, t):
        steps.append(step)
        edges.append(step.edge)
        ears += step.ears
        arcs += step.arcs
        block, order = block_of(edges, s, t), step.ordering()
        assert orders(block, order, s, t) and step.size == len(order)
        assert decomposes(block, ears, s, t)
        assert len(arcs) == len(edge_set(arcs)) and edge_set(arcs) == edge_set(block.edges)
        assert all(order.index(u) < order.index(v) for u, v in arcs)
        seen.append(order)
    assert [(step.edge, step.kind) for step in steps] == traversal(G, s, t)
    assert [step.ordering() for step in steps] == seen
    graph = gs.compact(G)
    assert seen[-1] == gs.st_ordering(graph, s, t)
    assert ears == gs.open_ear_decomposition(graph, s, t)
    assert set(arcs) == set(gs.st_orientation(graph, s, t))
    assert list(gs.eager_st_steps(graph, s, t)) == steps


def test_invariant_after_every_edge():
    for seed, G in enumerate(atlas(7, connected=True)[1:]):
        rng = random.Random(seed)
        check_every_step(reshuffled(G, seed), *rng.choice(list(G.edges)))
        check_every_step(reshuffled(G, -seed - 1), *rng.sample(list(G), 2))


@given(graphs(9))
def test_relabelled_graphs(G):
    assume(len(G) > 1)
    check_every_step(G, *list(G)[:2])


@pytest.mark.parametrize("seed", range(30))
def test_generator_and_kernel_agree_where_many_ears_wait(seed):
    G = gs.generators.biconnected(200, 210 + 20 * seed, seed=seed)
    steps = list(gs.eager_st_steps(G, 0, 1))
    assert steps[-1].ordering() == gs.st_ordering(G, 0, 1)
    assert [ear for step in steps for ear in step.ears] == gs.open_ear_decomposition(G, 0, 1)


def test_running_example():
    steps = list(gs.eager_st_steps(gs.examples.load("st-ordering-figure-1"), "s", "t"))
    edges = " ".join("".join(step.edge) for step in steps)
    assert edges == "st tg gh ht gf fb bs ba as be eg fc cd dg ds"
    dependencies = ["".join(step.depends_on) for step in steps if step.depends_on]
    assert dependencies == ["tg", "st", "st", "gf", "gf", "st"]
    assert steps[3].ears == [] and steps[6].ears == [list("tgfbs"), list("ght")]


def test_neighbours_are_asked_for_once_and_read_no_further_than_needed():
    G = reshuffled(nx.petersen_graph(), 1)
    asked, read = Counter(), []

    def neighbors(v):
        asked[v] += 1
        return (read.append((v, w)) or w for w in G[v])

    steps = gs.eager_st_steps(neighbors, 0, 1)
    next(steps)
    assert not asked
    for step in steps:
        assert read[-1] == step.edge
        assert step.kind == "back" or step.edge[1] not in asked
    assert asked == Counter(set(G) - {0})


def test_networkx_graph_is_not_read_in_advance():
    looked_at = set()
    view = nx.subgraph_view(nx.cycle_graph(1000), filter_node=lambda v: not looked_at.add(v))
    assert [step.edge for step in islice(gs.eager_st_steps(view, 0, 1), 3)][-1] == (2, 3)
    assert len(looked_at) < 10


def test_infinite_graph_with_infinite_degrees():
    steps = list(islice(gs.eager_st_steps(lambda v: count(), 0, 1), 45))
    assert edge_set(step.edge for step in steps) == edge_set(nx.complete_graph(10).edges)
    assert orders(nx.complete_graph(10), steps[-1].ordering(), 0, 1)


def test_infinite_ladder():
    def ladder(v):
        x, y = v
        return [(x, 1 - y), (x - 1, y), (x + 1, y)] if x else [(x, 1 - y), (1, y)]

    s, t = (0, 0), (0, 1)
    steps = list(islice(gs.eager_st_steps(ladder, s, t), 3000))
    assert steps[-1].size > 1990
    assert orders(block_of([step.edge for step in steps], s, t), steps[-1].ordering(), s, t)


def test_huge_cycle():
    n = 10**5
    step = next(step for step in gs.eager_st_steps(cycle(n), 0, n - 1) if step.kind == "back")
    assert step.ordering() == list(range(n))


def test_callback_may_name_loops_repeats_and_none():
    lists = {"t": ["t", None, "s", None], None: ["s", "t", "s", None, "t"]}
    steps = list(gs.eager_st_steps(lists.__getitem__, "s", "t"))
    assert [step.edge for step in steps] == [("s", "t"), ("t", None), (None, "s")]
    assert steps[-1].ordering() == ["s", None, "t"]


@pytest.mark.parametrize(
    ("lists", "arc"),
    [
        ({"t": "a", "a": "s"}, ("t", "a")),
        ({"t": "a", "a": "tb", "b": "at"}, ("b", "t")),
        ({"t": "ab", "a": "t", "b": "ta"}, ("b", "a")),
        ({"t": "ab", "a": "tb", "b": "a"}, ("t", "b")),
    ],
)
def test_callback_that_is_not_symmetric(lists, arc):
    with pytest.raises(gs.NotUndirectedError) as caught:
        list(gs.eager_st_steps(lists.get, "s", "t"))
    assert caught.value.arc == arc


def test_bad_callbacks():
    with pytest.raises(gs.GraphSearchError, match="both are 1"):
        gs.eager_st_steps(lambda v: [], 1, 1)
    with pytest.raises(gs.GraphSearchError, match="hashable"):
        gs.eager_st_steps(lambda v: [], [0], 1)
    with pytest.raises(gs.GraphSearchError, match=r"hashable, but got \[2\]"):
        list(gs.eager_st_steps(lambda v: [[2]], 0, 1))
    with pytest.raises(gs.GraphSearchError, match="neighbours of 1 must be an iterable, not None"):
        list(gs.eager_st_steps(lambda v: None, 0, 1))
    with pytest.raises(ZeroDivisionError):
        list(gs.eager_st_steps(lambda v: 1 / 0, 0, 1))


def test_steps_can_be_tabulated_and_pickled_while_the_search_goes_on():
    steps = list(islice(gs.eager_st_steps(gs.compact(nx.ladder_graph(1000)), 0, 1), 2500))
    assert list(pd.DataFrame(steps)) == ["edge", "kind", "depends_on", "ears", "arcs", "size"]
    for step in (steps[0], steps[-1]):
        copy = pickle.loads(pickle.dumps(step))
        assert (copy, copy.ordering()) == (step, step.ordering())
