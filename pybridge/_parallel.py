"""Work on a stream of items in several processes, and keep their order."""

import itertools
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from pybridge._limits import limits, set_limits

Item = TypeVar("Item")
Result = TypeVar("Result")

_BATCH = 8
_work: Callable[[Any], Any]


def _start_worker(work: Callable[[Any], Any], chosen_limits: dict[str, int]) -> None:
    global _work
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    set_limits(**chosen_limits)
    _work = work


def _run_batch(items: list[Any]) -> list[Any]:
    return [_work(item) for item in items]


def ordered_map(
    work: Callable[[Item], Result], items: Iterable[Item], jobs: int = 1
) -> Iterator[Result]:
    """``map(work, items)`` in ``jobs`` processes. Each gets ``work`` once, pickled."""
    if jobs == 1:
        yield from map(work, items)
        return
    import multiprocessing

    stream = iter(items)
    pending: deque[Any] = deque()
    with multiprocessing.get_context("spawn").Pool(jobs, _start_worker, (work, limits())) as pool:
        while batch := list(itertools.islice(stream, _BATCH)):
            pending.append(pool.apply_async(_run_batch, (batch,)))
            if len(pending) > 4 * jobs:
                yield from pending.popleft().get()
        while pending:
            yield from pending.popleft().get()
