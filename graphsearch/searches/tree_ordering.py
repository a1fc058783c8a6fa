"""Algorithm 3 of Beisegel et al.: from a DFS tree to the LexDFS ordering that has it, if any."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from graphsearch.core.adjacency import Adjacency, Ints, arcs, head, look_ahead
from graphsearch.core.convert import GraphLike, undirected
from graphsearch.core.errors import GraphSearchError, brief
from graphsearch.core.forest import Forest
from graphsearch.core.graph import CompactGraph, adjacency
from graphsearch.core.hints import natural
from graphsearch.core.jit import kernel
from graphsearch.searches.line import BEGIN, FRESH, RANK, SETTLED, one_class, refine, starting_with
from graphsearch.searches.ties import preference
from graphsearch.searches.trees import Tree, dfs_tree_fault, parent_array, preorder


def ordering_from_tree(
    G: GraphLike, tree: Tree, *, tie_break: Iterable[Any] | None = None
) -> list[Any]:
    """A DFS ordering whose last-in tree is `tree` (Algorithm 3 of Beisegel et al.). O(n + m).

    It is a LexDFS ordering iff any LexDFS has this tree (Theorem 7). Among siblings with the
    same label, and among roots, the rightmost of `tie_break` goes first; by default the
    first of G. A `tree` that is no DFS tree of G is an error.

    Examples
    --------
    >>> G = [("s", "a"), ("a", "b"), ("a", "c"), ("s", "c")]
    >>> ordering_from_tree(G, {"a": "s", "b": "a", "c": "a"})
    ['s', 'a', 'c', 'b']
    """
    graph = undirected(G)
    preferred = preference(graph.labels, None, tie_break)
    return graph.labels.names(order_from_parents(graph, _dfs_parents(graph, tree), preferred))


def order_from_parents(graph: CompactGraph, parent: Ints, preferred: Ints) -> Ints:
    """`ordering_from_tree` for the parent array of a DFS forest."""
    top_down = preorder(parent, preferred)
    return preorder(parent, refine_from_leaves(adjacency(graph), top_down, preferred))


@kernel
def refine_from_leaves(graph: Adjacency, top_down: Ints, preferred: Ints) -> Ints:
    """Lines 2 to 7: the vertices in the order of the final partition, which is τ reversed.

    β is the reverse of `top_down`, any ordering with ancestors first.
    """
    n = len(top_down)
    order, fields = starting_with(0, n)
    classes, made = one_class(n), FRESH + 1
    done = np.zeros(n, np.bool_)
    pulled, touched = np.empty(n, np.int32), np.empty(n, np.int32)
    for i in range(n - 1, -1, -1):
        look_ahead(graph, top_down, i, 0)
        count = 0
        for arc in arcs(graph, top_down[i]):
            pulled[natural(count)] = w = head(graph, arc)
            count += done[w] & (fields[w, RANK] != SETTLED)
        made = refine(order, fields, classes, made, pulled, count, touched)
        done[top_down[i]] = True
    for v in preferred:
        c = fields[v, RANK]
        if c != SETTLED:
            order[classes[c, BEGIN]] = v
            classes[c, BEGIN] += 1
    return order


@dataclass(frozen=True)
class Refinement:
    """The `classes` after `pivot` has `pulled` its neighbours that precede it in β."""

    pivot: Any
    pulled: list[Any]
    classes: list[list[Any]]


@dataclass(frozen=True)
class TreeOrderingTrace:
    """A run of Algorithm 3, in the paper's letters."""

    beta: list[Any]
    refinements: list[Refinement]
    tau: list[Any]
    sigma: list[Any]


def trace_ordering_from_tree(
    G: GraphLike,
    tree: Tree,
    *,
    tie_break: Iterable[Any] | None = None,
    beta: Iterable[Any] | None = None,
) -> TreeOrderingTrace:
    """`ordering_from_tree` line by line, keeping every partition. O(n²): for small graphs.

    `beta` lists each vertex before its parent; by default it is a reversed BFS of the tree.

    Examples
    --------
    >>> G = [("s", "a"), ("a", "b"), ("a", "c"), ("s", "c")]
    >>> trace_ordering_from_tree(G, {"a": "s", "b": "a", "c": "a"}).refinements[-1]
    Refinement(pivot='s', pulled=['c', 'a'], classes=[['c'], ['b'], ['a'], ['s']])
    """
    graph = undirected(G)
    labels, parent = graph.labels, _dfs_parents(graph, tree)
    preferred = preference(labels, None, tie_break)
    forest = Forest.from_numbers(labels, preferred, parent)
    beta = _reversed_bfs(forest) if beta is None else labels.names(labels.permutation(beta, "beta"))
    place = {v: i for i, v in enumerate(beta)}
    for child, above in forest.parent.items():
        if place[child] > place[above]:
            raise GraphSearchError(f"beta must list {brief(child)} before its parent")

    classes, refinements = [beta], []
    for pivot in beta:
        pulled = {w for w in graph.neighbors(pivot) if place[w] < place[pivot]}
        halves = ([v for v in c if (v in pulled) == side] for c in classes for side in (1, 0))
        classes = [half for half in halves if half]
        refinements.append(Refinement(pivot, sorted(pulled, key=place.__getitem__), classes))

    rank = {v: i for i, v in enumerate(forest.order)}
    rest = [v for c in classes for v in sorted(c, key=rank.__getitem__) if v in forest.parent]
    final = forest.roots + rest
    sigma = labels.names(preorder(parent, labels.numbers(final)))
    return TreeOrderingTrace(beta, refinements, final[::-1], sigma)


def _dfs_parents(graph: CompactGraph, tree: Tree) -> Ints:
    parent = parent_array(graph, tree)
    if fault := dfs_tree_fault(graph, parent):
        raise GraphSearchError(f"tree is not a DFS tree of the graph: {fault}")
    return parent


def _reversed_bfs(forest: Forest) -> list[Any]:
    children, queue = forest.to_networkx(), forest.roots
    for v in queue:
        queue.extend(children[v])
    return queue[::-1]
