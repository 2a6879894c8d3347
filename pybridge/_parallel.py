"""Work on a stream of items in several processes, and keep their order.

The work, which holds a grammar or model, is pickled once. A worker keeps it under a key, and
after that gets only the key with each batch.
"""

import io
import itertools
import os
import pickle
import threading
import time
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, wait
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, TypeVar

from pybridge import _calls
from pybridge._helper_processes import Helpers, loads
from pybridge._limits import limits, set_limits
from pybridge._runtime import WAKE_SECONDS
from pybridge.errors import HornparseWarning

Item = TypeVar("Item")
Result = TypeVar("Result")

_BATCH_SECONDS = 0.05
_IN_FLIGHT = 6  # batches for each worker of an executor
_QUEUED = 24  # batches for each of our own, to last while this process has a slow sentence
_MOST_WAITING = 200  # finished batches that may wait for a slow one before them
_KEPT = 4  # works that a worker remembers

_works: dict[str, Callable[[Any], Any]] = {}
_installing = threading.Lock()


@dataclass
class _Reply:
    worker: str
    results: list[Any] | None
    """None if the worker does not have the work yet."""
    seconds: float = 0.0


_NAME = os.urandom(16).hex()


def _install(key: str, payload: bytes | None) -> Callable[[Any], Any] | None:
    with _installing:
        if key not in _works and payload is not None:
            chosen_limits, pickled = pickle.loads(payload)
            set_limits(**chosen_limits)
            _works[key] = loads(pickled)
            for old in list(_works)[:-_KEPT]:
                del _works[old]
        return _works.get(key)


def _run(key: str, payload: bytes | None, items: list[Any], _ticket: int) -> _Reply:
    """The ticket makes each call differ, or Dask would answer from its cache."""
    return _timed(_install(key, payload), items)


def _timed(work: Callable[[Any], Any] | None, items: list[Any]) -> _Reply:
    start = time.perf_counter()
    results = None if work is None else [work(item) for item in items]
    return _Reply(f"{_NAME} {os.getpid()}", results, time.perf_counter() - start)


def _start_worker(key: str, payload: bytes) -> None:
    warnings.simplefilter("ignore", HornparseWarning)  # the parent has given the warnings
    _calls.notes_wanted = False
    getattr(_install(key, payload), "prepare", int)()


class _LocalPickler(pickle.Pickler):
    def reducer_override(self, item: Any) -> Any:
        reduce = getattr(type(item), "_reduce_on_this_machine", None)
        return reduce(item) if reduce else NotImplemented


class _Stream:
    """Cuts the items into batches that take about ``_BATCH_SECONDS``."""

    def __init__(self, work: Callable[[Any], Any], items: Iterable[Any]) -> None:
        self.work = work
        self.key = os.urandom(16).hex()
        self._items = iter(items)
        self._size = 1
        self._tickets = itertools.count()

    @cached_property
    def payload(self) -> bytes:
        return pickle.dumps((limits(), pickle.dumps(self.work)))

    def local_payload(self) -> bytes:
        """As ``payload``, for a process that sees the same files."""
        pickled = io.BytesIO()
        _LocalPickler(pickled).dump(self.work)
        return pickle.dumps((limits(), pickled.getvalue()))

    def batch(self) -> list[Any]:
        return list(itertools.islice(self._items, self._size))

    def arguments(self, batch: list[Any], payload: Any = None) -> tuple[str, Any, list[Any], int]:
        """Those of ``_run``."""
        return self.key, payload, batch, next(self._tickets)

    def learn(self, reply: _Reply) -> list[Any]:
        results = reply.results or []
        fitting = int(_BATCH_SECONDS * len(results) / max(reply.seconds, 1e-6))
        self._size = max(1, min(fitting, 2 * self._size, 500))
        return results


def _wait_for(future: Future[_Reply]) -> _Reply:
    while not future.done():
        wait([future], WAKE_SECONDS)
    return future.result()


def _in_processes(stream: _Stream, count: int) -> Iterator[Any]:
    """This process works too, whenever the next result is not ready: it has the model already."""
    pending: deque[Future[_Reply]] = deque()
    with closing(Helpers(count)) as helpers:
        helpers.prepare(partial(_start_worker, stream.key, stream.local_payload()))
        while True:
            room = len(pending) < _MOST_WAITING * count and helpers.queued < _QUEUED * count
            if pending and pending[0].done():
                yield from stream.learn(pending.popleft().result())
            elif room and (batch := stream.batch()):
                there = partial(_run, *stream.arguments(batch))
                pending.append(helpers.submit(there, here=partial(_timed, stream.work, batch)))
            elif not pending:
                return
            elif not helpers.do_one_here():
                wait([pending[0]], WAKE_SECONDS)


def _held_by_dask(executor: Executor, payload: bytes) -> Any:
    """A Dask future of ``payload``, which the scheduler copies to each worker once; or None.

    It is the result of a task, since scattered data needs a worker to go to, and is lost with the
    workers that hold it. The scheduler can run a task again.
    """
    client: Any = getattr(executor, "_client", None)
    if not hasattr(client, "scatter"):
        return None
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Sending large graph")
        return client.submit(bytes, payload, pure=False)


def _on_executor(stream: _Stream, executor: Executor, window: int) -> Iterator[Any]:
    """An executor cannot address a worker, so the work is sent when one says that it lacks it."""
    shared = _held_by_dask(executor, stream.payload)
    pending: deque[tuple[list[Any], Future[_Reply]]] = deque()
    equipped: set[str] = set()
    try:
        while True:
            while len(pending) < window and (batch := stream.batch()):
                pending.append((batch, executor.submit(_run, *stream.arguments(batch, shared))))
            if not pending:
                return
            batch, future = pending.popleft()
            while (reply := _wait_for(future)).results is None:
                payload = None if reply.worker in equipped else stream.payload
                equipped.discard(reply.worker)
                future = executor.submit(_run, *stream.arguments(batch, payload))
            equipped.add(reply.worker)
            yield from stream.learn(reply)
    finally:
        for _, future in pending:
            future.cancel()


def ordered_map(
    work: Callable[[Item], Result],
    items: Iterable[Item],
    jobs: int = 1,
    executor: Executor | None = None,
) -> Iterator[Result]:
    """``map(work, items)`` in ``jobs`` processes, or on an executor with about as many workers.

    A new process first calls ``work.prepare()``, if there is such a method. If that fails, as
    it does for a file that only this process has open, the others do its share.
    """
    if executor is not None:
        return _on_executor(_Stream(work, items), executor, _IN_FLIGHT * max(jobs, 4))
    return map(work, items) if jobs == 1 else _in_processes(_Stream(work, items), jobs - 1)
