"""Readings that cannot be right get no verdict, under any standard. All readings are made up."""

import pytest

from dutypoint.ruleset.library import shipped
from support import write_job

RIG = {
    "rig.inlet_diameter": "150 mm",
    "rig.outlet_diameter": "150 mm",
    "rig.inlet_gauge_height": "0 m",
    "rig.outlet_gauge_height": "0 m",
    "liquid.temperature": "20 degC",
    "test.barometric_pressure": "90 kPa",
}
HEADER = "speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],power [kW],"
HEADER += "motor_power [kW],temperature_rise [mK]\n"
SOUND = "1500,90,0,510,17,19,40\n"


@pytest.fixture(params=shipped().ids)
def check(request, run, tmp_path):
    def checked(*rows):
        changes = RIG | {"contract.standard": request.param}
        return run("check", write_job(tmp_path, changes, HEADER + SOUND + "\n".join(rows)))

    return checked


def test_sound_readings_get_a_verdict(check):
    assert check("1500,100,-80,400,18,20,40").code != 2


@pytest.mark.parametrize(
    ("row", "said", "cell"),
    [
        ("1500,100,0,490,1.8,20,-40", "efficiency works out at", "D3"),
        ("1500,100,0,490,,2,40", "Overall efficiency works out at", "F3"),
        ("1500,100,0,490,18,15,40", "motor and drive works out at 120", "F3"),
        ("1500,100,-91,400,18,20,40", "Inlet absolute pressure works out at", "C3"),
        ("1500,100,0,-91,18,20,40", "Outlet absolute pressure works out at", "D3"),
        ("1500,-100,0,490,18,20,40", "-100", "B3"),
        ("1500,100,0,inf,18,20,40", "inf", "D3"),
        ("1500,100,0,NaN,18,20,40", "NaN", "D3"),
        ("1500,100,0,1e308,18,20,40", "1e308", "D3"),
    ],
)
def test_what_cannot_be_is_refused_with_its_cell(check, row, said, cell):
    checked = check(row)
    message = " ".join(checked.err.split())
    assert (checked.code, checked.out) == (2, "")
    assert said in message
    assert cell in message


def test_the_faults_of_all_rows_come_at_once(check):
    message = check("1500,100,0,490,18,15,40", "1500,110,-95,400,19,21,40").err
    assert "F3" in message
    assert "C4" in message
