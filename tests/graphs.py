"""Inputs that many tests share."""

import random
from functools import cache
from itertools import combinations

import networkx as nx
import numpy as np
from hypothesis import strategies as st

from graphsearch import CompactGraph


@cache
def atlas(max_vertices, *, connected=False):
    """Every graph of up to `max_vertices` (at most 7) vertices, up to isomorphism."""
    graphs = [G for G in nx.graph_atlas_g() if len(G) <= max_vertices]
    return [G for G in graphs if len(G) and nx.is_connected(G)] if connected else graphs


def shuffled(items, rng):
    items = list(items)
    rng.shuffle(items)
    return items


def relabelled(G, seed=0):
    """A copy with unsortable labels, and its vertices and edges in random order."""
    rng = random.Random(seed)
    kinds = [lambda i: f"v{i}", lambda i: (i, "x"), lambda i: -i, lambda i: frozenset([i])]
    name = {v: kinds[i % 4](i) for i, v in enumerate(shuffled(G, rng))}
    H = type(G)()
    H.add_nodes_from(name[v] for v in shuffled(G, rng))
    H.add_edges_from((name[u], name[v]) for u, v in shuffled(G.edges, rng))
    return H


@st.composite
def graphs(draw, max_vertices=10):
    """Hypothesis strategy for relabelled graphs of any density, connected or not."""
    n = draw(st.integers(0, max_vertices))
    G = nx.empty_graph(n)
    G.add_edges_from(edge for edge in combinations(range(n), 2) if draw(st.booleans()))
    return relabelled(G, draw(st.integers(0, 99)))


def path(n):
    return CompactGraph.from_edges(np.column_stack((np.arange(n - 1), np.arange(1, n))), n=n)


def cycle(n):
    return CompactGraph.from_edges(np.column_stack((np.arange(n), np.roll(np.arange(n), -1))))


def star(n):
    return CompactGraph.from_edges(np.column_stack((np.zeros(n - 1, int), np.arange(1, n))), n=n)


def clique(n):
    return CompactGraph.from_edges(np.column_stack(np.triu_indices(n, 1)), n=n)
