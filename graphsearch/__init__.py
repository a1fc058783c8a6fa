"""Graph searches and the algorithms built on them. Use as ``import graphsearch as gs``."""

from importlib import import_module
from typing import Any

from graphsearch import examples, generators
from graphsearch.bipolar import *  # noqa: F403
from graphsearch.chordal.elimination import find_hole, is_chordal, perfect_elimination_ordering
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

# These load pandas or matplotlib, so they wait until they are asked for.
_LAZY = {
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
