"""After any edits, undos and reloads, a saved check equals one that is made afresh."""

import json
import random

import fasteners
import FreeCAD
import gears
import hinges
import pytest
import shapes
import snaps
from FreeCAD import Vector
from pytest import approx
from shapes import feature, random_placement

from freecad_plasticjoints import api

HEAT = ("max_temperature", 30, 70)
TOLERANCE = ("undercut_tolerance", 0, 0.1)
# Each kind's parts, with one size that goes by a number from 0 to 1; and an input with its range.
JOINTS = {
    "press-fit": (lambda n: [shapes.hub(7.8 + 0.22 * n), shapes.shaft()], ("length", 2, 9)),
    "hinge": (lambda n: [hinges.flat(0.2 + 0.3 * n)], ("flex_angle", 10, 180)),
    "snap-hook": (lambda n: [snaps.hook(undercut=0.6 + n), snaps.catch()], ("undercut", 0.5, 2)),
    "snap-ring": (lambda n: [snaps.bottle(0.3 + 0.2 * n)], TOLERANCE),
    "snap-ball": (lambda n: [snaps.socket(7.3 + 0.5 * n), snaps.ball()], TOLERANCE),
    "snap-torsion": (lambda n: [snaps.rocker(round_bars=n < 0.5)], TOLERANCE),
    "boss": (lambda n: [fasteners.boss(2.2 + 0.5 * n), fasteners.screw()], ("hole_depth", 5, 9)),
    "insert": (lambda n: [fasteners.boss(4, 7 + 3 * n), fasteners.insert()], HEAT),
    "bolt": (lambda n: [fasteners.plate(2, 5, 4.2 + n), *fasteners.bolted()[1:]], HEAT),
    "rivet": (lambda n: [fasteners.plate(2, 5, 3.1 + n / 2), *fasteners.riveted()[1:]], HEAT),
    "retaining-ring": (
        lambda n: [fasteners.grooved_shaft().fuse(shapes.cylinder(12, 23, 24 + 3 * n))],
        ("thrust", 10, 900),
    ),
    "gear": (lambda n: [gears.spur(20, 1, thinning=0.1 * n)], ("pin_diameter", 1.6, 1.9)),
    "gear-mesh": (
        lambda n: [gears.spur(18, 1), gears.spur(24, 1).translated(Vector(21 + n / 3, 0, 0))],
        HEAT,
    ),
    "gear-cavity": (lambda n: [gears.spur(20, 1, 4 + n)], ("shrinkage", 0.01, 0.03)),
}
STEPS = ["resize", "move", "type", "edit", "hand back", "grade", "undo", "undo", "redo", "reopen"]


class Product:
    """A document, and apart from it a record of what the user has done to it."""

    def __init__(self, document, kind, size=0.5):
        self.document, self.kind = document, kind
        self.history, self.undone = [{"size": size, "typed": None, "grade": ""}], []
        self.parts = [feature(document, "Part", own).Name for own in JOINTS[kind][0](size)]
        document.addObject("App::Part", "Module").addObjects(document.Objects[: len(self.parts)])
        document.recompute()
        self.name = api.add_check(document, kind, map(document.getObject, self.parts)).Name

    @property
    def check(self):
        return self.document.getObject(self.name)

    def change(self, step, rng):
        build, (name, low, high) = JOINTS[self.kind]
        now = dict(self.history[-1])
        if step == "resize":
            now["size"] = round(rng.random(), 1)
            for part, shape in zip(self.parts, build(now["size"]), strict=True):
                self.document.getObject(part).Shape = shape
                self.document.getObject(part).Placement = shape.Placement
        elif step == "move":
            self.document.Module.Placement = random_placement(rng)
        elif step == "grade":
            now["grade"] = rng.choice(["PP", "PBT", "PA6"])
            api.set_material(self.document, now["grade"], "Part")
        else:
            now["typed"] = None if step == "hand back" else round(rng.uniform(low, high), 4)
            if step == "edit":  # As the property editor does.
                entered = f"{now['typed']} N" if name == "thrust" else now["typed"]
                setattr(self.check, name.title().replace("_", ""), entered)
            else:
                api.set_inputs(self.check, **{name: now["typed"]})
        return now

    def take(self, step, rng, path):
        if step == "reopen":
            self.document.saveAs(str(path))
            FreeCAD.closeDocument(self.document.Name)
            self.document = FreeCAD.openDocument(str(path))
            self.document.UndoMode, self.history, self.undone = 1, self.history[-1:], []
        elif step == "undo" and self.history[1:]:
            self.document.undo()
            self.undone.append(self.history.pop())
        elif step == "redo" and self.undone:
            self.document.redo()
            self.history.append(self.undone.pop())
        elif step not in ("undo", "redo"):
            self.document.openTransaction(step)
            self.document.Module.Label2 = str(rng.random())  # An empty step would not count.
            self.history, self.undone = [*self.history, self.change(step, rng)], []
            ending = [self.document.recompute, self.document.commitTransaction]
            for end in rng.sample(ending, 2):
                end()

    def afresh(self):
        now, other = self.history[-1], FreeCAD.newDocument()
        fresh = Product(other, self.kind, now["size"])
        api.set_material(other, now["grade"], "Part")
        api.set_inputs(fresh.check, **{JOINTS[self.kind][1][0]: now["typed"]})
        verdict = api.verdict(fresh.check)
        FreeCAD.closeDocument(other.Name)
        return verdict


@pytest.mark.parametrize(("seed", "kind"), list(enumerate([*JOINTS, *["press-fit"] * 4])))
def test_a_saved_check_equals_a_fresh_one(document, tmp_path, seed, kind):
    rng, product, done = random.Random(seed), Product(document, kind), []
    assert product.check.Status != "unknown"
    for step in rng.choices(STEPS, k=40 if kind == "press-fit" else 12):
        product.take(step, rng, tmp_path / "Prüfung 1.FCStd")
        done.append(step)
        kept, fresh = json.loads(product.check.Verdict), product.afresh()
        assert (kept["status"], kept["origins"]) == (fresh.status, fresh.origins), done
        assert kept["values"] == approx(fresh.values, rel=0.01, abs=0.002), done
