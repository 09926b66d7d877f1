"""Running jobs in other processes. A thread would not do: the engine is pure Python, and holds the GIL."""

import os
from collections.abc import Callable

import anyio
import anyio.to_process

from validator.text import Text
from validator.web.answers import Answer, Declined

SECONDS = 120
# More than the cores of a small machine, so that a quick check need not wait for a slow one to end.
AT_ONCE = min(max(os.cpu_count() or 1, 4), 8)

_TOO_SLOW = Text(
    "The check was stopped after {seconds:g} s. Try again, or use `pumpcheck check`, which has no time limit",
    "Проверка остановлена через {seconds:g} с. Повторите её или выполните `pumpcheck check`: "
    "у команды нет предела времени",
)
_DIED = Text(
    "The process that ran the check ended without an answer, perhaps for lack of memory. Try again",
    "Процесс проверки завершился без ответа, возможно из-за нехватки памяти. Повторите попытку",
)


class Workers:
    """Processes are started on demand and used again. One that overruns or dies costs only its own job."""

    def __init__(self, seconds: float = SECONDS) -> None:
        self._seconds = seconds
        self._turns = anyio.Semaphore(AT_ONCE)

    async def run(self, job: Callable[[], Answer]) -> Answer:
        # The turn is taken here, and anyio's own limiter left open, so that waiting is not timed.
        async with self._turns:
            try:
                with anyio.fail_after(self._seconds):
                    unshared = anyio.CapacityLimiter(1)
                    return await anyio.to_process.run_sync(job, cancellable=True, limiter=unshared)
            except TimeoutError:
                raise Declined(503, _TOO_SLOW.format(seconds=self._seconds)) from None
            except anyio.BrokenWorkerProcess:
                raise Declined(503, _DIED) from None
