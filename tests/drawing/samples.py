"""Inputs that the tests of figures share."""

import networkx as nx

NAMES = [
    *("$x_1$", "a_b", "<b>bold</b>", "=1+2", "\\section{x}", "50% & #1", "{~^}", "[3]--'q\""),
    *("é ß σ₁", "Жук", "</script>", "<!--", "${x}`"),
]
"""Vertex names that mean something to TeX, HTML, JavaScript, matplotlib or a spreadsheet."""


def oddly_named():
    return nx.cycle_graph(NAMES)


def long_claw(length=2):
    """Three paths from vertex 0. Their far ends are an asteroidal triple."""
    G = nx.Graph()
    for leg in range(3):
        nx.add_path(G, [0, *range(leg * length + 1, (leg + 1) * length + 1)])
    return G, (length, 2 * length, 3 * length)
