"""The vertices in one line, the visited ones first and the others by falling label.

A search that may break ties as it likes raises a label by one swap. And as the line shows which
vertices are likely to come next, their lists can be fetched in advance.
"""

import numpy as np

from graphsearch.core.adjacency import Adjacency, Ints, arcs, head, look_ahead
from graphsearch.core.hints import natural
from graphsearch.core.jit import inline, kernel

PLACE, RANK = range(2)
"""The fields of a vertex, side by side: its position in the line, and one for the search."""

BEGIN, END, PULLED = range(3)
"""The fields of a class: its stretch of the line, and how many of it the pivot has pulled."""


@kernel
def starting_with(start: int, n: int) -> tuple[Ints, Ints]:
    """The line of all vertices with `start` first, and their fields."""
    order, fields = np.empty(n, np.int32), np.empty((n, 2), np.int32)
    for v in range(n):
        order[v], fields[v, PLACE], fields[v, RANK] = v, v, 0
    if n:
        move(order, fields, start, 0)
    return order, fields


@inline
def move(order: Ints, fields: Ints, v: int, place: int) -> None:
    """Let v change places with the vertex at `place`."""
    other, own = natural(order[natural(place)]), natural(fields[v, PLACE])
    order[own], fields[other, PLACE] = other, own
    order[natural(place)], fields[v, PLACE] = v, place


@inline
def unvisited_neighbors(graph: Adjacency, order: Ints, fields: Ints, i: int, into: Ints) -> int:
    """List the neighbours of `order[i]` that stand behind it, and count them.

    There is no branch here, since whether a neighbour is visited cannot be predicted.
    """
    look_ahead(graph, order, i, len(order) - 1)
    found = 0
    for arc in arcs(graph, natural(order[i])):
        w = head(graph, arc)
        into[natural(found)] = w
        found += fields[w, PLACE] > i
    return found


@kernel
def one_class(n: int) -> Ints:
    """A table of classes, for a line in which RANK is the class. Class 0 holds all n vertices."""
    classes = np.empty((n + 1, 4), np.int32)
    classes[0, BEGIN], classes[0, END], classes[0, PULLED] = 0, n, 0
    return classes


@inline
def refine(order: Ints, fields: Ints, classes: Ints, made: int, pulled: Ints, count: int) -> int:
    """Split off `pulled[:count]` at the front of their classes, in O(count). This is not stable.

    `made` counts the classes, and the result is their new number. Overwrites `pulled`.
    """
    touched = 0
    for k in range(count):
        w = natural(pulled[k])
        c = natural(fields[w, RANK])
        ahead = classes[c, PULLED]
        move(order, fields, w, classes[c, BEGIN] + ahead)
        classes[c, PULLED], pulled[natural(touched)] = ahead + 1, c
        touched += ahead == 0
    for k in range(touched):
        c = natural(pulled[k])
        begin, cut = classes[c, BEGIN], classes[c, BEGIN] + classes[c, PULLED]
        classes[c, PULLED] = 0
        if cut < classes[c, END]:
            classes[c, BEGIN] = cut
            classes[made, BEGIN], classes[made, END], classes[made, PULLED] = begin, cut, 0
            for place in range(natural(begin), cut):
                fields[natural(order[place]), RANK] = made
            made += 1
    return made
