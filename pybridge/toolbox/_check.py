"""What a grammar writer should know about a grammar."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field

from pybridge._calls import OUT, options, value
from pybridge.errors import UsageError
from pybridge.explanation import finding_text
from pybridge.grammar import Grammar
from pybridge.terms import Term


@dataclass(frozen=True)
class Remark:
    """One finding, at the ``level`` ``"warning"`` or ``"note"``.

    ``kind`` is ``class``, ``notation``, ``doubt``, ``no_lexicon``, ``left_recursion``, ``cycle``,
    ``backbone_cycle``, ``empty``, ``undefined``, ``unproductive``, ``unreachable`` or
    ``unmatched``. ``subject`` is its term in Prolog.
    """

    level: str
    kind: str
    line: int | None
    text: str
    subject: Term = field(repr=False)
    _term: Term | None = field(default=None, repr=False, compare=False)

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class GrammarReport:
    """The remarks on a grammar: its class, and then the others in the order of their lines."""

    remarks: tuple[Remark, ...]
    reading: Remark | None = None
    """Which notation the file has, and what was taken as its words and its start symbol."""

    @property
    def grammar_class(self) -> str:
        """``regular``, ``context-free``, ``context-sensitive``, ``unrestricted``, ``unification``.

        The class goes by the form of the rules.
        """
        found = self.remarks[0].subject.args[0]
        return str(found.name if isinstance(found, Term) else found).replace("_", "-")

    @property
    def warnings(self) -> tuple[Remark, ...]:
        """The remarks that point to a mistake."""
        return tuple(remark for remark in self.remarks if remark.level == "warning")

    def __iter__(self) -> Iterator[Remark]:
        return iter(self.remarks)

    def __str__(self) -> str:
        return "\n".join(str(remark) for remark in (self.reading, *self.remarks) if remark)


def _remark(term: Term) -> Remark:
    level, subject, place = term.args
    line = place.args[1] if isinstance(place, Term) and len(place.args) > 1 else None
    return Remark(level, subject.name, line, finding_text(term), subject, term)


def check_grammar(
    grammar: Grammar | str | os.PathLike[str],
    *,
    start: str | None = None,
    notation: str | None = None,
    lexicon: str | os.PathLike[str] | None = None,
    normalize: bool = False,
    trust: bool = False,
) -> GrammarReport:
    """Classify a grammar, and find its loops and its useless symbols.

    A path is read as by ``Grammar.load``, and may have rules with longer left sides.

    >>> report = check_grammar(Grammar.from_text("S -> Nuon 'hoot'\\nNoun -> 'owls'"))
    >>> print(report.warnings[0])
    <text>:1:1: warning: Nuon is undefined: it has no rule; did you mean Noun?
    """
    if isinstance(grammar, Grammar) and (start or notation or lexicon or normalize or trust):
        raise UsageError("the options of loading are for a path; this grammar is loaded")
    source = grammar._handle if isinstance(grammar, Grammar) else os.fspath(grammar)
    words = None if lexicon is None else os.fspath(lexicon)
    settings = options(
        start=start, notation=notation, lexicon=words, normalize=normalize, trust=trust
    )
    remarks = [*map(_remark, value("check_grammar", source, OUT, settings + options(reading=True)))]
    reading = next((remark for remark in remarks if remark.kind == "notation"), None)
    return GrammarReport(tuple(remark for remark in remarks if remark is not reading), reading)
