import runpy
import sys
from pathlib import Path

import pytest

END_TO_END = Path(__file__).resolve().parents[1] / "e2e"
sys.path.append(str(END_TO_END))

from browsers import DESKTOP, PHONE, Chromium, StaticSite  # noqa: E402

own_world = runpy.run_path(END_TO_END / "conftest.py")["own_world"]


@pytest.fixture(scope="session")
def browsers():
    """Chromium is slow to start, so tests share it. Each has its own port, and so its own storage."""
    started = {}
    yield started
    for browser in started.values():
        browser.driver.quit()


def lend(browsers, device):
    if device not in browsers:
        browsers[device] = Chromium(device)
    browser = browsers[device]
    browser.new_tab()
    yield browser
    faults = browser.faults()
    browser.driver.get("about:blank")
    assert faults == []


@pytest.fixture
def desktop(browsers):
    yield from lend(browsers, DESKTOP)


@pytest.fixture
def phone(browsers):
    yield from lend(browsers, PHONE)


@pytest.fixture
def site():
    with StaticSite() as server:
        yield server
