"""Reading a saved JSON report. Keys that this version does not know are ignored."""

import json
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from validator.engine.findings import Report
from validator.reports.envelope import Envelope
from validator.text import Refusal, Text

_OTHER_FORMAT = Text(
    "{path}: this report is not of format 1. Update pumpcheck",
    "{path}: формат отчёта отличается от 1. Обновите pumpcheck",
)
_DAMAGED = Text("{path}: the report is damaged at {pointer}", "{path}: отчёт повреждён, см. {pointer}")


def saved_reports(path: str) -> list[Report] | None:
    """None if the file is not a report. A report may be far larger than a description is allowed to be."""
    try:
        data = json.loads(Path(path).read_bytes()) if Path(path).is_file() else None
    except (OSError, ValueError, RecursionError):
        return None
    if not isinstance(data, dict) or "stations" not in data:
        return None
    if data.get("format") != 1:
        raise Refusal(_OTHER_FORMAT.format(path=path))
    try:
        reports = TypeAdapter(Envelope).validate_python(data).stations
        json.dumps(data, allow_nan=False)
    except ValidationError as error:
        pointer = "".join(f"/{step}" for step in error.errors()[0]["loc"])
        raise Refusal(_DAMAGED.format(path=path, pointer=pointer)) from None
    except ValueError:
        raise Refusal(_DAMAGED.format(path=path, pointer="NaN")) from None
    if not reports:
        raise Refusal(_DAMAGED.format(path=path, pointer="/stations"))
    return reports
