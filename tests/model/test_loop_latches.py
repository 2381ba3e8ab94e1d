"""Tabs with a window, against known geometry and a stepped beam worked by hand."""

import random

import Part
import pytest
import snaps
from FreeCAD import Vector
from pytest import approx
from shapes import GUISES, box, feature
from test_reading_snaps import check, readings

from freecad_plasticjoints import api
from freecad_plasticjoints.errors import InputError

SIZES = {"length": 12, "root_thickness": 1.5, "width": 10, "undercut": 1.1, "engagement": 1}
SIZES |= {"lead_angle": 30, "return_angle": 90, "catch_gap": 0.1, "count": 1}
TABS = {
    "plain": {},
    "open to the root": {"start": 0},
    "rounded window": {"radius": 0.5},
    "thin legs": {"leg": 0.8},
    "tapered": {"lean": 0.5},
}


@pytest.mark.parametrize("guise", ["as built", "NURBS", "STEP"])
@pytest.mark.parametrize("name", TABS)
def test_known_latches(name, guise, tmp_path):
    both = Part.Compound([snaps.tab(**TABS[name]), snaps.wedged()])
    (found,) = readings("hook", GUISES[guise](both, random.Random(name), tmp_path)[0])
    values = found.dimensions.values
    assert {key: values[key] for key in SIZES} == approx(SIZES, abs=0.015)


@pytest.mark.parametrize(("start", "leg"), [(0, 2), (4, 2), (8, 2), (4, 0.8)])
def test_the_legs_bend_as_a_stepped_beam(document, start, leg):
    tab = box((-1.5, 0), (0, 10), (0, 15)).cut(box((-2, 1), (leg, 10 - leg), (start, 12)))
    own = check(document, "hook", tab.fuse(snaps.plate()), snaps.wedged(), material="POM")
    free, legs, whole = 12 - start, 2 * leg * 1.5**3 / 12, 10 * 1.5**3 / 12
    compliance = free**3 / 3 / legs + (12**3 - free**3) / 3 / whole
    strain = 0.75 * max(free / legs, 12 / whole) / compliance
    assert api.verdict(own).values["strain"] == approx(strain, rel=0.01)


@pytest.mark.parametrize(
    ("mate", "status", "name"),
    [
        (snaps.wedged, "pass", "strain"),
        (lambda: snaps.wedged(low=1.5), "fail", "clash"),
        (lambda: snaps.wedged(top=12.5), "fail", None),
        (
            lambda: snaps.wedged().fuse(
                [box((-4, -1.8), (0, 10), (8, 25)), box((-4, 3), (0, 10), (20, 25))]
            ),
            "fail",
            "room",
        ),
    ],
)
def test_a_scan_rates_a_latch_once(document, mate, status, name):
    for shape in (snaps.tab(), mate()):
        feature(document, "Part", shape)
    (own,) = api.scan_document(document, "POM")
    verdict = api.verdict(own)
    assert verdict.status == status
    assert name in (None, verdict.governing.name)
    assert api.scan_document(document) == []


def test_a_latch_follows_its_wedge(document):
    own = check(document, "hook", snaps.tab(), snaps.wedged(), material="POM")
    own.MatePart.Placement.Base = Vector(0.3, 0, 0)
    document.recompute()
    assert own.Engagement.Value == approx(0.7, abs=0.005)
    own.MatePart.Placement.Base = Vector(9, 0, 0)
    document.recompute()
    assert (own.Status, "No wedge" in own.Summary) == ("unknown", True)


def test_a_window_is_no_latch_without_a_wedge_or_in_a_wall(document):
    assert readings("hook", snaps.tab()) == []
    with pytest.raises(InputError, match="No wedge"):
        check(document, "hook", snaps.tab(), box((0.1, 3), (-8, 14), (2, 25)))
    tube = box((-30, 0), (-20, 30), (0, 15)).cut(box((-28.5, -1.5), (-18.5, 28.5), (1.5, 16)))
    assert readings("hook", tube.cut(box((-2, 1), (2, 8), (4, 12))), snaps.wedged()) == []


def test_a_hook_that_catches_in_a_tab_is_one_joint(document):
    hook = snaps.hook(width=4).rotated(Vector(), Vector(0, 1, 0), 180)
    hook = hook.translated(Vector(0.1, 3, 26.9))
    (found,) = readings("hook", snaps.tab(), hook)
    assert found.dimensions.values["length"] == approx(15, abs=0.015)
