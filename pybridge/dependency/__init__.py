"""Dependency parsing: with D-rules and constraints, or with a model trained on a treebank."""

from pybridge.dependency.collins_model import CollinsModel, LinkEstimate, LinkTable
from pybridge.dependency.grammar import DependencyGrammar, DependencyParses, dependency_algorithms
from pybridge.dependency.graph import DependencyGraph, Token, read_graphs, write_graphs
from pybridge.dependency.nivre_model import NivreModel
from pybridge.dependency.scores import AttachmentScores, RelationScores, attachment_scores

__all__ = [
    "AttachmentScores",
    "CollinsModel",
    "DependencyGrammar",
    "DependencyGraph",
    "DependencyParses",
    "LinkEstimate",
    "LinkTable",
    "NivreModel",
    "RelationScores",
    "Token",
    "attachment_scores",
    "dependency_algorithms",
    "read_graphs",
    "write_graphs",
]
