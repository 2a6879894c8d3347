"""Dependency parsing."""

__all__: list[str] = []
