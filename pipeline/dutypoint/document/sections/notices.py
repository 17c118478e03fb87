"""What a reader of the first page must know before relying on the verdict."""

from collections.abc import Iterable, Iterator

from dutypoint.document.model import Fact, Text
from dutypoint.document.phrases import figures
from dutypoint.document.sections.context import (
    Context,
    about,
    citation,
    explanation,
    joined,
    linked,
)
from dutypoint.verify.findings import Finding

_CHECKED = ("primary", "agreed")


def notices(context: Context) -> Iterator[Fact]:
    result = context.result
    failed = [finding for finding in result.findings if finding.outcome == "fail"]
    invalid = [finding for finding in failed if finding.kind == "validity"]
    advice = [finding for finding in failed if finding.kind == "advice" and finding.prominent]
    missing = [finding for finding in result.outstanding if finding not in invalid]
    groups: dict[str, Iterable[Text]] = {
        "invalid": (_line(finding, _breach(context, finding)) for finding in invalid),
        "remarks": (
            _line(finding, remark) for finding in context.guarantees if (remark := _remark(finding))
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
        "missing": (_line(finding, _remark(finding)) for finding in missing),
        "notes": [context.record.text(context.layout.notes)],
    }
    for name, lines in groups.items():
        if text := joined("\n", lines):
            yield Fact(context.words(f"notice.{name}"), text)


def _line(finding: Finding, text: str) -> Text:
    return linked(finding), f" ({citation(finding)}). {text}".rstrip()


def _remark(finding: Finding) -> str:
    governing = finding.governing.remark if finding.governing else ""
    own = explanation(finding)
    return own if governing in own else f"{governing} {own}".strip()


def _breach(context: Context, finding: Finding) -> str:
    check = finding.governing
    return context.words(
        "notice.breach",
        check=about(check.label, check.subject) if check else "",
        found=figures(finding, context.display),
        remark=_remark(finding),
    )


def _other_curves(context: Context, finding: Finding) -> str:
    methods: dict[str, list[str]] = {}
    for method, outcome in finding.other_curves.items():
        methods.setdefault(context.outcome(outcome).text.lower(), []).append(method)
    return context.words("notice.other_curves", methods=methods)


def _unchecked_limits(context: Context) -> str:
    limits = context.result.limits
    count = sum(step.authority.provenance not in _CHECKED for step in limits if step.authority)
    return context.words("notice.unchecked", count=count, total=len(limits)) if count else ""


def _unjudged(context: Context) -> str:
    labels = [context.label(key) for key in context.result.unused if key.startswith("guarantee.")]
    return context.words("notice.not_judged", labels=labels) if labels else ""
