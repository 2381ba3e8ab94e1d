"""The joint's geometry: a stack of rings, each of which follows Lamé on its own."""

from dataclasses import dataclass, replace

from ...errors import InputError
from ...words import tr
from ..case import Case
from ..iso286 import Band, fit_bands
from ..units import Unit, show
from . import equations


@dataclass(frozen=True)
class Slice:
    """A length of the joint with one hub ring and one shaft section.

    Its sizes are relative to the joint's tightest place, so they survive a typed bore or shaft:
    `shaft_step` is how much wider the shaft is here, and the reliefs are how much less
    interference its two ends have. `contact` is the share of the circumference that touches.
    `unevenness` runs from 0 for an even wall to 1 for a hole beside a straight edge.
    """

    length: float
    hub_outer_diameter: float
    shaft_bore_diameter: float = 0.0
    shaft_step: float = 0.0
    least_relief: float = 0.0
    most_relief: float = 0.0
    contact: float = 1.0
    unevenness: float = 0.0


@dataclass(frozen=True)
class Ring:
    """A slice with its diameter and wall factors worked out."""

    slice: Slice
    diameter: float
    hub_wall: float
    shaft_wall: float
    concentration: float

    def mean_interference(self, interference: float) -> float:
        """The average along the ring, counting nothing where draft opens a gap."""
        tight = interference - self.slice.least_relief
        loose = interference - self.slice.most_relief
        if tight <= 0:
            return 0.0
        return (tight + loose) / 2 if loose >= 0 else tight**2 / (2 * (tight - loose))


@dataclass(frozen=True)
class Joint:
    """`tightening` and `loosening` are how far tolerances move the nominal interference."""

    rings: tuple[Ring, ...]
    shaft_diameter: float
    interference: float
    bore_band: Band
    shaft_band: Band
    smoothing: float

    @property
    def tightening(self) -> float:
        return self.shaft_band.upper - self.bore_band.lower

    @property
    def loosening(self) -> float:
        return self.bore_band.upper - self.shaft_band.lower + self.smoothing

    @property
    def tightest(self) -> float:
        return round(self.interference + self.tightening, 9)

    @property
    def loosest(self) -> float:
        return round(self.interference - self.loosening, 9)


def joint_of(case: Case) -> Joint:
    """The joint that a case describes, or an error where no such joint can exist."""
    diameter = case["shaft_diameter"]
    _require_larger(case, "hub_outer_diameter", "bore_diameter")
    _require_larger(case, "hub_outer_diameter", "shaft_diameter")
    _require_larger(case, "shaft_diameter", "shaft_bore_diameter")
    rings = tuple(_ring(piece, diameter) for piece in _slices(case))
    interference = round(diameter - case["bore_diameter"], 9)
    return Joint(rings, diameter, interference, *_bands(case), 0.4 * case["roughness"])


def _require_larger(case: Case, larger: str, smaller: str) -> None:
    if case[larger] <= case[smaller]:
        raise InputError(
            tr("{larger} ({first}) must be larger than {smaller} ({second})").format(
                larger=larger,
                first=show(case[larger], Unit.LENGTH),
                smaller=smaller,
                second=show(case[smaller], Unit.LENGTH),
            )
        )


def _slices(case: Case) -> list[Slice]:
    """The measured slices under any overrides, or one slice of the typed sizes."""
    sizes = {name: case[name] for name in ("hub_outer_diameter", "shaft_bore_diameter")}
    if not case.measured.slices:
        return [Slice(case["length"], **sizes)]
    typed = {name: size for name, size in sizes.items() if case.is_typed(name)}
    stretch = case["length"] / float(case.measured.values["length"])
    return [replace(item, length=item.length * stretch, **typed) for item in case.measured.slices]


def _ring(piece: Slice, shaft_diameter: float) -> Ring:
    diameter = shaft_diameter + piece.shaft_step
    # Where a chamfer runs out, a wall can be thinner than the interference.
    outer = max(piece.hub_outer_diameter, diameter * 1.0001)
    inner = min(piece.shaft_bore_diameter, diameter * 0.9999)
    return Ring(
        piece,
        diameter,
        equations.wall_factor(diameter, outer),
        equations.wall_factor(inner, diameter),
        equations.uneven_wall_factor(outer / diameter, piece.unevenness),
    )


def _bands(case: Case) -> tuple[Band, Band]:
    bore, shaft = case["bore_tolerance"], case["shaft_tolerance"]
    if "fit" not in case.values:
        return Band(-bore, bore), Band(-shaft, shaft)
    if bore or shaft:
        raise InputError(tr("both a fit and ± tolerances are given; clear one of them"))
    # Rounding keeps a 30 mm shaft that measures 30.0004 in the standard's step that ends at 30.
    return fit_bands(str(case.values["fit"]), round(case["shaft_diameter"], 2))
