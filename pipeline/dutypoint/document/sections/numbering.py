"""Which steps the annex prints, where, and under what number."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count, groupby

from dutypoint.derive.step import Step, walk
from dutypoint.ruleset.expression import split_probe
from dutypoint.verify.findings import Finding

_MOST_REFERENCES = 7


@dataclass(slots=True)
class Passage:
    """The steps printed under one heading."""

    inputs: dict[str, list[Step]] = field(default_factory=dict)
    """By file. The inputs from one file share a line and a number."""
    lines: list[Step] = field(default_factory=list)
    aliases: list[Step] = field(default_factory=list)
    """Other names for a step. They share a line, and go by the number of that step."""

    def add(self, step: Step) -> None:
        if step.source and not step.authority:
            self.inputs.setdefault(step.source.place.file, []).append(step)
        elif step.formula and step.formula.name:
            self.aliases.append(step)
        else:
            self.lines.append(step)


class Numbering:
    """Gives each step to the first finding that needs it, or to its point, run or instrument."""

    def __init__(self, findings: Sequence[Finding], others: Iterable[Step]) -> None:
        self.findings = {finding.id: Passage() for finding in findings}
        self.further = Passage()
        self.subjects: dict[str, Passage] = {}
        self._placed: set[Step] = set()
        for finding in findings:
            self._place(finding.steps, self.findings[finding.id], finding.subject)
        self._place(others, self.further, "")
        self.subjects = dict(sorted(self.subjects.items(), key=lambda item: _natural(item[0])))
        self._numbers: dict[Step, int] = {}
        numbers = count(1)
        for passage in (*self.findings.values(), self.further, *self.subjects.values()):
            for steps in (*passage.inputs.values(), *([step] for step in passage.lines)):
                self._numbers.update(dict.fromkeys(steps, next(numbers)))

    def number(self, step: Step) -> int:
        return self._numbers[step]

    def references(self, steps: Iterable[Step]) -> str:
        """The lines on which these steps are printed, as "3, 7–9". A long list is cut short."""
        numbers = sorted({number for step in steps for number in self._lines(step)})
        spans = []
        for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]):
            first, *rest = (number for _, number in run)
            spans.append(f"{first}–{rest[-1]}" if rest else str(first))
        if len(spans) > _MOST_REFERENCES:
            spans[_MOST_REFERENCES - 2 : -1] = ["…"]
        return ", ".join(spans)

    def _lines(self, step: Step) -> Iterator[int]:
        if step in self._numbers:
            yield self._numbers[step]
        elif step.known and not _asks_only_given(step):
            for earlier in step.inputs:
                yield from self._lines(earlier)

    def _place(self, roots: Iterable[Step], home: Passage, subject: str) -> None:
        for step in walk(roots):
            if step not in self._placed and _printed(step):
                self._placed.add(step)
                own = step.subject in ("", subject)
                (home if own else self.subjects.setdefault(step.subject, Passage())).add(step)


def _printed(step: Step) -> bool:
    says_something = step.formula or step.source or step.authority
    return bool(step.known and says_something) and not (step.members or _asks_only_given(step))


def _asks_only_given(step: Step) -> bool:
    names = step.formula.names if step.formula else ()
    return bool(names) and all(split_probe(name)[0] == "given" for name in names)


def _natural(text: str) -> list[tuple[str, int]]:
    """A key by which "point 2" comes before "point 10"."""
    return [(word, int(digits or 0)) for word, digits in re.findall(r"([^0-9]*)([0-9]{0,9})", text)]
