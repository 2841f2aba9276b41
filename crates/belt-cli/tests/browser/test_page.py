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
    expect(page.locator("#detail")).to_contain_text("8.95 kW")
    expect(page.locator("#service-factor")).to_be_focused()
    page.reload()
    expect(page.get_by_label("Machine")).to_have_value("wood-lathe")
    expect(page.locator("#results h2")).to_have_text("First choice: 8MGT-1280-12")
    page.screenshot(path=shots / "page.png")


def test_checking_a_drive_keeps_the_duty_and_follows_the_load(page, site, shots):
    page.goto(f"{site}/?{urlencode(LATHE)}")
    page.get_by_role("link", name="Check a drive").click()
    for field, text in [("driver-teeth", "28"), ("driven-teeth", "34"), ("belt", "8mgt 1280 12")]:
        page.locator(f"#{field}").fill(text)
    expect(page.locator("#results h2")).to_have_text("8MGT-1280-12 carries the load")
    page.locator("#power").fill("7")
    expect(page.locator("#results h2")).to_have_text("8MGT-1280-12 FAILS ITS CHECK")
    page.screenshot(path=shots / "page-check.png")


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


def column(page, selector):
    return page.locator(f".drives tbody {selector}").all_inner_texts()


def test_one_table_compares_the_makers_in_plain_words_and_sorts(page, site, shots):
    page.goto(f"{site}/?{urlencode(SMALL)}")
    assert set(column(page, ".maker")) == {"Any maker", "Bando", "Gates", "MISUMI", "TBI Motion"}
    expect(page.locator(".drives tbody", has_text="150S3M").first).to_contain_text("borrowed rating")
    table, detail = page.locator(".list").bounding_box(), page.locator("#detail").bounding_box()
    assert table["y"] == detail["y"] and table["y"] + table["height"] <= 900
    page.screenshot(path=shots / "page-four-makers.png")

    def margins():
        return [int(text.split()[0]) for text in column(page, ".margin")]

    ranked = margins()
    page.get_by_role("button", name="Margin").click()
    assert margins() == sorted(ranked) != ranked
    page.get_by_role("button", name="Margin").click()
    page.locator("#power").fill("250W")
    expect(page.locator("#detail")).to_contain_text("250 W")
    assert margins() == sorted(margins(), reverse=True)


def test_choosing_a_row_shows_it_and_its_downloads(page, site):
    page.goto(f"{site}/?{urlencode(LATHE)}")
    row = page.locator(".drives tbody", has_text="HP-S8M").first
    belt = "Bando " + row.locator(".belt").inner_text()
    row.locator(".maker").click()
    expect(page.locator("#detail h2")).to_contain_text(belt)
    page.reload()
    for name, start in [("SVG", "<svg"), ("DXF", "  0\nSECTION"), ("JSON", "{"), ("Report as HTML", "<!DOCTYPE")]:
        with page.expect_download() as download:
            page.get_by_role("link", name=f"Download {name}").click()
        text = download.value.path().read_text()
        assert text.startswith(start) and belt in text

    page.locator("#pick-1").focus()
    for key in ["Space", "ArrowDown", "ArrowDown", "ArrowDown"]:
        page.keyboard.press(key)
    expect(page.locator("#detail h2")).to_contain_text("Choice 4")
    expect(page.locator("#pick-4")).to_be_focused()
    page.locator("#hours").fill("10")
    expect(page.locator("#detail h2")).to_have_text("First choice: 8MGT-1280-12")
    page.get_by_role("link", name="Open the calculation report").click()
    expect(page.locator("h1")).to_have_text("8MGT-1280-12")


@pytest.mark.parametrize(
    "field, text, reason",
    [("power", "5mm", "`mm` is not one of its units"), ("machine", "wood-lath", "did you mean `wood-lathe`"), ("power", "9000kW", "Reduce the power"), ("centre", "20", "Allow a centre")],
)
def test_the_reason_appears_beside_the_field_and_goes_again(page, site, field, text, reason):
    page.goto(f"{site}/?{urlencode(LATHE)}")
    page.locator(f"#{field}").fill(text)
    expect(page.locator(f"#{field}-fault")).to_contain_text(reason)
    expect(page.locator(f"#{field}")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("article")).to_have_count(0)
    page.locator(f"#{field}").fill(LATHE[field])
    expect(page.locator(f"#{field}-fault")).to_be_empty()


def test_when_nothing_fits_one_click_makes_the_change(page, site, shots):
    page.goto(f"{site}/?{urlencode({**SMALL, 'ratio': '15', 'max-diameter': '150'})}")
    expect(page.locator(".advice").first).to_contain_text("Split the ratio into 2 stages")
    expect(page.locator(".misses li").first).to_be_hidden()
    page.screenshot(path=shots / "page-no-drive.png")
    page.get_by_role("link", name="Make this change").first.click()
    expect(page.locator("#detail")).to_contain_text("Middle shaft")
    page.screenshot(path=shots / "page-two-stages.png")
    page.get_by_role("link", name="Open the calculation report").click()
    expect(page.locator("body")).to_contain_text("Second stage: parts to order")


def test_geometry_reads_a_pasted_line_and_says_how(page, site, shots):
    page.goto(f"{site}/geometry")
    page.get_by_label("Marking or length").fill("Acme GT2 closed loop timing belt 200 mm, 6 mm wide")
    page.get_by_label("Teeth of both").fill("20T,20T")
    expect(page.locator("#belt-reading")).to_contain_text("100 teeth (200 mm), 6 mm wide")
    expect(page.locator("#belt-reading")).to_contain_text("Acme", ignore_case=True)
    expect(page.locator("#results h2")).to_have_text("Centre distance 80.00 mm")
    page.screenshot(path=shots / "page-geometry.png")


def test_tension_follows_the_frequency(page, site, shots):
    page.goto(f"{site}/tension?belt=400S8M1080&teeth=40,44&frequency=40")
    expect(page.locator("#results h2")).to_contain_text("tighten the belt")
    low, high = map(float, re.search(r"([\d.]+) to ([\d.]+) Hz", page.locator("#results").inner_text()).groups())
    page.get_by_label("Span frequency").fill(str((low + high) / 2))
    expect(page.locator("#results h2")).to_contain_text("the tension is right")
    page.screenshot(path=shots / "page-tension.png")


def test_an_axis_is_sized_for_its_error_in_either_units(page, site, shots):
    page.goto(f"{site}/linear")
    page.get_by_role("link", name="gantry").click()
    expect(page.get_by_label("Open-ended belt")).to_be_checked()
    page.get_by_label("Position error").fill("100um")
    expect(page.locator("#detail")).to_contain_text(re.compile(r"Position error\s*0\.0\d+ mm"))
    page.screenshot(path=shots / "page-linear.png")
    page.get_by_label("Show results in").select_option("inch")
    expect(page.locator("#detail")).to_contain_text("lbf/in")
    page.get_by_role("link", name="Open the calculation report").click()
    expect(page.locator("body")).to_contain_text("Stiffness along the travel")


def test_a_field_leads_to_its_term_and_the_form_stays(page, site, shots):
    page.goto(f"{site}/tension?belt=GT2")
    with page.expect_popup() as popup:
        page.get_by_title("Span frequency").click()
    expect(popup.value.locator("tr:focus")).to_contain_text("when you pluck it")
    expect(popup.value.locator("tr:focus")).to_be_in_viewport()
    popup.value.screenshot(path=shots / "page-glossary.png", full_page=True)
    popup.value.close()
    expect(page.locator("#belt")).to_have_value("GT2")


def test_back_and_forward_keep_what_was_typed_and_the_skip_link_stays_on_the_page(page, site):
    page.goto(f"{site}/?{urlencode(LATHE)}")
    page.locator("#hours").fill("8")
    expect(page).to_have_url(re.compile("hours=8"))
    page.get_by_role("link", name="Open the calculation report").click()
    expect(page.locator("body")).to_contain_text("For the installer")
    page.go_back()
    expect(page.locator("#hours")).to_have_value("8")
    page.get_by_role("link", name="Skip to the results").press("Enter")
    expect(page.locator("#results")).to_be_focused()
    page.get_by_role("link", name="Chart").click()
    expect(page.locator("svg")).to_contain_text("Design power")


PHONE = {
    "select": f"/?{urlencode(SMALL)}",
    "fault": f"/?{urlencode({**SMALL, 'centre': 'x'})}",
    "stages": f"/?{urlencode({**SMALL, 'ratio': '12', 'stages': '2'})}",
    "check": "/check?power=5&rpm=1800&service-factor=1.5&driver-teeth=28&driven-teeth=34&belt=8MGT-1280-12",
    "geometry": "/geometry?profile=S5M&ratio=3&centre=150",
    "tension": "/tension?belt=400S8M1080&teeth=40,44&frequency=70",
    "linear": "/linear?mass=20&travel=1500&speed=2&acceleration=5&service-factor=1.5&open",
    "layout": "/layout",
    "glossary": "/glossary",
    "sheet": f"/sheet?{urlencode(SMALL)}&pick=1",
}


@pytest.mark.parametrize("name", PHONE)
def test_it_fits_a_phone(page, site, shots, name):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(site + PHONE[name])
    page.screenshot(path=shots / f"phone-{name}.png", full_page=True)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
