"""The processes behind ``--jobs``: how they start, fail and end."""

import os
import signal
import subprocess
import sys
import time

import psutil
import pytest
from support import run

SCRIPT = """
import os, sys, time
from dataclasses import dataclass
from pybridge import Grammar, parse_many

@dataclass
class Found:
    count: int
    helper: bool

def extract(forest):
    helper = __name__ != "__main__"
    if helper:
        print("noise")
        open("helped", "w").close()
        if sys.argv[1] == "dies": os._exit(1)
    while not os.path.exists("helped"): time.sleep(0.02)
    return Found(forest.count, helper)

if __name__ == "__main__":
    grammar = Grammar.from_text("N -> N N | 'x'")
    found = list(parse_many(grammar, ["x", "x x x"] * 9, jobs=2, extract=extract))
    assert {type(item) for item in found} == {Found}
    print([item.count for item in found] == [1, 2] * 9, any(item.helper for item in found))
"""


@pytest.mark.parametrize(("fate", "helped"), [("lives", True), ("dies", False)])
def test_a_helper_knows_the_script_and_its_loss_costs_no_result(tmp_path, fate, helped):
    (tmp_path / "script.py").write_text(SCRIPT)
    done = run(sys.executable, "script.py", fate, cwd=tmp_path)
    assert done.stdout == f"True {helped}\n", done.stderr


@pytest.mark.parametrize(
    ("ending", "wait"), [(signal.SIGKILL, 1.5), (signal.SIGINT, 0.03)], ids=["killed", "ctrl-c"]
)
def test_helpers_end_with_their_parent_in_silence(tmp_path, ending, wait):
    (tmp_path / "g.cfg").write_text("N -> N N | 'x'")
    (tmp_path / "s.txt").write_text(("x " * 3000 + "\n") * 4)
    with subprocess.Popen(
        [sys.executable, "-m", "pybridge", "parse", "g.cfg", "--input", "s.txt", "--jobs", "2"],
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        process_group=0,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as parent:
        while not any("serve()" in command_line(p) for p in psutil.Process(parent.pid).children()):
            assert parent.poll() is None
            time.sleep(0.01)
        time.sleep(wait)
        (os.killpg if ending == signal.SIGINT else os.kill)(parent.pid, ending)
        _, said = parent.communicate(timeout=50)  # the pipe ends when the helper has closed it too
    assert (parent.returncode, said) in [(130, b"interrupted\n"), (-signal.SIGKILL, b"")]


def command_line(process):
    try:
        return " ".join(process.cmdline())
    except psutil.Error:
        return ""
