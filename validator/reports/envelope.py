"""The JSON report."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields
from functools import cache
from typing import Any, Literal

from validator.engine.findings import Report
from validator.reports.formats import View
from validator.version import __version__


@dataclass
class Tool:
    name: str
    version: str


@dataclass
class Envelope:
    """What `pumpcheck check --format json` prints."""

    format: Literal[1]
    tool: Tool
    stations: list[Report]


def prepare(report: Report, view: View) -> str:
    return to_json(report)


def render(stations: Iterable[str], view: View) -> Iterator[str]:
    """One station a line, so that an archive is never held in memory."""
    yield to_json(Envelope(1, Tool("pumpcheck", __version__), [])).removesuffix("]}")
    for position, station in enumerate(stations):
        yield ("," if position else "") + "\n" + station
    yield "\n]}\n"


def to_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, allow_nan=False, default=_as_object)


def _as_object(value: Any) -> dict[str, Any]:
    return {name: getattr(value, name) for name in _public_fields(value.__class__)}


@cache
def _public_fields(cls: Any) -> list[str]:
    return [field.name for field in fields(cls) if not field.name.startswith("_")]
