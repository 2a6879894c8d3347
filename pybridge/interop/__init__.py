"""Conversions to and from the objects of NLTK and conllu. Neither package is required."""

import importlib
from typing import Any

from pybridge.errors import InstallationError


def optional_package(name: str) -> Any:
    """The imported package, or an error that says how to get it."""
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        if error.name != name:
            raise
        message = f"this conversion needs the package {name}: pip install {name}"
        raise _MissingPackageError(message) from None


class _MissingPackageError(InstallationError, ImportError):
    """It can be caught as either."""
