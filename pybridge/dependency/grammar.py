"""Grammars of D-rules, and parsing with them."""

from __future__ import annotations

import os
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from pybridge._calls import OUT, Handle, Keep, call, every, options, solutions, value
from pybridge.dependency.graph import DependencyGraph, Path, parser_input
from pybridge.errors import UsageError
from pybridge.explanation import Explanation
from pybridge.grammar import Sentence
from pybridge.terms import String, Term


def dependency_algorithms() -> list[str]:
    """The names of the parsers for D-rules, as ``DependencyGrammar.parse`` takes them."""
    return [name for name, _ in every("algorithm_strategy", OUT, OUT)]


def finding_texts(findings: list[Term]) -> list[str]:
    return [str(value("dependency_finding_text", item, OUT)) for item in findings]


class DependencyGrammar:
    """D-rules, a lexicon and perhaps constraints, held in Prolog and freed with this object.

    A rule ``drule(Head, Dependent, Function, Side)`` lets a word of one category govern a word of
    another. Categories are terms, so they can agree in features.

    >>> grammar = DependencyGrammar.load("restaurant-drules")
    >>> for graph in grammar.parse("A fish slept."):
    ...     print(graph.heads, graph.tags)
    [2, 3, 0] ['determiner(singular)', 'noun(singular)', 'verb(singular)']
    >>> grammar.parse("These fish brings them.").count
    0
    """

    def __init__(self, handle: Handle) -> None:
        """Use ``load`` or ``from_text``."""
        if not isinstance(handle, Handle):
            raise UsageError("make a DependencyGrammar with DependencyGrammar.load or .from_text")
        self._handle = handle

    @classmethod
    def load(cls, path: Path) -> DependencyGrammar:
        """Read a file of ``drule/4`` and ``word/2`` facts, or the bundled grammar of that name."""
        return _read([os.fspath(path)])

    @classmethod
    def from_text(cls, text: str) -> DependencyGrammar:
        """As ``load``, from the text of a grammar."""
        return _read([Term("text", String(text))])

    def extended(self, text: str) -> DependencyGrammar:
        """A new grammar that also has the rules, words and constraints in ``text``.

        >>> grammar = DependencyGrammar.load("restaurant-constraints")
        >>> stricter = grammar.extended("forbidden('no iobject') :- link(_, _, iobject).")
        >>> [g.parse("bring the meal").count for g in (grammar, stricter)]
        [2, 1]
        """
        return _read([*self._property("sources"), Term("text", String(text))])

    def _property(self, name: str) -> Any:
        return value("drules_property", self._handle, Term(name, OUT))

    @cached_property
    def name(self) -> str:
        """The file or bundled name that the grammar was loaded from."""
        return str(self._property("name"))

    @cached_property
    def _sizes(self) -> dict[str, int]:
        return {t.name: t.args[0] for t in value("grammar_sizes", self._handle, OUT)}

    def parse(
        self,
        sentence: Sentence | DependencyGraph,
        algorithm: str | None = None,
        *,
        gold_tags: bool = False,
    ) -> DependencyParses:
        """The complete trees of ``sentence``, found as they are asked for.

        ``nivre`` and ``nivre-shift-reduce`` make one greedy pass. ``nivre-exhaustive`` finds all
        projective trees, and ``constraints`` all that meet the constraints; that is the default
        if the grammar has any. With ``gold_tags``, the tags of a graph are its categories.
        """
        settings = options(algorithm=algorithm, gold_tags=gold_tags)
        task = value("rule_task", self._handle, parser_input(sentence), settings, Keep())
        return DependencyParses(self, task, gold_tags)

    def check(self) -> list[str]:
        """Warnings on rules that never apply, words that cannot be attached, and the like."""
        return finding_texts(value("grammar_findings", self._handle, OUT))

    def __repr__(self) -> str:
        sizes = "{rules} rules, {words} words, {constraints} constraints".format(**self._sizes)
        return f"<DependencyGrammar {self.name}: {sizes}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _read, (self._property("sources"),)


def _read(sources: list[Any]) -> DependencyGrammar:
    keep = Keep("release_drules")
    return DependencyGrammar(value("read_drules", sources, keep))


class DependencyParses:
    """The complete trees of one sentence, each once and in a stable order. Iterate over them."""

    def __init__(self, grammar: DependencyGrammar, task: Handle, gold_tags: bool) -> None:
        self.grammar = grammar
        self._task = task
        self._gold_tags = gold_tags

    def _property(self, name: str) -> Any:
        return value("task_property", self._task, Term(name, OUT))

    @cached_property
    def _input(self) -> DependencyGraph:
        return DependencyGraph._from_term(self._property("graph"))

    @property
    def words(self) -> tuple[str, ...]:
        """The tokens that were parsed."""
        return tuple(self._input.words)

    @cached_property
    def algorithm(self) -> str:
        return str(self._property("algorithm"))

    @cached_property
    def count(self) -> int:
        """The exact number of trees. ``constraints`` has to list them to count them."""
        return int(value("task_count", self._task, OUT))

    def first(self) -> DependencyGraph | None:
        """The first tree, or None if there is none."""
        found = call("task_graph", self._task, OUT)
        return None if found is None else DependencyGraph._from_term(found[0])

    def partial(self) -> DependencyGraph:
        """What one greedy pass links, even if it leaves words without a head."""
        return DependencyGraph._from_term(value("task_partial", self._task, OUT))

    def explain(self) -> Explanation:
        """Why there is no tree. The explanation is empty if there is one."""
        findings = value("task_findings", self.grammar._handle, self._task, OUT)
        return Explanation(tuple(findings), tuple(finding_texts(findings)))

    def __iter__(self) -> Iterator[DependencyGraph]:
        found = solutions("task_graph", self._task, OUT)
        return (DependencyGraph._from_term(term) for (term,) in found)

    def __bool__(self) -> bool:
        return self.first() is not None

    def _repr_html_(self) -> str:
        return str(value("notebook_html", Term("outcome", self._to_term()), OUT))

    def _to_term(self) -> Term:
        return Term("parses", self.grammar._handle, self._task)

    def __repr__(self) -> str:
        return f"<DependencyParses of {' '.join(self.words)!r} by {self.algorithm}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _parse_again, (self.grammar, self._input, self.algorithm, self._gold_tags)


def _parse_again(
    grammar: DependencyGrammar, sentence: DependencyGraph, algorithm: str, gold_tags: bool
) -> DependencyParses:
    return grammar.parse(sentence, algorithm, gold_tags=gold_tags)
