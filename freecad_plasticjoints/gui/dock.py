"""The results dock: the active document's joints, its parts' materials, and its assembly."""

from html import escape
from typing import Any

import FreeCAD
import FreeCADGui

from ..document.check import refresh_document
from ..document.findings import assembly_of
from ..document.identity import checks_in
from ..document.places import places_in
from ..report.html import table
from ..words import tr
from .joint_list import JointList
from .part_list import PartList
from .qt import Qt, QtWidgets, busy, debouncer
from .room import RESULTS


class _Dock:
    def __init__(self) -> None:
        window = FreeCADGui.getMainWindow()
        self.widget = QtWidgets.QDockWidget(tr("Joints"), window)
        self.widget.setObjectName(RESULTS)
        self._joints, self._parts, self._review = JointList(), PartList(), QtWidgets.QTextBrowser()
        self._review.setObjectName("review")
        self._tabs = QtWidgets.QTabWidget()
        self._tabs.setObjectName("tabs")
        self._tabs.addTab(self._joints.widget, tr("Joints"))
        self._tabs.addTab(self._parts.widget, tr("Materials"))
        self._tabs.addTab(self._review, tr("Assembly"))
        self.widget.setWidget(self._tabs)
        window.addDockWidget(Qt.RightDockWidgetArea, self.widget)
        window.resizeDocks([self.widget], [340], Qt.Horizontal)
        self._timer = debouncer(100, self.refresh)
        self._tabs.currentChanged.connect(lambda _index: self.refresh())
        self.widget.visibilityChanged.connect(lambda _shown: self._timer.start())
        FreeCAD.addDocumentObserver(self)

    def slotChangedObject(self, _obj: Any, name: str) -> None:
        if name in ("Verdict", "Label", "ScanData"):
            self._timer.start()

    def slotDeletedObject(self, *_: Any) -> None:
        self._timer.start()

    slotCreatedObject = slotActivateDocument = slotDeletedDocument = slotDeletedObject

    def refresh(self) -> None:
        """Only the page that shows."""
        document, page = FreeCAD.ActiveDocument, self._tabs.currentWidget()
        if not self.widget.isVisible():
            return
        if QtWidgets.QApplication.activeModalWidget() or (document and document.Restoring):
            self._timer.start()
        elif page is self._review:
            with busy():
                self._review.setHtml(_review_html(document) if document else "")
        else:
            own = self._parts if page is self._parts.widget else self._joints
            own.show(document, checks_in(document) if document else [])


def _review_html(document: Any) -> str:
    """The figures as paragraphs, since a dock is too narrow for their table."""
    refresh_document(document)
    review = assembly_of(document, places_in(document)[0])
    figures = (
        [f"<b>{escape(own.title)}: {own.value}</b>", escape(own.detail), escape(own.principle)]
        for own in review.figures
    )
    paragraphs = (f"<p>{'<br>'.join(filter(None, lines))}</p>" for lines in figures)
    return "".join(paragraphs) + table(review.tables()[-1])


_docks: list[_Dock] = []


def show_dock() -> None:
    if not _docks:
        _docks.append(_Dock())
    _docks[0].widget.show()
    _docks[0].widget.raise_()
    _docks[0].refresh()
