"""Reading and scoring CoNLL-U beside conllu and udeval, and Collins' parser on EWT."""

import io
from functools import partial

import conllu
from udtools import udeval  # type: ignore[import-untyped]

from benchmarks.measure import cpu_seconds, data_file, report
from pybridge import CollinsModel, DependencyGraph, attachment_scores, read_graphs

TRAIN, DEV = "ewt/en_ewt-ud-train.conllu", "ewt/en_ewt-ud-dev.conllu"


def files() -> None:
    path = data_file(DEV)
    read_graphs("restaurant-dependencies")  # starts Prolog
    ours, _ = cpu_seconds(lambda: read_graphs(path))
    peer, _ = cpu_seconds(lambda: conllu.parse(path.read_text("utf-8")))
    report("read EWT dev into objects", ours, peer, "conllu")

    def load() -> object:
        return udeval.load_conllu(io.StringIO(path.read_text("utf-8")), "", {})

    ours, _ = cpu_seconds(lambda: attachment_scores(path, path))
    peer, _ = cpu_seconds(lambda: udeval.evaluate(load(), load()))
    report("score EWT dev", ours, peer, "udeval")


def collins() -> None:
    seconds, model = cpu_seconds(lambda: CollinsModel.train(data_file(TRAIN)))
    print(f"Collins: trained on EWT in {seconds:.0f} s", flush=True)
    gold = read_graphs(data_file(DEV))

    def parse_all(gold_tags: bool) -> list[DependencyGraph]:
        return [model.parse(graph, gold_tags=gold_tags) for graph in gold]

    for tags in "gold", "predicted":
        seconds, predicted = cpu_seconds(partial(parse_all, tags == "gold"))
        scores = attachment_scores(gold, predicted)
        print(
            f"Collins, EWT dev, {tags} tags: UAS {scores.uas:.2f}, LAS {scores.las:.2f}, "
            f"{scores.words / seconds:,.0f} words a second",
            flush=True,
        )


if __name__ == "__main__":
    files()
    collins()
