"""The textbook's stations against its advice. Expected figures are worked out from the book's data."""

from pathlib import Path

import pytest
import yaml

import validator

EXAMPLES = Path(__file__).parents[2] / "examples"


def findings(description):
    report = validator.check(description, ["textbook"], lang="en")
    assert not report.errors
    assert all(finding.level == "recommended" for finding in report.findings)
    return {(finding.rule.removeprefix("textbook/"), finding.subject): finding for finding in report.findings}


def rules_with(status, found):
    return {rule for (rule, _), finding in found.items() if finding.status == status}


def example(name):
    return yaml.safe_load((EXAMPLES / f"{name}.station.yaml").read_text("utf-8"))


@pytest.fixture(scope="module")
def irrigation():
    return findings(EXAMPLES / "irrigation.station.yaml")


@pytest.mark.parametrize(
    ("rule", "subject", "status", "actual", "limit"),
    [
        ("II.1/impeller-under-water", "Н3", "pass", 2.9, 0),
        ("IX.3/design-flow", "Г1", "pass", 5 * 3.5 * 3600, 17.5 * 3600),
        ("IX.3/forced-flow", "station", "pass", 5 * 3.5 * 3600, 17.5 * 3600),
        ("IX.3/reserve", "Г1", "manual", 0, 1),  # no standby, but the blades turn
        ("IX.5/forebay-flare", "station", "pass", 31.89, 45),  # 2·atan(10 / 35)
        ("IX.5/forebay-slope", "station", "pass", 200, 200),
        ("IX.5/forebay-front", "station", "warning", 22.5 / 2.5, 3.6),
        ("IX.9/main-for-each-pump", "Г1", "pass", 5, 5),  # the route is 33 m
        ("IX.9/two-mains", "station", "pass", 5, 2),
        ("IX.9/pumps-per-main", "Г1", "pass", 5, 15),
    ],
)
def test_figures_of_the_irrigation_station(irrigation, rule, subject, status, actual, limit):
    finding = irrigation[rule, subject]
    assert finding.status == status
    assert (finding.actual.value, finding.limit.value) == pytest.approx((actual, limit), rel=1e-3)


def test_the_wide_forebay_is_the_irrigation_station_s_only_warning(irrigation):
    assert rules_with("warning", irrigation) == {"IX.5/forebay-front"}
    assert {"VII.2/vertical-units", "VII.6/own-suction"} <= rules_with("pass", irrigation)
    assert {"X.1/gravity-outlet", "IX.4/sill"} <= rules_with("not_applicable", irrigation)


def test_what_the_book_omits_is_asked_for(irrigation):
    assert irrigation["IX.4/rack", "station"].missing == ["/headworks/rack/present"]
    assert "/pump_types/0/casing_height" in irrigation["VII.8/priming", "station"].missing
    assert "/reclamation/outfall/backflow_stop" in irrigation["IX.11/backflow", "station"].missing
    assert irrigation["II.15/cavitation", "Н1"].status == "no_data"


def test_the_drainage_station():
    found = findings(EXAMPLES / "drainage.station.yaml")
    assert rules_with("pass", found) == {"X.1/gravity-outlet", "IX.4/gates", "IX.4/rack", "IX.11/backflow"}
    assert rules_with("manual", found) == {"X.6/in-dike"}
    assert not rules_with("warning", found)


@pytest.mark.parametrize(
    ("flows", "warnings"),
    [
        ((1, 3, 3), set()),
        ((1, 2, 2, 2), set()),
        ((1, 2), {"X.3/three-units"}),
        ((2, 2, 2), {"X.3/small-unit"}),
    ],
)
def test_the_book_s_sets_of_drainage_units(flows, warnings):
    station = example("drainage")
    station["reclamation"] |= {"critical": True, "regulating_basin": False}
    station["pump_types"] = [
        {"id": f"T{flow}", "rated_flow": f"{flow} m3/s", "adjustable_blades": False} for flow in set(flows)
    ]
    station["pumps"] = [
        {"id": f"P{at}", "type": f"T{flow}", "group": "Г1", "role": "duty", "converter": {"present": False}}
        for at, flow in enumerate(flows)
    ]
    found = findings(station)
    assert rules_with("warning", found) == warnings
    assert {"X.3/three-units", "X.3/small-unit"} - warnings <= rules_with("pass", found)


def test_the_river_intake_of_figure_141():
    """Its sill is 1.7 m above the bed, and the top of its ports 1 m below the lowest water."""
    found = findings(
        {
            "format": 1,
            "kind": "first_lift",
            "sources": [{"id": "R", "kind": "river", "min_level": 0}],
            "headworks": {"port_top_level": -1, "sill_level": -3, "bed_level": -4.7},
        }
    )
    sill, ports = found["IX.4/sill", "station"], found["IX.4/port-depth", "R"]
    assert (sill.status, ports.status) == ("pass", "pass")
    assert (sill.actual.value, ports.actual.value) == pytest.approx((1.7, 1))
