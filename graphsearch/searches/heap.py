"""A priority queue of vertices whose priorities only rise. Ties go to the lowest vertex."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from graphsearch.core.adjacency import NONE, Ints, filled
from graphsearch.core.jit import inline, kernel

_LOW = 0x7FFFFFFF


class Heap(NamedTuple):
    entries: NDArray[np.int64]  # a binary max-heap from index 1 on; entries[0] is its size
    place: Ints  # by vertex: its index in entries, or NONE


@kernel
def new_heap(n: int) -> Heap:
    return Heap(np.zeros(n + 1, np.int64), filled(n, NONE))


@inline
def is_empty(heap: Heap) -> bool:
    return heap.entries[0] == 0


@inline
def promote(heap: Heap, v: int, priority: int) -> None:
    """Insert v, or raise it to `priority`. O(log n)."""
    entries, place = heap
    entry = np.int64(priority) << 32 | (_LOW - v)
    at = place[v]
    if at == NONE:
        entries[0] += 1
        at = entries[0]
    while at > 1 and entries[at // 2] < entry:
        _put(heap, at, entries[at // 2])
        at //= 2
    _put(heap, at, entry)


@inline
def pop_best(heap: Heap) -> int:
    """Remove and return the vertex of highest priority. O(log n)."""
    entries, place = heap
    best, entry = _LOW - (entries[1] & _LOW), entries[entries[0]]
    entries[0] -= 1
    at = 1
    while 2 * at <= entries[0]:
        child = 2 * at
        child += child < entries[0] and entries[child + 1] > entries[child]
        if entries[child] < entry:
            break
        _put(heap, at, entries[child])
        at = child
    _put(heap, at, entry)
    place[best] = NONE
    return best


@inline
def _put(heap: Heap, at: int, entry: np.int64) -> None:
    heap.entries[at] = entry
    heap.place[_LOW - (entry & _LOW)] = at
