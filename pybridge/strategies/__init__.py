"""The observable parsers, their traces and comparisons."""

__all__: list[str] = []
