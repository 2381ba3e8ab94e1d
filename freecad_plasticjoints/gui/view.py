"""A check's label and tree icon. Saved files name `CheckView` by this path."""

import json
from typing import Any

import FreeCAD
from pivy import coin

from ..document.check import Stateless, kind_of, newer_message
from ..document.parts import container_placement
from ..engineering.case import Origin
from ..engineering.verdict import Status, Verdict, unjudged
from ..words import tr
from . import card, scene
from .label import Label, Tag, edited
from .qt import icon

_DRAWN = ("Verdict", "Position", "Reach", "LabelOffset", "Label", "References", "Doubt")
_MEASURED, _OVERRIDDEN = "#1a56b8", "#b06000"
# To the left in the front, top, right and isometric views: 1.1 lays its task panel over the right.
_ASIDE = FreeCAD.Vector(-1.2, -1.2, 1.2)


def stored_verdict(obj: Any) -> Verdict:
    if kind_of(obj) is None:
        return unjudged(obj.JointKind, newer_message())
    if not obj.Verdict:
        return unjudged(obj.JointKind, tr("Recompute the document."))
    return Verdict.from_dict(json.loads(obj.Verdict))


class CheckView(Stateless):
    """`lines` is what the label says."""

    lines: tuple[str, ...] = ()
    _status = Status.UNKNOWN
    _view: Any = None
    _root: Any = None
    label: Label | None = None
    _shows_marks = False

    def attach(self, view: Any) -> None:
        # The tree greys out an object that has no display mode.
        view.addDisplayMode(coin.SoGroup(), "Label")
        self.adopt(view)

    def adopt(self, view: Any) -> None:
        """Take up drawing. FreeCAD does not call `attach` on a revived check."""
        if self._root is None:
            self._view, self._root = view, coin.SoSeparator()
            view.RootNode.addChild(self._root)
            self.draw()

    def getDisplayModes(self, _view: Any) -> list[str]:
        return ["Label"]

    def getDefaultDisplayMode(self) -> str:
        return "Label"

    def getIcon(self) -> Any:
        return icon(f"status-{self._status}")

    def updateData(self, _obj: Any, name: str) -> None:
        if name in _DRAWN:
            self.draw()

    def onChanged(self, _view: Any, name: str) -> None:
        if name == "Visibility":
            self.draw()

    def doubleClicked(self, view: Any) -> bool:
        from .panel import edit_check

        edit_check(view.Object)
        return True

    def setupContextMenu(self, view: Any, menu: Any) -> None:
        menu.addAction(tr("Edit check")).triggered.connect(lambda: self.doubleClicked(view))

    def show_marks(self, shown: bool) -> None:
        """Draw the measured dimensions on the model, or stop."""
        self._shows_marks = shown
        edited.clear()
        edited.update([self._view.Object.Name] * shown)
        self.draw()

    def draw(self) -> None:
        if self._root is None or not all(hasattr(self._view.Object, name) for name in _DRAWN):
            return
        obj = self._view.Object
        verdict = stored_verdict(obj)
        self.lines = (verdict.status.word, *card.card_lines(verdict))
        self._root.removeAllChildren()
        if self.label:
            self.label.withdraw()
        if self._view.Visibility:
            self._root.addChild(scene.overlay(self._nodes(obj, verdict)))
        if verdict.status is not self._status:
            self._status = verdict.status
            self._view.signalChangeIcon()

    def _nodes(self, obj: Any, verdict: Verdict) -> list[Any]:
        # Positions are global, but a check that was dragged into a Part is drawn in its frame.
        undo_container = coin.SoTransform()
        inverse = container_placement(obj).inverse()
        undo_container.translation = tuple(inverse.Base)
        undo_container.rotation = inverse.Rotation.Q
        offset, is_measured = obj.LabelOffset, obj.References not in ("", "{}")
        if is_measured and not offset.Length:
            offset = _ASIDE * obj.Reach
        corner = obj.Position + offset
        joint = obj.Position if is_measured else corner
        lines, tags = self._marks(obj, verdict) if self._shows_marks else ([], [])
        self.label = label = Label(obj, verdict, list(self.lines[1:]), joint, corner, tags)
        lines += [own.leader for own in (*tags, label) if is_measured]
        return [undo_container, *lines, *(own.holder for own in (*tags, label))]

    def _marks(self, obj: Any, verdict: Verdict) -> tuple[list[Any], list[Tag]]:
        kind, reading = kind_of(obj), obj.Proxy.reading
        if kind is None or reading is None:
            return [], []
        lines, tags = [], []
        for mark in reading.marks:
            field = kind.fields[mark.name]
            measured = reading.dimensions.values
            text = mark.text or f"{field.symbol} {field.show(measured[mark.name])}"
            colour = _MEASURED
            if verdict.origins.get(mark.name) == Origin.OVERRIDDEN:
                text, colour = f"{text} → {field.show(verdict.values[mark.name])}", _OVERRIDDEN
            lines.append(scene.line(mark.points, colour))
            tags.append(Tag(FreeCAD.Vector(*mark.points[-1]), text, colour))
        return lines, tags


def ensure_view(obj: Any) -> None:
    """Give a check its label, unless it has one."""
    view = obj.ViewObject
    if view is None:
        return
    if not isinstance(view.Proxy, CheckView):
        view.Proxy = CheckView()
    view.Proxy.adopt(view)
