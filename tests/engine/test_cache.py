import os
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.commands import as_process
from tests.stations import example_path
from validator.engine import cache
from validator.engine.cache import cached_document

PACK = b"- id: a\n  check: x >= 5 mm\n"
DATA = [{"id": "a", "check": "x >= 5 mm"}]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("PUMPCHECK_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_a_file_is_parsed_once(folder, monkeypatch):
    cached_document(PACK, "a.yaml")
    monkeypatch.setattr(cache, "read_document", None)
    assert cached_document(PACK, "another-name.yaml").data == DATA


def test_positions_are_still_known(folder):
    cached_document(PACK, "a.yaml")
    assert cached_document(PACK, "a.yaml").locate("/0/check").line == 2


def test_a_changed_file_is_parsed_anew(folder):
    cached_document(PACK, "a.yaml")
    assert cached_document(PACK.replace(b"5", b"6"), "a.yaml").data[0]["check"] == "x >= 6 mm"


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:-9], lambda b: b.replace(b"5 mm", b"1 mm"), lambda b: b"\xff" * 99]
)
def test_a_damaged_entry_is_replaced(folder, damage):
    cached_document(PACK, "a.yaml")
    [entry] = folder.iterdir()
    sound = entry.read_bytes()
    entry.write_bytes(damage(sound))
    assert cached_document(PACK, "a.yaml").data == DATA
    assert entry.read_bytes() == sound


def test_a_cache_that_cannot_be_written_is_done_without(folder):
    folder.write_text("a file where the folder should be")
    assert cached_document(PACK, "a.yaml").data == DATA


def test_runs_may_share_it(folder):
    files = [f"- id: r{n % 20}".encode() for n in range(400)]
    with ThreadPoolExecutor(8) as threads:
        found = list(threads.map(lambda content: cached_document(content, "a.yaml").data, files))
    assert found == [[{"id": f"r{n % 20}"}] for n in range(400)]


def test_it_stays_bounded_and_spares_other_files(folder, monkeypatch):
    monkeypatch.setattr(cache, "MOST_ENTRIES", 6)
    folder.mkdir()
    (folder / "notes.txt").touch()
    for n in range(20):
        cached_document(f"- id: r{n}".encode(), "a.yaml")
    assert len(list(folder.iterdir())) <= 7
    assert (folder / "notes.txt").exists()


def test_findings_are_the_same_without_it_empty_and_full(tmp_path):
    def report(setting):
        environment = {**os.environ, "PUMPCHECK_CACHE": setting}
        return as_process("check", example_path("two-plus-two"), "--format", "json", env=environment).stdout

    assert report("") == report(str(tmp_path)) == report(str(tmp_path)) != b""
    assert list(tmp_path.iterdir())
