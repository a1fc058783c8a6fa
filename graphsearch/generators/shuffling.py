"""What all generators share: checked sizes, a seed, and a shuffle that hides the construction."""

from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import NDArray

from graphsearch.core.adjacency import MAX_INDEX
from graphsearch.core.errors import GraphSearchError, brief
from graphsearch.core.graph import CompactGraph
from graphsearch.core.labels import Labels


def whole(name: str, value: Any, least: int = 0, most: int = MAX_INDEX // 2) -> int:
    """`value` as an int, if it is one from `least` to `most`."""
    most = min(most, MAX_INDEX // 2)
    if not isinstance(value, Integral) or not least <= int(value) <= most:
        raise GraphSearchError(
            f"{name} must be an integer from {least:,} to {most:,}, not {brief(value)}"
        )
    return int(value)


def random_source(seed: int) -> np.random.Generator:
    if not isinstance(seed, Integral) or seed < 0:
        raise GraphSearchError(f"seed must be a non-negative integer, not {brief(seed)}")
    return np.random.default_rng(seed)


def shuffled_graph(
    n: int,
    tails: NDArray[Any],
    heads: NDArray[Any],
    rng: np.random.Generator,
    *,
    directed: bool = False,
) -> CompactGraph:
    """The graph with these edges, its vertex numbers and its neighbour orders random."""
    name, rows = rng.permutation(n).astype(np.int32), rng.permutation(len(tails))
    return CompactGraph.from_numbers(
        Labels(range(n)), name[tails[rows]], name[heads[rows]], directed
    )
