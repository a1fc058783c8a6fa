"""Numbering many vertices at once by their hashes, several times faster than through a dict."""

import numpy as np
from numpy.typing import NDArray

from graphsearch.core.adjacency import NONE, Ints
from graphsearch.core.hints import prefetch
from graphsearch.core.jit import inline, kernel

Hashes = NDArray[np.int64]
_AHEAD = 16


@kernel
def positions_of_hashes(known: Hashes, wanted: Hashes) -> Ints:
    """Where each wanted hash is in `known`. Empty if one is missing, or if `known` has repeats."""
    bits = 1
    while 1 << bits < 2 * len(known):
        bits += 1
    table = np.empty((1 << bits, 2), np.int64)  # a hash, and its position
    for slot in range(len(table)):
        table[slot, 1] = NONE
    found = np.empty(len(wanted), np.int32)
    for i in range(len(known)):
        slot = _slot(table, known[i], bits)
        if table[slot, 1] != NONE:
            return found[:0]
        table[slot, 0], table[slot, 1] = known[i], i
    for i in range(len(wanted)):
        prefetch(table, _home(wanted[min(i + _AHEAD, len(wanted) - 1)], bits))
        found[i] = table[_slot(table, wanted[i], bits), 1]
        if found[i] == NONE:
            return found[:0]
    return found


@inline
def _slot(table: Hashes, value: int, bits: int) -> int:
    """The slot that holds `value`, or the free one that would."""
    slot = _home(value, bits)
    while table[slot, 1] != NONE and table[slot, 0] != value:
        slot = (slot + 1) & (len(table) - 1)
    return slot


@inline
def _home(value: int, bits: int) -> int:
    """Multiplicative hashing of all 64 bits, in two halves so that nothing overflows."""
    low, high = value & 0xFFFFFFFF, value >> 32 & 0xFFFFFFFF
    return ((low * 0x61C88647 ^ high * 0x2545F491) & 0xFFFFFFFF) >> (32 - bits)
