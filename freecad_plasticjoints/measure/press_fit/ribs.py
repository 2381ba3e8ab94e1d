"""How far the parts press where one is not round: at crush ribs, a flat, a key or a knurl."""

import math

import numpy as np

from ..axis import unit
from ..rounds import Round
from ..sections import CHORD, Outline, Sections
from .seats import Seat, offset

_RAYS = np.arange(240) * math.tau / 240
_HEIGHTS = 7


def is_broken(land: Round) -> bool:
    """Whether anything takes up a part of its surface."""
    area = sum(land.solid.faces[face].Area for face in land.faces)
    return bool(area < 0.998 * math.pi * land.size * land.length)


def rib_overlap(bore: Round, shaft: Round) -> float:
    """On one side, beyond what the round lands of an assembled pair overlap. Zero for none."""
    if not (is_broken(bore) or is_broken(shaft)):
        return 0.0
    seat, deepest = Seat(bore, shaft.on(bore.axis)), 0.0
    hub, pin = (Sections(land.solid, bore.axis) for land in (bore, shaft))
    for height in np.linspace(seat.start, seat.end, _HEIGHTS + 2)[1:-1].tolist():
        wall, skin = (own.outline(height, 0.7 * bore.size) for own in (hub, pin))
        if len(wall) and len(skin):
            deepest = max(deepest, _overlap(wall, skin) - max(seat.interference_at(height) / 2, 0))
    return deepest if deepest > 0.005 + CHORD * bore.size + offset(bore, shaft) else 0.0


def _overlap(wall: Outline, skin: Outline) -> float:
    """Square to the hub's wall, which a ray from the axis may meet at a slant."""
    inner, outer = wall.crossings(_RAYS), skin.crossings(_RAYS)
    depths = np.where(np.isfinite(outer), outer, 0).max(axis=1) - inner.min(axis=1)
    x, y = unit((wall.ends - wall.starts)[inner.argmin(axis=1)]).T
    return float((depths.clip(min=0) * np.abs(x * np.sin(_RAYS) - y * np.cos(_RAYS))).max())
