"""A made-up company pack and a station that breaches it, so that these tests outlive changes to the codes."""

import json
from pathlib import Path

import openpyxl

import validator
from tests.stations import by_id, example
from validator.cli import main

CLEARANCE, SLOPE, VELOCITY = "acme/1/clearance", "acme/2/slope", "acme/3/velocity"
INSERT, NOISE, EXITS = "acme/4/insert", "acme/5/noise", "acme/6/exits"
PACK = Path(__file__).parent / "data" / "acme"


def station(**changes):
    """It meets the pack, until `changes` gives items, by id, other values. None deletes a value."""
    data = example("two-plus-two") | {"codes": ["acme"], "building": {"underground_exits": 2}}
    for line in data["lines"]:
        line["sheet"] = "ИОС2.ГЧ л. 3"
    for name, values in changes.items():
        item = data[name] if name in data else by_id(data, name)
        item.update(values)
        for key in [key for key, value in values.items() if value is None]:
            del item[key]
    return data


def low(millimetres):
    return {"floor_clearance": f"{millimetres} mm"}


def waiver(rule=CLEARANCE, subject="S1", **keys):
    return {
        "rule": rule,
        "subject": subject,
        "reason": "An existing floor",
        "approved_by": "Chief engineer",
    } | keys


def check(data, *waivers, **options):
    file = {"format": 1, "waivers": list(waivers)} if waivers else None
    return validator.check(data, rules=[PACK], waivers=file, **options)


def save(data, name="a.station.json"):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(json.dumps(data, indent=1), encoding="utf-8")
    return name


def save_waivers(*waivers):
    return save({"format": 1, "waivers": list(waivers)}, "waivers.json")


def pumpcheck(command, *arguments, lang="en"):
    return main([command, *arguments, "--rules", str(PACK), "--lang", lang])


def remarks(path, sheet=0):
    """The rows of a list, each by its headings."""
    headings, *rows = openpyxl.load_workbook(path).worksheets[sheet].iter_rows(values_only=True)
    return [dict(zip(headings, row, strict=True)) for row in rows]


def sheet_text(path, name):
    rows = openpyxl.load_workbook(path)[name].iter_rows(values_only=True)
    return "\n".join(" | ".join(filter(None, row)) for row in rows)
