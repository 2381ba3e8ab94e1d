"""Assembly by cooling the shaft or heating the hub."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...words import tr
from ..case import Case, Facts
from ..judging import Comparison, Rule
from ..service import from_room
from ..units import Unit, show
from ..verdict import Criterion, Status
from . import equations
from .fields import COOL_SHAFT, HEAT_HUB, PRESS
from .joint import Joint
from .stress import shoulder_step

ABSOLUTE_ZERO = -273.15
_LIQUID_NITROGEN = -196.0
_SOURCE = "Malloy eq. 6.8; Groover eq. 31.10"


@dataclass(frozen=True)
class ThermalAssembly:
    """One way to slide the parts together. `limit` is None where the material gives none."""

    method: str
    temperature: float
    limit: float | None
    harm: str

    @property
    def comparison(self) -> Comparison | None:
        if self.limit is None:
            return None
        return Comparison(self.temperature, self.limit, Unit.TEMPERATURE, self.method == COOL_SHAFT)

    @property
    def warning(self) -> str:
        """What this temperature does to the part; empty where it is harmless."""
        if self.comparison and self.comparison.holds:
            return ""
        return self.harm.format(
            temperature=show(self.temperature, Unit.TEMPERATURE),
            limit=show(self.limit or 0.0, Unit.TEMPERATURE),
        )


def thermal_assemblies(case: Case, joint: Joint) -> Iterator[ThermalAssembly]:
    """Cooling the shaft and heating the hub, as far as the expansions are known."""
    change = joint.tightest + shoulder_step(case) + case["assembly_clearance"]
    if joint.tightest <= 0:
        return
    room = case["room_temperature"]
    if expansion := case.get("shaft_expansion"):
        passed = joint.shaft_diameter + shoulder_step(case)
        yield _cooling(case, room - equations.temperature_change(change, passed, expansion))
    if expansion := case.get("hub_expansion"):
        bore = case["bore_diameter"]
        yield _heating(case, room + equations.temperature_change(change, bore, expansion))


def _limit(case: Case, part: str, name: str) -> float | None:
    material = case.materials.get(f"{part}_material")
    return material.value(name) if material else None


def _cooling(case: Case, temperature: float) -> ThermalAssembly:
    brittle = _limit(case, "shaft", "min_temperature")
    if brittle is not None and temperature > _LIQUID_NITROGEN:
        harm = tr("Cooling the shaft to {temperature} harms it: it turns brittle below {limit}.")
        return ThermalAssembly(COOL_SHAFT, temperature, brittle, harm)
    harm = tr("Cooling alone cannot free the shaft: even liquid nitrogen reaches only {limit}.")
    return ThermalAssembly(COOL_SHAFT, temperature, _LIQUID_NITROGEN, harm)


def _heating(case: Case, temperature: float) -> ThermalAssembly:
    limits = [_limit(case, "hub", name) for name in ("softening_temperature", "max_temperature")]
    limit = min((limit for limit in limits if limit is not None), default=None)
    harm = tr("Heating the hub to {temperature} harms it: it softens or ages above {limit}.")
    if limit is None:
        harm = tr("Heating the hub to {temperature} may harm it: its limit is not known.")
    return ThermalAssembly(HEAT_HUB, temperature, limit, harm)


def assembly_criteria(case: Case, joint: Joint, ways: list[ThermalAssembly]) -> Iterator[Criterion]:
    """A warning where the chosen method harms its part."""
    if case.values["assembly"] == PRESS or joint.tightest <= 0:
        return
    title, equation = tr("Assembly temperature"), "ΔT = (i + clearance)/(α·d)"
    rule = Rule("assembly_temperature", title, equation, _SOURCE, Status.WARN)
    way = next((way for way in ways if way.method == case.values["assembly"]), None)
    if way is None or way.comparison is None:
        advice = way.warning if way else tr("Give the part's thermal expansion.")
        yield Criterion(rule.name, title, Status.UNKNOWN, source=_SOURCE, advice=advice)
    else:
        advice = way.warning + " " + tr("Press it on instead.")
        yield rule.advised(from_room(case, way.comparison), Facts(case), advice)
