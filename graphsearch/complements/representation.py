"""A complemented graph as kernels see it, and the linear passes over its lists.

Bounds here count the base graph, and treat the number of classes as a constant.
"""

from typing import NamedTuple

import numpy as np

from graphsearch.core.adjacency import NONE, Adjacency, Bools, Ints, arcs, degree, filled
from graphsearch.core.jit import kernel


class Representation(NamedTuple):
    """(u, v), u ≠ v, is an arc iff ``(v in list of u) != flip[class_of[u], class_of[v]]``."""

    lists: Adjacency
    class_of: Ints
    flip: Bools


@kernel
def listed_between_classes(graph: Representation) -> Ints:
    """For each pair of classes, the number of base arcs from the first to the second."""
    lists, class_of, flip = graph
    listed = np.zeros((len(flip), len(flip)), np.int32)
    for v in range(len(class_of)):
        for arc in arcs(lists, v):
            listed[class_of[v], class_of[lists.indices[arc]]] += 1
    return listed


@kernel
def unpaired_pair(graph: Representation, reverse: Adjacency, due: Ints) -> tuple[int, int]:
    """Two vertices joined in one direction only, or NONE twice (Remark 4.1).

    Where both directions are flipped, or neither is, the base must hold both arcs or none.
    Where just one is, it must hold exactly one: `due` says, by class, how many such partners
    a vertex has. `reverse` is the transpose of the base.
    """
    lists, class_of, flip = graph
    points_to = filled(len(class_of), NONE)
    for v in range(len(class_of)):
        a = class_of[v]
        for arc in arcs(reverse, v):
            points_to[reverse.indices[arc]] = v
        partners = 0
        for arc in arcs(lists, v):
            w = lists.indices[arc]
            lopsided = flip[a, class_of[w]] != flip[class_of[w], a]
            if lopsided == (points_to[w] == v):
                return v, w + 0
            partners += lopsided
            points_to[w] = v
        for arc in arcs(reverse, v):
            b = class_of[reverse.indices[arc]]
            partners += flip[a, b] != flip[b, a]
        if partners < due[a]:
            for w in range(len(class_of)):
                if points_to[w] != v and flip[a, class_of[w]] != flip[class_of[w], a]:
                    return v, w
    return NONE, NONE


@kernel
def induced(lists: Adjacency, kept: Ints) -> Adjacency:
    """The subgraph on the distinct vertices `kept`, with `kept[i]` renamed i."""
    name = filled(len(lists.indptr) - 1, NONE)
    room = 0
    for i in range(len(kept)):
        name[kept[i]] = i
        room += degree(lists, kept[i])
    indptr = np.zeros(len(kept) + 1, np.int32)
    indices = np.empty(room, np.int32)
    count = 0
    for i in range(len(kept)):
        for arc in arcs(lists, kept[i]):
            indices[count] = name[lists.indices[arc]]
            count += indices[count] != NONE
        indptr[i + 1] = count
    return Adjacency(indptr, indices[:count])


@kernel
def flipped_chains(graph: Representation, order: Ints) -> Ints:
    """For each class, a chain of the vertices to which its arcs are flipped, in `order`.

    In the chain of class a, `chains[a, v]` follows v. It begins at `chains[a, NONE]` and ends
    with NONE. A vertex of class a has an arc to every other member that is not on its list.
    """
    _, class_of, flip = graph
    chains = np.empty((len(flip), len(order) + 1), np.int32)
    for a in range(len(flip)):
        last = NONE
        for v in order:
            if flip[a, class_of[v]]:
                chains[a, last] = v
                last = v
        chains[a, last] = NONE
    return chains
