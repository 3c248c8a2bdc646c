"""The length on forks that has a given critical moment."""

import pytest

from engine.design.codes.equivalent_length import equivalent_length, state_torsion
from engine.design.codes.working import Working
from tests.engine.design.codes.support import girder_of, welded


@pytest.mark.parametrize("flanges", [(12, 1), (16, 1.5, 10, 1), (10, 1, 16, 1.5)])
@pytest.mark.parametrize("torsion", [True, False])
@pytest.mark.parametrize("Cb", [1, 1.3])
def test_it_inverts_the_classical_critical_moment(flanges, torsion, Cb):
    s = welded(40, 0.5, *flanges)
    Mcr = Cb * girder_of(s).Mcr(300, torsion)
    assert equivalent_length(Working(), s, Mcr, Cb, torsion) == pytest.approx(300)


def test_the_working_gives_j_as_zero_where_the_code_ignores_it():
    s, w = welded(40, 0.5, 12, 1), Working()
    assert [state_torsion(w, s, True), state_torsion(w, s, False)] == [s.J, 0]
    assert ["ignores" in step.label for step in w.steps] == [False, True]
