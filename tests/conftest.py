"""Fixtures that several folders of tests use."""

import os
import shutil

import pytest

BROWSER_COMMANDS = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "microsoft-edge",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
)


def _without_a_browser(reason):
    if os.environ.get("PUMPCHECK_REQUIRE_BROWSER"):
        pytest.fail(f"PUMPCHECK_REQUIRE_BROWSER is set, but {reason}", pytrace=False)
    pytest.skip(reason)


@pytest.fixture(scope="session")
def browser():
    """The system's Chromium under Playwright. Open a page with `browser.new_page()`, and close it."""
    executable = next(filter(None, map(shutil.which, BROWSER_COMMANDS)), None)
    if executable is None:
        _without_a_browser("Chromium is not installed")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        _without_a_browser("playwright is not installed")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=executable)
        yield chromium
        chromium.close()
