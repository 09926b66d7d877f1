"""Run a command in the project's own virtual environment, setting that up first if need be.

python run.py pumpcheck check examples/second-lift.station.yaml
python run.py pytest
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
BIN = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")


def set_up(extra: str) -> None:
    """Install the project with an extra, unless that was done for this very pyproject.toml."""
    wanted = (ROOT / "pyproject.toml").read_bytes()
    stamp = ENVIRONMENT / f"installed-{extra}"
    if stamp.exists() and stamp.read_bytes() == wanted:
        return
    print(f"Setting up {ENVIRONMENT}", file=sys.stderr)
    venv.create(ENVIRONMENT, with_pip=True)
    install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".[{extra}]"]
    if subprocess.call([BIN / "python", *install], cwd=ROOT, stdout=sys.stderr):
        sys.exit(2)
    stamp.write_bytes(wanted)


def main(command: list[str]) -> int:
    if not command:
        print(__doc__)
        return 2
    set_up("all" if command[0] == "pumpcheck" else "dev")
    path = f"{BIN}{os.pathsep}{os.environ.get('PATH', '')}"
    return subprocess.call([BIN / command[0], *command[1:]], env={**os.environ, "PATH": path})


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
