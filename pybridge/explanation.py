"""Why a sentence has no parse."""

from dataclasses import dataclass

from pybridge._calls import OUT, Handle, options, value
from pybridge.terms import Term


@dataclass(frozen=True)
class Explanation:
    """``str()`` gives it in sentences; ``findings`` are the terms of ``forest_explanation/2``.

    >>> from pybridge import Grammar
    >>> why = Grammar.load("restaurant").parse("bring the meel").explain()
    >>> why.unknown_words, why.repair
    ({'meel': ('meal',)}, ('bring', 'the', 'meal'))
    """

    findings: tuple[Term, ...]
    sentences: tuple[str, ...]

    def _named(self, name: str) -> list[Term]:
        return [finding for finding in self.findings if finding.name == name]

    @property
    def unknown_words(self) -> dict[str, tuple[str, ...]]:
        """The words that the grammar lacks, each with its near spellings."""
        words: dict[str, tuple[str, ...]] = {}
        for term in self._named("unknown_word"):
            words.setdefault(term.args[1], tuple(term.args[2]))
        return words

    @property
    def position(self) -> int | None:
        """The word at which parsing stopped, from 1. One past the last is the end."""
        return next((term.args[0] for term in self._named("stopped")), None)

    @property
    def repair(self) -> tuple[str, ...] | None:
        """The words of a sentence that is the fewest edits away, if one was found."""
        return next((tuple(term.args[1]) for term in self._named("repair")), None)

    def __str__(self) -> str:
        return "\n".join(self.sentences)

    def __bool__(self) -> bool:
        return bool(self.findings)

    def __contains__(self, text: str) -> bool:
        return text in str(self)


def finding_text(finding: Term) -> str:
    return str(value("finding_text", finding, OUT))


def explain_forest(forest: Handle, effort: int | None = None) -> Explanation:
    findings = value("forest_explanation", forest, OUT, options(effort=effort))
    return Explanation(tuple(findings), tuple(map(finding_text, findings)))
