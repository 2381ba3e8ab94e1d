"""A retaining ring in the groove of a shaft or a bore."""

from ..kind import Kind
from ..usual import DIMENSIONS, SERVICE
from .fields import INPUTS, OUTPUTS
from .rating import judge, supply

RETAINING_RING = Kind(
    name="retaining-ring",
    title="Retaining ring",
    help="Rate a retaining ring and its groove. Click the groove, or select the solid.",
    page="fasteners",
    inputs=INPUTS,
    outputs=OUTPUTS,
    roles={"groove": "material", "ring": ""},
    usual_materials={"material": "POM"},
    essential=(DIMENSIONS, SERVICE),
    key_outputs=("groove_depth", "groove_capacity", "ring_capacity", "margin_capacity"),
    supply=supply,
    judge=judge,
)
