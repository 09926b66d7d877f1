"""Remarks as an Excel workbook, which the designer answers in and the next round continues."""

from collections.abc import Iterable, Iterator

from validator.engine.findings import Report
from validator.reports.formats import View
from validator.reports.remarks.book import Book


def render(reports: Iterable[Report], view: View) -> Iterator[bytes]:
    yield Book(list(reports), view.previous, view.lang).save()
