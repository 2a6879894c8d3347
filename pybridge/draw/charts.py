"""Charts as SVG: dotted rules on arcs over the words, or the CYK table."""

from itertools import accumulate

from pybridge._calls import OUT, value
from pybridge.chart import Chart
from pybridge.draw.svg import MARGIN, SIZE, SMALL, WORD, Canvas, bridge, text_width

_LINE, _RADIUS, _PADDING = 15, 11, 10


def arcs_picture(chart: Chart) -> str:
    """Complete arcs are solid and active ones dashed. Those over no word hang below."""
    bundles = [term.args for term in value("chart_bundles", chart._terms(), OUT)]
    # Rules stand over one word of their span, where no other arc can cross them.
    rooms = [0.0, *(text_width(word) + 2 * _RADIUS for word in chart.words), 0.0]
    hanging = [float(_RADIUS)] * (len(chart.words) + 1)
    above = below = 0
    for start, end, _, rules, height in bundles:
        width = max(text_width(rule, SMALL) for rule in rules)
        if start == end:
            hanging[start], below = max(_RADIUS, width / 2), max(below, len(rules) + 1)
        else:
            word = (start + end + 1) // 2
            rooms[word], above = max(rooms[word], width), max(above, height + len(rules))
    halves = zip(rooms, [0, *hanging], [*hanging, 0], strict=True)
    *places, width = accumulate(max(room, a + b) + 2 * _PADDING for room, a, b in halves)
    foot = MARGIN + above * _LINE
    canvas = Canvas()
    for position, x in enumerate(places):
        canvas.box(x - _RADIUS, foot, 2 * _RADIUS, 2 * _RADIUS, "currentColor")
        canvas.text(x, foot + _RADIUS + 4, str(position), size=SMALL)
    for number, text in enumerate(chart.words):
        canvas.text(sum(places[number : number + 2]) / 2, foot + _RADIUS + 5, text, colour=WORD)
    for start, end, state, rules, height in bundles:
        if start == end:
            x, y = places[start], foot + 2 * _RADIUS + _LINE + SMALL
            canvas.line(f"M{x:.0f} {foot + 2 * _RADIUS}v{_LINE - 2}", dashed=True)
        else:
            word, top = (start + end + 1) // 2, foot - height * _LINE
            x, y = sum(places[word - 1 : word + 1]) / 2, top - 5 - (len(rules) - 1) * _LINE
            side = 7 if state == "active" else 3
            path = bridge(places[start] + side, places[end] - side, foot, top)
            canvas.line(path, dashed=state == "active")
            canvas.arrowhead(places[end] - side, foot)
        for row, rule in enumerate(rules):
            canvas.text(x, y + row * _LINE, rule, size=SMALL)
    bottom = foot + 2 * _RADIUS + below * _LINE + MARGIN
    return canvas.picture(width, bottom, f"A chart of: {' '.join(chart.words)}")


def table_picture(chart: Chart) -> str:
    """A row for each length, and a column for each word at which a constituent can begin."""
    rows = [pair.args for pair in value("chart_rows", chart.words, chart._terms(), OUT)]
    widths = [text_width(word) for word in chart.words]
    for _, cells in rows:
        for column, lines in enumerate(cells):
            widths[column] = max([widths[column], 30, *map(text_width, lines)])
    lefts = list(accumulate((width + 2 * _PADDING for width in widths), initial=3 * MARGIN + 4))
    canvas = Canvas()
    top = MARGIN
    for length, cells in rows:
        height = max(1, *map(len, cells)) * (SIZE + 3) + _PADDING
        canvas.text(2 * MARGIN, top + height / 2 + 4, str(length), size=SMALL)
        for column, lines in enumerate(cells):
            left, right = lefts[column : column + 2]
            canvas.box(left, top, right - left - 3, height, "currentColor", 0.15 if lines else 0.05)
            first = top + (height - len(lines) * (SIZE + 3)) / 2 + SIZE - 1
            for row, line in enumerate(lines):
                canvas.text((left + right - 3) / 2, first + row * (SIZE + 3), line)
        top += height + 3
    for column, word in enumerate(chart.words):
        canvas.text((lefts[column] + lefts[column + 1] - 3) / 2, top + SIZE + 2, word, colour=WORD)
    description = f"A CYK table of: {' '.join(chart.words)}"
    return canvas.picture(lefts[-1] + MARGIN, top + SIZE + 6 + MARGIN, description)
