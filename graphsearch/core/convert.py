"""From other libraries' graphs to `CompactGraph`."""

import os
import sys
import warnings
from itertools import chain
from operator import contains
from typing import Any

import networkx as nx
import numpy as np

from graphsearch.core.adjacency import NONE, Adjacency, Ints, simplified, unpaired_arc
from graphsearch.core.errors import GraphSearchError, NotUndirectedError, brief
from graphsearch.core.graph import CompactGraph, ImplicitGraph, adjacency
from graphsearch.core.hashing import positions_of_hashes
from graphsearch.core.labels import Labels

GraphLike = Any
"""A `CompactGraph`, or anything that `compact` takes."""

_WORTH_HASHING = 50_000  # arcs; below this, the dict costs less than loading a kernel


def compact(source: GraphLike) -> CompactGraph:
    """Convert a graph once, to run many algorithms on it. O(n + m).

    Vertex order and neighbour order are kept. Loops, repeated edges and attributes are dropped.

    Parameters
    ----------
    source
        - a NetworkX graph of any class;
        - an igraph graph, labelled by its ``name`` attribute if it has one;
        - a square SciPy sparse matrix: each stored entry is an arc, and the graph is
          undirected if they all come in pairs;
        - a pandas DataFrame of undirected edges, in the columns ``source`` and ``target``
          or else in its first two;
        - an (m, 2) integer array, as for `CompactGraph.from_edges`;
        - a list of undirected edges, as pairs of any labels.

    Examples
    --------
    >>> compact(nx.petersen_graph())
    <CompactGraph: 10 vertices, 15 edges>
    >>> compact([("a", "b"), ("b", 3)]).nodes
    ('a', 'b', 3)
    """
    if isinstance(source, CompactGraph):
        return source
    if isinstance(source, nx.Graph):
        return _from_networkx(source)
    if isinstance(source, ImplicitGraph):
        raise GraphSearchError(
            "this function cannot work on a complemented graph without building its arcs, "
            "of which there may be n²; call to_networkx() on it if that is what you want"
        )
    if isinstance(source, np.ndarray):
        return CompactGraph.from_edges(source)
    if isinstance(source, list | tuple):
        return _from_labelled_pairs(source)
    if _is_instance(source, "scipy.sparse", "sparray", "spmatrix"):
        return _from_sparse(source)
    if _is_instance(source, "pandas", "DataFrame"):
        return _from_frame(source)
    if _is_instance(source, "igraph", "Graph"):
        return _from_igraph(source)
    hint = "; to load a file, use read_graph()" if isinstance(source, str | os.PathLike) else ""
    raise GraphSearchError(
        "expected a NetworkX or igraph graph, a SciPy sparse matrix, or edges in a DataFrame, "
        f"array or list, but got {type(source).__name__}{hint}"
    )


def undirected(source: GraphLike) -> CompactGraph:
    """`compact`, for algorithms on undirected graphs: a digraph's arcs must come in pairs."""
    graph = compact(source)
    if not graph.is_directed():
        return graph
    u, v = unpaired_arc(adjacency(graph))
    if u != NONE:
        raise NotUndirectedError((graph.nodes[u], graph.nodes[v]))
    return CompactGraph(adjacency(graph), graph.labels, directed=False)


def undirected_if_paired(graph: CompactGraph) -> CompactGraph:
    """The undirected graph if all arcs come in pairs, or else `graph` itself."""
    try:
        return undirected(graph)
    except NotUndirectedError:
        return graph


def _is_instance(source: object, module: str, *classes: str) -> bool:
    """`isinstance` without the import: no object can come from a module that is not loaded."""
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(source, tuple(getattr(loaded, c) for c in classes))


def _from_networkx(G: nx.Graph) -> CompactGraph:
    neighbors = dict(G.adjacency())
    nodes = tuple(G)
    lists = list(map(neighbors.__getitem__, nodes))
    indptr = np.zeros(len(nodes) + 1, np.int32)
    np.cumsum(np.fromiter(map(len, lists), np.int32, len(nodes)), out=indptr[1:])
    count = int(indptr[-1])
    if set(map(type, nodes)) == {int} and min(nodes) >= 0 and max(nodes) < 8 * len(nodes):
        heads = np.fromiter(chain.from_iterable(lists), np.int32, count)
        labels, indices = _number_small_integers(nodes, heads)
    else:
        labels, indices = Labels(nodes), _number_any(nodes, lists, count)
    graph = Adjacency(indptr, indices)  # a dict holds no repeats, so only loops need dropping
    has_loops = any(map(contains, lists, nodes))
    return CompactGraph(simplified(graph) if has_loops else graph, labels, G.is_directed())


def _number_small_integers(nodes: tuple[int, ...], heads: Ints) -> tuple[Labels, Ints]:
    """Number the heads through a table, which is several times faster than through a dict."""
    if nodes == tuple(range(len(nodes))):
        return Labels(range(len(nodes))), heads
    number = np.zeros(max(nodes) + 1, np.int32)
    number[np.fromiter(nodes, np.int32, len(nodes))] = np.arange(len(nodes))
    return Labels(nodes), number.take(heads)


def _number_any(nodes: tuple[Any, ...], lists: list[Any], count: int) -> Ints:
    """Each head equals one of `nodes`. So if their hashes all differ, its hash tells which."""
    if count >= _WORTH_HASHING:
        known = np.fromiter(map(hash, nodes), np.int64, len(nodes))
        wanted = np.fromiter(map(hash, chain.from_iterable(lists)), np.int64, count)
        if len(numbers := positions_of_hashes(known, wanted)):
            return numbers
    number = dict(zip(nodes, range(len(nodes))))
    return np.fromiter(map(number.__getitem__, chain.from_iterable(lists)), np.int32, count)


def _from_labelled_pairs(edges: Any) -> CompactGraph:
    number: dict[Any, int] = {}
    ends = []
    for edge in edges:
        try:
            u, v = () if isinstance(edge, str | bytes) else edge  # type: ignore[misc]
            ends += [number.setdefault(u, len(number)), number.setdefault(v, len(number))]
        except (TypeError, ValueError):
            raise GraphSearchError(
                f"an edge is a pair of hashable vertices, not {brief(edge)}"
            ) from None
    array = np.array(ends, np.int32)
    return CompactGraph.from_numbers(Labels(number), array[::2], array[1::2], directed=False)


def _from_sparse(matrix: Any) -> CompactGraph:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise GraphSearchError(f"an adjacency matrix must be square, not of shape {matrix.shape}")
    entries = matrix.tocoo()
    if zeros := int((entries.data == 0).sum()):
        warnings.warn(
            f"{zeros:,} stored zeros count as edges; eliminate_zeros() drops them", stacklevel=3
        )
    labels = Labels(range(matrix.shape[0]))
    return undirected_if_paired(
        CompactGraph.from_numbers(labels, entries.row, entries.col, directed=True)
    )


def _from_frame(frame: Any) -> CompactGraph:
    if frame.shape[1] < 2:
        raise GraphSearchError("an edge list needs two columns, such as source and target")
    if frame.shape[1] > 2 and _is_adjacency_frame(frame):
        raise GraphSearchError(
            "this DataFrame looks like an adjacency matrix: convert it with "
            "networkx.from_pandas_adjacency, or if it lists edges, give only their two columns"
        )
    names = [str(column).lower() for column in frame.columns]
    named = "source" in names and "target" in names
    ends = frame.iloc[:, [names.index("source"), names.index("target")] if named else [0, 1]]
    if (missing := ends.isna().any(axis=1)).any():
        raise GraphSearchError(f"row {missing.idxmax()} of the edge list lacks a vertex")
    # A common NumPy type would turn 1 into 1.0, and a time into a number.
    tails, heads = ends.dtypes
    plain = tails == heads and tails.kind in "iuf"
    values = (ends if plain else ends.astype(object)).to_numpy().ravel()
    try:
        numbers, nodes = sys.modules["pandas"].factorize(values)
    except TypeError as error:
        raise GraphSearchError(f"a vertex must be hashable, but there is an {error}") from None
    return CompactGraph.from_numbers(Labels(nodes.tolist()), numbers[::2], numbers[1::2], False)


def _is_adjacency_frame(frame: Any) -> bool:
    return len(frame) == frame.shape[1] and set(frame.index) == set(frame.columns)


def _from_igraph(G: Any) -> CompactGraph:
    nodes = G.vs["name"] if "name" in G.vs.attributes() else range(G.vcount())
    if len(set(nodes)) < len(nodes):
        raise GraphSearchError("the igraph graph gives two vertices the same name")
    pairs = np.array(G.get_edgelist(), np.int32).reshape(-1, 2)
    return CompactGraph.from_numbers(Labels(nodes), pairs[:, 0], pairs[:, 1], G.is_directed())
