"""The search, against checking every shape."""

from dataclasses import replace

import pytest

from engine import Budget, InputError
from engine.buckling import Brace, CatalogueSection, DistributedLoad, SelfWeight
from engine.design import Aashto, Aisc360, As4100, En1993, check_bending, lightest_section
from engine.design.effort import search_work
from engine.steel.catalogue import list_shapes
from tests.engine.design.support import KIP_IN, codes_of, combination, pinned, span

ROOF = span(
    section=None,
    loads=[
        SelfWeight(unit_weight=2.836e-4, case="dead"),
        DistributedLoad(value=0.03, level="top_face", case="snow"),
        DistributedLoad(value=-0.03, level="top_face", case="wind"),
    ],
    braces=[Brace(type="lateral", at=at, level="top_flange", lateral_stiffness=7) for at in (140, 280)],
)
WEATHER = {"combinations": [combination("snow", dead=1.2, snow=1.6), combination("wind", dead=0.9, wind=1.5)]}


@pytest.mark.parametrize(
    ("beam", "code", "family", "max_depth", "options"),
    [
        (span(section=None), Aisc360(), "W", None, {}),
        (span(section=None, braced_at=[210]), Aisc360(Cb=1.3), "W", 12.5, {}),
        (span(section=None, supports=pinned(0, 330)), Aashto(), "W", None, {}),
        (ROOF, Aisc360(), "W", None, WEATHER),
        (ROOF, En1993(), "UB", None, WEATHER),
        (ROOF, As4100(), "ub-au", None, WEATHER),
    ],
)
def test_no_lighter_shape_passes(beam, code, family, max_depth, options):
    budget = Budget(1e6)
    found = lightest_section(beam, code, 50, family, max_depth=max_depth, budget=budget, **options)
    passing = {}
    for shape in list_shapes(KIP_IN):
        fits = shape.family == family.upper() and shape.depth <= (max_depth or 99)
        if fits and shape.mass_kg_per_m <= found.mass_kg_per_m:
            try:
                check = check_bending(
                    replace(beam, section=CatalogueSection(name=shape.name)), code, 50, **options
                )
            except InputError as error:
                if error.code != "outside_proportions":
                    raise
            else:
                if check.passes:
                    passing[shape.mass_kg_per_m, shape.depth] = shape.name, check
    assert (found.name, found.check) == passing[min(passing)]
    assert budget.spent <= 2 * search_work(
        beam, code, len(options.get("combinations", ())), 1e-6, family.upper()
    )


def test_self_weight_follows_the_shape():
    beam = span(section=None, loads=[SelfWeight(unit_weight=2.836e-4), DistributedLoad(value=0.1)])
    found = lightest_section(beam, Aisc360(), 50, "W")
    area = next(shape.area for shape in list_shapes(KIP_IN) if shape.name == found.name)
    assert found.check.moment == pytest.approx((0.1 + area * 2.836e-4) * 420**2 / 8)


@pytest.mark.parametrize(
    ("beam", "words"),
    [
        (span(section=None, load=50), "utilisation"),
        (
            span(section=None, braces=[Brace(type="lateral", at=210, lateral_stiffness=0.01)]),
            "brace falls short",
        ),
    ],
)
def test_if_none_passes_a_warning_says_why(beam, words):
    found = lightest_section(beam, Aisc360(), 50, "W")
    assert (found.name, found.check, codes_of(found)) == (None, None, ["no_section_passes"])
    assert words in found.notices[0].message


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"beam": span()}, ("beam", "section")),
        ({"beam": span(section=None, braced_at=[500])}, ("beam", "braces", 0, "at")),
        ({"family": "HSS"}, ("family",)),
        ({"max_depth": 2}, ("max_depth",)),
    ],
)
def test_bad_input_is_refused_at_its_field(changes, path):
    arguments = {"beam": span(section=None), "code": Aisc360(), "yield_strength": 50, "family": "W"}
    with pytest.raises(InputError) as raised:
        lightest_section(**arguments | changes)
    assert raised.value.path == path
