"""``hornparse swipl``."""

import os
import signal
import subprocess
import sys

import click

from pybridge._installation import LIBRARY, swipl_program
from pybridge.cli._guards import stop_option
from pybridge.errors import InstallationError, TimeLimitError


@click.command("swipl", context_settings={"ignore_unknown_options": True})
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
@stop_option
def command(arguments: tuple[str, ...], time_limit: float | None) -> int:
    """Open SWI-Prolog with library(hornparse) loaded.

    ARGUMENTS go to swipl.
    """
    swipl = swipl_program()
    if swipl is None:
        raise InstallationError("the program swipl was not found; put its folder on the PATH")
    line = [swipl, "-p", f"library={LIBRARY}", "-s", str(LIBRARY / "hornparse.pl"), *arguments]
    # On Windows, exec returns to the shell at once, and leaves both to read the keyboard.
    if time_limit is None and sys.platform != "win32":
        os.execv(swipl, line)
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl-C is for Prolog
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # `run` then ends it
    try:
        return subprocess.run(line, timeout=time_limit).returncode
    except subprocess.TimeoutExpired:
        raise TimeLimitError._after(time_limit) from None
