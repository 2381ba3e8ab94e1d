"""Giving parts their grades, and with that every check on them."""

from collections.abc import Mapping, Sequence
from typing import Any

from ..engineering.kind import Kind
from ..engineering.names import folded, nearest
from ..errors import InputError
from ..words import tr, tr_later
from . import editing
from .check import kind_of, refresh_document
from .identity import checks_in
from .inputs import grade_in, typed_inputs
from .part_materials import material_inputs, parts_of, roles_behind, rules_out
from .places import Place, part_key, places_in
from .record import Record, keep, record_of

_METAL = tr_later("Its part is metal, so it may be no plastic joint.")


def default_grade(document: Any, name: str) -> str:
    grade = grade_in(document, name)
    if grade.is_metal:
        message = tr("{name} is a metal; give a plastic for the whole, and name the metal parts")
        raise InputError(message.format(name=grade.name))
    return grade.name


def grades_by_key(
    document: Any, places: Sequence[Place], names: Mapping[str, str]
) -> dict[str, str]:
    """Grades by part name, as grades by `part_key`."""
    materials: dict[str, str] = {}
    for name, grade in names.items():
        keys = [part_key(own.part, own.index) for own in places if folded(own.name) == folded(name)]
        if not keys:
            near = ", ".join(nearest(name, {own.name: own.name for own in places}))
            message = tr("the model has no part '{name}'; the nearest are {near}")
            raise InputError(message.format(name=name, near=near))
        materials |= dict.fromkeys(keys, grade and grade_in(document, grade).name)
    return materials


def set_material(document: Any, grade: str, name: str | None) -> None:
    """For the part called `name`, or else as the default."""
    if name is None:
        assign(document, {}, grade and default_grade(document, grade))
    else:
        assign(document, grades_by_key(document, places_in(document)[0], {name: grade}))


def assign(document: Any, materials: Mapping[str, str], default: str | None = None) -> None:
    """Give parts their grades, by key; an empty name takes one away."""
    before, after = record_of(document), record_of(document)
    after.materials |= materials
    after.material = after.material if default is None else default
    scanned = keep(document, after).Group
    if after == before:
        return
    refresh_document(document)
    for check in checks_in(document):
        if kind := kind_of(check):
            _hand_on(check, kind, before, after, check in scanned)


def _hand_on(check: Any, kind: Kind, before: Record, after: Record, is_scanned: bool) -> None:
    """A grade that was typed into the check gives way only to one that its part is now given."""
    document, parts, typed = check.Document, parts_of(check), typed_inputs(check, kind)
    old, new = (material_inputs(document, kind, parts, record) for record in (before, after))
    renamed = {
        role
        for role, part in parts.items()
        if after.materials.get(part.key, "") not in ("", before.materials.get(part.key))
    }
    changed = {
        name: new.get(name)
        for name in {*old, *new}
        if renamed.intersection(roles_behind(kind, name))
        or (old.get(name) != new.get(name) and typed.get(name) in (None, old.get(name)))
    }
    if changed and is_scanned and check.Doubt in ("", _METAL):
        check.Doubt = _METAL if rules_out(document, kind, new) else ""
    if changed:
        editing.set_inputs(check, changed)
