"""Follows the walk-through as its reader would: each command, each edit, and the output that it quotes."""

import re
import shlex
from pathlib import Path

import openpyxl
import pytest

from tests.commands import pumpcheck
from tests.stations import ROOT

STEP = re.compile(
    r"^```sh\n(?P<commands>.*?)^```"
    r"|^```text\n(?P<quoted>.*?)^```"
    r"|^\| `(?P<below>[^`\n]+)` \| (?P<typed>[^|\n]+) \|"
    r"|^\| (?P<sheet>\w+) \| (?P<rows>[\w, ]+) \| (?P<column>\w+) \| `(?P<number>\d+)` \|$",
    re.MULTILINE | re.DOTALL,
)


def type_in_text(below, typed):
    """In place of the item's commented line or, where it has none, straight below its id."""
    [path] = Path().glob("*.station.yaml")
    lines = path.read_text(encoding="utf-8").split("\n")
    start = next(n for n, line in enumerate(lines) if line.lstrip(" -") == below)
    indent = " " * lines[start].index(below)
    end = next(n for n in range(start + 1, len(lines)) if not lines[n] or not lines[n].startswith(indent))
    blank = f"{indent}#{typed.partition(':')[0]}:"
    found = next((n for n in range(start, end) if lines[n].startswith(blank)), None)
    if found is None:
        lines.insert(start + 1, indent + typed)
    else:
        lines[found] = lines[found].replace(blank, indent + typed)
    path.write_text("\n".join(lines), encoding="utf-8")


def type_in_form(sheet_name, ids, heading, number):
    [path] = Path().glob("*.station.xlsx")
    book = openpyxl.load_workbook(path)
    sheet = book[sheet_name]
    cells = [cell for row in sheet for cell in row if isinstance(cell.value, str)]
    column = next(cell.column for cell in cells if cell.value.startswith(heading))
    for name in ids:
        sheet.cell(next(cell.row for cell in cells if cell.value == name), column, number)
    book.save(path)


def follow(page):
    """Returns the names of the files that the commands were to write."""
    output, written = "", []
    for step in STEP.finditer(page):
        if step["commands"]:
            for program, *words in map(shlex.split, step["commands"].splitlines()):
                result = pumpcheck(*words)
                assert program == "pumpcheck"
                assert result.code == (1 if words[0] in ("check", "diff") else 0), result
                output = result.out + result.err
                written += [words[words.index("--output") + 1]] if "--output" in words else []
        elif step["quoted"]:
            for line in step["quoted"].splitlines():
                assert line in output
                output = output.partition(line)[2]
        elif step["typed"]:
            for typed in re.findall("`(.+?)`", step["typed"]):
                type_in_text(step["below"], typed)
        else:
            type_in_form(step["sheet"], step["rows"].split(", "), step["column"], int(step["number"]))
    return written


@pytest.mark.parametrize("name", ["walk-through.md", "walk-through.ru.md"])
def test_the_walk_through(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs" / name).read_text(encoding="utf-8")
    report, first, word, second = follow(page)
    assert "<svg" in Path(report).read_text(encoding="utf-8")
    assert Path(word).read_bytes().startswith(b"PK")

    before, after = (list(openpyxl.load_workbook(path).worksheets[0].values)[1:] for path in (first, second))
    assert [row[:2] for row in after] == [row[:2] for row in before]
    fixed, repeated = re.findall(r"\*\*(.+?)\*\*", page)
    for found, status in (("3 ‰", fixed), ("250 ", repeated)):
        [row] = [row for row in after if found in row[1]]
        assert status in row
