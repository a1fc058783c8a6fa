"""Figures fit for a paper. Each ``draw_`` function takes ``ax=`` and returns the Axes."""

from graphsearch.drawing.diagram import Diagram, draw_together, table
from graphsearch.drawing.export import save_figure
from graphsearch.drawing.graphs import draw_graph, graph_diagram
from graphsearch.drawing.layouts import layout, tree_layout
from graphsearch.drawing.styles import Pen, style, subplots

__all__ = [
    "Diagram",
    "Pen",
    "draw_graph",
    "draw_together",
    "graph_diagram",
    "layout",
    "save_figure",
    "style",
    "subplots",
    "table",
    "tree_layout",
]
