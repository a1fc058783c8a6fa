"""Breadth-first and depth-first search on a complemented graph, in O(n + m)."""

import numpy as np

from graphsearch.complements.representation import Representation, flipped_chains
from graphsearch.complements.stack_operations import (
    eliminate,
    new_stack,
    pop,
    push,
    set_holding,
    spare,
    sweep,
)
from graphsearch.core.adjacency import NONE, Bools, Ints, arcs, filled
from graphsearch.core.jit import inline, kernel


@kernel
def complemented_bfs(graph: Representation, roots: Ints) -> tuple[Ints, Ints]:
    """The order and the parents of a BFS whose trees start in the order of `roots` (Section 5).

    A vertex walks the chain of those to which its arcs are flipped. Each step either takes a
    vertex out of the chain for good or passes one of its own list. The chain is merged with
    the rest of the list, so if the lists are sorted, the lowest vertex wins every tie.
    """
    (indptr, indices), class_of, flip = graph
    n = len(class_of)
    chains = flipped_chains(graph, np.arange(n, dtype=np.int32))
    order, parent, listed_by = np.empty(n, np.int32), filled(n, NONE), filled(n, NONE)
    seen = np.zeros(n, np.bool_)
    done = queued = tried = 0
    while queued < n:
        if done == queued:
            while seen[roots[tried]]:
                tried += 1
            order[queued], seen[roots[tried]] = roots[tried], True
            queued += 1
        v = order[done]
        done += 1
        for arc in arcs(graph.lists, v):
            listed_by[indices[arc]] = v
        a, arc, stop, passed = class_of[v], indptr[v], indptr[v + 1], NONE
        while True:
            w = _next_unseen(chains, a, passed, seen)
            if w != NONE and listed_by[w] == v:
                passed = w
                continue
            while arc < stop and (seen[indices[arc]] or flip[a, class_of[indices[arc]]]):
                arc += 1
            if arc < stop and (w == NONE or indices[arc] < w):
                w = indices[arc]
            if w == NONE:
                break
            order[queued], parent[w], seen[w] = w, v, True
            queued += 1
    return order, parent


def stack_sets(graph: Representation) -> tuple[Ints, Bools]:
    """The set of the stack that holds each vertex, and for each class the sets that it flips.

    Classes that every vertex treats alike share a set. So an outward member needs just a
    complement stack, and an inward member or a bipartite representation needs two sets.
    """
    sets: dict[bytes, int] = {}
    set_of = np.array([sets.setdefault(c.tobytes(), len(sets)) for c in graph.flip.T], np.int32)
    flips = np.zeros((len(graph.flip), len(sets)), np.bool_)
    flips[:, set_of] = graph.flip
    return set_of[graph.class_of], flips


@kernel
def complemented_dfs(
    graph: Representation, set_of: Ints, flips: Bools, start: int
) -> tuple[Ints, Ints]:
    """The order and the parents of a DFS on a set-complement stack (Corollaries 6.2 to 6.4).

    The universe of the stack is the unvisited vertices, split as `stack_sets` says. The clock
    counts visits, so the time at which a vertex was last pushed names its parent.
    """
    (indptr, indices), class_of, _ = graph
    n, sets = len(class_of), flips.shape[1]
    order, parent = np.empty(n, np.int32), np.empty(n, np.int32)
    stack = new_stack(set_of, sets, n * sets)
    unvisited = np.empty(n, np.int32)
    lowest = 0
    for time in range(n):
        v, pushed = pop(stack)
        if v == NONE:
            while set_holding(stack, lowest) == NONE:
                lowest += 1
            v = lowest if time else start
        order[time] = v
        parent[v] = NONE if pushed == NONE else order[pushed]
        eliminate(stack, v)
        # Sifting the list first needs no branch, and lets the cache misses overlap.
        count = 0
        for arc in range(indptr[v], indptr[v + 1]):
            unvisited[count] = indices[arc]
            count += set_holding(stack, indices[arc]) != NONE
        a = class_of[v]
        for k in range(count - 1, -1, -1):
            if flips[a, set_holding(stack, unvisited[k])]:
                spare(stack, unvisited[k])
            else:
                push(stack, unvisited[k], time)
        for c in range(sets):
            if flips[a, c]:
                sweep(stack, c, time)
    return order, parent


@kernel
def complemented_dfs_plus(graph: Representation) -> Ints:
    """The DFS in which the lowest vertex wins every tie. The lists must be sorted.

    A complement stack keeps no order within one push, so this search merges each vertex's list
    with its chain, as BFS does. Back from a child, the vertex resumes behind the last entry
    that it passed and that is still unvisited: all that precede it in the chain are no
    neighbours either. Each entry is passed once and dropped once.
    """
    (indptr, indices), class_of, _ = graph
    n = len(class_of)
    chains = flipped_chains(graph, np.arange(n, dtype=np.int32))
    order, seen = np.empty(n, np.int32), np.zeros(n, np.bool_)
    passed = np.empty(len(indices), np.int32)  # a stack, in a segment for each vertex on the path
    path = np.empty((n, 3), np.int32)  # the vertex, its next arc, and where its segment begins
    depth = top = lowest = 0
    for i in range(n):
        w = NONE
        while w == NONE and depth:
            v, arc, bottom = path[depth - 1, 0], path[depth - 1, 1], path[depth - 1, 2]
            while top > bottom and seen[passed[top - 1]]:
                top -= 1
            w = _next_unseen(chains, class_of[v], passed[top - 1] if top > bottom else NONE, seen)
            if arc < indptr[v + 1] and (w == NONE or indices[arc] <= w):
                path[depth - 1, 1] += 1
                if indices[arc] == w:
                    passed[top], w = w, NONE
                    top += 1
                else:
                    w = NONE if seen[indices[arc]] else indices[arc]
            elif w == NONE:
                depth, top = depth - 1, bottom
        if w == NONE:
            while seen[lowest]:
                lowest += 1
            w = lowest
        order[i], seen[w] = w, True
        path[depth, 0], path[depth, 1], path[depth, 2] = w, indptr[w], top
        depth += 1
    return order


@inline
def _next_unseen(chains: Ints, a: int, after: int, seen: Bools) -> int:
    """The first unseen vertex behind `after` in the chain of class a, which loses the seen."""
    w = chains[a, after]
    while w != NONE and seen[w]:
        w = chains[a, w]
    chains[a, after] = w
    return w
