import json
import math

import ezdxf
import numpy
import pytest
import trimesh
from playwright.sync_api import expect

# Each profile on its smallest usual pulley, where the grooves are most crowded, and with a bore that it takes.
SMALLEST = {
    "2GT": (12, 3), "3GT": (14, 5), "5GT": (14, 8), "3M": (10, 3), "5M": (12, 6), "8M": (22, 20), "14M": (28, 48), "MXL": (10, 3),
    "XL": (10, 5), "L": (10, 10), "H": (14, 24), "XH": (18, 48), "XXH": (18, 60), "T2.5": (12, 4), "T5": (10, 5), "T10": (12, 12),
}
PULLEYS = {name: f"--profile {name} --teeth {teeth} --bore {bore}{' --keyway' * (bore > 9)}" for name, (teeth, bore) in SMALLEST.items()}
PULLEYS |= {"large": "--profile 5M --teeth 150 --bore 20 --keyway --clearance 0.2", "solid": "--profile GT2 --teeth 20 --clearance 0.3"}
CHORD_MM = 0.005


@pytest.fixture(params=PULLEYS)
def make(request, belt, tmp_path):
    def run(*arguments):
        files = [part for kind in ["stl", "dxf", "svg"] for part in (f"--{kind}", tmp_path / f"pulley.{kind}")]
        return json.loads(belt("pulley", *PULLEYS[request.param].split(), "--width", 10, *arguments, *files, "--json"))

    return run


def loops(path):
    """The DXF's closed loops, as points along its lines and arcs. Each edge must start where the last one ends."""
    found, points = [], []
    for entity in ezdxf.readfile(path).modelspace():
        edge = [entity.dxf.start, entity.dxf.end] if entity.dxftype() == "LINE" else list(entity.flattening(1e-4))
        if points and not edge[0].isclose(points[-1], abs_tol=1e-6):
            edge.reverse()
        # An arc is stored anticlockwise, so only the next edge shows which way the first one runs.
        if points and not edge[0].isclose(points[-1], abs_tol=1e-6):
            points.reverse()
            edge = edge if edge[0].isclose(points[-1], abs_tol=1e-6) else edge[::-1]
        assert not points or edge[0].isclose(points[-1], abs_tol=1e-6)
        points += edge
        if points[0].isclose(points[-1], abs_tol=1e-6):
            found, points = [*found, numpy.array([point.vec2 for point in points])], []
    assert not points
    return found


def area(loop):
    return abs(numpy.sum(loop[:-1, 0] * loop[1:, 1] - loop[1:, 0] * loop[:-1, 1])) / 2


def length(loop):
    return numpy.linalg.norm(numpy.diff(loop, axis=0), axis=1).sum()


def test_ezdxf_reads_closed_lines_and_arcs_and_the_stl_is_their_extrusion(make, tmp_path):
    pulley = make()
    document = ezdxf.readfile(tmp_path / "pulley.dxf")
    audit = document.audit()
    assert not audit.has_errors and not audit.has_fixes and document.units == ezdxf.units.MM
    assert {entity.dxftype() for entity in document.modelspace()} <= {"LINE", "ARC", "CIRCLE"}
    teeth, *bores = loops(tmp_path / "pulley.dxf")
    diameters = 2 * numpy.linalg.norm(teeth, axis=1)
    assert [diameters.min(), diameters.max()] == pytest.approx([pulley["root_diameter_mm"], pulley["outside_diameter_mm"]], abs=1e-3)
    assert len(bores) == (pulley["bore"] is not None)
    for bore in bores:
        radius = pulley["bore"]["diameter_mm"] / 2
        assert numpy.linalg.norm(bore, axis=1).min() == pytest.approx(radius)
        assert bore[:, 1].max() == pytest.approx(radius + (pulley["bore"]["keyway_depth_mm"] or 0), abs=1e-3)

    mesh = trimesh.load_mesh(tmp_path / "pulley.stl")
    assert mesh.is_volume and mesh.bounds[:, 2] == pytest.approx([0, 11])
    assert mesh.volume / 11 == pytest.approx(area(teeth) - sum(map(area, bores)), abs=CHORD_MM * sum(map(length, [teeth, *bores])))


@pytest.mark.parametrize("flanges", ["one", "both"])
def test_trimesh_reads_one_closed_solid_that_prints_without_support(make, flanges, tmp_path):
    pulley = make("--flanges", flanges)
    mesh = trimesh.load_mesh(tmp_path / "pulley.stl")
    assert mesh.is_volume and mesh.area_faces.min() > 0
    # One body has 2, less 2 for each hole through it.
    assert mesh.euler_number == (0 if pulley["bore"] else 2)
    assert mesh.bounds[:, 2] == pytest.approx([0, pulley["overall_width_mm"]])
    assert 2 * numpy.linalg.norm(mesh.vertices[:, :2], axis=1).max() == pytest.approx(pulley["flange_diameter_mm"])
    above_the_bed = mesh.triangles_center[:, 2] > 1e-6
    assert mesh.face_normals[above_the_bed, 2].min() >= -math.sin(math.radians(45))


def test_the_svg_is_the_dxf_to_scale(make, tmp_path, page):
    make()
    page.set_content((tmp_path / "pulley.svg").read_text())
    expect(page.locator("svg path, svg rect")).to_have_count(1)
    drawn = page.evaluate("document.querySelector('path').getTotalLength()")
    assert drawn == pytest.approx(sum(map(length, loops(tmp_path / "pulley.dxf"))), rel=2e-3)


def test_a_designs_pulley_opens_on_the_page_follows_the_form_and_downloads(page, site, shots, tmp_path):
    page.goto(f"{site}/check?line=misumi-3gt&width=9&belt-teeth=150&driver-teeth=20&driven-teeth=61&power=20W&rpm=1000&service-factor=1.5")
    page.screenshot(path=shots / "page-pulley-links.png")
    page.get_by_role("link", name="61 teeth, non-standard size").click()
    expect(page.locator("#results h2")).to_have_text("Outside diameter 57.49 mm")
    page.get_by_label("Number of teeth").fill("36")
    page.get_by_label("Bore").fill("12")
    page.get_by_label("Keyway").check()
    page.get_by_label("Flanges").select_option("both")
    expect(page.locator("#results")).to_contain_text("two, 36.62 mm in diameter")
    page.screenshot(path=shots / "page-pulley.png")

    for name in ["the STL", "DXF", "SVG"]:
        with page.expect_download() as download:
            page.get_by_role("link", name=f"Download {name}").click()
        download.value.save_as(tmp_path / download.value.suggested_filename)
    assert trimesh.load_mesh(tmp_path / "pulley-3GT-36T.stl").is_volume
    assert len(loops(tmp_path / "pulley-3GT-36T.dxf")) == 2 and (tmp_path / "pulley-3GT-36T.svg").read_text().startswith("<svg")

    page.get_by_label("Bore").fill("30")
    expect(page.locator("#bore-fault")).to_contain_text("leaves no wall")
