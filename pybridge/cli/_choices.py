"""``hornparse parse`` with ``--choices``, ``--require`` and ``--forbid``."""

import shlex

import click

from pybridge._results import json_text
from pybridge.cli._analysis import Settings
from pybridge.forest import Forest
from pybridge.terms import Term, count_term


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
        listed = Term("choices", forest.words, choices._terms)
        return json_text({**fields, "choices": listed}) + "\n"
    if settings.many:
        return f"{sentence}\n{choices}\n\n"
    if not choices:
        return f"{choices}\n"
    example = shlex.quote(choices[0].analyses[0].name)
    return f"{choices}\n\nTo decide, add --require or --forbid, as in --require {example}\n"
