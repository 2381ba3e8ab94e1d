"""A rivet or an eyelet in a lap joint."""

from ..bolt.fields import STACK
from ..kind import Kind
from ..usual import DIMENSIONS, SERVICE
from .fields import INPUTS, OUTPUTS
from .rating import judge, supply

RIVET = Kind(
    name="rivet",
    title="Rivet",
    help="Rate a rivet or an eyelet. Click its hole, and select the other parts on it too.",
    page="fasteners",
    inputs=INPUTS,
    outputs=OUTPUTS,
    roles={"hole": "material", **dict.fromkeys(STACK[:4], "")},
    usual_materials={"material": "ABS"},
    essential=(DIMENSIONS, SERVICE),
    key_outputs=("rivet_length", "shear_capacity", "bearing_capacity", "tear_out_capacity"),
    supply=supply,
    judge=judge,
    ordered=(("thickness", "grip_length"),),
    stated=("rivet_diameter",),
)
