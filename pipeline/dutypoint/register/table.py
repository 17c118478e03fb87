"""The register's columns, which all three files share."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from functools import cache, partial
from operator import attrgetter

import yaml

from dutypoint.document.model import printable
from dutypoint.document.templates import Wording, read
from dutypoint.register.row import REFUSED, Row

Cell = str | float | date | None
FIRST_YEAR = 1900
"""A spreadsheet holds no earlier date."""
_PARTICULARS = ("job", "serial", "pump_type", "tested", "contract", "customer", "standard", "grade")


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    header: str
    source: Callable[[Row], Cell]
    is_margin: bool = False

    def cell(self, row: Row) -> Cell:
        found = self.source(row)
        return one_line(found) if isinstance(found, str) else found


class Table:
    def __init__(self, rows: Iterable[Row]) -> None:
        self.rows = sorted(rows, key=_order)
        words = wording()
        before: dict[str, Callable[[Row], Cell]] = {
            **{name: attrgetter(name) for name in _PARTICULARS},
            "verdict": lambda row: words(f"verdict.{row.verdict}"),
            "certifiable": partial(_answer, "certifiable"),
        }
        after: dict[str, Callable[[Row], Cell]] = {
            "curve_sensitive": partial(_answer, "curve_sensitive"),
            "failing": lambda row: "; ".join(row.failing),
            "reason": attrgetter("reason"),
            "report": lambda row: report_file(row, "pdf"),
        }
        self.columns = (
            *(Column(name, words(f"column.{name}"), cell) for name, cell in before.items()),
            *(
                Column(rule, words("column.margin", title=title), partial(percent, rule), True)
                for rule, title in guarantees(self.rows).items()
            ),
            *(Column(name, words(f"column.{name}"), cell) for name, cell in after.items()),
        )


@cache
def wording() -> Wording:
    return Wording(yaml.safe_load(read("register/wording.yaml")))


def one_line(text: str) -> str:
    """Fit for any cell. A file's name may hold bytes that are no characters."""
    return printable(" ".join(text.split())).encode("utf-8", "replace").decode("utf-8")


def percent(rule: str, row: Row) -> float | None:
    return next((margin.percent for margin in row.margins if margin.rule == rule), None)


def report_file(row: Row, suffix: str) -> str:
    """Its path from the register. Empty if the job has no report."""
    if row.report is None:
        return ""
    return f"{row.report}/report.{suffix}" if row.report else f"report.{suffix}"


def _order(row: Row) -> tuple[str, ...]:
    """By job, and by serial where one job holds many pumps. Pump 9 comes before pump 10."""
    names = row.job, row.serial, row.report or ""
    return *(re.sub(r"\d+", lambda digits: digits[0].zfill(20), name) for name in names), *names


def _answer(flag: str, row: Row) -> str:
    if row.verdict == REFUSED:
        return ""
    return wording()("answer.true" if getattr(row, flag) else "answer.false")


def guarantees(rows: Iterable[Row]) -> dict[str, str]:
    """Each rule with its commonest title, since standards differ. The most used comes first."""
    titles: dict[str, Counter[str]] = {}
    for row in rows:
        for margin in row.margins:
            titles.setdefault(margin.rule, Counter())[margin.title] += 1
    by_use = sorted(titles, key=lambda rule: -titles[rule].total())
    return {rule: one_line(titles[rule].most_common(1)[0][0]) for rule in by_use}
