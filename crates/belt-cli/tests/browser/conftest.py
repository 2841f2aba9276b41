import os
import re
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

BELT = os.environ["BELT"]


@pytest.fixture(scope="session")
def belt():
    def run(*arguments, check=True):
        return subprocess.run([BELT, *map(str, arguments)], check=check, capture_output=True, text=True).stdout

    return run


@pytest.fixture(scope="session")
def shots():
    folder = Path(os.environ["SCREENSHOTS"])
    folder.mkdir(parents=True, exist_ok=True)
    return folder


@pytest.fixture(scope="session")
def idler_layout():
    return Path(__file__).parents[2] / "samples" / "idler.toml"


@pytest.fixture(scope="session")
def site():
    with subprocess.Popen([BELT, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline()).group()
        finally:
            server.kill()


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=os.environ["CHROMIUM"], args=["--disable-quic"])


@pytest.fixture
def page(browser, site):
    """A page that fails its test on a script error, or on a request to anywhere else."""
    page = browser.new_page(viewport={"width": 1360, "height": 900})
    problems = []
    page.on("pageerror", lambda error: problems.append(error))
    page.on("console", lambda message: message.type == "error" and problems.append(message.text))
    page.on("request", lambda request: request.url.startswith((site, "file:", "data:")) or problems.append(request.url))
    yield page
    page.close()
    assert problems == []
