"""Arrange maximal cliques in a path (Habib, McConnell, Paul and Viennot 2000). O(n + m).

The cliques are kept in a list of classes, under this invariant: if there is a clique path,
there is one that keeps the classes in their order. Two rules split classes.

1. A *pivot* is a vertex whose cliques lie in several classes. They must be consecutive, so in
   the first of these classes they go to the right, and in the last to the left.
2. With no pivot left, the vertices whose cliques all lie in one class form a module, whose own
   clique path may be replaced by any other. LexBFS restricted to a module is a LexBFS of it,
   and in an interval graph the clique that LexBFS finds last can end a clique path (Korte and
   Möhring 1989). So the last clique of a class may go to its right end.

A vertex's cliques are a subtree of the clique tree. It therefore becomes a pivot when an edge
whose separator holds it comes to join two classes; each edge is *cut* once in this way.
"""

from typing import NamedTuple

import numpy as np

from graphsearch.chordal.cliques import Cliques, memberships
from graphsearch.core.adjacency import NONE, Adjacency, Bools, Ints, arcs, filled, vertex_count
from graphsearch.core.jit import inline, kernel


class Model(NamedTuple):
    """Vertex v lies in the cliques `left[v]` … `right[v]` of a path of `length` cliques."""

    left: Ints
    right: Ints
    length: int


class _Classes(NamedTuple):
    path: Ints  # the cliques, class after class
    place: Ints  # by clique: its index in path
    class_of: Ints  # by clique
    start: Ints  # by class: its range in path
    stop: Ints


class _Pivots(NamedTuple):
    stack: Ints  # from index 1 on; stack[0] is its size
    is_known: Bools  # by position: it is or was on the stack
    is_cut: Bools  # by clique: the edge to its parent
    first_child: Ints  # by clique: the chain of its children, less some that are cut off
    next_child: Ints
    held: Ints  # by clique: the last pivot found in it


def arrange(cliques: Cliques) -> Model | None:
    """A verified model, by position, from the cliques of a LexBFS; None if there is none."""
    holders, count = memberships(cliques), len(cliques.parent)
    classes = _one_class(count, len(cliques.order))
    _refine(cliques, holders, classes, _no_pivots(cliques))
    left, right, is_path = _spans(holders, classes.place)
    return Model(left, right, count) if is_path else None


def mirrored(model: Model) -> Model:
    """The model of the reversed path."""
    return Model(model.length - 1 - model.right, model.length - 1 - model.left, model.length)


@kernel
def latest_bridges(model: Model) -> Ints:
    """By g: the largest left end of an interval in both the cliques g and g + 1, or NONE."""
    farthest = filled(model.length, NONE)  # by clique: how far the intervals that begin there go
    for v in range(len(model.left)):
        farthest[model.left[v]] = max(farthest[model.left[v]], model.right[v])
    latest = filled(model.length - 1, NONE)
    stack, depth = np.empty(model.length, np.int32), 0
    for gap in range(model.length - 1):
        stack[depth] = gap
        depth += 1
        while depth and farthest[stack[depth - 1]] <= gap:
            depth -= 1
        if depth:
            latest[gap] = stack[depth - 1]
    return latest


@kernel
def _one_class(count: int, n: int) -> _Classes:
    path, place = np.empty(count, np.int32), np.empty(count, np.int32)
    for c in range(count):
        path[c] = place[c] = c
    most = 2 * n + count + 1  # a pivot opens two classes, and rule 2 opens one
    start, stop = np.empty(most, np.int32), np.empty(most, np.int32)
    start[0], stop[0] = 0, count
    return _Classes(path, place, filled(count, 0), start, stop)


@kernel
def _no_pivots(cliques: Cliques) -> _Pivots:
    n, count = len(cliques.order), len(cliques.parent)
    first_child, next_child = filled(count, NONE), filled(count, NONE)
    for c in range(count):
        if cliques.parent[c] != NONE:
            next_child[c] = first_child[cliques.parent[c]]
            first_child[cliques.parent[c]] = c
    is_known, is_cut = np.zeros(n, np.bool_), np.zeros(count, np.bool_)
    return _Pivots(filled(n + 1, 0), is_known, is_cut, first_child, next_child, filled(count, NONE))


@kernel
def _refine(cliques: Cliques, holders: Adjacency, classes: _Classes, pivots: _Pivots) -> None:
    """Split until all classes are single cliques, or a pivot's cliques are not consecutive."""
    path, place, class_of, start, stop = classes
    fresh = 1
    for last in range(len(path) - 1, -1, -1):
        own = class_of[last]
        if stop[own] - start[own] == 1:
            continue
        start[fresh] = stop[fresh] = stop[own]
        _move_right(classes, last, fresh)
        fresh += 1
        _cut(cliques.separators, pivots, last)
        _cut_children(cliques.separators, pivots, last, len(cliques.order))
        while pivots.stack[0]:
            pivot = pivots.stack[pivots.stack[0]] + 0  # as int64, so that steps compile once
            pivots.stack[0] -= 1
            low, high = len(path), 0
            for arc in arcs(holders, pivot):
                c = holders.indices[arc] + 0
                pivots.held[c] = pivot
                low, high = min(low, place[c]), max(high, place[c])
            leftmost, rightmost = class_of[path[low]], class_of[path[high]]
            start[fresh] = stop[fresh] = stop[leftmost]
            start[fresh + 1] = stop[fresh + 1] = start[rightmost]
            _cut(cliques.separators, pivots, holders.indices[holders.indptr[pivot]] + 0)
            for arc in arcs(holders, pivot):
                c = holders.indices[arc] + 0
                if class_of[c] == leftmost:
                    _move_right(classes, c, fresh)
                elif class_of[c] == rightmost:
                    _move_left(classes, c, fresh + 1)
                _cut_children(cliques.separators, pivots, c, pivot)
            if stop[fresh + 1] - start[fresh] != len(arcs(holders, pivot)):
                return
            fresh += 2


@inline
def _move_right(classes: _Classes, c: int, twin: int) -> None:
    """Move clique c to the class `twin`, which lies just right of its own."""
    classes.stop[classes.class_of[c]] -= 1
    classes.start[twin] -= 1
    _put(classes, c, classes.start[twin] + 0, twin)


@inline
def _move_left(classes: _Classes, c: int, twin: int) -> None:
    """Move clique c to the class `twin`, which lies just left of its own."""
    classes.start[classes.class_of[c]] += 1
    classes.stop[twin] += 1
    _put(classes, c, classes.stop[twin] - 1, twin)


@inline
def _put(classes: _Classes, c: int, at: int, twin: int) -> None:
    path, place = classes.path, classes.place
    other = path[at]
    path[place[c]], place[other] = other, place[c]
    path[at], place[c], classes.class_of[c] = c, at, twin


@inline
def _cut(separators: Adjacency, pivots: _Pivots, c: int) -> None:
    """Cut the edge above clique c: the vertices of its separator become pivots."""
    if not pivots.is_cut[c]:
        pivots.is_cut[c] = True
        for arc in arcs(separators, c):
            i = separators.indices[arc]
            if not pivots.is_known[i]:
                pivots.is_known[i] = True
                pivots.stack[0] += 1
                pivots.stack[pivots.stack[0]] = i


@inline
def _cut_children(separators: Adjacency, pivots: _Pivots, c: int, pivot: int) -> None:
    """Cut off the children of c that lack `pivot`. Those that stay are paid for by the pivot."""
    child, pivots.first_child[c] = pivots.first_child[c], NONE
    while child != NONE:
        following = pivots.next_child[child]
        if pivots.held[child] == pivot:
            pivots.next_child[child], pivots.first_child[c] = pivots.first_child[c], child
        else:
            _cut(separators, pivots, child + 0)
        child = following


@kernel
def _spans(holders: Adjacency, place: Ints) -> tuple[Ints, Ints, bool]:
    """Each vertex's first and last clique, and whether it is in all between: the certificate."""
    n = vertex_count(holders)
    left, right = np.empty(n, np.int32), np.empty(n, np.int32)
    for i in range(n):
        low, high = len(place), 0
        for arc in arcs(holders, i):
            low, high = (
                min(low, place[holders.indices[arc]]),
                max(high, place[holders.indices[arc]]),
            )
        left[i], right[i] = low, high
        if high - low + 1 != len(arcs(holders, i)):
            return left, right, False
    return left, right, True
