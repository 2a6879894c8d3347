"""``hornparse train``. Each module here without an underscore trains one kind of model."""

import click

from pybridge.cli._common import ModuleGroup


@click.group("train", cls=ModuleGroup, package=__name__)
def command() -> None:
    """Train a model on a treebank."""
