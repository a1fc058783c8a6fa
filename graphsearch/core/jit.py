"""The one wrapper around numba: `kernel` for algorithms, `inline` for their small steps."""

import hashlib
import os
import re
import sys
import tempfile
from collections.abc import Callable
from functools import cache, partial, wraps
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core import event, types
from numba.extending import lower_builtin, type_callable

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
        return cast(Function, _lazy(function, cache=folder is not None, nogil=True, _nrt=True))
    finally:
        config.CACHE_DIR = usual


def inline(function: Function) -> Function:
    """Mark a step of an inner loop: it is inlined into kernels and counts no references.

    It may neither allocate nor return an array, nor call a `kernel` that returns one.
    Called from Python, it runs as plain Python.
    """
    step = cache(partial(_lazy, function, forceinline=True, no_cpython_wrapper=True, _nrt=False))

    @type_callable(function)
    def type_call(context: Any) -> Any:
        callee = types.Dispatcher(step())
        return wraps(function)(lambda *given: context.resolve_function_type(callee, given, {}))

    @lower_builtin(function, types.VarArg(types.Any))
    def lower_call(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return context.get_function(types.Dispatcher(step()), signature)(builder, arguments)

    return function


def _lazy(function: Callable[..., Any], **options: Any) -> Any:
    """Numba's wrapper, except that other kernels pass it every integer as an int64.

    Numba would compile the function anew for each width, and for each constant.
    """
    compiled: Any = numba.njit(function, no_cfunc_wrapper=True, error_model="numpy", **options)  # type: ignore[call-overload]
    if compiled is not function:  # as it is under NUMBA_DISABLE_JIT
        template = compiled.get_call_template
        compiled.get_call_template = lambda given, named: template([*map(_widened, given)], named)
    return compiled


def _widened(given: Any) -> Any:
    return types.int64 if given == types.int32 else types.unliteral(given)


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
