"""The steps behind one finding, as branches in which no step is unfolded twice."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from dutypoint.derive.routing import derivation
from dutypoint.derive.step import Step, walk
from dutypoint.document.model import Node, Span
from dutypoint.document.sections.conditions import holds_limit
from dutypoint.document.sections.context import Context
from dutypoint.document.sections.numbering import Numbering, is_alias
from dutypoint.document.sections.trees.lines import line
from dutypoint.document.sections.trees.places import summary
from dutypoint.errors import Place
from dutypoint.physics.curves import Curve
from dutypoint.verify.findings import Finding


class Branches:
    """Unless `whole`, a branch is folded at a curve, a list or a depth, and names its cells."""

    def __init__(
        self, context: Context, numbering: Numbering, finding: Finding, *, whole: bool
    ) -> None:
        self._context, self._numbering, self._whole = context, numbering, whole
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
        entries = {step.authority for step in self._shown}
        for step in self._steps:
            if step.authority and step.known and step.authority not in entries:
                entries.add(step.authority)
                yield self._node([step], step.subject)
            elif notes := self._readings_taken([step]):
                yield Node("calculation", step.label, "", notes, step=self._numbering.find(step))

    def _branch(self, step: Step, subject: str, depth: int) -> Node | None:
        names = [step]
        while is_alias(step) and step.known and self._steps.keys() >= {*step.operands.values()}:
            (step,) = step.operands.values()
            names.append(step)
        is_leaf = bool(step.source or step.authority or not step.inputs)
        repeated = step in self._shown
        if repeated and is_leaf and not self._whole:
            return None
        self._shown.add(step)
        node = self._node(names, subject)
        conditions = [c for name in names[:-1] if name not in self._shown for c in name.conditions]
        self._shown.update(names)
        if repeated and not is_leaf:
            node = self._referred(node)
        below = [*conditions, *(() if repeated else step.inputs)]
        if self._whole:
            return replace(node, children=self.grow(below, step.subject, depth))
        if step.source:
            self._named.add(step.source.place)
        if not step.known:
            gaps = [earlier for earlier in below if not earlier.known and not step.members]
            return replace(node, children=self.grow(gaps if depth > 0 else (), subject, depth - 1))
        if depth <= 0 or step.members or isinstance(step.value, Curve) or step.authority:
            cells = self.sources(below, again=step.kind != "flag")
            return replace(node, notes=(*node.notes, *cells))
        choosing = {*conditions, *step.conditions} - {*step.operands.values()}
        telling = (each for each in below if each not in choosing or holds_limit(each))
        return replace(node, children=self.grow(telling, step.subject, depth - 1))

    def _node(self, names: Sequence[Step], subject: str) -> Node:
        node = line(self._context, names, subject)
        return replace(
            node, notes=self._readings_taken(names), step=self._numbering.find(names[-1])
        )

    def _referred(self, node: Node) -> Node:
        return replace(node, kind="repeat", text=Span(self._context.words("tree.above"), "quiet"))

    def _readings_taken(self, steps: Iterable[Step]) -> tuple[str, ...]:
        texts = dict.fromkeys(step.interpretation for step in steps)
        new = [text for text in texts if text not in self._readings]
        self._readings.update(new)
        return tuple(f"{self._context.words('tree.reading')} {text}" for text in new)
