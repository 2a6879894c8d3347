"""The trained Nivre parser beside UDPipe 1, from Python, on the English Web Treebank.

By default both learn from a part of the treebank, which is enough to time them. ``--full``
trains Hornparse on all of it, and times one whole iteration of UDPipe. Hornparse's training
includes its tagger and tokenizer; UDPipe's is the parser alone. Hornparse's parsing includes
passing each graph to Prolog and back.
"""

import argparse
import resource
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

from ufal import udpipe

from benchmarks.measure import cpu_seconds, data_file, report
from pybridge import DependencyGraph, NivreModel, attachment_scores, read_graphs

TRAIN, DEV = "ewt/en_ewt-ud-train.conllu", "ewt/en_ewt-ud-dev.conllu"
PART = 12  # without --full, one sentence in so many


def udpipe_sentences(graphs: list[DependencyGraph]) -> list[Any]:
    reader = udpipe.InputFormat.newConlluInputFormat()
    reader.setText("".join(graph.to_conllu() for graph in graphs))
    sentences = [udpipe.Sentence() for _ in graphs]
    if not all(reader.nextSentence(sentence) for sentence in sentences):
        raise RuntimeError("UDPipe did not read all sentences")
    return sentences


def train_udpipe(graphs: list[DependencyGraph], path: Path) -> float:
    """Save a parser of one iteration, with default options, and return the time it took."""
    sentences, error = udpipe.Sentences(), udpipe.ProcessingError()
    for sentence in udpipe_sentences(graphs):
        sentences.append(sentence)
    arguments = sentences, udpipe.Sentences(), "none", "none", "iterations=1", error
    seconds, model = cpu_seconds(lambda: udpipe.Trainer.train("morphodita_parsito", *arguments))
    if error.occurred():
        raise RuntimeError(error.message)
    path.write_bytes(model)
    return seconds


def parse_all(model: NivreModel, sentences: list[Any], **how: Any) -> list[DependencyGraph]:
    return [model.parse(sentence, **how) for sentence in sentences]


def race(model: NivreModel, peer: Any, dev: list[DependencyGraph]) -> None:
    sentences = udpipe_sentences(dev)
    theirs, _ = cpu_seconds(lambda: [peer.parse(sentence, "") for sentence in sentences])
    words = sum(map(len, dev))
    for what, beam in ("parse dev, gold tags", None), ("the same, greedy", 1):
        ours, _ = cpu_seconds(partial(parse_all, model, dev, gold_tags=True, beam=beam))
        report(what, ours, theirs, "UDPipe")
        print(f"    words a second: {words / ours:,.0f} and {words / theirs:,.0f}")


def growth(model: NivreModel, dev: list[DependencyGraph]) -> None:
    """The same words as sentences of several lengths should take the same time."""
    words = [word for graph in dev for word in graph.words][:10_000]
    for length in 10, 100, 1000, 10_000:
        sentences = [words[start : start + length] for start in range(0, len(words), length)]
        seconds, _ = cpu_seconds(partial(parse_all, model, sentences, beam=1))
        print(f"tag and parse greedily, sentences of {length:>6,} words: {seconds:.2f} s")


def accuracy(model: NivreModel, dev: list[DependencyGraph]) -> None:
    texts = [c.removeprefix("text = ") for g in dev for c in g.comments if c.startswith("text = ")]
    runs: list[tuple[str, list[Any], dict[str, Any]]] = [
        ("gold tags", dev, {"gold_tags": True}),
        ("gold tags, greedy", dev, {"gold_tags": True, "beam": 1}),
        ("predicted tags", dev, {}),
        ("plain text, a sentence at a time", texts, {}),
    ]
    for what, sentences, how in runs:
        scores = attachment_scores(dev, parse_all(model, sentences, **how))
        print(f"{what:<34} UPOS {scores.upos:6.2f}   UAS {scores.uas:.2f}   LAS {scores.las:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--full", action="store_true", help="train on the whole treebank")
    parser.add_argument("--accuracy", action="store_true", help="also print scores on dev")
    parser.add_argument("--model", help="measure this saved model instead of training one")
    given = parser.parse_args()
    train = read_graphs(data_file(TRAIN))[:: 1 if given.full else PART]
    dev = read_graphs(data_file(DEV))
    with tempfile.TemporaryDirectory() as folder:
        path, peer_path = given.model or Path(folder, "nivre.model"), Path(folder, "udpipe.model")
        if not given.model:
            ours, _ = cpu_seconds(lambda: NivreModel.train(train).save(path))
            peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
            print(f"peak memory after training: {peak:.2f} GB")
        iteration = train_udpipe(train, peer_path)
        if not given.model:
            what = f"train on {len(train):,} sentences; 5 x 1 iteration"
            report(what, ours, 5 * iteration, "UDPipe")
        ours, model = cpu_seconds(lambda: NivreModel.load(path))
        print(f"load the model: {ours:.2f} s")
        peer = udpipe.Model.load(str(peer_path))
    race(model, peer, dev)
    growth(model, dev)
    if given.accuracy:
        accuracy(model, dev)


if __name__ == "__main__":
    main()
