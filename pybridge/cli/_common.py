"""What the subcommands share. A subcommand returns its exit status, or None for 0."""

import importlib
import pkgutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

import click

from pybridge import set_limits
from pybridge._calls import ProgressCallback, reporting
from pybridge.cli._guards import SECONDS, guard
from pybridge.errors import HornparseError, LimitError

Command = TypeVar("Command", bound=Callable[..., Any])

DONE, NO_PARSE, BAD_INPUT, LIMIT_REACHED = range(4)


def exit_status(error: HornparseError) -> int:
    return LIMIT_REACHED if isinstance(error, LimitError) else BAD_INPUT


def note(text: str) -> None:
    """Say something on standard error, after the results so far."""
    sys.stdout.flush()
    print(text, file=sys.stderr)


def hint_at_start(hint: str | None, given: str | None) -> None:
    """Pass on the ``hint`` of a grammar whose start symbol is doubtful, unless one was given."""
    if hint and given is None:
        note(hint)


class ModuleGroup(click.Group):
    """Its commands are the ``command`` of each public module in a package, imported on demand."""

    def __init__(self, *arguments: Any, package: str, **named: Any) -> None:
        super().__init__(*arguments, **named)
        self._package = package

    def list_commands(self, ctx: click.Context) -> list[str]:
        modules = pkgutil.iter_modules(sys.modules[self._package].__path__)
        return sorted(module.name for module in modules if not module.name.startswith("_"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = importlib.import_module(f"{self._package}.{cmd_name}").command
        guard(command)
        return command


def _set_limits(_context: click.Context, _option: click.Parameter, given: tuple[str, ...]) -> None:
    for setting in given:
        name, _, number = setting.partition("=")
        if not number.isdecimal():
            raise click.BadParameter(f"expected NAME=NUMBER, not {setting!r}")
        set_limits(**{name.replace("-", "_"): int(number)})


limit_option = click.option(
    "--limit",
    metavar="NAME=N",
    multiple=True,
    callback=_set_limits,
    expose_value=False,
    help="Change a limit; `hornparse doctor` lists them.",
)

# For a command that applies the limit to each sentence. Any other gets the option from `guard`.
time_limit_option = click.option(
    "--time-limit",
    type=SECONDS,
    metavar="SECONDS",
    help="Give up on a sentence after this long.",
)


def grammar_options(command: Command) -> Command:
    """Add the options of ``Grammar.load``, which arrive under its names, and ``--limit``."""
    for option in (
        limit_option,
        click.option("--trust", is_flag=True, help="Run a DCG's goals even if they are unsafe."),
        click.option("--normalize", is_flag=True, help="Scale probabilities to sum to 1."),
        click.option("--lexicon", metavar="FILE", help="Read the grammar's words from this file."),
        click.option("--notation", metavar="NAME", help="Read the grammar in this notation."),
        click.option("--start", metavar="SYMBOL", help="Use this start symbol."),
    ):
        command = option(command)
    return command


@contextmanager
def progress_display() -> Iterator[ProgressCallback]:
    """Show what ``progress/3`` reports in the block, and what is passed to the result.

    A terminal gets bars. Anything else gets a line for each finished task. A total of 0 means
    that it is not known.
    """
    if not sys.stderr.isatty():

        def log(task: str, done: int, total: int) -> None:
            if done == total:
                note(f"{task}: {done:,} done")

        with reporting(log):
            yield log
        return

    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress, TaskID

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    tasks: dict[str, TaskID] = {}
    with Progress(*columns, console=Console(stderr=True), redirect_stdout=False) as bars:

        def draw(task: str, done: int, total: int) -> None:
            if task not in tasks:
                tasks[task] = bars.add_task(task)
            bars.update(tasks[task], completed=done, total=total or None)

        with reporting(draw):
            yield draw
