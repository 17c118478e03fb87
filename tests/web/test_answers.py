import re

import pytest

from dutypoint.ruleset.library import shipped
from support import FIXTURES, READINGS, write_job

MARKUP = '<img src=x onerror="alert(1)">'


@pytest.mark.parametrize("job", sorted(FIXTURES.glob("*/job.yaml")), ids=lambda j: j.parent.name)
def test_every_fixture_has_a_page(site, files_in, job):
    answer = site.judge(files_in(job.parent))
    assert answer["verdict"]
    assert "<svg" in answer["html"]
    assert ('id="needs"' in answer["html"]) == ("draft PDF" in answer["html"])


@pytest.mark.parametrize("standard", shipped().ids)
def test_every_standard_has_a_register_and_a_blank_workbook(site, standard):
    register = site.post("register", standard=standard).json()["html"]
    listed = re.findall(r'data-clause="([^"]+)"', register)
    clauses = shipped().load(standard).clauses
    assert listed == list(clauses)
    name, clause = next(item for item in clauses.items() if item[1].rules)
    opened = site.post("clause", standard=standard, clause=name).json()["html"]
    assert f'<span class="quiet">{clause.rules[0]} ·' in opened
    blank = site.judge({"job.xlsx": site.post("blank", standard=standard).content})
    assert blank["job"] == "job.xlsx"
    assert "contract.guarantee.flow" in blank["html"]


def test_a_job_reaches_no_file_that_was_not_uploaded(site, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for path in (
        "readings.csv",
        str(tmp_path / "readings.csv"),
        f"../{tmp_path.name}/readings.csv",
    ):
        job = write_job(tmp_path, {"readings": path})
        answer = site.judge({"job.yaml": job.read_bytes()})
        assert (answer["verdict"], answer["missing"]) == (None, ["readings.csv"])


def test_one_upload_never_stands_for_two_files(site, files_in, tmp_path):
    write_job(tmp_path, {"readings": "a/readings.csv", "npsh_readings": "b/readings.csv"})
    answer = site.judge(files_in(tmp_path))
    assert answer["verdict"] is None
    assert "cannot be told apart" in answer["html"]


def test_two_uploads_of_one_name_are_refused(site):
    response = site.request("POST", "/judge", files=[("files", ("a.csv", b"1"))] * 2)
    assert "Two files have this name" in response.json()["html"]


def test_readings_alone_are_told_what_they_lack(site):
    assert "None of them is a job" in site.judge({"readings.csv": READINGS.encode()})["html"]


def test_a_damaged_job_is_not_passed_over_for_a_sound_one(site, files_in, tmp_path):
    answer = site.judge(files_in(write_job(tmp_path).parent) | {"new.yaml": b"contract: ["})
    assert (answer["job"], answer["verdict"]) == ("new.yaml", None)


def test_a_bad_cell_far_down_is_shown_with_the_header_and_its_neighbours(site, files_in, tmp_path):
    rows = [f"1500,{flow},50,18" for flow in range(2, 100)]
    rows[58] = "1500,60,fifty,18"
    write_job(tmp_path, readings="\n".join((READINGS.splitlines()[0], *rows)))
    html = site.judge(files_in(tmp_path))["html"]
    assert re.findall(r'scope="row">(\d+)', html) == ["1", "2", "3", "59", "60", "61"]
    assert re.findall(r'faulty">(.*?)<', html) == ["fifty"]
    assert "Cell C60" in html


def test_an_empty_form_names_each_field_that_is_needed(site):
    guarantee = {f"contract.guarantee.{name}" for name in ("flow", "head", "speed")}
    assert set(site.judge(pasted="")["fields"]) == {"contract.standard", "pasted", *guarantee}


@pytest.mark.parametrize(
    ("action", "fields", "said"),
    [
        ("judge", {"date": "soon"}, "is not a date"),
        ("judge", {"standard": "other"}, "There is no standard"),
        ("judge", {"grade": "Z"}, "has no class"),
        ("derivation", {"finding": "other"}, "other"),
        ("download", {"name": "other"}, "has no file"),
        ("register", {"standard": "other"}, "There is no standard"),
        ("clause", {"standard": "is-9137", "clause": "99"}, "There is no clause"),
        ("audit", {}, "one report at a time"),
    ],
)
def test_a_bad_choice_gets_a_message(site, files_in, tmp_path, action, fields, said):
    html = site.post(action, files_in(write_job(tmp_path).parent), **fields).json()["html"]
    assert "to put right" in html
    assert said in html


def test_users_text_stays_text(site, files_in, tmp_path):
    changes = {"pump.type": MARKUP, "test.notes": MARKUP, "contract.guarantee.name": MARKUP}
    write_job(tmp_path, changes | {"readings": f"{MARKUP}.csv"})
    job = {f"{MARKUP}.yaml": files_in(tmp_path)["job.yaml"]}
    good, bad = ({f"{MARKUP}.csv": READINGS.replace("14", n).encode()} for n in ("14", "<img>"))
    pages = [
        site.judge(job)["html"],
        site.judge(job | good)["html"],
        site.judge(job | bad)["html"],
        site.post("derivation", job | good, finding="flow-head").json()["html"],
        site.post("comparison", job | good).json()["html"],
        site.post("audit", {f"{MARKUP}.pdf": b"no PDF"}, "report").json()["html"],
        site.judge(**{"pasted": "", "liquid.density": MARKUP})["fields"]["liquid.density"],
    ]
    assert [("&lt;img" in page, "<img" in page) for page in pages] == [(True, False)] * len(pages)
