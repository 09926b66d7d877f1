"""Whatever is fed to the readers, the outcome is a result or a located error."""

import copy
import json
import math
import random
from contextlib import suppress
from pathlib import Path
from typing import get_args

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from validator.station import notation, quantities
from validator.station.document import Unreadable
from validator.station.loading import load_station
from validator.station.reading import read_document
from validator.station.station import Category
from validator.text import Refusal

JSON = (Path(__file__).parents[2] / "examples/two-plus-two.station.json").read_bytes()
DATA = json.loads(JSON)
FILES = {"a.json": JSON, "a.yaml": yaml.safe_dump(DATA, allow_unicode=True, sort_keys=False).encode()}
SPLINTERS = [
    *(bytes([byte]) for byte in b"{}[],:\"'\\\n\t#&*!|-?%0\0\xff"),
    b"/*",
    b"NaN",
    b"<<: ",
    b"\\ud800",
]
ODD_VALUES = [
    None,
    True,
    -1,
    0,
    1e308,
    10**400,
    "",
    " ",
    "{x}",
    "P1",
    "5 м",
    [],
    [None],
    [[]],
    {},
    {"id": {}},
]
PIECES = [*"0159 ,.-+−e:/х%‰°³=±{}\n", "мм", "м3/ч", "m", "Ду", "отм.", "i=", "Ø", "тыс", "nan", "в", "000"]
MEASURES = [
    m for kind in vars(quantities).values() for m in get_args(kind) if isinstance(m, quantities.Measure)
]


def outcome_is_orderly(content, name):
    try:
        problems = load_station(read_document(content, name)).notices
    except Unreadable as error:
        problems = error.problems
        assert problems
    for problem in problems:
        assert problem.position.line >= 1
        assert problem.position.column >= 1
        assert (problem.message.en + problem.message.ru + problem.pointer).encode()


@pytest.mark.parametrize("name", FILES)
def test_damaged_bytes(name):
    chance = random.Random(1)
    for _ in range(400):
        content = bytearray(FILES[name])
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(content))
            content[at : at + chance.choice((0, 0, 1, 5, 200))] = chance.choice(SPLINTERS)
        outcome_is_orderly(bytes(content), name)


def places(value):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


def test_odd_values_in_any_place():
    chance = random.Random(2)
    for _ in range(400):
        data = copy.deepcopy(DATA)
        for parent, key in chance.sample(list(places(data)), 3):
            parent[key] = chance.choice(ODD_VALUES)
        outcome_is_orderly(json.dumps(data).encode(), "a.json")


@settings(derandomize=True, deadline=None, max_examples=250, database=None)
@given(st.lists(st.sampled_from(PIECES), max_size=7).map("".join) | st.text() | st.floats() | st.integers())
def test_damaged_values(raw):
    for measure in MEASURES:
        with suppress(Refusal):
            value = measure.read(raw)
            assert math.isfinite(value)
            assert value > 0 or measure.sign == "any" or (value == 0 and measure.sign == "not_negative")
    for read in (notation.read_count, notation.read_number, notation.read_pipe_size, Category.read):
        with suppress(Refusal):
            assert read(raw) is not None
