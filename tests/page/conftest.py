"""A headless Chromium. Each test that uses it also fails on a console message or a request."""

import itertools
import os
import shutil

import pytest

NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome"]
FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


@pytest.fixture(scope="module")  # not longer: Playwright holds this thread's event loop
def browser():
    path = next(filter(None, map(shutil.which, NAMES)), None)
    if path is None:
        pytest.skip("no Chromium on the PATH")
    api = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0  # then the sandbox cannot start
    with api.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=path, args=FLAGS, chromium_sandbox=not as_root)


@pytest.fixture
def visit(browser, tmp_path):
    """Opens a ``Page`` or a file in a new tab."""
    tabs, complaints, numbers = [], [], itertools.count()

    def open_tab(page, width=1280, height=720, **settings):
        path = page
        if not isinstance(page, os.PathLike):
            page.save(path := tmp_path / f"page {next(numbers)}.html")
        tab = browser.new_page(viewport={"width": width, "height": height}, **settings)
        tab.on("console", lambda message: complaints.append(message.text))
        tab.on("pageerror", lambda error: complaints.append(error.stack))
        tab.on("request", lambda sent: sent.url == path.as_uri() or complaints.append(sent.url))
        tabs.append(tab)
        tab.goto(path.as_uri())
        return tab

    yield open_tab
    for tab in tabs:
        tab.evaluate("0")  # lets the last events arrive
        tab.close()
    assert complaints == []
