"""The page's files, and the routes under /page that serve it alone and are no part of the API."""

from functools import partial
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, FastAPI, HTTPException, Query, Request, Response

from validator.web import review
from validator.web.asking import DescriptionQuery, RulesQuery, read_body
from validator.web.errors import respond
from validator.web.workers import Workers

_STATIC = Path(__file__).with_name("static")
# Not left to `mimetypes`: Windows often has .js down as plain text, and a browser will not run that.
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
# The report's frame inherits this policy, and the report's script and styles are inline.
_POLICY = (
    "default-src 'none'; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; connect-src 'self'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


def add_page(app: FastAPI, folders: tuple[str, ...], pool: Workers) -> None:
    router = APIRouter(include_in_schema=False)
    files = {path.name: path for path in _STATIC.iterdir() if path.suffix in _MEDIA_TYPES}

    @router.get("/")
    def index() -> Response:
        return static("index.html")

    @router.get("/static/{name}")
    def static(name: str) -> Response:
        path = _one_of(files, name)
        return Response(path.read_bytes(), headers=_HEADERS, media_type=_MEDIA_TYPES[path.suffix])

    @router.get("/page/examples/{name}")
    def example(name: str) -> Response:
        return Response(_one_of(review.examples(), name).read_bytes(), media_type="application/octet-stream")

    @router.get("/page/choices")
    async def choices(query: Annotated[RulesQuery, Query()]) -> Response:
        return respond(await pool.run(partial(review.choices, query.options(folders))))

    @router.post("/page/review")
    async def check(request: Request, query: Annotated[DescriptionQuery, Query()]) -> Response:
        job = partial(review.review, await read_body(request), query.name, query.options(folders))
        return respond(await pool.run(job))

    app.include_router(router)


def _one_of(files: dict[str, Path], name: str) -> Path:
    if name not in files:
        raise HTTPException(404)
    return files[name]
