"""``hornparse parse`` with ``--choices``, ``--require`` and ``--forbid``."""

import json
import shlex
from typing import Any

import click

from pybridge.choices import Analysis, Choice, Constituent
from pybridge.cli._analysis import Settings
from pybridge.forest import Forest
from pybridge.terms import count_term


def check_choice_options(settings: Settings, *, grammar: bool) -> None:
    """Refuse what would else be ignored. ``grammar`` tells whether the parser is one."""
    if not grammar and (settings.choices or settings.require or settings.forbid):
        raise click.UsageError("--choices, --require and --forbid need a phrase-structure grammar")
    if settings.choices and (settings.count or settings.best or settings.trees):
        raise click.UsageError("--choices lists no trees: leave out --count, --best and --trees")
    if settings.choices and settings.format not in (None, "text", "json"):
        raise click.UsageError("--choices can be printed as text or json")


def narrowed(forest: Forest, settings: Settings) -> Forest:
    """The trees of ``forest`` that ``--require`` and ``--forbid`` leave."""
    if not (settings.require or settings.forbid):
        return forest
    return forest.narrowed(require=settings.require, forbid=settings.forbid)


def choices_output(sentence: str, forest: Forest, settings: Settings) -> str:
    """The choices of one sentence. Among many, text begins with the sentence."""
    choices = forest.choices()
    if settings.format == "json":
        fields = {"sentence": sentence, "words": forest.words, "count": count_term(forest.count)}
        return (
            json.dumps({**fields, "choices": [*map(_choice, choices)]}, ensure_ascii=False) + "\n"
        )
    if settings.many:
        return f"{sentence}\n{choices}\n\n"
    if not choices:
        return f"{choices}\n"
    example = shlex.quote(choices[0].analyses[0].name)
    return f"{choices}\n\nTo decide, add --require or --forbid, as in --require {example}\n"


def _share(part: Choice | Analysis) -> dict[str, Any]:
    return {"count": count_term(part.count), "probability": part.probability}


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
