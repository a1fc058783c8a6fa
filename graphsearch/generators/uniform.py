"""Uniformly random graphs."""

import numpy as np

from graphsearch.core.graph import CompactGraph
from graphsearch.generators.shuffling import random_source, shuffled_graph, whole


def gnm(n: int, m: int, *, seed: int = 0, directed: bool = False) -> CompactGraph:
    """G(n, m): each graph with n vertices and m edges (or arcs) is equally likely.

    Examples
    --------
    >>> gnm(100, 300, seed=1)
    <CompactGraph: 100 vertices, 300 edges>
    """
    n, rng = whole("n", n), random_source(seed)
    pairs = n * (n - 1) // (1 if directed else 2)
    # Pair p joins vertex p mod n to the one 1 + p // n further round a circle. Half-way
    # round, every undirected pair has come exactly once.
    step, tails = np.divmod(rng.choice(pairs, whole("m", m, 0, pairs), replace=False), max(n, 1))
    return shuffled_graph(n, tails, (tails + 1 + step) % max(n, 1), rng, directed=directed)
