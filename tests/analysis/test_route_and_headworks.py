import pytest

from validator.analysis.facts import Facts
from validator.analysis.unknown import Unknown
from validator.station.document import Document
from validator.station.loading import load_station


def read(path, **description):
    facts = Facts(load_station(Document({"format": 1, **description})).station)
    return facts.peek(facts.station, path)


def profile(*levels):
    """Points A, B, … every 100 m, under 1 m of soil."""
    return [
        {"id": chr(65 + at), "chainage": f"{100 * at} m", "top_level": level, "ground_level": level + 1}
        for at, level in enumerate(levels)
    ]


def ids(path, points):
    return [point.id for point in read(path, route={"profile": points})]


@pytest.mark.parametrize(
    ("levels", "summits", "sags"),
    [
        ((0, 5, 9), "", ""),
        ((0, 5, 5, 9), "", ""),
        ((0, 5, 3, 9), "B", "C"),
        ((0, 5, 5, 3, 3, 9, 2), "BF", "D"),
        ((9, 0, 9), "", "B"),
    ],
)
def test_summits_and_sags_in_any_order_of_listing(levels, summits, sags):
    for points in (profile(*levels), profile(*levels)[::-1]):
        assert ids("route.summits", points) == list(summits)
        assert ids("route.sags", points) == list(sags)


def test_one_air_valve_serves_a_level_summit():
    points = profile(0, 5, 5, 3)
    points[2]["air_valve"] = True
    assert ids("route.summits", points) == ["C"]


def test_slope_cover_and_length_of_a_profile():
    points = profile(0, 10, -30, 0)
    points[1]["ground_level"] = 10.4
    route = {"profile": points}
    assert read("route.steepest_slope", route=route) == pytest.approx(0.4)
    assert read("route.least_cover", route=route) == pytest.approx(0.4)
    assert read("route.length", route=route) == 300


def test_a_gap_in_the_profile_is_named():
    points = profile(0, 5, 9)
    del points[1]["top_level"]
    for fact in ("summits", "steepest_slope", "least_cover"):
        assert read(f"route.{fact}", route={"profile": points}).missing == ("/route/profile/1/top_level",)
        assert read(f"route.{fact}", route={"profile": points[:1]}).missing == ("/route/profile",)


def test_two_points_at_one_distance_are_left_to_a_person():
    points = profile(0, 5, 9)
    points[2]["chainage"] = "100 m"
    slope = read("route.steepest_slope", route={"profile": points})
    assert isinstance(slope, Unknown)
    assert slope.reasons and not slope.missing


def test_without_a_profile_the_route_is_the_longest_chain_of_mains():
    lines = [
        {"id": "D", "from": "P", "to": "A"},
        {"id": "M1", "role": "discharge_main", "from": "A", "to": "B", "length": "400 m"},
        {"id": "M2", "role": "discharge_main", "from": "B", "to": "O", "length": "250 m"},
        {"id": "M3", "role": "discharge_main", "from": "A", "to": "O", "length": "600 m"},
    ]
    assert read("route.length", lines=lines, pumps=[{"id": "P"}], outlets=[{"id": "O"}]) == 650
    lines.append({"id": "M4", "role": "discharge_main", "from": "B", "to": "A", "length": "400 m"})
    in_a_ring = read("route.length", lines=lines, pumps=[{"id": "P"}], outlets=[{"id": "O"}])
    assert in_a_ring.missing == ("/route/profile",)


def test_rack_velocity_leaves_out_fire_pumps():
    groups = [
        {"id": "G1", "purpose": "domestic", "design_flow": "2 m3/s"},
        {"id": "G2", "purpose": "industrial", "design_flow": "1 m3/s"},
        {"id": "F", "purpose": "fire"},
    ]
    velocity = read("headworks.rack.velocity", pump_groups=groups, headworks={"rack": {"area": "5 m2"}})
    assert velocity == pytest.approx(0.6)


def test_a_group_that_may_be_a_fire_one_is_not_added_to_the_station_s_flow():
    groups = [
        {"id": "G1", "purpose": "domestic", "design_flow": "2 m3/s"},
        {"id": "G2", "design_flow": "1 m3/s"},
    ]
    assert read("total_flow", pump_groups=groups).missing == ("/pump_groups/1/purpose",)
    assert read("total_flow", pump_groups=groups[1:]) == 1


@pytest.mark.parametrize(("front", "degrees"), [("22 m", 90), ("2 m", 0)])
def test_flare(front, degrees):
    forebay = {"entry_width": "2 m", "front_width": front, "length": "10 m"}
    assert read("headworks.forebay.flare", headworks={"forebay": forebay}) == pytest.approx(degrees)
