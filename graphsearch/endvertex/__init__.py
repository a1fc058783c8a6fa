"""Which vertices a search can visit last."""

from graphsearch.chordal.cliques import clique_tree, maximal_cliques, minimal_separators
from graphsearch.chordal.intervals import NotIntervalError, clique_path, interval_model, is_interval

__all__ = [
    "NotIntervalError",
    "clique_path",
    "clique_tree",
    "interval_model",
    "is_interval",
    "maximal_cliques",
    "minimal_separators",
]
