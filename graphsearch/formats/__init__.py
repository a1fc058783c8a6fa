"""Graph files."""

from graphsearch.formats.errors import (
    AmbiguousFileError,
    FileLimitError,
    GraphFileError,
    GraphFileWarning,
)
from graphsearch.formats.graph6 import decode_graph6, from_graph6, to_graph6
from graphsearch.formats.options import Limits
from graphsearch.formats.reading import read_graph, read_graphs
from graphsearch.formats.writing import write_graph

__all__ = [
    "AmbiguousFileError",
    "FileLimitError",
    "GraphFileError",
    "GraphFileWarning",
    "Limits",
    "decode_graph6",
    "from_graph6",
    "read_graph",
    "read_graphs",
    "to_graph6",
    "write_graph",
]
