"""Trees and grammars to and from NLTK."""

import math
import warnings
from typing import Any

from pybridge._calls import OUT, call, options, value, values
from pybridge.errors import HornparseWarning, RefusalError, UsageError
from pybridge.grammar import KEEP_GRAMMAR, Grammar
from pybridge.interop import optional_package
from pybridge.interop._nltk_features import category_term, nltk_category
from pybridge.rule import Rule, Word
from pybridge.terms import Term
from pybridge.tree import Tree

nltk = optional_package("nltk")


def tree_to_nltk(tree: Tree) -> Any:
    def label(node: Tree) -> Any:
        match node.category:
            case Term("features", (_, list())):
                return nltk_category(value("numbered_copy", node.category, OUT))
        return node.label

    if tree.log_probability is None:
        root = nltk.Tree(label(tree), [])
    else:
        root = nltk.ProbabilisticTree(label(tree), [], logprob=tree.log_probability / math.log(2))
    pending = [(tree, root)]
    while pending:
        ours, theirs = pending.pop()
        for child in ours:
            if isinstance(child, Tree):
                theirs.append(nltk.Tree(label(child), []))
                pending.append((child, theirs[-1]))
            else:
                theirs.append(child)
    return root


def tree_from_nltk(tree: Any) -> Tree:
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
    return Tree._from_term(root, None if log is None else log * math.log(2))


def _word(item: Any) -> str:
    if not isinstance(item, str):
        raise UsageError(f"a word must be text, not {item!r}")
    return str(item)


def grammar_to_nltk(grammar: Grammar) -> Any:
    if call("grammar_property", grammar._handle, Term("features", OUT)):
        return _feature_grammar(grammar)
    if grammar._property("kind") != "context_free":
        raise RefusalError(f"{grammar.name} is a DCG with arguments or goals, which NLTK lacks")
    productions = []
    for rule in grammar.rules:
        head = nltk.Nonterminal(rule.head)
        body = [str(x) if isinstance(x, Word) else nltk.Nonterminal(x) for x in rule.body]
        if rule.probability is None:
            productions.append(nltk.Production(head, body))
        else:
            chance = float(rule.probability)
            productions.append(nltk.ProbabilisticProduction(head, body, prob=chance))
    kind = nltk.PCFG if grammar.probabilistic else nltk.CFG
    try:
        return kind(nltk.Nonterminal(grammar.start), productions)
    except ValueError as error:
        raise RefusalError(f"NLTK does not take {grammar.name}: {error}") from error


def _feature_grammar(grammar: Grammar) -> Any:
    if grammar.probabilistic:
        message = "NLTK's feature grammars have no probabilities, so they are left out"
        warnings.warn(message, HornparseWarning, stacklevel=4)
    start, rules = values("numbered_rules", grammar._handle, OUT, OUT)
    productions = [
        nltk.Production(
            nltk_category(head),
            [item.args[0] if item.name == "word" else nltk_category(*item.args) for item in body],
        )
        for head, body, *_ in (rule.args for rule in rules)
    ]
    return nltk.grammar.FeatureGrammar(nltk_category(start), productions)


def grammar_from_nltk(grammar: Any, normalize: bool) -> Grammar:
    if not isinstance(grammar, nltk.CFG):
        kinds = "an NLTK CFG, PCFG or FeatureGrammar"
        raise UsageError(f"expected {kinds}, not {type(grammar).__name__}")
    if isinstance(grammar, nltk.grammar.FeatureGrammar):
        terms = [*map(_rule_term, grammar.productions())]
        start, settings = category_term(grammar.start()), options(normalize=normalize)
        return Grammar(value("structures_grammar", start, terms, settings, KEEP_GRAMMAR))
    rules = [
        Rule(
            str(rule.lhs()),
            [str(x) if isinstance(x, nltk.Nonterminal) else Word(_word(x)) for x in rule.rhs()],
            rule.prob() if isinstance(grammar, nltk.PCFG) else None,
        )
        for rule in grammar.productions()
    ]
    return Grammar.from_rules(rules, start=str(grammar.start()), normalize=normalize)


def _rule_term(rule: Any) -> Term:
    body = [
        Term("cat", category_term(x)) if isinstance(x, nltk.Nonterminal) else Term("word", _word(x))
        for x in rule.rhs()
    ]
    return Term("rule", category_term(rule.lhs()), body, None, "nowhere")
