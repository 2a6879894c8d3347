"""``hornparse parse`` with a trained model of any kind."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import click

from pybridge._model import tokens_term
from pybridge._sentences import Sentence
from pybridge.cli._analysis import Report, Settings
from pybridge.cli._common import DONE, NO_PARSE
from pybridge.cli._input import Input
from pybridge.cli._parse_dependencies import graph_format, one_graph
from pybridge.cli._pictures import PICTURE_FORMATS
from pybridge.cli._trees import json_line, tree_output, tree_pictures
from pybridge.dependency.trained_model import DependencyModel
from pybridge.models import Model
from pybridge.statistical.model import TreebankModel
from pybridge.terms import Term
from pybridge.tree import Tree, probability_text

_Numbered = tuple[int, Sentence]
"""A sentence after its number in the input, which is its name in CoNLL-U."""

_SEVERAL = "warning: this looks like several sentences, and is parsed as one; see --split-sentences"


@dataclass(frozen=True)
class ModelAnalyser:
    model: Model
    settings: Settings

    def __post_init__(self) -> None:
        self.model._prepare()  # here, so that no sentence's time limit pays for it

    def __reduce__(self) -> tuple[Any, ...]:
        return ModelAnalyser, (self.model, self.settings)

    @property
    def _options(self) -> list[Term]:
        given = ((n, getattr(self.settings, n)) for n in ("algorithm", "gold_tags", "max_length"))
        return [Term(name, value) for name, value in given if value is not None]

    @property
    def _most(self) -> int:
        return self.settings.best or self.settings.trees or 1

    def read(self, given: Input) -> Iterator[tuple[int, _Numbered]]:
        found = given.sentences(self.model if self.settings.split_sentences else None)
        return ((line, (number, sentence)) for number, (line, sentence) in enumerate(found, 1))

    def analyse(self, item: str | _Numbered) -> Report:
        number, sentence = (1, item) if isinstance(item, str) else item
        parses, failure = self.model._analyse(tokens_term(sentence), self._most, self._options)
        if not isinstance(parses[0], Tree) and not len(parses[0]):
            return Report("", "The sentence has no words.", NO_PARSE)
        notes = [_SEVERAL] if self._looks_like_several(sentence) else []
        if failure is not None:
            cause = "No parse" if failure == "no_parse" else f"More than {failure.args[0]} words"
            notes.append(f"{cause}; the tree is a fallback.")
        output = self._output(number, sentence, parses, fallback=failure is not None)
        return Report(output, "\n".join(notes), NO_PARSE if failure == "no_parse" else DONE)

    def _looks_like_several(self, sentence: Sentence) -> bool:
        if self.settings.split_sentences or self.settings.gold_tags:
            return False
        return isinstance(sentence, str) and self.model._has_several_sentences(sentence)

    def placeholder(self, item: str | _Numbered, reason: str) -> str:
        number, sentence = (1, item) if isinstance(item, str) else item
        parse = self.model._fallback(tokens_term(sentence), reason, self._options)
        return self._output(number, sentence, [parse], fallback=True, error=reason)

    def _output(self, number: int, sentence: Sentence, parses: list[Any], **fields: Any) -> str:
        if isinstance(self.model, DependencyModel):
            if graph_format(sentence, self.settings) == "conllu":
                return self.model._conllu(parses[0], number)
            return one_graph(sentence, parses[0], self.settings)
        assert isinstance(self.model, TreebankModel)
        if self.settings.format == "conllu":
            return "".join(self.model.dependencies(tree).to_conllu() for tree in parses)
        return self._trees(parses, fields)

    def _trees(self, trees: list[Tree], fields: dict[str, Any]) -> str:
        settings = self.settings
        output_format = settings.format or "text"
        if output_format == "json":
            return json_line({"words": trees[0].leaves(), **fields}, trees)
        if output_format in PICTURE_FORMATS:
            return "".join(f"{picture}\n" for picture in tree_pictures(trees, output_format))
        blocks = [tree_output(tree, output_format, settings.width) for tree in trees]
        if output_format != "text":
            return "\n".join(blocks) + ("\n\n" if settings.many and self._most > 1 else "\n")
        if settings.best and not fields["fallback"]:
            blocks = [
                f"Tree {number}, probability {probability_text(tree)}\n{block}"
                for number, (tree, block) in enumerate(zip(trees, blocks, strict=True), 1)
            ]
        return "\n\n".join(blocks) + ("\n\n" if settings.many else "\n")


def analyser(path: str, settings: Settings) -> ModelAnalyser:
    settings.refuse("a trained model", "count", "start", "normalize", "trust")
    if settings.split_sentences:
        settings.refuse("--split-sentences", "gold_tags")
    settings.refuse("a trained model", "notation", "lexicon", "unknown", "unified")
    model = Model.load(path)
    if not isinstance(model, TreebankModel):
        settings.refuse("a trained dependency parser", "best", "trees", "algorithm")
    elif settings.format == "lin":
        raise click.UsageError("--format lin is for dependency parsers")
    return ModelAnalyser(model, settings)
