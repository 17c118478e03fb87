"""A filled-in workbook is its YAML twin."""

import json

import pytest

from job_workbooks import content, twin
from support import FIXTURES

DEMO = FIXTURES / "demo" / "job.yaml"
STORED = FIXTURES / "workbook"
JUDGED = ("rule", "guarantee_point", "outcome", "value", "lower", "upper", "missing")


@pytest.fixture
def judged(run):
    def of(job):
        checked = run("check", job, "--json")
        assert checked.err == ""
        result = json.loads(checked.out)
        findings = [[finding[field] for field in JUDGED] for finding in result["findings"]]
        return findings, [result[k] for k in ("verdict", "certifiable", "pump", "points")]

    return of


@pytest.mark.parametrize(
    "name",
    ["demo", "aiche", "api-610", "iso-9906-1999", "iso-9906-2012", "submersible", "thermodynamic"],
)
def test_a_workbook_gives_the_findings_of_its_yaml_twin(judged, tmp_path, name):
    job = FIXTURES / name / "job.yaml"
    (tmp_path / "job.xlsx").write_bytes(content(twin(job)))
    assert judged(tmp_path / "job.xlsx") == judged(job)


@pytest.mark.parametrize("name", ["job.xlsx", "resaved.xlsx", "resaved.ods", "resaved.xls"])
def test_stored_workbooks_of_the_first_layout_still_open(judged, name):
    """Users keep their files. Never write these again to make the test pass."""
    assert judged(STORED / name) == judged(DEMO)


def test_a_derivation_leads_to_sheet_and_cell(run):
    steps = json.loads(run("check", STORED / "job.xlsx", "--json").out)["steps"]
    texts = {step["place"]: step["text"] for step in steps if "place" in step}
    assert texts["job.xlsx, sheet Contract, cell B12, contract.guarantee.flow"] == "450 m3/h"
    assert texts["job.xlsx, sheet Readings, cell C9"] == "452.1 m³/h"


def test_the_other_commands_take_a_workbook(run, tmp_path):
    assert run("report", STORED / "job.xlsx", "--out", tmp_path).code == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "00123" in page
    assert "sheet Contract, cell B12" in page
    assert run("audit", tmp_path / "report.pdf").code == 0
    compared = json.loads(run("compare", STORED / "job.xlsx", "--json").out)
    assert {"is-9137", "api-610"} <= {result["standard"]["id"] for result in compared}
