"""The report formats. Each is a module with `render(reports, view)`, imported only when it is used.

A module may also have `prepare(report, view)`, which does one station's share of the work wherever it
was checked. Its `render` is then given those results in place of the reports.
"""

import importlib
from collections.abc import Iterable, Iterator
from types import ModuleType
from typing import Any, NamedTuple

from validator.engine.findings import Report
from validator.text import Lang, Refusal, Text

_NEEDS_EXTRA = Text(
    "The {format} format needs the package {package}. Install pumpcheck with its `{extra}` extra",
    "Для формата {format} нужен пакет {package}. Установите pumpcheck с дополнением `{extra}`",
)


class View(NamedTuple):
    lang: Lang = "en"
    show_all: bool = False  # passes too, in formats that leave them out
    colour: bool = False
    previous: bytes | None = None  # the last round's Excel list, which the remarks continue


class Format(NamedTuple):
    module: str
    media_type: str
    extra: str | None = None  # the optional dependencies that it needs
    is_binary: bool = False


_OFFICE = "application/vnd.openxmlformats-officedocument"
FORMATS = {
    "text": Format("text", "text/plain; charset=utf-8"),
    "json": Format("envelope", "application/json"),
    "html": Format("html", "text/html; charset=utf-8", "html"),
    "sarif": Format("sarif", "application/sarif+json"),
    "junit": Format("junit", "application/xml"),
    "docx": Format("word", f"{_OFFICE}.wordprocessingml.document", "office", is_binary=True),
    "xlsx": Format("excel", f"{_OFFICE}.spreadsheetml.sheet", "office", is_binary=True),
}


def render(name: str, reports: Iterable[Report], view: View) -> Iterator[bytes]:
    """The report in pieces, each as soon as it is ready. Text is UTF-8."""
    return assemble(name, (prepare(name, report, view) for report in reports), view)


def prepare(name: str, report: Report, view: View) -> Any:
    module = _module(name)
    return module.prepare(report, view) if hasattr(module, "prepare") else report


def assemble(name: str, prepared: Iterable[Any], view: View) -> Iterator[bytes]:
    for piece in _module(name).render(prepared, view):
        yield piece.encode("utf-8", "backslashreplace") if isinstance(piece, str) else piece


def _module(name: str) -> ModuleType:
    try:
        return importlib.import_module(f"validator.reports.{FORMATS[name].module}")
    except ModuleNotFoundError as error:
        raise Refusal(
            _NEEDS_EXTRA.format(format=name, package=error.name, extra=FORMATS[name].extra)
        ) from None
