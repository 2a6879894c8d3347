"""What the Python tests share."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent


def data_file(name):
    """A file of the public data, or a skip."""
    folder = os.environ.get("HORNPARSE_DATA")
    if not folder:
        pytest.skip("HORNPARSE_DATA does not name the folder of public data")
    return Path(folder) / name


def run(*command, stdin=b"", env=None, cwd=None, timeout=120):
    """A finished process, with its output as text."""
    done = subprocess.run(
        list(map(str, command)),
        input=stdin.encode() if isinstance(stdin, str) else stdin,
        capture_output=True,
        env={**os.environ, "PYTHONPATH": str(ROOT), **(env or {})},
        cwd=cwd,
        timeout=timeout,
    )
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
    return done


def hornparse(*arguments, **how):
    """Run the command line."""
    return run(sys.executable, "-m", "pybridge", *arguments, **how)


def python(code, **how):
    """Run Python code in a process of its own."""
    return run(sys.executable, "-c", code, **how)


def swipl(goal, *files, **how):
    """Run a goal with the library on the path and ``files`` consulted."""
    library = f"library={ROOT / 'prolog'}"
    return run("swipl", "-q", "-p", library, "-g", goal, "-t", "halt", *files, **how)


def lines(text):
    """A grammar whose lines are separated by semicolons."""
    return text.replace("; ", "\n")
