"""The public names that every use of the package needs."""

from pybridge._calls import time_limit
from pybridge._limits import limits, set_limits
from pybridge.chart import Arc, Chart
from pybridge.choices import Analysis, Choice, Choices, Constituent
from pybridge.corpus import parse_many
from pybridge.errors import (
    GrammarError,
    HornparseError,
    HornparseWarning,
    InputError,
    InstallationError,
    LimitError,
    ModelError,
    PrologError,
    RefusalError,
    TimeLimitError,
    UsageError,
)
from pybridge.explanation import Explanation
from pybridge.features import Features
from pybridge.forest import Forest
from pybridge.grammar import Grammar, algorithms
from pybridge.program import Program
from pybridge.rule import Rule, Word
from pybridge.suite import SuiteResult, run_suite
from pybridge.terms import String, Term, Variable
from pybridge.tree import Tree

__all__ = [
    "Analysis",
    "Arc",
    "Chart",
    "Choice",
    "Choices",
    "Constituent",
    "Explanation",
    "Features",
    "Forest",
    "Grammar",
    "GrammarError",
    "HornparseError",
    "HornparseWarning",
    "InputError",
    "InstallationError",
    "LimitError",
    "ModelError",
    "Program",
    "PrologError",
    "RefusalError",
    "Rule",
    "String",
    "SuiteResult",
    "Term",
    "TimeLimitError",
    "Tree",
    "UsageError",
    "Variable",
    "Word",
    "algorithms",
    "limits",
    "parse_many",
    "run_suite",
    "set_limits",
    "time_limit",
]
