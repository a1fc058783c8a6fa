"""Modular decomposition and transitive orientation."""

from graphsearch.modular.decomposition import (
    find_module,
    forcing_graph,
    is_cograph,
    is_module,
    is_prime,
    maximal_modules,
    modular_decomposition,
    splitters,
)
from graphsearch.modular.module import Module
from graphsearch.modular.orientation import (
    is_comparability,
    is_permutation,
    permutation_model,
    transitive_ordering,
)
from graphsearch.modular.witnesses import NotComparabilityError, find_induced_p4

__all__ = [
    "Module",
    "NotComparabilityError",
    "find_induced_p4",
    "find_module",
    "forcing_graph",
    "is_cograph",
    "is_comparability",
    "is_module",
    "is_permutation",
    "is_prime",
    "maximal_modules",
    "modular_decomposition",
    "permutation_model",
    "splitters",
    "transitive_ordering",
]
