"""Workbooks as people type them, and a description that uses every field."""

import io
import itertools
import zipfile

import openpyxl
import pytest

from validator.station.curves import Column
from validator.station.document import Unreadable
from validator.station.fields import fields_of
from validator.station.loading import load_station
from validator.station.workbook import read_workbook


def book_of(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name.replace("_", " "))
        for row in rows:
            sheet.append(row)
    return book


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def station_in(book):
    return load_station(read_workbook(book if isinstance(book, bytes) else saved(book))).station


def refusal_of(book):
    """The place and the English wording of the only problem."""
    with pytest.raises(Unreadable) as raised:
        station_in(book)
    [problem] = raised.value.problems
    place = problem.position and f"{problem.position.sheet}!{problem.position.cell}"
    return place, problem.message.en


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def every_field(model, serial=None, remarks=True):
    """Data with a different value in every field, spelt as the English form gives it back."""
    serial = serial or itertools.count(2)
    if issubclass(model, Column):
        return {"unit": model.measure.unit, "values": [next(serial), next(serial)]}
    return {
        key: 1 if key == "format" else _value(spec.shape, serial, remarks)
        for key, spec in fields_of(model).items()
        if remarks or key not in ("sheet", "note", "$schema")
    }


def _value(shape, serial, remarks):
    number = next(serial)
    if shape.item:
        return [_value(shape.item, serial, remarks) for _ in range(2)]
    if shape.kind == "object":
        return every_field(shape.cls, serial, remarks)
    if shape.kind == "choice":
        return list(shape.cls)[number % len(shape.cls)].value
    if shape.measure:
        return number if shape.measure.bare == shape.measure.unit else f"{number} {shape.measure.unit}"
    return {"yes_no": number % 2 == 0, "count": number, "number": number}.get(shape.kind, f"x{number}")
