import re
import subprocess
import sys

import pytest

from tests.commands import pumpcheck
from tests.stations import ROOT, example_path

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_quotes_what_is_found_in_ishim():
    [quoted] = blocks("README.md", "text")
    printed = pumpcheck("check", example_path("ishim")).out
    assert [line for line in quoted.splitlines() if line.strip() not in printed] == []


@pytest.mark.slow
@pytest.mark.parametrize("code", blocks("docs/python-api.md", "python"), ids=["one", "processes", "dask"])
def test_the_python_examples_run(code, tmp_path):
    script = tmp_path / "example.py"
    script.write_text(code, "utf-8")
    printed = subprocess.check_output([sys.executable, script], cwd=ROOT, encoding="utf-8")
    assert "fail" in printed.split()
    assert "error" not in printed.split()
