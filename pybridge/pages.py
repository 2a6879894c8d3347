"""Pages for a browser. Python gathers what Prolog has found, and ``assets/`` draws it.

The parts that gather are imported when a page is made, so that commands start quickly.
"""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from pybridge import _calls
from pybridge.draw.page.document import Page, source_name
from pybridge.draw.page.evaluation import attachment_page as attachment_page
from pybridge.draw.page.evaluation import parseval_page as parseval_page
from pybridge.errors import UsageError

if TYPE_CHECKING:
    from pybridge.dependency import DependencyGrammar, DependencyParses
    from pybridge.forest import Forest
    from pybridge.grammar import Grammar, Sentence
    from pybridge.strategies import Trace

__all__ = ["Page", "comparison_page", "evaluation_page", "forest_page", "trace_page"]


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
    from pybridge.draw.page.comparison import compared

    with _calls.time_limit(time_limit):
        return compared(grammar, sentences, algorithms, settings)[1]


def trace_page(*traces: Trace) -> Page:
    """Any ``traces`` side by side, such as one algorithm with two agendas or two grammars.

    >>> from pybridge import Grammar, trace
    >>> grammar = Grammar.load("restaurant")
    >>> trace_page(*(trace(grammar, "he slept", agenda=order) for order in ("queue", "stack")))
    <Page 'he slept'>
    """
    from pybridge.draw.page.runs import traces_data

    if not traces:
        raise UsageError("trace_page needs a trace")
    sentence = traces_data(traces)
    return Page(" ".join(sentence["words"]), {"sentences": [sentence]})


def forest_page(forest: Forest | DependencyParses) -> Page:
    """The trees of one sentence, to page through and compare; or why there is none.

    >>> from pybridge import Grammar
    >>> forest_page(Grammar.load("restaurant").parse("bring the meal of the day"))
    <Page 'bring the meal of the day'>
    """
    from pybridge.draw.page.analyses import analyses_data

    analyses = analyses_data(forest)
    sentence = {"words": forest.words, "analyses": analyses}
    source = source_name(forest.grammar.name)
    return Page(" ".join(forest.words), {"source": source, "sentences": [sentence]})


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
    from pybridge.draw.page.evaluation import evaluated

    return evaluated(gold, predicted, max_length, parameters)
