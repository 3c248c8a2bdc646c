"""Headless Chromium, and the calculator open in it."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.calculator import Calculator

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]

expect.set_options(timeout=30_000)


# Not for the whole session: Playwright runs an event loop, beside which other tests cannot start theirs.
@pytest.fixture(scope="package")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if path is None:
        stop = pytest.fail if os.environ.get("CI", "").lower() == "true" else pytest.skip
        stop("The page's tests need chromium on PATH.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=[*_QUIET, "--no-proxy-server"])


@pytest.fixture
def visit(browser):
    """Opens the page at a URL. The test fails on any script error, policy violation or request elsewhere."""
    opened = []

    def open_page(url, script=None, **options):
        context = browser.new_context(**{"viewport": {"width": 1360, "height": 900}} | options)
        if script:
            context.add_init_script(script)
        opened.append(Calculator(context, url))
        return opened[-1]

    yield open_page
    for calculator in opened:
        calculator.page.context.close()
    assert [fault for calculator in opened for fault in calculator.faults] == []


@pytest.fixture
def calculator(visit, live_server):
    """The page as it first opens, with its result shown."""
    return visit(live_server, permissions=["clipboard-read", "clipboard-write"]).solved()
