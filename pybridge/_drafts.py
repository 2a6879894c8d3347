"""Removing the draft of a file that Prolog is saving, if the process is ended meanwhile.

Prolog removes its draft after an error or Ctrl-C. But SIGTERM and SIGHUP end Python on the spot, so
they are caught for as long as a call is saving, and no longer.
"""

import os
import signal
import threading
from contextlib import suppress
from queue import Empty, SimpleQueue

_ENDINGS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


class Drafts:
    """The drafts of one call. Prolog's thread announces each, and the caller's adds it."""

    __slots__ = ("_added", "_caught", "_paths")

    def __init__(self) -> None:
        self._paths: list[str] = []
        self._caught: list[int] = []
        self._added: SimpleQueue[None] = SimpleQueue()

    def add(self, path: str) -> None:
        """Only the main thread can catch signals. A handler of the user's own stays."""
        self._paths.append(path)
        if threading.current_thread() is threading.main_thread():
            for number in _ENDINGS:
                if signal.getsignal(number) == signal.SIG_DFL:
                    self._caught.append(number)
                    signal.signal(number, self._end)
        self._added.put(None)

    def wait_until_added(self) -> None:
        """Hold Prolog back from creating the draft. The caller may have given up, so not long."""
        with suppress(Empty):
            self._added.get(timeout=0.3)

    def close(self) -> None:
        """Remove what is left, and leave the signals as they were."""
        for path in self._paths:
            with suppress(OSError, ValueError):
                os.remove(path)
        for number in self._caught:
            signal.signal(number, signal.SIG_DFL)

    def _end(self, number: int, _frame: object) -> None:
        self.close()
        signal.raise_signal(number)
