"""A tree or a dependency graph in each output format."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from pybridge._results import json_text
from pybridge.cli._pictures import picture_outputs
from pybridge.tree import Tree

if TYPE_CHECKING:
    from pybridge.dependency import DependencyGraph


def tree_output(tree: Tree, output_format: str, width: int) -> str:
    """``tree`` without a final newline."""
    match output_format:
        case "bracket":
            return str(tree)
        case "prolog":
            return f"{tree.to_prolog()}."
        case "json":
            return json_text(tree)
        case "svg" | "latex":
            return tree_pictures([tree], output_format)[0]
    return tree.to_text(width)


def graph_output(graph: DependencyGraph, output_format: str) -> str:
    """``graph`` without a final newline."""
    match output_format:
        case "conllu":
            return graph.to_conllu().removesuffix("\n")
        case "json":
            return json_text(graph)
        case "bracket":
            return f"{graph.to_brackets()}{'  # fallback' if graph.fallback else ''}"
        case "prolog":
            return f"{graph.to_prolog()}.{'  % fallback' if graph.fallback else ''}"
        case "svg" | "latex":
            return picture_outputs([graph], output_format)[0]
    text = graph.lin_table() if output_format == "lin" else graph.to_text()
    return f"Fallback: {graph.fallback}\n{text}" if graph.fallback else text


def tree_pictures(trees: list[Tree], output_format: str) -> list[str]:
    """Pictures of the trees of one sentence, with what is not common to all of them marked."""
    return picture_outputs(trees, output_format)


def json_line(fields: dict[str, Any], trees: list[Tree]) -> str:
    """One JSON object with ``fields`` and ``trees``."""
    return json_text({**fields, "trees": trees}) + "\n"
