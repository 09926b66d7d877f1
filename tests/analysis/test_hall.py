"""From a described hall to findings. Every expected width follows from the coordinates."""

import math
import random
from itertools import combinations

import pytest

import validator
from validator.analysis.facts import Facts
from validator.analysis.hall_drawing import hall_drawing
from validator.station.station import Station

UNIT = {"length": "2 m", "width": "1 m", "height": "1.2 m", "mass": "2 t"}


def box(name, x, y, size_x=1, size_y=2, **more):
    sizes = {"x": x, "y": y, "size_x": size_x, "size_y": size_y}
    return {"id": name, **{key: f"{value} m" for key, value in sizes.items()}, **more}


def at(pump, x, y, *sizes, **more):
    return box(f"at-{pump}", x, y, *sizes, pump=pump, **more)


def station(count=2, nozzle=200, shared=(), **hall):
    pumps = [
        {"id": f"P{number}", "type": "T", "role": "duty", "foundation": {"height": "0.3 m"}}
        for number in range(1, count + 1)
    ]
    for number in shared:
        pumps[number - 1]["foundation"]["shared_with"] = "P1"
    return {
        "format": 1,
        "kind": "second_lift",
        "pump_types": [{"id": "T", "mounting": "horizontal", "discharge_dn": nozzle, "unit": dict(UNIT)}],
        "pumps": pumps,
        "building": {"setting": "surface"},
        "hall": {
            key: value
            for key, value in ({"length": "12 m", "width": "6 m"} | hall).items()
            if value is not None
        },
    }


def findings(description, rule):
    report = validator.check(description, [rule.split("/")[0]], lang="en")
    assert report.verdict != "error"
    return {found.subject: found for found in report.findings if found.rule == rule}


def statuses(description, name):
    return {subject: found.status for subject, found in findings(description, f"sp31/13.2/{name}").items()}


def facts_of(description):
    return Facts(Station.model_validate(description))


def hall_fact(description, path):
    facts = facts_of(description)
    return facts.peek(facts.station, f"hall.{path}")


def widths(description):
    return {each.subject: round(each.width, 6) for each in hall_drawing(facts_of(description)).passages}


def test_only_neighbours_make_passages():
    plan = [at("P1", 1.3, 1.5), at("P2", 3.3, 1.5), at("P3", 5.2, 1.5)]
    described = station(3, equipment=plan)
    assert widths(described) == {"P1–P2": 1, "P2–P3": 0.9, "P1–wall": 1.3, "P2–wall": 1.5, "P3–wall": 1.5}
    assert statuses(described, "between-pumps") == {"P1–P2": "pass", "P2–P3": "fail"}


def test_leaving_out_far_pairs_never_hides_the_narrowest_passage():
    chance = random.Random(4)
    for _ in range(60):
        spots = {
            f"P{n}": (round(chance.uniform(0, 11), 2), round(chance.uniform(0, 4), 2)) for n in range(1, 6)
        }
        narrowest = min(
            math.hypot(max(abs(a[0] - b[0]) - 1, 0), max(abs(a[1] - b[1]) - 2, 0))
            for a, b in combinations(spots.values(), 2)
        )
        found = widths(station(5, equipment=[at(pump, *spot) for pump, spot in spots.items()]))
        assert min(w for name, w in found.items() if "wall" not in name) == pytest.approx(narrowest, abs=1e-6)


def test_a_plan_that_leaves_out_a_pump_does_not_pass_even_for_small_pumps():
    described = station(nozzle=50, equipment=[at("P1", 2, 2)])
    assert statuses(described, "pump-to-wall") == {"P1–wall": "pass", "P2–wall": "no_data"}
    assert findings(described, "sp31/13.2/between-pumps")["P2"].missing == ["/hall/equipment"]
    assert findings(described, "tkp200/13.2.2/rows")["station"].status == "no_data"


def test_a_stored_pump_needs_no_place():
    described = station(equipment=[at("P1", 2, 2)])
    described["pumps"][1]["role"] = "stored"
    assert statuses(described, "pump-to-wall") == {"P1–wall": "pass"}


def test_overlapping_footprints_are_a_zero_passage_that_nothing_excuses():
    described = station(equipment=[at("P1", 2, 2), at("P2", 2.5, 2)], passage_justification="Data sheet")
    found = findings(described, "sp31/13.2/between-pumps")["P1–P2"]
    assert (found.status, found.actual.value) == ("fail", 0)


def test_a_small_pump_may_touch_the_wall_but_not_cross_it_or_stand_outside():
    described = station(3, nozzle=100, equipment=[at("P1", 0, 2), at("P2", 11.5, 2), at("P3", 20, 2)])
    assert statuses(described, "pump-to-wall") == {"P1–wall": "pass", "P2–wall": "fail", "P3–wall": "fail"}


@pytest.mark.parametrize(("nozzle", "status"), [(100, "pass"), (125, "fail")])
def test_two_small_pumps_share_a_foundation(nozzle, status):
    plan = [at("P1", 0.7, 2), at("P2", 1.95, 2), at("P3", 3.65, 2)]
    described = station(3, nozzle, shared=[2], equipment=plan)
    assert statuses(described, "within-pair") == {"P1–P2": status}
    assert statuses(described, "between-pumps") == {"P2–P3": status}
    assert statuses(described, "pump-to-wall")["P1–wall"] == status


def test_three_on_a_foundation_are_no_pair():
    plan = [at("P1", 3, 2), at("P2", 1.7, 2), at("P3", 4.3, 2)]
    described = station(3, 80, shared=[2, 3], equipment=plan)
    assert statuses(described, "between-pumps") == {"P1–P2": "fail", "P1–P3": "fail"}


def test_the_inner_corner_of_an_outline_is_a_wall():
    corners = [(0, 0), (10, 0), (10, 4), (4, 4), (4, 9), (0, 9), (0, 0)]
    outline = [{"id": f"C{n}", "x": f"{x} m", "y": f"{y} m"} for n, (x, y) in enumerate(corners)]
    described = station(1, outline=outline, equipment=[at("P1", 2.7, 1.6)])
    assert widths(described) == {"P1–wall": 0.5}
    assert hall_fact(described, "area") == 60


@pytest.mark.parametrize(("front", "width"), [("left", 1.8), ("right", 0.4), ("top", 2), ("bottom", 1)])
def test_the_passage_before_a_switchboard_is_measured_from_its_front(front, width):
    plan = [at("P1", 8.2, 2), box("SB", 11, 1, 0.6, 3, kind="switchboard", front=front)]
    assert widths(station(1, equipment=plan))["SB–front"] == width


def test_panels_may_adjoin_but_each_needs_its_front():
    panels = [
        box("A", 4, 5.4, 1, 0.6, kind="switchboard", front="bottom"),
        box("B", 5, 5.4, 1, 0.6, kind="switchboard"),
    ]
    described = station(1, equipment=[at("P1", 1, 1), *panels])
    assert statuses(described, "before-switchboard") == {"A–front": "pass", "B–front": "no_data"}
    assert "fail" not in statuses(described, "between-equipment").values()


def test_compressors_have_their_own_limits():
    machines = [box("K1", 5, 0.9, kind="compressor"), box("K2", 7.4, 1, kind="compressor")]
    described = station(1, equipment=[at("P1", 1, 1), *machines])
    assert statuses(described, "between-compressors") == {"K1–K2": "fail"}
    assert statuses(described, "compressor-to-wall") == {"K1–wall": "fail", "K2–wall": "pass"}


@pytest.mark.parametrize(
    ("second", "missing"),
    [
        (at("P2", 5, 2, 0.5, 2), "/hall/equipment/1/size_x"),
        (box("again", 5, 2, pump="P1"), "/hall/equipment/1/pump"),
        ({"id": "bare", "pump": "P2"}, "/hall/equipment/1/x"),
    ],
)
def test_a_plan_that_cannot_be_trusted_gives_no_data(second, missing):
    (found,) = findings(station(equipment=[at("P1", 2, 2), second]), "sp31/13.2/between-pumps").values()
    assert found.status == "no_data"
    assert missing in found.missing


def test_stated_widths_serve_without_a_plan_and_a_kind_left_out_is_asked_for():
    described = station(passages=[{"id": "W", "kind": "pump_to_wall", "width": "0.9 m"}])
    assert statuses(described, "pump-to-wall") == {"W": "fail"}
    assert statuses(described, "between-pumps") == {"station": "no_data"}
    assert hall_drawing(facts_of(described)) is None


def test_the_plan_wins_over_stated_widths():
    stated = [{"id": "W", "kind": "between_pumps", "width": "2 m"}]
    described = station(passages=stated, equipment=[at("P1", 2, 2), at("P2", 3.5, 2)])
    assert statuses(described, "between-pumps") == {"P1–P2": "fail"}


@pytest.mark.parametrize(
    ("spots", "rows"),
    [
        ([(1, 1), (3, 1.2), (5, 1), (7, 1)], 1),
        ([(1, 0), (1, 3), (1, 6), (1, 9)], 1),
        ([(1, 1), (3, 1), (1, 4), (3, 4)], 2),
        ([(1, 1), (3, 2.5), (5, 1), (7, 2.5)], 2),
    ],
)
def test_rows_are_counted_on_the_plan(spots, rows):
    plan = [at(f"P{number}", *spot) for number, spot in enumerate(spots, 1)]
    assert hall_fact(station(4, equipment=plan), "rows") == rows


@pytest.mark.parametrize(
    ("length", "width", "passage"), [(3.4, 2.4, 0.7), (2.4, 3.4, 0.7), (3, 6, 1), (1.5, 1.5, 0)]
)
def test_the_unit_is_turned_to_fit_the_assembly_area(length, width, passage):
    described = station(assembly_area={"length": f"{length} m", "width": f"{width} m"})
    assert hall_fact(described, "assembly_area.passage") == pytest.approx(passage)


@pytest.mark.parametrize(("level", "passage"), [(100, 0.5), (103, 1)])
def test_equipment_narrows_an_assembly_area_only_on_its_own_floor(level, passage):
    area = {"x": "8 m", "y": "1 m", "length": "3 m", "width": "4 m", "level": level}
    described = station(1, floor_level=100, assembly_area=area, equipment=[at("P1", 7.5, 2)])
    assert hall_fact(described, "assembly_area.passage") == pytest.approx(passage)


def test_hall_height_adds_up_crane_load_and_installed_equipment():
    crane = {"kind": "underslung", "beam_height": "0.4 m", "hook_drop": "0.9 m", "sling_height": "0.5 m"}
    found = findings(station(crane=crane, height="5 m"), "tkp200/10.3.7/hall-height")["station"]
    assert found.status == "fail"
    assert found.limit.value == pytest.approx(0.4 + 0.9 + 0.5 + 1.2 + 0.5 + (0.3 + 1.2) + 0.1)
    assert hall_fact(station(equipment_height="2.2 m"), "installed_height") == 2.2


def test_a_unit_that_may_be_dismantled_is_lifted_by_its_heaviest_part():
    described = station()
    assert hall_fact(described, "heaviest_load") == 2000
    described["pump_types"][0]["unit"]["heaviest_part"] = "900 kg"
    assert hall_fact(described, "heaviest_load") == 900


@pytest.mark.parametrize(("foundation", "status"), [("0.5 m", "pass"), ("0.3 m", "no_data")])
def test_a_high_foundation_settles_the_motor_height_by_itself(foundation, status):
    described = station(1, flood_relief="none") | {"building": {"setting": "sunken"}}
    described["pumps"][0]["foundation"]["height"] = foundation
    assert findings(described, "sp31/10.16/motor-height")["P1"].status == status


def test_a_stored_pump_makes_no_pair():
    described = station(3, 80, shared=[3], equipment=[at("P1", 2, 2), at("P2", 3.8, 2)])
    described["pumps"][2]["role"] = "stored"
    assert statuses(described, "between-pumps") == {"P1–P2": "fail"}
