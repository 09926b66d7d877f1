"""What the server sends back. Every answer other than 200 is the JSON envelope, with its `errors`."""

from typing import NamedTuple

from validator.engine.describing import messages
from validator.engine.findings import Report
from validator.reports.envelope import to_json
from validator.reports.formats import View, render
from validator.station.document import Problem
from validator.text import Lang, Text


class Answer(NamedTuple):
    """Plain data, so that it can come from another process."""

    status: int
    content: bytes
    media_type: str = "application/json"


class Declined(Exception):
    """A request that will not be served, with the status and the causes to send."""

    def __init__(self, status: int, *causes: Text) -> None:
        super().__init__(status, *causes)
        self.status = status
        self.causes = causes

    def answer(self, name: str, lang: Lang) -> Answer:
        return envelope(self.status, Report(name, "error", errors=messages(map(Problem, self.causes), lang)))


def envelope(status: int, report: Report) -> Answer:
    return Answer(status, b"".join(render("json", [report], View())))


def as_json(value: object) -> Answer:
    return Answer(200, to_json(value).encode("utf-8", "backslashreplace"))
