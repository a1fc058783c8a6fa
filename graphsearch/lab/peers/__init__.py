"""graphsearch beside igraph, Sage, SciPy and NetworkX: the parts of the ``peers`` experiment."""

from graphsearch.lab.peers.inputs import FAMILIES, generate, graphs_in
from graphsearch.lab.peers.operations import OPERATIONS
from graphsearch.lab.peers.race import race
from graphsearch.lab.peers.targets import measure_targets

__all__ = ["FAMILIES", "OPERATIONS", "generate", "graphs_in", "measure_targets", "race"]
