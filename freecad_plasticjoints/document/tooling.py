"""A cavity, insert or electrode that follows its check. Saved files name `ToolingPart` here."""

import json
from pathlib import Path
from typing import Any, NamedTuple

import FreeCAD
import numpy as np
import Part

from ..engineering.case import Case
from ..engineering.gear_cavity import GEAR_CAVITY, PARTS
from ..errors import InputError
from ..files import replacing, write_text
from ..measure.gear.found_gear import FoundGear
from ..solids.cavity import frame_of, phase_of
from ..solids.tooling import Tooling
from ..words import tr
from . import properties
from .check import Stateless, refresh
from .editing import editable_kind
from .identity import is_tooling, view_makers
from .parts import container_placement
from .properties import KEPT, OUTPUT, READ_ONLY, store

_NOT_GEOMETRY = ("tolerance", "dxf_tolerance", "material")


class _Built(NamedTuple):
    """A check's tooling, with the solid that it was made from and the gear's place on it."""

    recipe: str
    solid: Any
    on_solid: Any
    tooling: Tooling


def _checksum(found: FoundGear) -> float:
    """A figure that changes when any vertex moves in the gear's frame, and not with that frame."""
    points = found.axis.local(found.solid.vertices)
    flat = (points[:, 0] + 1j * points[:, 1]) * np.exp(-1j * found.lobe_angle)
    return round(
        float(np.sin(0.7 * flat.real + 1.1 * flat.imag + 1.9 * points[:, 2] + 0.4).sum()), 3
    )


def _found(check: Any) -> Any:
    """The check's gear on the model; None for a typed one."""
    return check.Proxy.reading and check.Proxy.reading.site


def _state(check: Any) -> tuple[Case | None, Any, str]:
    """The check's case, its gear on the model, and all that the tooling's shape depends on."""
    case, found = check.Proxy.case, _found(check)
    values = {
        name: round(value, 5) + 0.0 if isinstance(value, float) else value
        for name, value in (case.values.items() if case else ())
        if name not in _NOT_GEOMETRY
    }
    return case, found, json.dumps([values, found and _checksum(found)], sort_keys=True)


def _placement(obj: Any, found: Any) -> Any:
    return container_placement(obj).inverse() * frame_of(found)


def _tooling(check: Any) -> Tooling:
    """The check's tooling, kept while its gear only moves. The insert then shares the cavity."""
    verdict = refresh(check)
    case, found, recipe = _state(check)
    if case is None:
        raise InputError(verdict.governing.advice)
    shape = found.solid.shape if found else Part.Vertex(0, 0, 0)
    on_solid = shape.Placement.inverse() * frame_of(found)
    kept: _Built | None = check.Proxy.built
    if kept and kept.recipe == recipe:
        is_unmoved = _is_same_place(kept.on_solid, on_solid)
        if not found or (kept.solid.isPartner(shape) and is_unmoved):
            return kept.tooling
    tooling = Tooling(case, found)
    check.Proxy.built = _Built(recipe, shape, on_solid, tooling)
    return tooling


def _is_same_place(first: Any, second: Any) -> bool:
    return bool(np.allclose(first.toMatrix().A, second.toMatrix().A, rtol=0, atol=1e-6))


class ToolingPart(Stateless):
    """Where it cannot be built, its shape is empty and `Problem` says why."""

    def execute(self, obj: Any) -> None:
        if obj.FormatVersion > properties.FORMAT:
            return
        try:
            if obj.Check is None:
                raise InputError(tr("Its gear cavity check is gone. Undo, or make a new one."))
            editable_kind(obj.Check)
            shape, problem = _tooling(obj.Check).shape(obj.ToolingPart), ""
        except InputError as error:
            shape, problem = Part.Shape(), str(error)
            FreeCAD.Console.PrintWarning(f"{obj.Label}: {problem}\n")
        obj.Shape = shape
        store(obj, "Problem", problem)
        if obj.Check:
            _, found, obj.BuiltFrom = _state(obj.Check)
            obj.Placement = _placement(obj, found)

    def onDocumentRestored(self, obj: Any) -> None:
        for make_view in view_makers:
            make_view(obj)


def follow(obj: Any) -> None:
    """Mark the tooling for a recompute if its check has moved on. It also revives a lost proxy."""
    if not isinstance(obj.Proxy, ToolingPart):
        obj.Proxy = ToolingPart()
        obj.Proxy.onDocumentRestored(obj)
        obj.purgeTouched()
    _, found, recipe = _state(obj.Check)
    kept = obj.Check.Proxy.built
    is_other_solid = kept and found and not kept.solid.isPartner(found.solid.shape)
    if (
        recipe != obj.BuiltFrom
        or is_other_solid
        or not _is_same_place(obj.Placement, _placement(obj, found))
    ):
        obj.touch()


def _require_part(check: Any, part: str) -> None:
    if editable_kind(check) is not GEAR_CAVITY or part not in PARTS:
        raise InputError(
            tr("Tooling needs a gear cavity check, and one of {parts}.").format(
                parts=", ".join(PARTS)
            )
        )


def require_buildable(check: Any, part: str) -> None:
    """Build a part, to learn whether that can be done. The shape is kept for the object."""
    _require_part(check, part)
    _tooling(check).shape(part)


def add_tooling(check: Any, part: str) -> Any:
    """A new cavity, insert or electrode of a gear cavity check."""
    require_buildable(check, part)
    obj = check.Document.addObject("Part::FeaturePython", part.capitalize())
    for type_name, name, tip, attributes in (
        ("String", "ToolingPart", "cavity, insert or electrode", READ_ONLY),
        ("LinkGlobal", "Check", "The gear cavity check that holds the inputs", READ_ONLY),
        ("String", "Problem", "Why there is no shape", READ_ONLY | OUTPUT),
        ("Integer", "FormatVersion", "The format in which this is stored", KEPT),
        ("String", "BuiltFrom", "What the shape was built from, as JSON", KEPT),
    ):
        obj.addProperty(f"App::Property{type_name}", name, "Tooling", tip, attributes)
    obj.ToolingPart, obj.Check, obj.FormatVersion = part, check, properties.FORMAT
    obj.Label, obj.Proxy = tr(part).capitalize(), ToolingPart()
    obj.setEditorMode("Placement", 1)
    obj.Proxy.onDocumentRestored(obj)
    obj.recompute()
    obj.purgeTouched()
    return obj


def export_tooling(obj: Any, path: Path) -> None:
    if not is_tooling(obj) or obj.Check is None:
        raise InputError(tr("Select a cavity, an insert or an electrode that has its check."))
    export_part(obj.Check, obj.ToolingPart, path)


def export_part(check: Any, part: str, path: Path) -> None:
    """Write the solid as STEP where it stands, or its teeth's profile as DXF about the origin."""
    _require_part(check, part)
    if any("Touched" in source.State for source in (check, *check.OutListRecursive)):
        check.Document.recompute(None, True)
    tooling, suffix = _tooling(check), path.suffix.lower()
    frame = frame_of(_found(check))
    if suffix == ".dxf":
        profile = tooling.dxf(part, check.Proxy.case["dxf_tolerance"], phase_of(frame))
        write_text(path, profile, "ascii")
    elif suffix in (".step", ".stp"):
        shape = tooling.shape(part)
        shape.transformShape(frame.toMatrix(), True)
        with replacing(path) as scratch:
            try:
                shape.exportStep(str(scratch))
            except (RuntimeError, Part.OCCError) as error:
                raise OSError(str(error)) from error
    else:
        raise InputError(tr("Cannot write {path}: end its name in .step or .dxf").format(path=path))
