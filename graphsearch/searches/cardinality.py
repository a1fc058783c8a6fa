"""Maximum cardinality search: visit a vertex with the most visited neighbours."""

import numpy as np

from graphsearch.core.adjacency import NONE, Adjacency, Ints, arcs, head, vertex_count
from graphsearch.core.hints import natural
from graphsearch.core.jit import kernel
from graphsearch.searches.heap import is_empty, new_heap, pop_best, promote
from graphsearch.searches.line import RANK, move, starting_with, visit


@kernel
def mcs_order(graph: Adjacency, start: int) -> Ints:
    """MCS in O(n + m).

    `order` holds the visited vertices, then the others by falling count. A vertex's count
    rises by one swap with the first vertex that has its count.
    """
    n = vertex_count(graph)
    order, fields = starting_with(start, n)  # a vertex's RANK is its count plus one
    first = np.zeros(n + 1, np.int32)  # by rank: where its vertices begin, unless that is visited
    unvisited = np.empty(n, np.int32)
    for i in range(n):
        for k in range(visit(graph, order, fields, i, unvisited)):
            w = natural(unvisited[k])
            rank = natural(fields[w, RANK])
            front = max(first[rank], i + 1)
            move(order, fields, w, front)
            first[rank], fields[w, RANK] = front + 1, rank + 1
    return order


@kernel
def mcs_plus_order(graph: Adjacency) -> Ints:
    """MCS in which the lowest vertex wins every tie. O((n + m) log n)."""
    n = vertex_count(graph)
    order = np.empty(n, np.int32)
    count = np.zeros(n, np.int32)  # NONE once visited
    reached = new_heap(n)
    lowest = 0
    for i in range(n):
        while count[lowest] == NONE:
            lowest += 1
        v = lowest if is_empty(reached) else pop_best(reached)
        order[i], count[v] = v, NONE
        for arc in arcs(graph, v):
            w = head(graph, arc)
            if count[w] != NONE:
                count[w] += 1
                promote(reached, w, count[w])
    return order


@kernel
def is_mcs_order(graph: Adjacency, order: Ints) -> bool:
    """Replay `order`, keeping only how many vertices have reached each count. O(n + m)."""
    n = vertex_count(graph)
    count = np.zeros(n, np.int32)  # NONE once visited
    having = np.zeros(n + 1, np.int32)  # by count: the unvisited vertices that have it
    having[0] = n
    most = 0
    for v in order:
        while having[most] == 0:
            most -= 1
        if count[v] < most:
            return False
        having[most] -= 1
        count[v] = NONE
        for arc in arcs(graph, v):
            w = head(graph, arc)
            if count[w] != NONE:
                having[count[w]] -= 1
                count[w] += 1
                having[count[w]] += 1
                most = max(most, count[w])
    return True
