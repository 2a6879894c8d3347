"""Pages for a browser, which Prolog makes; see ``prolog/hornparse/views/page/``."""

import html
import os
from collections.abc import Iterable, Sequence
from typing import Any

from pybridge import _calls
from pybridge._calls import OUT, call, options, value, values
from pybridge.dependency.grammar import DependencyGrammar, DependencyParses
from pybridge.dependency.graph import DependencyGraph, Path, treebank_term
from pybridge.errors import UsageError
from pybridge.forest import Forest
from pybridge.grammar import Grammar, Sentence
from pybridge.statistical.treebank import trees_term
from pybridge.strategies import Comparison, Trace, compare
from pybridge.terms import String, Term
from pybridge.tree import Tree

__all__ = ["Page", "comparison_page", "evaluation_page", "forest_page", "trace_page"]


class Page:
    """One HTML document that needs no server and no network. A notebook shows it in a frame.

    ``html`` is its text, and so is ``str(page)``.
    """

    def __init__(self, subject: Any, settings: Sequence[Term] = ()) -> None:
        """Use ``comparison_page``, ``trace_page``, ``forest_page`` or ``evaluation_page``."""
        self.title, self.html = map(str, values("subject_page", subject, settings, OUT, OUT))

    def save(self, path: Path) -> None:
        """Write the page. It replaces ``path`` only once it is whole."""
        call("save_text", path, String(self.html))

    def _repr_html_(self) -> str:
        return (
            f'<iframe title="{value("markup_text", self.title, OUT)}" sandbox="allow-scripts"'
            ' allowfullscreen style="width:100%;height:48rem;border:0"'
            f' srcdoc="{html.escape(self.html)}"></iframe>'
        )

    def __str__(self) -> str:
        return self.html

    def __repr__(self) -> str:
        return f"<Page {self.title!r}>"


def compared(
    grammar: Grammar | DependencyGrammar,
    sentences: Sequence[Sentence],
    algorithms: Iterable[Path] | None,
    settings: dict[str, Any],
) -> tuple[Comparison, Page]:
    """A comparison, and the page that shows it."""
    if isinstance(algorithms, str | os.PathLike):
        algorithms = [algorithms]
    names = list(algorithms or ()) or None
    comparison = compare(grammar, *sentences, algorithms=names, **settings)
    subject = Term("comparison", grammar._handle, comparison._terms)
    with _calls.time_limit(settings.get("time_limit")):
        given = options(**{**settings, "algorithms": names, "time_limit": None})
        return comparison, Page(subject, given)


def comparison_page(
    grammar: Grammar | DependencyGrammar,
    *sentences: Sentence,
    algorithms: Iterable[str | os.PathLike[str]] | None = None,
    time_limit: float | None = None,
    **settings: Any,
) -> Page:
    """The page of ``compare --html``: steps side by side, the trees, and the table of work.

    The arguments are those of ``compare``, or of ``DependencyGrammar.compare``.

    >>> from pybridge import Grammar
    >>> comparison_page(Grammar.load("restaurant"), "he slept", algorithms=["earley", "cyk"])
    <Page 'he slept'>
    """
    with _calls.time_limit(time_limit):
        return compared(grammar, sentences, algorithms, settings)[1]


def trace_page(*traces: Trace) -> Page:
    """Any ``traces`` side by side, such as one algorithm with two agendas or two grammars.

    >>> from pybridge import Grammar, trace
    >>> grammar = Grammar.load("restaurant")
    >>> trace_page(*(trace(grammar, "he slept", agenda=order) for order in ("queue", "stack")))
    <Page 'he slept'>
    """
    if not traces:
        raise UsageError("trace_page needs a trace")
    for trace in traces:
        if not isinstance(trace, Trace):
            raise UsageError(f"expected a Trace, not {trace!r}; get one from trace")
    return Page([trace._term for trace in traces])


def forest_page(forest: Forest | DependencyParses) -> Page:
    """The trees of one sentence, to page through and compare; or why there is none.

    >>> from pybridge import Grammar
    >>> forest_page(Grammar.load("restaurant").parse("bring the meal of the day"))
    <Page 'bring the meal of the day'>
    """
    if isinstance(forest, DependencyParses):
        return Page(forest._to_term())
    if not isinstance(forest, Forest):
        raise UsageError(f"expected the result of a grammar's parse, not {forest!r}")
    with _calls.time_limit(forest._settings["time_limit"]):
        return Page(forest._handle)


def evaluation_page(
    gold: Any,
    predicted: Any,
    *,
    max_length: int | None = None,
    parameters: str | os.PathLike[str] | None = None,
) -> Page:
    """The page of ``evaluate --html``: the scores, and each prediction against gold.

    The arguments are those of ``parseval_scores`` or of ``attachment_scores``.

    >>> from pybridge import DependencyGraph
    >>> words = ["bring", "the", "meal"]
    >>> evaluation_page(DependencyGraph(words, [0, 3, 1]), DependencyGraph(words, [0, 1, 1]))
    <Page 'Predicted against gold'>
    """
    settings = options(max_length=max_length, parameters=parameters)
    return Page(Term("evaluation", _sources(gold), _sources(predicted)), settings)


def _sources(treebank: Any) -> list[Any]:
    alone = isinstance(treebank, str | Tree | DependencyGraph) or not isinstance(treebank, Iterable)
    items = [treebank] if alone else list(treebank)
    graphs = any(isinstance(item, DependencyGraph) for item in items)
    return treebank_term(items) if graphs else trees_term(items)


def parseval_page(gold: Any, predicted: Any, **settings: Any) -> Page:
    """``evaluation_page`` for sources of trees that are ready for Prolog."""
    return Page(Term("scored", "trees", gold, predicted), options(**settings))


def attachment_page(gold: Any, predicted: Any, max_length: int | None) -> Page:
    """``evaluation_page`` for treebanks that are known to hold dependencies."""
    sides = treebank_term(gold), treebank_term(predicted)
    return Page(Term("scored", "graphs", *sides), options(max_length=max_length))
