"""The joint at one moment of its life: how stiff the parts are, and what that does."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum

from ..case import Facts
from . import equations
from .joint import Joint, Ring


class Climate(Enum):
    """Each value names the input that holds its temperature."""

    ROOM = "room_temperature"
    COLD = "min_temperature"
    HOT = "max_temperature"


@dataclass(frozen=True)
class Moment:
    """`aged` is the end of service life; `moist` is after taking up moisture."""

    climate: Climate = Climate.ROOM
    aged: bool = False
    moist: bool = False


@dataclass(frozen=True)
class State:
    """`growth` is the interference that heat and moisture add, over the diameter."""

    hub_modulus: float
    hub_poisson: float
    shaft_modulus: float
    shaft_poisson: float
    growth: float = 0.0

    def compliance(self, ring: Ring) -> float:
        hub = equations.hub_compliance(ring.hub_wall, self.hub_modulus, self.hub_poisson)
        return hub + equations.shaft_compliance(
            ring.shaft_wall, self.shaft_modulus, self.shaft_poisson
        )

    def pressure(self, ring: Ring, interference: float) -> float:
        return equations.contact_pressure(interference, ring.diameter, self.compliance(ring))


# A stress or strain in a ring for each MPa of contact pressure.
Effect = Callable[[Ring, State], float]


def pressure(ring: Ring, state: State) -> float:
    return 1.0


def hoop(ring: Ring, state: State) -> float:
    return equations.hoop_stress(ring.concentration, ring.hub_wall)


def equivalent(ring: Ring, state: State) -> float:
    return equations.equivalent_stress(1.0, hoop(ring, state))


def in_shaft(ring: Ring, state: State) -> float:
    return equations.shaft_stress(1.0, ring.shaft_wall)


def hoop_strain(ring: Ring, state: State) -> float:
    return equations.hub_compliance(hoop(ring, state), state.hub_modulus, state.hub_poisson)


def stiffening(facts: Facts, part: str, climate: Climate) -> float:
    """A part's modulus in a climate, over that at room temperature."""
    if climate is Climate.ROOM:
        return 1.0
    return facts[f"{part}_{climate.name.lower()}_modulus"] / facts[f"{part}_modulus"]


def growth(facts: Facts, moment: Moment) -> float:
    """Shaft's growth less the hub's since assembly, over the diameter."""
    rise = facts[moment.climate.value] - facts["room_temperature"]
    thermal = rise * (facts["shaft_expansion"] - facts["hub_expansion"]) if rise else 0.0
    if not moment.moist:
        return thermal
    return thermal + facts["shaft_moisture_swell"] - facts["hub_moisture_swell"]


def state_at(facts: Facts, moment: Moment) -> State:
    """The parts as they are at `moment`."""

    def modulus(part: str) -> float:
        value = facts[f"{part}_creep_modulus" if moment.aged else f"{part}_modulus"]
        value *= stiffening(facts, part, moment.climate)
        return value * facts[f"{part}_wet_stiffness"] if moment.moist else value

    hub, shaft = modulus("hub"), modulus("shaft")
    return State(hub, facts["hub_poisson"], shaft, facts["shaft_poisson"], growth(facts, moment))


def gripping_state(facts: Facts, moment: Moment) -> State:
    """The state for grip. Stress that relaxed while the joint was warm does not come back."""
    state = state_at(facts, moment)
    if moment.climate is not Climate.COLD:
        return state
    warm = [state_at(facts, replace(moment, climate=warmer)) for warmer in Climate]
    return replace(
        state,
        hub_modulus=min(other.hub_modulus for other in warm),
        shaft_modulus=min(other.shaft_modulus for other in warm),
    )


def at_tight_end(ring: Ring, state: State, interference: float) -> float:
    """A ring's own interference where it is greatest."""
    return max(interference + state.growth * ring.diameter - ring.slice.least_relief, 0.0)


def in_ring(ring: Ring, state: State, effect: Effect, interference: float) -> float:
    return state.pressure(ring, at_tight_end(ring, state, interference)) * effect(ring, state)


def peak(joint: Joint, state: State, effect: Effect, interference: float) -> float:
    """The greatest `effect` anywhere along the joint."""
    return max(in_ring(ring, state, effect, interference) for ring in joint.rings)


def allowable_interference(joint: Joint, state: State, effect: Effect, limit: float) -> float:
    """The interference at which `peak` reaches `limit` (Malloy eq. 6.2, ring by ring)."""
    return min(
        limit / (state.pressure(ring, 1.0) * effect(ring, state))
        - state.growth * ring.diameter
        + ring.slice.least_relief
        for ring in joint.rings
    )


def grip(joint: Joint, state: State, friction: float, interference: float) -> tuple[float, float]:
    """The force that slides the hub and the torque that turns it."""
    force = torque = 0.0
    for ring in joint.rings:
        mean = ring.mean_interference(interference + state.growth * ring.diameter)
        length = ring.slice.length * ring.slice.contact
        share = equations.push_force(friction, state.pressure(ring, mean), ring.diameter, length)
        force += share
        torque += equations.slip_torque(share, ring.diameter)
    return force, torque
