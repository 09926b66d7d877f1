"""The product as users get it: installed away from the checkout."""

import json
import os
import shutil
import subprocess
import sys
import venv
import zipfile

import pytest

from tests.stations import ROOT, by_id, example

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("installed")]
BIN = "Scripts" if os.name == "nt" else "bin"
GIT = ["git", "-c", "user.name=Tests", "-c", "user.email=tests@example.invalid", "-c", "commit.gpgsign=false"]


def run(*command, cwd, **options):
    return subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", check=False, **options)


def succeed(*command, cwd):
    result = run(*command, cwd=cwd)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The work tree as a git repository of its own, so that uncommitted changes are tested too."""
    folder = tmp_path_factory.mktemp("repository")
    for name in ("validator", "rules", "schemas", "examples"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".pre-commit-hooks.yaml"):
        shutil.copy(ROOT / name, folder)
    for command in (["init"], ["add", "."], ["commit", "-m", "Snapshot"]):
        succeed(*GIT, *command, cwd=folder)
    return folder


def check_installed(requirement, folder):
    venv.create(folder / "env")
    python = folder / "env" / BIN / "python"
    succeed(sys.executable, "-m", "pip", "--python", python, "install", requirement, cwd=folder)
    shutil.copy(ROOT / "examples/second-lift.station.yaml", folder)
    command = [python.with_name("pumpcheck"), "check", "second-lift.station.yaml"]
    [station] = json.loads(succeed(*command, "--format", "json", cwd=folder))["stations"]
    assert station["verdict"] == "pass"
    assert station["counts"]["pass"] > 100
    without_extra = run(*command, "--output", "remarks.docx", cwd=folder)
    assert without_extra.returncode == 2
    assert "`office`" in without_extra.stderr


def test_from_a_wheel(repository, tmp_path):
    succeed(sys.executable, "-m", "build", "--outdir", tmp_path, repository, cwd=tmp_path)
    [wheel] = tmp_path.glob("*.whl")
    shipped = {"validator/py.typed", "validator/data/schemas/station.schema.json"}
    assert shipped <= set(zipfile.ZipFile(wheel).namelist())
    check_installed(wheel, tmp_path)


def test_from_a_git_url(repository, tmp_path):
    check_installed(f"git+{repository.as_uri()}", tmp_path)


def test_the_hooks_in_a_design_repository(repository, tmp_path):
    designs = tmp_path / "designs"
    designs.mkdir()
    revision = succeed(*GIT, "rev-parse", "HEAD", cwd=repository).strip()
    hooks = [{"id": "pumpcheck"}, {"id": "pumpcheck-strict"}]
    config = {"repos": [{"repo": str(repository), "rev": revision, "hooks": hooks}]}
    (designs / ".pre-commit-config.yaml").write_text(json.dumps(config))
    succeed(*GIT, "init", cwd=designs)
    environment = {**os.environ, "PRE_COMMIT_HOME": str(tmp_path / "home"), "LC_ALL": "C.UTF-8"}

    def hook(name, station):
        (designs / "a.station.json").write_text(json.dumps(station))
        succeed(*GIT, "add", ".", cwd=designs)
        return run(sys.executable, "-m", "pre_commit", "run", name, cwd=designs, env=environment)

    unfinished = example("two-plus-two")
    assert hook("pumpcheck", unfinished).returncode == 0
    assert "NOT ENOUGH DATA" in hook("pumpcheck-strict", unfinished).stdout
    by_id(unfinished, "SM1")["slope"] = "3‰"
    stopped = hook("pumpcheck", unfinished)
    assert stopped.returncode == 1
    assert "3 ‰, required at least 5 ‰" in stopped.stdout
