"""Which vertices a search can visit last (Cao, Wang, Rong and Wang, ISAAC 2019)."""

from graphsearch.chordal.clique_graph import weighted_clique_graph
from graphsearch.chordal.cliques import clique_tree, maximal_cliques, minimal_separators
from graphsearch.chordal.intervals import NotIntervalError, clique_path, interval_model, is_interval
from graphsearch.endvertex.explanation import SeparatorSequence, separator_sequence
from graphsearch.endvertex.methods import ExactLimitError
from graphsearch.endvertex.prim import (
    critical_edges,
    generated_orderings,
    prim_ordering_of,
    prim_orderings,
)
from graphsearch.endvertex.queries import (
    end_vertex_method,
    end_vertices,
    is_end_vertex,
    ordering_ending_at,
)
from graphsearch.endvertex.reduction import SatReduction
from graphsearch.endvertex.sweeps import two_sweep_test
from graphsearch.endvertex.weak_chordality import (
    find_long_antihole,
    find_long_hole,
    is_weakly_chordal,
)

__all__ = [
    "ExactLimitError",
    "NotIntervalError",
    "SatReduction",
    "SeparatorSequence",
    "clique_path",
    "clique_tree",
    "critical_edges",
    "end_vertex_method",
    "end_vertices",
    "find_long_antihole",
    "find_long_hole",
    "generated_orderings",
    "interval_model",
    "is_end_vertex",
    "is_interval",
    "is_weakly_chordal",
    "maximal_cliques",
    "minimal_separators",
    "ordering_ending_at",
    "prim_ordering_of",
    "prim_orderings",
    "separator_sequence",
    "two_sweep_test",
    "weighted_clique_graph",
]
