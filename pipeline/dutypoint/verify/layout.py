"""Filling in the sheets and charts that a rule set lays out."""

from collections.abc import Iterator

from dutypoint.derive.evaluator import Evaluator
from dutypoint.derive.scopes import Subject
from dutypoint.physics.curves import Curve
from dutypoint.ruleset import schema
from dutypoint.ruleset.expression import Expression
from dutypoint.ruleset.functions.registry import pairs
from dutypoint.verify.exhibits import EXCLUDED, Axis, Mark, Plot, Sheet, SheetRow
from dutypoint.verify.result import Result

_CURVE_SAMPLES = 160
_MEASURED = ("curve", "points", "trace")
_OF_NPSH = ("npsh_reading", "run")


def sheets(result: Result) -> tuple[Sheet, ...]:
    """Rows without any value are left out, and so are sheets without any row.

    Those of the performance test come before those of the NPSH test.
    """
    evaluator = result.translation.evaluator
    ordered = sorted(result.ruleset.sheets.items(), key=lambda item: item[1].each in _OF_NPSH)
    filled = (_sheet(evaluator, name, spec) for name, spec in ordered)
    return tuple(sheet for sheet in filled if sheet.rows)


def plots(result: Result) -> tuple[Plot, ...]:
    """Marks without a value are left out, and so are charts that show nothing measured."""
    evaluator = result.translation.evaluator
    subjects = evaluator.subjects
    filled = (
        Plot(
            name,
            chart.title,
            subject.title,
            Axis(**dict(chart.x)),
            Axis(**dict(chart.y)),
            tuple(
                mark for spec in chart.marks.values() for mark in _marks(evaluator, spec, subject)
            ),
        )
        for name, chart in result.ruleset.charts.items()
        for subject in subjects.each(chart.each or "test", subjects.test)
        if _holds(evaluator, chart.when, subject)
    )
    return tuple(plot for plot in filled if any(mark.style in _MEASURED for mark in plot.marks))


def _sheet(evaluator: Evaluator, name: str, spec: schema.Sheet) -> Sheet:
    everyone = evaluator.subjects
    if not _holds(evaluator, spec.when, everyone.test):
        subjects: tuple[Subject, ...] = ()
    elif spec.each == "npsh_reading":
        subjects = tuple(row for run in everyone.runs for row in run.rows)
    elif spec.each == "reading":
        subjects = tuple(row for point in everyone.all_points for row in point.rows)
    else:
        subjects = everyone.all_points if spec.each == "point" else everyone.runs
    rows = (tuple(evaluator.step(row, subject) for subject in subjects) for row in spec.rows)
    return Sheet(
        name,
        spec.title,
        tuple(subject.heading + EXCLUDED * bool(subject.excluded) for subject in subjects),
        tuple(
            SheetRow(steps[0].label, steps[0].symbol, steps[0].kind, steps)
            for steps in rows
            if any(step.known for step in steps)
        ),
    )


def _marks(evaluator: Evaluator, spec: schema.Mark, owner: Subject) -> Iterator[Mark]:
    for subject in evaluator.subjects.each(spec.each, owner) if spec.each else (owner,):
        if _holds(evaluator, spec.when, subject) and (points := _points(evaluator, spec, subject)):
            yield Mark(spec.style, spec.label, points, spec.frames)
            if spec.style == "points" and (excluded := _excluded(evaluator, spec)):
                yield Mark("excluded", "", excluded, spec.frames)


def _excluded(evaluator: Evaluator, spec: schema.Mark) -> tuple[tuple[float, float], ...]:
    """Where the excluded points would lie, if the mark plots one list of points against another."""
    lists = [evaluator.ruleset.reference(axis.name) for axis in (*spec.x, *spec.y) if axis.name]
    if [(found.what, found.scope) for found in lists] != [("list", "point")] * 2:
        return ()
    excluded = [point for point in evaluator.subjects.all_points if point.excluded]
    xs, ys = ([evaluator.step(found.target, point).number for point in excluded] for found in lists)
    return tuple(pairs(xs, ys))


def _points(
    evaluator: Evaluator, spec: schema.Mark, subject: Subject
) -> tuple[tuple[float, float], ...]:
    def numbers(formula: Expression) -> list[float | None]:
        value = evaluator.calculate(formula, subject, "", "number").value
        members = value if isinstance(value, tuple) else (value,)
        return [member if isinstance(member, float) else None for member in members]

    if spec.curve:
        curve = evaluator.calculate(spec.curve, subject, "", "curve").value
        return curve.sample(_CURVE_SAMPLES) if isinstance(curve, Curve) else ()
    points: list[tuple[float, float]] = []
    for xs, ys in zip(map(numbers, spec.x), map(numbers, spec.y), strict=True):
        if len(xs) != len(ys) or not (found := list(pairs(xs, ys))):
            return ()
        points += found
    return tuple(sorted(points) if spec.style == "trace" else points)


def _holds(evaluator: Evaluator, condition: Expression | None, subject: Subject) -> bool:
    return not condition or evaluator.condition(condition, subject).value is True
