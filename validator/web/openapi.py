"""What FastAPI cannot tell from the routes' signatures: the raw body and each kind of answer."""

import json
from typing import Any

from fastapi import FastAPI

from validator.reports.envelope import Envelope
from validator.reports.formats import FORMATS
from validator.reports.listings import RuleList
from validator.station import limits
from validator.station.schema import station_schema

Responses = dict[int | str, dict[str, Any]]

_STATION = {"$ref": "#/components/schemas/Station"}
_BYTES = {"type": "string", "format": "binary"}
_MEGABYTES = limits.FILE_BYTES // 2**20


def _errors(meanings: dict[int, str]) -> Responses:
    return {status: {"model": Envelope, "description": meaning} for status, meaning in meanings.items()}


_ANY_ROUTE = _errors(
    {
        400: "A query parameter or a code is wrong",
        500: "A fault in pumpcheck or in a rule pack",
        503: "The work passed the time limit, or its process died",
    }
)
RULES_RESPONSES: Responses = {200: {"model": RuleList, "description": "The rules"}, **_ANY_ROUTE}
CHECK_RESPONSES: Responses = {
    200: {
        "model": Envelope,
        "description": "The report in the chosen format. A station that fails its codes is a 200 too",
        "content": {
            each.media_type.partition(";")[0]: {"schema": _BYTES} if each.is_binary else {}
            for name, each in FORMATS.items()
            if name != "json"
        },
    },
    **_ANY_ROUTE,
    **_errors(
        {
            413: f"The body is over {_MEGABYTES} MB",
            415: "The body is a multipart form, or is compressed",
            422: "The description cannot be checked. Each error has its line, or its sheet and cell",
        }
    ),
}
CHECK_BODY = {
    "required": True,
    "description": f"The description's file, up to {_MEGABYTES} MB: JSON or YAML in UTF-8, UTF-16 or "
    "Windows-1251, or the Excel form. The format and the encoding are not taken from Content-Type. "
    "The schema gives the shape; units, references and pipework are checked beyond it.",
    "content": {
        "application/json": {"schema": _STATION},
        "application/yaml": {"schema": _STATION},
        FORMATS["xlsx"].media_type: {"schema": _BYTES},
        "application/octet-stream": {"schema": _BYTES},
    },
}


def complete(app: FastAPI) -> None:
    """Amend the document, which FastAPI builds once and keeps."""
    document = app.openapi()
    schemas = document["components"]["schemas"]
    # FastAPI lists its own 422 for every route with parameters, but this server answers those with 400.
    del document["paths"]["/v1/rules"]["get"]["responses"]["422"]
    del schemas["HTTPValidationError"], schemas["ValidationError"]
    station = json.loads(json.dumps(station_schema()).replace("#/$defs/", f"{_STATION['$ref']}."))
    del station["$schema"]
    schemas |= {f"Station.{name}": schema for name, schema in station.pop("$defs").items()}
    schemas["Station"] = station
