"""Decimal commas and thousands separators, and loggers' samples."""

import pytest

from tables import problems, read, sheet, values


def table(*speeds, head="50", delimiter=";"):
    lines = [f'"{speed}"{delimiter}"{head}"\n' for speed in speeds]
    return f"speed [1/s]{delimiter}head [m]\n{''.join(lines)}"


@pytest.mark.parametrize(
    ("text", "head", "number"),
    [
        ("1,480", "52.5", 1480),
        ("1,480", "52,5", 1.48),
        ("1.480", "52,5", 1480),
        ("1.480", "0.125", 1.48),
        ("1.480,5", "50", 1480.5),
        ("1,480.5", "50", 1480.5),
        ("1 480,5", "50", 1480.5),
        ("1\u202f480", "50", 1480),
        ("1'480.5", "50", 1480.5),
        ("1’480", "50", 1480),
        ("1,23,456", "50", 123456),
        ("1,48E3", "50", 1480),
        ("１４８０．５", "50", 1480.5),
        ("0,480", "50", 0.48),
    ],
)
def test_the_file_settles_its_own_convention(text, head, number):
    assert values(read(table(text, head=head)), "speed") == [number]


@pytest.mark.parametrize(
    ("text", "delimiter"), [("1,480", ";"), ("1.480", ";"), ("1.480", "\t"), ("1,480", ",")]
)
def test_a_number_that_reads_either_way_is_never_guessed(text, delimiter):
    (problem,) = problems(table(text, delimiter=delimiter))
    assert "may be 1480 or 1.480" in problem.fault
    assert "decimal: comma" in problem.remedy


def test_text_in_a_workbook_is_not_settled_by_its_number_cells():
    assert "may be" in problems(sheet(["Q [l/s]", "H [m]"], ["1.480", 52.5]))[0].fault


def test_the_job_or_commas_between_cells_settle_it():
    assert values(read(table("1,480"), decimal="point"), "speed") == [1480]
    assert values(read(table("1,480"), decimal=","), "speed") == [1.48]
    assert values(read(table("1.480", delimiter=",")), "speed") == [1.48]


def test_a_number_against_the_files_convention_is_refused():
    (problem,) = problems(table("1.5", "2,5", "3.5"))
    assert (problem.place.cell, "as '1.5' is" in problem.fault) == ("A3", True)
    assert problems(table("1.3", "1,250", "1.4"))[0].place.cell == "A3"


@pytest.mark.parametrize("text", ["1,48,0", "1.4.8", "14 80", "1_480", "١٤٨٠", "NaN", "-inf", "-5"])
def test_what_is_no_possible_number_is_refused_with_its_cell_and_text(text):
    (problem,) = problems(table("10", text))
    assert (problem.place.cell, repr(text) in problem.fault) == ("A3", True)


@pytest.mark.parametrize("cell", ["2 kPa", "2 bar(a)", "2 %", "2 barrels"])
def test_a_cell_cannot_change_its_columns_unit(cell):
    assert problems(f"flow [l/s],inlet_pressure [bar]\n1,{cell}\n")[0].place.cell == "B2"


def test_faults_come_all_at_once_but_not_by_the_thousand():
    found = problems("flow [l/s],head [m],power\n1,x,1\n" + "-1,5,1\n" * 1000)
    assert {"C1", "B2", "A3"} <= {problem.place.cell for problem in found}
    assert len(found) == 23


def samples(count, first="point"):
    """Flow swings from 9 to 13 l/s about a mean of 10, and temperature by 1.8 °F."""
    rows = [
        f"{point},{(9, 9, 9, 13)[n % 4]},{point * 10},{(66.2, 69.8)[n % 2]}\n"
        for point in (2, 1)
        for n in range(count)
    ]
    return f"{first},flow [l/s],head [m],temperature [degF]\n{''.join(rows)}"


def test_a_loggers_samples_are_averaged_with_their_swing_and_range():
    first, second = read(samples(1000)).rows
    assert (first.name, second.name) == ("2", "1")
    assert {name: given.value for name, given in second.inputs.items()} == pytest.approx(
        {
            "reading.flow": 0.01,
            "swing.flow": 0.003,
            "reading.head": 10,
            "swing.head": 0,
            "reading.temperature": 20,
            "swing.temperature": 1,
            "reading.samples": 1000,
        }
    )
    swing = second.inputs["swing.temperature"]
    assert (swing.text, swing.place.cell) == ("1.8", "D1002:D2001")


@pytest.mark.parametrize(
    ("count", "logger", "entries"), [(50, None, 100), (51, None, 2), (4, True, 2), (51, False, 102)]
)
def test_averaging_starts_above_fifty_rows_unless_the_job_says(count, logger, entries):
    assert len(read(samples(count), logger=logger).rows) == entries


def test_a_long_npsh_run_is_not_averaged_unasked():
    assert len(read(samples(60, "series"), group_by="series").rows) == 120
    text = "series,point,npsh [m]\nA,1,9\nA,1,7\nA,2,4\nB,1,6\n"
    readings = read(text, group_by="series", logger=True)
    assert [row.name for row in readings.rows] == ["A", "A", "B"]
    assert values(readings, "npsh") == [8, 4, 6]


def test_a_missing_sample_is_not_zero_and_one_sample_has_no_swing():
    (row,) = read("point,flow [l/s],head [m]\n1,2,\n1,4,50\n", logger=True).rows
    assert (row.inputs["reading.head"].value, "swing.head" in row.inputs) == (50, False)


def test_samples_need_their_point():
    assert "names each one's point" in problems(table("1", "2"), logger=True)[0].fault
    assert "limit of 2,000 rows" in problems(table(*["1"] * 2001))[0].fault
