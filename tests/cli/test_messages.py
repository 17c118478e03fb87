"""Unusable input gets file, place and remedy, exit code 2, and nothing on standard output."""

import pytest

from support import READINGS, write_job

GUARANTEE = "contract.guarantee"
CHANGES = {
    "unknown key": {f"{GUARANTEE}.eficiency": "80 %"},
    "missing key": {f"{GUARANTEE}.head": None},
    "missing speed": {f"{GUARANTEE}.speed": None},
    "missing unit": {f"{GUARANTEE}.head": 50},
    "wrong unit": {f"{GUARANTEE}.head": "5 bar"},
    "decimal comma": {f"{GUARANTEE}.head": "50,5 m"},
    "fraction as per cent": {f"{GUARANTEE}.efficiency": "0.8 %"},
    "two efficiencies": {f"{GUARANTEE}.{k}efficiency": "70 %" for k in ("", "overall_")},
    "bad date": {"test.date": "02/03/2026"},
    "unknown curve": {"contract.agreed.curve": "splines"},
    "text for a section": {"pump": "SC 250"},
    "later format": {"format": 2},
    "missing readings": {"readings": "lost.csv"},
    "missing shared file": {"rig": "../rig.yaml"},
    "folder for a file": {"readings": "."},
    "unknown standard": {"contract.standard": "IS 9137"},
    "unknown grade": {"contract.grade": "B"},
}
TABLES = {
    "bad cell": READINGS.replace("52", "5z"),
    "negative flow": READINGS.replace(",90", ",-90"),
    "ragged line": READINGS.replace("52", "52,5"),
    "unknown column": READINGS.replace("head", "haed"),
    "column without unit": READINGS.replace(" [m]", ""),
    "column in a wrong unit": READINGS.replace("[m]", "[kPa]"),
    "column twice": READINGS.replace("power [kW]", "head [ft]"),
    "open quote": READINGS.replace("52", '"52'),
    "header alone": READINGS.splitlines()[0],
    "power in a wrong unit": "speed [rpm],flow [m3/h],head [m],power [W]\n1500,100,50,18\n",
}
TEXTS = {
    "bad indentation": "format: 1\ncontract:\n  standard: is-9137\n grade: C\n",
    "key twice": "format: 1\nreadings: a.csv\nreadings: b.csv\n",
    "empty": "",
}


@pytest.fixture
def message(run, tmp_path):
    def of(*arguments):
        done = run("check", *arguments)
        assert (done.code, done.out) == (2, "")
        assert tmp_path.name not in done.err
        return done.err

    return of


@pytest.mark.parametrize("case", CHANGES)
def test_a_fault_in_the_job(message, tmp_path, snapshot, case):
    assert message(write_job(tmp_path / "job", CHANGES[case])) == snapshot


@pytest.mark.parametrize("case", TABLES)
def test_a_fault_in_the_readings(message, tmp_path, snapshot, case):
    assert message(write_job(tmp_path, readings=TABLES[case])) == snapshot


@pytest.mark.parametrize("case", TEXTS)
def test_a_fault_in_the_yaml(message, tmp_path, snapshot, case):
    (tmp_path / "job.yaml").write_text(TEXTS[case], encoding="utf-8")
    assert message(tmp_path / "job.yaml") == snapshot


def test_a_missing_job(message, tmp_path, snapshot):
    assert message(tmp_path / "job.yaml") == snapshot


@pytest.mark.parametrize(("option", "text"), [("--standard", "is-9173"), ("--grade", "1")])
def test_a_fault_in_an_option(message, tmp_path, snapshot, option, text):
    assert message(write_job(tmp_path), option, text) == snapshot


def test_faults_in_several_files_are_reported_at_once(message, tmp_path, snapshot):
    changes = CHANGES["missing unit"] | CHANGES["unknown key"] | CHANGES["bad date"]
    readings = TABLES["bad cell"].replace("24", "x")
    assert message(write_job(tmp_path, changes, readings)) == snapshot
