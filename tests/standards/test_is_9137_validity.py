"""What the examples of IS 9137 cannot show: verdicts, citations and what is named as missing."""

import pytest

from support import finding, judge, value

# Made up: H = 70 − 0.2 Q at 1500 rpm, run at 900 rpm. The middle point has an efficiency of 75 %.
SLOW = """\
speed [rpm],flow [m3/h],head [m],power [kW]
900,54,18.72,3.75
900,60,18,3.924
900,66,17.28,4.1
"""
DECLARATIONS = ("staff", "arrangement", "steady", "records", "methods", "clean_water")
CALIBRATION = {"certificate": "C-1", "calibrated": "2026-01-05", "valid_until": "2027-01-04"}
EVIDENCE = {
    "pump": {"manufacturer": "Example Pumps", "type": "SC 100", "serial": "00123"},
    "driver.type": "Induction motor",
    "liquid.temperature": "20 degC",
    "rig.inlet_diameter": "100 mm",
    "rig.inlet_tapping_distance": "200 mm",
    "test.date": "2026-03-02",
    "test.place": "Bay 2 (example)",
    "test.procedure": "Closed loop",
    "test.chief_of_tests": "Chief of tests (example)",
    **{f"test.fluctuation.{name}": "1 %" for name in ("flow", "head", "power", "speed")},
    **{f"attestations.{name}": True for name in DECLARATIONS},
    "instruments": [
        {"name": name, "measures": name, "error": "1 %", **CALIBRATION}
        for name in ("flow", "head", "power", "speed")
    ],
}


def dated(day):
    return {"contract.date": day, "contract.guarantee.efficiency": "80 %"}


def at_flows(*flows):
    return "speed [rpm],flow [m3/h],head [m]\n" + "".join(f"1500,{q},{70 - q / 5}\n" for q in flows)


def test_a_slow_test_is_inconclusive_on_efficiency_under_a_1980_contract(tmp_path):
    result = judge(tmp_path, dated("1980-06-01"), SLOW)
    efficiency = finding(result, "efficiency")
    assert result.verdict == "inconclusive"
    assert finding(result, "flow-head").outcome == "pass"
    assert (efficiency.outcome, efficiency.layers) == ("undetermined", ())
    assert "contract.agreed.efficiency_exponent" in efficiency.unknown.missing[0]


def test_it_is_corrected_under_a_1985_contract_and_cites_the_amendment(tmp_path):
    result = judge(tmp_path, dated("1985-06-01"), SLOW)
    assert result.verdict == "accepted"  # the uncorrected 75 % would miss the limit of 76 %
    assert value(result, "efficiency") == pytest.approx(1 - 0.25 * 0.6**0.17)
    assert finding(result, "efficiency").layers == ("Amendment 1",)
    assert finding(result, "flow-head").layers == ()


def test_the_amendment_is_not_cited_where_its_exponent_is_not_used(tmp_path):
    at_speed = judge(tmp_path, dated("1985-06-01"))
    agreed = judge(
        tmp_path, dated("1985-06-01") | {"contract.agreed.efficiency_exponent": 0.1}, SLOW
    )
    assert finding(at_speed, "efficiency").layers == ()
    assert finding(agreed, "efficiency").layers == ()


@pytest.mark.parametrize(("day", "cited"), [("1983-12-31", "IS 1193"), ("1984-01-01", "IS 9108")])
def test_the_declaration_on_a_weir_names_the_standard_then_in_force(tmp_path, day, cited):
    checks = finding(judge(tmp_path, {"contract.date": day}), "attestations").checks
    assert [check.name for check in checks if cited in check.label] == ["weir"]


def test_a_special_agreement_saves_the_test_and_is_kept_as_a_deviation(tmp_path):
    hot = EVIDENCE | {"liquid.temperature": "60 degC"}
    assert judge(tmp_path, hot).verdict == "invalid"
    result = judge(tmp_path, hot | {"contract.agreed.deviations.test-liquid": "Hot water."})
    assert (result.verdict, result.certifiable) == ("accepted", True)
    assert {f.rule: f.deviation for f in result.findings if f.deviation} == {
        "test-liquid": "Hot water."
    }


@pytest.mark.parametrize("rule", ["flow-head", "calibration"])
def test_a_rule_that_is_not_open_to_agreement_cannot_be_set_aside(tmp_path, rule):
    key = f"contract.agreed.deviations.{rule}"
    faults = {"contract.guarantee.head": "60 m", "test.date": "2028-01-01"}
    result = judge(tmp_path, EVIDENCE | faults | {key: "Waived."})
    assert (finding(result, rule).outcome, finding(result, rule).deviation) == ("fail", "")
    assert key in result.unused


def test_full_evidence_earns_a_certificate(tmp_path):
    result = judge(tmp_path, EVIDENCE)
    assert (result.verdict, result.certifiable) == ("accepted", True)


@pytest.mark.parametrize(
    ("field", "rule"),
    [
        ("test.fluctuation.head", "fluctuation"),
        ("test.date", "calibration"),
        ("liquid.temperature", "test-liquid"),
        ("rig.inlet_tapping_distance", "tappings"),
        ("attestations.records", "attestations"),
        ("driver.type", "report-contents"),
        ("instruments", "calibration"),
    ],
)
def test_missing_evidence_is_named_and_blocks_a_certificate(tmp_path, field, rule):
    result = judge(tmp_path, {key: given for key, given in EVIDENCE.items() if key != field})
    assert (result.verdict, result.certifiable) == ("accepted", False)
    assert finding(result, rule).outcome == "undetermined"
    assert field in finding(result, rule).unknown.missing


@pytest.mark.parametrize(
    ("flows", "outcome"),
    [
        ((95, 105), "fail"),
        ((90, 95), "fail"),
        ((95, 100, 105), "pass"),
        (range(60, 160, 10), "pass"),
    ],
)
def test_the_points_are_reported_by_their_count(tmp_path, flows, outcome):
    points = finding(judge(tmp_path, readings=at_flows(*flows)), "test-points")
    shown = points.governing
    assert (points.outcome, shown.value.value, shown.lower.step.value) == (outcome, len(flows), 3)


def test_enough_points_all_on_one_side_are_reported_in_words(tmp_path):
    points = finding(judge(tmp_path, readings=at_flows(80, 90, 95)), "test-points")
    assert (points.outcome, points.governing.bounds) == ("fail", ())
    assert points.remark == "No point lies above the guarantee flow."


def test_a_further_guarantee_is_judged_apart_and_can_reject_the_pump(tmp_path):
    further = [{"flow": "120 m3/h", "head": "50 m"}]  # ΔH = 4 m, ΔQ = 20 m3/h
    result = judge(tmp_path, {"contract.further_guarantees": further})
    assert result.verdict == "rejected"
    assert finding(result, "flow-head").outcome == "pass"
    assert value(result, "flow-head.2") == pytest.approx((2 / 4) ** 2 + (8.4 / 20) ** 2)


@pytest.mark.parametrize(("power", "verdict"), [("18 kW", "accepted"), ("17.5 kW", "rejected")])
def test_a_catalogue_curve_is_held_to_appendix_a(tmp_path, power, verdict):
    catalogue = [{"flow": "110 m3/h", "head": "51 m", "power": power}]  # measured: 48 m, 19 kW
    result = judge(tmp_path, {"contract.catalogue": catalogue})
    assert result.verdict == verdict
    assert value(result, "flow-head.2") == pytest.approx((3.06 / 3) ** 2 + (8.8 / 15) ** 2)
    assert finding(result, "test-points.2").outcome == "not-applicable"


@pytest.mark.parametrize(("frequency", "verdict"), [(49.5, "accepted"), (49, "invalid")])
def test_a_unit_guaranteed_at_a_frequency_needs_no_speed(tmp_path, frequency, verdict):
    changes = {
        "contract.guarantee.speed": None,
        "contract.guarantee.frequency": "50 Hz",
        "contract.guarantee.voltage": "400 V",
        "contract.guarantee.overall_efficiency": "70 %",
        "test": {"frequency": f"{frequency} Hz", "voltage": "410 V"},
    }
    ratio = frequency / 50
    rows = (f"{q * ratio},{(70 - q / 5) * ratio**2},{20 * ratio**3}\n" for q in (90, 100, 110))
    result = judge(tmp_path, changes, "flow [m3/h],head [m],motor_power [kW]\n" + "".join(rows))
    assert result.verdict == verdict
    assert value(result, "efficiency") == pytest.approx(13.625 / 20)
    assert finding(result, "test-speed").outcome == "not-applicable"
