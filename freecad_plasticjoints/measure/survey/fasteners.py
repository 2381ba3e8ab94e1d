"""The joints that bolts, rivets and retaining rings make."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...engineering.bolt import BOLT
from ...engineering.retaining_ring import RETAINING_RING
from ...engineering.rivet import RIVET
from ...words import tr
from ..fastening.holes import Hole, holes_of
from ..fastening.stacks import Stacker, stack_of
from ..retaining_ring.reading import Groove, grooves_of
from ..solid import Solid
from .finds import Find
from .hardware import (
    REACH,
    has_flats,
    headed,
    is_compact,
    radii_and_heights,
)


def round_fastener(solid: Solid, others: Sequence[Solid]) -> Iterator[Find]:
    """The joint that a rivet makes, or a bolt with a nut."""
    screw = headed(solid)
    if screw is None:
        return
    shank, middle = screw.shank, (screw.shank.start + screw.shank.end) / 2
    holes = [
        hole
        for other in others
        for hole in holes_of(other)
        if shank.axis.distance(hole.centre) < 0.2 * shank.size
        and 0.7 * shank.size < hole.size < 2 * shank.size
    ]

    def beyond(hole: Hole) -> float:
        return abs(shank.axis.height(hole.centre) - middle) - (shank.length + hole.length) / 2

    rings = [h for h in holes if is_compact(h.solid, h.land) and beyond(h) < REACH * shank.size]
    plates = [hole for hole in holes if not is_compact(hole.solid, hole.land) and beyond(hole) < 0]
    plates = [hole for hole in plates if hole.size > 0.99 * shank.size]
    if not plates or not (screw.is_rivet or rings):
        return
    hole = min(plates, key=lambda own: float(own.centre @ screw.direction))
    stack = stack_of(hole, [solid, *others])
    has_nut = stack.tapped is not None and stack.tapped.is_small
    is_riveted = screw.is_rivet and len(stack.plates) > 1 and not has_nut
    is_slack = not has_nut and any(
        ring.solid not in stack.solids
        and ring.size < 1.005 * shank.size
        and has_flats(ring.solid, ring.direction)
        for ring in rings
    )
    if solid in stack.solids and (has_nut or is_riveted or is_slack):
        kind = RIVET if is_riveted else BOLT
        doubt = tr("The nut bears on none of the parts. It may be slack, or one is out of line.")
        features = Stacker(list(kind.roles)[1:]).features(hole, stack)
        yield Find(kind, features, doubt if is_slack and not is_riveted else "")


def in_grooves(solid: Solid, others: Sequence[Solid]) -> Iterator[Find]:
    """The grooves that hold a ring."""
    for groove in grooves_of(solid) if others else ():
        if any(holds(groove, other) for other in others):
            yield Find(RETAINING_RING, {"groove": groove})


def holds(groove: Groove, ring: Solid) -> bool:
    radii, heights = radii_and_heights(ring, groove.axis)
    is_between = groove.walls[0] - 0.05 < heights.min() and heights.max() < groove.walls[1] + 0.05
    return bool(
        groove.is_usual
        and is_between
        and np.ptp(heights) > 0.5 * groove.width
        and radii.min() < groove.seat / 2 < radii.max() < 1.5 * groove.seat
    )
