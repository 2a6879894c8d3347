"""Constituency parsers trained on a treebank."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, ClassVar, Literal, Self, cast

from pybridge import _calls
from pybridge._calls import OUT, Handle, Keep, call, every, options, value, values
from pybridge.dependency.graph import DependencyGraph
from pybridge.errors import UsageError
from pybridge.grammar import KEEP_GRAMMAR, Grammar, sentence_term
from pybridge.statistical.treebank import Path, Trees, converted, trees_term
from pybridge.terms import String, Term
from pybridge.tree import Tree, scored_trees

Tokens = str | Iterable[str | tuple[str, str | None]]

_KEEP_MODEL = Keep("free_treebank_model")


def _tokens_term(sentence: Any) -> Any:
    if isinstance(sentence, Tree):
        raise UsageError("to parse the sentence of a tree, pass tagged_words(tree)")
    tokens = sentence_term(sentence)
    return tokens if isinstance(tokens, String) else list(map(_token_term, tokens))


def _token_term(token: Any) -> Any:
    if isinstance(token, tuple | list) and len(token) == 2:
        return token[0] if token[1] is None else Term("/", *token)
    return token


class TreebankModel:
    """What ``PcfgModel`` and ``LexicalizedModel`` share. Its own ``load`` opens either."""

    _kind: ClassVar[str | None] = None

    def __init__(self, handle: Handle) -> None:
        """Use ``train`` or ``load``."""
        if not isinstance(handle, Handle):
            raise UsageError(f"make a {type(self).__name__} with .train or .load")
        self._handle = handle
        self._prepared = False

    @classmethod
    def train(
        cls,
        treebank: Trees,
        *,
        plain: bool = False,
        parents: int | None = None,
        markov: int | Literal["all"] | None = None,
        splits: Iterable[str] | None = None,
        smoothing: bool | None = None,
        head_rules: Path | None = None,
    ) -> Self:
        """Train on trees, files, folders or a bundled treebank.

        In the PCFG a phrase is marked with ``parents`` ancestors and with the further ``splits``,
        and remembers ``markov`` sisters. ``smoothing`` allows rules and tags that were not seen
        just so. ``plain`` turns all this off, but for what is given, which leaves the treebank's
        own rules. ``head_rules`` is a file in place of the rules for the Penn Treebank.
        """
        if cls._kind is None:
            raise UsageError("choose PcfgModel.train or LexicalizedModel.train")
        settings = options(
            plain=plain,
            parents=parents,
            markov=markov,
            splits=splits if splits is None or isinstance(splits, str) else list(splits),
            smoothing=smoothing,
            head_rules=head_rules,
        )
        arguments = trees_term(treebank), _KEEP_MODEL, settings
        return cls(value(f"train_{cls._kind}_model", *arguments))

    @classmethod
    def load(cls, path: Path) -> Self:
        """Read a saved model. It is data: nothing in it runs."""
        return cls._read(path)

    @classmethod
    def _read(cls, source: Any) -> Self:
        classes: dict[Any, Any] = {own._kind: own for own in (PcfgModel, LexicalizedModel)}
        kinds = [cls._kind] if cls._kind else list(classes)
        kind, handle = values("read_treebank_model", source, kinds, OUT, _KEEP_MODEL)
        return cls(handle) if cls._kind else cast(Self, classes[kind](handle))

    def save(self, path: Path) -> None:
        """Write the model atomically, gzipped if ``path`` ends in ``.gz``."""
        call("save_treebank_model", path, self._handle)

    @property
    def properties(self) -> dict[str, Any]:
        """``kind``, the numbers of ``trees``, ``words`` and ``rules``, and the training options."""
        rows = every("treebank_model_property", self._handle, OUT)
        found = {term.name: term.args[0] for (term,) in rows}
        return found | {"smoothing": found["smoothing"] == "true"}

    def parse(
        self,
        sentence: Tokens,
        algorithm: str | None = None,
        *,
        beam: float | None = None,
        candidates: int | None = None,
        max_length: int | None = None,
        time_limit: float | None = None,
    ) -> Tree:
        """The best tree. A sentence that has none, or is over ``max_length``, gets a fallback.

        ``sentence`` is text, a list of words, or a list of pairs of a word and its tag.
        ``algorithm`` is ``"pruned"`` or ``"exact"``. A wider ``beam``, in natural logarithms,
        prunes less. A lexicalized model chooses among the PCFG's best ``candidates``. The
        defaults are a beam of 7, 50 candidates and 250 words.
        """
        settings = options(
            algorithm=algorithm, beam=beam, candidates=candidates, max_length=max_length
        )
        return self._analyse(_tokens_term(sentence), 1, settings, time_limit)[0][0]

    def best_trees(
        self,
        sentence: Tokens,
        count: int,
        algorithm: str | None = None,
        *,
        beam: float | None = None,
        candidates: int | None = None,
        time_limit: float | None = None,
    ) -> list[Tree]:
        """Up to ``count`` trees, the best first, and never a fallback. The rest is as in ``parse``.

        >>> model = PcfgModel.train("harbour")
        >>> first, second = model.best_trees("She saw the boat in the bay.", 2)
        >>> first.probability > second.probability
        True
        """
        settings = options(algorithm=algorithm, beam=beam, candidates=candidates)
        trees, failure = self._analyse(_tokens_term(sentence), count, settings, time_limit)
        return [] if failure else trees

    def _prepare(self) -> None:
        if not self._prepared:
            call("prepare_treebank_model", self._handle)
            self._prepared = True

    def _analyse(
        self, sentence: Any, count: int, settings: list[Term], seconds: float | None = None
    ) -> tuple[list[Tree], Any]:
        """The best trees and None, or a fallback and the reason for it."""
        self._prepare()
        with _calls.time_limit(seconds):
            found = value("treebank_analysis", self._handle, sentence, count, settings, OUT)
        if found.name == "trees":
            return scored_trees(found.args[0]), None
        return [Tree._from_term(found.args[1])], found.args[0]

    def _fallback(self, sentence: Any, settings: list[Term]) -> Tree:
        term = value("sentence_fallback", self._handle, sentence, settings, OUT)
        return Tree._from_term(term)

    def dependencies(self, tree: Tree) -> DependencyGraph:
        """As ``tree_dependencies``, with the head rules that the model was trained with."""
        return converted(tree, options(model=self._handle))

    def to_grammar(self) -> Grammar:
        """The PCFG as a ``Grammar``, with the treebank's words and no others.

        >>> grammar = PcfgModel.train("harbour", plain=True).to_grammar()
        >>> [rule.probability for rule in grammar.rules if rule.head == "PRT"]
        [1.0]
        """
        return Grammar(value("treebank_model_grammar", self._handle, KEEP_GRAMMAR))

    def __repr__(self) -> str:
        shown = "<{} of {trees:,} trees: {rules:,} rules, {words:,} words>"
        return shown.format(type(self).__name__, **self.properties)

    def __reduce__(self) -> tuple[Any, ...]:
        text = str(value("treebank_model_text", self._handle, OUT))
        return _from_text, (type(self), text)


class PcfgModel(TreebankModel):
    """A probabilistic grammar read off a treebank, with a model of unknown words.

    >>> model = PcfgModel.train("harbour")
    >>> print(model.parse("The penguin slept."))
    (TOP (S (NP (DT The) (NN penguin)) (VP (VBD slept)) (. .)))
    """

    _kind = "pcfg"


class LexicalizedModel(TreebankModel):
    """A PCFG, and a head-driven model that chooses among its best trees by their words."""

    _kind = "lexicalized"


def _from_text(model_class: type[TreebankModel], text: str) -> TreebankModel:
    return model_class._read(Term("text", String(text)))
