"""The lessons and the notebook of examples/course."""

import os
import re
import sys

import pytest
from support import ROOT, run, swipl

COURSE = ROOT / "examples" / "course"
QUERY = re.compile(r"^# \?- (.*\n(?:#    .*\n)*)", re.MULTILINE)


@pytest.mark.parametrize("lesson", sorted(COURSE.glob("*.py")), ids=lambda path: path.stem)
def test_python_and_prolog_print_the_same(lesson, tmp_path):
    in_python = run(sys.executable, lesson, cwd=tmp_path)
    assert (in_python.returncode, in_python.stderr) == (0, "")
    queries = [query.replace("\n#", "\n") for query in QUERY.findall(lesson.read_text("utf-8"))]
    script = tmp_path / "queries.pl"
    directives = "".join(f":- writeln('== '), {query}" for query in queries)
    script.write_text(f":- use_module(library(hornparse)).\n{directives}", "utf-8")
    in_prolog = swipl("true", script, cwd=COURSE, env={"LC_ALL": "C.UTF-8"})
    assert (in_prolog.returncode, in_prolog.stderr) == (0, "")
    python_parts, prolog_parts = (
        re.split(r"^== .*\n", done.stdout, flags=re.MULTILINE)[1:]
        for done in (in_python, in_prolog)
    )
    assert python_parts == prolog_parts
    assert len(python_parts) >= 3
    assert all(python_parts)


def test_the_notebook_runs_in_jupyter(monkeypatch):
    nbclient, nbformat, _ = map(pytest.importorskip, ["nbclient", "nbformat", "ipykernel"])
    monkeypatch.setenv("PYTHONPATH", str(ROOT), prepend=os.pathsep)
    notebook = nbformat.read(COURSE / "tour.ipynb", as_version=4)
    nbformat.validate(notebook)
    nbclient.NotebookClient(notebook, timeout=120).execute()
    *shown, latex = (cell.outputs for cell in notebook.cells if cell.cell_type == "code")
    for (output,) in shown:
        assert {"text/html", "image/svg+xml"} & set(output.data), output
    assert latex[0].text.startswith(r"\begin{forest}")
