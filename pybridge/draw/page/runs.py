"""A trace as a page takes it. ``view`` names the drawing, and decides what a step's state has."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from pybridge.draw.page.document import Data, source_name
from pybridge.errors import UsageError
from pybridge.strategies.dependency_steps import ConstraintState, Link, TransitionState
from pybridge.strategies.steps import ChartState, Clause, Edge, StackState
from pybridge.strategies.tracing import Trace

MOST_STEPS = 5000

_VIEWS = {
    StackState: "stack",
    ChartState: "chart",
    TransitionState: "transitions",
    ConstraintState: "constraints",
}


class _Numbers(dict[Any, int]):
    """Steps repeat their texts and links, so a page has each once, and steps have its number."""

    def __missing__(self, item: Any) -> int:
        self[item] = len(self)
        return self[item]

    def of(self, items: Sequence[Any]) -> list[int]:
        return [self[item] for item in items]


def traces_data(traces: Sequence[Trace]) -> Data:
    """The sentence of ``trace_page``. An algorithm that comes again gets a number."""
    runs = []
    seen: Counter[str] = Counter()
    for trace in traces:
        if not isinstance(trace, Trace):
            raise UsageError(f"expected a Trace, not {trace!r}; get one from trace")
        seen[trace.algorithm] += 1
        number = f" ({seen[trace.algorithm]})" if seen[trace.algorithm] > 1 else ""
        runs.append({**run_data(trace), "name": trace.algorithm + number})
    return {"words": traces[0].words, "runs": runs, "open": [run["name"] for run in runs]}


def missing_run(name: str, notice: str) -> Data:
    return {"name": name, "notice": notice, "steps": []}


def run_data(trace: Trace) -> Data:
    """A step is ``[action, rule, comment, clause, state]``."""
    steps = trace.steps[:MOST_STEPS]
    whole = trace.ended and len(steps) == len(trace)
    notice = "" if whole else f"The run is cut after {len(steps):,} steps; the parser goes on."
    if not steps:
        return missing_run(trace.algorithm, notice or "The parser takes no step on these words.")
    view = _VIEWS[type(steps[0].state)]
    texts, links, clauses = _Numbers(), _Numbers(), _Numbers()
    rows = [
        [*texts.of([s.action, s.rule, s.comment]), clauses[s.clause], _state(s.state, texts, links)]
        for s in steps
    ]
    return {
        "name": trace.algorithm,
        "view": "triangle" if trace.algorithm in ("cyk", "textbook-cyk") else view,
        "words": trace.words,
        "notice": notice,
        "steps": rows,
        "texts": list(texts),
        "links": [asdict(link) for link in links],
        "clauses": list(map(_clause, clauses)),
        "edges": _edges(trace) if view == "chart" else {},
    }


def _clause(clause: Clause) -> Data:
    if clause.file == "<program>":
        file = "the grammar as a program"
    else:
        file = clause.file if clause.file.startswith("prolog/") else source_name(clause.file)
    return {"place": f"{file}, line {clause.first_line}", "text": clause.text}


def _state(state: object, texts: _Numbers, links: _Numbers) -> list[Any]:
    match state:
        case StackState(stack, words, parent, _, conflicts):
            met = [f"{c.kind} conflict: {'; '.join(c.rules)}" for c in conflicts]
            return [parent, texts.of(stack), texts.of(words), texts.of(met)]
        case TransitionState(stack, buffer, arcs, parent):
            return [parent, stack, buffer, links.of(arcs)]
        case ConstraintState(candidates, removed, arcs):
            added: list[Link] = [] if arcs else [c for c in candidates if c not in links]
            return [links.of(added), links.of(removed), links.of(arcs)]
        case ChartState(edge, new, agenda, waiting):
            return [edge, [number for number in agenda if number in new], agenda, waiting]
    raise UsageError(f"a page cannot draw {state!r}")


def _edges(trace: Trace) -> dict[int, list[Any]]:
    """Only the edges that a step shows, since a long agenda has many more."""
    shown = set()
    for step in trace.steps[:MOST_STEPS]:
        assert isinstance(step.state, ChartState)
        shown |= {step.state.edge, *step.state.agenda}
    return {number: _edge(edge) for number, edge in trace.edges.items() if number in shown}


def _edge(edge: Edge) -> list[Any]:
    return [edge.text, edge.head, edge.start, edge.end, edge.complete, edge.action, edge.parents]
