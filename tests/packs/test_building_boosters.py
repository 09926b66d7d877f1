"""СП 30.13330 on whole descriptions. Each expected figure is worked out beside its test."""

import copy

import pytest

import validator
from tests.stations import by_id, example, of_rule, with_status

OPEN = ("fail", "warning", "no_data")
DESIGN_HEAD, PUMPS = "sp30/13.11/design-head", "sp30/13.11/pumps"


@pytest.fixture
def booster():
    return example("building-booster")


@pytest.fixture
def sheet():
    return example("booster-data-sheet")


@pytest.fixture
def two_zones(booster):
    """The example with a second, higher zone that has a set of its own on the same inlet."""
    upper = {"id": "Верх", "level": 70, "max_second": "2 L/s", "max_hour": "4 m3/h"}
    booster["outlets"].append(by_id(booster, "Дом") | upper)
    by_id(booster, "Дом").update(max_second="4 L/s", max_hour="10 m3/h")
    booster["pump_groups"].append(by_id(booster, "G1") | {"id": "G2", "design_flow": "7 m3/h"})
    booster["pumps"].append(by_id(booster, "P1") | {"id": "P3", "group": "G2"})
    booster["lines"] += [
        {"id": "S3", "role": "pump_suction", "from": "A", "to": "P3", "fittings": []},
        {"id": "D3", "role": "pump_discharge", "from": "P3", "to": "Верх", "fittings": []},
    ]
    return booster


@pytest.fixture
def from_tank(booster):
    """The example drawing through two lines from a tank that stands high."""
    booster["sources"] = [{"id": "Ввод", "kind": "reservoir", "min_level": 18, "max_level": 20}]
    second = copy.deepcopy(by_id(booster, "SM")) | {"id": "SM2", "fittings": []}
    booster["lines"].append(second)
    return booster


def only(data, rule):
    [finding] = of_rule(validator.check(data), rule).values()
    return finding


def test_the_example_passes(booster):
    report = validator.check(booster)
    assert (report.verdict, with_status(report, *OPEN), report.notices) == ("pass", set(), [])


def test_the_faulty_twin_shows_its_faults_and_nothing_else():
    report = validator.check(example("building-booster-faulty"))
    assert with_status(report, "fail") == {
        ("sp30/13.9/capacity", "G1"),
        (DESIGN_HEAD, "G1"),
        ("sp30/13.16/suction-gauge", "P1"),
        ("sp30/13.17/check-valve-distance", "P2"),
        ("sp30/13.20/second-category", "station"),
        ("sp30/13.21/trip-alarm", "station"),
        ("sp30/13.22/between-pumps", "P1–P2"),
        ("sp30/14.17/cut-in-pressure", "Бак"),
    }
    assert with_status(report, "warning", "no_data") == {("sp30/14.16/hydropneumatic-tank", "Бак")}


def test_a_town_station_is_outside_the_code():
    report = validator.check(example("two-plus-two"), codes=["sp30"])
    assert {finding.status for finding in report.findings} == {"not_applicable"}


def test_the_data_sheet_is_short_at_the_guaranteed_head(sheet):
    report = validator.check(sheet)
    assert with_status(report, "fail") == {(DESIGN_HEAD, "УПД"), (PUMPS, "УПД")}
    finding = of_rule(report, DESIGN_HEAD)["УПД"]
    assert (finding.actual.value, finding.limit.value) == pytest.approx((23, 53.4 - 11.9))
    assert "34.9 m where 53.4 m" in finding.message


@pytest.mark.parametrize("flow", ["3.82 m3/h", "400 m3/h"])
def test_the_data_sheet_holds_exactly_at_the_highest_inlet_head(sheet, flow):
    sheet["sources"][0]["guaranteed_head"] = "30.4 m"
    sheet["pump_groups"][0]["design_flow"] = sheet["pump_types"][0]["rated_flow"] = flow
    assert (only(sheet, DESIGN_HEAD).status, only(sheet, PUMPS).status) == ("pass", "pass")


@pytest.mark.parametrize(("head", "status"), [("41.4 m", "fail"), ("60 m", "no_data")])
def test_without_pipework_a_head_can_fail_but_not_pass(sheet, head, status):
    del sheet["lines"]
    sheet["pump_groups"][0]["design_head"] = head
    assert only(sheet, DESIGN_HEAD).status == status


@pytest.mark.parametrize(
    ("rated_flow", "rated_head", "status"),
    [(5, 45, "pass"), (5, 40, "no_data"), (3, 45, "no_data"), (3, 40, "fail")],
)
def test_a_rated_point_decides_on_one_side_only(sheet, rated_flow, rated_head, status):
    # The duty is 3.82 m³/h at 41.5 m.
    sheet["pump_types"][0].update(rated_flow=f"{rated_flow} m3/h", rated_head=f"{rated_head} m")
    finding = only(sheet, PUMPS)
    assert (finding.status, finding.missing) == (status, ["/pump_types/0/curve"] * (status == "no_data"))


def test_a_slowed_pump_needs_its_curve(sheet):
    sheet["pump_types"][0]["rated_head"] = "45 m"
    sheet["pumps"][0]["speed"] = "2400 rpm"
    assert only(sheet, PUMPS).status == "no_data"


def test_formula_19_adds_height_losses_and_free_head_and_takes_off_the_mains(booster):
    flow = 15 / 3600
    mains = 0.00179 * flow**1.9 / 0.08**5.1 * (8 + 6) * 1.3
    losses = 6.5 * (flow / 0.0052) ** 2 + 2 + mains
    assert only(booster, DESIGN_HEAD).limit.value == pytest.approx(37.2 + losses + 20 - 24, abs=0.01)


def test_the_loss_in_the_building_is_never_taken_as_nil(booster):
    del by_id(booster, "Дом")["network_loss"]
    assert only(booster, DESIGN_HEAD).missing == ["/outlets/0/network_loss"]


def test_a_combined_set_is_checked_at_the_hose_valve(booster):
    by_id(booster, "G1").update(purpose="domestic_fire", fire_flow="20 m3/h")
    # The pump gives about 41 m at 20 m³/h. The need is 35.2 + 2 − 24 + about 12 of losses + the free head.
    for free_head, status in (("10 m", "pass"), ("20 m", "fail")):
        house = by_id(booster, "Дом")
        house["in_fire"] = {"level": 35.2, "free_head": free_head, "network_loss": house["network_loss"]}
        assert only(booster, "sp30/13.11/pumps-in-fire").status == status


def test_without_its_tank_the_set_needs_the_peak_second_and_a_converter(booster):
    booster["tanks"] = []
    report = validator.check(booster)
    assert with_status(report, *OPEN) == {("sp30/13.9/capacity", "G1"), ("sp30/13.13/converter", "G1")}
    assert of_rule(report, "sp30/13.9/capacity")["G1"].limit.value == pytest.approx(5.2 * 3.6)


@pytest.mark.parametrize(
    ("change", "usable"),
    [
        ({"regulating_volume": "10 L"}, 0.01),
        ({"volume": "24 L"}, 0.024 * (0.82 - 0.63) / (0.82 + 0.101325)),
        ({"max_pressure": "0.63 MPa"}, 0),
    ],
)
def test_a_token_tank_does_not_lower_the_capacity(booster, change, usable):
    by_id(booster, "Бак").update(change)
    finding = only(booster, "sp30/13.9/tank")
    assert finding.status == "fail"
    assert (finding.actual.value, finding.limit.value) == pytest.approx((usable, 15 / (4 * 10)), rel=1e-3)


def test_a_tank_lowers_the_flow_but_not_the_losses(booster):
    by_id(booster, "G1")["design_head"] = "39.6 m"
    by_id(booster, "G1")["station_loss"]["head"] = "0.1 m"
    assert only(booster, DESIGN_HEAD).status == "pass"
    finding = only(booster, "sp30/13.11/peak-second")
    assert (finding.status, finding.limit.value) == ("fail", pytest.approx(37.2 + 6.5 + 20 - 24))


@pytest.mark.parametrize(("converter", "status"), [(True, "pass"), (False, "no_data")])
def test_a_speed_controlled_set_may_have_head_to_spare(booster, converter, status):
    booster["sources"][0].update(guaranteed_head="55 m", max_head="60 m")
    by_id(booster, "P1")["converter"] = {"present": converter}
    assert only(booster, PUMPS).status == status


def test_a_set_described_as_a_fire_station_is_checked_too(booster):
    booster |= {"kind": "fire", "fire": {"indoor_flow": "5 L/s"}}
    by_id(booster, "G1")["purpose"] = "fire"
    finding = only(booster, "sp30/13.11/fire-flow")
    assert (finding.status, finding.actual.value) == ("fail", pytest.approx(15 / 3.6))


def test_tank_volumes(booster):
    assert only(booster, "sp30/14.8/cycling-volume").limit.value == pytest.approx(15 / (4 * 10))
    # The design's own ratio, 0.731 / 0.921 = 0.794, is under the clause's 0.8.
    assert only(booster, "sp30/14.16/hydropneumatic-tank").limit.value == pytest.approx(1.2 * 0.4 / 0.2)


def test_a_narrow_pressure_range_needs_a_larger_tank(booster):
    by_id(booster, "Бак")["max_pressure"] = "0.7 MPa"
    usable = (0.7 - 0.63) / (0.7 + 0.101325)
    finding = only(booster, "sp30/14.16/hydropneumatic-tank")
    assert (finding.status, finding.limit.value) == ("warning", pytest.approx(1.2 * 0.4 / usable, rel=1e-3))


def test_equal_pressures_do_not_pass(booster):
    by_id(booster, "Бак")["max_pressure"] = "0.63 MPa"
    assert only(booster, "sp30/14.16/hydropneumatic-tank").status == "manual"


def test_the_small_vessel_of_a_speed_controlled_set_is_not_sized(booster):
    booster["tanks"] = [{"id": "Бак", "kind": "hydropneumatic", "volume": "24 L"}]
    by_id(booster, "P1")["converter"] = {"present": True}
    by_id(booster, "G1").update(design_flow="5.2 L/s", design_head="44 m")
    assert with_status(validator.check(booster), *OPEN) == set()


def test_such_a_vessel_does_not_excuse_a_set_sized_for_the_hour(booster):
    booster["tanks"] = [{"id": "Бак", "kind": "hydropneumatic", "volume": "24 L"}]
    by_id(booster, "P1")["converter"] = {"present": True}
    assert only(booster, "sp30/13.9/capacity").missing == ["/tanks/0/regulating_volume"]


def test_a_header_tank_makes_up_for_pumps_below_the_peak_hour(booster):
    booster["demand"].update(max_day="240 m3/day", max_hour="20 m3/h")
    by_id(booster, "G1")["design_flow"] = "10 m3/h"
    booster["tanks"] = [{"id": "Бак", "kind": "header", "volume": "70 m3", "regulating_volume": "60 m3"}]
    # Sorted demand falls evenly from 20 m³/h to nil: the triangle above 10 m³/h is 12 h by 10 m³/h.
    assert only(booster, "sp30/14.8/storage-volume").limit.value == pytest.approx(12 * 10 / 2)
    assert only(booster, "sp30/14.16/open-tank").limit.value == pytest.approx(1.1 * 60)
    assert only(booster, "sp30/13.9/capacity").status == "manual"


def test_each_zone_is_held_to_its_own_peak_and_tank(two_zones):
    found = of_rule(validator.check(two_zones), "sp30/13.9/capacity")
    assert (found["G1"].status, found["G1"].limit.value) == ("pass", pytest.approx(10))
    assert (found["G2"].status, found["G2"].limit.value) == ("fail", pytest.approx(2 * 3.6))


def test_with_two_zones_a_tank_must_name_its_own(two_zones):
    del by_id(two_zones, "Бак")["outlet"]
    assert of_rule(validator.check(two_zones), "sp30/13.9/capacity")["G2"].missing == ["/tanks/0/outlet"]


@pytest.mark.parametrize(("fed_from", "status"), [("A", "pass"), ("B", "fail")])
def test_a_set_fed_by_another_is_a_cascade(two_zones, fed_from, status):
    by_id(two_zones, "S3")["from"] = fed_from
    report = validator.check(two_zones)
    found = of_rule(report, "sp30/13.10/no-cascade")
    assert (found["G1"].status, found["G2"].status) == ("pass", status)
    assert of_rule(report, "sp30/13.10/one-zone")["G1"].status == "pass"


def test_one_set_may_not_serve_two_zones(booster):
    booster["outlets"].append(by_id(booster, "Дом") | {"id": "Низ", "level": 10})
    booster["lines"].append(by_id(booster, "DM") | {"id": "DM2", "to": "Низ", "fittings": []})
    assert only(booster, "sp30/13.10/one-zone").status == "fail"


def test_weak_mains_need_a_break_tank(booster):
    booster["sources"][0]["guaranteed_head"] = "4 m"
    assert only(booster, "sp30/13.14/break-tank").status == "fail"


def test_a_tank_needs_two_suction_lines(from_tank):
    assert only(from_tank, "sp30/13.24/suction-lines").status == "pass"
    from_tank["lines"].pop()
    assert only(from_tank, "sp30/13.24/suction-lines").status == "fail"


def test_each_suction_line_must_pass_the_fire_flow_too(from_tank):
    # DN 50 loses 0.00179 · q^1.9 / 0.05^5.1 · 10.4 m: 2.4 m at 15 m³/h, 4.9 m at 22 m³/h.
    # The pump has about 8 m to spare at the first, and 2.4 m at the second in the fire.
    by_id(from_tank, "SM2")["dn"] = 50
    assert only(from_tank, "sp30/13.24/one-line-out").status == "pass"
    by_id(from_tank, "G1").update(purpose="domestic_fire", fire_flow="22 m3/h")
    house = by_id(from_tank, "Дом")
    house["in_fire"] = {"level": 26.5, "free_head": "10 m", "network_loss": house["network_loss"]}
    assert only(from_tank, "sp30/13.11/pumps-in-fire").status == "pass"
    assert only(from_tank, "sp30/13.24/one-line-out").status == "fail"
