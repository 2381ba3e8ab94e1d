"""A loaded pair after VDI 2736 part 2, whose relations we have from secondary sources."""

import math
from dataclasses import dataclass
from functools import cached_property

from ..case import Facts, Missing
from ..gear.faults import rim_factor
from ..materials.material import METAL_MODULUS
from .fields import CLOSED, GEARS, OIL, OPEN, PARTLY_OPEN, PINION
from .pair import Member, Pair
from .root import lewis_factor, root_factors
from .supply import gear_polymer

# The heat transfer coefficients of root and flank, on a metal and on a plastic mate.
_HEATING = {True: (900.0, 6300.0), False: (2148.0, 9000.0)}
_HOUSING = {OPEN: 0.0, PARTLY_OPEN: 0.03, CLOSED: 0.06}
FEWEST_CYCLES, MOST_CYCLES = 1e5, 1e8
_POISSON = 0.35


@dataclass(frozen=True)
class Loaded:
    """`torque` is the pinion's, in N·mm."""

    facts: Facts
    pair: Pair
    torque: float

    def member(self, name: str) -> Member:
        return self.pair.pinion if name == PINION else self.pair.wheel

    def is_metal(self, name: str) -> bool:
        material = self.facts.case.materials.get(f"{name}_material")
        return material.is_metal if material else self.facts[f"{name}_modulus"] > METAL_MODULUS

    @property
    def force(self) -> float:
        diameter = self.pair.pinion.gear.reference_diameter
        return self.facts.step("F_t = 2·T/d", 2 * self.torque / diameter, self.torque, diameter)

    @property
    def velocity(self) -> float:
        """In m/s."""
        return math.pi * self.pair.pinion.gear.reference_diameter * self.facts["speed"] / 60_000

    def cycles(self, name: str) -> float:
        ratio = self.pair.pinion.gear.teeth / self.member(name).gear.teeth
        return 60 * self.facts["speed"] * self.facts["service_life"] * ratio

    @cached_property
    def loss_factor(self) -> float:
        """H_v, from the path of contact either side of the pitch point."""
        pair, pinion = self.pair, self.pair.pinion.gear
        pitch_point = pair.pinion.base_radius * math.tan(pair.working_angle)
        approach, recess = ((end - pitch_point) / pair.transverse_pitch for end in pair.contact)
        sliding = 1 + approach - recess + approach**2 + recess**2
        teeth = 1 / pinion.teeth + pair.side / pair.wheel.gear.teeth
        return math.pi * teeth / pinion.cos_base_helix * sliding

    def temperatures(self, name: str) -> tuple[float, float]:
        """Of root and flank, in the warmest air."""
        watts, losses = self._heating(name)
        air, share = self.facts["max_temperature"], self.facts["duty"] ** 0.64
        root, flank = (air + watts * loss * share for loss in losses)
        return root, flank

    def flank_temperature(self, name: str) -> float:
        watts, (_, loss) = self._heating(name)
        terms = self.facts["max_temperature"], watts, loss, self.facts["duty"]
        equation = "ϑ = ϑ_0 + P_loss·R_heat·duty^0.64"
        return self.facts.step(equation, self.temperatures(name)[1], *terms)

    def _heating(self, name: str) -> tuple[float, list[float]]:
        """The watts lost, and the kelvins a watt at root and flank. Oil cools the teeth."""
        facts, gear, values = self.facts, self.member(name).gear, self.facts.case.values
        power = self.torque / 1000 * facts["speed"] * math.pi / 30
        housing = _HOUSING[str(values["enclosure"])] / facts["housing_area"]
        size = self.pair.face_width * gear.teeth * (self.velocity * gear.module) ** 0.75
        is_cooled = self.is_metal(name) or values["lubrication"] == OIL
        coefficients = _HEATING[any(map(self.is_metal, GEARS))]
        losses = [own / size * (not is_cooled) + housing for own in coefficients]
        return power * facts["friction"] * self.loss_factor, losses

    def softening(self, name: str) -> float:
        """The modulus at the root's temperature, over that at room temperature."""
        material = self.facts.case.materials.get(f"{name}_material")
        if material is None or material.is_metal:
            return 1.0
        soft = material.softening(self.temperatures(name)[0])
        if soft is None:
            raise Missing(f"{name}_modulus")
        self.facts.estimates.update([f"{name}_modulus"] * soft.estimate)
        return soft.value

    def at_temperature(self, name: str, figure: str) -> float:
        """A material's figure falls as its modulus does; a typed one is taken as it is."""
        own = f"{name}_{figure}"
        return self.facts[own] * (1.0 if self.facts.case.is_typed(own) else self.softening(name))

    def has_root_data(self, name: str) -> bool:
        case = self.facts.case
        is_known = bool(gear_polymer(case.materials.get(f"{name}_material")))
        return f"{name}_root_strength" in case.values or (
            is_known and not case.is_typed(f"{name}_safe_stress")
        )

    def root_stress(self, name: str) -> float:
        """By VDI 2736, or by Lewis and raised for speed. Y_B raises it over a thin rim."""
        facts, pair, member = self.facts, self.pair, self.member(name)
        rim = facts.case.measured.values.get(f"{name}_rim_thickness")
        raised = (
            facts["application_factor"],
            (1.0 if rim is None else rim_factor(member.gear, float(rim))),
        )
        load = self.force, pair.face_width, member.gear.module
        nominal = math.prod(raised) * load[0] / (load[1] * load[2])
        facts.step("σ_0 = K_A·Y_B·F_t/(b·m)", nominal, *raised, *load)
        if not self.has_root_data(name):
            form = lewis_factor(member.gear)
            stress = nominal / form * (1 + math.sqrt(self.velocity) / 5.56)
            return facts.step("σ = σ_0/Y·(1 + √v/5.56)", stress, nominal, form, self.velocity)
        factors = root_factors(member)
        sharing = 0.25 + 0.75 / max(pair.contact_ratio, 1.0)
        helix = 1 - min(pair.overlap_ratio, 1) * min(member.gear.helix_angle, 30) / 120
        terms = nominal, factors.form, factors.notch, sharing, helix
        return facts.step("σ_F = σ_0·Y_Fa·Y_Sa·Y_ε·Y_β", math.prod(terms), *terms)

    def root_limit(self, name: str) -> float:
        if not self.has_root_data(name):
            return self.at_temperature(name, "safe_stress")
        strength = self.facts.case.get(f"{name}_root_strength") or root_strength(
            gear_polymer(self.facts.case.materials[f"{name}_material"]),
            self.temperatures(name)[0],
            self.cycles(name),
        )
        safety = self.facts["root_safety_factor"]
        return self.facts.step("σ_max = 2·σ_FlimN/S", 2 * strength / safety, strength, safety)

    @property
    def compliance(self) -> float:
        return sum(1 / self.at_temperature(name, "modulus") for name in GEARS)

    @property
    def flank_pressure(self) -> float:
        """Hertz's. k_u is (u + 1)/u, or (u − 1)/u in an internal wheel."""
        pair, gear = self.pair, self.pair.pinion.gear
        elasticity = 1 / (math.pi * (1 - _POISSON**2) * self.compliance)
        zone = 2 * gear.cos_base_helix / math.cos(gear.transverse_angle) ** 2
        zone /= math.tan(max(pair.working_angle, 0.01))
        ratio, overlap = max(pair.contact_ratio, 1.0), min(pair.overlap_ratio, 1.0)
        sharing = (4 - ratio) / 3 * (1 - overlap) + overlap / ratio
        load = (
            self.facts["application_factor"]
            * self.force
            / (pair.face_width * gear.reference_diameter)
        )
        curvature = 1 + pair.side * gear.teeth / pair.wheel.gear.teeth
        factors = [math.sqrt(square) for square in (elasticity, zone, sharing, gear.cos_helix)]
        pressure = math.prod(factors) * math.sqrt(load * curvature)
        equation = "σ_H = Z_E·Z_H·Z_ε·Z_β·√(K_A·F_t·k_u/(b·d))"
        terms = self.facts["application_factor"], self.force, curvature, pair.face_width
        return self.facts.step(equation, pressure, *factors, *terms, gear.reference_diameter)

    def wear(self, name: str) -> float:
        """Over the length l of the flank that is used. k_w is in mm³ for each N·mm."""
        pair, member = self.pair, self.member(name)
        first, last = pair.contact if name == PINION else map(pair.on_wheel, pair.contact)
        flank = max(abs(last**2 - first**2) / (2 * member.base_radius), 1e-3)
        rate = self.facts[f"{name}_wear_coefficient"] * 1e-9
        worn = self.torque, self.cycles(PINION), self.loss_factor, rate
        area = pair.face_width, member.gear.teeth, flank
        depth = math.tau * math.prod(worn) / math.prod(area)
        return self.facts.step("W = 2·π·T·N·H_v·k_w/(b·z·l)", depth, *worn, *area)

    @property
    def deflection(self) -> float:
        gear, width = self.pair.pinion.gear, self.pair.face_width
        moduli = (self.at_temperature(name, "modulus") for name in GEARS)
        size = 7.5 * self.force / (width * gear.cos_helix) * self.compliance
        equation = "λ = 7.5·F_t/(b·cos β)·(1/E_1 + 1/E_2)"
        return self.facts.step(equation, size, self.force, width, abs(gear.helix_angle), *moduli)


def root_strength(polymer: str, celsius: float, cycles: float) -> float:
    """σ_FlimN. Fewer cycles than the data has earn nothing, and nor does cold."""
    celsius, cycles = max(celsius, 20.0), max(cycles, FEWEST_CYCLES)
    if polymer == "POM":
        return max(26 - 0.0025 * celsius**2 + 400 * float(cycles**-0.2), 0.0)
    return max(float(30 - 0.22 * celsius + (4600 - 900 * celsius**0.3) * cycles ** (-1 / 3)), 0.0)
