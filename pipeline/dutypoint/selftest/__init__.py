"""Testing a rule set against the examples that stand beside it."""

from dataclasses import dataclass
from datetime import date

from dutypoint.errors import Problem
from dutypoint.ruleset.dimensions import dimension_problems
from dutypoint.ruleset.library import Library
from dutypoint.selftest.coverage import Coverage
from dutypoint.selftest.examples import load_examples
from dutypoint.selftest.trials import Trial, run_example


@dataclass(frozen=True, slots=True)
class Report:
    standard: str
    trials: tuple[Trial, ...]
    faults: tuple[Problem, ...]
    """Formulas whose dimensions do not agree, and rules and limits that lack examples."""

    @property
    def sound(self) -> bool:
        return not self.faults and all(trial.agrees for trial in self.trials)


def check_standard(library: Library, standard: str) -> Report:
    latest = library.load(standard)
    dates = (date.min, *(amendment.date for amendment in latest.amendments))
    editions = (library.load(standard, day) for day in dates)
    if faults := [fault for ruleset in editions for fault in dimension_problems(ruleset)]:
        return Report(standard, (), tuple(dict.fromkeys(faults)))
    coverage = Coverage()
    trials = tuple(
        trial
        for example in load_examples(library.example_files(standard))
        for trial in run_example(example, standard, library, coverage)
    )
    return Report(standard, trials, tuple(coverage.gaps(latest)))
