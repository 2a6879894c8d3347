"""One run of a parser, step by step. ``steps.py`` describes the steps."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

from pybridge import _calls
from pybridge._calls import OUT, options, value
from pybridge.dependency.grammar import DependencyGrammar
from pybridge.dependency.graph import DependencyGraph, parser_input
from pybridge.errors import UsageError
from pybridge.grammar import Grammar, Sentence, sentence_term
from pybridge.strategies.dependency_steps import dependency_state
from pybridge.strategies.steps import ChartState, Clause, Conflict, Edge, StackState, Step
from pybridge.terms import Term


def handle_of(grammar: Grammar) -> _calls.Handle:
    if not isinstance(grammar, Grammar):
        raise UsageError(f"expected a Grammar, not {grammar!r}; get one from Grammar.load")
    return grammar._handle


def task_of(
    grammar: Grammar | DependencyGrammar, sentences: Iterable[Any]
) -> tuple[_calls.Handle, list[Any], type[Trace]]:
    """What Prolog needs of a grammar of either kind and its sentences, and its kind of trace."""
    if isinstance(grammar, DependencyGrammar):
        return grammar._handle, list(map(parser_input, sentences)), DependencyTrace
    return handle_of(grammar), list(map(sentence_term, sentences)), Trace


def _texts(items: Iterable[str]) -> tuple[str, ...]:
    return tuple(map(str, items))


def _state(term: Term, number: int) -> StackState | ChartState:
    if term.name == "chart":
        edge, added, agenda, waiting = term.args
        return ChartState(edge or None, tuple(added), tuple(agenda), waiting)
    stack, words = _texts(term.args[0]), _texts(term.args[1])
    parent, depth, met = term.args[2:]
    conflicts = (Conflict(c.args[0], _texts(c.args[1]), stack, words, number) for c in met)
    return StackState(stack, words, parent, depth, tuple(conflicts))


def _edge(term: Term) -> Edge:
    number, text, label, dotted, start, end, action, parents, log = term.args
    head, before, found, wanted = dotted.args
    rule = str(head), _texts(before), _texts(found), _texts(wanted)
    origin = action, tuple(parents), None if log == "none" else log
    return Edge(number, str(text), str(label), *rule, start, end, *origin)


class Trace:
    """The steps of one run. Iterate over them, or print the table.

    ``count`` is the number of trees, or None if the run was cut short.
    """

    def __init__(self, term: Term) -> None:
        """Use ``trace``."""
        self._term = term
        algorithm, words, count = term.args[:3]
        self.algorithm: str = algorithm
        self.words: tuple[str, ...] = tuple(words)
        self.count: int | float | None = {"unknown": None, "inf": math.inf}.get(count, count)

    @property
    def ended(self) -> bool:
        """Whether the parser came to its own end."""
        return self.count is not None

    @cached_property
    def clauses(self) -> tuple[Clause, ...]:
        """The Prolog clauses that fired, each once."""
        found = (term.args for term in self._term.args[5])
        return tuple(Clause(str(file), first, last, str(text)) for file, first, last, text in found)

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        found = (term.args for term in self._term.args[3])
        return tuple(
            Step(number, action, str(rule), _state(state, number), str(why), self.clauses[at - 1])
            for number, action, rule, state, why, at in found
        )

    @cached_property
    def edges(self) -> dict[int, Edge]:
        """All edges by number, those still on the agenda too."""
        return {edge.number: edge for edge in map(_edge, self._term.args[4])}

    @cached_property
    def conflicts(self) -> tuple[Conflict, ...]:
        """The conflicts of a shift-reduce parser, each where it is first met."""
        found = value("trace_property", self._term, Term("conflicts", OUT))
        return tuple(
            Conflict(kind, _texts(rules), _texts(stack), _texts(words), step)
            for kind, rules, stack, words, step in (term.args for term in found)
        )

    def table(self, *, comments: bool = False) -> str:
        """Stack and input, or chart and agenda; with ``comments``, a sentence on each step too."""
        return str(value("trace_text", self._term, comments, OUT))

    def to_dict(self) -> dict[str, Any]:
        """The trace as JSON can hold it. A step's ``clause`` is an index into ``clauses``."""
        return dict(json.loads(value("result_json", self._term, OUT)))

    def __iter__(self) -> Iterator[Step]:
        return iter(self.steps)

    def __len__(self) -> int:
        return len(self._term.args[3])

    def __getitem__(self, index: int) -> Step:
        return self.steps[index]

    def __str__(self) -> str:
        return self.table()

    def _repr_html_(self) -> str:
        return str(value("notebook_html", Term("steps", self._term), OUT))

    def __repr__(self) -> str:
        return f"<Trace of {self.algorithm}: {len(self)} steps for {' '.join(self.words)!r}>"


def trace(
    grammar: Grammar | DependencyGrammar,
    sentence: Sentence | DependencyGraph,
    algorithm: str | os.PathLike[str] | None = None,
    *,
    start: str | None = None,
    max_steps: int | None = None,
    time_limit: float | None = None,
    **settings: Any,
) -> Trace:
    """Record how ``algorithm`` parses ``sentence``. ``settings`` are its options.

    The default is ``earley``; for D-rules it is that of their ``parse``.

    The run is cut after ``max_steps``, by default 10,000. Giving ``max_steps`` also runs an
    algorithm that would refuse the grammar because it loops on it:

    >>> grammar = Grammar.from_text("NP -> NP 'too' | 'me'")
    >>> for step in trace(grammar, "me too", "top-down", max_steps=3):
    ...     print(step.action, *step.state.stack)
    start NP
    expand NP 'too'
    expand NP 'too' 'too'
    """
    given = options(algorithm=algorithm, start=start, max_steps=max_steps, **settings)
    handle, (words,), kind = task_of(grammar, [sentence])
    with _calls.time_limit(time_limit):
        return kind(value("parse_trace", handle, words, OUT, given))


class DependencyTrace(Trace):
    """A ``Trace`` whose steps have a ``TransitionState`` or a ``ConstraintState``.

    The actions are ``left arc``, ``right arc``, ``reduce``, ``shift``, and at the end ``root`` or
    ``stop``; or ``generate``, ``remove`` and ``solution``.
    """

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return tuple(
            Step(
                number,
                action,
                str(rule),
                dependency_state(state),
                str(comment),
                self.clauses[clause - 1],
            )
            for number, action, rule, state, comment, clause in (t.args for t in self._term.args[3])
        )

    def table(self, *, comments: bool = False) -> str:
        """Stack, buffer and arcs, or the constraint table before and after.

        With ``comments``, a sentence on each step follows.
        """
        return str(value("dependency_trace_text", self._term, comments, OUT))


def oracle_trace(graph: DependencyGraph) -> DependencyTrace:
    """The arc-eager transitions that build ``graph``: what a trained parser learns to imitate.

    If ``graph`` is no projective tree, they build a part of it, and ``count`` is 0.

    >>> graph = DependencyGraph(["bring", "the", "meal"], [0, 3, 1])
    >>> [step.action for step in oracle_trace(graph)]
    ['shift', 'shift', 'left arc', 'right arc', 'root']
    """
    if not isinstance(graph, DependencyGraph):
        raise UsageError(f"expected a DependencyGraph, not {graph!r}")
    return DependencyTrace(value("gold_trace", graph._to_term(), OUT))
