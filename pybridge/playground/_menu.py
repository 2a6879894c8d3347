"""What the playground's menus offer: grammars, lessons, strategies and the textbook's programs."""

import re
import tomllib
from pathlib import Path
from typing import Any

_INCLUDE = re.compile(r"^:- include\('([^']+)'\)\.\n", re.MULTILINE)
_QUERY = re.compile(r"^%\s+\?- (.*\.)$", re.MULTILINE)


def menu(prolog: Path) -> dict[str, Any]:
    """``menu.toml``, with the text of each file of the library that it names."""
    listed = tomllib.loads(Path(__file__).with_name("menu.toml").read_text("utf-8"))
    for example in listed["examples"]:
        if "grammar" not in example:
            example["grammar"] = (prolog / "bundled" / example["name"]).read_text("utf-8")
    charts = prolog / "hornparse" / "strategies" / "charts"
    strategies = [
        {"title": name.replace("_", "-"), "text": _rules(charts / f"{name}.pl")}
        for name in listed["strategies"]
    ]
    textbook = prolog / "textbook"
    programs = [
        {
            "title": entry["title"],
            "queries": entry["queries"],
            "text": "\n".join(_program(textbook / file) for file in entry["files"]),
        }
        for entry in listed["programs"]
    ]
    for path in sorted((textbook / "exercises").glob("*.pl")):
        source = path.read_text("utf-8")
        title = source.partition("\n")[0].strip("% .")
        programs.append({"title": title, "queries": _QUERY.findall(source), "text": _program(path)})
    return {"examples": listed["examples"], "strategies": strategies, "programs": programs}


def _rules(path: Path) -> str:
    """A strategy's file without its module header, which means nothing in a copy."""
    text = re.sub(r"\A:- module\(.*\n+", "", path.read_text("utf-8"))
    return text.replace("/** <module> ", "/* ")


def _program(path: Path) -> str:
    """The text of ``path``, with that of each file that it includes in its place."""
    text = path.read_text("utf-8")
    return _INCLUDE.sub(lambda match: _program(path.parent / match[1]) + "\n", text)
