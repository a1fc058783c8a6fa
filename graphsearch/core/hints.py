"""Two hints that make kernels faster and change no result. Each is one machine instruction."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, type_callable


def natural(index: int) -> int:
    """An index that is not negative. Saying so spares each use the test for Python's `a[-1]`."""
    return int(index)


def prefetch(array: Any, index: int) -> None:
    """Send for row `index` of `array`, which will be read soon. It may be out of range.

    On a large graph with scattered vertex numbers, a search mostly waits for the next adjacency
    list to arrive. A kernel that knows which vertices come next can have their lists on the way.
    """


@type_callable(natural)
def _type_of_natural(context: Any) -> Any:
    return lambda index: types.int64


@lower_builtin(natural, types.Integer)
def _lower_natural(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    index = context.cast(builder, arguments[0], signature.args[0], types.int64)
    return builder.and_(index, index.type(0x7FFFFFFF))


@type_callable(prefetch)
def _type_of_prefetch(context: Any) -> Any:
    return lambda array, index: types.none


@lower_builtin(prefetch, types.Array, types.Integer)
def _lower_prefetch(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    array, index = signature.args
    view = context.make_array(array)(context, builder, arguments[0])
    row = context.cast(builder, arguments[1], index, types.intp)
    if array.ndim > 1:
        row = builder.mul(row, builder.extract_value(view.shape, 1))
    address = builder.bitcast(builder.gep(view.data, [row]), cgutils.voidptr_t)
    kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, *[cgutils.int32_t] * 3])
    function = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
    for_reading, keep_close, is_data = map(cgutils.int32_t, (0, 3, 1))
    builder.call(function, [address, for_reading, keep_close, is_data])
    return context.get_dummy_value()
