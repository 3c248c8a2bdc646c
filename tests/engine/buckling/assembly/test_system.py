"""The assembled K and K_G serve a linear solve too, and know where each of their restraints came from."""

import math

import numpy as np
import pytest

from engine import Budget
from engine.buckling.assembly.mesh import first_mesh
from engine.buckling.assembly.system import DenseSystem, assemble
from engine.buckling.energy.fields import U
from engine.buckling.energy.formulation import energy_of
from engine.buckling.model.build import build_model
from engine.buckling.validation.beam import validate_beam
from tests.engine.buckling.support import STEEL, beam, cantilever, span, uniform_moment


def system_of(request):
    member = beam(request)
    problem = energy_of(build_model(member, validate_beam(member))).problem
    return assemble([problem], [first_mesh(problem, 1e-8, modes=1)], Budget(math.inf))


def sway_at(system, z):
    """The row that gives the sway at a node. It is also the load vector of a unit force there."""
    element = [each.start for each in system.elements.layout].index(z)
    if isinstance(system, DenseSystem):
        return system.element_unknowns(np.eye(system.K.shape[-1])[None])[0, element, U]
    return system.element_unknowns(np.eye(system.size))[element, U]


def test_a_sideways_force_is_shared_between_the_beam_and_its_spring():
    length, k = 6.0, 2e5
    system = system_of(span(length, braces=[{"type": "lateral", "at": length / 2, "lateral_stiffness": k}]))
    force = sway_at(system, length / 2)
    x = np.linalg.solve(system.K[0], force)
    beam_stiffness = 48 * STEEL["EI_minor"] / length**3
    assert force @ x == pytest.approx(1 / (beam_stiffness + k), rel=1e-9)

    strains = system.spring_strains(x[None, :, None])[0, :, 0]
    by_source = {
        each.restraint.sources: strain for each, strain in zip(system.restraints(), strains, strict=True)
    }
    assert math.sqrt(k) * by_source[(("braces", 0),)] == pytest.approx(k / (beam_stiffness + k), rel=1e-9)


def test_a_long_model_gives_the_sway_of_a_continuous_beam():
    """The force is in the middle of one of very many equal spans."""
    spans, h = 61, 2.0
    braces = [{"type": "full", "at": h * i} for i in range(1, spans)]
    middle = h * spans / 2
    request = span(h * spans, braces=braces)
    request["loads"].append({"type": "point", "at": middle, "value": 0})
    system = system_of(request)
    assert not isinstance(system, DenseSystem)

    force = sway_at(system, middle)
    x = system.factorise(0.0).solve(force[:, None])[:, 0]
    # By the three-moment equation the support moments fall off by 2 − √3 a span, which gives the first ones.
    end_moment = 3 * h / 8 / (3 + math.sqrt(3))
    assert force @ x == pytest.approx((h**3 / 48 - end_moment * h**2 / 8) / STEEL["EI_minor"], rel=1e-9)
    sources = {source for each in system.restraints() for source in each.restraint.sources}
    assert sources >= {("braces", index) for index in range(len(braces))} | {("supports", 1)}


def test_the_sum_stops_being_positive_definite_at_the_critical_moment():
    system, critical = system_of(span(6.0)), uniform_moment(6.0)
    assert system.is_positive_definite(critical * (1 - 1e-6))
    assert not system.is_positive_definite(critical * (1 + 1e-6))


def test_two_braces_that_act_as_one_restraint_are_both_remembered():
    braces = [{"type": "twist", "at": 2, "twist_stiffness": k} for k in (1e3, 2e3)]
    (at_the_braces,) = [
        each.restraint for each in system_of(cantilever(braces=braces)).restraints() if each.node == 1
    ]
    assert at_the_braces.stiffness == pytest.approx(3e3)
    assert set(at_the_braces.sources) == {("braces", 0), ("braces", 1)}
