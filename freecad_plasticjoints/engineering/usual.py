"""The groups and inputs that several kinds of joint declare alike."""

from functools import partial

from .fields import Field, Form
from .units import YEAR, Unit

DIMENSIONS = "Dimensions"
SERVICE = "Service"
SHAPE = "More of the shape"
PROPERTIES = "Material properties"

size = partial(Field, unit=Unit.LENGTH, group=DIMENSIONS, low=0.001, high=1e4)
load = partial(Field, unit=Unit.FORCE, group=SERVICE, default=0.0, low=0, high=1e9)
material = partial(Field, group=SERVICE, form=Form.MATERIAL)
stress = partial(Field, unit=Unit.STRESS, group=PROPERTIES, low=0.1, high=1e4)
temperature = partial(Field, unit=Unit.TEMPERATURE, group=SERVICE, low=-200, high=600)
factor = partial(Field, group=PROPERTIES, low=1, high=20)

MATERIAL = material("material", "Material", help="A name or alias from the material list.")
COLDEST = temperature("min_temperature", "Lowest temperature", default=10.0)
HOTTEST = temperature("max_temperature", "Highest temperature", default=40.0)
LIFE = Field(
    "service_life",
    "Service life",
    Unit.TIME,
    group=SERVICE,
    default=10 * YEAR,
    low=0,
    high=200 * YEAR,
)
STRENGTH = stress(
    "strength", "Strength, hot", help="At yield or break. A material's falls as its modulus does."
)
