import shutil

import pytest
from support import ROOT, run


def test_the_prolog_tests_pass_on_swipl_wasm(tmp_path):
    if not (shutil.which("npm") and shutil.which("node")):
        pytest.skip("swipl-wasm needs Node.js and npm")
    installed = run(
        "npm", "install", "--no-audit", "--no-fund", "--prefix", tmp_path, "swipl-wasm@8"
    )
    assert installed.returncode == 0, installed.stderr
    done = run("node", ROOT / "tests" / "prolog" / "wasm.mjs", tmp_path, timeout=280)
    assert done.returncode == 0, (done.stdout + done.stderr)[-3000:]
