"""Graph files."""

from graphsearch.formats.reading import read_graph

__all__ = ["read_graph"]
