"""The inputs of a gear pair that its materials supply, or that follow from others."""

import math

from ..case import Case, Origin
from ..gear.involute import inverse_involute, involute, standard_diameters
from ..kind import MaterialFinder
from ..materials.material import Material
from .fields import DRY, GEARS, GREASE, OIL, PINION, WHEEL

# VDI 2736 part 2. Only 0.20, for a plastic dry on steel, was read; the rest are recalled.
_ON_METAL, _LUBRICATED = 0.20, {GREASE: 0.09, OIL: 0.04}
_DRY_PAIRS = {
    frozenset(["POM"]): 0.28,
    frozenset(["POM", "PA"]): 0.18,
    frozenset(["POM", "PBT"]): 0.18,
}
_DRY_OTHERWISE = 0.40
_WEAR = {"POM": 3.4, "PA66": 7.8}
# The Lewis tables' safe stresses are 45 to 60 % of the strength.
_SAFE_SHARE = 0.4
# Under this yield stress, an acetal is a toughened one that the gear data does not cover.
_PLAIN_POM = 55.0


def gear_polymer(material: Material | None) -> str:
    """POM or PA66 for the plain, moulded grades that VDI 2736 has data for."""
    if material is None or material.filler or material.process == "printed":
        return ""
    polymer = material.polymer.upper()
    is_plain = polymer == "PA66" or (material.value("yield_stress") or 0) >= _PLAIN_POM
    return polymer if polymer in _WEAR and is_plain else ""


def supply(case: Case, find_material: MaterialFinder) -> None:
    if (pinion := case.materials.get("pinion_material")) and "wheel_material" not in case.values:
        case.assume("wheel_material", pinion)
    if not {"housing_material", "housing_expansion"} & case.values.keys():
        case.assume("housing_material", find_material("housing_material", "Steel"))
    for part in (*GEARS, "housing"):
        if material := case.materials.get(f"{part}_material"):
            _from_material(case, part, material)
        if f"{part}_expansion" in case.values:
            case.offer(f"{part}_moisture_swell", 0.0, Origin.ASSUMED)
    case.offer("friction", _friction(case), Origin.ESTIMATE)
    if all(name in case.values for name in ("pinion_teeth", "wheel_teeth", "module")):
        _derive_sizes(case)


def _from_material(case: Case, part: str, material: Material) -> None:
    known = material.properties
    # Fibres may lie either way: the gears are given the greater growth, and the housing the less.
    expansion = known.get("expansion") if part == "housing" else material.greater_expansion
    case.offer_datum(f"{part}_expansion", expansion)
    case.offer_datum(f"{part}_moisture_swell", known.get("moisture_swell"))
    if part in GEARS:
        case.offer_datum(f"{part}_modulus", known["modulus"])
        case.offer_datum(f"{part}_safe_stress", material.strength, _SAFE_SHARE)
        case.offer_datum(f"{part}_temperature_limit", known.get("max_temperature"))
        case.offer(f"{part}_wear_coefficient", _WEAR.get(gear_polymer(material)), Origin.ESTIMATE)


def _friction(case: Case) -> float:
    if case.values["lubrication"] != DRY:
        return _LUBRICATED[str(case.values["lubrication"])]
    materials = [case.materials.get(f"{gear}_material") for gear in GEARS]
    if any(material and material.is_metal for material in materials):
        return _ON_METAL
    polymers = (
        material.polymer.upper().rstrip("0123456789") if material else "" for material in materials
    )
    return _DRY_PAIRS.get(frozenset(polymers), _DRY_OTHERWISE)


def _derive_sizes(case: Case) -> None:
    for name in ("module", "pressure_angle", "helix_angle"):
        case.offer(f"wheel_{name}", case[name], Origin.ASSUMED)
    sides, diameters = {PINION: 1, WHEEL: -1 if case["internal"] else 1}, {}
    for gear, prefix in ((PINION, ""), (WHEEL, "wheel_")):
        teeth, module = case[f"{gear}_teeth"], case[f"{prefix}module"]
        helix, shift = case[f"{prefix}helix_angle"], case[f"{gear}_profile_shift"]
        diameters[gear] = teeth * module / math.cos(math.radians(helix))
        for name, size in standard_diameters(teeth, module, helix, shift, sides[gear] < 0).items():
            case.offer(f"{gear}_{name}", size, Origin.ASSUMED)
    case.offer("face_width", 8 * case["module"], Origin.ASSUMED)

    def total(name: str) -> float:
        return case[f"wheel_{name}"] + sides[WHEEL] * case[f"pinion_{name}"]

    if total("teeth") > 0:
        normal = math.tan(math.radians(case["pressure_angle"]))
        angle = math.atan(normal / math.cos(math.radians(case["helix_angle"])))
        working = inverse_involute(
            involute(angle) + 2 * normal * total("profile_shift") / total("teeth")
        )
        reference = (diameters[WHEEL] + sides[WHEEL] * diameters[PINION]) / 2
        case.offer(
            "centre_distance", reference * math.cos(angle) / math.cos(working), Origin.ASSUMED
        )
    long, wide = diameters[WHEEL] + diameters[PINION] * (sides[WHEEL] > 0), max(diameters.values())
    box = [size + 8 * case["module"] for size in (long, wide, case["face_width"])]
    area = 2e-6 * (box[0] * box[1] + box[1] * box[2] + box[2] * box[0])
    case.offer("housing_area", area, Origin.ASSUMED)
