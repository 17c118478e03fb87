"""Finds the verdict and the guarantees in the text of the pages, however they are laid out."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from io import BytesIO
from typing import get_args

from pypdf import PdfReader

from dutypoint.document import templates
from dutypoint.document.look import Look
from dutypoint.document.model import Revision
from dutypoint.document.phrases import figures
from dutypoint.errors import Place, Problem, refuse
from dutypoint.verify.findings import Finding, Outcome
from dutypoint.verify.result import Result, Verdict

_NUMBER = re.compile(r"(?<![\w.])\d{1,15}(?:\.\d{1,15})?")
_LAST_ROW = 1500
"""Characters. Nothing marks the end of the last guarantee's rows."""
_OPENING_PAGES = 6


def require_legible(result: Result, pdf: bytes, look: Look, revision: Revision | None) -> None:
    """Refuse templates under which an audit would misread a true report."""
    pages = PdfReader(BytesIO(pdf)).pages[:_OPENING_PAGES]
    texts = [" ".join(page.extract_text().split()) for page in pages]
    place = Place(", ".join(name for name, _ in look.templates))
    remedy = "Use smaller type or margins, or shorter wording, so that no word or figure is split."
    refuse(
        Problem(place, f"With these templates the report would fail its audit. {fault}", remedy)
        for fault in headline_faults(result, texts, look, revision)
    )


def headline_faults(
    result: Result, texts: Sequence[str], look: Look, revision: Revision | None
) -> Iterator[str]:
    words, first = templates.wording(), texts[0] if texts else ""
    verdicts = {name: words(f"verdict.{name}", provisional=False) for name in get_args(Verdict)}
    asides = [" ".join(aside.split()) for aside in _asides(result, look, revision)]
    users = " ".join((*asides, *(given.text for given in result.record.inputs.values())))
    shown = [name for name, word in verdicts.items() if first.count(word) > users.count(word)]
    due = verdicts[result.verdict]
    if others := [name for name in shown if name != result.verdict]:
        yield f"Page 1 shows the verdict {verdicts[others[0]]!r}; the attachments give {due!r}."
    elif due not in " ".join(texts[:2]):
        yield f"Page 1 does not show the verdict {due!r}."
    draft = words("page.draft")
    if not result.certifiable and any(draft not in text for text in texts):
        yield f"The result is not certifiable, but not every page is marked {draft}."
    text = " ".join(texts)
    for aside in asides:
        if due in aside and aside != due:
            text = text.replace(aside, "", 1)
    yield from _guarantee_faults(result, text[max(text.find(due), 0) :])


def _asides(result: Result, look: Look, revision: Revision | None) -> Iterator[str]:
    """Users' words on the first page beyond the job's values once each, as often as printed."""
    layout = templates.layout()
    yield from map(result.record.text, (*layout.pump_name, layout.pump_serial))
    yield result.ruleset.standard.decision_rule
    if revision:
        yield from (revision.replaces, revision.reason)
    if laboratory := look.laboratory:
        yield from (laboratory.name, laboratory.address, laboratory.name, laboratory.authorised_by)


def _guarantee_faults(result: Result, text: str) -> Iterator[str]:
    """A guarantee's row has its title, figures and outcome. The rows are in the result's order."""
    words = templates.wording()
    outcomes = {name: words(f"outcome.{name}") for name in get_args(Outcome)}
    any_outcome = re.compile(rf"\b({'|'.join(map(re.escape, outcomes.values()))})\b")
    rows: list[tuple[Finding, int]] = []
    position = 0
    for finding in result.findings:
        if finding.kind != "guarantee" or finding.outcome == "not-applicable":
            continue
        start = text.find(" ".join(finding.title.split()), position)
        if start < 0 or not (outcome := any_outcome.search(text, start + len(finding.title))):
            yield f"The pages have no row for {finding.id}."
            continue
        rows.append((finding, start))
        position = outcome.end()
        if outcome[0] != (due := outcomes[finding.outcome]):
            yield f"The pages show {finding.id} as {outcome[0]!r}; the attachments give {due!r}."
    ends = [*(start for _, start in rows[1:]), position + _LAST_ROW]
    for (finding, start), end in zip(rows, ends, strict=False):
        found = figures(finding, result.record.display)
        for what, figure in (("value", found.measured), ("limit", found.limit)):
            if not all(_is_among(number, text[start:end]) for number in _NUMBER.findall(figure)):
                yield f"The pages do not show the {what} of {finding.id}, {figure}."


def _is_among(number: str, text: str) -> bool:
    """Another release may print a digit more, or round a tie the other way."""
    due = Decimal(number)
    last_place = Decimal(1).scaleb(-len(number.partition(".")[2]))
    return any(abs(Decimal(shown) - due) <= last_place / 2 for shown in _NUMBER.findall(text))
