"""Read a graph from a file."""

import os
from collections.abc import Iterator
from pathlib import Path

from graphsearch.core.convert import undirected_if_paired
from graphsearch.core.errors import GraphSearchError
from graphsearch.core.graph import CompactGraph
from graphsearch.core.labels import Labels
from graphsearch.formats.graph6 import read_graph6
from graphsearch.formats.options import Options
from graphsearch.formats.source import Source


def read_graph(
    path: str | os.PathLike[str], *, format: str | None = None, directed: bool | None = None
) -> CompactGraph:
    """The graph in a plain or SNAP edge list of integers."""
    import numpy as np

    if format not in (None, "edgelist"):
        raise GraphSearchError(f"unknown format {format!r}")
    lines = Path(path).read_text().splitlines()
    ends = np.loadtxt(lines, np.int64, usecols=(0, 1), ndmin=2).ravel()
    nodes, numbers = np.unique(ends, return_inverse=True)
    arcs = lines[0].startswith("# Directed") if directed is None else directed
    graph = CompactGraph.from_numbers(Labels(nodes.tolist()), numbers[::2], numbers[1::2], arcs)
    return graph if directed else undirected_if_paired(graph)


def read_graphs(path: str | os.PathLike[str]) -> Iterator[CompactGraph]:
    """The graphs of a graph6, sparse6 or digraph6 file, lazily."""
    return read_graph6(Source(path, Options()))
