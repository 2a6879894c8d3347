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
_NUMBER = "np(N) --> n(N).\nnp(N) --> np(N), pp.\npp --> [of], np(_).\nn(sg) --> [x]."
_REPEATS = 20


def _count_and_first_tree(grammar: Grammar) -> None:
    for _ in range(_REPEATS):
        forest = grammar.parse("x" + " of x" * 20)
        assert forest.count == 6_564_120_420
        assert len(forest[0].leaves()) == 41


def _seconds(text: str) -> float:
    work = partial(_count_and_first_tree, Grammar.from_text(text))
    work()
    return cpu_seconds(work)[0] / _REPEATS


def main() -> None:
    tree = _seconds(_TREE)
    report("20 PPs, tree argument: count and first tree", tree, _seconds(_NUMBER), "number only")
    report("the same, beside the context-free parser", tree, _seconds(_PLAIN), "no argument")
    report("20 PPs, SEM: count and first tree", _seconds(_MEANING), _seconds(_NO_MEANING), "no SEM")


if __name__ == "__main__":
    main()
