"""Where SWI-Prolog is, in the cases that pyswip's own search gets wrong.

pyswip takes ``LIBSWIPL_PATH`` and ``SWI_HOME_DIR`` if both are set. Otherwise it asks the registry
on Windows, and nothing else; the application bundle on macOS; and then ``swipl`` on the PATH.
"""

import os
import sys

from pybridge.errors import InstallationError


def missing_prolog(reason: str = "") -> InstallationError:
    """The error for a Prolog that does not start."""
    from pybridge._install import install_command

    settings = [name for name in ("SWI_HOME_DIR", "LIBSWIPL_PATH") if os.environ.get(name)]
    if settings and not reason:
        reason = f"Check {' and '.join(settings)} in the environment. "
    return InstallationError(
        "SWI-Prolog 9.0.4 or later was not found, or did not start. "
        f"{reason}To install it: {install_command()}"
    )


def check_home() -> None:
    """Raise an error for a home folder with which Prolog would abort the whole process.

    Prolog passes over a folder that does not exist, unless pyswip hands it that one.
    """
    home = os.environ.get("SWI_HOME_DIR")
    used = home and (os.path.isdir(home) or os.environ.get("LIBSWIPL_PATH"))
    if used and not os.path.isfile(f"{home}/boot.prc"):
        raise missing_prolog(f"SWI_HOME_DIR is {home}, which has no boot.prc: mend or unset it. ")


def use_prolog_on_path() -> bool:
    """On Windows, point pyswip to a Prolog that is on the PATH but not in the registry."""
    import shutil

    program = shutil.which("swipl.exe") if sys.platform == "win32" else None
    if program is None or os.environ.get("LIBSWIPL_PATH"):
        return False
    folder = os.path.dirname(os.path.realpath(program))
    os.environ["LIBSWIPL_PATH"] = os.path.join(folder, "libswipl.dll")
    os.environ["SWI_HOME_DIR"] = os.path.dirname(folder)
    return True


def program_in(home: str) -> str | None:
    """The program ``swipl`` that belongs to a home folder, as each system lays it out."""
    import glob

    for place in "bin/swipl.exe", "bin/*/swipl", "../MacOS/swipl", "../../MacOS/swipl":
        for path in sorted(glob.glob(f"{glob.escape(home)}/{place}")):
            return os.path.normpath(path)
    return None
