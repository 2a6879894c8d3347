"""The trained Nivre parser beside UDPipe 1, from Python, on the English Web Treebank.

By default both learn from a part of the treebank, which is enough to time them. ``--full`` trains
both on all of it. UDPipe's parser gets one iteration with default options; Hornparse's training
includes its tagger and segmenter. Hornparse's parsing includes passing each graph to Prolog and
back. With ``--models``, trained models are kept in a folder, and used again.
"""

import argparse
import resource
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

from benchmarks.dependency_models import (
    DEV,
    TRAIN,
    nivre_model,
    text_of,
    udpipe_model,
    udpipe_sentences,
)
from benchmarks.measure import cpu_seconds, data_file, report
from pybridge import DependencyGraph, NivreModel, attachment_scores, read_graphs

PART = 12  # without --full, one sentence in so many


def parse_all(model: NivreModel, sentences: list[Any], **how: Any) -> list[DependencyGraph]:
    return [model.parse(sentence, **how) for sentence in sentences]


def peer_parse_all(peer: Any, sentences: list[Any]) -> list[bool]:
    return [peer.parse(sentence, "") for sentence in sentences]


def race(model: NivreModel, peer: Any, dev: list[DependencyGraph]) -> None:
    """The two take turns on parts of dev, so that a change in the machine's load hits both."""
    theirs, ours, greedy = 0.0, 0.0, 0.0
    for first in range(0, len(dev), 250):
        part = dev[first : first + 250]
        theirs += cpu_seconds(partial(peer_parse_all, peer, udpipe_sentences(part)))[0]
        ours += cpu_seconds(partial(parse_all, model, part, gold_tags=True))[0]
        greedy += cpu_seconds(partial(parse_all, model, part, gold_tags=True, beam=1))[0]
    words = sum(map(len, dev))
    for what, seconds in ("parse dev, gold tags", ours), ("the same, greedy", greedy):
        report(what, seconds, theirs, "UDPipe")
        print(f"    words a second: {words / seconds:,.0f} and {words / theirs:,.0f}")


def growth(model: NivreModel, dev: list[DependencyGraph]) -> None:
    """The same words as sentences of several lengths should take the same time."""
    words = [word for graph in dev for word in graph.words][:10_000]
    for length in 10, 100, 1000, 10_000:
        sentences = [words[start : start + length] for start in range(0, len(words), length)]
        seconds, _ = cpu_seconds(partial(parse_all, model, sentences, beam=1))
        print(f"tag and parse greedily, sentences of {length:>6,} words: {seconds:.2f} s")


def accuracy(model: NivreModel, dev: list[DependencyGraph]) -> None:
    texts = list(map(text_of, dev))
    runs: list[tuple[str, list[Any], dict[str, Any]]] = [
        ("gold tags", dev, {"gold_tags": True}),
        ("gold tags, greedy", dev, {"gold_tags": True, "beam": 1}),
        ("predicted tags", dev, {}),
        ("plain text, a sentence at a time", texts, {}),
    ]
    for what, sentences, how in runs:
        scores = attachment_scores(dev, parse_all(model, sentences, **how))
        print(f"{what:<34} UPOS {scores.upos:6.2f}   UAS {scores.uas:.2f}   LAS {scores.las:.2f}")


def command_seconds(parser: str | Path) -> float:
    """The processor time of a whole command that parses one sentence."""
    command = sys.executable, "-m", "pybridge", "parse", parser, "bring the meal of the day"
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def start(path: Path) -> None:
    """The best of five runs each, so with a filled cache."""
    ours, small = (min(command_seconds(p) for _ in range(5)) for p in (path, "restaurant"))
    print(f"one sentence from the shell: {ours:.2f} s, {ours / small:.1f} times a small grammar's")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--full", action="store_true", help="train on the whole treebank")
    parser.add_argument("--accuracy", action="store_true", help="also print scores on dev")
    parser.add_argument("--models", type=Path, help="a folder in which to keep trained models")
    given = parser.parse_args()
    step, suffix = (1, "") if given.full else (PART, "-part")
    dev = read_graphs(data_file(DEV))
    with tempfile.TemporaryDirectory() as temporary:
        folder = given.models or Path(temporary)
        path = folder / f"en{suffix}.model"
        model = nivre_model(path, TRAIN, step)
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
        print(f"peak memory so far: {peak:.2f} GB")
        peer = udpipe_model(folder / f"udpipe{suffix}.model", TRAIN, step, parser="iterations=1")
        start(path)
    race(model, peer, dev)
    growth(model, dev)
    if given.accuracy:
        accuracy(model, dev)


if __name__ == "__main__":
    main()
