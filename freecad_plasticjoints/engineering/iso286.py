"""ISO 286 limits and fits up to 500 mm. resources/iso286/README.md names the sources.

Sizes and the returned bands are in mm. The tables and the arithmetic on them are in µm.
"""

import re
from dataclasses import dataclass
from functools import cache

from ..errors import InputError
from ..words import tr
from .tables import rows_of

LARGEST_SIZE = 500
FINEST_GRADE = 5
COARSEST_GRADE = 18

_CLEARANCE_LETTERS = ("c", "d", "e", "f", "g", "h")
_TRANSITION_LETTERS = ("k", "m", "n")
_INTERFERENCE_LETTERS = ("p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc")
LETTERS = (*_CLEARANCE_LETTERS, "js", *_TRANSITION_LETTERS, *_INTERFERENCE_LETTERS)

_TOLERANCES = "standard_tolerances"
_DEVIATIONS = "shaft_deviations"
_FIT = re.compile(r"([A-Za-z]+)([0-9]{1,3})\s*(?:[/-]\s*)?([A-Za-z]+)([0-9]{1,3})")


@dataclass(frozen=True)
class Band:
    """Deviations from the nominal size, in mm."""

    lower: float
    upper: float


@dataclass(frozen=True)
class _ToleranceClass:
    """A letter and a grade: capitals for a hole, lower case for a shaft."""

    letter: str
    grade: int

    def __str__(self) -> str:
        return f"{self.letter}{self.grade}"


def fit_bands(fit: str, size: float) -> tuple[Band, Band]:
    """The (hole, shaft) bands of a fit such as "H7/s6" at a nominal size in mm."""
    hole, shaft = _parse_fit(fit)
    # A diameter measured as 30.000000000000004 must stay in the step that ends at 30.
    size = round(size, 6)
    if not 0 < size <= LARGEST_SIZE:
        raise InputError(
            tr(
                "Size {size} mm is out of range for ISO 286 fits: "
                "use a size over 0 and up to {largest} mm."
            ).format(size=_size_text(size), largest=LARGEST_SIZE)
        )
    return _band(hole, size), _band(shaft, size)


def _parse_fit(fit: str) -> tuple[_ToleranceClass, _ToleranceClass]:
    """The (hole, shaft) classes. Position decides which is which, not case."""
    match = _FIT.fullmatch(fit.strip())
    if match is None:
        raise InputError(
            tr(
                "Cannot read the fit '{fit}': write the hole class, then the shaft class, "
                "as in H7/s6."
            ).format(fit=" ".join(fit.split()))
        )
    first, first_grade, second, second_grade = match.groups()
    if first.islower() and first != "h" and second[0].isupper():
        raise InputError(
            tr(
                "The fit {shaft}/{hole} is in the wrong order: put the hole first, {hole}/{shaft}."
            ).format(shaft=first + first_grade, hole=second + second_grade)
        )
    return _parse_class(first.upper(), first_grade), _parse_class(second.lower(), second_grade)


def _parse_class(letter: str, grade: str) -> _ToleranceClass:
    if letter.lower() not in LETTERS:
        letters = ", ".join(LETTERS)
        raise InputError(
            tr("Unknown letter {letter} in {name}: use one of {letters}.").format(
                letter=letter,
                name=letter + grade,
                letters=letters.upper() if letter.isupper() else letters,
            )
        )
    if grade.startswith("0") or not FINEST_GRADE <= int(grade) <= COARSEST_GRADE:
        raise InputError(
            tr("Grade {grade} in {name} is out of range: use {finest} to {coarsest}.").format(
                grade=grade, name=letter + grade, finest=FINEST_GRADE, coarsest=COARSEST_GRADE
            )
        )
    return _ToleranceClass(letter, int(grade))


def _band(tolerance_class: _ToleranceClass, size: float) -> Band:
    _check_defined(tolerance_class, size)
    letter, grade = tolerance_class.letter, tolerance_class.grade
    tolerance = _standard_tolerance(grade, size)
    if letter.lower() == "js":
        lower = -tolerance / 2
    elif letter.islower():
        lower = _shaft_lower_deviation(letter, grade, size)
    else:
        lower = _hole_upper_deviation(letter.lower(), grade, size) - tolerance
    band = Band(lower / 1000, (lower + tolerance) / 1000)
    if size + band.lower <= 0:
        raise InputError(
            tr(
                "{name} at {size} mm allows a diameter of zero or less: "
                "use a finer grade or a letter nearer to h."
            ).format(name=tolerance_class, size=_size_text(size))
        )
    return band


def _check_defined(tolerance_class: _ToleranceClass, size: float) -> None:
    """Refuse the blank cells of ISO 286-1's tables and the classes that its notes rule out."""
    letter, grade = tolerance_class.letter, tolerance_class.grade
    if letter.lower() != "js":
        start = next(step["over"] for step in _table(_DEVIATIONS) if letter.lower() in step)
        if size <= start:
            raise InputError(
                tr(
                    "{name} is not defined at {size} mm, as {letter} starts over {start} mm: "
                    "use a neighbouring letter."
                ).format(name=tolerance_class, size=_size_text(size), letter=letter, start=start)
            )
    if (letter == "K" and size > 3) or (letter == "N" and size <= 1):
        coarsest = 8
    elif size <= 1:
        coarsest = 13
    else:
        coarsest = COARSEST_GRADE
    if grade > coarsest:
        raise InputError(
            tr("{name} is not defined at {size} mm: use grade {coarsest} or finer.").format(
                name=tolerance_class, size=_size_text(size), coarsest=coarsest
            )
        )


def _shaft_lower_deviation(letter: str, grade: int, size: float) -> int:
    """ei in µm. The table gives es for c to h, and ei for k to zc."""
    deviation = _step(_DEVIATIONS, size)[letter]
    if letter in _CLEARANCE_LETTERS:
        return deviation - _standard_tolerance(grade, size)
    if letter == "k" and grade > 7:
        return 0
    return deviation


def _hole_upper_deviation(letter: str, grade: int, size: float) -> int:
    """ES in µm: the mirror image of the shaft `letter`, plus delta in the finer grades."""
    mirrored = -_step(_DEVIATIONS, size)[letter]
    if letter in _CLEARANCE_LETTERS:
        return mirrored + _standard_tolerance(grade, size)
    if size <= 3:
        return mirrored
    if letter == "m" and grade == 6 and 250 < size <= 315:
        return -9  # The standard's special case: the delta rule would give -11.
    if letter == "n" and grade > 8:
        return 0
    if grade <= (8 if letter in _TRANSITION_LETTERS else 7):
        delta = _standard_tolerance(grade, size) - _standard_tolerance(grade - 1, size)
        return mirrored + delta
    return mirrored


def _standard_tolerance(grade: int, size: float) -> int:
    """IT in µm."""
    return _step(_TOLERANCES, size)[f"IT{grade}"]


def _step(table: str, size: float) -> dict[str, int]:
    """The row that holds `size`: over one limit, up to and including the next."""
    return next(step for step in _table(table) if step["over"] < size <= step["up_to"])


@cache
def _table(name: str) -> tuple[dict[str, int], ...]:
    """The rows of a table, without their blank cells."""
    rows = rows_of("iso286", name)
    return tuple({column: int(cell) for column, cell in row.items() if cell} for row in rows)


def _size_text(size: float) -> str:
    """Enough digits that 500.0001 does not read as 500."""
    return f"{size:.10g}"
