"""How soon the playground answers, in Chromium, against the same work in native SWI-Prolog.

    python -m benchmarks.playground

For each bundled grammar it gives the time from opening the file to the first tree, and the median
time from a key to the frame with the new trees: a key in the sentence, and one in the grammar. The
peer is the command for the first, and the page's own request, answered natively, for the others.
"""

import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

from pybridge.playground import library_folder, save_playground
from pybridge.playground._menu import menu

KEYS = 11

# `drawn` resolves with the time of the first frame after a reply, `pressed` is that of the key.
STOPWATCH = """
addEventListener("keydown", (event) => (window.pressed = event.timeStamp), true);
window.watch = () => (window.drawn = new Promise((resolve) => {
  new MutationObserver((changes, observer) => {
    if (!changes.some(({target}) => target.id === "status" && target.ariaBusy === "false")) return;
    observer.disconnect();
    requestAnimationFrame(() => resolve(performance.now()));
  }).observe(document, {subtree: true, attributeFilter: ["aria-busy"]});
}));
watch();
"""


def in_the_page(browser: Browser, file: Path) -> list[float]:
    """Milliseconds to the first tree, and for a key in each of the two boxes."""
    tab = browser.new_page(viewport={"width": 1366, "height": 768})
    tab.add_init_script(STOPWATCH)
    tab.goto(file.as_uri())
    times = [tab.evaluate("drawn")]
    for name in "Sentence", "Grammar":
        tab.get_by_role("textbox", name=name).press("Control+End")
        keys = []
        for _ in range(KEYS):
            tab.wait_for_timeout(150)
            tab.evaluate("void watch()")
            tab.keyboard.press("Space")
            keys.append(tab.evaluate("async () => await drawn - pressed"))
            if not tab.locator("#trees svg").count():
                sys.exit(f"no tree for {file.name}")
        times.append(statistics.median(keys))
    tab.close()
    return times


def natively(grammar: Path, sentence: str) -> list[float]:
    """The same three, in milliseconds."""
    began = time.perf_counter()
    command = sys.executable, "-m", "pybridge", "parse", grammar, sentence, "--format", "svg"
    subprocess.run(command, check=True, capture_output=True)
    first = 1000 * (time.perf_counter() - began)
    goal = f"""use_module(library(hornparse/api/playground/playground)),
        current_prolog_flag(argv, Arguments), append(_, [File, Sentence], Arguments),
        forall((member(Step, [0, 1]), between(1, {KEYS}, Key), Revision is Step * Key),
               (statistics(cputime, Before),
                playground_reply(_{{ask: parse, file: File, second: '', revision: Revision,
                                    sentence: Sentence, decisions: [], most: 2}}, _),
                statistics(cputime, After), format('~f~n', [1000 * (After - Before)])))"""
    swipl = "swipl", "-p", f"library={library_folder()}", "-g", goal, "-t", "halt", "--"
    done = subprocess.run([*swipl, grammar, sentence], check=True, capture_output=True, text=True)
    keys = list(map(float, done.stdout.split()))
    return [first, statistics.median(keys[:KEYS]), statistics.median(keys[KEYS:])]


def main() -> None:
    examples = [x for x in menu(library_folder())["examples"] if x["group"] == "Bundled"]
    titles = "first tree", "key in the sentence", "key in the grammar"
    print(f"{'ms (times native)':<26}" + "".join(f"{title:>22}" for title in titles))
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=shutil.which("chromium"))
        for example in examples:
            file = Path(folder, f"{example['name']}.html")
            start = {key: example[key] for key in ("name", "grammar", "sentence")}
            save_playground(file, start, print)
            ours = in_the_page(browser, file)
            peer = natively(library_folder() / "bundled" / example["name"], example["sentence"])
            cells = (f"{a:,.0f} ({a / b:.1f}x)" for a, b in zip(ours, peer, strict=True))
            print(f"{example['name']:<26}" + "".join(f"{cell:>22}" for cell in cells), flush=True)
        print(f"The file has {file.stat().st_size / 1e6:.1f} MB.")


if __name__ == "__main__":
    main()
