"""Biconnected graphs, for st-orderings. In each of them, 0 and 1 are adjacent: use them as st."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from graphsearch.core.graph import CompactGraph
from graphsearch.core.labels import Labels
from graphsearch.generators.shuffling import random_source, whole


def biconnected(n: int, m: int, *, seed: int = 0) -> CompactGraph:
    """A random biconnected graph with n vertices and m edges, one of them from 0 to 1.

    Random ears bring in the vertices, and uniformly random edges make up the number. Every
    biconnected graph of that size can arise, though not with equal probability.

    Examples
    --------
    >>> biconnected(100, 300, seed=1)
    <CompactGraph: 100 vertices, 300 edges>
    """
    n, rng = whole("n", n, 3), random_source(seed)
    pairs = n * (n - 1) // 2
    m = whole("m", m, n, pairs)
    # Ear i has the inner vertices first[i] … last[i]; its ends are two earlier vertices.
    ears = int(rng.integers(1, min(m - n + 1, n - 2) + 1))
    first = np.append(2, 3 + np.sort(rng.choice(n - 3, ears - 1, replace=False)))
    last = np.append(first[1:], n) - 1
    start = rng.integers(first)
    end = (start + rng.integers(1, first)) % first
    previous = np.arange(-1, n - 1)
    previous[first] = start
    low, high = np.append(previous[1:], end), np.append(np.arange(1, n), last)

    # Number the pair low < high as high (high - 1) / 2 + low, and draw from the unused numbers.
    row_start = np.arange(n) * np.arange(-1, n - 1) // 2
    used = np.sort(row_start[high] + low)
    drawn = rng.choice(pairs - len(used), m - len(used), replace=False)
    drawn += np.searchsorted(used - np.arange(len(used)), drawn, side="right")
    rows = np.searchsorted(row_start, drawn, side="right") - 1
    return _with_poles(n, np.append(low, drawn - row_start[rows]), np.append(high, rows), rng)


def cycle(n: int, *, seed: int = 0) -> CompactGraph:
    """A cycle on n vertices, with 0 next to 1.

    Examples
    --------
    >>> cycle(5)
    <CompactGraph: 5 vertices, 5 edges>
    """
    tails = np.arange(whole("n", n, 3))
    return _with_poles(len(tails), tails, np.roll(tails, -1), random_source(seed))


def grid(rows: int, columns: int, *, seed: int = 0) -> CompactGraph:
    """A rectangular grid, with 0 in a corner and 1 next to it.

    Examples
    --------
    >>> grid(3, 4)
    <CompactGraph: 12 vertices, 17 edges>
    """
    rows, columns = whole("rows", rows, 2), whole("columns", columns, 2)
    cells = np.arange(whole("rows × columns", rows * columns)).reshape(rows, columns)
    tails, heads = np.append(cells[:, :-1], cells[:-1]), np.append(cells[:, 1:], cells[1:])
    return _with_poles(cells.size, tails, heads, random_source(seed))


def nested_ears(depth: int, *, seed: int = 0) -> CompactGraph:
    """The worst case for eager st-ordering from 0 to 1: a chain of `depth` waiting ears.

    It is a path on `depth` + 2 vertices with all chords of length two. The neighbour orders
    are not random: a search runs down the path first, and only its final edge reaches s.

    Examples
    --------
    >>> nested_ears(3)
    <CompactGraph: 5 vertices, 7 edges>
    """
    path = np.arange(whole("depth", depth, 1) + 2)
    tails, heads = np.append(path[:-1], path[:1:-1]), np.append(path[1:], path[-3::-1])
    return _with_poles(len(path), tails, heads, random_source(seed), shuffle_edges=False)


def _with_poles(
    n: int,
    tails: NDArray[Any],
    heads: NDArray[Any],
    rng: np.random.Generator,
    *,
    shuffle_edges: bool = True,
) -> CompactGraph:
    """Like `shuffled_graph`, but 0 and 1 keep their numbers."""
    name = np.append([0, 1], 2 + rng.permutation(n - 2))
    rows = rng.permutation(len(tails)) if shuffle_edges else slice(None)
    return CompactGraph.from_numbers(Labels(range(n)), name[tails[rows]], name[heads[rows]], False)
