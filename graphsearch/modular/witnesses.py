"""Evidence read off a finished partitioning: chains of forcing, and an induced P4.

In a transitive orientation, an arc *forces* another if they share their tail and their heads
are not adjacent, or share their head and their tails are not adjacent. When a pivot separates
two adjacent vertices, its own arc to or from one of them forces the arc between them.
"""

from itertools import pairwise
from typing import Any

import numpy as np

from graphsearch.core.adjacency import NONE, positions
from graphsearch.core.convert import GraphLike
from graphsearch.core.errors import GraphSearchError, brief
from graphsearch.modular.partitioning import Partitioning
from graphsearch.modular.plain import plain_undirected
from graphsearch.modular.quotients import prime_quotients

Arc = tuple[int, int]


class NotComparabilityError(GraphSearchError):
    """The graph, or if `in_complement` its complement, has no transitive orientation.

    `forcing` is a list of arcs from some (u, v) to (v, u) in which each forces the next: the two
    share their tail and have non-adjacent heads, or share their head and have non-adjacent tails.
    """

    def __init__(self, forcing: list[tuple[Any, Any]], in_complement: bool = False) -> None:
        super().__init__(
            f"{'the complement of ' * in_complement}the graph has no transitive orientation: "
            f"each arc of {brief(forcing)} forces the next, and the last is the first reversed"
        )
        self.forcing, self.in_complement = forcing, in_complement


def find_induced_p4(G: GraphLike) -> list[Any] | None:
    """An induced path on four vertices, or None if G is a cograph. O(n + m log n).

    Examples
    --------
    >>> import networkx as nx
    >>> find_induced_p4(nx.path_graph("abcd")), find_induced_p4(nx.cycle_graph(4))
    (['a', 'b', 'c', 'd'], None)
    """
    source = plain_undirected(G)
    if not len(source.graph) or not len((quotients := prime_quotients(source)).starts):
        return None
    # In a prime graph, the non-neighbours of a vertex v of least degree span an edge: otherwise
    # each would be a twin of v. The chain from that edge to v crosses into the neighbours of v.
    (indptr, heads), start, end = quotients.graph, quotients.starts[0], quotients.ends[0]
    degrees = np.diff(indptr[start : end + 1])
    v, order = int(start + degrees.argmin()), quotients.numbering()
    order[start], order[v] = v, start
    run = quotients.refine(order, False)
    is_far = positions(run.order) < end - degrees.min()
    tails, heads = np.repeat(np.arange(start, end), degrees), heads[indptr[start] : indptr[end]]
    edge = (is_far[tails] & is_far[heads]).argmax()
    chain = _back_to_the_first(run, tails[edge], heads[edge])
    (a, b), (_, x) = next(pair for pair in pairwise(chain) if not is_far[pair[1][1]])
    path = [x, b, v, a] if source.flipped else [v, x, a, b]
    return source.graph.labels.names(quotients.representative[path])


def contradiction(first: Partitioning, second: Partitioning, u: int, v: int, w: int) -> list[Arc]:
    """Arcs from (u, v) to (v, u), each forcing the next, if `second` has u → v → w without uw.

    Both arcs go back to arcs that leave the first vertex of `second`. That one came last in
    `first`, where all its arcs go back to a single one.
    """
    halves = []
    for edge in ((u, v), (v, w)):
        chain = _back_to_the_first(second, *edge)
        halves.append(chain + [arc[::-1] for arc in _back_to_the_first(first, *chain[-1])])
    walk = [*halves[0], *reversed(halves[1]), (v, u)]
    last_visit = {arc: i for i, arc in enumerate(walk)}
    shortened = [walk[0]]
    while shortened[-1] != (v, u):
        shortened.append(walk[last_visit[shortened[-1]] + 1])
    return shortened


def _back_to_the_first(run: Partitioning, u: int, v: int) -> list[Arc]:
    """The edge uv as a forward arc, the arc that forced it, and so on to one that leaves the
    first vertex of the block. Each arc spans the one before, so this takes O(n)."""
    order, _, cut_by, cut_at = run
    position = positions(order)
    left, right = sorted((int(position[u]), int(position[v])))
    chain, unseen = [], slice(left + 1, right + 1)
    while True:
        chain.append((int(order[left]), int(order[right])))
        # The cut that separated the two is the oldest between them: older than all seen so far.
        pivot = cut_by[unseen.start + cut_at[unseen].argmin()]
        if pivot == NONE:
            return chain
        if position[pivot] < left:
            left, unseen = position[pivot], slice(position[pivot] + 1, left + 1)
        else:
            right, unseen = position[pivot], slice(right + 1, position[pivot] + 1)
