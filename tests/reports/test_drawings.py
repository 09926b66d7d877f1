"""The drawings, read back from their SVG as a person would read them."""

import math
import re
from collections import defaultdict
from itertools import combinations, pairwise

import numpy as np
import pytest

from tests.pages import drawn_station, having, page_of, parse, words
from tests.pipework_shapes import SHAPES, tangle
from tests.schemes import facts_of, ladder
from tests.stations import by_id, example
from validator.analysis.layout import clusters
from validator.reports.html.drawings import hall, scheme
from validator.reports.html.drawings.labels import SIZE, Box, box_around, label, width_of
from validator.text import Refusal

PIPEWORK = SHAPES | {f"tangle {seed}": tangle(seed) for seed in range(60)}
any_pipework = pytest.mark.parametrize("described", PIPEWORK.values(), ids=PIPEWORK)


def scheme_of(described):
    [figure] = scheme.draw(facts_of(described), [], "ru")
    return figure


def numbers(text):
    return [float(each) for each in re.findall(r"-?[\d.]+", text)]


def course(path):
    values = numbers(path.get("d"))
    return list(zip(values[::2], values[1::2], strict=True))


def extent(points, spare=0):
    xs, ys = zip(*points, strict=True)
    return Box(min(xs) - spare, min(ys) - spare, max(xs) + spare, max(ys) + spare)


def text_box(text):
    width, y = width_of(text.text, text.get("class", "")), float(text.get("y"))
    left = float(text.get("x")) - width * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
    return Box(left, y - 0.8 * SIZE, left + width, y + 0.2 * SIZE)


def position(sign):
    return tuple(numbers(sign.get("transform"))[:2])


def water_box(rect):
    x, y, width, height = (float(rect.get(key)) for key in ("x", "y", "width", "height"))
    return Box(x, y, x + width, y + height)


@any_pipework
def test_nothing_in_a_scheme_covers_anything_else(described):
    svg = parse(scheme_of(described).svg)
    frame = Box(*numbers(svg.get("viewbox")))
    labels = [text_box(text) for text in svg.iter("text")]
    signs = [
        box_around(position(s), *[2 * float(s.find("circle").get("r")) - 6] * 2) for s in having(svg, "sign")
    ]
    pipes = [extent(course(pipe), 1) for pipe in having(svg, "pipe")]
    waters = [water_box(rect) for rect in svg.iter("rect")]
    assert all(frame.holds(box) for box in labels + signs + pipes + waters)
    assert not [pair for pair in combinations(labels + signs, 2) if pair[0].meets(pair[1])]
    assert not [pair for pair in combinations(waters + signs, 2) if pair[0].meets(pair[1])]
    assert not [box for box in labels for pipe in pipes if box.meets(pipe)]
    assert all(water.holds(box) for box in labels for water in waters if water.meets(box))


@any_pipework
def test_a_scheme_joins_what_the_description_joins_and_nothing_else(described):
    """Two pipes are joined where the end of one lies on the other. Signs part them."""
    svg = parse(scheme_of(described).svg)
    signs = {position(sign): sign.get("data-part") for sign in having(svg, "sign")}
    pipes = having(svg, "pipe")
    boxes = {pipe: extent(course(pipe), 0.2) for pipe in pipes}
    joined = defaultdict(list)
    for a, b in ((a, b) for a in pipes for b in pipes if a is not b):
        if any(end not in signs and boxes[b].holds(extent([end])) for end in course(a)):
            joined[a].append(b)
            joined[b].append(a)
    drawn = [
        {pipe.get("data-part") for pipe in cluster if pipe.get("data-part").startswith("pipe")}
        for cluster in clusters(pipes, joined.__getitem__)
    ]

    pumps = {pump["id"] for pump in described["pumps"]}
    waters = {each["id"] for each in described["sources"] + described["outlets"]}
    at_node, pieces = defaultdict(list), []
    for line in (line for line in described["lines"] if "from" in line or "to" in line):
        own = [f"pipe {n} {line['id']}" for n in range(len(line.get("fittings", ())) + 1)]
        pieces += own
        for end, piece in (("from", own[0]), ("to", own[-1])):
            if end in line and line[end] not in waters:
                at_node[line[end], end if line[end] in pumps else ""].append(piece)
        for fitting, sides in zip(line.get("fittings", ()), pairwise(own), strict=True):
            [place] = [at for at, part in signs.items() if part == f"item {fitting['id']}"]
            assert {pipe.get("data-part") for pipe in pipes if place in course(pipe)} == set(sides)
    wanted = clusters(pieces, lambda piece: [p for met in at_node.values() if piece in met for p in met])
    assert sorted(map(sorted, filter(None, drawn))) == sorted(map(sorted, wanted))


@any_pipework
def test_a_check_valve_points_the_way_that_its_line_runs(described):
    svg = parse(scheme_of(described).svg)
    parts = defaultdict(list)
    for each in svg.iter():
        parts[each.get("data-part")].append(each)
    for line in described["lines"]:
        for n, fitting in enumerate(line.get("fittings", ())):
            x, y, *turn = numbers(parts[f"item {fitting['id']}"][0].get("transform"))
            [(x0, y0)] = {end for pipe in parts[f"pipe {n} {line['id']}"] for end in course(pipe)} - {(x, y)}
            assert round(math.degrees(math.atan2(y - y0, x - x0))) % 360 == sum(turn) % 360


@pytest.mark.parametrize("name", [n for n in SHAPES if n not in ("with_bypass", "two_groups")])
def test_usual_pipework_has_no_crossings(name):
    courses = [course(pipe) for pipe in having(parse(scheme_of(SHAPES[name]).svg), "pipe")]
    level = [extent(each) for each in courses if each[0][1] == each[1][1]]
    upright = [extent(each) for each in courses if each[0][0] == each[1][0]]
    assert not [(a, b) for a in level for b in upright if a.meets(b)]


@pytest.mark.parametrize("name", [name for name in SHAPES if name.startswith("8 pumps")])
def test_parallel_pumps_stand_in_one_column_in_their_order(name):
    signs = {
        sign.get("data-part"): position(sign) for sign in having(parse(scheme_of(SHAPES[name]).svg), "sign")
    }
    places = [signs[f"item {pump['id']}"] for pump in SHAPES[name]["pumps"]]
    assert len({x for x, _ in places}) == 1
    assert places == sorted(places)


def test_a_repair_shows_the_closed_valves_and_the_dry_part():
    """With one valve between two pumps, repairing it takes out the header on both its sides."""
    repairs = {each.item: each for each in scheme_of(ladder(["V", "VV"], [1, 3], 2)).repairs}
    states = repairs["DH1-V1"].states
    assert set(states["closed"]) == {"item D1-V2", "item D2-V2", "item DM1-V1", "item DH2-V1"}
    assert {part for part in states["dry"] if not part.startswith("item")} == {
        *("pipe 0 DH1", "pipe 1 DH1", "pipe 0 DH2", "pipe 0 DM1", "pipe 2 D1", "pipe 2 D2"),
        *("node b1", "node b2"),
    }
    assert states["running"] == ["item P3"]
    assert "stop DM1" in repairs["DM1-V1"].states["closed"]
    assert "Перекрыть вне станции: DM1" in repairs["DM1-V1"].story


def test_only_items_with_findings_are_marked():
    described = drawn_station(2)
    by_id(described, "SM1")["slope"] = "1‰"
    by_id(described, "SM2")["slope"] = "9‰"
    svg = having(page_of(described, ["tkp200"]), "scheme")[0].find(".//svg")
    failing = {each.get("data-part") for each in having(svg, "pipe", "fail")}
    assert {"pipe 0 SM1", "pipe 1 SM1"} <= failing
    assert "pipe 0 SM2" not in failing


def test_a_scheme_too_large_to_read_is_refused_in_words():
    with pytest.raises(Refusal, match="more than 300"):
        scheme_of(ladder(["V"] * 70, [1], 2))


def test_wrapping_loses_no_letter():
    name = "Задвижка_клиновая с выдвижным шпинделем " + "Щ" * 30
    wrapped = label(name, room=70)
    assert "".join(text for text, _ in wrapped.lines).replace(" ", "") == name.replace(" ", "")
    assert wrapped.width < 100


def test_a_duty_point_read_off_the_axes_is_the_one_in_the_table():
    figure = having(page_of(drawn_station(4)), "curves")[0]
    svg = figure.find(".//svg")
    ticks = having(svg, "minor")
    flows = [(float(t.get("x")), float(t.text)) for t in ticks if t.get("text-anchor") == "middle"]
    levels = [course(line)[0][1] for line in having(svg, "grid")[len(flows) :]]
    heads = list(zip(levels, (float(t.text) for t in ticks[len(flows) :]), strict=True))

    def read(scale, at):
        (a, low), (b, high) = scale[0], scale[-1]
        return low + (high - low) * (at - a) / (b - a)

    rows = figure.findall(".//tbody/tr")
    assert len(rows) == 4
    for point, row in zip(having(svg, "duty"), rows, strict=True):
        assert read(flows, float(point.get("cx"))) == pytest.approx(float(row[2].text), abs=1)
        assert read(heads, float(point.get("cy"))) == pytest.approx(float(row[3].text), abs=0.05)
    ranges = [[read(flows, x) for x, _ in course(each)] for each in having(svg, "range")]
    assert [(round(each[0]), round(each[-1])) for each in ranges] == [(200, 360), (400, 720)]


def test_pumps_without_a_joint_curve_are_each_drawn_with_their_own_point():
    svg = having(page_of(example("tkp-three-stations")), "curves")[0].find(".//svg")
    curves, points = having(svg, "pump"), having(svg, "duty")
    assert len(curves) == 3
    for curve, point in zip(curves, points, strict=True):
        on_curve = np.interp(float(point.get("cx")), *zip(*course(curve), strict=True))
        assert float(point.get("cy")) == pytest.approx(on_curve, abs=0.3)


def test_narrow_passages_are_marked_to_scale():
    svg = having(page_of(drawn_station(4), ["sp31"]), "hall")[0].find(".//svg")
    floor = extent(course(having(svg, "floor")[0]))
    scale = (floor.bottom - floor.top) / 6
    narrow = [group for group in svg.iter("g") if having(group, "dimension", "fail")]
    assert sorted(group[0].text.split(":")[0] for group in narrow) == ["P1–P2", "P2–P3", "P3–P4"]
    assert [math.dist(*course(group[1])) / scale for group in narrow] == pytest.approx([0.8] * 3, abs=0.01)
    assert [text.text for text in having(svg, "fail") if text.tag == "text"] == ["0.8"] * 3


@pytest.mark.parametrize("long_ids", [False, True])
def test_every_footprint_is_named_in_a_round_hall_with_one_askew(long_ids):
    described = drawn_station(8, "ru", long_ids)
    described["hall"]["diameter"] = "40 m"
    described["hall"]["equipment"][-1]["angle"] = "30°"
    [figure] = hall.draw(facts_of(described), [], "ru")
    names = "".join(map(words, having(parse(figure.svg), "name"))).replace(" ", "")
    assert all(pump["id"].replace(" ", "") in names for pump in described["pumps"])
