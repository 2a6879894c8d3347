"""What holds for every subcommand, without a line in its own file.

* It takes ``--time-limit``, for the whole command. One that declares that option itself, to apply
  it to each sentence, keeps its own.
* The options in ``OUTPUTS`` name files to write. Each is checked before the work starts: it can be
  written, and it is none of the command's inputs.
* On Windows, where the shell leaves ``*.mrg`` as it is, patterns for treebanks are expanded.
"""

import glob
import os
import re
import stat
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from functools import wraps
from typing import Any

import click

from pybridge import time_limit
from pybridge._files import check_writable, reserved_for_output
from pybridge.errors import TimeLimitError

OUTPUTS = ("--output", "--html", "--save")

SECONDS = click.FloatRange(min=0, min_open=True)

stop_option = click.option(
    "--time-limit", type=SECONDS, metavar="SECONDS", help="Stop after this long."
)

_NO_FILE = re.compile(r"SENTENCE|SYMBOL|WORD|\[NAME\]")  # in the metavar of a parameter
_GRACE = 1.0  # seconds that a command has to end in good order, once its time is up


def guard(command: click.Command) -> None:
    """Give ``command`` all of the above. Doing so twice changes nothing."""
    work = command.callback
    if isinstance(command, click.Group) or work is None or hasattr(work, "guarded"):
        return
    timed_here = not any("--time-limit" in parameter.opts for parameter in command.params)
    if timed_here:
        stop_option(command)
    command.callback = _guarded(work, command.params, timed_here)


def _guarded(
    work: Callable[..., Any], parameters: list[click.Parameter], timed_here: bool
) -> Callable[..., Any]:
    @wraps(work)
    def run(**given: Any) -> Any:
        if sys.platform == "win32" and "treebanks" in given:
            given["treebanks"] = _expanded(given["treebanks"])
        seconds = given.pop("time_limit") if timed_here else None
        with _inputs_protected(parameters, given), _ending_after(seconds):
            return work(**given)

    vars(run)["guarded"] = True
    return run


def _expanded(patterns: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(
        path
        for pattern in patterns
        for path in ([] if os.path.exists(pattern) else sorted(glob.glob(pattern))) or [pattern]
    )


@contextmanager
def _ending_after(seconds: float | None) -> Iterator[None]:
    """``time_limit`` stops only Prolog. A timer ends a command that waits on a pipe, say."""
    if seconds is None:
        yield
        return

    def end() -> None:
        with suppress(OSError):
            os.write(2, f"error: {TimeLimitError._after(seconds)}\n".encode())
        os._exit(3)

    with time_limit(seconds):
        timer = threading.Timer(min(seconds + _GRACE, threading.TIMEOUT_MAX), end)
        timer.daemon = True
        timer.start()
        try:
            yield
        finally:
            timer.cancel()


def _inputs_protected(
    parameters: list[click.Parameter], given: dict[str, Any]
) -> AbstractContextManager[None]:
    """Refuse an output that is a named input; and in the block, one that turns out to be read.

    The second catches a file in a treebank's folder, or one that a grammar includes.
    """
    outputs: dict[str, str] = {}
    inputs: list[str] = []
    for parameter in parameters:
        held = given.get(parameter.name or "")
        listed = held if isinstance(held, tuple | list) else [held]
        paths = [os.fspath(item) for item in listed if isinstance(item, str | os.PathLike)]
        flag = next((flag for flag in parameter.opts if flag in OUTPUTS), None)
        if flag:
            outputs |= dict.fromkeys(paths, flag)
        elif _may_name_input(parameter):
            inputs += paths
    for output, flag in outputs.items():
        if output in ("", "-"):
            raise click.UsageError(f"{flag} needs the name of a file")
        check_writable(output)
        for path in inputs:
            if _same_file(path, output):
                name = "standard input" if path == "-" else f"the input {path}"
                raise click.UsageError(f"{flag} would overwrite {name}")
    # `suite --against RUN --save RUN` asks for just that: the last run gives way to this one.
    reserved = [path for path in outputs if not _same_file(given.get("against") or "", path)]
    return reserved_for_output(reserved) if reserved else nullcontext()


def _may_name_input(parameter: click.Parameter) -> bool:
    return not (
        isinstance(parameter.type, click.Choice)
        or _NO_FILE.search(parameter.metavar or parameter.human_readable_name)
        or parameter.name == "against"
    )


def _same_file(path: str, output: str) -> bool:
    """Under any name or link. Standard input counts if the shell has redirected it from there."""
    try:
        source = os.fstat(0) if path == "-" else os.stat(path)
        return stat.S_ISREG(source.st_mode) and os.path.samestat(source, os.stat(output))
    except (OSError, ValueError):
        return False
