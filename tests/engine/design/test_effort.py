"""The work that a check is expected to take, and is charged."""

import pytest

from engine import Budget, InputError
from engine.buckling import critical_load
from engine.buckling.results.effort import expected_work
from engine.design import check_bending
from engine.design.effort import check_work
from tests.engine.design.support import every_code, span, tapered


@every_code
def test_the_work_is_charged_and_estimated_in_step_with_the_critical_loads(code):
    for beam in (span(), span(braced_at=range(60, 420, 60)), tapered(600, 900)):
        checking, solving = Budget(1e6), Budget(1e6)
        check_bending(beam, code, 50 if beam.section else 345, budget=checking)
        critical_load(beam, budget=solving)
        estimate = check_work(beam, code, 1, 1e-6) / expected_work(beam)
        assert 0.3 <= checking.spent / solving.spent / estimate <= 1.5
    with pytest.raises(InputError) as refusal:
        check_bending(span(), code, 50, budget=Budget(0.6))
    assert refusal.value.code == "over_budget"
