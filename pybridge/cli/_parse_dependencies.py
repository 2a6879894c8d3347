"""``hornparse parse`` with D-rules or a trained dependency parser."""

import itertools
import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import click

from pybridge._calls import OUT, call, value, values
from pybridge.cli._analysis import Report, Settings
from pybridge.cli._common import DONE, NO_PARSE
from pybridge.cli._input import Input
from pybridge.cli._pictures import PICTURE_FORMATS, picture_output
from pybridge.dependency import CollinsModel, DependencyGrammar, DependencyGraph, NivreModel
from pybridge.errors import LimitError
from pybridge.terms import String, Term

Item = str | DependencyGraph

_DRAWN, _LISTED = 5, 100  # graphs shown without --trees
_ONE_LINE = ("bracket", "prolog", "json")


def graph_output(graph: DependencyGraph, output_format: str) -> str:
    """``graph`` in one of the formats of ``--format``, without a final newline."""
    match output_format:
        case "conllu":
            return graph.to_conllu().removesuffix("\n")
        case "json":
            return json.dumps(graph_fields(graph), ensure_ascii=False)
        case "bracket":
            text = " ".join(f"({'_' if h is None else h}, {r})" for h, r in graph.pairs)
            return f"{text}  # fallback" if graph.fallback else text
        case "prolog":
            return f"{graph.to_prolog()}.{'  % fallback' if graph.fallback else ''}"
        case "svg" | "latex":
            caption = f"fallback: {graph.fallback}" if graph.fallback else ""
            return picture_output(graph, output_format, caption)
    text = graph.lin_table() if output_format == "lin" else graph.to_text()
    return f"Fallback: {graph.fallback}\n{text}" if graph.fallback else text


def graph_fields(graph: DependencyGraph) -> dict[str, Any]:
    """``graph`` as JSON can hold it."""
    tokens = [token._asdict() for token in graph]
    return {"tokens": tokens, "comments": graph.comments, "fallback": graph.fallback}


def _read(given: Input) -> Iterator[tuple[int, Item]]:
    """The graphs of a treebank, or the lines of plain text; the first sentence tells which."""
    if given.path != "-" and call("named_treebank", given.path) is not None:
        yield from _graphs(value("read_placed_graphs", given.path, OUT))
        return
    lines, start = given.lines(compose=False), []
    for number, line in lines:
        start.append((number, line))
        if line.strip() and not line.startswith("#"):
            break
    lines = itertools.chain(start, lines)
    if not start or call("dependency_line", String(start[-1][1])) is None:
        yield from ((number, line) for number, line in lines if line.strip())
        return
    yield from _streamed(lines, given.name)


def _streamed(lines: Iterator[tuple[int, str]], name: str) -> Iterator[tuple[int, Item]]:
    """Hand the lines to the reader at each blank one, so that no sentence waits for the next."""
    block: list[String] = []
    width = OUT  # the number of columns, once the first sentence has told it
    for number, line in itertools.chain(lines, [(0, "")]):
        if not block:
            first = number
        block.append(String(line))
        if not line.strip():
            *found, placed = values("lines_graphs", block, name, first, width, OUT)
            if placed:
                yield from _graphs(placed)
                block, width = [], found[0] if found else width


def _graphs(placed: list[Term]) -> Iterator[tuple[int, DependencyGraph]]:
    for place, term in (pair.args for pair in placed):
        yield place.args[1], DependencyGraph._from_term(term)


@dataclass(frozen=True)
class _Analyser:
    settings: Settings

    def read(self, given: Input) -> Iterator[tuple[int, Item]]:
        return _read(given)

    def _format(self, sentence: Item) -> str:
        return self.settings.format or ("text" if isinstance(sentence, str) else "conllu")

    def _too_long(self, sentence: Item) -> str | None:
        most = self.settings.max_length
        if most is None or len(self._bare(sentence)) <= most:
            return None
        return f"more than {most} words"

    def _bare(self, sentence: Item) -> DependencyGraph:
        if isinstance(sentence, DependencyGraph):
            return sentence
        return DependencyGraph(value("tokenize", String(sentence), OUT))

    def _fallback(self, sentence: Item, reason: str) -> DependencyGraph:
        given, tags = self._bare(sentence)._to_term(), self.settings.gold_tags
        term = value("fallback_graph", given, tags, reason, OUT)
        return DependencyGraph._from_term(term)

    def _one(self, sentence: Item, graph: DependencyGraph) -> str:
        chosen = self._format(sentence)
        apart = self.settings.many and chosen in ("text", "lin")
        return graph_output(graph, chosen) + ("\n\n" if apart else "\n")

    def placeholder(self, sentence: Item, reason: str) -> str:
        if not self.settings.many:
            return ""
        if self.settings.count:
            return "?\n"
        return self._one(sentence, self._fallback(sentence, reason))


@dataclass(frozen=True)
class ModelAnalyser(_Analyser):
    model: NivreModel | CollinsModel

    def analyse(self, sentence: Item) -> Report:
        tags = self.settings.gold_tags
        if reason := self._too_long(sentence):
            graph = self._fallback(sentence, reason)
        elif isinstance(self.model, CollinsModel):
            graph = self.model.parse(sentence, gold_tags=tags, max_length=self.settings.max_length)
        else:
            graph = self.model.parse(sentence, gold_tags=tags)
        if not len(graph):
            return Report("", "The sentence has no words.", NO_PARSE)
        notes = f"fallback: {graph.fallback}" if graph.fallback else ""
        return Report(self._one(sentence, graph), notes)


@dataclass(frozen=True)
class RuleAnalyser(_Analyser):
    grammar: DependencyGrammar

    def _bare(self, sentence: Item) -> DependencyGraph:
        if isinstance(sentence, DependencyGraph):
            return sentence
        return DependencyGraph(sentence.split())

    def _most(self, chosen: str) -> int:
        if self.settings.many and chosen == "conllu":
            return self.settings.trees or 1  # so that the output can be scored
        drawn = chosen in ("text", "lin", *PICTURE_FORMATS)
        return self.settings.trees or (_DRAWN if drawn else _LISTED)

    def analyse(self, sentence: Item) -> Report:
        settings, chosen = self.settings, self._format(sentence)
        if reason := self._too_long(sentence):
            raise LimitError(f"the sentence has {reason}")
        parses = self.grammar.parse(sentence, settings.algorithm, gold_tags=settings.gold_tags)
        most = self._most(chosen)
        found = list(itertools.islice(parses, most + 1))
        graphs, more = found[:most], len(found) > most
        notes = "" if graphs else f"No parse.\n{parses.explain()}"
        status = DONE if graphs else NO_PARSE
        if settings.count:
            return Report(f"{parses.count if more else len(graphs)}\n", notes, status)
        if chosen == "json":
            listed = [graph_fields(graph) for graph in graphs]
            fields = {"words": parses.words, "graphs": listed, "more": more}
            return Report(f"{json.dumps(fields, ensure_ascii=False)}\n", notes, status)
        summary = f"{len(graphs)} graph{'' if len(graphs) == 1 else 's'}"
        if more:
            summary += " shown; there are more (--trees N shows them, --count counts them)"
        if chosen in ("text", "lin"):
            blocks = [" ".join(parses.words)] if settings.many else []
            blocks += [f"Graph {n}\n{graph_output(g, chosen)}" for n, g in enumerate(graphs, 1)]
            if not graphs and any((partial := parses.partial()).heads):
                blocks.append(f"Incomplete graph\n{graph_output(partial, chosen)}")
            blocks += [summary] if graphs else []
            ending = "\n\n" if settings.many else "\n"
            return Report("\n\n".join(blocks) + ending if blocks else "", notes, status)
        if settings.many and chosen == "conllu" and not graphs:
            return Report(self.placeholder(sentence, "no parse"), notes, status)
        lines = [graph_output(graph, chosen) for graph in graphs]
        if settings.many and chosen in _ONE_LINE and (most > 1 or not lines):
            lines.append("")
        notes = summary if more and most > 1 else notes
        return Report("".join(f"{line}\n" for line in lines), notes, status)


def analyser(path: str, settings: Settings) -> ModelAnalyser | RuleAnalyser:
    kind = value("source_kind", path, OUT)
    is_model = isinstance(kind, Term)
    unfit = ["start", "normalize", "trust", "best"] + ["algorithm", "count", "trees"] * is_model
    for name in unfit:
        if getattr(settings, name):
            what = "a trained dependency parser" if is_model else "D-rules"
            raise click.UsageError(f"--{name} does not go with {what}")
    if not is_model:
        return RuleAnalyser(settings, DependencyGrammar.load(path))
    if kind.args[0] == "nivre":
        return ModelAnalyser(settings, NivreModel.load(path))
    return ModelAnalyser(settings, CollinsModel.load(path))
