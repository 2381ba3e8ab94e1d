"""Where a flat hinge's two bodies run into each other when folded: posts, side walls and ribs."""

import math
from dataclasses import dataclass

import numpy as np

from ...engineering.hinge.web import Clash
from ..axis import Array
from ..loops import left_of
from ..mesh import Mesh, mesh_of
from .hinges import Hinge
from .shoulders import FLAT, NARROW, bases_of
from .stations import Station

# The web gives by this much, in mm, where the bodies touch.
_GIVE = 0.5
_SAMPLES, _BATCH = 600, 100
_AROUND = NARROW / 2 * np.array([(1, 0), (-1, 0), (0, 1), (0, -1)])


@dataclass(frozen=True, eq=False)
class _Body:
    """A place on it is a distance out from the web and one along the axis: the rows of `plan`.

    Folded flat, equal places of the two bodies lie on each other.
    """

    mesh: Mesh
    origin: Array
    plan: Array
    up: Array

    def proud_places(self, height: float) -> Array:
        """Spread over the tops that stand higher than `height`, with one at least on each face."""
        mesh = self.mesh
        is_high = ((mesh.corners - self.origin) @ self.up).max(axis=1) > height
        tops = np.flatnonzero(is_high & (mesh.normals @ self.up > 0.3) & (mesh.areas > 1e-6))
        if not len(tops):
            return np.empty((0, 2))
        by_area = tops[np.argsort(-mesh.areas[tops], kind="stable")]
        greatest = by_area[np.unique(mesh.faces[by_area], return_index=True)[1]]
        count = min(math.ceil(4 * mesh.areas[tops].sum()), _SAMPLES)
        points = np.concatenate([mesh.centres[greatest], mesh.spread(tops, count)[0]])
        return np.asarray((points - self.origin) @ self.plan.T)

    def uppermost(self, places: Array) -> tuple[Array, Array]:
        """The top and the underside of the highest material at each place; far below for none."""
        reach = 2 * self.mesh.size
        starts = self.origin + places @ self.plan + reach / 2 * self.up
        drop = np.minimum(self.mesh.cast(starts, -self.up, reach)[0], 2 * reach)
        depth = self.mesh.cast(starts - drop[:, None] * self.up, -self.up, reach)[0]
        return reach / 2 - drop, reach / 2 - drop - depth


def clash_of(hinge: Hinge, station: Station, side: int) -> Clash | None:
    """The first, in folding toward one side. Latches, seals and plugs are meant to touch."""
    if station.neck.arc >= FLAT:
        return None
    first, second = _bodies(hinge, station, side)
    length = station.neck.free_length
    gap = 2 * length / math.pi + _GIVE

    def clashing(places: Array) -> tuple[Array, Array, Array]:
        (top, under), (other_top, other_under) = first.uppermost(places), second.uppermost(places)
        # A barb that has passed its catch lies beyond it, and not in it.
        return (top + other_top > gap) & (under + other_under < gap - 2 * _GIVE), top, other_top

    places = np.concatenate([body.proud_places(gap / 2) for body in (first, second)])
    places = places[places[:, 0] > -length / 2]
    found = []
    for batch in np.array_split(places[np.argsort(places[:, 0])], 1 + len(places) // _BATCH):
        if len(batch) and len(batch := batch[clashing(batch)[0]]):
            around = clashing((batch[:, None] + _AROUND).reshape(-1, 2))[0].reshape(-1, 4)
            _, tops, others = clashing(batch)
            found += [
                Clash(*(round(float(size), 3) for size in sizes))
                for sizes in np.column_stack([batch[:, 0], tops, others])[around.all(axis=1)]
            ]
    return min(found, key=lambda clash: clash.angle(length), default=None)


def _bodies(hinge: Hinge, station: Station, side: int) -> list[_Body]:
    """The one before the web's section, and the one after it."""
    mesh, plane, web = mesh_of(hinge.solid), station.plane, station.web
    onward = web.across.normal @ plane.vector(station.neck.waist.heading) > 0
    is_lid_above = hinge.bodies[0][web.waist.edges[:, 0]].any()
    owners = hinge.bodies[::-1] if is_lid_above == onward else hinge.bodies
    bodies = []
    for sense, owner, (point, chord) in zip((-1, 1), owners, bases_of(station.neck), strict=True):
        chosen = owner[mesh.triangles].any(axis=1)
        own = Mesh(mesh.points, mesh.triangles[chosen], mesh.faces[chosen])
        plan = np.array([sense * plane.vector(chord.heading), plane.normal])
        up = side * plane.vector(left_of(chord.heading))
        bodies.append(_Body(own, plane.world(point), plan, up))
    return bodies
