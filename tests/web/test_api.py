"""POST /v1/check and GET /v1/rules, over a real socket."""

import gzip
import hashlib
import io
import json
import socket

import docx
import pytest

import validator
from tests.stations import EXAMPLES, ROOT, example_path
from tests.workbooks import book_of, opened, saved
from validator.cli import main
from validator.reports.envelope import to_json
from validator.reports.formats import FORMATS
from validator.station.limits import FILE_BYTES
from validator.station.reading import read_document
from validator.station.writing import convert

TWO_PLUS_TWO = example_path("two-plus-two").read_bytes()
SMALL = """\
format: 1
name: Насосная станция
codes: [tkp200]
kind: second_lift
lines:
  - {id: ВЛ1, role: suction_main, slope: 3‰}
"""


def station(response, status=200):
    assert response.status_code == status, response.text[:2000]
    assert response.headers["content-type"] == "application/json"
    [report] = response.json()["stations"]
    return report


def only_error(response, status):
    report = station(response, status)
    assert (report["verdict"], report["findings"]) == ("error", [])
    [error] = report["errors"]
    return error


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_the_command_python_and_http_agree(path, client, capsysbinary):
    main(["check", str(path), "--format", "json", "--lang", "ru"])
    printed = capsysbinary.readouterr().out
    response = client.post("/v1/check", content=path.read_bytes(), params={"name": str(path), "lang": "ru"})
    assert station(response)["findings"]
    assert response.content == printed
    assert station(response) == json.loads(to_json(validator.check(path, lang="ru")))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251", "Excel"])
def test_the_body_alone_tells_its_format_and_encoding(encoding, client):
    is_form = encoding == "Excel"
    body = convert(read_document(SMALL.encode(), ""), "a.xlsx", "ru") if is_form else SMALL.encode(encoding)
    as_curl_sends = {"content-type": "application/x-www-form-urlencoded"}
    report = station(client.post("/v1/check", content=body, headers=as_curl_sends))
    [slope] = [f for f in report["findings"] if f["rule"] == "tkp200/8.2.4/slope"]
    assert (slope["subject"], slope["status"], slope["actual"]["unit"]) == ("ВЛ1", "fail", "‰")
    assert slope["location"]["cell"] if is_form else slope["location"]["line"] == 6
    assert report["sha256"] == hashlib.sha256(body).hexdigest()


def test_codes_replace_the_descriptions_own(client):
    report = station(client.post("/v1/check?code=sp31&code=textbook", content=SMALL))
    assert {finding["code"] for finding in report["findings"]} == {"sp31", "textbook"}


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_is_served_as_its_type(name, client):
    response = client.post("/v1/check", content=SMALL, params={"format": name, "lang": "ru"})
    assert (response.status_code, response.headers["content-type"]) == (200, FORMATS[name].media_type)
    if name == "docx":
        text = docx.Document(io.BytesIO(response.content)).element.xml
    elif name == "xlsx":
        text = str([list(sheet.values) for sheet in opened(response.content)])
    else:
        text = response.text
    assert "ВЛ1" in text


def test_passes_are_listed_on_request(client):
    body = SMALL.replace("3‰", "7‰")
    short, full = (client.post(f"/v1/check?format=text&all={flag}", content=body).text for flag in (0, 1))
    assert "7 ‰" in full
    assert "7 ‰" not in short


def test_an_error_is_located_and_is_json_in_any_format(client):
    error = only_error(client.post("/v1/check?format=docx&lang=ru", content=SMALL.replace("‰", "")), 422)
    assert (error["location"]["pointer"], error["location"]["line"]) == ("/lines/0/slope", 6)
    assert "укажите" in error["message"].lower()


@pytest.mark.parametrize("path", sorted((ROOT / "tests/station/bad").iterdir()), ids=lambda path: path.name)
def test_every_bad_sample_is_a_422_with_lines(path, client):
    report = station(client.post("/v1/check", content=path.read_bytes(), params={"name": path.name}), 422)
    assert report["errors"]
    assert all(error["location"]["line"] for error in report["errors"])


@pytest.mark.parametrize(
    ("address", "status", "says"),
    [
        ("/v1/check?codes=sp31", 400, "no query parameter"),
        ("/v1/check?code=sp311", 400, "did you mean 'sp31'"),
        ("/v1/check?code=", 400, "No such code"),
        ("/v1/check?format=pdf", 400, "`format` takes text, json"),
        ("/v1/check?format=json%0A", 400, "`format` takes text, json"),
        ("/v1/check?lang=de", 400, "`lang` takes en, ru"),
        ("/v1/check?all=maybe&lang=ru", 400, "Параметр запроса `all`"),
        pytest.param("/v1/check?name=" + "n" * 256, 400, "up to 255", id="long name"),
        ("/v1/check?name=a.xlsx", 422, "xlsx"),
        ("/v1/rules", 405, "GET /v1/rules"),
        ("/v2/check", 404, "POST /v1/check"),
    ],
)
def test_a_bad_request_names_its_cause(address, status, says, client):
    assert says in only_error(client.post(address, content=SMALL), status)["message"]


def test_no_codes_or_no_body_is_never_a_pass(client):
    assert "No rules" in only_error(client.post("/v1/check", content="format: 1"), 422)["message"]
    assert "empty" in only_error(client.post("/v1/check"), 422)["message"]


def test_a_wrapped_body_is_refused_with_the_right_way(client):
    for wrapped in (
        {"files": {"file": TWO_PLUS_TWO}},
        {"content": gzip.compress(TWO_PLUS_TWO), "headers": {"content-encoding": "gzip"}},
    ):
        assert "--data-binary" in only_error(client.post("/v1/check", **wrapped), 415)["message"]


@pytest.mark.parametrize("is_chunked", [False, True])
def test_the_size_limit_is_exact(is_chunked, client):
    def send(size):
        body = TWO_PLUS_TWO.ljust(size)
        response = client.post("/v1/check", content=iter([body[:99], body[99:]]) if is_chunked else body)
        assert ("content-length" not in response.request.headers) == is_chunked
        return response

    assert station(send(FILE_BYTES))["findings"]
    assert "5 MB" in only_error(send(FILE_BYTES + 1), 413)["message"]


@pytest.mark.parametrize(
    "start",
    [
        b"Content-Length: 999999999\r\n\r\n",
        b"Transfer-Encoding: chunked\r\n\r\nFFFFFFF\r\n" + b" " * (FILE_BYTES + 1),
    ],
    ids=["declared", "chunked"],
)
def test_an_oversized_body_is_refused_before_it_ends(start, client):
    with socket.create_connection((client.base_url.host, client.base_url.port), timeout=60) as connection:
        connection.sendall(b"POST /v1/check HTTP/1.1\r\nHost: localhost\r\n" + start)
        assert connection.recv(99).startswith(b"HTTP/1.1 413")


def test_a_workbooks_error_has_its_cell(client):
    body = saved(book_of(Lines=[["id", "slope"], ["L1", "steep"]]))
    location = only_error(client.post("/v1/check", content=body), 422)["location"]
    assert (location["sheet"], location["cell"]) == ("Lines", "B2")


def test_the_rules_are_those_that_the_command_lists(client, capsysbinary):
    for flags, query in ([], ""), (["--code", "sp31"], "&code=sp31"):
        main(["rules", "--format", "json", "--lang", "ru", *flags])
        assert client.get(f"/v1/rules?lang=ru{query}").json() == json.loads(capsysbinary.readouterr().out)
    assert "No such code" in only_error(client.get("/v1/rules?code=nonesuch"), 400)["message"]


@pytest.mark.parametrize("path", ["/docs", "/redoc", "/static/page.py", "/page/examples/pyproject.toml"])
def test_nothing_else_is_served(path, client):
    assert client.get(path).status_code == 404
