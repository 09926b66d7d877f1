"""The OpenAPI document is valid, and the server keeps to it whatever it is sent."""

import subprocess
import sys

import pytest
import schemathesis
from jsonschema import Draft202012Validator

from tests.stations import EXAMPLES, example

CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


@pytest.fixture(scope="module")
def document(client):
    return client.get("/openapi.json").json()


def validator_of(document, schema):
    return Draft202012Validator({**schema, "components": document["components"]})


def test_the_document_is_valid_and_lists_only_the_api(document):
    schemathesis.openapi.from_dict(document).validate()
    assert {path: set(item) for path, item in document["paths"].items()} == {
        "/v1/check": {"post"},
        "/v1/rules": {"get"},
    }
    parameters = document["paths"]["/v1/check"]["post"]["parameters"]
    assert {parameter["name"] for parameter in parameters} == {"code", "lang", "name", "format", "all"}


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_an_example_and_its_answer_fit_their_schemas(path, document, client):
    operation, data = document["paths"]["/v1/check"]["post"], example(path.name.partition(".station")[0])
    body = validator_of(document, operation["requestBody"]["content"]["application/json"]["schema"])
    answer = validator_of(document, operation["responses"]["200"]["content"]["application/json"]["schema"])
    body.validate(data)
    assert not body.is_valid(data | {"colour": "red"})
    response = client.post("/v1/check", json=data)
    assert response.status_code == 200
    answer.validate(response.json())


@pytest.mark.slow
def test_schemathesis_finds_no_fault(server, tmp_path):
    command = [sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/openapi.json"]
    flags = ["--checks", CHECKS, "--seed", "1", "--max-examples", "15", "--phases", "examples,fuzzing"]
    flags += ["--suppress-health-check", "all", "--request-timeout", "120", "--no-color"]
    result = subprocess.run([*command, *flags], cwd=tmp_path, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout + result.stderr
    assert "Tested: 2" in result.stdout
