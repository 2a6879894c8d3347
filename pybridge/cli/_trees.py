"""A tree in each output format."""

import json
from typing import Any

from pybridge.cli._pictures import picture_output
from pybridge.tree import Tree, differences, probability_caption


def tree_output(tree: Tree, output_format: str, width: int) -> str:
    """``tree`` without a final newline."""
    match output_format:
        case "bracket":
            return str(tree)
        case "prolog":
            return f"{tree.to_prolog()}."
        case "json":
            return _tree_json(tree)
        case "svg" | "latex":
            return tree_pictures([tree], output_format)[0]
    return tree.to_text(width)


def tree_pictures(trees: list[Tree], output_format: str) -> list[str]:
    """Pictures of the trees of one sentence, with what is not common to all of them marked."""
    return [
        picture_output(tree, output_format, probability_caption(tree), marks)
        for tree, marks in zip(trees, differences(trees), strict=True)
    ]


def json_line(fields: dict[str, Any], trees: list[Tree]) -> str:
    """One JSON object with ``fields`` and ``trees``."""
    head = json.dumps({**fields, "trees": []}, ensure_ascii=False).removesuffix("]}")
    return f"{head}{', '.join(map(_tree_json, trees))}]}}\n"


def _tree_json(root: Tree) -> str:
    """Written piece by piece, because ``json`` recurses and trees can be deep."""
    pieces: list[str] = []
    pending: list[Tree | str | None] = [root]
    while pending:
        item = pending.pop()
        if item is not None and pieces and not pieces[-1].endswith("["):
            pieces.append(", ")
        if isinstance(item, Tree):
            fields: dict[str, Any] = {"label": item.label}
            if item.probability is not None:
                fields |= {"probability": item.probability}
            pieces.append(json.dumps(fields | {"children": []}, ensure_ascii=False)[:-2])
            pending += [None, *reversed(item.children)]
        else:
            pieces.append("]}" if item is None else json.dumps(item, ensure_ascii=False))
    return "".join(pieces)
