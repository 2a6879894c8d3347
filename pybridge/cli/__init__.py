"""The ``hornparse`` command. Each module here without an underscore is a subcommand."""

import io
import os
import sys
import warnings
from typing import Any, NoReturn

import click

from pybridge.cli._common import ModuleGroup, exit_status, note
from pybridge.errors import HornparseError, HornparseWarning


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


def main() -> NoReturn:
    sys.set_int_max_str_digits(0)  # counts are exact
    warnings.showwarning = _show_warning
    warnings.simplefilter("always", HornparseWarning)
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        status = hornparse.main(prog_name="hornparse", standalone_mode=False)
        sys.stdout.flush()
    except click.ClickException as error:
        error.show()
        status = 2
    except HornparseError as error:
        note(f"error: {error}")
        status = exit_status(error)
    except (click.Abort, KeyboardInterrupt):
        note("interrupted")
        status = 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 141
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        note(f"error: {error}")
        status = 2
    sys.exit(status or 0)
