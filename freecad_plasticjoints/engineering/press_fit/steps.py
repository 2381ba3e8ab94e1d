"""A press fit's stresses and grip, worked out step by step for the report."""

import math

from ..case import Facts
from . import states
from .joint import Joint, Ring
from .states import Effect, State


def _pressure(facts: Facts, ring: Ring, state: State, interference: float) -> float:
    hub = ring.hub_wall, state.hub_poisson, state.hub_modulus
    shaft = ring.shaft_wall, state.shaft_poisson, state.shaft_modulus
    equation = "p = i/(d·((W + ν)/E + (W_s − ν_s)/E_s))"
    pressure = state.pressure(ring, interference)
    return facts.step(equation, pressure, interference, ring.diameter, *hub, *shaft)


def work_peak(
    facts: Facts, joint: Joint, state: State, effect: Effect, interference: float
) -> None:
    """In the ring where `effect` is greatest. K raises the stress in an uneven wall."""
    ring = max(joint.rings, key=lambda own: states.in_ring(own, state, effect, interference))
    pressure = _pressure(facts, ring, state, states.at_tight_end(ring, state, interference))
    result = pressure * effect(ring, state)
    if effect is states.in_shaft:
        if ring.shaft_wall > 1:
            facts.step("σ = p·(W_s + 1)", result, pressure, ring.shaft_wall)
        return
    hoop = pressure * states.hoop(ring, state)
    if ring.concentration > 1:
        facts.step("σ = K·p·W", hoop, ring.concentration, pressure, ring.hub_wall)
    else:
        facts.step("σ = p·W", hoop, pressure, ring.hub_wall)
    if effect is states.equivalent:
        facts.step("σ_v = √(σ² + σ·p + p²)", result, hoop, pressure)
    elif effect is states.hoop_strain:
        facts.step("ε = (σ + ν·p)/E", result, hoop, state.hub_poisson, pressure, state.hub_modulus)


def work_grip(facts: Facts, joint: Joint, state: State, friction: float, is_force: bool) -> None:
    """At the loosest sizes. Several rings count by their mean pressure and their mean lever."""
    force, torque = states.grip(joint, state, friction, joint.loosest)
    length = sum(ring.slice.length * ring.slice.contact for ring in joint.rings)
    if len(joint.rings) == 1:
        (ring,), diameter = joint.rings, joint.rings[0].diameter
        mean = ring.mean_interference(joint.loosest + state.growth * diameter)
        symbol, pressure = "p", _pressure(facts, ring, state, mean)
    else:
        diameter = 2 * torque / force if force else joint.shaft_diameter
        symbol, pressure = "p_mean", force and force / (friction * math.pi * diameter * length)
    facts.step(f"F = μ·{symbol}·π·d·L", force, friction, pressure, diameter, length)
    if not is_force:
        facts.step("T = F·d/2", torque, force, diameter)
