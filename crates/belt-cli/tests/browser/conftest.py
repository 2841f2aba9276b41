import os
import re
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

BELT = os.environ["BELT"]
ONE_FILE = Path(os.environ["BELT_HTML"]).resolve().as_uri()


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
def server():
    with subprocess.Popen([BELT, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline()).group()
        finally:
            process.kill()


@pytest.fixture(scope="session")
def one_file():
    return f"{ONE_FILE}#"


@pytest.fixture(params=["server", "one_file"])
def site(request):
    """What comes before a route in an address. Every test of the page runs on both."""
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=os.environ["CHROMIUM"], args=["--disable-quic"])
        # The tests share one profile, as each new one costs half a second and the page stores nothing.
        yield chromium.new_context(viewport={"width": 1360, "height": 900})


@pytest.fixture
def page(browser, request, server):
    """A page that fails its test on a script error, or on a request to anywhere else."""
    page = browser.new_page()
    problems = []
    allowed = ("file:", "data:", "blob:") + (() if "one_file" in request.node.name else (server,))
    page.on("pageerror", lambda error: problems.append(error))
    # A browser asks for an icon for the chart, as an SVG file cannot name one.
    page.on("console", lambda message: message.type == "error" and "favicon" not in message.location["url"] and problems.append(message.text))
    page.on("request", lambda sent: sent.url.startswith(allowed) or problems.append(sent.url))
    # The one file shows its page a moment after it has loaded.
    for name in ["goto", "reload"]:
        setattr(page, name, then_shown(page, getattr(page, name)))
    yield page
    page.close()
    assert problems == []


def then_shown(page, navigate):
    def run(*arguments):
        navigate(*arguments)
        page.wait_for_selector("body:not([inert])", state="attached")

    return run
