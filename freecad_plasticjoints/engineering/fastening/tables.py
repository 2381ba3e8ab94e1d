"""Threads, bolt grades and boss ratios, read from resources/fasteners."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from ...errors import InputError
from ...words import tr
from ..materials.material import Material
from ..tables import rows_of
from ..units import INCH, Unit, parse

_NUMBER = r"\d+(?:\.\d+)?"
# A clearance hole is this many times its bolt's diameter, from a close fit to a loose one.
_CLOSE, _USUAL, _LOOSE = 0.999, 1.08, 1.35


@dataclass(frozen=True)
class Thread:
    """Diameter and pitch are in mm."""

    name: str
    diameter: float
    pitch: float
    is_metric: bool

    @property
    def stress_area(self) -> float:
        """Groover eq. 31.2 and 31.3."""
        return (
            math.pi / 4 * (self.diameter - (0.9382 if self.is_metric else 0.9743) * self.pitch) ** 2
        )


@cache
def threads() -> list[Thread]:
    """Each size's coarse thread comes first."""
    return [
        Thread(
            row["size"],
            parse(row["diameter"], Unit.LENGTH),
            float(row["pitch"]) if row["size"][0] == "M" else INCH / float(row["pitch"]),
            row["size"][0] == "M",
        )
        for row in rows_of("fasteners", "threads")
    ]


def thread_named(text: str) -> Thread:
    """M8, M8x1, 1/4-20, #6-32 or 1/4 UNF. A size outside the table needs its pitch."""
    name = (
        re.sub(r'\s|"|^NO\.?', "", text.upper().replace(",", "."))
        .replace("×", "X")
        .replace("*", "X")
    )
    series = next((own for own in ("UNC", "UNF") if name.endswith(own)), "")
    name = name.removesuffix(series).rstrip("-")
    metric = re.fullmatch(rf"M({_NUMBER})(?:[X-]({_NUMBER}))?|({_NUMBER})X({_NUMBER})", name)
    inch = re.fullmatch(r"(#?)(\d+)(/[1-9]\d*)?(?:-(\d+))?", name)
    diameter = pitch = 0.0
    if metric:
        diameter, pitch = float(metric[1] or metric[3]), float(metric[2] or metric[4] or 0)
    elif inch and (inch[1] or inch[3] or inch[4] or series):
        is_numbered = bool(inch[1]) or (not inch[3] and int(inch[4] or 0) >= 24)
        inches = 0.06 + 0.013 * int(inch[2]) if is_numbered else Fraction(inch[2] + (inch[3] or ""))
        diameter, pitch = INCH * float(inches), INCH / int(inch[4]) if int(inch[4] or 0) else 0.0
    alike = [
        t for t in threads() if t.is_metric == bool(metric) and abs(t.diameter - diameter) < 1e-3
    ]
    known = [thread for thread in alike if abs(thread.pitch - pitch) < 1e-6]
    if known or (alike and not pitch):
        return (known or alike)[-(series == "UNF")]
    if not 0 < pitch < diameter / 2.5:
        raise InputError(
            tr("size: cannot read '{text}'; write it like M8, M8x1.25, 1/4-20 or #6-32").format(
                text=text
            )
        )
    return Thread(f"M{diameter:g}x{pitch:g}" if metric else name, diameter, pitch, bool(metric))


def thread_for(diameter: float, is_hole: bool) -> Thread | None:
    """The coarse thread of a shank, or that a clearance hole suits best. Metric goes first."""
    low, usual, high = (_CLOSE, _USUAL, _LOOSE) if is_hole else (0.93, 1.0, 1.02)
    fitting = [thread for thread in threads() if low <= diameter / thread.diameter <= high]

    def miss(thread: Thread) -> float:
        return abs(diameter / thread.diameter - usual) + (0.1 if is_hole else 0.004) * (
            not thread.is_metric
        )

    return min(fitting, key=miss, default=None)


def grade_names() -> tuple[str, ...]:
    return tuple(dict.fromkeys(row["grade"] for row in rows_of("fasteners", "grades")))


def grade_row(grade: str, diameter: float) -> dict[str, str]:
    return [
        row
        for row in rows_of("fasteners", "grades")
        if row["grade"] == grade and diameter > float(row["over_diameter"])
    ][-1]


def boss_row(material: Material | None) -> dict[str, str]:
    polymer, filled = (material.polymer.upper(), bool(material.filler)) if material else ("", False)
    alike = [row for row in rows_of("fasteners", "bosses") if (row["filled"] == "yes") == filled]
    return next(row for row in alike if row["polymer"] in (polymer, ""))
