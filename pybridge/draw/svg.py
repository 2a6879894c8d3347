"""What all SVG pictures share: text, colours, and putting several into one document.

A picture is one ``<svg>`` element on one line. It has no ids, scripts or style sheets, and its ink
is ``currentColor``, so any number can stand in a page of any colour. ``document`` adds what a file
needs.
"""

import html
import math
import re
import unicodedata
from collections.abc import Iterable, Sequence

SIZE, SMALL = 15, 12  # of type, in pixels
MARGIN = 10

# Each has a contrast of more than 4 against both white and near black.
WORD, MARK = "#2b7bd6", "#d9480f"

_FONT = "Helvetica,Arial,'Liberation Sans',sans-serif"
_PAPER = (
    "<style>svg:root{color:#1f2328;background:#fff}"
    "@media(prefers-color-scheme:dark){svg:root{color:#e6edf3;background:#0d1117}}</style>"
)
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_EXTENT = re.compile(r'<svg [^>]*?width="(\d+)" height="(\d+)"')
_ROW_WIDTH = 1200


def escape(text: str) -> str:
    """``text`` for XML or HTML, with a picture for each control character."""
    return html.escape(_UNPRINTABLE.sub(_control_picture, text))


def _control_picture(match: re.Match[str]) -> str:
    code = ord(match.group())
    return chr(0x2400 + code) if code < 0x20 else "\ufffd"


def text_width(text: str, size: float = SIZE) -> float:
    """An estimate that errs on the wide side, since the reader's fonts are not known."""
    return size * sum(map(_ems, text))


def _ems(char: str) -> float:
    if char in " !'(),./:;I[]fijlrt|":
        return 0.37
    if char in "%@MWmw":
        return 1.0
    if " " < char < "\u0250":
        return 0.6 if char.islower() or char.isdigit() else 0.75
    if unicodedata.category(char) in ("Mn", "Me", "Cf"):
        return 0.0 if char < "\u0900" else 0.2
    if unicodedata.east_asian_width(char) in "WF":
        return 1.3 if unicodedata.category(char) == "So" else 1.05
    return 0.75 if "\u0250" <= char < "\u0900" else 1.05


class Canvas:
    """Collects the elements of a picture. ``y`` of a text is its baseline."""

    def __init__(self) -> None:
        self._elements: list[str] = []

    def text(
        self,
        x: float,
        y: float,
        text: str,
        *,
        size: int = SIZE,
        colour: str | None = None,
    ) -> None:
        extra = "" if size == SIZE else f' font-size="{size}"'
        extra += f' fill="{colour}"' if colour else ""
        extra += ' class="marked"' if colour == MARK else ""
        self._elements.append(f'<text x="{x:.0f}" y="{y:.0f}"{extra}>{escape(text)}</text>')

    def line(self, path: str, *, marked: bool = False, dashed: bool = False) -> None:
        """A marked line is thicker too, so that it shows without colour."""
        ink = f'"{MARK}" stroke-width="2.2"' if marked else '"currentColor" opacity=".65"'
        dashes = ' stroke-dasharray="3 3"' if dashed else ""
        self._elements.append(f'<path d="{path}" fill="none" stroke={ink}{dashes}/>')

    def arrowhead(self, x: float, y: float, *, marked: bool = False) -> None:
        """It points down at ``x, y``."""
        ink = f' fill="{MARK}"' if marked else ""
        self._elements.append(f'<path d="M{x:.0f} {y:.0f}l-4 -8h8z"{ink}/>')

    def box(
        self, x: float, y: float, width: float, height: float, colour: str, tint: float = 0.12
    ) -> None:
        self._elements.append(
            f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.0f}" height="{height:.0f}" rx="4"'
            f' fill="{colour}" fill-opacity="{tint}"/>'
        )

    def place(self, x: float, y: float, picture: str) -> None:
        """Only its content, since a page's styles for ``svg`` would resize a nested one."""
        content = picture.partition(">")[2].removesuffix("</svg>")
        self._elements.append(f'<g transform="translate({x:.0f} {y:.0f})">{content}</g>')

    def picture(self, width: float, height: float, description: str) -> str:
        """The ``<svg>`` element. ``description`` is for those who cannot see it."""
        width, height = math.ceil(width), math.ceil(height)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
            f' viewBox="0 0 {width} {height}" role="img" aria-label="{escape(description)}"'
            f' font-family="{_FONT}" font-size="{SIZE}" text-anchor="middle" fill="currentColor"'
            f' stroke-linecap="round" stroke-linejoin="round">{"".join(self._elements)}</svg>'
        )


def bridge(start: float, end: float, foot: float, top: float) -> str:
    """The path that rises from ``start``, runs along ``top`` and comes down at ``end``."""
    turn = math.copysign(min(9, abs(end - start) / 2), end - start)
    return (
        f"M{start:.0f} {foot:.0f}V{top + 9:.0f}q0 -9 {turn:.0f} -9"
        f"H{end - turn:.0f}q{turn:.0f} 0 {turn:.0f} 9V{foot:.0f}"
    )


def _extent(picture: str) -> tuple[int, int]:
    match = _EXTENT.match(picture)
    assert match
    return int(match[1]), int(match[2])


def captioned(picture: str, caption: str) -> str:
    """``picture`` under a line of text, if there is one."""
    if not caption:
        return picture
    width, height = _extent(picture)
    whole = max(width, text_width(caption, SMALL) + 2 * MARGIN)
    canvas = Canvas()
    canvas.text(whole / 2, MARGIN + SMALL, caption, size=SMALL)
    canvas.place((whole - width) / 2, MARGIN + SMALL + 4, picture)
    return canvas.picture(whole, height + MARGIN + SMALL + 4, caption)


def gallery(groups: Iterable[Sequence[str]]) -> str:
    """One picture of many. Those of a group stand side by side as far as they fit."""
    canvas = Canvas()
    count = right = bottom = 0
    for group in groups:
        x, y = 0, bottom
        for picture in group:
            width, height = _extent(picture)
            if x and x + width > _ROW_WIDTH:
                x, y = 0, bottom
            canvas.place(x, y, picture)
            right, bottom = max(right, x + width), max(bottom, y + height)
            x += width + 3 * MARGIN
            count += 1
    if not count:
        return captioned(canvas.picture(0, 0, ""), "No analysis.")
    return canvas.picture(right, bottom, f"Analyses: {count}")


def document(picture: str) -> str:
    """``picture`` for a file: opened alone it brings its own paper, light or dark."""
    return picture.replace(">", f">{_PAPER}", 1)
