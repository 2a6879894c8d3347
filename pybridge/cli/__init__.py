"""The ``hornparse`` command. Each module here without an underscore is a subcommand."""

import errno
import io
import os
import sys
import warnings
from typing import Any, NoReturn

import click

from pybridge.cli._common import BAD_INPUT, DONE, ModuleGroup, exit_status, note
from pybridge.errors import HornparseError, HornparseWarning

_INTERRUPTED, _CLOSED_PIPE = 130, 141  # as a shell reports SIGINT and SIGPIPE


@click.group(
    cls=ModuleGroup, package=__name__, context_settings={"help_option_names": ["-h", "--help"]}
)
@click.version_option(package_name="hornparse", prog_name="hornparse")
def hornparse() -> None:
    """Parse natural language with Prolog.

    Exit status: 0 done; 1 no parse, or a suite disagrees; 2 bad input or usage; 3 a limit was
    reached.
    """


def _show_warning(message: Warning | str, *_place: Any, **_named: Any) -> None:
    note(f"warning: {message}")


def _prepare_streams() -> None:
    """Output is UTF-8 with line feeds on every system, as CoNLL-U demands."""
    for name, mode in ("stdin", "r"), ("stdout", "w"), ("stderr", "w"):
        if getattr(sys, name) is None:  # the shell has closed it
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")


def _invoke() -> int:
    """Click's own ``main`` would exit with 1 on a closed pipe. On Windows it would also take
    ``?``, ``*`` and ``%`` in a sentence for file patterns and variables.
    """
    if "_HORNPARSE_COMPLETE" in os.environ:  # the shell asks for completions
        hornparse.main(prog_name="hornparse")
    try:
        with hornparse.make_context("hornparse", sys.argv[1:]) as context:
            return int(hornparse.invoke(context) or DONE)
    except click.exceptions.Exit as leaving:
        return leaving.exit_code


def _run() -> int:
    """The status of the command, with any error said in words."""
    try:
        status = _invoke()
        sys.stdout.flush()
        return status
    except click.ClickException as error:
        error.show()
        return BAD_INPUT
    except HornparseError as error:
        note(f"error: {error}")
        return exit_status(error)
    except (click.Abort, KeyboardInterrupt):
        note("\ninterrupted" if sys.stderr.isatty() else "interrupted")  # after the ^C
        return _INTERRUPTED


def _is_closed_pipe(error: OSError) -> bool:
    """Windows calls a write to one an invalid argument."""
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
    return on_windows or isinstance(error, BrokenPipeError)


def main() -> NoReturn:
    sys.set_int_max_str_digits(0)  # counts are exact
    warnings.showwarning = _show_warning
    warnings.simplefilter("always", HornparseWarning)
    _prepare_streams()
    try:
        status = _run()
    except OSError as error:
        nowhere = os.open(os.devnull, os.O_WRONLY)
        os.dup2(nowhere, sys.stdout.fileno())  # or flushing would fail again, at the exit
        if _is_closed_pipe(error):
            os.dup2(nowhere, sys.stderr.fileno())
            status = _CLOSED_PIPE
        else:
            note(f"error: {error}")
            status = BAD_INPUT
    sys.exit(status)
