"""A search checks the user's request once, and never the trials that it makes up."""

import pytest

from engine import InputError
from engine.buckling import (
    Brace,
    PointLoad,
    TrialBrace,
    brace_optimum,
    brace_stiffness,
    brace_sweep,
    moving_load,
)
from engine.buckling.bracing import trials, warnings
from tests.engine.buckling.support import beam, cantilever, plate_span

BEAM = beam(plate_span())
SOUND = TrialBrace(type="lateral", level="top_flange")
IN_MILLIMETRES = TrialBrace(type="lateral", offset=228)


def doubts(result):
    return [(each.code, each.path) for each in result.notices if each.code.startswith("implausible")]


@pytest.mark.parametrize("mistyped", [0, 1, 2])
def test_a_sweep_blames_the_mistyped_brace_and_no_other(mistyped):
    braces = [IN_MILLIMETRES if index == mistyped else SOUND for index in range(3)]
    assert doubts(brace_sweep(BEAM, braces, positions=3)) == [
        ("implausible_offset", ("braces", mistyped, "offset"))
    ]


@pytest.mark.parametrize("mistyped", [0, 1])
def test_a_sweep_refuses_the_invalid_brace_by_its_own_index(mistyped):
    braces = [
        TrialBrace(type="lateral", lateral_stiffness=-1) if index == mistyped else SOUND for index in range(2)
    ]
    with pytest.raises(InputError) as refusal:
        brace_sweep(BEAM, braces, positions=3)
    assert refusal.value.path == ("braces", mistyped, "lateral_stiffness")


@pytest.mark.parametrize("mistyped", [0, 1])
def test_a_moving_load_blames_the_mistyped_wheel_and_no_other(mistyped):
    wheels = [PointLoad(at=index, value=1e3, offset=228 if index == mistyped else 0) for index in range(2)]
    result = moving_load(beam(plate_span(loads=[])), wheels, positions=3)
    assert doubts(result) == [("implausible_offset", ("loads", mistyped, "offset"))]


def test_a_trial_near_the_root_is_not_taken_for_a_position_in_the_wrong_unit():
    """Two braces within a twelfth of the length are warned of if the user places them."""
    section = {"type": "catalogue", "name": "W18x50"}
    braced = cantilever(240, units="kip-in", section=section, braces=[{"type": "full", "at": 15}])
    assert doubts(brace_sweep(beam(braced), [SOUND], positions=25)) == []


@pytest.mark.parametrize(
    "search",
    [
        lambda: brace_sweep(BEAM, [SOUND, TrialBrace(type="twist")], positions=5),
        lambda: brace_optimum(BEAM, SOUND),
        lambda: brace_stiffness(BEAM, Brace(type="twist", at=4.5)),
        lambda: moving_load(BEAM, [PointLoad(at=0, value=1e3)], positions=5),
    ],
    ids=["sweep", "optimum", "stiffness", "moving load"],
)
def test_the_beam_is_validated_and_checked_once(search, monkeypatch):
    seen = []

    def recording(function):
        return lambda member, *others: seen.append((function.__name__, member)) or function(member, *others)

    monkeypatch.setattr(trials, "validate_beam", recording(trials.validate_beam))
    monkeypatch.setattr(warnings, "check_plausibility", recording(warnings.check_plausibility))
    search()
    assert seen == [("validate_beam", BEAM), ("check_plausibility", BEAM)]
