"""Experiments, claims, the census and the report. Notebooks import these names from here."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from graphsearch.lab.bench import Bench, Case, each
    from graphsearch.lab.claims import Claims, keep_figure

__all__ = ["Bench", "Case", "Claims", "each", "keep_figure"]


def __getattr__(name: str) -> Any:
    # On demand, because these load pandas and IPython, which a census's workers do not need.
    if name in __all__:
        module = "claims" if name in ("Claims", "keep_figure") else "bench"
        return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
