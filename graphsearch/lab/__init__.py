"""Experiments, claims, the census and the report. Notebooks import these names from here."""

from graphsearch.lab.bench import Bench, Case, each
from graphsearch.lab.claims import Claims, keep_figure

__all__ = ["Bench", "Case", "Claims", "each", "keep_figure"]
