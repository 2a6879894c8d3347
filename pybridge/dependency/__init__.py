"""Dependency parsing."""

from pybridge.dependency.graph import DependencyGraph, Token, read_graphs, write_graphs
from pybridge.dependency.scores import AttachmentScores, RelationScores, attachment_scores

__all__ = [
    "AttachmentScores",
    "DependencyGraph",
    "RelationScores",
    "Token",
    "attachment_scores",
    "read_graphs",
    "write_graphs",
]
