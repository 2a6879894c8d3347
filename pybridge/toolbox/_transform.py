"""Transformations that keep a grammar's language."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from pybridge._calls import OUT, every, options, solutions, value, values
from pybridge.grammar import KEEP_GRAMMAR, Grammar
from pybridge.tree import Tree


class GrammarSize(NamedTuple):
    """The number of rules, and of the symbols on both their sides."""

    rules: int
    symbols: int

    def __str__(self) -> str:
        return f"{self.rules:,} rule{'' if self.rules == 1 else 's'}, {self.symbols:,} symbols"


class TransformedGrammar(Grammar):
    """What ``transform_grammar`` makes: a grammar that can turn its trees into the original's."""

    def __init__(self, original: Grammar, names: tuple[str, ...], max_rules: int | None) -> None:
        """Use ``transform_grammar``."""
        settings = options(max_rules=max_rules)
        # Often it is only written out, so it is not compiled until it first parses.
        self._handle = value(
            "transform_grammar", original._handle, list(names), KEEP_GRAMMAR, settings
        )
        self.original = original
        self._recipe = (original, names, max_rules)

    def restore(self, tree: Tree) -> Iterator[Tree]:
        """The trees of ``original`` that ``tree`` stands for, lazily; cycles make them endless."""
        for (term,) in solutions("restore_tree", self._handle, tree._to_term(), OUT):
            yield Tree._from_term(term)

    def __reduce__(self) -> tuple[Any, ...]:
        return TransformedGrammar, self._recipe


def transformations() -> list[str]:
    """The names that ``transform_grammar`` takes."""
    return [name for (name,) in every("transformation", OUT)]


def transform_grammar(
    grammar: Grammar, *names: str, max_rules: int | None = None
) -> TransformedGrammar:
    """Apply transformations in turn. Every sentence stays, with its probability.

    ``max_rules`` is the most that ``paull`` may make.

    >>> changed = transform_grammar(Grammar.from_text("NP -> NP 'too' | 'me'"), "paull")
    >>> tree = changed.parse("me too")[0]
    >>> print(tree)
    (NP me (NP_tail too (NP_tail)))
    >>> print(*changed.restore(tree))
    (NP (NP me) too)
    """
    return TransformedGrammar(grammar, names, max_rules)


def grammar_size(grammar: Grammar) -> GrammarSize:
    """How large ``grammar`` is, lexicon included."""
    return GrammarSize(*values("grammar_size", grammar._handle, OUT, OUT))


def transformed_size(grammar: Grammar, *names: str) -> GrammarSize:
    """The size that ``transform_grammar`` would give, even where ``paull`` is too large to make."""
    return GrammarSize(*values("transformed_size", grammar._handle, list(names), OUT, OUT))
