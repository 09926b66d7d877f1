import json
import os
import signal
import subprocess

import pytest

from tests.commands import COMMAND, as_process, pumpcheck
from tests.stations import by_id, example
from validator.cli.workers import batches, default_jobs

on_posix = pytest.mark.skipif(os.name != "posix", reason="needs process groups and pseudo-terminals")


def write_archive(folder, size):
    """Every second station has too flat a main, and every fourth too low a pipe as well."""
    for n in range(size):
        data = example("two-plus-two")
        by_id(data, "SM1")["slope"] = "6‰" if n % 2 else "3‰"
        by_id(data, "S1")["floor_clearance"] = "350 mm" if n % 4 else "100 mm"
        (folder / f"{n:03}.station.json").write_text(json.dumps({**data, "codes": ["tkp200"]}))
    return folder


@pytest.mark.parametrize("format_name", ["text", "json", "junit"])
def test_several_jobs_give_what_one_does(tmp_path, format_name):
    (write_archive(tmp_path, 6) / "003.station.json").write_text("{")
    one, three = (as_process("check", tmp_path, "--format", format_name, "--jobs", n) for n in (1, 3))
    assert (three.returncode, three.stderr) == (2, b"")
    assert three.stdout == one.stdout


def test_the_summary_counts_stations_and_clauses(tmp_path):
    out = pumpcheck("check", write_archive(tmp_path, 4), "--jobs", 1).out
    summary = out[out.index("Stations: ") :].splitlines()
    assert summary[0] == "Stations: 4 (does not comply: 2, not enough data: 2)"
    assert [line.split(".station")[0][-3:] for line in summary[1:5]] == ["000", "001", "002", "003"]
    assert [line.split(" — ")[0].split() for line in summary[7:]] == [
        ["2", "TKP", "45-4.01-200-2010,", "8.2.4"],
        ["1", "TKP", "45-4.01-200-2010,", "8.1.6"],
    ]


def test_all_cores_are_used_only_for_enough_files(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(8), raising=False)
    assert [default_jobs(files) for files in (1, 7, 8, 1000)] == [1, 1, 2, 8]


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_station_in_a_batch_gets_the_text_that_it_gets_alone(tmp_path, jobs):
    (write_archive(tmp_path, 14) / "003.station.json").write_text("{")
    alone = "\n".join(pumpcheck("check", path).out for path in sorted(tmp_path.iterdir()))
    together = as_process("check", tmp_path, "--jobs", jobs).stdout.decode()
    assert together.partition("\nStations: ")[0] == alone


@pytest.mark.parametrize(
    ("count", "jobs", "most", "sizes"),
    [
        (0, 2, 10, []),
        (3, 2, 1, [1, 1, 1]),
        (23, 1, 10, [10, 10, 3]),
        (40, 2, 10, [10, 10, 7, 5, 3, 2, 1, 1, 1]),
    ],
)
def test_batches_keep_the_order_and_shrink_towards_the_end(count, jobs, most, sizes):
    paths = [f"absent-{n}" for n in range(count)]
    found = list(batches(paths, jobs, most))
    assert [len(batch) for batch in found] == sizes
    assert [path for batch in found for path in batch] == paths


def test_large_files_are_not_batched_together(tmp_path):
    (tmp_path / "large").write_bytes(b" " * 100_000)
    large = str(tmp_path / "large")
    assert list(batches(["absent", large, large, "a\0b"], 1, 10)) == [["absent", large], [large], ["a\0b"]]


@on_posix
def test_ctrl_c_stops_the_workers_quietly(tmp_path):
    command = [*COMMAND, "check", write_archive(tmp_path, 150), "--jobs", "2"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, start_new_session=True, **pipes) as process:
        next(line for line in process.stdout if b"003.station" in line)
        os.killpg(process.pid, signal.SIGINT)
        # The pipes close only when every worker has gone.
        out, err = process.communicate(timeout=30)
    assert (process.returncode, err) == (130, b"")
    assert b"149.station" not in out


@on_posix
def test_a_terminal_gets_colour_and_a_progress_bar(tmp_path):
    import pty
    import termios

    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "", "LC_ALL": "C.UTF-8"}
    command = [*COMMAND, "check", write_archive(tmp_path, 3)]
    with subprocess.Popen(command, stdout=terminal, stderr=terminal, env=environment):
        shown = b""
        while b"8.1.6" not in shown.partition(b"most often")[2]:
            shown += os.read(screen, 4096)
    os.close(screen)
    os.close(terminal)
    assert b"\x1b[1;31mFAIL" in shown
    assert b"| 2/3" in shown
