"""Maximal neighbourhood search: visit a vertex whose label, the set of its visited
neighbours, lies strictly inside no other label."""

from typing import NamedTuple

import numpy as np

from graphsearch.core.adjacency import NONE, Adjacency, Ints, arcs, filled, vertex_count
from graphsearch.core.jit import inline, kernel
from graphsearch.searches.heap import is_empty, new_heap, pop_best, promote


class _Labels(NamedTuple):
    size: Ints  # by vertex: the size of its label; NONE once visited
    members: Ints  # the label of v, in visiting order, starts at indptr[v]
    open_count: Ints  # by vertex: its unvisited neighbours
    having: Ints  # by size: the unvisited vertices with a label of that size
    marked: np.ndarray  # scratch, by vertex


@kernel
def mns_order(graph: Adjacency) -> Ints:
    """MNS in which the lowest vertex wins every tie. The lists must be sorted.

    Reached vertices are tried lowest first. One whose label lies inside another's waits
    for that other vertex, and is tried again only when that is visited or its own label
    grows. A try costs O(m) at worst, so O(n²m) bounds the search; it costs O(1) for a
    label of the largest size, so trees and cliques take O((n + m) log n).
    """
    n = vertex_count(graph)
    order = np.empty(n, np.int32)
    labels = _new_labels(graph)
    untried = new_heap(n)
    # Rings of waiting vertices: v is the link v, and n + u heads the ring that waits for u.
    before, after = np.arange(2 * n).astype(np.int32), np.arange(2 * n).astype(np.int32)
    lowest = largest = 0
    for i in range(n):
        while labels.size[lowest] == NONE:
            lowest += 1
        while labels.having[largest] == 0:
            largest -= 1
        v = lowest
        while not is_empty(untried):
            v = pop_best(untried)
            u = NONE if labels.size[v] == largest else _dominating(graph, labels, v)
            if u == NONE:
                break
            before[v], after[v] = n + u, after[n + u]
            before[after[v]] = after[n + u] = v
        order[i] = v
        labels.having[labels.size[v]] -= 1
        labels.size[v] = NONE
        for arc in arcs(graph, v):
            w = graph.indices[arc]
            labels.open_count[w] -= 1
            if labels.size[w] != NONE:
                largest = max(largest, _extend(graph, labels, w, v))
                _stop_waiting(before, after, w)
                promote(untried, w, 0)
        while after[n + v] != n + v:
            promote(untried, after[n + v], 0)
            _stop_waiting(before, after, after[n + v])
    return order


@kernel
def _new_labels(graph: Adjacency) -> _Labels:
    n = vertex_count(graph)
    having = filled(n + 1, 0)
    having[0] = n
    members = np.empty(len(graph.indices), np.int32)
    degrees = graph.indptr[1:] - graph.indptr[:-1]
    return _Labels(filled(n, 0), members, degrees, having, np.zeros(n, np.bool_))


@inline
def _extend(graph: Adjacency, labels: _Labels, w: int, v: int) -> int:
    """Add v to the label of w, and return its new size."""
    size = labels.size[w]
    labels.members[graph.indptr[w] + size] = v
    labels.having[size] -= 1
    labels.having[size + 1] += 1
    labels.size[w] = size + 1
    return size + 1


@inline
def _dominating(graph: Adjacency, labels: _Labels, v: int) -> int:
    """The highest vertex whose label strictly contains v's non-empty label, or NONE.

    The highest, because it is likely to be visited last, which spares v further tries.
    """
    size, members, open_count, _, marked = labels
    label = range(graph.indptr[v], graph.indptr[v] + size[v])
    rarest = members[graph.indptr[v]]
    for k in label:
        marked[members[k]] = True
        if open_count[members[k]] < open_count[rarest]:
            rarest = members[k]
    found = NONE
    for arc in range(graph.indptr[rarest + 1] - 1, graph.indptr[rarest] - 1, -1):
        u = graph.indices[arc]
        if size[u] > size[v]:
            shared = 0
            for k in range(graph.indptr[u], graph.indptr[u] + size[u]):
                shared += marked[members[k]]
            if shared == size[v]:
                found = u
                break
    for k in label:
        marked[members[k]] = False
    return found


@inline
def _stop_waiting(before: Ints, after: Ints, v: int) -> None:
    after[before[v]], before[after[v]] = after[v], before[v]
    before[v] = after[v] = v
