"""What tests of whole checks share."""

import copy
from functools import cache
from pathlib import Path

from validator.station.reading import read_document

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = sorted((ROOT / "examples").glob("*.station.*"))


def example_path(name):
    [path] = [path for path in EXAMPLES if path.name.startswith(f"{name}.station.")]
    return path


@cache
def _data(path):
    return read_document(path.read_bytes(), path.name).data


def example(name):
    """An example's data, free to be changed."""
    return copy.deepcopy(_data(example_path(name)))


def by_id(data, wanted):
    """The object with this id, at any depth."""
    return next(value for _, value in walk(data) if isinstance(value, dict) and value.get("id") == wanted)


def walk(value, path=()):
    yield path, value
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from walk(inner, (*path, key))


def of_rule(report, rule):
    assert not report.errors, report.errors
    return {finding.subject: finding for finding in report.findings if finding.rule == rule}


def with_status(report, *statuses):
    assert not report.errors, report.errors
    return {(finding.rule, finding.subject) for finding in report.findings if finding.status in statuses}


def write_pack(folder, rules, header=""):
    """A company pack `acme` in `folder`, with the given YAML for its rules."""
    folder.mkdir(exist_ok=True)
    about = "format: 1\nid: acme\nname: ACME 12\ntitle: Pump rooms\nedition: '2025'\nprovenance: Approved\n"
    (folder / "pack.yaml").write_text(about + header, encoding="utf-8")
    (folder / "rules.yaml").write_text(rules, encoding="utf-8")
    return folder
