"""The Prolog imports point one way, and Python knows only the library's door."""

import ast
import graphlib
import os
import re
from pathlib import PurePosixPath

import pytest
from support import ROOT, swipl

LIBRARY = ROOT / "prolog" / "hornparse"
LAYERS = [
    "support",
    "text",
    "structures",
    "grammar",
    "formats",
    "engine",
    "strategies",
    "learning",
    "constituency",
    "dependency",
    "evaluation",
    "toolbox",
    "views",
    "messages",
    "api",
]
IMPORT = re.compile(
    r"^:- (?:use_module|autoload|reexport|include|ensure_loaded|offer)\(\s*"
    r"(?:library\(hornparse/([\w/]+)\)|'([^']*)'|([\w/]+))[,)]",
    re.MULTILINE,
)
CALLERS = {"call", "value", "values", "every", "solutions", "Keep"}


def imports(library):
    """Each file's name, as in ``engine/forest``, with those of the files that it imports."""
    graph = {}
    for path in library.rglob("*.pl"):
        name = PurePosixPath(path.relative_to(library).with_suffix("").as_posix())
        graph[name] = set()
        for rooted, quoted, bare in IMPORT.findall(path.read_text("utf-8")):
            target = rooted or os.path.normpath(name.parent / (quoted or bare))
            if not target.startswith(".."):  # the textbook's programs stand outside the layers
                graph[name].add(PurePosixPath(target.removesuffix(".pl").replace(os.sep, "/")))
    return graph


def wrong_way(graph):
    return [
        f"{name} imports {target}"
        for name, targets in graph.items()
        for target in targets
        if LAYERS.index(target.parts[0]) > LAYERS.index(name.parts[0])
    ]


def folders(graph):
    between = {name.parent: set() for name in graph}
    for name, targets in graph.items():
        between[name.parent] |= {target.parent for target in targets} - {name.parent}
    return between


def test_a_layer_imports_only_those_below_it():
    graph = imports(LIBRARY)
    assert {name.parts[0] for name in graph} == set(LAYERS)
    assert set().union(*graph.values()) <= set(graph)
    assert wrong_way(graph) == []


@pytest.mark.parametrize("grain", [dict, folders], ids=["files", "folders"])
def test_there_is_no_cycle(grain):
    graph = grain(imports(LIBRARY))
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(graph)


def test_a_wrong_import_and_a_cycle_are_noticed(tmp_path):
    for name, target in ("support/a", "../views/b"), ("views/b", "../support/a"):
        (tmp_path / name).parent.mkdir()
        (tmp_path / f"{name}.pl").write_text(f":- autoload('{target}', [p/0]).\n")
    graph = imports(tmp_path)
    assert wrong_way(graph) == ["support/a imports views/b"]
    with pytest.raises(graphlib.CycleError):
        graphlib.TopologicalSorter(folders(graph)).prepare()


def python_strings():
    """All strings in the Python package, and those that are called as predicates."""
    strings, called = set(), set()
    for path in (ROOT / "pybridge").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            match node:
                case ast.Constant(str(text)):
                    strings.add(text)
                case ast.Call(ast.Name(caller), [ast.Constant(str(text)), *_]) if caller in CALLERS:
                    called.add(text)
    return strings, called


def test_python_calls_only_what_the_door_exports():
    done = swipl(
        f"use_module('{ROOT}/pybridge/program.pl', []),"
        "forall((member(M, [hornparse_door, hornparse_program]),"
        "        module_property(M, exports(All)), member(Name/_, All)), writeln(Name))"
    )
    strings, called = python_strings()
    assert len(called) > 50
    assert called - set(done.stdout.split()) == set()
    assert strings & {str(name) for name in imports(LIBRARY)} == set()


def test_all_that_the_door_offers_exists():
    done = swipl(
        "use_module(library(hornparse/api/host/door), []),"
        "module_property(hornparse_door, exports(All)),"
        "forall((member(Name/Arity, All), functor(Head, Name, Arity),"
        "        \\+ predicate_property(hornparse_door:Head, number_of_clauses(_))),"
        "       writeln(Name/Arity))"
    )
    assert (done.stdout, done.stderr) == ("", "")
