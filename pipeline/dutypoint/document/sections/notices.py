"""What a reader of the first page must know before relying on the verdict."""

from collections.abc import Iterable, Iterator

from dutypoint.document.model import Fact, Text
from dutypoint.document.phrases import figures
from dutypoint.document.sections.context import (
    CHECKED,
    Context,
    about,
    citation,
    explanation,
    joined,
    linked,
)
from dutypoint.ingest.vocabulary import job_key
from dutypoint.verify.findings import Finding


def notices(context: Context) -> Iterator[Fact]:
    result = context.result
    failed = [finding for finding in result.findings if finding.outcome == "fail"]
    invalid = [finding for finding in failed if finding.kind == "validity"]
    advice = [finding for finding in failed if finding.kind == "advice" and finding.prominent]
    missing = [finding for finding in result.outstanding if finding not in invalid]
    groups: dict[str, Iterable[Text]] = {
        "invalid": (_line(finding, _breach(context, finding)) for finding in invalid),
        "missing": (_line(finding, _breach(context, finding)) for finding in missing),
        "remarks": (
            _line(finding, remark)
            for finding in context.guarantees
            if (remark := explanation(finding))
        ),
        "curve": (
            _line(finding, _other_curves(context, finding))
            for finding in result.findings
            if finding.curve_sensitive
        ),
        "deviations": (
            _line(finding, finding.deviation) for finding in result.findings if finding.deviation
        ),
        "advice": (_line(finding, _breach(context, finding)) for finding in advice),
        "provenance": [_unchecked_limits(context)],
        "unjudged": [_unjudged(context)],
        "notes": [context.record.text(context.layout.notes)],
    }
    for name, lines in groups.items():
        if text := joined("\n", lines):
            yield Fact(context.words(f"notice.{name}"), text)


def _line(finding: Finding, text: str) -> Text:
    return linked(finding), f" ({citation(finding)}). {text}".rstrip()


def _breach(context: Context, finding: Finding) -> str:
    check = finding.governing
    return context.words(
        "notice.breach",
        check=about(check.label, check.subject) if check else "",
        found=figures(finding, context.display),
        remark=explanation(finding),
    )


def _other_curves(context: Context, finding: Finding) -> str:
    methods: dict[str, list[str]] = {}
    for method, outcome in finding.other_curves.items():
        methods.setdefault(context.outcome(outcome).text.lower(), []).append(method)
    return context.words("notice.other_curves", methods=methods)


def _unchecked_limits(context: Context) -> str:
    limits = context.result.limits
    count = sum(step.authority.provenance not in CHECKED for step in limits if step.authority)
    return context.words("notice.unchecked", count=count, total=len(limits)) if count else ""


def _unjudged(context: Context) -> str:
    record = context.record
    labels = {
        entry.term.label: None
        for inputs in (*(duty.inputs for duty in record.duties), record.inputs)
        for name, entry in inputs.items()
        if name.startswith("guarantee.") and job_key(name) in context.result.unused
    }
    return context.words("notice.not_judged", labels=labels) if labels else ""
