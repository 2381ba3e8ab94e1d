"""A hub pressed or shrunk onto a shaft."""

from ..kind import Kind
from ..usual import DIMENSIONS, SERVICE
from .fields import INPUTS, MATERIALS, OUTPUTS, TOLERANCES
from .rating import judge
from .supply import supply

PRESS_FIT = Kind(
    name="press-fit",
    title="Press fit",
    help="Rate a hub on a shaft. Select a bore and a shaft, two solids, a bore alone, or nothing.",
    page="press-fit",
    inputs=INPUTS,
    outputs=OUTPUTS,
    roles={"bore": "hub_material", "shaft": "shaft_material"},
    usual_materials={"hub_material": "POM"},
    essential=(DIMENSIONS, MATERIALS, TOLERANCES, SERVICE),
    key_outputs=("interference", "push_force", "slip_torque", "slip_torque_worst"),
    supply=supply,
    judge=judge,
)
