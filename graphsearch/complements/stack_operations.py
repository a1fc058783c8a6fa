"""The set-complement stack of Theorem 10, in arrays. With one set it is that of Theorem 9.

Each set keeps its members in four doubly linked rings:

L   not on the stack;
A   last pushed by a Push, the latest first;
T   pushed by the latest Cpush, under one common timestamp;
B   last pushed by an earlier Cpush, the latest first.

A member of L, A or B carries a credit, which pays for the next `sweep` over it. T is never
walked, and that is why a Cpush can move n vertices in less than n steps.

Push(X) is `push` for each member of X. Cpush(X) is `spare` for each, then one `sweep`.
The caller keeps the clock: a later operation on a set must have a later time.
"""

from typing import NamedTuple

import numpy as np

from graphsearch.core.adjacency import NONE, Ints
from graphsearch.core.jit import inline, kernel

# The fields of a node lie side by side, in a quarter of a cache line.
NEXT, PREVIOUS, PLACE, TIME = range(4)

L, A, T, B = range(4)
SPARED = 4
"""A vertex's PLACE is 8 × its set + its ring, + SPARED during a Cpush; NONE once eliminated."""


class Stack(NamedTuple):
    nodes: Ints  # the vertices, then an anchor for each ring, counted from the end
    intervals: Ints  # the paper's R: (time, set) of each Push and Cpush, the latest last
    height: Ints  # one number: how many intervals there are


@kernel
def new_stack(set_of: Ints, sets: int, room: int) -> Stack:
    """Initstack: every vertex in L. A Push or Cpush needs `room` for one interval a set."""
    nodes = np.empty((len(set_of) + 4 * sets, 4), np.int32)
    for x in range(len(set_of), len(nodes)):
        nodes[x, NEXT] = nodes[x, PREVIOUS] = x
        nodes[x, PLACE] = nodes[x, TIME] = NONE
    for x in range(len(set_of) - 1, -1, -1):
        _insert(nodes, x, anchor(nodes, set_of[x], L), 8 * set_of[x] + L)
    return Stack(nodes, np.empty((room, 2), np.int32), np.zeros(1, np.int32))


@inline
def anchor(nodes: Ints, c: int, ring: int) -> int:
    """The node that closes a ring of set c. That of T holds the common timestamp."""
    return len(nodes) - 1 - 4 * c - ring


@inline
def set_holding(stack: Stack, x: int) -> int:
    """The set of x, or NONE if x has been eliminated."""
    return stack.nodes[x, PLACE] >> 3


@inline
def push(stack: Stack, x: int, time: int) -> None:
    """Move x to the top of the stack, from wherever it is. O(1)."""
    nodes, c = stack.nodes, set_holding(stack, x)
    front = anchor(nodes, c, A)
    _remove(nodes, x)
    _insert(nodes, x, front, 8 * c + A)
    nodes[x, TIME] = time
    if nodes[front, TIME] != time:
        nodes[front, TIME] = time
        _open_interval(stack, c, time)


@inline
def spare(stack: Stack, x: int) -> None:
    """Keep x where it is during the next `sweep`. If that is in T, it drops to B. O(1)."""
    nodes, c = stack.nodes, set_holding(stack, x)
    if nodes[x, PLACE] & 3 == T:
        _remove(nodes, x)
        _insert(nodes, x, anchor(nodes, c, B), 8 * c + B)
        nodes[x, TIME] = nodes[anchor(nodes, c, T), TIME]
    nodes[x, PLACE] |= SPARED


@inline
def sweep(stack: Stack, c: int, time: int) -> None:
    """Move all of set c to the top, but for the spared. O(1 + the spared), amortised."""
    nodes = stack.nodes
    top = anchor(nodes, c, T)
    for ring in (L, A, B):
        end = anchor(nodes, c, ring)
        x = nodes[end, NEXT]
        while x != end:
            following = nodes[x, NEXT]
            if nodes[x, PLACE] & SPARED:
                nodes[x, PLACE] ^= SPARED
            else:
                _remove(nodes, x)
                _insert(nodes, x, nodes[top, PREVIOUS], 8 * c + T)
            x = following
    nodes[top, TIME] = time
    _open_interval(stack, c, time)


@inline
def eliminate(stack: Stack, x: int) -> None:
    """Take x off the stack and out of the universe. O(1)."""
    _remove(stack.nodes, x)
    stack.nodes[x, PLACE] = NONE


@inline
def peek(stack: Stack) -> tuple[int, int]:
    """The top vertex and its Time, or NONE twice. O(1), amortised.

    Intervals that have become empty are dropped, each at the cost of the operation that made it.
    """
    nodes, intervals, height = stack
    while height[0]:
        time, c = intervals[height[0] - 1, 0], intervals[height[0] - 1, 1]
        for ring in (A, T, B):
            end = anchor(nodes, c, ring)
            x = nodes[end, NEXT]
            if x != end and nodes[end if ring == T else x, TIME] == time:
                return x + 0, time + 0
        height[0] -= 1
    return NONE, NONE


@inline
def pop(stack: Stack) -> tuple[int, int]:
    """Like `peek`, but the vertex returns to L."""
    x, time = peek(stack)
    if x != NONE:
        nodes, c = stack.nodes, set_holding(stack, x)
        _remove(nodes, x)
        _insert(nodes, x, anchor(nodes, c, L), 8 * c + L)
    return x, time


@inline
def _open_interval(stack: Stack, c: int, time: int) -> None:
    stack.intervals[stack.height[0], 0] = time
    stack.intervals[stack.height[0], 1] = c
    stack.height[0] += 1


@inline
def _insert(nodes: Ints, x: int, after: int, place: int) -> None:
    following = nodes[after, NEXT]
    nodes[x, PREVIOUS], nodes[x, NEXT], nodes[x, PLACE] = after, following, place
    nodes[after, NEXT] = nodes[following, PREVIOUS] = x


@inline
def _remove(nodes: Ints, x: int) -> None:
    before, after = nodes[x, PREVIOUS], nodes[x, NEXT]
    nodes[before, NEXT], nodes[after, PREVIOUS] = after, before
