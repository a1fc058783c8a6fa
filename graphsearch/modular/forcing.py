"""Strong components of the forcing graphs of all calls of Algorithm 2, in O(n + m) together.

The *relation* of v to x has bit 0 for the arc (v, x) and, in a digraph, bit 1 for (x, v).
F(G, v) has the arc (x, y) if x relates differently to y and to v. So a vertex that is unrelated
to v keeps its lists, and any other is complemented: it has arcs to all but the vertices that it
lists *alike* with v (Lemma 10.1). The quotient G/P(G, v) is never built either. It is induced
by v and the vertices that v owns, and the searches skip all others.
"""

from typing import NamedTuple

import numpy as np

from graphsearch.core.adjacency import (
    NONE,
    Adjacency,
    Bools,
    Ints,
    arcs,
    degree,
    filled,
    positions,
)
from graphsearch.core.jit import inline, kernel
from graphsearch.modular.partitioning import Lists, swap


class Calls(NamedTuple):
    """The recursion of Algorithm 2. Each vertex is the v of one call."""

    owner: Ints  # as in `Partitioning`, but n for the first v
    parts: Adjacency  # by vertex: those that it owns
    relation: Ints  # by vertex: that of its owner to it


class Components(NamedTuple):
    """Laid out like `Calls.parts.indices`: each call's components, in topological order."""

    members: Ints
    is_last: Bools  # of its component


@kernel
def relations_to_owners(lists: Lists, owner: Ints, parts: Adjacency) -> Ints:
    relation = filled(len(owner), 0)
    for v in range(len(owner)):
        if degree(parts, v) > 0:
            for side in range(lists.sides):
                for arc in arcs(lists.rows, v * lists.sides + side):
                    if owner[lists.rows.indices[arc]] == v:
                        relation[lists.rows.indices[arc]] |= 1 << side
    return relation


class _Search(NamedTuple):
    pool: Ints  # a call's unvisited vertices lie at the start of its interval
    position: Ints
    path: Ints  # by depth: a vertex, and the start and end of what is left of its list
    alike: Ints  # by arc: the lists of the complemented vertices
    scratch: Ints  # by vertex; all zero between uses
    finished: Ints


@kernel
def finishing_orders(lists: Lists, calls: Calls) -> Ints:
    """For each call, its parts as a depth-first search of the forcing graph finishes them."""
    n = len(calls.owner)
    pool = calls.parts.indices.copy()
    path, alike = np.empty((n, 3), np.int32), np.empty(len(lists.rows.indices), np.int32)
    search = _Search(pool, positions(pool), path, alike, filled(n, 0), pool.copy())
    for v in range(n):
        if degree(calls.parts, v) > 1:
            _search(lists, calls.relation, search, calls.parts.indptr[v], calls.parts.indptr[v + 1])
    return search.finished


@inline
def _search(lists: Lists, relation: Ints, search: _Search, start: int, stop: int) -> None:
    """The unvisited vertices are `pool[start:end]`, and `blocker` lists `pool[start:free]`.

    A complemented vertex must block its list anew after a complemented descendant has finished.
    That one lists every vertex still unvisited, and so pays for what is left of the list.
    """
    pool, position, path, alike, _, finished = search
    done = free = start + 0
    end, depth, blocker = stop + 0, -1, NONE
    while done < stop:
        found = NONE
        if depth < 0:
            found = pool[end - 1]
        elif end > start:
            x, arc, last = path[depth, 0], path[depth, 1] + 0, path[depth, 2]
            if relation[x] == 0:
                while arc < last and not start <= position[lists.rows.indices[arc]] < end:
                    arc += 1
                path[depth, 1] = arc
                if arc < last:
                    found = lists.rows.indices[arc]
            else:
                if blocker != x:
                    blocker, free = x, start + 0
                    for i in range(arc, last):
                        if start <= position[alike[i]] < end:
                            alike[arc + free - start] = alike[i]
                            swap(pool, position, alike[i], free)
                            free += 1
                    path[depth, 2] = arc + free - start
                if free < end:
                    found = pool[end - 1]
        if found == NONE:
            finished[done] = path[depth, 0]
            done += 1
            depth -= 1
            continue
        if position[found] < free:
            free -= 1
            swap(pool, position, found, free)
        end -= 1
        swap(pool, position, found, end)
        depth += 1
        path[depth, 0], path[depth, 1] = found, lists.rows.indptr[found * lists.sides]
        if relation[found] == 0:
            path[depth, 2] = lists.rows.indptr[(found + 1) * lists.sides]
        else:
            path[depth, 2] = _list_alike(
                lists, found, relation[found], search.scratch, alike, path[depth, 1]
            )


@inline
def _list_alike(lists: Lists, x: int, relation: int, scratch: Ints, into: Ints, at: int) -> int:
    """Write the vertices that have this nonzero `relation` to x from `into[at]` on, up to the
    index returned."""
    indptr, indices = lists.rows
    for side in range(lists.sides):
        for arc in arcs(lists.rows, x * lists.sides + side):
            scratch[indices[arc]] |= 1 << (lists.sides - 1 - side)
    for arc in range(indptr[x * lists.sides], indptr[(x + 1) * lists.sides]):
        if scratch[indices[arc]] == relation:
            into[at] = indices[arc]
            at += 1
        scratch[indices[arc]] = 0
    return at


@kernel
def strong_components(lists: Lists, calls: Calls, finished: Ints) -> Components:
    """The second pass of Section 9: from the latest finisher on, collect what each one forces."""
    n = len(calls.owner)
    parts, relation = calls.parts, calls.relation
    waiting = calls.owner.copy()  # NONE once in a component
    members, is_last = filled(n, NONE), np.zeros(n, np.bool_)
    related, scratch = filled(n, NONE), filled(n, 0)
    for v in range(n):
        head = tail = parts.indptr[v] + 0
        stop, count = parts.indptr[v + 1], 0
        for i in arcs(parts, v):
            if relation[finished[i]] != 0:
                related[count] = finished[i]
                count += 1
        for i in range(stop - 1, head - 1, -1):
            if waiting[finished[i]] == NONE:
                continue
            tail = _collect(finished[i], waiting, members, tail)
            while head < tail < stop:
                y = members[head]
                head += 1
                for side in range(lists.sides):
                    for arc in arcs(lists.rows, y * lists.sides + side):
                        x = lists.rows.indices[arc]
                        if waiting[x] == v:
                            if relation[x] == 0:
                                tail = _collect(x, waiting, members, tail)
                            else:
                                scratch[x] |= 1 << side
                # A complemented vertex goes on waiting only if y lists it, so y pays for the look.
                kept = 0
                for j in range(count):
                    x = related[j]
                    if scratch[x] == relation[x]:
                        related[kept] = x
                        kept += 1
                    elif waiting[x] == v:
                        tail = _collect(x, waiting, members, tail)
                    scratch[x] = 0
                count = kept
            is_last[tail - 1] = True
    return Components(members, is_last)


@inline
def _collect(x: int, waiting: Ints, members: Ints, tail: int) -> int:
    waiting[x], members[tail] = NONE, x
    return tail + 1


@kernel
def forcing_lists(lists: Lists, relation: Ints, v: int) -> Adjacency:
    """The base graph of F(G, v), given v's relation to each vertex. Vertices above v move down.

    A list may hold a vertex twice.
    """
    indptr, indices = lists.rows
    n = len(relation)
    bounds, heads, scratch = filled(n, 0), filled(len(indices), NONE), filled(n, 0)
    kept = 0
    for x in range(n):
        if x == v:
            continue
        first, last = indptr[x * lists.sides], indptr[(x + 1) * lists.sides] + 0
        if relation[x] != 0:
            last = _list_alike(lists, x, relation[x], scratch, heads, first)
        for arc in range(first, last):
            y = indices[arc] if relation[x] == 0 else heads[arc]
            if y != v:
                heads[kept] = y - (y > v)
                kept += 1
        bounds[x + (x < v)] = kept
    return Adjacency(bounds, heads[:kept])
