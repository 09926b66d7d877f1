"""The work behind the page: what it offers, and all that it shows of one description."""

from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from validator.engine.checking import Options
from validator.engine.findings import Location, Report
from validator.reports.formats import View
from validator.reports.vocabulary import VERDICTS, citation, subject_name
from validator.resources import EXAMPLES
from validator.station.document import Document, Unreadable
from validator.station.reading import read_document
from validator.station.syntax.encoding import decode
from validator.station.writing import as_yaml
from validator.text import Lang
from validator.web.answers import Answer, as_json
from validator.web.jobs import load_packs, render_whole, report_on


class _Editable(NamedTuple):
    """A description as text. `converted` knows the lines of the YAML that was made from a workbook."""

    text: str | None
    converted: Document | None = None

    def line_of(self, location: Location) -> int | None:
        if self.converted is None:
            return location.line
        position = self.converted.locate(location.pointer) if location.pointer else None
        return position.line if position else None


def examples() -> dict[str, Path]:
    return {path.name: path for path in sorted(EXAMPLES.glob("*.station.*"))}


def choices(options: Options) -> Answer:
    specs = [pack.spec for pack in load_packs(options)]
    specs.sort(key=lambda spec: (spec.advisory, len(spec.id), spec.id))  # sp8 comes before sp10
    lang = options.lang
    return as_json(
        {
            "codes": [{"code": s.id, "name": s.name.get(lang), "title": s.title.get(lang)} for s in specs],
            "examples": [
                {"file": name, "name": read_document(path.read_bytes(), name).data.get("name", name)}
                for name, path in examples().items()
            ],
        }
    )


def review(content: bytes, name: str, options: Options) -> Answer:
    report, editable = report_on(content, name, options), _editable(content, name)
    html = render_whole("html", report, View(options.lang)).decode() if report.codes else None
    return as_json(
        {
            "verdict": report.verdict,
            "verdictText": VERDICTS[report.verdict].get(options.lang),
            "codes": [code.code for code in report.codes],
            "html": html,
            "text": editable.text,
            "converted": editable.converted is not None,
            "marks": _marks(report, editable, options.lang),
        }
    )


def _editable(content: bytes, name: str) -> _Editable:
    with suppress(Unreadable):
        return _Editable(decode(content))
    with suppress(Unreadable):
        # A workbook. Not `convert`, which wants a valid station: the editor is there to mend wrong values.
        text = as_yaml(read_document(content, name).data)
        return _Editable(text, read_document(text.encode(), "form.yaml"))
    return _Editable(None)


def _marks(report: Report, editable: _Editable, lang: Lang) -> list[dict[str, Any]]:
    """What the editor can jump to."""

    def mark(kind: str, about: str, message: str, at: Location) -> dict[str, Any]:
        cell = "!".join(filter(None, (at.sheet, at.cell)))
        return {"kind": kind, "about": about, "message": message, "line": editable.line_of(at), "cell": cell}

    return [
        *(mark("error", each.location.pointer, each.message, each.location) for each in report.errors),
        *(mark("notice", each.location.pointer, each.message, each.location) for each in report.notices),
        *(
            mark(status, f"{subject_name(f, lang)} · {citation(f, report, lang)}", f.message, f.location)
            for status in ("fail", "warning")
            for f in report.findings
            if f.status == status
        ),
    ]
