"""Each way to install, into a new environment, and then the main job far from the checkout."""

import shutil
import sys

import pytest
from support import ROOT, run

SUITE = "2 : bring the meal of the day\n0 : bring the\n"
OUTSIDE = {"PYTHONPATH": ""}


def succeed(*command, **how):
    done = run(*command, env=OUTSIDE, timeout=280, **how)
    assert done.returncode == 0, done.stdout + done.stderr
    return done


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """A git repository with the working tree's files, and its wheel and source distribution."""
    folder = tmp_path_factory.mktemp("source") / "hornparse"
    ignored = shutil.ignore_patterns(".*", "__pycache__", "dist", "node_modules")
    shutil.copytree(ROOT, folder, ignore=ignored)
    git = "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"
    for arguments in ["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "test"]:
        succeed(*git, *arguments, cwd=folder)
    succeed(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder.parent, folder)
    return folder


@pytest.mark.xdist_group("installation")
@pytest.mark.parametrize("kind", ["*.whl", "*.tar.gz", "git"])
def test_pip(checkout, tmp_path, kind):
    source = f"git+{checkout.as_uri()}" if kind == "git" else next(checkout.parent.glob(kind))
    scripts = tmp_path / "new é" / "bin"
    succeed(sys.executable, "-m", "venv", "--without-pip", scripts.parent)
    pip = sys.executable, "-m", "pip", "--python", scripts / "python"
    succeed(*pip, "install", "--no-compile", source)
    (tmp_path / "suite.txt").write_text(SUITE)

    def hornparse(*arguments):
        return succeed(scripts / "hornparse", *arguments, cwd=tmp_path).stdout

    assert hornparse("suite", "restaurant", "suite.txt").endswith("2 of 2 agree\n")
    assert "site-packages" in hornparse("doctor")
    goal = "load_grammar(english, G), parse_count(G, [owls, hunt], N), print(N)"
    assert hornparse("swipl", "-g", goal, "-t", "halt") == "1"


@pytest.mark.xdist_group("installation")
def test_the_pack_needs_no_python(checkout, tmp_path):
    options = f"[package_directory('{tmp_path}'), interactive(false), inquiry(false), link(false)]"
    succeed("swipl", "-g", f"pack_install('{checkout.as_uri()}', {options})", "-t", "halt")
    goal = (
        f"attach_packs('{tmp_path}'), use_module(library(hornparse)),"
        "load_grammar(restaurant, G), parse_count(G, [he, slept], N), print(N)"
    )
    done = succeed("swipl", "-g", goal, "-t", "halt", cwd=tmp_path)
    assert (done.stdout, done.stderr) == ("1", "")
