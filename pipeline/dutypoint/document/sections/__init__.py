"""The content of a report. Each section is a function from a result to blocks."""

from collections.abc import Callable, Iterable, Mapping

from dutypoint import __version__
from dutypoint.document import templates
from dutypoint.document.look import Look
from dutypoint.document.model import Block, Document, Issue, Node, Section
from dutypoint.document.restyling import templates_of
from dutypoint.document.sections import (
    basis,
    budgets,
    conclusions,
    derivations,
    exhibits,
    findings,
    front,
    particulars,
    readings,
    registers,
)
from dutypoint.document.sections.context import Context
from dutypoint.document.sections.trees import tree
from dutypoint.verify.findings import Finding
from dutypoint.verify.layout import sheets
from dutypoint.verify.result import Result

_SECTIONS: Mapping[str, Callable[[Context], Iterable[Block]]] = {
    "charts": exhibits.charts,
    "conclusions": conclusions.conclusions,
    "findings": findings.findings,
    "uncertainty": budgets.uncertainty,
    "particulars": particulars.particulars,
    "sheet": exhibits.sheet,
    "columns": readings.columns,
    "samples": readings.samples,
    "curves": exhibits.curves,
    "limits": basis.limits,
    "interpretations": basis.interpretations,
    "unused": basis.unused,
    "checklist": registers.checklist,
    "register": registers.register,
    "signatures": conclusions.signatures,
    "derivations": derivations.derivations,
}


def trees_of(result: Result, findings: Iterable[Finding], *, whole: bool) -> list[Node]:
    context = Context(result, sheets(result), templates.wording(), templates.layout())
    return [tree(context, finding, whole=whole) for finding in findings]


def build(result: Result, issue: Issue, look: Look) -> Document:
    chosen = templates_of(look)
    words, layout = chosen.wording, chosen.layout
    context = Context(result, sheets(result), words, layout, chosen.style, look.laboratory)
    producer = f"dutypoint {__version__}"
    return Document(
        issue=issue,
        title=words("page.title"),
        subtitle=front.pump_name(context),
        imprint=(words("page.identifier", issue=issue), words("page.issued", issue=issue)),
        footer=words("page.footer", issue=issue, producer=producer),
        stamp="" if result.certifiable else words("page.draft"),
        producer=producer,
        front=tuple(front.front(context, issue.revision)),
        sections=tuple(
            Section(name, words(f"{name}.title"), blocks, name in layout.start_a_page)
            for name in layout.sections
            if (blocks := tuple(_SECTIONS[name](context)))
        ),
        ending=words("page.end", issue=issue),
        look=look,
    )
