"""Treebanks, trained constituency parsers and their scores."""

__all__: list[str] = []
