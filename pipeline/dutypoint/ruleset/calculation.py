"""The value of a formula's tree, with arithmetic that never yields NaN."""

import ast
import math
import operator
import threading
from collections.abc import Callable
from typing import Any

from simpleeval import SimpleEval

from dutypoint.comparison import compare
from dutypoint.errors import NoValueError
from dutypoint.ruleset.functions import FUNCTIONS


def _order(test: Callable[[Any, Any], bool]) -> Callable[[Any, Any], bool]:
    def ordered(left: Any, right: Any) -> bool:
        if isinstance(left, float) and isinstance(right, float):
            return test(compare(left, right), 0)
        return test(left, right)

    return ordered


def _finite(operation: Callable[..., float]) -> Callable[..., float]:
    def guarded(left: float, right: float) -> float:
        try:
            result = operation(left, right)
        except (ArithmeticError, ValueError) as error:
            raise NoValueError(f"The formula has no value for these numbers: {error}.") from error
        if math.isnan(result) or (
            math.isinf(result) and math.isfinite(left) and math.isfinite(right)
        ):
            raise NoValueError("The formula has no finite value for these numbers.")
        return result

    return guarded


OPERATORS: dict[type[ast.AST], Callable[..., object]] = {
    ast.Add: _finite(operator.add),
    ast.Sub: _finite(operator.sub),
    ast.Mult: _finite(operator.mul),
    ast.Div: _finite(operator.truediv),
    ast.Pow: _finite(math.pow),
    ast.USub: operator.neg,
    ast.Not: operator.not_,
    ast.Eq: _order(operator.eq),
    ast.NotEq: _order(operator.ne),
    ast.Lt: _order(operator.lt),
    ast.LtE: _order(operator.le),
    ast.Gt: _order(operator.gt),
    ast.GtE: _order(operator.ge),
}


class _Interpreters(threading.local):
    """One for each thread, as it holds the names of the formula in hand."""

    def __init__(self) -> None:
        functions = {name: function.call for name, function in FUNCTIONS.items()}
        self.own = SimpleEval(OPERATORS, functions, {})


_INTERPRETERS = _Interpreters()


def calculate(tree: ast.expr, names: object) -> Any:
    """`names[name]` gives each value, and is asked only for those that decide the result.

    Looking a name up may itself calculate another formula.
    """
    interpreter = _INTERPRETERS.own
    outer, interpreter.names = interpreter.names, names
    try:
        return interpreter.eval("", tree)
    finally:
        interpreter.names = outer
