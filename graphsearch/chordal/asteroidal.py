"""An asteroidal triple of a chordal graph that is no interval graph. O((n + m) log n).

Bisection finds the first clique whose arrival leaves no clique path. A new vertex z of that
clique is simplicial so far, hence inside no chordless path, hence in every asteroidal triple.
The other two are read off the interval model of the cliques before it.
"""

from bisect import bisect_left

import numpy as np

from graphsearch.chordal.cliques import Cliques, earliest_cliques
from graphsearch.chordal.path_refinement import Model, arrange, latest_bridges, mirrored
from graphsearch.core.adjacency import NONE, Ints


def asteroidal_triple(cliques: Cliques) -> Ints:
    """Three vertices, from the cliques of a LexBFS that `arrange` refuses."""

    def fails(count: int) -> bool:
        return arrange(earliest_cliques(cliques, count + 1)) is None

    culprit = bisect_left(range(len(cliques.parent)), True, key=fails)
    model = arrange(earliest_cliques(cliques, culprit))
    assert model is not None
    bounds, shared = cliques.separators
    x, y = _partners(model, shared[bounds[culprit] : bounds[culprit + 1]])
    return cliques.order[[x, y, cliques.first[culprit]]]


def _partners(model: Model, neighbors: Ints) -> tuple[int, int]:
    """Two intervals that form an asteroidal triple with a new vertex z with these neighbours.

    The neighbours all hold the cliques `low` … `high`. Let x end at i < low, and y begin at
    j > high. Gap g lies between the cliques g and g + 1, and an interval in both bridges it.

    - x reaches y past N[z] iff other intervals than z's neighbours bridge the gaps from i to j;
    - z reaches y past N[x] iff intervals that begin after i bridge the gaps from `low` to j;
    - z reaches x past N[y] iff intervals that end before j bridge the gaps from i to `high`.

    For each j, the largest i that meets the second condition is the best for the other two.
    """
    left, right, length = model
    low, high = left[neighbors].max(), right[neighbors].min()
    others = Model(np.delete(left, neighbors), np.delete(right, neighbors), length)
    breaks_before = np.concatenate(([0], np.cumsum(latest_bridges(others) == NONE)))
    latest_start = latest_bridges(model)
    earliest_end = length - 1 - latest_bridges(mirrored(model))[::-1]

    j = np.arange(high + 1, length)
    i = np.minimum(np.minimum.accumulate(latest_start[low:])[j - 1 - low], low) - 1
    i, j = i[i >= 0], j[i >= 0]
    end_needed = np.maximum.accumulate(earliest_end[:high][::-1])[::-1]
    k = np.flatnonzero((breaks_before[i] == breaks_before[j]) & (end_needed[i] < j))[0]
    return int((right == i[k]).argmax()), int((left == j[k]).argmax())
