"""What the commands say of themselves, and of the next step."""

import pytest

from support import FIXTURES, write_job


@pytest.mark.parametrize("group", [(), ("standards",)])
def test_no_summary_is_cut_off(run, monkeypatch, group):
    monkeypatch.setenv("COLUMNS", "80")
    commands = run(*group, "--help").out.partition("Commands:")[2]
    assert "Print" in commands
    assert "..." not in commands


def test_a_draft_points_to_check(run, tmp_path):
    said = run("report", write_job(tmp_path), "--out", tmp_path / "out").out
    assert "It is a draft. 'dutypoint check' says" in said


def test_a_certificate_without_a_laboratory_points_to_the_option(run, tmp_path):
    report = ("report", FIXTURES / "demo" / "job.yaml", "--out")
    assert "with --lab" in run(*report, tmp_path / "bare").out
    lab = tmp_path / "lab.yaml"
    lab.write_text("format: 1\nname: Example Laboratory\naddress: Exampleton\n", encoding="utf-8")
    named = run(*report, tmp_path / "named", "--lab", lab)
    assert (named.code, "--lab" in named.out) == (0, False)


@pytest.mark.parametrize("command", ["check", "audit"])
def test_a_mistyped_folder_is_named(run, tmp_path, command):
    said = run(command, tmp_path / "lots" / "pump.yaml").err
    assert "There is no file 'pump.yaml', nor a folder 'lots'." in said
