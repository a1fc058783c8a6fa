"""Linear-time LexDFS on chordal graphs (Beisegel, Köhler, Scheffler and Strehler, ESA 2020)."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from graphsearch.chordal.elimination import elimination_tree, find_hole
from graphsearch.core.adjacency import Adjacency, Ints
from graphsearch.core.convert import GraphLike, undirected
from graphsearch.core.errors import NotChordalError
from graphsearch.core.graph import CompactGraph, adjacency
from graphsearch.searches.lexicographic import lex_bfs_order
from graphsearch.searches.ties import preference, run_plus
from graphsearch.searches.tree_ordering import order_from_parents, refine_from_leaves
from graphsearch.searches.trees import (
    Tree,
    dfs_tree_fault,
    parent_array,
    preorder,
)
from graphsearch.searches.verification import is_search_order


def lex_dfs_chordal(
    G: GraphLike, start: Any = None, *, tie_break: Iterable[Any] | None = None
) -> list[Any]:
    """The ordering of `lex_dfs`, in O(n + m) on a chordal graph (Algorithm 4, Theorem 16).

    On chordal graphs LexBFS and LexDFS have the same last-in trees (Corollary 15), so LexBFS
    finds the tree and Algorithm 3 its ordering. Arguments and result are those of `lex_dfs`.

    Raises
    ------
    NotChordalError
        With the ``hole`` that shows it.

    Examples
    --------
    >>> from graphsearch import examples
    >>> "".join(lex_dfs_chordal(examples.load("lexdfs-figure-1"), tie_break="abcdefghijs"))
    'sdchgjifeba'
    """
    graph = undirected(G)
    order = algorithm_4(adjacency(graph), preference(graph.labels, start, tie_break))
    if order is None:
        raise NotChordalError(find_hole(graph) or [])
    return graph.labels.names(order)


def is_lex_dfs_ordering(G: GraphLike, order: Iterable[Any]) -> bool:
    """Whether `order` is a LexDFS ordering, in O(n + m) on a chordal graph (Corollary 18).

    On other graphs this is `is_search_ordering`, in O(n + m log n).

    Examples
    --------
    >>> G = [("s", "a"), ("a", "b"), ("a", "c"), ("s", "c")]
    >>> is_lex_dfs_ordering(G, "sacb"), is_lex_dfs_ordering(G, "sabc")
    (True, False)
    """
    graph = undirected(G)
    return _is_lex_dfs_order(graph, graph.labels.permutation(order, "order"))


def is_lex_dfs_tree(G: GraphLike, tree: Tree) -> bool:
    """Whether `tree` is the last-in tree of a LexDFS from its root (Theorem 12).

    O(n + m) on a chordal graph, O(n + m log n) on any other.

    Examples
    --------
    >>> diamond = [("s", "a"), ("s", "b"), ("a", "b"), ("a", "c"), ("b", "c")]
    >>> is_lex_dfs_tree(diamond, {"a": "s", "b": "a", "c": "b"})
    True
    >>> is_lex_dfs_tree(diamond, {"a": "s", "c": "a", "b": "c"})
    False
    """
    graph = undirected(G)
    parent = parent_array(graph, tree)
    if dfs_tree_fault(graph, parent):
        return False
    any_preference = preference(graph.labels, None, None)
    return _is_lex_dfs_order(graph, order_from_parents(graph, parent, any_preference))


def algorithm_4(graph: Adjacency, preferred: Ints) -> Ints | None:
    """The LexDFS+ ordering, or None if the graph is not chordal."""
    lex_bfs = run_plus(lex_bfs_order, graph, preferred)
    tree = elimination_tree(graph, lex_bfs)
    return None if tree is None else preorder(tree, refine_from_leaves(graph, lex_bfs, preferred))


def _is_lex_dfs_order(graph: CompactGraph, order: Ints) -> bool:
    replay = algorithm_4(adjacency(graph), order)
    if replay is None:
        return is_search_order(adjacency(graph), order, "lex_dfs")
    return np.array_equal(replay, order)
