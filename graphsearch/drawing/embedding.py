"""The automatic layout."""

import networkx as nx
import numpy as np

from graphsearch.core.adjacency import Ints
from graphsearch.drawing.picture import Points


def embed(edges: Ints, halves: Points) -> Points:
    """Positions for vertices of these half sizes."""
    G = nx.empty_graph(len(halves))
    G.add_edges_from(edges.tolist())
    at, left = np.zeros((len(G), 2)), 0.0
    for component in map(sorted, nx.connected_components(G)):
        pos = nx.kamada_kawai_layout(G.subgraph(component), scale=len(component) ** 0.5 / 2)
        own = np.array([pos[v] for v in component])
        at[component] = own + np.array([left - own[:, 0].min(), 0])
        left += np.ptp(own[:, 0]) + 1
    return at.round(3)
