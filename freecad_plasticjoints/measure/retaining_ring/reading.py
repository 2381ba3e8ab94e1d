"""Grooves: a short land between two square walls, on a shaft or in a bore."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import cast

import numpy as np

from ...engineering.case import Dimensions
from ...engineering.verdict import Point
from ...errors import CannotMeasure
from ...words import tr
from ..axis import as_point
from ..fastening.holes import coaxial
from ..lathe import Lathe
from ..reader import Features, Mark, Pick, Reading, to_micrometres
from ..rounds import Round, rounds_of
from ..solid import Solid

# As shares of the diameter. An E-clip's groove is the deepest.
_SHALLOWEST, _DEEPEST = 0.004, 0.2


@dataclass(frozen=True, eq=False)
class Groove(Round):
    """`seat` is the diameter of its lower wall, and `walls` are their heights."""

    seat: float = 0.0
    walls: tuple[float, float] = (0.0, 0.0)
    margin: float = 0.0

    @property
    def width(self) -> float:
        return self.walls[1] - self.walls[0]

    @property
    def is_usual(self) -> bool:
        """No wider than a standard ring's; a seal's groove is, and so is a relief."""
        return self.width < 0.95 + 0.045 * self.seat + 0.35 * (self.seat > 5)


def grooves_of(solid: Solid) -> list[Groove]:
    return solid.found(_find_grooves)


def _find_grooves(solid: Solid) -> list[Groove]:
    lands = [land for land in rounds_of(solid) if land.is_whole]
    short = (land for land in lands if land.length < 1.5 + 0.2 * land.size and land.arc > 0.8)
    return [groove for land in short if (groove := _groove(land, lands))]


def _groove(land: Round, lands: list[Round]) -> Groove | None:
    out, radius, reach = -1 if land.is_bore else 1, land.size / 2, 0.6 + 0.05 * land.size
    beside = [
        own
        for own in coaxial(lands, land.axis, 0.01 * land.size)
        if own.is_bore == land.is_bore and out * (own.size - land.size) > 0
    ]
    before = [own for own in beside if -1e-3 < land.start - own.end < reach]
    after = [own for own in beside if -1e-3 < own.start - land.end < reach]
    if not before and not after:
        return None
    depth = min(abs(own.size - land.size) / 2 for own in before[-1:] + after[:1])
    if not _SHALLOWEST < depth / (land.size + 2 * out * depth) < _DEEPEST:
        return None
    lathe, middle = Lathe(land.solid, land.axis), (land.start + land.end) / 2

    def walls(share: float) -> tuple[tuple[float, float], tuple[float, float]] | None:
        """The material either side, at a share of the depth."""
        sides = []
        for spans in lathe.spans(radius + out * share * depth):
            below, above = (
                [s for s in spans if s[1] <= middle],
                [s for s in spans if s[0] >= middle],
            )
            sides += [(below[-1], above[0])] if below and above else []
        if len(sides) < 4:
            return None
        first, second = np.median(sides, axis=0).tolist()
        return (first[0], first[1]), (second[0], second[1])

    lower, upper = walls(0.45), walls(0.7)
    if lower is None or upper is None:
        return None
    gaps = [second[0] - first[1] for first, second in (lower, upper)]
    if gaps[0] > land.length + 2 * depth + 0.1 or gaps[1] - gaps[0] > 0.15 * depth + 0.01:
        return None
    plain = {own.name: getattr(land, own.name) for own in fields(Round)}
    margin = min(high - low for low, high in lower)
    return Groove(
        **plain, seat=land.size + 2 * out * depth, walls=(lower[0][1], lower[1][0]), margin=margin
    )


def candidates(_role: str, solid: Solid) -> list[Groove]:
    return grooves_of(solid)


def find(solids: Sequence[Solid], near: Point | None) -> list[Features]:
    grooves = [groove for solid in solids for groove in grooves_of(solid)]
    if near is None:
        return [{"groove": groove} for groove in grooves if groove.is_usual]
    return [
        {"groove": own} for own in sorted(grooves, key=lambda own: own.distance(np.array(near)))[:1]
    ]


def choose(picks: Sequence[Pick]) -> Features:
    """The groove whose floor or wall was clicked, or one of several equal ones."""
    grooves = [groove for pick in picks for solid in pick.solids for groove in grooves_of(solid)]

    def is_clicked(groove: Groove) -> bool:
        faces = (face for pick in picks for solid, face in pick.faces if solid is groove.solid)
        centres = (np.array(tuple(groove.solid.faces[face].CenterOfMass)) for face in faces)
        return any(
            abs(groove.axis.height(centre) - sum(groove.walls) / 2) < 0.51 * groove.width
            and groove.axis.distance(centre) < groove.seat / 2
            for centre in centres
        )

    grooves = (
        list(filter(is_clicked, grooves))
        or [groove for groove in grooves if groove.is_usual]
        or grooves
    )
    if not grooves:
        raise CannotMeasure(
            tr("The selection has no square groove. Click one, or nothing and type its sizes.")
        )
    sizes = [(groove.size, groove.seat, groove.width) for groove in grooves]
    if not np.allclose(sizes, sizes[0], atol=0.005):
        raise CannotMeasure(tr("The part has several grooves. Click the one you mean."))
    return {"groove": min(grooves, key=lambda groove: groove.margin)}


def read(features: Features) -> Reading:
    groove = cast(Groove, features["groove"])
    sizes = {
        "seat_diameter": groove.seat,
        "groove_diameter": groove.size,
        "groove_width": groove.width,
        "edge_margin": groove.margin,
    }
    if radii := Lathe(groove.solid, groove.axis).radii(sum(groove.walls) / 2):
        inner, outer = np.median(radii, axis=0).tolist()
        sizes["back_diameter"] = 2 * (outer if groove.is_bore else inner)
    values = to_micrometres(sizes)
    axis, clear, (low, high) = groove.axis, groove.seat + 2, groove.walls
    marks = [
        Mark("seat_diameter", axis.circle(groove.seat, high, 0.35, 1.2 * clear)),
        Mark("groove_diameter", axis.circle(groove.size, low, 0.7, 1.2 * clear)),
        Mark("groove_width", axis.bracket(low, high, groove.size / 2, clear)),
    ]
    place = as_point(groove.centre), as_point(axis.upright().direction)
    return Reading(Dimensions(values), *place, clear, marks, groove)
