"""Spreading files over processes, with a progress bar."""

import gc
import os
import signal
import sys
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import TypeVar

from validator.engine.batch import in_order
from validator.text import Refusal, Text

T = TypeVar("T")

FILES_PER_JOB = 4  # with fewer, a process takes longer to start than it saves
BATCH = 10  # files that a process takes at once, where each is quick to check
BATCH_BYTES = 64 * 1024  # ends a batch early, so that large files are not in memory together

_WORKER_DIED = Text(
    "A worker process was killed, perhaps for lack of memory. Try a lower --jobs",
    "Рабочий процесс аварийно завершён, возможно из-за нехватки памяти. Уменьшите --jobs",
)


def default_jobs(files: int) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, files // FILES_PER_JOB))


def batches(paths: Sequence[str], jobs: int, most: int) -> Iterator[list[str]]:
    """They shrink towards the end, so that the processes finish together."""
    batch: list[str] = []
    size = 0
    for place, path in enumerate(paths):
        with suppress(OSError, ValueError):  # its check will say what is wrong
            size += Path(path).stat().st_size
        batch.append(path)
        left = len(paths) - place - 1
        if len(batch) >= most or size >= BATCH_BYTES or left <= len(batch) * (jobs - 1) * 2:
            yield batch
            batch, size = [], 0


def spread(
    work: Callable[[list[str]], list[T]], paths: Sequence[str], jobs: int, most: int
) -> Generator[T, None, None]:
    """`work` done on batches of up to `most` paths; its results for each path, in order."""
    # The first is done here: processes that are forked afterwards start with the packs loaded.
    yield from work([paths[0]])
    gc.freeze()  # what is loaded by now stays, so the collector need not visit it again
    # Windows cannot wait for more than 61 processes.
    jobs = min(jobs, len(paths) - 1, 61 if os.name == "nt" else jobs)
    rest = batches(paths[1:], jobs, most)
    if jobs < 2:
        yield from chain.from_iterable(map(work, rest))
        return
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    pool = ProcessPoolExecutor(jobs, initializer=_serve_parent)
    try:
        yield from chain.from_iterable(in_order(work, rest, pool))
    except BrokenProcessPool:
        raise Refusal(_WORKER_DIED) from None
    finally:
        pool.shutdown(cancel_futures=True)


def with_progress(results: Iterable[T], total: int, shares_terminal: bool) -> Generator[T, None, None]:
    """Show a bar on a terminal. If the results are printed there too, it makes way for each."""
    if total < 2 or not sys.stderr.isatty():
        yield from results
        return
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # its thread would be running when workers are forked
    with tqdm(total=total, leave=False, bar_format="{l_bar}{bar}| {n_fmt}/{total_fmt} {remaining}") as bar:
        for result in results:
            bar.update()
            if shares_terminal:
                bar.clear()
            yield result
            if shares_terminal:
                bar.refresh()


def _serve_parent() -> None:
    """Leave Ctrl-C to the parent, and never outlive it."""
    import multiprocessing
    import threading

    def follow() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow, daemon=True).start()
