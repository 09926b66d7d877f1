"""The second-lift guide's worked design (Ishim). Expected figures follow from the print."""

import pytest
from pytest import approx

import validator
from tests.stations import by_id, example, of_rule, with_status
from validator.analysis.facts import Facts
from validator.station.station import Station

PUMP = "Wilo-SCP 200/460 HA"


def check(data):
    return validator.check(data, ["guide"], lang="en")


def figures(report, rule, subject):
    finding = of_rule(report, f"guide/{rule}")[subject]
    return finding.actual.value, finding.limit.value


def warnings(report):
    return {(rule.removeprefix("guide/"), subject) for rule, subject in with_status(report, "warning")}


@pytest.fixture(scope="module")
def ishim():
    return check(example("ishim"))


FAULTS = {
    ("9.2/fire-flow", "station"): (75, 3 * 40 + 5),
    ("9.2/station-flow", "station"): (528.75, 453.75 + 125),
    # The guide finds them 1 m short. For each L/s less they gain 0.089 m, and the system needs 0.126 m less.
    ("9.2/pumps", "Г1"): (528.75 - 1 / (0.089 + 0.126), 528.75),
    ("7.1/velocity", "ВЛ1"): (0.59, 0.8),
    ("7.1/velocity", "ВЛ2"): (0.59, 0.8),
    ("6.2/duty-pumps", "station"): (2, 3),
    ("5/volume", "Бак"): (500, 537),
    ("4.3/min-hour", "station"): (291.67, 0.37 * 20_000 / 24),  # printed with 0.35 in place of 0.37
}


def test_only_the_real_faults_draw_a_warning(ishim):
    assert warnings(ishim) == FAULTS.keys()
    assert not with_status(ishim, "fail", "manual")


@pytest.mark.parametrize("fault", FAULTS, ids=" ".join)
def test_a_fault_shows_the_stated_figure_and_the_right_one(ishim, fault):
    assert figures(ishim, *fault) == approx(FAULTS[fault], rel=5e-3)


@pytest.mark.parametrize(
    ("rule", "subject", "printed"),
    [
        ("5/fires", "station", (3, 3)),
        ("5/outdoor-flow", "station", (40, 40)),
        ("5/fire-volume", "Бак", (75, 75)),
        ("5/dimensions", "Бак", (550, 537)),
        ("5/height", "Бак", (23, 23)),
        ("5/top-level", "Бак", (447.25, 447.25)),
        ("6.3/reserve", "Г1", (2, 2)),
        ("7.1/velocity", "НВ1", (1.82, 3)),
        ("7.1/one-line-out", "Г1", (1.18, 1.5)),
        ("7.2/one-main-out", "Г1", (2.54, 3)),
        ("8.3/lowest-level", "Бак", (441.36, 440)),
        ("8.6/design-flow", "Г1", (453 * 3.6, 1633.5)),
        ("9.2/tower-shut-off", "Бак", (422 + 15, 447.25 - 7)),
    ],
)
def test_printed_checks_are_reproduced(ishim, rule, subject, printed):
    assert figures(ishim, rule, subject) == approx(printed, rel=0.01)


@pytest.mark.parametrize(
    ("rule", "holder", "field", "slip", "printed"),
    [
        ("4.1/mean-day", "demand", "mean_day", "20000 m3/day", 25_000),
        ("4.1/max-day", "demand", "max_day", "33000 m3/day", 30_000),
        ("4.1/min-day", "demand", "min_day", "18000 m3/day", 20_000),
        ("4.2/max-hour-factor", "demand", "max_hour_factor", 1.3, 1.42),
        ("4.2/min-hour-factor", "demand", "min_hour_factor", 0.5, 0.37),
        ("4.3/max-hour", "demand", "max_hour", "1700 m3/h", 1787.5),
        ("5/regulating-volume", "Бак", "regulating_volume", "433 m3", 462),
        ("8.4/head", "Г1", "design_head", "59.34 m", 66.67),
        ("9.2/head", "Г1", "fire_head", "58 m", 61.31),
    ],
)
def test_a_slip_is_answered_with_the_printed_figure(ishim, rule, holder, field, slip, printed):
    assert {finding.status for finding in of_rule(ishim, f"guide/{rule}").values()} == {"pass"}
    data = example("ishim")
    (data.get(holder) or by_id(data, holder))[field] = slip
    [finding] = of_rule(check(data), f"guide/{rule}").values()
    assert (finding.status, finding.limit.value) == ("warning", approx(printed, rel=0.02))


@pytest.mark.parametrize(
    ("item", "fact", "printed"),
    [
        ("Г1", "static_lift", 51.25),
        ("Г1", "lowest_lift.static_lift", 37.36),
        ("Г1", "fire_case.static_lift", 26),
        ("Г1", "required_head", 66.67),
        ("Г1", "fire_case.required_head", 61.31),
        (PUMP, "specific_speed", 76.28),
    ],
)
def test_printed_lifts_and_heads(item, fact, printed):
    facts = Facts(Station.model_validate(example("ishim")))
    assert facts.get(facts.by_id[item], fact) == approx(printed, rel=1e-3)


def test_the_right_fire_flow_takes_more_head():
    data = example("ishim")
    data["fire"]["flow"] = "125 L/s"
    by_id(data, "Г1")["fire_flow"] = "578.75 L/s"
    by_id(data, "Башня")["in_fire"]["network_loss"]["at_flow"] = "578.75 L/s"
    report = check(data)
    assert {rule for rule, _ in warnings(report) if rule.startswith("9.2")} == {"9.2/head", "9.2/pumps"}
    assert figures(report, "9.2/head", "Г1") == approx((61.31, 64.9), abs=0.05)


def test_a_tower_below_the_fire_s_head_must_be_shut_off_and_then_gives_nothing():
    data = example("ishim")
    by_id(data, "Башня")["in_fire"]["network_loss"]["head"] = "19 m"
    assert ("9.2/tower-shut-off", "Бак") in warnings(check(data))
    by_id(data, "Бак")["tower"]["shut_off_in_fire"] = True
    report = check(data)
    assert ("9.2/tower-shut-off", "Бак") not in warnings(report)
    assert figures(report, "9.2/station-flow", "station")[1] == approx(504.17 + 125, abs=0.05)


def test_fire_pumps_take_the_place_of_the_others():
    data = example("ishim")
    data["pump_groups"] = [
        {"id": "Г1", "purpose": "domestic", "design_flow": "453.75 L/s"},
        {"id": "Г2", "purpose": "fire", "design_flow": "125 L/s"},
    ]
    assert figures(check(data), "9.2/station-flow", "station") == approx((125, 578.75))


def first_choice(**change):
    """Sections 6.7 and 6.8: the 444 mm impeller at the rough head. The guide gives only the middle point."""
    data = example("ishim")
    by_id(data, "Г1")["design_head"] = "59.34 m"
    by_id(data, PUMP)["impeller_diameter"] = "444 mm"
    by_id(data, PUMP)["curve"] = {
        "flow": {"unit": "m3/h", "values": [700, 838, 950]},
        "head": {"unit": "m", "values": [67, 61.7, 55]},
    }
    for pump in data["pumps"]:
        pump |= change
    return data


@pytest.mark.parametrize(
    ("rule", "field", "unit", "printed"),
    [("6.7/speed", "speed", "rpm", 1442), ("6.8/diameter", "trimmed_diameter", "mm", 432.74)],
)
def test_speed_and_trim_for_the_design_point(rule, field, unit, printed):
    as_printed = of_rule(check(first_choice(**{field: f"{printed} {unit}"})), f"guide/{rule}")
    assert {finding.status for finding in as_printed.values()} == {"pass"}
    too_low = of_rule(check(first_choice(**{field: f"{0.95 * printed} {unit}"})), f"guide/{rule}")["Н3"]
    # The printed crossing is read from a graph, and lies 1.2 % under the parabola.
    assert (too_low.status, too_low.limit.value) == ("warning", approx(printed, rel=0.01))


def test_a_design_point_beyond_the_curve_is_left_to_a_person():
    data = first_choice(speed="1442 rpm")
    by_id(data, "Г1")["design_head"] = "30 m"
    assert of_rule(check(data), "guide/6.7/speed")["Н1"].status == "manual"


def test_the_depth_of_the_mains_follows_from_the_profile():
    data = example("ishim")
    data["site"]["frost_depth"] = "1.9 m"
    data["route"] = {
        "buried": True,
        "profile": [
            {"id": "A", "chainage": "0 m", "ground_level": 410, "top_level": 408},
            {"id": "B", "chainage": "2 km", "ground_level": 417, "top_level": 415.2},
        ],
    }
    assert figures(check(data), "7.2/depth", "station") == approx((1.8 + 0.45, 1.9 + 0.5))


def test_the_lecture_s_advice_on_a_made_up_booster_with_a_header_tank():
    report = check(
        {
            "format": 1,
            "kind": "building_booster",
            "demand": {"max_hour": "10 m3/h"},
            "fire": {"indoor_flow": "5 L/s"},
            "pump_groups": [{"id": "G", "purpose": "domestic", "design_flow": "12 m3/h"}],
            "pump_types": [{"id": "K", "motor": {"power": "3 kW"}}],
            "pumps": [
                {"id": "P1", "type": "K", "group": "G", "role": "duty"},
                {"id": "P2", "type": "K", "group": "G", "role": "standby"},
            ],
            "tanks": [
                {
                    "id": "T",
                    "kind": "header",
                    "volume": "4 m3",
                    "regulating_volume": "1 m3",
                    "fire_volume": "3 m3",
                    "starts_per_hour": 3,
                }
            ],
        }
    )
    assert warnings(report) == {("L.1/volume", "T")}
    assert figures(report, "L.1/volume", "T") == approx((4, 1.2 * 1 + 3))
    assert figures(report, "L.1/cycling-volume", "G") == approx((1, 12 / (4 * 3)))
    assert figures(report, "L.1/fire-volume", "T") == approx((3, 2 * 2.5 * 600 / 1000))


def test_the_guide_s_velocities_are_not_asked_of_a_building():
    data = example("ishim") | {"kind": "building_booster"}
    assert {finding.status for finding in of_rule(check(data), "guide/7.1/velocity").values()} == {
        "not_applicable"
    }
