"""Starting and stopping `pumpcheck serve`."""

import json
import os
import signal
import socket
import subprocess
import sys

import httpx
import psutil
import pytest

from tests.stations import ROOT, example, write_pack
from tests.web.serving import serving, workers_of
from validator.cli import main

RULE = """\
- id: acme/1/category
  clause: "1"
  level: mandatory
  title: First category
  remedy: Raise the category
  check: category == "I"
"""


def test_it_listens_on_loopback_alone(server):
    sockets = psutil.Process(server.process.pid).net_connections()
    assert [each.laddr.ip for each in sockets if each.status == psutil.CONN_LISTEN] == ["127.0.0.1"]


def test_a_taken_port_is_named(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["serve", "--port", str(port), "--lang", "ru"]) == 2
    assert f"Порт {port} занят" in capsys.readouterr().err


def test_a_missing_extra_is_named(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    assert main(["serve", "--lang", "en"]) == 2
    assert "needs the package uvicorn. Install pumpcheck with its `web` extra" in capsys.readouterr().err


def test_a_faulty_pack_stops_the_start(tmp_path, capsys):
    pack = write_pack(tmp_path / "acme", RULE.replace("category ==", "catgory =="))
    assert main(["serve", "--port", "0", "--rules", str(pack), "--lang", "en"]) == 2
    assert "rules.yaml:6" in capsys.readouterr().err


def test_a_company_pack_is_applied_and_its_later_fault_is_not_blamed_on_the_sender(tmp_path):
    pack = write_pack(tmp_path / "acme", RULE)
    with serving("--rules", pack) as server:

        def check():
            body = {"format": 1, "category": "II"}
            return httpx.post(f"{server.url}/v1/check", json=body, timeout=120, trust_env=False)

        [finding] = check().json()["stations"][0]["findings"]
        assert (finding["rule"], finding["status"]) == ("acme/1/category", "fail")
        write_pack(pack, RULE.replace("category ==", "catgory =="))
        assert check().status_code == 500


@pytest.mark.skipif(sys.platform == "win32", reason="signals a process group")
def test_it_stores_and_logs_nothing_and_ctrl_c_ends_it_quietly(tmp_path):
    places = {"HOME": str(tmp_path), "TMPDIR": str(tmp_path), "PYTHONPATH": str(ROOT)}
    options = {"env": os.environ | places, "stderr": subprocess.PIPE, "start_new_session": True}
    body = json.dumps(example("two-plus-two") | {"note": "my-own-note"})
    with serving(cwd=tmp_path, **options) as server:
        for name in ("json", "docx", "xlsx"):
            response = httpx.post(
                f"{server.url}/v1/check?format={name}", content=body, timeout=120, trust_env=False
            )
            assert response.status_code == 200
        workers = workers_of(server)
        os.killpg(server.process.pid, signal.SIGINT)
        assert server.process.communicate(timeout=60) == ("", "")
        assert server.process.returncode == 130
    psutil.wait_procs(workers, timeout=10)
    assert all(not each.is_running() or each.status() == psutil.STATUS_ZOMBIE for each in workers)
    files = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert {path.suffix for path in files} <= {".parsed"}  # the cache of the rule packs
    assert not any(b"my-own-note" in path.read_bytes() for path in files)
