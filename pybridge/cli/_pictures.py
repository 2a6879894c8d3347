"""``--format svg`` and ``--format latex``: however many pictures there are, they make one document.

An analyser's output has an SVG picture on each line, or a LaTeX picture in each paragraph.
"""

from collections.abc import Iterable
from typing import Any, Protocol

PICTURE_FORMATS = ("svg", "latex")


class Drawable(Protocol):
    """A tree or a dependency graph."""

    def _picture(self, marked: Iterable[Any] = ()) -> str: ...

    def to_latex(self, *, marked: Iterable[Any] = ()) -> str: ...


def picture_output(
    item: Drawable, output_format: str, caption: str = "", marked: Iterable[Any] = ()
) -> str:
    """The picture of ``item``, to which the caller adds a newline."""
    from pybridge.draw import latex, svg

    if output_format == "svg":
        return svg.captioned(item._picture(marked), caption)
    return latex.captioned(item.to_latex(marked=marked), caption) + "\n"


def picture_document(outputs: list[str], output_format: str) -> str:
    """The document for the outputs of all sentences."""
    from pybridge.draw import latex, svg

    separator = "\n" if output_format == "svg" else "\n\n"
    groups = [[p.strip("\n") for p in output.split(separator) if p.strip()] for output in outputs]
    if output_format == "svg":
        return svg.document(svg.gallery(groups)) + "\n"
    return latex.whole_document(picture for group in groups for picture in group)
