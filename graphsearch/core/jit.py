"""The one wrapper around numba: `kernel` for algorithms, `inline` for their small steps."""

import hashlib
import os
import re
import sys
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core import event
from numba.extending import register_jitable

from graphsearch.core.compiling import CompileWatch

Function = TypeVar("Function", bound=Callable[..., Any])

_PACKAGE = Path(__file__).resolve().parents[1]
_IMPORT = re.compile(rb"^from (graphsearch[\w.]*) import", re.MULTILINE)


def kernel(function: Function) -> Function:
    """Compile `function` on its first call and keep the machine code on disk."""
    folder = _cache_folder(str(function.__module__))
    # Numba reads its cache folder once, when it wraps the function.
    config: Any = numba.config
    usual, config.CACHE_DIR = config.CACHE_DIR, str(folder or "")
    try:
        compile_lazily = numba.njit(  # type: ignore[call-overload]
            cache=folder is not None,
            nogil=True,
            no_cfunc_wrapper=True,
            error_model="numpy",
            _nrt=True,
        )
        return cast(Function, compile_lazily(function))
    finally:
        config.CACHE_DIR = usual


def inline(function: Function) -> Function:
    """Mark a step of an inner loop: it is inlined into kernels and counts no references.

    It may neither allocate nor return an array, nor call a `kernel` that returns one.
    Called from Python, it runs as plain Python.
    """
    return cast(
        Function, register_jitable(_nrt=False, forceinline=True, error_model="numpy")(function)
    )


@cache
def _cache_folder(module: str) -> Path | None:
    """A writable folder that changes whenever the module's machine code could.

    Numba notices neither a change in a callee's file nor a change of flags, so the name
    covers the bounds-check flag and every source of the package that the module imports.
    """
    root = _cache_root()
    if root is None or not module.startswith("graphsearch."):
        return None
    digest = hashlib.sha256(repr(cast(Any, numba.config).BOUNDSCHECK).encode())
    reached, pending = {module}, [module]
    while pending:
        source, imports = _source(pending.pop())
        digest.update(source)
        pending += [name for name in imports if name not in reached]
        reached.update(imports)
    return root / digest.hexdigest()[:16]


@cache
def _source(module: str) -> tuple[bytes, list[str]]:
    """The digest of a module's text, and the modules of the package that it imports from."""
    path = _PACKAGE.joinpath(*module.split(".")[1:])
    text = (path / "__init__.py" if path.is_dir() else path.with_suffix(".py")).read_bytes()
    return hashlib.sha256(text).digest(), [name.decode() for name in _IMPORT.findall(text)]


@cache
def _cache_root() -> Path | None:
    """Where compiled kernels are kept, or None if that folder cannot be written."""
    try:
        if chosen := os.environ.get("NUMBA_CACHE_DIR") or os.environ.get("XDG_CACHE_HOME"):
            base = Path(chosen)
        elif sys.platform == "win32":
            base = Path.home() / "AppData" / "Local"
        else:
            base = Path.home() / ".cache"
        root = base / "graphsearch"
        root.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=root).close()
    except (OSError, RuntimeError):
        return None
    return root


event.register("numba:compile", CompileWatch(cached=_cache_root() is not None))
