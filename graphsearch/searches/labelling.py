"""The searches as label algorithms, for callers that need every tied candidate.

This is plain Python at O(n) a step. The tests hold it equal to the kernels.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from graphsearch.core.convert import GraphLike, undirected
from graphsearch.core.errors import GraphSearchError
from graphsearch.core.graph import CompactGraph
from graphsearch.searches.orderings import check_search
from graphsearch.searches.verification import is_search_ordering

# From the rising visiting times of a vertex's neighbours, the label that the search maximises.
_LABEL: dict[str, Callable[[list[int], int], Any]] = {
    "bfs": lambda times, n: tuple(n - i for i in times[:1]),
    "dfs": lambda times, n: tuple(times[-1:]),
    "lex_bfs": lambda times, n: tuple(n - i for i in times),
    "lex_dfs": lambda times, n: tuple(reversed(times)),
    "mcs": lambda times, n: len(times),
    "mns": lambda times, n: frozenset(times),
}


@dataclass(frozen=True)
class SearchStep:
    """One choice of a search, seen just before `vertex` is visited.

    `labels` holds each unvisited vertex's label, with visits counted from 1 as in Algorithms
    1 and 2 of Beisegel et al.; `candidates` are the vertices whose label allows them next.
    """

    vertex: Any
    candidates: list[Any]
    labels: dict[Any, Any]


def search_orderings(G: GraphLike, search: str, start: Any = None) -> Iterator[list[Any]]:
    """Every ordering of `search`, each once, lazily. There may be n! of them.

    Examples
    --------
    >>> ["".join(order) for order in search_orderings([("a", "b"), ("b", "c")], "dfs")]
    ['abc', 'bac', 'bca', 'cba']
    """
    check_search(search)
    state = _Labelling(undirected(G), search)
    return state.orderings(state.first_choices(start), lambda: state.best(state.unvisited()))


def component_orderings(G: GraphLike, search: str, start: Any = None) -> Iterator[list[Any]]:
    """Every ordering of CompLexBFS or CompLexDFS (Berry, Krueger and Simonet 2009), lazily.

    Each step takes any component of the unvisited vertices, and in it a vertex whose label
    is largest for `search`, ``"lex_bfs"`` or ``"lex_dfs"``.

    Examples
    --------
    >>> path = [("a", "b"), ("b", "c"), ("c", "d")]
    >>> ["".join(order) for order in component_orderings(path, "lex_bfs", "b")]
    ['bacd', 'bcad', 'bcda']
    """
    check_search(search, ("lex_bfs", "lex_dfs"))
    state = _Labelling(undirected(G), search)
    return state.orderings(
        state.first_choices(start),
        lambda: [v for component in state.components() for v in state.best(component)],
    )


def search_steps(G: GraphLike, order: Iterable[Any], search: str) -> list[SearchStep]:
    """The labels and the tied candidates at each step of an ordering of `search`.

    Examples
    --------
    >>> search_steps([("a", "b"), ("b", "c")], "bca", "lex_dfs")[1]
    SearchStep(vertex='c', candidates=['a', 'c'], labels={'a': (1,), 'c': (1,)})
    """
    graph = undirected(G)
    order = graph.labels.names(graph.labels.permutation(order, "order"))
    if not is_search_ordering(graph, order, search):
        raise GraphSearchError(f"order is not a {search} ordering of the graph")
    state, steps = _Labelling(graph, search), []
    for v in order:
        rest = state.unvisited()
        steps.append(SearchStep(v, state.best(rest), {w: state.label(w) for w in rest}))
        state.visit(v)
    return steps


class _Labelling:
    """A search in progress that can take back its steps."""

    def __init__(self, graph: CompactGraph, search: str) -> None:
        self.graph, self.search = graph, search
        self.neighbors = {v: graph.neighbors(v) for v in graph}
        self.times: dict[Any, list[int]] = {v: [] for v in graph}
        self.visited: dict[Any, None] = {}

    def visit(self, v: Any) -> None:
        self.visited[v] = None
        for w in self.neighbors[v]:
            self.times[w].append(len(self.visited))

    def take_back(self) -> None:
        for w in self.neighbors[self.visited.popitem()[0]]:
            self.times[w].pop()

    def label(self, v: Any) -> Any:
        return _LABEL[self.search](self.times[v], len(self.times))

    def unvisited(self) -> list[Any]:
        return [v for v in self.times if v not in self.visited]

    def first_choices(self, start: Any) -> list[Any]:
        if start is None:
            return self.unvisited()
        return [self.graph.nodes[self.graph.labels.number(start, "start vertex")]]

    def best(self, vertices: list[Any]) -> list[Any]:
        """Those of `vertices` whose label is below no other's."""
        labels = list(map(self.label, vertices))
        rivals = set(labels) if self.search == "mns" else [max(labels)]
        return [v for v, own in zip(vertices, labels) if not any(own < rival for rival in rivals)]

    def components(self) -> Iterator[list[Any]]:
        seen = set(self.visited)
        for root in self.times:
            if root not in seen:
                seen.add(root)
                component = [root]
                for v in component:
                    fresh = [w for w in self.neighbors[v] if w not in seen]
                    seen.update(fresh)
                    component.extend(fresh)
                yield component

    def orderings(self, first: list[Any], choices: Callable[[], list[Any]]) -> Iterator[list[Any]]:
        """Backtrack through all ways to go on, without recursion."""
        if not self.times:
            yield []
        untried = [first[::-1]]
        while untried:
            if len(self.visited) == len(untried):
                self.take_back()
            if not untried[-1]:
                untried.pop()
                continue
            self.visit(untried[-1].pop())
            if len(self.visited) == len(self.times):
                yield list(self.visited)
            else:
                untried.append(choices()[::-1])
