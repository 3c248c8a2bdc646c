"""Unbraced lengths, and the moment-shape factor that serves them."""

from dataclasses import replace

import pytest

from engine.buckling import Brace, MomentLoad, PointLoad, Support
from engine.design import Aashto, Aisc360, As4100, En1993, check_bending
from tests.engine.design.support import codes_of, span, uniform

FAVOURABLE = (En1993(clause="6.3.2.3", kc=0.75), Aisc360(Cb=1.65), Aashto(Cb=1.65), As4100(alpha_m=1.75))


@pytest.mark.parametrize("code", FAVOURABLE, ids=lambda code: type(code).__name__)
def test_a_moment_shape_factor_serves_only_lengths_braced_at_both_ends(code):
    plain = replace(code, **{code.factor_name: 1.0})
    free = span(200, loads=[PointLoad(at=200, value=15)], supports=[Support(type="fixed", at=0)])
    check = check_bending(free, code, 50)
    assert check.resistance == check_bending(free, plain, 50).resistance
    assert "moment_factor_unused" in codes_of(check)

    held = span(200, loads=[MomentLoad(at=0, value=3000)])
    check = check_bending(held, code, 50)
    assert check.resistance > 1.03 * check_bending(held, plain, 50).resistance
    assert not check.notices
    assert "moment_factor_unsupported" in codes_of(check_bending(uniform(200, free.section, 3000), code, 50))


def test_a_brace_on_the_tension_flange_does_not_end_a_length():
    def warnings(level):
        beam = span(braces=[Brace(type="lateral", at=210, level=level)])
        return codes_of(check_bending(beam, Aisc360(Cb=1.3), 50))

    assert "moment_factor_unsupported" not in warnings("top_flange")
    assert "moment_factor_unsupported" in warnings("bottom_flange")
