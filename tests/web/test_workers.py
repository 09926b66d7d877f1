"""A slow or broken job costs nobody else anything."""

import os
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import anyio
import httpx
import psutil
import pytest

from tests.stations import example_path
from tests.web.serving import serving, workers_of
from validator.station.skeleton import Layout, Outline, skeleton
from validator.station.station import StationKind
from validator.web.answers import Declined
from validator.web.workers import AT_ONCE, Workers

pytestmark = pytest.mark.slow
QUICK = example_path("tkp-two-mains").read_bytes()


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return result


def run(scenario):
    """In a thread, because Playwright keeps an event loop of its own running in the main one."""
    with ThreadPoolExecutor() as threads:
        threads.submit(anyio.run, scenario).result()


def processor_time(process):
    return sum(process.cpu_times()[:2])


def test_a_slow_check_blocks_nothing_and_its_death_is_survived():
    huge = skeleton(Outline(StationKind.SECOND_LIFT, ["tkp200", "sp31"], 300, 300, 4, Layout.PAIRED), "en")
    with serving() as server, ThreadPoolExecutor() as threads:
        client = httpx.Client(base_url=server.url, timeout=120, trust_env=False)
        expected = client.post("/v1/check", content=QUICK).content
        [worker] = workers_of(server)
        idle = processor_time(worker)
        slow = threads.submit(client.post, "/v1/check", json=huge)
        wait_for(lambda: processor_time(worker) > idle + 0.2)
        worker.suspend()  # now the check is as slow as we like, on any machine
        try:
            assert client.get("/").status_code == 200
            assert client.get("/v1/rules?code=sp31").status_code == 200
            assert client.post("/v1/check", content=QUICK).content == expected
            assert not slow.done()
        finally:
            worker.kill()
        assert slow.result().status_code == 503
        assert "without an answer" in slow.result().json()["stations"][0]["errors"][0]["message"]
        assert client.post("/v1/check", content=QUICK).content == expected


def test_a_job_past_the_time_limit_is_stopped():
    async def scenario():
        pid = await Workers().run(os.getpid)
        with pytest.raises(Declined) as declined:
            await Workers(seconds=0.3).run(partial(time.sleep, 60))
        assert declined.value.status == 503
        assert not psutil.pid_exists(pid)
        assert await Workers().run(os.getpid) not in (pid, os.getpid())

    run(scenario)


def test_a_crowd_queues_for_a_bounded_number_of_processes():
    pids = []

    async def scenario():
        workers = Workers()

        async def ask():
            pids.append(await workers.run(os.getpid))

        async with anyio.create_task_group() as crowd:
            for _ in range(AT_ONCE * 3):
                crowd.start_soon(ask)

    run(scenario)
    assert len(pids) == AT_ONCE * 3
    assert 1 < len(set(pids)) <= AT_ONCE
