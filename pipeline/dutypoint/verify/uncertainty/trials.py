"""The same test with one error put into it, for each source of error in turn."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from dutypoint.derive.evaluator import Evaluator
from dutypoint.derive.step import Step
from dutypoint.physics.curves import Curve
from dutypoint.physics.scatter import Scatter, scatter_about
from dutypoint.ruleset.schema import Influence


@dataclass(frozen=True, slots=True)
class Knots:
    """A curve's scatter, and for each knot the test with that knot raised by its error."""

    scatter: Scatter
    kind: str
    trials: tuple[Evaluator, ...]


@dataclass(slots=True)
class Trials:
    """Each is made once, and serves every guarantee."""

    evaluator: Evaluator
    _systematic: dict[str, list[Evaluator]] = field(default_factory=dict)
    _random: dict[Step, Knots | None] = field(default_factory=dict)

    def systematic(self, name: str, error: float) -> list[Evaluator]:
        """With every reading too high by the error, and with every reading too low."""
        if name not in self._systematic:
            influence = self.evaluator.ruleset.influences[name]
            changes = (_change(influence, amount) for amount in (error, -error))
            self._systematic[name] = [self.evaluator.changing(influence.moves, c) for c in changes]
        return self._systematic[name]

    def random(self, curve: Step) -> Knots | None:
        if curve not in self._random:
            self._random[curve] = self._knots(curve)
        return self._random[curve]

    def _knots(self, step: Step) -> Knots | None:
        evaluator, curve = self.evaluator, step.value
        axes = [evaluator.ruleset.reference(name) for name, o in step.operands.items() if o.members]
        if not isinstance(curve, Curve) or [axis.scope for axis in axes] != ["point", "point"]:
            return None
        if not (scatter := scatter_about(curve, self._sets(axes[0].target, axes[1].target))):
            return None
        raised = curve.each_knot_raised(scatter.errors)
        return Knots(
            scatter, axes[1].kind, tuple(evaluator.supposing(step.name, c) for c in raised)
        )

    def _sets(self, *names: str) -> Iterator[tuple[float, float]]:
        evaluator = self.evaluator
        by_row = all(evaluator.ruleset.reference(name).scope == "reading" for name in names)
        for subject in evaluator.subjects.test.rows if by_row else evaluator.subjects.points:
            x, y = (evaluator.step(name, subject).number for name in names)
            if x is not None and y is not None:
                yield x, y


def _change(influence: Influence, amount: float) -> Callable[[float], float]:
    return lambda value: value * (1 + amount) if influence.scales else value + amount
