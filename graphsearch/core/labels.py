"""The two-way map between a user's vertices and the numbers 0 … n-1 that kernels see."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from graphsearch.core.adjacency import Ints
from graphsearch.core.errors import GraphSearchError, UnknownVertexError, brief

_TRUTHS = {bool, np.bool_}


class Labels:
    """Distinct hashable `nodes`; a vertex's number is its position among them."""

    def __init__(self, nodes: Iterable[Any]) -> None:
        self.nodes: Sequence[Any] = nodes if isinstance(nodes, range) else tuple(nodes)
        self._are_numbers = self.nodes == range(len(self.nodes))

    def __len__(self) -> int:
        return len(self.nodes)

    def __reduce__(self) -> tuple[Any, ...]:
        return Labels, (self.nodes,)

    @cached_property
    def _numbers(self) -> dict[Any, int]:
        return dict(zip(self.nodes, range(len(self))))

    @cached_property
    def _objects(self) -> NDArray[np.object_]:
        return np.fromiter(self.nodes, object, len(self))

    def names(self, numbers: NDArray[np.integer]) -> list[Any]:
        """The vertices with these numbers."""
        return (numbers if self._are_numbers else self._objects[numbers]).tolist()

    def number(self, vertex: Any, role: str = "vertex") -> int:
        """The number of `vertex`. `role` says in an error what the vertex was given as."""
        try:
            if self._are_numbers and isinstance(vertex, int | np.integer):
                return self.nodes.index(int(vertex))
            return self._numbers[vertex]
        except (KeyError, TypeError, ValueError):
            raise UnknownVertexError(vertex, role) from None

    def numbers(self, vertices: Iterable[Any], role: str = "vertices") -> Ints:
        """The numbers of `vertices`, in their order."""
        given = vertices.tolist() if isinstance(vertices, np.ndarray) else vertices
        if not isinstance(given, Iterable):
            raise GraphSearchError(f"{role} must be a list of vertices, not {brief(vertices)}")
        listed = list(given)
        types = set(map(type, listed))
        if types and types <= _TRUTHS and _TRUTHS.isdisjoint(map(type, self.nodes)):
            raise GraphSearchError(f"{role} must be a list of vertices, not a Boolean mask")
        try:
            if self._are_numbers and types == {int}:
                numbers = np.fromiter(listed, np.int32, len(listed))
                if numbers.min() >= 0 and numbers.max() < len(self):
                    return numbers
            return np.fromiter(map(self._numbers.__getitem__, listed), np.int32, len(listed))
        except (KeyError, TypeError, OverflowError):
            # The slow way names the culprit.
            return np.array([self.number(v, f"{role}: vertex") for v in listed], np.int32)

    def permutation(self, vertices: Iterable[Any], role: str) -> Ints:
        """Like `numbers`, for a list that must hold every vertex exactly once."""
        numbers = self.numbers(vertices, role)
        times = np.bincount(numbers, minlength=len(self))
        if (times != 1).any():
            v = int(times.argmax() if times.max() > 1 else times.argmin())
            fault = f"comes {times[v]} times" if times[v] else "is missing"
            raise GraphSearchError(
                f"{role} must list every vertex once, but {brief(self.nodes[v])} {fault}"
            )
        return numbers
