"""The page of an evaluation. Prolog says what is wrong; see ``evaluation/mistakes.pl``."""

import os
from collections.abc import Callable, Iterable
from dataclasses import astuple
from typing import Any

from pybridge._calls import OUT, Keep, call, options, value, values
from pybridge.dependency.graph import DependencyGraph, treebank_term
from pybridge.dependency.scores import attachment_scores
from pybridge.draw.page.document import Data, Page
from pybridge.draw.page.pictures import parted_picture
from pybridge.errors import UsageError
from pybridge.statistical.scores import SentenceScores, scores_of
from pybridge.statistical.treebank import Path, trees_term
from pybridge.terms import Term
from pybridge.tree import Tree

_MOST_SENTENCES = 300

_STATUS = {
    "fallback": "It is a fallback, not a parse. ",
    "error": "It has other words than the gold tree, and is not scored.",
    "skipped": "It has no tree, and is not scored.",
}


def evaluated(gold: Any, predicted: Any, max_length: int | None, parameters: Path | None) -> Page:
    """See ``evaluation_page``."""
    gold, predicted = _items(gold), _items(predicted)
    first = next(iter(gold), None)
    if isinstance(first, DependencyGraph) or (
        isinstance(first, str | os.PathLike) and call("dependency_treebank", first) is not None
    ):
        if parameters is not None:
            raise UsageError("parameters are for trees, not dependencies")
        return attachment_page(gold, predicted, max_length)
    sources = trees_term(gold), trees_term(predicted)
    return parseval_page(*sources, max_length, parameters)


def _items(treebank: Any) -> list[Any]:
    """A list, since an iterator could be read only once."""
    alone = isinstance(treebank, str | Tree | DependencyGraph) or not isinstance(treebank, Iterable)
    return [treebank] if alone else list(treebank)


def parseval_page(
    gold: Any,
    predicted: Any,
    max_length: int | None,
    parameters: Path | None,
) -> Page:
    """The page for the ``scores`` of sources that are ready for Prolog."""
    scores = scores_of(gold, predicted, max_length, parameters)
    settings = options(max_length=max_length, parameters=parameters)
    found = value("tree_mistakes", gold, predicted, settings, Keep())
    rows = {row.number: row for row in scores.per_sentence}
    totals = {
        "F1": scores.f1,
        "recall": scores.recall,
        "precision": scores.precision,
        "exact match": scores.exact_match,
        "tagging": scores.tagging_accuracy,
        "sentences": scores.sentences,
    }
    return _page(
        _sentences(found, scores.sentences, Tree, lambda number, _: _brackets_text(rows[number])),
        totals,
        ("label", "matched", scores.labels),
        "Marked are the brackets and tags that the other tree lacks. What the scorer ignores, such"
        " as punctuation and function tags, is never marked.",
    )


def _brackets_text(row: SentenceScores) -> str:
    counts = (
        f"F1 {row.f1:.1f}: {row.matched} of {row.gold} gold brackets are among the"
        f" {row.predicted} predicted, and {row.right_tags} of {row.words} tags are right."
    )
    return _STATUS.get(row.status, "") + ("" if row.status in ("error", "skipped") else counts)


def attachment_page(gold: Any, predicted: Any, max_length: int | None) -> Page:
    """The page for the ``scores`` of these treebanks."""
    scores = attachment_scores(gold, predicted, max_length=max_length)
    sides = treebank_term(gold), treebank_term(predicted)
    found = value("graph_mistakes", *sides, options(max_length=max_length), Keep())
    totals = {
        "LAS": scores.las,
        "UAS": scores.uas,
        "UPOS": scores.upos,
        "words": scores.words,
        "sentences": scores.sentences,
    }
    return _page(
        _sentences(found, scores.sentences, DependencyGraph, _links_text),
        totals,
        ("relation", "correct", scores.relations),
        "Marked are the words whose head or relation differs. A relation's subtype does not count.",
    )


def _links_text(_number: int, gold: Term) -> str:
    graph, wrong = gold.args
    length = len(graph.args[0])
    return f"{length - len(wrong)} of {length} words have the right head and relation."


def _sentences(
    found: Any, count: int, kind: type[Tree | DependencyGraph], summary: Callable[[int, Term], str]
) -> Data:
    some, faulty = values("some_sentences", found, _MOST_SENTENCES, OUT, OUT)
    sentences = []
    for number, *sides in (term.args for term in some):
        gold, predicted = (
            [(parted_picture(kind._from_term(pair.args[0])), pair.args[1]) for pair in side]
            for side in sides
        )
        sentences.append(
            {
                "number": number,
                "summary": summary(number, sides[0][0]) if gold else _STATUS["skipped"],
                "errors": sum(len(wrong) for _, wrong in gold + predicted),
                "gold": gold,
                "predicted": predicted,
            }
        )
    notice = f"Sentences with a mistake: {faulty:,} of {count:,}."
    if some:
        notice += f" The page has {f'the first {len(some)}' if len(some) < faulty else 'these'}."
    return {"predictions": sentences, "notice": notice if len(some) < count else ""}


def _page(
    sentences: Data, totals: dict[str, float], table: tuple[str, str, Data], legend: str
) -> Page:
    name, agreed, rows = table
    data = {
        **sentences,
        "legend": legend,
        "totals": [(title, _figure(number)) for title, number in totals.items()],
        "table": {
            "titles": [name, "gold", "predicted", agreed, "recall", "precision", "F1"],
            "rows": [[label, *map(_figure, astuple(row))] for label, row in rows.items()],
        },
    }
    return Page("Predicted against gold", data)


def _figure(number: float) -> str:
    return f"{number:,}" if isinstance(number, int) else f"{number:.2f}"
