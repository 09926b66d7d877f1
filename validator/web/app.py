"""The routes. They only read requests and hand the work on, so the server is always free to answer."""

from collections.abc import Iterable
from functools import partial
from typing import Annotated

from fastapi import FastAPI, Query, Request, Response

from validator.version import __version__
from validator.web import jobs, openapi
from validator.web.asking import CheckQuery, RulesQuery, read_body
from validator.web.errors import handle_errors, respond
from validator.web.page import add_page
from validator.web.workers import Workers


def create_app(rules: Iterable[str] = (), workers: Workers | None = None) -> FastAPI:
    """`rules` names folders with further packs."""
    folders, pool = tuple(rules), workers or Workers()
    app = FastAPI(
        title="pumpcheck",
        version=__version__,
        description="Checks pumping station designs against design codes. Nothing is stored. "
        "Every answer other than 200 is the JSON report, with the causes in `stations[0].errors`.",
        docs_url=None,  # both of FastAPI's documentation pages load their scripts from a CDN
        redoc_url=None,
    )

    @app.post(
        "/v1/check",
        operation_id="check",
        summary="Check one description",
        responses=openapi.CHECK_RESPONSES,
        openapi_extra={"requestBody": openapi.CHECK_BODY},
    )
    async def check(request: Request, query: Annotated[CheckQuery, Query()]) -> Response:
        content, options = await read_body(request), query.options(folders)
        job = partial(jobs.check, content, query.name, options, query.format, query.all)
        return respond(await pool.run(job))

    @app.get("/v1/rules", operation_id="rules", summary="List the rules", responses=openapi.RULES_RESPONSES)
    async def list_rules(query: Annotated[RulesQuery, Query()]) -> Response:
        return respond(await pool.run(partial(jobs.list_rules, query.options(folders))))

    add_page(app, folders, pool)
    handle_errors(app)
    openapi.complete(app)
    return app
