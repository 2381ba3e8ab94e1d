"""The verdict on one gear: what can be judged without a partner."""

import math
from collections.abc import Iterator

from ...words import tr
from ..case import Case
from ..fields import Value
from ..judging import Comparison, Rule
from ..units import Unit, show
from ..verdict import Criterion, Status, Verdict
from . import inspection
from .faults import LEAST_CLEARANCE, Faults, rim_criterion
from .inputs import gear_of, is_as_modelled
from .involute import Gear, require_possible, shifted_thickness

_MOST_EXCESS = 0.02


def gear_values(case: Case, gear: Gear) -> dict[str, Value]:
    """The outputs that every kind with one gear reports."""
    chord, height = inspection.chordal(gear)
    values: dict[str, Value | None] = {
        "reference_diameter": gear.reference_diameter,
        "base_diameter": gear.base_diameter,
        "tooth_thickness": gear.thickness,
        "lead": math.tau / abs(gear.twist) if gear.twist else None,
        "span": inspection.span(gear, round(case["span_teeth"])),
        "over_pins": inspection.over_pins(gear, case["pin_diameter"]),
        "chordal_thickness": chord,
        "chordal_height": height,
        "rim_thickness": _rim(case, gear),
    }
    return {name: value for name, value in values.items() if value is not None}


def gauge_notes(case: Case, gear: Gear) -> list[str]:
    """Where the span is a figure that no gauge can take."""
    count = round(case["span_teeth"])
    if not inspection.span_touches_flanks(gear, count):
        pattern = tr("A span over {count} teeth does not touch the flanks, so it cannot be gauged.")
        return [pattern.format(count=count)]
    if (width := inspection.span_width(gear, count)) > case["face_width"]:
        pattern = tr("Gauging the span needs a face width of {width}. Measure over balls instead.")
        return [pattern.format(width=show(width, Unit.LENGTH))]
    return []


def describe(gear: Gear) -> str:
    """A gear in a line."""
    text = f"z {gear.teeth}, m {gear.module:.5g}, α {gear.pressure_angle:.4g}°"
    return text + (f", β {abs(gear.helix_angle):.4g}°" if gear.helix_angle else "")


def judge(case: Case) -> Verdict:
    gear = gear_of(case)
    require_possible(gear, tr("The gear's"))
    notes = [tr("Strength, backlash and contact ratio depend on the partner, and are not rated.")]
    notes += gauge_notes(case, gear)
    criteria = list(_criteria(case, gear))
    return Verdict("gear", criteria, gear_values(case, gear), {}, notes, describe(gear))


def _criteria(case: Case, gear: Gear) -> Iterator[Criterion]:
    # A shift that is typed over measured teeth only renames them.
    measured = case.measured.values
    is_renamed = is_as_modelled(case) and not any(map(case.is_typed, ("module", "pressure_angle")))
    shift = float(measured["profile_shift"]) if is_renamed else case["profile_shift"]
    faults = Faults(case, gear, shift)
    yield from faults

    module, side = gear.module, -1 if gear.internal else 1
    mate_tip = gear.reference_diameter / 2 + (shift - side) * module
    clearance, least = side * (mate_tip - gear.root_diameter / 2), LEAST_CLEARANCE * module
    root = 2 * (mate_tip - side * 0.25 * module)
    breach = Status.FAIL if clearance < 0 else Status.WARN
    yield faults.judged(
        Rule("root_clearance", tr("Root clearance"), "c > 0.1·m", "ISO 53 basic rack", breach),
        Comparison(clearance, least, Unit.LENGTH, at_least=True),
        tr("The root is too shallow for a standard mate. Deepen it to Ø{diameter}.").format(
            diameter=show(root, Unit.LENGTH)
        ),
        root_diameter=root,
    )

    standard = shifted_thickness(module, gear.pressure_angle, shift, gear.internal)
    if gear.thickness > standard + _MOST_EXCESS * module:
        yield faults.judged(
            Rule(
                "tooth_thickness", tr("Tooth thickness"), "s ≤ m·(π/2 + 2x·tan α)", "", Status.WARN
            ),
            Comparison(gear.thickness, standard, Unit.LENGTH),
            tr("The teeth are too thick for a standard mate. Thin them by {size} or more.").format(
                size=show(gear.thickness - standard, Unit.LENGTH)
            ),
        )

    if (rim := _rim(case, gear)) is not None:
        yield rim_criterion(faults, rim)


def _rim(case: Case, gear: Gear) -> float | None:
    """As measured, with a typed root; for typed teeth, down to the bore."""
    measured = case.measured.values
    if "rim_thickness" in measured:
        deeper = (float(measured["root_diameter"]) - gear.root_diameter) / 2
        return float(measured["rim_thickness"]) - deeper * (-1 if gear.internal else 1)
    has_bore = case["bore_diameter"] and not gear.internal and not measured
    return (gear.root_diameter - case["bore_diameter"]) / 2 if has_bore else None
