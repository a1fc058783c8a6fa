"""LexBFS on a complemented graph of any kind, in O(n + m).

As in any LexBFS, the unvisited vertices form a list of *groups* with equal labels, and a pivot
puts its neighbours in each group ahead of the others. A group is stored as one *cell* for each
class, so a pivot's list splits a cell into neighbours and non-neighbours, and `flip` only says
which is which. In a member of an outward class, that is all.

Elsewhere a pivot may flip some classes of a group and not others, and so split a group that
its list does not touch. For each class of pivots, such groups wait on a list of their own.
"""

from typing import NamedTuple

import numpy as np

from graphsearch.complements.representation import Representation
from graphsearch.core.adjacency import NONE, Adjacency, Ints, arcs
from graphsearch.core.jit import inline, kernel

NEXT, PREVIOUS, CELL = range(3)
"""The fields of a vertex. Its CELL is NONE once it is visited."""

FIRST, LAST, GROUP = range(3)
"""The fields of a cell. Free cells are chained through FIRST, from cell 0, which is never used."""

IDLE = -2
"""The group is not waiting for that class of pivots."""


class Groups(NamedTuple):
    vertices: Ints  # by vertex, then field
    cells: Ints  # by cell, then field
    cell_at: Ints  # by group, then 2 × class, + 1 for the vertices on the pivot's list
    after: Ints  # by group: the next one
    waiting: Ints  # by group, then class of pivots: the next group that waits; starts at NONE
    flipped: np.ndarray  # by class of pivots: the classes that they flip, as bits


def complemented_lex_bfs(graph: Representation) -> Ints:
    """The LexBFS in which the lowest vertex wins every tie. The lists must be sorted."""
    n, classes = len(graph.class_of), len(graph.flip)
    groups = Groups(
        vertices=np.empty((n, 3), np.int32),
        cells=np.empty((n + 1, 3), np.int32),
        cell_at=np.full((n + 1, 2 * classes), NONE, np.int32),
        after=np.full(n + 1, NONE, np.int32),
        waiting=np.full((n + 2, classes), IDLE, np.int32),
        flipped=graph.flip @ (1 << np.arange(classes, dtype=np.int64)),
    )
    groups.cells[:, FIRST] = np.arange(1, n + 2)
    groups.waiting[NONE], groups.waiting[0] = 0, NONE  # group 0 may be mixed for any pivot
    return _refine(graph.lists, graph.class_of, groups)


@kernel
def _refine(lists: Adjacency, class_of: Ints, groups: Groups) -> Ints:
    vertices, cells, _, after, waiting, _ = groups
    front, count = 0, 1
    for v in range(len(class_of)):
        _append(groups, v, front, 2 * class_of[v])
    order = np.empty(len(class_of), np.int32)
    for i in range(len(order)):
        pivot = _lowest(groups, front)
        while pivot == NONE:
            front = after[front]
            pivot = _lowest(groups, front)
        order[i], a = pivot, class_of[pivot]
        _remove(groups, order[i], a)
        for arc in arcs(lists, pivot):
            w = lists.indices[arc]
            if vertices[w, CELL] != NONE:
                g = cells[vertices[w, CELL], GROUP]
                _remove(groups, w, class_of[w])
                _append(groups, w, g, 2 * class_of[w] + 1)
                _wait(waiting, g, a)
        g, waiting[NONE, a] = waiting[NONE, a], NONE
        while g != NONE:
            following, waiting[g, a] = waiting[g, a], IDLE
            count += _split(groups, g, a, count)
            g = following
    return order


@inline
def _lowest(groups: Groups, g: int) -> int:
    """The lowest vertex of a group, or NONE. Each cell is in ascending order."""
    lowest = NONE
    for c in range(len(groups.flipped)):
        cell = groups.cell_at[g, 2 * c]
        if cell != NONE and (lowest == NONE or groups.cells[cell, FIRST] < lowest):
            lowest = groups.cells[cell, FIRST]
    return lowest


@inline
def _split(groups: Groups, g: int, a: int, new: int) -> bool:
    """Move the non-neighbours of a pivot of class a to a `new` group, if g has neighbours too."""
    _, cells, cell_at, after, waiting, flipped = groups
    near = far = 0  # the classes with neighbours, and with non-neighbours, as bits
    for c in range(len(flipped)):
        side = flipped[a] >> c & 1
        near |= (cell_at[g, 2 * c + 1 - side] != NONE) << c
        far |= (cell_at[g, 2 * c + side] != NONE) << c
    for c in range(len(flipped)):
        side = flipped[a] >> c & 1
        ahead, behind = cell_at[g, 2 * c + 1 - side], cell_at[g, 2 * c + side]
        cell_at[g, 2 * c], cell_at[g, 2 * c + 1] = ahead if near else behind, NONE
        if near and behind != NONE:
            cell_at[new, 2 * c], cells[behind, GROUP] = behind, new
    for b in range(len(flipped)):
        stays = near if near else far
        if 0 < stays & flipped[b] < stays:
            _wait(waiting, g, b)
        if near and 0 < far & flipped[b] < far:
            _wait(waiting, new, b)
    if near and far:
        after[new], after[g] = after[g], new
    return near != 0 and far != 0


@inline
def _wait(waiting: Ints, g: int, a: int) -> None:
    if waiting[g, a] == IDLE:
        waiting[g, a], waiting[NONE, a] = waiting[NONE, a], g


@inline
def _append(groups: Groups, v: int, g: int, slot: int) -> None:
    vertices, cells, cell_at = groups.vertices, groups.cells, groups.cell_at
    cell, last = cell_at[g, slot], NONE
    if cell == NONE:
        cell_at[g, slot] = cell = cells[0, FIRST]
        cells[0, FIRST] = cells[cell, FIRST]
        cells[cell, FIRST], cells[cell, GROUP] = v, g
    else:
        last = cells[cell, LAST]
        vertices[last, NEXT] = v
    vertices[v, NEXT], vertices[v, PREVIOUS], vertices[v, CELL] = NONE, last, cell
    cells[cell, LAST] = v


@inline
def _remove(groups: Groups, v: int, c: int) -> None:
    """Take v, of class c, out of its cell, which is free if that leaves it empty."""
    vertices, cells = groups.vertices, groups.cells
    before, after, cell = vertices[v, PREVIOUS], vertices[v, NEXT], vertices[v, CELL]
    vertices[v, CELL] = NONE
    if before == NONE:
        cells[cell, FIRST] = after
    else:
        vertices[before, NEXT] = after
    if after == NONE:
        cells[cell, LAST] = before
    else:
        vertices[after, PREVIOUS] = before
    if cells[cell, FIRST] == NONE:
        groups.cell_at[cells[cell, GROUP], 2 * c] = NONE
        cells[cell, FIRST], cells[0, FIRST] = cells[0, FIRST], cell
