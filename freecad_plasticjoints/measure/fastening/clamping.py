"""The parts that lie on a boss, and whether its screw or insert holds them as it should."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...engineering.boss.fields import CLAMPED
from ...engineering.units import Unit, show
from ...words import tr
from ..axis import Array
from ..lathe import Lathe, Span, overlap
from ..reader import Features
from ..solid import Solid
from ..whole import whole
from .bosses import Boss
from .fillings import Filling
from .hardware import headed, is_circuit_board, radii_and_heights
from .holes import reaches
from .seating import free_head
from .stacks import GAP

# Of eight half-sections; a slot takes the others.
_ENOUGH = 3
# How far an insert's face may lie from what bears on it, and from which it is plainly clear.
_TOUCHING, FLUSH = 0.05, 0.2


def clamped_on(boss: Boss, fastener: Solid, filling: Filling, solids: Sequence[Solid]) -> Features:
    """Those under a screw's head, or on an insert. None, unless all of them can be read."""
    if filling.offset or not (filling.bore or headed(fastener)):
        return {}
    radii, window = _room(boss, fastener, filling)
    others = [own for own in solids if own not in (boss.solid, fastener)]
    near = [
        own
        for own in others
        if window[1] > window[0] and reaches(own, boss.axis, window, radii[-1])
    ]
    if any(map(is_circuit_board, near)):
        return {}
    parts = [
        own for own in near if not headed(own) and _extent(Lathe(own, boss.axis), radii, window)
    ]
    return dict(zip(CLAMPED, map(whole, parts), strict=False)) if len(parts) <= len(CLAMPED) else {}


def _room(boss: Boss, fastener: Solid, filling: Filling) -> tuple[Array, Span]:
    """The radii at which a clamped part is sought, and between which heights."""
    radii, heights = radii_and_heights(fastener, boss.axis)
    widest = float(radii.max())
    if filling.bore:
        reach, high = 2 * widest, max(filling.top, boss.top) + GAP
    else:
        reach, high = 1.3 * widest + 0.3, float(heights[radii > 0.9 * widest].min()) - 0.02
    return np.linspace(0.55 * filling.diameter, reach, 6), (boss.top + 0.02, high)


def _extent(lathe: Lathe, radii: Array, window: Span) -> Span | None:
    """Of the material that stands round the axis there."""
    halves = zip(*map(lathe.spans, radii), strict=True)
    within = [
        [span for spans in half for span in spans if span[0] < window[1] and span[1] > window[0]]
        for half in halves
    ]
    if sum(map(bool, within)) < _ENOUGH:
        return None
    ends = np.concatenate([spans for spans in within if spans])
    return float(ends.min()), float(ends.max())


def _lathes(boss: Boss, features: Features) -> list[Lathe]:
    return [Lathe(features[role].solid, boss.axis) for role in CLAMPED if role in features]


def screw_caveats(boss: Boss, screw: Filling, features: Features) -> dict[str, str]:
    parts, own = _lathes(boss, features), Lathe(features["fastener"].solid, boss.axis)
    if not parts or screw.offset:
        return {}
    caveats, (radii, window) = {}, _room(boss, own.solid, screw)
    if (gap := min(_head_gaps(own, [boss.lathe, *parts], radii), default=0.0)) > GAP:
        caveats["free_head"] = free_head(gap)
    inside = screw.diameter * np.array([0.2, 0.33, 0.44]) - 0.04
    if any(overlap(own, part, np.append(inside, radii[1])) for part in parts):
        caveats["screw_clash"] = tr(
            "The screw cuts into a part that it clamps. Give that a clearance hole, in line."
        )
    reached, air = boss.top, 0.0
    for low, high in sorted(filter(None, (_extent(part, radii, window) for part in parts))):
        reached, air = max(reached, high), max(air, low - reached)
    if air > GAP:
        caveats["unsupported"] = tr(
            "There is {size} of air between the boss and what it holds, which the screw will bend. "
            "Close it, or select the part that lies there too."
        ).format(size=show(air, Unit.LENGTH))
    return caveats


def _head_gaps(screw: Lathe, seats: list[Lathe], radii: Array) -> Iterator[float]:
    """At each radius of the head: down to what lies beneath it."""
    for radius in np.linspace(radii[0], (radii[-1] - 0.3) / 1.3 - 0.05, 5):
        halves = zip(screw.spans(radius), *(seat.spans(radius) for seat in seats), strict=True)
        gaps = sorted(
            head[0][0] - max(tops)
            for head, *beneath in halves
            if head and (tops := [high for own in beneath for low, high in own if low < head[0][0]])
        )
        yield from gaps[_ENOUGH - 1 : _ENOUGH]


def bears_on(boss: Boss, insert: Filling, features: Features) -> bool | None:
    """Whether a clamped part rests on the insert's face. None where the model does not tell."""
    parts = _lathes(boss, features)
    if not parts:
        return False if insert.top < boss.top - FLUSH else None
    face = Lathe(features["fastener"].solid, boss.axis).radii(insert.top - 0.02)
    radius = float(np.median([outer for _, outer in face] or [insert.diameter / 2])) - 0.1
    gaps = sorted(
        min((low - insert.top for own in half for low, high in own if high > insert.top), default=1)
        for half in zip(*(part.spans(radius) for part in parts), strict=True)
    )
    gap = gaps[_ENOUGH - 1]
    return gap < _TOUCHING if not _TOUCHING <= gap <= FLUSH else None
