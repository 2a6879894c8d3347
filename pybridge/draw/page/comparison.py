"""The page of a comparison: which runs it holds, and which are open at first."""

import os
from collections.abc import Iterable, Sequence
from typing import Any

from pybridge._calls import Keep, call, time_limit, value
from pybridge.dependency.grammar import DependencyGrammar
from pybridge.draw.page.analyses import analyses_data, count_text
from pybridge.draw.page.document import Data, Page, source_name, without_folder
from pybridge.draw.page.runs import MOST_STEPS, missing_run, run_data
from pybridge.errors import GrammarError, LimitError, RefusalError
from pybridge.grammar import Grammar, Sentence
from pybridge.strategies.comparison import Comparison, ComparisonRow, compare
from pybridge.strategies.tracing import Trace, trace

_MOST_SENTENCES = 12  # with steps and trees; the table and the plot have all
_SPARE_STEPS = 20_000  # for the runs that are not open at first
_LOOP_STEPS = 100  # enough to see why an algorithm refuses a grammar
_PATIENCE = 20  # seconds, for the steps of a run that the comparison gave up on

# Unless algorithms are named, the first of each family that takes the grammar is opened.
_FAMILIES = (
    ("top-down", "shift-reduce", "dcg"),
    ("earley",),
    ("nivre",),
    ("constraints",),
)


def compared(
    grammar: Grammar | DependencyGrammar,
    sentences: Sequence[Sentence],
    algorithms: Iterable[str | os.PathLike[str]] | None,
    settings: dict[str, Any],
) -> tuple[Comparison, Page]:
    """A comparison, and the page that shows it."""
    settings = {name: item for name, item in settings.items() if item is not None}
    if isinstance(algorithms, str | os.PathLike):
        algorithms = [algorithms]
    names = [os.fspath(a) if isinstance(a, os.PathLike) else a for a in algorithms or ()] or None
    comparison = compare(grammar, *sentences, algorithms=names, **settings)

    tables: dict[tuple[str, ...], dict[str, ComparisonRow]] = {}
    for row in comparison:
        tables.setdefault(row.words, {}).setdefault(row.algorithm, row)
    shown: list[Data] = []
    for words, rows in tables.items():
        sentence: Data = {"words": words, "rows": list(map(_row_data, rows.values()))}
        if len(shown) < _MOST_SENTENCES:
            traced = [row for row in rows.values() if row.algorithm != "engine"]
            opened = [row.algorithm for row in traced] if names else _openers(rows)
            spare = _SPARE_STEPS // min(len(tables), _MOST_SENTENCES)
            sentence["open"] = opened
            sentence["runs"] = _runs(grammar, traced, opened, spare, settings)
            sentence |= _analyses(grammar, words, settings)
        else:
            sentence["notice"] = f"Only the first {_MOST_SENTENCES} sentences have steps and trees."
        shown.append(sentence)
    data = {"source": source_name(grammar.name), "sentences": shown}
    return comparison, Page(" ".join(shown[0]["words"]), data)


def _row_data(row: ComparisonRow) -> Data:
    kept = ("algorithm", "status", "steps", "edges", "inferences", "agrees")
    return {
        **{name: getattr(row, name) for name in kept},
        "note": without_folder(row.note),
        "parses": None if row.parses is None else count_text(row.parses),
        "milliseconds": None if row.seconds is None else round(1000 * row.seconds, 2),
    }


def _openers(rows: dict[str, ComparisonRow]) -> list[str]:
    families = ([rows[name] for name in family if name in rows] for family in _FAMILIES)
    return [
        min(family, key=lambda row: row.status == "refused").algorithm
        for family in families
        if family
    ]


def _runs(
    grammar: Grammar | DependencyGrammar,
    rows: list[ComparisonRow],
    opened: list[str],
    spare: int,
    settings: dict[str, Any],
) -> list[Data]:
    """The open runs, and as many of the shortest others as ``spare`` steps allow."""
    held = set(opened)
    for row in sorted(rows, key=_length):
        if row.algorithm not in held and row.status != "stopped":
            spare -= _length(row)
            if spare >= 0:
                held.add(row.algorithm)
    hint = "The page has no room for this run; name it with --algorithm to see its steps."
    return [
        _run(grammar, row, settings) if row.algorithm in held else missing_run(row.algorithm, hint)
        for row in rows
    ]


def _length(row: ComparisonRow) -> int:
    return _LOOP_STEPS if row.status == "refused" else min(row.steps or 0, MOST_STEPS)


def _run(grammar: Grammar | DependencyGrammar, row: ComparisonRow, settings: Data) -> Data:
    refused = row.status == "refused"
    most = min(settings.get("max_steps", MOST_STEPS), _LOOP_STEPS if refused else MOST_STEPS)
    try:
        with time_limit(None if row.status == "ended" else _PATIENCE):
            run = run_data(_trace(grammar, row, most, settings))
    except (GrammarError, LimitError, RefusalError) as error:
        return missing_run(row.algorithm, without_folder(row.note or str(error)))
    if refused:
        run["notice"] = f"Refused, but shown to {most} steps. {without_folder(row.note)}"
    return run


def _trace(
    grammar: Grammar | DependencyGrammar, row: ComparisonRow, most: int, settings: Data
) -> Trace:
    if isinstance(grammar, DependencyGrammar):
        return trace(grammar, row.words, row.algorithm, max_steps=most)
    parser = value("checked_implementation", row.algorithm, Keep())
    taken = {
        name: item
        for name, item in settings.items()
        if name == "start" or call("takes", parser, name) is not None
    }
    taken["max_steps"] = most
    return trace(grammar, row.words, row.algorithm, **taken)


def _analyses(grammar: Grammar | DependencyGrammar, words: Sequence[str], settings: Data) -> Data:
    try:
        if isinstance(grammar, DependencyGrammar):
            return {"analyses": analyses_data(grammar.parse(words))}
        try:
            forest = grammar.parse(words, start=settings.get("start"))
        except RefusalError:  # a cut, say, which only Prolog's own search can honour
            forest = grammar.parse(words, "dcg", start=settings.get("start"))
        return {"analyses": analyses_data(forest)}
    except (GrammarError, LimitError, RefusalError) as error:
        return {"notice": f"The trees are not shown: {without_folder(str(error))}"}
