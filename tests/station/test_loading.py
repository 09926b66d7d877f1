"""What loads, what draws a notice, and the problems of any other model."""

import datetime
import pickle
from pathlib import Path

import pytest
from pydantic import BaseModel, ConfigDict, ValidationError

from validator.station.document import Document, Unreadable
from validator.station.loading import load_station
from validator.station.problems import from_validation
from validator.station.reading import read_document


def load(**fields):
    return load_station(Document({"format": 1, **fields}))


def test_null_is_the_same_as_absent():
    station = load(name=None, pumps=None, lines=[{"id": "L", "dn": None, "fittings": []}]).station
    assert (station.name, station.pumps, station.lines[0].dn, station.lines[0].fittings) == (
        None,
        None,
        None,
        [],
    )


def test_ids_written_as_numbers_match_their_references():
    text = b"format: '1'\npump_groups: [{id: 10.10}, {id: 10.1}, {id: 7}]\npumps: [{id: P, group: '7'}]"
    station = load_station(read_document(text, "a.yaml")).station
    assert [group.id for group in station.pump_groups] == ["10.10", "10.1", "7"]


def test_implausible_values_draw_notices_and_zero_does_not():
    lines = [
        {"id": "A", "dn": 3, "floor_clearance": "40 м"},
        {"id": "B", "dn": 10, "floor_clearance": "0 мм"},
    ]
    curve = {"head": {"unit": "МПа", "values": [67, 65]}}
    notices = load(lines=lines, pump_types=[{"id": "T", "curve": curve}]).notices
    pointers = ["/lines/0/dn", "/lines/0/floor_clearance", "/pump_types/0/curve/head/unit"]
    assert [notice.pointer for notice in notices] == pointers
    assert "40000 mm" in notices[1].message.en
    assert all("Проверьте единицу" in notice.message.ru for notice in notices)


@pytest.mark.parametrize("unknown", ["sources", "pumps", "an end"])
def test_a_loose_end_is_no_error_while_something_unknown_may_meet_it(unknown):
    lines = [{"id": "L", "from": "R1", "to": "T1"}]
    fields = {"sources": [], "pumps": [], "outlets": [{"id": "T1"}], "lines": lines}
    with pytest.raises(Unreadable, match="leads nowhere"):
        load(**fields)
    fields.pop(unknown, None)
    if unknown == "an end":
        lines.append({"id": "M", "from": "T1"})
    assert load(**fields).station.lines[0].start == "R1"


def test_a_mapping_from_python_may_hold_anything():
    data = {
        "format": True,
        5: 1,
        "name": b"x",
        "pumps": ({"id": "P"}, {"id": "P"}),
        "note": datetime.date.min,
    }
    with pytest.raises(Unreadable) as caught:
        load_station(Document(data))
    assert {problem.pointer for problem in caught.value.problems} == {
        "/format",
        "/5",
        "/name",
        "/note",
        "/pumps/1/id",
    }


def test_errors_survive_the_trip_between_processes():
    with pytest.raises(Unreadable) as caught:
        load(nmae="x")
    assert pickle.loads(pickle.dumps(caught.value)).problems == caught.value.problems


class Waiver(BaseModel):
    model_config = ConfigDict(extra="forbid")
    reason: str
    until: datetime.date | None = None


class Waivers(BaseModel):
    by_rule: dict[str, list[Waiver] | None]


def test_the_errors_of_any_model_are_located():
    document = read_document(b"by_rule:\n  a/b:\n    - reson: x\n      until: soon\n", "a.yaml")
    with pytest.raises(ValidationError) as caught:
        Waivers.model_validate(document.data)
    found = {
        p.pointer: (p.position.line, p.message.en) for p in from_validation(caught.value, Waivers, document)
    }
    assert found == {
        "/by_rule/a~1b/0/reason": (3, "The required field `reason` is missing. Add it"),
        "/by_rule/a~1b/0/reson": (3, "Unknown key “reson”. Did you mean `reason`?"),
        "/by_rule/a~1b/0/until": (4, "Expected a date such as 2025-12-31, but found “soon”"),
    }


def test_the_description_in_the_manual_loads():
    manual = (Path(__file__).parents[2] / "docs/description.md").read_text("utf-8")
    sample = manual.split("```yaml\n")[1].split("```")[0]
    station, notices = load_station(read_document(sample.encode(), "a.yaml"))
    assert (station.lines[0].slope, notices) == (0.006, [])


@pytest.mark.parametrize(
    ("dn", "size", "is_noticed"),
    [
        (10, "17x2.2", False),
        (32, "42.4x1.5", False),
        (300, "325x8", False),
        (400, "450x26.7", False),
        (450, "450x61.5", False),  # plastic pipes go by their outer diameter
        (300, "377x9", True),
        (300, "273x7", True),
    ],
)
def test_a_size_that_does_not_suit_the_nominal_one_draws_a_notice(dn, size, is_noticed):
    notices = load(lines=[{"id": "L", "dn": dn, "size": size}]).notices
    assert [notice.pointer for notice in notices] == ["/lines/0/size"] * is_noticed
