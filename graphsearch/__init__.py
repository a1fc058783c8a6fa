"""Graph searches and the algorithms built on them. Use as ``import graphsearch as gs``."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from graphsearch import bipolar, complements, endvertex, examples, formats, generators, modular
from graphsearch.bipolar import *  # noqa: F403
from graphsearch.chordal.clique_graph import weighted_clique_graph
from graphsearch.chordal.cliques import clique_tree, maximal_cliques, minimal_separators
from graphsearch.chordal.elimination import find_hole, is_chordal, perfect_elimination_ordering
from graphsearch.chordal.intervals import NotIntervalError, clique_path, interval_model, is_interval
from graphsearch.chordal.lexdfs import is_lex_dfs_ordering, is_lex_dfs_tree, lex_dfs_chordal
from graphsearch.complements import *  # noqa: F403
from graphsearch.core.convert import compact
from graphsearch.core.errors import (
    GraphSearchError,
    NotAcyclicError,
    NotChordalError,
    NotUndirectedError,
    UnknownVertexError,
)
from graphsearch.core.forest import Forest
from graphsearch.core.graph import CompactGraph
from graphsearch.endvertex import *  # noqa: F403
from graphsearch.formats import *  # noqa: F403
from graphsearch.modular import *  # noqa: F403
from graphsearch.searches.labelling import (
    SearchStep,
    component_orderings,
    search_orderings,
    search_steps,
)
from graphsearch.searches.orderings import SEARCHES, bfs, dfs, lex_bfs, lex_dfs, mcs, mns
from graphsearch.searches.tree_ordering import ordering_from_tree, trace_ordering_from_tree
from graphsearch.searches.trees import is_dfs_tree, search_tree
from graphsearch.searches.verification import four_point_violation, is_search_ordering

if TYPE_CHECKING:
    from graphsearch import drawing, lab
    from graphsearch.lab.census import census
    from graphsearch.lab.census_task import CensusError
    from graphsearch.lab.enumeration import all_graphs
    from graphsearch.lab.results import load_results

__all__ = [
    "SEARCHES", "CensusError", "CompactGraph", "Forest", "GraphSearchError", "NotAcyclicError",
    "NotChordalError", "NotIntervalError", "NotUndirectedError", "SearchStep", "UnknownVertexError",
    "all_graphs", "bfs", "census", "clique_path", "clique_tree", "compact", "component_orderings",
    "dfs", "drawing", "examples", "find_hole", "four_point_violation", "generators",
    "interval_model", "is_chordal", "is_dfs_tree", "is_interval", "is_lex_dfs_ordering",
    "is_lex_dfs_tree", "is_search_ordering", "lab", "lex_bfs", "lex_dfs", "lex_dfs_chordal",
    "load_results", "maximal_cliques", "mcs", "minimal_separators", "mns", "ordering_from_tree",
    "perfect_elimination_ordering", "search_orderings", "search_steps", "search_tree",
    "trace_ordering_from_tree", "weighted_clique_graph",
]  # fmt: skip
__all__ += bipolar.__all__
__all__ += complements.__all__
__all__ += endvertex.__all__
__all__ += formats.__all__
__all__ += modular.__all__

# These load pandas or matplotlib, so they wait until they are asked for.
_LAZY = {
    "CensusError": "graphsearch.lab.census_task",
    "all_graphs": "graphsearch.lab.enumeration",
    "census": "graphsearch.lab.census",
    "load_results": "graphsearch.lab.results",
}


def __getattr__(name: str) -> Any:
    if name in ("drawing", "lab"):
        return import_module(f"graphsearch.{name}")
    if name in _LAZY:
        return getattr(import_module(_LAZY[name]), name)
    raise AttributeError(f"module 'graphsearch' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted(__all__)
