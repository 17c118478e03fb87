"""What the functions in the annex's formulas do, so that a reader can redo each step."""

import ast
import inspect
from collections.abc import Iterable, Iterator

from dutypoint.derive.step import Step
from dutypoint.document.model import Block, Heading, Row, Table
from dutypoint.document.sections.context import Context
from dutypoint.ruleset.functions import FUNCTIONS


def glossary(context: Context, printed: Iterable[Step]) -> Iterator[Block]:
    formulas = {step.formula for step in printed if step.formula}
    called = {
        ast.unparse(node.func)
        for formula in formulas
        for node in ast.walk(formula.tree)
        if isinstance(node, ast.Call)
    }
    if called:
        yield Heading(context.words("derivations.functions"), "functions")
        rows = (Row((FUNCTIONS[name].usage(name), _meaning(name))) for name in sorted(called))
        yield Table(context.columns(function=35, gives=65), tuple(rows), dense=True)


def _meaning(name: str) -> str:
    """The function's docstring, less its examples."""
    prose = (inspect.getdoc(FUNCTIONS[name].call) or "").partition(">>>")[0]
    return " ".join(prose.replace("`", "").split())
