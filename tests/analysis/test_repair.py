import random

import pytest

import validator
from tests.schemes import facts_of, ladder, line, station
from tests.stations import by_id, example
from validator.analysis.repair import Stretch, repair_cases, repairs, share, supplies
from validator.hydraulics.banks import Row

RULE = "tkp200/8.1.5/repair"


def findings(description, rule=RULE):
    report = validator.check(description, [rule.split("/")[0]], lang="en")
    assert not report.errors
    return {finding.subject: finding for finding in report.findings if finding.rule == rule}


def cases(description):
    return {case.item: case for case in repair_cases(facts_of(description))}


def shares(description):
    facts = facts_of(description)
    return {
        (repair.part.id, supply.group.id): share(supply, facts).value
        for repair in repairs(facts.station, facts)
        for supply in supplies(repair, facts)
    }


@pytest.mark.parametrize(
    ("between", "mains", "left"),
    [
        pytest.param(["V", "V"], [1, 3], 1, id="a: one of three"),
        pytest.param(["", "VV", ""], [1, 4], 2, id="b: two of four"),
        pytest.param(["", "VV", "", "VV", ""], [1, 3, 6], 4, id="e: four of six"),
    ],
)
def test_figure_8_1_of_tkp_200(between, mains, left):
    every_pump_wanted = ladder(between, mains, duty=len(between) + 1)
    assert min(len(case.running) for case in cases(every_pump_wanted).values()) == left


def test_the_textbooks_three_pumps():
    description = ladder(["V", "V"], [1, 3], duty=2)
    assert cases(description)["S1-V1"].running == ["P2", "P3"]
    assert cases(description)["SH1-V1"].running == ["P3"]
    assert cases(description)["SH2-V1"].running == ["P1"]
    found = findings(description)
    assert [found[f"S{n}-V1"].actual.value for n in (1, 2, 3)] == [100, 100, 100]
    assert (found["SH1-V1"].status, found["SH1-V1"].actual.value) == ("fail", 50)
    assert "sum of rated flows" in found["SH1-V1"].message


def test_category_three_needs_half_under_tkp_200_but_not_under_sp_31():
    description = ladder(["V", "V"], [1, 3], duty=2) | {"category": "III"}
    assert findings(description)["SH1-V1"].status == "pass"
    assert findings(description, "sp31/10.8/repair")["SH1-V1"].status == "fail"


def test_two_plus_two_keeps_three_quarters():
    found = findings(example("two-plus-two"))
    assert len(found) == 4 + 4 + 16
    assert {finding.status for finding in found.values()} == {"pass"}
    # 58.0 m on the curve at 236 m3/h against 39 m of lift and 18.7 m of losses in one main.
    assert min(finding.actual.value for finding in found.values()) == pytest.approx(75, abs=1)
    assert "hydraulic" in found["DH2-V1"].message


@pytest.mark.parametrize("header", ["SH2", "DH2"])
def test_a_single_header_valve_stops_the_station(header):
    description = example("two-plus-two")
    by_id(description, header)["fittings"].pop()
    failed = [finding for finding in findings(description).values() if finding.status == "fail"]
    assert [(finding.subject, finding.actual.value) for finding in failed] == [(f"{header}-V1", 0)]
    side = header[0]
    assert f"{side}1-V, {side}2-V, {side}3-V, {side}4-V, {side}M1-V, {side}M2-V" in failed[0].message


def test_a_case_for_drawing():
    case = cases(example("two-plus-two"))["SM1-V"]
    assert case.closed == ["S1-V", "S2-V", "SH2-V1"]
    assert case.closed_outside == ["SM1"]
    assert case.dry == ["SH1", "SM1", "SM1-V"]
    assert case.running == ["P3", "P4"]
    assert set(case.stretches) == {
        Stretch("SM1", -1, 1),
        Stretch("SH1", -1, 0),
        Stretch("SH2", -1, 0),
        Stretch("S1", -1, 0),
        Stretch("S2", -1, 0),
    }


def test_the_working_lists_items_and_the_outside_assumption():
    facts = facts_of(example("two-plus-two"))
    workings = {
        repair.part.id: share(supplies(repair, facts)[0], facts).working()
        for repair in repairs(facts.station, facts)
    }
    assert workings["P1"].items == {
        "closed": ["D1-V", "S1-V"],
        "running": ["P2", "P3"],
        "dry": ["D1-C", "D1-I", "P1"],
    }
    assert any("closable outside" in text.en for text in workings["DM1-V"].assumptions)
    assert not any("closable outside" in text.en for text in workings["P1"].assumptions)


@pytest.mark.parametrize(
    ("name", "key"),
    [("SH1", "fittings"), ("DH1", "from"), ("S4", "to"), ("P4", "role"), ("P4", "group"), ("D1-I", "kind")],
)
def test_absent_data_never_passes(name, key):
    description = example("two-plus-two")
    del by_id(description, name)[key]
    found = findings(description).values()
    assert {finding.status for finding in found} == {"no_data"}
    assert all(any(pointer.endswith(key) for pointer in finding.missing) for finding in found)
    assert cases(description) == {}


def test_a_pump_without_lines_is_a_gap_in_the_description():
    description = example("two-plus-two")
    description["pumps"].append({"id": "P5", "type": "1Д315-50", "group": "G1", "role": "standby"})
    assert {finding.status for finding in findings(description).values()} == {"no_data"}


def test_a_stored_pump_does_not_step_in():
    description = ladder(["VV"], [1, 2], duty=2)
    description["pumps"].append({"id": "P3", "type": "Q100", "group": "G", "role": "stored"})
    found = findings(description)
    assert "P3" not in found
    assert found["P1"].actual.value == 50


def test_the_largest_standby_steps_in():
    lines = ladder(["VV", "VV"], [1, 3], duty=1)["lines"]
    description = station(lines, [("P1", "duty", 100), ("P2", "standby", 60), ("P3", "standby", 90)], 100)
    assert cases(description)["P1"].running == ["P3"]
    assert shares(description)["P1", "G"] == pytest.approx(0.9)


def test_a_slowed_pump_does_not_count_at_its_rated_flow():
    description = ladder(["VV"], [1, 2], duty=1)
    description["pump_types"][0]["speed"] = "1500 rpm"
    by_id(description, "P2")["speed"] = "900 rpm"
    assert shares(description)["P1", "G"] == pytest.approx(0.6)


def with_second_group(description, purpose, pumps, **more):
    description["pump_groups"].append({"id": "G2", "purpose": purpose, "design_flow": "100 m3/h", **more})
    for name, role in pumps.items():
        by_id(description, name).update(group="G2", role=role)
    return description


def test_each_group_on_shared_pipework_is_judged_by_its_own_limit():
    def described(emergency_flow):
        description = ladder(["VV"] * 4, [1, 5], duty=1)
        pumps = {"P3": "duty", "P4": "duty"}
        more = {"design_flow": "200 m3/h", "emergency_flow": emergency_flow}
        return with_second_group(description, "industrial", pumps, **more)

    assert findings(described("100 m3/h"))["P3"].status == "pass"
    short = findings(described("120 m3/h"))
    assert (short["P3"].status, short["P3"].actual.value, short["P3"].limit.value) == ("fail", 50, 60)
    assert short["P1"].status == "pass"


def test_a_fire_pump_is_no_standby_but_its_valve_can_stop_the_supply():
    description = with_second_group(ladder([""], [1, 2], duty=1), "fire", {"P2": "duty"})
    found = findings(description)
    assert [found[name].actual.value for name in ("P1", "P2", "S2-V1")] == [0, 100, 0]


def test_another_groups_standby_loads_the_shared_mains():
    description = example("two-plus-two")
    by_id(description, "G1")["design_flow"] = "315 m3/h"
    loss = by_id(description, "G1")["station_loss"]
    with_second_group(description, "industrial", {"P2": "duty", "P4": "standby"}, station_loss=loss)
    # One pump of each group on a single main gives half of what two pumps of one group give there.
    assert shares(description)["DH2-V1", "G1"] == pytest.approx(0.75, abs=0.02)


def test_flows_of_pumps_in_series_are_not_added():
    lines = [line("S", "R", "P1", "V"), line("M", "P1", "P2", "CV"), line("D", "P2", "T", "CV")]
    lines += [line("S3", "R", "P3", "V"), line("D3", "P3", "T", "CV")]
    description = station(lines, [("P1", "duty", 100), ("P2", "duty", 100), ("P3", "standby", 100)])
    assert findings(description)["P3"].status == "no_data"


def test_submersible_pumps_need_no_suction_line():
    description = station(
        [line("D1", "P1", "T", "CV"), line("D2", "P2", "T", "CV")],
        [("P1", "duty", 100), ("P2", "standby", 100)],
        100,
    )
    description["pump_types"][0]["mounting"] = "submersible"
    assert {finding.actual.value for finding in findings(description).values()} == {100}


def test_a_point_past_the_curve_counts_only_as_far_as_the_curve_goes():
    description = example("two-plus-two")
    by_id(description, "T1").update(min_level=105, max_level=106)
    by_id(description, "G1")["design_flow"] = "1200 m3/h"
    # Two pumps at the curve's last point give 800 m3/h, which is 67 %.
    finding = findings(description)["P1"]
    assert finding.status == "no_data"
    by_id(description, "G1")["design_flow"] = "900 m3/h"
    finding = findings(description)["P1"]
    assert finding.status == "pass"
    assert "D1-V" in finding.message


def test_the_largest_standby_is_judged_at_the_speed_it_runs():
    description = ladder(["VV", "VV"], [1, 3], duty=1)
    description["pump_types"][0]["speed"] = "1500 rpm"
    by_id(description, "P2")["speed"] = "900 rpm"
    assert cases(description)["P1"].running == ["P3"]


@pytest.mark.parametrize(("name", "key"), [("G1", "station_loss"), ("SM1", "length"), ("SM2", "material")])
def test_a_missing_loss_does_not_hide_mains_that_are_too_narrow(name, key):
    description = example("two-plus-two")
    for main in ("DM1", "DM2"):
        by_id(description, main)["dn"] = 250
    assert findings(description)["DM1-V"].status == "fail"
    del by_id(description, name)[key]
    finding = findings(description)["DM1-V"]
    assert finding.status == "fail"
    # On 1000 m of DN 250, 175 m3/h a pump lose 25 m, and the curve leaves 21.8 m over the lift.
    assert finding.actual.value < 350 / 630 * 100


def test_without_the_mains_lengths_rated_flows_are_added():
    description = example("two-plus-two")
    for main in ("DM1", "DM2"):
        del by_id(description, main)["length"]
    finding = findings(description)["DM1-V"]
    assert finding.actual.value == 100
    assert "by the sum of rated flows" in finding.message


def test_a_repair_is_an_operating_case_like_any_other():
    facts = facts_of(example("two-plus-two"))
    [repair] = [each for each in repairs(facts.station, facts) if each.part.id == "DM1-V"]
    case = facts.get(supplies(repair, facts)[0], "case")
    flows = {point.part.id: facts.get(point, "flow") * 3600 for point in facts.get(case, "points")}
    assert flows == pytest.approx({"P3": 237, "P4": 237}, abs=1.5)


def test_the_order_of_lists_changes_nothing():
    description, rng = example("two-plus-two"), random.Random(1)
    expected = shares(description), cases(description)
    for key in ("lines", "pumps"):
        rng.shuffle(description[key])
    assert (shares(description), cases(description)) == expected


def test_like_states_are_solved_once(monkeypatch):
    calls = []
    solve = Row.solve
    monkeypatch.setattr(Row, "solve", lambda *args: calls.append(args) or solve(*args))
    assert len(shares(example("two-plus-two"))) == 24
    # Two pumps on all four mains, on one suction main, on one discharge main.
    assert len(calls) == 3
