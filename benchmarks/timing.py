"""Timing commands side by side."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

Command = Sequence[str | Path]


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the largest process, which on Linux is never less than this one's


def side_by_side(commands: Sequence[Command], rounds: int) -> list[Cost]:
    """The median cost of each. They take turns, so that a slow spell of the machine falls on all alike."""
    turns = [[_run(command) for command in commands] for _ in range(rounds)]
    return [
        Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
        for costs in zip(*turns, strict=True)
    ]


def _run(command: Command) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    # A run that gave up on its input would look fast. Only pumpcheck has verdicts other than 0.
    allowed = (0, 1, 3) if Path(command[0]).name == "pumpcheck" else (0,)
    if os.waitstatus_to_exitcode(status) not in allowed:
        raise SystemExit(f"{Path(command[0]).name} could not check {command[-1]}")
    return Cost(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))
