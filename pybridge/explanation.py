"""Why a sentence has no parse."""

from dataclasses import dataclass

from pybridge._calls import OUT, Handle, value
from pybridge.terms import Term

_FILE = "explanation/explanation"


@dataclass(frozen=True)
class Explanation:
    """``str()`` gives it in sentences; ``findings`` are the terms of ``forest_explanation/2``."""

    findings: tuple[Term, ...]
    sentences: tuple[str, ...]

    def __str__(self) -> str:
        return "\n".join(self.sentences)

    def __bool__(self) -> bool:
        return bool(self.findings)

    def __contains__(self, text: str) -> bool:
        return text in str(self)


def explain_forest(forest: Handle) -> Explanation:
    findings = value(_FILE, "forest_explanation", forest, OUT)
    sentences = (str(value(_FILE, "finding_text", finding, OUT)) for finding in findings)
    return Explanation(tuple(findings), tuple(sentences))
