"""Turning whatever goes wrong with a request into the envelope, in the sender's language."""

from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from validator.reports.formats import FORMATS
from validator.station.notation.letters import quote
from validator.text import Lang, Text
from validator.web.answers import Answer, Declined
from validator.web.asking import NAME_LENGTH, UNNAMED

_UNKNOWN_PARAMETER = Text(
    "There is no query parameter {name}. The parameters are listed in /openapi.json",
    "Параметра запроса {name} нет. Параметры перечислены в /openapi.json",
)
_BAD_PARAMETER = Text(
    "The query parameter `{name}` takes {expected}, but is {value}",
    "Параметр запроса `{name}` принимает {expected}, а указано: {value}",
)
_EXPECTED: dict[str, Text | str] = {
    "lang": "en, ru",
    "format": ", ".join(FORMATS),
    "all": "true, false",
    "name": Text("up to {n} characters", "до {n} знаков").format(n=NAME_LENGTH),
}
_NO_ROUTE = Text(
    "Nothing is served at this address by this method. The API is POST /v1/check and GET /v1/rules",
    "По этому адресу и методу ничего нет. API состоит из POST /v1/check и GET /v1/rules",
)
_FAULT = Text(
    "A fault in pumpcheck stopped this request: {cause}",
    "Запрос не выполнен из-за ошибки в pumpcheck: {cause}",
)


def respond(answer: Answer) -> Response:
    return Response(answer.content, answer.status, {"Cache-Control": "no-store"}, answer.media_type)


def handle_errors(app: FastAPI) -> None:
    for kind in (Declined, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, _explain)


async def _explain(request: Request, error: Exception) -> Response:
    query = request.query_params
    lang: Lang = "ru" if query.get("lang") == "ru" else "en"
    response = respond(_as_declined(error).answer(query.get("name", UNNAMED)[:NAME_LENGTH], lang))
    if isinstance(error, HTTPException):
        response.headers.update(error.headers or {})  # `Allow`, for a 405
    return response


def _as_declined(error: Exception) -> Declined:
    if isinstance(error, Declined):
        return error
    if isinstance(error, RequestValidationError):
        return Declined(400, *map(_about_parameter, error.errors()))
    if isinstance(error, HTTPException):
        return Declined(error.status_code, _NO_ROUTE)
    return Declined(500, _FAULT.format(cause=repr(error)))


def _about_parameter(fault: dict[str, Any]) -> Text:
    name = fault["loc"][1]
    if fault["type"] == "extra_forbidden":
        return _UNKNOWN_PARAMETER.format(name=quote(name))
    return _BAD_PARAMETER.format(name=name, expected=_EXPECTED[name], value=quote(fault["input"]))
