"""Whether a numbering orients a graph, or its complement, transitively.

Both checks take sorted lists. They return u < v < w with uv and vw adjacent but not uw, or
three times NONE.
"""

from graphsearch.core.adjacency import NONE, Adjacency, Ints, arcs, degree, filled, vertex_count
from graphsearch.core.jit import inline, kernel


@kernel
def intransitive_triple(graph: Adjacency) -> tuple[int, int, int]:
    """Each step but the last confirms a triangle, so this takes O(n + m√m)."""
    indptr, indices = graph
    later, seen_from = _later_neighbors(graph), filled(vertex_count(graph), NONE)
    for u in range(vertex_count(graph)):
        for arc in range(later[u], indptr[u + 1]):
            seen_from[indices[arc]] = u
        for arc in range(later[u], indptr[u + 1]):
            v = indices[arc]
            for onward in range(later[v], indptr[v + 1]):
                if seen_from[indices[onward]] != u:
                    return u, v + 0, indices[onward] + 0
    return NONE, NONE, NONE


@kernel
def intransitive_triple_of_complement(graph: Adjacency) -> tuple[int, int, int]:
    """Every vertex between the ends of a stored edge must be adjacent to one of them.

    Counting these reads the shorter list of the two only, so this takes O(n + m√m).
    """
    indices = graph.indices
    later, seen_from = _later_neighbors(graph), filled(vertex_count(graph), NONE)
    for x in range(vertex_count(graph)):
        for arc in arcs(graph, x):
            seen_from[indices[arc]] = x
        for arc in arcs(graph, x):
            y = indices[arc] + 0
            if (degree(graph, y), y) > (degree(graph, x), x):
                continue
            u, w = min(x, y), max(x, y)
            covered = arc - later[x] if x < y else later[x] - arc - 1
            for other in arcs(graph, y):
                covered += u < indices[other] < w and seen_from[indices[other]] != x
            if covered < w - u - 1:
                return u, _first_uncovered(graph, seen_from, x, y), w
    return NONE, NONE, NONE


@inline
def _first_uncovered(graph: Adjacency, seen_from: Ints, x: int, y: int) -> int:
    for arc in arcs(graph, y):
        seen_from[graph.indices[arc]] = x
    v = min(x, y) + 1
    while seen_from[v] == x:
        v += 1
    return v


@kernel
def _later_neighbors(graph: Adjacency) -> Ints:
    """For each vertex, where the greater vertices start in its list."""
    later = filled(vertex_count(graph), 0)
    for v in range(vertex_count(graph)):
        later[v] = graph.indptr[v]
        for arc in arcs(graph, v):
            later[v] += graph.indices[arc] < v
    return later


@kernel
def earlier_neighbors(graph: Adjacency, position: Ints) -> Ints:
    """For each vertex, how many of its neighbours have a smaller position."""
    count = filled(len(position), 0)
    for v in range(len(position)):
        for arc in arcs(graph, v):
            count[v] += position[graph.indices[arc]] < position[v]
    return count
