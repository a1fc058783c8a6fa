"""A tiny experiment and notebook, written to a test's folder."""

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

PARAMETERS = """
size = 1
seed = 0
label = "toy"
source = ""
signals = ""  # a folder through which a test steers the notebook
"""

BODY = """
import time
from pathlib import Path
from graphsearch.lab import Bench

if signals:
    with Path(signals, "started").open("a") as log:
        log.write(f"{size}\\n")
    while Path(signals, f"wait-{size}").exists():
        time.sleep(0.05)
    if Path(signals, f"fail-{size}").exists():
        raise RuntimeError("asked to fail")
bench = Bench(seed=seed)
bench.record("square", Path(source).read_text() if source else label, size, 0, seconds=size**2)
bench.table()
"""

GRID = """
files:
  source: [label]
profiles:
  quick:
    grid:
      size: [1, 2]
"""


def write_notebook(path, *sources, parameters=None):
    cells = [new_markdown_cell("# A <toy>"), *map(new_code_cell, sources)]
    if parameters:
        cells.insert(1, new_code_cell(parameters, metadata={"tags": ["parameters"]}))
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(new_notebook(cells=cells), path)


def write_experiment(folder, grid=GRID, body=BODY):
    write_notebook(folder / "toy.ipynb", body, parameters=PARAMETERS)
    (folder / "toy.yaml").write_text(grid)
    return folder / "toy.yaml"
