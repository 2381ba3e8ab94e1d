"""One material for each part that has a joint."""

from contextlib import suppress
from functools import partial
from typing import Any

from ..document.check import pieces_of
from ..document.part_materials import named_grade, own_grade
from ..document.record import record_of
from ..engineering.materials import library
from ..errors import InputError
from ..words import tr
from . import macro
from .qt import DropDown, QtWidgets, busy, tell, undo_step


class PartList:
    def __init__(self) -> None:
        self.widget = QtWidgets.QTreeWidget()
        self.widget.setObjectName("parts")
        self.widget.setHeaderLabels([tr("Part"), tr("Material")])
        self.widget.setRootIsDecorated(False)
        self.widget.setColumnWidth(0, 150)
        self._shown: object = None

    def show(self, document: Any, checks: list[Any]) -> None:
        pieces = {own.key: own for check in checks for own in pieces_of(check).values()}
        rows: list[tuple[str, str | None, str, str]] = []
        grades: list[str] = []
        with suppress(InputError):
            grades = list(library.all_materials())
            if record := document and record_of(document):
                rows.append((tr("All other plastic"), None, record.material, tr("(assumed)")))
                rows += sorted(
                    (own.name, own.name, named_grade(own, record), f"({own_grade(own) or '…'})")
                    for own in pieces.values()
                )
        if self._shown == (document, rows, grades):
            return
        self._shown, place = (document, rows, grades), self.widget.verticalScrollBar().value()
        self.widget.clear()
        for title, name, grade, blank in rows:
            box = DropDown()
            box.setObjectName(name or "default")
            # A colleague's grade is in the document alone.
            names = list(dict.fromkeys(filter(None, (*grades, grade))))
            box.addItems([blank, *names])
            box.setCurrentIndex(box.findText(grade or blank))
            box.activated.connect(partial(_assign, document, name, names))
            self.widget.setItemWidget(QtWidgets.QTreeWidgetItem(self.widget, [title]), 1, box)
        self.widget.verticalScrollBar().setValue(place)


def _assign(document: Any, part: str | None, grades: list[str], index: int) -> None:
    grade = ["", *grades][index]
    try:
        with undo_step(tr("Material")), busy():
            macro.call("set_material", [document, grade, part])
    except InputError as error:
        tell(str(error))
