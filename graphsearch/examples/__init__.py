"""The papers' example graphs, as NetworkX graphs with coordinates."""

from graphsearch.examples.loading import load, names

__all__ = ["load", "names"]
