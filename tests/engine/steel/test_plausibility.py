"""A mistake in a section is warned of at its field, in every unit system. Real sections are not."""

import random

import pytest

from engine.errors import InputError
from engine.steel.constants import cross_section
from engine.steel.plausibility.moduli import check_moduli
from engine.steel.plausibility.sizes import check_sizes
from engine.steel.sections import CatalogueSection, Plates
from engine.units import UNIT_SYSTEMS
from tests.engine.steel.samples import (
    GIVEN,
    INCHES,
    MM,
    OPTIONAL,
    REAL_SECTIONS,
    STEEL,
    converted,
    properties,
    rigidities,
    rolled,
)

SHAPES = ("IPE160", "IPE400", "HEA200", "HEB300", "W12x26", "W14x90", "W36x150", "UB457x191x67", "900WB218")
SECTION, WARPING, MODULUS = "implausible_section", "implausible_warping", "implausible_modulus"


def notices_of(section, length, units):
    valid = cross_section(section, units, ())
    return [*check_moduli(valid, units, ()), *check_sizes(section, length, units, ())]


def warned(section, length, units):
    return [(notice.code, *notice.path) for notice in notices_of(section, length, units)]


def times(name, factor):
    return lambda figures: figures | {name: factor * figures[name]}


def swapped(figures):
    return figures | {"I_minor": figures["I_major"]}


def polar(figures):
    return figures | {"J": figures["I_major"] + figures["I_minor"]}


@pytest.mark.parametrize("name", REAL_SECTIONS)
def test_a_real_section_is_not_warned_of(name):
    for units in UNIT_SYSTEMS.values():
        figures = converted(REAL_SECTIONS[name], units)
        for given in GIVEN:
            for section in (properties(figures, given), rigidities(figures, given)):
                assert warned(section, 20 * figures["depth"], units) == [], (units.name, section)


@pytest.mark.parametrize(
    ("mistake", "given", "expected", "as_rigidities"),
    [
        (swapped, (), (SECTION, "I_minor"), "EI_minor"),
        (swapped, ("depth",), (SECTION, "I_minor"), "EI_minor"),
        (swapped, ("flange_distance",), (SECTION, "I_minor"), "EI_minor"),
        (polar, (), (SECTION, "J"), None),
        (polar, ("depth",), (SECTION, "J"), "GJ"),
        (polar, ("I_major",), (SECTION, "J"), "GJ"),
        (times("J", 1000), (), (SECTION, "J"), "GJ"),
        (times("J", 100), ("flange_distance",), (SECTION, "J"), None),
        (times("J", 10), ("depth",), (SECTION, "J"), "GJ"),
        (times("J", 10), ("I_major", "area"), (SECTION, "J"), None),
        (times("J", 0.1), ("I_major",), (SECTION, "J"), None),
        (times("J", 0.001), (), (SECTION, "J"), "GJ"),
        (times("I_warping", 0), ("flange_distance",), (WARPING, "I_warping"), "EI_warping"),
        (times("I_warping", 0), ("depth",), (WARPING, "I_warping"), None),
        (times("I_warping", 0), ("I_major", "area"), (WARPING, "I_warping"), None),
        (times("I_warping", 10), ("depth",), (WARPING, "I_warping"), "EI_warping"),
        (times("I_warping", 1e-3), (), (WARPING, "I_warping"), "EI_warping"),
        (times("I_warping", 0.1), OPTIONAL, (WARPING, "I_warping"), "EI_warping"),
        (times("I_major", 1e4), ("I_major", "depth"), (SECTION, "I_major"), None),
        (times("area", 0.01), OPTIONAL, (SECTION, "area"), None),
        (times("area", 100), OPTIONAL, (SECTION, "area"), None),
        (lambda figures: figures | {"beta": 12 * figures["depth"]}, ("depth",), (SECTION, "beta"), "beta"),
        (times("G", 0.1), (), (MODULUS, "G"), None),
    ],
)
def test_constants_that_contradict_each_other(mistake, given, expected, as_rigidities):
    for units in UNIT_SYSTEMS.values():
        for name in SHAPES:
            figures = mistake(rolled(name, units))
            length = 20 * figures["depth"]
            assert warned(properties(figures, given), length, units) == [expected], (units.name, name)
            if as_rigidities:
                assert warned(rigidities(figures, given), length, units) == [(expected[0], as_rigidities)], (
                    name
                )


def test_the_polar_moment_is_named():
    notices = notices_of(properties(polar(rolled("HEB300"))), 6000, MM)
    assert "looks like the polar moment" in notices[0].message


@pytest.mark.parametrize(
    ("E", "G", "units"),
    [
        (29e3, 11.2e3, "kip-ft"),
        (29e3, 11.2e3, "N-mm"),
        (21e3, 8.1e3, "N-mm"),
        (2e5, 77e3, "kip-ft"),
        (29e6, 11.2e6, "kN-m"),
    ],
)
def test_steels_moduli_in_another_unit_though_some_material_has_them(E, G, units):
    units = UNIT_SYSTEMS[units]
    figures = rolled("W18x50", units) | {"E": E, "G": G}
    plates = Plates(
        E=E,
        G=G,
        **converted({"depth": 900, "web_thickness": 12, "top_width": 300, "top_thickness": 20}, units),
    )
    for section in (properties(figures), plates, CatalogueSection(name="W18x50", E=E, G=G)):
        assert warned(section, 20 * figures["depth"], units)[0] == (MODULUS, "E")


@pytest.mark.parametrize(
    ("E", "G", "field", "words"),
    [
        (81e3, 210e3, "G", "swapped"),
        (210e3, 81e9, "G", "typed in Pa"),
        (210, 81e3, "E", "typed in GPa"),
    ],
)
def test_one_mistake_in_the_moduli_gives_one_warning(E, G, field, words):
    plates = Plates(E=E, G=G, depth=900, web_thickness=12, top_width=300, top_thickness=20)
    (notice,) = notices_of(plates, 18_000, MM)
    assert notice.path == (field,)
    assert words in notice.message


@pytest.mark.parametrize(
    ("moduli", "fields"),
    [
        ({"E": 205e3, "G": 76920}, []),
        ({"E": 200e3}, []),
        ({"E": 0.8 * 210e3, "G": 0.8 * 81e3}, []),
        ({"E": 0.8 * 210e3}, ["E"]),
        ({"E": 70e3, "G": 26e3}, ["E", "G"]),
        ({"G": 11200}, ["G"]),
    ],
)
def test_a_catalogue_shapes_moduli(moduli, fields):
    assert warned(CatalogueSection(name="IPE300", **moduli), 6000, MM) == [
        (MODULUS, field) for field in fields
    ]


@pytest.mark.parametrize(
    ("sizes", "field"),
    [
        ((900, 0.012, 300, 20), "web_thickness"),
        ((900, 12, 300, 0.02), "top_thickness"),
        ((9000, 12, 3000, 300), "top_thickness"),
    ],
)
def test_plates_in_two_units(sizes, field):
    names = ("depth", "web_thickness", "top_width", "top_thickness")
    assert warned(Plates(**STEEL, **dict(zip(names, sizes, strict=True))), 3e4, MM) == [(SECTION, field)]


def test_no_figures_however_wild_break_the_checks():
    generator, outcomes = random.Random(1), set()
    for _ in range(3000):
        reach = generator.choice((1, 10, 140))  # at most, E·I is still a floating-point number
        figures = {
            name: value * 10 ** generator.uniform(-reach, reach) / 1e3
            for name, value in rolled("W18x50", INCHES).items()
        }
        section = generator.choice((properties, rigidities))(figures, generator.choice(GIVEN))
        try:
            outcomes.add(bool(warned(section, 400, generator.choice((INCHES, None)))))
        except InputError:
            outcomes.add("refused")
    assert outcomes == {True, False, "refused"}
