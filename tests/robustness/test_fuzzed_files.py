"""Damaged files give a result or an error that names the file: no traceback and no hang."""

import gzip
import random
import warnings

import pytest
from support import ROOT

import pybridge
from pybridge import Grammar, HornparseWarning, InputError, LimitError, RefusalError, time_limit

BUNDLED = ROOT / "prolog" / "bundled"
JUNK = [
    *(bytes([code]) for code in b"()[]{}<>|'\"\\#%.,;:=?+-/_ \t\n\r0"),
    *(text.encode() for text in ["->", "-->", "→", "ε", "“", "1e999", "9" * 30, "\ufeff", "😀"]),
    *(b"\0", b"\xff", b"\xc3", b"\x1f\x8b", b":- ", b"/*", b"0'", b"{|x||y|}", b"_{a:1}", b"()"),
]
FEATURES = rb"""%start S
S[SEM=<?s(?v)>, A=(1)[N=?n], B->(1)] -> NP[N=?n, SEM=?s] VP[+F, N=?n, SEM=?v]/?x
NP[N=sg, SEM=<\P.all x.(owl(x) -> P(x))>, J=(a + ?b), K={a, 2}] -> 'he'
VP[SEM=<\x.sleep(x)>, L=[a, 'b c']]/NP -> "slept" | 'ran'
"""
DCG = b"""s(T) --> np(N), vp(N), {T = t(N)}.
np(sg) --> [he] | "the owl" ; [W], {noun(W)}.
vp(_) --> [slept], [].
noun(X) :- member(X, [owl, mouse]).
"""
FACTS = b"rule(s, [np, [slept]], 1).\nword(np, [he], 0.5).\nword(np, [the, owl], 0.5).\nstart(s).\n"
NOTATIONS = {
    "bare words": "S\n# a comment\nS -> NP VP\nNP -> he | the, a\n  | NP and NP\nVP -> slept\n",
    "letters": "S -> aSb | AB\nA -> a | ε\nB -> (B) | b\n",
    "book": "S -> (Adv) NP+ {VP, S}\nNP -> 'the'* 'he' [Adv]\nVP -> 'slept'\nAdv -> 'by and by'\n",
    "bnf": '<s> ::= <noun phrase> { "not" } slept\n<noun phrase> ::= ( he | she )+\n  | <s>\n',
    "columns": "ROOT NP slept .\nROOT NP slept\nNP _he\n",
    "weight first": "1\tROOT\tNP slept  # odds\n3\tNP\the\n0.5\tNP\tshe\n",
    "weight last": "S ; 1.0\nS -> NP S|<V> ; 1.0\nS|<V> -> slept ; 1.0\nNP -> he ; 0.75 | it ; 0.25\n",
    "logarithms": "S NP VP 0.0\nNP he -0.6931\nNP she -0.6931\nVP slept 0\n",
    "counts": "2 NONTERMINAL S\n2 BINARYRULE S NP VP\n2 UNARYRULE NP he\n2 UNARYRULE VP slept\n",
    "discourse": "S[M=<DRS([x],[he(x)]) + ?p>] -> 'he' V[M=?p]\nV[M=<([y],[-([],[f(@x)])])>] -> 'slept'\n",
}


def lexicon(path):
    (path.parent / "rules").write_text("S -> NP VP")
    Grammar.load(path.parent / "rules", lexicon=path).parse("he slept")


def grammar(path):
    Grammar.load(path).parse("he slept").explain()


def suite(path):
    pybridge.run_suite(Grammar.load("restaurant"), path)


def saved(pattern):
    (path,) = (ROOT / "tests").glob(pattern)
    return gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()


def using(kind):
    return lambda path: getattr(pybridge, kind).load(path).parse("he brought the meal")


TREES = b"( (S (NP-SBJ (PRP He))\n    (VP (VBD slept) (NP (-NONE- *))) (. .)) )\n(S (NN x))\n"
CONLLU = b"".join(
    line.replace(b" ", b"\t") + b"\n"
    for line in [
        b"#text=ab",
        b"1-2 ab _ _ _ _ _ _ _ _",
        b"1 a a X x F=1 2 dep _ _",
        b"2 b b X x _ 0 root _ _",
        b"2.1 c _ _ _ _ _ _ _ _",
        b"",
    ]
)
READERS = {
    "trees": (lambda path: pybridge.read_trees(path), TREES),
    "conllu": (lambda path: pybridge.read_graphs(path), CONLLU),
    "drules": (using("DependencyGrammar"), (BUNDLED / "restaurant-constraints.pl").read_bytes()),
    "treebank model": (using("TreebankModel"), saved("*/orders-version-1.model")),
    "nivre model": (using("NivreModel"), saved("*/nivre-1*")),
    "collins model": (using("CollinsModel"), saved("*/collins-1*")),
    "arrows": (grammar, (BUNDLED / "restaurant.pcfg").read_bytes()),
    "features": (grammar, FEATURES),
    "dcg": (grammar, DCG),
    "facts": (grammar, FACTS),
    **{name: (grammar, text.encode()) for name, text in NOTATIONS.items()},
    "lexicon by category": (lexicon, b"NP he 0.5\nNP the owl 0.5\nVP slept 1\n"),
    "lexicon by word": (lexicon, b"he\tNP 3\nslept\tVP 2\tNP 1\n"),
    "suite": (suite, b"# comment\n1 : he slept\n\ninf: bring\n0 : the\n"),
}


def damaged(data, chance):
    for _ in range(chance.randint(1, 3)):
        start = chance.randrange(len(data) + 1)
        end = start + chance.choice([0, 0, 1, 1, 5, 40, len(data)])
        data = (
            data[:start]
            + chance.choice([b"", chance.choice(JUNK), data[start:end] * 2])
            + data[end:]
        )
    return data


@pytest.mark.parametrize("kind", READERS)
def test_a_result_or_a_located_error(kind, tmp_path):
    read, sample = READERS[kind]
    path, chance, refused = tmp_path / "damaged", random.Random(kind), 0
    path.write_bytes(sample)
    read(path)
    rounds = 100 if kind in NOTATIONS or read is lexicon else 300 if len(sample) < 5000 else 40
    for _ in range(rounds):
        path.write_bytes(data := damaged(sample, chance))
        try:
            with (
                warnings.catch_warnings(action="ignore", category=HornparseWarning),
                time_limit(60),
            ):
                read(path)
        except (InputError, LimitError, RefusalError) as error:
            refused += 1
            place = error.file
        except Exception as error:
            pytest.fail(f"{error!r} on {data!r}")
        else:
            continue
        assert place == str(path), data
    assert 0 < refused <= rounds


@pytest.mark.parametrize(
    ("before", "opening", "closing", "after"),
    [("s(", "f(", ")", ") --> [x]."), ("S[A=", "[B=", "]", "] -> 'x'")],
)
def test_nesting_is_limited(before, opening, closing, after):
    def nested(depth):
        return Grammar.from_text(f"{before}{opening * depth}a{closing * depth}{after}")

    assert len(str(nested(5000).parse("x")[0])) > 15_000
    with pytest.raises(LimitError, match=r"<text>:1.* nested"):
        nested(100_000)
