"""The dependency models that benchmarks need. Each is trained unless its file is there."""

from pathlib import Path
from typing import Any

from ufal import udpipe

from benchmarks.measure import cpu_seconds, data_file
from pybridge import DependencyGraph, NivreModel, read_graphs

TRAIN, DEV = "ewt/en_ewt-ud-train.conllu", "ewt/en_ewt-ud-dev.conllu"


def text_of(graph: DependencyGraph) -> str:
    """The sentence as it was written."""
    pairs = (comment.partition("=") for comment in graph.comments)
    return next(text.strip() for key, _, text in pairs if key.strip() == "text")


def udpipe_sentences(graphs: list[DependencyGraph]) -> list[Any]:
    reader = udpipe.InputFormat.newConlluInputFormat()
    reader.setText("".join(graph.to_conllu() for graph in graphs))
    sentences = [udpipe.Sentence() for _ in graphs]
    if not all(reader.nextSentence(sentence) for sentence in sentences):
        raise RuntimeError("UDPipe did not read all sentences")
    return sentences


def nivre_model(path: Path, treebank: str, step: int = 1) -> NivreModel:
    """A model with default options, of every ``step``-th sentence of a public file."""
    if not path.exists():
        graphs = read_graphs(data_file(treebank))[::step]
        seconds, model = cpu_seconds(lambda: NivreModel.train(graphs))
        model.save(path)
        print(f"trained {path.name} on {len(graphs):,} sentences in {seconds:.0f} s", flush=True)
    return NivreModel.load(path)


def udpipe_model(
    path: Path, treebank: str, step: int = 1, *, tokenizer: str = "none", parser: str = "none"
) -> Any:
    """As ``nivre_model``, for the parts of UDPipe whose options are given."""
    if not path.exists():
        sentences, error = udpipe.Sentences(), udpipe.ProcessingError()
        for sentence in udpipe_sentences(read_graphs(data_file(treebank))[::step]):
            sentences.append(sentence)
        arguments = sentences, udpipe.Sentences(), tokenizer, "none", parser, error
        seconds, model = cpu_seconds(lambda: udpipe.Trainer.train("morphodita_parsito", *arguments))
        if error.occurred():
            raise RuntimeError(error.message)
        path.write_bytes(model)
        print(f"trained {path.name} on {len(sentences):,} sentences in {seconds:.0f} s", flush=True)
    return udpipe.Model.load(str(path))
