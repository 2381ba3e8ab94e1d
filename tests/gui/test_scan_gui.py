"""Scanning in the real GUI: the dock, the labels, cancelling and undoing."""

from itertools import combinations

import fasteners as made
import FreeCAD
import FreeCADGui
import pytest
from driving import (
    choose_file,
    click,
    finish,
    look,
    message,
    open_example,
    run,
    screenshot,
    settle,
    type_into,
    view,
    widget,
    window,
)
from shapes import cylinder, feature

from freecad_plasticjoints.document.identity import checks_in
from freecad_plasticjoints.gui.lens import Lens
from freecad_plasticjoints.gui.qt import QtCore, QtWidgets

DOCK = "PlasticJointsResults"


@pytest.fixture(autouse=True)
def closed_dock():
    yield
    if dock := window().findChild(QtWidgets.QDockWidget, DOCK):
        widget("tabs", DOCK).setCurrentIndex(0)
        widget("filter", DOCK).setCurrentIndex(0)
        dock.hide()


def rows():
    tree = widget("tree", DOCK)
    return {(item := tree.topLevelItem(n)).text(0): item for n in range(tree.topLevelItemCount())}


def click_row(title):
    tree, item = widget("tree", DOCK), rows()[title]
    tree.setCurrentItem(item)
    tree.itemClicked.emit(item, 0)
    settle()


def boxes(document):
    labels = (check.ViewObject.Proxy.label for check in checks_in(document))
    return {label.name: QtCore.QRect(*label.box) for label in labels if label.box}


def test_from_a_scan_to_a_report(document, tmp_path):
    feeder = open_example("feeder")
    run("Scan")
    look()
    screenshot("scan")
    assert (next(iter(rows())), feeder.UndoNames) == ("Press fit 2", ["Scan"])
    assert "3 × Screw boss" in rows()
    widget("filter", DOCK).setCurrentIndex(1)
    assert list(rows()) == ["Press fit 2"]
    click_row("Press fit 2")
    (failing,) = feeder.getObjectsByLabel("Press fit 2")
    middle = [length / 2 for length in view().getSize()]
    assert Lens.of(view()).pixel(failing.Position) == pytest.approx(middle, abs=3)
    screenshot("scan-zoomed")

    widget("tabs", DOCK).setCurrentIndex(1)
    box = widget("Wheel", DOCK)
    box.activated.emit(box.findText("PP"))
    settle()
    assert failing.HubMaterial == feeder.GearMesh.WheelMaterial == "PP"
    screenshot("scan-materials")
    widget("tabs", DOCK).setCurrentIndex(2)
    assert "Standardise fasteners" in widget("review", DOCK).toPlainText()
    screenshot("scan-assembly")
    run("Report")
    choose_file(tmp_path / "feeder 1.2")
    assert (tmp_path / "feeder 1.2.html").read_text(encoding="utf-8").count("<svg") > 14
    for _ in range(2):
        FreeCADGui.runCommand("Std_Undo")
    assert checks_in(feeder) == []


def test_doubts_are_answered_and_equal_joints_edited_together(document):
    for number, shape in enumerate(
        [made.boss(4.6, 7), made.boss(4.6, 7), made.boss(), made.boss()]
    ):
        feature(document, "Part", shape.translated(FreeCAD.Vector(40 * number, 0, 0)))
    feature(document, "Pin", cylinder(2.4, 2, 12).translated(FreeCAD.Vector(200, 0, 0)))
    feature(document, "Plate", made.plate(0, 9, 2.4).translated(FreeCAD.Vector(200, 0, 0)))
    run("Scan")
    click_row("Press fit 1")
    assert "size on size" in widget("detail", DOCK).toPlainText()
    click("dismiss", DOCK)
    click_row("2 × Screw boss")
    click("edit", DOCK)
    type_into("axial_force", "2 kN")
    finish()
    assert [check.Status for check in checks_in(document)] == ["unknown"] * 2 + ["fail"] * 2
    tree = widget("tree", DOCK)
    tree.setCurrentItem(tree.topLevelItem(1))
    click("as_insert", DOCK)
    run("Scan")
    assert sorted(check.JointKind for check in checks_in(document)) == ["boss"] * 2 + ["insert"] * 2


def test_fifty_labels_do_not_cover_each_other(document):
    for number in range(50):
        place = FreeCAD.Vector(31 * (number % 8), 31 * (number // 8), 0)
        shapes = made.boss(outer=4 + 0.04 * number, depth=8), made.screw()
        for shape in shapes:
            feature(document, "Part", shape.translated(place))
    run("Scan")
    look()
    screenshot("scan-fifty")
    shown = boxes(document)
    assert len(shown) == 50
    assert not any(first.intersects(second) for first, second in combinations(shown.values(), 2))
    assert max(shown, key=lambda name: shown[name].height()) in [
        check.Name for check in checks_in(document) if check.Status == "fail"
    ]


def test_cancel_leaves_nothing_and_an_empty_document_is_refused(document):
    run("Scan")
    assert "has no solids" in message()
    for number in range(12):
        feature(document, "Part", made.boss().translated(FreeCAD.Vector(40 * number, 0, 0)))
    timer = QtCore.QTimer()

    def cancel_once_begun():
        if checks_in(document):
            timer.stop()
            window().findChild(QtWidgets.QProgressDialog).cancel()

    timer.timeout.connect(cancel_once_begun)
    timer.start(1)
    run("Scan")
    assert not timer.isActive()
    assert (len(document.Objects), document.UndoNames) == (12, [])
