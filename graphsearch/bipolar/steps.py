"""Eager st-ordering one edge at a time, on graphs that are costly to list, or infinite.

This is plain Python, since it calls back into Python. The tests hold it equal to the kernel.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import InitVar, dataclass, fields
from itertools import pairwise
from typing import Any, Literal

import networkx as nx

from graphsearch.bipolar.orderings import poles, same_poles
from graphsearch.core.convert import GraphLike, undirected
from graphsearch.core.errors import GraphSearchError, NotUndirectedError, UnknownVertexError, brief
from graphsearch.core.graph import CompactGraph, adjacency

Neighbors = Callable[[Any], Iterable[Any]]


class _Vertex:
    """What the search knows of a vertex, and of the tree edge into it."""

    __slots__ = (
        *("name", "parent", "child", "untried", "met"),
        *("rank", "after_parent", "before", "after", "dependents"),
    )

    def __init__(self, name: Any, parent: "_Vertex | None") -> None:
        self.name = name
        self.parent = parent or self
        self.child = self
        self.untried: Iterator[Any] | None = None
        # Until the search backs out: the traversed edges here, and which this end has named.
        self.met: dict[_Vertex, bool] | None = {self: True}
        self.rank: int | None = None  # how many vertices entered L earlier
        self.after_parent = True
        self.before = self.after = self
        self.dependents: list[_Vertex] = []


@dataclass(frozen=True)
class EagerStep:
    """The traversal of one edge, and what it added to the block of st.

    Attributes
    ----------
    edge
        ``(v, w)``, traversed from v to w.
    kind
        ``"tree"`` if w is new, else ``"back"``.
    depends_on
        For a back edge, the tree edge ``(w, x)`` whose direction its ear takes; else None.
    ears
        The ears that this edge completed, as in `open_ear_decomposition`.
    arcs
        The edges of those ears, oriented.
    size
        How many vertices are ordered by now.
    """

    edge: tuple[Any, Any]
    kind: Literal["tree", "back"]
    depends_on: tuple[Any, Any] | None
    ears: list[list[Any]]
    arcs: list[tuple[Any, Any]]
    size: int
    # Where L begins, or in a copy the ordering itself. As a field it would be copied recursively.
    source: InitVar[_Vertex | list[Any]]

    def __post_init__(self, source: _Vertex | list[Any]) -> None:
        vars(self)["_source"] = source

    def __reduce__(self) -> tuple[Any, ...]:
        return EagerStep, (*(getattr(self, field.name) for field in fields(self)), self.ordering())

    def ordering(self) -> list[Any]:
        """The st-ordering just after this step, even if the search has gone on since.

        It takes time linear in the number of vertices that the search has ordered.
        """
        source = vars(self)["_source"]
        if isinstance(source, list):
            return source.copy()
        order, v = [source.name], source.after
        while v is not source:
            if v.rank is not None and v.rank < self.size:
                order.append(v.name)
            v = v.after
        return order


def eager_st_steps(neighbors: GraphLike | Neighbors, s: Any, t: Any) -> Iterator[EagerStep]:
    """Algorithm 1 of Brandes (2002), lazily: one `EagerStep` for each traversed edge.

    After every step, its ``ordering()`` is an st-ordering of the block of st in the edges
    traversed so far. Later steps insert vertices and never move one. A step takes amortised
    O(1) time, and the last ordering is that of `st_ordering`.

    Parameters
    ----------
    neighbors
        An undirected graph, or a function from a vertex to an iterable of its neighbours.
        The function is called at most once for each vertex and never for s, and its result
        is read only as far as the steps taken need. So the graph, and any vertex's degree,
        may be infinite. Loops and repeats are ignored.
    s, t
        Two different vertices. The first step is the edge st, whether it exists or not.

    Raises
    ------
    NotUndirectedError
        As soon as the function is seen to name an edge from one end only.

    Examples
    --------
    The integers from 0 up, each joined to the two before it and the two after it:

    >>> def strip(v):
    ...     return (w for w in (v - 2, v - 1, v + 1, v + 2) if w >= 0)
    >>> step = next(step for step in eager_st_steps(strip, 0, 1) if step.size >= 6)
    >>> step.edge, step.ears, step.ordering()
    ((5, 3), [[4, 5, 3]], [0, 2, 4, 5, 3, 1])
    """
    if isinstance(neighbors, nx.Graph) and not neighbors.is_directed():
        # Converting would read the whole graph.
        for role, vertex in (("source s =", s), ("sink t =", t)):
            if vertex not in neighbors:
                raise UnknownVertexError(vertex, role)
        neighbors = neighbors.neighbors
    elif not callable(neighbors):
        graph = undirected(neighbors)
        s, t = (graph.nodes[v] for v in poles(graph, s, t))
        neighbors = _lazy_neighbors(graph)
    return _Search(neighbors, s, t).steps()


def _lazy_neighbors(graph: CompactGraph) -> Neighbors:
    indptr, indices = (array.data for array in adjacency(graph))

    def neighbors(vertex: Any) -> Iterator[Any]:
        v = graph.labels.number(vertex)
        return map(graph.nodes.__getitem__, indices[indptr[v] : indptr[v + 1]])

    return neighbors


class _Search:
    def __init__(self, neighbors: Neighbors, s: Any, t: Any) -> None:
        self.neighbors = neighbors
        self.found: dict[Any, _Vertex] = {}
        self.look_up(s)
        self.source = self.found[s] = _Vertex(s, None)
        if self.look_up(t):
            raise same_poles(s)
        self.source.rank, self.size = 0, 1
        self.sink = self.discover(t, self.source)
        self.sink.met = {self.sink: True, self.source: True}
        self.place(self.sink, after_parent=True)

    def steps(self) -> Iterator[EagerStep]:
        v, edge = self.sink, (self.source.name, self.sink.name)
        yield EagerStep(edge, "tree", None, [list(edge)], [edge], self.size, self.source)
        while v is not self.source:
            w = self.next_edge(v)
            if w is None:
                v = v.parent
            elif w.parent is v:
                yield EagerStep((v.name, w.name), "tree", None, [], [], self.size, self.source)
                v = w
            else:
                w.child.dependents.append(v)
                ears, arcs = ([], []) if w.child.rank is None else self.process_ears(w.child)
                edge, tree_edge = (v.name, w.name), (w.name, w.child.name)
                yield EagerStep(edge, "back", tree_edge, ears, arcs, self.size, self.source)

    def next_edge(self, v: _Vertex) -> _Vertex | None:
        """The far end of v's next untraversed edge: a new child, or an ancestor."""
        assert v.met is not None
        if v.untried is None:
            v.untried = self.ask(v.name)
        for name in v.untried:
            w = self.look_up(name) or self.discover(name, v)
            traversed = w in v.met
            v.met[w] = True
            if not traversed:
                if w.met is None:
                    raise NotUndirectedError((v.name, w.name))
                w.met[v] = False
                return w
        for w, named in v.met.items():
            if not named:
                raise NotUndirectedError((w.name, v.name))
        v.met = v.untried = None
        return None

    def process_ears(self, tree_edge: _Vertex) -> tuple[list[list[Any]], list[tuple[Any, Any]]]:
        """Add the ears that wait for an oriented tree edge, and those that wait for them."""
        ears: list[list[Any]] = []
        arcs: list[tuple[Any, Any]] = []
        ready = deque((v, tree_edge) for v in tree_edge.dependents)
        tree_edge.dependents.clear()
        while ready:
            u, x = ready.popleft()
            inner = []  # from the back edge upward
            while u.rank is None:
                inner.append(u)
                u = u.parent
            for v in reversed(inner):
                self.place(v, not x.after_parent)
            ear = [u.name, *(v.name for v in reversed(inner)), x.parent.name]
            ears.append(ear)
            arcs += pairwise(reversed(ear) if x.after_parent else ear)
            for x in inner:  # to the front, as the paper's recursion would take them
                ready.extendleft((v, x) for v in reversed(x.dependents))
                x.dependents.clear()
        return ears, arcs

    def place(self, v: _Vertex, after_parent: bool) -> None:
        """Orient the tree edge into v, and put v into L next to its parent."""
        v.rank, v.after_parent = self.size, after_parent
        self.size += 1
        v.before = v.parent if after_parent else v.parent.before
        v.after = v.before.after
        v.before.after = v.after.before = v

    def discover(self, name: Any, parent: _Vertex) -> _Vertex:
        parent.child = self.found[name] = _Vertex(name, parent)
        return parent.child

    def look_up(self, name: Any) -> _Vertex | None:
        try:
            return self.found.get(name)
        except TypeError:
            raise GraphSearchError(f"a vertex must be hashable, but got {brief(name)}") from None

    def ask(self, name: Any) -> Iterator[Any]:
        answer = self.neighbors(name)
        try:
            return iter(answer)
        except TypeError:
            raise GraphSearchError(
                f"the neighbours of {brief(name)} must be an iterable, not {brief(answer)}"
            ) from None
