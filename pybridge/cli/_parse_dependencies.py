"""``hornparse parse`` with D-rules."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

from pybridge._results import json_text
from pybridge._sentences import Sentence
from pybridge.cli._analysis import Report, Settings
from pybridge.cli._common import DONE, NO_PARSE
from pybridge.cli._input import Input
from pybridge.cli._pictures import PICTURE_FORMATS
from pybridge.cli._trees import graph_output
from pybridge.dependency import DependencyGrammar, DependencyGraph
from pybridge.dependency.treebanks import fallback_graph
from pybridge.errors import LimitError

Item = str | DependencyGraph

_DRAWN, _LISTED = 5, 100  # graphs shown without --trees
_ONE_LINE = ("bracket", "prolog", "json")


def graph_format(sentence: Sentence, settings: Settings) -> str:
    """Without ``--format``, a treebank's sentences come out as a treebank."""
    return settings.format or ("conllu" if isinstance(sentence, DependencyGraph) else "text")


def one_graph(sentence: Sentence, graph: DependencyGraph, settings: Settings) -> str:
    """The output for a sentence that gets just this graph."""
    chosen = graph_format(sentence, settings)
    apart = settings.many and chosen in ("text", "lin")
    return graph_output(graph, chosen) + ("\n\n" if apart else "\n")


def _bare(sentence: Sentence) -> DependencyGraph:
    if isinstance(sentence, list):
        pairs = [(item, "_") if isinstance(item, str) else item for item in sentence]
        return DependencyGraph([word for word, _ in pairs], tags=[tag for _, tag in pairs])
    return DependencyGraph(sentence.split()) if isinstance(sentence, str) else sentence


@dataclass(frozen=True)
class RuleAnalyser:
    grammar: DependencyGrammar
    settings: Settings

    def read(self, given: Input) -> Iterator[tuple[int, Item]]:
        return ((line, _bare(s) if isinstance(s, list) else s) for line, s in given.sentences())

    def placeholder(self, sentence: Item, reason: str) -> str:
        if not self.settings.many:
            return ""
        if self.settings.count:
            return "?\n"
        graph = fallback_graph(_bare(sentence), reason, keep_tags=self.settings.gold_tags)
        return one_graph(sentence, graph, self.settings)

    def _most(self, chosen: str) -> int:
        if self.settings.many and chosen == "conllu":
            return self.settings.trees or 1  # so that the output can be scored
        drawn = chosen in ("text", "lin", *PICTURE_FORMATS)
        return self.settings.trees or (_DRAWN if drawn else _LISTED)

    def analyse(self, sentence: Item) -> Report:
        settings, chosen = self.settings, graph_format(sentence, self.settings)
        if settings.max_length is not None and len(_bare(sentence)) > settings.max_length:
            raise LimitError(f"the sentence has more than {settings.max_length} words")
        parses = self.grammar.parse(sentence, settings.algorithm, gold_tags=settings.gold_tags)
        most = self._most(chosen)
        found = list(itertools.islice(parses, most + 1))
        graphs, more = found[:most], len(found) > most
        notes = "" if graphs else f"No parse.\n{parses.explain()}"
        status = DONE if graphs else NO_PARSE
        if settings.count:
            return Report(f"{parses.count if more else len(graphs)}\n", notes, status)
        if chosen == "json":
            fields = {"words": parses.words, "graphs": graphs, "more": more}
            return Report(f"{json_text(fields)}\n", notes, status)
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


def analyser(path: str, settings: Settings) -> RuleAnalyser:
    settings.refuse("D-rules", "start", "normalize", "trust", "best")
    settings.refuse("D-rules", "notation", "lexicon", "unknown", "unified")
    return RuleAnalyser(DependencyGrammar.load(path), settings)
