"""What the benchmarks share."""

import gc
import os
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

Result = TypeVar("Result")


def data_file(name: str) -> Path:
    """A file in the folder of public data that ``HORNPARSE_DATA`` names."""
    folder = os.environ.get("HORNPARSE_DATA")
    if not folder:
        sys.exit("Set HORNPARSE_DATA to the folder of public data; see docs/benchmarks.md.")
    return Path(folder) / name


def suite_sentences(name: str) -> list[tuple[int, list[str]]]:
    """The counts and tokens of a suite in the public data."""
    lines = (line.partition(":") for line in data_file(name).read_text("latin-1").splitlines())
    return [(int(count), words.split()) for count, _, words in lines if count.strip().isdigit()]


def cpu_seconds(work: Callable[[], Result]) -> tuple[float, Result]:
    """The processor time that ``work`` takes in all threads, Prolog's too, and its result."""
    gc.collect()  # nobody pays for the other's garbage
    start = time.process_time()
    result = work()
    return time.process_time() - start, result


def report(what: str, ours: float, peer: float, peer_name: str = "NLTK") -> None:
    """Print two times in seconds, and how many times as fast Hornparse is."""
    print(
        f"{what:<46} Hornparse {ours:8.3f} s   {peer_name} {peer:8.3f} s   {peer / ours:7.1f}x",
        flush=True,
    )
