"""``hornparse doctor``."""

import platform
import shutil
from collections.abc import Callable
from importlib.metadata import version

import click

from pybridge._limits import limits
from pybridge._runtime import LIBRARY, missing_prolog
from pybridge.cli._common import BAD_INPUT, DONE
from pybridge.errors import HornparseError, InstallationError
from pybridge.grammar import Grammar
from pybridge.program import Program

_LIBRARIES = ["clpfd", "memfile", "prolog_stream", "sandbox", "unicode", "zlib"]


def _executable() -> str:
    path = shutil.which("swipl")
    if path is None:
        raise missing_prolog()
    return path


def _prolog() -> str:
    flags = "current_prolog_flag(version, Version), current_prolog_flag(home, Home)"
    answer = Program.from_text("").once(flags) or {}
    number = answer["Version"]
    return f"{number // 10000}.{number // 100 % 100}.{number % 100} in {answer['Home']}"


def _libraries() -> str:
    program = Program.from_text("")
    missing = [n for n in _LIBRARIES if program.once("exists_source(library(N))", N=n) is None]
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
    "swipl": _executable,
    "SWI-Prolog": _prolog,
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
        except HornparseError as error:
            cause = f" ({error.__cause__})" if error.__cause__ else ""
            print(f"FAILED  {name:<12}{error}{cause}")
            return BAD_INPUT
    return DONE
