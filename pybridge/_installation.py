"""What is installed, as ``hornparse doctor`` and ``hornparse swipl`` need to know it."""

import shutil
import subprocess
import sys
from dataclasses import dataclass

from pybridge._finding_prolog import missing_prolog, program_in
from pybridge._runtime import LIBRARY
from pybridge.program import Program

__all__ = ["LIBRARY", "Prolog", "check_start", "swipl_program"]

_TRIAL = """
import sys
sys.path.insert(0, sys.argv[1])
from pybridge import HornparseError, limits
try:
    limits()
except HornparseError:
    pass
"""


@dataclass(frozen=True)
class Prolog:
    """The SWI-Prolog that runs in this process."""

    version: str
    home: str

    @classmethod
    def running(cls) -> "Prolog":
        flags = "current_prolog_flag(version, Version), current_prolog_flag(home, Home)"
        answer = Program.from_text("").once(flags) or {}
        number = answer["Version"]
        return cls(f"{number // 10000}.{number // 100 % 100}.{number % 100}", answer["Home"])

    @staticmethod
    def has_library(name: str) -> bool:
        return Program.from_text("").once("exists_source(library(Name))", Name=name) is not None


def check_start() -> None:
    """Start Prolog in another process first: with the home of another version, it aborts."""
    package = sys.modules["pybridge"].__path__[0]
    trial = [sys.executable, "-P", "-c", _TRIAL, f"{package}/.."]
    done = subprocess.run(trial, stdin=subprocess.DEVNULL, capture_output=True)
    if done.returncode:
        said = " ".join(done.stderr.decode(errors="replace").split())[:300]
        raise missing_prolog() from RuntimeError(said or f"exit status {done.returncode}")


def swipl_program() -> str | None:
    """The ``swipl`` on the PATH, or else the one beside the library that pyswip found."""
    return shutil.which("swipl") or program_in(Prolog.running().home)
