"""The playground: one HTML file in which the Prolog library runs, with an editor around it.

``web/`` is the page, and ``prolog/hornparse/api/playground/`` answers its requests. ``build.mjs``
bundles both with SWI-Prolog's WebAssembly build. That is done once for each version of these files,
and kept in the user's cache.
"""

import hashlib
import json
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from pybridge._calls import OUT, call, options, value
from pybridge.errors import UsageError
from pybridge.playground._menu import menu
from pybridge.playground._node import Say, node_commands, packages, run
from pybridge.terms import String

_HERE = Path(__file__).parent
_START = '<script id="start" type="application/json">'
_PAGES_KEPT = 3


def library_folder() -> Path:
    """``prolog/``: inside an installed package, or beside it in a checkout."""
    inside = _HERE.parent / "prolog"
    return inside if inside.is_dir() else _HERE.parents[1] / "prolog"


@contextmanager
def cache() -> Iterator[Path]:
    """The playground's folder in the user's cache; without a cache, a temporary one."""
    if found := call("cache_file", "playground", OUT):
        folder = Path(found[0]).with_name("playground")
        try:
            folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            folder.mkdir(exist_ok=True)
        except OSError:
            found = None
    if found and os.access(folder, os.W_OK):
        yield folder.absolute()
    else:
        with tempfile.TemporaryDirectory() as temporary:
            yield Path(temporary)


def blank_page(say: Say) -> str:
    """The playground as it starts when it is given nothing. ``say`` is told of slow work."""
    prolog = library_folder()
    sources = [*prolog.rglob("*"), *_HERE.glob("*"), *_HERE.glob("web/*")]
    digest = hashlib.sha256()
    for path in sorted(path for path in sources if path.is_file()):
        digest.update(path.name.encode() + path.read_bytes())
    with cache() as folder:
        page = folder / f"blank-{digest.hexdigest()[:16]}.html"
        if not page.is_file():
            _build(page, prolog, say)
        return page.read_text("utf-8")


def _build(page: Path, prolog: Path, say: Say) -> None:
    installed = packages(page.parent, say)
    node, _ = node_commands(page.parent, say)
    say("Bundling the playground. This happens once ...")
    with tempfile.TemporaryDirectory(dir=page.parent, prefix="partial-") as temporary:
        listed, draft = Path(temporary, "menu.json"), Path(temporary, "page.html")
        listed.write_text(json.dumps(menu(prolog)), "utf-8")
        run("bundle the playground", node, _HERE / "build.mjs", installed, prolog, listed, draft)
        draft.replace(page)
    newest_first = sorted(page.parent.glob("blank-*.html"), key=os.path.getmtime, reverse=True)
    for old in newest_first[_PAGES_KEPT:]:
        old.unlink(missing_ok=True)


def grammar_file(path: str) -> tuple[str, str]:
    """The name and the text of a grammar file, or of the bundled grammar of that name."""
    if value("source_kind", path, OUT) not in ("grammar", "dependency_rules"):
        raise UsageError("the playground needs a grammar, not a model or a saved run")
    source = value("grammar_source", path, OUT)
    return Path(source).name, "".join(f"{line}\n" for line in value("read_lines", source, OUT))


def check_notation(name: str) -> None:
    """Raise the error that loading a grammar in an unknown notation would."""
    call("loading_options", options(notation=name))


def save_playground(path: str | Path, start: dict[str, str], say: Say) -> None:
    """Write the page. ``start`` has the fields of ``web/state.js`` that it begins with."""
    data = json.dumps(start).replace("<", "\\u003c")  # so that no word can end the element
    call("save_text", path, String(blank_page(say).replace(_START + "{}", _START + data, 1)))
