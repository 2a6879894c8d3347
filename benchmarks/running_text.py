"""From plain text to dependencies, and the ends of sentences beside UDPipe 1.

For Chinese, Hebrew and Vietnamese, a Nivre model is trained and gets the test file's text, a
sentence at a time. For English, both systems get the paragraphs of EWT dev as running text;
UDPipe's tokenizer is trained with default options for ten epochs. With ``--models``, trained
models are kept in a folder, and used again.
"""

import argparse
import itertools
import tempfile
from collections.abc import Iterator
from pathlib import Path

from ufal import udpipe

from benchmarks.dependency_models import DEV, TRAIN, nivre_model, text_of, udpipe_model
from benchmarks.measure import data_file
from pybridge import DependencyGraph, attachment_scores, read_graphs

LANGUAGES = {
    "zh": ("ud/zh_gsdsimp-ud-dev.conllu", "ud/zh_gsdsimp-ud-test.conllu"),
    "he": ("ud/he_htb-ud-dev.conllu", "ud/he_htb-ud-test.conllu"),
    "vi": ("ud/vi_vtb-ud-train.conllu", "ud/vi_vtb-ud-test.conllu"),
    "en": (TRAIN, DEV),
}


def paragraphs(graphs: list[DependencyGraph]) -> Iterator[str]:
    """The text between the comments ``newpar`` and ``newdoc``."""
    opens = (any(c.startswith(("newpar", "newdoc")) for c in graph.comments) for graph in graphs)
    numbered = zip(itertools.accumulate(map(int, opens)), graphs, strict=True)
    for _, group in itertools.groupby(numbered, lambda pair: pair[0]):
        yield " ".join(text_of(graph) for _, graph in group)


def sentence_ends(folder: Path, gold: list[DependencyGraph]) -> None:
    text = "\n\n".join(paragraphs(gold))
    model = nivre_model(folder / "en.model", TRAIN)
    ours = attachment_scores(gold, map(model.parse, model.split_sentences(text)))
    peer = udpipe_model(folder / "udpipe-tokenizer.model", TRAIN, tokenizer="epochs=10")
    split = udpipe.Pipeline(peer, "tokenize", "none", "none", "conllu").process(text)
    (folder / "udpipe.conllu").write_text(split, "utf-8")
    theirs = attachment_scores(gold, folder / "udpipe.conllu")
    for name, scores in ("Hornparse", ours), ("UDPipe", theirs):
        figures = f"sentences F1 {scores.sentences_f1:.2f}   words F1 {scores.words_f1:.2f}"
        print(f"en, running text, {name:<10} {figures}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", help=f"some of {', '.join(LANGUAGES)}")
    parser.add_argument("--models", type=Path, help="a folder in which to keep trained models")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        folder = given.models or Path(temporary)
        for language in given.languages or LANGUAGES:
            train, test = LANGUAGES[language]
            model = nivre_model(folder / f"{language}.model", train)
            gold = read_graphs(data_file(test))
            scores = attachment_scores(gold, [model.parse(text_of(graph)) for graph in gold])
            figures = f"words F1 {scores.words_f1:.2f}   UPOS {scores.upos:.2f}"
            print(f"{language}, a sentence a line   {figures}   LAS {scores.las:.2f}", flush=True)
            if language == "en":
                sentence_ends(folder, gold)


if __name__ == "__main__":
    main()
