"""The observable Earley parser, with steps switched off, against NLTK's.

    python -m benchmarks.strategies [EVERY]

It takes every third ATIS sentence, or every EVERY-th. Both sides fill the chart; Hornparse also
packs the forest and counts its trees. Loading the grammar is not timed.
"""

import sys

import nltk

from benchmarks.measure import cpu_seconds, data_file, report, suite_sentences
from pybridge import Grammar, trace


def main(every: int) -> None:
    path = data_file("grammars/atis.cfg")
    grammar = Grammar.load(path)
    suite = suite_sentences("grammars/atis_sentences.txt")
    known = [(count, words) for count, words in suite if grammar.words.issuperset(words)][::every]
    peer = nltk.EarleyChartParser(nltk.CFG.fromstring(path.read_text("latin-1")), max_time=None)
    grammar.parse(known[0][1][:1], "earley")

    ours = theirs = 0.0
    for count, words in known:
        seconds, found = cpu_seconds(lambda: grammar.parse(words, "earley").count)  # noqa: B023
        if found != count:
            sys.exit(f"{found} trees, not {count}, for {' '.join(words)}")
        ours += seconds
        theirs += cpu_seconds(lambda: peer.chart_parse(words).num_edges())[0]  # noqa: B023
    report(f"Earley, {len(known)} ATIS sentences", ours, theirs)

    fish = Grammar.from_text("N -> N N | 'fish'")
    for name in "shift-reduce", "earley":
        trace(fish, "fish", name)
        seconds, steps = cpu_seconds(
            lambda: trace(fish, ["fish"] * 75, name, max_steps=5000).steps  # noqa: B023
        )
        print(f"a trace of {name}, {len(steps):,} steps, as Python objects: {seconds:.2f} s")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 3)
