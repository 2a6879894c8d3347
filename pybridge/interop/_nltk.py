"""NLTK's trees and grammars to and from the terms and handles that our objects hold."""

import functools
import math
import warnings
from typing import Any

from pybridge._calls import OUT, Handle, Keep, call, options, value, values
from pybridge.errors import HornparseWarning, RefusalError, UsageError
from pybridge.interop import optional_package
from pybridge.interop._nltk_features import category_term, nltk_category
from pybridge.interop._nltk_logic import has_discourse
from pybridge.terms import Term

nltk = optional_package("nltk")


def tree_to_nltk(tree: Term, log_probability: float | None) -> Any:
    discourse = has_discourse(tree)

    def label(node: Term) -> Any:
        match category := node.args[0]:
            case Term("features", (_, list())):
                return nltk_category(value("numbered_copy", category, OUT), discourse)
        return category if isinstance(category, str) else str(value("label_text", category, OUT))

    if log_probability is None:
        root = nltk.Tree(label(tree), [])
    else:
        root = nltk.ProbabilisticTree(label(tree), [], logprob=log_probability / math.log(2))
    pending = [(tree, root)]
    while pending:
        ours, theirs = pending.pop()
        for child in ours.args[1]:
            if isinstance(child, Term):
                theirs.append(nltk.Tree(label(child), []))
                pending.append((child, theirs[-1]))
            else:
                theirs.append(child)
    return root


def tree_from_nltk(tree: Any) -> tuple[Term, float | None]:
    """The tree's term, and the logarithm of its probability."""
    if not isinstance(tree, nltk.Tree):
        raise UsageError(f"expected an nltk.Tree, not {type(tree).__name__}")

    def term(node: Any) -> Term:
        label = node.label()
        if isinstance(label, nltk.featstruct.FeatDict):
            return Term("tree", value("structure_label", category_term(label), OUT), list(node))
        return Term("tree", str(label), list(node))

    root = term(tree)
    pending = [root]
    while pending:
        children = pending.pop().args[1]
        for place, child in enumerate(children):
            if isinstance(child, nltk.Tree):
                children[place] = term(child)
                pending.append(children[place])
            elif isinstance(child, tuple) and [*map(type, child)] == [str, str]:
                children[place] = Term("tree", child[1], [child[0]])  # a chunker's (word, tag)
            else:
                children[place] = _word(child)
    log = tree.logprob() if isinstance(tree, nltk.probability.ProbabilisticMixIn) else None
    return root, None if log is None else log * math.log(2)


def _word(item: Any) -> str:
    if not isinstance(item, str):
        raise UsageError(f"a word must be text, not {item!r}")
    return str(item)


def _property(grammar: Handle, name: str) -> Any:
    return value("grammar_property", grammar, Term(name, OUT))


def grammar_to_nltk(grammar: Handle) -> Any:
    name, probabilistic = _property(grammar, "name"), _property(grammar, "probabilistic") == "true"
    if call("grammar_property", grammar, Term("features", OUT)):
        return _feature_grammar(grammar, probabilistic)
    if _property(grammar, "kind") != "context_free":
        raise RefusalError(f"{name} is a DCG with arguments or goals, which NLTK lacks")
    productions = []
    for left, items, weight, _ in (rule.args for rule in value("shown_rules", grammar, OUT)):
        head = nltk.Nonterminal(left)
        body = [x.args[0] if x.name == "word" else nltk.Nonterminal(*x.args) for x in items]
        if weight == "none":
            productions.append(nltk.Production(head, body))
        else:
            productions.append(nltk.ProbabilisticProduction(head, body, prob=float(weight)))
    kind = nltk.PCFG if probabilistic else nltk.CFG
    try:
        return kind(nltk.Nonterminal(value("start_label", grammar, OUT)), productions)
    except ValueError as error:
        raise RefusalError(f"NLTK does not take {name}: {error}") from error


def _feature_grammar(grammar: Handle, probabilistic: bool) -> Any:
    if probabilistic:
        message = "NLTK's feature grammars have no probabilities, so they are left out"
        warnings.warn(message, HornparseWarning, stacklevel=4)
    start, rules = values("numbered_rules", grammar, OUT, OUT)
    category = functools.partial(nltk_category, discourse=has_discourse(rules))
    productions = [
        nltk.Production(
            category(head),
            [item.args[0] if item.name == "word" else category(*item.args) for item in body],
        )
        for head, body, *_ in (rule.args for rule in rules)
    ]
    return nltk.grammar.FeatureGrammar(category(start), productions)


def grammar_from_nltk(grammar: Any, normalize: bool, keep: Keep) -> Any:
    if not isinstance(grammar, nltk.CFG):
        kinds = "an NLTK CFG, PCFG or FeatureGrammar"
        raise UsageError(f"expected {kinds}, not {type(grammar).__name__}")
    if isinstance(grammar, nltk.grammar.FeatureGrammar):
        terms = [*map(_rule_term, grammar.productions())]
        start, settings = category_term(grammar.start()), options(normalize=normalize)
        return value("structures_grammar", start, terms, settings, keep)
    terms = [*map(_plain_rule_term, grammar.productions())]
    settings = options(start=str(grammar.start()), normalize=normalize)
    return value("statements_grammar", terms, settings, keep)


def _plain_rule_term(rule: Any) -> Term:
    body = [
        Term("cat", str(x)) if isinstance(x, nltk.Nonterminal) else Term("word", _word(x))
        for x in rule.rhs()
    ]
    chance = rule.prob() if isinstance(rule, nltk.ProbabilisticProduction) else None
    return Term("rule", str(rule.lhs()), body, chance, "nowhere")


def _rule_term(rule: Any) -> Term:
    body = [
        Term("cat", category_term(x)) if isinstance(x, nltk.Nonterminal) else Term("word", _word(x))
        for x in rule.rhs()
    ]
    return Term("rule", category_term(rule.lhs()), body, None, "nowhere")
