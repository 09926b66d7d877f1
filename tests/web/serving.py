"""A real `pumpcheck serve` for the tests, on a free loopback port."""

import re
import subprocess
import sys
from contextlib import contextmanager, suppress
from typing import NamedTuple

import psutil

from tests.stations import ROOT

COMMAND = [sys.executable, "-m", "validator"]


class Server(NamedTuple):
    url: str
    process: subprocess.Popen


@contextmanager
def serving(*flags, cwd=ROOT, **options):
    command = [*COMMAND, "serve", "--port", "0", *flags]
    with subprocess.Popen(command, cwd=cwd, stdout=subprocess.PIPE, text=True, **options) as process:
        try:
            yield Server(re.search(r"http://\S+(?=/)", process.stdout.readline())[0], process)
        finally:
            process.terminate()
            with suppress(subprocess.TimeoutExpired):
                process.wait(30)
            process.kill()


def workers_of(server):
    return psutil.Process(server.process.pid).children()
