"""Algorithm 1 of Brandes, Eager st-Ordering (2002), as kernels.

Once found, a vertex goes by its preorder number. Tree paths then run through neighbouring
memory, and an arc costs one random access. A tree edge w → x goes by its lower end, x.
"""

from typing import NamedTuple

import numpy as np

from graphsearch.bipolar.vertex_list import (
    VertexList,
    insert_after,
    insert_before,
    new_list,
    read_list,
)
from graphsearch.core.adjacency import NONE, Adjacency, Ints, arcs, vertex_count
from graphsearch.core.jit import inline, kernel

# Where a vertex stands in L, seen from its parent: the orientation of its tree edge.
BEFORE, UNLISTED, AFTER = -1, 0, 1


class Tree(NamedTuple):
    """The DFS tree so far. All arrays but `number` are indexed by preorder number."""

    number: Ints  # NONE until the vertex is found
    vertex: Ints
    parent: Ints
    child: Ints  # the current child, while the vertex is on the DFS path
    next_arc: Ints
    stop_arc: Ints
    side: Ints
    size: Ints  # one cell


class Dependents(NamedTuple):
    """For each tree edge, a queue of the back edges that wait for it, as a cyclic list."""

    last: Ints
    following: Ints
    origin: Ints  # v, for the back edge v ↪ w; w is the upper end of the tree edge
    size: Ints  # one cell


class Ears(NamedTuple):
    """Ear i is `vertices[bounds[i] : bounds[i + 1]]`. With no room, no ear is kept."""

    vertices: Ints
    bounds: Ints
    size: Ints  # one cell


class Run(NamedTuple):
    tree: Tree
    dependents: Dependents
    ordering: VertexList
    ears: Ears
    stack: Ints  # the tree edges whose `process_ears` has yet to finish


def st_order(graph: Adjacency, s: int, t: int) -> Ints:
    """The st-ordering of the block of st."""
    run = _new_run(graph, keep_ears=False)
    _order_block(graph, run, s, t)
    return read_list(run.ordering, run.tree.vertex)


def ears_after_st(graph: Adjacency, s: int, t: int) -> tuple[Ints, Ints]:
    """The `vertices` and `bounds` of the ears P₁ … Pᵣ of the block of st."""
    run = _new_run(graph, keep_ears=True)
    _order_block(graph, run, s, t)
    bounds = run.ears.bounds[: run.ears.size[0] + 1]
    return run.ears.vertices[: bounds[-1]], bounds


def order_of_all_blocks(graph: Adjacency) -> Ints:
    """All vertices of a graph that has some, so that each block is in st-order (Section 5)."""
    run = _new_run(graph, keep_ears=False)
    _search_components(graph, run)
    _release_blocks(run)
    return read_list(run.ordering, run.tree.vertex)


def _new_run(graph: Adjacency, keep_ears: bool) -> Run:
    """Most arrays are written before they are read, so unused room is never touched."""
    n, m = vertex_count(graph), len(graph.indices) // 2
    tree_size, queued, ear_count = np.zeros((3, 1), np.int32)
    vertex, parent, child, next_arc, stop_arc, side, last, stack = np.empty((8, n), np.int32)
    following, origin = np.empty((2, m), np.int32)
    number = np.full(n, NONE, np.int32)
    room = m if keep_ears else 0
    return Run(
        Tree(number, vertex, parent, child, next_arc, stop_arc, side, tree_size),
        Dependents(last, following, origin, queued),
        new_list(n),
        Ears(np.empty(2 * room, np.int32), np.zeros(room + 1, np.int32), ear_count),
        stack,
    )


def _order_block(graph: Adjacency, run: Run, s: int, t: int) -> None:
    # Plain Python for one vertex, so that `_dfs` is the only large kernel to compile.
    _dfs(graph, run, int(_add_root(graph, run, s)), t)


@inline
def _discover(graph: Adjacency, run: Run, vertex: int, parent: int) -> int:
    tree = run.tree
    v = tree.size[0] + 0
    tree.size[0] += 1
    tree.number[vertex], tree.vertex[v], tree.parent[v] = v, vertex, parent
    tree.next_arc[v], tree.stop_arc[v] = graph.indptr[vertex], graph.indptr[vertex + 1]
    tree.side[v], run.dependents.last[v] = UNLISTED, NONE
    return v


@inline
def _add_root(graph: Adjacency, run: Run, vertex: int) -> int:
    root = _discover(graph, run, vertex, NONE)
    run.tree.side[root] = AFTER
    if root != 0:
        insert_before(run.ordering, root, 0)  # in a ring, that is the end
    return root


@inline
def _place(run: Run, v: int, side: int) -> None:
    """Orient the tree edge into v, and put v into L next to its parent."""
    run.tree.side[v] = side
    parent = run.tree.parent[v]
    insert_after(run.ordering, v, parent if side == AFTER else run.ordering.before[parent])


@inline
def _enqueue(dependents: Dependents, x: int, v: int) -> None:
    new, last = dependents.size[0], dependents.last[x]
    dependents.size[0] += 1
    dependents.origin[new], dependents.last[x] = v, new
    if last == NONE:
        dependents.following[new] = new
    else:
        dependents.following[new], dependents.following[last] = dependents.following[last], new


@inline
def _dequeue(dependents: Dependents, x: int) -> int:
    last = dependents.last[x]
    first = dependents.following[last]
    dependents.following[last] = dependents.following[first]
    if first == last:
        dependents.last[x] = NONE
    return dependents.origin[first]


@inline
def _keep_ear(run: Run, u: int, bottom: int, top: int, w: int) -> None:
    """Keep the ear from u to w whose inner vertices are `stack[bottom:top]`, reversed."""
    ears, vertex = run.ears, run.tree.vertex
    start = ears.bounds[ears.size[0]]
    ears.vertices[start] = vertex[u]
    for i in range(1, top - bottom + 1):
        ears.vertices[start + i] = vertex[run.stack[top - i]]
    ears.vertices[start + top - bottom + 1] = vertex[w]
    ears.size[0] += 1
    ears.bounds[ears.size[0]] = start + top - bottom + 2


@inline
def _process_ears(run: Run, tree_edge: int) -> None:
    """Add the ears that wait for an oriented tree edge, and those that wait for them.

    The climb from v passes only vertices that then enter L, so all climbs take O(n + m).
    """
    tree, stack = run.tree, run.stack
    stack[0], top = tree_edge, 1
    while top:
        x = stack[top - 1]
        if run.dependents.last[x] == NONE:
            top -= 1
            continue
        u, bottom = _dequeue(run.dependents, x), top
        while tree.side[u] == UNLISTED:
            stack[top] = u
            top += 1
            u = tree.parent[u]
        # The ear leaves w on the side that x does, so it comes up to u from the other.
        for i in range(top - 1, bottom - 1, -1):
            _place(run, stack[i], -tree.side[x])
        if len(run.ears.vertices):
            _keep_ear(run, u, bottom, top, tree.parent[x])


@kernel
def _dfs(graph: Adjacency, run: Run, root: int, t: int) -> None:
    """Orient the edge from `root` to the new vertex t, and search all that lies below it."""
    tree, indices, number = run.tree, graph.indices, run.tree.number
    keep_ears = len(run.ears.vertices) > 0
    v = tree.child[root] = _discover(graph, run, t, root)
    _place(run, v, AFTER)
    while v != root:
        arc, stop = tree.next_arc[v] + 0, tree.stop_arc[v]
        while arc < stop and (keep_ears or tree.side[v] == UNLISTED):
            w = number[indices[arc]]
            if w == NONE:
                break
            if w < tree.parent[v]:
                x = tree.child[w]
                _enqueue(run.dependents, x, v)
                if tree.side[x] != UNLISTED:
                    _process_ears(run, x)
            arc += 1
        # With v in L, its other back edges are trivial ears, which leave L as it is.
        while arc < stop and number[indices[arc]] != NONE:
            arc += 1
        if arc < stop:
            tree.next_arc[v] = arc + 1
            tree.child[v] = _discover(graph, run, indices[arc], v)
            v = tree.child[v]
        else:
            v = tree.parent[v]


@kernel
def _search_components(graph: Adjacency, run: Run) -> None:
    """Each tree edge out of a root starts a block, and is oriented at once."""
    for s in range(vertex_count(graph)):
        if run.tree.number[s] == NONE:
            root = _add_root(graph, run, s)
            for arc in arcs(graph, s):
                if run.tree.number[graph.indices[arc]] == NONE:
                    _dfs(graph, run, root, graph.indices[arc] + 0)


@kernel
def _release_blocks(run: Run) -> None:
    """Orient the blocks that the search left waiting, from the root down.

    In preorder, a tree edge that no ear has reached is the first of its block. That cannot
    be told when the search backs over it: an ear through it may be waiting higher up.
    """
    for x in range(run.tree.size[0]):
        if run.tree.side[x] == UNLISTED:
            _place(run, x, AFTER)
            _process_ears(run, x)
