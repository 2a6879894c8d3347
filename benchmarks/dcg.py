"""An argument that records the tree, beside the same grammar without it."""

from functools import partial

from benchmarks.measure import cpu_seconds, report
from pybridge import Grammar

_PLAIN = "np --> n.\nnp --> np, pp.\npp --> [of], np.\nn --> [x]."
_TREE = """
np(np(N)) --> n(N).
np(np(A, B)) --> np(A), pp(B).
pp(pp(of, A)) --> [of], np(A).
n(n(x)) --> [x].
"""
_AGREEMENT = """
NP[NUM=?n{0}] -> NP[NUM=?n{1}] 'of' NP[NUM=sg{2}]
NP[NUM=sg{3}] -> 'x'
"""
_NO_MEANING = _AGREEMENT.format("", "", "", "")
_MEANING = _AGREEMENT.format(", SEM=<of(?a,?b)>", ", SEM=?a", ", SEM=?b", ", SEM=<it>")
_SENTENCE = "x" + " of x" * 20
_REPEATS = 50


def _work(grammar: Grammar, with_tree: bool) -> None:
    for _ in range(_REPEATS):
        forest = grammar.parse(_SENTENCE)
        assert forest.count == 6_564_120_420
        assert not with_tree or len(forest[0].leaves()) == 41


def _seconds(text: str, with_tree: bool) -> float:
    work = partial(_work, Grammar.from_text(text), with_tree)
    work()
    return cpu_seconds(work)[0]


def main() -> None:
    print(f"Twenty prepositional phrases, {_REPEATS} times")
    for name, rich, poor in ("tree argument", _TREE, _PLAIN), ("SEM", _MEANING, _NO_MEANING):
        for what, with_tree in ("count", False), ("count and first tree", True):
            times = (_seconds(text, with_tree) for text in (rich, poor))
            report(f"{name}: {what}", next(times), next(times), "without")


if __name__ == "__main__":
    main()
