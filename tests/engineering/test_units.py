import random

import pytest
from pytest import approx

from freecad_plasticjoints.engineering import units
from freecad_plasticjoints.engineering.units import Unit
from freecad_plasticjoints.errors import InputError


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("0.4in", Unit.LENGTH, 10.16),
        ("7,95 mm", Unit.LENGTH, 7.95),
        ("30,015", Unit.LENGTH, 30.015),
        ("±20 µm", Unit.LENGTH, 0.02),
        ("5/8in", Unit.LENGTH, 15.875),
        ('1 1/4"', Unit.LENGTH, 31.75),
        ("1 in-lb", Unit.TORQUE, 112.98483),
        ("2%", Unit.FRACTION, 0.02),
        ("1e6", Unit.NUMBER, 1e6),
        ("2.85 GPa", Unit.STRESS, 2850),
        ("12 500", Unit.STRESS, 12500),
        ("1000 psi", Unit.STRESS, 6.894757),
        ("64 N/mm²", Unit.STRESS, 64),
        ("1.5 N·m", Unit.TORQUE, 1500),
        ("1 lbf*in", Unit.TORQUE, 112.98483),
        ("212 °F", Unit.TEMPERATURE, 100),
        ("−40C", Unit.TEMPERATURE, -40),
        ("300 K", Unit.TEMPERATURE, 26.85),
        ("2 years", Unit.TIME, 17520),
        ("110e-6/K", Unit.EXPANSION, 110e-6),
        ("110 ppm/K", Unit.EXPANSION, 110e-6),
    ],
)
def test_reading(text, unit, value):
    assert units.parse(text, unit) == approx(value)


@pytest.mark.parametrize(
    "text", ["", "mm", "1.2.3", "1,000.5", "1 2", "5 kg", "1/4", "inf", "1e999", "5." + "."]
)
def test_nonsense_is_refused(text):
    with pytest.raises(InputError):
        units.parse(text, Unit.LENGTH)


@pytest.mark.parametrize("symbol", ["mm", "cm", "m", "in"])
def test_what_is_shown_reads_back(symbol):
    rng = random.Random(0)
    units.show_lengths_in(symbol)
    try:
        for unit in Unit:
            for _ in range(30):
                value = 10 ** rng.uniform(0, 5) * (1e-6 if unit is Unit.EXPANSION else 1)
                assert units.parse(units.show(value, unit, 5), unit) == approx(value, rel=1e-3)
        above = units.length_above(rng.uniform(1, 100))
        assert units.parse(units.show(above, Unit.LENGTH), Unit.LENGTH) == approx(above, abs=1e-9)
    finally:
        units.show_lengths_in("mm")
