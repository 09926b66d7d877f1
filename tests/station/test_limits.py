"""Past a limit there is a clear refusal within two seconds and 300 MB."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from validator.station import limits
from validator.station.document import Document, Unreadable
from validator.station.loading import load_station
from validator.station.reading import read_document

ROOM = limits.FILE_BYTES - 100
DOUBLING = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


def wrong_line(n):
    return {"id": n} | dict.fromkeys(("dn", "slope", "length", "role", "laying", "material", "size"), f"x{n}")


CASES = {
    "size.json": (lambda: " " * (limits.FILE_BYTES + 1), "5 MB"),
    "nesting.json": (lambda: "[" * 90_000, "Nesting"),
    "nesting.yaml": (lambda: "[" * ROOM, "Nesting"),
    "block-nesting.yaml": (lambda: "- " * (ROOM // 2), "Nesting"),
    "values.json": (lambda: "[" + "{}," * (ROOM // 3) + "1]", "values"),
    "values.yaml": (lambda: "- {}\n" * (ROOM // 5), "values"),
    "aliases.yaml": (lambda: DOUBLING, "aliases"),
    "keys.yaml": (lambda: "? " + "k" * (ROOM // 2) + "\n: [" + "a, " * 90_000 + "]", "keys"),
    "objects.json": (lambda: json.dumps({"pumps": [{"id": n} for n in range(40_000)]}), "objects"),
    "errors.json": (lambda: json.dumps({f"key{n}": 1 for n in range(90_000)}), "first 200 errors"),
    "wrong-values.json": (
        lambda: json.dumps({"lines": [wrong_line(n) for n in range(9900)]}),
        "first 200 errors",
    ),
    "wrong-points.json": (
        lambda: json.dumps({"pump_types": [{"id": "T", "curve": {"flow": {"values": ["x"] * 99_000}}}]}),
        "first 200 errors",
    ),
    "quotes.json": (lambda: '"' + '\\"' * (ROOM // 2), "closing quote"),
    "comments.json": (lambda: "[" + "/**/" * (ROOM // 4), "values"),
}
# Processor time is measured, so that a busy machine does not fail the test.
PROBE = """
import sys, time
from validator.station.document import Unreadable
from validator.station.loading import load_station
from validator.station.reading import read_document, read_file
start = time.process_time()
try:
    load_station(read_document(read_file(sys.argv[1]), sys.argv[1]))
except Unreadable as error:
    peak = next(line for line in open("/proc/self/status") if line.startswith("VmHWM")).split()[1]
    print(time.process_time() - start, int(peak) / 1024, ascii(error.problems[-1].message.en))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak memory from /proc")
@pytest.mark.parametrize("name", CASES)
def test_refusal_is_quick_and_small(name, tmp_path):
    make, words = CASES[name]
    (tmp_path / name).write_text(make())
    command = [sys.executable, "-c", PROBE, tmp_path / name]
    output = subprocess.check_output(command, text=True, cwd=Path(__file__).parents[2], timeout=120)
    seconds, megabytes, message = output.split(maxsplit=2)
    assert words in message
    assert float(seconds) < 2
    assert float(megabytes) < 300


@pytest.mark.parametrize("name", ["a.json", "a.yaml"])
def test_nesting_is_allowed_up_to_the_limit(name):
    deepest = b"[" * limits.NESTING + b"1" + b"]" * limits.NESTING
    assert read_document(deepest, name).data == json.loads(deepest)
    with pytest.raises(Unreadable, match="Nesting"):
        read_document(b"[" + deepest + b"]", name)


def test_aliases_cannot_deepen_a_file_past_the_limit():
    text = "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(limits.NESTING))
    with pytest.raises(Unreadable, match="Nesting"):
        read_document(text.encode(), "a.yaml")


def test_a_station_just_inside_the_limit_loads():
    pumps = [{"id": f"P{n}"} for n in range(limits.OBJECTS - 1)]
    assert len(load_station(Document({"format": 1, "pumps": pumps})).station.pumps) == len(pumps)
