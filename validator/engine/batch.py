"""Checking many descriptions through an executor, in order and in bounded memory."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future
from contextlib import suppress
from functools import partial
from typing import TypeVar

from validator.engine.checking import Options
from validator.engine.pack_files import BadPack, read_packs

S = TypeVar("S")
T = TypeVar("T")

AHEAD = 64  # results that may wait for their turn


def in_order(work: Callable[[S], T], items: Iterable[S], executor: Executor | None) -> Iterator[T]:
    """As `executor.map`, which would take all the items at once and hold all their results."""
    if executor is None:
        yield from map(work, items)
        return
    pending: deque[Future[T]] = deque()
    try:
        for item in items:
            # As one callable, since Dask looks for tasks of its own inside plain arguments.
            pending.append(executor.submit(partial(work, item)))
            while pending and (len(pending) >= AHEAD or pending[0].done()):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()


def self_contained(options: Options) -> Options:
    """The same options with the added packs read, so that a worker needs no access to their folders."""
    with suppress(BadPack):  # each check then says what is wrong
        return options._replace(rules=read_packs(options.rules))
    return options
