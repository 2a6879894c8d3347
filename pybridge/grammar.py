"""Grammars, and parsing with them."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from pybridge import _calls
from pybridge._calls import OUT, Handle, Keep, call, every, options, value, values
from pybridge.errors import UsageError
from pybridge.forest import Forest
from pybridge.rule import Rule, Word, symbol_of
from pybridge.terms import String, Term, Variable
from pybridge.tree import Tree, label_text

Sentence = str | Iterable[str]
TaggedSentence = Iterable[str | tuple[str, str | None]]

KEEP_GRAMMAR = Keep("free_grammar")


def algorithms() -> list[str]:
    """The names of the constituency parsers, as ``Grammar.parse`` takes them."""
    return [name for (name,) in every("algorithm", OUT)]


def sentence_term(sentence: Sentence) -> String | list[str]:
    """Text, which Prolog splits, or tokens, which it takes exactly."""
    if isinstance(sentence, str):
        return String(sentence)
    if not isinstance(sentence, Iterable) or isinstance(sentence, bytes):
        raise UsageError(f"a sentence is text or a list of words, not {sentence!r}")
    return list(sentence)


def _token_term(token: Any) -> Any:
    if type(token) is not str and isinstance(token, tuple | list) and len(token) == 2:
        return token[0] if token[1] is None else Term("/", *token)
    return token


class Grammar:
    """A grammar held in Prolog, independent of all others and freed with this object.

    >>> grammar = Grammar.load("restaurant")
    >>> for tree in grammar.parse("Bring the meal."):
    ...     print(tree)
    (s (vp (verb bring) (np (det the) (noun meal))))
    """

    def __init__(self, handle: Handle) -> None:
        """Use ``load``, ``from_text`` or ``from_rules``."""
        if not isinstance(handle, Handle):
            raise UsageError("make a Grammar with Grammar.load, .from_text or .from_rules")
        self._handle = handle
        values("prepare_grammar", handle)

    @classmethod
    def load(
        cls,
        path: str | os.PathLike[str],
        *,
        start: str | None = None,
        notation: str | None = None,
        lexicon: str | os.PathLike[str] | None = None,
        normalize: bool = False,
        trust: bool = False,
    ) -> Grammar:
        """Read a grammar file, or the bundled grammar of that name.

        The content tells the notation, unless ``notation`` names it. ``lexicon`` is a second file,
        with the words. ``normalize`` scales each category's probabilities to sum to 1. ``trust``
        lets a DCG run any goal, and load files outside its own folder.
        """
        words = None if lexicon is None else os.fspath(lexicon)
        settings = options(
            start=start, notation=notation, lexicon=words, normalize=normalize, trust=trust
        )
        return cls._read(os.fspath(path), settings)

    @classmethod
    def from_text(
        cls,
        text: str,
        *,
        start: str | None = None,
        notation: str | None = None,
        lexicon: str | None = None,
        normalize: bool = False,
        trust: bool = False,
    ) -> Grammar:
        """As ``load``, from the text of a grammar and that of its ``lexicon``.

        >>> Grammar.from_text("S NP swim", lexicon="otters NP").parse("otters swim")
        <Forest of 1 tree for 'otters swim'>
        """
        words = None if lexicon is None else Term("text", String(lexicon), "<lexicon>")
        settings = options(
            start=start, notation=notation, lexicon=words, normalize=normalize, trust=trust
        )
        return cls._read(Term("text", String(text)), settings)

    @classmethod
    def _read(cls, source: object, settings: list[Term]) -> Grammar:
        return cls(value("load_grammar", source, KEEP_GRAMMAR, settings))

    @classmethod
    def from_rules(
        cls,
        rules: Iterable[Rule | Sequence[Any]],
        lexicon: Mapping[str, Iterable[str]] | None = None,
        *,
        start: str | None = None,
        normalize: bool = False,
    ) -> Grammar:
        """Build a grammar from ``Rule``s or tuples of their fields, and words by category.

        >>> Grammar.from_rules([("s", ["n", Word("hoot")])], {"n": ["owls"]}).parse("owls hoot")
        <Forest of 1 tree for 'owls hoot'>
        """
        if isinstance(rules, str | Mapping):
            raise UsageError("rules must be a list of Rules, or of pairs (head, body)")
        given = [rule if isinstance(rule, Rule) else Rule(*rule) for rule in rules]
        if any(isinstance(rule.head, Term) and rule.head.name == "features" for rule in given):
            raise UsageError("a feature grammar is built from text: use Grammar.from_text")
        for category, words in (lexicon or {}).items():
            if isinstance(words, str):
                raise UsageError(f"the words of {category} must be a list, not the text {words!r}")
            given += [Rule(category, [*map(Word, entry.split())]) for entry in words]
        terms = [Term("rule", r.head, r._items(), r.probability, "nowhere") for r in given]
        settings = options(start=start, normalize=normalize)
        return cls(value("statements_grammar", terms, settings, KEEP_GRAMMAR))

    @classmethod
    def from_nltk(cls, grammar: Any, *, normalize: bool = False) -> Grammar:
        """The same grammar as NLTK's ``CFG``, ``PCFG`` or ``FeatureGrammar``."""
        from pybridge.interop._nltk import grammar_from_nltk

        return cls(grammar_from_nltk(grammar, normalize, KEEP_GRAMMAR))

    def to_nltk(self) -> Any:
        """A ``CFG``, ``PCFG`` or ``FeatureGrammar``. A DCG with arguments or goals is refused."""
        from pybridge.interop._nltk import grammar_to_nltk

        return grammar_to_nltk(self._handle)

    def _property(self, name: str) -> Any:
        return value("grammar_property", self._handle, Term(name, OUT))

    @cached_property
    def name(self) -> str:
        """The file or bundled name that the grammar was loaded from."""
        return str(self._property("name"))

    @cached_property
    def start(self) -> str:
        """The start symbol."""
        return label_text(value("start_label", self._handle, OUT))

    @cached_property
    def notation(self) -> str | None:
        """The notation that the grammar was read in, or None if it was not read from text."""
        found = every("grammar_property", self._handle, Term("notation", OUT))
        return next((str(name) for (name,) in found), None)

    @cached_property
    def probabilistic(self) -> bool:
        """Whether the rules have probabilities. If not, a category's rules are equally likely."""
        return bool(self._property("probabilistic") == "true")

    @cached_property
    def rules(self) -> tuple[Rule, ...]:
        """All rules, those of the lexicon too, in the order they were written."""
        rules = (term.args for term in value("shown_rules", self._handle, OUT))
        return tuple(
            Rule(head, [*map(symbol_of, body)], None if weight == "none" else weight)
            for head, body, weight, _place in rules
        )

    @cached_property
    def words(self) -> frozenset[str]:
        """The words that occur in the rules."""
        return frozenset(word for (word,) in every("grammar_word", self._handle, OUT))

    def parse(
        self,
        sentence: Sentence | TaggedSentence,
        algorithm: str | None = None,
        *,
        start: str | None = None,
        gold_tags: bool | None = None,
        unknown: str | Sequence[str] | None = None,
        unified: bool | None = None,
        time_limit: float | None = None,
        **settings: Any,
    ) -> Forest:
        """All trees of ``sentence``. No parse gives an empty forest, which can explain itself.

        A list of tokens is taken exactly. Text is split at white space, and a piece that the
        lexicon lacks is tried without its punctuation and in the lexicon's letter case.

        A token may be a pair (word, tag), and with ``gold_tags`` text is tagged as in ``the/Det``.
        ``unknown`` names the categories that a word may have if the lexicon lacks it. With
        ``unified``, a node of a feature grammar also shows what the nodes above it add.

        >>> print(Grammar.load("restaurant").parse([("fetch", "verb"), "the", "meal"])[0])
        (s (vp (verb fetch) (np (det the) (noun meal))))

        ``time_limit`` holds for the parse, and again for each later question to the forest.
        ``settings`` are options of the chosen algorithm.
        """
        settings = {"algorithm": algorithm, "start": start, **settings}
        settings.update(gold_tags=gold_tags, unknown=unknown, unified=unified)
        given = sentence_term(sentence)  # type: ignore[arg-type]
        words = given if isinstance(given, String) else [*map(_token_term, given)]
        with _calls.time_limit(time_limit):
            handle, count = values(
                "counted_forest", self._handle, words, Keep(), OUT, options(**settings)
            )
        again = sentence if isinstance(sentence, str) else given  # with its tags, for pickling
        forest = Forest(self, handle, {**settings, "sentence": again, "time_limit": time_limit})
        if isinstance(count, int):
            forest.count = count  # saves a call
        return forest

    @cached_property
    def _is_prolog(self) -> bool:
        return call("grammar_property", self._handle, Term("prolog", Variable("_"))) is not None

    @cached_property
    def _start_hint(self) -> str | None:
        """A sentence that names a likelier start symbol, if this one is doubtful."""
        found = call("start_hint", self._handle, OUT)
        return str(found[0]) if found else None

    def log_probability(self, tree: Tree) -> float:
        """The natural logarithm of ``probability(tree)``."""
        if not isinstance(tree, Tree):
            raise UsageError("this needs a Tree; Tree.from_nltk converts one of NLTK's")
        term = tree._to_term()
        return float(value("tree_log_probability", self._handle, term, OUT))

    def probability(self, tree: Tree) -> float:
        """The product of the probabilities of the rules in ``tree``; 0 if one is missing."""
        return math.exp(self.log_probability(tree))

    def _repr_html_(self) -> str:
        return str(value("notebook_html", Term("rules", self._handle), OUT))

    def __repr__(self) -> str:
        return f"<Grammar {self.name}: {self._property('rules')} rules, start {self.start}>"

    def __reduce__(self) -> tuple[Any, ...]:
        rules = value("grammar_rules", self._handle, OUT)
        return _rebuild, (rules, value("grammar_options", self._handle, OUT))


def _rebuild(rules: list[Term], settings: list[Term]) -> Grammar:
    return Grammar(value("new_grammar", rules, settings, KEEP_GRAMMAR))
