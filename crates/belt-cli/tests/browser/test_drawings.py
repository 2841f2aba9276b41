import itertools
import json
import math
import re

import ezdxf
import pytest
from ezdxf.sections.headervars import HEADER_VAR_MAP

DRIVES = {
    "tiny": "check --line misumi-2gt --width 6 --belt-teeth 60 --driver-teeth 16 --driven-teeth 32 --power 10W --rpm 1000 --service-factor 1.5",
    "large": "check --belt 14MGT-2520-37 --driver-teeth 34 --driven-teeth 90 --power 30 --rpm 700 --service-factor 1 --driver-shaft 48 --driven-shaft 70",
    "layout": "layout",
}


@pytest.fixture(params=DRIVES)
def drawn(request, belt, shots, idler_layout):
    name = request.param
    extra = [idler_layout] if name == "layout" else ["--sheet", shots / f"{name}.html"]
    files = ["--svg", shots / f"{name}.svg", "--dxf", shots / f"{name}.dxf"]
    return name, json.loads(belt(*DRIVES[name].split(), *extra, *files, "--json"))


def test_ezdxf_reads_a_closed_belt_of_the_right_length_in_millimetres(drawn, shots):
    name, result = drawn
    document = ezdxf.readfile(shots / f"{name}.dxf")
    audit = document.audit()
    assert not audit.has_errors and not audit.has_fixes
    text = (shots / f"{name}.dxf").read_text()
    assert all(HEADER_VAR_MAP[variable].mindxf <= document.dxfversion for variable in re.findall(r"^\$\w+$", text, re.M))
    assert document.units == ezdxf.units.MM
    assert {entity.dxf.layer for entity in document.modelspace()} <= {layer.dxf.name for layer in document.layers}
    lines, arcs = (document.modelspace().query(f'{kind}[layer=="BELT"]') for kind in ["LINE", "ARC"])
    straight = sum(line.dxf.start.distance(line.dxf.end) for line in lines)
    curved = sum(arc.dxf.radius * math.radians((arc.dxf.end_angle - arc.dxf.start_angle) % 360) for arc in arcs)
    assert straight + curved == pytest.approx(result["length_mm"], abs=1e-6)
    ends = [end for line in lines for end in (line.dxf.start, line.dxf.end)]
    assert all(any(tip.distance(end) < 1e-6 for end in ends) for arc in arcs for tip in (arc.start_point, arc.end_point))


def test_the_svg_is_to_scale_and_its_labels_are_inside_and_apart(drawn, page, shots):
    name, result = drawn
    page.set_content(f"<style>svg {{ width: 900px; height: auto }}</style>{(shots / f'{name}.svg').read_text()}")
    length = page.evaluate("[...document.querySelectorAll('.belt > *')].reduce((sum, part) => sum + part.getTotalLength(), 0)")
    assert length == pytest.approx(result["length_mm"], rel=1e-3)
    frame, *labels = page.evaluate("[...document.querySelectorAll('svg, text')].map(part => part.getBoundingClientRect().toJSON())")
    assert all(frame["left"] <= label["left"] and label["right"] <= frame["right"] for label in labels)
    for a, b in itertools.combinations(labels, 2):
        assert a["right"] <= b["left"] or b["right"] <= a["left"] or a["bottom"] <= b["top"] + 1 or b["bottom"] <= a["top"] + 1
    page.locator("svg").screenshot(path=shots / f"{name}.png")


def test_the_chart_labels_every_pitch_apart_and_names_the_one_for_the_duty(belt, page, shots):
    page.set_content(belt("chart", "--power", "7.5kW", "--rpm", "1800"))
    own = [line for line in json.loads(belt("lines", "--json")) if line["rating"] == "own" and not line["open_ended"]]
    labels = page.locator("text.pitch")
    assert [float(text.split()[-2]) for text in labels.all_text_contents()] == sorted({line["pitch_mm"] for line in own})
    assert all(line["name"] in page.locator("svg").text_content() for line in own)
    middles = [(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2) for box in (label.bounding_box() for label in labels.all())]
    assert all(math.dist(a, b) > 25 for a, b in itertools.combinations(middles, 2))
    # Gates' worked example has this design power, and takes 8MGT.
    assert page.get_by_text("7.50 kW at 1800 rpm: from 8 mm").is_visible()
    page.locator("svg").screenshot(path=shots / "chart.png")
