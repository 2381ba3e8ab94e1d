"""Which parts a check stands on, and the materials that those parts hand to it."""

import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from ..engineering.kind import Kind
from ..engineering.materials.material import Material
from ..errors import CannotMeasure
from .check import kind_of
from .inputs import grade_in
from .parts import PartRef, finished
from .places import part_key, part_name
from .properties import link_name
from .record import Record
from .selection import own_material

_ONLY_PLASTIC = ("boss", "insert", "hinge")
# These rate all the parts of a stack as one material.
_STACKS = ("bolt", "rivet")


@dataclass(frozen=True)
class Named:
    """A part that a check refers to. `own` is the grade that FreeCAD gives it."""

    key: str
    name: str
    own: str | None

    @classmethod
    def of(cls, part: PartRef, index: int, count: int) -> "Named":
        return cls(part_key(part, index), part_name(part, index, count), own_material(part.leaf))


def parts_of(check: Any) -> dict[str, Named]:
    """By role, without those that are gone."""
    parts = {}
    for role, entry in json.loads(check.References or "{}").items() if kind_of(check) else ():
        anchor, among = getattr(check, link_name(role)), entry.get("solid") or entry.get("among")
        if anchor and among:
            with suppress(CannotMeasure):
                parts[role] = Named.of(finished(PartRef(anchor, entry["path"]))[0], *among)
    return parts


def roles_behind(kind: Kind, name: str) -> list[str]:
    """The roles whose parts decide the material input `name`."""
    return [role for role, own in kind.roles.items() if own == name or kind.name in _STACKS]


def material_inputs(
    document: Any, kind: Kind, parts: Mapping[str, Named], record: Record
) -> dict[str, str]:
    """A shaft or a mate takes no default: left unnamed it is rigid, which is the harder case."""
    given = {role: record.materials.get(part.key) or part.own for role, part in parts.items()}
    first = next(iter(kind.roles))
    for role in given.keys() & {first, "wheel"}:
        given[role] = given[role] or record.material
    if kind.name in _STACKS and given:
        grades = [grade_in(document, name) for name in given.values() if name]
        weakest = min((own for own in grades if not own.is_metal), key=_strength, default=None)
        given[first] = weakest.name if weakest else given[first] if all(given.values()) else None
    return {kind.roles[role]: name for role, name in given.items() if name and kind.roles[role]}


def _strength(grade: Material) -> float:
    return grade.strength.value if grade.strength else 0.0


def rules_out(document: Any, kind: Kind, inputs: Mapping[str, str]) -> bool:
    """A hole in metal is no boss, a web of it no hinge, and metal in metal no plastic joint."""
    metals = {name: grade_in(document, grade).is_metal for name, grade in inputs.items()}
    if kind.name == "press-fit":
        return metals.get("hub_material", False) and metals.get("shaft_material", False)
    return kind.name in _ONLY_PLASTIC and metals.get("material", False)
