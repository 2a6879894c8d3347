"""Run the examples of the manual, page by page, in a scratch folder.

``pycon`` blocks are doctests. In ``console`` blocks each ``$`` line goes to a shell, and what
follows it must match the output. In ``prolog`` blocks each ``?-`` query must succeed.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys

import pytest
from support import ROOT, swipl

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(pycon|console|prolog)\n(.*?)^```", re.MULTILINE | re.DOTALL)
WITH_EXAMPLES = [page for page in PAGES if BLOCK.search(page.read_text("utf-8"))]
QUERY = re.compile(r"^\?- (.*?)\.[ \t]*(?:%.*?)?$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def check_python(block, names, page):
    test = doctest.DocTestParser().get_doctest(block, names, page.name, str(page), 0)
    messages = []
    runner = doctest.DocTestRunner(optionflags=FLAGS)
    assert not runner.run(test, out=messages.append, clear_globs=False).failed, "".join(messages)
    names.update(test.globs)


def check_console(block):
    function = f'hornparse() {{ "{sys.executable}" -m pybridge "$@"; }}'
    for command, shown in COMMAND.findall(block):
        output = subprocess.run(
            ["bash", "-c", f"{function}\n{command}"],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            env={**os.environ, "PYTHONPATH": str(ROOT)},
        )
        if shown.strip():
            matches = doctest.OutputChecker().check_output(shown, output.stdout, FLAGS)
            assert matches, f"$ {command}\n{output.stdout}"
        else:
            assert output.returncode == 0, f"$ {command}\n{output.stdout}"


def check_prolog(block, folder):
    if queries := QUERY.findall(block):
        script = folder / "page_queries.pl"
        directives = "".join(f":- {query}.\n" for query in queries)
        preamble = ":- encoding(utf8).\n:- style_check(-singleton).\n"
        script.write_text(f"{preamble}:- use_module(library(hornparse)).\n{directives}", "utf-8")
        done = swipl("true", script)
        assert done.returncode == 0
        assert "ERROR" not in done.stderr, done.stderr
        assert "Goal (directive) failed" not in done.stderr, done.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([\w./-]+)[#)]", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", WITH_EXAMPLES, ids=lambda page: page.name)
def test_examples_run(page, tmp_path, monkeypatch):
    blocks = BLOCK.findall(page.read_text("utf-8"))
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    (tmp_path / "prolog").symlink_to(ROOT / "prolog")
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, block in blocks:
        if language == "pycon":
            check_python(block, names, page)
        elif language == "console":
            check_console(block)
        else:
            check_prolog(block, tmp_path)
