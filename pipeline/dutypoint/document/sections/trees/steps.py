"""The steps behind one finding, as branches in which no step is unfolded twice."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from dutypoint.derive.routing import derivation
from dutypoint.derive.step import Step, walk
from dutypoint.document.model import Node, Span
from dutypoint.document.phrases import value_text
from dutypoint.document.sections.conditions import holds_limit
from dutypoint.document.sections.context import Context, joined
from dutypoint.document.sections.numbering import is_alias
from dutypoint.document.sections.trees.lines import label, line
from dutypoint.document.sections.trees.places import summary
from dutypoint.errors import Place
from dutypoint.physics.curves import Curve
from dutypoint.verify.findings import Finding


class Branches:
    """Unless `whole`, a branch is folded at a curve, a list or a depth, and names its cells."""

    def __init__(self, context: Context, finding: Finding, *, whole: bool) -> None:
        self._context, self._numbering, self._whole = context, context.numbering, whole
        judged = [check.value for check in finding.checks if check.value]
        self._steps = dict.fromkeys(derivation(finding.steps, judged))
        self._shown: set[Step] = set()
        self._readings = {finding.interpretation, ""}
        self._named: set[Place] = set()

    def grow(self, steps: Iterable[Step], subject: str, depth: int) -> tuple[Node, ...]:
        """`depth` is the levels that a short tree unfolds below these steps."""
        wanted = (step for step in dict.fromkeys(steps) if step in self._steps)
        return tuple(filter(None, (self._branch(step, subject, depth) for step in wanted)))

    def sources(self, steps: Iterable[Step], *, again: bool = True) -> tuple[str, ...]:
        """A note of the cells and keys behind the steps; unless `again`, only if any is new."""
        behind = walk(steps, skip=lambda step: step not in self._steps)
        places = [step.source.place for step in behind if step.source]
        if not places or (not again and self._named.issuperset(places)):
            return ()
        self._named.update(places)
        words = self._context.words
        return (f"{words('tree.from')} {summary(places, words)}",)

    def has_shown(self, step: Step) -> bool:
        return step in self._shown

    def remainder(self) -> Iterator[Node]:
        """The limits and the readings taken that lie in folded branches, each once."""
        entries = {_entry(step) for step in self._shown}
        for step in self._steps:
            if step.authority and step.known and _entry(step) not in entries:
                entries.add(_entry(step))
                yield self._node([step], step.subject)
            elif notes := self._readings_taken([step]):
                yield Node("calculation", step.label, "", notes, step=self._numbering.find(step))

    def _branch(self, first: Step, subject: str, depth: int) -> Node | None:
        *_, step = names = self._names(first)
        repeated = step in self._shown
        self._shown.update(names)
        if repeated and step.inputs:
            return self._reference(names, subject)
        if self._whole:
            children = self.grow(step.inputs, step.subject, depth)
            return replace(self._node(names, subject), children=children)
        if repeated:
            return None if step.source else self._reference(names, subject)
        if step.source:
            self._named.add(step.source.place)
        if depth > 0 and _unfolds(step):
            below = (*self._choices(step), *step.operands.values())
            children = self.grow(below, step.subject, depth - 1)
            return replace(self._node(names, subject), children=children)
        cells = self.sources(step.inputs, again=step.kind != "flag")
        if not step.known and not cells:
            return None  # Its check has said what is missing.
        node = self._node(names, subject)
        return replace(node, notes=(*node.notes, *cells))

    def _names(self, step: Step) -> list[Step]:
        """The step and, as long as it is only another name for one, that one."""
        if is_alias(step) and not self._choices(step):
            for operand in step.operands.values():
                if operand in self._steps:
                    return [step, *self._names(operand)]
        return [step]

    def _choices(self, step: Step) -> list[Step]:
        """The conditions worth showing, of those that chose its formula."""
        held = (condition for condition in step.conditions if condition in self._steps)
        fixed = not step.operands  # Nothing but the condition that was met explains a constant.
        return [c for c in held if self._whole or holds_limit(c) or (fixed and c.value is True)]

    def _node(self, names: Sequence[Step], subject: str) -> Node:
        node, number = line(self._context, names, subject), self._numbering.find(names[-1])
        return replace(node, notes=self._readings_taken(names), step=number)

    def _reference(self, names: Sequence[Step], subject: str) -> Node:
        step, context = names[-1], self._context
        answer = value_text(step, context.display) if step.kind == "flag" else ""
        text = joined(", ", (answer, Span(context.words("tree.above"), "quiet")))
        notes, number = self._readings_taken(names), self._numbering.find(step)
        return Node("repeat", label(context, step, subject), text, notes, step=number)

    def _readings_taken(self, steps: Iterable[Step]) -> tuple[str, ...]:
        texts = dict.fromkeys(step.interpretation for step in steps)
        new = [text for text in texts if text not in self._readings]
        self._readings.update(new)
        return tuple(f"{self._context.words('tree.reading')} {text}" for text in new)


def _entry(step: Step) -> str:
    """A limit is looked up once for each point, but is the same limit."""
    return step.authority.entry if step.authority else ""


def _unfolds(step: Step) -> bool:
    return step.known and not (step.members or step.authority or isinstance(step.value, Curve))
