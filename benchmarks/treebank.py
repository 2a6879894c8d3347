"""Viterbi parsing against NLTK, pruned against exact search, and the models' accuracy.

python -m benchmarks.treebank [--sentences N]
python -m benchmarks.treebank --accuracy
python -m benchmarks.treebank --folds 0 1 2 3 4
"""

import argparse
import math
import resource
import sys
import tempfile
import warnings
from collections.abc import Callable, Sequence
from functools import partial
from inspect import signature
from pathlib import Path

import nltk

from benchmarks.measure import cpu_seconds, data_file, report
from pybridge import (
    Grammar,
    HornparseWarning,
    LexicalizedModel,
    PcfgModel,
    Tree,
    TreebankModel,
    bare_tree,
    is_fallback,
    parseval_scores,
    read_trees,
    tagged_words,
)

TRAIN, DEV = "ptb/train.mrg", "ptb/dev.mrg"
FOLDS = 5
TRAINERS: dict[str, Callable[[list[Tree]], TreebankModel]] = {
    "plain PCFG": partial(PcfgModel.train, plain=True),
    "default PCFG": PcfgModel.train,
    "head-driven": partial(LexicalizedModel.train, ensemble=False),
    "ensemble": partial(LexicalizedModel.train, ensemble=True),
}


def long_sentence(model: TreebankModel) -> None:
    """First, because the peak of memory is the whole process's."""
    words = [word for tree in read_trees(data_file(DEV)) for word, _ in tagged_words(tree)]
    sentence = [*[word for word in words if word != "."][:99], "."]
    for algorithm in "pruned", "exact":
        seconds, tree = cpu_seconds(partial(model.parse, sentence, algorithm))
        assert not is_fallback(tree)
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        megabytes = peak >> (20 if sys.platform == "darwin" else 10)
        print(f"100 plain words, {algorithm}: {seconds:.1f} s, peak memory {megabytes} MB")


def viterbi(grammar: Grammar, words: list[str]) -> float:
    best = grammar.parse(words).best()
    assert best is not None
    assert best.log_probability is not None
    return best.log_probability


def against_nltk(count: int) -> None:
    """Both get the treebank's own rules, and sentences of 20 to 25 known words."""
    trees = [tree for tree in map(bare_tree, read_trees(data_file(TRAIN))) if tree]
    sentences = [tree.leaves() for tree in trees if 20 <= len(tree.leaves()) <= 25][:count]
    patient = {"max_time": None} if "max_time" in signature(nltk.ViterbiParser).parameters else {}

    def our_grammar() -> Grammar:
        grammar = PcfgModel.train(trees, plain=True).to_grammar()
        viterbi(grammar, min((tree.leaves() for tree in trees), key=len))  # lays it out
        return grammar

    def their_parser() -> nltk.ViterbiParser:
        rules = [rule for tree in trees for rule in nltk.Tree.fromstring(str(tree)).productions()]
        return nltk.ViterbiParser(nltk.induce_pcfg(nltk.Nonterminal("TOP"), rules), **patient)

    our_start, grammar = cpu_seconds(our_grammar)
    their_start, peer = cpu_seconds(their_parser)
    ours, logs = cpu_seconds(lambda: [viterbi(grammar, words) for words in sentences])
    theirs, best = cpu_seconds(lambda: [next(peer.parse(words)) for words in sentences])
    for log, tree in zip(logs, best, strict=True):
        assert math.isclose(log, math.log(tree.prob()), abs_tol=1e-6)
    report(f"exact Viterbi, {count} sentences, equal probability", ours, theirs)
    report("the same, with making the grammar", our_start + ours, their_start + theirs)


def short(trees: Sequence[Tree]) -> list[Tree]:
    return [tree for tree in trees if len(tagged_words(tree)) <= 40]


def parsed(
    model: TreebankModel, gold: list[Tree], tags: bool, algorithm: str = "pruned"
) -> tuple[float, list[Tree]]:
    """The seconds for parsing alone, and the trees."""
    sentences = [tagged_words(tree) for tree in gold]
    parse = partial(model.parse, algorithm=algorithm, gold_tags=tags)
    parse(sentences[0])
    return cpu_seconds(lambda: list(map(parse, sentences)))


def show(title: str, gold: list[Tree], trees: list[Tree], times: str) -> None:
    scores = parseval_scores(gold, trees)
    print(
        f"{title:<36} recall {scores.recall:.2f}  precision {scores.precision:.2f}  "
        f"F1 {scores.f1:.2f}  tags {scores.tagging_accuracy:.2f}  {times}",
        flush=True,
    )


def loading(model: TreebankModel, words: list[str]) -> float:
    """The seconds from a saved model, never opened before, to a first short parse."""
    with tempfile.TemporaryDirectory() as folder:
        model.save(Path(folder, "model"))
        return cpu_seconds(lambda: TreebankModel.load(Path(folder, "model")).parse(words))[0]


def accuracy(bank: str) -> None:
    train = read_trees(data_file(f"{bank}/train.mrg"))
    gold = short(read_trees(data_file(f"{bank}/dev.mrg")))
    for name, trainer in TRAINERS.items():
        training, model = cpu_seconds(partial(trainer, train))
        start = loading(model, [tagged_words(gold[0])[0][0]])
        for tags in True, False:
            seconds, trees = parsed(model, gold, tags)
            times = (
                f"training {training:.0f} s, parsing {seconds:.1f} s, "
                f"with a first load {start + seconds:.1f} s"
            )
            show(f"{bank}, {name}, {'gold tags' if tags else 'words'}", gold, trees, times)


def cross_validation(folds: Sequence[int]) -> None:
    """Each fold is a run of consecutive trees, so that few articles are on both sides."""
    trees = read_trees(data_file(TRAIN))
    for name in "head-driven", "ensemble":
        gold: list[Tree] = []
        predicted: list[Tree] = []
        total = 0.0
        for fold in folds:
            held = [place * FOLDS // len(trees) == fold for place in range(len(trees))]
            model = TRAINERS[name]([t for t, out in zip(trees, held, strict=True) if not out])
            own = short([t for t, out in zip(trees, held, strict=True) if out])
            seconds, found = parsed(model, own, tags=False)
            gold, predicted, total = gold + own, predicted + found, total + seconds
        show(f"{name}, {len(gold)} held-out sentences", gold, predicted, f"parsing {total:.1f} s")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--accuracy", action="store_true", help="score every model on Penn and Icelandic dev"
    )
    parser.add_argument(
        "--folds", type=int, nargs="+", choices=range(FOLDS), help="cross-validate on Penn train"
    )
    parser.add_argument("--sentences", type=int, default=5, help="how many NLTK has to parse")
    arguments = parser.parse_args()
    warnings.filterwarnings("ignore", ".*rules were learned", HornparseWarning)
    if arguments.folds:
        cross_validation(arguments.folds)
    elif arguments.accuracy:
        accuracy("ptb")
        accuracy("icepahc")
    else:
        default = PcfgModel.train(data_file(TRAIN))
        long_sentence(default)
        gold = short(read_trees(data_file(DEV)))
        seconds = {}
        for algorithm in "exact", "pruned":
            seconds[algorithm], trees = parsed(default, gold, True, algorithm)
            show(f"default PCFG, gold tags, {algorithm}", gold, trees, "")
        report("pruned search, dev up to 40 words", seconds["pruned"], seconds["exact"], "exact")
        against_nltk(arguments.sentences)


if __name__ == "__main__":
    main()
