"""Trained models of every kind. ``Model.load`` finds the four classes since they are imported."""

import pybridge.dependency.collins_model
import pybridge.dependency.nivre_model
import pybridge.statistical.model  # noqa: F401
from pybridge._model import Model

__all__ = ["Model"]
