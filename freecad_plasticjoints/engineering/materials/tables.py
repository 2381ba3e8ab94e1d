"""The built-in grades, read from resources/materials."""

from collections import defaultdict
from functools import cache
from typing import Any

from ..tables import rows_of
from ..units import parse
from .material import Datum, Material
from .properties import PROPERTIES, TABLE_SYMBOLS


@cache
def built_in() -> dict[str, Material]:
    """Every built-in grade by name, with its gaps filled from the grade that it is based on."""
    sources = {
        row["key"]: ", ".join(filter(None, (row["citation"], row["address"])))
        for row in rows_of("materials", "sources")
    }
    properties: dict[str, dict[str, Datum]] = defaultdict(dict)
    for row in rows_of("materials", "properties"):
        unit = PROPERTIES[row["property"]].unit
        properties[row["material"]][row["property"]] = Datum(
            round(parse(row["value"], unit, TABLE_SYMBOLS.get(unit, "")), 12),
            sources[row["source"]],
            row["basis"] != "published",
            row["remark"],
        )
    grades = {}
    for row in rows_of("materials", "grades"):
        aliases = [alias.strip() for alias in row["aliases"].split(";") if alias.strip()]
        traits: dict[str, Any] = row | {"aliases": aliases}
        grades[row["name"]] = Material(properties=properties[row["name"]], **traits)
    return {
        name: grade.filled_from(grades[grade.based_on]) if grade.based_on else grade
        for name, grade in grades.items()
    }
