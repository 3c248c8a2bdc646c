"""Likely mistakes in a beam as a whole, and the real beams that no plausibility check may warn of."""

from dataclasses import replace
from itertools import cycle

import pytest

from engine import UNIT_SYSTEMS
from engine.buckling import (
    Beam,
    Brace,
    CatalogueSection,
    ContinuousBrace,
    DistributedLoad,
    MomentLoad,
    Plates,
    PointLoad,
    Segment,
    SelfWeight,
    Support,
)
from engine.buckling.plausibility.beam import check_plausibility
from engine.buckling.validation.beam import validate_beam
from engine.steel.catalogue import list_shapes
from tests.engine.steel.samples import (
    GIVEN,
    MM,
    REAL_SECTIONS,
    STEEL,
    converted,
    properties,
    rigidities,
    rolled,
)
from tests.validation import ce42

IPE = CatalogueSection(name="IPE300")
GIRDER = {"depth": 900, "web_thickness": 12, "top_width": 300, "top_thickness": 20}
WEIGHT = SelfWeight(unit_weight=7.7e-5)
SPAN = ("implausible_span", "length")


def warned(beam):
    return {(notice.code, *notice.path) for notice in check_plausibility(beam, validate_beam(beam))}


def pinned(*positions, **placed):
    return [Support(type="pinned", at=at, **placed) for at in positions]


def span(section=IPE, length=6000, units=MM, **changes):
    beam = Beam(
        units=units,
        length=length,
        section=section,
        supports=pinned(0, length),
        loads=[DistributedLoad(value=1)],
    )
    return replace(beam, **changes)


def cantilever(section=IPE, length=2000, units=MM, **changes):
    return replace(
        Beam(units=units, length=length, section=section, loads=[PointLoad(at=length, value=1)]), **changes
    )


@pytest.mark.parametrize("units", UNIT_SYSTEMS.values(), ids=UNIT_SYSTEMS)
def test_no_catalogue_shape_is_warned_of_at_a_sensible_span(units):
    """By name, and by its constants. The cycles' lengths are coprime, so their items meet in every way."""
    layouts = cycle(
        [(span, 4), (span, 12), (span, 30), (span, 60), (span, 100), (cantilever, 2.5), (cantilever, 25)]
    )
    choices = cycle(GIVEN)
    for shape in list_shapes(units):
        figures, given = rolled(shape.name, units), next(choices)
        for section in (
            CatalogueSection(name=shape.name),
            properties(figures, given),
            rigidities(figures, given),
        ):
            layout, depths = next(layouts)
            load = DistributedLoad(value=1, level="top_flange", offset=shape.depth / 2)
            assert not warned(layout(section, depths * shape.depth, units, loads=[load])), (
                shape.name,
                section,
            )


@pytest.mark.parametrize("name", REAL_SECTIONS)
def test_no_other_real_beam_is_warned_of(name):
    for units, depths in zip(UNIT_SYSTEMS.values(), (16, 20, 25, 30, 40, 60), strict=True):
        figures = converted(REAL_SECTIONS[name], units)
        load = DistributedLoad(value=1, offset=figures["depth"])
        for given in GIVEN:
            for section in (properties(figures, given), rigidities(figures, given)):
                assert not warned(span(section, depths * figures["depth"], units, loads=[load])), section


def test_the_beams_of_report_ce42_are_not_warned_of():
    beams = [make() for each in ce42.TABLE_1 for make in (each.beam, each.beam_with_weight_and_curvature)]
    beams += [ce42.chart_beam(K, "tip", "top_flange") for K in (0.1, 0.6, 3)]
    for beam in beams:
        assert not warned(replace(beam, units=UNIT_SYSTEMS["N-m"])) | warned(beam), beam


@pytest.mark.parametrize(
    "beam",
    [
        span(loads=[WEIGHT, DistributedLoad(value=-5)]),
        span(loads=[DistributedLoad(value=-5)], continuous_braces=[ContinuousBrace(twist_stiffness=900)]),
        span(loads=[DistributedLoad(value=0.4, scaled=False), PointLoad(at=3000, value=-5)]),
        span(loads=[DistributedLoad(value=-1, end_value=3)]),
        span(supports=pinned(0, 1000), loads=[PointLoad(at=6000, value=1)]),
        span(
            supports=pinned(1000, 5000, level="top_face", offset=2500),
            braces=[Brace(type="lateral", at=3000, offset=2000)],
        ),
        span(supports=pinned(0, 400, 6000)),
        span(length=90_000, supports=pinned(*range(0, 90_001, 6000))),
        span(length=850, loads=[MomentLoad(at=0, value=1)]),
        cantilever(loads=[MomentLoad(at=2000, value=-1)]),
        cantilever(loads=[PointLoad(at=2000, value=1, level="bottom_face", offset=-600)]),
    ],
    ids=[
        *(
            "wind uplift",
            "uplift on a purlin",
            "a jack",
            "a reversing load",
            "a back span tied down",
            "on slings",
        ),
        *("one short span", "many spans", "one braced length", "a negative moment", "a load on a hanger"),
    ],
)
def test_an_unusual_beam_is_not_warned_of(beam):
    assert not warned(beam)


@pytest.mark.parametrize("units", UNIT_SYSTEMS.values(), ids=UNIT_SYSTEMS)
@pytest.mark.parametrize("scale", [1 / 1000, 1 / 12, 12, 1000])
def test_a_length_in_another_unit_than_the_section(units, scale):
    figures, plates = rolled("W18x50", units), converted(STEEL | GIRDER, units)
    for section, depth in (
        (CatalogueSection(name="W18x50"), figures["depth"]),
        (Plates(**plates), plates["depth"]),
        (properties(figures, ()), figures["depth"]),
        (rigidities(figures, ("depth",)), figures["depth"]),
    ):
        for beam in (
            span(section, 20 * depth * scale, units),
            cantilever(section, 10 * depth * scale, units),
        ):
            assert SPAN in warned(beam), section


@pytest.mark.parametrize("warping_unit", [1e6, 1e12], ids=["cm⁶", "dm⁶"])
@pytest.mark.parametrize("units", ["kN-m", "N-m", "N-mm"])
def test_a_tables_centimetres_typed_as_they_stand(warping_unit, units):
    units, printed = UNIT_SYSTEMS[units], {"I_minor": 1e4, "J": 1e4, "I_warping": warping_unit}
    figures = rolled("IPE300", units) | {
        field: rolled("IPE300")[field] / unit for field, unit in printed.items()
    }
    assert warned(span(properties(figures, ()), 6 / units.metres, units))


def test_a_hollow_section_in_centimetres_is_larger_than_its_span():
    figures = {"E": 210e6, "G": 81e6, "I_minor": 577, "J": 1417, "I_warping": 0}
    assert warned(span(properties(figures), 6, UNIT_SYSTEMS["kN-m"])) == {SPAN}


def test_one_segment_in_another_unit():
    small = {name: size / 25.4 for name, size in GIRDER.items()}
    segments = [
        Segment(end=9000, section=Plates(**STEEL, **GIRDER)),
        Segment(end=18_000, section=Plates(**STEEL, **small)),
    ]
    assert SPAN in warned(span(None, 18_000, segments=segments))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"loads": [DistributedLoad(value=1, offset=-1800)]}, ("implausible_offset", "loads", 0, "offset")),
        (
            {"loads": [WEIGHT, PointLoad(at=9, value=1, offset=1800)]},
            ("implausible_offset", "loads", 1, "offset"),
        ),
        (
            {"braces": [Brace(type="lateral", at=3000, offset=1800)]},
            ("implausible_offset", "braces", 0, "offset"),
        ),
        (
            {"supports": [*pinned(0), *pinned(6000, offset=-1800)]},
            ("implausible_offset", "supports", 1, "offset"),
        ),
        ({"supports": pinned(0, 6000 / 12)}, ("implausible_position", "supports", 1, "at")),
        ({"loads": [WEIGHT, PointLoad(at=3, value=1)]}, ("implausible_position", "loads", 1, "at")),
        (
            {"loads": [DistributedLoad(value=1), DistributedLoad(value=1, end=6)]},
            ("implausible_position", "loads", 1, "end"),
        ),
        (
            {"braces": [Brace(type="twist", at=at, twist_stiffness=1e6) for at in (2, 4)]},
            ("implausible_position", "braces", 1, "at"),
        ),
        ({"loads": [DistributedLoad(value=-1)]}, ("loads_upward", "loads", 0, "value")),
        ({"loads": [DistributedLoad(value=0, end_value=-1)]}, ("loads_upward", "loads", 0, "value")),
        ({"loads": [WEIGHT, PointLoad(at=3000, value=-1)]}, ("loads_upward", "loads", 1, "value")),
        (
            {"loads": [WEIGHT, DistributedLoad(value=-1, scaled=False), DistributedLoad(value=-2)]},
            ("loads_upward", "loads", 1, "value"),
        ),
        (
            {"supports": [Support(type="fixed", at=0)], "loads": [PointLoad(at=6000, value=-1)]},
            ("loads_upward", "loads", 0, "value"),
        ),
    ],
)
def test_a_height_a_position_or_a_sign(changes, expected):
    for section in (IPE, properties(rolled("IPE300"), ("area",)), rigidities(rolled("IPE300"), ("area",))):
        assert warned(span(section, **changes)) == {expected}
