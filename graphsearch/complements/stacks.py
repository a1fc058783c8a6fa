"""Complement stacks on any hashable elements: the structure that `dfs_forest` runs on."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, groupby, islice
from numbers import Integral
from typing import Any

import numpy as np

from graphsearch.complements.stack_operations import (
    NEXT,
    TIME,
    A,
    B,
    L,
    Stack,
    T,
    anchor,
    eliminate,
    new_stack,
    peek,
    pop,
    push,
    set_holding,
    spare,
    sweep,
)
from graphsearch.core.adjacency import NONE, Ints
from graphsearch.core.errors import GraphSearchError, UnknownVertexError, brief
from graphsearch.core.jit import kernel
from graphsearch.core.labels import Labels

_SHOWN = 20  # the most elements that a repr lists


class _Stack:
    """All that the two stacks have in common: they differ in `cpush` alone."""

    def __init__(self, sets: Iterable[Iterable[Any]]) -> None:
        try:
            listed = [list(members) for members in sets]
            times = Counter(chain.from_iterable(listed))
        except TypeError:
            raise GraphSearchError("a stack needs collections of hashable elements") from None
        if repeated := [x for x, count in times.items() if count > 1]:
            raise GraphSearchError(f"the universe has {brief(repeated[0])} more than once")
        self._labels, self._sets, self._clock = Labels(times), len(listed), 0
        set_of = np.repeat(np.arange(self._sets, dtype=np.int32), list(map(len, listed)))
        self._stack = new_stack(set_of, self._sets, 0)

    def push(self, elements: Iterable[Any]) -> None:
        """Move each of `elements` in turn to the top. Eliminated ones are ignored. O(|X|)."""
        numbers = self._numbers(elements)
        _push_all(self._with_room(len(numbers)), numbers, self._tick())

    def eliminate(self, element: Any) -> None:
        """Take `element` off the stack, if it is there, and out of the universe. O(1)."""
        x = int(self._numbers([element])[0])
        if set_holding(self._stack, x) != NONE:
            eliminate(self._stack, x)

    def pop(self) -> Any:
        """Remove and return the top element, which stays in the universe. O(1), amortised."""
        self.time()
        self._tick()
        return self._labels.nodes[pop(self._stack)[0]]

    def time(self) -> int:
        """When the top element was pushed. O(1), amortised.

        The clock starts at 0, and goes on by one after each `push`, `cpush` and `pop`.
        """
        if not self:
            raise GraphSearchError("the stack is empty")
        return int(peek(self._stack)[1])

    def timestamps(self) -> dict[Any, int]:
        """The elements on the stack, top first, each with the time of its last push."""
        nodes, intervals, height = self._stack
        by_interval: dict[tuple[int, int], list[int]] = {}
        for c in range(self._sets):
            for ring in (A, T, B):
                for x in self._ring(c, ring):
                    time = int(nodes[anchor(nodes, c, T) if ring == T else x, TIME])
                    by_interval.setdefault((time, c), []).append(x)
        return {
            self._labels.nodes[x]: time
            for time, c in intervals[: height[0]][::-1].tolist()
            for x in by_interval.get((time, c), ())
        }

    def lists(self) -> dict[str, list[Any]]:
        """The lists L, A, T and B of the proof of Theorem 9, one set of the universe after another.

        L is off the stack, A came by `push`, T by the latest `cpush` and B by an earlier one.
        """
        return {
            name: [self._labels.nodes[x] for c in range(self._sets) for x in self._ring(c, ring)]
            for name, ring in zip("LATB", (L, A, T, B))
        }

    def _cpush(self, elements: Iterable[Any], c: int) -> None:
        numbers = self._numbers(elements)
        _push_all_but(self._with_room(1), numbers, c, self._tick())

    def _numbers(self, elements: Iterable[Any]) -> Ints:
        try:
            return self._labels.numbers(elements, "the elements")
        except UnknownVertexError as error:
            raise GraphSearchError(f"{brief(error.vertex)} is not in the universe") from None

    def _tick(self) -> int:
        self._clock += 1
        return self._clock - 1

    def _with_room(self, more: int) -> Stack:
        """The arrays, with room for so many more intervals."""
        _, intervals, height = self._stack
        if (needed := int(height[0]) + more) > len(intervals):
            longer = np.concatenate((intervals, np.empty((needed, 2), np.int32)))
            self._stack = self._stack._replace(intervals=longer)
        return self._stack

    def _ring(self, c: int, ring: int) -> Iterator[int]:
        nodes = self._stack.nodes
        x = end = anchor(nodes, c, ring)
        while (x := int(nodes[x, NEXT])) != end:
            yield x

    def __bool__(self) -> bool:
        return bool(peek(self._stack)[0] != NONE)

    def __len__(self) -> int:
        """The number of elements on the stack, found by walking it."""
        return len(self.timestamps())

    def __iter__(self) -> Iterator[Any]:
        """The elements in the order in which `pop` would give them."""
        return iter(self.timestamps())

    def __repr__(self) -> str:
        times = self.timestamps()
        intervals = [
            f"{' '.join(map(brief, elements))} @{time}"
            for time, elements in groupby(islice(times, _SHOWN), times.__getitem__)
        ]
        if len(times) > _SHOWN:
            intervals.append(f"{len(times) - _SHOWN:,} more")
        content = " | ".join(intervals) or "empty"
        return f"<{type(self).__name__}, top first: {content}; L = {brief(self.lists()['L'])}>"


class ComplementStack(_Stack):
    """A stack that can push all elements *but* some, in the time it takes to name those.

    It holds each element of `universe` at most once: a push moves it to the top (Definition
    6.1 and Theorem 9). Elements that one `cpush` moved come off in no particular order.
    The repr shows each group with the time of its push, and the elements L off the stack.

    Examples
    --------
    >>> stack = ComplementStack(range(6))
    >>> stack.cpush([0, 1])
    >>> stack.push([3])
    >>> stack
    <ComplementStack, top first: 3 @1 | 2 4 5 @0; L = [0, 1]>
    >>> stack.pop(), stack.time()
    (3, 0)
    """

    def __init__(self, universe: Iterable[Any]) -> None:
        super().__init__([universe])

    def cpush(self, elements: Iterable[Any]) -> None:
        """Push all of the universe but `elements`, which stay where they are. O(|X|), amortised."""
        self._cpush(elements, 0)


class SetComplementStack(_Stack):
    """A complement stack whose universe is split into disjoint `sets` (Theorem 10).

    `cpush` takes the complement within one of them. The bounds do not depend on their number.

    Examples
    --------
    >>> stack = SetComplementStack(["abc", "xyz"])
    >>> stack.cpush("y", 1)
    >>> stack.push("a")
    >>> stack
    <SetComplementStack, top first: 'a' @1 | 'x' 'z' @0; L = ['b', 'c', 'y']>
    """

    def cpush(self, elements: Iterable[Any], index: int) -> None:
        """Push all of ``sets[index]`` but `elements`. O(|X|), amortised."""
        if not isinstance(index, Integral) or not 0 <= index < self._sets:
            raise GraphSearchError(
                f"the sets are numbered 0 to {self._sets - 1}, so there is no set {brief(index)}"
            )
        self._cpush(elements, int(index))


@kernel
def _push_all(stack: Stack, elements: Ints, time: int) -> None:
    for x in elements:
        if set_holding(stack, x) != NONE:
            push(stack, x, time)


@kernel
def _push_all_but(stack: Stack, elements: Ints, c: int, time: int) -> None:
    for x in elements:
        if set_holding(stack, x) == c:
            spare(stack, x)
    sweep(stack, c, time)
