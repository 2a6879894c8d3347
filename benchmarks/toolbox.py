"""The grammar writer's tools on ATIS: ``python -m benchmarks.toolbox``."""

import os
import statistics
from functools import partial
from itertools import islice

import nltk

from benchmarks.measure import cpu_seconds, data_file, report, suite_sentences
from pybridge import (
    Grammar,
    PcfgModel,
    check_grammar,
    generate_sentences,
    grammar_size,
    grammar_text,
    shortest_ambiguity,
    transform_grammar,
    transformed_size,
)


def show(what: str, seconds: float, result: object) -> None:
    print(f"{what:<46} Hornparse {seconds:8.3f} s   {result}", flush=True)


def transformations(grammar: Grammar) -> None:
    print(f"ATIS has {grammar_size(grammar)}")
    peer = nltk.CFG.fromstring(data_file("grammars/atis.cfg").read_text("latin-1"))
    ours, normal = cpu_seconds(lambda: transform_grammar(grammar, "cnf"))
    theirs, their_normal = cpu_seconds(peer.chomsky_normal_form)
    report("cnf", ours, theirs)
    print(f"  {grammar_size(normal)}; NLTK {len(their_normal.productions()):,} rules")
    seconds, result = cpu_seconds(lambda: transform_grammar(grammar, "left-corner"))
    show("left-corner", seconds, grammar_size(result))
    show("paull, counted", *cpu_seconds(lambda: transformed_size(grammar, "paull")))


def explanations(grammar: Grammar) -> None:
    suite = suite_sentences("grammars/atis_sentences.txt")
    runs = [cpu_seconds(grammar.parse(words).explain) for count, words in suite if count == 0]
    times = [seconds for seconds, _ in runs]
    repaired = sum(why.repair is not None for _, why in runs)
    show("explain, median", statistics.median(times), f"{repaired} of {len(runs)} repaired")
    show("explain, slowest", max(times), "")


def choices(grammar: Grammar) -> None:
    _, words = max(suite_sentences("grammars/atis_sentences.txt"))
    forest = grammar.parse(words)
    forest.choices()  # loads the code
    show("choices", cpu_seconds(forest.choices)[0], f"{forest.count:,} trees")


def treebank_normal_form() -> None:
    """The peer is the cost of the output alone: reading that grammar from its text."""
    grammar = PcfgModel.train(data_file("ptb/train.mrg"), plain=True).to_grammar()
    ours, normal = cpu_seconds(lambda: transform_grammar(grammar, "cnf"))
    text = grammar_text(normal)
    report("cnf of a treebank PCFG", ours, cpu_seconds(lambda: Grammar.from_text(text))[0], "load")
    print(f"  {grammar_size(normal)}")


def first_sentences(grammar: Grammar, seed: int | None) -> str:
    sentences = islice(generate_sentences(grammar, seed=seed), 1000)
    return f"{sum(map(len, sentences)):,} words"


def main() -> None:
    os.environ["HORNPARSE_CACHE"] = "off"
    grammar = Grammar.load(data_file("grammars/atis.cfg"))
    show("check", *cpu_seconds(lambda: f"{len(check_grammar(grammar).remarks)} remarks"))
    transformations(grammar)
    for what, seed in ("generate 1,000, shortest first", None), ("generate 1,000 at random", 1):
        show(what, *cpu_seconds(partial(first_sentences, grammar, seed)))
    long_ones = islice(generate_sentences(grammar, min_length=30), 3)
    show("generate 3 of 30 words", *cpu_seconds(lambda: f"{len(list(long_ones))} sentences"))
    show("shortest ambiguous sentence", *cpu_seconds(lambda: shortest_ambiguity(grammar).words))
    explanations(grammar)
    choices(grammar)
    treebank_normal_form()


if __name__ == "__main__":
    main()
