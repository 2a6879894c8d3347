"""The grammar writer's tools."""

from pybridge.suite import SuiteChange, load_suite_run, save_suite_run, suite_changes, suite_text
from pybridge.toolbox._ambiguity import Ambiguity, shortest_ambiguity
from pybridge.toolbox._check import GrammarReport, Remark, check_grammar
from pybridge.toolbox._generate import generate_sentences
from pybridge.toolbox._transform import (
    GrammarSize,
    TransformedGrammar,
    grammar_size,
    transform_grammar,
    transformations,
    transformed_size,
)
from pybridge.toolbox._write import grammar_text, save_grammar

__all__ = [
    "Ambiguity",
    "GrammarReport",
    "GrammarSize",
    "Remark",
    "SuiteChange",
    "TransformedGrammar",
    "check_grammar",
    "generate_sentences",
    "grammar_size",
    "grammar_text",
    "load_suite_run",
    "save_grammar",
    "save_suite_run",
    "shortest_ambiguity",
    "suite_changes",
    "suite_text",
    "transform_grammar",
    "transformations",
    "transformed_size",
]
