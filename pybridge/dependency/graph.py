"""Dependency graphs, and the treebanks that hold them."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from pybridge._calls import OUT, call, options, value
from pybridge.errors import InputError, UsageError
from pybridge.grammar import Sentence, sentence_term
from pybridge.terms import String, Term

Path = str | os.PathLike[str]


class Token(NamedTuple):
    """A word with the ten columns of CoNLL-U. ``head`` is 0 for the root, None if unknown."""

    id: int
    form: str
    lemma: str = "_"
    upos: str = "_"
    xpos: str = "_"
    feats: str = "_"
    head: int | None = None
    relation: str = "_"
    deps: str = "_"
    misc: str = "_"


class DependencyGraph:
    """A sentence in which each word has a head and a relation to it. It never changes.

    Words are numbered from 1, and the root has the head 0.

    >>> graph = DependencyGraph(["bring", "the", "meal"], [0, 3, 1], ["root", "det", "object"])
    >>> graph.pairs
    [(0, 'root'), (3, 'det'), (1, 'object')]
    >>> print(graph)
    ┌──── 1 bring  root
    │ ┌>─ 2 the    det
    └>┴── 3 meal   object
    >>> graph.is_tree, graph.is_projective
    (True, True)
    """

    __slots__ = ("_extras", "_tokens")

    def __init__(
        self,
        words: Iterable[str | Token],
        heads: Sequence[int | None] | None = None,
        relations: Sequence[str] | None = None,
        *,
        tags: Sequence[str] | None = None,
    ) -> None:
        if isinstance(words, str):
            raise UsageError(f"the words of a graph must be a list, not the text {words!r}")
        tokens = [w if isinstance(w, Token) else Token(n, w) for n, w in enumerate(words, 1)]
        columns: dict[str, Sequence[Any] | None] = {
            "head": heads,
            "relation": relations,
            "upos": tags,
        }
        for field, column in columns.items():
            if column is None:
                continue
            if len(column) != len(tokens):
                raise UsageError(f"{len(tokens)} words cannot have {len(column)} values of {field}")
            tokens = [t._replace(**{field: x}) for t, x in zip(tokens, column, strict=True)]
        self._tokens = tuple(tokens)
        self._extras: tuple[tuple[int, str], ...] = ()
        call("must_be_graph", self._to_term())

    @classmethod
    def from_text(cls, text: str) -> DependencyGraph:
        """The one sentence of a text in CoNLL-U, CoNLL-X or Malt format."""
        terms = value("read_graphs", Term("text", String(text)), OUT)
        if len(terms) != 1:
            raise InputError(f"the text has {len(terms)} sentences, not one")
        return cls._from_term(terms[0])

    @classmethod
    def from_token_list(cls, tokens: Any) -> DependencyGraph:
        """The sentence in a ``TokenList`` of the package conllu."""
        from pybridge.interop._conllu import token_list_text

        text = token_list_text(tokens)
        return cls.from_text(text) if text else cls([])

    @classmethod
    def _from_term(cls, term: Term) -> DependencyGraph:
        graph = cls.__new__(cls)
        tokens = (Token._make(token.args) for token in term.args[0])
        graph._tokens = tuple(t if type(t.head) is int else t._replace(head=None) for t in tokens)
        graph._extras = tuple(line.args for line in term.args[1])
        return graph

    def _to_term(self) -> Term:
        tokens = [Term("token", *token) for token in self._tokens]
        return Term("graph", tokens, [Term("line", *line) for line in self._extras])

    @property
    def tokens(self) -> tuple[Token, ...]:
        """The words with all their columns; not multiword tokens or empty nodes."""
        return self._tokens

    @property
    def words(self) -> list[str]:
        return [token.form for token in self._tokens]

    @property
    def tags(self) -> list[str]:
        """The column UPOS."""
        return [token.upos for token in self._tokens]

    @property
    def heads(self) -> list[int | None]:
        return [token.head for token in self._tokens]

    @property
    def relations(self) -> list[str]:
        return [token.relation for token in self._tokens]

    @property
    def pairs(self) -> list[tuple[int | None, str]]:
        """The head and the relation of each word."""
        return [(token.head, token.relation) for token in self._tokens]

    @property
    def comments(self) -> list[str]:
        """The comment lines, without their ``#``."""
        return [text[1:].strip() for _, text in self._extras if text.startswith("#")]

    @property
    def fallback(self) -> str | None:
        """If this graph only stands in for a parse, the reason."""
        marks = (text for text in self.comments if text.startswith("fallback = "))
        return next((text.removeprefix("fallback = ") for text in marks), None)

    def dependents(self, head: int) -> list[Token]:
        """The words whose head is word number ``head``; for 0, the root."""
        return [token for token in self._tokens if token.head == head]

    def _property(self, wanted: str | Term) -> list[Any] | None:
        return call("heads_property", self.heads, wanted)

    @property
    def is_projective(self) -> bool:
        """Whether no two links cross, and none passes over the root."""
        return self._property("projective") is not None

    @property
    def is_connected(self) -> bool:
        """Whether links lead from each word to every other."""
        return self._property("connected") is not None

    @property
    def is_tree(self) -> bool:
        """Whether one word is the root, and all others descend from it."""
        return self._property("tree") is not None

    @property
    def cycles(self) -> list[list[int]]:
        """The numbers of the words on each cycle, each followed by its head."""
        cycles: list[list[int]] = value("heads_property", self.heads, Term("cycles", OUT))
        return cycles

    def to_text(self) -> str:
        """A drawing in text, with an arrow from each head to its dependent."""
        return str(value("graph_art", self._to_term(), OUT))

    def _picture(
        self, kind: str, marked: Iterable[int], against: DependencyGraph | None, document: bool
    ) -> str:
        other = None if against is None else against._to_term()
        settings = options(marked=list(marked), against=other, document=document)
        return str(value("picture_text", kind, self._to_term(), settings, OUT))

    def to_svg(self, *, marked: Iterable[int] = (), against: DependencyGraph | None = None) -> str:
        """A picture for a file or a page, light or dark.

        The links to the words numbered ``marked`` stand out, and those that ``against`` lacks.
        """
        return self._picture("svg", marked, against, document=True)

    def to_latex(
        self,
        *,
        marked: Iterable[int] = (),
        against: DependencyGraph | None = None,
        document: bool = False,
    ) -> str:
        """Text for ``tikz-dependency``, or a whole ``document``. Marks are as for ``to_svg``."""
        return self._picture("latex", marked, against, document)

    def _repr_svg_(self) -> str:
        return self.to_svg()

    def to_token_list(self) -> Any:
        """A ``TokenList`` of the package conllu."""
        from pybridge.interop._conllu import token_list

        return token_list(self.to_conllu(), self.comments)

    def to_conllu(self) -> str:
        """The sentence in CoNLL-U, with the blank line that ends it."""
        return str(value("graph_conllu", self._to_term(), OUT))

    def to_brackets(self) -> str:
        """Each word's head and relation on one line, such as ``(0, root) (1, object)``."""
        return str(value("graph_brackets", self._to_term(), OUT))

    def to_dict(self) -> dict[str, Any]:
        """The ``tokens``, ``comments`` and ``fallback``, as JSON can hold them."""
        return dict(json.loads(value("result_json", self._to_term(), OUT)))

    def to_prolog(self) -> str:
        """The book's list of arcs, such as ``[d(w(root, 0), w(go, 1), root)]``."""
        return str(value("graph_term_text", self._to_term(), OUT))

    def lin_table(self) -> str:
        """Lin's table: each word with its governor, and the side on which to find it.

        ``>>`` is the second such word to the right, and ``*`` marks the root.
        """
        return str(value("lin_table", self._to_term(), OUT))

    def __str__(self) -> str:
        return self.to_text()

    def __repr__(self) -> str:
        links = (f"{t.form}/{'_' if t.head is None else t.head}" for t in self._tokens)
        return f"<DependencyGraph {' '.join(links)}>"

    def __len__(self) -> int:
        return len(self._tokens)

    def __iter__(self) -> Iterator[Token]:
        return iter(self._tokens)

    def __eq__(self, other: object) -> bool:
        """Graphs are equal if their tokens are; comments do not count."""
        return isinstance(other, DependencyGraph) and self._tokens == other._tokens

    def __hash__(self) -> int:
        return hash(self._tokens)


Treebank = Path | DependencyGraph | Iterable[Path | DependencyGraph]


def parser_input(sentence: Sentence | DependencyGraph) -> Any:
    """Text, tokens or a graph, as each dependency parser takes it in Prolog."""
    return sentence._to_term() if isinstance(sentence, DependencyGraph) else sentence_term(sentence)


def treebank_term(treebank: Treebank) -> list[Any]:
    """Paths and graphs as a list of sources for ``read_graphs/2``."""
    items = treebank if isinstance(treebank, Iterable) else [treebank]
    if isinstance(treebank, str | DependencyGraph | Term):
        items = [treebank]
    terms = []
    for item in items:
        if not isinstance(item, str | os.PathLike | DependencyGraph | Term):
            raise UsageError(f"a treebank is made of paths or graphs, not {item!r}")
        terms.append(item._to_term() if isinstance(item, DependencyGraph) else item)
    return terms


def read_graphs(source: Path | Iterable[Path]) -> list[DependencyGraph]:
    """The sentences of CoNLL-U, CoNLL-X or Malt files, of folders, or of a bundled treebank."""
    terms = value("read_graphs", treebank_term(source), OUT)
    return [DependencyGraph._from_term(term) for term in terms]


def write_graphs(path: Path, graphs: Iterable[DependencyGraph]) -> None:
    """Save ``graphs`` as CoNLL-U, gzipped if ``path`` ends in ``.gz``."""
    call("write_graphs", path, treebank_term(graphs))
