"""The programs of Nugues' chapter 11, run unchanged on any grammar.

Where one would loop or miss parses, it raises ``RefusalError`` and names the rule.
"""

from pybridge.textbook._constituency import Answer, Run, StackStep, cyk, earley, shift_reduce
from pybridge.textbook._nivre import NivreAnswer, NivreRun, nivre

__all__ = [
    "Answer",
    "NivreAnswer",
    "NivreRun",
    "Run",
    "StackStep",
    "cyk",
    "earley",
    "nivre",
    "shift_reduce",
]
