"""Calling the library's predicates with Python values.

    count = value("forest_count", forest_handle, OUT)

The first argument names a predicate that ``prolog/hornparse/api/host/door.pl`` exports.
``OUT`` marks an argument whose value comes back. ``Keep()`` marks one that stays in Prolog:
a ``Handle`` comes back instead, and stands for that term in later calls.
"""

import sys
import time
import warnings
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, NoReturn

from pybridge import _runtime, errors
from pybridge._codec import Encoder, decode, quote
from pybridge.terms import Term

ProgressCallback = Callable[[str, int, int], None]

_ERRORS = {
    "input": errors.InputError,
    "grammar": errors.GrammarError,
    "model": errors.ModelError,
    "usage": errors.UsageError,
    "refusal": errors.RefusalError,
    "limit": errors.LimitError,
    "prolog": errors.PrologError,
}

OUT = object()

notes_wanted = True
"""Whether remarks such as the choice of an algorithm go to standard error."""

_entries: dict[str, str] = {}
_time_limit: ContextVar[tuple[float, float] | None] = ContextVar("time_limit", default=None)
_progress: ContextVar[ProgressCallback | None] = ContextVar("progress", default=None)


@dataclass(frozen=True)
class Keep:
    """An output that stays in Prolog. ``release`` is a predicate to call on it at the end.

    A ``large`` term is not copied. Instead, nothing that the call has bound is undone.
    """

    release: str | None = None
    large: bool = False


class Handle:
    """A term that Prolog holds for as long as this object lives."""

    __slots__ = ("number",)

    _dropped = _runtime.garbage  # at the exit, module globals may be gone before the last handle

    def __init__(self, number: int) -> None:
        self.number = number

    def __del__(self) -> None:
        """This can run in the middle of a call, so it only leaves a note for the next."""
        self._dropped.append(self.number)

    def __deepcopy__(self, _memo: Any) -> "Handle":
        return self  # of two copies, the first to go would free the term

    def __reduce__(self) -> NoReturn:
        raise TypeError("this object holds a Prolog term that cannot leave the process")


_NO_LIMIT = nullcontext()


def time_limit(seconds: float | None) -> AbstractContextManager[None]:
    """Make Hornparse calls in the block raise ``TimeLimitError`` once ``seconds`` have passed."""
    return _NO_LIMIT if seconds is None else _limited(seconds)


@contextmanager
def _limited(seconds: float) -> Iterator[None]:
    if not (isinstance(seconds, int | float) and seconds > 0):
        raise errors.UsageError(f"a time limit must be above 0 seconds, not {seconds!r}")
    own = (time.monotonic() + seconds, seconds)
    token = _time_limit.set(min(own, _time_limit.get() or own))
    try:
        yield
    finally:
        _time_limit.reset(token)


@contextmanager
def reporting(callback: ProgressCallback | None) -> Iterator[None]:
    """Pass the progress of calls in the block to ``callback(task, done, total)``."""
    token = _progress.set(callback)
    try:
        yield
    finally:
        _progress.reset(token)


def _on_event(text: str) -> None:
    match decode(text):
        case Term("warning", (message,)):
            warnings.warn(str(message), errors.HornparseWarning, stacklevel=_user_level())
        case Term("note", (message,)) if notes_wanted:
            print(f"note: {message}", file=sys.stderr)
        case Term("output", (output,)):
            sys.stdout.write(str(output))
        case Term("progress", (task, done, total)) if callback := _progress.get():
            callback(task, done, total)


def _exchange(goal: str, result: str, lasting: bool = False) -> Any:
    """Run ``goal`` once and decode ``result``. None means that the goal failed."""
    deadline, seconds = _time_limit.get() or (None, None)
    reply = _runtime.exchange(f"({goal}),{result}", deadline, _on_event, lasting)
    match decode(reply):
        case Term("true", (answer,)):
            return answer
        case "false":
            return None
        case Term("error", (kind, message, place)):
            raise _ERRORS[kind](str(message), *place)
    raise errors.TimeLimitError._after(seconds)


def _user_level() -> int:
    """The stack level of the first caller outside this package."""
    level, frame = 1, sys._getframe(1)
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("pybridge."):
        level, frame = level + 1, frame.f_back
    return level


def _qualified(predicate: str) -> str:
    if predicate not in _entries:
        module = _exchange(f"entry_module({quote(predicate)},M)", "M")
        if module is None:
            raise errors.PrologError(f"api/host/door.pl does not export {predicate}")
        _entries[predicate] = f"{quote(module)}:{quote(predicate)}"
    return _entries[predicate]


class _Goal:
    """The text of a call: the goals before it, the call, and the goals that keep its results."""

    def __init__(self, predicate: str, arguments: tuple[Any, ...]) -> None:
        self.outputs: list[str] = []
        self.kept: list[int] = []
        self.after: list[str] = []
        self.lasting = False
        encoder = Encoder(self._special)
        listed = encoder.encode(arguments)[1:-1]
        self.call = _qualified(predicate) + (f"({listed})" if arguments else "")
        self.before = encoder.prelude

    def _special(self, encoder: Encoder, item: Any) -> str | None:
        if item is not OUT and not isinstance(item, Handle | Keep):
            return None
        name = encoder.fresh()
        if isinstance(item, Handle):
            encoder.prelude.append(f"kept({item.number},{name})")
        elif isinstance(item, Keep):
            release = _qualified(item.release) if item.release else "none"
            self.kept.append(len(self.outputs))
            self.outputs.append(f"{name}k")
            self.after.append(f"keep({'link' if item.large else 'copy'},{name},{release},{name}k)")
            self.lasting |= item.large
        else:
            self.outputs.append(name)
        return name

    @property
    def result(self) -> str:
        return f"[{','.join(self.outputs)}]"


def call(predicate: str, *arguments: Any) -> list[Any] | None:
    """The outputs of the first solution, in order, or None if there is none."""
    goal = _Goal(predicate, arguments)
    outputs: list[Any] | None = _exchange(
        ",".join([*goal.before, goal.call, *goal.after]), goal.result, goal.lasting
    )
    if outputs is not None:
        for index in goal.kept:
            outputs[index] = Handle(outputs[index])
    return outputs


def values(predicate: str, *arguments: Any) -> list[Any]:
    """The outputs of a predicate that must succeed."""
    outputs = call(predicate, *arguments)
    if outputs is None:
        raise errors.PrologError(f"{predicate}/{len(arguments)} failed")
    return outputs


def value(predicate: str, *arguments: Any) -> Any:
    """The one output of a predicate that must succeed."""
    (output,) = values(predicate, *arguments)
    return output


def every(predicate: str, *arguments: Any) -> list[list[Any]]:
    """The outputs of all solutions, fetched in one call."""
    goal = _Goal(predicate, arguments)
    search = f"findall({goal.result},{goal.call},All)"
    rows: list[list[Any]] = _exchange(",".join([*goal.before, search]), "All")
    return rows


def solutions(predicate: str, *arguments: Any) -> Iterator[list[Any]]:
    """The outputs of each solution, found as it is asked for. No query stays open.

    The goal runs in an engine of its own, with copies of the handles' terms. The iterator keeps
    the handles alive.
    """
    goal = _Goal(predicate, arguments)
    start = f"open_answers({goal.result},{goal.call},Answers)"
    answers = Handle(_exchange(",".join([*goal.before, start]), "Answers"))
    while (row := _exchange(f"next_answer({answers.number},Row)", "Row")) is not None:
        yield row


def options(**named: Any) -> list[Term]:
    """A Prolog option list, without the options that are None."""
    return [Term(name, item) for name, item in named.items() if item is not None]


def term_text(term: Any) -> str:
    """``term`` as Prolog's ``writeq/1`` shows it."""
    encoder = Encoder(lambda _encoder, _item: None)
    text = encoder.encode(term)
    return str(_exchange(",".join([*encoder.prelude, f"term_text({text},Text)"]), "Text"))


Term._writer = term_text
