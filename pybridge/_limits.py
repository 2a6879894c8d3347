"""The limits on input and work, which guard against mistakes and can be raised."""

from pybridge._calls import OUT, call, every


def limits() -> dict[str, int]:
    """The limits now in force, by name."""
    return dict(map(tuple, every("current_limit", OUT, OUT)))


def set_limits(**limits: int) -> None:
    """Change limits for the whole process, as in ``set_limits(sentence_length=50_000)``."""
    for name, limit in limits.items():
        call("set_limit", name, limit)
