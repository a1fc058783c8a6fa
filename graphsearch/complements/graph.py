"""The graph that is never built: a base graph, and where to read it the other way round."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import ArrayLike, NDArray

from graphsearch.complements.representation import (
    Representation,
    induced,
    listed_between_classes,
    unpaired_pair,
)
from graphsearch.core.adjacency import NONE, Adjacency, Bools, Ints, transposed
from graphsearch.core.convert import GraphLike, compact
from graphsearch.core.errors import GraphSearchError, NotUndirectedError
from graphsearch.core.graph import CompactGraph, ImplicitGraph, adjacency
from graphsearch.core.labels import Labels

MAX_CLASSES = 32
"""Time and memory grow with n times the number of classes. The paper needs at most four."""


class ComplementedGraph(ImplicitGraph):
    """An immutable graph, stored as a base graph that may be far smaller.

    Each vertex has a class. The pair (u, v), u ≠ v, is an arc iff exactly one of these holds:
    it is an arc of `base`; ``flip[class of u, class of v]`` is true. Make one with
    `complement`, `complemented`, `bipartite_complemented`, `minimal_representation` or `union`.
    In all bounds, n and m count the base graph.

    Parameters
    ----------
    base
        A graph or digraph.
    class_of
        The class of each vertex, in the order of ``base.nodes``.
    flip
        A square Boolean matrix with a row for each class.

    Examples
    --------
    >>> F = ComplementedGraph(nx.path_graph("abcd"), [0, 0, 0, 0], [[True]])
    >>> F
    <ComplementedGraph: 4 vertices, 3 edges, stored as 6 list entries>
    >>> F.neighbors("a")
    ['c', 'd']
    """

    def __init__(self, base: GraphLike, class_of: ArrayLike, flip: ArrayLike) -> None:
        self._base = compact(base)
        self._arrays = Representation(
            adjacency(self._base), *_checked_classes(class_of, flip, len(self._base))
        )

    @property
    def base(self) -> CompactGraph:
        """The graph that is stored."""
        return self._base

    @property
    def class_of(self) -> Ints:
        """The class of each vertex, in the order of `nodes`."""
        return self._arrays.class_of.copy()

    @property
    def flip(self) -> Bools:
        """Whether the arcs from one class to another are complemented."""
        return self._arrays.flip.copy()

    @property
    def outward(self) -> list[Any]:
        """The complemented vertices, if this is a member of the outward class of `base`."""
        return self.labels.names(np.flatnonzero(_require_outward(self._arrays)))

    @property
    def labels(self) -> Labels:
        """The map between vertices and their positions in `nodes`."""
        return self._base.labels

    @property
    def nodes(self) -> Sequence[Any]:
        """The vertices, in order."""
        return self._base.nodes

    def number_of_nodes(self) -> int:
        return len(self)

    def number_of_edges(self) -> int:
        """The number of arcs, or of edges if the graph is undirected. O(n + m)."""
        sizes, listed = _class_sizes(self._arrays), listed_between_classes(self._arrays)
        pairs = np.outer(sizes, sizes) - np.diag(sizes)
        count = int(np.where(self._arrays.flip, pairs - listed, listed).sum())
        return count if self.is_directed() else count // 2

    def is_directed(self) -> bool:
        """Whether some arc lacks its reverse (Remark 4.1). O(n + m), on the first call only."""
        return self._unpaired_arc is not None

    def has_edge(self, u: Any, v: Any) -> bool:
        """Whether (u, v) is an arc, in the time it takes to read the list of u."""
        if u not in self or v not in self:
            return False
        tail, head = self.labels.number(u), self.labels.number(v)
        (indptr, indices), class_of, flip = self._arrays
        listed = head in indices[indptr[tail] : indptr[tail + 1]]
        return tail != head and listed != bool(flip[class_of[tail], class_of[head]])

    def neighbors(self, vertex: Any) -> list[Any]:
        """The neighbours of `vertex` (in a digraph, its successors), in vertex order. O(n)."""
        return self.labels.names(successors(self._arrays, self.labels.number(vertex)))

    def transpose(self) -> "ComplementedGraph":
        """Every arc reversed: outward complementation becomes inward (Theorem 8). O(n + m)."""
        base, (lists, class_of, flip) = self._base, self._arrays
        if base.is_directed():
            base = CompactGraph(transposed(lists), self.labels, directed=True)
        return ComplementedGraph(base, class_of, flip.T)

    def subgraph(self, vertices: Iterable[Any]) -> "ComplementedGraph":
        """The subgraph induced by `vertices`, in this graph's order (Theorem 7). O(n + m)."""
        chosen = np.zeros(len(self), np.bool_)
        chosen[self.labels.numbers(vertices)] = True
        return restricted(self, np.flatnonzero(chosen).astype(np.int32))

    def to_networkx(self) -> nx.Graph:
        """Build all arcs, of which there may be n², as a `Graph` or a `DiGraph`."""
        G = nx.DiGraph() if self.is_directed() else nx.Graph()
        G.add_nodes_from(self.nodes)
        for v, vertex in enumerate(self.nodes):
            heads = successors(self._arrays, v)
            heads = heads if G.is_directed() else heads[heads > v]
            G.add_edges_from((vertex, head) for head in self.labels.names(heads))
        return G

    @cached_property
    def _unpaired_arc(self) -> tuple[Any, Any] | None:
        if is_plainly_undirected(self):
            return None
        lists, _, flip = self._arrays
        due = ((flip != flip.T) @ _class_sizes(self._arrays)).astype(np.int32)
        reverse = transposed(lists) if self._base.is_directed() else lists
        u, v = unpaired_pair(self._arrays, reverse, due)
        if u == NONE:
            return None
        pair = self.nodes[u], self.nodes[v]
        return pair if v in successors(self._arrays, u) else pair[::-1]

    def __len__(self) -> int:
        return len(self._base)

    def __iter__(self) -> Iterator[Any]:
        return iter(self.nodes)

    def __contains__(self, vertex: Any) -> bool:
        return vertex in self._base

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._base, self._arrays.class_of, self._arrays.flip)

    def __repr__(self) -> str:
        size = f"{self.number_of_edges():,} {'arcs' if self.is_directed() else 'edges'}"
        stored = f"stored as {len(self._arrays.lists.indices):,} list entries"
        return f"<ComplementedGraph: {len(self):,} vertices, {size}, {stored}>"


def as_complemented(G: GraphLike) -> ComplementedGraph:
    """G itself if it is a complemented graph, or else G with nothing complemented."""
    if isinstance(G, ComplementedGraph):
        return G
    base = compact(G)
    return ComplementedGraph(base, np.zeros(len(base), np.int32), [[False]])


def as_undirected(G: GraphLike) -> ComplementedGraph:
    """`as_complemented`, for algorithms on undirected graphs: the arcs must come in pairs."""
    F = as_complemented(G)
    if F._unpaired_arc is not None:
        raise NotUndirectedError(F._unpaired_arc)
    return F


def is_plainly_undirected(F: ComplementedGraph) -> bool:
    """Whether F is undirected for a reason that needs no look at its lists."""
    return not F.base.is_directed() and bool((F._arrays.flip == F._arrays.flip.T).all())


def representation(F: ComplementedGraph) -> Representation:
    """The graph's own arrays, for kernels, which must not write to them."""
    return F._arrays


def restricted(F: ComplementedGraph, kept: Ints) -> ComplementedGraph:
    """The subgraph on the distinct vertex numbers `kept`, in that order."""
    lists, class_of, flip = F._arrays
    base = CompactGraph(induced(lists, kept), Labels(F.labels.names(kept)), F.base.is_directed())
    return ComplementedGraph(base, class_of[kept], flip)


def outward_form(G: GraphLike) -> tuple[Adjacency, Bools]:
    """Lists, and for each vertex whether its list holds its non-neighbours. O(n + m).

    G is plain, a member of an outward class, or an undirected member of an inward class,
    which is its own transpose. Any other graph may need n² entries, and is refused.
    """
    F = as_complemented(G)
    if outward_flags(F._arrays) is None and not F.is_directed():
        F = F.transpose()
    return F._arrays.lists, _require_outward(F._arrays)


def outward_flags(graph: Representation) -> Bools | None:
    """Which vertices are complemented outward, or None if some list is only partly flipped."""
    used = _class_sizes(graph) > 0
    rows = graph.flip[:, used]
    if (rows.any(axis=1) != rows.all(axis=1))[used].any():
        return None
    return np.asarray(rows.any(axis=1))[graph.class_of]


def successors(graph: Representation, v: int) -> NDArray[np.integer]:
    """The heads of the arcs that leave v, in ascending order."""
    (indptr, indices), class_of, flip = graph
    listed, row = indices[indptr[v] : indptr[v + 1]], flip[class_of[v]]
    if not row.any():
        return np.sort(listed)
    is_head = row[class_of]
    is_head[listed] ^= True
    is_head[v] = False
    return np.flatnonzero(is_head)


def _require_outward(graph: Representation) -> Bools:
    flags = outward_flags(graph)
    if flags is None:
        raise GraphSearchError(
            "this needs a graph in which only outgoing arcs are complemented, all or none at "
            "each vertex; to_networkx() builds the arcs of any other, of which there may be n²"
        )
    return flags


def _class_sizes(graph: Representation) -> NDArray[np.int64]:
    return np.bincount(graph.class_of, minlength=len(graph.flip)).astype(np.int64)


def _checked_classes(class_of: ArrayLike, flip: ArrayLike, n: int) -> tuple[Ints, Bools]:
    """Private copies of both, fit for a kernel."""
    try:
        classes, matrix = np.asarray(class_of), np.array(flip, np.bool_, order="C")
    except (TypeError, ValueError):
        raise GraphSearchError("class_of must be a list of integers, and flip a matrix") from None
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1] or len(matrix) > MAX_CLASSES:
        raise GraphSearchError(
            f"flip must be a square matrix of at most {MAX_CLASSES} rows, not {matrix.shape}"
        )
    if classes.shape != (n,) or (
        n and (classes.dtype.kind not in "biu" or classes.min() < 0 or classes.max() >= len(matrix))
    ):
        raise GraphSearchError(
            f"class_of must give each of the {n:,} vertices a class from 0 to {len(matrix) - 1}"
        )
    return classes.astype(np.int32), matrix
