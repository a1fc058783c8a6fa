import pickle
from itertools import permutations

import networkx as nx
import pytest

import graphsearch as gs
from graphsearch.generators.modular_graphs import planted, threshold
from tests.graphs import path, relabelled, star


@pytest.fixture
def root():
    return gs.modular_decomposition(gs.examples.load("all-four-kinds"))


def test_text(root):
    assert str(root).splitlines() == [
        "prime, 7 vertices",
        "├─ linear: a → b → c",
        "├─ parallel: d, e",
        "└─ series: f, g",
    ]
    assert repr(root.children[0].children[1]) == "<Module: leaf 'b'>"
    assert str(root.children[0].children[1]) == "leaf: b"


def test_text_says_what_it_leaves_out(root):
    assert root.text(width=2).splitlines()[1:] == [
        "├─ linear: a → b → … 3 in all",
        "├─ parallel: d, e",
        "└─ … and 1 more",
    ]
    assert root.text(lines=2).splitlines()[2].startswith("…")
    deep = gs.modular_decomposition(threshold(1200))
    assert str(deep).endswith("1,188 vertices, depth 1,187 …")
    assert len(deep.text(depth=None, lines=None).splitlines()) == 2 * 1198 + 1
    with pytest.raises(gs.GraphSearchError, match="width must be a positive integer"):
        root.text(width=0)


def test_labels_keep_to_their_line():
    root = gs.modular_decomposition([("a, b", "two\nlines"), ("two\nlines", 1), (1, "a, b")])
    assert str(root) == r"series: 'a, b', 'two\nlines', 1"


def test_views(root):
    linear = root.children[0]
    assert (len(linear), list(linear), linear.child_count, linear.depth) == (3, [*"abc"], 3, 1)
    assert "a" in linear and "d" not in linear and [] not in linear
    assert linear.counts() == {"leaf": 3, "parallel": 0, "series": 0, "linear": 1, "prime": 0}
    assert root.largest_children(1) == [linear] and root.largest_children(9) == [*root.children]
    assert {*root.children} < {*root.walk()}
    assert root != gs.modular_decomposition(gs.examples.load("all-four-kinds"))
    assert str(pickle.loads(pickle.dumps(root))) == str(root)


@pytest.mark.parametrize("directed", [False, True])
def test_quotients(directed):
    for seed in range(10):
        G = relabelled(planted(25, 200, seed=seed, directed=directed).graph.to_networkx())
        for given_as in (G, gs.complement(nx.complement(G))):
            for node in gs.modular_decomposition(given_as).walk():
                Q = node.quotient()
                assert Q.is_directed() == directed
                assert list(Q) == [child.vertices for child in node.children]
                for X, Y in permutations(Q, 2):
                    assert {G.has_edge(x, y) for x in X for y in Y} == {Q.has_edge(X, Y)}


def test_a_huge_quotient_is_not_built_silently():
    with pytest.raises(gs.GraphSearchError, match="to_networkx"):
        gs.modular_decomposition(gs.complement(path(5000))).quotient()
    assert gs.modular_decomposition(gs.complement(star(5000))).quotient().number_of_edges() == 0
