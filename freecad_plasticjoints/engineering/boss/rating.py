"""The verdict on a screw boss."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ...errors import InputError
from ...words import tr
from ..case import Case, Facts, Missing, Origin
from ..fastening.rules import SHEAR, Judge, offer_hot_strength, with_safety
from ..fastening.tables import boss_row
from ..judging import Comparison, Rule, caution
from ..kind import MaterialFinder
from ..materials.material import Datum
from ..units import Unit, length_above, show
from ..verdict import Criterion, Status, Verdict
from .fields import CUTTING, FIELDS, FORMING
from .moulding import moulding_criteria

_SCREWS = (1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.2, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 6.0, 7.0, 8.0, 10.0)
_SOURCE = "PENCOM's table"
# A thread-cutting screw's hole, after Infastech's 0.85 to 0.89; and how far a hole may stray.
_CUTTING_RATIO, _HOLE_SLACK = 0.87, 0.05
# DuPont's last band of flexural modulus, past which no thread can be formed.
_STIFFEST_FORMED = 6900.0
# Covestro tightens to half of the stripping torque at most.
_TORQUE_SHARE = 0.5
_STRIP_LEVELS_OFF = 2.5


def supply(case: Case, _find_material: MaterialFinder) -> None:
    material = case.materials.get("material")
    row = boss_row(material)
    if case.values["screw_type"] == CUTTING:
        case.offer("hole_ratio", _CUTTING_RATIO, Origin.ESTIMATE)
    for name, column in (("hole", "hole"), ("outer", "outside"), ("engagement", "engagement")):
        case.offer_datum(
            f"{name}_ratio", Datum(float(row[column]), estimate=row["basis"] != "published")
        )
    offer_hot_strength(case, material)
    case.offer_datum("friction", material.properties.get("friction_min") if material else None)
    case.offer("friction", 0.25, Origin.ESTIMATE)
    if hole := case.get("hole_diameter"):
        ideal = hole / case["hole_ratio"]
        nearest = min(_SCREWS, key=lambda screw: abs(screw / ideal - 1))
        case.offer(
            "screw_diameter",
            nearest if abs(nearest / ideal - 1) < 0.15 else round(ideal, 1),
            Origin.ASSUMED,
        )
        case.offer("pitch", 0.45 * case["screw_diameter"], Origin.ASSUMED)
    if depth := case.get("hole_depth"):
        case.offer("engagement", max(depth - case["relief_depth"], 0.0), Origin.ASSUMED)


def _pitch_diameter(case: Case) -> float:
    return (case["screw_diameter"] + case["hole_diameter"]) / 2


def _engaged(case: Case) -> float:
    return min(case["engagement"], max(case["hole_depth"] - case["relief_depth"], 0.0))


def pull_out_force(facts: Facts, most_length: float = math.inf) -> float:
    """The plastic shears at the pitch diameter. A hole wider than the table's bites less."""
    case = facts.case
    bite = (1 - case["hole_diameter"] / case["screw_diameter"]) / (
        1 - facts["hole_ratio"] - _HOLE_SLACK / 2
    )
    bite, strength = min(max(bite, 0.0), 1.0), facts["strength"]
    diameter, length = _pitch_diameter(case), min(_engaged(case), most_length)
    force = bite * SHEAR * strength * math.pi * diameter * length
    return facts.step("F = k_bite·(σ/√3)·π·D_p·L", force, bite, strength, diameter, length)


def strip_torque(facts: Facts) -> float:
    """As on a power screw."""
    radius, pitch, friction = _pitch_diameter(facts.case) / 2, facts["pitch"], facts["friction"]
    force = pull_out_force(facts, _STRIP_LEVELS_OFF * 2 * radius)
    rise, run = pitch + math.tau * friction * radius, math.tau * radius - friction * pitch
    torque = force * radius * rise / max(run, 1e-9)
    equation = "T_strip = F·r·(p + 2·π·μ·r)/(2·π·r − μ·p)"
    return facts.step(equation, torque, force, radius, pitch, friction)


def recommended_torque(facts: Facts) -> float:
    stripping = strip_torque(facts)
    return facts.step("T_max = T_strip/2", _TORQUE_SHARE * stripping, stripping)


def _in_screws(case: Case, equation: str, ratio: str) -> tuple[float, Facts]:
    """A size that the table gives as a multiple of the screw's diameter."""
    facts, screw = Facts(case), case["screw_diameter"]
    return facts.step(equation, facts[ratio] * screw, facts[ratio], screw), facts


def judge(case: Case) -> Verdict:
    if case["outer_diameter"] <= case["hole_diameter"]:
        raise InputError(tr("outer_diameter must exceed hole_diameter."))
    own = Judge(case, FIELDS)
    criteria = [*_proportions(own), *_loads(own), *_material(case), *moulding_criteria(own)]
    values = own.figures(
        pull_out_force=pull_out_force,
        strip_torque=strip_torque,
        recommended_torque=recommended_torque,
    )
    sizes = (show(case[f"{name}_diameter"], Unit.LENGTH) for name in ("hole", "outer", "screw"))
    subject = tr("{} Ø{}/{}, screw Ø{}").format(case.values.get("material", ""), *sizes).strip()
    return Verdict("boss", criteria, values, notes=list(_notes(case)), subject=subject)


def _proportions(own: Judge) -> Iterator[Criterion]:
    case, screw = own.case, own.case["screw_diameter"]
    ideal, facts = _in_screws(case, "d_h = ratio·d", "hole_ratio")
    low, high = (ideal + sense * _HOLE_SLACK * screw for sense in (-1, 1))
    is_hopeless = not low - 2 * _HOLE_SLACK * screw < case["hole_diameter"] < 0.97 * screw
    yield own.between(
        Rule(
            "pilot",
            tr("Hole"),
            "ratio·d ± 0.05·d",
            _SOURCE,
            Status.FAIL if is_hopeless else Status.WARN,
        ),
        "hole_diameter",
        low,
        high,
        (
            tr("The screw may split the boss. Make the hole Ø{size}."),
            tr("The thread bites too little. Make the hole Ø{size}."),
        ),
        facts,
    )
    least, facts = _in_screws(case, "D_min = ratio·d", "outer_ratio")
    rule = Rule("outside", tr("Outside diameter"), "≥ ratio·d", _SOURCE)
    advice = tr("The boss may split. Make it Ø{size}.")
    yield own.at_least(rule, "outer_diameter", least, advice, 0.75 * least, facts)
    least, facts = _in_screws(case, "L_min = ratio·d", "engagement_ratio")
    enough = length_above(least)
    depth = max(case["hole_depth"], enough + case["relief_depth"] + 0.001)
    breach = Status.FAIL if _engaged(case) < 0.5 * screw else Status.WARN
    yield Rule("engagement", tr("Engagement"), "≥ ratio·d", _SOURCE, breach).advised(
        Comparison(_engaged(case), least * (1 - 1e-6), Unit.LENGTH, at_least=True),
        facts,
        tr("The thread may strip. Engage {size} of it.").format(size=show(enough, Unit.LENGTH)),
        {"engagement": enough, "hole_depth": depth},
    )
    reach = case["engagement"] + case["relief_depth"]
    step = case.measured.values.get("through_diameter", screw)
    is_closed = "floor_thickness" in case.values or float(step) < 0.6 * screw
    if is_closed and reach > case["hole_depth"] + 0.02:
        rule = Rule("bottoming", tr("Hole depth"), "> the screw's reach", "")
        advice = tr("The screw hits the floor. Make the hole {size} deep.")
        yield replace(own.at_least(rule, "hole_depth", reach, advice, reach), is_root_cause=True)


def _loads(own: Judge) -> Iterator[Criterion]:
    mend = tr("engage more thread")
    if own.case["axial_force"]:
        rule = Rule("pull_out", tr("Pull on the screw"), "F ≤ (σ/√3)·π·D_p·L/S", "Engineers Edge")
        yield own.carries(rule, "axial_force", lambda f: with_safety(f, pull_out_force(f)), mend)
    if own.case["torque"]:
        rule = Rule(
            "torque", tr("Tightening torque"), "T ≤ T_strip/2", "Covestro; recalled formula"
        )
        yield own.carries(rule, "torque", recommended_torque, mend)


def _material(case: Case) -> Iterator[Criterion]:
    material, title = case.materials.get("material"), tr("Material")
    if material is None:
        if not any(map(case.is_typed, ("strength", "hole_ratio", "outer_ratio"))):
            yield Rule("material", title, "", "").lacking(Missing("strength"), case, FIELDS)
        return
    if material.is_metal:
        raise InputError(
            tr("{name} is a metal. Rate a tapped hole as a bolt.").format(name=material.name)
        )
    is_stiff = material.properties["modulus"].value > _STIFFEST_FORMED
    if case.values["screw_type"] == FORMING and (is_stiff or material.polymer.upper() == "PC"):
        advice = tr(
            "Forming a thread may crack this material. Use a thread-cutting screw or an insert."
        )
        yield replace(
            caution("screw_type", title, advice, "DuPont; Bayer"), fix={"screw_type": CUTTING}
        )
    if material.process == "printed":
        yield caution("printed", title, tr("A printed boss splits between its layers. Test it."))


def _notes(case: Case) -> Iterator[str]:
    screw = case["screw_diameter"]
    yield tr("Pull-out and torques are estimates; test them with the screw that you will use.")
    if case["relief_diameter"] < screw:
        yield tr("A relief bore of Ø{diameter} by {depth} keeps the top from cracking.").format(
            diameter=show(1.05 * screw, Unit.LENGTH), depth=show(0.4 * screw, Unit.LENGTH)
        )
    if "wall_thickness" not in case.values:
        yield tr("No wall is given, so sink is not rated.")
