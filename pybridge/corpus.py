"""Parsing many sentences, on several cores or a cluster."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, Protocol

from pybridge import _calls
from pybridge._calls import OUT, Handle, Keep, value
from pybridge.errors import HornparseError, RefusalError, UsageError
from pybridge.forest import Forest
from pybridge.grammar import Grammar

if TYPE_CHECKING:
    from concurrent.futures import Executor


class _Parser(Protocol):
    @property
    def parse(self) -> Callable[..., Any]: ...


@dataclass(frozen=True)
class _Packed:
    """A forest on its way home, without the grammar, which is there already."""

    text: Any
    count: int | float
    settings: dict[str, Any]


class _ArrivedForest(Forest):
    """It is unpacked when more than its count is asked for."""

    def __init__(self, grammar: Grammar, packed: _Packed) -> None:
        self.grammar = grammar
        self.count = packed.count
        self._settings = packed.settings
        self._text = packed.text

    @cached_property
    def _handle(self) -> Handle:  # type: ignore[override]
        handle: Handle = value("text_forest", self.grammar._handle, self._text, Keep())
        return handle


@dataclass(frozen=True)
class _Work:
    parser: _Parser
    extract: Callable[[Any], Any] | None
    time_limit: float | None
    settings: dict[str, Any]
    travels: bool

    def __call__(self, sentence: Any) -> Any:
        try:
            with _calls.time_limit(self.time_limit):
                result = self.parser.parse(sentence, **self.settings)
                if self.extract is not None:
                    return self.extract(result)
                if self.travels and isinstance(result, Forest):
                    text = value("forest_text", result._handle, OUT)
                    return _Packed(text, result.count, result._settings)
                return result
        except RefusalError:
            raise
        except HornparseError as error:
            return error.with_traceback(None)


def parse_many(
    parser: _Parser,
    sentences: Iterable[Any],
    *,
    jobs: int = 1,
    executor: Executor | None = None,
    extract: Callable[[Any], Any] | None = None,
    time_limit: float | None = None,
    **settings: Any,
) -> Iterator[Any]:
    """``parser.parse(sentence, **settings)`` for each sentence, lazily and in order.

    ``parser`` is a grammar or a model. The work is spread over ``jobs`` processes, or given to
    any ``concurrent.futures.Executor``. ``extract`` is applied to each result where it was
    parsed, as in ``extract=Forest.best``; it must pickle. ``time_limit`` is for each sentence.
    A sentence that goes wrong gives its ``HornparseError`` as its result, and the others go on.

    >>> grammar = Grammar.load("restaurant")
    >>> [forest.count for forest in parse_many(grammar, ["he slept", "bring the"])]
    [1, 0]
    """
    from pybridge._parallel import ordered_map

    if isinstance(sentences, str):
        raise UsageError("parse_many takes a list of sentences; for one, use parse")
    if not hasattr(parser, "parse"):
        raise UsageError(f"parse_many needs a loaded grammar or model, not {parser!r}")
    if jobs < 1:
        raise UsageError(f"jobs must be 1 or more, not {jobs}")
    work = _Work(parser, extract, time_limit, settings, jobs > 1 or executor is not None)
    return (
        _ArrivedForest(parser, result)
        if isinstance(result, _Packed) and isinstance(parser, Grammar)
        else result
        for result in ordered_map(work, sentences, jobs, executor)
    )
