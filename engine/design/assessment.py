"""The steps of a design check: load the beam, find its buckling factors, and apply the code's rules.

They give only facts. A search runs them on many sections, and only the section that it chooses is reported.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from engine.buckling.failures import trap_overflow
from engine.buckling.model.beam import Beam, Load
from engine.buckling.model.build import Model, build_model
from engine.buckling.model.profile import Profile
from engine.buckling.validation.beam import validate_beam
from engine.buckling.validation.loads import validate_magnitude
from engine.design.beam.loaded import LoadedBeam
from engine.design.beam.member import Member, in_the_codes_steel
from engine.design.checks.braces import BraceCheck, check_braces
from engine.design.checks.factors import Bucklings, buckle_combinations
from engine.design.checks.resistance import CombinationCheck, check_combination
from engine.design.combinations import FactoredLoads
from engine.design.effort import rules_work
from engine.design.plausibility import blaming_the_yield_strength
from engine.design.request import DesignRequest
from engine.errors import InputError, refusals_under


class Assessment(NamedTuple):
    """The first three lists have one entry for each combination."""

    cases: list[LoadedBeam]
    bucklings: list[Bucklings]
    combinations: list[CombinationCheck]
    braces: list[BraceCheck]

    @property
    def governing(self) -> CombinationCheck:
        return max(self.combinations, key=lambda each: each.utilisation)

    @property
    def passes(self) -> bool:
        is_stable = all(each.load_factor is None or each.load_factor >= 1 for each in self.combinations)
        return self.governing.utilisation <= 1 and is_stable and all(brace.passes for brace in self.braces)


def assess(request: DesignRequest, beam: Beam) -> Assessment:
    """`beam` is the request's, with its section. Raises InputError."""
    cases = load_beam(request, beam, request.factored)
    with refusals_under("beam"), trap_overflow():
        bucklings = buckle_combinations(cases, request.analysis, examines_web=True)
        combinations = [check_combination(*each) for each in zip(cases, bucklings, strict=True)]
        return Assessment(cases, bucklings, combinations, check_braces(cases, request.brace_strengths))


def least_utilisations(request: DesignRequest, cases: Sequence[LoadedBeam]) -> list[float]:
    """Cheaper than an assessment, and never above its utilisations, since the webs are not examined."""
    with refusals_under("beam"), trap_overflow():
        bucklings = buckle_combinations(cases, request.analysis, examines_web=False)
        return [check_combination(*each).utilisation for each in zip(cases, bucklings, strict=True)]


def load_beam(request: DesignRequest, beam: Beam, combinations: Sequence[FactoredLoads]) -> list[LoadedBeam]:
    """Validates the beam, and solves its statics under each combination. Raises InputError."""
    request.analysis.budget.spend(len(combinations) * rules_work(beam))
    with refusals_under("beam"), trap_overflow():
        steel = replace(in_the_codes_steel(beam, request.code, request.units), major_axis_curvature=False)
        profile = validate_beam(steel)
        models = {each.combination: _model_under(each.loads, steel, profile) for each in combinations}
    if not profile.is_prismatic:
        with refusals_under("code"):
            request.code.check_for_a_varying_section()
    member = Member(steel, profile, request.code, request.fy, request.units)
    try:
        with refusals_under("beam"), trap_overflow():
            return [LoadedBeam(name, model, member) for name, model in models.items()]
    except InputError as error:
        raise blaming_the_yield_strength(error, request) from None


def _model_under(loads: list[Load], beam: Beam, profile: Profile) -> Model:
    for index, load in enumerate(loads):
        validate_magnitude(load, ("loads", index))  # which its factor may have taken out of range
    return build_model(replace(beam, loads=loads), profile)
