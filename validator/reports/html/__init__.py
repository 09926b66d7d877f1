"""The report for a browser and for paper: one file that asks for nothing from outside."""

import base64
import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from validator.engine.findings import Report
from validator.engine.phrases import field_name
from validator.reports import vocabulary
from validator.reports.formats import View
from validator.reports.grouping import gaps
from validator.reports.html import cards
from validator.reports.html.drawings import Drawings, drawings_of
from validator.text import Lang, Text, printable
from validator.version import __version__

_TEMPLATES = Path(__file__).parent / "templates"
_SHOWN_AT_FIRST = ("fail", "warning", "waived", "manual")


class Drawn(NamedTuple):
    report: Report
    drawings: Drawings | None


def prepare(report: Report, view: View) -> Drawn:
    return Drawn(replace(report, _station=None), drawings_of(report, view.lang))


def render(stations: Iterable[Drawn], view: View) -> Iterator[str]:
    script = (_TEMPLATES / "report.js").read_text(encoding="utf-8")
    styles = "".join(path.read_text(encoding="utf-8") for path in sorted(_TEMPLATES.glob("*.css")))
    page = _environment(view.lang).get_template("report.html")
    yield page.render(
        stations=list(stations),
        shown=tuple(vocabulary.STATUSES) if view.show_all else _SHOWN_AT_FIRST,
        show_all=view.show_all,
        styles=Markup(styles),
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


@cache
def _environment(lang: Lang) -> Environment:
    def in_words(value: object) -> object:
        """All that a template prints passes through here before it is escaped."""
        if isinstance(value, Text):
            value = value.get(lang)
        return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value

    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=in_words,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        lang=lang,
        version=__version__,
        t=Text,
        words=vocabulary,
        cards=cards,
        gaps=gaps,
        field_name=field_name,
    )
    return environment
