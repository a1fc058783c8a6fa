"""BFS+, DFS+ and LexBFS+ on an undirected complemented graph, in O(n + m)."""

from collections.abc import Callable

import numpy as np

from graphsearch.complements.graph import ComplementedGraph, representation
from graphsearch.complements.lexicographic import complemented_lex_bfs
from graphsearch.complements.representation import Representation, induced
from graphsearch.complements.searching import complemented_bfs, complemented_dfs_plus
from graphsearch.core.adjacency import Ints, renumbered, transposed
from graphsearch.core.errors import GraphSearchError

_PLUS_KERNELS: dict[str, Callable[[Representation], Ints]] = {
    "bfs": lambda graph: complemented_bfs(graph, np.arange(len(graph.class_of), dtype=np.int32))[0],
    "dfs": complemented_dfs_plus,
    "lex_bfs": complemented_lex_bfs,
}


def complemented_plus(search: str, F: ComplementedGraph, preferred: Ints) -> Ints:
    """The ordering of `search` in which the earliest vertex of `preferred` wins every tie."""
    if search not in _PLUS_KERNELS:
        raise GraphSearchError(
            f"{search} cannot search a complemented graph without building its arcs, of which "
            f"there may be n²; {', '.join(_PLUS_KERNELS)} can, or call to_networkx() on it"
        )
    lists, class_of, flip = representation(F)
    if F.base.is_directed():
        # Transposing sorts the lists, and leaves an undirected graph as it is.
        lists, flip = transposed(induced(lists, preferred)), flip.T.copy()
    else:
        lists = renumbered(lists, preferred)
    return preferred[_PLUS_KERNELS[search](Representation(lists, class_of[preferred], flip))]
