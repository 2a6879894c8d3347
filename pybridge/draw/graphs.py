"""Dependency graphs as SVG: the words in a row, and an arrow from each head to its dependent."""

from collections.abc import Collection, Sequence
from itertools import accumulate, pairwise

from pybridge._calls import OUT, value
from pybridge.dependency.graph import DependencyGraph, Token
from pybridge.draw.svg import MARGIN, MARK, SIZE, SMALL, WORD, Canvas, bridge, text_width

_LEVEL, _GAP, _SIDE = 24, 18, 7


def differing_words(graph: DependencyGraph, other: DependencyGraph) -> set[int]:
    """The numbers of the words of ``graph`` that have another head or relation in ``other``."""
    links = {(token.id, token.head, token.relation) for token in other}
    return {t.id for t in graph if (t.id, t.head, t.relation) not in links}


def graph_picture(graph: DependencyGraph, marked: Collection[int] = ()) -> str:
    """``graph`` as an ``<svg>`` element. The links to the words numbered ``marked`` stand out."""
    tokens = graph.tokens
    links = sorted((t for t in tokens if t.head), key=lambda t: (len(_gaps(t)), t.id))
    centres, width = _centres(tokens, links)
    heights = value("link_heights", graph.heads, OUT)
    levels: dict[int, int] = dict(pair.args for pair in heights)
    highest = max(levels.values(), default=0)
    foot = MARGIN + SMALL + highest * _LEVEL
    reach = {token.id: levels.get(token.id, 0) for token in tokens}
    for link in links:
        reach[link.head or 0] = max(reach[link.head or 0], levels[link.id])
    canvas = Canvas()
    for token in tokens:
        x, chosen = centres[token.id - 1], token.id in marked
        canvas.text(x, foot + SIZE + 2, token.form, colour=MARK if chosen else WORD)
        if tag := _tag(token):
            canvas.text(x, foot + SIZE + SMALL + 8, tag, size=SMALL)
        if token.head is None:
            continue
        if token.head:
            head = centres[token.head - 1]
            start = head - _SIDE if x < head else head + _SIDE * (2 if x == head else 1)
            top = foot - levels[token.id] * _LEVEL
            canvas.line(bridge(start, x, foot - 2, top), marked=chosen)
            crossing = [centres[n - 1] for n in _gaps(token)[1:] if reach[n] > levels[token.id]]
            middle = _freest(sorted([start, x, *crossing]))
        else:
            middle, top = x, foot - highest * _LEVEL
            canvas.line(f"M{x:.0f} {top}V{foot - 2}", marked=chosen)
        canvas.arrowhead(x, foot, marked=chosen)
        colour = MARK if chosen else None
        canvas.text(middle, top - 4, _relation(token), size=SMALL, colour=colour)
    height = foot + SIZE + 6 + MARGIN + (SMALL + 6) * any(map(_tag, tokens))
    return canvas.picture(width, height, f"A dependency graph of: {' '.join(graph.words)}")


def _freest(posts: list[float]) -> float:
    """The middle of the longest stretch between two of the ``posts``."""
    return sum(max(pairwise(posts), key=lambda pair: pair[1] - pair[0])) / 2


def _tag(token: Token) -> str:
    return next((tag for tag in (token.upos, token.xpos) if tag != "_"), "")


def _relation(token: Token) -> str:
    return "" if token.relation == "_" else token.relation


def _gaps(link: Token) -> range:
    """The gaps that a link passes over. Gap n comes after word n."""
    low, high = sorted((link.id, link.head or 0))
    return range(low, max(high, low + 1))


def _centres(tokens: Sequence[Token], links: list[Token]) -> tuple[list[float], float]:
    """Words move apart until each relation fits on its link. Also gives the whole width."""
    halves = [0.0]
    for token in tokens:
        above = _relation(token) if token.head in (0, token.id) else ""
        small = (text_width(text, SMALL) for text in (_tag(token), above))
        halves.append(max(text_width(token.form), *small, 16) / 2)
    steps = [a + b + _GAP for a, b in zip(halves, [*halves[1:], 0], strict=True)]
    for link in links:
        gaps = _gaps(link)
        needed = text_width(_relation(link), SMALL) + 3 * _SIDE
        if (lacking := needed - sum(steps[gaps.start : gaps.stop])) > 0:
            for gap in gaps:
                steps[gap] += lacking / len(gaps)
    *centres, width = accumulate(steps)
    return centres, width
