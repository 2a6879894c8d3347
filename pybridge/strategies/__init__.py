"""The observable parsers, their traces and comparisons."""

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
    "StackState",
    "Step",
    "Trace",
    "compare",
    "grammar_program",
    "trace",
]
