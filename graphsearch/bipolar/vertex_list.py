"""The doubly linked list L in which an st-ordering grows."""

from typing import NamedTuple

import numpy as np

from graphsearch.core.adjacency import Ints
from graphsearch.core.jit import inline, kernel


class VertexList(NamedTuple):
    """A ring of items. Item 0 is always in it, and reading starts there."""

    before: Ints
    after: Ints


def new_list(capacity: int) -> VertexList:
    """The list of item 0 alone, with room for the items below `capacity`."""
    ring = VertexList(np.empty(capacity, np.int32), np.empty(capacity, np.int32))
    ring.before[0] = ring.after[0] = 0
    return ring


@inline
def insert_after(ring: VertexList, item: int, anchor: int) -> None:
    following = ring.after[anchor]
    ring.before[item], ring.after[item] = anchor, following
    ring.after[anchor] = ring.before[following] = item


@inline
def insert_before(ring: VertexList, item: int, anchor: int) -> None:
    insert_after(ring, item, ring.before[anchor])


@kernel
def read_list(ring: VertexList, vertex: Ints) -> Ints:
    """`vertex[item]` for each item of the list, in order."""
    order = np.empty(len(vertex), np.int32)
    order[0] = vertex[0]
    count, item = 1, ring.after[0]
    while item != 0:
        order[count] = vertex[item]
        count += 1
        item = ring.after[item]
    return order[:count]
