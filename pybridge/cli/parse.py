"""``hornparse parse``."""

import importlib
import shutil
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from typing import Any

import click

from pybridge import time_limit
from pybridge._files import source_kind
from pybridge.cli._analysis import Analyser, Report, Settings
from pybridge.cli._choices import check_choice_options
from pybridge.cli._common import (
    DONE,
    exit_status,
    grammar_options,
    note,
    progress_display,
    time_limit_option,
)
from pybridge.cli._input import Input, TextInput, is_pipe
from pybridge.cli._pictures import PICTURE_FORMATS, picture_document
from pybridge.errors import HornparseError, RefusalError, UsageError

_FORMATS = ["text", "bracket", "prolog", "bindings", "json", "conllu", "lin", *PICTURE_FORMATS]
_POSITIVE = click.IntRange(min=1)


def _analyser(path: str, settings: Settings) -> Analyser:
    match source_kind(path):
        case "grammar":
            module = "_parse_grammar"
        case "dependency_rules":
            module = "_parse_dependencies"
        case _:
            module = "_parse_model"
    check_choice_options(settings, grammar=module == "_parse_grammar")
    if module != "_parse_model":
        settings.refuse("a grammar: it needs a trained model", "split_sentences")
    if settings.format == "bindings" and module != "_parse_grammar":
        raise click.UsageError("--format bindings is for phrase-structure grammars")
    if settings.format == "lin" and module == "_parse_grammar":
        raise click.UsageError("--format lin is for dependency parsers")
    analyser: Analyser = importlib.import_module(f"pybridge.cli.{module}").analyser(path, settings)
    return analyser


class _Job:
    """Parses sentences. Each process loads the grammar or model for itself, at the same time."""

    def __init__(self, path: str, settings: Settings) -> None:
        self._path = path
        self._settings = settings
        self._loaded: Analyser | None = None

    def prepare(self) -> Analyser:
        self._loaded = self._loaded or _analyser(self._path, self._settings)
        return self._loaded

    def __getstate__(self) -> dict[str, Any]:
        ours_only = is_pipe(self._path) or self._path.startswith(("/dev/", "/proc/"))
        return {**vars(self), "_loaded": self.prepare() if ours_only else None}

    def read(self, given: Input) -> Iterator[tuple[str, Any]]:
        for line, item in self.prepare().read(given):
            yield f"{given.name}:{line}: ", item

    def __call__(self, item: tuple[str, Any]) -> Report:
        """One sentence. What goes wrong with it alone is reported, and the others go on."""
        analyser = self.prepare()
        place, sentence = item
        try:
            with time_limit(self._settings.time_limit):
                report = analyser.analyse(sentence)
        except (RefusalError, UsageError):
            raise
        except HornparseError as error:
            output = analyser.placeholder(sentence, str(error))
            return Report(output, f"error: {place}{error}", exit_status(error))
        return Report(report.output, report.notes and place + report.notes, report.status)


@click.command("parse")
@click.argument("path", metavar="GRAMMAR_OR_MODEL")
@click.argument("sentence", required=False)
@click.option("--input", "input_path", metavar="FILE|-", help="Parse each sentence of a file.")
@click.option("--algorithm", metavar="NAME", help="The parser; by default a sound one is chosen.")
@click.option("--count", is_flag=True, help="Print only the number of trees.")
@click.option("--best", type=_POSITIVE, metavar="K", help="Print the K most probable trees.")
@click.option("--trees", type=_POSITIVE, metavar="N", help="Print up to N trees.")
@click.option("--choices", is_flag=True, help="Print where the sentence is ambiguous.")
@click.option("--require", multiple=True, metavar="LABEL:FROM-TO", help="Keep only trees with it.")
@click.option("--forbid", multiple=True, metavar="LABEL:FROM-TO", help="Drop the trees with it.")
@click.option("--split-sentences", is_flag=True, help="With a model: the input is running text.")
@click.option("--gold-tags", is_flag=True, help="Use the input's own tags, as in the/Det.")
@click.option("--unknown", metavar="CATEGORY", multiple=True, help="What an unknown word may be.")
@click.option("--unified", is_flag=True, help="Show features as the whole tree leaves them.")
@click.option("--max-length", type=_POSITIVE, metavar="N", help="Do not parse longer sentences.")
@click.option("--jobs", type=_POSITIVE, default=1, metavar="N", help="Use N processes.")
@time_limit_option
@click.option("--format", type=click.Choice(_FORMATS), help="How to print the result.")
@grammar_options
def command(
    path: str, sentence: str | None, input_path: str | None, jobs: int, **named: Any
) -> int:
    """Parse SENTENCE, or the sentences of --input.

    GRAMMAR_OR_MODEL is a file, or the name of a bundled grammar such as restaurant.
    """
    if sentence is None and input_path is None and not sys.stdin.isatty():
        input_path = "-"
    if (sentence is None) == (input_path is None):
        raise click.UsageError("give either a SENTENCE or --input")
    width = shutil.get_terminal_size((120, 24)).columns
    many = input_path is not None or named["split_sentences"]
    settings = Settings(**named, width=width, many=many)
    job = _Job(path, settings)
    pictures: list[str] | None = None
    if settings.format in PICTURE_FORMATS and not settings.count:
        pictures = []
    if not many:
        status = _print(job(("", sentence)), pictures)
    else:
        from pybridge._parallel import ordered_map  # one sentence should not wait for this

        items = job.read(TextInput(sentence or "") if input_path is None else Input(input_path))
        status = DONE
        with progress_display() if _bar_fits() else nullcontext() as progress:
            for done, report in enumerate(ordered_map(job, items, jobs), 1):
                status = max(status, _print(report, pictures))
                if progress:
                    progress("sentences", done, 0)
    if pictures is not None:
        print(picture_document(pictures, named["format"]), end="")
    return status


def _bar_fits() -> bool:
    """Results that scroll past on the same terminal are progress enough."""
    return sys.stderr.isatty() and not sys.stdout.isatty()


def _print(report: Report, pictures: list[str] | None) -> int:
    """Pictures are put by, since they all go into one document."""
    if pictures is None:
        print(report.output, end="", flush=True)
    else:
        pictures.append(report.output)
    if report.notes:
        note(report.notes)
    return report.status
