"""The shaded area around a group of vertices, with all other vertices outside it."""

import numpy as np
from matplotlib.path import Path
from scipy.spatial import ConvexHull

from graphsearch.drawing.geometry import Boxes, outline
from graphsearch.drawing.picture import Points


def enclose(members: Boxes, others: Boxes, padding: float) -> list[Points]:
    """Rings that pass `members` at a distance of `padding`."""
    points = np.concatenate([outline(c, h + padding, r + padding, 4) for c, h, r in zip(*members)])
    hull = points[ConvexHull(points).vertices]
    holes = [
        outline(c, h + 2, r + 2)[::-1] for c, h, r in zip(*others) if Path(hull).contains_point(c)
    ]
    return [hull, *holes]
