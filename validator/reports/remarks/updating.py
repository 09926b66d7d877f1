"""Bringing a station's list up to a new round. The first round is the update of an empty list.

A remark keeps its number and its first wording. Of what people typed, only the status is replaced, and even
that is quoted beside it. Missing data is one remark, which takes in what later rounds ask for.
"""

import re
from collections.abc import Callable

from validator.engine.resubmission import Round
from validator.reports.remarks import cells
from validator.reports.remarks.causes import by_remark
from validator.reports.remarks.memory import Entry, Listing, Tracked
from validator.reports.remarks.statuses import account, state
from validator.reports.remarks.table import COLUMNS, STATES, Table
from validator.reports.remarks.wording import word
from validator.text import Lang, Text

# Called with a remark's number, a column's name and a text too long for its cell.
Overflow = Callable[[str, str, str], None]

_CONTINUED = Text("… (in full on the sheet “Details”)", "… (полностью — на листе «Сведения»)")
_TYPED_STATUS = Text("The status had been set to: {status}", "В графе «Статус» было указано: {status}")


def shortened(name: str, text: str, lang: Lang) -> str:
    """As much of a text as its cell can show."""
    width = COLUMNS[name].width
    if not width or len(cells.lines(cells.clean(text), width)) <= cells.MOST_LINES:
        return cells.clean(text)
    start = cells.pieces(text, width, cells.MOST_LINES - 5)[0]
    whole_lines = start.rpartition("\n")[0]  # so that no figure is parted from its limit
    return f"{whole_lines if len(whole_lines) > len(start) / 2 else start}\n{_CONTINUED.get(lang)}"


def rows_of(table: Table, entries: list[Entry]) -> dict[str, int]:
    """The row of each entry by its key. Rows get copied, reworded and renumbered: no one sign will do."""
    rows = {
        row: (table.get(row, "key"), table.get(row, "number"), table.get(row, "text")) for row in table.rows
    }
    candidates = []
    for entry in entries:
        first = entry.cells.get("text", "")
        texts = {_squeezed(shortened("text", first, lang)) for lang in ("en", "ru")}
        for row, (key, number, text) in rows.items():
            score = (
                4 * (_squeezed(text) in texts)
                + 2 * (key == entry.key)
                + (number == entry.cells.get("number"))
            )
            if score > 1:
                candidates.append((-score, row, entry.key))
    found: dict[str, int] = {}
    for _, row, key in sorted(candidates):
        if key not in found and row not in found.values():
            found[key] = row
    return found


def _squeezed(text: str) -> str:
    return "".join(text.split())


class Update:
    def __init__(self, table: Table, listing: Listing, now: Round, lang: Lang, overflow: Overflow) -> None:
        self._table = table
        self._listing = listing
        self._now = now
        self._is_same_design = listing.rounds[-1:] == [now.report.fingerprints]
        self._lang = lang
        self._overflow = overflow

    def run(self, key_prefix: str) -> None:
        table, listing = self._table, self._listing
        rows = rows_of(table, listing.entries)
        for row in set(table.rows) - set(rows.values()):
            table.put(row, "key", "")  # a reviewer's own remark may be a copy of another's row
        numbers = (re.match(r"\d{1,6}(?!\d)", table.get(row, "number")) for row in table.rows)
        listing.last_number = max([listing.last_number, *(int(number[0]) for number in numbers if number)])
        listing.rounds.append(self._now.report.fingerprints)
        standing = {issue.key: Tracked(issue, len(listing.rounds) - 1) for issue in self._now.issues()}
        for entry in listing.entries:
            if not entry.issues[0].issue.rule:
                known = {tracked.issue.key for tracked in entry.issues}
                entry.issues += [t for key, t in standing.items() if not t.issue.rule and key not in known]
            self._recheck(entry, rows.get(entry.key))
            entry.issues = [standing.pop(tracked.issue.key, tracked) for tracked in entry.issues]
        for issues in by_remark([tracked.issue for tracked in standing.values()], self._now):
            remark = word(issues, self._now, self._lang)
            written = {
                name: getattr(remark, name) for name in ("text", "place", "section", "basis", "severity")
            }
            written["status"] = STATES["open"].get(self._lang)
            key = f"{key_prefix}r{len(listing.entries) + 1}"
            listing.entries.append(Entry(key, [standing[issue.key] for issue in issues], written))
            self._add(listing.entries[-1])

    def _add(self, entry: Entry) -> int:
        taken = {self._table.get(row, "number") for row in self._table.rows}
        if entry.cells.get("number", "") in taken | {""}:
            self._listing.last_number += 1
            entry.cells["number"] = str(self._listing.last_number)
        row = self._table.add_row()
        self._table.put(row, "key", entry.key)
        for name in COLUMNS:
            if name in entry.cells:
                self._write(entry, row, name, entry.cells[name])
        return row

    def _recheck(self, entry: Entry, row: int | None) -> None:
        lang, table = self._lang, self._table
        fates = [(t.issue, self._now.fate(t.issue, self._listing.rounds[t.seen])) for t in entry.issues]
        status = state([fate for _, fate in fates])
        if row is None and status in ("fixed", "waived"):
            return
        row = row or self._add(entry)  # deleting a row does not close its remark
        table.put(row, "key", entry.key)
        entry.cells["number"] = table.get(row, "number")
        for name in ("text", "place", "section", "basis"):
            self._spill(entry, name)
        if status == "remains" and self._is_unsent(row):
            return
        remaining = [issue for issue, fate in fates if fate.change == "remains"]
        rest = word(remaining, self._now, lang) if remaining else None
        if rest and not self._typed(entry, row, "severity"):
            self._write(entry, row, "severity", rest.severity)
        story = account(fates, rest, entry.cells.get("text", ""), self._now, lang)
        shown = table.get(row, "status")
        if status == "vanished" and shown.capitalize() in STATES["withdrawn"]:
            status = "withdrawn"
        if self._typed(entry, row, "status") and shown.capitalize() not in STATES[status]:
            story += "\n" + _TYPED_STATUS.get(lang).format(status=shown)
        self._write(entry, row, "status", STATES[status].get(lang))
        self._write(entry, row, "recheck", story, self._typed(entry, row, "recheck"))

    def _is_unsent(self, row: int) -> bool:
        """A list that is only issued again, say for Word, has not been through a round."""
        is_open = self._table.get(row, "status") in STATES["open"]
        return self._is_same_design and is_open and not self._table.get(row, "answer")

    def _typed(self, entry: Entry, row: int, name: str) -> str:
        """What a cell holds beyond the program's own words."""
        text = self._table.get(row, name)
        for lang in ("en", "ru"):
            own = shortened(name, entry.cells.get(name, ""), lang)
            if own and own in text:
                return text.replace(own, "", 1).strip()
        return text

    def _write(self, entry: Entry, row: int, name: str, text: str, *kept: str) -> None:
        entry.cells[name] = text
        self._table.put(row, name, "\n".join(filter(None, (shortened(name, text, self._lang), *kept))))
        self._spill(entry, name)

    def _spill(self, entry: Entry, name: str) -> None:
        text = entry.cells.get(name, "")
        if shortened(name, text, self._lang) != cells.clean(text):
            self._overflow(entry.cells["number"], name, text)
