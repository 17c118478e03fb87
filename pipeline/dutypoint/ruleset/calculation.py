"""Turns the tree of a formula into a function of the names that it reads."""

import ast
import math
import operator
from collections.abc import Callable
from functools import lru_cache, reduce
from typing import Any

from dutypoint.comparison import compare
from dutypoint.errors import NoValueError
from dutypoint.ruleset.functions import FUNCTIONS

Calculation = Callable[[Any], Any]
"""Takes something that gives each value as `names[name]`."""


def _order(test: Callable[[Any, Any], bool]) -> Callable[[Any, Any], bool]:
    def ordered(left: Any, right: Any) -> bool:
        if isinstance(left, float) and isinstance(right, float):
            return test(compare(left, right), 0)
        return test(left, right)

    return ordered


def _finite(operation: Callable[..., float]) -> Callable[..., float]:
    def calculate(left: float, right: float) -> float:
        try:
            result = operation(left, right)
        except (ArithmeticError, ValueError) as error:
            raise NoValueError(f"The formula has no value for these numbers: {error}.") from error
        if math.isnan(result) or (
            math.isinf(result) and math.isfinite(left) and math.isfinite(right)
        ):
            raise NoValueError("The formula has no finite value for these numbers.")
        return result

    return calculate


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


@lru_cache(maxsize=4096)
def calculation(tree: ast.expr) -> Calculation:
    """Operands are read from left to right, and only while they can change the result."""
    return _build(tree)


def _build(node: ast.expr) -> Calculation:
    match node:
        case ast.Constant(value=value):
            return lambda _: value
        case ast.Name(id=name):
            return lambda names: names[name]
        case ast.UnaryOp(op=sign, operand=operand):
            return _applied(OPERATORS[type(sign)], _build(operand))
        case ast.BinOp(left=left, op=sign, right=right):
            return _applied(OPERATORS[type(sign)], _build(left), _build(right))
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return _applied(FUNCTIONS[name].call, *map(_build, arguments))
        case ast.BoolOp(op=word, values=parts):
            return reduce(_both if isinstance(word, ast.And) else _either, map(_build, parts))
        case ast.Compare(left=left, ops=signs, comparators=others):
            tests = [OPERATORS[type(sign)] for sign in signs]
            return _chained(_build(left), list(zip(tests, map(_build, others), strict=True)))
    raise TypeError(f"A formula cannot hold {type(node).__name__}")


def _applied(function: Callable[..., Any], *arguments: Calculation) -> Calculation:
    match arguments:
        case [only]:
            return lambda names: function(only(names))
        case [first, second]:
            return lambda names: function(first(names), second(names))
    return lambda names: function(*[argument(names) for argument in arguments])


def _chained(
    first: Calculation, links: list[tuple[Callable[..., Any], Calculation]]
) -> Calculation:
    """As in "low < value < high"."""

    def holds(names: Any) -> bool:
        left = first(names)
        for test, side in links:
            if not test(left, right := side(names)):
                return False
            left = right
        return True

    return holds


def _both(first: Calculation, second: Calculation) -> Calculation:
    return lambda names: first(names) and second(names)


def _either(first: Calculation, second: Calculation) -> Calculation:
    return lambda names: first(names) or second(names)
