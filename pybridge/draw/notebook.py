"""What Jupyter shows: HTML without scripts, cut short where it would be long."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from pybridge._calls import OUT, values
from pybridge.draw.svg import captioned, escape
from pybridge.tree import differences, probability_caption

if TYPE_CHECKING:
    from pybridge.chart import Chart
    from pybridge.dependency import DependencyParses
    from pybridge.forest import Forest
    from pybridge.grammar import Grammar
    from pybridge.strategies import Comparison, ComparisonRow, Step, Trace

_TREES, _RULES, _STEPS, _ARCS, _WORDS = 6, 60, 200, 300, 60


def _paragraph(text: str) -> str:
    return f"<p>{'<br>'.join(map(escape, text.splitlines()))}</p>"


def _box(*parts: str) -> str:
    """The classes keep MathJax from reading words between dollar signs as a formula."""
    attributes = 'class="tex2jax_ignore mathjax_ignore" style="overflow-x:auto"'
    return f"<div {attributes}>{''.join(parts)}</div>"


def _table(titles: Sequence[str], rows: Sequence[Sequence[Any]]) -> str:
    """Numbers stand on the right. A column with nothing in it is left out."""
    columns = [
        (place, "right" if any(isinstance(row[place], int | float) for row in rows) else "left")
        for place in range(len(titles))
        if any(row[place] not in ("", None) for row in rows)
    ]

    def line(tag: str, row: Sequence[Any]) -> str:
        cells = (
            f'<{tag} style="text-align:{side}">{escape(_cell(row[place]))}</{tag}>'
            for place, side in columns
        )
        return f"<tr>{''.join(cells)}</tr>"

    body = "".join(line("td", row) for row in rows)
    return f"<table><thead>{line('th', titles)}</thead><tbody>{body}</tbody></table>"


def _cell(item: Any) -> str:
    if isinstance(item, int):
        return _number(item)
    return "" if item is None else f"{item:g}" if isinstance(item, float) else str(item)


def _number(count: int) -> str:
    return f"{count:,}" if count < 10**30 else f"about 10^{math.log10(count):.0f}"


def _counted(count: int | float, noun: str, shown: int | None = None) -> str:
    total = "infinitely many" if count == math.inf else _number(int(count))
    rest = f"; {shown} shown" if shown is not None and shown < count else ""
    return f"{total} {noun}{'' if count == 1 else 's'}{rest}"


def _side_by_side(pictures: Iterable[str]) -> str:
    style = "display:flex;flex-wrap:wrap;gap:1em;align-items:flex-start"
    return f'<div style="{style}">{"".join(f"<div>{item}</div>" for item in pictures)}</div>'


def grammar_html(grammar: Grammar) -> str:
    count, lines = values("rule_lines", grammar._handle, _RULES, OUT, OUT)
    rows = [
        (f"{head} →{body}", None if probability == "none" else float(probability))
        for head, body, probability in (line.args for line in lines)
    ]
    title = f"{grammar.name}, start {grammar.start}: {_counted(count, 'rule', len(rows))}"
    return _box(_paragraph(title), _table(["rule", "probability"], rows))


def forest_html(forest: Forest) -> str:
    """The first or most probable trees with their differences marked, or why there is none."""
    sentence = " ".join(forest.words)
    if not forest:
        return _box(_paragraph(f"No parse: {sentence}\n{forest.explain()}"))
    ordered = forest.ranked() if forest.grammar.probabilistic else forest
    trees = list(itertools.islice(ordered, _TREES))
    pictures = (
        captioned(tree._picture(marks), probability_caption(tree))
        for tree, marks in zip(trees, differences(trees), strict=True)
    )
    title = f"{sentence}: {_counted(forest.count, 'tree', len(trees))}"
    return _box(_paragraph(title), _side_by_side(pictures))


def parses_html(parses: DependencyParses) -> str:
    """The first dependency graphs, or why there is none."""
    sentence = " ".join(parses.words)
    graphs = list(itertools.islice(parses, _TREES))
    if not graphs:
        return _box(_paragraph(f"No parse: {sentence}\n{parses.explain()}"))
    title = f"{sentence}: {_counted(parses.count, 'graph', len(graphs))}"
    return _box(_paragraph(title), _side_by_side(graph.to_svg() for graph in graphs))


def chart_html(chart: Chart) -> str:
    """The arcs if they can be taken in, else the table of the complete ones."""
    from pybridge.draw.charts import arcs_picture, table_picture

    title = _counted(len(chart), "arc")
    if len(chart.words) > _WORDS:
        return _box(_paragraph(f"{title} over {len(chart.words)} words; to_svg() draws them"))
    if len(chart) > _ARCS:
        return _box(_paragraph(f"{title}; these are the complete ones"), table_picture(chart))
    return _box(_paragraph(title), arcs_picture(chart))


def comparison_html(comparison: Comparison) -> str:
    titles = ["algorithm", "parses", "steps", "edges", "inferences", "ms", "agrees"]
    parts = []
    for words in dict.fromkeys(row.words for row in comparison):
        rows = [_comparison_cells(row) for row in comparison if row.words == words]
        parts += [_paragraph(" ".join(words)), _table(titles, rows)]
    notes = dict.fromkeys(f"{row.algorithm}: {row.note}" for row in comparison if row.note)
    return _box(*parts, *map(_paragraph, notes))


def _comparison_cells(row: ComparisonRow) -> list[Any]:
    parses = row.parses if row.status == "ended" else row.status
    time = None if row.seconds is None else round(1000 * row.seconds, 1)
    agrees = {True: "yes", False: "NO", None: ""}[row.agrees]
    return [row.algorithm, parses, row.steps, row.edges, row.inferences, time, agrees]


def trace_html(trace: Trace) -> str:
    rows = [_step_cells(trace, step) for step in trace.steps[:_STEPS]]
    titles = ["step", "from", "action", "stack", "input", "edge", "agenda", "what happened"]
    size = _counted(len(trace), "step", len(rows))
    title = f"{' '.join(trace.words)}, by {trace.algorithm}: {size}"
    ending = "Cut short." if trace.count is None else f"{_counted(trace.count, 'parse')}."
    table = _table(titles, [[row.get(name) for name in titles] for row in rows])
    return _box(_paragraph(title), table, _paragraph(ending))


def _step_cells(trace: Trace, step: Step) -> dict[str, Any]:
    from pybridge.strategies import ChartState, StackState, TransitionState

    cells: dict[str, Any] = {"step": step.number, "action": step.action}
    state: Any = step.state
    if isinstance(state, StackState):
        cells |= {"stack": " ".join(state.stack), "input": " ".join(state.input)}
    elif isinstance(state, TransitionState):
        words = ["root", *trace.words]
        for title, numbers in ("stack", state.stack), ("input", state.buffer):
            cells[title] = " ".join(words[number] for number in numbers)
    elif isinstance(state, ChartState):
        more = " …" if state.waiting > len(state.agenda) else ""
        cells["agenda"] = " ".join(map(str, state.agenda)) + more
        cells["edge"] = state.edge and f"{state.edge}: {trace.edges[state.edge]}"
    if isinstance(state, StackState | TransitionState) and state.parent != step.number - 1:
        cells["from"] = state.parent
    return cells | {"what happened": step.comment}
