"""`measure` and `check`, from a plain Python that hands over to FreeCAD."""

import re
import zipfile

import FreeCAD
import Part
import pytest
import shapes
from command import plasticjoints, refusal, results
from FreeCAD import Placement, Rotation, Vector
from launch import ROOT, run_pytest
from pytest import approx
from shapes import box, chamfer_rim, cylinder, feature, hub_body, shaft_object

from freecad_plasticjoints import api

EXAMPLE = ROOT / "resources" / "examples" / "press-fit.FCStd"


@pytest.mark.parametrize("suffix", [".step", ".STP", ".iges", ".brep"])
def test_measure_reads_each_format(tmp_path, suffix):
    path = tmp_path / f"Nabe größer{suffix}"
    both = Part.Compound([shapes.hub(), shapes.shaft()])
    {".iges": both.exportIges, ".brep": both.exportBrep}.get(suffix, both.exportStep)(str(path))
    (found,) = results("measure", "press-fit", path)
    assert "status" not in found
    assert found["point"] == approx([0, 0, 5], abs=1e-3)
    sizes = [found["values"][name] for name in ("bore_diameter", "hub_outer_diameter", "length")]
    assert sizes == approx([7.92, 16, 10], abs=1e-3)


def test_measure_sews_loose_faces(tmp_path):
    Part.Compound(shapes.hub().Faces + shapes.shaft().Faces).exportIges(str(tmp_path / "a.igs"))
    (found,) = results("measure", "press-fit", tmp_path / "a.igs")
    assert (found["values"]["bore_diameter"], found["values"]["shaft_diameter"]) == approx(
        (7.92, 8)
    )


def test_measure_reads_only_finished_solids_where_they_stand(document, tmp_path):
    hub, shaft = hub_body(document), shaft_object(document)
    chamfer_rim(hub)
    module = document.addObject("App::Part", "Module")
    folder = module.newObject("App::DocumentObjectGroup", "Folder")
    module.addObjects([hub, shaft])
    folder.addObject(shaft)
    module.Placement.Base = Vector(100, 0, 0)
    array = document.addObject("App::Link", "Array")
    array.LinkedObject, array.ElementCount = module, 2
    for number, element in enumerate(array.ElementList):
        element.Placement = Placement(Vector(0, 50 + 50 * number, 0), Rotation())
    cut = document.addObject("Part::Cut", "Cut")
    cut.Base = feature(document, "Block", box((-60, -40), (-10, 10), (0, 4)))
    cut.Tool = feature(document, "Drill", cylinder(4.9, -1, 5, x=-50))
    feature(document, "Pin", cylinder(5, -1, 9, x=-50))
    document.recompute()
    document.saveCopy(str(tmp_path / "all.FCStd"))
    found = results("measure", "press-fit", tmp_path / "all.FCStd")
    points = sorted(item["point"] for item in found)
    assert points == [[-50, 0, 2], [0, 50, 5], [0, 100, 5], [100, 0, 5]]
    (nearest,) = results("measure", "press-fit", tmp_path / "all.FCStd", "--at", "-48,1,0")
    assert nearest["values"]["shaft_diameter"] == 5


def test_measure_says_when_it_finds_or_can_read_nothing(tmp_path):
    box((0, 1), (0, 1), (0, 1)).exportBrep(str(tmp_path / "box.brep"))
    assert results("measure", "press-fit", tmp_path / "box.brep", status=3) == []
    shapes.hub().cut(box((0, 9), (0, 1), (-1, 11))).exportBrep(str(tmp_path / "slit.brep"))
    (slit,) = results("measure", "press-fit", tmp_path / "slit.brep", status=3)
    assert slit["values"] == {}
    assert "slit" in slit["notes"][0]


def test_files_that_are_no_models_are_refused(tmp_path):
    shapes.hub().exportStep(str(tmp_path / "whole.step"))
    Part.Shell(shapes.hub().Faces[:2]).exportStep(str(tmp_path / "shell.step"))
    (tmp_path / "cut.step").write_bytes((tmp_path / "whole.step").read_bytes()[:900])
    (tmp_path / "cut.FCStd").write_bytes(EXAMPLE.read_bytes()[:5000])
    for name in ("empty.step", "empty.brep", "empty.iges", "mesh.stl"):
        (tmp_path / name).touch()
    for name in ("cut.step", "cut.FCStd", "empty.step", "empty.brep", "empty.iges"):
        assert "Export it again" in refusal("measure", "press-fit", tmp_path / name)
    assert "no solids" in refusal("measure", "press-fit", tmp_path / "shell.step")
    assert "STEP" in refusal("measure", "press-fit", tmp_path / "mesh.stl")
    assert "FCStd" in refusal("check", tmp_path / "whole.step")
    assert "another name" in refusal("check", EXAMPLE, "--save", EXAMPLE)


@pytest.mark.parametrize("suffix", [".step", ".igs", ".brep"])
def test_a_file_that_is_cut_off_anywhere_is_refused(tmp_path, suffix):
    path, both = tmp_path / f"fit{suffix}", Part.Compound([shapes.hub(), shapes.shaft()])
    {".igs": both.exportIges, ".brep": both.exportBrep}.get(suffix, both.exportStep)(str(path))
    whole = path.read_bytes()
    assert len(api.scan(path)) == 1
    for percent in range(1, 100, 7):
        path.write_bytes(whole[: len(whole) * percent // 100])
        with pytest.raises(api.InputError, match="cut off"):
            api.scan(path)


def test_a_step_file_in_inches(tmp_path):
    """The same numbers, with the file's unit redeclared as the inch."""
    path = tmp_path / "inch.STEP"
    Part.Compound([shapes.hub(0.497, 1, 0.5), shapes.shaft(0.5, -1, 1)]).exportStep(str(path))
    inch = (
        "#\\1 = ( CONVERSION_BASED_UNIT('INCH',#9000\\1) LENGTH_UNIT() NAMED_UNIT(#9100\\1) );\n"
        "#9000\\1 = LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#9200\\1);\n"
        "#9100\\1 = DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);\n#9200\\1 = \\2"
    )
    path.write_text(re.sub(r"#(\d+) = (\( LENGTH_UNIT.*?;)", inch, path.read_text()))
    for found in (*api.measure("press-fit", path), *api.scan(path)):
        sizes = [found.values[name] for name in ("shaft_diameter", "bore_diameter", "length")]
        assert sizes == approx([12.7, 12.6238, 12.7], abs=1e-4)
    assert len(api.scan(path)) == 1


@pytest.mark.parametrize("suffix", [".step", ".brep"])
def test_faces_beside_the_solids_are_not_passed_over_in_silence(tmp_path, suffix):
    shell = Part.Shell(shapes.hub(7.5).translated(Vector(0, 0, 15)).Faces[:3])
    path, every = tmp_path / f"a{suffix}", Part.Compound([shapes.hub(7.95), shapes.shaft(), shell])
    (every.exportBrep if suffix == ".brep" else every.exportStep)(str(path))
    assert "3 faces belong to no solid" in api.measure("press-fit", path)[0].notes[-1]
    assert "solid" in api.scan(path).problems[0]


def test_a_copy_keeps_its_links_and_never_replaces_a_linked_file(document, tmp_path):
    other = FreeCAD.newDocument()
    hub = hub_body(other, 7.6)
    other.saveAs(str(tmp_path / "hub & co.FCStd"))
    document.saveAs(str(model := tmp_path / "model.FCStd"))
    document.addObject("App::Link", "Hub").LinkedObject = hub
    shaft_object(document)
    document.recompute()
    document.save()
    assert "linked" in refusal("scan", model, "--save", tmp_path / "hub & co.FCStd")
    saved = tmp_path / "geprüft" / "Größe.FCSTD"
    assert plasticjoints("scan", model, "--save", saved, LC_ALL="C").returncode == 1
    assert results("check", saved, status=1)[0]["values"]["bore_diameter"] == 7.6


def test_check_recomputes_the_example_and_saves_a_copy(tmp_path):
    before, saved = EXAMPLE.read_bytes(), tmp_path / "new folder" / "labelled.FCStd"
    pulley, knob = results("check", EXAMPLE, "--save", saved, status=1)
    assert (pulley["label"], pulley["status"], knob["status"]) == ("Pulley fit", "pass", "fail")
    assert pulley["values"]["hub_outer_diameter"] == 16
    assert EXAMPLE.read_bytes() == before
    assert [path.name for path in saved.parent.iterdir()] == [saved.name]
    with zipfile.ZipFile(saved) as archive:
        assert "GuiDocument.xml" in archive.namelist()
    assert results("check", saved, status=1) == [pulley, knob]


def test_check_trusts_no_stored_verdict(document, tmp_path):
    hub, shaft = hub_body(document), shaft_object(document)
    document.saveCopy(str(tmp_path / "none.FCStd"))
    api.add_check(document, "press-fit", [hub, shaft])
    document.saveCopy(str(tmp_path / "good.FCStd"))
    document.Bore.Radius = 3.8
    document.saveCopy(str(tmp_path / "edited.FCStd"))
    assert results("check", tmp_path / "good.FCStd")[0]["status"] == "pass"
    assert (
        results("check", tmp_path / "edited.FCStd", status=1)[0]["values"]["bore_diameter"] == 7.6
    )
    assert len(results("check", tmp_path / "good.FCStd", tmp_path / "none.FCStd", status=3)) == 1


@pytest.mark.parametrize("gui", [False, True])
def test_a_failing_test_fails_the_run(tmp_path, gui):
    (tmp_path / "test_bad.py").write_text("def test_bad():\n    assert 1 == 2\n")
    run = run_pytest([str(tmp_path / "test_bad.py")], gui, capture_output=True)
    assert run.returncode == 1
    assert b"assert 1 == 2" in run.stdout
