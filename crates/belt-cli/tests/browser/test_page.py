import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

LATHE = {"power": "5kW", "rpm": "1800", "driven-rpm": "1485", "centre": "510±20", "machine": "wood-lathe", "motor": "high-torque", "hours": "11"}
SMALL = {"power": "200W", "rpm": "1450", "ratio": "2", "centre": "200±20", "machine": "packaging-machine", "motor": "normal-torque", "hours": "8"}


def test_a_duty_typed_by_keyboard_alone_gives_results_and_an_address_to_share(page, site, shots):
    page.goto(site)
    page.get_by_label("Power").focus()
    for text in ["5kW", "", "1800", "510+-20", "1485", "", "wood-lathe", "high", "11"]:
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    expect(page.locator("#results h2")).to_have_text("First choice: 8MGT-1280-12")
    expect(page.locator(".detail")).to_contain_text("8.95 kW")
    expect(page.locator("#service-factor")).to_be_focused()
    page.reload()
    expect(page.get_by_label("Machine")).to_have_value("wood-lathe")
    expect(page.locator("#results h2")).to_have_text("First choice: 8MGT-1280-12")
    page.screenshot(path=shots / "page.png")


def test_the_makers_stand_side_by_side_with_borrowed_and_unlisted_marked(page, site, shots):
    page.goto(f"{site}/?{urlencode(SMALL)}")
    expect(page.locator(".maker h3")).to_have_text(["Bando", "Gates", "MISUMI", "TBI Motion"])
    assert len({maker.bounding_box()["y"] for maker in page.locator(".maker").all()}) == 1
    expect(page.locator(".maker", has_text="TBI Motion").locator("article").first).to_contain_text("borrowed rating")
    expect(page.locator("article", has_text="MISUMI 3GT").first).to_contain_text("unlisted: confirm with your supplier")
    page.screenshot(path=shots / "page-four-makers.png", full_page=True)


@pytest.mark.parametrize(
    "field, text, reason",
    [("power", "5mm", "`mm` is not one of its units"), ("machine", "wood-lath", "did you mean `wood-lathe`"), ("power", "9000", "Nothing fits"), ("centre", "20", "Nothing fits")],
)
def test_the_reason_appears_beside_the_field_and_goes_again(page, site, shots, field, text, reason):
    page.goto(f"{site}/?{urlencode(LATHE)}")
    page.locator(f"#{field}").fill(text)
    expect(page.locator(f"#{field}-fault")).to_contain_text(reason)
    expect(page.locator(f"#{field}")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("article")).to_have_count(0)
    page.screenshot(path=shots / f"page-bad-{field}.png")
    page.locator(f"#{field}").fill(LATHE[field])
    expect(page.locator(f"#{field}-fault")).to_be_empty()


def test_a_click_opens_the_sheet_and_downloads_work(page, site):
    page.goto(f"{site}/?{urlencode(LATHE)}")
    card = page.locator(".maker", has_text="Bando").locator("article").first
    belt = card.locator("h4 a").inner_text()
    for name, start in [("SVG", "<svg"), ("DXF", "  0\nSECTION"), ("JSON", "{"), ("Sheet", "<!DOCTYPE")]:
        with page.expect_download() as download:
            card.get_by_text(name, exact=True).click()
        text = download.value.path().read_text()
        assert text.startswith(start) and belt in text
    card.locator("h4 a").click()
    expect(page.locator("h1")).to_have_text(belt)
    expect(page.locator("svg")).to_have_count(2)


def test_checking_a_drive_keeps_the_duty_and_follows_the_load(page, site, shots):
    page.goto(f"{site}/?{urlencode(LATHE)}")
    page.get_by_role("link", name="Check a drive").click()
    for field, text in [("driver-teeth", "28"), ("driven-teeth", "34"), ("belt", "8mgt 1280 12")]:
        page.locator(f"#{field}").fill(text)
    expect(page.locator("#results h2")).to_have_text("8MGT-1280-12 carries the load")
    page.locator("#power").fill("7")
    expect(page.locator("#results h2")).to_have_text("8MGT-1280-12 fails its check")
    page.screenshot(path=shots / "page-check.png")


def test_it_fits_a_phone(page, site, shots):
    page.set_viewport_size({"width": 360, "height": 740})
    for address in [f"/?{urlencode(SMALL)}", f"/?{urlencode({**SMALL, 'centre': 'x'})}", f"/sheet?{urlencode(SMALL)}&pick=1"]:
        page.goto(site + address)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, address
    page.goto(f"{site}/?{urlencode(SMALL)}")
    page.screenshot(path=shots / "page-phone.png", full_page=True)


def test_typed_markup_stays_text(page, site):
    markup = '"><b id="planted">x</b>'
    page.goto(f"{site}/?{urlencode({**LATHE, 'machine': markup, 'motor': markup})}")
    expect(page.locator("#machine-fault")).to_contain_text(markup)
    expect(page.locator("#planted")).to_have_count(0)


def test_the_sheet_prints_on_a_few_a4_pages(page, site, shots):
    page.goto(f"{site}/sheet?{urlencode(LATHE)}&pick=1")
    pdf = page.pdf(path=shots / "sheet.pdf", prefer_css_page_size=True)
    width, height = map(float, re.search(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)", pdf).groups())
    assert (round(width), round(height)) == (595, 842)
    assert len(re.findall(rb"/Type /Page\b", pdf)) <= 3
