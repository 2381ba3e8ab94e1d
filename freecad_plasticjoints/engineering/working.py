"""An equation written out with its numbers, as a checker would want to follow it."""

import re

from .units import with_decimal_mark

_LETTERS = "A-Za-zΑ-ωϑ"
_SYMBOL = re.compile(rf"(tan |sin |cos )?([{_LETTERS}]+(?:_[{_LETTERS}0-9]+)?′?)")
_NO_TERMS = ("π", "asin", "min")


def worked(equation: str, result: float, *terms: float) -> str:
    """Such as "σ = F/A = 275/36.6 = 7.514". `terms` follow the symbols' first appearance.

    They are in mm, N, MPa and radians; an angle straight after tan, sin or cos is in degrees.
    """
    formula = equation.partition(" = ")[2]
    symbols = dict.fromkeys(name for _, name in _SYMBOL.findall(formula) if name not in _NO_TERMS)
    numbers = dict(zip(symbols, terms, strict=True))

    def put(match: re.Match[str]) -> str:
        if match[2] in _NO_TERMS:
            return match[0]
        number = _figure(numbers[match[2]])
        if match[1]:
            return f"{match[1]}{number}°"
        return f"({number})" if number[0] == "−" or "e" in number else number

    return with_decimal_mark(f"{equation} = {_SYMBOL.sub(put, formula)} = {_figure(result)}")


def _figure(number: float) -> str:
    """To four figures, or to the micrometre where a size is given so."""
    if abs(number) < 1e-12:
        return "0"
    text = f"{number:.4g}".replace("e-0", "e-").replace("e+0", "e").replace("e+", "e")
    if 1 <= abs(number) < 1e7 and (abs(number) >= 1e4 or abs(number - round(number, 3)) < 1e-9):
        text = f"{number:.{0 if abs(number) >= 1e4 else 3}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
    return "−" + text[1:] if number < 0 else text
