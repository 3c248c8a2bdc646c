"""Each amount in a beam's messages has the right quantity, so it converts between unit systems."""

from dataclasses import fields, is_dataclass, replace

import pytest

from engine import InputError
from engine.buckling import (
    AxialLoad,
    Brace,
    CatalogueSection,
    DistributedLoad,
    Girders,
    PointLoad,
    Properties,
    Segment,
    SelfWeight,
    Stiffener,
    critical_load,
)
from engine.design import Aashto, Aisc360, BraceStrength, check_bending
from engine.messages import Amount
from engine.quantities import QUANTITIES
from tests.engine.design.support import KIP_IN, N_MM, pinned, plates, span

# Powers of force and length. Any other number is a length.
POWERS = {
    **dict.fromkeys(("E", "G"), (1, -2)),
    **dict.fromkeys(("I_minor", "I_major", "J"), (0, 4)),
    **dict.fromkeys(("force", "value"), (1, 0)),
    **dict.fromkeys(("moment", "twist_stiffness"), (1, 1)),
    **dict.fromkeys(("brace", "count"), (0, 0)),
    "I_warping": (0, 6),
    "unit_weight": (1, -3),
    "lateral_stiffness": (1, -1),
}
W18 = Properties(E=29e3, G=11.2e3, I_minor=40.1, I_major=800, J=1.24, I_warping=3040)
PLATES = plates(18, 0.355, 7.5, 0.57)
STEP = [Segment(end=210, section=PLATES), Segment(end=420, section=plates(24, 0.355, 7.5, 0.57))]
TAPER = [Segment(end=420, section=plates(40, 0.5, 14, 1), end_section=plates(78, 0.5, 14, 1))]
WEAK = Brace(type="full", at=210, lateral_stiffness=0.1, twist_stiffness=10)
OVERHANGING = {"supports": pinned(0, 300), "loads": [PointLoad(at=420, value=1)]}


def in_metric(item, name="", owner=None):
    if name == "units":
        return N_MM
    if is_dataclass(item):
        return replace(
            item, **{each.name: in_metric(getattr(item, each.name), each.name, item) for each in fields(item)}
        )
    if isinstance(item, list | tuple):
        return [in_metric(each) for each in item]
    powers = (1, -1) if name == "value" and isinstance(owner, DistributedLoad) else POWERS.get(name, (0, 1))
    if item is None or isinstance(item, str | bool) or powers == (0, 0):
        return item
    return item * KIP_IN.in_si(*powers) / N_MM.in_si(*powers)


def buckling(beam, convert):
    return critical_load(convert(beam), stations=0)


def design(code, fy=50, strengths=()):
    return lambda beam, convert: check_bending(
        convert(beam), code, convert(fy, "E"), brace_strengths=convert(strengths)
    )


def amounts_in_si(calculate, beam, code, units):
    convert = in_metric if units is N_MM else lambda item, name="": item
    try:
        messages = calculate(beam, convert).notices
    except InputError as error:
        messages = [error]
    message = next(each for each in messages if each.code == code)
    own_size = units.in_si(*POWERS.get(message.path[-1], (0, 1))) if message.path else None
    return [
        part.value * (QUANTITIES[part.quantity].size_in(units) if part.quantity else own_size)
        for part in message.parts
        if isinstance(part, Amount)
    ]


CASES = [
    ("implausible_warping", buckling, span(section=replace(W18, I_warping=3.04e9))),
    ("implausible_warping", buckling, span(section=replace(W18, I_warping=0, depth=18))),
    ("implausible_warping", buckling, span(section=replace(W18, I_warping=3.04))),
    ("implausible_section", buckling, span(section=replace(W18, J=0.124))),
    ("implausible_section", buckling, span(section=plates(18, 0.01, 7.5, 0.57))),
    ("implausible_modulus", buckling, span(section=replace(W18, G=5e3))),
    ("implausible_modulus", buckling, span(section=CatalogueSection(name="W18x50", E=2e5))),
    ("implausible_span", buckling, span(35)),
    ("implausible_position", buckling, span(supports=pinned(0, 35))),
    ("implausible_offset", buckling, span(loads=[PointLoad(at=210, value=1, offset=108)])),
    ("implausible_unit_weight", buckling, span(loads=[SelfWeight(unit_weight=0.49, scaled=True)])),
    ("implausible_spacing", buckling, span(girders=Girders(count=2, spacing=1000))),
    ("close_restraints", buckling, span(braced_at=(210, 210.1))),
    ("level_at_step", buckling, span(section=None, segments=STEP, loads=[PointLoad(at=210, value=1)])),
    ("centroid_not_straight", buckling, span(section=None, segments=STEP, loads=[AxialLoad(value=1)])),
    ("in_plane_buckling", buckling, span(loads=[AxialLoad(value=1)], braced_at=range(60, 420, 60))),
    ("web_distortion", buckling, span(supports=pinned(0, 420, level="bottom_face"))),
    ("mechanism", buckling, span(supports=pinned(100))),
    ("invalid_input", buckling, span(braced_at=[500])),
    ("invalid_input", buckling, span(section=replace(W18, I_major=10))),
    ("invalid_input", buckling, span(stiffeners=[Stiffener(at=0, thickness=0.5, width=100)])),
    ("invalid_input", buckling, span(girders=Girders(count=2, spacing=6))),
    ("support_lifts", design(Aisc360()), span(**OVERHANGING)),
    ("implausible_yield_strength", design(Aisc360(), fy=345), span()),
    ("modulus_not_the_codes", design(Aisc360()), span(section=replace(PLATES, E=31e3))),
    ("moment_factor_unsupported", design(Aisc360(Cb=2)), span(braced_at=[210])),
    (
        "brace_falls_short",
        design(Aisc360(), strengths=[BraceStrength(brace=0, force=0.1, moment=1)]),
        span(braces=[WEAK]),
    ),
    ("outside_proportions", design(Aashto()), span(section=None, segments=TAPER)),
]


@pytest.mark.parametrize(("code", "calculate", "beam"), CASES, ids=[code for code, _, _ in CASES])
def test_the_same_beam_in_two_systems_has_the_same_amounts(code, calculate, beam):
    us, metric = (amounts_in_si(calculate, beam, code, units) for units in (KIP_IN, N_MM))
    assert any(us)
    assert metric == pytest.approx(us, rel=1e-5, abs=0)
