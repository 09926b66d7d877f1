"""The published schema and the field reference, against the reader and the models."""

import re
from functools import cache
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

from scripts.field_reference import render
from tests.station.test_notation import CHOICES, SPELLINGS, measure
from validator.station.reading import read_document
from validator.station.schema import station_schema

EXAMPLES = [
    path
    for path in sorted((Path(__file__).parents[2] / "examples").rglob("*.station.*"))
    if path.suffix in (".json", ".yaml")
]
schema = cache(station_schema)


def fits(value, definition=None):
    part = {"$defs": schema()["$defs"], "$ref": f"#/$defs/{definition}"} if definition else schema()
    return Draft202012Validator(part).is_valid(value)


def test_it_is_a_valid_schema():
    Draft202012Validator.check_schema(schema())


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_it_accepts_every_example(path):
    validator = Draft202012Validator(schema())
    validator.validate(read_document(path.read_bytes(), path.name).data)
    validator.validate(yaml.safe_load(path.read_bytes()))


def test_it_accepts_the_spellings_that_the_reader_does():
    quantities = [(text, measure(kind).name) for kind, _, texts in SPELLINGS for text in texts.split("|")]
    choices = [(raw, type(member).__name__) for member, raws in CHOICES for raw in raws]
    assert [case for case in quantities + choices if not fits(*case)] == []


@pytest.mark.parametrize(
    "line",
    [
        {"id": None},
        {"slop": "5‰"},
        {"slope": 5},
        {"length": 40},
        {"length": "40,5"},
        {"length": "метров"},
        {"dn": -300},
        {"dn": True},
        {"role": "sucton_main"},
        {"fittings": {}},
        {"fittings": [{}]},
        {"fittings": [None]},
    ],
    ids=str,
)
def test_it_refuses_a_wrong_shape(line):
    assert fits({"format": 1, "lines": [{"id": "L", "dn": None}]})
    assert not fits({"format": 1, "lines": [{"id": "L", **line}]})


def test_every_field_has_help_in_both_languages_and_a_row_in_the_reference():
    reference = render()
    for definition in (schema(), *schema()["$defs"].values()):
        for key, field in definition.get("properties", {}).items():
            russian, english = field["description"].split("\n\n")
            assert re.search("[А-я]", russian), key
            assert re.search("[A-Za-z]", english), key
            assert f"`{key}`" in reference


def test_choices_complete_in_both_languages():
    assert {"standby", "резервный"} <= set(schema()["$defs"]["PumpRole"]["anyOf"][0]["enum"])
