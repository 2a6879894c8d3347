"""Constituent trees as SVG. Nothing here recurses, so a tree may have any depth.

Each subtree has a strip of the page to itself, and all words stand on one line at the foot.
"""

from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import accumulate

from pybridge._calls import OUT, value
from pybridge.draw.svg import MARGIN, MARK, SIZE, WORD, Canvas, text_width
from pybridge.tree import Constituent, Tree

_LINE, _BRANCH, _GAP = 18, 22, 14


@dataclass(slots=True)
class _Node:
    lines: list[str]
    is_word: bool = False
    marked: bool = False
    depth: int = 0
    children: list["_Node"] = field(default_factory=list)
    label_width: float = 0
    width: float = 0
    left: float = 0  # where its strip begins
    indent: float = 0  # from there to its first child's
    centre: float = 0  # from there to the middle of its label

    @property
    def x(self) -> float:
        return self.left + self.centre


def tree_picture(tree: Tree, marked: Collection[Constituent] = ()) -> str:
    """``tree`` as an ``<svg>`` element. ``marked`` has constituents ``(label, start, end)``."""
    nodes = _nodes(tree, set(marked))
    for node in reversed(nodes):
        _measure(node)
    heights = [0] * max(node.depth for node in nodes)
    drops = [_BRANCH] * len(heights)  # wide branches fall further, so that they stay apart
    nodes[0].left = MARGIN
    for node in nodes:
        left = node.left + node.indent
        for child in node.children:
            child.left, left = left, left + child.width + _GAP
        if not node.is_word:
            heights[node.depth] = max(heights[node.depth], _LINE * len(node.lines))
            spread = node.children[-1].x - node.children[0].x
            drops[node.depth] = max(drops[node.depth], min(int(spread / 11), 3 * _BRANCH))
    tops = list(accumulate(map(sum, zip(heights, drops, strict=True)), initial=MARGIN))
    canvas = Canvas()
    for node in nodes:
        _draw(canvas, node, tops, heights)
    description = f"A tree of: {' '.join(tree.leaves())}"
    return canvas.picture(nodes[0].width + 2 * MARGIN, tops[-1] + _LINE + MARGIN, description)


def _nodes(tree: Tree, marked: set[Constituent]) -> list[_Node]:
    """Each before its children."""
    constituents = iter(tree.constituents() if marked else ())
    nodes: list[_Node] = []
    mothers: list[_Node] = []  # once for each child that is still to come
    for term in value("tree_nodes", tree._to_term(), OUT):
        if term.name == "word":
            node, count = _Node([term.args[0]], is_word=True), 0
        else:
            node, count = _Node(term.args[0], marked=next(constituents, 0) in marked), term.args[1]
        if mothers:
            mother = mothers.pop()
            mother.children.append(node)
            node.depth = mother.depth + 1
        mothers += [node] * count
        nodes.append(node)
        if not count and not node.is_word:
            node.children.append(_Node(["ε"], is_word=True, depth=node.depth + 1))
            nodes += node.children
    return nodes


def _measure(node: _Node) -> None:
    node.label_width = max(map(text_width, node.lines))
    half, below, middle = node.label_width / 2, 0.0, 0.0
    if node.children:
        first, last = node.children[0], node.children[-1]
        below = sum(child.width + _GAP for child in node.children) - _GAP
        middle = (first.centre + below - last.width + last.centre) / 2
    node.indent = max(0, half - middle)
    node.centre = node.indent + middle
    node.width = max(node.indent + below, node.centre + half)


def _draw(canvas: Canvas, node: _Node, tops: list[int], heights: list[int]) -> None:
    if node.is_word:
        canvas.text(node.x, tops[-1] + SIZE - 1, node.lines[0], colour=WORD)
        return
    top, height = tops[node.depth], _LINE * len(node.lines)
    if node.marked:
        canvas.box(node.x - node.label_width / 2 - 5, top, node.label_width + 10, height + 1, MARK)
    for row, line in enumerate(node.lines):
        canvas.text(
            node.x, top + row * _LINE + SIZE - 1, line, colour=MARK if node.marked else None
        )
    # Below a short label the branches part only where its taller neighbours end.
    below = tops[node.depth + 1] - 1
    fork = top + heights[node.depth] + 2
    stem = f"M{node.x:.0f} {top + height + 2}V{fork}" if top + height + 2 < fork else ""
    branches = "".join(
        f"M{node.x:.0f} {fork}L{child.x:.0f} {below}" + f"V{tops[-1] - 1}" * child.is_word
        for child in node.children
    )
    canvas.line(stem + branches, marked=node.marked)
