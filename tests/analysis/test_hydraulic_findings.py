"""The hydraulic calculation as a user meets it: in findings, and in `explain`."""

import subprocess
import sys

import pytest

import validator
from tests.pumped import FLOWS, Study, column, line
from tests.stations import by_id, example, example_path, of_rule, with_status
from validator.analysis.unknown import Unknown

DESIGN_FLOW, REPAIR = "tkp200/7.2.2/design-flow", "tkp200/8.1.5/repair"
HEADLINES = [
    "tkp200/8.2.4/slope",
    "tkp200/8.1.6/floor-clearance",
    "sp31/10.3/reserve",
    REPAIR,
    "tkp200/8.3.3/insert",
    "tkp200/8.3.3/insert-size",
]


def design_flow(description):
    return of_rule(validator.check(description, ["tkp200"]), DESIGN_FLOW)["G1"]


def python(*arguments):
    return subprocess.run(
        [sys.executable, *arguments], capture_output=True, encoding="utf-8", check=True
    ).stdout


def test_two_plus_two_meets_the_headline_checks_at_640_m3_an_hour():
    report = validator.check(example("two-plus-two"))
    for rule in HEADLINES:
        assert {finding.status for finding in of_rule(report, rule).values()} - {"not_applicable"} == {"pass"}
    finding = of_rule(report, DESIGN_FLOW)["G1"]
    assert (finding.status, finding.basis) == ("pass", "computed")
    assert finding.actual.value == pytest.approx(640, abs=1)
    # 320 m3/h in a bore of 300 mm.
    assert of_rule(report, "sp31/10.10/velocity")["DM1"].actual.value == pytest.approx(1.258, abs=0.002)


def test_explain_prints_all_that_the_balance_takes():
    path = str(example_path("two-plus-two"))
    text = python("-m", "validator", "explain", DESIGN_FLOW, path, "--lang", "en")
    # 142 − 103 + 8.362 + 0.077 + 2.064 = 49.5, which is the curve's head at 320 m3/h.
    for expected in (
        "level at R1 = 103 m",
        "level at T1 = 142 m",
        "loss in DM1 (L = 1000 m, d = 300 mm, q = 320 m3/h) = 8.36",
        "loss in the station (2 m at 630 m3/h) = 2.06",
        "H P1 = 49.5 m",
        "i = 0.00179·q^1.9 / d^5.1",
        "running: P1, P2; the highest lift",
    ):
        assert expected in text


def test_a_usual_station_needs_no_numpy():
    path = str(example_path("second-lift"))
    script = f"import sys, validator; print(validator.check({path!r}).verdict, 'numpy' in sys.modules)"
    assert python("-c", script).split() == ["pass", "False"]


@pytest.mark.parametrize(("name", "flow"), [("tkp-two-mains", 1033.0), ("tkp-three-stations", 804.5)])
def test_the_examples_of_annex_b(name, flow):
    description = example(name)
    assert not with_status(validator.check(description), "fail")
    by_id(description, "G1")["design_flow"] = "800 m3/h"
    assert design_flow(description).actual.value == pytest.approx(flow, rel=2e-3)


def test_a_duty_point_past_the_curve_does_not_pass():
    description = example("two-plus-two")
    by_id(description, "T1").update(min_level=105, max_level=106)
    finding = design_flow(description)
    assert (finding.status, finding.missing) == ("no_data", ["/pump_types/0/curve"])
    assert "past the last point of the curve" in finding.message


def test_a_dictating_point_of_a_network_needs_its_loss():
    description = example("two-plus-two")
    description["outlets"] = [{"id": "T1", "kind": "network", "level": 120, "free_head": "22 m"}]
    assert "/outlets/0/network_loss/head" in design_flow(description).missing


def test_pumps_that_cannot_lift_the_water_fail():
    description = example("two-plus-two")
    by_id(description, "T1")["max_level"] = 190
    report = validator.check(description)
    for rule in (DESIGN_FLOW, REPAIR):
        assert {finding.status for finding in of_rule(report, rule).values()} == {"fail"}
    # Nor does it help to leave the losses out.
    del by_id(description, "G1")["station_loss"]
    assert {finding.status for finding in of_rule(validator.check(description), REPAIR).values()} == {"fail"}


def test_no_solution_is_a_finding_with_its_cause():
    description = example("two-plus-two")
    by_id(description, "T1").update(min_level=0, max_level=1)
    description["lines"].append(line("SPILL", "discharge_main", "R1", "T1", 3000, 0.001, fittings=[]))
    finding = design_flow(description)
    assert finding.status == "no_data"
    assert "has no solution: nothing limits the flow" in finding.message


@pytest.mark.parametrize("ends", [("A1", "B1"), ("B1", "R1")])
def test_water_that_runs_back_is_not_counted_as_delivered(ends):
    description = example("two-plus-two")
    valve = {"id": "RV", "kind": "gate_valve"}
    description["lines"].append(line("RETURN", "discharge_main", *ends, 100, 300, fittings=[valve]))
    report = validator.check(description)
    for finding in (of_rule(report, DESIGN_FLOW)["G1"], of_rule(report, REPAIR)["P1"]):
        assert finding.status == "no_data"
        assert "run back to the suction side" in finding.message


def test_a_bypass_with_a_check_valve_stays_shut():
    description = example("two-plus-two")
    valve = {"id": "BC", "kind": "check_valve"}
    description["lines"].append(line("BYPASS", "discharge_main", "A1", "B1", 300, 5, fittings=[valve]))
    assert design_flow(description).actual.value == pytest.approx(640, abs=1)


def test_a_station_loss_does_not_stand_for_a_pumps_own_line_to_the_tower():
    description = example("two-plus-two")
    description["pumps"] = description["pumps"][:1]
    by_id(description, "G1")["design_flow"] = "315 m3/h"
    description["lines"] = [
        line("S1", "pump_suction", "R1", "P1", 300),
        line("D1", "pump_discharge", "P1", "T1", 200, 1000),
    ]
    # At 200 m3/h the line loses 27 m, and the curve leaves only 20.5 m over the lift.
    finding = design_flow(description)
    assert finding.status == "fail"
    assert 160 < finding.actual.value < 200


def test_a_pump_stalled_in_one_case_is_not_given_the_flow_of_another():
    description = example("two-plus-two")
    weak = {"flow": column("m3/h", [0, 200, 400]), "head": column("m", [50, 45, 30])}
    short = {"flow": column("m3/h", [0, 100, 200]), "head": column("m", [90, 88, 80])}
    description["pump_types"] = [
        {"id": "WEAK", "rated_flow": "200 m3/h", "curve": weak},
        {"id": "SHORT", "rated_flow": "100 m3/h", "curve": short},
    ]
    description["pumps"] = description["pumps"][:2]
    description["lines"] = [
        each for each in description["lines"] if each["id"] not in ("S3", "D3", "S4", "D4")
    ]
    by_id(description, "P1")["type"], by_id(description, "P2")["type"] = "WEAK", "SHORT"
    by_id(description, "G1")["station_loss"] = {"head": "15 m", "at_flow": "200 m3/h"}
    # P2 runs past its curve and alone takes over 54 m, which P1 cannot reach. P1 on its own does deliver.
    least = Study(description)("P1.any_duty.min_flow")
    assert (least.high if isinstance(least, Unknown) else least) == 0


def test_the_suction_loss_is_shown_line_by_line():
    description = example("two-plus-two")
    description["site"] = {"altitude": 0}
    by_id(description, "R1")["temperature"] = "20 °C"
    by_id(description, "1Д315-50")["curve"]["npsh"] = column("m", [4] * len(FLOWS))
    for pump in description["pumps"]:
        pump["axis_level"] = 104
    for each in description["lines"]:
        each.setdefault("length", "5 m")
    [step] = of_rule(validator.check(description), "tkp200/5.2.6/cavitation")["P1"].working
    terms = {term.name.split(" (")[0]: float(term.text.split()[0]) for term in step.inputs}
    parts = terms["of which loss in SM1"] + terms["of which loss in S1"]
    assert terms["suction loss"] == pytest.approx(parts, abs=1e-3)
    assert "no local losses are given for S1, so none are counted" in step.assumptions


def test_a_required_head_without_losses_is_exactly_the_lift():
    description = example("two-plus-two")
    description["pumps"] = description["pumps"][:1]
    description["lines"] = [
        line("S", "pump_suction", "R1", "P1", 300),
        line("D", "pump_discharge", "P1", "T1", 300),
    ]
    assert Study(description)("G1.required_head") == 39 + 2
