"""Tabs with a window, against known geometry and a stepped beam worked by hand."""

import math
import random

import numpy as np
import Part
import pytest
import snaps
from FreeCAD import Vector
from pytest import approx
from shapes import GUISES, box, cylinder, feature, prism, turned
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


def walled(*more):
    return snaps.wedged().fuse(more)


def tall_wedge(top, low, high):
    return prism([(0.1, top), (-4.4, top), (0.1, top - 5)], low, high)


MATES = {
    "sound": (snaps.wedged, "pass", "strain"),
    "guards": (lambda: walled(box((-3, 1), (10.2, 12), (2, 20))), "pass", "strain"),
    "wide wedge": (lambda: snaps.wedged(low=1.5), "fail", "clash"),
    "guard in a leg": (lambda: walled(box((-3, 1), (9.4, 12), (2, 20))), "fail", "clash"),
    "rib under a leg": (lambda: walled(box((-0.6, 1), (0.5, 1.5), (3, 9))), "fail", "clash"),
    "ledge in the tip": (lambda: walled(box((-3, 1), (-2, 12), (14, 17))), "fail", "clash"),
    "wedge too far": (lambda: snaps.wedged(top=12.5), "fail", "reach"),
    "taller wedge before": (lambda: walled(tall_wedge(9.5, 3, 7)), "fail", "strain"),
    "taller wedge beside": (lambda: walled(tall_wedge(11.9, 7.2, 7.9)), "fail", "strain"),
    "no room": (
        lambda: walled(box((-4, -1.8), (0, 10), (8, 25)), box((-4, 3), (0, 10), (20, 25))),
        "fail",
        "room",
    ),
    "wedge aside": (lambda: snaps.wedged(7.5, 10), "unknown", "doubt"),
}


@pytest.mark.parametrize("case", MATES)
def test_a_scan_rates_a_latch_once(document, case):
    mate, status, name = MATES[case]
    tab, _ = (feature(document, "Part", shape) for shape in (snaps.tab(), mate()))
    (own,) = (found for found in api.scan_document(document, "POM") if found.HookPart is tab)
    verdict = api.verdict(own)
    assert verdict.status == status
    assert name in [item.name for item in verdict.criteria if item.status == status]
    assert api.scan_document(document) == []


def test_a_tab_without_its_wedge_warns_on_its_twin(document):
    twin = snaps.tab().rotated(Vector(-6, 5, 0), Vector(0, 0, 1), 180)
    own = check(document, "hook", snaps.tab().fuse(twin), snaps.wedged(), material="POM")
    assert api.verdict(own).governing.name == "no_wedge"


def test_a_curved_tab_bends_square_to_its_middle(document):
    """It is 18° of a ring, with a window 6 wide. Its sections are summed here, point by point."""
    ring = turned((60, 0), (63, 0), (63, 15), (60, 15), degrees=18).rotated(Vector(), snaps.Z, -9)
    tab = ring.cut(box((0, 40), (-3, 3), (0, 12))).fuse(box((20, 40), (-12, 12), (-3, 0)))
    wedge = prism([(29, 11.9), (31, 11.9), (29, 8.5)], -2, 2)
    own = check(document, "hook", tab, cylinder(59.8, 2, 25).fuse(wedge), material="POM")
    x, y = np.mgrid[29:32:1500j, -5:5:2000j]
    radii = np.hypot(x, y)
    legs = x[(abs(radii - 30.75) < 0.75) & (abs(y) > 3) & (abs(y) < x * math.tan(math.radians(9)))]
    values = api.verdict(own).values
    strain = 3 * values["engagement"] * abs(legs - legs.mean()).max() / 12**2
    assert (values["engagement"], values["strain"]) == approx((1, strain), rel=0.02)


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
