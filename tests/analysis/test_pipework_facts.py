import pytest

import validator
from tests.schemes import fact, facts_of, ladder, line, station
from tests.stations import by_id, example
from validator.analysis.unknown import Unknown


def one_pump(*lines):
    return station([line("S", "R", "P", "V"), *lines], [("P", "duty", 100)])


def statuses(description, rule):
    report = validator.check(description, [rule.split("/")[0]])
    assert not report.errors
    return {finding.subject: finding.status for finding in report.findings if finding.rule == rule}


def test_the_sketch_fails_nothing_that_it_leaves_out():
    assert not [
        each.rule for each in validator.check(example("two-plus-two")).findings if each.status == "fail"
    ]


@pytest.mark.parametrize(
    ("fittings", "expected"),
    [
        ("CIV", True),
        ("RXCIBV", True),
        ("ICV", False),
        ("CVI", False),
        ("VIC", False),
        ("CVIV", False),
        ("CI", False),
    ],
)
def test_insert_between_valves(fittings, expected):
    assert fact(one_pump(line("D", "P", "T", fittings)), "P", "discharge.insert_between_valves") is expected


@pytest.mark.parametrize(
    ("fittings", "before", "after"),
    [("CV", False, True), ("VC", True, False), ("VCV", True, True), ("V", False, False)],
)
def test_shut_off_against_check_valve(fittings, before, after):
    description = one_pump(line("D", "P", "T", fittings))
    assert fact(description, "P", "discharge.shut_off_before_check_valve") is before
    assert fact(description, "P", "discharge.shut_off_after_check_valve") is after


def test_a_pumps_pipework_may_be_several_lines():
    description = one_pump(
        line("D1", "P", "j", "XC", length="2 m"), line("D2", "j", "T", "IV", pressure_gauge=True)
    )
    assert fact(description, "D2", "run.insert_between_valves") is True
    assert fact(description, "P", "discharge.has_gauge") is True
    del by_id(description, "D2")["fittings"]
    assert fact(description, "P", "discharge.has_shut_off").missing == ("/lines/2/fittings",)


def test_a_valve_beyond_a_branch_is_not_the_pumps():
    description = example("two-plus-two")
    by_id(description, "D1")["fittings"].pop()
    assert fact(description, "P1", "discharge.has_shut_off") is False
    assert [pump.id for pump in fact(description, "P1", "stopped_with")] == ["P2"]


@pytest.mark.parametrize(("second", "expected"), [("V", True), ("", False)])
def test_each_fork_of_a_pumps_pipework_needs_its_valve(second, expected):
    own = "pump_discharge"
    description = one_pump(
        line("D", "P", "j", "C", own), line("D1", "j", "T", "V", own), line("D2", "j", "T", second, own)
    )
    assert fact(description, "P", "discharge.shut_off_after_check_valve") is expected


def test_distance_from_flexible_insert_to_check_valve():
    description = one_pump(line("D1", "P", "j", "X", length="1 m"), line("D2", "j", "T", "CV"))
    by_id(description, "D1-X1")["position"] = "0.2 m"
    by_id(description, "D2-C1")["position"] = "0.5 m"
    assert fact(description, "P", "discharge.check_valve_distance") == pytest.approx(1.3)


@pytest.mark.parametrize(
    ("name", "label", "rule", "spoil"),
    [
        ("S1", "suction_header", "tkp200/8.2.4/slope", {"slope": "1‰"}),
        ("SM1", "discharge_main", "tkp200/8.2.4/slope", {"slope": "1‰"}),
        ("D1", "discharge_header", "tkp200/8.3.3/insert", {"fittings": []}),
    ],
)
def test_a_wrong_role_hides_no_breach(name, label, rule, spoil):
    description = example("two-plus-two")
    by_id(description, name).update(spoil, role=label)
    assert statuses(description, rule)[name] == "fail"


def test_a_header_is_known_by_its_pumps():
    description = example("two-plus-two")
    by_id(description, "DH2").update(role="discharge_main", laying="outside")
    assert statuses(description, "sp31/10.13/headers-indoors") == {"SH1": "pass", "DH1": "fail"}


@pytest.mark.parametrize(
    ("between", "divided", "paired"),
    [(["", ""], False, False), (["V", "V"], True, False), (["", "VIV"], True, True)],
)
def test_header_valves(between, divided, paired):
    facts = facts_of(ladder(between, [1, 3], duty=2))
    headers = facts.get(facts.station, "headers")
    assert [facts.need(each, "divided", "divided_by_pair") for each in headers] == [[divided, paired]] * 2


def test_valves_do_not_divide_a_header_that_a_ring_bypasses():
    description = ladder(["VV"], [1, 2], duty=1)
    description["lines"].append(line("Ring", "b1", "b2", "", "discharge_header"))
    assert statuses(description, "tkp200/8.3.4/header-valves") == {"DH1": "fail"}


def test_mains_that_merge_count_as_one():
    description = example("two-plus-two")
    assert fact(description, "G1", "discharge_line_count") == 2
    for name in ("DM1", "DM2"):
        by_id(description, name)["to"] = "j"
    description["lines"].append(line("DM3", "j", "T1", "", "discharge_header"))
    assert fact(description, "G1", "discharge_line_count") == 1
    assert fact(description, "G1", "suction_line_count") == 2


def test_another_groups_main_does_not_count():
    lines = [
        line(f"{side}{n}", *ends)
        for n in (1, 2)
        for side, ends in (("S", ("R", f"P{n}")), ("D", (f"P{n}", "T")))
    ]
    description = station(lines, [("P1", "duty", 100), ("P2", "duty", 100)])
    assert fact(description, "G", "suction_line_count") == 2
    assert fact(description, "P1", "shares_suction") is False
    description["pump_groups"].append({"id": "F"})
    by_id(description, "P2")["group"] = "F"
    assert fact(description, "G", "suction_line_count") == 1
    assert fact(example("two-plus-two"), "P1", "shares_suction") is True


def test_one_suction_line_out():
    description = example("two-plus-two")
    assert statuses(description, "sp31/10.6/one-line-out") == {"G1": "pass"}
    by_id(description, "SM2")["dn"] = 200
    assert statuses(description, "sp31/10.6/one-line-out") == {"G1": "fail"}


def test_a_pumps_own_line_from_the_source_is_a_suction_line_too():
    description = example("two-plus-two")
    description["lines"] = [each for each in description["lines"] if each["id"][:2] not in ("SM", "SH")]
    for n in range(1, 5):
        by_id(description, f"S{n}")["from"] = "R1"
    assert statuses(description, "sp31/10.6/one-line-out") == {"G1": "pass"}
    for name in ("P3", "P4"):
        by_id(description, name)["role"] = "duty"
    by_id(description, "G1")["design_flow"] = "830 m3/h"
    assert statuses(description, "sp31/10.6/one-line-out") == {"G1": "fail"}


def test_a_drain_serves_the_side_of_the_valve_that_it_is_on():
    description = example("two-plus-two")
    rule, section = "tkp200/8.1.11/drain", "D1-V–S1-V"
    assert statuses(description, rule)[section] == "no_data"
    by_id(description, "S1-V")["drains"] = "before"
    by_id(description, "D1-V")["drains"] = "after"
    assert statuses(description, rule)[section] == "fail"
    by_id(description, "S1-V")["drains"] = "both"
    assert statuses(description, rule)[section] == "pass"


def test_a_change_of_size_without_a_listed_reducer_is_left_to_a_person():
    description, rule = example("two-plus-two"), "tkp200/8.2.4/reducers"
    description["pump_types"][0]["suction_dn"] = 200
    assert statuses(description, rule)["S1"] == "manual"
    by_id(description, "S1")["fittings"].append({"id": "S1-R", "kind": "reducer", "shape": "concentric"})
    assert statuses(description, rule)["S1"] == "fail"


def test_levels_against_the_water():
    description = example("two-plus-two")
    by_id(description, "SM1")["inlet"] = {"level": 102.4}
    by_id(description, "P1")["axis_level"] = 102.8
    assert fact(description, "SM1", "submergence") == pytest.approx(0.6)
    assert fact(description, "P1", "suction_lift") == pytest.approx(-0.2)
    assert isinstance(fact(description, "P1", "flooded"), Unknown)
    description["pump_types"][0]["casing_height"] = "200 mm"
    assert fact(description, "P1", "flooded") is True
    by_id(description, "P1")["axis_level"] = 104
    assert (fact(description, "P1", "flooded"), fact(description, "P1", "has_inlet_head")) == (False, True)


def test_a_pump_draws_only_from_the_sources_that_reach_it():
    description = one_pump(line("D", "P", "T"))
    description["sources"].append({"id": "R2"})
    assert [source.id for source in fact(description, "P", "sources")] == ["R"]


@pytest.mark.parametrize(
    ("fires", "axis", "status"), [(1, 102.7, "pass"), (2, 102.7, "fail"), (2, 102.2, "pass")]
)
def test_flooding_from_a_fire_reserve_under_the_lowest_level(fires, axis, status):
    description = example("two-plus-two") | {"fire": {"fires": fires}}
    description["pump_types"][0]["casing_height"] = "300 mm"
    by_id(description, "R1")["fire_level"] = 102
    by_id(description, "P1")["axis_level"] = axis
    assert statuses(description, "sp31/10.4/flooded")["P1"] == status


def reserve(category, duty, standby, stored=(), fire=0):
    roles = [("duty", duty), ("standby", standby), ("stored", stored), ("duty", [100] * fire)]
    pumps = [(role, flow) for role, flows in roles for flow in flows]
    description = station([], [(f"P{n}", *pump) for n, pump in enumerate(pumps)], category=category)
    del description["lines"]
    if fire:
        description["pump_groups"].append({"id": "F", "purpose": "fire"})
        for pump in description["pumps"][-fire:]:
            pump["group"] = "F"
    return description


@pytest.mark.parametrize(
    ("description", "status", "actual"),
    [
        (reserve("I", [100] * 2, [100] * 2), "pass", 2),
        (reserve("I", [100] * 2, [100], [100]), "fail", 1),
        (reserve("I", [100, 50], [100, 50]), "fail", 1),
        (reserve("II", [100] * 6, [100]), "pass", 1),
        (reserve("II", [100] * 7, [100]), "fail", 1),
        (reserve("II", [100] * 7, [100], [100]), "pass", 1),
        (reserve("II", [100] * 7, [100], [50]), "fail", 1),
        (reserve("II", [100] * 6, [100], fire=1), "fail", 1),
        (reserve("III", [100] * 7, [100]), "manual", None),
    ],
)
def test_table_24(description, status, actual):
    findings = validator.check(description, ["sp31"]).findings
    [finding] = [each for each in findings if each.rule == "sp31/10.3/reserve" and each.subject == "G"]
    assert (finding.status, finding.actual and finding.actual.value) == (status, actual)


@pytest.mark.parametrize(("stored", "status"), [([50], "pass"), ([100], "fail")])
def test_a_smaller_pump_needs_its_own_spare(stored, status):
    assert statuses(reserve("II", [100, 50], [100], stored), "sp31/10.3/smaller-spare") == {"G": status}
