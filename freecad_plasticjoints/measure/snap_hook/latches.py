"""Loop latches: a tab with a window, which a wedge on the mate lifts and then catches in."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...errors import CannotMeasure
from ...words import tr
from ..axis import Array, unit
from ..loops import Plane, piece_round, section
from ..mesh import Mesh, mesh_of
from ..snap.barb import Barb
from ..snap.cuts import cut_at
from ..snap.mate import MOST_PLAY, Engagement, engagement
from ..snap.search import barbs_of
from ..solid import Solid
from .arm import across, arm_of, start_chord
from .hooks import Hook, hooks_of

# In mm: the tab's thickness, the window's width, and how much stands round the window.
_THINNEST, _THICKEST, _WIDEST, _BORDER = 0.3, 5.0, 40.0, 15.0


@dataclass(frozen=True, eq=False)
class Latch(Hook):
    """Its barb is a stand-in, with its foot on one leg beside the window's catching edge.

    `window` holds the window's sides in that barb's frame. Each face of a tab makes one latch.
    """

    window: tuple[float, float]

    @property
    def centre(self) -> Array:
        return self.barb.frame.world(np.array([0.0, 0.0, sum(self.window) / 2]))

    @cached_property
    def is_usual(self) -> bool:
        return True

    @cached_property
    def exact_barb(self) -> Barb:
        return self.barb

    def wedge_on(self, mate: Solid) -> Barb | None:
        """The mate's barb that stands in the window, or at the bar. A hook is rated for itself."""
        frame, found = self.barb.frame, []
        for barb in barbs_of(mate):
            along, out, aside = frame.local(barb.crest_point)
            is_facing = min(-barb.frame.y @ frame.y, barb.outward * barb.frame.x @ frame.x) > 0.95
            is_over = self.window[0] < aside < self.window[1] and -self.length < along < MOST_PLAY
            if (
                is_facing
                and is_over
                and -1 - 2 * self.thickness < out < 1
                and out + barb.undercut > 0
            ):
                found.append((not barb.leads_from_tip, abs(along), barb))
        wedge = min(found, key=lambda own: own[:2])[2] if found else None
        if wedge is None or any(o.is_usual and wedge.faces & o.barb.faces for o in hooks_of(mate)):
            return None
        return wedge.exact()

    def against(self, mate: Solid) -> Engagement | None:
        wedge = self.wedge_on(mate)
        return engagement(wedge, self.solid, self.thickness / 2) if wedge else None

    def lifted_by(self, wedge: Barb) -> "Latch":
        """With a stand-in as high as the wedge."""
        barb = _stand_in(self.solid, self.barb.frame, wedge.undercut)
        return replace(self, arm=replace(self.arm, barb=barb))

    def excess_of(self, wedge: Barb) -> float:
        """How far the wedge reaches under a leg."""
        mesh = mesh_of(wedge.solid)
        own = mesh.corners[np.isin(mesh.faces, list(wedge.faces))].reshape(-1, 3)
        _, out, aside = self.barb.frame.local(own).T
        aside = aside[out < -0.05]
        excess = np.maximum(self.window[0] - aside, aside - self.window[1])
        return float(excess.max(initial=0))


def no_wedge() -> CannotMeasure:
    return CannotMeasure(
        tr("No wedge stands in the tab's window. Select the part that has it too, as assembled.")
    )


def latches_of(solid: Solid) -> list[Latch]:
    return solid.found(_find_latches)


def _find_latches(solid: Solid) -> list[Latch]:
    latches: list[Latch] = []
    for point, ahead, through in _catches(mesh_of(solid)):
        for side in (through, -through):
            latch = _latch(solid, point, ahead, side)
            if latch and not any(math.dist(latch.centre, own.centre) < 0.1 for own in latches):
                latches.append(latch)
    return latches


def _catches(mesh: Mesh) -> Iterator[tuple[Array, Array, Array]]:
    """The flat ends of windows: a point on each, the way into its bar, and the way through."""
    areas = np.bincount(mesh.faces, mesh.areas)
    sums = np.stack([np.bincount(mesh.faces, mesh.areas * own) for own in mesh.normals.T], axis=1)
    is_flat = np.linalg.norm(sums, axis=1) > 0.97 * areas
    faces = np.flatnonzero(is_flat & (areas > _THINNEST) & (areas < _THICKEST * _WIDEST))
    centres = np.stack([np.bincount(mesh.faces, mesh.areas * own) for own in mesh.centres.T], 1)
    for face in faces.tolist():
        point, normal, own = centres[face] / areas[face], unit(sums[face]), mesh.of_face(face)
        for way in _ways(mesh, own, normal):
            if _is_window(mesh, own, point + 0.2 * normal, unit(np.cross(normal, way)), way):
                yield point, -normal, way


def _ways(mesh: Mesh, triangles: Array, normal: Array) -> list[Array]:
    """Across and along a face, by the middle side of its greatest triangle."""
    corners = mesh.corners[triangles[mesh.areas[triangles].argmax()]]
    sides = corners - np.roll(corners, 1, axis=0)
    longer = unit(sides[np.argsort(np.linalg.norm(sides, axis=1))[1]])
    return [unit(np.cross(normal, longer)), longer]


def _is_window(mesh: Mesh, triangles: Array, void: Array, aside: Array, through: Array) -> bool:
    """Both rays across it meet a leg, and neither ray through it meets anything."""
    corners = mesh.corners[triangles].reshape(-1, 3)
    thickness, width = float(np.ptp(corners @ through)), float(np.ptp(corners @ aside))
    if not (_THINNEST < thickness < _THICKEST and thickness / 2 < width < _WIDEST):
        return False
    rays = np.array([aside * (width / 2 + 2), through * (thickness / 2 + 0.1)])
    met = np.isfinite(mesh.cast(np.tile(void, (4, 1)), np.concatenate([rays, -rays]), 1.0)[0])
    return bool(met[::2].all() and not met[1::2].any())


def _stand_in(solid: Solid, frame: Plane, height: float) -> Barb:
    points = height * np.array([(0.0, 0.0), (0.0, 1.0), (1.0, 0.0)])
    slopes = np.radians([(90.0, 90.0), (-45.0, -45.0)])
    return Barb(solid, frame, points, slopes, np.array([-1, -1]), 1)


def _latch(solid: Solid, point: Array, ahead: Array, side: Array) -> Latch | None:
    """With the mate on `side`."""
    mesh, aside = mesh_of(solid), unit(np.cross(ahead, side))
    ways = np.array([-aside, aside])
    gaps = mesh.cast(np.tile(point - 0.6 * ahead, (2, 1)), ways, _WIDEST)[0]
    if not np.isfinite(gaps).all():
        return None
    legs = point - 0.6 * ahead + (gaps[:, None] + 0.3) * ways
    (depth, _), (face, _) = mesh.cast(legs, side, _THICKEST)
    if face < 0 or mesh.normals[face] @ side < 0.9:
        return None
    out = mesh.normals[face]
    along = unit(np.cross(out, aside))
    foot = legs[0] + depth * side
    frame = Plane(foot + ((point - foot) @ along) * along, along, out)
    barb = _stand_in(solid, frame, 0.5)
    loops = barb.loops()
    chord = start_chord(loops) if loops else None
    if chord is None or not _THINNEST < chord.thickness < _THICKEST:
        return None
    # The bar has the tab's whole section, so the end of the window is not taken for the root.
    bar = cut_at(solid, across(barb, chord.middle - 0.15 * chord.heading, chord.heading))
    if bar is None or bar.width > gaps.sum() + 2 * _BORDER or bar.depth > 3 * chord.thickness:
        return None
    head = _head(barb, across(barb, chord.middle + 0.6 * chord.heading, chord.heading), legs)
    arm = None if head is None else arm_of(barb, loops, chord, bar)
    if head is None or arm is None or arm.root < chord.thickness:
        return None
    return Latch(arm, head, (0.3, 0.3 + float(gaps.sum())))


def _head(barb: Barb, plane: Plane, legs: Array) -> Array | None:
    """The mesh points past a cut through both legs, if that frees a small piece."""
    mesh, loops = mesh_of(barb.solid), section(barb.solid, plane)
    first, second = (piece_round(loops, point[:2]) for point in plane.local(legs))
    if not first or not second or first[0] is second[0]:
        return None
    pieces = mesh.pieces([loop.edges for loop in first + second])
    sides = mesh.sides(pieces, plane.origin, plane.normal, first[0].edges)
    head = np.asarray(pieces == sides[int(plane.normal @ barb.frame.x < 0)])
    is_free = sides[0] != sides[1] and barb.frame.local(mesh.points[head])[:, 0].max() < _BORDER
    is_small = head[mesh.triangles].all(axis=1) @ mesh.areas < mesh.areas.sum() / 2
    return head if is_free and is_small else None
