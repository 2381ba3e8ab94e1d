"""One involute gear: its geometry, its inspection sizes and the faults that need no partner."""

from ..kind import Kind
from .fields import GAUGE_INPUTS, GEAR, GEAR_INPUTS, GEAR_OUTPUTS
from .inputs import supply
from .rating import judge

SINGLE_GEAR = Kind(
    name="gear",
    title="Gear",
    help="Read a gear's teeth and give its inspection sizes. Select a gear, or nothing.",
    page="gears",
    inputs=GEAR_INPUTS + GAUGE_INPUTS,
    outputs=GEAR_OUTPUTS,
    roles={"gear": ""},
    usual_materials={},
    essential=(GEAR,),
    key_outputs=("base_diameter", "tooth_thickness", "span", "over_pins", "fit_residual"),
    supply=supply,
    judge=judge,
)
