"""A web that bends as a circular arc (Ticona B.3.5, section 5)."""

import math
from dataclasses import dataclass

from ..case import Case
from ..materials.curve import Curve

_LAYERS = 40


@dataclass(frozen=True)
class Web:
    """`angle` is the greater of the two flexes, and `reverse` the lesser; both in degrees.

    `spread` is the free length over the flexing length, which is 1 for an even web.
    """

    thickness: float
    length: float
    angle: float
    reverse: float = 0.0
    spread: float = 1.0

    @property
    def strain(self) -> float:
        return self.strain_at(self.angle)

    def strain_at(self, angle: float) -> float:
        """Of the outer fibre (eq. 5 and 6). The starting arc cancels out."""
        return self.thickness * math.radians(angle) / (2 * self.length)


def web_of(case: Case) -> Web:
    reverse, angle = sorted((abs(case["flex_angle"]), case["reverse_angle"]))
    spread = max(case["free_length"] / case["length"], 1.0)
    return Web(case["thickness"], case["length"], angle, reverse, spread)


def closing_moment(web: Web, width: float, curve: Curve) -> float:
    """Stress summed through the thickness. At small strains this is eq. 1, M = ε·E·b·h²/6."""
    heights = [(layer + 0.5) / _LAYERS for layer in range(_LAYERS)]
    mean = sum(curve.stress(web.strain * height) * height for height in heights) / _LAYERS
    return width * web.thickness**2 / 2 * mean


@dataclass(frozen=True)
class Clash:
    """The two bodies' heights over the mid-surface, where they meet at `distance` past the web.

    With `is_passing` they meet only on the way, and would lie clear when folded flat.
    """

    distance: float
    first: float
    second: float
    is_passing: bool = False

    def angle(self, length: float) -> float:
        """The fold, in degrees, at which they touch with a web of this free length."""
        # Folded flat, the web is a half circle, and the lid has turned about a point this high.
        pivot, out = length / math.pi, self.distance + length / 2
        rises = (math.atan2(height - pivot, out) for height in (self.first, self.second))
        return 180 - math.degrees(sum(rises))


@dataclass(frozen=True)
class Shoulders:
    """The bodies' mean height over the mid-surface, at distances past the web's ends.

    The hinge is taken to close toward the `low` side. The heights are those of one section;
    `clashes` are the first anywhere on the bodies, in closing and in opening.
    """

    distances: tuple[float, ...]
    low: tuple[float, ...]
    high: tuple[float, ...]
    clashes: tuple[Clash | None, Clash | None] = None, None


def folding_length(case: Case) -> float:
    """The free length at which the web's radius just keeps the two bodies apart."""
    shoulders, half = case.measured.detail, case["thickness"] / 2
    if not isinstance(shoulders, Shoulders) or case.is_typed("recess"):
        shoulders = Shoulders((0.0,), (case["recess"] + half,), (case["recess"] + half,))
    forward, lengths = case["flex_angle"], [0.0]
    ends = (forward, -math.copysign(case["reverse_angle"], forward))
    for end, heights in zip(ends, (shoulders.low, shoulders.high), strict=True):
        if end and (turn := math.radians(abs(case["arc_angle"] + end))):
            opening = 1 / math.tan(min(turn, math.pi) / 2)
            pairs = zip(shoulders.distances, heights, strict=True)
            lengths.append(turn * max(half, *(height - out * opening for out, height in pairs)))
    return max(lengths)
