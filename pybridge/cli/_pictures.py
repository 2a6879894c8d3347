"""``--format svg`` and ``--format latex``: however many pictures there are, they make one document.

An analyser's output has an SVG picture on each line, or a LaTeX picture in each paragraph.
"""

from collections.abc import Iterable
from typing import Any

from pybridge import _results

PICTURE_FORMATS = ("svg", "latex")


def picture_outputs(analyses: Iterable[Any], output_format: str) -> list[str]:
    """The pictures of one sentence's trees or graphs. The caller adds a newline to each."""
    ending = "" if output_format == "svg" else "\n"
    return [picture + ending for picture in _results.pictures(analyses, output_format)]


def picture_document(outputs: list[str], output_format: str) -> str:
    """The document for the outputs of all sentences."""
    separator = "\n" if output_format == "svg" else "\n\n"
    groups = [[p.strip("\n") for p in output.split(separator) if p.strip()] for output in outputs]
    return _results.document(groups, output_format)
