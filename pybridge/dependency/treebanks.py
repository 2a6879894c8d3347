"""What the command line asks about a dependency treebank."""

from pybridge._calls import OUT, call, value, values
from pybridge.dependency.grammar import finding_texts
from pybridge.dependency.graph import DependencyGraph


def is_named_treebank(name: str) -> bool:
    """Whether ``name`` is a folder or a bundled dependency treebank."""
    return call("named_treebank", name) is not None


def is_treebank(path: str) -> bool:
    """Whether a file begins as a dependency treebank does, or a folder has one."""
    return call("dependency_treebank", path) is not None


def chosen_graph(path: str, choice: str) -> DependencyGraph:
    """The sentence that has ``choice`` as its number, its ``sent_id`` or its text."""
    return DependencyGraph._from_term(value("chosen_graph", path, choice, OUT))


def check_treebank(path: str) -> tuple[dict[str, int], list[str]]:
    """The sizes of a treebank, and a warning for each reason why a sentence is no tree."""
    sizes, findings = values("check_treebank", path, OUT, OUT)
    return {term.name: term.args[0] for term in sizes}, finding_texts(findings)


def fallback_graph(graph: DependencyGraph, reason: str, *, keep_tags: bool) -> DependencyGraph:
    """A marked stand-in for the parse of a sentence, so that a file of parses lacks none."""
    term = value("fallback_graph", graph._to_term(), keep_tags, reason, OUT)
    return DependencyGraph._from_term(term)
