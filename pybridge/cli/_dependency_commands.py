"""``evaluate``, ``trace``, ``compare`` and ``check`` on dependencies."""

import os
from collections.abc import Sequence
from typing import Any

import click

from pybridge import strategies
from pybridge._files import source_kind
from pybridge._results import json_text, scores_json
from pybridge.cli._common import DONE, NO_PARSE, note
from pybridge.cli._pages import saved_comparison
from pybridge.cli._strategies import print_json, print_trace
from pybridge.dependency import (
    CollinsModel,
    DependencyGrammar,
    attachment_scores,
    treebanks,
)
from pybridge.terms import Term


def kind_of(path: str) -> str | None:
    """``rules``, ``treebank``, ``collins`` or ``nivre``; None for anything else."""
    if not treebanks.is_named_treebank(path):
        match source_kind(path):
            case "dependency_rules":
                return "rules"
            case Term("model", (kind,)):
                return kind if kind in ("collins", "nivre") else None
        if not os.path.isfile(path):  # a pipe can be read only once
            return None
    return "treebank" if treebanks.is_treebank(path) else None


def evaluate(
    gold: Any,
    predicted: Any,
    max_length: int | None,
    output_format: str | None,
    html: str | None = None,
) -> int:
    scores = attachment_scores(gold, predicted, max_length=max_length)
    if html is not None:
        from pybridge.pages import attachment_page

        attachment_page(gold, predicted, max_length).save(html)
    if output_format == "json":
        print(scores_json(scores._terms))
    else:
        print(scores)
    return DONE


def trace(
    path: str,
    sentence: str | None,
    algorithm: str | None,
    output_format: str | None,
    max_steps: int | None,
    *,
    comments: bool = False,
) -> int:
    """A run on D-rules, a Collins model's link table, or the oracle on a treebank's sentence."""
    kind = kind_of(path)
    if kind == "nivre":
        raise click.UsageError(
            "a trained Nivre model has no trace; give a treebank to see the oracle's transitions"
        )
    if kind != "rules" and algorithm not in (None, "oracle" if kind == "treebank" else kind):
        raise click.UsageError("--algorithm needs a grammar")
    if kind == "treebank":
        gold = treebanks.chosen_graph(path, sentence or "1")
        run: strategies.Trace = strategies.oracle_trace(gold)
    elif sentence is None:
        raise click.UsageError("give a SENTENCE")
    elif kind == "collins":
        return _link_table(path, sentence, output_format)
    else:
        grammar = DependencyGrammar.load(path)
        run = strategies.trace(grammar, sentence, algorithm, max_steps=max_steps)
    status = print_trace(run, output_format, comments)
    if status == NO_PARSE and kind == "rules":
        note(str(grammar.parse(run.words, algorithm).explain()))
    return status


def _link_table(path: str, sentence: str, output_format: str | None) -> int:
    table = CollinsModel.load(path).link_table(sentence)
    if output_format == "json":
        print(json_text(table._term))
    else:
        print(table)
    return DONE if table.links else NO_PARSE


def compare(
    path: str,
    sentences: Sequence[str],
    algorithms: Sequence[str] | None,
    output_format: str | None,
    html: str | None = None,
) -> int:
    if kind_of(path) != "rules":
        raise click.UsageError("compare needs a grammar, not a model or a treebank")
    grammar = DependencyGrammar.load(path)
    if html is None:
        comparison = strategies.compare(grammar, *sentences, algorithms=algorithms or None)
    else:
        comparison = saved_comparison(html, grammar, sentences, algorithms, {})
    if output_format == "json":
        print_json(comparison.to_dict())
    else:
        print(comparison)
    parsed = {row.words for row in comparison if row.parses != 0}
    return DONE if all(row.words in parsed for row in comparison) else NO_PARSE


def check(path: str, output_format: str | None, *, strict: bool = False) -> int:
    """Slips in D-rules; or cycles, crossing links and loose words in a treebank."""
    match kind_of(path):
        case "rules":
            grammar = DependencyGrammar.load(path)
            sizes, warnings = grammar._sizes, grammar.check()
        case "treebank":
            sizes, warnings = treebanks.check_treebank(path)
        case _:
            raise click.UsageError("check needs a grammar or a treebank, not a model")
    if output_format == "json":
        print_json({**sizes, "warnings": warnings})
    else:
        print(", ".join(f"{name.replace('_', ' ')}: {size:,}" for name, size in sizes.items()))
        total = f"{len(warnings) or 'no'} warning{'' if len(warnings) == 1 else 's'}"
        print(*warnings, total, sep="\n")
    return NO_PARSE if strict and warnings else DONE
