"""LexBFS and LexDFS by partition refinement: a class holds the vertices with one label.

Both start at vertex 0. If the adjacency lists are sorted, the lowest vertex wins every tie.
"""

import numpy as np

from graphsearch.core.adjacency import NONE, Adjacency, Ints, arcs, vertex_count
from graphsearch.core.jit import inline, kernel
from graphsearch.core.partition import (
    KEY,
    PIVOT,
    move_to_front,
    move_to_twin,
    new_partition,
    open_twin,
    pop,
    pull,
)


@kernel
def lex_bfs_order(graph: Adjacency) -> Ints:
    """Each visited vertex pulls its neighbours to the front of their classes. O(n + m)."""
    order = np.empty(vertex_count(graph), np.int32)
    partition = new_partition(graph)
    for i in range(len(order)):
        order[i] = pivot = pop(partition)
        for arc in arcs(graph, pivot):
            pull(partition, pivot, arc, False)
    return order


@kernel
def lex_dfs_order(graph: Adjacency) -> Ints:
    """Refine as LexBFS does, then move the pulled parts to the very front. O(n + m log n).

    The parts keep the order of the classes they came from. A class only ever enters the list
    at the front, so its KEY, the time of that entry, tells that order without a walk along
    the list, and only the touched classes are sorted.
    """
    n = vertex_count(graph)
    order = np.empty(n, np.int32)
    partition = new_partition(graph)
    classes = partition.classes
    twins = np.empty(n, np.int64)  # the old class's key in the high half, the twin in the low
    clock = 0
    for i in range(n):
        order[i] = pivot = pop(partition)
        count = 0
        for arc in arcs(graph, pivot):
            c = partition.class_of[graph.indices[arc]]
            if c != NONE:
                if classes[c, PIVOT] != pivot:
                    key = np.int64(classes[c, KEY])
                    twins[count] = key << 32 | open_twin(partition, c, pivot, arc, c)
                    count += 1
                move_to_twin(partition, c, arc)
        _sort_prefix(twins, count)
        for k in range(count):
            twin = twins[k] & 0xFFFFFFFF
            clock += 1
            classes[twin, KEY] = clock
            move_to_front(partition, twin)
    return order


@inline
def _sort_prefix(values: np.ndarray, count: int) -> None:
    """Heapsort: numba's own sort allocates on each call and can be made quadratic."""
    for root in range(count // 2 - 1, -1, -1):
        _sift_down(values, root, count)
    for size in range(count - 1, 0, -1):
        values[0], values[size] = values[size], values[0]
        _sift_down(values, 0, size)


@inline
def _sift_down(values: np.ndarray, at: int, size: int) -> None:
    value = values[at]
    while 2 * at + 1 < size:
        child = 2 * at + 1
        child += child + 1 < size and values[child + 1] > values[child]
        if values[child] <= value:
            break
        values[at] = values[child]
        at = child
    values[at] = value
