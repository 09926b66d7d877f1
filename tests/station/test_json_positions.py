import pytest

from tests.stations import EXAMPLES
from validator.station.syntax.json_positions import JsonPositions
from validator.station.syntax.json_scan import scan

AWKWARD = (
    '\r\n {"a/b": [[], {}, [1 ,-2e3,"],{"]],\n\t"": {"": null}, "~\\u044f\\"" : true,"я":{"0":"\\\\"} }\n'
)
TEXTS = [AWKWARD, "1", "[]", *(path.read_text("utf-8") for path in EXAMPLES if path.suffix == ".json")]


@pytest.mark.parametrize("text", TEXTS, ids=range(len(TEXTS)))
def test_every_value_is_found_where_the_full_scan_finds_it(text):
    expected, positions = scan(text), JsonPositions(text)
    assert {pointer: positions.get(pointer) for pointer in reversed(expected)} == expected


@pytest.mark.parametrize("pointer", ["/b", "/b/c", "/a/b", "/a~1b/3", "/a~1b/2/2/0", "/a~1b/2/00"])
def test_what_is_not_there_has_no_position(pointer):
    assert JsonPositions(AWKWARD).get(pointer) is None
