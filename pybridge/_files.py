"""What the command line needs to know of files before it loads or saves them."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pybridge._calls import OUT, call, value


def source_kind(path: str) -> Any:
    """``"grammar"``, ``"dependency_rules"``, or ``Term("model", kind)``."""
    return value("source_kind", path, OUT)


def check_writable(path: str) -> None:
    """Raise now what saving to ``path`` would raise after the work."""
    call("check_writable", path)


@contextmanager
def reserved_for_output(paths: list[str]) -> Iterator[None]:
    """In the block, reading one of these files is an error, since it is about to be replaced."""
    call("set_outputs", paths)
    try:
        yield
    finally:
        call("set_outputs", [])
