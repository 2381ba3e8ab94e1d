"""Finding the webs of a solid: necks that are thin from one free edge to the other."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..axis import Array, Axis, unit
from ..chords import Chord, chord_at
from ..loops import Loop, Plane, left_of, loop_round, piece_round, section
from ..mesh import Mesh, mesh_of, straight_directions, whole_cylinders
from ..solid import Solid
from .neck import THICKEST, Neck, neck_at

_SEEDS = 8
# Across its width a web is straight and even within this many thicknesses.
_MOST_DEPTH = 2.2
_LEAST_WIDTH = 1.5
# Holes further than this from a web, in mm, have no bearing on it.
_SIGHT = 25.0
# A part no wider than this along the axis is a sheet, whose ligaments are no hinges.
_SHEET = 2.5


@dataclass(frozen=True, eq=False)
class Web:
    """`neck` lies in `plane`, whose normal is the axis.

    `across` cuts the web through `chord`, and `waist` is that cut's outline.
    """

    solid: Solid
    plane: Plane
    neck: Neck
    chord: Chord
    across: Plane
    waist: Loop

    @property
    def width(self) -> float:
        return float(np.ptp(self.waist.extent[:, 0]))

    @cached_property
    def axis(self) -> Axis:
        """From the middle of the web."""
        return Axis(self.across.world(np.array([self.waist.extent[:, 0].mean(), 0])), self.across.x)

    def distance(self, point: Array) -> float:
        """From the mid-surface, roughly."""
        runs = np.linspace(self.neck.runs[0], self.neck.runs[-1], 200)
        line = np.array([np.interp(runs, self.neck.runs, own) for own in self.neck.middles.T])
        aside = np.hypot(*(line - self.plane.local(point)[:2, None])).min()
        return float(np.hypot(aside, max(abs(self.axis.height(point)) - self.width / 2, 0)))

    def holds(self, point: Array) -> bool:
        return self.distance(point) < self.neck.thickness

    def sides(self, pieces: Array) -> frozenset[int]:
        """The labels of the pieces that it joins."""
        across = self.across
        return frozenset(
            mesh_of(self.solid).sides(pieces, across.origin, across.normal, self.waist.edges)
        )


def cut_across(solid: Solid, plane: Plane, chord: Chord) -> tuple[Plane, list[Loop]]:
    """The section through a chord and along the axis, with x on the axis."""
    across = Plane(plane.world(chord.middle), plane.normal, plane.vector(left_of(chord.heading)))
    return across, section(solid, across)


def _all_seeds(solid: Solid, reach: float) -> Iterator[tuple[int, Array, Array]]:
    for face in sorted(set(range(len(solid.faces))) - whole_cylinders(solid)):
        yield from ((face, *seed) for seed in _seeds(mesh_of(solid), face, reach))


def has_web(solid: Solid, thickest: float, ignored: frozenset[int]) -> bool:
    """Whether cutting its thin webs parts it. The `ignored` faces are not looked under.

    It is far quicker than finding all webs.
    """
    mesh, webs = mesh_of(solid), list[Web]()
    for face, point, normal in _all_seeds(solid, thickest):
        if face in ignored or any(web.holds(point) for web in webs):
            continue
        axes = (
            a for a in straight_directions(solid, face, normal) if np.ptp(mesh.points @ a) > _SHEET
        )
        if first := next(filter(None, (_web(solid, point, normal, axis) for axis in axes)), None):
            _add_row(first, webs)
            pieces = mesh.pieces([web.waist.edges for web in webs])
            if any(len(web.sides(pieces)) > 1 for web in webs):
                return True
    return False


def find_webs(solid: Solid) -> list[Web]:
    webs: list[Web] = []
    for face, point, normal in _all_seeds(solid, 2 * THICKEST):
        if not any(web.holds(point) for web in webs):
            axes = straight_directions(solid, face, normal)
            first = next(filter(None, (_web(solid, point, normal, a) for a in axes)), None)
            if first:
                # From its middle more axes may do, and the true one cuts it narrowest.
                tries = (_web(solid, first.axis.origin, first.across.y, a) for a in axes)
                _add_row(min([first, *filter(None, tries)], key=lambda w: round(w.width, 3)), webs)
    return webs


def _seeds(mesh: Mesh, face: int, reach: float) -> Iterator[tuple[Array, Array]]:
    """Points in the middle of the wall under a face, where that is thinnest; and the normals."""
    own = mesh.of_face(face)
    own = own[mesh.areas[own] > 1e-8]
    if not len(own):
        return
    # By area, so that a face's long strips are tried and not only the slivers at its ends.
    totals = np.cumsum(mesh.areas[own])
    own = np.unique(own[np.searchsorted(totals, totals[-1] * (np.arange(_SEEDS) + 0.5) / _SEEDS)])
    depths, met = mesh.cast(mesh.centres[own], -mesh.normals[own], reach)
    depths[np.sum(mesh.normals[met] * mesh.normals[own], axis=1) > -0.3] = np.inf
    thinnest = np.flatnonzero(np.isfinite(depths) & (depths < 1.001 * depths.min()))
    # A face with a plain outline is alike all over; one with more may be ribbed in places.
    for index in thinnest[: 1 if len(mesh.of_face(face)) < 5 else 3]:
        normal = mesh.normals[own[index]]
        yield mesh.centres[own[index]] - depths[index] / 2 * normal, normal


def _web(
    solid: Solid, point: Array, normal: Array, axis: Array, least: float = _LEAST_WIDTH
) -> Web | None:
    """`least` is its least width, in thicknesses."""
    up = unit(normal - (normal @ axis) * axis)
    strip = loop_round(section(solid, Plane(point, axis, up)), np.zeros(2))
    here = strip and chord_at([strip], np.zeros(2), np.array([1.0, 0.0]))
    if not strip or not here:
        return None
    width, depth = np.ptp(strip.extent, axis=0)
    if depth > 2 * _MOST_DEPTH * here.thickness or width < 0.7 * least * here.thickness:
        return None
    middle = Plane(point + strip.extent[:, 0].mean() * axis, np.cross(up, axis), up)
    # Off the middle too, because a web between curved bodies may be too long to tell there.
    is_off = abs(strip.extent[:, 0].mean()) > 2 * here.thickness
    planes = [middle] + [Plane(point, middle.x, middle.y)] * bool(is_off)
    return next(filter(None, (_web_in(solid, plane, least) for plane in planes)), None)


def _web_in(solid: Solid, plane: Plane, least: float) -> Web | None:
    piece = piece_round(section(solid, plane), np.zeros(2))
    holes = [hole for hole in piece[1:] if np.hypot(*hole.starts.T).min() < _SIGHT]
    neck = neck_at(piece[:1] + holes, np.zeros(2), np.array([0.0, 1.0]), 0.2)
    if neck is None:
        return None
    # Off the middle too, where a rib or a stop reaches part of the way over the web.
    for share in (0.5, 0.2, 0.8):
        chord = neck.chord_after(share)
        across, loops = cut_across(solid, plane, chord)
        if waist := loop_round(loops, np.zeros(2)):
            width, depth = np.ptp(waist.extent, axis=0) / neck.thickness
            if depth < _MOST_DEPTH and width > least:
                return Web(solid, plane, neck, chord, across, waist)
    return None


def _add_row(first: Web, webs: list[Web]) -> None:
    """Add a web and those beside it, which may share its faces, as between perforations."""
    if any(web.holds(first.axis.origin) for web in webs):
        return
    webs.append(first)
    for loop in section(first.solid, first.across):
        point = first.across.world(loop.extent.mean(axis=0))
        is_beside = np.abs(loop.extent[:, 1]).max() < _MOST_DEPTH * first.neck.thickness
        if is_beside and not any(web.holds(point) for web in webs):
            web = _web(first.solid, point, first.across.y, first.across.x, least=0.3)
            if web and not any(other.holds(web.axis.origin) for other in webs):
                webs.append(web)
