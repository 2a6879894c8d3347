"""All the trees of one sentence."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any, overload

from pybridge._calls import OUT, Handle, Keep, call, options, time_limit, value, values
from pybridge.chart import Arc, Chart
from pybridge.choices import Choices, Constraint, choices_from_terms, constraint_term
from pybridge.explanation import Explanation, explain_forest
from pybridge.terms import Term, count_value
from pybridge.tree import Tree, label_text, scored_trees

if TYPE_CHECKING:
    from pybridge.grammar import Grammar


class Forest:
    """The trees of a sentence, packed. They stay in Prolog until they are asked for.

    Iterating gives them in a stable order, the smallest first if there are infinitely many.
    There is no ``len()``, because ``count`` can be past 64 bits or infinite.
    """

    _constraints: tuple[Term, ...] = ()

    def __init__(self, grammar: Grammar, handle: Handle, settings: dict[str, Any]) -> None:
        self.grammar = grammar
        self._handle = handle
        self._settings = settings

    def _ask(self, predicate: str, *arguments: Any) -> Any:
        with time_limit(self._settings["time_limit"]):
            return value(predicate, self._handle, *arguments)

    def _property(self, name: str) -> Any:
        return self._ask("forest_property", Term(name, OUT))

    @cached_property
    def words(self) -> tuple[str, ...]:
        """The tokens that were parsed."""
        return tuple(self._property("words"))

    @cached_property
    def algorithm(self) -> str:
        return str(self._property("algorithm"))

    @cached_property
    def count(self) -> int | float:
        """The exact number of distinct trees, or ``math.inf``."""
        count = self._ask("forest_count", OUT)
        return count_value(count)

    @cached_property
    def chart(self) -> Chart:
        """The arcs that the algorithm built, whether or not they led to a tree."""
        arcs = self._ask("forest_chart", OUT)
        return Chart(map(Arc._from_term, arcs), self.words)

    def explain(self) -> Explanation:
        """Why there is no tree. The explanation is empty if there is one."""
        with time_limit(self._settings["time_limit"]):
            return explain_forest(self._handle)

    def best(self) -> Tree | None:
        """The most probable tree, with its ``probability``, or None if there is no tree."""
        with time_limit(self._settings["time_limit"]):
            found = call("forest_best", self._handle, OUT, OUT)
        return None if found is None else Tree._from_term(*found)

    def ranked(self) -> Iterator[Tree]:
        """The trees, lazily, from the most probable down."""
        done, batch = 0, 1
        while True:
            pairs = self._ask("forest_ranked_trees", done, batch, OUT)
            yield from scored_trees(pairs)
            if len(pairs) < batch:
                return
            done += batch
            batch = max(16, 3 * done)  # each batch searches anew

    @cached_property
    def log_probability(self) -> float:
        """The natural logarithm of ``probability``, which does not underflow."""
        return float(self._ask("forest_log_probability", OUT))

    @property
    def probability(self) -> float:
        """The probability of the sentence: the sum over all its trees."""
        return math.exp(self.log_probability)

    def posteriors(self) -> dict[tuple[str, int, int], float]:
        """For each ``(label, start, end)``, the chance that the sentence's tree has it."""
        found = (term.args for term in self._ask("forest_posteriors", OUT))
        return {(label_text(label), start, end): chance for start, end, label, chance in found}

    def sample(self, count: int = 1, *, seed: int | None = None) -> list[Tree]:
        """``count`` trees, each drawn with its probability given the words."""
        return scored_trees(self._ask("forest_samples", count, seed, OUT))

    def choices(self, *, dependent: int | None = None, analyses: int | None = None) -> Choices:
        """Where the sentence is ambiguous: the constituents for which analyses compete.

        First come all choices that every tree faces, and then up to ``dependent`` others, 5 by
        default. Each lists up to ``analyses`` of its analyses, 6 by default.
        """
        settings = options(dependent=dependent, analyses=analyses)
        with time_limit(self._settings["time_limit"]):
            terms, text = values("listed_choices", self._handle, settings, OUT, OUT)
        return choices_from_terms(terms, text, self.words)

    def require(self, *constraints: Constraint) -> Forest:
        """The forest of the trees that have all of these constituents or analyses.

        Each is text such as ``"np:1-6"`` or ``"np:the meal"``, a tuple ``(label, start, end)``
        whose label may be None for any, or an ``Analysis`` from ``choices()``.
        """
        return self.narrowed(require=constraints)

    def forbid(self, *constraints: Constraint) -> Forest:
        """The forest of the trees that have none of these. They are as for ``require``."""
        return self.narrowed(forbid=constraints)

    def narrowed(
        self, *, require: Iterable[Constraint] = (), forbid: Iterable[Constraint] = ()
    ) -> Forest:
        """``require`` and ``forbid`` in one step."""
        return self._constrained(
            Term(kind, constraint_term(constraint))
            for kind, given in (("require", require), ("forbid", forbid))
            for constraint in ([given] if isinstance(given, str) else given)
        )

    def _constrained(self, constraints: Iterable[Term]) -> Forest:
        terms = list(constraints)
        forest = Forest(self.grammar, self._ask("forest_narrowed", terms, Keep()), self._settings)
        forest._constraints = (*self._constraints, *terms)
        return forest

    def _trees(self, skip: int, most: int) -> list[Tree]:
        terms = self._ask("forest_trees", skip, most, OUT)
        return [Tree._from_term(term) for term in terms]

    def __iter__(self) -> Iterator[Tree]:
        done, batch = 0, 1
        while done < self.count:
            yield from self._trees(done, batch)
            done += batch
            # An infinite forest is searched anew for each batch, so its batches keep growing.
            batch = batch * 2 if self.count == math.inf else min(batch * 2, 256)

    @overload
    def __getitem__(self, index: int) -> Tree: ...

    @overload
    def __getitem__(self, index: slice) -> list[Tree]: ...

    def __getitem__(self, index: int | slice) -> Tree | list[Tree]:
        if isinstance(index, slice):
            if self.count == math.inf:
                return list(itertools.islice(self, index.start, index.stop, index.step))
            return [self[place] for place in range(int(self.count))[index]]
        place = index + self.count if index < 0 else index
        if not 0 <= place < self.count:
            raise IndexError(f"the forest has no tree {index}")
        return self._trees(int(place), 1)[0]

    def bindings(self) -> Iterator[str]:
        """The start symbol as each tree leaves it, as Prolog's top level would print it.

        >>> from pybridge import Grammar
        >>> text = ":- op(500, xfy, &).\\ns(owl(X) & hoots(X)) --> [it, hoots]."
        >>> list(Grammar.from_text(text).parse("it hoots").bindings())
        ['s(owl(_A)&hoots(_A))']
        """
        return map(self._binding, self)

    def _binding(self, tree: Tree) -> str:
        return str(value("binding_text", self.grammar._handle, tree._category, OUT))

    def _drawing(self, tree: Tree) -> Tree:
        """What a picture shows of one of the trees: a DCG's own tree, if it builds one."""
        if not self.grammar._is_prolog:
            return tree
        return Tree._from_term(
            self._ask("forest_drawing", tree._to_term(), OUT), tree.log_probability
        )

    def __bool__(self) -> bool:
        return self.count > 0

    def _repr_html_(self) -> str:
        with time_limit(self._settings["time_limit"]):
            return str(value("notebook_html", Term("outcome", self._handle), OUT))

    def __repr__(self) -> str:
        trees = "1 tree" if self.count == 1 else f"{self.count} trees"
        return f"<Forest of {trees} for {' '.join(self.words)!r}>"

    def __reduce__(self) -> tuple[Any, ...]:
        # Parsing again is quicker than carrying the forest.
        return _parse_again, (self.grammar, self.words, self._settings, self._constraints)


def _parse_again(
    grammar: Grammar,
    words: tuple[str, ...],
    settings: dict[str, Any],
    constraints: tuple[Term, ...] = (),
) -> Forest:
    forest = grammar.parse(**{"sentence": words, **settings})
    return forest._constrained(constraints) if constraints else forest
