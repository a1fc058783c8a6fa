"""Figures as files. The same figure gives the same bytes."""

import os
from io import BytesIO
from pathlib import Path
from typing import Any

import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from graphsearch.core.errors import GraphSearchError

_UNDATED: dict[str, dict[str, Any]] = {
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
    "svg": {"Date": None, "Creator": None},
    "png": {"Software": None},
}
_RC: dict[Any, Any] = {"svg.hashsalt": "graphsearch", "svg.fonttype": "none", "pdf.fonttype": 42}


def save_figure(figure: Figure | Axes, path: str | os.PathLike[str], *, dpi: int = 200) -> Path:
    """Write a figure, or the one that holds these Axes, in the format that `path` ends in."""
    path = Path(path)
    kind = path.suffix.lower().removeprefix(".")
    if kind not in _UNDATED:
        raise GraphSearchError(f"a figure is saved as .pdf, .svg, .png or .tex, not {path.name!r}")
    whole: Any = figure.figure
    buffer = BytesIO()
    with mpl.rc_context(_RC):
        whole.savefig(buffer, format=kind, dpi=dpi, metadata=_UNDATED[kind], bbox_inches="tight")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(buffer.getvalue())
    return path
