"""Reading cantilever hooks from solids."""

from collections.abc import Sequence

from ...engineering.verdict import Point
from ...words import tr
from ..reader import Features, Pick
from ..snap.choosing import Chooser
from ..solid import Solid
from .hooks import hooks_of
from .reading import read
from .room import with_neighbour


def _nothing() -> str:
    return tr(
        "The selection has no hook: a barb on one side of an arm that is free on all sides. Click "
        "a barb, or select nothing and type the sizes."
    )


chooser = Chooser("hook", hooks_of, _nothing)
candidates = chooser.candidates


def choose(picks: Sequence[Pick]) -> Features:
    return with_neighbour(chooser.choose(picks), [own for pick in picks for own in pick.solids])


def find(solids: Sequence[Solid], near: Point | None) -> list[Features]:
    return [with_neighbour(joint, solids) for joint in chooser.find(solids, near)]


__all__ = ["candidates", "choose", "chooser", "find", "read"]
