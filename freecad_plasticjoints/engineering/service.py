"""The temperatures of service against those that the materials bear."""

from collections.abc import Iterator
from dataclasses import replace

from ..words import tr
from .case import Case, Facts
from .judging import Comparison, Rule
from .materials.properties import ROOM
from .units import Unit
from .verdict import Criterion, Status

# This far over both its service limit and its heat deflection temperature, a plastic holds nothing.
_HOPELESS = 40.0


def service_criteria(case: Case) -> Iterator[Criterion]:
    """A range that leaves what a material is made for warns. Far past that, it fails."""
    advice = tr("Narrow the temperature range, or choose another material.")
    for input_name, material in case.materials.items():
        for name, pattern in (
            ("max_temperature", tr("Too hot for {material}")),
            ("min_temperature", tr("{material} turns brittle")),
        ):
            celsius, limit = case.get(name), material.properties.get(name)
            if celsius is None or limit is None or celsius == limit.value:
                continue
            is_cold = name == "min_temperature"
            comparison = Comparison(celsius, limit.value, Unit.TEMPERATURE, at_least=is_cold)
            if not comparison.holds:
                softens = material.value("softening_temperature")
                is_soft = (
                    not is_cold
                    and softens is not None
                    and celsius > max(softens, limit.value) + _HOPELESS
                )
                rule = Rule(
                    input_name.removesuffix("material") + name,
                    pattern.format(material=material.name),
                    "",
                    limit.source,
                    Status.FAIL if is_soft else Status.WARN,
                )
                yield rule.advised(
                    from_room(case, comparison), Facts(case), advice, {name: limit.value}
                )


def from_room(case: Case, comparison: Comparison) -> Comparison:
    """A temperature's utilisation is its distance from the room's, over that of its limit."""
    room = case.get("room_temperature") or ROOM
    span = comparison.limit - room
    return replace(comparison, utilisation=abs((comparison.value - room) / span) if span else 1.0)
