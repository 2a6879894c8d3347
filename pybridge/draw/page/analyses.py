"""The trees of a sentence as a page takes them, or the reasons why it has none."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import islice

from pybridge.dependency.grammar import DependencyParses
from pybridge.draw.page.document import Data
from pybridge.draw.page.pictures import parted_picture
from pybridge.errors import UsageError
from pybridge.explanation import Explanation
from pybridge.forest import Forest
from pybridge.terms import Term
from pybridge.tree import Tree, label_text, probability_text

_MOST_TREES = 100
_ENDLESS_TREES = 20  # of infinitely many, which only grow

Mark = tuple[int, int, str, str]  # start and end, counted between the words; a kind; a label


def count_text(count: int | float) -> str:
    """JavaScript would round a large count, so it gets text."""
    return "∞" if count == math.inf else f"{Decimal(count):,}"


def analyses_data(forest: Forest | DependencyParses) -> Data:
    """Two analyses differ in the ``parts`` that only one of them has."""
    if isinstance(forest, Forest):
        ranked = forest.grammar.probabilistic
        most = _ENDLESS_TREES if forest.count == math.inf else _MOST_TREES
        trees = islice(forest.ranked() if ranked else forest, most)
        items = [_tree_data(tree, forest) for tree in trees]
        count = count_text(forest.count)
    elif isinstance(forest, DependencyParses):
        graphs = list(islice(forest, _MOST_TREES + 1))
        items = [
            {"picture": parted_picture(g), "parts": [(t.relation, t.head, t.id) for t in g]}
            for g in graphs[:_MOST_TREES]
        ]
        # The constraint parser would have to list them all to count them.
        count = f"more than {_MOST_TREES}" if graphs[_MOST_TREES:] else str(len(graphs))
    else:
        raise UsageError(f"expected the result of a grammar's parse, not {forest!r}")
    findings = [] if items else _findings(forest.explain(), forest.words)
    unit = "constituent" if isinstance(forest, Forest) else "link"
    return {"count": count, "unit": unit, "items": items, "findings": findings}


def _tree_data(tree: Tree, forest: Forest) -> Data:
    data: Data = {"picture": parted_picture(tree), "parts": _parts(tree)}
    if tree.log_probability is not None:
        data["probability"] = probability_text(tree)
        if math.isfinite(forest.log_probability):
            data["share"] = math.exp(tree.log_probability - forest.log_probability)
    return data


def _parts(tree: Tree) -> list[tuple[object, ...]]:
    """Each constituent with its daughters, which may differ where the constituents do not."""
    found = dict(zip(map(id, tree.subtrees()), tree.constituents(), strict=True))
    return [
        (*found[id(node)], [found[id(x)] if isinstance(x, Tree) else (repr(x),) for x in node])
        for node in tree.subtrees()
    ]


def _findings(explanation: Explanation, words: Sequence[str]) -> list[Data]:
    return [
        {"text": text, "marks": sorted(set(_marks(finding, words)))}
        for finding, text in zip(explanation.findings, explanation.sentences, strict=True)
    ]


def _marks(finding: Term | str, words: Sequence[str]) -> Iterator[Mark]:
    """Where on the words a finding lies. Findings count words from 1."""
    match finding:
        case Term("unknown_word", (at, _, near)):
            yield at - 1, at, "fault", f"{near[0]}?" if near else "unknown"
        case Term("stopped", (at, *_)):
            yield 0, at - 1, "fine", "fits so far"
            yield at - 1, min(at, len(words)), "fault", "stopped here"
        case Term("other_category", (_, categories, _)):
            yield 0, len(words), "piece", ", ".join(map(label_text, categories))
        case Term("cover", (pieces,)):
            start = 0
            for item, inside in (piece.args for piece in pieces):
                label = label_text(item.args[0]) if item.name == "cat" else ""
                yield start, start + len(inside), "piece", label
                start += len(inside)
        case Term("repair", (edits, _)):
            yield from map(_edit_mark, edits)
        case Term("clash", (_, left, right, _)):
            for side in left, right:
                yield from _clash_marks(side, words)
        case Term("failed_goal", (_, _, inside)):
            yield from _placed(inside, "a goal fails", words)
        case Term("clash", (dependent, head, _)):
            yield _word_mark(dependent, "dependent")
            yield _word_mark(head, "head")
        case Term("no_head", (word,)):
            yield _word_mark(word, "no head")
        case Term("greedy", (loose,)):
            yield from (_word_mark(word, "no head") for word in loose)


def _word_mark(word: Term, label: str) -> Mark:
    return word.args[0] - 1, word.args[0], "fault", label


def _edit_mark(edit: Term) -> Mark:
    at, word = edit.args[0], edit.args[-1]
    if edit.name == "insert":
        return at - 1, at - 1, "mend", f"+ {word}"
    return at - 1, at, "mend", "delete" if edit.name == "delete" else f"→ {word}"


def _clash_marks(side: Term, words: Sequence[str]) -> Iterator[Mark]:
    value, origin = side.args
    if isinstance(origin, Term) and origin.name == "words":
        label = str(value) if isinstance(value, str | int) else "clashes"
        yield from _placed(origin.args[0], label, words)


def _placed(inside: list[str], label: str, words: Sequence[str]) -> Iterator[Mark]:
    """A finding that names words but not their place marks each place, as doubtful if several."""
    starts = [n for n in range(len(words)) if inside and list(words[n : n + len(inside)]) == inside]
    for start in starts:
        yield start, start + len(inside), "fault", label + "?" * (len(starts) > 1)
