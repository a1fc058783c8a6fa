"""Transitive orientation (Theorem 3), comparability graphs and permutation graphs."""

from typing import Any, NamedTuple

import numpy as np

from graphsearch.core.adjacency import NONE, Ints, positions, renumbered
from graphsearch.core.convert import GraphLike
from graphsearch.core.graph import adjacency
from graphsearch.modular.partitioning import Partitioning
from graphsearch.modular.plain import Plain, plain_undirected
from graphsearch.modular.quotients import Quotients, leaves_in_order, prime_quotients
from graphsearch.modular.transitivity import (
    earlier_neighbors,
    intransitive_triple,
    intransitive_triple_of_complement,
)
from graphsearch.modular.witnesses import NotComparabilityError, contradiction


def transitive_ordering(G: GraphLike, *, verify: bool = True) -> list[Any]:
    """An ordering in which directing every edge forward is transitive. O(n + m log n).

    This is Theorem 3 of Dahlhaus, Gustedt and McConnell (2002), by the ordered vertex
    partitioning of McConnell and Spinrad (2000). G is an undirected graph, its `complement`,
    or an undirected member of an outward or inward class, which takes O((n + m) log n).

    Parameters
    ----------
    verify
        The bound assumes that G is a comparability graph. Checking the result costs a further
        O(n + m√m) at worst. Without the check, any other graph gets a meaningless ordering.

    Raises
    ------
    NotComparabilityError
        With a chain of arcs by which one direction of an edge forces the other.

    Examples
    --------
    >>> import networkx as nx
    >>> transitive_ordering(nx.path_graph("abcd"))
    ['b', 'd', 'a', 'c']
    """
    source = plain_undirected(G)
    if not len(source.graph):
        return []
    orientation = _orient(prime_quotients(source), source.flipped)
    if verify:
        orientation.require_transitive(source)
    return source.graph.labels.names(orientation.vertices())


def is_comparability(G: GraphLike) -> bool:
    """Whether an undirected graph has a transitive orientation.

    O(n + m log n) to orient it, and O(n + m√m) at worst to check that. `transitive_ordering`
    gives the evidence either way.

    Examples
    --------
    >>> import networkx as nx
    >>> is_comparability(nx.cycle_graph(6)), is_comparability(nx.cycle_graph(5))
    (True, False)
    """
    source = plain_undirected(G)
    return not len(source.graph) or not _orient(prime_quotients(source), source.flipped).fault()


def is_permutation(G: GraphLike) -> bool:
    """Whether both an undirected graph and its complement have transitive orientations.

    O(n + m log n) to orient both, and only O(n + m) to check them, since they can be checked
    together. `permutation_model` gives the evidence either way.

    Examples
    --------
    >>> import networkx as nx
    >>> is_permutation(nx.cycle_graph(4)), is_permutation(nx.cycle_graph(6))
    (True, False)
    """
    source = plain_undirected(G)
    return not len(source.graph) or _model(source, _both_orientations(source)) is not None


def permutation_model(G: GraphLike) -> tuple[list[Any], list[Any]]:
    """Two orderings that disagree on exactly the adjacent pairs. O(n + m log n).

    Raises
    ------
    NotComparabilityError
        For G or for its complement; finding out which takes O(n + m√m) at worst.

    Examples
    --------
    >>> import networkx as nx
    >>> permutation_model(nx.path_graph("abc"))
    (['a', 'c', 'b'], ['b', 'a', 'c'])
    """
    source = plain_undirected(G)
    if not len(source.graph):
        return [], []
    orientations = _both_orientations(source)
    model = _model(source, orientations)
    if model is None:
        for orientation in orientations:
            orientation.require_transitive(source)
    assert model is not None
    top, bottom = (source.graph.labels.names(positions(rank)) for rank in model)
    return top, bottom[::-1] if source.flipped else bottom


class _Orientation(NamedTuple):
    """Of the stored graph, or if `flipped` of its complement."""

    quotients: Quotients
    flipped: bool
    first: Partitioning
    second: Partitioning

    def vertices(self) -> Ints:
        return leaves_in_order(self.quotients.tree, self.second.order)

    def fault(self) -> list[int]:
        """Nodes u → v → w without the edge uw, if any. Only a prime quotient can have them."""
        find = intransitive_triple_of_complement if self.flipped else intransitive_triple
        triple = list(find(renumbered(self.quotients.graph, self.second.order)))
        return [] if triple[0] == NONE else self.second.order[triple].tolist()

    def require_transitive(self, source: Plain) -> None:
        if triple := self.fault():
            chain = self.quotients.representative[contradiction(self.first, self.second, *triple)]
            tails, heads = map(source.graph.labels.names, chain.T)
            raise NotComparabilityError(list(zip(tails, heads)), self.flipped != source.flipped)


def _orient(quotients: Quotients, flipped: bool) -> _Orientation:
    """In each prime quotient, a first run ends at a source; a second run starts from it."""
    first = quotients.refine(quotients.numbering(), flipped)
    order, starts, lasts = first.order.copy(), quotients.starts, quotients.ends - 1
    order[starts], order[lasts] = order[lasts], order[starts]
    return _Orientation(quotients, flipped, first, quotients.refine(order, flipped))


def _both_orientations(source: Plain) -> list[_Orientation]:
    quotients = prime_quotients(source)
    return [_orient(quotients, False), _orient(quotients, True)]


def _model(source: Plain, orientations: list[_Orientation]) -> tuple[Ints, Ints] | None:
    """Each vertex's place in the two orderings of the stored graph's model, if it has one.

    Direct the non-edges as the second orientation does, and the edges as the first does or all
    the other way. These two tournaments are linear orders iff no two indegrees are equal.
    """
    lists = adjacency(source.graph)
    of_edges, of_non_edges = (positions(orientation.vertices()) for orientation in orientations)
    by_non_edges = of_non_edges - earlier_neighbors(lists, of_non_edges)
    by_edges = earlier_neighbors(lists, of_edges)
    top, bottom = by_non_edges + by_edges, by_non_edges + np.diff(lists.indptr) - by_edges
    return (top, bottom) if np.bincount(top).max() == np.bincount(bottom).max() == 1 else None
