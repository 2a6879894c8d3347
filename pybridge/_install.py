"""How to get SWI-Prolog on this system. ``./run`` executes this file, so it imports little."""

import os
import shutil

_COMMANDS = {
    "apt-get": "sudo apt-get update && sudo apt-get install -y swi-prolog-nox",
    "dnf": "sudo dnf install -y pl",
    "pacman": "sudo pacman -S --noconfirm swi-prolog",
    "zypper": "sudo zypper --non-interactive install swipl",
    "brew": "brew install swi-prolog",
    "winget": "winget install SWI-Prolog.SWI-Prolog",
}
_RELEASE_FILES = {
    "/etc/debian_version": "apt-get",
    "/etc/fedora-release": "dnf",
    "/etc/arch-release": "pacman",
}


def install_command() -> str:
    """The shell command that installs SWI-Prolog here, or else its download page."""
    managers = [name for name in _COMMANDS if shutil.which(name)]
    managers += [name for path, name in _RELEASE_FILES.items() if os.path.exists(path)]
    return _COMMANDS[managers[0]] if managers else "https://www.swi-prolog.org/download/stable"


if __name__ == "__main__":
    print(install_command())
