"""Treebanks, trained constituency parsers and their scores."""

from pybridge.statistical.model import LexicalizedModel, PcfgModel, TreebankModel
from pybridge.statistical.scores import (
    LabelScores,
    ParsevalScores,
    SentenceScores,
    parseval_scores,
)
from pybridge.statistical.treebank import (
    bare_tree,
    is_fallback,
    read_trees,
    tagged_words,
    tree_dependencies,
    trees_from_text,
    write_trees,
)

__all__ = [
    "LabelScores",
    "LexicalizedModel",
    "ParsevalScores",
    "PcfgModel",
    "SentenceScores",
    "TreebankModel",
    "bare_tree",
    "is_fallback",
    "parseval_scores",
    "read_trees",
    "tagged_words",
    "tree_dependencies",
    "trees_from_text",
    "write_trees",
]
