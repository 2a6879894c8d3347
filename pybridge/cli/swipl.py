"""``hornparse swipl``."""

import os
import shutil

import click

from pybridge._runtime import LIBRARY, missing_prolog


@click.command("swipl", context_settings={"ignore_unknown_options": True})
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
def command(arguments: tuple[str, ...]) -> None:
    """Open SWI-Prolog with library(hornparse) loaded.

    ARGUMENTS go to swipl.
    """
    swipl = shutil.which("swipl")
    if swipl is None:
        raise missing_prolog()
    front_door = str(LIBRARY / "hornparse.pl")
    os.execv(swipl, [swipl, "-p", f"library={LIBRARY}", "-s", front_door, *arguments])
