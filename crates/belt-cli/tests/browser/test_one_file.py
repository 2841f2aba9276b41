"""What only belt.html has to do. The other tests of the page run on it too."""

import hashlib
import random
import threading
from collections import Counter
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import unquote, urlencode, urlparse
from urllib.request import ProxyHandler, build_opener

from playwright.sync_api import expect

LATHE = "power=5kW&rpm=1800&driven-rpm=1485&centre=510%C2%B120&machine=wood-lathe&motor=high-torque&hours=11"
FILES = ["/sheet", "/sheet.html", "/drawing.svg", "/drawing.dxf", "/design.json"]
ANSWERS = """async (addresses) => {
  const answers = [];
  for (const address of addresses) {
    const response = await ask(address);
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await response.arrayBuffer()));
    answers.push([response.status, response.headers.get("Content-Type"), response.headers.get("Download"), [...digest]]);
  }
  return answers;
}"""


def seeded_address(dice):
    def some(low, high):
        return float(f"{low * (high / low) ** dice.random():.3g}")

    def teeth():
        return dice.randint(18, 72)

    service = dice.choice([{"service-factor": some(1.2, 2.2)}, {"machine": dice.choice(["fan", "wood-lathe"]), "motor": "normal-torque", "hours": 16}])
    duty = {"power": some(0.01, 20), "rpm": dice.choice([700, 1450, 2900]), **service}
    drive = {**duty, "ratio": some(1, 4), "centre": f"{some(200, 900)}±30"}
    wheels = {f"p{number}-{key}": value for number, (x, y) in enumerate([(0, 0), (some(250, 400), 0), (some(60, 200), some(150, 300))], 1) for key, value in {"x": x, "y": y, "teeth": teeth()}.items()}
    paths, keys = dice.choice([
        (["/"] * 4 + FILES, drive),
        (["/"] + FILES, {**drive, "power": some(0.05, 1), "ratio": some(6, 12), "stages": 2, "limit": 3}),
        (["/check"] * 3 + FILES, {**duty, "belt": dice.choice(["8MGT-1280-12", "400S8M1080", "800-5M-15", "25 AT10/1200"]), "teeth": f"{teeth()},{teeth()}"}),
        (["/linear"] * 3 + FILES, {"mass": some(1, 40), "travel": some(300, 2000), "speed": some(0.3, 3), "acceleration": some(1, 10), "open": dice.choice(["yes", "no"]), **service}),
        (["/layout", "/layout.toml"] + FILES, {"line": "tbi-s5m", "rpm": 1450, **service, **wheels, "p1-driver": "true", "p2-power": some(0.05, 1), "do": dice.choice(["", "add-idler"])}),
        (["/geometry"], {"profile": dice.choice(["GT2", "S5M", "XL"]), "centre": some(120, 400), **dice.choice([{"ratio": some(1, 4)}, {"teeth": f"{teeth()},{teeth()}"}])}),
        (["/tension"], {"belt": dice.choice(["400S8M1080", "8MGT-1280-12"]), "teeth": f"{teeth()},{teeth()}", "frequency": some(30, 150), **dice.choice([{}, duty])}),
        (["/pulley", "/pulley.stl", "/pulley.dxf", "/pulley.svg"], {"profile": dice.choice(["2GT", "5M", "XL", "T5"]), "teeth": teeth(), "width": 10, "bore": 5, "flanges": dice.choice(["none", "both"])}),
        (["/chart.svg", "/glossary", "/nowhere"], {"power": some(0.1, 50), "rpm": some(100, 5000)}),
    ])
    keys["units"] = dice.choice(["metric", "metric", "inch"])
    if dice.random() < 0.1:
        keys[dice.choice(sorted(keys))] = dice.choice(["", "-1", "1e999", "4294967296", "1,5", '<b>"Ø'])
    return f"{dice.choice(paths)}?{urlencode(keys)}"


def served(server, address):
    try:
        response = build_opener(ProxyHandler({})).open(server + address)
    except HTTPError as refusal:
        response = refusal
    digest = hashlib.sha256(response.read()).digest()
    return [response.status, response.headers.get_content_type(), response.headers.get_filename(""), list(digest)]


def test_the_server_and_the_file_give_the_same_bytes_for_300_addresses(page, server, one_file):
    dice = random.Random(24)
    addresses = [seeded_address(dice) for _ in range(300)]
    page.goto(one_file)
    answers = page.evaluate(ANSWERS, addresses)
    assert [address for address, answer in zip(addresses, answers, strict=True) if served(server, address) != answer] == []

    statuses = Counter(status for status, *_ in answers)
    assert statuses[200] > 240 and statuses[400] > 5 and statuses[404] > 0
    assert len({kind for _, kind, *_ in answers}) == 7 and len({tuple(digest) for *_, digest in answers}) > 250


def test_typing_in_the_one_file_ends_a_slow_search(page, one_file):
    page.goto(f"{one_file}/?{LATHE}")
    [worker] = page.workers
    # A worker that never answers stands for the slowest search there is.
    worker.evaluate("() => { onmessage = () => { console.log('searching'); for (;;); }; }")
    with page.expect_console_message():
        page.locator("#power").fill("4")
    with worker.expect_event("close"):
        page.locator("#power").press_sequentially(".5")
    expect(page.locator("#detail")).to_contain_text("4.50 kW at 1800 rpm")


def test_the_one_file_says_when_the_program_fails_and_then_recovers(page, one_file):
    page.goto(f"{one_file}/?{LATHE}")
    page.workers[0].evaluate("() => { onmessage = () => program.buffer(-1); }")
    page.locator("#power").fill("4")
    expect(page.locator("#results")).to_have_text("No answer: belt failed on this request")
    page.locator("#power").fill("5")
    expect(page.locator("#results h2")).to_have_text("First choice: 8MGT-1280-12")


def test_a_link_to_a_download_or_to_nothing_opens_in_the_one_file(page, one_file):
    with page.expect_download() as download:
        page.goto(f"{one_file}/drawing.dxf?{LATHE}")
    assert download.value.suggested_filename == "8MGT-1280-12.dxf"
    for address, words in [("/nowhere", "there is no such page"), (f"/sheet?{LATHE}&pick=%3Cb%3E", "pick: `<b>`")]:
        page.goto(one_file + address)
        expect(page.locator("h2")).to_contain_text(words)
    page.get_by_role("link", name="Find a drive").click()
    expect(page.locator("#results h2")).to_have_text("Start with the form")


def test_from_a_static_host_it_needs_one_request_and_then_no_network(browser, one_file):
    file = Path(unquote(urlparse(one_file).path))
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=file.parent.parent)) as host:
        threading.Thread(target=host.serve_forever, daemon=True).start()
        page, requests = browser.new_page(), []
        page.on("request", lambda sent: sent.url.startswith(("blob:", "data:")) or requests.append(sent.url))
        page.goto(f"http://127.0.0.1:{host.server_port}/{file.parent.name}/{file.name}#/geometry")
        host.shutdown()
    page.get_by_role("link", name="The centre distance for a belt").click()
    expect(page.locator("#results h2")).to_contain_text("Centre distance 69.71 mm")
    assert len(requests) == 1 and file.stat().st_size < 5_000_000
    page.close()
