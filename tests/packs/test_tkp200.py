import pytest

import validator
from tests.stations import by_id, example, example_path, of_rule, with_status
from validator.engine.library import library

PACK = library().pack("tkp200")
MUST_BE_AUTOMATIC = """
    5.2.6 5.3.11 5.3.13 5.4.2 7.1.4.4 7.2.2 7.2.3 7.2.7 7.2.8 7.3.5 7.3.7 7.3.8.2 7.3.8.3 8.1.2 8.1.5
    8.1.6 8.1.7 8.1.9 8.1.11 8.2.1 8.2.3 8.2.4 8.2.5 8.2.6 8.2.8 8.2.9 8.2.10 8.3.1 8.3.2 8.3.3 8.3.4
    8.3.5 8.3.6 8.3.7 8.3.8 10.1.6 10.3.3 10.3.5 10.3.6 10.3.7 10.3.9 10.3.11 10.3.12 10.3.14 11.5 12.2.3
    12.2.5 13.2.2 13.3 13.6 13.7.2 В.1.4 В.1.6 В.1.8 В.1.9 Г.1.5 Г.1.7
"""
# The last number under each heading of the code's text. Г.2.2 and Д.3, for instance, are headings only.
LAST_CLAUSES = """
    4.5 5.1.3 5.2.7 5.3.14 5.4.6 6.5 7.1.8 7.1.3.2 7.1.4.5 7.2.8 7.3.8 7.3.8.3 8.1.12 8.2.10 8.3.9 9.5
    10.1.6 10.1.3.3 10.2.4 10.3.16 11.5 12.1.10 12.2.5 13.1.9 13.2.4 13.4.2 13.5.2 13.7.3 14.4 А.2 А.2.4
    Б.1.8 Б.2.3 Б.2.1.8 Б.2.2.11 Б.2.3.5 В.1.9 В.2.5 В.3.4 В.4.11 В.5.13 Г.1.8 Г.2.1.4 Г.2.2.4 Д.2 Д.3.2
    Д.4.2
"""
UNDIVIDED_SECTIONS = {"13.3", "13.6", "В.2", "В.5"}
# Rule and subject, with the design's value and the limit where the fault is a number.
FAULTS = {
    ("7.3.8.3/converter-power", "P1"): (132, 160),
    ("10.3.9/foundation-width", "P4"): (1000, 900 + 150),
    ("8.2.4/slope", "SM1"): (3, 5),
    ("8.2.3/submergence", "SM2"): (148.6 - 148.3, 0.5),
    ("8.1.6/floor-clearance", "SH1"): (350, 400),
    ("8.3.3/insert", "D2"): None,
    ("8.2.4/reducers", "S3"): None,
    ("8.3.5/paired-valves", "DH1"): None,
    ("8.1.5/repair", "DH2-V1"): (0, 70),
    ("8.3.7/flow-meter", "DM2"): None,
    ("13.3/exits", "station"): (1, 2),
    ("10.3.5/passage-around-unit", "station"): ((2.3 - 1.1) / 2, 0.7),
    ("10.3.14/sump-depth", "station"): (0.5, 0.7),
}


@pytest.fixture(scope="module")
def sound():
    return validator.check(example_path("second-lift"))


@pytest.fixture(scope="module")
def faulty():
    return validator.check(example_path("second-lift-faulty"))


def test_the_ledger_lists_every_numbered_clause():
    numbered = set(UNDIVIDED_SECTIONS)
    for clause in LAST_CLAUSES.split():
        heading, _, last = clause.rpartition(".")
        numbered |= {f"{heading}.{number}" for number in range(1, int(last) + 1)}
    assert set(PACK.spec.clauses) == numbered


def test_the_measurable_clauses_have_checks_of_their_own():
    assert set(MUST_BE_AUTOMATIC.split()) <= {rule.spec.clause for rule in PACK.rules if rule.check}


def test_the_annexes_only_advise_and_every_rule_has_a_remedy():
    assert {rule.spec.level for rule in PACK.rules if rule.spec.clause[0].isalpha()} == {"recommended"}
    assert [rule.id for rule in PACK.rules if rule.spec.remedy is None] == []


def test_the_complete_station_passes(sound):
    assert sound.verdict == "pass"
    assert with_status(sound, "fail", "warning", "no_data") == set()


def test_each_fault_is_found_and_nothing_else(faulty):
    assert faulty.verdict == "fail"
    assert with_status(faulty, "fail") == {(f"tkp200/{rule}", subject) for rule, subject in FAULTS}
    assert with_status(faulty, "warning", "no_data") == {("tkp200/10.3.12/gate-height", "station")}


@pytest.mark.parametrize(("rule", "subject"), [fault for fault, figures in FAULTS.items() if figures])
def test_a_fault_is_reported_with_its_figures(faulty, rule, subject):
    finding = of_rule(faulty, f"tkp200/{rule}")[subject]
    assert (finding.actual.value, finding.limit.value) == pytest.approx(FAULTS[rule, subject])


@pytest.mark.parametrize(
    ("rule", "shown"),
    [
        ("8.2.7/velocity", "Highest over DN 250 up to DN 800"),
        ("8.3.1/velocity", "Lowest over DN 250 up to DN 800"),
        ("10.2.1/passages", "Narrowest to a wall — 1.5 m"),
        ("10.3.2/lifting-gear", "1.9 t"),
    ],
)
def test_a_deferred_clause_asks_first_and_then_gives_figures(sound, rule, shown):
    [finding] = of_rule(sound, f"tkp200/{rule}").values()
    question, _, rest = finding.message.partition("?")
    assert finding.status == "manual"
    assert "TKP 45-4.01-32" in question
    assert "SP 31.13330" in rest
    assert shown in rest


@pytest.mark.parametrize(
    ("path", "change", "broken"),
    [
        ("hall.crane", {"capacity": "1 t"}, "10.3.8/capacity"),
        ("hall", {"height": "6 m"}, "10.3.3/roof-height"),
        ("hall", {"staffed": True}, "13.7.2/hall-temperature"),
        ("E2", {"x": "10 m"}, "10.2.2/equipment-fits"),
        ("E1", {"x": "-0.5 m"}, "10.2.2/equipment-fits"),
        ("demand", {"max_day": "30000 m3/day"}, "7.2.2/peak-day"),
        ("building", {"underground_length": "15 m", "underground_exits": 1}, "13.3/exits"),
    ],
)
def test_one_change_breaks_one_rule(path, change, broken):
    station = example("second-lift")
    key, _, inner = path.partition(".")
    part = station[key] if key in station else by_id(station, key)
    (part[inner] if inner else part).update(change)
    assert with_status(validator.check(station), "fail", "no_data") == {(f"tkp200/{broken}", "station")}


def test_the_fixed_rules_judge_the_promised_subjects():
    report = validator.check(example_path("two-plus-two"), codes=["tkp200"])

    def numbered(*patterns, count=4):
        return {pattern.format(n) for pattern in patterns for n in range(1, count + 1)}

    valves = numbered("S{}-V", "D{}-C", "D{}-V") | numbered("SM{}-V", "DM{}-V", "SH2-V{}", "DH2-V{}", count=2)
    promised = {
        "8.2.4/slope": (numbered("S{}") | {"SM1", "SM2"}, "‰"),
        "8.1.6/floor-clearance": (numbered("S{}", "D{}") | numbered("SH{}", "DH{}", count=3), "mm"),
        "8.3.3/insert": (numbered("D{}"), None),
        "8.3.3/insert-size": (numbered("D{}-I"), None),
        "8.1.5/repair": (numbered("P{}") | valves, "%"),
        "7.2.2/design-flow": ({"G1"}, "m3/h"),
    }
    assert with_status(report, "fail") == set()
    for rule, (subjects, unit) in promised.items():
        findings = of_rule(report, f"tkp200/{rule}")
        assert set(findings) == subjects
        assert {finding.status for finding in findings.values()} == {"pass"}
        assert unit is None or {finding.actual.unit for finding in findings.values()} == {unit}


@pytest.mark.parametrize(("role", "status"), [("pump_suction", "fail"), (None, "no_data")])
def test_a_pumps_suction_line_in_two_pieces_is_not_taken_for_a_header(role, status):
    data = example("two-plus-two")
    by_id(data, "S2")["from"] = "A1"
    by_id(data, "S1").update(to="J", slope="1 ‰", role=role)
    data["lines"].append({"id": "S1b", "role": "pump_suction", "from": "J", "to": "P1", "slope": "6 ‰"})
    assert of_rule(validator.check(data), "tkp200/8.2.4/slope")["S1"].status == status


def test_a_pumps_discharge_line_in_two_pieces_needs_its_insert():
    data = example("two-plus-two")
    by_id(data, "D2")["to"] = "B1"
    by_id(data, "D1")["from"] = "J"
    del by_id(data, "D1")["fittings"][1]
    nozzle = {"id": "D1a", "role": "pump_discharge", "from": "P1", "to": "J", "dn": 200, "fittings": []}
    data["lines"].append(nozzle)
    assert of_rule(validator.check(data), "tkp200/8.3.3/insert")["D1"].status == "fail"


def test_a_fire_station_is_within_the_code():
    data = example("two-plus-two") | {"kind": "fire"}
    by_id(data, "SM1")["slope"] = "3 ‰"
    assert of_rule(validator.check(data, ["tkp200"]), "tkp200/8.2.4/slope")["SM1"].status == "fail"


def test_the_slope_of_a_main_written_backwards_does_not_pass():
    data = example("two-plus-two")
    by_id(data, "SM1").update({"from": "A1", "to": "R1"})
    assert validator.check(data).verdict == "error"
    del by_id(data, "SM1")["role"]
    assert of_rule(validator.check(data), "tkp200/8.2.4/slope")["SM1"].missing == ["/lines/0/role"]
