"""The inputs and outputs of a screw boss."""

from .. import usual
from ..fields import Field, Form
from ..units import Unit
from ..usual import DIMENSIONS, PROPERTIES, SERVICE, SHAPE, load, size

FORMING, CUTTING = "thread-forming", "thread-cutting"
# The roles of the parts between a boss and the head of its screw.
CLAMPED = ("seat", "second", "third")

# fmt: off
HOLE = size("hole_diameter", "Hole", required=True, symbol="dh",
            help="If drafted: in the middle of the screw's engagement, or else at mid-depth.")
OUTSIDE = size("outer_diameter", "Outside diameter", required=True, symbol="D",
               help="At the top. Ribs and walls do not count.")
DEPTH = size("hole_depth", "Hole depth", required=True, symbol="t",
             help="From the top, with any chamfer and relief.")
WALLS = (
    size("wall_thickness", "Wall beneath", group=SHAPE, symbol="w",
         help="That the boss stands on."),
    size("base_diameter", "Diameter at the base", group=SHAPE,
         help="Without its fillet. By default as at the top."),
    size("floor_thickness", "Floor of the hole", group=SHAPE, help="Of a blind hole."),
    Field("is_visible", "Back of the wall shows", group=SHAPE, form=Form.FLAG, default=True,
          help="With no, a sink mark does not matter."),
)
MEASURED = (
    size("height", "Height", group="", help="Measured, from the wall to the top."),
    size("through_diameter", "Hole beyond", group="", help="Measured, if narrower."),
    size("counterbore_diameter", "Counterbore", group="", help="Measured, beyond the hole."),
)

INPUTS = (
    HOLE, OUTSIDE, DEPTH,
    size("screw_diameter", "Screw diameter", symbol="d",
         help="By default the size that suits the hole."),
    size("engagement", "Engagement", low=0, symbol="L",
         help="By default all the hole below the relief."),
    Field("screw_type", "Screw", group=DIMENSIONS, form=Form.CHOICE, choices=(FORMING, CUTTING),
          default=FORMING),
    usual.MATERIAL,
    load("axial_force", "Pull on the screw"),
    Field("torque", "Tightening torque", Unit.TORQUE, group=SERVICE, default=0.0, low=0, high=1e9,
          help="Zero if it is not yet set."),
    usual.HOTTEST,
    size("relief_diameter", "Relief bore", group=SHAPE, default=0.0, low=0, help="Zero for none."),
    size("relief_depth", "Relief depth", group=SHAPE, default=0.0, low=0, help="Or a chamfer's."),
    *WALLS,
    size("pitch", "Thread pitch", group=SHAPE, help="By default 0.45 screw diameters."),
    usual.STRENGTH,
    Field("friction", "Thread friction", group=PROPERTIES, low=0, high=1,
          help="By default the material's least on steel."),
    Field("hole_ratio", "Hole over screw", group=PROPERTIES, low=0.5, high=0.98),
    Field("outer_ratio", "Outside over screw", group=PROPERTIES, low=1.1, high=5),
    Field("engagement_ratio", "Engagement over screw", group=PROPERTIES, low=0.5, high=10),
    usual.factor("safety_factor", "Safety factor", default=4.0,
                 help="On pull-out. Malloy keeps a lasting stress to a quarter of the strength."),
)

OUTPUTS = (
    Field("pull_out_force", "Pull-out force", Unit.FORCE, help="Short term, hot."),
    Field("strip_torque", "Stripping torque", Unit.TORQUE, help="Without friction under the head."),
    Field("recommended_torque", "Recommended torque", Unit.TORQUE, help="Half of that, at most."),
    *MEASURED,
)
# fmt: on

FIELDS = {field.name: field for field in INPUTS + OUTPUTS}
