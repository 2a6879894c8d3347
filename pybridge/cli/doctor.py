"""``hornparse doctor``."""

import platform
from collections.abc import Callable
from importlib.metadata import version

import click

from pybridge import Grammar, HornparseError, InstallationError, TimeLimitError, limits
from pybridge._installation import LIBRARY, Prolog, check_start, swipl_program
from pybridge.cli._common import BAD_INPUT, DONE

_LIBRARIES = ["clpfd", "memfile", "prolog_stream", "sandbox", "unicode", "zlib"]


def _prolog() -> str:
    check_start()
    prolog = Prolog.running()
    return f"{prolog.version} in {prolog.home}"


def _program() -> str:
    return swipl_program() or "not on the PATH; only `hornparse swipl` needs it"


def _libraries() -> str:
    missing = [name for name in _LIBRARIES if not Prolog.has_library(name)]
    if missing:
        raise InstallationError(f"{', '.join(missing)} missing; install SWI-Prolog's full package")
    return ", ".join(_LIBRARIES)


def _trial() -> str:
    count = Grammar.load("restaurant").parse("Bring the meal of the day.").count
    if count != 2:
        raise InstallationError(f"found {count} trees for a sentence that has 2")
    return "2 trees, as expected"


_CHECKS: dict[str, Callable[[], str]] = {
    "Python": platform.python_version,
    "Hornparse": lambda: f"{version('hornparse')} in {LIBRARY}",
    "pyswip": lambda: version("pyswip"),
    "SWI-Prolog": _prolog,
    "swipl": _program,
    "libraries": _libraries,
    "trial parse": _trial,
    "limits": lambda: ", ".join(f"{name}={limit}" for name, limit in limits().items()),
}


@click.command("doctor")
def command() -> int:
    """Check the installation, and say how to mend it."""
    for name, check in _CHECKS.items():
        try:
            print(f"ok      {name:<12}{check()}")
        except TimeLimitError:
            raise
        except HornparseError as error:
            cause = f" ({error.__cause__})" if error.__cause__ else ""
            print(f"FAILED  {name:<12}{error}{cause}")
            return BAD_INPUT
    return DONE
