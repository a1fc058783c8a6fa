"""Figures fit for a paper. Each ``draw_`` function takes ``ax=`` and returns the Axes."""

from graphsearch.drawing.charts import draw_scaling, draw_speedups
from graphsearch.drawing.cliques import (
    draw_clique_tree,
    draw_interval_model,
    draw_weighted_clique_graph,
)
from graphsearch.drawing.complemented import draw_complemented
from graphsearch.drawing.diagram import Diagram, draw_together, table
from graphsearch.drawing.ears import draw_ears, draw_st_orientation, draw_st_search, draw_st_steps
from graphsearch.drawing.end_vertices import draw_end_vertices, draw_reduction
from graphsearch.drawing.export import save_figure
from graphsearch.drawing.graphs import draw_graph, graph_diagram
from graphsearch.drawing.layouts import layout, tree_layout
from graphsearch.drawing.modules import (
    decomposition_diagram,
    draw_decomposition,
    draw_modules,
    modules_diagram,
)
from graphsearch.drawing.orientations import draw_orientation, orientation_diagram
from graphsearch.drawing.refinement import draw_refinement, refinement_diagram
from graphsearch.drawing.searches import draw_search, search_diagram
from graphsearch.drawing.stepping import StepView, step_through
from graphsearch.drawing.styles import Pen, style, subplots
from graphsearch.drawing.tables import save_table
from graphsearch.drawing.witnesses import draw_witness, witness_diagram

__all__ = [
    "Diagram",
    "Pen",
    "StepView",
    "decomposition_diagram",
    "draw_clique_tree",
    "draw_complemented",
    "draw_decomposition",
    "draw_ears",
    "draw_end_vertices",
    "draw_graph",
    "draw_interval_model",
    "draw_modules",
    "draw_orientation",
    "draw_reduction",
    "draw_refinement",
    "draw_scaling",
    "draw_search",
    "draw_speedups",
    "draw_st_orientation",
    "draw_st_search",
    "draw_st_steps",
    "draw_together",
    "draw_weighted_clique_graph",
    "draw_witness",
    "graph_diagram",
    "layout",
    "modules_diagram",
    "orientation_diagram",
    "refinement_diagram",
    "save_figure",
    "save_table",
    "search_diagram",
    "step_through",
    "style",
    "subplots",
    "table",
    "tree_layout",
    "witness_diagram",
]
