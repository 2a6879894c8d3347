"""The one module that talks to pyswip: a request goes in as text, and a reply comes out.

One thread runs all goals, in turn. So no query is ever open twice, what a call leaves in
Prolog's global variables is there for the next, and Prolog's engines stay on one C stack,
which SWI-Prolog 9.0 insists on. The caller only waits, where Ctrl-C and time limits reach it.
"""

import atexit
import contextlib
import ctypes
import os
import sys
import threading
import time
from collections import deque
from collections.abc import Callable
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any

from pybridge._codec import decode, quote
from pybridge._drafts import Drafts
from pybridge._finding_prolog import check_home, missing_prolog, use_prolog_on_path
from pybridge.errors import InstallationError, PrologError

_HERE = Path(__file__).resolve().parent
LIBRARY = _HERE / "prolog" if (_HERE / "prolog").is_dir() else _HERE.parent / "prolog"
_OLDEST_VERSION = 90004
# Prolog reads and writes terms recursively, so its thread gets the first of these stacks that the
# system grants. CPython on Windows refuses 256 MiB and more.
_C_STACKS = 255 << 20, 64 << 20, 16 << 20
# In the C locale Python takes file names as UTF-8, and Prolog could not open them. macOS has the
# second of these names.
_UTF8_FILE_NAMES = (
    "ignore((setlocale(ctype,L,_),memberchk(L,['C','POSIX']),"
    "(U='C.UTF-8';U='UTF-8'),catch(setlocale(ctype,_,U),_,fail)))"
)
_DRAFT = b"draft("  # how the event begins that announces a file being saved
WAKE_SECONDS = 0.1
"""The longest that a caller waits at a time. On Windows, Ctrl-C is seen only between waits."""

garbage: deque[int] = deque()
"""The numbers of handles that Python has dropped. The next request takes them along."""


def _import_pyswip() -> Any:
    """Import pyswip, which starts Prolog, and undo what else that does to the process."""
    exit_function, arguments = sys.exit, sys.argv
    sys.argv = []  # pyswip has no use for them, but fails on one that is not UTF-8
    try:
        if "pyswip" not in sys.modules:
            check_home()
        try:
            from pyswip import core
        except Exception:
            if not use_prolog_on_path():
                raise
            from pyswip import core
    finally:
        sys.exit, sys.argv = exit_function, arguments
    atexit.unregister(core.cleanupProlog)  # would wait for our threads, and complain
    return core


class _Job:
    """A request. Its mail is any number of events (bytes), then a reply (str) or an exception."""

    __slots__ = ("cancelled", "drafts", "lasting", "mail", "request")

    def __init__(self, request: str, lasting: bool) -> None:
        self.request = request
        self.lasting = lasting
        self.cancelled = False
        self.drafts = Drafts()
        self.mail: SimpleQueue[bytes | str | Exception] = SimpleQueue()


class _Worker:
    """The thread that runs the goals, and a second one that interrupts them."""

    def __init__(self) -> None:
        self.jobs: SimpleQueue[_Job] = SimpleQueue()
        self.unwanted: SimpleQueue[_Job] = SimpleQueue()
        self._job: _Job | None = None
        self._started: SimpleQueue[Any] = SimpleQueue()
        threading.Thread(target=self._watch, name="hornparse-watch", daemon=True).start()
        _start_with_large_stack(self._work)

    def _work(self) -> None:
        failure = None
        try:
            serve = self._start()
        except Exception as cause:
            failure = cause
        while True:
            job = self._job = self.jobs.get()
            if isinstance(failure, InstallationError):
                job.mail.put(failure)
            elif failure:
                missing = missing_prolog()
                missing.__cause__ = failure
                job.mail.put(missing)
            elif job.cancelled:
                job.mail.put("stopped")
            else:
                dropped = [garbage.popleft() for _ in range(len(garbage))]
                try:
                    reply = self._run(serve, f"request({dropped},{job.request})", job.lasting)
                    job.mail.put(reply or PrologError("Prolog gave no reply"))
                except Exception as error:  # such as MemoryError; the caller must not wait for ever
                    job.mail.put(error)
            self._job = None

    def _watch(self) -> None:
        """This thread imports pyswip: Prolog takes its main thread's C stack to be small."""
        try:
            core = _import_pyswip()
        except Exception as error:
            self._started.put(error)
            return
        if core.PL_thread_self() < 0:
            core.PL_thread_attach_engine(None)
        self._started.put(core)
        while job := self.unwanted.get():
            while self._job is job:
                self._run(core.PL_predicate("pyrun", 2, None), "hornparse_bridge:interrupt")
                time.sleep(0.02)

    def _start(self) -> Any:
        if isinstance(core := self._started.get(), Exception):
            raise core
        core.PL_thread_attach_engine(None)
        self._core = core
        pointer, term = ctypes.c_void_p, ctypes.c_size_t
        signature = ctypes.CFUNCTYPE(ctypes.c_int, term, pointer, pointer, ctypes.c_uint)
        self._get_text = signature(("PL_get_nchars", core._lib))
        self._mark_texts = ctypes.CFUNCTYPE(None, pointer)(("PL_mark_string_buffers", core._lib))
        release = "PL_release_string_buffers_from_mark", core._lib
        self._release_texts = ctypes.CFUNCTYPE(None, term)(release)
        self._close_frame = ctypes.CFUNCTYPE(None, term)(("PL_close_foreign_frame", core._lib))
        self._callback = ctypes.CFUNCTYPE(term, term)(self._python)
        core.PL_register_foreign_in_module("hornparse_bridge", "python", 1, self._callback, 0)
        goal = (
            f"{_UTF8_FILE_NAMES},current_prolog_flag(version,V),V>={_OLDEST_VERSION},"
            f"use_module({quote(str(_HERE / 'bridge.pl'))},[]),"
            f"hornparse_bridge:start({quote(str(LIBRARY))})"
        )
        if self._run(core.PL_predicate("pyrun", 2, None), goal) is None:
            raise PrologError("the bridge did not load")
        return core.PL_predicate("serve", 2, "hornparse_bridge")

    def _python(self, term: int) -> bool:
        """Prolog's python/1: pass on an event, if there is one, and say whether to go on."""
        job = self._job
        if job and (event := self._bytes(term)):
            job.mail.put(event)
            if event.startswith(_DRAFT):
                job.drafts.wait_until_added()
        return not (job and job.cancelled)

    def _bytes(self, term: int) -> bytes:
        size, buffer = ctypes.c_size_t(), ctypes.c_void_p()
        flags = self._core.CVT_STRING | self._core.REP_UTF8
        if not self._get_text(term, ctypes.byref(size), ctypes.byref(buffer), flags):
            return b""
        return ctypes.string_at(buffer, size.value)

    def _run(self, predicate: Any, request: str, lasting: bool = False) -> str | None:
        core, data = self._core, request.encode()
        frame, mark = core.PL_open_foreign_frame(), ctypes.c_size_t()
        self._mark_texts(ctypes.byref(mark))  # or each reply's text would stay
        try:
            terms = core.PL_new_term_refs(2)
            core.PL_put_chars(terms, core.PL_STRING | core.REP_UTF8, len(data), data)
            flags = core.PL_Q_NODEBUG | core.PL_Q_CATCH_EXCEPTION
            if not core.PL_call_predicate(None, flags, predicate, terms):
                return None
            return self._bytes(terms + 1).decode(errors="surrogatepass")
        finally:
            self._release_texts(mark)
            (self._close_frame if lasting else core.PL_discard_foreign_frame)(frame)


def _start_with_large_stack(work: Callable[[], None]) -> None:
    usual = threading.stack_size()
    try:
        for size in _C_STACKS:
            with contextlib.suppress(ValueError, RuntimeError):
                threading.stack_size(size)
                threading.Thread(target=work, name="hornparse-prolog", daemon=True).start()
                return
    finally:
        threading.stack_size(usual)
    raise InstallationError("the system refused a thread for Prolog; is memory short?")


_worker: _Worker | None = None
_starting = threading.Lock()


def _forget_worker() -> None:
    global _worker, _starting
    _worker, _starting = None, threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_worker)  # threads do not survive a fork


def exchange(
    request: str, deadline: float | None, on_event: Callable[[str], None], lasting: bool = False
) -> str:
    """Prolog's reply to ``Goal,Result``. It is ``stopped`` once the monotonic deadline passes.

    The bindings that the goal made are undone afterwards, unless they are to be ``lasting``.
    """
    global _worker
    with _starting:
        worker = _worker = _worker or _Worker()
    job = _Job(request, lasting)
    try:
        worker.jobs.put(job)
        while isinstance(mail := _next_mail(job, deadline), bytes):
            event = mail.decode(errors="surrogatepass")
            if mail.startswith(_DRAFT):
                job.drafts.add(decode(event).args[0])
            else:
                on_event(event)
    except Empty:
        _cancel(worker, job)
        return "stopped"
    except BaseException:
        _cancel(worker, job)
        raise
    finally:
        job.drafts.close()
    if isinstance(mail, Exception):
        raise mail
    return mail


def _next_mail(job: _Job, deadline: float | None) -> bytes | str | Exception:
    """Raises ``Empty`` at the deadline."""
    while (left := WAKE_SECONDS if deadline is None else deadline - time.monotonic()) > 0:
        try:
            return job.mail.get(timeout=min(left, WAKE_SECONDS))
        except Empty:
            pass
    raise Empty


def _cancel(worker: _Worker, job: _Job) -> None:
    """Ask the goal to stop, and give its cleanup handlers a moment."""
    job.cancelled = True
    worker.unwanted.put(job)
    patience = time.monotonic() + 0.5
    with contextlib.suppress(Empty):
        while isinstance(_next_mail(job, patience), bytes):
            pass
