"""Work on a stream of items in several processes, and keep their order.

The work, which holds a grammar or model, is pickled once. A worker keeps it under a key, and
after that gets only the key with each batch.
"""

import itertools
import os
import pickle
import signal
import threading
import time
import uuid
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, wait
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from pybridge._limits import limits, set_limits
from pybridge.errors import HornparseWarning

Item = TypeVar("Item")
Result = TypeVar("Result")

_BATCH_SECONDS = 0.05
_IN_FLIGHT = 6  # batches for each worker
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


_NAME = uuid.uuid4().hex


def _install(key: str, payload: bytes | None) -> Callable[[Any], Any] | None:
    with _installing:
        if key not in _works and payload is not None:
            chosen_limits, pickled = pickle.loads(payload)
            set_limits(**chosen_limits)
            _works[key] = pickle.loads(pickled)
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
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent ends the workers
    warnings.simplefilter("ignore", HornparseWarning)  # and has given the warnings
    work = _install(key, payload)
    with suppress(Exception):  # the parent meets the same fault, and reports it
        getattr(work, "prepare", int)()


class _Stream:
    """Cuts the items into batches that take about ``_BATCH_SECONDS``."""

    def __init__(self, work: Callable[[Any], Any], items: Iterable[Any]) -> None:
        self.work = work
        self.key = uuid.uuid4().hex
        self._items = iter(items)
        self._size = 1
        self._tickets = itertools.count()

    @cached_property
    def payload(self) -> bytes:
        return pickle.dumps((limits(), pickle.dumps(self.work)))

    def batch(self) -> list[Any]:
        return list(itertools.islice(self._items, self._size))

    def submit(self, executor: Executor, batch: list[Any], payload: Any = None) -> Future[_Reply]:
        return executor.submit(_run, self.key, payload, batch, next(self._tickets))

    def run_here(self, batch: list[Any]) -> Future[_Reply]:
        future: Future[_Reply] = Future()
        future.set_result(reply := _timed(self.work, batch))
        self.learn(reply)
        return future

    def learn(self, reply: _Reply) -> list[Any]:
        results = reply.results or []
        fitting = int(_BATCH_SECONDS * len(results) / max(reply.seconds, 1e-6))
        self._size = max(1, min(fitting, 2 * self._size, 500))
        return results


def _in_processes(stream: _Stream, helpers: int) -> Iterator[Any]:
    """This process works too, whenever the next result is not ready: it has the model already."""
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(helpers, context, _start_worker, (stream.key, stream.payload))
    pending: deque[tuple[list[Any], Future[_Reply]]] = deque()
    try:
        for _ in range(helpers):
            pool.submit(int)  # starts a process now, not at the first batch
        while True:
            busy = sum(not future.done() for _, future in pending)
            room = len(pending) < _MOST_WAITING
            if room and busy < _IN_FLIGHT * helpers and (batch := stream.batch()):
                pending.append((batch, _submit_or_run(stream, pool, batch)))
            elif not pending:
                return
            elif pending[0][1].done():
                batch, future = pending.popleft()
                if isinstance(future.exception(), BrokenExecutor):
                    future = stream.run_here(batch)
                yield from stream.learn(future.result())
            elif room and (batch := stream.batch()):
                pending.append((batch, stream.run_here(batch)))
            elif not _take_back(stream, pending):
                wait([pending[0][1]])
    finally:
        workers = list((pool._processes or {}).values())
        pool.shutdown(wait=False, cancel_futures=True)
        for worker in workers:
            worker.terminate()


def _submit_or_run(stream: _Stream, pool: Executor, batch: list[Any]) -> Future[_Reply]:
    try:
        return stream.submit(pool, batch)
    except BrokenExecutor:
        return stream.run_here(batch)


def _take_back(stream: _Stream, pending: deque[tuple[list[Any], Future[_Reply]]]) -> bool:
    """Do the last batch that no worker has begun."""
    for index in reversed(range(len(pending))):
        batch, future = pending[index]
        if future.cancel():
            pending[index] = batch, stream.run_here(batch)
            return True
    return False


def _on_executor(stream: _Stream, executor: Executor, window: int) -> Iterator[Any]:
    """An executor cannot address a worker, so the work is sent when one says that it lacks it.

    Dask can: its scheduler copies scattered data to each worker once.
    """
    client: Any = getattr(executor, "_client", None)
    shared = client.scatter(stream.payload, hash=False) if hasattr(client, "scatter") else None
    pending: deque[tuple[list[Any], Future[_Reply]]] = deque()
    equipped: set[str] = set()
    try:
        while True:
            while len(pending) < window and (batch := stream.batch()):
                pending.append((batch, stream.submit(executor, batch, shared)))
            if not pending:
                return
            batch, future = pending.popleft()
            while (reply := future.result()).results is None:
                payload = None if reply.worker in equipped else stream.payload
                equipped.discard(reply.worker)
                future = stream.submit(executor, batch, payload)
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

    A new process first calls ``work.prepare()``, if there is such a method.
    """
    if executor is not None:
        return _on_executor(_Stream(work, items), executor, _IN_FLIGHT * max(jobs, 4))
    return map(work, items) if jobs == 1 else _in_processes(_Stream(work, items), jobs - 1)
