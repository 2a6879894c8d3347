"""The observable parsers, their traces and comparisons."""

from pybridge.strategies.comparison import Comparison, ComparisonRow, compare
from pybridge.strategies.dependency_steps import ConstraintState, Link, TransitionState
from pybridge.strategies.programs import grammar_program
from pybridge.strategies.steps import ChartState, Clause, Conflict, Edge, StackState, Step
from pybridge.strategies.tracing import DependencyTrace, Trace, oracle_trace, trace

__all__ = [
    "ChartState",
    "Clause",
    "Comparison",
    "ComparisonRow",
    "Conflict",
    "ConstraintState",
    "DependencyTrace",
    "Edge",
    "Link",
    "StackState",
    "Step",
    "Trace",
    "TransitionState",
    "compare",
    "grammar_program",
    "oracle_trace",
    "trace",
]
