"""The observable parsers, their traces and comparisons."""

from pybridge.draw.page import Page, comparison_page, evaluation_page, forest_page, trace_page
from pybridge.strategies.comparison import Comparison, ComparisonRow, compare
from pybridge.strategies.programs import grammar_program
from pybridge.strategies.steps import ChartState, Clause, Conflict, Edge, StackState, Step
from pybridge.strategies.tracing import Trace, trace

__all__ = [
    "ChartState",
    "Clause",
    "Comparison",
    "ComparisonRow",
    "Conflict",
    "Edge",
    "Page",
    "StackState",
    "Step",
    "Trace",
    "compare",
    "comparison_page",
    "evaluation_page",
    "forest_page",
    "grammar_program",
    "trace",
    "trace_page",
]
