"""The manual and the examples, as they come with the addon."""

import shutil
import tempfile
from typing import Any

import FreeCAD
import FreeCADGui

from ..paths import PACKAGE, RESOURCES
from .qt import Qt, QtCore, QtGui, QtWidgets

_PICTURE_WIDTH = 760


class _Browser(QtWidgets.QTextBrowser):  # type: ignore[misc]
    def loadResource(self, kind: int, url: Any) -> Any:
        if not url.path().endswith(".png"):
            return super().loadResource(kind, url)
        image = QtGui.QImage(self.source().resolved(url).toLocalFile())
        if image.width() <= _PICTURE_WIDTH:
            return image
        return image.scaledToWidth(_PICTURE_WIDTH, Qt.SmoothTransformation)


def open_manual(page: str = "tutorial") -> None:
    browser = _Browser(FreeCADGui.getMainWindow())
    browser.setObjectName("PlasticJointsManual")
    browser.setWindowFlags(Qt.Window)
    browser.setAttribute(Qt.WA_DeleteOnClose)
    browser.setWindowTitle("Plastic Joints")
    browser.resize(_PICTURE_WIDTH + 60, 680)
    browser.setSource(QtCore.QUrl.fromLocalFile(str(PACKAGE.parent / "docs" / f"{page}.md")))
    browser.show()


def open_example(name: str) -> None:
    """As a document that has no file yet, so that Save asks where, and leaves the addon's alone."""
    with tempfile.TemporaryDirectory() as folder:
        copy = shutil.copy(RESOURCES / "examples" / f"{name}.FCStd", folder)
        FreeCAD.openDocument(str(copy)).FileName = ""
