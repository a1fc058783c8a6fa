"""The wait at an algorithm's first use: keeping it short, and saying what is going on."""

import gc
import logging
from threading import Timer
from time import monotonic
from typing import Any

from numba.core.event import Listener

PATIENCE = 2.0
"""Seconds of compiling after which the notice appears."""

LOGGER = "graphsearch.compiler"


class CompileWatch(Listener):
    """Logs one line for each long spell of compiling. Numba's lock keeps events in order.

    It also pauses the garbage collector, which the compiler's many small objects keep busy.
    """

    def __init__(self, cached: bool) -> None:
        self._message = "graphsearch: compiling this algorithm for its first use; " + (
            "the result is kept for later runs."
            if cached
            else "set NUMBA_CACHE_DIR to a writable folder to keep the result for later runs."
        )
        self._depth = 0
        self._began = self._ended = -PATIENCE
        self._told = self._was_collecting = False
        self._timer = Timer(0, self._tell)

    def on_start(self, event: Any) -> None:
        if self._depth or _is_ours(event.data["dispatcher"].py_func):
            self._depth += 1
        if self._depth == 1:
            self._was_collecting = gc.isenabled()
            gc.disable()
            now = monotonic()
            if now - self._ended > PATIENCE / 2:  # one call may compile several kernels in turn
                self._began, self._told = now, False
            self._timer = Timer(self._began + PATIENCE - now, self._tell)
            self._timer.daemon = True
            self._timer.start()

    def on_end(self, event: Any) -> None:
        if self._depth == 1:
            if self._was_collecting:
                gc.enable()
            self._timer.cancel()
            self._ended = monotonic()
        self._depth = max(0, self._depth - 1)

    def _tell(self) -> None:
        if not self._told:
            self._told = True
            logging.getLogger(LOGGER).warning(self._message)


def _is_ours(function: Any) -> bool:
    return str(function.__module__).startswith("graphsearch.")
