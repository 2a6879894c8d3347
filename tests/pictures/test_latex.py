"""Pictures as LaTeX, compiled where there is a LaTeX."""

import shutil

import pytest
from awkward_words import MARKUP, SCRIPTS
from support import hornparse, run

from pybridge import Chart, DependencyGraph, Grammar, Tree, Word
from pybridge._results import document

PACKAGES = ["standalone.cls", "forest.sty", "tikz-dependency.sty", "fontspec.sty"]


def printed(document, folder, engine="pdflatex"):
    """The text on each page of the compiled document, without white space."""
    for program in engine, "kpsewhich", "pdftotext":
        if not shutil.which(program):
            pytest.skip(f"{program} is not installed")
    if len(run("kpsewhich", *PACKAGES).stdout.splitlines()) < len(PACKAGES):
        pytest.skip(f"LaTeX lacks one of {', '.join(PACKAGES)}")
    (folder / "t.tex").write_text(document, "utf-8")
    done = run(engine, "-no-shell-escape", "-interaction=batchmode", "t.tex", cwd=folder)
    assert done.returncode == 0, (folder / "t.log").read_text("latin-1")[-2000:]
    pages = run("pdftotext", "-raw", "t.pdf", "-", cwd=folder).stdout.split("\f")[:-1]
    return ["".join(page.split()) for page in pages]


def all_kinds(words):
    chart = Grammar.from_rules([("S", []), *(("S", [Word(w)]) for w in words)]).parse(words).chart
    graph = DependencyGraph(words, range(len(words)), words, tags=words)
    return [
        Tree("S", [Tree(word, [word]) for word in words]).to_latex(marked=[(words[0], 0, 1)]),
        graph.to_latex(marked=[1, 2]),
        chart.to_latex(),
        chart.to_latex(table=True),
    ]


@pytest.mark.parametrize("engine", ["pdflatex", "xelatex"])
def test_hostile_words_are_printed_as_they_are(engine, tmp_path):
    pages = printed(document([all_kinds(MARKUP)], "latex"), tmp_path, engine)
    assert [[word for word in MARKUP if word not in page] for page in pages] == [[]] * 4


def test_other_scripts_are_printed_where_there_are_fonts(tmp_path):
    if not shutil.which("fc-list") or not run("fc-list", "Noto Serif").stdout:
        pytest.skip("the Noto fonts are not installed")
    for page in printed(document([all_kinds(SCRIPTS)], "latex"), tmp_path, "xelatex"):
        assert all(word in page for word in ["señal", "λόγος", "слово"])


def test_pdflatex_names_the_letters_that_it_lacks(tmp_path):
    tree = Tree("S", [*SCRIPTS, "a\n\nb", Tree("gap")])
    (page,) = printed(tree.to_latex(document=True), tmp_path)
    assert all(text in page for text in ["señal", "[U+6F22][U+5B57]", "a[U+000A][U+000A]b"])


def test_pictures_need_only_their_package(tmp_path):
    pictures = [*all_kinds(["ő", "¬"]), Chart().to_latex(), Chart().to_latex(table=True)]
    pictures.append(Tree("S", ["Ș"]).to_latex())
    packages = r"\usepackage[T1]{fontenc}\usepackage{lmodern,forest,tikz-dependency}"
    body = "\n\n".join(pictures)
    document = rf"\documentclass{{article}}{packages}\begin{{document}}{body}\end{{document}}"
    assert "ő" in printed(document, tmp_path)[0]


def test_the_command_gives_a_page_for_each_tree(tmp_path):
    sentences = "bring the meal of the day\nmeal\nhe slept\n"
    done = hornparse("parse", "restaurant", "--best", 2, "--format", "latex", stdin=sentences)
    pages = printed(done.stdout, tmp_path)
    assert ["bring" in page for page in pages] == [True, True, False]
    assert "probability4.6656e-05" in pages[0]


def test_the_command_draws_graphs(tmp_path):
    done = hornparse(
        "parse", "restaurant-drules", "--format", "latex", stdin="he slept\nthey ran\n"
    )
    assert ["subject" in page for page in printed(done.stdout, tmp_path)] == [True, True]


def test_a_tree_reads_like_its_brackets():
    tree = Tree("np", [Tree("det", ["the"]), Tree("noun", ["meal"])])
    assert tree.to_latex().splitlines()[2:] == [
        "  [{np}",
        r"    [{det} [{\strut the}, tier=words]]",
        r"    [{noun} [{\strut meal}, tier=words]]]",
        r"\end{forest}",
    ]
