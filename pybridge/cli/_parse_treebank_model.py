"""``hornparse parse`` with a trained PCFG or lexicalized model."""

import itertools
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import click

from pybridge._calls import OUT, options, value
from pybridge.cli._analysis import Report, Settings
from pybridge.cli._common import NO_PARSE
from pybridge.cli._input import Input
from pybridge.cli._pictures import PICTURE_FORMATS
from pybridge.cli._trees import json_line, tree_output, tree_pictures
from pybridge.errors import LimitError
from pybridge.statistical.model import TreebankModel
from pybridge.terms import String, Term
from pybridge.tree import Tree, probability_text

_MAY_OPEN_TREEBANK = re.compile(r"\s*[(#%;*<]|.*\t")


@dataclass(frozen=True)
class TreebankAnalyser:
    model: TreebankModel
    settings: Settings

    def __post_init__(self) -> None:
        self.model._prepare()  # here, so that no sentence's time limit pays for it

    def __reduce__(self) -> tuple[Any, ...]:
        return TreebankAnalyser, (self.model, self.settings)

    @property
    def _options(self) -> list[Term]:
        settings = self.settings
        return options(
            algorithm=settings.algorithm,
            gold_tags=settings.gold_tags,
            max_length=settings.max_length,
        )

    def read(self, given: Input) -> Iterator[tuple[int, Any]]:
        if given.path != "-" and (os.path.isdir(given.path) or not os.path.exists(given.path)):
            return map(_pair, value("treebank_sentences", given.path, OUT))
        return _streamed(given)

    def analyse(self, sentence: Any) -> Report:
        count = self.settings.best or self.settings.trees or 1
        trees, failure = self.model._analyse(_sentence_term(sentence), count, self._options)
        output = self._output(trees, fallback=failure is not None)
        if failure == "no_parse":
            return Report(output, "No parse; the tree is a fallback.", NO_PARSE)
        if failure is not None:
            return Report(output, f"More than {failure.args[0]} words; the tree is a fallback.")
        return Report(output)

    def placeholder(self, sentence: Any, reason: str) -> str:
        try:
            tree = self.model._fallback(_sentence_term(sentence), self._options)
        except LimitError:
            tree = Tree("FALLBACK")
        return self._output([tree], fallback=True, error=reason)

    def _output(self, trees: list[Tree], **fields: Any) -> str:
        settings = self.settings
        output_format = settings.format or "text"
        if output_format == "json":
            return json_line({"words": trees[0].leaves(), **fields}, trees)
        if output_format == "conllu":
            return "".join(self.model.dependencies(tree).to_conllu() for tree in trees)
        if output_format in PICTURE_FORMATS:
            return "".join(f"{picture}\n" for picture in tree_pictures(trees, output_format))
        several = (settings.best or settings.trees or 1) > 1
        blocks = [tree_output(tree, output_format, settings.width) for tree in trees]
        if output_format != "text":
            return "\n".join(blocks) + ("\n\n" if settings.many and several else "\n")
        if settings.best and not fields["fallback"]:
            blocks = [
                f"Tree {number}, probability {probability_text(tree)}\n{block}"
                for number, (tree, block) in enumerate(zip(trees, blocks, strict=True), 1)
            ]
        return "\n\n".join(blocks) + ("\n\n" if settings.many else "\n")


def _streamed(given: Input) -> Iterator[tuple[int, Any]]:
    """Plain text is parsed as it arrives. What may be a treebank goes to Prolog whole."""
    lines = itertools.dropwhile(lambda item: not item[1].strip(), given.lines())
    for first, line in lines:
        if _MAY_OPEN_TREEBANK.match(line):
            texts = [""] * (first - 1) + [line] + [text for _, text in lines]
            whole = list(map(String, texts))
            yield from map(_pair, value("input_sentences", whole, given.name, OUT))
        else:
            yield first, line
            yield from (item for item in lines if item[1].strip())


def _pair(term: Term) -> tuple[int, Any]:
    return term.args[0], term.args[1]


def _sentence_term(sentence: Any) -> Any:
    return String(sentence) if isinstance(sentence, str) else sentence


def analyser(path: str, settings: Settings) -> TreebankAnalyser:
    for option in "count", "start", "normalize", "trust":
        if getattr(settings, option):
            raise click.UsageError(f"--{option} needs a grammar, not a trained model")
    return TreebankAnalyser(TreebankModel.load(path), settings)
