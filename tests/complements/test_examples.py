"""The stand-ins have the properties that the paper's text states."""

import networkx as nx

import graphsearch as gs


def test_figure_1():
    G, module = gs.examples.load("complements-figure-1"), set(range(1, 7))
    assert nx.is_connected(G) and nx.is_connected(nx.complement(G))
    assert {len(module & set(G[v])) for v in set(G) - module} == {0, 6}


def test_figure_2():
    F = gs.minimal_representation(gs.examples.load("complements-figure-2"))
    assert list(F) == list(range(1, 9)) and F.outward == list(range(2, 9))
    assert not F.is_directed() and not F.base.to_networkx().has_edge(2, 1)
