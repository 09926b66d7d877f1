"""Running the command."""

import contextlib
import io
import subprocess
import sys
from typing import NamedTuple

from validator.cli import main

COMMAND = [sys.executable, "-m", "validator"]


class Result(NamedTuple):
    code: int
    out: str
    err: str


def pumpcheck(command, *arguments):
    """Run it in this process, in English unless the arguments say otherwise."""
    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2))
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            code = main([command, "--lang", "en", *map(str, arguments)])
        except SystemExit as stop:
            code = stop.code
    return Result(code, out.buffer.getvalue().decode(), err.buffer.getvalue().decode())


def as_process(*arguments, **options):
    return subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, check=False, **options)
