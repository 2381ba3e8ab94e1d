"""The three things that a mould maker cuts, from a gear cavity's case."""

import cmath
import math
from typing import Any

import Part
from FreeCAD import Vector

from ..engineering.case import Case, Missing
from ..engineering.gear.form import ToothForm
from ..engineering.gear.involute import Gear
from ..engineering.gear_cavity import CAVITY, ELECTRODE, INSERT
from ..engineering.gear_cavity.design import design
from ..errors import InputError
from ..measure.gear.found_gear import FoundGear
from ..measure.gear.reading import bores_of
from ..measure.lathe import Lathe
from ..words import tr
from . import arcs, cavity
from .insert import Block, insert_of
from .offset import undersize
from .outline import pitch_curves
from .teeth import toothed_solid


def _shaped_bore(found: FoundGear) -> float:
    """A diameter that holds a hexagon, a double D or a spline on the axis; zero for none."""
    walls = [wall for wall, _ in Lathe(found.solid, found.axis).radii(0.0)]
    is_bore = walls and min(walls) > 0 and max(walls) < 0.98 * found.identity.gear.inner_radius
    return 2 * max(walls) / math.cos(math.pi / 8) if is_bore else 0.0


class Tooling:
    """Shapes come in the gear's own frame, which `cavity.frame_of` puts where the gear stands."""

    def __init__(self, case: Case, found: FoundGear | None) -> None:
        try:
            self.design = design(case)
        except Missing:
            raise InputError(tr("Give a shrinkage, or a material that has one.")) from None
        self._case, self._found = case, found
        self._shapes: dict[str, Any] = {}

    def shape(self, part: str) -> Any:
        try:
            if part not in self._shapes:
                build = {CAVITY: self._cavity, INSERT: self._insert, ELECTRODE: self._electrode}
                self._shapes[part] = build[part]()
            # A second handle on the same geometry, which the caller may place as it likes.
            return self._shapes[part].translated(Vector())
        except Part.OCCError as error:
            message = tr("The {part} cannot be built ({cause}). Try the method uniform.")
            raise InputError(message.format(part=tr(part), cause=error)) from error

    def _cavity(self) -> Any:
        if self._found:
            return cavity.cavity_of(self.design, self._found)
        return cavity.plain_cavity(
            self.design, self._case["face_width"], self._case["bore_diameter"]
        )

    def _insert(self) -> Any:
        case, bore = self._case, self._case["bore_diameter"]
        if self._found:
            # The pin takes in every step of the bore, but not a pocket in the web.
            sizes = [land.size + abs(land.slope) * land.length for land in bores_of(self._found)]
            bore = max((size for size in sizes if size < 2 * min(sizes)), default=0.0)
            bore = bore or _shaped_bore(self._found)
        is_square, has_pin = case.values["insert_shape"] == "square", bool(case["core_pin"])
        block = Block(is_square, case.get("insert_size"), case["insert_floor"], has_pin)
        return insert_of(self.shape(CAVITY), bore * cavity.factors(self.design)[0], block)

    def _teeth(self, part: str) -> tuple[ToothForm, Gear]:
        if part != ELECTRODE:
            return self.design.form, self.design.cavity
        return undersize(self.design.form, self.design.cavity, self._case["spark_gap"])

    def _electrode(self) -> Any:
        form, gear = self._teeth(ELECTRODE)
        axial = cavity.factors(self.design)[1]
        if self._found:
            return cavity.electrode_of(form, gear, self._found, axial)
        half = self._case["face_width"] * axial / 2
        return toothed_solid(form, gear, -half, half, cavity.outer_rim(gear) * gear.internal)

    def dxf(self, part: str, tolerance: float, phase: float = 0.0) -> str:
        """The teeth's section at mid-width, a lobe at the angle `phase`; a sector's is open."""
        form, gear = self._teeth(part)
        pitch = math.tau / gear.teeth
        own = [arc for curve in pitch_curves(form, gear) for arc in arcs.arcs_of(curve, tolerance)]
        numbers = range(gear.teeth)
        if self._found and self._found.sector:
            numbers = range(*(round(angle / pitch + 0.5) for angle in self._found.sector))
        every = [
            arc.turned(cmath.rect(1, phase + number * pitch)) for number in numbers for arc in own
        ]
        return arcs.dxf(every, f"Plastic Joints {part} profile, mm, within {tolerance:g} mm")
