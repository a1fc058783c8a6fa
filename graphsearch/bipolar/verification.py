"""The check of an st-ordering. It shares nothing with the algorithm that finds one."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from graphsearch.core.adjacency import NONE, Adjacency, Ints, arcs, filled, vertex_count
from graphsearch.core.convert import GraphLike, undirected
from graphsearch.core.graph import adjacency
from graphsearch.core.jit import kernel


def is_st_ordering(G: GraphLike, order: Iterable[Any]) -> bool:
    """Whether `order` is an st-ordering from its first vertex, s, to its last, t. O(n + m).

    Every other vertex needs an earlier and a later neighbour (Definition 1 of Brandes 2002).
    As in `st_ordering`, a missing edge st counts as present, and `order` must list each
    vertex of the block of st once and no other: in a biconnected graph, all of them.
    A name that is no vertex of G is an error.

    Examples
    --------
    >>> square = [("s", "a"), ("a", "b"), ("b", "t"), ("t", "s")]
    >>> [is_st_ordering(square, order) for order in ("sabt", "sbat", "st")]
    [True, False, False]
    """
    graph = undirected(G)
    numbers, lists = graph.labels.numbers(order, "order"), adjacency(graph)
    if len(numbers) < 2 or not _is_bipolar(lists, numbers):
        return False
    return len(numbers) == len(graph) or not _has_outer_ear(lists, numbers)


@kernel
def _is_bipolar(graph: Adjacency, order: Ints) -> bool:
    """Whether no vertex repeats, and each inner one has listed neighbours on both sides."""
    position = filled(vertex_count(graph), NONE)
    for i in range(len(order)):
        if position[order[i]] != NONE:
            return False
        position[order[i]] = i
    for v in range(vertex_count(graph)):
        if 0 < position[v] < len(order) - 1:
            earlier = later = False
            for arc in arcs(graph, v):
                at = position[graph.indices[arc]]
                earlier |= NONE < at < position[v]
                later |= at > position[v]
                if earlier and later:
                    break
            if not (earlier and later):
                return False
    return True


@kernel
def _has_outer_ear(graph: Adjacency, inside: Ints) -> bool:
    """Whether a path through other vertices joins two of `inside`: floods from each meet."""
    origin = filled(vertex_count(graph), NONE)
    queue = np.empty(vertex_count(graph), np.int32)
    for i in range(len(inside)):
        queue[i] = origin[inside[i]] = inside[i]
    done, queued = 0, len(inside)
    while done < queued:
        v = queue[done]
        done += 1
        for arc in arcs(graph, v):
            w = graph.indices[arc]
            if origin[w] == NONE:
                origin[w], queue[queued] = origin[v], w
                queued += 1
            elif origin[v] != v and origin[w] != origin[v]:
                return True
    return False
