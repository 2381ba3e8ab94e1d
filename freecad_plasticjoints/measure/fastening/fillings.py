"""The screws and inserts that stand in bosses."""

from dataclasses import dataclass

import numpy as np

from ..lathe import Lathe
from ..rounds import rounds_of
from ..solid import Solid
from .bosses import Boss
from .holes import coaxial, reaches


@dataclass(frozen=True)
class Filling:
    """Another solid in a boss's hole: its greatest diameter there, and its ends."""

    diameter: float
    bottom: float
    top: float
    bore: float


def filling(boss: Boss, solid: Solid) -> Filling | None:
    land = boss.land
    if solid is boss.solid or not reaches(solid, boss.axis, (land.start, land.end), land.size):
        return None
    lathe = Lathe(solid, boss.axis)
    spans = [
        span
        for spans in lathe.spans(0.46 * land.size) + lathe.spans(0.35 * land.size)
        for span in spans
    ]
    spans = [span for span in spans if span[1] > land.start + 0.02 and span[0] < land.end - 0.02]
    if not spans:
        return None
    bottom, top = min(low for low, _ in spans), max(high for _, high in spans)
    low, high = max(bottom, land.start), min(top, land.end)
    radii = np.array(
        [
            own
            for share in np.linspace(0.04, 0.96, 12)
            for own in lathe.radii(low + share * (high - low))
        ]
    )
    if not len(radii) or radii[:, 1].max() > 1.1 * land.size:
        return None
    # The mesh lies a little inside a round face, so a true one is taken where it agrees.
    lands = coaxial(rounds_of(solid), boss.axis, 0.05 * land.size)
    outside, bore = 2 * float(radii[:, 1].max()), 2 * float(np.median(radii[:, 0]))
    outside, bore = (
        next((own.size for own in lands if abs(own.size - size) < 0.06), size)
        for size in (outside, bore)
    )
    return Filling(outside, bottom, top, bore)


def filled_step(boss: Boss, solid: Solid) -> tuple[Boss, Filling] | None:
    """The step of the hole into which a solid bites over the greatest length."""
    steps = (boss.at_step(land) for land in (boss.land, *boss.lands))
    filled = [(step, own) for step in dict.fromkeys(steps) if (own := filling(step, solid))]

    def grip(item: tuple[Boss, Filling]) -> tuple[bool, float]:
        land, own = item[0].land, item[1]
        return own.diameter > 0.99 * land.size, min(own.top, land.end) - max(own.bottom, land.start)

    return max(filled, key=grip, default=None)
