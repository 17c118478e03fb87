"""The rows by type of pump: how many passed, and which can be charted."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from dutypoint.register.row import REFUSED, Row
from dutypoint.register.table import FIRST_YEAR, one_line, percent, wording

MOST_CHARTED = 100
"""A type mistyped in every job must not make a register too big to open."""


@dataclass(frozen=True, slots=True)
class Rate:
    accepted: int
    rejected: int

    @property
    def share(self) -> float | None:
        decided = self.accepted + self.rejected
        return self.accepted / decided if decided else None


@dataclass(frozen=True)
class Group:
    """Jobs that were judged."""

    name: str
    rows: Sequence[Row]

    def tally(self) -> dict[str, int | Rate]:
        """By the name of its column."""
        verdicts = Counter(row.verdict for row in self.rows)
        firm = Counter(row.verdict for row in self.rows if row.certifiable)
        provisional = verdicts - firm
        return {
            "judged": len(self.rows),
            "all": Rate(verdicts["accepted"], verdicts["rejected"]),
            "certifiable": Rate(firm["accepted"], firm["rejected"]),
            "provisional": Rate(provisional["accepted"], provisional["rejected"]),
            "invalid": verdicts["invalid"],
            "inconclusive": verdicts["inconclusive"],
        }

    @cached_property
    def charted(self) -> list[tuple[date, Row]]:
        """In order of time. An invalid test says nothing of the pump."""
        dated = (
            (day, row)
            for row in self.rows
            if (day := _day(row)) and row.verdict != "invalid" and _has_margin(row)
        )
        return sorted(dated, key=lambda pair: pair[0])

    def series(self, rule: str) -> list[tuple[date, float]]:
        found = ((day, percent(rule, row)) for day, row in self.charted)
        return [(day, margin) for day, margin in found if margin is not None]

    def caption(self) -> str:
        """Accounts for every job that the chart leaves out."""
        invalid = sum(row.verdict == "invalid" for row in self.rows)
        undated = sum(row.verdict != "invalid" and not _day(row) for row in self.rows)
        shown, judged = len(self.charted), len(self.rows)
        counts = {"invalid": invalid, "undated": undated}
        counts["unsettled"] = judged - shown - invalid - undated
        words = wording()
        left_out = [words(f"left_out.{why}", count=count) for why, count in counts.items() if count]
        return words("chart.caption", shown=shown, judged=judged, left_out=left_out)


class PumpTypes:
    def __init__(self, rows: Sequence[Row]) -> None:
        words = wording()
        self.whole = Group(words("rates.whole"), [row for row in rows if row.verdict != REFUSED])
        self.groups = _groups(self.whole.rows)
        self.charted = self.groups
        """The groups that get a chart."""
        self.rates_note = words("rates.note", refused=len(rows) - len(self.whole.rows))
        self.chart_notes = [words("chart.note")]
        if len(self.groups) > MOST_CHARTED:
            by_size = sorted(self.groups, key=lambda group: -len(group.charted))
            largest = {group.name for group in by_size[:MOST_CHARTED]}
            self.charted = [group for group in self.groups if group.name in largest]
            self.chart_notes.append(words("chart.cut", most=MOST_CHARTED, types=len(self.groups)))


def _groups(rows: Iterable[Row]) -> list[Group]:
    """By name, with the jobs that give no type last."""
    by_type: dict[str, list[Row]] = {}
    for row in rows:
        by_type.setdefault(one_line(row.pump_type), []).append(row)
    names = sorted(by_type, key=lambda name: (not name, name.casefold(), name))
    return [Group(name or wording()("rates.no_type"), by_type[name]) for name in names]


def _day(row: Row) -> date | None:
    return row.tested if row.tested and row.tested.year >= FIRST_YEAR else None


def _has_margin(row: Row) -> bool:
    return any(margin.percent is not None for margin in row.margins)
