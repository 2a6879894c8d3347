"""Dependency parsing: with D-rules and constraints, or with a model trained on a treebank."""

from pybridge.dependency.collins_model import CollinsModel, LinkEstimate, LinkTable
from pybridge.dependency.grammar import DependencyGrammar, DependencyParses, dependency_algorithms
from pybridge.dependency.graph import DependencyGraph, Token, read_graphs, write_graphs
from pybridge.dependency.nivre_model import NivreModel
from pybridge.dependency.scores import AttachmentScores, RelationScores, attachment_scores
from pybridge.dependency.tracing import (
    ConstraintState,
    DependencyTrace,
    Link,
    TransitionState,
    oracle_trace,
)

__all__ = [
    "AttachmentScores",
    "CollinsModel",
    "ConstraintState",
    "DependencyGrammar",
    "DependencyGraph",
    "DependencyParses",
    "DependencyTrace",
    "Link",
    "LinkEstimate",
    "LinkTable",
    "NivreModel",
    "RelationScores",
    "Token",
    "TransitionState",
    "attachment_scores",
    "dependency_algorithms",
    "oracle_trace",
    "read_graphs",
    "write_graphs",
]
