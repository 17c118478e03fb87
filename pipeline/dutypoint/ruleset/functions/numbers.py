"""Functions of single values."""

import math
import re

from dutypoint.comparison import compare, round_to
from dutypoint.errors import NoValueError
from dutypoint.physics import scatter
from dutypoint.ruleset.functions.registry import function


@function("X -> X", "abs")
def magnitude(value: float) -> float:
    """The value without its sign."""
    return abs(value)


@function("X -> root(X)")
def sqrt(value: float) -> float:
    """The square root."""
    if value < 0:
        raise NoValueError("A negative number has no square root.")
    return math.sqrt(value)


@function("X, X -> X")
def distance(first: float, second: float) -> float:
    """How far two values lie apart; zero when only float noise parts them."""
    return abs(first - second) if compare(first, second) else 0.0


@function("X, X -> X")
def rounded(value: float, step: float) -> float:
    """The nearest multiple of the step; a tie goes to the even one."""
    return round_to(value, step)


@function("angle -> number")
def tan(angle: float) -> float:
    """The tangent of an angle."""
    return math.tan(angle)


@function("text, text -> flag")
def contains(text: str, word: str) -> bool:
    """Whether the text holds the word, in any case."""
    return word.casefold() in text.casefold()


@function("text, text -> flag")
def only_words(text: str, words: str) -> bool:
    """Whether each word of the text is one of these, in any case."""
    return set(re.findall(r"\w+", text.casefold())) <= set(words.casefold().split())


@function("angle -> number")
def sin(angle: float) -> float:
    """The sine of an angle."""
    return math.sin(angle)


@function("count -> number")
def student_t(degrees_of_freedom: float) -> float:
    """The half-width of Student's distribution that holds 95 % of it."""
    if degrees_of_freedom < 1:
        raise NoValueError("One reading shows no scatter.")
    return scatter.student_t(degrees_of_freedom)
