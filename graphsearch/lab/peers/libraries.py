"""How each peer is loaded, and how it takes over a NetworkX graph on 0 … n-1."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any

import networkx as nx

_MODULES = {"igraph": "igraph", "Sage": "sage.all__sagemath_graphs"}


def is_installed(library: str) -> bool:
    return library not in _MODULES or _can_import(_MODULES[library])


@cache
def _can_import(module: str) -> bool:
    try:
        import_module(module)
    except ImportError:
        return False
    return True


def _to_igraph(G: nx.Graph) -> Any:
    # Quicker than igraph's own from_networkx, which also copies attributes.
    return import_module("igraph").Graph(n=len(G), edges=list(G.edges), directed=G.is_directed())


def _to_sage(G: nx.Graph) -> Any:
    sage = import_module(_MODULES["Sage"])
    kind = sage.DiGraph if G.is_directed() else sage.Graph
    return kind([range(len(G)), list(G.edges)], format="vertices_and_edges")


FROM_NETWORKX: dict[str, Callable[[nx.Graph], Any]] = {
    "igraph": _to_igraph,
    "Sage": _to_sage,
    # With float entries, SciPy's graph routines need make no copy.
    "SciPy": lambda G: nx.to_scipy_sparse_array(G, range(len(G)), float, weight=None),
    "NetworkX": lambda G: G,
}


def loaded_forms(library: str, G: nx.Graph) -> list[Any]:
    """The graph in each of the library's types. Sage's immutable one is often the faster."""
    graph = FROM_NETWORKX[library](G)
    return [graph, graph.copy(immutable=True)] if library == "Sage" else [graph]
