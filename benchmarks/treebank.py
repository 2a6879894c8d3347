"""Viterbi parsing against NLTK, and pruned against exact search.

python -m benchmarks.treebank [--accuracy] [--sentences N]
"""

import argparse
import math
import resource
import sys
from functools import partial
from inspect import signature

import nltk

from benchmarks.measure import cpu_seconds, data_file, report
from pybridge import (
    Grammar,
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
    rules = [rule for tree in trees for rule in nltk.Tree.fromstring(str(tree)).productions()]
    patient = {"max_time": None} if "max_time" in signature(nltk.ViterbiParser).parameters else {}
    peer = nltk.ViterbiParser(nltk.induce_pcfg(nltk.Nonterminal("TOP"), rules), **patient)
    grammar = PcfgModel.train(trees, plain=True).to_grammar()
    sentences = [tree.leaves() for tree in trees if 20 <= len(tree.leaves()) <= 25][:count]
    viterbi(grammar, trees[0].leaves())  # lays the grammar out
    for words in sentences:
        ours, log = cpu_seconds(partial(viterbi, grammar, words))
        theirs, best = cpu_seconds(partial(next, peer.parse(words)))
        assert math.isclose(log, math.log(best.prob()), abs_tol=1e-6)
        report(f"exact Viterbi, {len(words)} words, equal probability", ours, theirs)


def measure(
    name: str, model: TreebankModel, gold: list[Tree], tags: bool, algorithm: str = "pruned"
) -> float:
    sentences = [[(w, t if tags else None) for w, t in tagged_words(tree)] for tree in gold]
    model.parse(sentences[0], algorithm)
    seconds, trees = cpu_seconds(lambda: [model.parse(words, algorithm) for words in sentences])
    scores = parseval_scores(gold, trees)
    title = f"{name}, {'gold tags' if tags else 'plain words'}, {algorithm}"
    print(
        f"{title:<36} recall {scores.recall:.2f}  precision {scores.precision:.2f}  "
        f"F1 {scores.f1:.2f}  tags {scores.tagging_accuracy:.2f}  {seconds:6.1f} s",
        flush=True,
    )
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--accuracy", action="store_true", help="score every model instead")
    parser.add_argument("--sentences", type=int, default=1, help="how many NLTK has to parse")
    arguments = parser.parse_args()
    default = PcfgModel.train(data_file(TRAIN))
    gold = [tree for tree in read_trees(data_file(DEV)) if len(tagged_words(tree)) <= 40]
    if arguments.accuracy:
        for name, model in (
            ("plain PCFG", PcfgModel.train(data_file(TRAIN), plain=True)),
            ("default PCFG", default),
            ("lexicalized", LexicalizedModel.train(data_file(TRAIN))),
        ):
            for tags in True, False:
                measure(name, model, gold, tags)
        return
    long_sentence(default)
    exact, pruned = (measure("default PCFG", default, gold, True, a) for a in ("exact", "pruned"))
    report("pruned search, dev up to 40 words", pruned, exact, "exact")
    against_nltk(arguments.sentences)


if __name__ == "__main__":
    main()
