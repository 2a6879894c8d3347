"""What all trained models share."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import Any, ClassVar, Protocol, Self, cast

from pybridge import _calls
from pybridge._calls import OUT, Handle, Keep, call, every, options, value, values
from pybridge.errors import ModelError, UsageError
from pybridge.grammar import _token_term, sentence_term
from pybridge.terms import String, Term
from pybridge.tree import Tree, scored_trees


class _Graph(Protocol):
    """A ``DependencyGraph``, whose package stands on this module."""

    def _to_term(self) -> Term: ...


Tokens = str | Iterable[str | tuple[str, str | None]] | _Graph

_Stamp = tuple[str, tuple[int, ...]]

KEEP_MODEL = Keep("free_model", large=True)

_classes: dict[str, type[Model]] = {}


def tokens_term(sentence: Any) -> Any:
    """Text, a graph, or a list of words and pairs of a word and its tag, for Prolog."""
    if isinstance(sentence, Tree):
        raise UsageError("to parse the sentence of a tree, pass tagged_words(tree)")
    if hasattr(sentence, "_to_term"):
        return sentence._to_term()
    tokens = sentence_term(sentence)
    return tokens if isinstance(tokens, String) else list(map(_token_term, tokens))


class Model:
    """A parser that was trained on a treebank. ``Model.load`` opens one of any kind.

    ``PcfgModel`` and ``LexicalizedModel`` give a ``Tree``; ``NivreModel`` and ``CollinsModel``
    give a ``DependencyGraph``.
    """

    _kind: ClassVar[str | None] = None
    _source: _Stamp | None = None

    def __init_subclass__(cls) -> None:
        if cls._kind is not None:
            _classes.setdefault(cls._kind, cls)

    def __init__(self, handle: Handle) -> None:
        """Use ``train`` or ``load``."""
        if not isinstance(handle, Handle):
            raise UsageError(f"make a {type(self).__name__} with .train or .load")
        self._handle = handle
        self._prepared = False

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Self:
        """Read a model that ``save`` or ``hornparse train`` wrote. Nothing in the file runs.

        On the class of one kind, a model of another is an error.
        """
        stamp = _stamp(path)
        model = cls._read(path)
        model._source = stamp
        return model

    @classmethod
    def _read(cls, source: Any) -> Self:
        below = [kind for kind, own in _classes.items() if issubclass(own, cls)]
        kind, handle = values("read_model", source, below or [cls._kind], OUT, KEEP_MODEL)
        return cls(handle) if cls._kind else cast(Self, _classes[kind](handle))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the model atomically, as text, gzipped if ``path`` ends in ``.gz``."""
        call("save_model", path, self._handle)

    @property
    def properties(self) -> dict[str, Any]:
        """The ``kind`` of the model, the size of its treebank, and how it was trained."""
        found = {term.name: term.args[0] for (term,) in every("model_property", self._handle, OUT)}
        truth = {"true": True, "false": False}
        return {k: truth.get(v, v) if isinstance(v, str) else v for k, v in found.items()}

    def parse(
        self,
        sentence: Tokens,
        *,
        gold_tags: bool | None = None,
        max_length: int | None = None,
        time_limit: float | None = None,
    ) -> Any:
        """The best parse of text, a graph, or a list of words or of pairs of a word and its tag.

        With ``gold_tags`` true, the tags of the sentence are used, written ``word/TAG`` in text.
        With false they are ignored; by default only those of pairs are used. A sentence of more
        than ``max_length`` words gets a marked fallback. After ``time_limit`` seconds,
        ``TimeLimitError`` is raised.
        """
        settings = options(gold_tags=gold_tags, max_length=max_length)
        return self._analyse(tokens_term(sentence), 1, settings, time_limit)[0][0]

    def split_sentences(self, text: str) -> list[str]:
        """The sentences of running text. A line break is a space; a blank line ends a paragraph."""
        if not isinstance(text, str):
            raise UsageError(f"split_sentences takes text, not {text!r}")
        return list(map(str, value("model_sentences", self._handle, String(text), OUT)))

    def _has_several_sentences(self, line: str) -> bool:
        return call("several_sentences", self._handle, String(line)) is not None

    def _parse_of(self, term: Term) -> Any:
        return Tree._from_term(term)

    def _prepare(self) -> None:
        if not self._prepared:
            call("prepare_model", self._handle)
            self._prepared = True

    def _analyse(
        self, sentence: Any, count: int, settings: list[Term], seconds: float | None = None
    ) -> tuple[list[Any], Any]:
        """Up to ``count`` parses and None, or a fallback and the reason for it."""
        self._prepare()
        with _calls.time_limit(seconds):
            found = value("model_analysis", self._handle, sentence, count, settings, OUT)
        if found.name == "trees":
            return scored_trees(found.args[0]), None
        return [self._parse_of(found.args[-1])], found.args[0] if found.name == "fallback" else None

    def _fallback(self, sentence: Any, reason: str, settings: list[Term]) -> Any:
        """What stands in for the parse of a sentence on which ``_analyse`` raised an error."""
        return self._parse_of(
            value("model_fallback", self._handle, sentence, reason, settings, OUT)
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return _from_text, (type(self), str(value("model_saved_text", self._handle, OUT)))

    def _reduce_on_this_machine(self) -> tuple[Any, ...]:
        """To open the file again, from the cache, is far quicker than to write the model out."""
        if self._source and _stamp(self._source[0]) == self._source:
            return _from_file, (type(self), self._source)
        return self.__reduce__()


def _stamp(path: Any) -> _Stamp | None:
    """A regular file's name, and numbers that change when it is written or replaced."""
    if not (isinstance(path, str | os.PathLike) and os.path.isfile(path)):
        return None
    name = os.fsdecode(path)
    try:
        found = os.stat(name)
    except OSError:
        return None
    return name, (found.st_ino, found.st_size, found.st_mtime_ns, found.st_ctime_ns)


def _from_file(model_class: type[Model], stamp: _Stamp) -> Model:
    model = model_class._read(stamp[0])
    if _stamp(stamp[0]) != stamp:
        raise ModelError(f"{stamp[0]} has changed since it was loaded")
    return model


def _from_text(model_class: type[Model], text: str) -> Model:
    return model_class._read(Term("text", String(text)))
