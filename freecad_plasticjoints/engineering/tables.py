"""The data tables in resources."""

import csv
from functools import cache

from ..paths import RESOURCES


@cache
def rows_of(folder: str, table: str) -> tuple[dict[str, str], ...]:
    with (RESOURCES / folder / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(file))
