"""What a request may say: its query parameters and its body."""

from typing import Annotated

from fastapi import Request
from pydantic import BaseModel, ConfigDict, Field
from starlette.requests import ClientDisconnect

from validator.engine.checking import Options
from validator.reports.formats import FORMATS
from validator.station import limits
from validator.text import Lang, Text
from validator.web.answers import Declined

UNNAMED = "description"
NAME_LENGTH = 255

_NOT_RAW = Text(
    "Send the file itself as the body, not in a form and not compressed: curl --data-binary @FILE",
    "Передайте в теле запроса сам файл, без формы и без сжатия: curl --data-binary @ФАЙЛ",
)
_CUT_SHORT = Text("The body was cut short", "Тело запроса передано не полностью")


class RulesQuery(BaseModel):
    # A misspelt `code` must not end in a check against other codes than the sender meant.
    model_config = ConfigDict(extra="forbid")

    code: list[str] = Field([], description="A pack to list; may be repeated. Default: all of them")
    lang: Lang = Field("en", description="The language of the answer")

    def options(self, folders: tuple[str, ...]) -> Options:
        return Options(tuple(self.code) or None, folders, self.lang)


class DescriptionQuery(RulesQuery):
    code: list[str] = Field([], description="A pack in place of the description's `codes`; may be repeated")
    name: str = Field(
        UNNAMED,
        max_length=NAME_LENGTH,
        description="The file's name, for the report. Its suffix, or else the content, tells the format",
    )


class CheckQuery(DescriptionQuery):
    format: Annotated[str, Field(pattern=f"^({'|'.join(FORMATS)})$")] = Field(
        "json", description="The report's format", json_schema_extra={"enum": [*FORMATS]}
    )
    all: bool = Field(False, description="List passes too, in the formats that leave them out")


async def read_body(request: Request) -> bytes:
    headers = request.headers
    is_form = headers.get("content-type", "").lower().startswith("multipart/")
    if is_form or headers.get("content-encoding", "identity").lower() != "identity":
        raise Declined(415, _NOT_RAW)
    if int(headers.get("content-length", 0)) > limits.FILE_BYTES:
        raise Declined(413, limits.TOO_LARGE)
    body = bytearray()
    try:
        async for chunk in request.stream():  # a chunked body declares no length
            body += chunk
            if len(body) > limits.FILE_BYTES:
                raise Declined(413, limits.TOO_LARGE)
    except ClientDisconnect:
        raise Declined(400, _CUT_SHORT) from None
    return bytes(body)
