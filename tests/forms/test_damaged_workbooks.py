"""Whatever is done to a workbook, the answer is a station or a refusal, and comes quickly."""

import datetime
import random
import re
import time
import tracemalloc

import pytest

from tests.workbooks import book_of, opened, parts_of, refusal_of, saved, station_in, zipped
from validator.station.document import Unreadable

SHEET = "xl/worksheets/sheet2.xml"
SMALL = saved(
    book_of(
        Station=[["Item", "Value", "Unit", "Key"], ["Codes", "sp31", None, "codes"], ["Floor level", 3, "m"]],
        Lines=[
            ["Id", "Slope, ‰", "Fittings"],
            ["lines.id", "lines.slope"],
            ["L1", 5, "listed"],
            ["L2", "1:200"],
        ],
        Fittings=[["Lines", "Id", "Kind of fitting"], ["L1", "V1", "gate valve"], ["L1", "V2", "insert"]],
        Pump_types=[["Id", "Rated flow, m3/h"], ["T", 315]],
        Curve=[["Pump types", "Flow, L/s", "Efficiency, %"], ["T", 10, 60], ["T", 20, 70], ["T", 30, 75]],
    )
)
ODD_VALUES = [
    *(None, True, 0, -1, 0.5, 1e308, 1e-300, datetime.date(2026, 1, 2)),
    *(
        "",
        "{}",
        "[]",
        '["a", {}]',
        '["',
        "none",
        "listed",
        "=A1",
        "#REF!",
        "nan",
        "1e999",
        "м",
        "{x}",
        "я" * 3000,
    ),
    *(
        "Id",
        "Value",
        "Key",
        "Lines",
        "lines.id",
        "lines.fittings",
        "hall",
        "format",
        "form_version",
        "L1",
        "T",
    ),
    *("Curve — Flow — Values", "pump_types.curve.flow.values", "Machine hall", "Length, ()", "Note"),
]


def outcome(content):
    try:
        return station_in(content)
    except Unreadable as unreadable:
        assert all(problem.message.en and problem.message.ru for problem in unreadable.problems)
        return unreadable


def edit_at_random(book, rng):
    sheet = rng.choice(book.worksheets)
    row, column = rng.randint(1, 4), rng.randint(1, 4)
    match rng.randrange(8):
        case 0:
            sheet.delete_rows(row)
        case 1:
            sheet.delete_cols(column)
        case 2:
            sheet.merged_cells.add(
                f"{'ABCD'[column - 1]}{row}:{'ABCDE'[rng.randint(column - 1, 4)]}{row + 1}"
            )
        case 3:
            sheet.cell(row, column).number_format = rng.choice(["0%", "h:mm", '0" м"', "@", '"', "0\\"])
        case _:
            sheet.cell(row, column).value = rng.choice(ODD_VALUES)


def test_edited_cells_give_a_station_or_a_located_refusal():
    rng = random.Random(7)
    refused = 0
    for _ in range(120):
        book = opened(SMALL)
        for _ in range(rng.randint(1, 4)):
            edit_at_random(book, rng)
        if isinstance(result := outcome(saved(book)), Unreadable):
            refused += 1
            assert all(problem.position.sheet and problem.position.cell for problem in result.problems)
    assert 30 < refused < 120


def test_damaged_bytes_give_a_station_or_a_refusal():
    rng = random.Random(7)
    refused = 0
    for _ in range(200):
        parts = parts_of(SMALL)
        name = rng.choice([None, *parts])
        damaged = bytearray(parts.pop(name, SMALL))
        start = rng.choice([match.start() for match in re.finditer(rb"[\d<]", damaged)])
        damaged[start : start + rng.choice([1, 1, 20, 10**6])] = rng.choice(
            [b"", b"9" * 400, b"-1", b"x", b"7"]
        )
        content = zipped(parts | {name: bytes(damaged)}) if name else bytes(damaged)
        refused += isinstance(outcome(content), Unreadable)
    assert 50 < refused < 200


def with_rows(rows, after=b""):
    parts = parts_of(SMALL)
    return zipped(parts | {SHEET: parts[SHEET].replace(b"</sheetData>", rows + b"</sheetData>" + after)})


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: with_rows(b" " * 17 * 2**20), "16 MB"),
        (lambda: with_rows(b"<row><c><v>1</v></c></row>" * 50_001), "50000 filled cells"),
        (lambda: with_rows(b"<row/>" * 1_000_001), "formatted cells"),
        (lambda: zipped({str(number): b"" for number in range(1001)}), "sheets"),
        (lambda: zipped(parts_of(SMALL) | {SHEET: b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "damaged"),
        (lambda: zipped({"word/document.xml": b"<a/>"}), "not an Excel workbook"),
        (lambda: b"", "is empty"),
        (lambda: saved(book_of(Sheet=[])), "no description"),
    ],
)
def test_past_a_limit_the_refusal_is_quick_and_cheap(build, cause):
    content = build()
    tracemalloc.start()
    started = time.process_time()
    _, message = refusal_of(content)
    seconds, (_, peak) = time.process_time() - started, tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert cause in message
    assert seconds < 2
    assert peak < 100 * 2**20


def test_a_vast_range_or_a_far_cell_costs_nothing():
    started = time.process_time()
    merged = with_rows(b"", b'<mergeCells><mergeCell ref="F9:XFD1048576"/></mergeCells>')
    assert len(station_in(merged).lines) == 2
    far = with_rows(b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>')
    assert refusal_of(far)[0] == "Lines!XFD1048576"
    assert time.process_time() - started < 2
