"""``hornparse parse`` with a phrase-structure grammar."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass

import click

from pybridge.cli._analysis import Report, Settings
from pybridge.cli._choices import choices_output, narrowed
from pybridge.cli._common import DONE, NO_PARSE
from pybridge.cli._input import Input
from pybridge.cli._pictures import PICTURE_FORMATS
from pybridge.cli._trees import json_line, tree_output, tree_pictures
from pybridge.errors import LimitError
from pybridge.forest import Forest
from pybridge.grammar import Grammar
from pybridge.terms import count_term
from pybridge.tree import Tree, probability_text

_DRAWN, _LISTED = 5, 100  # trees shown without --trees


@dataclass(frozen=True)
class GrammarAnalyser:
    grammar: Grammar
    settings: Settings

    @property
    def _format(self) -> str:
        return self.settings.format or "text"

    @property
    def _most(self) -> int:
        one_a_line = self._format in ("bracket", "prolog", "bindings", "json")
        return self.settings.best or self.settings.trees or (_LISTED if one_a_line else _DRAWN)

    def read(self, given: Input) -> Iterator[tuple[int, str]]:
        return ((number, line) for number, line in given.lines() if line.strip())

    def analyse(self, sentence: str) -> Report:
        settings = self.settings
        if settings.max_length is not None and len(sentence.split()) > settings.max_length:
            raise LimitError(f"the sentence has more than {settings.max_length} words")
        whole = self.grammar.parse(
            sentence,
            settings.algorithm,
            gold_tags=settings.gold_tags or None,
            unknown=settings.unknown or None,
            unified=settings.unified or None,
        )
        forest = narrowed(whole, settings)
        trees = self._trees(forest)
        parsed = bool(trees or forest)
        status = DONE if parsed else NO_PARSE
        if settings.count and settings.many:  # explaining can cost far more than counting
            return Report(f"{forest.count}\n", "" if parsed else self._failure(""), status)
        notes = "" if parsed else self._failure(str(forest.explain()))
        if settings.count:
            return Report(f"{forest.count}\n", notes, status)
        if settings.choices:
            return Report(choices_output(sentence, forest, settings), notes, status)
        if self._format == "json":
            count = count_term(forest.count)
            fields = {"sentence": sentence, "words": forest.words, "count": count}
            return Report(json_line(fields, trees), notes, status)
        if self._format == "text":
            return Report(self._drawn(sentence, forest, trees), notes, status)
        if not settings.best and len(trees) < forest.count:
            notes = _summary(forest, len(trees))
        if self._format in PICTURE_FORMATS:
            lines = tree_pictures([*map(forest._drawing, trees)], self._format)
        elif self._format == "bindings":
            lines = [*map(forest._binding, trees)]
        else:
            lines = [tree_output(tree, self._format, settings.width) for tree in trees]
        if settings.many and (self._most > 1 or not lines):
            lines.append("")
        return Report("".join(f"{line}\n" for line in lines), notes, status)

    def _failure(self, explanation: str) -> str:
        doubted = self.settings.start is None and "start symbol" not in explanation
        hint = self.grammar._start_hint if doubted else None
        return "\n".join(filter(None, ["No parse.", explanation, hint]))

    def _trees(self, forest: Forest) -> list[Tree]:
        if self.settings.count or self.settings.choices:
            return []
        if self.settings.best == 1:  # this needs no count, which can cost far more
            return [tree for tree in [forest.best()] if tree]
        return list(itertools.islice(forest.ranked() if self.settings.best else forest, self._most))

    def _drawn(self, sentence: str, forest: Forest, trees: list[Tree]) -> str:
        blocks = [sentence] if self.settings.many else []
        for number, tree in enumerate(trees, 1):
            title = "" if tree.probability is None else f", probability {probability_text(tree)}"
            drawing = forest._drawing(tree)
            blocks.append(f"Tree {number}{title}\n{drawing.to_text(self.settings.width)}")
        if (trees and self.settings.best != 1) or (not trees and self.settings.many):
            blocks.append(_summary(forest, len(trees), hint=not self.settings.best))
        ending = "\n\n" if self.settings.many else "\n"
        return "\n\n".join(blocks) + ending if blocks else ""

    def placeholder(self, sentence: str, reason: str) -> str:
        if not self.settings.many:
            return ""
        if self.settings.count:
            return "?\n"
        if self._format == "json":
            return json_line({"sentence": sentence, "error": reason}, [])
        return "" if self._format == "text" else "\n"


def _summary(forest: Forest, shown: int, hint: bool = True) -> str:
    if forest.count == 1:
        return "1 tree"
    total = "infinitely many trees" if forest.count == math.inf else f"{forest.count} trees"
    if shown == forest.count:
        return total
    return f"{total}; {shown} shown" + (" (--trees N shows more)" if hint else "")


def analyser(path: str, settings: Settings) -> GrammarAnalyser:
    if settings.format == "conllu":
        raise click.UsageError("--format conllu needs dependency rules or a trained model")
    grammar = Grammar.load(
        path,
        start=settings.start,
        notation=settings.notation,
        lexicon=settings.lexicon,
        normalize=settings.normalize,
        trust=settings.trust,
    )
    return GrammarAnalyser(grammar, settings)
