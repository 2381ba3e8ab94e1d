"""What stands in a part's holes: shafts, screws and inserts."""

from collections.abc import Iterator, Sequence
from typing import cast

from ...engineering.boss import BOSS
from ...engineering.insert import INSERT
from ...engineering.press_fit import PRESS_FIT
from ...errors import CannotMeasure
from ...words import tr
from ..fastening.boss_joints import joint_of
from ..fastening.boss_shape import shape_of
from ..fastening.bosses import Boss, all_bosses, bosses_of
from ..fastening.fillings import SAME_AS_HOLE, filled_step, short_screw
from ..fastening.hardware import Headed, has_flats, headed, is_compact, radii_and_heights
from ..fastening.holes import coaxial
from ..gear.found_gear import gears_of
from ..press_fit.pairing import assembled_pairs, interference
from ..press_fit.ribs import rib_overlap
from ..reader import Features
from ..retaining_ring.grooves import grooves_of
from ..rounds import Round, rounds_of
from ..solid import Solid
from ..whole import whole
from .fasteners import holds
from .finds import Find

# Overlaps, as shares of the diameter.
_SIZE_ON_SIZE, _LEAST_KNURL, _MOST_PRESSED, _LEAST_THREAD = 1e-4, 0.03, 0.06, 0.08


def in_holes(solid: Solid, others: Sequence[Solid]) -> Iterator[Find]:
    """The bosses and the press fits in a solid's holes."""
    own = [] if headed(solid) else bosses_of(solid)
    # An insert with a flange has the shape of a small boss.
    own = [b for b in own if not (is_compact(solid, b.land) and assembled_pairs(others, [solid]))]
    bosses = [find for boss in own if (find := _boss(boss, others))]
    yield from bosses
    taken = frozenset().union(*(find.first.faces for find in bosses if len(find.features) > 1))
    for bore, shaft in assembled_pairs([solid], others):
        if not bore.faces & taken and (find := _fit(bore, shaft, others)):
            yield find


def _boss(boss: Boss, others: Sequence[Solid]) -> Find | None:
    joint = joint_of(boss, others)
    filled = filled_step(boss, joint["fastener"].solid) if "fastener" in joint else None
    if filled is None:
        aimed = (own for own in others if _points_at(headed(own), boss) and short_screw(boss, own))
        if short := next(aimed, None):
            return Find(BOSS, {"boss": boss, "fastener": whole(short)})
        is_hub = any(gear.axis.distance(boss.centre) < 0.1 for gear in gears_of(boss.solid))
        return None if is_hub or _is_passed(boss, others) else Find(BOSS, joint, _empty(boss))
    (step, inside), screw = filled, headed(joint["fastener"].solid)
    overlap = 1 - step.size / inside.diameter
    if inside.bore and not screw:
        sleeve = joint["fastener"].solid
        outsides = [land.size for land in rounds_of(sleeve) if not land.is_bore]
        is_plain = len(outsides) == 1 and outsides[0] > 0.95 * inside.diameter
        is_insert = not is_plain or _has_screw_inside(step.land, others)
        if not (is_insert and is_compact(sleeve, step.land)):
            return None
        if overlap < -SAME_AS_HOLE:
            return Find(INSERT, joint, tr("The sleeve is loose in its hole. It may be a bush."))
        return Find(INSERT, joint) if overlap > _LEAST_KNURL else None
    if overlap > _LEAST_THREAD:
        doubt = tr("What overlaps the hole has no head. It may be a stud, or a leftover body.")
        return Find(BOSS, joint, "" if screw else doubt)
    if screw is None or screw.is_rivet:
        return None
    if screw.has_drive and (abs(overlap) < SAME_AS_HOLE or overlap > _LEAST_KNURL):
        return Find(BOSS, joint)
    ends_inside = _points_at(screw, boss) and inside.bottom > step.land.start
    if ends_inside and (screw.has_drive or overlap < -SAME_AS_HOLE):
        doubt = tr("The screw ends in the hole and does not bite. It may be drawn without thread.")
        return Find(BOSS, joint, doubt)
    return None


def _points_at(screw: Headed | None, boss: Boss) -> bool:
    return bool(screw and not screw.is_rivet and screw.direction @ boss.direction < 0)


def _is_passed(boss: Boss, others: Sequence[Solid]) -> bool:
    """Whether something thin runs through it."""
    lands = (land for own in others for land in coaxial(rounds_of(own), boss.axis, 0.2 * boss.size))
    return any(
        not own.is_bore and own.start < boss.middle < own.end and own.size < boss.size
        for own in lands
    )


def _empty(boss: Boss) -> str:
    """Why a boss with nothing in it may not be for a self-tapping screw."""
    try:
        sizes, _ = shape_of(boss)
    except CannotMeasure:
        return tr("Its wall is slit. It may be a clamp or a clip.")
    if sizes["outer_diameter"] < 1.9 * boss.size:
        return tr("Its wall is too thin for a screw. It may be a spacer, or take an insert.")
    if "counterbore_diameter" in sizes:
        return tr("It is counterbored for a head, so the screw may only pass through.")
    if boss.length < 0.8 * boss.size:
        return tr("Its hole is too shallow for a screw. It may only locate a part.")
    if len(bosses_of(boss.solid)) == 1 and not boss.has_floor:
        return tr("Its hole runs right through. It may be a hub or a bearing.")
    if radii_and_heights(boss.solid, boss.axis)[0].max() < 2 * sizes["outer_diameter"]:
        return tr("It is in the middle of a small part. It may be a hub or a journal.")
    return ""


def _fit(bore: Round, shaft: Round, others: Sequence[Solid]) -> Find | None:
    overlap, screw = interference((bore, shaft)) / shaft.size, headed(shaft.solid)
    joint: Features = {"bore": bore, "shaft": shaft}
    is_pressed = _SIZE_ON_SIZE < overlap < _MOST_PRESSED
    if any(holds(groove, bore.solid) for groove in grooves_of(shaft.solid)):
        return None
    if overlap < -_SIZE_ON_SIZE:
        is_ribbed = not (screw and screw.has_drive) and rib_overlap(bore, shaft)
        return Find(PRESS_FIT, joint, tr("Only ribs or a flat grip.")) if is_ribbed else None
    if screw and overlap <= _SIZE_ON_SIZE:
        if screw.is_rivet or screw.has_drive or is_compact(bore.solid, bore):
            return None
    elif screw and not is_pressed and not screw.is_rivet:
        if is_compact(bore.solid, bore):
            if _is_nut(bore, screw, others):
                return None
        elif (overlap > _LEAST_THREAD or screw.has_drive) and (boss := as_boss(joint)):
            return Find(BOSS, boss, tr("A screw bites into a plain hole, which may be tapped."))
    if is_compact(shaft.solid, shaft) and _has_screw_inside(shaft, others):
        return Find(PRESS_FIT, joint, tr("The sleeve takes a screw. It may be a threaded insert."))
    if is_pressed:
        return Find(PRESS_FIT, joint, _pressed_hardware(bore, shaft, overlap, others))
    if overlap < _MOST_PRESSED:
        return Find(
            PRESS_FIT, joint, tr("It is modelled size on size. It may only locate or turn.")
        )
    doubt = tr("They overlap by {share:.0%}. It may be a thread, an insert or a leftover body.")
    return Find(PRESS_FIT, joint, doubt.format(share=overlap))


def _is_nut(bore: Round, screw: Headed, others: Sequence[Solid]) -> bool:
    """Whether a small part that a shank overlaps as a thread would is a nut or an insert."""
    is_seated = bool(assembled_pairs(others, [bore.solid]))
    return screw.has_drive or has_flats(bore.solid, bore.direction) or is_seated


def _pressed_hardware(bore: Round, shaft: Round, overlap: float, others: Sequence[Solid]) -> str:
    """Why a shaft that is a little larger than its bore may be no plastic press fit."""
    if is_compact(bore.solid, bore):
        if (screw := headed(shaft.solid)) and (screw.has_drive or bore.length < 0.5 * bore.size):
            return tr("A small ring lies on a screw. It may be a nut or a washer.")
        if assembled_pairs(others, [bore.solid]):
            return tr("The hub itself sits in a bore. It may be a bearing.")
    is_sleeve = is_compact(shaft.solid, shaft) and any(
        land.is_bore and land.is_whole for land in rounds_of(shaft.solid)
    )
    if is_sleeve and overlap > _LEAST_KNURL:
        return tr("The sleeve overlaps as a knurl would. It may be a threaded insert.")
    return ""


def _has_screw_inside(sleeve: Round, others: Sequence[Solid]) -> bool:
    shanks = [screw.shank for screw in map(headed, others) if screw]
    return any(
        shank.size < sleeve.size and shank.start < sleeve.end and shank.end > sleeve.start
        for shank in coaxial(shanks, sleeve.axis, 0.1 * sleeve.size)
    )


def as_boss(joint: Features) -> Features | None:
    """A press fit's features, as those of a boss or an insert."""
    if "boss" in joint:
        return joint
    bore = cast(Round, joint["bore"])
    boss = next((own for own in all_bosses(bore.solid) if bore.faces & own.faces), None)
    return {"boss": boss, "fastener": whole(joint["shaft"].solid)} if boss else None
