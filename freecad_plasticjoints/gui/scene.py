"""Lines and pictures in the 3D view, drawn over the model."""

from collections.abc import Sequence
from typing import Any

from pivy import coin

from ..engineering.verdict import Point
from .qt import QtGui


def _layer(depth: float) -> Any:
    """Keeps one label's leader from crossing another's card, in whichever order they are drawn."""
    node = coin.SoDepthBuffer()
    node.test, node.write, node.function = True, True, coin.SoDepthBuffer.LEQUAL
    node.range.setValue(depth, depth)
    return node


def line(points: Sequence[Point], colour: str, dot: bool = False) -> Any:
    """A line with a white edge, which shows on any ground. It never gets in the way of a click."""
    group, picking, lighting = coin.SoSeparator(), coin.SoPickStyle(), coin.SoLightModel()
    picking.style = coin.SoPickStyle.UNPICKABLE
    lighting.model = coin.SoLightModel.BASE_COLOR
    coordinates = coin.SoCoordinate3()
    coordinates.point.setValues(0, len(points), [tuple(point) for point in points])
    for node in (_layer(1e-4), picking, lighting, coordinates):
        group.addChild(node)
    for shade, width in (("white", 4), (colour, 2)):
        paint, style = coin.SoBaseColor(), coin.SoDrawStyle()
        paint.rgb = QtGui.QColor(shade).getRgbF()[:3]
        style.lineWidth, style.pointSize = width, width + 5
        for node in (paint, style, coin.SoLineSet()):
            group.addChild(node)
        if dot:
            start = coin.SoPointSet()
            start.numPoints = 1
            group.addChild(start)
    return group


def picture(image: Any, point: Point) -> Any:
    """An image at its own size in pixels, with its lower right corner at `point`."""
    group, place, node = coin.SoSeparator(), coin.SoTranslation(), coin.SoImage()
    place.translation = tuple(point)
    bottom_up = image.transformed(QtGui.QTransform.fromScale(1, -1))
    pixels = bottom_up.convertToFormat(QtGui.QImage.Format_RGBA8888)
    size = coin.SbVec2s(pixels.width(), pixels.height())
    node.image.setValue(size, 4, bytes(pixels.constBits()))
    node.horAlignment = coin.SoImage.RIGHT
    group.addChild(_layer(0.0))
    group.addChild(place)
    group.addChild(node)
    return group


def overlay(nodes: Sequence[Any]) -> Any:
    """The nodes, in front of every solid."""
    group = coin.SoAnnotation()
    for node in nodes:
        group.addChild(node)
    return group
