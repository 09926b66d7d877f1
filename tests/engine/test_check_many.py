import itertools
import multiprocessing
import shutil
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path

import pytest

import validator
from tests.stations import EXAMPLES, example, example_path, of_rule, write_pack
from validator.engine.batch import AHEAD

SOURCES = [*EXAMPLES[:4], "no-such-file.station.json", example("two-plus-two"), {"format": 1, "pumps": 7}]
RULE = "- {id: acme/1/pumps, clause: 1, level: mandatory, title: T, remedy: R, check: count(pumps) >= 5}"


@pytest.fixture(scope="module")
def one_by_one():
    return [validator.check(source) for source in SOURCES]


def test_without_an_executor(one_by_one):
    assert list(validator.check_many(SOURCES)) == one_by_one
    assert [report.verdict for report in one_by_one[4:]] == ["error", "incomplete", "error"]


def test_in_threads(one_by_one):
    with ThreadPoolExecutor(4) as threads:
        assert list(validator.check_many(SOURCES, threads)) == one_by_one


def test_in_fresh_processes(one_by_one):
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as processes:
        assert list(validator.check_many(SOURCES, processes)) == one_by_one


def test_an_endless_archive_is_taken_a_little_at_a_time():
    taken = itertools.count()
    archive = ({"format": 1, "name": str(n)} for n in taken)
    with ThreadPoolExecutor(1) as thread:
        reports = validator.check_many(archive, thread, codes=["sp8"])
        assert [report.name for report in itertools.islice(reports, 3)] == ["0", "1", "2"]
        reports.close()
    assert next(taken) <= AHEAD + 3


def test_a_lone_path_is_not_taken_letter_by_letter():
    assert len(list(validator.check_many(str(EXAMPLES[0])))) == 1


@pytest.mark.slow
def test_on_a_dask_cluster_that_cannot_see_the_files(one_by_one, tmp_path, monkeypatch):
    from dask.distributed import Client, LocalCluster

    options = {"n_workers": 2, "threads_per_worker": 2, "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(**options) as cluster, Client(cluster) as client:
        assert list(validator.check_many(SOURCES, client.get_executor())) == one_by_one

        # Relative paths that exist only for this process, since the workers stay where they started.
        monkeypatch.chdir(tmp_path)
        shutil.copy(example_path("two-plus-two"), "a.station.json")
        write_pack(tmp_path / "acme", RULE)
        assert not any(client.run(lambda: Path("a.station.json").exists()).values())
        [report] = validator.check_many(["a.station.json"], client.get_executor(), rules=["acme"])
    assert of_rule(report, "acme/1/pumps")["station"].actual.value == 4
