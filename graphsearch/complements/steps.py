"""Depth-first search on a complemented graph, one visit at a time."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from graphsearch.complements.graph import ComplementedGraph, as_complemented, representation
from graphsearch.complements.searching import stack_sets
from graphsearch.complements.stacks import SetComplementStack
from graphsearch.core.convert import GraphLike


@dataclass(frozen=True)
class StackOperation:
    """A call on the stack: ``"Pop"``, ``"Eliminate"``, ``"Push"`` or ``"Cpush"``.

    `vertices` is its argument, or what Pop returned. `within` is the set that a Cpush
    complements them in, or None if the stack has only one, as for a member of an outward class.
    """

    name: str
    vertices: tuple[Any, ...]
    within: int | None = None

    def __str__(self) -> str:
        listed = ", ".join(map(str, self.vertices))
        if self.name == "Pop":
            return f"Pop → {listed}"
        argument = listed if self.name == "Eliminate" else f"{{{listed}}}"
        return f"{self.name}({argument}{'' if self.within is None else f', set {self.within}'})"


@dataclass(frozen=True)
class ComplementStep:
    """One visit, and the stack after it.

    Attributes
    ----------
    vertex, parent
        The vertex visited, and the one that pushed it last: None for a root.
    operations
        What the visit did to the stack.
    stack
        The vertices on the stack, top first, each with the vertex that pushed it last.
    lists
        The same vertices in the lists ``"A"``, ``"T"`` and ``"B"``, and in ``"L"`` those that
        are unvisited and not on the stack: see `ComplementStack.lists`.
    """

    vertex: Any
    parent: Any
    operations: tuple[StackOperation, ...]
    stack: dict[Any, Any]
    lists: dict[str, list[Any]]


def complement_dfs_steps(F: GraphLike, start: Any = None) -> Iterator[ComplementStep]:
    """The search of `dfs_forest`, lazily, with the whole stack after each visit. O(n) a step.

    Examples
    --------
    >>> import networkx as nx
    >>> from graphsearch import complement
    >>> for step in complement_dfs_steps(complement(nx.path_graph("abcd"))):
    ...     print(*step.operations, list(step.stack))
    Eliminate(a) Cpush({b}) ['c', 'd']
    Pop → c Eliminate(c) Cpush({b, d}) ['d']
    Pop → d Eliminate(d) Cpush({}) ['b']
    Pop → b Eliminate(b) Cpush({}) []
    """
    graph = as_complemented(F)
    first = [] if start is None else [graph.nodes[graph.labels.number(start, "start vertex")]]
    return _steps(graph, [*first, *graph])


def _steps(F: ComplementedGraph, roots: list[Any]) -> Iterator[ComplementStep]:
    sets, flips = stack_sets(representation(F))
    set_of, flips_of = dict(zip(F, sets.tolist())), dict(zip(F, flips[F.class_of]))
    unvisited = set(F)
    new_roots = (v for v in roots if v in unvisited)
    stack = SetComplementStack(
        F.labels.names(np.flatnonzero(sets == c)) for c in range(flips.shape[1])
    )
    visiting: list[Any] = []  # by time: the vertex during whose visit the clock showed it
    while unvisited:
        if stack:
            parent, v = visiting[stack.time()], stack.pop()
            operations = [StackOperation("Pop", (v,))]
        else:
            parent, v, operations = None, next(new_roots), []
        unvisited.remove(v)
        stack.eliminate(v)
        operations.append(StackOperation("Eliminate", (v,)))
        row, listed = flips_of[v], [w for w in F.base.neighbors(v) if w in unvisited]
        if not row.all():
            neighbors = tuple(w for w in listed if not row[set_of[w]])
            stack.push(reversed(neighbors))
            operations.append(StackOperation("Push", neighbors))
        for c in np.flatnonzero(row).tolist():
            spared = tuple(w for w in listed if set_of[w] == c)
            stack.cpush(reversed(spared), c)
            operations.append(StackOperation("Cpush", spared, c if len(row) > 1 else None))
        visiting += [v] * (len(operations) - 1)
        pushed_by = {w: visiting[time] for w, time in stack.timestamps().items()}
        yield ComplementStep(v, parent, tuple(operations), pushed_by, stack.lists())
