import json
import re

import pytest
from playwright.sync_api import expect


@pytest.fixture
def editor(page, site):
    page.goto(f"{site}/layout")
    return page


def settle(page):
    expect(page.locator("#results")).not_to_have_attribute("aria-busy", "true")


def length(page):
    settle(page)
    return float(re.search(r"([\d.]+) mm", page.locator("#verdict").inner_text()).group(1))


def middle(page, handle):
    box = page.locator(f"#{handle}-handle").bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def saved(page, folder):
    settle(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Save the file").click()
    download.value.save_as(folder / "saved.toml")
    return folder / "saved.toml"


@pytest.mark.parametrize("width", [1360, 360])
def test_the_belt_follows_a_drag_and_the_saved_file_agrees(editor, belt, shots, tmp_path, width):
    editor.set_viewport_size({"width": width, "height": 900})
    before, shown, (x, y) = length(editor), editor.locator("#verdict").inner_text(), middle(editor, "p4")
    editor.screenshot(path=shots / f"editor-{width}.png")
    editor.mouse.move(x, y)
    editor.mouse.down()
    editor.mouse.move(x + 20, y - 15, steps=6)
    expect(editor.locator("#verdict")).not_to_have_text(shown)
    settle(editor)
    assert middle(editor, "p4") == pytest.approx((x + 20, y - 15), abs=2)
    editor.mouse.up()

    after = length(editor)
    assert after > before and float(editor.locator("#p4-y").input_value()) > 160
    assert json.loads(belt("layout", saved(editor, tmp_path), "--json", check=False))["length_mm"] == pytest.approx(after, abs=0.005)
    editor.reload()
    assert length(editor) == after


def test_an_impossible_place_says_why_and_loses_nothing(editor, shots, tmp_path):
    before = length(editor)
    editor.mouse.move(*middle(editor, "p4"))
    editor.mouse.down()
    editor.mouse.move(*middle(editor, "p3"), steps=4)
    editor.mouse.up()
    expect(editor.locator("#verdict")).to_contain_text(re.compile("pump and fan overlap"))
    expect(editor.locator(".handle:not(.point)")).to_have_count(4)
    editor.screenshot(path=shots / "editor-impossible.png")
    assert 'power = "120W"' in saved(editor, tmp_path).read_text()
    editor.get_by_role("button", name="Undo").click()
    assert length(editor) == before


def test_the_keyboard_moves_adds_and_removes(editor, shots):
    editor.get_by_role("button", name="Move fan", exact=True).focus()
    for key in ["ArrowRight", "ArrowRight", "Shift+ArrowUp"]:
        editor.keyboard.press(key)
    moved = length(editor)
    assert [editor.locator(f"#p4-{axis}").input_value() for axis in "xy"] == ["172", "170"]
    expect(editor.get_by_role("button", name="Move fan", exact=True)).to_be_focused()

    for kind, button in [("pulley", "Add a pulley"), ("idler", "Add an idler")]:
        editor.get_by_role("button", name=button).press("Enter")
        assert length(editor) > moved
        editor.screenshot(path=shots / f"editor-new-{kind}.png")
        editor.get_by_role("button", name=f"Move {kind} 1", exact=True).press("Delete")
        assert length(editor) == moved
    editor.locator("#p4-x").fill("7in")
    editor.locator("#p4-x").press("Enter")
    assert length(editor) != moved
    expect(editor.locator(".pulley")).to_have_count(4)


@pytest.mark.parametrize("name, encoding", [("idler", "utf-8-sig"), ("corexy", "utf-16"), ("idler", "cp1252")])
def test_a_file_opens_and_saves_whole(editor, belt, idler_layout, tmp_path, name, encoding):
    original = tmp_path / "own.toml"
    original.write_bytes(idler_layout.with_stem(name).read_text().replace('name = "motor"', 'name = "Säge <b> \\"1\\""').encode(encoding))
    editor.get_by_label("Open a file").set_input_files(original)
    expect(editor.locator("#canvas")).to_contain_text('Säge <b> "1"')
    copy = saved(editor, tmp_path)
    assert belt("layout", copy, "--json") == belt("layout", original, "--json")
    assert copy.read_text().splitlines()[0] == idler_layout.with_stem(name).read_text().splitlines()[0]


def test_a_bad_file_leaves_the_layout_alone(editor, tmp_path):
    editor.locator("#p4-x").fill("175")
    before = length(editor)
    (tmp_path / "bad.toml").write_text("pitch = 5\n[[pulley]]\nteth = 20\n")
    editor.get_by_label("Open a file").set_input_files(tmp_path / "bad.toml")
    expect(editor.locator("#verdict")).to_contain_text("did you mean `teeth`")
    assert length(editor) == before


def test_it_gives_the_sheet_and_drawings(editor):
    for name, start in [("SVG", "<svg"), ("DXF", "  0\nSECTION"), ("Report as HTML", "<!DOCTYPE")]:
        with editor.expect_download() as download:
            editor.get_by_role("link", name=f"Download {name}").click()
        text = download.value.path().read_text()
        assert text.startswith(start) and "pump" in text


def test_the_belt_stays_drawn_without_its_driver_and_new_starts_afresh(editor):
    editor.get_by_text("Name, side, load and travel").first.click()
    editor.locator("#p1-driver").uncheck()
    expect(editor.locator("#verdict")).to_contain_text("no pulley is the driver")
    expect(editor.locator("#canvas .belt line")).to_have_count(4)

    editor.get_by_role("button", name="New").click()
    # 2 × 200 + 30 × 5, and a little for the slope.
    assert length(editor) == pytest.approx(551.27, abs=0.01)


@pytest.mark.parametrize("site", ["server"], indirect=True)
def test_the_server_refuses_a_long_file(editor, tmp_path):
    (tmp_path / "long.toml").write_text("#" * 20000)
    editor.get_by_label("Open a file").set_input_files(tmp_path / "long.toml")
    expect(editor.locator("#verdict")).to_contain_text("too long for the page")


@pytest.mark.parametrize("site, lines", [("server", 150), ("one_file", 5000)], indirect=["site"])
def test_a_long_file_keeps_its_comments_through_a_move_and_a_reload(editor, idler_layout, tmp_path, lines):
    remarks = "".join(f"# Remark {number} on the fan, which is kept.\n" for number in range(lines))
    text = idler_layout.read_text().replace('name = "fan"', remarks + 'name = "fan"  # at the back')
    (tmp_path / "own.toml").write_text(text)
    editor.get_by_label("Open a file").set_input_files(tmp_path / "own.toml")
    expect(editor.locator("[name=source]")).to_be_attached()
    editor.get_by_role("button", name="Move fan", exact=True).press("ArrowRight")
    settle(editor)
    editor.reload()
    assert saved(editor, tmp_path).read_text() == text.replace("x = 170", "x = 171")


def test_a_guessed_code_page_is_named_as_a_guess(editor, idler_layout, tmp_path):
    text = idler_layout.read_text().replace('"fan"', '"вентилятор охлаждения"')
    (tmp_path / "own.toml").write_bytes(text.encode("cp1251"))
    editor.get_by_label("Open a file").set_input_files(tmp_path / "own.toml")
    expect(editor.locator("#verdict")).to_contain_text("its code page was guessed")
    assert saved(editor, tmp_path).read_text() == text
