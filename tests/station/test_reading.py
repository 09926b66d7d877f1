"""Files as people save them: encodings, line ends, and the traps of the standard readers."""

import json
from pathlib import Path

import pytest
import yaml

from validator.station.document import Document, Position, Unreadable
from validator.station.reading import read_document, read_file

EXAMPLE = (Path(__file__).parents[2] / "examples/two-plus-two.station.json").read_text("utf-8")
DATA = json.loads(EXAMPLE.replace("6‰", "0,6 %"))
TEXTS = {
    "a.json": json.dumps(DATA, ensure_ascii=False, indent=1),
    "a.yaml": yaml.safe_dump(DATA, allow_unicode=True, sort_keys=False),
}


def read(text, name):
    return read_document(text.encode(), name)


def refusal(content, name):
    with pytest.raises(Unreadable) as caught:
        read_document(content, name)
    (problem,) = caught.value.problems
    return problem


@pytest.mark.parametrize("name", TEXTS)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "mark"),
    [("cp1251", ""), ("utf-32-le", "\ufeff")]
    + [(encoding, mark) for encoding in ("utf-8", "utf-16-le", "utf-16-be") for mark in ("", "\ufeff")],
)
def test_every_encoding_gives_the_same_data_and_positions(name, line_end, encoding, mark):
    document = read_document((mark + TEXTS[name].replace("\n", line_end)).encode(encoding), name)
    assert document.data == DATA
    line, column, _, _ = document.locate("/pump_types/0/rated_head")
    assert TEXTS[name].split("\n")[line - 1][column - 1 :].lstrip('"').startswith("50 м")


@pytest.mark.parametrize("encoding", ["cp866", "koi8-r"])
def test_another_code_page_is_refused_not_garbled(encoding):
    assert "Save it as UTF-8" in refusal(TEXTS["a.json"].encode(encoding), "a.json").message.en


def test_damaged_utf8_is_not_taken_for_cp1251():
    problem = refusal("name: Насосная станция\nnote: ".encode() + b"\xff", "a.yaml")
    assert (problem.position[:2], "UTF-8" in problem.message.en) == ((2, 7), True)


@pytest.mark.parametrize("name", TEXTS)
def test_the_format_is_told_from_the_content_when_the_name_does_not_tell(name):
    assert read(TEXTS[name], "body").data == DATA


@pytest.mark.parametrize(
    "source", ["10.10", "010", "1:200", "no", "on", "2024-05-01", "1_000", "0x1F", "1e3", "1,5"]
)
def test_yaml_keeps_the_spelling(source):
    assert read(f"id: {source}\n{source}: 1", "a.yaml").data == {"id": source, source: 1}


def test_yaml_plain_values():
    data = read("1: [true, false, null, ~, 5, -2.5, 103.0, '5', !!str 6]\ntrue:", "a.yml").data
    assert repr(data) == repr({"1": [True, False, None, None, 5, -2.5, 103.0, "5", "6"], "true": None})


def test_yaml_lists_with_no_spaces_read_when_they_cannot_be_decimals():
    assert read("[[40,80,120], [1.5,2], [1,2.5], [a,b]]", "a.yaml").data == [
        [40, 80, 120],
        [1.5, 2],
        [1, 2.5],
        ["a", "b"],
    ]


@pytest.mark.parametrize(
    "source", ["[1,5]", "[67, 61,5, 59]", "{level: 103,5}", "{flow: 1 633,5 м3/ч}", "[Ø57х3,5]"]
)
def test_yaml_refuses_a_decimal_comma_inside_brackets(source):
    assert "one number or two" in refusal(f"имя: {source}".encode(), "a.yaml").message.en


def test_yaml_aliases_and_merges():
    document = read("a: &pipe {dn: 300, tags: [x]}\nb:\n  dn: 400\n  <<: *pipe\nc: *pipe\n", "a.yaml")
    assert document.data["b"] == {"dn": 400, "tags": ["x"]}
    assert document.data["c"] == document.data["a"]
    assert document.data["c"]["tags"] is not document.data["a"]["tags"]
    assert document.locate("/c/dn") == Position(5, 4)


def test_json_comments_and_trailing_commas_are_read_in_place():
    document = read('// top\n{"a": "http://x, ]", /* one\ntwo */ "b": [1, 2,], // end\n}', "a.json")
    assert document.data == {"a": "http://x, ]", "b": [1, 2]}
    assert document.locate("/b/1") == Position(3, 17)


def test_json_keeps_the_spelling_of_a_number_that_may_be_an_id():
    assert read('{"id": 10.10, "n": 10.1}', "a.json").data == {"id": "10.10", "n": 10.1}


@pytest.mark.parametrize("name", ["a.json", "a.yaml"])
def test_locating(name):
    document = read('{"a/b": {"~": [\n  [], {"k\\u0065y":\n 5}]}}', name)
    assert document.locate("") == Position(1, 1)
    assert document.locate("/a~1b/~0/1/key") == Position(3, 2)
    assert document.locate("/a~1b/~0/1/absent/0") == Position(2, 7)
    assert Document(document.data).locate("/a~1b") is None


def test_a_cyrillic_path(tmp_path):
    path = tmp_path / "Станция № 1.station.json"
    path.write_bytes(b"{}")
    assert read_file(path) == b"{}"


@pytest.mark.parametrize(
    ("name", "words"), [("absent.json", "no such file"), ("", "folder"), ("a\0", "no such file")]
)
def test_a_path_that_is_no_file(tmp_path, name, words):
    with pytest.raises(Unreadable, match=words):
        read_file(tmp_path / name)


def test_a_file_that_may_not_be_read(tmp_path, monkeypatch):
    def forbid(*_):
        raise PermissionError

    (tmp_path / "a.json").touch()
    monkeypatch.setattr(Path, "open", forbid)
    with pytest.raises(Unreadable, match="No permission"):
        read_file(tmp_path / "a.json")
