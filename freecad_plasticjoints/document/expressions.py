"""Inputs that a FreeCAD expression drives. FreeCAD gives a plain property any unit's bare value."""

from typing import Any

import FreeCAD

from ..engineering.fields import Field, Form, Value
from ..engineering.units import Unit
from ..errors import InputError
from ..words import tr
from .properties import property_name

# One of each, as FreeCAD writes it.
_ONES = {
    Unit.LENGTH: "1 mm",
    Unit.STRESS: "1 MPa",
    Unit.FORCE: "1 N",
    Unit.ANGLE: "1 deg",
    Unit.TORQUE: "1 N*mm",
    Unit.TIME: "1 h",
    Unit.TEMPERATURE: "1 K",
    Unit.EXPANSION: "1/K",
}
_FREEZING = 273.15


def expression_of(obj: Any, field: Field) -> str | None:
    name = property_name(field.name)
    return next((text for path, text in obj.ExpressionEngine if path.lstrip(".") == name), None)


def driven_value(obj: Any, field: Field, held: Value) -> Value:
    """What its property holds, in the field's own unit."""
    unit = _unit_of(obj, field, expression_of(obj, field))
    if not unit or unit != _one(field).Unit.Signature:
        return held
    if field.unit is Unit.TEMPERATURE:
        return float(held) - _FREEZING
    return (
        float(held) / float(_one(field).Value) if field.unit in (Unit.TORQUE, Unit.TIME) else held
    )


def require_unit(obj: Any, field: Field, expression: str | None) -> None:
    """FreeCAD would take a bare force for millinewtons, and a bare stress for kilopascals."""
    unit = _unit_of(obj, field, expression)
    is_fit = (
        unit == _one(field).Unit.Signature if unit else field.unit not in (Unit.FORCE, Unit.STRESS)
    )
    if unit is not None and not is_fit:
        message = tr("{name}: '{expression}' has the wrong unit, or none; it needs one like {unit}")
        like = field.unit.value if field.unit in _ONES else "1"
        raise InputError(message.format(name=field.name, expression=expression, unit=like))


def _one(field: Field) -> Any:
    return FreeCAD.Units.Quantity(_ONES.get(field.unit, "1"))


def _unit_of(obj: Any, field: Field, expression: str | None) -> tuple[int, ...] | None:
    """Its exponents, or none for a bare number. None where there is nothing to tell."""
    if not expression or field.form is not Form.NUMBER:
        return None
    try:
        result = obj.evalExpression(expression)
    except (RuntimeError, ValueError, TypeError, FreeCAD.Base.FreeCADError):
        return None  # The recompute fails too, and says why.
    exponents = tuple(result.Unit.Signature) if hasattr(result, "Unit") else ()
    return exponents if any(exponents) else None if result == 0 else ()
