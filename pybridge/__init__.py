"""Hornparse from Python: natural-language parsers that run in SWI-Prolog.

What can be imported from here, and from ``pybridge.textbook``, is public. Prolog starts at the
first call that needs it.
"""

import importlib
from typing import TYPE_CHECKING, Any

from pybridge._calls import time_limit
from pybridge._limits import limits, set_limits
from pybridge.chart import Arc, Chart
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
    "Arc",
    "Chart",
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

# These parts are imported when a name of theirs is first used, so that commands start quickly.
if TYPE_CHECKING:
    from pybridge.dependency import *  # noqa: F403
    from pybridge.statistical import *  # noqa: F403
    from pybridge.strategies import *  # noqa: F403
    from pybridge.toolbox import *  # noqa: F403


def __getattr__(name: str) -> Any:
    for part in (
        () if name.startswith("_") else ("strategies", "toolbox", "statistical", "dependency")
    ):
        module = importlib.import_module(f"{__name__}.{part}")
        if name in module.__all__:
            return getattr(module, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
