import json

import jsonschema
import pytest

import validator
from scripts.generate import generated_files
from tests.stations import EXAMPLES, ROOT
from validator.reports.formats import View, render
from validator.station.reading import read_document


def schema(name):
    return jsonschema.Draft202012Validator(json.loads((ROOT / f"schemas/{name}.schema.json").read_bytes()))


def test_generated_files_are_up_to_date():
    stale = [path.name for path, text in generated_files().items() if path.read_text("utf-8") != text]
    assert stale == [], "run: python -m scripts.generate"


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("rules/*/*.yaml")), ids=lambda p: f"{p.parent.name}/{p.name}"
)
def test_the_schemas_accept_the_packs(path):
    data = read_document(path.read_bytes(), path.name).data
    assert list(schema("pack" if path.name == "pack.yaml" else "rule").iter_errors(data)) == []


def test_the_report_schema_accepts_reports():
    reports = [validator.check(path) for path in (EXAMPLES[0], "no-such-file.json")]
    assert list(schema("report").iter_errors(json.loads(b"".join(render("json", reports, View()))))) == []
