"""Processes that take work off this one, and never outlive it.

``ProcessPoolExecutor`` does not fit. Its workers stay when their parent is killed, Ctrl-C prints a
traceback from each that is still starting, and it hands out work that cannot be taken back.

Here a helper is a plain Python process, outside the terminal's process group, so Ctrl-C reaches
only the parent. Pickled calls go to its standard input, one at a time, and results come from its
standard output. When the input ends the parent is gone, and the helper exits at once.
"""

import io
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass, field
from queue import Empty, SimpleQueue
from typing import IO, Any

# The helper gets our import path first, since that may be how this package was found.
_PROGRAM = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"


@dataclass
class _Task:
    there: Callable[[], Any]
    here: Callable[[], Any]
    future: Future[Any] = field(default_factory=Future)


class Helpers:
    """``count`` processes that take tasks from one queue. They start at once, as that is slow."""

    def __init__(self, count: int) -> None:
        if _importing_script.locked():
            raise RuntimeError("put the script's work under `if __name__ == '__main__':`")
        self._tasks: SimpleQueue[_Task | None] = SimpleQueue()
        self._given_back: SimpleQueue[_Task] = SimpleQueue()
        self._processes: list[subprocess.Popen[bytes]] = []
        try:
            for _ in range(count):
                self._processes.append(_start_process())
        except BaseException:
            self.close()
            raise

    def prepare(self, first: Callable[[], None]) -> None:
        """Have each helper call ``first``, and then take tasks."""
        opening = [pickle.dumps(_about_main()), pickle.dumps(first)]
        for process in self._processes:
            threading.Thread(target=self._feed, args=(process, opening), daemon=True).start()

    @property
    def queued(self) -> int:
        """How many tasks nobody has begun."""
        return self._tasks.qsize()

    def submit(self, there: Callable[[], Any], here: Callable[[], Any]) -> Future[Any]:
        """Queue a task. A helper does it by ``there``, which pickles; this process by ``here``."""
        self._tasks.put(task := _Task(there, here))
        return task.future

    def do_one_here(self) -> bool:
        """Do the first task that no helper has, if there is one."""
        for queue in self._given_back, self._tasks:
            try:
                task = queue.get_nowait()
            except Empty:
                continue
            assert task is not None
            _settle(task.future, _outcome(task.here))
            return True
        return False

    def close(self) -> None:
        for process in self._processes:
            if process.poll() is None:
                _kill(process.pid)
            self._tasks.put(None)

    def _feed(self, process: subprocess.Popen[bytes], opening: list[bytes]) -> None:
        """A helper gets no task until it is ready. If it is lost, its task is given back."""
        with suppress(OSError, EOFError), process:
            assert process.stdin
            assert process.stdout
            for message in opening:
                _send(process.stdin, message)
            _receive(process.stdout)
            while task := self._tasks.get():
                try:
                    _send(process.stdin, pickle.dumps(task.there))
                    _settle(task.future, pickle.loads(_receive(process.stdout)))
                except (OSError, EOFError):
                    self._given_back.put(task)
                    return
                except Exception as error:  # the task or its result does not pickle
                    task.future.set_exception(error)


def _start_process() -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        [sys.executable, "-c", _PROGRAM, *map(str, sys.path)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        process_group=0,  # POSIX; a whole new session would escape the user's `nice` on Linux
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),  # Windows
    )


def _kill(helper: int) -> None:
    """With its process group, where pyswip may be asking ``swipl`` for its folders."""
    with suppress(OSError):
        if sys.platform == "win32":
            os.kill(helper, signal.SIGTERM)
        else:
            os.killpg(helper, signal.SIGKILL)


def _outcome(call: Callable[[], Any]) -> tuple[Any, Exception | None]:
    try:
        return call(), None
    except Exception as error:
        return None, error


def _settle(future: Future[Any], outcome: tuple[Any, Exception | None]) -> None:
    result, error = outcome
    if error is None:
        future.set_result(result)
    else:
        future.set_exception(error)


_MARK = b"\0hornparse\n"


def _send(pipe: IO[bytes], message: bytes) -> None:
    pipe.writelines([_MARK, len(message).to_bytes(8), message])
    pipe.flush()


def _receive(pipe: IO[bytes]) -> bytes:
    """What comes before the mark was printed by something that ran as Python started."""
    while line := pipe.readline():
        if line.endswith(_MARK):
            size = int.from_bytes(pipe.read(8))
            if len(message := pipe.read(size)) == size > 0:
                return message
    raise EOFError


def _about_main() -> dict[str, Any]:
    """How a helper can import the user's script, in the form that ``multiprocessing`` takes."""
    main = sys.modules["__main__"]
    sys.modules.setdefault("__mp_main__", main)  # its name there, and so in what comes back
    if name := getattr(getattr(main, "__spec__", None), "name", None):
        return {"sys_argv": sys.argv, "init_main_from_name": name}
    if os.path.isfile(path := getattr(main, "__file__", None) or ""):
        return {"sys_argv": sys.argv, "init_main_from_path": os.path.abspath(path)}
    return {}


# The rest runs in a helper.

_script: dict[str, Any] = {}
_importing_script = threading.Lock()  # a script with no guard must not start helpers of its own


class _Unpickler(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        if module == "__main__" and _script:
            from multiprocessing import spawn

            about = _script.copy()
            _script.clear()
            with _importing_script:
                spawn.prepare(about)
        return super().find_class(module, name)


def loads(message: bytes) -> Any:
    """``pickle.loads``. A helper imports the user's script when a pickle first names it."""
    return _Unpickler(io.BytesIO(message)).load()


def serve() -> None:
    """Answer calls until the parent is gone. What they print goes to standard error."""
    calls, results = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    inbox: SimpleQueue[bytes] = SimpleQueue()

    def listen() -> None:
        with suppress(OSError, EOFError):
            while True:
                inbox.put(_receive(calls))
        _kill(os.getpid())
        os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    with suppress(Exception):  # the parent then does the work, and reports any fault in it
        _script.update(pickle.loads(inbox.get()))
        loads(inbox.get())()
        _send(results, b"ready")
        while True:
            outcome = _outcome(loads(inbox.get()))
            sys.stdout.flush()
            _send(results, pickle.dumps(outcome))
    os._exit(1)
