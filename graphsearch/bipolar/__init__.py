"""st-orderings, open ear decompositions and bipolar orientations (Brandes 2002)."""

from graphsearch.bipolar.orderings import (
    block_orientation,
    is_biconnected,
    open_ear_decomposition,
    st_ordering,
    st_orientation,
)
from graphsearch.bipolar.steps import EagerStep, eager_st_steps
from graphsearch.bipolar.verification import is_st_ordering

__all__ = [
    "EagerStep",
    "block_orientation",
    "eager_st_steps",
    "is_biconnected",
    "is_st_ordering",
    "open_ear_decomposition",
    "st_ordering",
    "st_orientation",
]
