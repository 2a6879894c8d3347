"""Everything that Hornparse raises or warns with."""


class HornparseError(Exception):
    """The base of all errors. ``file``, ``line`` and ``column`` are None where unknown."""

    def __init__(
        self,
        message: str,
        file: str | None = None,
        line: int | None = None,
        column: int | None = None,
    ) -> None:
        super().__init__(message)
        self.file = file
        self.line = line
        self.column = column


class InputError(HornparseError):
    """A file cannot be read, understood or written."""


class GrammarError(InputError):
    """A grammar is malformed."""


class ModelError(InputError):
    """A saved model or suite run is foreign, damaged or too new."""


class UsageError(HornparseError, ValueError):
    """An argument or option makes no sense."""


class RefusalError(HornparseError):
    """An algorithm would loop or go wrong on this grammar. The message names the rule."""


class LimitError(HornparseError):
    """A limit on size, memory or steps was reached. The process stays usable."""


class TimeLimitError(LimitError):
    """The time limit was reached."""

    @classmethod
    def _after(cls, seconds: float | None) -> "TimeLimitError":
        return cls(f"stopped at the time limit of {seconds:g} s")


class PrologError(HornparseError):
    """A Prolog goal raised an error of its own."""


class InstallationError(HornparseError):
    """SWI-Prolog is missing or cannot be started."""


class HornparseWarning(UserWarning):
    """Something in the input was passed over."""
