"""Which vertices a search can visit last (Cao, Wang, Rong and Wang, ISAAC 2019)."""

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
    "SatReduction",
    "SeparatorSequence",
    "critical_edges",
    "end_vertex_method",
    "end_vertices",
    "find_long_antihole",
    "find_long_hole",
    "generated_orderings",
    "is_end_vertex",
    "is_weakly_chordal",
    "ordering_ending_at",
    "prim_ordering_of",
    "prim_orderings",
    "separator_sequence",
    "two_sweep_test",
]
