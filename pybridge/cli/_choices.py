"""``hornparse parse`` with ``--choices``, ``--require`` and ``--forbid``."""

import json
import math
import shlex
from typing import Any

from pybridge.choices import Analysis, Choice, Constituent
from pybridge.forest import Forest


def narrowed(forest: Forest, required: tuple[str, ...], forbidden: tuple[str, ...]) -> Forest:
    """The trees of ``forest`` that the options leave."""
    return forest.narrowed(require=required, forbid=forbidden) if required or forbidden else forest


def choices_output(sentence: str, forest: Forest, *, as_json: bool, many: bool) -> str:
    """The choices of one sentence. Among ``many``, text begins with the sentence."""
    choices = forest.choices()
    if as_json:
        fields = {"sentence": sentence, "words": forest.words, "count": _count(forest.count)}
        return json.dumps({**fields, "choices": [*map(_choice, choices)]}, ensure_ascii=False) + "\n"
    if many:
        return f"{sentence}\n{choices}\n\n"
    if not choices:
        return f"{choices}\n"
    example = shlex.quote(choices[0].analyses[0].name)
    return f"{choices}\n\nTo decide, add --require or --forbid, as in --require {example}\n"


def _count(count: int | float) -> int | float | str:
    return "inf" if count == math.inf else count


def _share(part: Choice | Analysis) -> dict[str, Any]:
    return {"count": _count(part.count), "probability": part.probability}


def _choice(choice: Choice) -> dict[str, Any]:
    analyses = [
        {
            "name": analysis.name,
            "daughters": [
                part._asdict() if isinstance(part, Constituent) else part
                for part in analysis.daughters
            ],
            "rule": str(analysis.rule),
            "line": analysis.line,
            **_share(analysis),
        }
        for analysis in choice.analyses
    ]
    return {
        **choice.constituent._asdict(),
        "words": choice.words,
        "independent": choice.independent,
        **_share(choice),
        "analyses": analyses,
        "complete": choice.complete,
    }
