"""Shear and deflection against the standard tables, and a taper against quadrature."""

import pytest
from scipy.integrate import quad

from engine.buckling.model.build import build_model
from engine.buckling.validation.beam import validate_beam
from tests.engine.buckling.support import GIRDER, STEEL, beam, cantilever, span

EI, L, P, Q = 2e7, 6.0, 1000.0, 300.0
SECTION = STEEL | {"EI_major": EI}
UNIFORM = [{"type": "distributed", "value": Q}]


def model_of(request):
    member = beam(request)
    return build_model(member, validate_beam(member))


def statics_of(request):
    return model_of(request).scaled.statics


def supports(**positions_by_type):
    return [{"type": kind, "at": at} for kind, positions in positions_by_type.items() for at in positions]


def test_shear_falls_by_each_load_and_rises_by_each_reaction():
    statics = statics_of(span(2 * L, loads=UNIFORM, supports=supports(pinned=(0, L, 2 * L))))
    ends = [statics.shear(0, 0), statics.shear(0, L), statics.shear(1, L), statics.shear(1, 2 * L)]
    assert ends == pytest.approx([Q * L * eighths / 8 for eighths in (3, -5, 5, -3)])
    assert statics.zero_shear(0) == pytest.approx([3 * L / 8])


@pytest.mark.parametrize(
    ("ends", "at", "coefficient"),
    [
        (supports(pinned=(0, L)), L / 2, 5 / 384),
        (supports(fixed=(0, L)), L / 2, 1 / 384),
        (supports(fixed=(0,), pinned=(L,)), L / 2, 1 / 192),
        (supports(fixed=(0,)), L, 1 / 8),
        (supports(fixed=(L,)), 0, 1 / 8),
    ],
)
def test_deflection_under_a_uniform_load(ends, at, coefficient):
    shape = statics_of(span(L, section=SECTION, loads=UNIFORM, supports=ends)).deflection
    assert shape.at(at).deflection == pytest.approx(coefficient * Q * L**4 / EI, rel=1e-12)


@pytest.mark.parametrize("is_on_the_left", [False, True])
def test_an_overhang_s_tip_drops_and_its_span_rises(is_on_the_left):
    a = 2.0
    tip, bearings, middle = (0, (a, a + L), a + L / 2) if is_on_the_left else (L + a, (0, L), L / 2)
    loads = [{"type": "point", "at": tip, "value": P}]
    shape = statics_of(
        span(L + a, section=SECTION, loads=loads, supports=supports(pinned=bearings))
    ).deflection
    assert shape.at(tip).deflection == pytest.approx(P * a**2 * (L + a) / (3 * EI))
    assert abs(shape.at(tip).slope) == pytest.approx(P * a * (2 * L + 3 * a) / (6 * EI))
    assert shape.at(middle).deflection == pytest.approx(-P * a * L**2 / (16 * EI))


def test_a_haunched_cantilever_deflects_as_the_unit_load_method_says():
    E, width, flange, web = 210e9, 0.2, 0.015, 0.01
    plates = GIRDER | {
        "top_width": width,
        "top_thickness": flange,
        "bottom_width": None,
        "bottom_thickness": None,
    }
    segments = [{"end": L, "section": plates | {"depth": 1.2}, "end_section": plates | {"depth": 0.25}}]

    def inertia(z):
        depth = 1.2 + (0.25 - 1.2) * z / L
        return (width * depth**3 - (width - web) * (depth - 2 * flange) ** 3) / 12

    expected, _ = quad(lambda z: P * (L - z) ** 2 / (E * inertia(z)), 0, L, epsrel=1e-12)
    shape = statics_of(cantilever(L, section=None, segments=segments)).deflection
    assert shape.at(L).deflection == pytest.approx(expected, rel=1e-8)


def test_constant_loads_and_a_multiple_of_the_scaled_ones_add_up():
    loads = [{"type": "point", "at": L, "value": P}, UNIFORM[0] | {"scaled": False}]
    statics = model_of(cantilever(L, section=SECTION, loads=loads)).statics_at(2.5)
    assert statics.shear(0, 0) == pytest.approx(2.5 * P + Q * L)
    assert statics.deflection.at(L).deflection == pytest.approx((2.5 * P * L**3 / 3 + Q * L**4 / 8) / EI)


def test_there_is_no_deflection_without_the_major_rigidity():
    assert statics_of(cantilever()).deflection is None
