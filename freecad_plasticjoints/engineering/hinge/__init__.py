"""A living hinge: a thin web that lets two thicker bodies turn."""

from ..kind import Kind
from ..usual import DIMENSIONS, SERVICE
from .fields import INPUTS, OUTPUTS
from .rating import judge
from .supply import supply

HINGE = Kind(
    name="hinge",
    title="Living hinge",
    help="Rate a living hinge. Click its web, or select the solid, or nothing.",
    page="hinges",
    inputs=INPUTS,
    outputs=OUTPUTS,
    roles={"web": "material"},
    usual_materials={"material": "PP"},
    essential=(DIMENSIONS, SERVICE),
    key_outputs=(
        "strain",
        "life",
        "closing_force",
        "max_thickness",
        "min_length",
        "max_angle",
    ),
    supply=supply,
    judge=judge,
    stated=("flex_angle", "cycles"),
)
