"""Fastened joints of known dimensions, on the z axis."""

import math

import Part
from FreeCAD import Vector
from shapes import box, cylinder, turned


def floor():
    return box((-15, 15), (-15, 15), (-2, 0))


def boss(hole=2.4, outer=6.0, depth=7.0, height=8.0):
    return floor().fuse(cylinder(outer, 0, height)).cut(cylinder(hole, height - depth, 20))


def moulded_boss():
    """Drafted by 1°, filleted, ribbed, merged into a wall, with a chamfered relief bore."""
    lean = 2 * math.tan(math.radians(1))
    shape = floor().fuse(turned((0, 0), (6 + 8 * lean, 0), (6, 8), (0, 8))).removeSplitter()
    foot = [e for e in shape.Edges if abs(e.BoundBox.ZMax) < 1e-6 and 6 < e.BoundBox.XLength < 9]
    ribs = [box((-0.5, 0.5), (-6, 6), (0, 6)), box((2.6, 4.5), (-15, 15), (0, 12))]
    mouth = [(3.2, 6.8), (3.2, 7.8), (3.6, 8), (0, 8)]
    hole = turned((0, 0), (2.4 - 3.4 * lean, 0), (2.4 + 3.4 * lean, 6.8), *mouth)
    return shape.makeFillet(0.5, foot).fuse(ribs).removeSplitter().cut(hole)


def screw(diameter=3.0, low=2.0, high=10.0):
    return cylinder(diameter, low, high).fuse(cylinder(1.9 * diameter, high, high + 2))


def ring_screw(low=2.0, high=10.0):
    """Ø3 on a Ø1.8 core, with its thread drawn as turned rings."""
    feet = [low + 0.3 + 1.2 * turn for turn in range(int((high - low - 0.5) / 1.2))]
    rings = [own for z in feet for own in ((1.8, z), (3, z + 0.25), (1.8, z + 0.5))]
    head = (1.8, high), (5.7, high), (5.7, high + 2), (0, high + 2)
    return turned((0, low), (1.8, low), *rings, *head)


def helical_screw(low=2.0, high=10.0, core=1.8, major=3.0, pitch=1.2):
    """Its flanks are ruled between helices, half a turn at a time."""
    outline = [
        (core - 0.2, 0),
        (major, 0.17 * pitch),
        (major, 0.23 * pitch),
        (core - 0.2, 0.4 * pitch),
    ]
    turns, lead = int((high - low) / pitch - 0.6), pitch / math.tau

    def helix(diameter, rise, half):
        angles, curve = [math.pi * (half + step / 24) for step in range(25)], Part.BSplineCurve()
        rims = [Vector(math.cos(at), math.sin(at)) * (diameter / 2) for at in angles]
        curve.interpolate(
            [rim + Vector(0, 0, rise + lead * at) for rim, at in zip(rims, angles, strict=True)],
            Parameters=angles,
            Tangents=[Vector(-rim.y, rim.x, lead) for rim in rims],
            Scale=False,
        )
        return curve.toShape()

    faces = []
    for half in range(2 * turns):
        edges = [helix(*corner, half) for corner in outline]
        faces += [Part.makeRuledSurface(edges[side - 1], edges[side]) for side in range(4)]
    for end in (0, turns * pitch):
        corners = [Vector(diameter / 2, 0, rise + end) for diameter, rise in outline]
        faces.append(Part.Face(Part.makePolygon(corners + corners[:1])))
    skin = Part.Shell(faces)
    skin.sewShape()
    thread = Part.Solid(skin).translated(Vector(0, 0, low + 0.15))
    thread = thread.reversed() if thread.Volume < 0 else thread
    shank = cylinder(core, low, high).rotated(Vector(), Vector(0, 0, 1), 33)
    return shank.fuse(thread).fuse(cylinder(1.8 * major, high, high + 2))


def knurled_insert():
    """Ø4.6 over 22 straight knurls."""
    corners = [
        Vector(math.cos(k * math.pi / 22 + 0.1), math.sin(k * math.pi / 22 + 0.1))
        * (2.3 - k % 2 * 0.3)
        for k in range(45)
    ]
    band = Part.Face(Part.makePolygon(corners)).extrude(Vector(0, 0, 3)).translated(Vector(0, 0, 5))
    return cylinder(3.9, 2.3, 6).fuse(band).cut(cylinder(2.5, 0, 9))


def insert():
    return turned((3, 2.3), (4, 2.3), (4, 4), (4.6, 4), (4.6, 8), (3, 8))


def plate(low, high, hole=4.5, edge=15):
    return box((-edge, 15), (-15, 15), (low, high)).cut(cylinder(hole, -50, 50))


def washer(low):
    return cylinder(9, low, low + 0.8).cut(cylinder(4.3, -50, 50))


def nut(high):
    corners = [
        Vector(4.04 * math.cos(k * math.pi / 3), 4.04 * math.sin(k * math.pi / 3), high)
        for k in range(7)
    ]
    return (
        Part.Face(Part.makePolygon(corners)).extrude(Vector(0, 0, -3.2)).cut(cylinder(4, -50, 50))
    )


def bolted():
    bolt = cylinder(4, -3, 5.8).fuse(cylinder(7, 5.8, 9.8))
    return [plate(2, 5), plate(0, 2), washer(5), washer(-0.8), bolt, nut(-0.8)]


def riveted():
    rivet = turned((0, 7), (6, 5), (3, 5), (3, 0), (5, 0), (5, -0.6), (2, -0.6), (2, 1), (0, 1))
    return [plate(2, 5, 3.2), plate(0, 2, 3.2, edge=10), rivet]


def grooved_shaft():
    return turned(
        (0, 0),
        (12, 0),
        (12, 20),
        (11, 20),
        (11, 21.1),
        (12, 21.1),
        (12, 24),
        (11.6, 24.2),
        (0, 24.2),
    )


def grooved_bore():
    return turned((22, 0), (32, 0), (32, 12), (22, 12), (22, 10), (23, 10), (23, 8.9), (22, 8.9))
