import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import graphsearch

SEARCH = """
import gc, graphsearch as gs
from numba.core.event import install_recorder
with install_recorder("numba:compile") as compiles:
    assert gs.bfs([(0, 1), (1, 2)], 1) == [1, 0, 2]
assert gc.isenabled()
print("compiled" if compiles.buffer else "no compiler")
"""


@pytest.fixture
def run(tmp_path):
    """Run code in a new process, on a private copy of the package and an empty cache."""
    shutil.copytree(Path(graphsearch.__file__).parent, tmp_path / "graphsearch")
    clean = {k: v for k, v in os.environ.items() if not k.startswith("NUMBA")}

    def run(code, **settings):
        env = clean | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")} | settings
        command = [sys.executable, "-c", code]
        return subprocess.check_output(command, cwd=tmp_path, env=env, text=True).strip()

    return run


def test_the_cache_follows_callees_and_flags(run, tmp_path):
    assert run(SEARCH) == "compiled"
    assert run(SEARCH) == "no compiler"
    folder = (
        "import graphsearch.core.jit as j; print(j._cache_folder('graphsearch.searches.plain'))"
    )
    before = run(folder)
    assert list(Path(before).rglob("*bfs_order*"))
    assert run(folder, NUMBA_BOUNDSCHECK="1") != before
    with (tmp_path / "graphsearch/core/adjacency.py").open("a") as callee:
        callee.write("# edited\n")
    assert run(folder) != before


def test_without_a_writable_folder_kernels_run_uncached(run, tmp_path):
    (tmp_path / "file").touch()
    assert run(SEARCH, NUMBA_CACHE_DIR=str(tmp_path / "file")) == "compiled"
    assert not list(tmp_path.rglob("*.nbi"))


def test_kernels_run_as_plain_python(run):
    assert run(SEARCH, NUMBA_DISABLE_JIT="1") == "no compiler"


def test_importing_is_light(run):
    code = """
import sys
from numba.core.event import install_recorder
with install_recorder("numba:compile") as compiles:
    import graphsearch
heavy = {"pandas", "matplotlib", "papermill", "scipy.sparse"}
print(len(compiles.buffer), *heavy & set(sys.modules))
"""
    assert run(code) == "0"


def test_a_long_compile_says_so_once_and_a_cached_one_never(run):
    code = """
import logging, sys
import graphsearch as gs
from graphsearch.core import compiling
compiling.PATIENCE = 0.2
logging.basicConfig(stream=sys.stdout, format="%(message)s")
gs.bfs([(0, 1)])
"""
    assert run(code).count("compiling this algorithm") == 1
    assert run(code) == ""


def test_a_callee_is_compiled_once_for_all_constants_and_widths(run):
    code = """
import numpy as np
from graphsearch.core.adjacency import filled
from graphsearch.core.jit import kernel
@kernel
def three(values):
    return filled(1, 7)[0], filled(2, -1)[1], filled(values[0], values[1])[2]
print(*three(np.array([3, 5], np.int32)), len(filled.signatures))
"""
    assert run(code) == "7 -1 5 1"
