"""A station's drawings, as inline SVG. One that lacks data is left out."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from validator.analysis.facts import Facts
from validator.engine.findings import Finding, Report
from validator.reports.html.drawings import curves, hall, scheme
from validator.reports.html.drawings.figure import Figure
from validator.text import Lang, Refusal, Text

_Artist = Callable[[Facts, list[Finding], Lang], Iterator[Figure]]
_ARTISTS: tuple[_Artist, ...] = (scheme.draw, curves.draw, hall.draw)

_BROKE = Text(
    "A drawing is left out because of a fault in pumpcheck. The findings do not depend on it: {cause}",
    "Один из рисунков не построен из-за ошибки в pumpcheck. На результаты это не влияет: {cause}",
)


class Drawings(NamedTuple):
    figures: list[Figure]
    notes: list[Text]  # why something that has its data is not drawn
    repaired: set[str]  # the items whose repair the scheme can show


def drawings_of(report: Report, lang: Lang) -> Drawings | None:
    if report._station is None:
        return None
    facts = Facts(report._station)
    figures: list[Figure] = []
    notes = []
    for draw in _ARTISTS:
        try:
            figures.extend(draw(facts, report.findings, lang))
        except Refusal as refusal:
            notes.append(refusal.text)
        except Exception as error:  # a faulty picture must not cost the reader the findings
            notes.append(_BROKE.format(cause=repr(error)))
    repaired = {repair.item for figure in figures for repair in figure.repairs}
    return Drawings(figures, notes, repaired) if figures or notes else None
