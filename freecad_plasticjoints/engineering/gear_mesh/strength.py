"""The criteria of a loaded pair."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from ...words import tr
from ..case import Case, Facts, Missing
from ..fields import Value
from ..judging import Comparison, Rule, caution, threshold
from ..units import Unit, round_down, show
from ..verdict import Criterion, Status
from .fields import DRY, FIELDS, GEARS
from .fit import titles
from .load import MOST_CYCLES, Loaded
from .pair import Pair
from .root import root_factors

VDI, LEWIS = "VDI 2736", "Lewis"
_SOURCE = "VDI 2736-2, second-hand"
_HEATING = "ϑ = ϑ_0 + P_loss·R_heat, P_loss = P·μ·H_v, R_heat = k/(b·z·(v·m)^0.75) + R/A"
# In modules.
_MOST_WEAR, _MOST_DEFLECTION = 0.2, 0.07
_FLANK_SAFETY = 1.4

Test = Callable[[Loaded], Comparison]


@dataclass(frozen=True)
class Strength:
    criteria: list[Criterion]
    values: dict[str, Value]
    heat: dict[str, float]


def _is_metal(case: Case, pair: Pair, name: str) -> bool:
    try:
        return Loaded(Facts(case), pair, 0.0).is_metal(name)
    except Missing:
        return False


def _tests(case: Case, pair: Pair) -> Iterator[tuple[Rule, Test]]:
    module = pair.pinion.gear.module
    for name in GEARS:
        yield from _own_tests(case, pair, name)
    rule = Rule(
        "deflection", tr("Tooth deflection"), "λ = 7.5·F_t/(b·cos β)·Σ1/E ≤ 0.07·m", _SOURCE
    )
    yield rule, lambda loaded: Comparison(loaded.deflection, _MOST_DEFLECTION * module, Unit.LENGTH)


def _own_tests(case: Case, pair: Pair, name: str) -> Iterator[tuple[Rule, Test]]:
    def rule(figure: str, words: str, equation: str, source: str = _SOURCE) -> Rule:
        return Rule(f"{name}_{figure}", f"{titles()[name]}: {words}", equation, source)

    basis = "σ = F_t/(b·m·Y)·(1 + √v/5.56)", LEWIS
    if Loaded(Facts(case), pair, 0.0).has_root_data(name):
        basis = "σ_F = K_A·Y_Fa·Y_Sa·Y_ε·Y_β·F_t/(b·m) ≤ 2·σ_FlimN/S", _SOURCE
    yield (
        rule("root_stress", tr("root stress"), *basis),
        lambda loaded: Comparison(loaded.root_stress(name), loaded.root_limit(name), Unit.STRESS),
    )
    if _is_metal(case, pair, name):
        return
    yield (
        rule("temperature", tr("flank temperature"), _HEATING),
        lambda loaded: Comparison(
            loaded.flank_temperature(name),
            loaded.facts[f"{name}_temperature_limit"],
            Unit.TEMPERATURE,
        ),
    )
    if case.values["lubrication"] == DRY and f"{name}_wear_coefficient" in case.values:
        most = _MOST_WEAR * pair.pinion.gear.module
        yield (
            rule("wear", tr("wear"), "W = 2π·T·N·H_v·k_w/(b·z·l) ≤ 0.2·m"),
            lambda loaded: Comparison(loaded.wear(name), most, Unit.LENGTH),
        )
    if strength := case.get(f"{name}_flank_strength"):
        yield (
            rule("flank_pressure", tr("flank pressure"), "σ_H ≤ σ_HlimN/1.4"),
            lambda loaded: Comparison(loaded.flank_pressure, strength / _FLANK_SAFETY, Unit.STRESS),
        )


def _most_torque(case: Case, pair: Pair, test: Test) -> float:
    """To three figures. Where the data ends with heat, so does the torque."""

    def breaks(exponent: float) -> bool:
        try:
            return not test(Loaded(Facts(case), pair, case["torque"] * 10**exponent)).holds
        except Missing:
            return True

    exponent = threshold(breaks, -6, 4, 1e-4)
    if exponent < -5.9 or exponent == math.inf:
        return 0.0 if exponent < 0 else math.inf
    return round_down(case["torque"] * 10 ** (exponent - 1e-4))


def strength_of(case: Case, pair: Pair) -> Strength:
    if not case["torque"]:
        return Strength([], {"strength_method": tr("not rated")}, {})
    if absent := [name for name in ("speed", "service_life") if name not in case.values]:
        advice = tr("Type “{label}” ({name}).").format(
            label=tr(FIELDS[absent[0]].label), name=absent[0]
        )
        unknown = Criterion("strength", tr("Strength"), Status.UNKNOWN, advice=advice)
        return Strength([unknown], {"strength_method": tr("not rated")}, {})
    criteria, torques = [], []
    for rule, test in _tests(case, pair):
        facts = Facts(case)
        try:
            comparison = test(Loaded(facts, pair, case["torque"]))
        except Missing as missing:
            criteria.append(rule.lacking(missing, case, FIELDS))
            continue
        torques.append(most := _most_torque(case, pair, test))
        advice = tr("Keep the torque to {torque}, or use wider or larger teeth.").format(
            torque=show(min(most, case["torque"]), Unit.TORQUE)
        )
        advice = advice if most else tr("No torque passes: the air is too hot for this material.")
        criteria.append(rule.advised(comparison, facts, advice, {"torque": most} if most else {}))
    loaded = Loaded(Facts(case), pair, case["torque"])
    values, heat = _figures(loaded), {}
    if len(torques) == len(criteria):
        values["max_torque"] = min(torques)
    for name in GEARS:
        if (root := values.get(f"{name}_root_temperature")) is not None:
            heat[name] = float(root) - case["max_temperature"]
    criteria = [replace(item, is_root_cause=True) for item in criteria]
    return Strength([*criteria, *_cautions(case, loaded)], values, heat)


def _figures(loaded: Loaded) -> dict[str, Value]:
    methods = (VDI if loaded.has_root_data(name) else LEWIS for name in GEARS)
    values: dict[str, Value] = {"strength_method": " / ".join(dict.fromkeys(methods))}
    values["tangential_force"] = loaded.force
    with suppress(Missing):
        values |= {"flank_pressure": loaded.flank_pressure, "tooth_deflection": loaded.deflection}
    for name in GEARS:
        values[f"{name}_root_stress"] = loaded.root_stress(name)
        with suppress(Missing):
            root, flank = loaded.temperatures(name)
            values |= {f"{name}_root_temperature": root, f"{name}_flank_temperature": flank}
            if loaded.facts.case.values["lubrication"] == DRY:
                values[f"{name}_wear"] = loaded.wear(name)
    return values


def _cautions(case: Case, loaded: Loaded) -> Iterator[Criterion]:
    figure = "wear_coefficient" if case.values["lubrication"] == DRY else "flank_strength"
    for name in GEARS:
        title = f"{titles()[name]}: {tr('strength')}"
        if _is_metal(case, loaded.pair, name):
            if all(_is_metal(case, loaded.pair, gear) for gear in GEARS):
                advice = tr("The flanks of two metal gears are not rated. Use ISO 6336.")
                yield caution(f"{name}_flank", title, advice)
            continue
        if f"{name}_{figure}" not in case.values:
            advice = tr(
                "There is no data for its flanks' life. Test it, or type “{label}” ({name})."
            )
            label = tr(FIELDS[f"{name}_{figure}"].label)
            yield caution(
                f"{name}_flank", title, advice.format(label=label, name=f"{name}_{figure}")
            )
        if loaded.cycles(name) > MOST_CYCLES and f"{name}_root_strength" not in case.values:
            yield caution(f"{name}_cycles", title, tr("The data ends at 100 million cycles."))
        if root_factors(loaded.member(name)).is_sharp:
            advice = tr("Its roots are sharper than the method covers. Round them to 0.38 modules.")
            yield caution(f"{name}_sharp_root", title, advice)
