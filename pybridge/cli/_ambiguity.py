"""``hornparse check --ambiguous``."""

import warnings
from dataclasses import replace
from typing import Any

from pybridge.errors import HornparseWarning
from pybridge.grammar import Grammar
from pybridge.terms import Term
from pybridge.toolbox import GrammarReport, shortest_ambiguity
from pybridge.toolbox._check import _remark


def with_ambiguity(
    report: GrammarReport, path: str, max_length: int, loading: dict[str, Any]
) -> GrammarReport:
    """``report`` with the search's outcome as its last remark: a warning if it found a sentence."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", HornparseWarning)  # making the report has given them
        grammar = Grammar.load(path, **loading)
    found = shortest_ambiguity(grammar, max_length=max_length)
    level = "warning" if found else "note"
    remark = _remark(Term("remark", level, found.subject, "nowhere"))
    return replace(report, remarks=(*report.remarks, remark))
