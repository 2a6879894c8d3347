"""Dependency parsing."""

from pybridge.dependency.graph import DependencyGraph, Token, read_graphs, write_graphs

__all__ = ["DependencyGraph", "Token", "read_graphs", "write_graphs"]
