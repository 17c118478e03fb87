"""One test under every standard and grade, in the terminal."""

from dutypoint.cli.terminal import hang, say, table
from dutypoint.derive.step import Unknown
from dutypoint.document.standings import deciding_margin, guarantees
from dutypoint.verify.findings import Finding
from dutypoint.verify.result import Result
from dutypoint.verify.standings import Standings


def print_standings(standings: Standings) -> None:
    rows = [(result, guarantees(result)) for result in standings.results]
    names = list(dict.fromkeys(name for _, found in rows for name in found))
    table(
        ("Standard", "Grade", "Verdict", *names),
        (
            (
                result.ruleset.standard.name + (" *" if result is standings.contract else ""),
                result.translation.grade,
                result.verdict,
                *(_margin(result, found.get(name)) for name in names),
            )
            for result, found in rows
        ),
    )
    say("\n* The contract's. A margin is negative outside its limit.", "quiet")
    _print_tightest(standings)
    _print_reservations(standings)


def _margin(result: Result, finding: Finding | None) -> str:
    if finding is None:
        return "-"
    margin = deciding_margin(finding, result)
    return f"{finding.outcome} {margin}" if margin else finding.outcome


def _print_tightest(standings: Standings) -> None:
    say("\nTightest grade met", "heading")
    standards = {result.ruleset.id: result.ruleset.standard for result in standings.results}
    for name, met in standings.tightest.items():
        standard = standards[name]
        verdicts = {result.verdict for result in standings.results if result.ruleset.id == name}
        if not met and verdicts != {"rejected"}:
            text = "not settled by this test"
        elif not standard.grades:
            text = f"{'met' if met else 'not met'} (it has no grades)"
        else:
            text = f"{standard.grade_word} {met.translation.grade}" if met else "none"
        provisional = ", provisional" if met and not met.certifiable else ""
        hang(f"  {standard.name}: ", text + provisional)


def _why_inconclusive(result: Result) -> str:
    unsettled = (finding for finding in result.obstacles if finding.kind == "guarantee")
    return str(Unknown.of(finding.unknown for finding in unsettled if finding.unknown))


def _print_reservations(standings: Standings) -> None:
    invalid: dict[tuple[str, str], list[str]] = {}
    inconclusive: dict[tuple[str, str], list[str]] = {}
    for result in standings.results:
        failed = (f.rule for f in result.findings if f.kind == "validity" and f.outcome == "fail")
        if rules := ", ".join(dict.fromkeys(failed)):
            key = result.ruleset.standard.name, f"Fails {rules}."
            invalid.setdefault(key, []).append(result.translation.grade)
        elif result.verdict == "inconclusive" and (why := _why_inconclusive(result)):
            key = result.ruleset.standard.name, why
            inconclusive.setdefault(key, []).append(result.translation.grade)
    left_out: dict[tuple[str, str], list[str]] = {}
    for omission in standings.omissions:
        left_out.setdefault((omission.standard, omission.reason), []).append(omission.grade)
    headed = {"Why invalid": invalid, "Why inconclusive": inconclusive, "Left out": left_out}
    for heading, groups in headed.items():
        if groups:
            say(f"\n{heading}", "heading")
        for (standard, reason), grades in groups.items():
            named = ", ".join(filter(None, grades))
            hang(f"  {standard}{f' ({named})' if named else ''}: ", reason)
