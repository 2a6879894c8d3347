"""Hornparse from Python: natural-language parsers that run in SWI-Prolog.

What can be imported from here, and from ``pybridge.textbook``, is public. Prolog starts at the
first call that needs it.
"""

import importlib
from typing import TYPE_CHECKING, Any

from pybridge._core import *  # noqa: F403

# These parts are imported when a name of theirs is first used, so that commands start quickly.
if TYPE_CHECKING:
    from pybridge.dependency import *  # noqa: F403
    from pybridge.models import *  # noqa: F403
    from pybridge.pages import *  # noqa: F403
    from pybridge.statistical import *  # noqa: F403
    from pybridge.strategies import *  # noqa: F403
    from pybridge.toolbox import *  # noqa: F403

_PARTS = "_core", "strategies", "toolbox", "statistical", "dependency", "pages", "models"


def _part(name: str) -> Any:
    return importlib.import_module(f"{__name__}.{name}")


def __dir__() -> list[str]:
    return sorted(name for part in _PARTS for name in _part(part).__all__)


def __getattr__(name: str) -> Any:
    if name == "__all__":
        return __dir__()
    for part in () if name.startswith("_") else _PARTS:
        if name in _part(part).__all__:
            return getattr(_part(part), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
