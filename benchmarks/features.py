"""The Alvey grammar beside NLTK's ``FeatureChartParser``, from Python, with counts."""

import sys

import nltk

from benchmarks.measure import cpu_seconds, data_file, report, suite_sentences
from pybridge import Grammar

_EVERY = 13  # NLTK needs seconds for a sentence, so it gets a sample


def main() -> None:
    Grammar.from_text("S -> N[PL=?p]\nN[+PL] -> 'owls'").parse("owls")  # as `import nltk` did
    path = data_file("grammars/alvey.fcfg")
    our_load, grammar = cpu_seconds(lambda: Grammar.load(path))
    text = path.read_text()
    their_load, peer = cpu_seconds(lambda: nltk.grammar.FeatureGrammar.fromstring(text))
    report("Alvey: load and compile", our_load, their_load)

    cases = suite_sentences("grammars/alvey_sentences.txt")
    sample = [words for _, words in cases[::_EVERY]]
    parser = nltk.FeatureChartParser(peer, max_time=None)
    ours, counts = cpu_seconds(lambda: [grammar.parse(words).count for words in sample])
    theirs, peers = cpu_seconds(lambda: [len(list(parser.parse(words))) for words in sample])
    if counts != peers:
        sys.exit(f"the counts differ: {counts} and {peers}")
    report(f"Alvey: every {_EVERY}th sentence, first pass", ours, theirs)
    report("The same with loading", our_load + ours, their_load + theirs)

    seconds, _ = cpu_seconds(lambda: [grammar.parse(words).count for _, words in cases])
    print(f"All {len(cases)} sentences: {seconds:.3f} s")
    words = (
        "he helped the abbot" + " in the abbey" * 6 + " and she helped him in an anxious mood"
    ).split()
    seconds, count = cpu_seconds(lambda: grammar.parse(words).count)
    print(f"{len(words)} words, {count} trees: {seconds:.3f} s")


if __name__ == "__main__":
    main()
