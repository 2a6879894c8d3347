"""The files of ``assets/`` and a page's data, joined into one document."""

import base64
import hashlib
import html
import json
import os
import re
from pathlib import Path
from string import Template
from typing import Any

from pybridge._calls import call
from pybridge.draw.svg import escape
from pybridge.terms import String

Data = dict[str, Any]

_ASSETS = Path(__file__).with_name("assets")
_STYLES = ("page", "analyses", "figures", "steps", "search", "charts")
_SCRIPTS = (
    "elements",
    "arcs",
    "search",
    "edges",
    "charts",
    "links",
    "steps",
    "analyses",
    "figures",
    "main",
)


class Page:
    """One HTML document that needs no server and no network. A notebook shows it in a frame.

    ``html`` is its text, and so is ``str(page)``.
    """

    def __init__(self, title: str, data: Data) -> None:
        """Use ``comparison_page``, ``trace_page``, ``forest_page`` or ``evaluation_page``."""
        style = "\n".join(_asset(f"{name}.css") for name in _STYLES)
        script = "\n".join(['"use strict";', *(_asset(f"{name}.js") for name in _SCRIPTS)])
        text = json.dumps(data, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
        self.title = title
        self.html = Template(_asset("page.html")).substitute(
            title=escape(title),
            style=style,
            style_digest=_digest(style),
            script=script,
            script_digest=_digest(script),
            data=text.replace("<", "\\u003c"),  # so that no word can end the element
        )

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the page. It replaces ``path`` only once it is whole."""
        call("save_text", path, String(self.html))

    def _repr_html_(self) -> str:
        return (
            f'<iframe title="{escape(self.title)}" sandbox="allow-scripts" allowfullscreen'
            f' style="width:100%;height:48rem;border:0" srcdoc="{html.escape(self.html)}"></iframe>'
        )

    def __str__(self) -> str:
        return self.html

    def __repr__(self) -> str:
        return f"<Page {self.title!r}>"


def source_name(path: str) -> str:
    """A page is passed on to others, so it names files without their folders."""
    return "" if path == "<text>" else Path(path).name


def without_folder(message: str) -> str:
    """``message`` without the folder of the place that it begins with."""
    return re.sub(r"^(?:\w:)?[^:]*[/\\](?=[^:/\\]*:\d+:)", "", message)


def _asset(name: str) -> str:
    return (_ASSETS / name).read_text("utf-8")


def _digest(text: str) -> str:
    """The page's security policy lets only the code with this digest run."""
    return base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()
