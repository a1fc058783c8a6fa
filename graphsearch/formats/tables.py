"""Text tables, which are edge lists or adjacency matrices."""

from collections.abc import Iterator
from itertools import islice

from graphsearch.core.graph import CompactGraph
from graphsearch.formats.edge_lists import read_edge_list
from graphsearch.formats.layout import is_numeric
from graphsearch.formats.matrices import read_matrix
from graphsearch.formats.rows import BLANKS, SAMPLE, Table, find_delimiter
from graphsearch.formats.source import Source


def read_table(source: Source, matrix: bool | None = None) -> Iterator[CompactGraph]:
    """The one graph of the table. `matrix` is None if its content must tell which kind it is."""
    table = Table(source, find_delimiter(source))
    sample = list(islice(table.rows(), SAMPLE))
    if table.delimiter != BLANKS and not is_numeric(sample[1:] or sample):
        table = table._replace(hashtags=True)
        sample = list(islice(table.rows(), SAMPLE))
    graph = None
    if sample and (matrix or (matrix is None and not source.options.columns)):
        graph = read_matrix(table, sample, certain=bool(matrix))
    yield read_edge_list(table, sample) if graph is None else graph
