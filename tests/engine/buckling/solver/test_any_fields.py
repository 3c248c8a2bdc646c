"""The solver alone, on energies that are not a beam's, and on many problems at once."""

import math
import random
from dataclasses import asdict, replace

import numpy as np
import pytest

from engine import Budget, InputError
from engine.buckling import PointLoad, Rigidities, critical_load, critical_loads
from engine.buckling.assembly.problem import (
    ALONG,
    CURVATURE,
    GEOMETRIC,
    SLOPE,
    STIFFNESS,
    VALUE,
    Problem,
    Restraint,
    Waves,
    empty_density,
)
from engine.buckling.solver.refine import SolverOptions, job_for, solve
from tests.engine.buckling import support
from tests.engine.buckling.support import beam, cantilever, span
from tests.random_beams import random_beam, random_cantilever


def columns(rigidities, foundation=0.0, intervals=1):
    """Pinned columns of length 1 under a load of 1, each a field, joined by springs into one."""
    fields = len(rigidities)
    density = empty_density(intervals, fields, samples=5)
    for field, rigidity in enumerate(rigidities):
        density[STIFFNESS, :, field, field, CURVATURE, CURVATURE, ALONG] = rigidity / 2
        density[GEOMETRIC, :, field, field, SLOPE, SLOPE, ALONG] = -1 / 2
    for field in range(fields - 1):
        for a, b, sign in ((0, 0, 1), (1, 1, 1), (0, 1, -2)):
            density[STIFFNESS, :, field + a, field + b, VALUE, VALUE, ALONG] += sign * foundation / 2
    pins = [Restraint(field, math.inf, (0.0,) * 2 * fields) for field in range(fields)]
    z = np.linspace(0, 1, intervals + 1).tolist()
    waves = Waves(layers=[[]] * intervals, may_be_short=False)
    return Problem(z, density, restraints={0: pins, intervals: pins}, releases={}, transfers={}, waves=waves)


@pytest.mark.parametrize("intervals", [1, 3, 60])
@pytest.mark.parametrize("fields", [1, 2, 3, 6])
def test_coupled_columns_buckle_as_their_sine_waves_do(fields, intervals):
    rigidities, spring = np.arange(1.0, fields + 1), 300.0
    ties = np.diff(np.eye(fields), axis=0)
    expected = sorted(
        load
        for k2 in (math.pi * np.arange(1, 5)) ** 2
        for load in np.linalg.eigvalsh(np.diag(rigidities * k2) + spring * ties.T @ ties / k2)
    )
    options = SolverOptions(1e-8, Budget(math.inf), modes=2)
    (solution,) = solve([job_for(columns(rigidities, spring, intervals), options)], options)
    assert [pair.factor for pair in solution.forward.pairs] == pytest.approx(expected[:2], rel=1e-8)


def test_each_of_many_beams_gets_exactly_what_it_gets_alone():
    rng = random.Random(0)
    beams = [beam(make(rng)) for make in (random_cantilever, random_beam) for _ in range(10)]
    beams += [
        beam(cantilever(3 + i / 50, braces=[{"type": kind, "at": 2, "offset": i / 100}]))
        for i in range(8)
        for kind in ("full", "lateral", "twist")
    ]
    assert list(map(asdict, critical_loads(beams))) == [asdict(critical_load(each)) for each in beams]


def test_beams_that_share_an_unbraced_beam_agree_with_their_own_solves():
    beams = [beam(cantilever(braces=[{"type": "full", "at": 0.2 * i}])) for i in range(1, 20)]
    for together, each in zip(critical_loads(beams), beams, strict=True):
        alone = critical_load(each)
        assert together.load_factor == alone.load_factor
        allowed = max(together.error_estimate, alone.error_estimate)
        assert together.unbraced_load_factor == pytest.approx(alone.unbraced_load_factor, rel=allowed)


def test_a_bad_beam_spoils_only_itself():
    constant = {"type": "point", "at": 4, "value": 1e9, "scaled": False}
    requests = [
        cantilever(),
        cantilever(loads=[*cantilever()["loads"], constant]),
        cantilever(),
        cantilever(supports=[{"type": "pinned", "at": 0}]),
        cantilever(),
    ]
    beams = [beam(each) for each in requests]
    beams[2] = replace(
        beams[2],
        loads=[PointLoad(at=4, value=1e307)],
        section=Rigidities(EI_minor=1, GJ=0.01, EI_warping=0.02),
    )
    first, *bad, last = critical_loads(beams)
    assert [error.code for error in bad] == ["buckled_under_fixed_loads", "not_converged", "mechanism"]
    assert first.load_factor == last.load_factor == support.factor(cantilever())


def test_the_search_for_a_long_model_s_modes_is_charged_as_it_goes():
    """Ten clustered modes take many iterations, which a charge for the mesh alone would miss."""
    braces = [{"type": "full", "at": 2.0 * i} for i in range(1, 40)]
    charges = []

    class Meter(Budget):
        def spend(self, work):
            charges.append(work)

    support.solve(span(80.0, braces=braces), modes=10, stations=0, budget=Meter(math.inf))
    assert max(charges) < sum(charges) / 10
    with pytest.raises(InputError, match="budget"):
        support.solve(span(80.0, braces=braces), modes=10, stations=0, budget=Budget(sum(charges) / 2))
