"""Flags that only route a calculation, and so are no part of its derivation."""

from collections.abc import Iterable

from dutypoint.derive.step import Step, walk


def routes(step: Step) -> bool:
    """Whether it is a flag that tells no more than which inputs were given and what they say."""
    return step.kind == "flag" and not step.source and _compares_no_number(step)


def derivation(roots: Iterable[Step], judged: Iterable[Step] = ()) -> list[Step]:
    """As `walk`, less routing. A flag that a check judges stays, with the inputs behind it."""
    kept = {step for step in walk(filter(routes, judged)) if not step.probed}
    return walk(roots, skip=lambda step: step not in kept and routes(step))


def _compares_no_number(step: Step) -> bool:
    if step.probed:
        return True
    wordy = step.kind in ("flag", "text") and not step.authority
    return wordy and all(map(_compares_no_number, step.inputs))
