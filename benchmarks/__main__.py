"""Print each speed ratio beside its target: python run.py python -m benchmarks"""

import compileall
import platform
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

from benchmarks.stations import widened, write_archive
from benchmarks.timing import Command, side_by_side
from validator.analysis.facts import Facts
from validator.engine.library import library
from validator.engine.outcomes import judge
from validator.language.scope import Scope
from validator.station.document import Document
from validator.station.loading import load_station

ROOT = Path(__file__).resolve().parent.parent
BIN = Path(sys.executable).parent
SMALL = ROOT / "examples/two-plus-two.station.json"
LARGEST = max(ROOT.glob("examples/*.station.*"), key=lambda path: path.stat().st_size)
ARCHIVE = 200


class Row(NamedTuple):
    what: str
    figures: str
    value: float
    target: float


def ours(paths: Sequence[Path]) -> Command:
    return [BIN / "pumpcheck", "check", "--code", "tkp200", "--code", "sp31", *paths]


def peer(paths: Sequence[Path]) -> Command:
    return [BIN / "check-jsonschema", "--schemafile", ROOT / "schemas/station.schema.json", *paths]


def against_peer(what: str, paths: Sequence[Path], rounds: int, target: float) -> Row:
    we, they = side_by_side([ours(paths), peer(paths)], rounds)
    return Row(what, f"{we.seconds:.2f} s / {they.seconds:.2f} s", we.seconds / they.seconds, target)


def seconds_per_repair(times: int) -> float:
    station = load_station(Document(widened(SMALL, times))).station
    [rule] = [rule for rule in library().pack("tkp200").rules if rule.id == "tkp200/8.1.5/repair"]

    def once() -> float:
        start = time.perf_counter()
        cases = judge(rule, Scope(Facts(station)))
        return (time.perf_counter() - start) / len(cases)

    return min(once() for _ in range(5))


def rows(folder: Path) -> Iterator[Row]:
    compileall.compile_dir(ROOT / "validator", quiet=1)  # as pip does when it installs either tool
    side_by_side([ours([SMALL]), peer([SMALL])], 1)  # fills the pack cache
    for example in (SMALL, LARGEST):
        yield against_peer(f"One station, {example.name}", [example], 15, 1.25)
    for example in (SMALL, LARGEST):
        archive = write_archive(example, folder / example.stem, ARCHIVE)
        yield against_peer(f"{ARCHIVE} stations, {example.name}", archive, 7, 1)
    wide, narrow = seconds_per_repair(10), seconds_per_repair(1)
    yield Row(
        "A repair case, 40 pumps / 4", f"{wide * 1e3:.2f} ms / {narrow * 1e3:.2f} ms", wide / narrow, 15
    )
    write_archive(SMALL, folder / "large", 10 * ARCHIVE)
    many, few = side_by_side([ours([folder / "large"]), ours([folder / SMALL.stem])], 1)
    times = f"{many.seconds:.1f} s / {few.seconds:.1f} s"
    yield Row(f"{10 * ARCHIVE} stations / {ARCHIVE}", times, many.seconds / few.seconds, 11)
    memory = f"{few.megabytes:.0f} MB for {ARCHIVE}"
    yield Row(f"Largest process for {10 * ARCHIVE} stations, MB", memory, many.megabytes, 200)


def main() -> None:
    print(f"Python {platform.python_version()}, check-jsonschema {version('check-jsonschema')}")
    with tempfile.TemporaryDirectory() as folder:
        for what, figures, value, target in rows(Path(folder)):
            verdict = "met" if value <= target else "MISSED"
            print(f"{what:<48}{figures:>22}{value:>8.2f}   at most {target:<5g}{verdict}", flush=True)


if __name__ == "__main__":
    main()
