"""A bolt or machine screw, and any plastic that it clamps."""

from ..kind import Kind
from ..usual import DIMENSIONS, SERVICE
from .fields import INPUTS, OUTPUTS, STACK
from .rating import judge
from .supply import supply

BOLT = Kind(
    name="bolt",
    title="Bolt",
    help="Rate a bolted joint. Click its hole, and select the other parts on the bolt too.",
    page="fasteners",
    inputs=INPUTS,
    outputs=OUTPUTS,
    roles={"hole": "material", **dict.fromkeys(STACK, "")},
    usual_materials={"material": "ABS"},
    essential=(DIMENSIONS, SERVICE),
    key_outputs=("stress", "max_preload", "max_torque", "bearing_pressure", "preload_left"),
    supply=supply,
    judge=judge,
    ordered=(("thinnest_part", "clamped_length"),),
    stated=("size", "grade", "preload"),
)
