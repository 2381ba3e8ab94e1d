"""The form that shows one grade, and edits it if it is the user's."""

from dataclasses import replace
from typing import Any

from ..engineering.fields import Form
from ..engineering.materials import library
from ..engineering.materials.entry import grade_from
from ..engineering.materials.material import Datum, Material
from ..engineering.materials.properties import PROPERTIES, TABLE_SYMBOLS, TRAITS
from ..engineering.materials.tables import built_in
from ..engineering.units import parse
from ..words import tr
from .qt import DropDown, QtWidgets


def _number(name: str, datum: Datum) -> str:
    unit = PROPERTIES[name].unit
    return f"{datum.value / parse('1', unit, TABLE_SYMBOLS.get(unit, '')):.6g}"


class GradeEditor:
    """Figures that come from the grade's base show as placeholders."""

    def __init__(self) -> None:
        self.widget = QtWidgets.QWidget()
        grid = QtWidgets.QGridLayout(self.widget)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(4, 1)
        self._traits: dict[str, Any] = {}
        self._properties: dict[str, tuple[Any, Any, Any]] = {}
        self._shown: tuple[object, ...] = ()
        self._grade: Material | None = None
        for line, (name, field) in enumerate(TRAITS.items()):
            editor = QtWidgets.QLineEdit() if field.form is Form.TEXT else DropDown()
            if field.form is not Form.TEXT:
                editor.addItems(["", *(field.choices or built_in())])
            editor.setObjectName(name)
            self._traits[name] = editor
            grid.addWidget(QtWidgets.QLabel(tr(field.label)), line, 0)
            grid.addWidget(editor, line, 1, 1, 4)
        for line, (name, field) in enumerate(PROPERTIES.items(), len(TRAITS)):
            value, source = QtWidgets.QLineEdit(), QtWidgets.QLineEdit()
            estimate = QtWidgets.QCheckBox(tr("estimate"))
            value.setObjectName(name)
            value.setMaximumWidth(90)
            # A new figure no longer comes from the old one's source.
            value.textEdited.connect(lambda _, source=source: source.clear())
            value.textEdited.connect(lambda _, estimate=estimate: estimate.setChecked(False))
            self._properties[name] = value, estimate, source
            symbol = QtWidgets.QLabel(TABLE_SYMBOLS.get(field.unit, ""))
            for column, widget in enumerate(
                (QtWidgets.QLabel(tr(field.label)), value, symbol, estimate, source)
            ):
                grid.addWidget(widget, line, column)

    def show(self, grade: Material, editable: bool) -> None:
        self._grade = grade
        for name, editor in self._traits.items():
            text = "; ".join(grade.aliases) if name == "aliases" else getattr(grade, name)
            if isinstance(editor, QtWidgets.QLineEdit):
                editor.setText(text)
                editor.setCursorPosition(0)
                editor.setReadOnly(not editable)
            else:
                editor.setCurrentText(text)
                editor.setEnabled(editable)
        lent = library.completed(grade).properties
        for name, (value, estimate, source) in self._properties.items():
            own, datum = grade.properties.get(name), lent.get(name)
            value.setText(_number(name, own) if own else "")
            value.setPlaceholderText(_number(name, datum) if datum else "")
            estimate.setChecked(bool(datum and datum.estimate))
            estimate.setEnabled(editable)
            estimate.setVisible(editable or estimate.isChecked())
            source.setText("; ".join(filter(None, (own.source, own.remark))) if own else "")
            source.setPlaceholderText(datum.remark if datum else tr("source") if editable else "")
            source.setToolTip(source.text())
            source.setCursorPosition(0)
            value.setReadOnly(not editable)
            source.setReadOnly(not editable)
        self._shown = self._entries()

    def _entries(self) -> tuple[dict[str, str], dict[str, str], list[str]]:
        cells = {
            name: editor.text() if isinstance(editor, QtWidgets.QLineEdit) else editor.currentText()
            for name, editor in self._traits.items()
        }
        rows = self._properties.items()
        cells |= {name: value.text() for name, (value, _, _) in rows}
        sources = {name: source.text() for name, (_, _, source) in rows}
        return cells, sources, [name for name, (_, estimate, _) in rows if estimate.isChecked()]

    @property
    def is_changed(self) -> bool:
        return self._grade is not None and self._entries() != self._shown

    def grade(self) -> Material:
        """The grade as entered, or an error that names the entry at fault."""
        return grade_from(*self._entries())


def starting_point(model: Material, name: str) -> Material:
    """A new grade like `model`. What is copied is an estimate until the user types a figure."""
    if model.name not in built_in():
        return replace(library.own_grades()[model.name], name=name, aliases=[])
    source = tr("taken from {name}").format(name=model.name)
    copied = {
        key: Datum(datum.value, source, True)
        for key, datum in model.properties.items()
        if key == "modulus" or key.startswith(("yield_", "break_"))
    }
    return replace(
        model, name=name, properties=copied, aliases=[], based_on=model.name, description=""
    )
