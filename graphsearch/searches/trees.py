"""First-in and last-in trees of an ordering, and the recognition of DFS trees."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from graphsearch.core.adjacency import NONE, Adjacency, Ints, arcs, filled, positions, vertex_count
from graphsearch.core.convert import GraphLike, undirected
from graphsearch.core.errors import GraphSearchError, brief
from graphsearch.core.forest import Forest
from graphsearch.core.graph import CompactGraph, adjacency
from graphsearch.core.jit import kernel

Tree = Forest | Mapping[Any, Any]
"""A `Forest`, or a dict from each vertex but the roots to its parent."""


def search_tree(G: GraphLike, order: Iterable[Any], kind: str) -> Forest:
    """The first-in or last-in tree of an ordering (Definition 4 of Beisegel et al.). O(n + m).

    With `kind` ``"first"``, a vertex's parent is its earliest neighbour before it, as in BFS;
    with ``"last"``, its latest, as in DFS. A vertex with no earlier neighbour is a root.

    Examples
    --------
    >>> triangle = [("a", "b"), ("b", "c"), ("a", "c")]
    >>> search_tree(triangle, "abc", "first").parent
    {'b': 'a', 'c': 'a'}
    >>> search_tree(triangle, "abc", "last").parent
    {'b': 'a', 'c': 'b'}
    """
    if kind not in ("first", "last"):
        raise GraphSearchError(f"kind must be 'first' or 'last', not {brief(kind)}")
    graph = undirected(G)
    numbers = graph.labels.permutation(order, "order")
    parents = first_in_parents if kind == "first" else last_in_parents
    return Forest.from_numbers(graph.labels, numbers, parents(adjacency(graph), numbers))


def is_dfs_tree(G: GraphLike, tree: Tree) -> bool:
    """Whether `tree` is the last-in tree of a depth-first search from its root. O(n + m).

    That holds iff it spans G and every edge joins an ancestor and a descendant (Tarjan 1972;
    Lemma 5 of Beisegel et al.). A disconnected graph needs one tree for each component.

    Examples
    --------
    >>> triangle = [("a", "b"), ("b", "c"), ("a", "c")]
    >>> is_dfs_tree(triangle, {"b": "a", "c": "b"}), is_dfs_tree(triangle, {"b": "a", "c": "a"})
    (True, False)
    """
    graph = undirected(G)
    return dfs_tree_fault(graph, parent_array(graph, tree)) is None


def parent_array(graph: CompactGraph, tree: Tree) -> Ints:
    """The parent of each vertex by number, NONE for a root. It may still hold a cycle."""
    parents = tree.parent if isinstance(tree, Forest) else tree
    if not isinstance(parents, Mapping):
        raise GraphSearchError(
            f"tree must be a Forest or a dict from child to parent, not {type(tree).__name__}"
        )
    parent = np.full(len(graph), NONE, np.int32)
    parent[graph.labels.numbers(parents, "tree")] = graph.labels.numbers(parents.values(), "tree")
    return parent


def dfs_tree_fault(graph: CompactGraph, parent: Ints) -> str | None:
    """Why `parent` is no DFS forest of the graph, or None if it is one."""
    order = preorder(parent, np.arange(len(graph), dtype=np.int32))
    if len(order) < len(graph):
        stray = np.setdiff1d(np.arange(len(graph)), order)[0]
        return f"the parents of {brief(graph.nodes[stray])} lead into a cycle"
    u, v = _offending_pair(adjacency(graph), parent, order)
    if u == NONE:
        return None
    pair = brief((graph.nodes[u], graph.nodes[v]))
    if parent[u] == v:
        return f"the tree edge {pair} is not in the graph"
    return f"neither end of the edge {pair} is an ancestor of the other"


@kernel
def first_in_parents(graph: Adjacency, order: Ints) -> Ints:
    position = positions(order)
    parent = np.empty(len(order), np.int32)
    for v in range(len(order)):
        earliest = position[v]
        for arc in arcs(graph, v):
            earliest = min(earliest, position[graph.indices[arc]])
        parent[v] = order[earliest] if earliest < position[v] else NONE
    return parent


@kernel
def last_in_parents(graph: Adjacency, order: Ints) -> Ints:
    position = positions(order)
    parent = np.empty(len(order), np.int32)
    for v in range(len(order)):
        latest = NONE
        for arc in arcs(graph, v):
            at = position[graph.indices[arc]]
            latest = max(latest, at if at < position[v] else NONE)
        parent[v] = NONE if latest == NONE else order[latest]
    return parent


@kernel
def preorder(parent: Ints, preferred: Ints) -> Ints:
    """DFS+ on a forest: siblings, and roots, come in the order of `preferred`.

    Vertices on or below a cycle of parents are left out.
    """
    n = len(parent)
    first_child = filled(n + 1, NONE)  # index NONE, the last, stands for a parent of the roots
    next_sibling = np.empty(n, np.int32)
    for i in range(n - 1, -1, -1):
        v = preferred[i]
        next_sibling[v], first_child[parent[v]] = first_child[parent[v]], v
    order = np.empty(n, np.int32)
    count = 0
    v = first_child[NONE]
    while v != NONE:
        order[count] = v
        count += 1
        if first_child[v] != NONE:
            v = first_child[v]
        else:
            while next_sibling[v] == NONE and parent[v] != NONE:
                v = parent[v]
            v = next_sibling[v]
    return order[:count]


@kernel
def _offending_pair(graph: Adjacency, parent: Ints, order: Ints) -> tuple[int, int]:
    """A vertex and its non-adjacent parent, or an edge across two branches, or NONE twice."""
    n = vertex_count(graph)
    position = positions(order)
    size = filled(n, 1)
    for i in range(n - 1, -1, -1):
        if parent[order[i]] != NONE:
            size[parent[order[i]]] += size[order[i]]
    for v in range(n):
        attached = parent[v] == NONE
        for arc in arcs(graph, v):
            w = graph.indices[arc]
            attached |= w == parent[v]
            if position[w] >= position[v] + size[v]:  # after v's whole subtree
                return v, w + 0
        if not attached:
            return v, parent[v] + 0
    return NONE, NONE
