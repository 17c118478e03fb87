"""Exit codes, and what reaches the terminal."""

import json
import re

import pytest

from support import FIXTURES, write_job

ESCAPES = "\x1b[2J\x1b]0;title\x07\x9b31m\r\u202e[bold]x[/bold]"
CONTROL = re.compile("[\x1b\x07\x9b\r\u202e]")


@pytest.mark.parametrize(
    ("changes", "code", "verdict"),
    [
        ({}, 0, "accepted"),
        ({"contract.guarantee.head": "58 m"}, 3, "rejected"),
        ({"contract.guarantee.efficiency": "70 %", "liquid": None}, 4, "inconclusive"),
    ],
)
def test_check_gives_the_verdict_in_words_json_and_exit_code(run, tmp_path, changes, code, verdict):
    job = write_job(tmp_path, changes)
    words, data = run("check", job), run("check", job, "--json")
    assert (words.code, data.code, words.err) == (code, code, "")
    assert words.out.startswith(f"{verdict.upper()} (provisional")
    assert json.loads(data.out)["verdict"] == verdict


def test_an_invalid_test_exits_with_4(run, tmp_path):
    done = run("check", write_job(tmp_path, {"liquid.temperature": "60 degC"}))
    assert (done.code, done.out.split()[0]) == (4, "INVALID")


def test_json_gives_si_values_with_speed_in_rpm(run, tmp_path):
    data = json.loads(run("check", write_job(tmp_path), "--json").out)
    expected = {"speed": 1500, "flow": 0.025, "head": 52, "power": 17000, "efficiency": 12.753 / 17}
    for side in ("measured", "translated"):
        assert {name: data["points"][1][side][name] for name in expected} == pytest.approx(expected)
    assert (data["format"], data["standard"]["id"], data["standard"]["grade"]) == (
        1,
        "is-9137",
        "C",
    )


def test_report_exits_with_0_even_for_a_rejected_pump(run, tmp_path):
    done = run("report", FIXTURES / "is-9137-example-2" / "job.yaml", "--out", tmp_path)
    assert (done.code, done.out.split()[0]) == (0, "REJECTED")
    assert {p.name for p in tmp_path.iterdir()} == {"report.pdf", "report.html", "result.json"}


@pytest.mark.parametrize("arguments", [["check"], ["chek"], ["check", "job.yaml", "--jsn"]])
def test_a_wrong_command_line_exits_with_2(run, arguments):
    assert run(*arguments).code == 2


def test_another_standard_does_not_take_the_contracts_grade(run, tmp_path):
    job = write_job(tmp_path, {"contract.standard": "other", "contract.grade": "2B"})
    assert run("check", job, "--standard", "is-9137").code == 0
    assert run("check", job, "--standard", "is-9137", "--grade", "c").code == 0


def test_standards_list_names_each_standard(run):
    done = run("standards", "list")
    assert done.code == 0
    assert "is-9137" in done.out


def test_escape_codes_and_markup_in_a_name_are_inert(run, tmp_path):
    further = [{"name": ESCAPES, "flow": "90 m3/h", "head": "52 m"}]
    done = run("check", write_job(tmp_path, {"contract.further_guarantees": further}))
    assert "[bold]x[/bold]" in done.out
    assert not CONTROL.search(done.out)


@pytest.mark.parametrize(
    "changes", [{ESCAPES: "1"}, {"readings": ESCAPES}, {"contract.standard": ESCAPES}]
)
def test_escape_codes_in_an_error_message_are_inert(run, tmp_path, changes):
    done = run("check", write_job(tmp_path, changes))
    assert done.code == 2
    assert not CONTROL.search(done.err)


def test_a_line_break_in_a_key_cannot_start_a_line_of_its_own(run, tmp_path):
    done = run("check", write_job(tmp_path, {"x\nACCEPTED": "1"}))
    assert len(done.err.splitlines()) == 2
