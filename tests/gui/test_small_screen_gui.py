"""A laptop's screen, in German."""

from itertools import combinations

import FreeCAD
import FreeCADGui
import pytest
from driving import (
    click,
    finish,
    look,
    open_example,
    run,
    screenshot,
    settle,
    type_into,
    view,
    widget,
    window,
)
from pytest import approx

from freecad_plasticjoints.engineering.kinds import KINDS
from freecad_plasticjoints.gui import live, room
from freecad_plasticjoints.gui.layout import holds
from freecad_plasticjoints.gui.lens import Lens
from freecad_plasticjoints.gui.qt import QtCore, QtWidgets


@pytest.fixture(autouse=True)
def german_laptop(workbench):
    numbers = QtCore.QLocale()
    window().setGeometry(0, 0, 1366, 768)
    FreeCADGui.setLocale("German")
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    settle(0.1)
    yield
    FreeCADGui.setLocale("English")
    QtCore.QLocale.setDefault(numbers)
    live.follow_units()


def test_no_panel_is_cut_off_and_every_input_has_a_tooltip():
    for kind in KINDS.values():
        run(kind.object_name)
        panel = window().findChild(QtWidgets.QWidget, room.PANEL)
        for fold in panel.findChildren(QtWidgets.QToolButton):
            fold.setChecked(True)
        settle(0.1)
        shown = panel.visibleRegion().boundingRect().width()
        assert (kind.name, shown) == (kind.name, approx(panel.width(), abs=2))
        assert all(widget(field.name).toolTip() for field in kind.inputs)
        finish("Cancel")


def test_figures_are_read_and_shown_with_a_decimal_comma():
    check = open_example("press-fit").PressFit
    check.ViewObject.doubleClicked()
    settle()
    assert (widget("pick").text(), widget("service_life").text()) == ("Neu wählen", "10 Jahre")
    assert widget("bore_tolerance").text() == "0,005 mm"
    for name, text in (("length", "9,5"), ("friction", "1,250"), ("service_life", "2 Jahre")):
        type_into(name, text)
    assert (check.Length.Value, check.Friction, check.ServiceLife) == approx((9.5, 1.25, 17520))
    assert "Eingriffslänge" in " ".join(check.ViewObject.Proxy.lines)
    type_into("required_force", "2.000")
    screenshot("german")
    assert (widget("required_force_error").isVisible(), check.RequiredForce.Value) == (True, 0)
    assert "2000" in widget("required_force_error").text()


def test_an_edited_joint_and_its_dimensions_stay_in_sight():
    check = open_example("press-fit").PressFit
    run("Results")
    look()
    camera = view().getCameraNode()
    camera.height = 3 * camera.height.getValue()
    dock = window().findChild(QtWidgets.QDockWidget, room.RESULTS)
    tree = widget("tree", room.RESULTS)
    tree.findItems(check.Label, QtCore.Qt.MatchExactly)[0].setSelected(True)
    click("edit", room.RESULTS)
    settle(1.2)
    screenshot("small-screen")
    label, panel = check.ViewObject.Proxy.label, room.covered()
    boxes = [
        QtCore.QRect(*box) for box in (*(own.box for own in (label, *label.tags)), panel) if box
    ]
    assert len(boxes) == 5 + bool(panel)
    assert not any(first.intersects(second) for first, second in combinations(boxes, 2))
    assert not (panel and holds(panel, Lens.of(view()).pixel(FreeCAD.Vector(check.Position))))
    assert not dock.isVisible()
    finish("Cancel")
    assert dock.isVisible()
    dock.hide()
